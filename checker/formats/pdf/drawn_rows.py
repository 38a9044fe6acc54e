"""Rows and cells from the order of drawing alone. Word processors draw a table cell by cell.

Every paragraph comes out as a row of one cell. Distances are multiples of the size of the type.
"""

from itertools import pairwise
from typing import NamedTuple

from .lines import merged, same_line
from .page import TextRun

_GUTTER = 0.75
_GUTTER_AFTER_SPACE = 2.2
"""Justified text stretches its spaces, so a gap after one must be wider to part two cells."""


class Extent(NamedTuple):
    left: float
    right: float


class DrawnCell(NamedTuple):
    lines: list[TextRun]
    """From top to bottom."""
    runs_by_line: list[list[TextRun]]
    """The runs that each line was merged from."""

    @property
    def extent(self) -> Extent:
        return Extent(min(line.left for line in self.lines), max(line.right for line in self.lines))

    @property
    def runs(self) -> list[TextRun]:
        return [run for runs in self.runs_by_line for run in runs]


DrawnRow = list[DrawnCell]


def _is_gutter(before: TextRun, after: TextRun) -> bool:
    gutter = _GUTTER
    if before.text[-1] == " ":
        gutter = _GUTTER_AFTER_SPACE
    return after.left - before.right >= gutter * max(before.size, after.size)


def _stretches(runs: list[TextRun]) -> list[list[TextRun]]:
    """The runs on one line, from one gutter to the next."""
    lines: list[list[TextRun]] = []
    for run in runs:
        if lines and same_line(lines[-1][-1], run):
            lines[-1].append(run)
        else:
            lines.append([run])
    stretches: list[list[TextRun]] = []
    for line in lines:
        line.sort(key=lambda run: run.left)
        stretches.append([line[0]])
        for before, run in pairwise(line):
            if _is_gutter(before, run):
                stretches.append([run])
            else:
                stretches[-1].append(run)
    return stretches


def _starts_next_cell(row: DrawnRow, line: TextRun) -> bool:
    """It stands right of the text before it, and not far below. Once a row has two cells, it may stand lower."""
    last = row[-1].lines[-1]
    lines_lower = 1
    if len(row) > 1:
        lines_lower = 4
    return line.left > last.right and line.baseline < last.baseline + lines_lower * line.size


def _continues_cell(row: DrawnRow, line: TextRun) -> bool:
    """It is the next line down, and doesn't reach back under the cell to the left."""
    last = row[-1].lines[-1]
    if not 0 < line.baseline - last.baseline < 2.5 * line.size:
        return False
    if len(row) > 1:
        return line.left > row[-2].lines[-1].right
    return line.left > last.left - 4 * last.size


def _lines_above_row(row: DrawnRow) -> int:
    """How many lines of a row's first cell are really paragraphs above it, which were drawn just as its own were."""
    first_cell, *others = row
    if not others:
        return 0
    lines = first_cell.lines
    tops = [cell.lines[0].baseline for cell in others]
    top = min(tops)
    bottom = max(cell.lines[-1].baseline for cell in others)
    aligned_at_top = max(tops) - top < 1 and any(abs(line.baseline - top) < 1 for line in lines)
    if not aligned_at_top:  # A centred cell reaches as far above its neighbours as it does below.
        top -= max(0, lines[-1].baseline - bottom)
    wall = others[0].extent.left
    count = len(lines) - 1
    while count and lines[count - 1].baseline > top - lines[-1].size and lines[count - 1].right < wall:
        count -= 1
    return count


def drawn_rows(runs: list[TextRun]) -> list[DrawnRow]:
    """The rows among runs that are in the order of drawing.

    >>> runs = [TextRun("分配如下：", 0, 50, 80, 10), TextRun("甲", 0, 10, 100, 10), TextRun("5万股", 90, 115, 100, 10)]
    >>> [[cell.lines[0].text for cell in row] for row in drawn_rows(runs)]
    [['分配如下：'], ['甲', '5万股']]
    """
    rows: list[DrawnRow] = []
    for stretch in _stretches(runs):
        line = merged(stretch)
        if rows and _starts_next_cell(rows[-1], line):
            rows[-1].append(DrawnCell([line], [stretch]))
        elif rows and _continues_cell(rows[-1], line):
            rows[-1][-1].lines.append(line)
            rows[-1][-1].runs_by_line.append(stretch)
        else:
            rows.append([DrawnCell([line], [stretch])])
    parted = []
    for row in rows:
        if above := _lines_above_row(row):
            lines, runs_by_line = row[0]
            parted.append([DrawnCell(lines[:above], runs_by_line[:above])])
            row[0] = DrawnCell(lines[above:], runs_by_line[above:])
        parted.append(row)
    return parted
