"""The facts that the papers supply: the days of approval, the grants, the distributions and the adviser.

They go under whatever the plan file or the draft states, and keep their own places. Where a paper says otherwise,
the rules `paper-dates` and `grant-notice` report it, by comparing each statement here with the fact that was kept.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date, timedelta
from fractions import Fraction
from typing import Any, NamedTuple

from ..core.fact import Fact
from ..core.logic import lift
from ..core.vocabulary import pattern
from ..plan.model import Adjustment, Award, Grant, Posting, Timeline
from ..reading.papers.adjustments import read_changes, read_distributions
from ..reading.papers.grants import GrantTerm, read_grant_terms
from ..reading.papers.heads import title_of
from ..reading.papers.self_check import read_adviser
from ..reading.papers.steps import Step, is_review_of_posting, plan_labels, read_steps
from ..reading.prose import prose_of
from .model import Filing
from .paper import Paper

_LONG_BEFORE = timedelta(days=180)
"""No step in approving a draft is taken so long before it, so such a date has the wrong year."""
_TELLING_OF_GRANTS = ("grant-notice", "resolution", "committee-opinion", "legal-opinion", "adviser-report")
"""The notice is first, since its word counts for most."""


class StatedGrant(NamedTuple):
    """One grant as one paper tells it."""

    paper: Paper
    grant: Grant
    terms: list[GrantTerm]
    """Every statement of it in that paper."""


def add_paper_facts(filing: Filing) -> None:
    # The timeline and the terms may be the draft's own records, which must go on saying what the draft alone says.
    filing.facts = replace(filing.facts, timeline=replace(filing.timeline), plan=replace(filing.plan))
    _add_adviser(filing)
    _add_steps(filing)
    for stated in stated_grants(filing):
        _add_grant(filing.timeline, stated.grant)
    if filing.timeline.adjustments is None:
        filing.timeline.adjustments = _distributions(filing)


def is_on_this_plan(filing: Filing, paper: Paper, labels: Iterable[str]) -> bool:
    """False where some words of a paper name only other plans, as a resolution on several may."""
    own = plan_labels(title_of(paper.document))
    if filing.draft:
        own = plan_labels(prose_of(filing.draft).title) or own
    named = set(labels)
    return not own or not named or not own.isdisjoint(named)


def _add_adviser(filing: Filing) -> None:
    """A report shows that there is an adviser. The head of the self-check form may name one, or say 无."""
    reports = [paper for paper in filing.own_papers if paper.kind == "adviser-report" and paper.stage == "draft"]
    forms = [paper for paper in filing.own_papers if paper.kind == "self-check"]
    statements = [Fact(True, paper.document.passages[0].place()) for paper in reports]
    statements += filter(None, (read_adviser(paper.document) for paper in forms))
    filing.plan.financial_adviser = filing.plan.financial_adviser or next(iter(statements), None)


def stated_steps(filing: Filing) -> Iterator[Step]:
    for paper in filing.own_papers:
        for step in read_steps(paper.document):
            if is_on_this_plan(filing, paper, step.plans):
                yield step


def is_long_before_draft(filing: Filing, day: date) -> bool:
    """Never so of a revision, which may follow the first steps by years."""
    is_revised = filing.draft and pattern("resolutions", "revision").search(prose_of(filing.draft).title)
    if is_revised or filing.amends or filing.plan.priced_on or not filing.plan.announced:
        return False
    return day < filing.plan.announced.value - _LONG_BEFORE


def _add_steps(filing: Filing) -> None:
    steps = [step for step in stated_steps(filing) if not is_long_before_draft(filing, step.day.value)]

    def best(name: str) -> Fact[date] | None:
        """The record of the step itself, or else the day that is most often given."""
        named = [step for step in steps if step.name == name]
        times = Counter(step.day.value for step in named)
        named.sort(key=lambda step: (not step.is_first_hand, -times[step.day.value]))
        return next((step.day for step in named), None)

    timeline = filing.timeline
    timeline.board_approved = timeline.board_approved or best("board_approved")
    timeline.approved = timeline.approved or best("approved")
    timeline.review_disclosed = timeline.review_disclosed or best("review_disclosed") or _day_of_review(filing)
    first, last = best("posted_from"), best("posted_to")
    if not timeline.posted and first and last and first.value <= last.value:
        timeline.posted = Posting(first, last, place=first.place)


def _day_of_review(filing: Filing) -> Fact[date] | None:
    """The date under the committee's statement. It may be published a day later, so any other word comes first."""
    for paper in filing.own_papers:
        if is_review_of_posting(paper.document) and (day := _whole_date(paper)):
            return day
    return None


def _whole_date(paper: Paper) -> Fact[date] | None:
    if paper.date and not pattern("draft-company", "ends_with_month").search(paper.date.text):
        return paper.date
    return None


def awards_named(filing: Filing, instruments: Iterable[str]) -> list[Award]:
    """The awards that some words may be about. In a plan of one instrument that is the one, whatever they call it."""
    awards, names = filing.awards or [], set(instruments)
    if len(awards) == 1 or not names:
        return awards
    return [award for award in awards if lift(award.instrument) in names]


