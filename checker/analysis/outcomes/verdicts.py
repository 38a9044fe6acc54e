"""The verdict of a built-in rule, as another rule may use it."""

from typing import NamedTuple

from ...core.fact import Place
from ...core.text import Text
from ..context import Context


class Breach(NamedTuple):
    """An error that another rule has found."""

    subject: str
    """What it is about, such as `option/first/2`."""
    message: Text
    """What that rule says of it."""
    place: Place
    """Where it stands."""

    @property
    def words(self) -> str:
        """The Chinese of its message, for a pattern to search."""
        return self.message.zh


def outcome_of(context: Context, rule: str) -> str:
    """How the built-in rule of this id ends: `pass`, `fail`, `declared`, `unknown` or `not-applicable`."""
    return context.verdict_of(rule).outcome


def breaches(context: Context, rule: str) -> list[Breach]:
    """The errors that the built-in rule of this id finds, whether or not they are waived or the rule is selected."""
    findings = context.verdict_of(rule).findings
    return [Breach(each.subject, each.message, each.place) for each in findings if each.severity == "error"]
