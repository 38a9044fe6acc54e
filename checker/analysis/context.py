"""What a named function may ask of the engine."""

from datetime import date
from typing import Any, Protocol

from ..core.calendar import Calendar
from ..filing.model import Filing


class Context(Protocol):
    """A parameter of this type is filled in by the engine, and is not written in the rule."""

    @property
    def filing(self) -> Filing: ...

    @property
    def day(self) -> date:
        """The day whose law applies to the check in hand."""

    @property
    def calendar(self) -> Calendar: ...

    def limit(self, name: str, day: date | None = None) -> Any:
        """A dated value from `rules/` for this company, or None where none was in force on that day."""
