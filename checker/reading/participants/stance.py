"""Whether a sentence includes whoever some of its words describe. A negation reaches no further than its own verb.

激励对象不包括监事，但包括独立董事甲一    监事 is excluded, and 独立董事 included
若激励对象成为独立董事……                  only supposed
"""

import re
from functools import partial
from typing import Literal

from ...core.vocabulary import pattern

Stance = Literal["included", "excluded", "supposed", "excepted", "unclear"]
"""`excepted` is the 甲 of 除甲外，激励对象不包括……, who is then likely to be included."""

_pattern = partial(pattern, "participants")
_PHRASE_END = re.compile("[，；：（]")


def stance_on(text: str, start: int, end: int, lead_in: str = "") -> Stance:
    """What a sentence does with the words from `start` to `end`. The nearest verb decides.

    >>> text = "激励对象包括董事（不含独立董事）、监事"
    >>> stance_on(text, 11, 15), stance_on(text, 17, 19)
    ('excluded', 'included')
    """
    stance = _stance_by_nearest_verb(text, start, end, lead_in)
    bracket = text.rfind("（", 0, start)
    if bracket <= text.rfind("）", 0, start) or stance_on(text, bracket, bracket, lead_in) != "excluded":
        return stance
    # A bracket only spells out those who are left out, as in 不包括董事（含独立董事）, or makes an exception to them.
    if _pattern("excepts").match(text, end):
        return "excepted"
    return stance if _pattern("turns").search(text, bracket, start) else "excluded"


def _stance_by_nearest_verb(text: str, start: int, end: int, lead_in: str) -> Stance:
    before = _pattern("changes_nothing").sub("", _without_asides(text[:start]))
    after = _without_asides(text[end:])
    *earlier_phrases, own_before = _PHRASE_END.split(before)
    own_after, *later_phrases = re.split("[，；）]", after)
    if _pattern("supposes").search(before.rpartition("；")[2]) or _pattern("supposes").search(lead_in):
        return "supposed"
    if _pattern("ends_a_condition").search(own_after):
        return "supposed"
    if _pattern("opens_exception").search(own_before) and _pattern("closes_exception").search(own_after):
        return _stance_of_exception(after)
    if _pattern("excepts").match(own_after) and earlier_phrases and _pattern("leaves_out").search(earlier_phrases[-1]):
        return "excepted"
    if _pattern("left_out_after").match(own_after):
        return "excluded"
    own_stance = _stance_of_phrase(own_before, is_own=True)
    if own_stance:
        return own_stance
    if _pattern("takes_part_after").search(own_after) or any(map(_pattern("takes_part_later").match, later_phrases)):
        return "included"
    if any(map(_pattern("all_left_out").match, later_phrases)):
        return "excluded"
    for phrase in reversed([*_PHRASE_END.split(lead_in), *earlier_phrases]):
        if stance := _stance_of_phrase(phrase, is_own=False):
            return stance
    if any(map(_pattern("left_out_after").match, later_phrases)):
        return "excluded"  # The list runs on past a comma before it comes to its verb.
    return "unclear"


def _without_asides(text: str) -> str:
    """A bracket that is closed has its own verb, which governs nothing outside it."""
    return pattern("draft", "aside").sub("", pattern("draft", "aside").sub("", text))


def _stance_of_exception(after: str) -> Stance:
    if _pattern("adds_more").search(after):
        return "included"
    if _pattern("leaves_out").search(after):
        return "excepted"
    return "excluded"


def _stance_of_phrase(phrase: str, *, is_own: bool) -> Stance | None:
    """None for a phrase with no verb, which only carries on a list. 担任 and the like govern their own phrase alone."""
    phrase = _pattern("turns").split(phrase)[-1]
    if _pattern("leaves_out").search(phrase):
        return "excluded"
    affirms = _pattern("includes").search(phrase) or (is_own and _pattern("is_or_serves_as").search(phrase))
    if not affirms:
        return None
    if _pattern("hedges").search(phrase):
        return "unclear"
    return "included"
