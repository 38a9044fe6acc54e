"""The sums in an allocation table: subtotals, the total, and each row across."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate, islice
from typing import NamedTuple

from ...core.fact import span
from ...core.text import Text
from ..allocation.rows import Row, is_sum
from ..allocation.tables import Allocation
from .bases import Bases
from .equations import Ledger, Number, Sum, best, sign

_LABEL_LENGTH = 24
_MOST_OPENERS = 8
_QUANTITY = Text("数量", "quantity")


class Grouping(NamedTuple):
    total: Row
    parts: list[Row]


def label_of(row: Row) -> str:
    words = sign("aside").sub("", row.label) or row.label or row.head.text
    return words if len(words) <= _LABEL_LENGTH else words[:_LABEL_LENGTH] + "…"


def cell_name(row: Row, what: Text) -> Text:
    return Text(f"分配表中“{label_of(row)}”的{what.zh}", f"The {what.en} of {label_of(row)} in the allocation table")


def quantities(table: Allocation, ledger: Ledger) -> dict[int, dict[Row, Number]]:
    """By column and row."""
    found: dict[int, dict[Row, Number]] = {}
    for row in table.rows:
        for column, figure in row.quantities.items():
            number = found.setdefault(column, {})[row] = ledger.of(figure)
            number.name = cell_name(row, _QUANTITY)
    return found


def _suffix(stack: list[Row], total: Row, column: int) -> int | None:
    """How many of the last rows add up to the total."""
    least, most = span(total.quantities[column])
    low = high = Fraction(0)
    for count, row in enumerate(reversed(stack), 1):
        if column in row.quantities:
            low, high = low + span(row.quantities[column])[0], high + span(row.quantities[column])[1]
        if low > most:
            break
        if high >= least:
            return count
    return None


def _above(stack: list[Row], since: int, row: Row, column: int, by_figures: bool) -> int:
    """Where the rows of a subtotal begin: by which of them add up to it, or else by its words and its place."""
    count = _suffix(stack, row, column) if by_figures and column in row.quantities else None
    return len(stack) - count if count else 0 if sign("first").search(row.label) else since


def _regrouped(parts: list[Row], details: list[Row], openers: set[Row], total: Row, column: int) -> list[Row]:
    """The total's rows, less a group that only sums up others or those listed as parts of one; or with such a part.

    An opener is a row after which the table says "of which".
    """
    if column not in total.quantities or is_sum(total, parts, column):
        return parts
    values = {row: row.quantities[column].value for row in (*parts, *details) if column in row.quantities}
    excess = sum(values.get(row, 0) for row in parts) - total.quantities[column].value
    if heading := next((row for row in parts if row.kind in ("group", "subtotal") and values.get(row) == excess), None):
        return [row for row in parts if row is not heading]
    for start in islice((n + 1 for n, row in enumerate(parts) if row in openers), _MOST_OPENERS):
        for end, run in enumerate(accumulate(values.get(row, 0) for row in parts[start:]), start + 1):
            if run == excess:
                return parts[:start] + parts[end:]
    return parts + [row for row in details if values.get(row) == -excess][:1]


def _grouped(table: Allocation, column: int, by_figures: bool) -> list[Grouping]:
    found: list[Grouping] = []
    stack: list[Row] = []
    details: list[Row] = []
    since = 0
    openers: set[Row] = set()
    for row in table.rows:
        if sign("breakdown").search(row.label):
            openers.update([*stack[-1:], row])
        if row.kind == "section":
            since = len(stack)
        elif row.kind in ("subtotal", "total"):
            start = 0 if row.kind == "total" else _above(stack, since, row, column, by_figures)
            parts = _regrouped(stack[start:], details, openers, row, column)
            if parts:
                found.append(Grouping(row, parts))
            stack[start:] = [row]
            since, details = len(stack), []
        else:
            (details if row.kind == "detail" else stack).append(row)
    return found


def groupings(table: Allocation) -> list[Grouping]:
    """Each summing row with the rows that it sums. The figures overrule the layout only where more then adds up."""
    column = [*(n for n, each in enumerate(table.columns) if each.kind == "sum"), *table.quantity_columns][0]
    readings = (_grouped(table, column, by_figures) for by_figures in (False, True))
    return min(readings, key=lambda found: sum(not is_sum(total, parts, column) for total, parts in found))


def _down(grouping: Grouping, column: int, numbers: dict[Row, Number], ledger: Ledger, subject: str) -> Iterator[Sum]:
    total, parts = grouping
    unread = [
        row.cells.get(column, row.head)
        for row in parts
        if row not in numbers and (column in row.cells or not row.quantities)
    ]
    if total in numbers and unread:
        ledger.unread += unread
    elif total in numbers:
        stated = numbers[total]
        operands = [numbers[row] for row in parts if row in numbers]
        yield Sum(stated, operands, cell_name(total, _QUANTITY), f"{subject}/{label_of(total)}")


def _across(table: Allocation, numbers: dict[int, dict[Row, Number]]) -> Iterator[Sum]:
    sums = [column for column in numbers if table.columns[column].kind == "sum"]
    columns = [column for column in table.quantity_columns if column in numbers]
    for row, stated in numbers[sums[0]].items() if len(sums) == 1 and len(columns) > 1 else ():
        parts = [numbers[column][row] for column in columns if row in numbers[column]]
        if parts and len(parts) == sum(column in row.cells for column in columns) and any(p.value for p in parts):
            yield Sum(stated, parts, cell_name(row, _QUANTITY), f"across/{label_of(row)}")


def read_rows(table: Allocation, ledger: Ledger) -> None:
    numbers = quantities(table, ledger)
    for grouping in groupings(table):
        for column, cells in numbers.items():
            ledger.equations += _down(grouping, column, cells, ledger, "+".join(table.columns[column].instruments))
    ledger.equations += _across(table, numbers)


def read_open_table(tables: list[Allocation], bases: Bases, ledger: Ledger) -> None:
    """A plan's only table has no total of its own, so its rows are held against the text's."""
    if len(tables) != 1 or groupings(table := tables[0]) or not any(row.kind == "group" for row in table.rows):
        return
    rows = [row for row in table.rows if row.kind in ("person", "group", "reserve")]
    for column, numbers in quantities(table, ledger).items():
        about = table.columns[column].instruments
        totals = [*bases.quantities("total", about), *bases.quantities("granted", about)]
        if totals and all(row in numbers for row in rows):
            name, parts = Text("授予总量", "The total"), [numbers[row] for row in rows]
            if not any(total in parts for total in totals):
                ledger.equations.append(best([Sum(total, parts, name, "rows", sure=False) for total in totals]))
