"""How a value is written in a message."""

from collections.abc import Callable
from datetime import date
from fractions import Fraction
from typing import Any

from ..core.logic import Exact, Unknown, as_printed, lift
from ..core.numerals import decimal
from ..core.text import Text, listed, same
from ..plan.values import choices


def _percent(value: Exact) -> Text:
    """Two decimals, or as many more as it takes not to pass for the round figure that it only nears.

    >>> [_percent(Fraction(value)).en for value in ("0.1", "0.125", "0.1000001")]
    ['10%', '12.50%', '10.00001%']
    """
    percent = Fraction(value) * 100
    if percent.denominator == 1:
        return same(f"{decimal(percent)}%")
    places = next((places for places in range(2, 10) if "." in decimal(percent, 0, places)), 2)
    return same(f"{decimal(percent, 2, places)}%")


def _counted(zh: str, singular: str) -> Callable[[Exact], Text]:
    """The format for a number of things, such as shares."""

    def write(value: Exact) -> Text:
        number = decimal(value)
        if value == 1:
            return Text(f"{number}{zh}", f"{number} {singular}")
        return Text(f"{number}{zh}", f"{number} {singular}s")

    return write


def _yuan(value: Exact) -> Text:
    amount = decimal(value, 2, 5)
    return Text(f"{amount}元", f"{amount} yuan")


FORMATS: dict[str, Callable[[Exact], Text]] = {
    "number": lambda value: same(decimal(value)),
    "plain": lambda value: same(decimal(value, commas=False)),
    "percent": _percent,
    "yuan": _yuan,
    "shares": _counted("股", "share"),
    "months": _counted("个月", "month"),
    "days": _counted("日", "day"),
}


def show(value: Any, style: str = "number", choice: str = "") -> Text:
    """`style` is a key of FORMATS, and `choice` the list that a value such as `option` is chosen from.

    >>> show(Unknown(low=1200), "shares")
    Text(zh='至少1,200股', en='at least 1,200 shares')
    """
    value = as_printed(lift(value))
    if isinstance(value, Unknown):
        if value.low is None or not as_printed(value.low):
            return Text("未知", "unknown")
        bound = show(value.low, style)
        return Text(f"至少{bound.zh}", f"at least {bound.en}")
    if isinstance(value, Text):
        return value
    if value is True:
        return Text("是", "yes")
    if value is False:
        return Text("否", "no")
    if isinstance(value, int | Fraction):
        return FORMATS[style](value)
    if isinstance(value, date):
        return Text(f"{value.year}年{value.month}月{value.day}日", value.isoformat())
    if isinstance(value, list | tuple):
        return listed(show(item, style, choice) for item in value)
    if isinstance(value, str) and value in choices(choice):
        return choices(choice)[value].name
    return same(str(getattr(value, "text", value)))
