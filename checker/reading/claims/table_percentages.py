"""The percentages that an allocation table claims: each row's quantity as a share of the plan or of the capital."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import zip_longest

from ...core.text import Text
from ...core.vocabulary import pattern
from ..allocation.rows import Row
from ..allocation.tables import Allocation
from ..quantities.percentages import kind_of
from ..tables.cells import figure_in
from .bases import Bases, Share, implied, measured_on, share
from .equations import Equation, Ledger, Number, Sum, best, worked_out
from .table_sums import ColumnNumbers, cell_name, label_of, quantities_by_column

Reading = dict[Row, Share]
"""One way to read a percentage column: each row's percentage with the quantities that it would measure."""

_USUAL_BASES = {"plan_share": "plan", "capital_share": "capital"}
"""For each kind of percentage column, its base where the header's words don't say more."""
_ROWS_SAMPLED = 40


def read_columns(table: Allocation, ledger: Ledger, bases: Bases) -> None:
    """Add the table's percentages to the ledger.

    甲 | 10万股 | 5.00% under 占授予总量的比例, in a plan of 200万股  ->  5.00% = 10万 ÷ 200万
    """
    for number, column in enumerate(table.columns):
        if column.kind in _USUAL_BASES:
            ledger.equations += _PercentageColumn(table, number, ledger, bases).equations()


class _PercentageColumn:
    def __init__(self, table: Allocation, number: int, ledger: Ledger, bases: Bases) -> None:
        self.table = table
        self.bases = bases
        self.column = table.columns[number]
        self.base_kind = kind_of(self.column.header) or _USUAL_BASES[self.column.kind]
        of_other_capital = pattern("proof", "other_capital").search(self.column.header)
        self.of_whole_capital = self.base_kind == "capital" and not of_other_capital
        self.percentages = _percentages(table, number, ledger)
        quantities = quantities_by_column(table, ledger)
        self.readings = [self._reading(columns) for columns in _measurable(table, number, quantities)]

    def _reading(self, quantity_columns: list[ColumnNumbers]) -> Reading:
        reading = {}
        for row, stated in self.percentages.items():
            if parts := [numbers[row] for numbers in quantity_columns if row in numbers]:
                reading[row] = share(stated, parts, label_of(row), self.base_kind)
        return reading

    def equations(self) -> Iterator[Equation]:
        choices = [(reading, base) for reading in self.readings if reading for base in self._possible_bases(reading)]
        if not choices:
            yield from self._without_base()
            return
        reading, base = _best_fitting(choices)
        section_bases = {}
        if self.base_kind != "capital":
            section_bases = _section_bases(reading)
        wrong = {}
        for row, claim in reading.items():
            equation = best([claim.of(one) for one in (base, section_bases.get(row)) if one])
            if equation.gross:
                wrong[equation] = claim
            else:
                yield equation
        if shared_mistake := self._take_shared_mistake(wrong, reading, base):
            yield shared_mistake
        for equation, claim in wrong.items():
            self.bases.explain(equation, claim)
            yield equation

    def _possible_bases(self, reading: Reading) -> list[Number]:
        """The numbers that the header may mean, the likeliest first."""
        if self.of_whole_capital:
            return self.bases.capital
        role = {"plan": "total", "first": "granted"}.get(self.base_kind)
        if role is None:
            return []
        # An instrument that is named only above the column, before 占, need not be its base.
        wordings = dict.fromkeys((self.column.header, self.column.header.rpartition("占")[2]))
        named = [base for words in wordings for base in self.bases.named(role, words, self.column.instruments)]
        return named + _own_totals(reading)

    def _take_shared_mistake(self, wrong: dict[Equation, Share], reading: Reading, base: Number) -> Equation | None:
        """Where most wrong rows were worked out on one other base, take them out of `wrong` as one mistake."""
        if len(wrong) < 2:
            return None
        other_bases = list(self.bases.mistakable)
        unprinted = None
        if len(wrong) * 2 > len(reading) and (unprinted := implied(list(wrong.values()))):
            other_bases.append(unprinted)
        for other in other_bases:
            fitting = [equation for equation, claim in wrong.items() if not claim.of(other).off]
            if len(fitting) * 2 <= len(wrong):
                continue
            mistake = _as_one_mistake(fitting, other)
            # A column that keeps to one base throughout is at odds only with its header.
            mistake.sure = len(fitting) < len(reading)
            if other is unprinted and not self._total_rules_out(other, reading, base):
                mistake.sure = False  # It may be the capital of another day.
            for equation in fitting:
                del wrong[equation]
            return mistake
        return None

    def _total_rules_out(self, unprinted: Number, reading: Reading, base: Number) -> bool:
        """Whether the total's share fits the printed capital, and not the one that the other rows imply."""
        if not self.of_whole_capital:
            return False
        totals = (claim for row, claim in reading.items() if row.kind == "total")
        return any(not claim.of(base).off and claim.of(unprinted).gross for claim in totals)

    def _without_base(self) -> Iterator[Equation]:
        """With no base in the draft, the percentages can still be held against each other, or at least be added up."""
        claims = [claim for reading in self.readings[:1] for claim in reading.values()]
        if claims and self.of_whole_capital:
            self.bases.without_capital += claims
            return
        if base := implied(claims):
            yield from (claim.of(base, sure=False) for claim in claims)
            return
        for total, parts in self.table.subtotals:
            if all(row in self.percentages for row in (total, *parts)):
                name = cell_name(total, Text("比例", "percentage"))
                operands = [self.percentages[row] for row in parts]
                yield Sum(self.percentages[total], operands, name, f"{self.base_kind}/{label_of(total)}", sure=False)


