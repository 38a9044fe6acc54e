"""The figures of the law that a draft may recite, such as the cap on all plans in force.

No pattern holds such a figure. A pattern finds any figure, and the rules' dated provisions say whether it is the
law's. rules/vocabulary/recited-limits.yaml names the rule that sets each limit.
"""

from collections.abc import Collection
from datetime import date
from fractions import Fraction
from typing import Any

from ..core import numerals
from ..core.vocabulary import shipped, words

_Provision = dict[str, Any]


def limits_in_law(
    name: str, day: date | None = None, board: str | None = None, instruments: Collection[str] = ()
) -> set[Fraction]:
    """Each value that a provision gives the limit. What is not given, or not covered by any, narrows nothing.

    A general provision counts beside its exception, since a company may hold itself to the general rule.

    >>> sorted(map(str, limits_in_law("pool_cap", date(2026, 1, 1), "chinext")))
    ['1/10', '1/5']
    >>> sorted(map(str, limits_in_law("pool_cap", date(2018, 1, 1), "chinext")))
    ['1/10']
    """
    law = shipped(*words("recited-limits", "set_in")[name].split("/"))["law"]
    provisions = [provision for provision in law if name in provision.get("limits", {})]
    if board:
        provisions = [one for one in provisions if _covers(one, "boards", [board])] or provisions
    if instruments:
        provisions = [one for one in provisions if _covers(one, "instruments", instruments)] or provisions
    if day:
        provisions = [one for one in provisions if _is_in_force(one, day)] or provisions
    texts = [provision["limits"][name] for provision in provisions]
    return {number.value for text in texts if (number := numerals.ratio(text) or numerals.number(text))}


def _covers(provision: _Provision, scope: str, cases: Collection[str]) -> bool:
    return scope not in provision or any(case in provision[scope] for case in cases)


def _is_in_force(provision: _Provision, day: date) -> bool:
    """A provision is in force no longer than its source."""
    source = shipped("law", "sources.yaml")["sources"].get(provision.get("source"), {})
    for dated in (provision, source):
        if "from" in dated and day < date.fromisoformat(dated["from"]):
            return False
        if "until" in dated and day > date.fromisoformat(dated["until"]):
            return False
    return True
