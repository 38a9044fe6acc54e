"""Values as counsel types them. Each kind is read exactly, or refused with the likely mend; none is guessed."""

import re
import unicodedata
from collections.abc import Callable
from datetime import date
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ..core import numerals
from ..core.fact import Fact, Place
from ..core.numerals import Printed
from ..core.text import Text, listed
from ..core.vocabulary import entries, pattern, words

FORMAT = 1
_YEARS = range(1900, 2200)
_MOST_MONTHS = 12_000
_SHARES = re.compile(r"(.+?)(?:股|份|shares?|options?)?(?:\(含预留\w{0,4}\))?")
_MONEY = re.compile(r"(?:每股|每份)?(?:人民币|rmb|cny|¥)?(.+?)(?:元|yuan)?(?:人民币)?(?:[/每][股份])?")
_LENGTH = re.compile(r"(?:(.+?)(?:年|years?))?(半)?(?:零?(.+?)(?:个?月|months?)?)?")
_DATE = re.compile(r"(\w{4})[-/.年](\w{1,2}?)[-/.月](\w{1,3}?)[日号]?(?:t?\d\d?:\d\d(?::\d\d)?z?)?|(\d{4})(\d\d)(\d\d)")
_CODE = re.compile(r"(?:(?:sh|sz|bj)\.?)?(\d{6})(?:\.(?:sh|ss|sz|bj))?", re.ASCII)
_CEILING = re.compile(r"^(?:最长)?(?:不超过|atmost|≤)")
_SPLIT_NUMBER = re.compile(r"\d\s+(?!\d{3}(?!\d))\d")
_YES = {"true", "yes", "y", "是", "有", "已聘请", "已说明", "√", "✓"}
_NO = {"false", "no", "n", "否", "无", "未聘请", "未说明", "没有", "不是", "×"}

Reading = tuple[Any, tuple[Fraction, Fraction] | None]


class BadValueError(ValueError):
    """A value that can't be read. Its message says what to write."""

    def __init__(self, zh: str, en: str) -> None:
        super().__init__(zh, en)
        self.message = Text(zh, en)


def tidy(text: str) -> str:
    """Without width, case or spaces. A space that parts two numbers, and not thousands, stays as a break."""
    text = text if text.isascii() else unicodedata.normalize("NFKC", text).replace("\u200b", "")
    return (" " if _SPLIT_NUMBER.search(text) else "").join(text.lower().split())


def _number(text: str) -> Printed | None:
    """No value in a plan is negative."""
    number = numerals.number(text)
    return number if number and number.value >= 0 else None


def _shares(text: str) -> Reading:
    if text in ("无", "none"):
        return Fraction(0), None
    match = _SHARES.fullmatch(_CEILING.sub("", text))
    number = _number(match[1]) if match else None
    if not match or not number:
        raise BadValueError(
            "请写成 5000000、5,000,000股 或 500万股。", "Write it like 5000000, 5,000,000股 or 500万股."
        )
    if number.value.denominator != 1:
        raise BadValueError("股数应为整数；是否漏写了“万”？", "Shares come whole. Is a 万 missing?")
    return number.value, number.bounds if number.step > 1 else None


def _positive(read: Callable[[str], Reading]) -> Callable[[str], Reading]:
    def checked(text: str) -> Reading:
        reading = read(text)
        if not reading[0]:
            raise BadValueError(
                "应大于 0；尚不确定的请删去此项。", "It must be above 0. Leave it out if it isn't known."
            )
        return reading

    return checked


def _money(text: str) -> Printed:
    match = _MONEY.fullmatch(text)
    number = _number(match[1]) if match else None
    if number is None:
        raise BadValueError("请写成 10.50 或 10.50元/股。", "Write it like 10.50 or 10.50元/股.")
    return number


def _average(text: str) -> Reading:
    number = _money(text)
    return number.value, number.bounds


def _half_price(text: str) -> Reading:
    """A printed half-price may have been rounded up, so it stands for anything above the next lower one."""
    value, step, *_ = _money(text)
    return value, (value - step + step / 10**6, value + step / 2) if step else None


def _part(text: str) -> Printed | None:
    part = numerals.ratio(text)
    return part if part and part.value >= 0 else None


def _ratio(text: str) -> Reading:
    bounds = None
    if part := _part(text):
        value, bounds = part.value, part.bounds
    elif (number := numerals.arabic(text)) and number.value:
        either = f"{numerals.decimal(number.value * 100)}%" if number.value <= 1 else ""
        raise BadValueError(
            f"比例不带单位会有歧义。请写成 {text}%{either and ' 或 ' + either}。",
            f"A bare number is ambiguous here. Write {text}%{either and ' or ' + either}.",
        )
    elif number or text == "无":
        value = Fraction(0)
    else:
        raise BadValueError("请写成 30% 或 1/3。", "Write it like 30% or 1/3.")
    if value > 1:
        raise BadValueError("比例不能超过 100%。", "It can't be over 100%.")
    return value, bounds


def _factor(text: str) -> Reading:
    factor = numerals.arabic(text) or _part(text)
    if factor is None:
        raise BadValueError(
            "请按每股填写，如每10股转增4股写 0.4。", "Give it for one share: 0.4 for 4 new shares on 10."
        )
    return factor.value, None