def _percentages(table: Allocation, column: int, ledger: Ledger) -> ColumnNumbers:
    """A cell that is merged over several grantees is left out."""
    header_has_sign = "%" in table.columns[column].header
    found = {}
    for row, below in zip_longest(table.rows, table.rows[1:]):
        if column not in row.cells:
            continue
        if below and below.is_grantee and below.quantities and column not in below.cells:
            continue
        figure = figure_in(row.cells[column])
        if not figure or not (figure.unit == "%" or (figure.is_bare and header_has_sign)):
            continue
        if number := ledger.digits(figure.scanned, "%"):
            found[row] = number
    return found


def _measurable(table: Allocation, column: int, quantities: dict[int, ColumnNumbers]) -> list[list[ColumnNumbers]]:
    """What a percentage column may measure: each quantity column, the nearest on its left first, then all together."""
    nearest_first = sorted(quantities, key=lambda other: (other > column, abs(other - column)))
    choices = [[quantities[other]] for other in nearest_first]
    together = [quantities[other] for other in table.quantity_columns if other in quantities]
    if len(together) > 1:
        choices.append(together)
    return choices


def _own_totals(reading: Reading) -> list[Number]:
    """The table's last sum as it is printed, and as its rows give it."""
    totals = []
    sums = [claim for row, claim in reading.items() if row.is_a_sum]
    if sums and len(sums[-1].part) == 1:
        totals.append(sums[-1].part[0])
    if parts := [part for row, claim in reading.items() if row.holds_shares for part in claim.part]:
        totals.append(worked_out(sum((part.value for part in parts), Fraction(0)), parts[0]))
    return [total for total in totals if total.value]


def _section_bases(reading: Reading) -> dict[Row, Number]:
    """For each row, the next subtotal that is printed as 100%, as where one table holds two instruments."""
    bases = {}
    section_base = None
    for row, claim in reversed(reading.items()):
        if row.kind == "subtotal" and claim.stated.value == 1 and claim.part[0].value:
            section_base = claim.part[0]
        if section_base:
            bases[row] = section_base
    return bases


def _best_fitting(choices: list[tuple[Reading, Number]]) -> tuple[Reading, Number]:
    """The first reading and base under which the fewest of the column's last rows fail."""
    failures = []
    for reading, base in choices:
        sample = list(reading.values())[-_ROWS_SAMPLED:]
        failures.append(sum(bool(claim.of(base).off) for claim in sample))
        if not failures[-1]:
            break
    return choices[failures.index(min(failures))]


def _as_one_mistake(equations: list[Equation], base: Number) -> Equation:
    """The first of several equations that fail because they were worked out on this base, speaking for them all."""
    first, *rest = equations
    first.also = [equation.stated for equation in rest]
    first.note = Text(
        f"本列另有{len(rest)}行同此。{measured_on(base).zh}",
        f" So it is with {len(rest)} more in this column.{measured_on(base).en}",
    )
    return first
