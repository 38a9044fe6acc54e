"""Finds, quickly, the stretches of a text that are one edit away from a long term, or that sound like one.

Comparing every term at every position would take seconds. But two strings that are one edit apart are equal once
one or both lose a character, and so are their heads (their first four characters). So the terms are indexed by
their heads less any one character, and only the places where the text has such a key are compared.
"""

from collections.abc import Container, Iterable, Iterator
from functools import cache
from itertools import compress, count
from operator import add
from typing import NamedTuple

from .edits import Correction
from .lexicon import lexicon

_HEAD = 4
WORD_LENGTH = 2
"""The length of most Chinese words."""


class _TermIndex(NamedTuple):
    by_shortened_head: dict[str, list[str]]
    by_stretch: dict[str, list[str]]
    """Every four characters in a row of any term, with the longer terms that have them at or next to their start."""
    by_sound_of_head: dict[str, list[str]]


def one_edit_from_terms(text: str) -> Iterator[Correction]:
    """Each stretch that has a character changed, dropped or added, or two swapped. In a name it may be a whole word.

    >>> Correction(2, 6, "激励对象") in one_edit_from_terms(" 向激励象对授予 ")
    True
    """
    for start, term in set(_likely_starts(text)):
        edit_sizes = [1]
        if term in lexicon().names:
            edit_sizes.append(WORD_LENGTH)
        for length in _lengths_one_edit_away(text, start, term, edit_sizes):
            yield Correction(start, start + length, term)


def sounding_like_terms(text: str, sounds: str) -> Iterator[Correction]:
    """Each stretch that sounds like a long term but is written otherwise. `sounds` is the sound of the whole text."""
    by_sound = _term_index().by_sound_of_head
    pairs = _pairs(sounds)
    for start in _positions(map(add, pairs, pairs[2:]), by_sound):
        for term in by_sound[sounds[start : start + _HEAD]]:
            if not text.startswith(term, start) and sounds.startswith(lexicon().sound(term), start):
                yield Correction(start, start + len(term), term)


@cache
def _term_index() -> _TermIndex:
    index = _TermIndex({}, {}, {})
    for term in lexicon().long_terms:
        head = term[:_HEAD]
        index.by_sound_of_head.setdefault(lexicon().sound(head), []).append(term)
        for key in _shortened(head):
            index.by_shortened_head.setdefault(key, []).append(term)
        for offset in range(len(term) - _HEAD + 1):
            longer_terms = index.by_stretch.setdefault(term[offset : offset + _HEAD], [])
            if offset <= 1 and len(term) > _HEAD:
                longer_terms.append(term)
    return index


def _shortened(head: str) -> tuple[str, ...]:
    """A head less each of its characters in turn.

    >>> _shortened("激励对象")
    ('励对象', '激对象', '激励象', '激励对')
    """
    return head[1:], head[0] + head[2:], head[:2] + head[3:], head[:3]


def _pairs(text: str) -> list[str]:
    """The two characters at each position."""
    return list(map(add, text, text[1:]))


def _positions(keys: Iterable[str], known: Container[str]) -> set[int]:
    """The positions of the keys that are known. This runs for every character of a draft, so it has no Python loop."""
    return set(compress(count(), map(known.__contains__, keys)))


def _likely_starts(text: str) -> Iterator[tuple[int, str]]:
    """Each position at which a term may stand with one edit, and that term."""
    by_shortened_head, by_stretch, _ = _term_index()
    pairs = _pairs(text)
    # Of the four characters ABCD at each position, these look up ABCD, ABC, ACD and ABD.
    intact = _positions(map(add, pairs, pairs[2:]), by_stretch)
    first_three = _positions(map(add, pairs, text[2:]), by_shortened_head)
    without_second = _positions(map(add, text, pairs[2:]), by_shortened_head)
    without_third = _positions(map(add, pairs, text[3:]), by_shortened_head)
    first_three -= intact | {start + 1 for start in intact}
    last_three = {start - 1 for start in first_three}

    # The edit is in the head.
    for start in (first_three | last_three | without_second | without_third) - intact:
        for key in _shortened(text[start : start + _HEAD]):
            for term in by_shortened_head.get(key, ()):
                yield start, term
    # The edit is after the head, or in the first character.
    for start in intact:
        for term in by_stretch[text[start : start + _HEAD]]:
            if not text.startswith(term, start) and not text.startswith(term, start - 1):
                yield start, term
                yield start - 1, term


def _lengths_one_edit_away(text: str, start: int, term: str, edit_sizes: list[int]) -> Iterator[int]:
    """The lengths of the stretches from `start` that are one edit, of one of these sizes, away from the term."""
    alike = 0
    while alike < len(term) - 1 and text.startswith(term[alike], start + alike):
        alike += 1
    parting, rest = start + alike, term[alike + 1 :]
    is_changed = text.startswith(rest, parting + 1)
    is_swapped = rest != "" and text.startswith(rest[0] + term[alike] + rest[1:], parting)
    if is_changed or is_swapped:
        yield len(term)
    for size in edit_sizes:
        after_dropped = term[alike + size :]
        # A name without its last word is a short form, and no slip.
        if (after_dropped or size == 1) and text.startswith(after_dropped, parting):
            yield len(term) - size
        # What is added before the first character is no part of the term.
        if alike and text.startswith(term[alike:], parting + size):
            yield len(term) + size
