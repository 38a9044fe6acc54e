"""Word's tables, with their merged cells."""

from collections.abc import Callable
from typing import NamedTuple

from ..layout.grid import Cell, Grids
from ..model import Block, Passage, Table
from ..normal import joined, passage
from .content import unwrapped
from .package import Element, attribute, children, integer, is_on
from .pieces import SourceLine


class CellContent(NamedTuple):
    blocks: list[Block]
    asides: set[Block]
    """Those of the blocks that are no part of the cell's own words, such as a footnote's."""


def _continues(properties: dict[str, Element], merge: str) -> bool:
    return merge in properties and attribute(properties[merge]) != "restart"


class TableReader:
    """Reads one table. A cell with `<vMerge/>` comes out as the same Passage as the cell above it."""

    def __init__(self, grids: Grids, lines: list[SourceLine], read_cell: Callable[[Element], CellContent]) -> None:
        self._grids = grids
        self._lines = lines
        """The file's lines so far. Reading a cell adds to them."""
        self._read_cell = read_cell
        self._rows: list[list[Cell]] = []
        self._contents: list[Block] = []
        """All that the cells hold, in order."""
        self._after_table: list[Block] = []
        self._row_above: dict[int, Passage] = {}
        """The cells of the last row, by the column in which each begins."""

    def read(self, table: Element) -> list[Block]:
        """A table of one column is only a frame around text. A cell's notes and inner tables follow the table."""
        for name, row in unwrapped(table):
            properties = children(children(row).get("trPr"))
            if name == "tr" and "del" not in properties and not is_on(properties.get("hidden")):
                self._add_row(row, skipped_columns=integer(properties.get("gridBefore")) or 0)
        if all(len(row) <= 1 for row in self._rows):
            return self._contents
        return [self._grids.table(self._rows), *self._after_table]

    def _add_row(self, row: Element, skipped_columns: int) -> None:
        cells = []
        if skipped_columns:
            cells.append(Cell(passage(self._grids.path, ""), skipped_columns))
        column = skipped_columns
        by_column: dict[int, Passage] = {}
        for name, cell in unwrapped(row):
            properties = children(children(cell).get("tcPr"))
            if name != "tc" or "cellDel" in properties:
                continue
            blocks, asides = self._read_cell(cell)
            self._contents += blocks
            self._after_table += [block for block in blocks if block in asides or isinstance(block, Table)]
            if _continues(properties, "vMerge") and column in self._row_above:
                words = self._row_above[column]
            elif _continues(properties, "hMerge") and cells:
                words = cells[-1].passage
            else:
                words = self._as_one_passage([block for block in blocks if block not in asides])
            span = integer(properties.get("gridSpan")) or 1
            cells.append(Cell(words, span))
            by_column[column] = words
            column += span
            self._grids.allow(len(self._rows) + 1, column)
        self._rows.append(cells)
        self._row_above = by_column

    def _as_one_passage(self, blocks: list[Block]) -> Passage:
        paragraphs = [block for block in blocks if isinstance(block, Passage)]
        words = joined([passage(self._grids.path, ""), *paragraphs])
        if blocks and not words.origin:  # An empty cell still has a paragraph that a comment can stand on.
            words.origin = (len(self._lines) - 1,)
        return words
