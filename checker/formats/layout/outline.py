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
        return pattern("outline", "number").groupindex.get(self.style, 0)

    @property
    def divides(self) -> bool:
        """Whether it opens a part, chapter or section, which nothing but a heading does."""
        return self.style in _DIVISIONS


def number_of(text: str, start: int = 0) -> Number | None:
    match = pattern("outline", "number").match(text, start)
    if not match or not match.lastgroup:
        return None
    style, printed = match.lastgroup, match[match.lastgroup]
    if style == "circled":
        return Number(style, int(unicodedata.numeric(printed)), match.end())
    value = ord(printed.lower()) - ord("a") + 1 if style == "letter" else numerals.whole(printed)
    return Number(style, value or 0, match.end())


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
    return len(words) <= _LONGEST_LABEL or not (words[-1] in "：:" or "，" in words)


class _Item(NamedTuple):
    number: Number
    heading: Passage | None


def _depth(items: list[_Item], number: Number, restarts: bool) -> int:
    """How many of the open items a newly numbered paragraph stands under.

    A second number 1 in one style opens an inner list, unless it `restarts` the outer one.
    """
    alike = [depth for depth, item in enumerate(items) if item.number.style == number.style]
    for depth in reversed(alike):
        if items[depth].number.value + 1 == number.value:
            return depth
    if number.value == 1 and not number.divides and not (alike and (restarts or len(alike) > 1)):
        return len(items)
    if alike:
        return alike[-1]
    return next((depth for depth, item in enumerate(items) if item.number.rank > number.rank), len(items))


_TITLE = Number("title", 0, 0)


def set_outline(blocks: Sequence[Block]) -> None:
    """Give each block its `level` and `headings`. On entry, `level` is only what the source marked."""
    paragraphs = [block for block in blocks if isinstance(block, Passage) and not block.contents]
    numbers = {paragraph: number_of(paragraph.text) for paragraph in paragraphs}
    headed = {p: number for p, number in numbers.items() if number and _reads_as_heading(p.text, number)}
    divided = any(number.divides for number in headed.values())
    items: list[_Item] = []
    headings: tuple[Passage, ...] = ()
    previous: Block | None = None
    for block in blocks:
        if isinstance(block, Table):
            block.headings, previous = headings, block
            for cell in distinct(block.rows):
                cell.headings, cell.level = headings, 0
            continue
        if block.contents:
            block.level = 0
            continue
        number, heading = numbers[block], block in headed
        if is_title(block.text):
            number, heading, items = _TITLE, True, []
        elif not headed and block.level and len(block.text) <= _LONGEST_HEADING:
            items = [item for item in items if item.number.style == "marked" and item.number.value < block.level]
            number, heading = Number("marked", block.level, 0), True
        elif number or (
            (note := pattern("outline", "note").match(block.text)) and (number := number_of(block.text, note.end()))
        ):
            outermost = heading and (number.divides or (not divided and number.style == "han"))
            if outermost and items and items[0].number is _TITLE:
                items = []
            follows_heading = bool(items) and items[-1].heading is previous
            del items[_depth(items, number, heading and not follows_heading) :]
        if number:
            headings = tuple(item.heading for item in items if item.heading)
            items.append(_Item(number, block if heading else None))
        block.headings, block.level = headings, len(headings) + 1 if heading else 0
        if heading:
            headings += (block,)
        previous = block
