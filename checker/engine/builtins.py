"""The functions of the rule language itself. Their docstrings are their entries in `docs/rule-names.md`."""

import math
from collections.abc import Callable
from datetime import date, timedelta
from fractions import Fraction
from functools import reduce
from typing import Any, TypeVar

from ..analysis.context import Context
from ..core import calendar, logic
from ..core.fact import Fact
from ..core.logic import Gap, Number, Truth, Unknown, lift
from ..core.text import Text, listed, same
from ..core.vocabulary import compiled
from .definitions import Definitions
from .scope import Setting

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])
BUILT_IN: dict[str, Callable[..., Any]] = {}


def function(work: F) -> F:
    """Let rules call this by its own name, less the underscore that keeps `sum_` apart from Python's `sum`."""
    BUILT_IN[work.__name__.rstrip("_")] = work
    return work


def _values_in(items: list[Any] | Unknown, least_of_gap: int | None = None) -> list[Any]:
    """What each item is worth. One unknown value stands for all the items that aren't known."""
    if isinstance(items, Unknown):
        return [Unknown(items.missing, least_of_gap)]
    found = []
    for item in items:
        if type(item) is Gap:
            found.append(Unknown(item.missing, least_of_gap))
        else:
            found.append(lift(item))
    return found


def _extreme(which: str, items: list[Any] | Unknown) -> Any:
    """`which` is `max` or `min`."""
    candidates = _values_in(items)
    if not candidates:
        return Unknown()
    return reduce(lambda left, right: logic.calculate(which, left, right), candidates)


@function
def sum_(items: list[Number] | Unknown) -> Number | Unknown:
    """The total. With a part unknown it is unknown, but no less than the known parts."""
    parts = _values_in(items, least_of_gap=0)
    # Most parts are whole numbers, which Python adds far faster than `calculate` does.
    total: Number | Unknown = sum(part for part in parts if type(part) is int)
    for part in parts:
        if type(part) is not int:
            total = logic.calculate("+", total, part)
    return total


@function
def count(items: list[Any] | Unknown) -> Number | Unknown:
    """How many items there are. Where some may be missing it is unknown, but no less than those that are known."""
    if isinstance(items, Unknown):
        return Unknown(items.missing, 0)
    gaps = [item for item in items if type(item) is Gap]
    if gaps:
        return Unknown(logic.missing_in(*gaps), len(items) - len(gaps))
    return len(items)


@function
def max_(items: list[T] | Unknown) -> T:
    """The greatest number or the latest date. It is unknown for an empty list."""
    greatest: T = _extreme("max", items)
    return greatest


@function
def min_(items: list[T] | Unknown) -> T:
    """The least number or the earliest date. It is unknown for an empty list."""
    least: T = _extreme("min", items)
    return least


@function
def all_(items: list[bool] | Unknown) -> Truth:
    """Whether every item is true. One false item settles it, whatever else is unknown."""
    return logic.every(_values_in(items))


@function
def any_(items: list[bool] | Unknown) -> Truth:
    """Whether some item is true. One true item settles it, whatever else is unknown."""
    return logic.some(_values_in(items))


@function
def known(value: object | Unknown) -> bool:
    """Whether the value is known. The answer itself is never unknown."""
    return not isinstance(value, Unknown)


@function
def default(value: T | Unknown, otherwise: T | Unknown) -> T | Unknown:
    """The value where it is known, else the other one."""
    if isinstance(value, Unknown):
        return otherwise
    return value


@function
def stated(value: object | Unknown) -> Truth:
    """True where the value is known; otherwise unknown, for want of it."""
    if isinstance(value, Unknown):
        return Unknown(value.missing)
    return True


@function
def bounded(value: object | Unknown, low: Number | Unknown, high: Number | Unknown) -> Number | Unknown:
    """A number where it is known; otherwise still unknown, but between these bounds."""
    if not isinstance(value, Unknown):
        return value  # type: ignore[return-value]
    lowest, _ = _bounds(low)
    _, highest = _bounds(high)
    if lowest is not None and lowest == highest:
        return lowest
    return Unknown(value.missing, lowest, highest)


def _bounds(number: Number | Unknown) -> tuple[Number | None, Number | None]:
    if isinstance(number, Unknown):
        return number.low, number.high
    return number, number


