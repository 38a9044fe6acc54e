"""The scraps of text that a table leaves when it loses its borders: whole cells, or single lines of them."""

import re
from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from ....core.vocabulary import pattern
from ...model import Passage, Table
from ...normal import joined, normalise, passage, respell

MOST_CELL_LINES = 8
_WORD = re.compile(r"\S+")
_BRACKETS = ("（(", "）)")

loose_pattern = partial(pattern, "loose-tables")


class Scrap(NamedTuple):
    text: str
    line: int
    """The number of its line, from 1."""
    column: int
    """How many characters stand before it on its line."""

    def is_a(self, entry: str) -> bool:
        """Whether the whole scrap is what a vocabulary entry describes."""
        return bool(loose_pattern(entry).fullmatch(self.text))

    def has(self, entry: str) -> bool:
        return bool(loose_pattern(entry).search(self.text))


Line = list[Scrap]
LooseCell = list[Scrap]


class Rebuilt(NamedTuple):
    """A table, and the first and last of the lines that it replaces."""

    table: Table
    first_line: int
    last_line: int


def text_of(scraps: Iterable[Scrap]) -> str:
    return "".join(scrap.text for scrap in scraps)


def has_open_bracket(text: str) -> bool:
    opening, closing = (sum(map(text.count, marks)) for marks in _BRACKETS)
    return opening > closing


def _is_one_phrase(before: str, gap: int, word: str, following: str) -> bool:
    """Whether the space before a word only sets off a number or a Latin word, or spreads characters out."""
    if loose_pattern("spread_out").fullmatch(f"{before.split()[-1]} {word}") and (gap == 1 or " " not in before):
        return True
    if before[-1].isascii() and before[-1].isalpha() and word[0].isascii() and word[0].isalpha():
        return True
    if gap > 1:
        return False
    if word[0] in "%）)" or loose_pattern("spread_out").fullmatch(f"{word} {following}"):
        return True
    if word[0].isdigit():
        return bool(loose_pattern("counted_thing").match(following) or loose_pattern("counted_in_word").match(word))
    return before[-1].isdigit() and bool(loose_pattern("counted_thing").match(word))


def scraps_of(line: str, line_number: int) -> Line:
    """The scraps of one line.

    >>> [scrap.text for scrap in scraps_of(" 3   核心员工（共 29 人）   93.2 72.98%", 1)]
    ['3', '核心员工（共29人）', '93.2', '72.98%']
    """
    line = respell(line)
    words = list(_WORD.finditer(line))
    spans: list[tuple[int, int]] = []
    for index, word in enumerate(words):
        following = "".join(after[0] for after in words[index + 1 : index + 2])
        if spans and _is_one_phrase(line[slice(*spans[-1])], word.start() - spans[-1][1], word[0], following):
            spans[-1] = spans[-1][0], word.end()
        else:
            spans.append(word.span())
    return [Scrap(normalise(line[start:end]), line_number, start) for start, end in spans]


def cell_of(path: str, scraps: LooseCell, line_number: int) -> Passage:
    """The scraps as one cell. An empty one stands on the given line."""
    return joined([passage(path, "", line_number), *(passage(path, scrap.text, scrap.line) for scrap in scraps)])
