"""The field's terms and ordinary words, and how well a stretch of Chinese can be cut into them.

A slip usually leaves a character that belongs to no word: 深圳证券交所 is cut into 深圳, 证券, 所 and a stray 交.
"""

import re
from functools import cache
from itertools import product

from ...core.vocabulary import words
from .edits import Correction

CLAUSE = re.compile(r"[\u4e00-\u9fff]+")
"""A run of Chinese characters. No term crosses a punctuation mark, a digit or a letter."""
_NEIGHBOURHOOD = 5
"""How many characters on each side of a slip are cut into words."""
_LONGEST_COVER = 10
"""How far before a span a word that covers it may begin."""
_STOCK_REACH = 20
_STOCK_PERCENT = 30
"""Wording is stock when terms make up this much of the `_STOCK_REACH` characters on each side."""


def has_traditional_characters(text: str) -> bool:
    """Whether some Chinese character is outside the common simplified set, so that the word lists can't judge it.

    >>> has_traditional_characters("激勵对象"), has_traditional_characters("激历对象——")
    (True, False)
    """
    try:
        "".join(CLAUSE.findall(text)).encode("gb2312")
    except UnicodeEncodeError:
        return True
    return False


def _listed(topic: str, name: str) -> list[str]:
    entries: list[str] = words(topic, name).split()
    return entries


class Lexicon:
    """The lists in lexicon.yaml and lexicon-words.yaml. A `text` here is Chinese clauses with a space between them."""

    def __init__(self) -> None:
        self.names = frozenset(_listed("lexicon", "names"))
        self.fixed_terms = self.names.union(_listed("lexicon", "fixed"))
        self.long_terms = self.fixed_terms.union(_listed("lexicon", "phrases"))
        self.short_terms = frozenset(_listed("lexicon", "short"))
        self.terms = self.long_terms | self.short_terms
        single_characters = "".join(_listed("lexicon-words", "singles"))
        self.words = self.terms.union(single_characters, _listed("lexicon-words", "words"))
        """All that is good Chinese, the terms included."""
        self.particles = frozenset(words("lexicon-words", "particles"))
        self.never_doubled = frozenset(words("lexicon-words", "never_doubled"))
        self.variants = [frozenset(group) for group in _listed("lexicon-words", "variants")]
        self._counters = frozenset(words("lexicon-words", "counters"))
        self._before_counter = frozenset(" " + words("lexicon-words", "before_counter"))
        self._sounds = {ord(member): group[0] for group in _listed("lexicon-words", "sounds") for member in group}
        self._lengths_by_initial: dict[str, set[int]] = {}
        for word in self.words:
            self._lengths_by_initial.setdefault(word[0], set()).add(len(word))

    def sound(self, text: str) -> str:
        """The text with one character for all that sound alike.

        >>> lexicon().sound("进入") == lexicon().sound("禁入")
        True
        """
        return text.translate(self._sounds)

    def count_strays(self, text: str) -> int:
        """The fewest characters that are left over when the text is cut into known words.

        >>> lexicon().count_strays("深圳证券交易所"), lexicon().count_strays("深圳证券交所")
        (0, 1)
        """
        fewest_from = [0] * (len(text) + 1)
        for start in reversed(range(len(text))):
            fewest = fewest_from[start + 1]
            if not self._needs_no_word(text, start):
                fewest += 1
            for end in self._word_ends(text, start):
                fewest = min(fewest, fewest_from[end])
            fewest_from[start] = fewest
        return fewest_from[0]

    def _needs_no_word(self, text: str, position: int) -> bool:
        """Whether a character is the space between clauses, or a counting word in its place, as in 三期."""
        if text[position] in self._counters:
            return position == 0 or text[position - 1] in self._before_counter
        return text[position] == " "

    def _word_ends(self, text: str, start: int) -> list[int]:
        """Where each known word that begins at `start` ends."""
        return [
            start + length
            for length in self._lengths_by_initial.get(text[start], ())
            if start + length <= len(text) and text[start : start + length] in self.words
        ]

    def strays_removed(self, text: str, correction: Correction) -> int:
        """How many fewer characters are left over once the correction is made."""
        before, after = _neighbours(text, correction)
        printed = text[correction.start : correction.end]
        return self.count_strays(before + printed + after) - self.count_strays(before + correction.right + after)

    def has_known_neighbours(self, text: str, correction: Correction) -> bool:
        """Whether the corrected words stand between known ones. An unknown one may belong with the printed words."""
        before, after = _neighbours(text, correction)
        reaches = product(range(1, _NEIGHBOURHOOD + 1), repeat=2)
        return any(self.count_strays(before[-left:] + correction.right + after[:right]) == 0 for left, right in reaches)

    def completes_term(self, text: str, correction: Correction) -> bool:
        """Whether the corrected words are part of a term."""
        before, after = _neighbours(text, correction)
        reaches = product(range(len(before) + 1), range(len(after) + 1))
        return any(before[left:] + correction.right + after[:right] in self.terms for left, right in reaches)

    def is_within_word(self, text: str, start: int, end: int) -> bool:
        """Whether some known word or term takes in all of this span."""
        starts = range(max(0, start - _LONGEST_COVER), start + 1)
        return any(word_end >= end for word_start in starts for word_end in self._word_ends(text, word_start))

    def is_in_stock_wording(self, printed_text: str, correction: Correction) -> bool:
        """Whether terms make up much of the line around a slip. A company's own prose has few, and many unknown words.

        Unlike the other methods, this takes the text with its punctuation.
        """
        before = printed_text[max(0, correction.start - _STOCK_REACH) : correction.start].rpartition("\n")[2]
        after = printed_text[correction.end : correction.end + _STOCK_REACH].partition("\n")[0]
        corrected = before + correction.right + after
        in_terms: set[int] = set()
        for start in range(len(corrected)):
            for end in self._word_ends(corrected, start):
                if corrected[start:end] in self.terms:
                    in_terms.update(range(start, end))
        in_terms -= set(range(len(before), len(before) + len(correction.right)))  # The term can't speak for itself.
        characters = sum(len(clause) for clause in CLAUSE.findall(before + after))
        return 100 * len(in_terms) >= _STOCK_PERCENT * max(1, characters)


def _neighbours(text: str, correction: Correction) -> tuple[str, str]:
    start, end, _ = correction
    return text[max(0, start - _NEIGHBOURHOOD) : start], text[end : end + _NEIGHBOURHOOD]


@cache
def lexicon() -> Lexicon:
    return Lexicon()
