"""What a paper's cover and signature say of it: its date, its stage, and the company and plan that it is about."""

import re
from collections.abc import Iterator
from datetime import date
from functools import partial
from typing import Literal

from ...core.fact import Fact
from ...core.vocabulary import pattern
from ...formats.model import Document, once_per_document
from ..facts.draft_date import read_date
from ..prose import Prose, prose_of
from ..sentence import Sentence

_CLOSING_PASSAGES = 8
_PIECES_OF_A_DATE = 4
_pattern = partial(pattern, "papers")


def read_paper_date(document: Document) -> Fact[date] | None:
    """The date after the signature, or else the cover's.

    甲股份有限公司薪酬与考核委员会2026年3月2日  ->  2026-03-02
    """
    prose = prose_of(document)
    closing = [Sentence.whole(passage) for passage in prose.passages[-_CLOSING_PASSAGES:]]
    for line in [*reversed(closing), *_run_together(closing[-_PIECES_OF_A_DATE:])]:
        match = _pattern("closing_date").match(line.text)
        if match and (signed := line.read("date", match.span(1))):
            return signed
    return read_date(prose)


def _run_together(lines: list[Sentence]) -> Iterator[Sentence]:
    """A date that was filled in by hand comes out of a PDF in pieces: 2026 / 年3月 / 2日. Its place is the first."""
    for start, first in enumerate(lines[:-1]):
        text = "".join(line.text for line in lines[start:])
        rest = [first.offsets[-1]] * (len(text) - len(first.text))
        yield Sentence(first.passage, text, [*first.offsets, *rest])


def read_stage(document: Document, kind: str) -> Literal["draft", "grant", "later"]:
    """By its kind or its title. A resolution has neither to go by, and is of the grant if it fixes a grant day.

    关于2026年股票期权激励计划首次授予相关事项的法律意见书  ->  grant
    """
    if kind in ("grant-notice", "adjustment-notice"):
        return "grant"
    prose = prose_of(document)
    title = _pattern("after_title").sub("", prose.title)
    if _pattern("title_of_grant_stage").search(title):
        return "grant"
    if _pattern("title_of_later_stage").search(title):
        return "later"
    if not _pattern("title_of_draft_stage").search(title) and _pattern("fixes_grant_day").search(prose.text):
        return "grant"
    return "draft"


def in_title(document: Document, wanted: re.Pattern[str], group: int = 0) -> Fact[str] | None:
    """The first match in the title, whose lines may break anywhere. Its place is in the line where it begins."""
    lines = prose_of(document).opening
    match = wanted.search("".join(line.text for line in lines))
    if not match:
        return None
    start, end = match.span()
    for line in lines:
        if start < len(line.text):
            return Fact(match[group] or "", line.place((start, end)), match[0])
        start, end = start - len(line.text), end - len(line.text)
    return None


def plan_names(prose: Prose) -> Iterator[tuple[Sentence, re.Match[str]]]:
    """Each mention of a plan by its year or its number."""
    for sentence in prose.sentences:
        for match in pattern("draft", "plan_name").finditer(sentence.text):
            yield sentence, match


@once_per_document
def company_names(document: Document) -> list[Fact[str]]:
    """Each place that names the company whose plan it is, the title first.

    >>> from jililint.formats.read import read_document
    >>> title = "# 乙律师事务所关于甲科技股份有限公司2026年股票期权激励计划的法律意见书"
    >>> [name.value for name in company_names(read_document(title.encode(), "opinion.md"))]
    ['甲科技股份有限公司']
    """
    prose = prose_of(document)
    names = []
    for match in _pattern("owner_of_plan").finditer(prose.text):
        name = _pattern("before_company_name").sub("", match[1])
        names.append(Fact(name, prose.place(match.end(1) - len(name), match.end(1)), name))
    return names
