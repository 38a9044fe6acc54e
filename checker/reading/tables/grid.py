"""A table of a document, or a sheet, as rows of cells.

Every cell is a Passage, so it has `text` and `place()` and can be read as a Sentence. A merged cell stands at each
position that it covers, and is equal to itself there.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from ...core.fact import Place
from ...formats.model import Passage, Table

if TYPE_CHECKING:
    from ...formats.sheets import Sheet


def distinct(row: Iterable[Passage]) -> list[Passage]:
    """A row's cells that hold text, a merged one once."""
    return [cell for cell in dict.fromkeys(row) if cell.text]


class Grid(ABC):
    """A rectangle of cells. Rows and columns count from 0."""

    name = ""
    """A sheet's name, which may serve as its title."""
    may_have_lost_merges = False
    """Whether a blank may be the rest of a merged cell, as in a sheet that was saved as text."""

    @abstractmethod
    def __len__(self) -> int:
        """The number of rows."""

    @abstractmethod
    def row(self, number: int) -> Sequence[Passage]:
        """A row's cells, one for each column."""

    def texts(self, number: int) -> Sequence[str]:
        """Only the words of a row's cells. This is the cheap way through a long sheet."""
        return [cell.text for cell in self.row(number)]

    def cell(self, row: int, column: int) -> Passage:
        return self.row(row)[column]

    def __iter__(self) -> Iterator[Sequence[Passage]]:
        return map(self.row, range(len(self)))

    def repeats_left(self, row: int, column: int) -> bool:
        """Whether a position only continues the merged cell on its left."""
        return column > 0 and self.cell(row, column) == self.cell(row, column - 1)

    def repeats_above(self, row: int, column: int) -> bool:
        """Whether a position only continues the merged cell above it."""
        return row > 0 and self.cell(row, column) == self.cell(row - 1, column)

    def own_cells(self, row: int) -> dict[int, Passage]:
        """The cells that begin in a row and hold text, by column. So a merged cell is counted once in the grid."""
        return {
            column: cell
            for column, cell in enumerate(self.row(row))
            if cell.text and not self.repeats_left(row, column) and not self.repeats_above(row, column)
        }

    def transposed(self) -> "Grid":
        """The same cells with the columns as rows, for a table whose header runs down its side."""
        return TableGrid(list(zip(*self, strict=True)))


class TableGrid(Grid):
    """The rows of a document's table."""

    def __init__(self, rows: Sequence[Sequence[Passage]]) -> None:
        self._rows = rows

    def __len__(self) -> int:
        return len(self._rows)

    def row(self, number: int) -> Sequence[Passage]:
        return self._rows[number]


class SheetCell(Passage):
    """A cell of a sheet. It is made when it is asked for, so compare cells with `==` and not with `is`."""

    __slots__ = ("_position", "_sheet")

    def __init__(self, sheet: "Sheet", row: int, column: int) -> None:
        super().__init__(sheet.path, sheet.rows[row][column], in_table=True)
        self._sheet = sheet
        self._position = (row, column)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SheetCell) and other._sheet is self._sheet and other._position == self._position

    def __hash__(self) -> int:
        return hash(self._position)

    def place(self, start: int = 0, end: int | None = None) -> Place:
        """A place in a sheet is a row, shown by this cell."""
        row, column = self._position
        return self._sheet.place(row, [column])


class SheetGrid(Grid):
    """A sheet. Nothing is copied, so a long one costs only what is read of it."""

    may_have_lost_merges = True

    def __init__(self, sheet: "Sheet") -> None:
        self.sheet = sheet
        self.name = sheet.name or ""
        self._corners: dict[tuple[int, int], tuple[int, int]] = {}

    def __len__(self) -> int:
        return len(self.sheet.rows)

    def row(self, number: int) -> Sequence[Passage]:
        return [self.cell(number, column) for column in range(len(self.sheet.rows[number]))]

    def texts(self, number: int) -> Sequence[str]:
        return self.sheet.rows[number]

    def cell(self, row: int, column: int) -> Passage:
        return SheetCell(self.sheet, *self._corner(row, column))

    def _corner(self, row: int, column: int) -> tuple[int, int]:
        """The top left position of the merged cell that covers this one."""
        rows = self.sheet.rows
        passed = []
        while (row, column) in self.sheet.covered and (row, column) not in self._corners:
            passed.append((row, column))
            if row and rows[row - 1][column] == rows[row][column]:
                row -= 1
            elif column and rows[row][column - 1] == rows[row][column]:
                column -= 1
            else:
                break
        corner = self._corners.get((row, column), (row, column))
        self._corners.update(dict.fromkeys(passed, corner))
        return corner


def grid_of(source: "Table | Sheet") -> Grid:
    """A document's table or a sheet as a grid.

    >>> from jililint.formats.sheets import read_sheets
    >>> grid = grid_of(read_sheets("姓名,数量\\n甲,100".encode(), "roster.csv")[0])
    >>> grid.texts(1), grid.transposed().texts(1), grid.cell(1, 1).place().line
    (['甲', '100'], ['数量', '100'], 2)
    """
    if isinstance(source, Table):
        return TableGrid(source.rows)
    return SheetGrid(source)
