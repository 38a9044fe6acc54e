"""A clause as it is declared: the cue that finds it, and its slots.

    insider_review:
      about: How far back the company reviews its insiders' trades.
      cue: [知情人, 自查]
      slots:
        look_back: {amount: [months]}
      examples:
        - {text: 对知情人在草案公告前半年内的交易进行自查, look_back: 6 months at_most before}

docs/clauses.md has every key.
"""

import os
import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from ...core.vocabulary import compiled, rules_folder, shipped

FOLDER = ("vocabulary", "clauses")
_KEYS = {"about", "cue", "unless", "under", "not_under", "reach", "slots", "examples"}
SLOT_KINDS = ("act", "amount", "choice", "list")


@dataclass(frozen=True)
class Declaration:
    """Its patterns are compiled as they are asked for, so a clause that no sentence begins to match costs one."""

    data: dict[str, Any]

    def __post_init__(self) -> None:
        if "cue" not in self.data or not self.data.keys() <= _KEYS:
            raise ValueError(f"{', '.join(self.data)} ≠ {', '.join(sorted(_KEYS))}")

    @property
    def cues(self) -> list[str]:
        """Patterns that must all be found. The rarest should come first, since it is searched for everywhere."""
        cue = self.data["cue"]
        return [cue] if isinstance(cue, str) else list(cue)

    def pattern(self, key: str) -> re.Pattern[str] | None:
        return compiled(self.data[key]) if key in self.data else None

    def slots(self, kind: str) -> dict[str, dict[str, Any]]:
        return {name: slot for name, slot in self.data.get("slots", {}).items() if kind in slot}


@cache
def declared() -> dict[str, Declaration]:
    """The built-in clauses, by name."""
    names = sorted(name for name in os.listdir(os.path.join(rules_folder(), *FOLDER)) if name.endswith(".yaml"))
    return {clause: Declaration(data) for name in names for clause, data in shipped(*FOLDER, name).items()}