@function
def lacking(key: str, zh: str, en: str) -> Any:
    """A value that is unknown for want of the fact named."""
    return logic.lacking(key, zh, en)


@function
def least(value: Number | Unknown) -> Number | Unknown:
    """A number, or its lower bound where it is unknown."""
    if isinstance(value, Unknown) and value.low is not None:
        return value.low
    return value


@function
def agrees(one: Number, other: Number) -> bool:
    """Whether two figures can be the same, given the digits that they were printed with."""
    return logic.COMPARISONS["=="](one, other) is not False


@function
def abs_(value: Fraction) -> Fraction:
    """A number without its sign."""
    return abs(value)


@function
def round_up(value: Fraction, places: int) -> Fraction:
    """The number rounded up to so many decimal places."""
    unit = 10 ** min(abs(places), 12)
    return Fraction(math.ceil(value * unit), unit)


@function
def round_down(value: Fraction, places: int) -> Fraction:
    """The number rounded down to so many decimal places."""
    return -round_up(-value, places)


@function
def printed(fact: Fact[Any]) -> str:
    """A fact in the words of its source."""
    return fact.text


@function
def statements(fact: Fact[T]) -> list[T]:
    """Every statement of a fact, each with its own place."""
    return [fact, *fact.others]  # type: ignore[list-item]


@function
def values(mapping: dict[Any, T]) -> list[T]:
    """The values of a mapping, as a list."""
    return list(mapping.values())


@function
def keys(mapping: dict[Any, Any]) -> list[Any]:
    """The keys of a mapping, as a list."""
    return list(mapping)


@function
def position(item: Any, items: list[Any]) -> int | None:
    """Where an item stands in a list, from 1."""
    return next((number for number, other in enumerate(items, 1) if other is item), None)


@function
def previous(item: Any, items: list[T]) -> list[T]:
    """The item before this one, as a list to loop over: empty for the first."""
    number = position(item, items)
    if number is None or number == 1:
        return []
    return [items[number - 2]]


@function
def join(items: list[Any]) -> Text:
    """The items as one message, with each language's own comma between them."""
    parts = []
    for item in map(lift, items):
        if isinstance(item, Text):
            parts.append(item)
        else:
            parts.append(same(str(item)))
    return listed(parts)


@function
def matches(text: str, pattern: Any) -> bool:
    """Whether a regular expression, or any of a list of them, occurs in the text. Spaces in the text are ignored."""
    return bool(compiled(pattern).search("".join(text.split())))


@function
def add_days(day: date, days: int) -> date:
    """The date so many days later, or earlier for a negative number."""
    return day + timedelta(days)


@function
def add_months(day: date, months: int) -> date:
    """The same day so many months later, or the last day of that month if it is shorter."""
    return calendar.add_months(day, months)


@function
def days_between(first: date, last: date) -> int:
    """The days from one date to another, the first not counted."""
    return (last - first).days


@function
def law_date(context: Context) -> date:
    """The day whose law applies."""
    return context.day


@function
def is_trading_day(context: Context, day: date) -> bool | Unknown:
    """Whether the exchanges are open on that day. It is unknown for a year that the calendar lacks."""
    is_open = context.calendar.is_open(day)
    if is_open is None:
        return logic.lacking("calendar", f"{day.year}年的交易日历", f"The trading calendar for {day.year}")
    return is_open


@function
def is_provisional(context: Context, day: date) -> bool:
    """Whether the holidays of that day's year are still provisional."""
    return context.calendar.is_provisional(day)


@function
def without(text: str, pattern: Any) -> str:
    """The text with every match of a regular expression taken out."""
    return compiled(pattern).sub("", "".join(text.split()))


@function
def starts_with(text: str, prefixes: list[str]) -> bool:
    """Whether the text begins with one of the prefixes."""
    return text.startswith(tuple(prefixes))


@function
def year_of(day: date) -> int:
    """The year of a date."""
    return day.year


@function
def month_of(day: date) -> int:
    """The month of a date, from 1 to 12."""
    return day.month


def limit_on(setting: Setting, law: Definitions, name: str, day: date) -> Any:
    """What `limit.name` is on that day."""
    return setting.limit_in(law.limits[name], name, day)


BUILT_IN["law.limit_on"] = limit_on  # It is no analysis, because it must see the limits of the file that calls it.
