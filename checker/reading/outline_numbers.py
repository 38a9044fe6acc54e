"""A document's numbered paragraphs, gathered into the lists that they form.

    一、程序            one list holds 一、 and 二、
    （一）审议          another holds （一） and （二）, whose parent is 一、
    （二）公示
    二、调整

A wrong number still goes on the list of its style. Whether the numbers follow on is for the analysis to say.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..core import numerals
from ..core.fact import Place
from ..core.vocabulary import pattern
from ..formats.layout.outline import Number, is_title, number_of
from ..formats.model import Document, Passage, Table
from .sentence import Sentence

_DEEPEST_NESTING = 12


class ListItem(NamedTuple):
    """A paragraph that opens with an outline number."""

    passage: Passage
    number: Number
    start: int
    """Where the number begins. It is 0 unless the word that opens a note stands before it."""
    parent: "ListItem | None"

    @property
    def label(self) -> str:
        """The number with its brackets or its mark, such as （三）."""
        return Sentence.whole(self.passage).text[self.start : self.number.end]

    @property
    def place(self) -> Place:
        return self.passage.place(self.start, self.number.end)

    def label_for(self, value: int) -> str:
        """Another number in the same style.

        >>> ListItem(Passage("draft.md", "（三）公示"), number_of("（三）公示"), 0, None).label_for(12)
        '（十二）'
        """

        def respell(numeral: re.Match[str]) -> str:
            if self.number.style in ("circled", "letter"):
                return chr(ord(numeral[0]) + value - self.number.value)
            return in_script_of(numeral[0], value)

        return pattern("numbering", "label_numeral").sub(respell, self.label, count=1)


def in_script_of(model: str, value: int) -> str:
    """A number in digits or in Chinese numerals, whichever the model is in.

    >>> in_script_of("3", 12), in_script_of("三", 12)
    ('12', '十二')
    """
    if model.isdecimal():
        return str(value)
    return numerals.spelt(value)


def numbered_lists(document: Document) -> list[list[ListItem]]:
    """Every list outside the tables, in the order of their first items."""
    gatherer = _ListGatherer()
    for passage in document.paragraphs:
        gatherer.add(passage)
    return gatherer.lists


def numbered_rows(table: Table) -> list[list[ListItem]]:
    """The rows whose first cells are numbered 一、 二、 and so on, as lists. A new one begins at each 一、."""
    lists: list[list[ListItem]] = []
    for cell in dict.fromkeys(row[0] for row in table.rows if row):
        number = number_of(cell.text)
        if not number or not pattern("numbering", "row_number").match(cell.text):
            continue
        if not lists or number.value == 1:
            lists.append([])
        if all(item.passage.text != cell.text for item in lists[-1]):  # A merged cell may have been copied down.
            lists[-1].append(ListItem(cell, number, 0, None))
    return lists


class _ListGatherer:
    """Takes paragraphs in reading order, and puts each numbered one on its list."""

    def __init__(self) -> None:
        self.lists: list[list[ListItem]] = []
        self._open: list[list[ListItem]] = []
        """The lists that the next item could go on, outermost first."""
        self._latest_by_style: dict[str, list[ListItem]] = {}

    def add(self, passage: Passage) -> None:
        start = 0
        if note := pattern("outline", "note").match(passage.text):
            start = note.end()
        number = number_of(passage.text, start)
        if not number:
            if passage.level and is_title(passage.text):
                # A heading such as 特别提示 ends every list but those of parts, chapters and sections.
                self._open = [items for items in self._open if items[-1].number.divides]
            return
        if not number.value or number.style == "decimal":
            return
        if number.divides and not passage.level:
            return  # A sentence that begins by citing a chapter.

        opens_notes = note is not None and number.value == 1
        depth = self._depth_of_list_for(passage, number)
        if depth is None or opens_notes:
            self._open_list(passage, number, start)
            return
        items = self._open[depth]
        items.append(ListItem(passage, number, start, items[0].parent))
        del self._open[depth + 1 :]

    def _depth_of_list_for(self, passage: Passage, number: Number) -> int | None:
        """Which open list an item goes on: the one that it follows on from, or else the innermost of its style."""
        same_style = [depth for depth, items in enumerate(self._open) if items[-1].number.style == number.style]
        if not same_style:
            return None
        for depth in reversed(same_style):
            if self._open[depth][-1].number.value + 1 == number.value:
                return depth
        innermost = same_style[-1]
        if number.value != 1 or _repeats_first_item(self._open[innermost][-1], passage):
            return innermost
        return None

    def _open_list(self, passage: Passage, number: Number, start: int) -> None:
        if number.divides:
            self._open = [items for items in self._open if items[-1].number.rank < number.rank]
        del self._open[_DEEPEST_NESTING:]
        items = self._latest_by_style.get(number.style, [])
        if not _resumes(items, number):
            items = self._latest_by_style[number.style] = []
            self.lists.append(items)
        parent = None
        if self._open:
            parent = self._open[-1][-1]
        items.append(ListItem(passage, number, start, parent))
        self._open.append(items)


def _repeats_first_item(last: ListItem, passage: Passage) -> bool:
    """Whether a second number 1 belongs to the same list as the first, and does not open one of its own."""
    is_heading = passage.level > 0
    if last.number.value != 1 or last.start or is_heading != (last.passage.level > 0):
        return False
    side_by_side = last.passage.index + 1 == passage.index
    if is_heading:
        return not side_by_side  # Straight under a heading, a first item may be numbered like it.
    return side_by_side


def _resumes(earlier: list[ListItem], number: Number) -> bool:
    """Whether a closed list goes on under a new heading, as articles do from chapter to chapter."""
    if not earlier or number.value == 1:
        return False
    return number.style == "article" or earlier[-1].number.value + 1 == number.value


def follows_hidden_number(item: ListItem, earlier: ListItem | None, between: Sequence[Passage]) -> bool:
    """Whether the number before an item's own stands within a paragraph or a table.

    （三） follows on from the one paragraph （一）审议；（二）公示.
    """
    if item.number.value == 1:
        return False
    label = item.label_for(item.number.value - 1)
    wanted = r"(?<![\d.])" + re.escape(label.rstrip("、."))
    if label[-1] in "、.":
        wanted += r"(?:、|\.(?!\d))"  # Either mark will do, but a decimal point will not.
    texts = [Sentence.whole(passage).text for passage in between]
    if earlier:
        texts.append(Sentence.whole(earlier.passage).text[earlier.number.end :])
    return any(re.search(wanted, text) for text in texts)


def shows_lost_heading(passages: Sequence[Passage]) -> bool:
    """Whether an inner list starts afresh in these passages, or a line reads as a heading without its number."""
    numbers = []
    for passage in passages:
        if passage.in_table:
            continue
        if number := number_of(passage.text):
            numbers.append((number.style, number.value))
        elif pattern("numbering", "lost_heading").fullmatch(passage.text):
            return True
    return bool(numbers) and numbers.count(numbers[0]) > 1
