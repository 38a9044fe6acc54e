"""What the daily prices say. Every plan loads this for its price floor, so the work is imported only when asked for."""

from collections.abc import Callable
from datetime import date
from fractions import Fraction
from typing import TYPE_CHECKING, TypeVar

from ...core.fact import Figure
from ...core.logic import Number, Rounded, Truth, Unknown, lacking
from ..context import Context

if TYPE_CHECKING:
    from ...reading.daily_prices import Prices

T = TypeVar("T")
_NO_PRICES = lacking("prices", "日行情（prices）", "Daily prices (prices)")


def priced_on(context: Context) -> date | Unknown:
    """The day before which the averages run."""
    if not context.filing.prices:
        return _NO_PRICES
    from .pricing_day import pricing_day

    return pricing_day(context.filing, context.filing.prices, context.calendar, context.day)


def _over_span(context: Context, days: int, work: Callable[["Prices", list[date]], T]) -> T | Unknown:
    """Something worked out over so many of the stock's trading days, if all of them are accounted for."""
    from .averages import span_before

    prices, day = context.filing.prices, priced_on(context)
    if isinstance(day, Unknown):
        return day
    assert prices
    span = span_before(prices, context.calendar, day, days)
    if isinstance(span, Unknown):
        return span
    return work(prices, span)


def average(context: Context, days: int) -> Figure | Unknown:
    """Turnover ÷ volume, unrounded, over so many of the stock's trading days before the pricing date."""
    from . import averages

    return _over_span(context, days, averages.average)


def mean_close(context: Context, days: int) -> Figure | Unknown:
    """The mean of the closing prices over so many of the stock's trading days before the pricing date."""
    from . import averages

    return _over_span(context, days, averages.mean_close)


def has_ex_date(context: Context, days: int) -> Truth:
    """Whether the stock went ex-dividend or ex-rights within the span, for which many plans adjust their averages."""
    from . import averages

    found = _over_span(context, days, lambda prices, span: averages.has_ex_date(context.filing, prices, span))
    if found is None:
        return Unknown()
    return found


def was_adjusted(context: Context, printed: Fraction, days: int) -> Truth:
    """Whether a plan's average allows for an ex-date. The prices can rule that out, but never show it."""
    if has_ex_date(context, days) is False:
        return False
    actual = average(context, days)
    if not isinstance(actual, Unknown) and printed > actual.value:
        return False  # Allowing for an ex-date only ever lowers an average.
    return Unknown()


def at_most(figure: Number) -> Number:
    """The most that a rounded figure can stand for."""
    if isinstance(figure, Rounded):
        return figure.high
    return figure
