"""A figure spelt so that a plan file reads it back with the same value and the same precision."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from ..core.fact import Fact
from ..core.numerals import SCALES, decimal
from . import values

QUANTITIES = ("shares", "capital")
_PLAIN_DECIMALS = ("price", "average", "half_price", "factor")
_MOST_DECIMALS = 8


def spelling_of(kind: str, fact: Fact[Any]) -> str:
    """The shortest spelling that reads back to the same figure, with the same precision where one does.

    >>> [spelling_of("shares", values.read("shares", text)) for text in ("99.11万股", "991,100股")]
    ['99.11万', '991100']
    """
    if kind == "threshold":
        return fact.text  # Only its words have its unit.
    spellings = [*_spellings(kind, Fraction(fact.value)), fact.text]
    of_same_value = []
    for spelling in spellings:
        reading = read_back(kind, spelling)
        if not reading or reading.value != fact.value:
            continue
        if reading.bounds == fact.bounds:
            return spelling
        of_same_value.append(spelling)
    return (of_same_value or spellings)[0]


def read_back(kind: str, text: str) -> Fact[Any] | None:
    """What a plan file would make of the text, if anything."""
    try:
        return values.read(kind, text)
    except values.BadValueError:
        return None


def _spellings(kind: str, value: Fraction) -> Iterator[str]:
    """With ever more decimals, and last as a fraction."""
    for decimals in range(_MOST_DECIMALS + 1):
        if kind == "price" and decimals < 2:
            continue  # A price is always given to the fen.
        yield _with_decimals(kind, value, decimals)
    yield str(value)


def _with_decimals(kind: str, value: Fraction, decimals: int) -> str:
    if kind in _PLAIN_DECIMALS:
        return decimal(value, decimals, decimals, commas=False)
    if kind not in QUANTITIES:
        return decimal(value * 100, decimals, decimals) + "%"
    if decimals:
        return decimal(value / SCALES["万"], decimals, decimals, commas=False) + "万"
    return str(round(value))
