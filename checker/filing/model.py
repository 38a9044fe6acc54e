"""A filing: the documents about one plan, and the facts that they give together.

Its public fields and properties are the names that a rule's expressions start from. Its methods are for Python only.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeVar

from ..formats.model import Document
from ..plan.model import Award, Company, Grantee, Plan, Terms, Timeline
from ..plan.targets import Performance
from .kinds import DRAFT, EARLIER_VERSION, PRICES, ROSTER, SUMMARY, Kind
from .paper import Paper

if TYPE_CHECKING:
    from ..reading.daily_prices import Prices
    from .people import Enrolment
else:  # Rules reach these through named functions, so a plan without them never loads their modules.
    Prices = Enrolment = object

T = TypeVar("T")


class Draft(NamedTuple):
    """A draft, or a summary that is checked in a draft's place, as it was read."""

    document: Document
    facts: Plan
    kind: Literal["plan", "draft", "summary", "paper"]


class FiledDocument(NamedTuple):
    """One file of a filing, with what was read from it."""

    kind: Kind
    path: str
    data: bytes
    content: "Plan | Draft | Filing | Enrolment | Prices | Paper"
    """A summary and an earlier version each state a whole plan, so each is a Filing of its own."""


@dataclass(eq=False)
class Filing:
    path: str
    """The file that was named to be checked."""
    facts: Plan
    """All that is known: the plan file's facts merged with the draft's."""
    unlisted: list[Grantee] = field(default_factory=list)
    """Those whom the plan file names and the draft's table doesn't: members of a group row, or slips of the pen."""
    _documents: list[FiledDocument] = field(default_factory=list, repr=False)
    _results: dict[object, Any] = field(default_factory=dict, repr=False)

    def add(self, document: FiledDocument) -> None:
        self._documents.append(document)

    def documents(self, kind: Kind | None = None) -> list[FiledDocument]:
        """Its documents in the order of reading: all of them, or those of one kind."""
        return [document for document in self._documents if kind is None or document.kind is kind]

    def has(self, kind_name: str) -> bool:
        """Whether it holds a document of this kind, as a rule's `needs` asks."""
        return any(document.kind.name == kind_name for document in self._documents)

    def once(self, work: Callable[["Filing"], T]) -> T:
        """`work(self)`, worked out only once, for an analysis that several rules share."""
        if work not in self._results:
            self._results[work] = work(self)
        result: T = self._results[work]
        return result

    def _content(self, kind: Kind) -> Any:
        for document in self._documents:
            if document.kind is kind:
                return document.content
        return None

    @property
    def kind(self) -> Literal["plan", "draft", "summary", "paper"]:
        """What `draft` is, or "plan" where there is only a plan file. It is "paper" while a rule runs on a paper."""
        draft: Draft | None = self._content(DRAFT)
        if draft is None:
            return "plan"
        return draft.kind

    @property
    def draft(self) -> Document | None:
        """The text of the draft."""
        draft: Draft | None = self._content(DRAFT)
        if draft is None:
            return None
        return draft.document

    @property
    def drafted(self) -> Plan | None:
        """What the draft alone states."""
        draft: Draft | None = self._content(DRAFT)
        if draft is None:
            return None
        return draft.facts

    @property
    def summary(self) -> "Filing | None":
        """The draft's summary, read as a filing of its own."""
        summary: Filing | None = self._content(SUMMARY)
        return summary

    @property
    def amends(self) -> "Filing | None":
        """The version that this one amends, read as a filing of its own."""
        earlier: Filing | None = self._content(EARLIER_VERSION)
        return earlier

    @property
    def roster(self) -> Enrolment | None:
        """The list of grantees, fitted to the allocation table."""
        roster: Enrolment | None = self._content(ROSTER)
        return roster

    @property
    def prices(self) -> Prices | None:
        """The stock's daily prices."""
        prices: Prices | None = self._content(PRICES)
        return prices

    @property
    def papers(self) -> list[Paper]:
        """The papers that are filed with the plan, in the order given."""
        return [document.content for document in self._documents if isinstance(document.content, Paper)]

    @property
    def own_papers(self) -> list[Paper]:
        """Those of `papers` that are about this version of this plan."""
        return [paper for paper in self.papers if not paper.other_plan]

    @property
    def inputs(self) -> dict[str, bytes]:
        """Every file that was read for it, itself first."""
        inputs = {}
        for document in self._documents:
            inputs[document.path] = document.data
            if isinstance(document.content, Filing):
                inputs.update(document.content.inputs)
        return inputs

    @property
    def company(self) -> Company:
        """The facts about the company."""
        return self.facts.company

    @property
    def plan(self) -> Terms:
        """The terms of the plan as a whole."""
        return self.facts.plan

    @property
    def awards(self) -> list[Award] | None:
        """One award for each instrument."""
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
        if not self.grantees:
            return None
        return self.once(_people_without_roster)

    @property
    def strangers(self) -> list[Grantee]:
        """Those of `unlisted` whom no roster has either."""
        if not self.roster:
            return list(self.unlisted)
        absent = {id(person) for person in self.roster.absent}
        return [person for person in self.unlisted if id(person) in absent]

    @property
    def timeline(self) -> Timeline:
        """The dates of approval, grants, reports and events."""
        return self.facts.timeline

    @property
    def performance(self) -> Performance | None:
        """The performance targets and scales."""
        return self.facts.performance


def _people_without_roster(filing: Filing) -> list[Grantee]:
    """The table's rows and the plan file's further people, with the rows of one name joined."""
    rows = [*(filing.grantees or []), *filing.unlisted]
    names = ["".join(row.name.value.split()) for row in rows if row.name and not row.is_group]
    if len(set(names)) == len(names):
        return rows
    from .persons import joined

    return joined(rows)