def _months(text: str) -> Reading:
    length = _CEILING.sub("", text).lstrip("满第").rstrip("后内")
    match = _LENGTH.fullmatch(length.replace("半年", "0.5年").replace("周年", "年"))
    if match and (match[1] or match[3]):
        years, months = _number(match[1] or "0"), _number(match[3] or "0")
        if years and months and (match[1] or not match[2]):
            total = years.value * 12 + (6 if match[2] else 0) + months.value
            if total.denominator == 1 and total <= _MOST_MONTHS:
                return int(total), None
    raise BadValueError("请写整数月或年，如 48、48个月 或 4年。", "Give whole months or years, like 48, 48个月 or 4年.")


def _whole(text: str) -> Reading:
    figure = _CEILING.sub("", text)
    number = numerals.whole(figure.rstrip("人名位"))
    if number is None:
        raise BadValueError("请写整数，如 52 或 52人。", "Write a whole number, like 52 or 52人.")
    return number, None if figure == text else (Fraction(min(1, number)), Fraction(number))


def _days(text: str) -> Reading:
    number = numerals.whole(re.sub(r"^前|个?(?:交易)?[日天](?:交易)?(?:均价)?$|d(?:ays?)?$", "", text))
    known = words("codes", "trading_days")
    if str(number) not in known:
        raise BadValueError(
            f"交易日数应为 {'、'.join(known)} 之一。", f"The trading days are one of {', '.join(known)}."
        )
    return number, None


def _date(text: str) -> Reading:
    match = _DATE.fullmatch(text.replace(" ", "t").upper().replace("T", "t").replace("Z", "z"))
    year, month, day = [numerals.whole(part) or 0 for part in match.groups() if part] if match else (0, 0, 0)
    if year not in _YEARS:
        raise BadValueError("请按年月日写，如 2026-03-02。", "Write the year first, like 2026-03-02 or 2026年3月2日.")
    try:
        return date(year, month, day), None
    except ValueError:
        raise BadValueError("日历上没有这一天。", "The calendar has no such day.") from None


def _flag(text: str) -> Reading:
    if text not in _YES and text not in _NO:
        raise BadValueError(
            "请写 是 或 否；尚不确定的请删去此项。", "Write true or false. Leave it out if it isn't known."
        )
    return text in _YES, None


def _code(text: str) -> Reading:
    match = _CODE.fullmatch(text)
    if not match:
        raise BadValueError(
            "证券代码为六位数字，请保留开头的 0。", "A stock code has six digits. Keep its leading zeros."
        )
    return match[1], None


def _format(text: str) -> Reading:
    if numerals.whole(text) != FORMAT:
        raise BadValueError(
            f"本版本只能读取格式 {FORMAT}。请升级 jililint。", f"This release reads format {FORMAT}. Upgrade jililint."
        )
    return FORMAT, None


_READERS: dict[str, Callable[[str], Reading]] = {
    "shares": _shares,
    "capital": _positive(_shares),
    "price": lambda text: (_money(text).value, None),
    "average": _positive(_average),
    "half_price": _positive(_half_price),
    "ratio": _ratio,
    "portion": _ratio,
    "factor": _positive(_factor),
    "months": _months,
    "number": _whole,
    "count": _positive(_whole),
    "days": _days,
    "date": _date,
    "flag": _flag,
    "code": _code,
    "format": _format,
}


class Choice(NamedTuple):
    name: Text
    spellings: tuple[str, ...]


@cache
def choices(kind: str) -> dict[str, Choice]:
    """The values of a kind that is chosen from a list; empty for any other kind."""
    return {
        value: Choice(Text(entry["zh"], entry["en"]), (value, entry["zh"], entry["en"], *entry["also"]))
        for value, entry in entries("values").get(kind, {}).items()
    }


def _squeezed(text: str) -> str:
    return re.sub(r"[-_ ]", "", tidy(text))


@cache
def _spellings(kind: str) -> dict[str, str]:
    return {_squeezed(spelling): value for value, choice in choices(kind).items() for spelling in choice.spellings}


@lru_cache(maxsize=4096)
def _reading(kind: str, text: str) -> Reading:
    return _READERS[kind](tidy(text))


def read(kind: str, text: str, place: Place | None = None) -> Fact[Any]:
    """The fact that `text` states as a value of this kind. Raises BadValueError."""
    if kind == "text":
        return Fact(text.strip(), place, text)
    if kind in _READERS:
        value, bounds = _reading(kind, text)
        return Fact(value, place, text, bounds)
    chosen = text if text in choices(kind) else _spellings(kind).get(_squeezed(text))
    if chosen is None and kind == "tie" and pattern("roster", "principal").search(text) and (tie := tie_in(text)):
        chosen = tie.value
    if chosen is None:
        known = listed(Text(f"{value}（{choice.name.zh}）", value) for value, choice in choices(kind).items())
        raise BadValueError(f"可选值：{known.zh}。", f"Choose from {known.en}.")
    return Fact(chosen, place, text)


def board_of(code: str) -> str | None:
    """The board that a stock code belongs to."""
    return next((board for board, starts in words("codes", "boards").items() if code.startswith(tuple(starts))), None)


def tie_in(text: str) -> Fact[str] | None:
    """The tie that a post or a remark mentions in passing."""
    text = tidy(text)
    if not pattern("roster", "principal").search(text) or pattern("roster", "denial").search(text):
        return None
    if pattern("roster", "controller").search(text):
        return Fact("controller")
    match = pattern("roster", "relation").search(text)
    try:
        return read("tie", match["relation"] or match["joined"]) if match else None
    except BadValueError:
        return None
