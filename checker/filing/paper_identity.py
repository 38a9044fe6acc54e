"""Whether a paper is about the plan in hand, or about another company, plan or version."""

from datetime import date
from typing import Literal, NamedTuple

from ..core import numerals
from ..core.fact import Fact, Place
from ..core.logic import lift
from ..core.text import Text, listed, same
from ..core.vocabulary import pattern
from ..plan.showing import shown
from ..reading.instruments import CLASSES, instruments_in
from ..reading.papers.cover import company_names, in_title, plan_names
from ..reading.prose import prose_of
from ..reading.sentence import normalise_punctuation
from .model import Filing
from .paper import OtherPlan, Paper

_MONTHS_OF_OVERLAP = 4
"""A plan is often named for a year that ended, or that begins, within this many months of its draft."""
_WIDEST_SLIP = 2
"""One mistyped character leaves two that only one form of a name has."""


class PlanInHand(NamedTuple):
    """What the plan is known by. A plan file gives it no name, but does give a date and instruments."""

    name: Fact[str] | None
    announced: Fact[date] | None
    instruments: list[Fact[str]]

    @classmethod
    def of(cls, filing: Filing) -> "PlanInHand":
        name = None
        if filing.draft:
            name = in_title(filing.draft, pattern("draft", "plan_name"))
        instruments = [award.instrument for award in filing.awards or [] if award.instrument]
        return cls(name, filing.plan.announced, instruments)

    def may_be_called(self, name: str) -> bool:
        """Whether nothing in a name rules this plan out. 2026年股权激励计划 may be 2026年股票期权激励计划."""
        if self.name and name == self.name.value:
            return True
        if pattern("draft-kind", "ownership_plan_in_title").search(name):
            return False
        return self._has_its_year(name) and self._has_its_ordinal(name) and self._has_its_instruments(name)

    def _has_its_year(self, name: str) -> bool:
        year = _year_in(name)
        if year is None:
            return True
        if self.name and _year_in(self.name.value):
            return year == _year_in(self.name.value)
        if not self.announced:
            return True
        months = self.announced.value.month + 12 * (self.announced.value.year - year)
        return -_MONTHS_OF_OVERLAP < months <= 12 + _MONTHS_OF_OVERLAP

    def _has_its_ordinal(self, name: str) -> bool:
        ours, theirs = _ordinal_in(lift(self.name) or ""), _ordinal_in(name)
        return ours is None or theirs is None or ours == theirs

    def _has_its_instruments(self, name: str) -> bool:
        named, ours = instruments_in(name, "nouns"), {instrument.value for instrument in self.instruments}
        if named.issuperset(CLASSES) and not ours.isdisjoint(CLASSES):
            named -= set(CLASSES)  # Plain 限制性股票 is either class.
        return not ours or named <= ours

    @property
    def words(self) -> Text:
        if self.name:
            return same(self.name.value)
        instruments = listed(shown(instrument, "instrument") for instrument in self.instruments)
        if not self.announced:
            return Text(f"{instruments.zh}激励计划", f"a plan of {instruments.en}")
        year = self.announced.value.year
        return Text(f"{year}年公告的{instruments.zh}激励计划", f"a plan of {instruments.en} announced in {year}")

    @property
    def place(self) -> Place | None:
        return next((fact.place for fact in (self.name, *self.instruments, self.announced) if fact), None)


def _year_in(name: str) -> int | None:
    if match := pattern("papers", "plan_year").search(name):
        return int(match[1])
    return None


def _ordinal_in(name: str) -> int | None:
    """The plan's number, if its name has one.

    >>> _ordinal_in("首期股权激励计划"), _ordinal_in("第2期股权激励计划"), _ordinal_in("2026年股权激励计划")
    (1, 2, None)
    """
    if match := pattern("papers", "plan_ordinal").search(name):
        return numerals.whole(match[1] or "1")
    return None


def other_plan_of(paper: Paper, filing: Filing) -> OtherPlan | None:
    return _other_company(paper, filing) or _other_plan(paper, filing) or _other_version(paper, filing)


def _other_company(paper: Paper, filing: Filing) -> OtherPlan | None:
    """A paper that names our company anywhere is ours, and any other name in it is a slip."""
    name, code = filing.company.name, filing.company.code
    prose = prose_of(paper.document)
    if name and normalise_punctuation(name.value) in prose.text.replace("\n", ""):
        return None
    their_code = paper.facts.company.code
    if code and their_code and code.value == their_code.value:
        return None
    their_names = company_names(paper.document)
    if name and their_names:
        if any(_is_a_form_of(theirs.value, name.value) for theirs in their_names):
            return None
        return _differing("company", their_names[0], name)
    if code and their_code:
        return _differing("company", their_code, code)
    return None


def _is_a_form_of(theirs: str, ours: str) -> bool:
    """Whether two names are a slip apart.

    >>> [_is_a_form_of(name, "甲乙科技股份有限公司") for name in ("甲乙科技股份公司", "丙丁科技股份有限公司")]
    [True, False]
    """
    theirs, ours = (pattern("papers", "legal_form").sub("", name) for name in (theirs, ours))
    return ours in theirs or theirs in ours or len(set(theirs) ^ set(ours)) <= _WIDEST_SLIP


def _differing(differs_in: Literal["company", "version"], theirs: Fact[str], ours: Fact[str]) -> OtherPlan:
    their_words, our_words = same(theirs.text or theirs.value), same(ours.text or ours.value)
    return OtherPlan(differs_in, their_words, our_words, theirs.place, ours.place)


def _other_plan(paper: Paper, filing: Filing) -> OtherPlan | None:
    """A paper that calls this plan by its name anywhere is about it, and any other name in its title is a slip."""
    plan = PlanInHand.of(filing)
    mentions = [sentence.says(match[0], match.span()) for sentence, match in plan_names(prose_of(paper.document))]
    if titled := in_title(paper.document, pattern("draft", "plan_name")):
        mentions.insert(0, titled)
    elif paper.kind == "other":
        return None  # A dividend notice, say, may name whichever plans it bears on.
    if not mentions or any(plan.may_be_called(mention.value) for mention in mentions):
        return None
    return OtherPlan("plan", same(mentions[0].value), plan.words, mentions[0].place, plan.place)


def _other_version(paper: Paper, filing: Filing) -> OtherPlan | None:
    if not filing.draft or paper.stage != "draft":
        return None
    ours, theirs = (in_title(document, pattern("papers", "version"), 1) for document in (filing.draft, paper.document))
    if not ours or not theirs:
        return None
    our_revision, their_revision = (pattern("papers", "first_revision").sub("", fact.value) for fact in (ours, theirs))
    if our_revision == their_revision:
        return None
    return _differing("version", theirs, ours)
