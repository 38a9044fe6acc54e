"""Values as counsel types them. Each kind is read exactly, or refused with what to write instead. None is guessed.

    shares  ５００万股  ->  5000000
    months  四年半      ->  54
    board   创业板      ->  chinext

The spellings are in rules/vocabulary/typed.yaml, and the lists to choose from in values.yaml beside it.
"""

import re
from collections.abc import Callable
from datetime import date
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from ..core import numerals
from ..core.fact import Fact, Place
from ..core.numerals import Printed
from ..core.text import Text, listed
from ..core.vocabulary import entries, pattern, words
from .tidy import tidy
from .ties import standing_in

__all__ = ["FORMAT", "BadValueError", "Choice", "board_of", "choices", "read", "tidy"]

FORMAT = 1
"""The version of the plan file's format."""
_YEARS = range(1900, 2200)
_MOST_MONTHS = 12_000
_SEPARATORS = re.compile(r"[-_ ]")


class BadValueError(ValueError):
    """A value that can't be read. Its message says what to write."""

    def __init__(self, zh: str, en: str) -> None:
        super().__init__(zh, en)
        self.message = Text(zh, en)


class Choice(NamedTuple):
    """One of the values that a kind is chosen from."""

    name: Text
    spellings: tuple[str, ...]


class _Reading(NamedTuple):
    value: Any
    bounds: tuple[Fraction, Fraction] | None = None
    """The least and the most that it can stand for. None where it is exact."""


def read(kind: str, text: str, place: Place | None = None) -> Fact[Any]:
    """The fact that `text` states as a value of this kind. Raises BadValueError.

    >>> [str(read(*typed).value) for typed in [("shares", "５００万股"), ("months", "四年半"), ("board", "创业板")]]
    ['5000000', '54', 'chinext']
    """
    if kind == "text":
        return Fact(text.strip(), place, text)
    if kind in _READERS:
        value, bounds = _READERS[kind](tidy(text))
        return Fact(value, place, text, bounds)
    return Fact(_chosen(kind, text), place, text)


def board_of(code: str) -> str | None:
    """The board that a stock code belongs to.

    >>> board_of("688999")
    'star'
    """
    boards: dict[str, list[str]] = words("codes", "boards")
    for board, leading_digits in boards.items():
        if code.startswith(tuple(leading_digits)):
            return board
    return None


@cache
def choices(kind: str) -> dict[str, Choice]:
    """The values of a kind that is chosen from a list. It is empty for any other kind."""
    return {
        value: Choice(Text(entry["zh"], entry["en"]), (value, entry["zh"], entry["en"], *entry["also"]))
        for value, entry in entries("values").get(kind, {}).items()
    }


def _chosen(kind: str, text: str) -> str:
    if text in choices(kind):
        return text
    if value := _values_by_spelling(kind).get(_without_separators(text)):
        return value
    if kind == "tie" and (standing := standing_in(text)) and standing.tie:
        return standing.tie
    known = listed(Text(f"{value}（{choice.name.zh}）", value) for value, choice in choices(kind).items())
    raise BadValueError(f"可选值：{known.zh}。", f"Choose from {known.en}.")


def _without_separators(text: str) -> str:
    return _SEPARATORS.sub("", tidy(text))


@cache
def _values_by_spelling(kind: str) -> dict[str, str]:
    return {
        _without_separators(spelling): value for value, choice in choices(kind).items() for spelling in choice.spellings
    }


def _without(wording: str, text: str) -> str:
    """The text less the words that an entry of typed.yaml describes."""
    return pattern("typed", wording).sub("", text)


def _not_negative(number: Printed | None) -> Printed | None:
    """No value in a plan is negative."""
    if number and number.value < 0:
        return None
    return number


def _above_zero(read_value: Callable[[str], _Reading]) -> Callable[[str], _Reading]:
    """The same reader, for a kind in which 0 can only be a placeholder."""

    def read_above_zero(text: str) -> _Reading:
        reading = read_value(text)
        if not reading.value:
            raise BadValueError(
                "应大于 0；尚不确定的请删去此项。", "It must be above 0. Leave it out if it isn't known."
            )
        return reading

    return read_above_zero


def _shares(text: str) -> _Reading:
    if text in words("typed", "zero"):
        return _Reading(Fraction(0))
    number = _not_negative(numerals.number(_without("after_shares", _without("ceiling", text))))
    if not number:
        raise BadValueError(
            "请写成 5000000、5,000,000股 或 500万股。", "Write it like 5000000, 5,000,000股 or 500万股."
        )
    if number.value.denominator != 1:
        raise BadValueError("股数应为整数；是否漏写了“万”？", "Shares come whole. Is a 万 missing?")
    if number.step <= 1:
        return _Reading(number.value)  # It is given to the share.
    return _Reading(number.value, number.bounds)


def _money(text: str) -> Printed:
    number = _not_negative(numerals.number(_without("around_money", text)))
    if not number:
        raise BadValueError("请写成 10.50 或 10.50元/股。", "Write it like 10.50 or 10.50元/股.")
    return number


def _price(text: str) -> _Reading:
    """A price is set, so it is exact."""
    return _Reading(_money(text).value)


def _average(text: str) -> _Reading:
    """An average is worked out, so it is rounded."""
    number = _money(text)
    return _Reading(number.value, number.bounds)


def _half_price(text: str) -> _Reading:
    """A printed half-price may have been rounded up, so it stands for anything above the next lower one."""
    number = _money(text)
    if not number.step:
        return _Reading(number.value)
    just_above_next_lower = number.value - number.step + number.step / 10**6
    return _Reading(number.value, (just_above_next_lower, number.value + number.step / 2))


