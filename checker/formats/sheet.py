"""A sheet as a grid of text, and the limits on its size."""

from collections.abc import Sequence
from typing import NamedTuple

from ..core import capacity
from ..core.errors import InputError, refusal
from ..core.fact import Place

_CELL_SHOWN = 40


class Sheet(NamedTuple):
    """A sheet of a workbook, or all of a text file. Rows and columns count from 0."""

    path: str
    name: str | None
    """None for a text file."""
    rows: list[list[str]]
    """All of one length. A merged cell's text stands at each position that it covers."""
    numbers: Sequence[int]
    """Each row's number, as the user sees it."""
    covered: frozenset[tuple[int, int]] = frozenset()
    """The (row, column) of each position that only repeats a merged cell."""
    hidden: frozenset[int] = frozenset()
    """The rows that are hidden or filtered out. They are read like any other."""
    rescaled: tuple[tuple[int, int, str], ...] = ()
    """The row, the column and the shown text of each number whose format moves its point or adds 万."""

    def as_shown(self) -> "Sheet":
        """The same sheet with those numbers as its user sees them, which is what its headers describe."""
        if not self.rescaled:
            return self
        rows = [list(row) for row in self.rows]
        for row, column, text in self.rescaled:
            rows[row][column] = text
        return self._replace(rows=rows)

    def place(self, row: int, columns: Sequence[int] | None = None) -> Place:
        """A row, shown by these cells or else by all."""
        cells = self.rows[row]
        if columns is not None:
            cells = [cells[column] for column in columns]
        excerpt = " | ".join([cell[:_CELL_SHOWN] for cell in cells if cell])
        return Place(self.path, line=self.numbers[row], excerpt=excerpt, end=len(excerpt), sheet=self.name)


def too_large(path: str) -> InputError:
    return refusal(
        path,
        f"表格超过 {capacity.ROWS:,} 行、{capacity.COLUMNS} 列或 {capacity.CELLS:,} 个单元格的上限。请删去多余的行列。",
        f"The sheet is over the limit of {capacity.ROWS:,} rows, {capacity.COLUMNS} columns or "
        f"{capacity.CELLS:,} cells. Delete the rows and columns that aren't needed.",
    )


def check_size(rows: int, columns: int, path: str) -> None:
    if rows > capacity.ROWS or columns > capacity.COLUMNS or rows * columns > capacity.CELLS:
        raise too_large(path)
