"""The expense tables against the text around them, against each other, and against the plan."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from ...core.calendar import MONTHS_IN_YEAR
from ...core.fact import Figure, Place, span
from ...core.logic import lift
from ...core.text import Text
from ...formats.model import Document
from ...plan.model import Award
from ...reading.accounting import assumptions
from ...reading.accounting.assumptions import Dated
from ...reading.accounting.expense_table import Expense, rows_left_blank
from ...reading.scope import scope_of
from ..arithmetic.proof import prove
from ..context import Context
from .lines import AwardLine, award_lines, combined_quantities, has_classes, planned_quantities


@dataclass
class WrongQuantity:
    """A quantity that an estimate is said to cover, and that the plan does not grant."""

    words: str
    """As it is printed."""
    right: Fraction
    """The first grant."""
    place: Place | None
    """Where it stands."""


@dataclass
class Mismatch:
    """Two statements about the expense that can't both be true."""

    subject: str
    """What they are about."""
    what: Text
    """The name of the figure."""
    printed: str
    """What the draft prints at `place`."""
    other: str
    """What the expense table gives for it."""
    place: Place | None
    """Where the first stands."""
    other_place: Place | None
    """Where the second stands."""


def assumed_grants(context: Context) -> list[Dated]:
    """The days or months on which the estimates take the grant to be made."""
    draft = context.filing.draft
    return assumptions.assumed_grants(assumptions.accounting_sentences(draft)) if draft else []


def valuation_days(context: Context) -> list[Dated]:
    """The days on which the estimates say that the model was run, or whose closing price they take."""
    draft = context.filing.draft
    return assumptions.valuation_days(assumptions.accounting_sentences(draft)) if draft else []


def blank_rows(context: Context) -> list[Place]:
    """The rows of the expense tables that name a grant and give none of its years."""
    draft = context.filing.draft
    return [cell.place() for table in draft.tables for cell in rows_left_blank(table)] if draft else []


def wrong_quantities(context: Context) -> list[WrongQuantity]:
    """The quantities in the estimate's text and tables that are neither a first grant nor a whole award."""
    draft, awards = context.filing.draft, context.filing.awards or []
    if not draft or not all(award.total and award.reserve for award in awards) or any(map(has_classes, awards)):
        return []
    found: list[WrongQuantity] = []
    for covered in assumptions.quantities_covered(draft):
        about = scope_of(draft).section(covered.sentence.passage)
        choices = [planned_quantities(award) for award in awards if lift(award.instrument) in about]
        choices.append(combined_quantities(awards))
        if covered.of_first_grant:
            choices = [quantities[:1] for quantities in choices]
        found += _unless_among(covered.figure, [quantity for quantities in choices for quantity in quantities])
    for award in awards:
        lines = award_lines(context, award)
        if len(lines) == 1 and (figure := lines[0].inputs.quantity_cell):
            found += _unless_among(figure, planned_quantities(award))
    return found


def _unless_among(figure: Figure, quantities: list[Fraction]) -> Iterator[WrongQuantity]:
    low, high = span(figure)
    if quantities and not any(low <= quantity <= high for quantity in quantities):
        yield WrongQuantity(figure.text, quantities[0], figure.place)


def mismatches(context: Context) -> list[Mismatch]:
    """Where the text gives the tables other years or another span, or one table gives a grant other amounts."""
    draft = context.filing.draft
    if not draft:
        return []
    every_line = context.filing.once(prove).expenses
    found: list[Mismatch] = []
    for table in dict.fromkeys(line.table for line in every_line):
        in_table = [line for line in every_line if line.table is table]
        found += _text_against_years(draft, in_table)
        found += _text_against_totals(draft, in_table)
    by_award = [(award, award_lines(context, award)) for award in context.filing.awards or []]
    for award, lines in by_award:
        found += _span_against_lock_ups(draft, award, lines)
        for one, other in combinations(lines, 2):
            if one.line.table is not other.line.table and _cover_the_same(one, other):
                found += _amounts_against([one.line], other.line)
    if len(by_award) > 1 and all(len(lines) == 1 for _, lines in by_award):
        parts = [lines[0].line for _, lines in by_award]
        for whole in every_line:
            if sum(line.table is whole.table for line in every_line) == 1 and whole not in parts:
                found += _amounts_against(parts, whole)
    return found