def _ratio(text: str) -> _Reading:
    if ratio := _not_negative(numerals.ratio(text)):
        if ratio.value > 1:
            raise BadValueError("比例不能超过 100%。", "It can't be over 100%.")
        return _Reading(ratio.value, ratio.bounds)
    if text in words("typed", "zero"):
        return _Reading(Fraction(0))
    number = numerals.arabic(text)
    if not number:
        raise BadValueError("请写成 30% 或 1/3。", "Write it like 30% or 1/3.")
    if not number.value:
        return _Reading(Fraction(0))  # Nothing is the same in any unit.
    meanings = [f"{text}%"]
    if number.value <= 1:
        meanings.append(f"{numerals.decimal(number.value * 100)}%")
    raise BadValueError(
        f"比例不带单位会有歧义。请写成 {' 或 '.join(meanings)}。",
        f"A bare number is ambiguous here. Write {' or '.join(meanings)}.",
    )


def _factor(text: str) -> _Reading:
    factor = numerals.arabic(text) or _not_negative(numerals.ratio(text))
    if not factor:
        raise BadValueError(
            "请按每股填写，如每10股转增4股写 0.4。", "Give it for one share: 0.4 for 4 new shares on 10."
        )
    return _Reading(factor.value)


def _months(text: str) -> _Reading:
    months = _length_in_months(_without("ceiling", text))
    if months is None or months.denominator != 1 or months > _MOST_MONTHS:
        raise BadValueError(
            "请写整数月或年，如 48、48个月 或 4年。", "Give whole months or years, like 48, 48个月 or 4年."
        )
    return _Reading(int(months))


def _length_in_months(text: str) -> Fraction | None:
    length = pattern("typed", "length").match(text)
    if not length or not any(length.groups()):
        return None
    years = _not_negative(numerals.number(length["years"] or "0"))
    months = _not_negative(numerals.number(length["months"] or "0"))
    if not years or not months:
        return None
    total = years.value * 12 + months.value
    if length["half"]:
        total += 6
    return total


def _head_count(text: str) -> _Reading:
    figure = _without("ceiling", text)
    count = numerals.whole(_without("after_heads", figure))
    if count is None:
        raise BadValueError("请写整数，如 52 或 52人。", "Write a whole number, like 52 or 52人.")
    if figure == text:
        return _Reading(count)
    return _Reading(count, (Fraction(min(1, count)), Fraction(count)))  # 不超过52人 is anything from 1 to 52.


def _trading_days(text: str) -> _Reading:
    days = numerals.whole(_without("around_days", text))
    known = words("codes", "trading_days")
    if str(days) not in known:
        raise BadValueError(
            f"交易日数应为 {'、'.join(known)} 之一。", f"The trading days are one of {', '.join(known)}."
        )
    return _Reading(days)


def _date(text: str) -> _Reading:
    year = month = day = 0
    if match := pattern("typed", "date").match(text):
        # The zero of 二O二六 may be a capital letter, which tidying has lowered.
        year, month, day = (numerals.whole(part.upper()) or 0 for part in match.groups() if part)
    if year not in _YEARS:
        raise BadValueError("请按年月日写，如 2026-03-02。", "Write the year first, like 2026-03-02 or 2026年3月2日.")
    try:
        return _Reading(date(year, month, day))
    except ValueError:
        raise BadValueError("日历上没有这一天。", "The calendar has no such day.") from None


def _year(text: str) -> _Reading:
    year = numerals.whole(_without("after_year", text).upper())
    if year is None or year not in _YEARS:
        raise BadValueError("请写四位数的年度，如 2026。", "Write the year in full, like 2026.")
    return _Reading(year)


def _threshold(text: str) -> _Reading:
    """A target is set, so it is exact. It may be negative, over 100%, or in any unit."""
    number = numerals.ratio(text) or numerals.number(_without("after_threshold", text))
    if not number:
        raise BadValueError("请写成 15%、-5%、3.5亿元 或 60万吨。", "Write it like 15%, -5%, 3.5亿元 or 60万吨.")
    return _Reading(number.value)


def _flag(text: str) -> _Reading:
    if text in words("typed", "affirmative"):
        return _Reading(True)
    if text in words("typed", "negative"):
        return _Reading(False)
    raise BadValueError("请写 是 或 否；尚不确定的请删去此项。", "Write true or false. Leave it out if it isn't known.")


def _stock_code(text: str) -> _Reading:
    match = pattern("typed", "stock_code").match(text)
    if not match:
        raise BadValueError(
            "证券代码为六位数字，请保留开头的 0。", "A stock code has six digits. Keep its leading zeros."
        )
    return _Reading(match["code"])


def _format(text: str) -> _Reading:
    if numerals.whole(text) != FORMAT:
        raise BadValueError(
            f"本版本只能读取格式 {FORMAT}。请升级 jililint。", f"This release reads format {FORMAT}. Upgrade jililint."
        )
    return _Reading(FORMAT)


_READERS: dict[str, Callable[[str], _Reading]] = {
    "shares": _shares,
    "capital": _above_zero(_shares),
    "price": _price,
    "average": _above_zero(_average),
    "half_price": _above_zero(_half_price),
    "ratio": _ratio,
    "portion": _ratio,
    "factor": _above_zero(_factor),
    "months": _months,
    "number": _head_count,
    "count": _above_zero(_head_count),
    "days": _trading_days,
    "date": _date,
    "year": _year,
    "threshold": _threshold,
    "flag": _flag,
    "code": _stock_code,
    "format": _format,
}
"""The reader of each kind of value that is not chosen from a list. Each is given tidied text."""
