"""The functions that every rule can call by their bare names."""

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

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])
BUILT_IN: dict[str, Callable[..., Any]] = {}


def function(work: F) -> F:
    """Let rules call this by its own name, less the underscore that keeps `sum_` apart from Python's `sum`."""
    BUILT_IN[work.__name__.rstrip("_")] = work
    return work


def _items(items: list[Any] | Unknown, gap_low: int | None = None) -> list[Any]:
    found = [Gap(items.missing)] if isinstance(items, Unknown) else items
    return [Unknown(item.missing, gap_low) if type(item) is Gap else lift(item) for item in found]


def _fold(sign: str, items: list[Any]) -> Any:
    return reduce(lambda left, right: logic.calculate(sign, left, right), items) if items else Unknown()


@function
def sum_(items: list[Number] | Unknown) -> Number | Unknown:
    """The total. With a part unknown it is unknown, but no less than the known parts."""
    parts = _items(items, 0)
    total: Number | Unknown = sum(part for part in parts if type(part) is int)
    for part in parts:
        total = total if type(part) is int else logic.calculate("+", total, part)
    return total


@function
def count(items: list[Any] | Unknown) -> Number | Unknown:
    gaps = [items] if isinstance(items, Unknown) else [item for item in items if type(item) is Gap]
    certain = 0 if isinstance(items, Unknown) else len(items) - len(gaps)
    return Unknown(logic.missing_in(*gaps), certain) if gaps else certain


@function
def max_(items: list[T] | Unknown) -> T:
    greatest: T = _fold("max", _items(items))
    return greatest


@function
def min_(items: list[T] | Unknown) -> T:
    least: T = _fold("min", _items(items))
    return least


@function
def all_(items: list[bool] | Unknown) -> Truth:
    return logic.every(_items(items))


@function
def any_(items: list[bool] | Unknown) -> Truth:
    return logic.some(_items(items))


@function
def known(value: object | Unknown) -> bool:
    return not isinstance(value, Unknown)


@function
def default(value: T | Unknown, otherwise: T | Unknown) -> T | Unknown:
    """The value where it is known, else the other one."""
    return otherwise if isinstance(value, Unknown) else value


@function
def stated(value: object | Unknown) -> Truth:
    """True where the value is known; otherwise unknown, for want of it."""
    return Unknown(value.missing) if isinstance(value, Unknown) else True


@function
def bounded(value: object | Unknown, low: Number | Unknown, high: Number | Unknown) -> Number | Unknown:
    """A number where it is known; otherwise still unknown, but between these bounds."""
    if not isinstance(value, Unknown):
        return value  # type: ignore[return-value]
    least, most = low.low if isinstance(low, Unknown) else low, high.high if isinstance(high, Unknown) else high
    return least if least is not None and least == most else Unknown(value.missing, least, most)


@function
def lacking(key: str, zh: str, en: str) -> Any:
    """A value that is unknown for want of the fact named."""
    return logic.lacking(key, zh, en)


@function
def least(value: Number | Unknown) -> Number | Unknown:
    """A number, or its lower bound where it is unknown."""
    return value.low if isinstance(value, Unknown) and value.low is not None else value


@function
def agrees(one: Number, other: Number) -> bool:
    """Whether two figures can be the same, given the digits that they were printed with."""
    return logic.COMPARISONS["=="](one, other) is not False


@function
def abs_(value: Fraction) -> Fraction:
    return abs(value)


@function
def round_up(value: Fraction, places: int) -> Fraction:
    unit = 10 ** min(abs(places), 12)
    return Fraction(math.ceil(value * unit), unit)


@function
def round_down(value: Fraction, places: int) -> Fraction:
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
    return list(mapping.values())


@function
def keys(mapping: dict[Any, Any]) -> list[Any]:
    return list(mapping)


@function
def position(item: Any, items: list[Any]) -> int | None:
    """Where an item stands in a list, from 1."""
    return next((number for number, other in enumerate(items, 1) if other is item), None)


@function
def previous(item: Any, items: list[T]) -> list[T]:
    """The item before this one, as a list to loop over: empty for the first."""
    number = position(item, items) or 1
    return items[number - 2 : number - 1] if number > 1 else []


@function
def join(items: list[Any]) -> Text:
    return listed(item if isinstance(item, Text) else same(str(item)) for item in map(lift, items))


@function
def matches(text: str, pattern: Any) -> bool:
    """Whether a regular expression, or any of a list of them, occurs in the text. Spaces in the text are ignored."""
    return bool(compiled(pattern).search("".join(text.split())))


@function
def add_days(day: date, days: int) -> date:
    return day + timedelta(days)


@function
def add_months(day: date, months: int) -> date:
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
    is_open = context.calendar.is_open(day)
    if is_open is None:
        return logic.lacking("calendar", f"{day.year}年的交易日历", f"The trading calendar for {day.year}")
    return is_open


@function
def is_provisional(context: Context, day: date) -> bool:
    return context.calendar.is_provisional(day)


@function
def without(text: str, pattern: Any) -> str:
    """The text with every match of a regular expression taken out."""
    return compiled(pattern).sub("", "".join(text.split()))


@function
def starts_with(text: str, prefixes: list[str]) -> bool:
    return text.startswith(tuple(prefixes))


@function
def month_of(day: date) -> int:
    return day.month
