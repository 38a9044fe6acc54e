"""Exact numbers from digits or Chinese numerals, with the precision that they were printed with."""

import re
from fractions import Fraction
from typing import NamedTuple

from . import capacity

_ARABIC = re.compile(r"(\d{1,3}(?:,\d{3})+|\d+)(?:\.(\d+))?", re.ASCII)
_DIGITS = {
    character: value
    for value, characters in enumerate(
        ["〇零○ΟO", "一壹", "二两贰", "三叁", "四肆", "五伍", "六陆", "七柒", "八捌", "九玖"]
    )
    for character in characters
}
_PLACES = {"十": 10, "拾": 10, "百": 100, "佰": 100, "千": 1000, "仟": 1000}
SCALES = {"": 1, "千": 10**3, "万": 10**4, "萬": 10**4, "百万": 10**6, "千万": 10**7, "亿": 10**8, "億": 10**8}
_SIGNED = re.compile(r"(?:([-−－负])|\+)?(.+)")
_SCALED = re.compile(r"(.*\d)(千万|百万|[千万萬亿億])|(.+)([万萬亿億])")
_MYRIADS = re.compile(r"(?:([^亿億]+)[亿億])?(?:([^万萬]+)[万萬])?(.*)")
_PER = ((re.compile("(.+)%|百分之(.+)"), 100, "%"), (re.compile("(.+)‰|千分之(.+)"), 1000, "‰"))


class Printed(NamedTuple):
    """A signed number as it was printed: its exact value, its precision and its unit.

    >>> figure = number("99.11万")._replace(unit="万股")
    >>> int(figure.value), int(figure.step), figure.written()
    (991100, 100, '99.11万股')
    """

    value: Fraction
    """In plain units: shares and not 万股, a fraction of 1 and not a percentage."""
    step: Fraction
    """What one unit of its last decimal is worth. A whole number is exact, so its step is 0."""
    scale: Fraction = Fraction(1)
    """What a printed 1 is worth: 10,000 under 万, and 1/100 for a percentage."""
    unit: str = ""
    """What is printed after the digits, such as 万股 or %."""

    def times(self, scale: int | Fraction, unit: str = "") -> "Printed":
        """The same digits under a unit that is worth `scale`."""
        if scale == 1:  # As it mostly is, and fractions are slow to multiply.
            return Printed(self.value, self.step, self.scale, self.unit + unit)
        return Printed(self.value * scale, self.step * scale, self.scale * scale, self.unit + unit)

    @property
    def bounds(self) -> tuple[Fraction, Fraction] | None:
        """All that rounds to it, or None where it is exact."""
        if not self.step:
            return None
        return self.value - self.step / 2, self.value + self.step / 2

    def written(self, value: Fraction | None = None) -> str:
        """Its own value, or another, in digits with its decimals and its unit."""
        decimals = len(str((self.step / self.scale).denominator)) - 1
        shown = self.value if value is None else value
        return decimal(shown / self.scale, decimals, decimals or 4) + self.unit


def number(text: str) -> Printed | None:
    """A number in digits or in Chinese numerals, with its sign and any 万 or 亿. None if the text is not just that.

    >>> [str(number(text).value) for text in ("-1,200.5", "1.2亿", "一千五百万", "壹万贰仟", "十二点五")]
    ['-2401/2', '120000000', '15000000', '12000', '25/2']
    """
    signed = _SIGNED.fullmatch(text) if len(text) <= capacity.DIGITS + 3 else None
    found = _unsigned(signed[2]) if signed else None
    if signed and found and signed[1]:
        return found._replace(value=-found.value)
    return found


def _unsigned(text: str) -> Printed | None:
    if plain := _without_scale(text):
        return plain
    scaled = _SCALED.fullmatch(text)
    if scaled and (digits := _without_scale(scaled[1] or scaled[3])):
        scale = scaled[2] or scaled[4]
        return digits.times(SCALES[scale], scale)
    return _by_myriads(text)


