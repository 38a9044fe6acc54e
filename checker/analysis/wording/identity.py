"""The company's code and names, and the plan's year, version and date, wherever a document repeats them.

The cover is taken as the statement with which the running header, the definitions and the signature must agree.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...core import numerals
from ...core.calendar import MONTHS_IN_YEAR
from ...core.fact import Place
from ...core.vocabulary import pattern, words
from ...reading.prose import Prose
from ...reading.search import hits
from ...reading.sentence import Sentence
from .faults import WordingFault

_CLOSING_PASSAGES = 4
_DEFINITION_LENGTH = 80
_MONTHS_AHEAD = 3
"""A plan of the last quarter is often named for the year that is about to begin."""
_MONTHS_ADRIFT = 1
"""A cover may be dated in the month before or after the signature, since the two are often a few days apart."""


class _Statement(NamedTuple):
    words: str
    place: Place


def identity_conflicts(prose: Prose) -> Iterator[WordingFault]:
    margins = [Sentence.whole(passage) for passage in prose.document.margins]
    yield from _label_conflicts([*prose.opening, *margins])
    for kind in ("code", "short-name", "name", "year", "version"):
        name = kind.replace("-", "_")
        on_cover = _statements(prose.opening, name)
        for stated in _statements(margins, name):
            if on_cover and all(stated.words != one.words for one in on_cover):
                yield _conflict(kind, stated, on_cover[0])
    yield from _year_conflicts(prose)
    yield from _version_conflicts(prose)
    yield from _short_name_conflicts(prose, [*prose.opening, *margins])
    yield from _date_conflicts(prose)


def _statements(lines: list[Sentence], name: str) -> list[_Statement]:
    """The first group of each match of a pattern."""
    return [
        _Statement(match[1], line.place(match.span(1)))
        for line in lines
        for match in pattern("restatements", name).finditer(line.text)
    ]


def _conflict(kind: str, stated: _Statement, right: _Statement) -> WordingFault:
    return WordingFault(kind, stated.words, right.words, stated.place, right.place)


def _label_conflicts(lines: list[Sentence]) -> Iterator[WordingFault]:
    """证券简称：002999, and 证券代码：甲科技."""
    for wrong, right in words("restatements", "wrong_labels").items():
        for line in lines:
            if match := re.search(wrong, line.text):
                yield WordingFault("label", match[0], match.expand(right), line.place(match.span()))


def _year_conflicts(prose: Prose) -> Iterator[WordingFault]:
    """The plan under another year's name, where no other plan can be meant."""
    on_cover = _statements(prose.opening, "year")
    if not on_cover:
        return
    others = [hit for hit in hits(prose, words("restatements", "plan_by_year")) if hit.groups[0] != on_cover[0].words]
    for hit in others:
        is_defined_so = pattern("restatements", "defines_this_plan").search(_lead_in(prose, hit.start))
        if is_defined_so or _is_on_this_plan(hit.paragraph, hit.section):
            yield _conflict("year", _Statement(hit.groups[0], hit.place), on_cover[0])


def _lead_in(prose: Prose, offset: int) -> str:
    return prose.text[max(0, offset - _DEFINITION_LENGTH) : offset]


def _is_on_this_plan(paragraph: str, headings: str) -> bool:
    if pattern("restatements", "tells_of_another_plan").search(paragraph + headings):
        return False
    return bool(pattern("restatements", "only_on_this_plan").search(headings))


def _version_conflicts(prose: Prose) -> Iterator[WordingFault]:
    """The definitions call the plan 草案修订稿, and the cover 草案. A revision may rightly name the first draft."""
    on_cover = _statements(prose.opening, "version")
    if not on_cover or pattern("restatements", "revised").search(prose.title):
        return
    for hit in hits(prose, words("restatements", "version")):
        is_revised = pattern("restatements", "revised").search(hit.groups[0])
        if is_revised and pattern("restatements", "defines_this_plan").search(_lead_in(prose, hit.start)):
            yield _conflict("version", _Statement(hit.groups[0], hit.place), on_cover[0])


def _short_name_conflicts(prose: Prose, lines: list[Sentence]) -> Iterator[WordingFault]:
    """A name that is used once, for the issuer of the shares, and that is not the company's."""
    short_names = _statements(lines, "short_name") or _statements(prose.opening, "name")
    if not short_names:
        return
    for hit in hits(prose, words("restatements", "issuer_of_shares")):
        (name,) = hit.groups
        if prose.text.count(name) == 1 and name != short_names[0].words:
            yield _conflict("short-name", _Statement(name, hit.place), short_names[0])


def _date_conflicts(prose: Prose) -> Iterator[WordingFault]:
    """A signature that is not of the cover's month or, where the cover has no date, is long before the plan's year."""
    closing = [Sentence.whole(passage) for passage in prose.passages[-_CLOSING_PASSAGES:] if not passage.in_table]
    signed = _statements([line for line in closing if line not in prose.opening], "date")
    if not signed or (signed_month := _month_of(signed[-1].words)) is None:
        return
    for on_cover in _statements(prose.opening, "date")[:1]:
        cover_month = _month_of(on_cover.words)
        if cover_month is not None:
            if abs(signed_month - cover_month) > _MONTHS_ADRIFT:
                yield _conflict("date", signed[-1], on_cover)
            return
    for year in _statements(prose.opening, "year")[:1]:
        if signed_month <= int(year.words) * MONTHS_IN_YEAR - _MONTHS_AHEAD:
            yield _conflict("date", signed[-1], year)


def _month_of(date: str) -> int | None:
    """A count of months, so that two dates can be subtracted.

    >>> _month_of("二〇二六年一月") - _month_of("2025年12月30日")
    1
    """
    parts = pattern("restatements", "year_and_month").match(date)
    if not parts:
        return None
    digits = [numerals.whole(digit) or 0 for digit in parts[1]]
    month = numerals.whole(parts[2])
    if month is None:
        return None
    return int("".join(map(str, digits))) * MONTHS_IN_YEAR + month
