"""A document's chapters, and its references to them.

按本计划第九章“激励计划的调整”处理  ->  a reference to chapter 9, followed by the words 激励计划的调整”处理
"""

from collections.abc import Iterator
from typing import NamedTuple

from ..core import numerals
from ..core.fact import Place
from ..core.vocabulary import pattern
from ..formats.layout.outline import number_of
from ..formats.model import Document, Passage
from .prose import Prose

_LEAD_IN = 12
"""How many characters before a reference say whose chapter it is."""
_LONGEST_TITLE = 60


class Chapter(NamedTuple):
    label: str
    """Such as 第九章."""
    title: str
    heading: Passage


class ChapterReference(NamedTuple):
    label: str
    number: int
    following: str
    """The words after it, less any opening quotation mark. They may begin with the chapter's title."""
    place: Place
    clause: str
    """The words around it, as far as a comma."""


def chapters_of(prose: Prose) -> dict[int, Chapter]:
    """The outermost headings, by their numbers."""
    chapters = {}
    for passage in prose.passages:
        if passage.level == 1 and (number := number_of(passage.text)):
            title = passage.text[number.end :].lstrip("、 ")
            chapters[number.value] = Chapter(passage.text.removesuffix(title), title, passage)
    return chapters


def contents_of(document: Document) -> dict[int, Chapter]:
    """The chapters that the table of contents lists, by their numbers.

    第二章 释义……5  ->  chapter 2, with the title 释义
    """
    chapters: dict[int, Chapter] = {}
    for passage in document.passages:
        if passage.contents and (line := pattern("references", "contents_line").match(passage.text)):
            label, numeral, title = line.groups()
            if number := numerals.whole(numeral):
                chapters.setdefault(number, Chapter(label, title, passage))
    return chapters


def chapter_references(prose: Prose) -> Iterator[ChapterReference]:
    """The references to the document's own chapters. One to a chapter of a law is left out."""
    for match in pattern("numbering", "chapter_reference").finditer(prose.text):
        start, end = match.span()
        number = numerals.whole(match[1])
        is_own = pattern("numbering", "before_own_reference").search(prose.text, max(0, start - _LEAD_IN), start)
        if is_own and number is not None:
            following = prose.text[end : end + _LONGEST_TITLE].lstrip("“《、 ")
            clause = prose.around(start, end, "，；。\n")
            yield ChapterReference(match[0], number, following, prose.place(start, end), clause)
