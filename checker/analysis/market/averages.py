"""The market's averages over a span of trading days. A span with a day that can't be accounted for is unknown."""

from bisect import bisect_left
from datetime import date
from fractions import Fraction
from itertools import pairwise

from ...core.calendar import DAY, Calendar
from ...core.fact import Fact, Figure
from ...core.logic import Unknown, lacking
from ...core.numerals import decimal
from ...filing.model import Filing
from ...reading.daily_prices import Prices

_CHANGE_OF_UNITS = 8
"""No price moves by this factor in a day, so such a step is a change of units."""


def span_before(prices: Prices, calendar: Calendar, day: date, count: int) -> list[date] | Unknown:
    """The last `count` days on which the stock traded before this one, latest first. A suspension is passed over."""
    days_in_file = sorted(prices.sessions)
    span: list[date] = []
    while len(span) < count:
        day -= DAY
        if calendar.is_open(day) is False:
            continue
        session = prices.sessions.get(day)
        if session and session.volume and session.turnover:
            span.append(day)
        elif not _was_suspended(prices, days_in_file, day):
            return lacking(
                "prices",
                f"{day}的行情（prices；当日停牌的，请补一行，成交量和成交额填0）",
                f"The prices of {day} (prices; for a suspension, add a row with 0 volume and turnover)",
            )
    return span


def _was_suspended(prices: Prices, days_in_file: list[date], day: date) -> bool:
    """A suspension shows as a row with no volume, or as a gap across which the previous close joins up."""
    if session := prices.sessions.get(day):
        return session.volume == 0 and not session.turnover
    position = bisect_left(days_in_file, day)
    if not 0 < position < len(days_in_file):
        return False
    before, after = prices.sessions[days_in_file[position - 1]], prices.sessions[days_in_file[position]]
    return before.close is not None and before.close == after.previous


def average(prices: Prices, days: list[date]) -> Figure | Unknown:
    """Turnover ÷ volume, unrounded, with the bounds that the file's own rounding leaves."""
    sessions = [prices.sessions[day] for day in days]
    turnovers = [Fraction(session.turnover or 0) for session in sessions]
    volumes = [Fraction(session.volume or 0) for session in sessions]
    daily_prices = [turnover / volume for turnover, volume in zip(turnovers, volumes, strict=True)]
    for day, neighbours in zip(days, pairwise(daily_prices), strict=False):
        if max(neighbours) > _CHANGE_OF_UNITS * min(neighbours):
            return lacking(
                "prices", f"单位前后一致的行情（prices；{day}有突变）", f"Prices in one unit (prices; see {day})"
            )

    turnover, volume = sum(turnovers, Fraction(0)), sum(volumes, Fraction(0))
    turnover_slack = _slack([session.turnover_step for session in sessions], is_coarse=prices.turnover_is_coarse)
    volume_slack = _slack([session.volume_step for session in sessions], is_coarse=False)
    value = turnover / volume * prices.scale
    bounds = None
    if turnover_slack or volume_slack:
        least = (turnover - turnover_slack) / (volume + volume_slack) * prices.scale
        most = (turnover + turnover_slack) / (volume - volume_slack) * prices.scale
        bounds = least, most
    return Fact(value, prices.place(days[0]), decimal(value, 4), bounds)


def _slack(steps: list[Fraction], *, is_coarse: bool) -> Fraction:
    """How far rounding may have moved a column's sum, given the worth of each figure's last digit.

    An export drops trailing zeros, so the finest step is the column's. Whole numbers are exact, unless their
    unit is a coarse one such as 百万.
    """
    step = min(steps)
    if step == 1 and not is_coarse:
        return Fraction(0)
    return len(steps) * step / 2


def mean_close(prices: Prices, days: list[date]) -> Figure | Unknown:
    closes = [Fraction(close) for day in days if (close := prices.sessions[day].close)]
    if prices.adjusted or len(closes) < len(days):
        return lacking("prices", "不复权的收盘价（prices）", "Unadjusted closing prices (prices)")
    return Fact(sum(closes, Fraction(0)) / len(closes), prices.place(days[0]))


def has_ex_date(filing: Filing, prices: Prices, days: list[date]) -> bool | None:
    """Whether the stock went ex-dividend or ex-rights within the span. None where nothing tells."""
    last, first = days[0], days[-1]
    if any(event.date and first < event.date.value <= last for event in filing.timeline.adjustments or []):
        return True
    # On an ex-date the exchange lowers the previous close, so it no longer equals the close of the day before.
    joins = [(prices.sessions[later].previous, prices.sessions[earlier].close) for later, earlier in pairwise(days)]
    if not joins:
        return False
    if prices.adjusted or not all(previous and close for previous, close in joins):
        return None
    return any(previous != close for previous, close in joins)
