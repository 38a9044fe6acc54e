"""Blackout windows and the grant deadline. The numbers of days come from `rules/law/blackouts.yaml`."""

from dataclasses import dataclass
from datetime import date

from ...core.calendar import DAY
from ...core.fact import Place
from ...core.logic import lift
from ...core.text import Text
from ...core.vocabulary import pattern
from ...plan.model import Event, Report, Schedule
from ...plan.values import choices
from ...results import Window
from ..context import Context

_LONGEST_WINDOW = 100


@dataclass(frozen=True, slots=True)
class Bar:
    """Why a day is barred."""

    subject: str
    reason: Text
    first: date
    last: date | None
    """None for an event that is not yet disclosed."""
    doubtful: bool
    """Whether the day is barred only on one reading: it is the day of publication itself."""
    place: Place | None


def is_reserve(schedule: Schedule) -> bool:
    if schedule.reserve:
        return schedule.reserve.value
    return bool(schedule.name and pattern("instruments", "reserve").search(schedule.name.value))


def _report_bar(context: Context, report: Report, day: date) -> Bar | None:
    kind, published = lift(report.kind), lift(report.date)
    days = (context.limit("blackout_days", day) or {}).get(kind)
    if days is None:
        return None
    put_off = report.scheduled and report.scheduled.value < published and kind in context.limit("put_off_reports", day)
    first = (lift(report.scheduled) if put_off else published) - days * DAY
    if not first <= day <= published:
        return None
    last = published if put_off and context.limit("put_off_through_publication", day) else published - DAY
    name = choices("report")[kind].name
    reason = Text(f"{name.zh}（{published}）公告前{days}日内", f"the {days} days before the {name.en} of {published}")
    if put_off:
        scheduled = lift(report.scheduled)
        reason = Text(
            f"{name.zh}原预约公告日（{scheduled}）前{days}日起至实际公告（{published}）",
            f"from {days} days before {scheduled}, when the {name.en} was due, to its publication on {published}",
        )
    return Bar(f"{kind} {published}", reason, first, last, day > last, report.place)


def _event_bar(context: Context, event: Event, day: date) -> Bar | None:
    first, last = lift(event.start), lift(event.disclosed)
    after = context.limit("event_trading_days", day)
    if after is None or day < first:
        return None
    reason = Text(f"重大事件（{first}发生）至依法披露之日", f"from the major event of {first} to its disclosure")
    if last and after:
        last = context.calendar.step(last, after) or last + after * DAY
        reason = Text(
            f"重大事件（{first}发生）至披露后{after}个交易日",
            f"from the major event of {first} to {after} trading days after its disclosure",
        )
    return Bar(f"event {first}", reason, first, last, False, event.place) if last is None or day <= last else None


def bars(context: Context, day: date) -> list[Bar]:
    """Every known reason why a day is barred, under that day's own law, with the certain ones first."""
    timeline = context.filing.timeline
    found = [_report_bar(context, report, day) for report in timeline.reports or [] if day <= lift(report.date)]
    found += [_event_bar(context, event, day) for event in timeline.events or []]
    return sorted(filter(None, found), key=lambda bar: bar.doubtful)


def _barred_days(context: Context) -> set[date]:
    """Every day in a window that has an end."""
    found = windows(context)
    return {window.first + n * DAY for window in found for n in range((window.last - window.first).days + 1)}


def _undisclosed_since(context: Context) -> date:
    """The day from which an event that is not yet disclosed bars everything."""
    return min(
        (lift(event.start) for event in context.filing.timeline.events or [] if not event.disclosed), default=date.max
    )


def counted_days(context: Context, start: date, end: date) -> int:
    """The days after `start`, up to and with `end`, that are in no window whose end is known."""
    return max(0, (end - start).days - sum(start < day <= end for day in _barred_days(context)))


def deadline(context: Context, start: date, days: int, skipping: bool) -> date | None:
    """The last of so many days after `start`. Unknown while an undisclosed event keeps the count from running."""
    last = start + days * DAY
    if not skipping:
        return last
    for day in sorted(_barred_days(context)):
        if start < day <= last:
            last += DAY
    return last if last < _undisclosed_since(context) else None


def next_open(context: Context, day: date) -> date | None:
    """The day itself if the exchanges are open, else the next on which they are."""
    return context.calendar.step(day - DAY, 1)


def next_lawful(context: Context, day: date) -> date | None:
    """The first trading day after this one that nothing known bars."""
    following = context.calendar.step(day, 1)
    while following and (reasons := bars(context, following)):
        last = reasons[0].last
        following = context.calendar.step(max(following, last), 1) if last else None
    return following


def _report_windows(context: Context, report: Report) -> list[Window]:
    published = lift(report.date)
    earliest = min(published, lift(report.scheduled) or published) - _LONGEST_WINDOW * DAY
    if context.limit("blackout_days", earliest) is context.limit("blackout_days", published):
        bar = _report_bar(context, report, published - DAY)
        return [Window(bar.first, bar.last, bar.reason)] if bar and bar.last else []
    found: list[Window] = []  # The law changed close before it, so each day is judged by its own.
    for day in (earliest + n * DAY for n in range((published - earliest).days + 1)):
        if (bar := _report_bar(context, report, day)) and not bar.doubtful:
            runs_on = found and (found[-1].last + DAY, found[-1].reason) == (day, bar.reason)
            found.append(Window(found.pop().first if runs_on else day, day, bar.reason))
    return found


def windows(context: Context) -> list[Window]:
    """Each known window that has an end: the days on which `bars` gives a certain reason."""
    timeline = context.filing.timeline
    found = [window for report in timeline.reports or [] for window in _report_windows(context, report)]
    for event in timeline.events or []:
        if event.disclosed and (bar := _event_bar(context, event, event.disclosed.value)) and (last := bar.last):
            while not _event_bar(context, event, last):
                last -= DAY
            found.append(Window(bar.first, last, bar.reason))
    return sorted(found)
