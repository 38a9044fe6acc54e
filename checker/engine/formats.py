"""How a value is written in a message."""

from collections.abc import Callable
from datetime import date
from fractions import Fraction
from typing import Any

from ..core.fact import Fact
from ..core.logic import Exact, Unknown, as_printed, lift
from ..core.numerals import decimal
from ..core.quantity import QuantityStyle
from ..core.text import Text, listed, same
from ..plan.values import choices
from .scope import Setting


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
    """The format for a number of things, such as months."""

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
    "shares": QuantityStyle().write,
    "stock": QuantityStyle().write,
    "months": _counted("个月", "month"),
    "days": _counted("日", "day"),
}
_QUANTITIES = ("shares", "stock")
"""`shares` counts what the plan awards, which may be options. `stock` is always shares, such as the capital."""
_UNITS = {
    "option": QuantityStyle(chinese="份", english="option"),
    "sar": QuantityStyle(chinese="份", english="right"),
}


def _unit_of(instruments: tuple[str, ...]) -> QuantityStyle:
    units = {_UNITS.get(instrument, QuantityStyle()) for instrument in instruments}
    if len(units) <= 1:
        return next(iter(units), QuantityStyle())
    if QuantityStyle() in units:
        return QuantityStyle(chinese="股（份）")
    return QuantityStyle(chinese="份", english="unit")


def _quantity_style(value: Any, style: str, setting: Setting) -> QuantityStyle:
    """That in which the value itself was printed, or else that of the plan's quantities, in the instrument's unit."""
    unit = QuantityStyle()
    is_the_capital = as_printed(lift(value)) == as_printed(lift(setting.filing.company.share_capital))
    if style == "shares" and not is_the_capital:
        unit = _unit_of(setting.instruments)
    awards = setting.filing.awards or []
    in_hand = [award for award in awards if lift(award.instrument) in setting.instruments]
    printed_total = next((award.total.text for award in in_hand + awards if award.total and award.total.text), "")
    found = unit.following(printed_total)._replace(chinese=unit.chinese)
    if isinstance(value, Fact):
        return found.following(value.text)
    return found


def show(value: Any, style: str = "number", choice: str = "", setting: Setting | None = None) -> Text:
    """`style` is a key of FORMATS, and `choice` the list that a value such as `option` is chosen from.

    With a `setting`, a quantity is written as that plan writes its own, such as 210.5万份.

    >>> show(Unknown(low=1200), "shares")
    Text(zh='至少1,200股', en='at least 1,200 shares')
    """
    fact, value = value, as_printed(lift(value))
    if isinstance(value, Unknown):
        if value.low is None or not as_printed(value.low):
            return Text("未知", "unknown")
        bound = show(value.low, style, choice, setting)
        return Text(f"至少{bound.zh}", f"at least {bound.en}")
    if isinstance(value, Text):
        return value
    if value is True:
        return Text("是", "yes")
    if value is False:
        return Text("否", "no")
    if isinstance(value, int | Fraction):
        if setting and style in _QUANTITIES:
            return _quantity_style(fact, style, setting).write(value)
        return FORMATS[style](value)
    if isinstance(value, date):
        return Text(f"{value.year}年{value.month}月{value.day}日", value.isoformat())
    if isinstance(value, list | tuple):
        return listed(show(item, style, choice, setting) for item in value)
    if isinstance(value, str) and value in choices(choice):
        return choices(choice)[value].name
    return same(str(getattr(value, "text", value)))