def _without_scale(text: str) -> Printed | None:
    if digits := arabic(text):
        return digits
    units, point, decimals = text.partition("点")
    value = chinese(units)
    if value is None or not all(character in _DIGITS for character in decimals) or (point and not decimals):
        return None
    step = Fraction(1, 10 ** len(decimals))
    return Printed(value + (chinese(decimals) or 0) * step, step if decimals else Fraction(0))


def _by_myriads(text: str) -> Printed | None:
    """A whole number in groups, such as 一亿零五百万 or 3万5000. 一万二 may mean 12,000 or 10,002, so it is none."""
    groups = _MYRIADS.fullmatch(text)
    if not groups or not (groups[1] or groups[2]) or (len(groups[3]) == 1):
        return None
    total = 0
    for group, scale in zip(groups.groups(), (10**8, 10**4, 1), strict=True):
        value = whole(group) if group else 0
        if value is None or (total and value >= 10**4):
            return None
        total += value * scale
    return Printed(Fraction(total), Fraction(0))


def ratio(text: str) -> Printed | None:
    """A percentage or a fraction, as a part of 1. None for a bare number, which could be either.

    >>> [str(ratio(text).value) for text in ("-12.5%", "百分之二", "5‰", "1/3", "三分之二")]
    ['-1/8', '1/50', '1/200', '1/3', '2/3']
    """
    for mark, parts, unit in _PER:
        if (per := mark.fullmatch(text)) and (digits := number(per[1] or per[2])):
            return digits.times(Fraction(1, parts), unit)
    if "分之" in text:
        below, _, above = text.partition("分之")
    else:
        above, _, below = text.partition("/")
    numerator, denominator = number(above), number(below)
    if not numerator or not denominator or denominator.value <= 0:
        return None
    return Printed(numerator.value / denominator.value, Fraction(0), 1 / denominator.value, f"/{denominator.value}")


def arabic(text: str) -> Printed | None:
    """`1,234.50` and the like. Commas must group by threes."""
    match = _ARABIC.fullmatch(text)
    if not match or len(text) > capacity.DIGITS:
        return None
    decimals = match[2] or ""
    unit = 10 ** len(decimals)
    return Printed(Fraction(int(match[1].replace(",", "") + decimals), unit), Fraction(1 if decimals else 0, unit))


def chinese(text: str) -> int | None:
    """A whole number under 10,000, by places (`二十四`) or digit by digit (`二〇二三`)."""
    if not text or len(text) > capacity.DIGITS:
        return None
    if all(character in _DIGITS for character in text):
        return int("".join(str(_DIGITS[character]) for character in text))
    total, digit, last, gap = 0, 0, 10_000, False
    for character in text:
        if character in _DIGITS and not digit:
            digit = _DIGITS[character]
            gap = gap or not digit
        elif _PLACES.get(character, last) < last:
            last = _PLACES[character]
            total, digit, gap = total + (digit or 1) * last, 0, False
        else:
            return None
    return None if digit and last > 10 and not gap else total + digit  # 一百二 may mean 102 or 120


def whole(text: str) -> int | None:
    """A whole number in either script."""
    digits = arabic(text)
    if digits is None:
        return chinese(text)
    return int(digits.value) if digits.value.denominator == 1 else None


def decimal(value: Fraction | int, least: int = 0, most: int = 4, *, commas: bool = True) -> str:
    """A number in digits, rounded half up to `most` decimals and keeping at least `least`."""
    units, rest = divmod((2 * abs(value.numerator) * 10**most + value.denominator) // (2 * value.denominator), 10**most)
    decimals = (str(rest).zfill(most) if most else "").rstrip("0").ljust(least, "0")
    sign = "-" if value < 0 and (units or rest) else ""
    return sign + (f"{units:,}" if commas else str(units)) + (f".{decimals}" if decimals else "")


def spelt(number: int) -> str:
    """A number under 1,000 in Chinese numerals, as articles are cited."""
    digits = "零一二三四五六七八九"
    if number >= 1000:
        return str(number)
    hundreds, tens, units = number // 100, number // 10 % 10, number % 10
    words = f"{digits[hundreds]}百" if hundreds else ""
    if tens:
        words += ("" if tens == 1 and not hundreds else digits[tens]) + "十"
    elif hundreds and units:
        words += digits[0]
    return words + (digits[units] if units or not words else "")
