"""Finds the stretches of a text that may be tables without borders, and rebuilds those that can be rebuilt surely."""

import re
from collections.abc import Iterator
from itertools import groupby

from ....core.vocabulary import pattern
from ...layout.outline import number_of
from ...normal import normalise
from .people_by_column import rebuild_by_column
from .people_by_row import rebuild_by_row
from .schedules import rebuild_schedule
from .scraps import Line, Rebuilt, loose_pattern, scraps_of, text_of

_LONGEST_LINE = 400
_LONGEST_SCRAP_WITH_COMMA = 20
_MOST_TABLES_OF_PEOPLE = 20
"""Each takes a search, and no draft has so many."""
_MOST_LINES = 3_000
_MOST_SCHEDULE_LINES = 200
_MOST_LINES_ABOVE_NAME = 14
_LONGEST_HEADING_SCRAP = 20
_OTHER_TABLE_MARK = re.compile(r"[|\t<#]")
_WIDE_GAP = re.compile(r"\S {2,}\S")


def _may_be_in_table(line: str) -> bool:
    """Whether a line is no sentence, no note and no part of a table of another kind."""
    if len(line) > _LONGEST_LINE or _OTHER_TABLE_MARK.search(line):
        return False
    text = normalise(line)
    if loose_pattern("ends_sentence").search(text) or pattern("outline", "note").match(text):
        return False
    return "，" not in text or len(text) <= _LONGEST_SCRAP_WITH_COMMA or bool(_WIDE_GAP.search(line))


def _stretches(lines: list[str]) -> Iterator[list[Line]]:
    numbered = [(number, line) for number, line in enumerate(lines, 1) if line.strip()]
    for in_table, group in groupby(numbered, lambda pair: _may_be_in_table(pair[1])):
        stretch = list(group)
        if in_table and 1 < len(stretch) <= _MOST_LINES:
            yield [scraps for number, line in stretch if (scraps := scraps_of(line, number))]


def _is_caption(line: Line) -> bool:
    text = text_of(line)
    return number_of(text) is not None or bool(pattern("outline", "opens_paragraph").match(text))


def _schedules(stretch: list[Line], path: str) -> Iterator[Rebuilt]:
    for is_caption, group in groupby(stretch, lambda line: _is_caption(line[:1])):
        lines = list(group)
        if not is_caption and len(lines) <= _MOST_SCHEDULE_LINES and (rebuilt := rebuild_schedule(lines, path)):
            yield rebuilt


def _may_be_heading(line: Line) -> bool:
    if _is_caption(line):
        return False
    return not any(len(scrap.text) > _LONGEST_HEADING_SCRAP or "，" in scrap.text for scrap in line)


def _people_heading_line(stretch: list[Line]) -> int | None:
    for index, line in enumerate(stretch):
        if any(scrap.is_a("people_heading") for scrap in line):
            return index
    return None


def _table_of_people(stretch: list[Line], name_line: int, path: str) -> Rebuilt | None:
    start = name_line
    while start > max(0, name_line - _MOST_LINES_ABOVE_NAME) and _may_be_heading(stretch[start - 1]):
        start -= 1
    return rebuild_by_row(stretch[start:], path) or rebuild_by_column(stretch[start:], path)


def loose_tables(lines: list[str], path: str) -> list[Rebuilt]:
    """The tables of people and of periods among the lines. Any other table stays as the lines that it left.

    >>> lines = ["安排如下：", "第一期  自12个月后至24个月止  60%", "第二期  自24个月后至36个月止  40%"]
    >>> [[row[-1].text for row in rebuilt.table.rows] for rebuilt in loose_tables(lines, "草案.txt")]
    [['60%', '40%']]
    """
    found = []
    attempts = 0
    for stretch in _stretches(lines):
        name_line = _people_heading_line(stretch)
        if name_line is not None and attempts < _MOST_TABLES_OF_PEOPLE:
            attempts += 1
            if people := _table_of_people(stretch, name_line, path):
                found.append(people)
                stretch = [line for line in stretch if line[0].line > people.last_line]
        found += _schedules(stretch, path)
    return found
