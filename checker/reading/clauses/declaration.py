"""A clause as it is declared: the cue that finds it, and its slots.

    insider_review:
      about: How far back the company reviews its insiders' trades.
      cue: [知情人, 自查]
      slots:
        look_back: {amount: [months]}
      examples:
        - {text: 对知情人在草案公告前半年的交易进行自查, look_back: 6 months before}

docs/clauses.md has every key.
"""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from ...core.built_in import compile_pattern
from ...core.vocabulary import expand, rules_folder, shipped

FOLDER = ("vocabulary", "clauses")
SLOT_KINDS = ("act", "amount", "choice", "list")
_KEYS = ("about", "cue", "unless", "led_by", "under", "not_under", "reach", "slots", "examples")
_SLOT_KEYS = (*SLOT_KINDS, "opposite", "by", "named", "beside", "apart_from")
_REACHES = ("sentence", "limb", "phrase")


@cache
def wording(source: str) -> re.Pattern[str]:
    """A clause's pattern, in which `<<board>>` is short for `<<concepts.board>>`."""
    return compile_pattern(expand(source, "concepts"))


def wordings(sources: Mapping[str, str]) -> dict[str, re.Pattern[str]]:
    return {name: wording(source) for name, source in sources.items()}


@dataclass(frozen=True)
class Declaration:
    """Its patterns are compiled as they are asked for, so a clause that no sentence begins to match costs one."""

    data: Mapping[str, Any]

    def __post_init__(self) -> None:
        if "cue" not in self.data:
            raise ValueError("a clause needs a cue")
        _refuse_others(list(self.data), _KEYS)
        _refuse_others([self.reach], _REACHES)
        for name, slot in self.data.get("slots", {}).items():
            _refuse_others(list(slot), _SLOT_KEYS)
            if sum(kind in slot for kind in SLOT_KINDS) != 1:
                raise ValueError(f"the slot {name} needs exactly one of {', '.join(SLOT_KINDS)}")

    @property
    def cues(self) -> list[str]:
        """Patterns that must all be found. The rarest should come first, since it is searched for everywhere."""
        cue = self.data["cue"]
        return [cue] if isinstance(cue, str) else list(cue)

    @property
    def reach(self) -> str:
        """How much is one statement: a `sentence`, a `limb` between semicolons, or a `phrase` between commas."""
        return str(self.data.get("reach", "sentence"))

    @property
    def deciding_slot(self) -> str | None:
        """The first slot. A statement in which it can't be filled has not been understood."""
        return next(iter(self.data.get("slots", {})), None)

    def pattern(self, key: str) -> re.Pattern[str] | None:
        return wording(self.data[key]) if key in self.data else None

    def slots(self, kind: str) -> dict[str, dict[str, Any]]:
        return {name: slot for name, slot in self.data.get("slots", {}).items() if kind in slot}


def _refuse_others(given: list[str], allowed: tuple[str, ...]) -> None:
    for word in given:
        if word not in allowed:
            raise ValueError(f"{word} is none of {', '.join(allowed)}")


@cache
def declared() -> dict[str, Declaration]:
    """The built-in clauses, by name."""
    names = sorted(name for name in os.listdir(os.path.join(rules_folder(), *FOLDER)) if name.endswith(".yaml"))
    return {clause: Declaration(data) for name in names for clause, data in shipped(*FOLDER, name).items()}