def stated_grants(filing: Filing) -> list[StatedGrant]:
    stated: list[StatedGrant] = []
    on_grants = [paper for paper in filing.own_papers if paper.stage == "grant"]
    for paper in (paper for kind in _TELLING_OF_GRANTS for paper in on_grants if paper.kind == kind):
        terms = [term for term in read_grant_terms(paper.document) if is_on_this_plan(filing, paper, term.plans)]
        for part in dict.fromkeys(term.part for term in terms):
            stated += _grants_of_part(filing, paper, [term for term in terms if term.part == part])
    return stated


def _grants_of_part(filing: Filing, paper: Paper, terms: list[GrantTerm]) -> Iterator[StatedGrant]:
    """One grant for each instrument that the paper names, where the plan has several."""
    awards = filing.awards or []
    if len(awards) <= 1:
        yield from _grant(paper, None, terms)
        return
    days = [term for term in terms if term.name == "granted"]
    named = [award for award in awards if any(awards_named(filing, term.instruments) == [award] for term in terms)]
    if not named:
        yield from _grant(paper, None, days)  # Whose the figures are can't be told.
    for award in named:
        own = [term for term in terms if awards_named(filing, term.instruments) == [award]]
        shared = [term for term in days if term not in own and award in awards_named(filing, term.instruments)]
        yield from _grant(paper, award.instrument, own + shared)


def _grant(paper: Paper, instrument: Fact[str] | None, terms: list[GrantTerm]) -> Iterator[StatedGrant]:
    """None without a day. Where the paper contradicts itself, the value that it gives most often is taken."""

    def commonest(name: str) -> Fact[Any] | None:
        facts = [term.fact for term in terms if term.name == name]
        times = Counter(fact.value for fact in facts)
        return max(facts, key=lambda fact: times[fact.value], default=None)

    day = commonest("granted")
    if not day:
        return
    grant = Grant(instrument=instrument, granted=day, shares=commonest("shares"), price=commonest("price"))
    grant.place = day.place
    if paper.kind == "grant-notice":
        grant.announced = _whole_date(paper)
    grant.reserve, grant.deferred = Fact(terms[0].part == "reserve"), Fact(terms[0].part == "deferred")
    yield StatedGrant(paper, grant, terms)


def counterpart_of(grant: Grant, grants: Iterable[Grant]) -> Grant | None:
    """The same grant among others. The reserve may go in several batches, so one of another day is another grant."""
    alike = [
        other
        for other in grants
        if bool(lift(other.reserve)) == lift(grant.reserve)
        and bool(lift(other.deferred)) == lift(grant.deferred)
        and (not other.instrument or not grant.instrument or other.instrument.value == grant.instrument.value)
    ]
    same_day = [other for other in alike if lift(other.granted) == lift(grant.granted)]
    if lift(grant.reserve):
        return next(iter(same_day), None)
    return next(iter(same_day or alike), None)


def _add_grant(timeline: Timeline, grant: Grant) -> None:
    grants = timeline.grants = _as_list(timeline)
    known = counterpart_of(grant, grants)
    if not known:
        grants.append(grant)
        return
    known.announced = known.announced or grant.announced
    if known.instrument or not grant.instrument:  # One instrument's figures are not those of a grant of several.
        known.shares, known.price = known.shares or grant.shares, known.price or grant.price


def _as_list(timeline: Timeline) -> list[Grant]:
    """Only a listed grant can hold a quantity and a price, so those that a plan file gives by their days move there."""
    grants = [replace(grant) for grant in timeline.grants or []]
    if day := timeline.granted:
        grants.insert(0, Grant(granted=day, registered=timeline.registered, place=day.place))
        timeline.granted = timeline.registered = None
    if day := timeline.reserve_granted:
        grants.append(Grant(reserve=Fact(True), granted=day, registered=timeline.reserve_registered, place=day.place))
        timeline.reserve_granted = timeline.reserve_registered = None
    return grants


def _distributions(filing: Filing) -> list[Adjustment] | None:
    """The events behind every change of price that the papers tell of, or none: a part would pass for the whole."""
    events_of: dict[tuple[Fraction, Fraction], list[Adjustment]] = {}
    for paper in filing.own_papers:
        changes = [
            change
            for change in read_changes(paper.document)
            if change.subject == "price" and paper.stage != "draft" and is_on_this_plan(filing, paper, change.plans)
        ]
        if not changes:
            continue
        events = events_of.setdefault((changes[0].before.value, changes[0].after.value), [])
        distributions = read_distributions(paper.document)
        if distributions.is_plain and (paper.kind == "adjustment-notice" or not events):
            events[:] = distributions.events
    grant_prices = {lift(grant.price) for grant in filing.timeline.grants or []}
    for (before, _), events in events_of.items():
        # An event with no date counts against every grant, even one that was made before it at the old price.
        if not events or (not events[0].date and before in grant_prices):
            return None
    return [event for events in events_of.values() for event in events] or None
