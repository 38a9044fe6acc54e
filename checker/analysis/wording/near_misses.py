"""The places where a text is one edit away from a term of the lexicon, and is not good Chinese as it stands."""

import re
from bisect import bisect_right
from collections.abc import Callable, Container, Iterable, Iterator
from functools import cache
from itertools import accumulate, compress, count
from operator import add
from typing import NamedTuple

from .lexicon import CLAUSE, Lexicon, Miss, difference, lexicon

_HEAD = 4
"""Terms are indexed by this many characters."""
_WORD = 2
_OFTEN = 5
_HABIT, _STRAY, _TWICE, _FIXED, _SOUND = range(1, 6)
"""The signs of a slip, weakest first: the draft often has the term; a character is left over; a word is printed
twice; the term allows no change, or two characters within it are swapped; the two sound alike. The first two count
only in stock wording."""
_DOUBLED = re.compile(r"(\S{1,6})\1")

Uses = Callable[[str], int]
"""How often the draft has a term."""
_REMEMBERED = 50_000
_faultless: set[str] = set()


class _Index(NamedTuple):
    by_key: dict[str, list[str]]
    """Terms by their heads less any one character."""
    by_stretch: dict[str, list[str]]
    """Each run of a head's length within a term, with the longer terms that have it at or next to their start."""
    by_sound: dict[str, list[str]]
    """Terms by the sound of their heads."""


def _shortened(head: str) -> tuple[str, ...]:
    return head[1:], head[0] + head[2:], head[:2] + head[3:], head[:3]


@cache
def _index() -> _Index:
    index = _Index({}, {}, {})
    known = lexicon()
    for term in known.long:
        index.by_sound.setdefault(known.sound(term[:_HEAD]), []).append(term)
        for key in _shortened(term[:_HEAD]):
            index.by_key.setdefault(key, []).append(term)
        for at in range(len(term) - _HEAD + 1):
            longer = index.by_stretch.setdefault(term[at : at + _HEAD], [])
            if at <= 1 and len(term) > _HEAD:
                longer.append(term)
    return index


def _where(known: Container[str], keys: Iterable[str]) -> set[int]:
    return set(compress(count(), map(known.__contains__, keys)))


def _candidates(text: str) -> Iterator[tuple[int, str]]:
    """Two strings that are one edit apart are equal once one or both lose a character, and so are their heads."""
    by_key, by_stretch, _ = _index()
    pairs = list(map(add, text, text[1:]))
    intact = _where(by_stretch, map(add, pairs, pairs[2:]))
    whole = _where(by_key, map(add, pairs, text[2:])) - intact - {start + 1 for start in intact}
    gapped = _where(by_key, map(add, text, pairs[2:])) | _where(by_key, map(add, pairs, text[3:]))
    for start in (whole | {start - 1 for start in whole} | gapped) - intact:
        for key in _shortened(text[start : start + _HEAD]):
            for term in by_key.get(key, ()):
                yield start, term
    for start in intact:
        for term in by_stretch[text[start : start + _HEAD]]:
            if not text.startswith(term, start) and not text.startswith(term, start - 1):
                yield from [(start, term), (start - 1, term)]


def _widths(text: str, start: int, term: str, steps: tuple[int, ...]) -> Iterator[int]:
    """The lengths of the stretches from `start` that are one edit, of one of these sizes, away from the term."""
    at, size = 0, len(term)
    while at < size - 1 and text.startswith(term[at], start + at):
        at += 1
    here, rest = start + at, term[at + 1 :]
    if text.startswith(rest, here + 1) or (rest and text.startswith(rest[0] + term[at] + rest[1:], here)):
        yield size
    for step in steps:
        if at + step < size + (step == 1) and text.startswith(term[at + step :], here):
            yield size - step
        if at and text.startswith(term[at:], here + step):
            yield size + step


def _sign(known: Lexicon, found: str, term: str, uses: Uses) -> tuple[int, int]:
    """What marks an edit as a slip, if anything, and how many left-over characters mending it must then take up."""
    at, wrong, right = difference(found, term)
    inner, changed = at > 0 and at + len(right) < len(term), {*wrong, *right}
    if wrong + right in known.particles or (wrong and right and any(changed <= group for group in known.variants)):
        return 0, 0
    if known.sound(wrong) == known.sound(right):
        return _SOUND, int(not inner and wrong in known.good)
    if inner and wrong == right[::-1]:
        return _FIXED, int(uses(term) < _OFTEN)
    if term in known.fixed and at and not changed <= known.particles:
        return _FIXED, int(not inner and bool(wrong))
    if not set(wrong) <= set(term):
        return _HABIT if uses(term) >= _OFTEN else 0, 1 if inner else 2
    if inner and len(wrong) == len(right) and uses(term) >= _OFTEN:
        return _HABIT, 0
    return _STRAY, int(bool(right) or wrong * 2 not in found)


def _weight(known: Lexicon, text: str, miss: Miss, uses: Uses) -> int:
    """How sure it is that a near miss is a slip. At 0 it may be good Chinese."""
    found, term = text[miss.start : miss.end], miss.right
    if found in known.good or term in found or " " in found:
        return 0
    sign, needed = _sign(known, found, term, uses)
    if not sign or (needed and sign < _FIXED and not known.strays(found)):
        return 0
    at, _, right = difference(found, term)
    gain = known.gain(text, miss)
    if gain < needed or (at and known.spanned(text, miss.start, miss.end)):
        return 0
    if at and not gain and known.spanned(text, min(miss.start + at, miss.end - 1), miss.end + 1):
        return 0  # the changed character begins the next word
    inner = at > 0 and at + len(right) < len(term)
    return sign if (inner and not needed) or known.isolated(text, miss) else 0


