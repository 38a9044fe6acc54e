"""The pictures of the HTML report: a figure against its limit, the schedule, and the blackout windows.

A chart is a table with an SVG strip in each row, so that long labels wrap and a long chart breaks across pages.
"""

from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from math import ceil
from typing import NamedTuple

from ..core.calendar import MONTHS_IN_YEAR
from ..core.numerals import decimal
from ..core.text import Language, Text
from ..results import Measure, Overview, Period, Track
from .markup import Content, Markup, tag

_MOST_TICKS = 8


def _percent(part: Fraction) -> str:
    return decimal(100 * part, most=2, commas=False) + "%"


def gauge(measure: Measure) -> Content:
    """The figure as a dot on a line whose middle is the limit. The forbidden half is tinted."""
    if measure.used is None:
        return None
    dot = min(max(measure.used / 2, Fraction(0)), Fraction(1))
    forbidden_from = "0"
    if measure.ceiling:
        forbidden_from = "50%"
    return tag(
        "svg",
        tag("rect", class_="allowed", x=0, y=4, width="100%", height=6),
        tag("rect", class_="forbidden", x=forbidden_from, y=4, width="50%", height=6),
        tag("line", class_="limit", x1="50%", x2="50%", y1=0, y2=14),
        tag("circle", cx=_percent(dot), cy=7, r=4),
        class_="gauge",
        aria_hidden="true",
    )


class _Axis(NamedTuple):
    """A scale of months or of days."""

    low: int
    high: int
    ticks: dict[int, str]

    def at(self, value: int) -> str:
        return _percent(Fraction(value - self.low, self.high - self.low))

    def bar(self, start: int, end: int, kind: str, y: str, height: str) -> Markup:
        width = _percent(Fraction(abs(end - start), self.high - self.low))
        return tag("rect", class_=kind, x=self.at(min(start, end)), y=y, width=width, height=height)

    def head(self, left: str, right: str) -> Markup:
        labels = [tag("text", words, x=self.at(value), y="75%") for value, words in self.ticks.items()]
        return tag("thead", tag("tr", tag("th", left), tag("th", tag("svg", labels), class_="strip"), tag("th", right)))

    def row(self, label: Content, shapes: Content, dates: Content, kind: str | None = None) -> Markup:
        grid = [tag("line", class_="grid", x1=self.at(x), x2=self.at(x), y1=0, y2="100%") for x in self.ticks]
        strip = tag("td", tag("svg", grid, shapes, aria_hidden="true"), class_="strip")
        return tag("tr", tag("td", label), strip, tag("td", dates), class_=kind)


def _inexact(period: Period) -> bool:
    """Whether a date shown is not yet known to be the trading day."""
    rough = (period.opens_after and not period.first_day) or (period.closes_by and not period.last_day)
    return period.provisional or bool(rough)


def _days(period: Period) -> Content:
    first = period.first_day or period.opens_after
    last = period.last_day or period.closes_by
    if not first and not last:
        return None
    words = f"{first or '…'} – {last or '…'}"
    if _inexact(period):
        words += " *"
    return tag("small", words)


def _period(number: int, period: Period, axis: _Axis, language: Language) -> Markup:
    locked = axis.bar(0, period.start, "locked", "46%", "8%")
    if period.end is None:
        bar = axis.bar(period.start, axis.high, "endless", "22%", "56%")
        months = Text(f"满 {period.start} 个月起", f"from month {period.start}")
    else:
        bar = axis.bar(period.start, period.end, "period", "22%", "56%")
        months = Text(f"{period.start}–{period.end} 个月", f"months {period.start}–{period.end}")
    label = [Text(f"第 {number} 期", f"Period {number}").say(language), " ", tag("b", period.share)]
    return axis.row(label, [locked, bar], [months.say(language), _days(period)])


def _last_month_drawn(period: Period) -> int:
    if period.end is None:
        return period.start + MONTHS_IN_YEAR
    return max(period.start, period.end)


