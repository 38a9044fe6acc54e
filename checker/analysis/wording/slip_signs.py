"""Whether a stretch that is one edit away from a term is a slip, or may be good Chinese.

授予价值 is one character from 授予价格, and is right. So a near miss counts only when something else marks it.
"""

from collections.abc import Callable
from enum import IntEnum
from typing import NamedTuple

from .edits import Correction, Difference, difference
from .lexicon import lexicon

_OFTEN = 5
"""A draft that has a term this many times is in the habit of using it."""

CountUses = Callable[[str], int]
"""How often the draft has a term."""


class Sign(IntEnum):
    """What marks a near miss as a slip, weakest first."""

    HABIT = 1
    """The draft often has the term."""
    STRAY = 2
    """A character is left over that belongs to no word."""
    DOUBLED = 3
    """A word is printed twice."""
    FIXED = 4
    """The term allows no change, or two characters within it are swapped."""
    SOUND = 5
    """The two sound alike."""

    @property
    def needs_stock_wording(self) -> bool:
        """A weak sign is no evidence in a company's own prose, which has many words that the lexicon lacks."""
        return self <= Sign.STRAY


class _Suspicion(NamedTuple):
    sign: Sign
    strays_to_remove: int
    """How many left-over characters the correction must take up for the sign to count."""


def sign_of_slip(text: str, correction: Correction, count_uses: CountUses) -> Sign | None:
    """What marks a near miss as a slip, or None if it may be good Chinese."""
    known = lexicon()
    start, end, term = correction
    printed = text[start:end]
    if printed in known.words or term in printed or " " in printed:
        return None
    edit = difference(printed, term)
    suspicion = _suspicion(printed, term, edit, count_uses)
    if not suspicion:
        return None
    sign, strays_to_remove = suspicion
    if strays_to_remove and sign < Sign.FIXED and not known.count_strays(printed):
        return None
    strays_removed = known.strays_removed(text, correction)
    if strays_removed < strays_to_remove:
        return None
    if edit.start > 0:
        if known.is_within_word(text, start, end):
            return None
        changed_character = min(start + edit.start, end - 1)
        if not strays_removed and known.is_within_word(text, changed_character, end + 1):
            return None  # The changed character begins the next word.
    is_certain = edit.is_inside and not strays_to_remove
    if is_certain or known.has_known_neighbours(text, correction):
        return sign
    return None


def _suspicion(printed: str, term: str, edit: Difference, count_uses: CountUses) -> _Suspicion | None:
    """The sign that an edit shows by itself. At the edge of a term it may belong to the next word, and needs more."""
    known = lexicon()
    if _is_accepted_variant(edit):
        return None
    if known.sound(edit.wrong) == known.sound(edit.right):
        is_word_at_edge = not edit.is_inside and edit.wrong in known.words
        return _Suspicion(Sign.SOUND, int(is_word_at_edge))
    if edit.is_inside and edit.wrong == edit.right[::-1]:
        is_rare = count_uses(term) < _OFTEN
        return _Suspicion(Sign.FIXED, int(is_rare))
    only_particles_differ = known.particles.issuperset(edit.wrong + edit.right)
    if term in known.fixed_terms and edit.start > 0 and not only_particles_differ:
        ends_otherwise = not edit.is_inside and edit.wrong != ""
        return _Suspicion(Sign.FIXED, int(ends_otherwise))
    if not set(edit.wrong) <= set(term):
        # A character from outside the term most often makes another word.
        if count_uses(term) < _OFTEN:
            return None
        if edit.is_inside:
            return _Suspicion(Sign.HABIT, 1)
        return _Suspicion(Sign.HABIT, 2)
    if edit.is_inside and len(edit.wrong) == len(edit.right) and count_uses(term) >= _OFTEN:
        return _Suspicion(Sign.HABIT, 0)  # One of the term's characters stands for another, as in 股票股权.
    if not edit.right and edit.wrong * 2 in printed:
        return _Suspicion(Sign.STRAY, 0)  # One of its characters is doubled.
    return _Suspicion(Sign.STRAY, 1)


def _is_accepted_variant(edit: Difference) -> bool:
    """Whether only a particle such as 的 comes or goes, or a character stands for its variant, as 做 does for 作."""
    known = lexicon()
    changed = edit.wrong + edit.right
    if changed in known.particles:
        return True
    return bool(edit.wrong and edit.right) and any(group.issuperset(changed) for group in known.variants)
