"""What a named function may ask of the engine."""

from datetime import date
from typing import Any, Protocol

from ..core.calendar import Calendar
from ..filing.model import Filing
from ..results import Verdict


class Context(Protocol):
    """A parameter of this type is filled in by the engine, and is not written in the rule."""

    @property
    def filing(self) -> Filing: ...

    @property
    def day(self) -> date:
        """The day whose law applies to the check in hand."""

    @property
    def calendar(self) -> Calendar: ...

    def view(self, day: date, instruments: tuple[str, ...]) -> "Context":
        """The same filing under the law of another day, or of one of its instruments."""

    def limit(self, name: str, day: date | None = None) -> Any:
        """A dated value from `rules/` for this company, or None where none was in force on that day."""

    def verdict_of(self, rule_id: str) -> Verdict:
        """How a built-in rule ends for this filing, whether or not the run selects it, and before any waiver."""
