"""The allocation tables, as typed columns and rows. A table that a page end cut in two is read as one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from ...core.vocabulary import pattern
from ...formats.model import Document, Passage, Table, once_per_document
from ..scope import Instruments, scope_of
from ..tables.cells import is_amount
from ..tables.grid import distinct, grid_of
from ..tables.header import Header
from .body import label_text, read_body
from .columns import Column, header_of, is_allocation, read_columns
from .kinds import is_called_a_sum, settle_kinds
from .rows import Row, fewest_people, is_sum
from .subtotals import Subtotal, find_subtotals

__all__ = ["Allocation", "Column", "Row", "allocations"]

_MOST_STRAY_LINES = 2
"""A page end alone may leave this many lines, such as a running header, between the pieces of a table."""
_MOST_FOOTNOTES = 7
_OPENING_ROWS = 3
_pattern = partial(pattern, "draft-allocation")


@dataclass(eq=False)
class Allocation:
    """One allocation table. Columns are known by their numbers."""

    tables: list[Table]
    """The pieces in which it is printed."""
    columns: list[Column]
    rows: list[Row]

    @property
    def quantity_columns(self) -> dict[int, Column]:
        return {number: column for number, column in enumerate(self.columns) if column.kind == "quantity"}

    @property
    def main_column(self) -> int:
        """The column whose figures show how the rows add up: the instruments' sum, or else the first quantity."""
        kinds = [column.kind for column in self.columns]
        if "sum" in kinds:
            return kinds.index("sum")
        return kinds.index("quantity")

    def column_of(self, instruments: Instruments) -> int | None:
        """The one column that holds all of these instruments' quantities, and no other's."""
        for kind in ("sum", "quantity"):
            numbers = [
                number
                for number, column in enumerate(self.columns)
                if column.kind == kind and column.instruments == instruments
            ]
            if len(numbers) == 1:
                return numbers[0]
        return None

    @property
    def grantees(self) -> list[Row]:
        return [row for row in self.rows if row.is_grantee]

    @property
    def head_count(self) -> int | None:
        """How many people its rows hold. None where a group prints no count."""
        if any(row.kind == "group" and not row.count for row in self.rows):
            return None
        return fewest_people(self.grantees)

    @property
    def total(self) -> Row | None:
        return next((row for row in self.rows if row.kind == "total"), None)

    @cached_property
    def subtotals(self) -> list[Subtotal]:
        """Each summing row, the total among them, with the rows that it sums."""
        return find_subtotals(self.rows, self.main_column)

    def adds_up(self, column: int) -> bool:
        """Whether the grantees and the reserve come to the printed total."""
        return self.total is not None and is_sum(self.total, [row for row in self.rows if row.holds_shares], column)


class _Pieces(NamedTuple):
    """A table under an allocation header, and the tables that carry it on."""

    header: Header
    columns: list[Column]
    tables: list[Table]

    def body(self) -> Iterator[Sequence[Passage]]:
        """A title row above the header is kept, since it may name the instrument of the rows below."""
        for grid in map(grid_of, self.tables):
            yield from map(grid.row, self.header.body(grid))


@once_per_document
def allocations(document: Document) -> list[Allocation]:
    """The document's allocation tables, in order: those such as 姓名 | 职务 | 获授数量 that grant something."""
    found = []
    for pieces in _find_pieces(document):
        table = Allocation(pieces.tables, pieces.columns, read_body(pieces.body(), pieces.columns))
        settle_kinds(table.rows, table.main_column)
        if any(row.quantities for row in table.grantees):
            found.append(table)
    return found


def _find_pieces(document: Document) -> list[_Pieces]:
    found = []
    current: _Pieces | None = None
    for table, gap in _tables_with_gaps(document):
        header = header_of(table, gap[-1:])
        if header is None:
            if current and _carries_on_without_header(table, current.tables[-1], gap):
                current.tables.append(table)
            else:
                current = None
            continue
        columns = read_columns(table, header, scope_of(document))
        if current and _are_alike(columns, current.columns, gap) and _carries_on(table, current.tables[-1], gap):
            current.tables.append(table)
        elif is_allocation(columns):
            current = _Pieces(header, columns, [table])
            found.append(current)
        else:
            current = None
    return found


def _tables_with_gaps(document: Document) -> Iterator[tuple[Table, list[str]]]:
    """Each table, with the paragraphs between it and the table before."""
    gap: list[str] = []
    for block in document.blocks:
        if isinstance(block, Passage):
            gap.append(block.text)
        else:
            yield block, gap
            gap = []


def _are_alike(columns: list[Column], earlier: list[Column], gap: list[str]) -> bool:
    """Text between two tables may turn to another instrument, though their headers are the same."""
    if [column.header for column in columns] != [column.header for column in earlier]:
        return False
    return not gap or [column.instruments for column in columns] == [column.instruments for column in earlier]


def _labels(row: Sequence[Passage]) -> tuple[str, ...]:
    return tuple(label_text(cell) for cell in distinct(row) if not is_amount(cell))


def _carries_on(table: Table, above: Table, gap: list[str]) -> bool:
    """Whether a table under the same header as the one above is its rest, and no second list of the same people."""
    if not gap:
        return True
    if len(gap) > _MOST_FOOTNOTES or any(map(_pattern("introduces_a_table").search, gap)):
        return False
    if any(is_called_a_sum(label) for row in above.rows[-2:] for label in _labels(row)):
        return False
    listed = {_labels(row) for row in above.rows if is_amount(row[-1])}
    return listed.isdisjoint(map(_labels, table.rows))


def _carries_on_without_header(table: Table, above: Table, gap: list[str]) -> bool:
    """Whether a table with no header of its own is the rest of the one above."""
    above_has_ended = any(map(_pattern("plain_total").fullmatch, _labels(above.rows[-1])))
    has_prose_between = any("。" in text or text.endswith("：") for text in gap)
    if len(gap) <= _MOST_STRAY_LINES and not has_prose_between:
        # A row called 合计 may have summed only the first grant, with the reserve still to come.
        begins_with_closing_row = any(map(_pattern("ends_the_grantees").search, _labels(table.rows[0])))
        if above_has_ended and not begins_with_closing_row:
            return False
        return any(map(is_amount, above.rows[-1]))
    # Footnotes part them, so ask for more: rows that end as an allocation's do, in two figures.
    if above_has_ended or len(gap) > _MOST_FOOTNOTES:
        return False
    return any(len(row) > 2 and all(map(is_amount, row[-2:])) for row in table.rows[:_OPENING_ROWS])
