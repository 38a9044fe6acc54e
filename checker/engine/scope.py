"""What an expression runs in: one filing, seen under the law of one day."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

from ..core.calendar import Calendar
from ..core.text import Text
from ..filing.model import Filing
from ..results import Verdict
from .definitions import Definitions
from .law import Governing, LawTable, Provision


@dataclass(slots=True)
class Setting:
    """The engine's `Context`."""

    filing: Filing
    law: Definitions
    """The built-in definitions, which are the only ones that an analysis reads."""
    calendar: Calendar
    day: date
    board: str
    control: str
    """The company's own board and state control, or one possibility where they are unknown."""
    instruments: tuple[str, ...]
    verdict_of: Callable[[str], Verdict]
    """How a built-in rule ends for the filing as a whole, by its id."""
    consulted: set[str] = field(default_factory=set)
    """Which of `boards` and `control` the law that was looked up depends on."""
    measured: bool = True
    """Whether verdicts carry their figures and headroom."""
    term_values: dict[object, Any] = field(default_factory=dict)
    """The terms without arguments that have been worked out."""
    _views: dict[object, "Setting"] = field(default_factory=dict)

    def view(self, day: date, instruments: tuple[str, ...]) -> "Setting":
        """The same filing on another day, or for one of its instruments."""
        if day == self.day and instruments == self.instruments:
            return self
        if (day, instruments) not in self._views:
            self._views[day, instruments] = replace(self, day=day, instruments=instruments, term_values={}, _views={})
        return self._views[day, instruments]

    def supposing(self, board: str, control: str) -> "Setting":
        """The same filing for a company of this board and control, with nothing yet worked out or consulted."""
        return replace(self, board=board, control=control, consulted=set(), term_values={}, _views={})

    def governing(self, table: LawTable, day: date | None = None) -> Governing:
        self.consulted |= table.scoped_by
        return table.governing(day or self.day, self.board, self.control, self.instruments)

    def provision(self, table: LawTable) -> Provision | None:
        return self.governing(table)[0]

    def citation(self, table: LawTable) -> Text | None:
        return self.governing(table)[1]

    def limit(self, name: str, day: date | None = None) -> Any:
        """A built-in limit, or None where none is in force."""
        return self.limit_in(self.law.limits[name], name, day)

    def limit_in(self, table: LawTable, name: str, day: date | None = None) -> Any:
        provision, _ = self.governing(table, day)
        if provision is None:
            return None
        return provision.limits.get(name)


class Scope(dict[object, Any]):
    """The values of the loop names and lets in hand, each under its slot."""

    __slots__ = ("context",)

    def __init__(self, context: Setting, values: Iterable[tuple[object, Any]] = ()) -> None:
        super().__init__(values)
        self.context = context
