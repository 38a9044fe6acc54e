"""The plan in brief: its schedules and its dates, worked out by the same code as the rules use."""

from datetime import date

from ..analysis.timeline import grant_days
from ..core.calendar import DAY, Calendar, add_months
from ..core.logic import lift
from ..core.text import Text
from ..engine.formats import show
from ..engine.scope import Setting
from ..plan.keys import keys_of
from ..plan.model import Award, Schedule, Timeline, Tranche
from ..plan.values import choices
from ..results import Overview, Period, Track


def overview(setting: Setting) -> Overview:
    filing = setting.filing
    company, timeline = filing.company, filing.timeline
    tracks = tuple(
        _track(award, schedule, timeline, setting.calendar)
        for award in filing.awards or []
        for schedule in award.schedules
        if schedule.tranches
    )
    milestones = [
        (fact.value, key.title)
        for record in (filing.plan, timeline)
        for key in keys_of(type(record)).values()
        if key.kind == "date" and (fact := getattr(record, key.attribute))
    ]
    return Overview(
        lift(company.name),
        lift(company.code),
        choices("board")[company.board.value].name if company.board else None,
        tracks,
        tuple(grant_days.windows(setting)),
        tuple(sorted(milestones, key=lambda milestone: milestone[0])),
    )


def _track(award: Award, schedule: Schedule, timeline: Timeline, calendar: Calendar) -> Track:
    label = show(award.instrument, choice="instrument")
    if schedule.name:
        label = Text(f"{label.zh}（{schedule.name.value}）", f"{label.en} ({schedule.name.value})")
    from_registration = lift(award.counted_from) == "registration" or (
        not award.counted_from and lift(award.instrument) == "restricted-1" and bool(timeline.registered)
    )
    origins = {
        "first": lift(timeline.registered if from_registration else timeline.granted),
        "reserve": lift(timeline.reserve_registered if from_registration else timeline.reserve_granted),
    }
    own = "reserve" if grant_days.is_reserve(schedule) else "first"
    return Track(label, tuple(_period(t, origins, own, calendar) for t in schedule.tranches or [] if t.start))


def _period(tranche: Tranche, origins: dict[str, date | None], own: str, calendar: Calendar) -> Period:
    """The starting day is not counted: N months end on the corresponding day, and the next trading day opens."""
    opens, closes = origins[lift(tranche.from_grant) or own], origins[lift(tranche.to_grant) or own]
    start, end = lift(tranche.start), lift(tranche.to)
    opens_after = add_months(opens, start) if opens else None
    closes_by = add_months(closes, end) if closes and end else None
    first = calendar.step(opens_after, 1) if opens_after else None
    last = calendar.step(closes_by + DAY, -1) if closes_by else None
    provisional = any(calendar.is_provisional(day) for day in (first, last) if day)
    share = show(tranche.share, "percent").en if tranche.share else ""
    return Period(start, end, share, first, last, provisional, opens_after, closes_by)
