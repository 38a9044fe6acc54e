"""The sources, tables, limits and terms that one rule file can name.

Definitions come in layers, and the nearest layer wins:

    a built-in file:  its own terms, then the built-in definitions
    a firm's file:    its own terms, then the firm's definitions, then the built-in ones,
                      then the terms that built-in files keep to themselves

So nothing that a firm defines reaches a built-in rule, and no name that a later release adds reaches a firm's rule
that already has that name.
"""

from collections import ChainMap
from dataclasses import dataclass, field
from datetime import date
from typing import TYPE_CHECKING, Any

from ..core.text import Text
from .law import LawTable, Source

if TYPE_CHECKING:
    from .rule import Rule


@dataclass(eq=False)
class Term:
    """A named expression or message, such as `granted_to(person): sum(values(person.shares))`."""

    name: str
    parameters: tuple[str, ...]
    body: str | dict[str, str]
    about: str
    path: str
    home: "Definitions"
    """What its body can name: the definitions of the file that holds it, whichever file uses it."""
    rival: str = ""
    """Another file that defines the same name, so that a third file can't use it."""
    compiled: dict[object, Any] = field(default_factory=dict)
    """Its body, for each list of argument types that it has been called with."""

    @property
    def signature(self) -> str:
        if not self.parameters:
            return self.name
        return f"{self.name}({', '.join(self.parameters)})"


@dataclass(eq=False)
class Definitions:
    """One layer of definitions, through which those under it are seen."""

    sources: ChainMap[str, Source] = field(default_factory=ChainMap)
    tables: ChainMap[str, LawTable] = field(default_factory=ChainMap)
    limits: ChainMap[str, LawTable] = field(default_factory=ChainMap)
    """For each limit's name, the table that sets it."""
    terms: ChainMap[str, Term] = field(default_factory=ChainMap)
    groups: dict[str, Text] = field(default_factory=dict)
    """The titles of the checklist's groups. There is one checklist, so all layers share them."""
    reviewed: date | None = None
    """The day on which the built-in law was last checked against its sources."""
    under: "Definitions | None" = None
    rules: dict[str, "Rule"] = field(default_factory=dict)
    """In the lowest layer, the built-in rules by id, whose verdicts another rule may ask for."""

    def new_layer(self) -> "Definitions":
        return Definitions(
            self.sources.new_child(),
            self.tables.new_child(),
            self.limits.new_child(),
            self.terms.new_child(),
            self.groups,
            under=self,
        )

    @property
    def built_in(self) -> "Definitions":
        """The lowest layer."""
        if self.under is None:
            return self
        return self.under.built_in
