"""The outline of a draft, from the numbers that it prints: styles and heading marks are too often wrong."""

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ...core import numerals
from ...core.vocabulary import pattern
from ..model import Block, Passage, Table
from .grid import distinct

_LONGEST_HEADING = 50
_LONGEST_LABEL = 24
_DIVISIONS = ("part", "chapter", "section")


class Number(NamedTuple):
    """The outline number that opens a paragraph."""

    style: str
    """The name of its group in the vocabulary's `number`."""
    value: int
    end: int

    @property
    def rank(self) -> int:
        """Lower for a style that usually stands further out."""
        return pattern("outline", "number").groupindex.get(self.style, 0)

    @property
    def divides(self) -> bool:
        """Whether it opens a part, chapter or section, which nothing but a heading does."""
        return self.style in _DIVISIONS


def number_of(text: str, start: int = 0) -> Number | None:
    """The outline number that stands at `start`.

    >>> number_of("（十二）授予日"), number_of("第五章所述的情形")
    (Number(style='han_bracket', value=12, end=4), None)
    """
    match = pattern("outline", "number").match(text, start)
    if not match or not match.lastgroup:
        return None
    style, printed = match.lastgroup, match[match.lastgroup]
    if style == "circled":
        value = int(unicodedata.numeric(printed))
    elif style == "letter":
        value = ord(printed.lower()) - ord("a") + 1
    else:
        value = numerals.whole(printed) or 0
    return Number(style, value, match.end())


def is_only_number(text: str) -> bool:
    """Whether the text is an outline number with no words after it."""
    number = number_of(text)
    return number is not None and number.end == len(text)


def is_title(text: str) -> bool:
    """Whether this is one of the headings that stand without a number."""
    return bool(pattern("outline", "unnumbered_heading").fullmatch(text))


def _reads_as_heading(text: str, number: Number) -> bool:
    if number.divides:
        return len(text) <= 2 * _LONGEST_HEADING and "。" not in text[:-1]
    words = text[number.end :]
    if not words or len(words) > _LONGEST_HEADING or any(mark in words for mark in "。；;="):
        return False
    if any(mark in words[:-1] for mark in "：:") or words[-1] in "，,":
        return False
    if len(words) <= _LONGEST_LABEL:
        return True
    return words[-1] not in "：:" and "，" not in words  # Longer words with these marks are a sentence.


def _number_after_note(text: str) -> Number | None:
    """The 1 of 注：1、, which opens a list whose later items have no label."""
    if note := pattern("outline", "note").match(text):
        return number_of(text, note.end())
    return None


class _OpenItem(NamedTuple):
    """A numbered paragraph that later ones may stand under."""

    number: Number
    heading: Passage | None
    """The paragraph itself, if it is a heading."""


_TITLE = Number("title", 0, 0)
"""Stands for the number of a heading that has none, such as 释义."""
_MARKED = "marked"
"""The style of a heading that only the source's own mark shows. Its value is the level marked."""


class _Outline:
    """The items that are open as a draft is read, outermost first."""

    def __init__(self, paragraphs: list[Passage]) -> None:
        self._numbers = {paragraph: number_of(paragraph.text) for paragraph in paragraphs}
        self._numbered_headings = {
            paragraph: number
            for paragraph, number in self._numbers.items()
            if number and _reads_as_heading(paragraph.text, number)
        }
        self._has_chapters = any(number.divides for number in self._numbered_headings.values())
        self._items: list[_OpenItem] = []
        self._headings: tuple[Passage, ...] = ()
        self._previous: Block | None = None

    def add_table(self, table: Table) -> None:
        table.headings = self._headings
        for cell in distinct(table.rows):
            cell.headings = self._headings
            cell.level = 0
        self._previous = table

    def add_paragraph(self, paragraph: Passage) -> None:
        item = self._close_items_before(paragraph)
        if item:
            self._headings = tuple(outer.heading for outer in self._items if outer.heading)
            self._items.append(item)
        paragraph.headings = self._headings
        paragraph.level = 0
        if item and item.heading:
            self._headings += (paragraph,)
            paragraph.level = len(self._headings)
        self._previous = paragraph

    def _close_items_before(self, paragraph: Passage) -> _OpenItem | None:
        """Close the items that a paragraph ends, and give the one that it opens, if any."""
        if is_title(paragraph.text):
            self._items = []
            return _OpenItem(_TITLE, paragraph)
        # The source's marks are trusted only in a document that numbers no heading.
        if not self._numbered_headings and paragraph.level and len(paragraph.text) <= _LONGEST_HEADING:
            marked = [item for item in self._items if item.number.style == _MARKED]
            self._items = [item for item in marked if item.number.value < paragraph.level]
            return _OpenItem(Number(_MARKED, paragraph.level, 0), paragraph)
        number = self._numbers[paragraph] or _number_after_note(paragraph.text)
        if number is None:
            return None
        if paragraph not in self._numbered_headings:
            del self._items[self._depth(number, may_restart=False) :]
            return _OpenItem(number, None)
        is_outermost = number.divides or (number.style == "han" and not self._has_chapters)
        if is_outermost and self._items and self._items[0].number is _TITLE:
            self._items = []
        follows_heading = bool(self._items) and self._items[-1].heading is self._previous
        del self._items[self._depth(number, may_restart=not follows_heading) :]
        return _OpenItem(number, paragraph)

    def _depth(self, number: Number, may_restart: bool) -> int:
        """How many of the open items a newly numbered paragraph stands under."""
        same_style = [depth for depth, item in enumerate(self._items) if item.number.style == number.style]
        for depth in reversed(same_style):
            if self._items[depth].number.value + 1 == number.value:
                return depth  # It is the next of that list.
        # A second number 1 in one style opens an inner list, but only once, and not if it may restart the outer one.
        restarts = bool(same_style) and (may_restart or len(same_style) > 1)
        if number.value == 1 and not number.divides and not restarts:
            return len(self._items)
        if same_style:
            return same_style[-1]
        for depth, item in enumerate(self._items):
            if item.number.rank > number.rank:
                return depth
        return len(self._items)


def set_outline(blocks: Sequence[Block]) -> None:
    """Give each block its `level` and `headings`. On entry, `level` is only what the source marked.

    >>> lines = [Passage("草案.md", text) for text in ("第一章总则", "一、目的", "为完善激励机制。", "第二章对象")]
    >>> set_outline(lines)
    >>> [line.level for line in lines], [heading.text for heading in lines[2].headings]
    ([1, 2, 0, 1], ['第一章总则', '一、目的'])
    """
    outline = _Outline([block for block in blocks if isinstance(block, Passage) and not block.contents])
    for block in blocks:
        if isinstance(block, Table):
            outline.add_table(block)
        elif block.contents:
            block.level = 0
        else:
            outline.add_paragraph(block)
