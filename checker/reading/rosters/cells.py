"""What one cell of a roster says. A blank says nothing; a dash or 无 says that there is none.

Each reader is given the cell's text, and raises BadValueError with what to write instead.
"""

import re
from collections.abc import Callable
from fractions import Fraction

from ...core import numerals
from ...core.fact import Fact, Figure
from ...core.numerals import Printed
from ...core.vocabulary import pattern, words
from ...formats.model import Passage
from ...plan import values
from ...plan.model import Sanction
from ...plan.tidy import tidy
from ...plan.values import BadValueError
from ..tables.cells import figure_in, unit_in_header

_WITH_EXPONENT = re.compile(r"(?P<digits>\d(?:\.\d+)?)e\+?(?P<exponent>\d\d?)")
"""How a spreadsheet saves a number that was too wide for its column."""


def is_nothing(text: str) -> bool:
    return bool(pattern("roster", "nothing").match(tidy(text)))


def bare_number(text: str) -> Printed | None:
    """The number in a cell that prints no unit of its own.

    >>> [bare_number(text) and int(bare_number(text).value) for text in ("１，２００", "12（注1）", "12万股")]
    [1200, 12, None]
    >>> int(bare_number("2.5E+06").value)
    2500000
    """
    text = tidy(text).replace(" ", "")
    if number := numerals.arabic(text):
        return number  # Nearly every cell is plain digits, which need no scanning.
    if (match := _WITH_EXPONENT.fullmatch(text)) and (number := numerals.arabic(match["digits"])):
        return Printed(number.value * 10 ** int(match["exponent"]), Fraction(0))
    figure = figure_in(Passage("", text))
    if figure and figure.is_bare and figure.number and figure.number.value >= 0:
        return figure.number
    return None


def shares_in(text: str, column_scale: Callable[[], int], *, may_be_rounded: bool) -> Figure:
    """A quantity. The column's scale is asked for only where the cell needs it, since it may be unknown.

    >>> [int(shares_in(text, lambda: 10_000, may_be_rounded=True).value) for text in ("1.5", "300股", "-")]
    [15000, 300, 0]
    """
    number = bare_number(text)
    if not number:
        return Fact(Fraction(0)) if is_nothing(text) else values.read("shares", text)
    if number.value:
        number = number.times(column_scale())
    if number.value.denominator != 1:
        raise BadValueError("股数应为整数。请核对数量和单位。", "Shares come whole. Check the figure and its unit.")
    if may_be_rounded and number.step > 1:
        return Fact(number.value, None, text, number.bounds)
    return Fact(number.value, None, text)


def tie_in(text: str) -> Fact[str]:
    if is_nothing(text):
        return Fact("none")
    return values.read("tie", text)


def holding_in(header: str, text: str) -> Fact[Fraction]:
    if is_nothing(text):
        return Fact(Fraction(0))
    if unit_in_header(header, "ratio") and numerals.arabic(tidy(text)):
        return values.read("ratio", f"{text}%")
    return values.read("ratio", text)


def flag_in(text: str) -> Fact[bool]:
    if is_nothing(text):
        return Fact(False)
    return values.read("flag", text)


def is_foreign(text: str) -> Fact[bool] | None:
    """By nationality. Hong Kong, Macao and Taiwan are left open."""
    text = tidy(text)
    if pattern("draft-allocation", "home").match(text) or text in words("roster", "home_in_english"):
        return Fact(False)
    if pattern("draft-allocation", "not_abroad").search(text) or is_nothing(text):
        return None
    return Fact(True)


def sanctions_in(text: str) -> list[Sanction]:
    """They are parted by semicolons, as in 行政处罚 2025-03-01；公开谴责."""
    if is_nothing(text):
        return []
    return [_sanction(part) for part in tidy(text).split(";") if part]


def _sanction(text: str) -> Sanction:
    for kind, choice in values.choices("sanction").items():
        if any(spelling in text for spelling in choice.spellings):
            day = pattern("roster", "day").search(text)
            return Sanction(kind=Fact(kind), date=values.read("date", day[0]) if day else None)
    raise BadValueError(
        "请写“无”，或写明种类和日期，如“行政处罚 2025-03-01”。",
        "Write 无, or the kind and the date, like 行政处罚 2025-03-01.",
    )
