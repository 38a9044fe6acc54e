"""The percentage columns of an allocation table."""

from collections.abc import Iterator
from fractions import Fraction

from ...core.text import Text
from ..allocation.rows import Row
from ..allocation.tables import Allocation
from ..sentence import Sentence
from .bases import Bases, Share, implied, kind_of, measured_on, share
from .equations import Equation, Ledger, Number, Sum, best, sign, worked_out
from .table_sums import cell_name, groupings, label_of, quantities

_SHARES = {"plan_share": "plan", "capital_share": "capital"}
_SAMPLE = 40


def _percentages(table: Allocation, column: int, ledger: Ledger) -> dict[Row, Number]:
    """A cell that is merged over several rows is left out."""
    found = {}
    signed = "%" in table.columns[column].header
    for row, below in zip(table.rows, [*table.rows[1:], None], strict=True):
        cell = row.cells.get(column)
        match = sign("cell_number").fullmatch(cell.text) if cell else None
        merged = below and below.quantities and column not in below.cells and below.kind in ("person", "group")
        number = ledger.read(Sentence.whole(cell), match.span(1), "%") if cell and match else None
        if match and number and (signed or match[2] == "%") and not merged:
            found[row] = number
    return found


def _sources(table: Allocation, column: int, numbers: dict[int, dict[Row, Number]]) -> list[list[int]]:
    """The quantity columns that a percentage column may measure, the nearest on its left first."""
    nearest = sorted(numbers, key=lambda other: (other > column, abs(other - column)))
    together = [other for other in table.quantity_columns if other in numbers]
    return [[other] for other in nearest] + [together] * (len(together) > 1)


class _Column:
    def __init__(self, table: Allocation, column: int, ledger: Ledger, bases: Bases) -> None:
        self.table, self.ledger, self.bases = table, ledger, bases
        self.header, self.instruments = table.columns[column].header, table.columns[column].instruments
        self.kind = kind_of(self.header) or _SHARES[table.columns[column].kind]
        self.of_capital = self.kind == "capital" and not sign("other_capital").search(self.header)
        self.stated = _percentages(table, column, ledger)
        numbers = quantities(table, ledger)
        self.readings = [
            self._shares([numbers[each] for each in source]) for source in _sources(table, column, numbers)
        ]

    def _shares(self, sources: list[dict[Row, Number]]) -> dict[Row, Share]:
        return {
            row: share(stated, parts, label_of(row), self.kind)
            for row, stated in self.stated.items()
            if (parts := [source[row] for source in sources if row in source])
        }

    def _own_totals(self, shares: dict[Row, Share]) -> list[Number]:
        """The table's last sum as printed, and as its rows give it."""
        found = [row for row in shares if row.kind == "total"] or [row for row in shares if row.kind == "subtotal"][-1:]
        printed = [shares[row].part[0] for row in found if len(shares[row].part) == 1]
        parts = [
            part for row, each in shares.items() if row.kind in ("person", "group", "reserve") for part in each.part
        ]
        added = [worked_out(sum((part.value for part in parts), Fraction(0)), parts[0])] if parts else []
        return [number for number in printed + added if number.value]

    def _named(self, shares: dict[Row, Share]) -> list[Number]:
        if self.kind in ("plan", "first"):
            role = "granted" if self.kind == "first" else "total"
            # An instrument that is named only above the column need not be its base.
            readings = dict.fromkeys((self.header, self.header.rpartition("占")[2]))
            named = [base for words in readings for base in self.bases.named(role, words, self.instruments)]
            return named + self._own_totals(shares)
        return self.bases.capital if self.of_capital else []

    def _sections(self, shares: dict[Row, Share]) -> Iterator[tuple[Row, Number]]:
        """Each row with the next subtotal that is printed as 100%, as where one table holds two instruments."""
        whole = None
        for row, each in reversed(shares.items()):
            if row.kind in ("subtotal", "total") and each.stated.value == 1 and each.part[0].value:
                whole = each.part[0] if row.kind == "subtotal" else None
            if whole:
                yield row, whole

    def _gathered(self, wrong: dict[Equation, Share], count: int, total: Share | None) -> Iterator[Equation]:
        """Rows that were all worked out on one other base are one mistake.

        `total` is a total's share of the capital, if it is right. No unprinted capital can then excuse its rows.
        """
        claims = list(wrong.values())
        guess = implied(claims) if len(wrong) * 2 > count else None
        for base in [*self.bases.mistakable, *filter(None, [guess])] if len(wrong) > 1 else ():
            fitting = [equation for equation, claim in wrong.items() if not claim.of(base).off]
            if len(fitting) * 2 > len(wrong):
                first, *rest = fitting
                first.also = [equation.stated for equation in rest]
                # A column that keeps to one base throughout is at odds only with its header.
                first.sure = len(fitting) < count and (base is not guess or bool(total and total.of(base).gross))
                first.note = Text(
                    f"本列另有{len(rest)}行同此。{measured_on(base).zh}",
                    f" So it is with {len(rest)} more in this column.{measured_on(base).en}",
                )
                yield first
                gathered = set(fitting)
                wrong = {equation: claim for equation, claim in wrong.items() if equation not in gathered}
                break
        for equation, claim in wrong.items():
            self.bases.explain(equation, claim)
            yield equation

    def _without_base(self, shares: list[Share]) -> Iterator[Equation]:
        """The percentages can still be held against each other, or at least be added up."""
        if shares and self.of_capital:
            self.bases.without_capital += shares
        elif base := implied(shares):
            yield from (each.of(base, sure=False) for each in shares)
        else:
            for total, parts in groupings(self.table):
                if all(row in self.stated for row in (total, *parts)):
                    name = cell_name(total, Text("比例", "percentage"))
                    operands = [self.stated[row] for row in parts]
                    yield Sum(self.stated[total], operands, name, f"{self.kind}/{label_of(total)}", sure=False)

    def equations(self) -> Iterator[Equation]:
        choices = [(shares, base) for shares in self.readings if shares for base in self._named(shares)]
        if not choices:
            yield from self._without_base(list(self.readings[0].values()) if self.readings else [])
            return
        shares, base = _fittest(choices)
        sections = dict(self._sections(shares)) if self.kind != "capital" else {}
        wrong = {}
        for row, claim in shares.items():
            equation = best([claim.of(each) for each in (base, sections.get(row)) if each])
            if equation.gross:
                wrong[equation] = claim
            else:
                yield equation
        totals = (claim for row, claim in shares.items() if row.kind == "total" and not claim.of(base).off)
        yield from self._gathered(wrong, len(shares), next(totals, None) if self.of_capital else None)


def _fittest(choices: list[tuple[dict[Row, Share], Number]]) -> tuple[dict[Row, Share], Number]:
    """The first reading of a column under which the fewest of its rows fail."""
    fewest, found = _SAMPLE + 1, choices[0]
    for shares, base in choices:
        failures = sum(bool(each.of(base).off) for each in list(shares.values())[-_SAMPLE:])
        if failures < fewest:
            fewest, found = failures, (shares, base)
        if not fewest:
            break
    return found


def read_columns(table: Allocation, ledger: Ledger, bases: Bases) -> None:
    for number, column in enumerate(table.columns):
        if column.kind in _SHARES:
            ledger.equations += _Column(table, number, ledger, bases).equations()
