"""The days that reports and major events bar. The numbers of days come from `rules/law/blackouts.yaml`."""

from dataclasses import dataclass
from datetime import date

from ...core.calendar import DAY
from ...core.fact import Place
from ...core.logic import lift
from ...core.text import Text
from ...plan.model import Event, Report
from ...plan.values import choices
from ...results import Window
from ..context import Context

_DAYS_SEARCHED = 100
"""How far before a report its window is looked for. It is no limit of the law, only far more than any of them."""


@dataclass(frozen=True, slots=True)
class Bar:
    """Why a day is barred."""

    subject: str
    """The report or the event, such as `annual 2026-04-29`."""
    reason: Text
    """The window, in words."""
    first: date
    """The first day of the window."""
    last: date | None
    """Its last day, which is missing for an event that is not yet disclosed."""
    doubtful: bool
    """Whether the day is barred only on one reading: it is the day of publication itself."""
    place: Place | None
    """Where the plan file gives the report or the event."""


def days_from(first: date, last: date) -> list[date]:
    """Every day from one to another, both included."""
    return [first + offset * DAY for offset in range((last - first).days + 1)]


def bars(context: Context, day: date) -> list[Bar]:
    """Every known reason why a day is barred, under that day's own law, with the certain ones first."""
    timeline = context.filing.timeline
    found = [_report_bar(context, report, day) for report in timeline.reports or []]
    found += [_event_bar(context, event, day) for event in timeline.events or []]
    return sorted(filter(None, found), key=lambda bar: bar.doubtful)


def windows(context: Context) -> list[Window]:
    """Each known window that has an end: the days on which `bars` gives a certain reason."""
    timeline = context.filing.timeline
    found = [window for report in timeline.reports or [] for window in _report_windows(context, report)]
    found += filter(None, (_event_window(context, event) for event in timeline.events or []))
    return sorted(found)


def _report_bar(context: Context, report: Report, day: date) -> Bar | None:
    kind, published, scheduled = lift(report.kind), lift(report.date), lift(report.scheduled)
    if day > published:
        return None
    days = (context.limit("blackout_days", day) or {}).get(kind)
    if days is None:
        return None
    runs_from_scheduled_day = scheduled and scheduled < published and kind in context.limit("put_off_reports", day)
    first, last = published - days * DAY, published - DAY
    if runs_from_scheduled_day:
        first = scheduled - days * DAY
    if day < first:
        return None

    name = choices("report")[kind].name
    reason = Text(f"{name.zh}（{published}）公告前{days}日内", f"the {days} days before the {name.en} of {published}")
    if runs_from_scheduled_day:
        reason = Text(
            f"{name.zh}原预约公告日（{scheduled}）前{days}日起至实际公告（{published}）",
            f"from {days} days before {scheduled}, when the {name.en} was due, to its publication on {published}",
        )
        if context.limit("put_off_through_publication", day):
            last = published
    return Bar(f"{kind} {published}", reason, first, last, doubtful=day > last, place=report.place)


def _event_bar(context: Context, event: Event, day: date) -> Bar | None:
    first, last = lift(event.start), lift(event.disclosed)
    days_after = context.limit("event_trading_days", day)
    if days_after is None or day < first:
        return None
    reason = Text(f"重大事件（{first}发生）至依法披露之日", f"from the major event of {first} to its disclosure")
    if last and days_after:
        # Outside the trading calendar, calendar days give the part of the window that is certain.
        last = context.calendar.step(last, days_after) or last + days_after * DAY
        reason = Text(
            f"重大事件（{first}发生）至披露后{days_after}个交易日",
            f"from the major event of {first} to {days_after} trading days after its disclosure",
        )
    if last and last < day:
        return None
    return Bar(f"event {first}", reason, first, last, doubtful=False, place=event.place)


def _report_windows(context: Context, report: Report) -> list[Window]:
    published = lift(report.date)
    earliest = min(published, lift(report.scheduled) or published) - _DAYS_SEARCHED * DAY
    if context.limit("blackout_days", earliest) is context.limit("blackout_days", published):
        bar = _report_bar(context, report, published - DAY)
        if bar is None or bar.last is None:
            return []
        return [Window(bar.first, bar.last, bar.reason)]

    # The law changed shortly before the report, so each day is judged by its own.
    found: list[Window] = []
    for day in days_from(earliest, published):
        bar = _report_bar(context, report, day)
        if bar is None or bar.doubtful:
            continue
        if found and found[-1].last == day - DAY and found[-1].reason == bar.reason:
            found[-1] = found[-1]._replace(last=day)
        else:
            found.append(Window(day, day, bar.reason))
    return found


def _event_window(context: Context, event: Event) -> Window | None:
    if not event.disclosed:
        return None
    bar = _event_bar(context, event, event.disclosed.value)
    if bar is None or bar.last is None:
        return None
    last = bar.last
    while not _event_bar(context, event, last):  # A new law may have freed the days after the disclosure.
        last -= DAY
    return Window(bar.first, last, bar.reason)
