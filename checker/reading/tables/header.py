"""A table's header: where it stands, and each column's words, role and unit.

A reader names the roles that it knows in a table of patterns in its own vocabulary. A column has the first role
whose pattern is found in its words.
"""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ...formats.model import Passage
from ..sentence import normalise_punctuation
from .cells import Measure, Unit, is_amount, unit_in_header, unit_in_titles
from .grid import Grid, distinct

Roles = Mapping[str, re.Pattern[str]]
RowTest = Callable[[Sequence[Passage]], bool]
Spelling = Callable[[str], str]

_LONGEST_WORDS = 400
_MOST_TIERS = 4


def plain_words(text: str) -> str:
    """A header's words as patterns see them, unless the reader asks for another spelling.

    >>> plain_words("获授 数量(万股)")
    '获授数量（万股）'
    """
    return "".join(normalise_punctuation(text[:_LONGEST_WORDS]).split())


def role_of(words: str, roles: Roles) -> str | None:
    """The first role whose pattern is found in the words."""
    return next((role for role, wording in roles.items() if wording.search(words)), None)


class Column(NamedTuple):
    number: int
    cells: list[Passage]
    """Its header cells from the top, each once."""
    words: str
    """The words of all of them."""
    own_words: str
    """The words of those that it shares with no neighbour."""
    role: str | None
    """By its own words, or else by all of them. None where it is not understood."""
    repeats_left: bool
    """Whether it lies under the very same cells as the column on its left, and so is no column of its own."""


@dataclass(eq=False)
class Header:
    grid: Grid
    rows: range
    """The rows that it takes up. The body begins at `rows.stop`."""
    titles: list[str]
    """What stands above it, as printed, the nearest last: a sheet's name, the text before the table, title rows."""
    columns: list[Column]
    """One for each column of the grid."""

    def with_role(self, role: str | None) -> list[Column]:
        """Every column of a role, from the left. A merged one comes once."""
        return [column for column in self.columns if column.role == role and not column.repeats_left]

    def first(self, role: str) -> Column | None:
        return next(iter(self.with_role(role)), None)

    @property
    def not_understood(self) -> list[Column]:
        """The columns that have words and no role."""
        return [column for column in self.with_role(None) if column.words]

    def unit(self, column: Column, measure: Measure) -> Unit | None:
        """The unit in a column's header, or else in the nearest title or 单位 line. None where none is stated."""
        return unit_in_header(column.words, measure) or unit_in_titles(reversed(self.titles), measure)

    def body(self, grid: Grid | None = None) -> Iterator[int]:
        """The numbers of the rows under it, less blank rows and the header where a page end repeats it.

        Give another grid to have the same of a table that carries this one on.
        """
        start = 0
        if grid is None:
            grid, start = self.grid, self.rows.stop
        header_texts = {""}.union(*map(self.grid.texts, self.rows))
        for number in range(start, len(grid)):
            if not header_texts.issuperset(grid.texts(number)):
                yield number


def find_header(
    grid: Grid,
    roles: Roles,
    *,
    needs: Collection[str] = (),
    is_header: RowTest | None = None,
    is_tier: RowTest | None = None,
    within: int = 4,
    above: Sequence[str] = (),
    spelling: Spelling = plain_words,
) -> Header | None:
    """The first header that begins `within` so many rows and has a column for each role that the reader `needs`.

    A header begins with a row of several cells of which one has a role, or which passes `is_header`. A row under it
    is a further tier if it has no amount and divides a merged cell, or if it passes `is_tier`.
    `above` is the text before the table, and `spelling` is how the patterns of `roles` expect to see words.

    >>> from jililint.formats.sheets import read_sheets
    >>> from jililint.reading.tables.grid import grid_of
    >>> text = "单位：万股\\n姓名,获授数量,,备注\\n,首次,预留,\\n甲,10,2,"
    >>> grid = grid_of(read_sheets(text.encode(), "roster.csv")[0])
    >>> header = find_header(grid, {"name": re.compile("姓名"), "shares": re.compile("数量")}, needs=["name"])
    >>> [(column.words, str(header.unit(column, "shares"))) for column in header.with_role("shares")]
    [('获授数量首次', '万股'), ('获授数量预留', '万股')]
    >>> [column.words for column in header.not_understood], list(header.body())
    (['备注'], [3])
    """

    def has_a_role(row: Sequence[Passage]) -> bool:
        return any(role_of(spelling(cell.text), roles) for cell in row)

    for top in range(min(within, len(grid))):
        row = grid.row(top)
        if len(distinct(row)) < 2 or not (is_header or has_a_role)(row):
            continue
        rows = range(top, _end_of_tiers(grid, top, is_tier))
        header = header_at(grid, rows, roles, above=above, spelling=spelling)
        if all(map(header.first, needs)):
            return header
    return None


def _end_of_tiers(grid: Grid, top: int, is_tier: RowTest | None) -> int:
    """The row after the header's last."""
    limit = min(top + _MOST_TIERS, len(grid))
    for number in range(top + 1, limit):
        if is_tier:
            belongs = is_tier(grid.row(number))
        else:
            belongs = _divides_a_merged_cell(grid.row(number - 1), grid.row(number))
        if not belongs:
            return number
    return limit


def _divides_a_merged_cell(upper: Sequence[Passage], lower: Sequence[Passage]) -> bool:
    """Whether a row only has words under the wide cells of the row above, and leaves the other cells as they are."""
    if any(map(is_amount, lower)):
        return False
    divides = False
    for column, (above, below) in enumerate(zip(upper, lower, strict=True)):
        if not below.text or below.text == above.text:
            continue
        neighbours = [*upper[max(0, column - 1) : column], *upper[column + 1 : column + 2]]
        is_wide = not above.text or any(other == above or not other.text for other in neighbours)
        if not is_wide:
            return False
        divides = divides or (column > 0 and lower[column - 1].text not in ("", below.text))
    return divides


def header_at(
    grid: Grid, rows: range, roles: Roles, *, above: Sequence[str] = (), spelling: Spelling = plain_words
) -> Header:
    """The header in these rows, for a reader that has its own way to find them."""
    stacks = [distinct(cells) for cells in zip(*_tiers(grid, rows), strict=True)]
    columns = []
    for number, stack in enumerate(stacks):
        left = stacks[max(0, number - 1) : number]
        beside = set[Passage]().union(*left, *stacks[number + 1 : number + 2])
        words = _joined(stack, spelling)
        own_words = _joined([cell for cell in stack if cell not in beside], spelling)
        role = role_of(own_words, roles) or role_of(words, roles)
        columns.append(Column(number, stack, words, own_words, role, bool(stack) and left == [stack]))
    title_cells = (cell for number in range(rows.start) for cell in distinct(grid.row(number)))
    titles = [grid.name, *above, *(cell.text for cell in title_cells)]
    return Header(grid, rows, [title for title in titles if title], columns)


def _joined(cells: Sequence[Passage], spelling: Spelling) -> str:
    """The words of a column's tiers. Words that a lower tier only prints again come once."""
    return "".join(dict.fromkeys(spelling(cell.text) for cell in cells))


def _tiers(grid: Grid, rows: range) -> list[list[Passage]]:
    """The header's rows. Saved as text, a merged cell leaves blanks to its right, and those are filled again."""
    tiers = [list(grid.row(number)) for number in rows]
    if grid.may_have_lost_merges:
        for upper, lower in pairwise(tiers):
            for column in range(1, len(upper)):
                if not upper[column].text and lower[column].text:
                    upper[column] = upper[column - 1]
    return tiers
