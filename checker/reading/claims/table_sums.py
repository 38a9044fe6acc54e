"""The sums that an allocation table claims: its subtotals, its total, and each row across."""

from collections.abc import Iterator

from ...core.text import Text
from ...core.vocabulary import pattern
from ..allocation.rows import Row
from ..allocation.subtotals import Subtotal
from ..allocation.tables import Allocation
from .bases import Bases
from .equations import Ledger, Number, Sum, best

ColumnNumbers = dict[Row, Number]
"""The numbers that could be read in one column."""

_LONGEST_LABEL = 24
_QUANTITY = Text("数量", "quantity")


def label_of(row: Row) -> str:
    """A row's label, short enough for a message."""
    label = pattern("draft", "aside").sub("", row.label) or row.label or row.head.text
    if len(label) > _LONGEST_LABEL:
        return label[:_LONGEST_LABEL] + "…"
    return label


def cell_name(row: Row, what: Text) -> Text:
    return Text(f"分配表中“{label_of(row)}”的{what.zh}", f"The {what.en} of {label_of(row)} in the allocation table")


def quantities_by_column(table: Allocation, ledger: Ledger) -> dict[int, ColumnNumbers]:
    """The table's quantities as the ledger's numbers, each with its name."""
    columns: dict[int, ColumnNumbers] = {}
    for row in table.rows:
        for column, quantity in row.quantities.items():
            number = ledger.of(quantity)
            number.name = cell_name(row, _QUANTITY)
            columns.setdefault(column, {})[row] = number
    return columns


def read_rows(table: Allocation, ledger: Ledger) -> None:
    """Add the table's sums to the ledger.

    甲 | 10, 核心骨干 | 90, 合计 | 100  ->  100 = 10 + 90
    """
    columns = quantities_by_column(table, ledger)
    for subtotal in table.subtotals:
        for column, numbers in columns.items():
            _read_subtotal(table, subtotal, column, numbers, ledger)
    ledger.equations += _sums_across(table, columns)


def _read_subtotal(table: Allocation, subtotal: Subtotal, column: int, numbers: ColumnNumbers, ledger: Ledger) -> None:
    total, parts = subtotal
    if total not in numbers:
        return
    # A blank is nought in a row that has a quantity in another column. Any other part without a number is unread.
    unread = [row for row in parts if row not in numbers and (column in row.cells or not row.quantities)]
    if unread:
        ledger.unread += [row.cells.get(column, row.head) for row in unread]
        return
    operands = [numbers[row] for row in parts if row in numbers]
    subject = "+".join(table.columns[column].instruments) + f"/{label_of(total)}"
    ledger.equations.append(Sum(numbers[total], operands, cell_name(total, _QUANTITY), subject))


def _sums_across(table: Allocation, columns: dict[int, ColumnNumbers]) -> Iterator[Sum]:
    """Each row's instruments against the column that adds them up."""
    sum_columns = [column for column in columns if table.columns[column].kind == "sum"]
    part_columns = [column for column in table.quantity_columns if column in columns]
    if len(sum_columns) != 1 or len(part_columns) < 2:
        return
    for row, stated in columns[sum_columns[0]].items():
        parts = [columns[column][row] for column in part_columns if row in columns[column]]
        all_read = len(parts) == sum(column in row.cells for column in part_columns)
        if all_read and any(part.value for part in parts):
            yield Sum(stated, parts, cell_name(row, _QUANTITY), f"across/{label_of(row)}")


def read_open_table(tables: list[Allocation], bases: Bases, ledger: Ledger) -> None:
    """Where a plan's only table has no total of its own, hold its rows against the total in the text."""
    if len(tables) != 1:
        return
    [table] = tables
    if table.subtotals or not any(row.kind == "group" for row in table.rows):
        return  # A table without groups may list only the directors.
    rows = [row for row in table.rows if row.holds_shares]
    name = Text("授予总量", "The total")
    for column, numbers in quantities_by_column(table, ledger).items():
        instruments = table.columns[column].instruments
        totals = [*bases.quantities("total", instruments), *bases.quantities("granted", instruments)]
        if not totals or not all(row in numbers for row in rows):
            continue
        parts = [numbers[row] for row in rows]
        if any(total in parts for total in totals):
            continue  # The total was itself read from this table.
        ledger.equations.append(best([Sum(total, parts, name, "rows", sure=False) for total in totals]))
