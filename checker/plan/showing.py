"""A fact in words, for a message that sets it beside another statement of it."""

from fractions import Fraction
from typing import Any

from ..core.fact import Fact
from ..core.numerals import decimal
from ..core.quantity import QuantityStyle
from ..core.text import Text, same
from .values import choices

_YUAN = Text("元", " yuan")
_UNITS = {
    "months": Text("个月", " months"),
    "count": Text("人", ""),
    "price": _YUAN,
    "average": _YUAN,
    "half_price": _YUAN,
}


def shown(fact: Fact[Any], kind: str) -> Text:
    """A fact with its unit, or by its name. `kind` is the kind of value, as the model declares it.

    >>> shown(Fact(Fraction(21, 2)), "price").zh, shown(Fact("star"), "board").en
    ('10.50元', 'STAR Market')
    """
    value = fact.value
    if value is True:
        return Text("是", "yes")
    if value is False:
        return Text("否", "no")
    if kind in ("threshold", "year"):
        return same(fact.text or str(value))
    if kind in ("ratio", "portion"):
        return same(fact.text or f"{decimal(value * 100, most=2)}%")
    if kind in ("shares", "capital"):
        return QuantityStyle().as_printed(value, fact.text)
    if isinstance(value, int | Fraction):
        return _with_unit(value, _UNITS.get(kind, same("")))
    if choice := choices(kind).get(value):
        return choice.name
    return same(fact.text or str(value))


def _with_unit(value: int | Fraction, unit: Text) -> Text:
    digits = decimal(value, least=2) if unit is _YUAN else decimal(value)
    return Text(digits + unit.zh, digits + unit.en)
