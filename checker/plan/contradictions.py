"""What no plan file could mean, whatever the law: an instrument twice, a total typed as a person, days out of order."""

from collections.abc import Iterator
from datetime import date

from ..core.errors import Fault
from ..core.fact import Fact, Place
from ..core.text import Text
from ..core.vocabulary import pattern
from .model import ALL_AWARDS, Plan, Timeline
from .tidy import tidy

_Contradictions = Iterator[tuple[Place | None, Text]]


def contradictions(plan: Plan, path: str) -> list[Fault]:
    found = [
        *_in_awards(plan),
        *_shares_with_no_award(plan),
        *_grants_with_no_award(plan),
        *_rows_that_are_no_grantees(plan),
        *_days_out_of_order(plan.timeline),
    ]
    return [Fault(place or Place(path), message) for place, message in found]


def _in_awards(plan: Plan) -> _Contradictions:
    seen: set[str] = set()
    for award in plan.awards or []:
        # An instrument that only a shared reserve may use has a total of 0.
        if award.total and not award.total.value and not plan.plan.shared_reserve:
            message = Text("total 应大于 0；尚不确定的请删去。", "total must be above 0. Leave it out if unknown.")
            yield award.total.place, message
        if not award.instrument:
            continue
        instrument = award.instrument.value
        if instrument in seen:
            message = Text(
                f"{instrument} 出现了两次。请合并；其他安排写在 other_schedules 中。",
                f"{instrument} has two awards. Merge them, and put further schedules in other_schedules.",
            )
            yield award.instrument.place, message
        seen.add(instrument)


def _shares_with_no_award(plan: Plan) -> _Contradictions:
    awarded = {award.instrument.value for award in plan.awards or [] if award.instrument}
    if not awarded or plan.draft:
        return  # The awards may be given elsewhere.
    for grantee in plan.grantees or []:
        for instrument, shares in (grantee.shares or {}).items():
            if shares and instrument != ALL_AWARDS and instrument not in awarded:
                message = Text(f"awards 中没有 {instrument}。请补上。", f"awards has no {instrument}. Add it there.")
                yield shares.place, message


def _grants_with_no_award(plan: Plan) -> _Contradictions:
    if not plan.awards or plan.draft:
        return  # The awards may be given elsewhere.
    awarded = {award.instrument.value for award in plan.awards if award.instrument}
    schedules = {schedule.name.value for award in plan.awards for schedule in award.schedules if schedule.name}
    for grant in plan.timeline.grants or []:
        if grant.instrument and (instrument := grant.instrument.value) not in awarded:
            message = Text(f"awards 中没有 {instrument}。请补上。", f"awards has no {instrument}. Add it there.")
            yield grant.instrument.place, message
        if grant.schedule and (name := grant.schedule.value) not in schedules:
            message = Text(
                f"other_schedules 中没有名为“{name}”的安排。请核对名称。",
                f"No schedule in other_schedules is named '{name}'. Check the name.",
            )
            yield grant.schedule.place, message


def _rows_that_are_no_grantees(plan: Plan) -> _Contradictions:
    message = Text(
        "这一行不是激励对象，请删去；预留和合计写在 awards 中。",
        "This row is no grantee. Totals and the reserve go in awards.",
    )
    for grantee in plan.grantees or []:
        if grantee.name and pattern("roster", "total_or_reserve").match(tidy(grantee.name.value)):
            yield grantee.name.place, message


def _days_out_of_order(timeline: Timeline) -> _Contradictions:
    yield from _unless_in_order("granted", timeline.granted, "registered", timeline.registered)
    if timeline.posted:
        yield from _unless_in_order("from", timeline.posted.start, "to", timeline.posted.to)
    for event in timeline.events or []:
        yield from _unless_in_order("from", event.start, "disclosed", event.disclosed)


def _unless_in_order(
    earlier_key: str, earlier: Fact[date] | None, later_key: str, later: Fact[date] | None
) -> _Contradictions:
    if earlier and later and later.value < earlier.value:
        message = Text(
            f"{later_key} 早于 {earlier_key}（{earlier.value}）。请核对两个日期。",
            f"{later_key} is before {earlier_key} ({earlier.value}). Check both dates.",
        )
        yield later.place, message
