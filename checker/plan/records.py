"""How a part of a plan file and its keys are declared."""

from dataclasses import dataclass, field
from typing import Any

from ..core.fact import Place
from ..core.text import Text


def key(kind: Any, zh: str, en: str, *, name: str = "", by: str = "", many: bool = False, need: bool = False) -> Any:
    """Declare a plan-file key.

    `kind` is a record class or a kind of value in `values.py`. `many` makes it a list, `by` a mapping keyed by
    that kind of value, and `need` required. `name` is its spelling in the file where Python forbids that one.
    """
    about = {"kind": kind, "title": Text(zh, en), "name": name, "by": by, "many": many, "need": need}
    return field(default=None, metadata=about)


@dataclass
class Record:
    """A part of a plan file, with the place where it begins."""

    place: Place | None = field(default=None, kw_only=True, compare=False, repr=False)
    """Where it begins in the plan file, the draft or the roster."""
