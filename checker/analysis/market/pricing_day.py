"""The day before which a plan's averages run."""

from datetime import date
from fractions import Fraction

from ...core.calendar import DAY, Calendar
from ...core.fact import Fact, Figure, agree
from ...core.logic import Unknown, lacking
from ...filing.dating import is_month, last_day_meant
from ...filing.model import Filing
from ...reading.daily_prices import Prices
from .averages import average, span_before

_UNDATED = lacking("plan.announced", "草案公告的具体日期", "The day on which the draft was announced")
_ROUNDING_ERROR = Fraction(2, 100)
"""How far from the market's an average may be when it is twice a half-price that was rounded up."""


def pricing_day(filing: Filing, prices: Prices, calendar: Calendar, as_of: date) -> date | Unknown:
    """`plan.priced_on`, or else the day of the announcement as far as that can be told."""
    if filing.plan.priced_on:
        return filing.plan.priced_on.value
    printed = _printed_averages(filing)
    if filing.amends and printed and _are_kept(printed, _printed_averages(filing.amends)):
        return pricing_day(filing.amends, prices, calendar, as_of)

    announced = filing.plan.announced
    if not announced:
        return _UNDATED
    if is_month(announced):
        # The month's first day is also what `as_of` is by default, so only a later one was chosen by the user.
        if announced.value < as_of <= last_day_meant(announced):
            return as_of
        return _UNDATED
    is_from_draft = bool(announced.place and announced.place.anchor)
    if not is_from_draft or calendar.is_open(announced.value) is False:
        return announced.value
    if not printed:
        return _UNDATED
    return _day_that_fits(printed, prices, calendar, announced.value)


def _printed_averages(filing: Filing) -> dict[int, Figure]:
    """The plan's own averages, or else twice its half-prices, by their number of days."""
    printed: dict[int, Figure] = {}
    for award in filing.awards or []:
        for days, half in (award.half_prices or {}).items():
            printed.setdefault(days, _doubled(half))
        printed |= award.averages or {}
    return printed


def _doubled(half: Figure) -> Figure:
    if half.bounds is None:
        return Fact(half.value * 2)
    least, most = half.bounds
    return Fact(half.value * 2, bounds=(least * 2, most * 2))


def _are_kept(printed: dict[int, Figure], earlier: dict[int, Figure]) -> bool:
    """A revision that keeps the earlier version's averages keeps their date."""
    return all(days in earlier and agree(figure, earlier[days]) for days, figure in printed.items())


def _day_that_fits(printed: dict[int, Figure], prices: Prices, calendar: Calendar, on_cover: date) -> date:
    """A draft bears the day of its publication, or of its signing after the close. Its own averages tell which."""
    next_day = on_cover + DAY
    error_on_cover = _error(printed, prices, calendar, on_cover)
    if error_on_cover is None:
        return next_day
    error_next_day = _error(printed, prices, calendar, next_day)
    if error_next_day is None:
        error_next_day = _ROUNDING_ERROR  # With nothing to compare it to, the cover's day must fit by itself.
    if error_on_cover <= error_next_day:
        return on_cover
    return next_day


def _error(printed: dict[int, Figure], prices: Prices, calendar: Calendar, day: date) -> Fraction | None:
    """How far the shortest of the plan's averages is from the market's before a day, if the prices tell."""
    shortest = min(printed)
    span = span_before(prices, calendar, day, shortest)
    if isinstance(span, Unknown):
        return None
    market = average(prices, span)
    if isinstance(market, Unknown):
        return None
    return abs(market.value - printed[shortest].value)
