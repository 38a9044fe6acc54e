"""The tables that spread a plan's expense over the years, and the sums that they claim."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...core.text import Text
from ...formats.model import Document, Passage, Table
from ..sentence import Sentence, normalise_punctuation
from ..tables import distinct
from .equations import Equation, Ledger, Number, Sum, best, sign

_HEADER_ROWS = 3
_HEADER_LENGTH = 40
_LEAD_BLOCKS = 4
_LABEL_LENGTH = 24


@dataclass(eq=False)
class Expense:
    """One line of an expense table."""

    table: Table
    label: str
    headers: dict[int, str]
    cells: dict[int, Number]
    """By column. A dash is nought."""
    periods: list[int]
    """The columns of the years."""
    total: Equation | None = None
    """The years against the total that the table, or else the text, gives."""

    @property
    def years(self) -> list[Number]:
        return [self.cells[column] for column in self.periods]


def _amount(cell: Passage, ledger: Ledger) -> Number | None:
    if match := sign("amount_cell").fullmatch(cell.text):
        return ledger.read(Sentence.whole(cell), match.span(1))
    if not cell.text or sign("nothing").fullmatch(cell.text):
        return Number(Fraction(0), Fraction(1), True, Fraction(1), "", cell.place())
    return None


def _periods(row: Sequence[Passage]) -> list[int]:
    """The columns that are headed by years which run forwards, with any after them that are worded otherwise."""
    heads = {
        n: normalise_punctuation(cell.text[:_HEADER_LENGTH]) for n, cell in enumerate(row) if cell not in row[n - 1 : n]
    }
    plain = [n for n, head in heads.items() if sign("period").fullmatch(head)]
    years = [year[0] for n in plain if (year := sign("year").search(heads[n]))]
    if len(plain) < 2 or years != sorted(set(years)):
        return []
    return [n for n, head in heads.items() if n in plain or sign("later_period").search(head)]


def _lines(table: Table, rows: Sequence[Sequence[Passage]], ledger: Ledger) -> list[Expense]:
    top = next((number for number, row in enumerate(rows[:_HEADER_ROWS]) if _periods(row)), None)
    if top is None:
        return []
    periods = _periods(rows[top])
    stacks = zip(*rows[: top + 1], strict=True)
    headers = {
        n: normalise_punctuation("".join(cell.text for cell in distinct(stack))).replace(" ", "")
        for n, stack in enumerate(stacks)
    }
    headers |= {column: normalise_punctuation(rows[top][column].text) for column in periods}
    lines = []
    for row in rows[top + 1 :]:
        cells = {
            n: number for n, cell in enumerate(row) if cell not in row[n - 1 : n] and (number := _amount(cell, ledger))
        }
        if all(column in cells for column in periods) and any(cells[column].value for column in periods):
            label = "".join(cell.text for cell in distinct([cell for n, cell in enumerate(row) if n not in cells]))
            label = label[:_LABEL_LENGTH]
            for column, number in cells.items():
                what = f"{label}，{headers[column]}" if label else headers[column]
                number.name = Text(f"摊销表中的“{what}”", f"The expense table's {what}")
            lines.append(Expense(table, label, headers, cells, periods))
    return lines


def _is_total(header: str) -> bool:
    return bool(sign("total_header").search(header)) and not sign("not_total_header").search(header)


def _stated_totals(leads: list[Passage], ledger: Ledger) -> Iterator[Number]:
    for lead in reversed(leads):
        words = Sentence.whole(lead)
        for match in sign("expense_total").finditer(words.text):
            if number := ledger.read(words, match.span(1)):
                yield number


def _along(line: Expense, stated: list[Number], subject: str) -> Iterator[Equation]:
    """The years against the table's own total, and then against the text's."""
    whole = all(year.place and year.place.excerpt for year in line.years)
    unit = sign("money_unit").findall(line.headers[line.periods[0]])
    totals = [
        number
        for column, number in line.cells.items()
        if column not in line.periods and number.value and _is_total(line.headers[column])
        if not unit or sign("money_unit").findall(line.headers[column]) in ([], unit)
    ]
    name = Text("文中所述的总费用", "The total expense in the text")
    if totals:
        # A column whose header a conversion has damaged may be one more year.
        strays: list[list[Number]] = [[]] + [
            [n] for column, n in line.cells.items() if column > line.periods[0] - 2 and n not in (*totals, *line.years)
        ]
        line.total = best(
            [Sum(total, line.years + more, total.name or name, subject, whole) for more in strays for total in totals]
        )
        yield line.total
    if stated and not (line.total and line.total.off and any(n.value == line.total.stated.value for n in stated)):
        parts = [line.total.stated] if line.total else line.years
        equation = best([Sum(total, parts, name, f"{subject}/text", sure=False) for total in stated])
        if equation.stated.value < equation.value * 100 and equation.value < equation.stated.value * 100:
            line.total = line.total or equation
            yield equation


def _down(lines: list[Expense]) -> Iterator[Equation]:
    *parts, last = lines
    if not parts or not sign("total_row").search(last.label) or any(sign("part_row").search(p.label) for p in parts):
        return
    for column, stated in last.cells.items():
        operands = [line.cells[column] for line in parts if column in line.cells]
        added = len(operands) == len(parts) > 1 and not sign("not_added").search(last.headers[column])
        if added and stated.value and stated.name:
            yield Sum(stated, operands, stated.name, f"expense/{last.headers[column]}")


def read_expenses(document: Document, ledger: Ledger) -> list[Expense]:
    found = []
    leads: list[Passage] = []
    for block in document.blocks:
        if isinstance(block, Passage):
            leads = [*leads[1 - _LEAD_BLOCKS :], block]
            continue
        edge = [*(cell for row in block.rows[:_HEADER_ROWS] for cell in row), *leads[-2:]]
        if len(block.rows) > 1 and any(sign("expense").search(passage.text) for passage in edge):
            lines = _lines(block, block.rows, ledger) or _lines(block, list(zip(*block.rows, strict=True)), ledger)
            stated = list(_stated_totals(leads, ledger)) if len(lines) == 1 else []
            for line in lines:
                ledger.equations += _along(line, stated, f"expense/{line.label}".rstrip("/"))
            ledger.equations += _down(lines) if lines else ()
            found += lines
        leads = []
    return found
