"""A plan with the files that it points to. Its attributes are the names that a rule's expressions start from."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, TypeVar

from ..formats.model import Document
from ..plan.model import Award, Company, Grantee, Plan, Terms, Timeline

if TYPE_CHECKING:
    from ..reading.daily_prices import Prices
    from .people import Enrolment
else:  # Rules reach these through named functions, so a plan without them never loads their modules.
    Prices = Enrolment = object

T = TypeVar("T")


@dataclass(eq=False)
class Filing:
    path: str
    facts: Plan
    """All that is known: the plan file's facts merged with the draft's."""
    kind: Literal["plan", "draft", "summary"] = "plan"
    """What `draft` is, or "plan" where there is only a plan file."""
    draft: Document | None = None
    drafted: Plan | None = None
    """What the draft alone states."""
    summary: "Filing | None" = None
    amends: "Filing | None" = None
    roster: Enrolment | None = None
    prices: Prices | None = None
    unlisted: list[Grantee] = field(default_factory=list)
    """Those whom the plan file names and the draft's table doesn't: members of a group row, or slips of the pen."""
    inputs: dict[str, bytes] = field(default_factory=dict, repr=False)
    """Every file that was read for it, itself first."""
    _results: dict[object, Any] = field(default_factory=dict, repr=False)

    def once(self, work: Callable[["Filing"], T]) -> T:
        """`work(self)`, worked out only once, for an analysis that several rules share."""
        if work not in self._results:
            self._results[work] = work(self)
        result: T = self._results[work]
        return result

    @property
    def company(self) -> Company:
        return self.facts.company

    @property
    def plan(self) -> Terms:
        return self.facts.plan

    @property
    def awards(self) -> list[Award] | None:
        return self.facts.awards or None

    @property
    def grantees(self) -> list[Grantee] | None:
        """The rows of the allocation table."""
        return self.facts.grantees or None

    @property
    def people(self) -> list[Grantee] | None:
        """The grantees in the most detail known, for the rules about each person."""
        if self.roster:
            return self.roster.people
        return self.grantees and self.once(_tabled)

    @property
    def strangers(self) -> list[Grantee]:
        """Those of `unlisted` whom no roster has either."""
        absent = {id(person) for person in (self.roster.absent if self.roster else self.unlisted)}
        return [person for person in self.unlisted if id(person) in absent]

    @property
    def timeline(self) -> Timeline:
        return self.facts.timeline


def _tabled(filing: Filing) -> list[Grantee]:
    rows = [*(filing.grantees or []), *filing.unlisted]
    names = ["".join(row.name.value.split()) for row in rows if row.name and not row.is_group]
    if len(set(names)) == len(names):
        return rows
    from .persons import joined

    return joined(rows)
