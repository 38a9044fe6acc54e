"""The scales that turn a grade, a score or a degree of completion into the share of a tranche that is released.

| 考核结果 | A | B | C |
| 归属比例 | 100% | 80% | 0 |      ->  A 100%, B 80%, C 0

A scale may run across or down, and may stand under the targets in the same table.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import groupby

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, Passage, Table, once_per_document
from ...plan.targets import Band, Scale
from ..figures import figures_in
from ..sentence import Sentence
from ..tables.grid import Grid, distinct, grid_of
from ..tables.header import plain_words, role_of
from .ranges import range_in

_LONGEST_CELL = 60
_MOST_ROWS = 80
_pattern = partial(pattern, "targets")


@dataclass
class PrintedScale:
    """A scale's facts, with where they were read."""

    facts: Scale
    table: Table
    grade_names: list[str]
    """Every wording of its grades, where the table gives both letters and words."""


@once_per_document
def printed_scales(document: Document) -> list[PrintedScale]:
    found = []
    for table in document.tables:
        if 1 < len(table.rows) <= _MOST_ROWS:
            grid = grid_of(table)
            found += list(_scales_down(grid, table)) or list(_scales_down(grid.transposed(), table))
    return found


def _scales_down(grid: Grid, table: Table) -> Iterator[PrintedScale]:
    """Those that run down from a heading of ratios."""
    for top in range(len(grid) - 2):
        for column, heading in grid.own_cells(top).items():
            if len(heading.text) > _LONGEST_CELL or not _pattern("ratio_heading").search(heading.text):
                continue
            rows = [(grid.row(number), _band(grid, number, column)) for number in range(top + 1, len(grid))]
            for name, group in groupby(rows, key=lambda pair: _name_of(pair[0][0], pair[1])):
                banded = [(row, band) for row, band in group if band]
                if len(banded) > 1:
                    level = _level([heading, *distinct(grid.row(top))], table)
                    if not level and banded[0][1].grade:
                        level = Fact("person", heading.place())
                    scale = Scale(None, level, [band for _, band in banded], place=banded[0][1].place)
                    if name:
                        scale.name = Fact(name.text, name.place())
                    names = [cell.text for row, _ in banded for cell in distinct(row[:column]) if _is_grade(cell)]
                    yield PrintedScale(scale, table, names)


def _name_of(first_cell: Passage, band: Band | None) -> Passage | None:
    """The cell at the side that names the result, where a table has a scale for each of several."""
    if not band or band.grade or not band.when or not first_cell.text or first_cell.text == band.when.value:
        return None
    return first_cell


def _is_grade(cell: Passage) -> bool:
    return bool(_pattern("grade").match(plain_words(cell.text)))


def _band(grid: Grid, number: int, column: int) -> Band | None:
    row = grid.row(number)
    outcome = row[column]
    beside = [cell for cell in distinct(row[:column]) if len(cell.text) <= _LONGEST_CELL]
    when = next((cell for cell in reversed(beside) if _pattern("range_like").search(plain_words(cell.text))), None)
    grade = next((cell for cell in reversed(beside) if cell is not when and _is_grade(cell)), None)
    named = when or grade
    if not named or not outcome.text or (not when and outcome in beside):
        return None
    if when and _pattern("period_label").search(row[0].text) and not range_in(when.text):
        return None  # A period's own target beside its share of the award.
    band = Band(ratio=_ratio(outcome), place=named.place())
    if grade:
        band.grade = Fact(grade.text, grade.place())
    if when:
        band.when = Fact(when.text, when.place())
    if not band.ratio:
        band.formula = Fact(outcome.text, outcome.place())
    return band


def _ratio(cell: Passage) -> Figure | None:
    words = Sentence.whole(cell).without(_pattern("ratio_symbol"))
    figures = figures_in(words)
    if len(figures) != 1 or figures[0].text != words.text or not figures[0].number:
        return None
    return Fact(figures[0].number.value, figures[0].place, figures[0].text)


def _level(header: list[Passage], table: Table) -> Fact[str] | None:
    for cell in (*header, *table.headings[:1]):
        if level := role_of(cell.text[:_LONGEST_CELL], patterns("targets", "appraised")):
            return Fact(level, cell.place())
    return None
