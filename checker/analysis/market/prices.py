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
    from .averages import pricing_day

    prices = context.filing.prices
    return pricing_day(context.filing, prices, context.calendar, context.day) if prices else _NO_PRICES


def _over(context: Context, days: int, work: Callable[["Prices", list[date]], T]) -> T | Unknown:
    """Something worked out over so many of the stock's trading days, if all of them are accounted for."""
    from .averages import span_before

    prices, day = context.filing.prices, priced_on(context)
    if isinstance(day, Unknown):
        return day
    assert prices
    span = span_before(prices, context.calendar, day, days)
    return span if isinstance(span, Unknown) else work(prices, span)


def average(context: Context, days: int) -> Figure | Unknown:
    """Turnover ÷ volume."""
    from . import averages

    return _over(context, days, averages.average)


def mean_close(context: Context, days: int) -> Figure | Unknown:
    from . import averages

    return _over(context, days, averages.mean_close)


def has_ex_date(context: Context, days: int) -> Truth:
    """Whether the stock went ex-dividend or ex-rights within the span, for which many plans adjust their averages."""
    from . import averages

    found = _over(context, days, lambda prices, span: averages.has_ex_date(context.filing, prices, span))
    return Unknown() if found is None else found


def was_adjusted(context: Context, printed: Fraction, days: int) -> Truth:
    """Whether a plan's average allows for an ex-date. The prices can rule that out, but never show it."""
    actual = average(context, days)
    if has_ex_date(context, days) is False or (not isinstance(actual, Unknown) and printed > actual.value):
        return False
    return Unknown()


def at_most(figure: Number) -> Number:
    """The most that a rounded figure can stand for."""
    return figure.high if isinstance(figure, Rounded) else figure
