"""The market's averages before a plan's pricing date. A span with a day that can't be accounted for is unknown."""

from bisect import bisect_left
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

from ...core.calendar import DAY, Calendar
from ...core.fact import Fact, Figure, agree
from ...core.logic import Unknown, lacking
from ...core.numerals import decimal
from ...filing.merge import is_month
from ...filing.model import Filing
from ...reading.daily_prices import Prices, Session

_UNDATED = lacking("plan.announced", "草案公告的具体日期", "The day on which the draft was announced")
_FEN = Fraction(1, 100)
_LEAP = 8
"""No price moves by this factor in a day, so such a step is a change of units."""


def _without(day: date) -> Unknown:
    return lacking(
        "prices",
        f"{day}的行情（prices；当日停牌的，请补一行，成交量和成交额填0）",
        f"The prices of {day} (prices; for a suspension, add a row with 0 volume and turnover)",
    )


def _bridged(prices: Prices, order: list[date], day: date) -> bool:
    """Whether nothing traded on a day with no row: the next row's previous close is the close of the row before."""
    at = bisect_left(order, day)
    if not 0 < at < len(order):
        return False
    before, after = prices.sessions[order[at - 1]], prices.sessions[order[at]]
    return before.close is not None and before.close == after.previous


def span_before(prices: Prices, calendar: Calendar, day: date, count: int) -> list[date] | Unknown:
    """The last `count` days on which the stock traded before this one, latest first."""
    order, days = sorted(prices.sessions), list[date]()
    while len(days) < count:
        day -= DAY
        session, is_open = prices.sessions.get(day), calendar.is_open(day)
        if is_open is False:
            continue
        if session is None:
            if not _bridged(prices, order, day):
                return _without(day)
        elif session.volume and session.turnover:
            days.append(day)
        elif session.volume != 0 or session.turnover:
            return _without(day)
    return days


def _total(figures: Iterable[Decimal | None]) -> tuple[Fraction, Fraction]:
    """A sum, and how far the rounding of its parts may have moved it."""
    known = [figure for figure in figures if figure is not None]
    exponent = min(int(figure.as_tuple().exponent) for figure in known)
    slack = len(known) * Fraction(10) ** exponent / 2 if exponent else Fraction(0)
    return sum(map(Fraction, known), Fraction(0)), slack


def _quotient(session: Session) -> Fraction:
    return Fraction(session.turnover or 0) / Fraction(session.volume or 1)


def average(prices: Prices, days: list[date]) -> Figure | Unknown:
    """Turnover ÷ volume, unrounded."""
    sessions = [prices.sessions[day] for day in days]
    for day, pair in zip(days, pairwise(map(_quotient, sessions)), strict=False):
        if max(pair) > _LEAP * min(pair):
            return lacking(
                "prices", f"单位前后一致的行情（prices；{day}有突变）", f"Prices in one unit (prices; see {day})"
            )
    turnover, turnover_slack = _total(session.turnover for session in sessions)
    volume, volume_slack = _total(session.volume for session in sessions)
    value = turnover / volume * prices.scale
    low = (turnover - turnover_slack) / (volume + volume_slack) * prices.scale
    high = (turnover + turnover_slack) / (volume - volume_slack) * prices.scale
    return Fact(value, prices.place(days[0]), decimal(value, 4), (low, high) if low != high else None)


def mean_close(prices: Prices, days: list[date]) -> Figure | Unknown:
    closes = [Fraction(close) for day in days if (close := prices.sessions[day].close)]
    if prices.adjusted or len(closes) < len(days):
        return lacking("prices", "不复权的收盘价（prices）", "Unadjusted closing prices (prices)")
    return Fact(sum(closes, Fraction(0)) / len(closes), prices.place(days[0]))


def has_ex_date(filing: Filing, prices: Prices, days: list[date]) -> bool | None:
    """Whether the stock went ex-dividend or ex-rights within the span. None where nothing tells."""
    if any(event.date and days[-1] < event.date.value <= days[0] for event in filing.timeline.adjustments or []):
        return True
    steps = [(prices.sessions[later].previous, prices.sessions[earlier].close) for later, earlier in pairwise(days)]
    if steps and (prices.adjusted or not all(previous and close for previous, close in steps)):
        return None
    return any(previous != close for previous, close in steps)


def _printed(filing: Filing) -> dict[int, Figure]:
    """The plan's own averages, or twice its half-prices."""
    found: dict[int, Figure] = {}
    for award in filing.awards or []:
        for days, half in (award.half_prices or {}).items():
            found.setdefault(
                days, Fact(half.value * 2, bounds=half.bounds and (half.bounds[0] * 2, half.bounds[1] * 2))
            )
        found |= award.averages or {}
    return found


def _distance(printed: dict[int, Figure], prices: Prices, calendar: Calendar, day: date) -> Fraction | Unknown:
    """How far the shortest of the plan's averages is from the market's before a day."""
    count = min(printed)
    days = span_before(prices, calendar, day, count)
    market = days if isinstance(days, Unknown) else average(prices, days)
    return market if isinstance(market, Unknown) else abs(market.value - printed[count].value)


def pricing_day(filing: Filing, prices: Prices, calendar: Calendar, as_of: date) -> date | Unknown:
    """The day before which the averages run."""
    terms, printed = filing.plan, _printed(filing)
    if terms.priced_on:
        return terms.priced_on.value
    if filing.amends and printed:  # A revision that keeps the averages keeps their date.
        earlier = _printed(filing.amends)
        if all(days in earlier and agree(own, earlier[days]) for days, own in printed.items()):
            return pricing_day(filing.amends, prices, calendar, as_of)
    announced = terms.announced
    if announced and is_month(announced) and as_of != announced.value == as_of.replace(day=1):
        return as_of
    if not announced or is_month(announced):
        return _UNDATED
    day = announced.value
    if not (announced.place and announced.place.anchor) or calendar.is_open(day) is False:
        return day
    # A draft bears the day of its publication, or of its signing after the close. Its own averages tell which.
    if not printed:
        return _UNDATED
    same_day, next_day = (_distance(printed, prices, calendar, one) for one in (day, day + DAY))
    if isinstance(same_day, Unknown) or isinstance(next_day, Unknown):
        return day if not isinstance(same_day, Unknown) and same_day <= 2 * _FEN else day + DAY
    return day + DAY if next_day < same_day else day
