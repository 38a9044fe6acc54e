"""Tables with no upright rules. Word processors draw a table cell by cell, and that order shows the cells."""

from bisect import bisect
from itertools import pairwise
from typing import NamedTuple

from ...core import capacity
from ..layout.outline import number_of
from ..layout.pagebreaks import is_figure, opens_paragraph
from ..normal import normalise
from .lines import merged, same_line
from .page import Run
from .tables import Box, Frame

_GUTTER = 0.75
_WIDE_GUTTER = 2.2

Span = tuple[float, float]


class _Stretch(NamedTuple):
    """Text on one line, from one gutter to the next."""

    whole: Run
    runs: list[Run]


_Cell = list[_Stretch]
_Row = list[_Cell]


def _stretches(runs: list[Run]) -> list[_Stretch]:
    lines: list[list[Run]] = []
    for run in runs:
        if lines and same_line(lines[-1][-1], run):
            lines[-1].append(run)
        else:
            lines.append([run])
    groups: list[list[Run]] = []
    for line in lines:
        line.sort(key=lambda run: run.left)
        groups.append(line[:1])
        for last, run in pairwise(line):
            gutter = (_WIDE_GUTTER if last.text[-1] == " " else _GUTTER) * max(last.size, run.size)
            if run.left - last.right < gutter:
                groups[-1].append(run)
            else:
                groups.append([run])
    return [_Stretch(merged(group), group) for group in groups]


def _span(cell: _Cell) -> Span:
    return min(line.left for line, _ in cell), max(line.right for line, _ in cell)


def _wall(row: _Row) -> float:
    """How far to the left a further line of the row's last cell may begin."""
    return row[-2][-1].whole.right if len(row) > 1 else row[0][-1].whole.left - 4 * row[0][-1].whole.size


def _rows(stretches: list[_Stretch]) -> list[_Row]:
    """Text to the right of the text before it, and not far below, starts the next cell of a row."""
    rows: list[_Row] = []
    for stretch in stretches:
        line, row = stretch.whole, rows[-1] if rows else []
        last = row[-1][-1].whole if row else None
        if last and line.left > last.right and line.base < last.base + (4 if len(row) > 1 else 1) * line.size:
            row.append([stretch])
        elif last and 0 < line.base - last.base < 2.5 * line.size and line.left > _wall(row):
            row[-1].append(stretch)
        else:
            rows.append([[stretch]])
    return [part for row in rows for part in _parted(row)]


def _parted(row: _Row) -> list[_Row]:
    """Part a row's first cell from the paragraphs above it, which were drawn just as its own lines were."""
    if len(row) == 1:
        return [row]
    first = [line for line, _ in row[0]]
    tops = [cell[0].whole.base for cell in row[1:]]
    top, bottom = min(tops), max(cell[-1].whole.base for cell in row[1:])
    hung_from_top = max(tops) - top < 1 and any(abs(line.base - top) < 1 for line in first)
    overhang = 0 if hung_from_top else max(0, first[-1].base - bottom)
    count, wall = len(first) - 1, _span(row[1])[0]
    while count and first[count - 1].base > top - overhang - first[-1].size and first[count - 1].right < wall:
        count -= 1
    return [[row[0][:count]], [row[0][count:], *row[1:]]] if count else [row]


def _is_row(row: _Row) -> bool:
    if len(row) != 2:
        return 2 < len(row) <= capacity.COLUMNS
    text = normalise(row[0][0].whole.text)
    number = number_of(text)
    return not (number and number.end == len(text))


def _columns(rows: list[_Row]) -> list[Span]:
    """From the rows with most cells, but for any whose cells would make two columns overlap."""
    most = max(map(len, rows))
    columns: list[Span] = []
    for row in reversed(rows):
        if len(row) == most:
            spans = [_span(cell) for cell in row]
            wider = [(min(a[0], b[0]), max(a[1], b[1])) for a, b in zip(columns or spans, spans, strict=True)]
            if all(one[1] < other[0] for one, other in pairwise(wider)):
                columns = wider
    return columns


def _frame(rows: list[_Row], columns: list[Span]) -> Frame:
    walls = [(one[1] + other[0]) / 2 for one, other in pairwise(columns)]
    grid = []
    for row in rows:
        placed: dict[int, Box] = {}
        for cell in row:
            left, right = _span(cell)
            reached = [at for at, column in enumerate(columns) if left < column[1] and column[0] < right]
            reached = [at for at in reached if at not in placed] or reached[:1] or [bisect(walls, left)]
            box = placed.get(reached[0]) or Box(left, right, [])
            box.runs += [run for _, runs in cell for run in runs]
            placed |= dict.fromkeys(reached, box)
        grid.append([placed.get(at) or Box(*column, []) for at, column in enumerate(columns)])
    return Frame(rows[0][0][0].whole.middle, [], grid)


def _table_end(rows: list[_Row], at: int) -> int:
    """A lone line between two rows is a row too, such as a group's title, if figures follow it."""
    start = at
    while at < len(rows):
        following = rows[at + 1] if at > start and at + 1 < len(rows) and len(rows[at][0]) == 1 else []
        if not _is_row(rows[at]) and not (_is_row(following) and is_figure(normalise(following[-1][0].whole.text))):
            break
        at += 1
    return at


def _is_leftover(row: _Row, columns: list[Span]) -> bool:
    """Whether the first words of a page are the rest of one cell, and no centred heading."""
    left, right = _span(row[0])
    within = any(start - 3 < left < end and right < end + (end - start) / 2 for start, end in columns[1:])
    return len(row) == 1 and within and not opens_paragraph(normalise(row[0][0].whole.text))


class UnruledTables:
    """Reads page after page, since only the page before can tell that a few words are the end of a table."""

    def __init__(self) -> None:
        self._open: list[Span] = []
        """The columns of the table that ended the last page."""

    def find(self, runs: list[Run]) -> tuple[list[Frame], list[Run]]:
        """The tables among runs in the order of drawing, and the runs that stand outside them."""
        rows = _rows(_stretches(runs))
        frames, outside, at = [], [], 0
        before, self._open = self._open, []
        while at < len(rows):
            carried = before if not at else []
            end = _table_end(rows, at + _is_leftover(rows[at], carried))
            table = rows[at:end]
            columns = _columns(table) if table else []
            if table and len(columns) <= len(carried):
                columns = carried if len(columns) < len(carried) else columns
            elif len(table) == 1 and not (end == len(rows) and len(columns) > 2):
                columns = []
            end = max(end, at + 1)
            if columns:
                frames.append(_frame(table, columns))
                self._open = columns if end == len(rows) else []
            else:
                outside += [run for row in rows[at:end] for cell in row for _, runs in cell for run in runs]
            at = end
        return frames, outside