def _text_against_years(draft: Document, lines: list[Expense]) -> Iterator[Mismatch]:
    years = sorted({year for line in lines for year, amount in line.by_year().items() if amount.value})
    if not years:
        return
    headed = lines[0].by_year().keys()
    first_cell = lines[0].years[0].place
    sentences = assumptions.sentences_leading_to(lines[0].table, draft)
    for covered in assumptions.years_covered(sentences):
        first, last = covered.value  # A year that the table heads and leaves empty may be counted or not.
        if not (min(headed) <= first <= years[0] and years[-1] <= last <= max(headed)):
            what = Text("摊销的起止年度", "The span of years")
            printed, tabled = "{}-{}".format(*covered.value), f"{years[0]}-{years[-1]}"
            yield Mismatch("span", what, printed, tabled, covered.place, first_cell)
    for grant in assumptions.assumed_grants(sentences)[-1:]:
        # A grant late in December may bear no cost until January.
        is_at_year_end = grant.last.month == MONTHS_IN_YEAR and grant.first.year + 1 == years[0]
        if grant.first.year != years[0] and not is_at_year_end:
            what = Text("假设的授予时间", "The assumed year of the grant")
            yield Mismatch("grant-year", what, grant.words, f"{years[0]}年", grant.place, first_cell)


def _text_against_totals(draft: Document, lines: list[Expense]) -> Iterator[Mismatch]:
    """The text's total against a table of several lines. That of a lone line is one of the draft's equations."""
    totals = [line.total.stated for line in lines if line.total and not line.total.off]
    if len(totals) < 2 or len(totals) < len(lines):
        return
    sums = [*(total.value for total in totals), sum(total.value for total in totals)]
    for figure in assumptions.combined_totals(assumptions.sentences_leading_to(lines[0].table, draft)):
        if figure.number is None:
            continue
        stated, slack = figure.number.value / figure.number.scale, len(totals) * totals[-1].step
        if all(abs(stated - each) > max(slack, figure.number.step / figure.number.scale) for each in sums):
            what = Text("总费用", "The total expense")
            yield Mismatch("total", what, figure.text, totals[-1].written(), figure.place, totals[-1].place)


def _span_against_lock_ups(draft: Document, award: Award, lines: list[AwardLine]) -> Iterator[Mismatch]:
    """A span that is no lock-up and no period's end, or that can't hold the years that the table has."""
    for one in lines:
        count = sum(bool(year.value) for year in one.line.years)
        most_years_more = int(bool(one.line.by_year()))  # A span may begin and end within calendar years.
        for months in assumptions.months_covered(assumptions.sentences_leading_to(one.line.table, draft)):
            whole_years = -(-months.value // MONTHS_IN_YEAR)
            if not count - most_years_more <= whole_years <= count:
                what, tabled = Text("摊销期", "The period of amortisation"), f"{count}年"
                yield Mismatch("months", what, months.text, tabled, months.place, one.line.years[0].place)


def _cover_the_same(one: AwardLine, other: AwardLine) -> bool:
    """Two lines of one instrument may be those of two classes of grantee, or be with and without the reserve."""
    quantities = one.inputs.quantity, other.inputs.quantity
    return one.total == other.total or (None not in quantities and quantities[0] == quantities[1])


def _amounts_against(parts: list[Expense], whole: Expense) -> Iterator[Mismatch]:
    """The first year in which a line is not the sum of other lines. One that doesn't add up is already reported."""
    if any(line.total and line.total.off for line in (*parts, whole)):
        return
    for year, stated in whole.by_year().items():
        amounts = [part.by_year()[year] for part in parts if year in part.by_year()]
        total = sum((amount.value for amount in amounts), Fraction(0))
        slack = stated.step + sum(amount.step for amount in amounts)
        if amounts and abs(total - stated.value) > slack:
            what = Text(f"{year}年的摊销费用", f"The expense for {year}")
            yield Mismatch(f"{year}", what, stated.written(), stated.written(total), stated.place, amounts[0].place)
            return
