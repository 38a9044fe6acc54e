"""Tables with one row to a line, whose cells are parted by pipes or by tabs."""

import re

from ...core import capacity
from ..layout.outline import is_only_number

_DIVIDER = re.compile(r"[-=*_|:+ \t]{3,}|```\w*")
_PIPE = re.compile(r"(?<!\\)\|")
_MOST_SPLITS = capacity.COLUMNS + 1
"""Enough to show that a row is over the limit."""

RowsByLine = dict[int, list[str]]
"""Each row's cells, by the index of its line."""


def is_divider(line: str) -> bool:
    """Whether a line only draws: a rule, the dashes under a table's header, or a code fence."""
    return bool(_DIVIDER.fullmatch(line.strip()))


def _next_row(lines: list[str], index: int, separator: str) -> int | None:
    """The line of a table's next row. Blank lines end a table, unless the whole text is double-spaced."""
    if index + 1 < len(lines) and separator in lines[index + 1]:
        return index + 1
    if index + 2 >= len(lines):
        return None
    blank_before = index == 0 or not lines[index - 1].strip()
    blank_after = not lines[index + 1].strip()
    if blank_before and blank_after and lines[index + 2].count(separator) == lines[index].count(separator):
        return index + 2
    return None


def _opens_pipe_table(lines: list[str], start: int) -> bool:
    line = lines[start].strip()
    if "|" not in line:
        return False
    if line.startswith("|") and line.endswith("|"):
        return True
    second = _next_row(lines, start, "|")
    return second is not None and is_divider(lines[second])


def _pipe_rows(lines: list[str], start: int) -> RowsByLine:
    rows = {}
    index: int | None = start
    while index is not None:
        line = lines[index].strip()
        if not is_divider(line):
            rows[index] = _PIPE.split(line.removeprefix("|").removesuffix("|"), _MOST_SPLITS)
        index = _next_row(lines, index, "|")
    return rows


def _is_tabbed_row(line: str) -> bool:
    """Whether tabs part cells here, and don't just indent a paragraph or follow its number."""
    cells = line.strip().split("\t", 2)
    if len(cells) == 2:
        return not is_only_number(cells[0].strip())
    return len(cells) > 2


def _tabbed_rows(lines: list[str], start: int) -> RowsByLine:
    rows = {}
    tabs = lines[start].count("\t")
    index: int | None = start
    while index is not None and (_is_tabbed_row(lines[index]) or lines[index].count("\t") == tabs):
        rows[index] = lines[index].split("\t", _MOST_SPLITS)
        index = _next_row(lines, index, "\t")
    if len(rows) == 1 and lines[start].strip().count("\t") <= 2:
        return {}  # One line with a tab or two is only spaced out, as on a cover.
    width = max(len(lines[index].rstrip().split("\t", _MOST_SPLITS)) for index in rows)
    return {index: row[:width] for index, row in rows.items()}


def table_rows(lines: list[str], start: int) -> RowsByLine:
    """The rows of the table that begins on this line, or none.

    >>> table_rows(["|姓名|数量|", "|---|---|", "|甲|10|", "", "注：单位为万股。"], 0)
    {0: ['姓名', '数量'], 2: ['甲', '10']}
    """
    if _opens_pipe_table(lines, start):
        return _pipe_rows(lines, start)
    if _is_tabbed_row(lines[start]):
        return _tabbed_rows(lines, start)
    return {}
