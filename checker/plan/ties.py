"""The one reader of ties to a controller or a major holder, for plan files, rosters and drafts alike.

    董事（实际控制人之子）          ->  child
    非独立董事、实际控制人          ->  controller
    与控股股东无关联关系            ->  nothing

It stands in this layer because a plan file's posts are read too. Its words are in rules/vocabulary/ties.yaml.
"""

import re
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from ..core import numerals
from ..core.fact import Fact, Place
from ..core.vocabulary import pattern, patterns, shipped, words
from .model import Grantee
from .tidy import tidy

_CHINESE_PUNCTUATION = str.maketrans("(),;:?", "（），；：？")
_SECOND_RELATIVE_LENGTH = 6
"""Room for the 的配偶 that may follow 之子."""


class Standing(NamedTuple):
    """What some words make of a person."""

    tie: str | None
    """A value of the plan file's `tie`. None also for a relative of an unstated kind, who may or may not be barred."""
    least_holding: Fraction | None = None
    """The figure in such words as 持股5%以上股东, where they describe the person."""


def standing_in(description: str) -> Standing | None:
    """What a post, a remark or a cell says of the one person whom it describes. What it denies is dropped.

    >>> standing_in("无锡分公司总经理(实际控制人之子)")
    Standing(tie='child', least_holding=None)
    >>> standing_in("董事、持股5%以上股东")
    Standing(tie=None, least_holding=Fraction(1, 20))
    >>> standing_in("董事，非实际控制人") is None
    True
    """
    text = tidy(description).translate(_CHINESE_PUNCTUATION)
    if not pattern("ties", "principal").search(text):
        return None
    text = pattern("ties", "denies_tie").sub("", text)
    text = pattern("ties", "holder_above").sub(lambda holder: holder[0] if is_major(ratio_in(holder[0])) else "", text)
    relatives = list(pattern("ties", "is_relative").finditer(text))
    ties = [_relative_in(match) for match in relatives]
    if pattern("ties", "is_controller").search(text):
        ties.append("controller")
    tie = min(filter(None, ties), key=_distance, default=None)
    holder = pattern("ties", "is_major_holder").search(text)
    if not (tie or holder or any(map(_is_some_relative, relatives))):
        return None
    return Standing(tie, ratio_in(holder[0]) if holder else None)


def ratio_in(text: str) -> Fraction | None:
    """The first ratio among some words.

    >>> ratio_in("持股百分之五以上的股东")
    Fraction(1, 20)
    """
    match = pattern("figures", "ratio").search(text)
    ratio = numerals.ratio(match[0]) if match else None
    return ratio.value if ratio else None


def is_major(holding: Fraction | None) -> bool:
    """Whether some provision takes a holder of this much for a major one, so that a tie to them may matter."""
    return holding is not None and holding >= _least_major_holding()


@cache
def _least_major_holding() -> Fraction:
    law = shipped(*words("recited-limits", "set_in")["major_holding"].split("/"))["law"]
    return min(filter(None, (ratio_in(provision["limits"]["major_holding"]) for provision in law)))


def tie_called(relative: str) -> str | None:
    """The tie that some words begin by naming.

    >>> tie_called("长子"), tie_called("子公司")
    ('child', None)
    """
    return next((tie for tie, wording in patterns("ties", "relatives").items() if wording.match(relative)), None)


def _relative_in(match: re.Match[str] | None) -> str | None:
    """The tie that a match's group `relative` names, if it names one."""
    if not match:
        return None
    wording = match.string[match.start() : match.end("relative") + _SECOND_RELATIVE_LENGTH]
    if pattern("ties", "relative_of_relative").search(wording):
        return "other"
    return tie_called(match["relative"])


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
    if standing.least_holding and not (grantee.holding and grantee.holding.value):
        grantee.holding = Fact(standing.least_holding, place, bounds=(standing.least_holding, Fraction(1)))
