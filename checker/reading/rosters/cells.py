"""What a roster's optional cells say of a person. A blank says nothing; a dash or 无 says none."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from ...core import numerals
from ...core.fact import Fact
from ...core.vocabulary import pattern
from ...plan import values
from ...plan.model import Sanction
from ...plan.values import BadValueError


def _words(name: str) -> re.Pattern[str]:
    return pattern("roster", name)


def is_nothing(text: str) -> bool:
    return bool(_words("nothing").match(values.tidy(text)))


def _tie(text: str, header: str) -> Fact[str]:
    return Fact("none") if is_nothing(text) else values.tie_in(text) or values.read("tie", text)


def _holding(text: str, header: str) -> Fact[Fraction]:
    if is_nothing(text):
        return Fact(Fraction(0))
    return values.read("ratio", f"{text}%" if "%" in header and numerals.arabic(values.tidy(text)) else text)


def _flag(text: str, header: str) -> Fact[bool]:
    return Fact(False) if is_nothing(text) else values.read("flag", text)


def _nationality(text: str, header: str) -> Fact[bool] | None:
    text = values.tidy(text)
    if pattern("draft-allocation", "home").match(text) or text in ("china", "chinese", "cn", "chn", "prc"):
        return Fact(False)
    return None if pattern("draft-allocation", "not_abroad").search(text) or is_nothing(text) else Fact(True)


def _sanctions(text: str, header: str) -> list[Sanction]:
    if is_nothing(text):
        return []
    found = []
    for part in filter(None, values.tidy(text).split(";")):
        kinds = values.choices("sanction").items()
        kind = next((kind for kind, choice in kinds if any(word in part for word in choice.spellings)), None)
        if kind is None:
            raise BadValueError(
                "请写“无”，或写明种类和日期，如“行政处罚 2025-03-01”。",
                "Write 无, or the kind and the date, like 行政处罚 2025-03-01.",
            )
        day = _words("day").search(part)
        found.append(Sanction(kind=Fact(kind), date=values.read("date", day[0]) if day else None))
    return found


READERS: dict[str, tuple[str, Callable[[str, str], Any]]] = {
    "holding": ("holding", _holding),
    "tie": ("tie", _tie),
    "nationality": ("foreign", _nationality),
    "foreign": ("foreign", _flag),
    "necessity_explained": ("necessity_explained", _flag),
    "special_resolution": ("special_resolution", _flag),
    "sanctions": ("sanctions", _sanctions),
}
"""For each kind of column, the grantee's attribute, and how a cell under a header is read."""
