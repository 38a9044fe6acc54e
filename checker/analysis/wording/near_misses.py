"""The places where a text is one edit away from a term of the lexicon, and is not good Chinese as it stands."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
from itertools import accumulate

from .edits import Correction, difference, without_overlaps
from .lexicon import CLAUSE, lexicon
from .slip_signs import CountUses, Sign, sign_of_slip
from .term_index import WORD_LENGTH, one_edit_from_terms, sounding_like_terms

_DOUBLED = re.compile(r"(\S{1,6})\1")

Slips = dict[Correction, Sign]


def near_misses(text: str) -> list[Correction]:
    """The slips in a text, in order.

    >>> near_misses("被采取市场进入措施的除外")
    [Correction(start=3, end=9, right='市场禁入措施')]
    """
    # A draft repeats many of its clauses, and each is judged once.
    clauses = list(dict.fromkeys(CLAUSE.findall(text)))
    slips_by_clause = _slips_by_clause(clauses, count_uses=cache(text.count))
    if not slips_by_clause:
        return []
    found = []
    for clause in CLAUSE.finditer(text):
        for in_clause, sign in slips_by_clause.get(clause[0], {}).items():
            correction = _shifted(in_clause, clause.start())
            if _is_split_between_lines(text, correction):
                continue
            if not sign.needs_stock_wording or lexicon().is_in_stock_wording(text, correction):
                found.append(correction)
    return sorted(found)


def _slips_by_clause(clauses: list[str], count_uses: CountUses) -> dict[str, Slips]:
    """The clauses that have slips, with offsets in the clause. Searching them as one string is much faster."""
    joined = " ".join(["", *clauses, ""])
    starts = list(accumulate((len(clause) + 1 for clause in clauses), initial=1))
    found: dict[str, Slips] = {}
    for correction, sign in _slips(joined, count_uses).items():
        number = bisect_right(starts, correction.start) - 1
        found.setdefault(clauses[number], {})[_shifted(correction, -starts[number])] = sign
    return found


def _slips(text: str, count_uses: CountUses) -> Slips:
    """Of several readings of one slip the surest stands, then the term that the draft uses most, then the longest."""
    sounds = lexicon().sound(text)
    signs: Slips = {}
    for correction in [*_homophones_of_short_terms(text, sounds), *_words_typed_by_sound(text, sounds)]:
        signs[correction] = Sign.STRAY
    for correction in one_edit_from_terms(text):
        if sign := sign_of_slip(text, correction, count_uses):
            signs[correction] = sign
    for match in _DOUBLED.finditer(text):
        correction = Correction(match.start(), match.end(), match[1])
        if _is_wrongly_doubled(text, correction):
            signs[correction] = Sign.DOUBLED

    def best_first(correction: Correction) -> tuple[int, int, int, Correction]:
        length = correction.end - correction.start
        return -signs[correction], -count_uses(correction.right), -length, correction

    return {correction: signs[correction] for correction in without_overlaps(sorted(signs, key=best_first))}


def _homophones_of_short_terms(text: str, sounds: str) -> Iterator[Correction]:
    """Short terms in which one character gave way to a homophone that is no word, such as 回构 for 回购."""
    known = lexicon()
    for term in known.short_terms:
        sound = known.sound(term)
        if sounds.count(sound) == text.count(term):
            continue  # Wherever the text has this sound, it has the term.
        for match in re.finditer(sound, sounds):
            printed = text[match.start() : match.end()]
            if printed in known.words:
                continue
            wrong = difference(printed, term).wrong
            if len(wrong) != 1 or wrong in known.words:
                continue
            correction = Correction(match.start(), match.end(), term)
            if known.strays_removed(text, correction) > 0 and known.has_known_neighbours(text, correction):
                yield correction


def _words_typed_by_sound(text: str, sounds: str) -> Iterator[Correction]:
    """Long terms in which a whole word gave way to one that sounds the same, such as 股权机理 for 股权激励."""
    for correction in sounding_like_terms(text, sounds):
        printed = text[correction.start : correction.end]
        edit = difference(printed, correction.right)
        is_whole_word = len(edit.wrong) == WORD_LENGTH and set(edit.wrong).isdisjoint(edit.right)
        if is_whole_word and printed not in lexicon().words:
            yield correction


def _is_wrongly_doubled(text: str, correction: Correction) -> bool:
    """Whether words that are printed twice are a slip. In 激励目的的安排 one ends a word and the other stands alone."""
    known = lexicon()
    start, end, once = correction
    middle = start + len(once)
    first_ends_word = known.is_within_word(text, start - 1, middle)
    second_begins_word = known.is_within_word(text, middle, end + 1)
    if (first_ends_word and second_begins_word) or known.is_within_word(text, start, end):
        return False
    if len(once) > 1:
        return once in known.words or len(once) > WORD_LENGTH
    if once in known.never_doubled:
        return not first_ends_word and not second_begins_word
    return (
        known.strays_removed(text, correction) > 0
        and known.completes_term(text, correction)
        and known.has_known_neighbours(text, correction)
    )


def _is_split_between_lines(text: str, correction: Correction) -> bool:
    """Whether the term is whole, but part of it stands on the next line or the last."""
    around = text[max(0, correction.start - WORD_LENGTH) : correction.end + WORD_LENGTH]
    return correction.right not in around and correction.right in "".join(around.split())


def _shifted(correction: Correction, offset: int) -> Correction:
    return Correction(correction.start + offset, correction.end + offset, correction.right)
