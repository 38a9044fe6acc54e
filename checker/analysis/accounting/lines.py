"""An award's lines in the expense tables, each with what the draft says that it rests on."""

from fractions import Fraction
from typing import NamedTuple

from ...formats.model import Document
from ...plan.model import Award
from ...reading.accounting.expense_table import Expense
from ...reading.accounting.model_inputs import ModelInputs, model_inputs
from ...reading.accounting.valuation import ValuationInputs, lines_of, valuation_inputs
from ..arithmetic.proof import prove
from ..context import Context


class AwardLine(NamedTuple):
    line: Expense
    inputs: ValuationInputs
    run: ModelInputs | None
    """The run of the model that it follows from. Class 1 stock has none: a model there values only a discount."""

    @property
    def adds_up(self) -> bool:
        """A line that doesn't is the finding of another rule."""
        return not self.line.total or not self.line.total.off

    @property
    def total(self) -> Fraction:
        """In the table's unit."""
        if self.line.total and self.adds_up:
            return self.line.total.stated.value
        return sum((year.value for year in self.line.years), Fraction(0))


def award_lines(context: Context, award: Award) -> list[AwardLine]:
    draft = context.filing.draft
    if not draft or not award.instrument:
        return []
    instrument = award.instrument.value
    found = []
    for line in lines_of(instrument, draft, context.filing.once(prove).expenses):
        inputs = valuation_inputs(instrument, draft, line)
        # The table of the whole plan often stands in the last instrument's section.
        is_of_whole_plan = inputs.quantity in combined_quantities(context.filing.awards or [])
        if not is_of_whole_plan or inputs.quantity in planned_quantities(award):
            found.append(AwardLine(line, inputs, _run_before(line, runs_for(draft, award), draft)))
    return found


def runs_for(draft: Document, award: Award) -> list[ModelInputs]:
    if not award.instrument or award.instrument.value == "restricted-1":
        return []
    runs = [run for run in model_inputs(draft) if award.instrument.value in run.instruments]
    return [run for run in runs if len(run.instruments) == 1] or runs


def _run_before(line: Expense, runs: list[ModelInputs], draft: Document) -> ModelInputs | None:
    """The last run above the table, or else the first below it."""
    position = draft.blocks.index(line.table)
    above = [run for run in runs if run.last_block <= position]
    return next(iter(above[::-1] or runs), None)


def has_classes(award: Award) -> bool:
    """Whether classes of grantee have schedules, and perhaps prices, of their own."""
    return any(not (schedule.reserve and schedule.reserve.value) for schedule in award.other_schedules or [])


def planned_quantities(award: Award) -> list[Fraction]:
    """What an estimate may be made for: the first grant, or else the whole award."""
    if not award.total:
        return []
    if not award.reserve or not award.reserve.value:
        return [award.total.value]
    return [award.total.value - award.reserve.value, award.total.value]


def combined_quantities(awards: list[Award]) -> list[Fraction]:
    """The first grants of several awards together, and their totals together."""
    planned = [planned_quantities(award) for award in awards]
    if len(planned) < 2 or not all(planned):
        return []
    return [sum((own[0] for own in planned), Fraction(0)), sum((own[-1] for own in planned), Fraction(0))]
