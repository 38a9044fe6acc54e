"""A paper that is filed with the plan, such as the legal opinion."""

import datetime
from dataclasses import dataclass
from typing import Literal

from ..core.fact import Fact, Place
from ..core.text import Text
from ..formats.model import Document, once_per_document
from ..plan.model import Plan


@dataclass(frozen=True, slots=True)
class OtherPlan:
    """What shows that a paper is not about the plan in hand."""

    differs_in: Literal["company", "plan", "version"]
    """Whether it is about another company, another of the company's plans, or another version of this one."""
    theirs: Text
    """The company, plan or version that the paper names."""
    ours: Text
    """That of the plan in hand."""
    place: Place | None
    """Where the paper names it."""
    our_place: Place | None
    """Where the draft or the plan file does."""


@dataclass(eq=False)
class Paper:
    """An opinion, a report, a resolution or a notice about the plan."""

    kind: str
    """`legal-opinion`, `adviser-report`, `appraisal-rules`, `self-check`, `roster`, `resolution`, `committee-opinion`,
    `grant-notice`, `adjustment-notice` or `other`."""
    name: Text
    """What its kind is called, such as 法律意见书."""
    document: Document
    """Its text."""
    date: Fact[datetime.date] | None
    """The date that it bears. A bare month gives its first day."""
    stage: Literal["draft", "grant", "later"] = "draft"
    """Whether it goes with the draft and its approval, with a grant or an adjustment, or with what follows those."""
    other_plan: OtherPlan | None = None
    """It is missing unless the paper is about another company, plan or version."""

    @property
    def path(self) -> str:
        """The file, as it was named."""
        return self.document.path

    @property
    def facts(self) -> Plan:
        """What it states, read as a draft would be. A fact with no place is only inferred from its silence."""
        return _facts_of(self.document)


@once_per_document
def _facts_of(document: Document) -> Plan:
    from ..reading.facts.plan import extract_plan

    return extract_plan(document)
