"""The days on which a grant may be made, and the count of days towards its deadline."""

from datetime import date

from ...core.calendar import DAY
from ...core.logic import lift
from ...core.vocabulary import pattern
from ...plan.model import Schedule
from ..context import Context
from .blackouts import bars, days_from, windows


def is_reserve(schedule: Schedule) -> bool:
    """Whether a schedule is the reserve's, by its `reserve` key or else by its name."""
    if schedule.reserve:
        return schedule.reserve.value
    return bool(schedule.name and pattern("versions", "reserve_schedule").search(schedule.name.value))


def counted_days(context: Context, start: date, end: date) -> int:
    """The days after `start`, up to and with `end`, that are in no window whose end is known."""
    barred = sum(start < day <= end for day in _barred_days(context))
    return max(0, (end - start).days - barred)


def deadline(context: Context, start: date, days: int, skipping: bool) -> date | None:
    """The last of so many days after `start`, `skipping` barred days or not.

    It is unknown while an undisclosed event keeps the count from running.
    """
    last = start + days * DAY
    if not skipping:
        return last
    for day in sorted(_barred_days(context)):
        if start < day <= last:
            last += DAY
    events = context.filing.timeline.events or []
    if any(lift(event.start) <= last for event in events if not event.disclosed):
        return None
    return last


def next_open(context: Context, day: date) -> date | None:
    """The day itself if the exchanges are open, else the next on which they are."""
    return context.calendar.step(day - DAY, 1)


def next_lawful(context: Context, day: date) -> date | None:
    """The first trading day after this one that nothing known bars."""
    candidate = context.calendar.step(day, 1)
    while candidate and (reasons := bars(context, candidate)):
        end_of_window = reasons[0].last
        if end_of_window is None:
            return None
        candidate = context.calendar.step(max(candidate, end_of_window), 1)
    return candidate


def _barred_days(context: Context) -> set[date]:
    """Every day in a window that has an end. It is a set, so windows that overlap count once."""
    return {day for window in windows(context) for day in days_from(window.first, window.last)}
