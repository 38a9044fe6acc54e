"""The tables that a PDF page draws with ruling lines."""

from bisect import bisect, bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from ..layout.grid import Grids
from .page import Page, Rule, Run

SNAP = 3.0
"""Lines this close, in points, are one line."""
_MOST_RULES = 600


@dataclass(slots=True, eq=False)
class Box:
    """A cell on the page."""

    left: float
    right: float
    runs: list[Run]


@dataclass(slots=True)
class Frame:
    """A table, or as much of one as stands on a page. A merged cell is the same Box at each of its positions."""

    top: float
    edges: list[float]
    """Where its upright rules stand, if it has any."""
    rows: list[list[Box]]


def snapped(values: Iterable[float]) -> list[float]:
    kept: list[float] = []
    for value in sorted(values):
        if not kept or value - kept[-1] > SNAP:
            kept.append(value)
    return kept


def whole_rules(pieces: list[Rule]) -> list[Rule]:
    """Word draws a border piece by piece, and a double border twice."""
    places = snapped(piece.at for piece in pieces)
    rules: list[Rule] = []
    for at, start, end in sorted((places[bisect(places, at) - 1], start, end) for at, start, end in pieces):
        if rules and rules[-1].at == at and start <= rules[-1].end + SNAP:
            rules[-1] = Rule(at, rules[-1].start, max(end, rules[-1].end))
        else:
            rules.append(Rule(at, start, end))
    return rules


def _networks(across: list[Rule], down: list[Rule]) -> list[tuple[set[Rule], set[Rule]]]:
    """The sets of rules that touch one another."""
    networks: list[tuple[set[Rule], set[Rule]]] = []
    for upright in down:
        met = {
            rule
            for rule in across
            if upright.start - SNAP <= rule.at <= upright.end + SNAP
            and rule.start - SNAP <= upright.at <= rule.end + SNAP
        }
        uprights = {upright}
        for network in [network for network in networks if not network[0].isdisjoint(met)]:
            networks.remove(network)
            met |= network[0]
            uprights |= network[1]
        if met:
            networks.append((met, uprights))
    return networks


def _stops(rules: set[Rule], crossing: set[Rule]) -> list[float]:
    """Where the grid's lines stand. A table may have no border at its sides, or where a page cuts it."""
    places = sorted({rule.at for rule in rules})
    start, end = min(rule.start for rule in crossing), max(rule.end for rule in crossing)
    return [start] * (start < places[0] - 2 * SNAP) + places + [end] * (end > places[-1] + 2 * SNAP)


def _walls(rules: set[Rule], stops: list[float]) -> set[tuple[float, int]]:
    """Each stretch between two stops that a rule covers."""
    return {
        (rule.at, index)
        for rule in rules
        for index in range(bisect_left(stops, rule.start - 1.5 * SNAP), bisect(stops, rule.end + 1.5 * SNAP) - 1)
    }


def _boxes(xs: list[float], ys: list[float], across: set[Rule], down: set[Rule]) -> list[list[Box]]:
    floors, walls = _walls(across, xs), _walls(down, ys)
    rows: list[list[Box]] = []
    for top, y in enumerate(ys[:-1]):
        cuts = [0, *(at for at in range(1, len(xs) - 1) if (xs[at], top) in walls), len(xs) - 1]
        row: list[Box] = []
        for first, last in pairwise(cuts):
            box = Box(xs[first], xs[last], [])
            above = rows[-1][first] if rows else None
            if above and (above.left, above.right) == (box.left, box.right) and (y, first) not in floors:
                box = above
            row += [box] * (last - first)
        rows.append(row)
    return rows


def ruled_tables(page: Page, grids: Grids) -> tuple[list[Frame], list[Run]]:
    """The page's tables, and the runs that stand outside them. Inner tables are read as their cells' words."""
    frames, runs = [], page.runs
    networks = _networks(whole_rules(page.across)[:_MOST_RULES], whole_rules(page.down)[:_MOST_RULES])
    for across, down in sorted(networks, key=lambda network: min(rule.start for rule in network[1])):
        xs, ys = _stops(down, across), _stops(across, down)
        if len(xs) < 3 or len(ys) < 2:
            continue
        grids.allow(len(ys), len(xs) - 1)
        grids.positions += len(ys) * (len(xs) - 1)
        rows, outside = _boxes(xs, ys, across, down), []
        for run in runs:
            x, y = (run.left + run.right) / 2, run.middle
            if xs[0] < x < xs[-1] and ys[0] < y < ys[-1]:
                rows[bisect(ys, y) - 1][bisect(xs, x) - 1].runs.append(run)
            else:
                outside.append(run)
        if len(outside) < len(runs):
            frames.append(Frame(ys[0], xs, rows))
        runs = outside
    return frames, runs
