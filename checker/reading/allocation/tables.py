"""The allocation tables, as typed columns and rows. A table that a page end cut in two is read as one."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ...core.vocabulary import pattern
from ...formats.model import Document, Passage, Table, once_per_document
from ..scope import Instruments, scope_of
from ..sentence import normalise_punctuation
from ..tables import distinct
from .columns import Column, allocates, cell_text, header_rows, is_number, read_columns
from .rows import Row, is_sum, read_rows

__all__ = ["Allocation", "Column", "Row", "allocations"]
_CLOSE, _MOST_NOTES = 3, 8
_words = partial(pattern, "draft-allocation")


class Allocation(NamedTuple):
    tables: list[Table]
    columns: list[Column]
    rows: list[Row]

    @property
    def quantity_columns(self) -> dict[int, Column]:
        return {number: column for number, column in enumerate(self.columns) if column.kind == "quantity"}

    def column_of(self, instruments: Instruments) -> int | None:
        """The one column that holds all of these instruments' quantities, and no other's."""
        for kind in ("sum", "quantity"):
            own = [number for number, c in enumerate(self.columns) if (c.kind, c.instruments) == (kind, instruments)]
            if len(own) == 1:
                return own[0]
        return None

    @property
    def grantees(self) -> list[Row]:
        return [row for row in self.rows if row.kind in ("person", "group")]

    @property
    def total(self) -> Row | None:
        return next((row for row in self.rows if row.kind == "total"), None)

    def adds_up(self, column: int) -> bool:
        """Whether the grantees and the reserve come to the printed total."""
        parts = [row for row in self.rows if row.kind in ("person", "group", "reserve")]
        return self.total is not None and is_sum(self.total, parts, column)


def _labels(row: list[Passage]) -> list[str]:
    return [cell_text(cell) for cell in distinct(row) if not is_number(cell)]


def _carries_on(above: Table, table: Table, gap: list[str]) -> bool:
    """Whether a table with no header of its own is the rest of the one above. Footnotes may part them."""
    ended = any(map(_words("last_row").fullmatch, _labels(above.rows[-1])))
    rest = any(map(_words("closes_a_part").search, _labels(table.rows[0])))
    if len(gap) < _CLOSE and not any("。" in text or text.endswith("：") for text in gap):
        return (rest or not ended) and any(map(is_number, table.rows[-1]))
    figures = any(len(row) > 2 and all(map(is_number, row[-2:])) for row in table.rows[:_CLOSE])
    return figures and not ended and len(gap) < _MOST_NOTES


def _goes_on(above: Table, table: Table, gap: list[str]) -> bool:
    """Whether a table under the same header as the one above is its rest, and no second list of the same people."""
    listed = {tuple(_labels(row)) for row in above.rows if is_number(row[-1])}
    summed = any(_words("summing").search(label) for row in above.rows[-2:] for label in _labels(row))
    cut = not summed and len(gap) < _MOST_NOTES and not any(map(_words("introduces").search, gap))
    return not gap or (cut and listed.isdisjoint(tuple(_labels(row)) for row in table.rows))


def _pieces(document: Document) -> Iterator[tuple[list[Table], list[Column]]]:
    """Each allocation table with the tables that carry it on, and its columns."""
    scope = scope_of(document)
    tables: list[Table] = []
    columns: list[Column] = []
    gap: list[str] = []
    for block in document.blocks:
        if isinstance(block, Passage):
            gap.append(block.text)
            continue
        header = header_rows(block)
        found = read_columns(block, header, scope, normalise_punctuation(gap[-1]) if gap else "") if header else []
        alike = len(found) == len(columns) and all(
            one.header == other.header and (not gap or one.instruments == other.instruments)
            for one, other in zip(found, columns, strict=True)
        )
        if tables and (alike and _goes_on(tables[-1], block, gap) if header else _carries_on(tables[-1], block, gap)):
            tables.append(block)
        else:
            if tables:
                yield tables, columns
            tables, columns = ([block], found) if allocates(found) else ([], [])
        gap = []
    if tables:
        yield tables, columns


@once_per_document
def allocations(document: Document) -> list[Allocation]:
    """The document's allocation tables, in order."""
    found = []
    for tables, columns in _pieces(document):
        heads = {"", *(cell.text for row in header_rows(tables[0]) for cell in row)}
        body = (row for table in tables for row in table.rows if not heads.issuperset(cell.text for cell in row))
        allocation = Allocation(tables, columns, read_rows(body, columns))
        if any(row.quantities for row in allocation.grantees):
            found.append(allocation)
    return found
