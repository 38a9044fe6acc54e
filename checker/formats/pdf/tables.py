"""The tables that a PDF page draws with ruling lines."""

from bisect import bisect, bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ..layout.grid import Grids
from .page import Page, RulingLine, TextRun

SNAP = 3.0
"""Lines this close, in points, are one line."""
_MOST_LINES = 600


@dataclass(slots=True, eq=False)
class CellBox:
    """A cell on the page."""

    left: float
    right: float
    runs: list[TextRun]


@dataclass(slots=True)
class PageTable:
    """A table, or as much of one as stands on a page. A merged cell is the same box at each of its positions."""

    top: float
    edges: list[float]
    """Where its upright lines stand, if it has any."""
    rows: list[list[CellBox]]


class _Lattice(NamedTuple):
    """Ruling lines that touch one another."""

    horizontals: set[RulingLine]
    verticals: set[RulingLine]

    @property
    def top(self) -> float:
        return min(line.start for line in self.verticals)


def _snapped(positions: Iterable[float]) -> list[float]:
    kept: list[float] = []
    for position in sorted(positions):
        if not kept or position - kept[-1] > SNAP:
            kept.append(position)
    return kept


def _whole_lines(pieces: list[RulingLine]) -> list[RulingLine]:
    """Word draws a border piece by piece, and a double border twice.

    >>> _whole_lines([RulingLine(100, 0, 50), RulingLine(101, 50, 90)])
    [RulingLine(at=100, start=0, end=90)]
    """
    positions = _snapped(piece.at for piece in pieces)
    aligned = sorted((positions[bisect(positions, at) - 1], start, end) for at, start, end in pieces)
    lines: list[RulingLine] = []
    for at, start, end in aligned:
        if lines and lines[-1].at == at and start <= lines[-1].end + SNAP:
            lines[-1] = RulingLine(at, lines[-1].start, max(end, lines[-1].end))
        else:
            lines.append(RulingLine(at, start, end))
    return lines[:_MOST_LINES]


def _lattices(horizontals: list[RulingLine], verticals: list[RulingLine]) -> list[_Lattice]:
    lattices: list[_Lattice] = []
    for vertical in verticals:
        met = {
            horizontal
            for horizontal in horizontals
            if vertical.start - SNAP <= horizontal.at <= vertical.end + SNAP
            and horizontal.start - SNAP <= vertical.at <= horizontal.end + SNAP
        }
        if not met:
            continue
        grown = _Lattice(met, {vertical})
        for touching in [lattice for lattice in lattices if not lattice.horizontals.isdisjoint(met)]:
            lattices.remove(touching)
            grown.horizontals.update(touching.horizontals)
            grown.verticals.update(touching.verticals)
        lattices.append(grown)
    return lattices


def _grid_positions(lines: set[RulingLine], crossing: set[RulingLine]) -> list[float]:
    """Where the grid's lines stand. A table may have no border at its sides, or where a page cuts it."""
    positions = sorted({line.at for line in lines})
    start = min(line.start for line in crossing)
    end = max(line.end for line in crossing)
    if start < positions[0] - 2 * SNAP:
        positions.insert(0, start)
    if end > positions[-1] + 2 * SNAP:
        positions.append(end)
    return positions


def _borders(lines: set[RulingLine], crossings: list[float]) -> set[tuple[float, int]]:
    """The borders that the lines draw: each by its line's position, and the row or column that it runs along."""
    borders = set()
    for line in lines:
        first = bisect_left(crossings, line.start - 1.5 * SNAP)
        last = bisect(crossings, line.end + 1.5 * SNAP) - 1
        borders |= {(line.at, index) for index in range(first, last)}
    return borders


def _empty_cells(lattice: _Lattice, xs: list[float], ys: list[float]) -> list[list[CellBox]]:
    """Cells are merged wherever no border parts them."""
    ceilings, walls = _borders(lattice.horizontals, xs), _borders(lattice.verticals, ys)
    width = len(xs) - 1
    rows: list[list[CellBox]] = []
    for row_index, y in enumerate(ys[:-1]):
        walled = [column for column in range(1, width) if (xs[column], row_index) in walls]
        row: list[CellBox] = []
        for start, end in pairwise([0, *walled, width]):
            box = CellBox(xs[start], xs[end], [])
            if rows and (y, start) not in ceilings:
                above = rows[-1][start]
                if (above.left, above.right) == (box.left, box.right):
                    box = above
            row += [box] * (end - start)
        rows.append(row)
    return rows


def ruled_tables(page: Page, grids: Grids) -> tuple[list[PageTable], list[TextRun]]:
    """The page's tables, and the runs that stand outside them. Inner tables are read as their cells' words.

    Three upright lines across two level ones, around the runs 甲 and 10万股, give one row of two cells.
    """
    tables = []
    runs = page.runs
    lattices = _lattices(_whole_lines(page.horizontals), _whole_lines(page.verticals))
    for lattice in sorted(lattices, key=lambda lattice: lattice.top):
        xs = _grid_positions(lattice.verticals, lattice.horizontals)
        ys = _grid_positions(lattice.horizontals, lattice.verticals)
        if len(xs) < 3 or len(ys) < 2:
            continue  # One column is only a frame around text.
        grids.allow(len(ys), len(xs) - 1)
        grids.positions += len(ys) * (len(xs) - 1)
        rows = _empty_cells(lattice, xs, ys)
        outside = []
        for run in runs:
            x, y = (run.left + run.right) / 2, run.middle
            if xs[0] < x < xs[-1] and ys[0] < y < ys[-1]:
                rows[bisect(ys, y) - 1][bisect(xs, x) - 1].runs.append(run)
            else:
                outside.append(run)
        if len(outside) < len(runs):
            tables.append(PageTable(ys[0], xs, rows))
        runs = outside
    return tables, runs