def _wrong_words(text: str, sounds: str, known: Lexicon) -> Iterator[Miss]:
    """Long terms in which a whole word gave way to one that sounds the same, as typing by sound makes happen."""
    by_sound = _index().by_sound
    pairs = list(map(add, sounds, sounds[1:]))
    for start in _where(by_sound, map(add, pairs, pairs[2:])):
        for term in by_sound[sounds[start : start + _HEAD]]:
            if not text.startswith(term, start) and sounds.startswith(known.sound(term), start):
                found = text[start : start + len(term)]
                _, wrong, right = difference(found, term)
                if len(wrong) == _WORD and set(wrong).isdisjoint(right) and found not in known.good:
                    yield Miss(start, start + len(term), term)


def _homophones(text: str, sounds: str, known: Lexicon) -> Iterator[Miss]:
    """Of the short terms."""
    for term in known.short:
        key = known.sound(term)
        start = -1 if sounds.count(key) == text.count(term) else sounds.find(key)
        while start >= 0:
            miss = Miss(start, start + len(term), term)
            if (found := text[start : miss.end]) not in known.good:
                wrong = difference(found, term)[1]
                odd = len(wrong) == 1 and wrong not in known.good
                if odd and known.gain(text, miss) > 0 and known.isolated(text, miss):
                    yield miss
            start = sounds.find(key, miss.end)


def _doubles(known: Lexicon, text: str) -> Iterator[Miss]:
    """Words printed twice. One may rightly end a term and begin the next."""
    for match in _DOUBLED.finditer(text):
        miss, middle = Miss(*match.span(), match[1]), match.end(1)
        ends, begins = known.spanned(text, miss.start - 1, middle), known.spanned(text, middle, miss.end + 1)
        if (ends and begins) or known.spanned(text, miss.start, miss.end):
            continue
        if len(miss.right) > 1:
            slip = miss.right in known.good or len(miss.right) > _WORD
        elif miss.right in known.never_doubled:
            slip = not ends and not begins
        else:
            slip = known.gain(text, miss) > 0 and known.in_term(text, miss) and known.isolated(text, miss)
        if slip:
            yield miss


def _in_clauses(text: str, uses: Uses) -> dict[Miss, int]:
    """Of several readings of one slip, the surest stands, and then the term that the draft uses most."""
    known = lexicon()
    sounds = known.sound(text)
    weights = dict.fromkeys([*_homophones(text, sounds, known), *_wrong_words(text, sounds, known)], _STRAY)
    for start, term in set(_candidates(text)):
        for width in _widths(text, start, term, (1, _WORD) if term in known.names else (1,)):
            miss = Miss(start, start + width, term)
            if weight := _weight(known, text, miss, uses):
                weights[miss] = weight
    weights |= dict.fromkeys(_doubles(known, text), _TWICE)
    ranked = sorted(weights, key=lambda miss: (-weights[miss], -uses(miss.right), miss.start - miss.end, miss))
    return {miss: weights[miss] for miss in apart(ranked)}


def apart(misses: Iterable[Miss]) -> Iterator[Miss]:
    """Those that overlap no earlier one."""
    taken: set[int] = set()
    for miss in misses:
        if taken.isdisjoint(span := range(miss.start, miss.end)):
            taken.update(span)
            yield miss


def _broken(text: str, miss: Miss) -> bool:
    """Whether the rest of the term stands on the next line or the last."""
    around = text[max(0, miss.start - _WORD) : miss.end + _WORD]
    return miss.right not in around and miss.right in "".join(around.split())


def _by_clause(clauses: list[str], uses: Uses) -> dict[str, dict[Miss, int]]:
    starts = [*accumulate((len(clause) + 1 for clause in clauses), initial=1)]
    slips: dict[str, dict[Miss, int]] = {}
    for (start, end, right), weight in _in_clauses(" ".join(["", *clauses, ""]), uses).items():
        number = bisect_right(starts, start) - 1
        slips.setdefault(clauses[number], {})[Miss(start - starts[number], end - starts[number], right)] = weight
    return slips


def near_misses(text: str) -> list[Miss]:
    """The slips, in order. Drafts share most of their clauses, so one that no draft could fault is read only once."""
    if len(_faultless) > _REMEMBERED:
        _faultless.clear()
    clauses = [clause for clause in dict.fromkeys(CLAUSE.findall(text)) if clause not in _faultless]
    suspects = _by_clause(clauses, lambda term: _OFTEN)
    _faultless.update(clause for clause in clauses if clause not in suspects)
    slips = _by_clause(list(suspects), cache(text.count))
    found = (
        (Miss(match.start() + start, match.start() + end, right), weight)
        for match in (CLAUSE.finditer(text) if slips else ())
        for (start, end, right), weight in slips.get(match[0], {}).items()
    )
    return sorted(
        miss
        for miss, weight in found
        if not _broken(text, miss) and (weight > _STRAY or lexicon().in_stock_wording(text, miss))
    )
