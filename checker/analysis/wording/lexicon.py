"""The field's terms and ordinary words, and how well a stretch of Chinese can be cut into them."""

import re
from functools import cache
from itertools import product
from typing import NamedTuple

from ...core.vocabulary import words

CLAUSE = re.compile(r"[\u4e00-\u9fff]+")
_CONTEXT = 5
"""How many characters on each side of a slip are looked at."""
_LONGEST = 10
_SURROUNDINGS = 20
_STOCK_PERCENT = 30


class Miss(NamedTuple):
    """A span of text, and the words that should stand there."""

    start: int
    end: int
    right: str


def _shared(one: str, other: str) -> int:
    at, most = 0, min(len(one), len(other))
    while at < most and one[at] == other[at]:
        at += 1
    return at


def difference(one: str, other: str) -> tuple[int, str, str]:
    """Where two strings part, and what each has before they meet again."""
    start = _shared(one, other)
    end = _shared(one[start:][::-1], other[start:][::-1])
    return start, one[start : len(one) - end], other[start : len(other) - end]


def _listed(topic: str, name: str) -> list[str]:
    entries: list[str] = words(topic, name).split()
    return entries


class Lexicon:
    """Its methods take Chinese clauses with a space between them."""

    def __init__(self) -> None:
        self.names = frozenset(_listed("lexicon", "names"))
        self.fixed = self.names.union(_listed("lexicon", "fixed"))
        self.long = self.fixed.union(_listed("lexicon", "phrases"))
        self.short = frozenset(_listed("lexicon", "short"))
        self.terms = self.long | self.short
        self.good = self.terms.union(*_listed("lexicon-words", "singles"), _listed("lexicon-words", "words"))
        self.particles = frozenset(words("lexicon-words", "particles"))
        self.never_doubled = frozenset(words("lexicon-words", "never_doubled"))
        self.variants = [frozenset(group) for group in _listed("lexicon-words", "variants")]
        self._counters = frozenset(words("lexicon-words", "counters"))
        self._before_counter = frozenset(" " + words("lexicon-words", "before_counter"))
        self._sounds = {ord(member): group[0] for group in _listed("lexicon-words", "sounds") for member in group}
        self._lengths: dict[str, set[int]] = {}
        for entry in self.good:
            self._lengths.setdefault(entry[0], set()).add(len(entry))

    def sound(self, text: str) -> str:
        """The text with one character for all that sound alike."""
        return text.translate(self._sounds)

    def strays(self, text: str) -> int:
        """The fewest characters that are left over when the text is cut into known words."""
        size = len(text)
        fewest = [0] * (size + 1)
        for at in reversed(range(size)):
            character = text[at]
            counts = character in self._counters and (not at or text[at - 1] in self._before_counter)
            best = fewest[at + 1] + (character != " " and not counts)
            for length in self._lengths.get(character, ()):
                if at + length <= size and fewest[at + length] < best and text[at : at + length] in self.good:
                    best = fewest[at + length]
            fewest[at] = best
        return fewest[0]

    def gain(self, text: str, miss: Miss) -> int:
        """How many fewer characters are left over once the miss is mended."""
        before, after = _around(text, miss)
        return self.strays(before + text[miss.start : miss.end] + after) - self.strays(before + miss.right + after)

    def isolated(self, text: str, miss: Miss) -> bool:
        """Whether the mended words have known neighbours. An unknown one may belong with the miss."""
        before, after = _around(text, miss)
        reaches = product(range(1, _CONTEXT + 1), repeat=2)
        return any(not self.strays(before[-left:] + miss.right + after[:right]) for left, right in reaches)

    def in_term(self, text: str, miss: Miss) -> bool:
        """Whether the mended words are part of a term."""
        before, after = _around(text, miss)
        reaches = product(range(len(before) + 1), range(len(after) + 1))
        return any(before[left:] + miss.right + after[:right] in self.terms for left, right in reaches)

    def in_stock_wording(self, text: str, miss: Miss) -> bool:
        """Whether terms make up much of the line around a miss. A company's own prose has few, and many unknown words.

        This one takes the text as it is printed.
        """
        before = text[max(0, miss.start - _SURROUNDINGS) : miss.start].rpartition("\n")[2]
        after = text[miss.end : miss.end + _SURROUNDINGS].partition("\n")[0]
        mended = before + miss.right + after
        in_terms = {
            place
            for at, character in enumerate(mended)
            for length in self._lengths.get(character, ())
            if at + length <= len(mended) and mended[at : at + length] in self.terms
            for place in range(at, at + length)
        }.difference(range(len(before), len(before) + len(miss.right)))
        return 100 * len(in_terms) >= _STOCK_PERCENT * max(1, sum(map(len, CLAUSE.findall(before + after))))

    def spanned(self, text: str, start: int, end: int) -> bool:
        """Whether some known word or term takes in all of this span."""
        return any(
            at + length >= end and text[at : at + length] in self.good
            for at in range(max(0, start - _LONGEST), start + 1)
            for length in self._lengths.get(text[at], ())
        )


def _around(text: str, miss: Miss) -> tuple[str, str]:
    return text[max(0, miss.start - _CONTEXT) : miss.start], text[miss.end : miss.end + _CONTEXT]


@cache
def lexicon() -> Lexicon:
    return Lexicon()
