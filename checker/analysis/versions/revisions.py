"""A plan set against its summary, and against the version that it amends."""

import math
from dataclasses import dataclass
from datetime import date
from fractions import Fraction

from ...core.calendar import DAY, add_months
from ...core.fact import Fact, Place, span
from ...core.logic import Number, Rounded, Truth, Unknown, as_printed, lacking, lift, missing_in
from ...core.vocabulary import pattern
from ...filing.differences import Difference, differences, first_grants, table_sums
from ...filing.matching import pair_awards, pair_schedules
from ...filing.merge import is_month
from ...filing.model import Filing
from ...filing.passages import changed_figures
from ...plan.model import Adjustment, Award, Plan, Schedule, Tranche
from ..context import Context
from ..timeline.grant_days import is_reserve

_FEN = Fraction(1, 100)


def _compared(before: Filing, after: Filing, facts: tuple[Plan, Plan]) -> list[Difference]:
    found = differences(*facts)
    if before.draft and after.draft:
        subjects = {difference.subject for difference in found}
        found += [
            difference for difference in table_sums(before.draft, after.draft) if difference.subject not in subjects
        ]
        found += changed_figures(before.draft, after.draft, found)
    return found


def _against_summary(filing: Filing) -> list[Difference]:
    assert filing.summary
    return _compared(filing, filing.summary, (filing.drafted or filing.facts, filing.summary.facts))


def _against_earlier(filing: Filing) -> list[Difference]:
    assert filing.amends
    facts = filing.amends.facts, filing.facts
    return [*_compared(filing.amends, filing, facts), *first_grants(*facts)]


def in_summary(context: Context) -> list[Difference]:
    """Where the summary (after) departs from the draft (before)."""
    return context.filing.once(_against_summary)


def changes(context: Context) -> list[Difference]:
    """What changed since the version that this one amends."""
    return context.filing.once(_against_earlier)


def counterpart(context: Context, award: Award, other: Filing) -> Award | Unknown:
    """The same award in another filing."""
    pairs = pair_awards(context.filing.awards or [], other.awards or [])
    found = next((theirs for ours, theirs in pairs if ours is award), None)
    return found or lacking("awards", f"{other.path}中对应的权益", f"The matching award in {other.path}")


def _days_of_change(filing: Filing) -> tuple[date, date] | None:
    """The first and last day on which the change may have been made. A date that it kept is not its own."""
    assert filing.amends
    for own, earlier in (
        (filing.timeline.board_approved, filing.amends.timeline.board_approved),
        (filing.plan.announced, filing.amends.plan.announced),
    ):
        before = earlier or filing.amends.plan.announced
        if own and before and own.value > before.value:
            return own.value, add_months(own.value, 1) - DAY if is_month(own) else own.value
    return None


def _says(filing: Filing, name: str) -> bool:
    """Whether a draft says this of its own plan, and not of an earlier one."""
    if not filing.draft:
        return False
    from ...reading.prose import prose_of

    wanted = pattern("versions", name)
    return any(wanted.search(sentence.text) for sentence in prose_of(filing.draft).own(wanted))


def after_approval(context: Context) -> Truth:
    """Whether shareholders had approved the plan when it was changed. With no sign to the contrary, they had."""
    filing, doubt = context.filing, lacking("timeline.approved", "股东会审议通过日", "Day of shareholders' approval")
    assert filing.amends
    timelines = filing.timeline, filing.amends.timeline
    approved = min((timeline.approved.value for timeline in timelines if timeline.approved), default=None)
    granted = min((timeline.granted.value for timeline in timelines if timeline.granted), default=None)
    days = _days_of_change(filing)
    if granted and days and granted <= days[0]:
        return True
    if approved and days:
        return False if days[1] < approved else True if approved <= days[0] else doubt
    if approved or not _says(filing, "awaits_approval") or _says(filing, "was_approved"):
        return True
    return doubt  # The words may be left over from the first version.