def _month_axis(periods: list[Period]) -> _Axis:
    """From the grant to the end of the last period, with ticks a whole number of years apart."""
    last = max(MONTHS_IN_YEAR, *map(_last_month_drawn, periods))
    step = MONTHS_IN_YEAR * ceil(Fraction(last, MONTHS_IN_YEAR * _MOST_TICKS))
    high = step * ceil(Fraction(last, step))
    return _Axis(0, high, {month: str(month) for month in range(0, high + 1, step)})


def _tracks(tracks: list[Track], axis: _Axis, language: Language) -> Iterator[Markup]:
    for track in tracks:
        rows = [_period(number, period, axis, language) for number, period in enumerate(track.periods, 1)]
        yield tag("tbody", tag("tr", tag("th", track.label.say(language), colspan=3), class_="group"), rows)


def schedule(overview: Overview, language: Language) -> Content:
    tracks = [track for track in overview.tracks if track.periods]
    periods = [period for track in tracks for period in track.periods]
    if not periods:
        return None
    axis = _month_axis(periods)
    caption = Text(
        "横轴为自授予日或登记日起的月数。细线为限售期或等待期，色块为各期的期间。",
        "Months from the grant or its registration. The thin line is the lock-up or wait; the bar is the period.",
    ).say(language)
    if any(map(_inexact, periods)):
        provisional = Text(
            "* 休市安排尚未公布，日期为约数。", " * Approximate: the market holidays are not yet published."
        )
        caption += provisional.say(language)
    head = axis.head(Text("期次与比例", "Period and share").say(language), Text("期间", "When").say(language))
    return tag(
        "figure", tag("table", head, _tracks(tracks, axis, language), class_="chart"), tag("figcaption", caption)
    )


def _calendar_axis(days: list[date]) -> _Axis:
    """From the first of the earliest month to past the latest day."""
    first, last = (day.year * MONTHS_IN_YEAR + day.month - 1 for day in (min(days), max(days)))
    step = 2 * (last - first + 1) // _MOST_TICKS + 1
    starts = [date(month // MONTHS_IN_YEAR, month % MONTHS_IN_YEAR + 1, 1) for month in range(first, last + 1, step)]
    low, high = starts[0].toordinal(), max(days).toordinal()
    return _Axis(low, high + (high - low) // 20 + 2, {day.toordinal(): day.isoformat()[:7] for day in starts})


def blackouts(overview: Overview, language: Language) -> Content:
    """The barred days, with the plan's own dates drawn across them."""
    days = [day for window in overview.windows for day in (window.first, window.last)]
    days += [day for day, _ in overview.milestones]
    if not days or (len(days) == 1 and not overview.windows):
        return None
    axis = _calendar_axis(days)
    shade = [
        axis.bar(first.toordinal(), last.toordinal() + 1, "shade", "0", "100%") for first, last, _ in overview.windows
    ]
    rows = []
    for day, words in overview.milestones:
        mark = tag("circle", class_="milestone", cx=axis.at(day.toordinal()), cy="50%", r=4)
        rows.append((day, axis.row(words.say(language), [shade, mark], str(day))))
    for first, last, reason in overview.windows:
        bar = axis.bar(first.toordinal(), last.toordinal() + 1, "barred", "22%", "56%")
        rows.append((first, axis.row(reason.say(language), bar, f"{first} – {last}", "window")))
    rows.sort(key=lambda pair: pair[0])
    caption = Text("红色为窗口期，首尾两日均包括在内。", "Blackout windows are red, and include both their end days.")
    if not overview.windows:
        caption = Text(
            "图中没有窗口期，并不表示不存在：窗口期只能根据计划文件所列的定期报告和重大事件得出。",
            "No blackout window is drawn, which does not mean that there is none: "
            "windows come only from the reports and events that a plan file lists.",
        )
    head = axis.head(Text("事项", "Event").say(language), Text("日期", "Date").say(language))
    table = tag("table", head, tag("tbody", [row for _, row in rows]), class_="chart calendar")
    return tag("figure", table, tag("figcaption", caption.say(language)))
