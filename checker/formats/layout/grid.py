"""Cells with spans, laid out as a rectangular Table within the limits on its size."""

from collections.abc import Iterable
from typing import NamedTuple

from ...core import capacity
from ...core.errors import refusal
from ...core.fact import Place
from ..model import Passage, Table

MOST_CELLS = 5 * capacity.ROWS
MOST_PASSAGES = capacity.ROWS


def refuse_if_longer(passages: int, path: str) -> None:
    """Readers count lines and cells roughly before they read any, so that a refusal is quick."""
    if passages > MOST_PASSAGES:
        raise refusal(
            path,
            f"文件的段落、行和单元格超过 {MOST_PASSAGES:,} 个的上限。请只保留草案正文，把名单另存为单独的文件。",
            f"The file is over the limit of {MOST_PASSAGES:,} paragraphs, lines and cells. "
            "Keep only the draft, and move any long list to a file of its own.",
        )


class Cell(NamedTuple):
    """A cell's words, and how many columns and rows it spans."""

    passage: Passage
    across: int = 1
    down: int = 1


def blank(beside: Passage) -> Passage:
    """An empty cell, on the line or page of its neighbour."""
    return Passage(beside.path, "", starts=beside.starts[:1], paged=beside.paged)


class Grids:
    """Lays out one file's tables. It counts their positions, since a few spans can claim millions."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.positions = 0

    def allow(self, rows: int, columns: int, line: int | None = None) -> None:
        """Refuse the file if it has no room for a further table of this size."""
        if columns > capacity.COLUMNS or self.positions + rows * columns > MOST_CELLS:
            raise refusal(
                Place(self.path, line),
                f"表格超过上限（{capacity.COLUMNS} 列，全文 {MOST_CELLS:,} 个单元格）。"
                "请检查合并单元格，或把名单另存为单独的文件。",
                f"A table is over the limit of {capacity.COLUMNS} columns or "
                f"{MOST_CELLS:,} cells a file. Check its merged cells, or move the list to a file of its own.",
            )

    def table(self, rows: list[list[Cell]], line: int | None = None) -> Table:
        """Place cells as HTML does: each takes the next position of its row that no span from above covers.

        >>> director, first, second = (Passage("草案.md", text) for text in ("董事", "甲", "乙"))
        >>> table = Grids("草案.md").table([[Cell(director, down=2), Cell(first)], [Cell(second)]])
        >>> [[cell.text for cell in row] for row in table.rows]
        [['董事', '甲'], ['董事', '乙']]
        """
        placed: list[dict[int, Passage]] = [{} for _ in rows]
        width = 0
        for top, row in enumerate(rows):
            left = 0
            for passage, across, down in row:
                while left in placed[top]:
                    left += 1
                if left + across > width:
                    width = left + across
                    self.allow(len(rows), width, line)
                # A span stops short where it meets one from above.
                across = next((step for step in range(1, across) if left + step in placed[top]), across)
                for covered in placed[top : top + down]:
                    for column in range(left, left + across):
                        covered[column] = passage
                left += across
        self.positions += len(rows) * width
        return Table([_filled(row, width) for row in placed if row])


def _filled(row: dict[int, Passage], width: int) -> list[Passage]:
    last_cell = next(reversed(row.values()))
    return [row.get(column) or blank(last_cell) for column in range(width)]


def distinct(rows: Iterable[list[Passage]]) -> list[Passage]:
    """Each cell once, in reading order."""
    return list(dict.fromkeys(cell for row in rows for cell in row))