def adjustments(context: Context) -> list[Adjustment]:
    """The dividends and share changes that the earlier version's price doesn't yet reflect, in the order of effect."""
    earlier = context.filing.amends
    assert earlier

    def what(event: Adjustment) -> tuple[object, ...]:
        return lift(event.kind), lift(event.date), lift(event.cash), lift(event.ratio)

    applied = {what(event) for event in earlier.timeline.adjustments or [] if earlier.amends}
    since = lift(earlier.plan.announced) or date.min
    revised = lift(context.filing.plan.announced) or since
    until = revised if revised > since else date.max  # A revision may keep the first version's date.
    events = [
        event
        for event in context.filing.timeline.adjustments or []
        if what(event) not in applied and (not event.date or since <= event.date.value <= until)
    ]
    if all(event.date for event in events):  # On one day, the cash comes off first.
        events.sort(key=lambda event: (lift(event.date), not event.cash))
    return events


def adjusted(price: Fraction, deductions: list[Number], divisors: list[Number]) -> Number | Unknown:
    """A price less each deduction and over each divisor in turn, to the fen, whether rounded each time or once."""
    exact = stepwise = least = price
    for deduction, divisor in zip(map(lift, deductions), map(lift, divisors), strict=True):
        if isinstance(deduction, Unknown) or isinstance(divisor, Unknown):
            return Unknown(missing_in(deduction, divisor))
        exact, stepwise, least = (
            (one - as_printed(deduction)) / as_printed(divisor) for one in (exact, stepwise, least)
        )
        stepwise, least = _to_fen(stepwise + _FEN / 2), _to_fen(least)
    value = min(exact, stepwise, _to_fen(exact + _FEN / 2))
    return Rounded(value, least, value) if least < value else value


def _to_fen(value: Fraction) -> Fraction:
    return math.floor(value / _FEN) * _FEN


@dataclass(frozen=True, slots=True)
class Revision:
    """A schedule, and those of the earlier version that it may replace: one, where that is certain."""

    schedule: Schedule
    earlier: list[Schedule]
    certain: bool


def revisions(award: Award, earlier: Award) -> list[Revision]:
    """A schedule that is new takes over people from one of the same grant, or else from the first grant's."""
    first, old_first = award.schedules[0], earlier.schedules[0]
    found = [Revision(first, [old_first], True)]
    for schedule, old in pair_schedules(award.other_schedules or [], earlier.other_schedules or []):
        if schedule and old:
            found.append(Revision(schedule, [old], True))
        elif schedule:
            alike = [one for one in earlier.schedules if is_reserve(one) == is_reserve(schedule)]
            found.append(Revision(schedule, alike or [old_first], False))
        elif old:  # Its people now follow the first grant's.
            found.append(Revision(Schedule(old.name, old.reserve, first.tranches, place=first.place), [old], False))
    return found


@dataclass(frozen=True, slots=True)
class Advance:
    """The first month by which a schedule releases more than it did."""

    month: int
    share: Fraction
    earlier_share: Fraction
    place: Place | None
    earlier_place: Place | None


def _released(tranches: list[Tranche], month: int) -> tuple[Fraction, ...]:
    """The share that is open by a month: as printed, at least and at most."""
    shares = [one.share for one in tranches if one.share and lift(one.start) <= month]
    ends = [(share.value, *span(share)) for share in shares]
    return tuple(sum((three[end] for three in ends), Fraction(0)) for end in range(3))


def _advance(tranches: list[Tranche], earlier: list[Tranche]) -> Advance | None:
    for number, tranche in enumerate(tranches):
        month = lift(tranche.start)
        (share, least, _), (was, _, most) = _released(tranches, month), _released(earlier, month)
        if least > most:
            old = earlier[min(number, len(earlier) - 1)]
            name = "start" if month < lift(old.start) else "share"
            facts: list[Fact[object]] = [getattr(tranche, name), getattr(old, name)]
            return Advance(month, share, was, facts[0].place, facts[1].place)
    return None


def advances(revision: Revision) -> list[Advance] | Unknown:
    """One advance if the schedule is ahead of each that it may replace, else none."""
    schedules = [schedule.tranches or [] for schedule in (revision.schedule, *revision.earlier)]
    if not all(tranches and all(one.start and one.share for one in tranches) for tranches in schedules):
        return lacking("awards.tranches", "变更前后的各期安排", "The schedule, before and after the change")
    found = [_advance(schedules[0], earlier) for earlier in schedules[1:]]
    return [found[0]] if found[0] and all(found) else []
