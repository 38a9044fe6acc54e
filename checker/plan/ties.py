"""The one reader of ties to a controller or a major holder, for plan files, rosters and drafts alike.

    董事（实际控制人之子）          ->  child
    非独立董事、实际控制人          ->  controller
    与控股股东无关联关系            ->  nothing

It stands in this layer because a plan file's posts are read too. Its words are in rules/vocabulary/ties.yaml.
"""

import re
from fractions import Fraction
from typing import NamedTuple

from ..core import numerals
from ..core.fact import Fact, Place
from ..core.vocabulary import pattern, patterns, words
from .model import Grantee
from .tidy import tidy

_CHINESE_PUNCTUATION = str.maketrans("(),;:?", "（），；：？")
_SECOND_RELATIVE_LENGTH = 6
"""Room for the 的配偶 that may follow 之子."""


class Standing(NamedTuple):
    """What some words make of a person."""

    tie: str | None
    """A value of the plan file's `tie`. None also for a relative of an unstated kind, who may or may not be barred."""
    is_major_holder: bool


def standing_in(description: str) -> Standing | None:
    """What a post, a remark or a cell says of the one person whom it describes. What it denies is dropped.

    >>> standing_in("无锡分公司总经理(实际控制人之子)")
    Standing(tie='child', is_major_holder=False)
    >>> standing_in("董事、持股5%以上股东")
    Standing(tie=None, is_major_holder=True)
    >>> standing_in("董事，非实际控制人") is None
    True
    """
    text = tidy(description).translate(_CHINESE_PUNCTUATION)
    if not pattern("ties", "principal").search(text):
        return None
    text = pattern("ties", "denies_tie").sub("", text)
    relatives = list(pattern("ties", "is_relative").finditer(text))
    ties = [_relative_in(match) for match in relatives]
    if pattern("ties", "is_controller").search(text):
        ties.append("controller")
    tie = min(filter(None, ties), key=_distance, default=None)
    is_major_holder = bool(pattern("ties", "is_major_holder").search(text))
    if not (tie or is_major_holder or any(map(_is_some_relative, relatives))):
        return None
    return Standing(tie, is_major_holder)


def standing_around_name(before: str, after: str) -> Standing | None:
    """What a clause of a draft says of the person whose name stands between these words.

    >>> standing_around_name("激励对象包括实际控制人甲一先生及其配偶", "女士").tie
    'spouse'
    >>> standing_around_name("", "先生为公司实际控制人之一").tie
    'controller'
    """
    principal = pattern("ties", "principal_before_name").search(before)
    principal = principal or pattern("ties", "principal_after_name").match(after)
    if principal and principal["controller"]:
        return Standing("controller", is_major_holder=False)
    leading = pattern("ties", "relative_before_name").search(before)
    following = pattern("ties", "relative_after_name").match(after)
    tie = _relative_in(leading) or _relative_in(following)
    if not (tie or principal or _is_some_relative(leading) or _is_some_relative(following)):
        return None
    return Standing(tie, is_major_holder=bool(principal))


def _relative_in(match: re.Match[str] | None) -> str | None:
    """The tie that a match's group `relative` names, if it names one."""
    if not match:
        return None
    wording = match.string[match.start() : match.end("relative") + _SECOND_RELATIVE_LENGTH]
    if pattern("ties", "relative_of_relative").search(wording):
        return "other"
    for tie, relative in patterns("ties", "relatives").items():
        if relative.match(match["relative"]):
            return tie
    return None


def _is_some_relative(match: re.Match[str] | None) -> bool:
    return match is not None and bool(pattern("ties", "some_relative").match(match["relative"]))


def _distance(tie: str) -> int:
    closest_first: list[str] = words("ties", "closest_first")
    return closest_first.index(tie)


def closer_tie(one: Fact[str] | None, other: Fact[str] | None) -> Fact[str] | None:
    """Of two ties given for one person, the one that stands. Which ties bar a person is for the rules to say.

    >>> closer_tie(Fact("sibling"), Fact("child")).value
    'child'
    """
    if not one or not other:
        return one or other
    return min(one, other, key=lambda tie: _distance(tie.value))


def note_standing(grantee: Grantee, standing: Standing, place: Place | None) -> None:
    """Add a standing to what is known of a grantee. A holding that is given in figures stays."""
    if standing.tie:
        grantee.tie = closer_tie(grantee.tie, Fact(standing.tie, place))
    if standing.is_major_holder and not grantee.holding:
        least = numerals.ratio(words("ties", "least_major_holding"))
        assert least
        grantee.holding = Fact(least.value, place, bounds=(least.value, Fraction(1)))
