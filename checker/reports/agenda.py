"""`jililint dates` as month calendars for a terminal, and as JSON."""

import json
from calendar import monthcalendar
from datetime import date
from typing import NamedTuple

from rich.cells import set_cell_size
from rich.table import Table
from rich.text import Text as StyledText

from ..core.text import Language, Text
from ..results import Agenda, DayStatus, Period
from .screen import Screen
from .terminal import safe
from .wording import colon, series


class _Mark(NamedTuple):
    """How a calendar shows a day. The sign says it all where there is no colour."""

    sign: str
    style: str
    meaning: Text


_MARKS: dict[DayStatus, _Mark] = {
    "lawful": _Mark("+", "green", Text("可授予", "lawful grant day")),
    "unconfirmed": _Mark("?", "cyan", Text("未发现障碍，但信息不全", "not known to be barred")),
    "doubtful": _Mark("~", "yellow", Text("公告日，存疑", "day of publication, doubtful")),
    "barred": _Mark("x", "red", Text("窗口期", "barred")),
    "closed": _Mark(".", "dim", Text("休市", "closed")),
}
_WEEK = Text("一  二  三  四  五  六  日  ", "Mo  Tu  We  Th  Fr  Sa  Su  ")
_MONTH_WIDTH = 28
_MONTH_GAP = 3
_UNKNOWN = Text("无法判断", "unknown")


def _iso(day: date | None) -> str | None:
    if day is None:
        return None
    return day.isoformat()


def as_json(agenda: Agenda, language: Language) -> str:
    data = {
        "format": 1,
        "path": agenda.path,
        "problem": None,
        "counted_from": _iso(agenda.start),
        "days_allowed": agenda.days_allowed,
        "grant_deadline": _iso(agenda.deadline),
        "reserve_deadline": _iso(agenda.reserve_deadline),
        "grant_days": [_iso(entry.day) for entry in agenda.days if entry.status == "lawful"],
        "blackouts": [
            {"from": _iso(window.first), "to": _iso(window.last), "reason": window.reason.say(language)}
            for window in agenda.overview.windows
        ],
        "days": [
            {"date": _iso(entry.day), "status": entry.status, "reasons": [why.say(language) for why in entry.reasons]}
            for entry in agenda.days
        ],
        "schedules": [
            {
                "name": track.label.say(language),
                "tranches": [
                    {
                        "from": period.start,
                        "to": period.end,
                        "share": period.share,
                        "first_day": _iso(period.first_day),
                        "last_day": _iso(period.last_day),
                        "provisional": period.provisional,
                        "opens_after": _iso(period.opens_after),
                        "closes_by": _iso(period.closes_by),
                    }
                    for period in track.periods
                ],
            }
            for track in agenda.overview.tracks
        ],
        "citations": [citation.say(language) for citation in agenda.citations],
        "caveats": [caveat.say(language) for caveat in agenda.caveats],
    }
    return json.dumps(data, ensure_ascii=False, indent=2) + "\n"


def _month(year: int, month: int, statuses: dict[date, DayStatus], language: Language) -> StyledText:
    calendar = StyledText(no_wrap=True)
    calendar.append(Text(f"{year}年{month}月", f"{year}-{month:02}").say(language), "bold")
    calendar.append("\n" + _WEEK.say(language))
    for week in monthcalendar(year, month):
        calendar.append("\n")
        for number in week:
            if not number:  # A day of the month before or after.
                calendar.append("    ")
            elif status := statuses.get(date(year, month, number)):
                calendar.append(f"{number:>2}{_MARKS[status].sign} ", _MARKS[status].style)
            else:
                calendar.append(f"{number:>2}  ", "dim")
    return calendar


def _add_calendars(screen: Screen, agenda: Agenda, language: Language) -> None:
    statuses = {entry.day: entry.status for entry in agenda.days}
    months = sorted({(day.year, day.month) for day in statuses})
    abreast = max(1, screen.width // (_MONTH_WIDTH + _MONTH_GAP))
    for first in range(0, len(months), abreast):
        grid = Table.grid(padding=(0, _MONTH_GAP))
        grid.add_row(*(_month(year, month, statuses, language) for year, month in months[first : first + abreast]))
        screen.add("")
        screen.draw(grid)
    legend = [
        f"{screen.paint(mark.sign, mark.style)} {mark.meaning.say(language)}"
        for status, mark in _MARKS.items()
        if status in statuses.values()
    ]
    screen.add("", "   ".join(legend))


def _first_day(period: Period, language: Language) -> str:
    if period.first_day:
        return str(period.first_day)
    return Text(f"{period.opens_after} 后首个交易日", f"first trading day after {period.opens_after}").say(language)


def _last_day(period: Period, language: Language) -> str:
    if period.last_day:
        return str(period.last_day)
    if period.closes_by:
        return Text(f"{period.closes_by} 或之前最后一个交易日", f"last trading day by {period.closes_by}").say(language)
    return _UNKNOWN.say(language)


def _period(period: Period, language: Language) -> str:
    months = Text(f"第{period.start}至{period.end or '?'}个月", f"months {period.start} to {period.end or '?'}")
    line = f"    {set_cell_size(months.say(language), 17)} {period.share:>7}  "
    if not period.opens_after:
        return line + Text("尚未给出授予日或登记日", "no day of grant or registration is given").say(language)
    line += f"{_first_day(period, language)} ~ {_last_day(period, language)}"
    if period.provisional:
        line += Text("（暂定）", " (provisional)").say(language)
    return line


def _add_deadlines(screen: Screen, agenda: Agenda, language: Language) -> None:
    allowed = agenda.days_allowed or "?"
    deadlines = [
        (Text("起算日（不计入）", "Counted from"), agenda.start),
        (Text(f"{allowed}日期限的末日", f"Last of the {allowed} days"), agenda.deadline),
    ]
    if lawful_days := [entry.day for entry in agenda.days if entry.status == "lawful"]:
        deadlines.append((Text("最后一个可授予日", "Last lawful grant day"), lawful_days[-1]))
    if agenda.reserve_deadline:
        deadlines.append((Text("预留授予的末日", "Last day for the reserve"), agenda.reserve_deadline))
    screen.add_list([(name.say(language), _iso(day) or _UNKNOWN.say(language)) for name, day in deadlines], indent=2)


def as_text(agenda: Agenda, language: Language, colour: bool, width: int) -> str:
    screen = Screen(colour, width)
    screen.add(screen.paint(safe(agenda.path), "bold"))
    _add_deadlines(screen, agenda, language)
    if agenda.days:
        _add_calendars(screen, agenda, language)
    if agenda.overview.windows:
        screen.add("", screen.paint(Text("窗口期", "Blackouts").say(language), "bold"))
    for window in agenda.overview.windows:
        screen.add(f"  {window.first} ~ {window.last}  {safe(window.reason.say(language))}")
    if agenda.overview.tracks:
        title = Text("各期的首个和最后一个交易日", "First and last trading days")
        screen.add("", screen.paint(title.say(language), "bold"))
    for track in agenda.overview.tracks:
        screen.add(f"  {safe(track.label.say(language))}", *(_period(period, language) for period in track.periods))
    screen.add("", *(safe(caveat.say(language)) for caveat in agenda.caveats))
    if agenda.citations:
        cited = series([citation.say(language) for citation in agenda.citations], language)
        screen.add(Text("依据", "Law").say(language) + colon(language) + cited)
    return screen.report()
