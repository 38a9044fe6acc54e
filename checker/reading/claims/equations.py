"""Printed numbers, and the equations that a draft claims between them."""

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from ...core import numerals
from ...core.fact import Fact, Figure, Place
from ...core.text import Text, same
from ...core.vocabulary import pattern
from ...formats.model import Passage
from ..sentence import Sentence

Range = tuple[Fraction, Fraction]
_NOUGHT = Fraction(0)
_MOST_SHOWN = 6


def sign(name: str) -> re.Pattern[str]:
    return pattern("proof", name)


@dataclass(eq=False)
class Number:
    """One number at one place. A percentage is held as a fraction of 1, and a quantity in shares."""

    value: Fraction
    step: Fraction
    """What one unit of its last digit is worth."""
    exact: bool
    scale: Fraction
    """What a printed 1 is worth."""
    unit: str
    place: Place | None
    name: Text | None = None

    @cached_property
    def range(self) -> Range:
        half = _NOUGHT if self.exact else self.step / 2
        return self.value - half, self.value + half

    def written(self, value: Fraction | None = None) -> str:
        """Its own value, or another in the same style."""
        decimals = len(str((self.step / self.scale).denominator)) - 1 if self.place or self.scale != 1 else 0
        shown = (self.value if value is None else value) / self.scale
        return numerals.decimal(shown, decimals, decimals if value is None or not self.exact else 4) + self.unit


def worked_out(value: Fraction, like: Number) -> Number:
    """A number that the draft does not print, in the style of one that it does."""
    return Number(value, like.step, like.exact, like.scale, like.unit, None)


def overlap(one: Range, other: Range) -> Range | None:
    low, high = max(one[0], other[0]), min(one[1], other[1])
    return (low, high) if low <= high else None


@dataclass(eq=False)
class Equation(ABC):
    """`stated` is claimed to follow from `operands`."""

    stated: Number
    operands: Sequence[Number]
    name: Text
    """What the stated number is."""
    subject: str
    sure: bool = True
    """False where the draft could mean something else by it."""
    note: Text | None = None
    also: Sequence[Number] = ()
    """Further numbers that are wrong for the same reason."""

    @property
    @abstractmethod
    def value(self) -> Fraction:
        """What the operands give, as printed."""

    @property
    @abstractmethod
    def range(self) -> Range:
        """All that the operands can give."""

    @property
    @abstractmethod
    def working(self) -> Text: ...

    @abstractmethod
    def solve(self, operand: Number) -> tuple[Fraction, Range] | None:
        """What one operand would have to be for it to hold."""

    @cached_property
    def off(self) -> int:
        """By how many units of its last digit the stated number misses."""
        (low, high), (least, most) = self.stated.range, self.range
        gap = max(low - most, least - high)
        return max(0, -(-gap // self.stated.step))

    @property
    def gross(self) -> bool:
        """Whether it misses by more than a slip in a rounded last digit."""
        return self.off > (0 if self.stated.exact else 1)


class Sum(Equation):
    @cached_property
    def value(self) -> Fraction:
        return sum((part.value for part in self.operands), _NOUGHT)

    @cached_property
    def range(self) -> Range:
        slack = sum((part.step for part in self.operands if not part.exact), _NOUGHT) / 2
        return self.value - slack, self.value + slack

    @property
    def working(self) -> Text:
        parts = [part.written() for part in self.operands if part.value]
        if len(parts) == 1:
            return Text("按所列的一项", "by the one item listed")
        if len(parts) > _MOST_SHOWN:
            return Text(f"{len(parts)}项之和", f"the sum of {len(parts)} items")
        return same(" + ".join(parts) or "0")

    def solve(self, operand: Number) -> tuple[Fraction, Range]:
        low = self.stated.range[0] - self.range[1] + operand.range[1]
        high = self.stated.range[1] - self.range[0] + operand.range[0]
        return self.stated.value - self.value + operand.value, (low, high)


class Ratio(Equation):
    """The last operand is the base, which is above nought. The others together are the part."""

    @cached_property
    def _part(self) -> tuple[Fraction, Range]:
        if len(self.operands) == 2:
            return self.operands[0].value, self.operands[0].range
        parts = Sum(self.stated, self.operands[:-1], self.name, self.subject)
        return parts.value, parts.range

    @property
    def value(self) -> Fraction:
        return self._part[0] / self.operands[-1].value

    @property
    def range(self) -> Range:
        (low, high), (least, most) = self._part[1], self.operands[-1].range
        return low / most, high / least

    @property
    def working(self) -> Text:
        *parts, base = (operand.written() for operand in self.operands)
        return same(f"{parts[0] if len(parts) == 1 else '(' + ' + '.join(parts) + ')'} ÷ {base}")

    def solve(self, operand: Number) -> tuple[Fraction, Range] | None:
        (least, most), base = self.stated.range, self.operands[-1]
        if operand is base:
            part, (low, high) = self._part
            return (part / self.stated.value, (low / most, high / least)) if least > 0 else None
        if len(self.operands) > 2:
            return None
        return self.stated.value * base.value, (least * base.range[0], most * base.range[1])


class Portion(Equation):
    """A price that is an exact percentage of an average. As it is a floor, it may be rounded up."""

    @property
    def value(self) -> Fraction:
        return self.operands[0].value * self.operands[1].value

    @property
    def range(self) -> Range:
        (low, high), ratio, step = self.operands[0].range, self.operands[1].value, self.stated.step
        return low * ratio, max(high * ratio, -(-high * ratio // step) * step)

    @property
    def working(self) -> Text:
        return same(" × ".join(operand.written() for operand in self.operands))

    def solve(self, operand: Number) -> None:
        return None


def best(readings: Sequence[Equation]) -> Equation:
    """Of the ways to read one claim, the first that holds or only slips in its last digit; else the first."""
    holding = (reading for reading in readings if not reading.off)
    return next(holding, None) or min(readings, key=lambda reading: reading.gross)


@dataclass
class Ledger:
    """A draft's equations. A number that several of them use is the same object in each."""

    equations: list[Equation] = field(default_factory=list)
    unread: list[Passage] = field(default_factory=list)
    """Cells that keep a sum from being proved."""
    _numbers: dict[tuple[int, int, Fraction], Number] = field(default_factory=dict)

    def _kept(self, number: Number) -> Number:
        anchor = number.place.anchor if number.place and number.value else None
        return self._numbers.setdefault((*anchor[:2], number.value), number) if anchor else number

    def read(self, words: Sentence, span: tuple[int, int], unit: str = "", *, exact: bool = False) -> Number | None:
        """The digits at `span`. Even a whole number is taken to be rounded, unless it is `exact`."""
        printed = numerals.arabic(words.text[slice(*span)])
        if printed is None:
            return None
        scale = Fraction(1, 100) if unit == "%" else Fraction(1)
        step = (printed.step or 1) * scale
        return self._kept(Number(printed.value * scale, step, exact, scale, unit, words.place(span)))

    def of(self, figure: Figure | Fact[int], unit: str = "") -> Number:
        """A fact's number. One that the facts worked out themselves has no place of its own."""
        digits = figure.text.rstrip("万亿股份元人名位/")
        printed = numerals.arabic(digits)
        value, one = Fraction(figure.value), Fraction(1)
        if not printed or not printed.value:
            step = figure.bounds[1] - figure.bounds[0] if figure.bounds else one
            return Number(value, step, not figure.bounds, one, unit, None)
        scale, suffix = value / printed.value, figure.text[len(digits) :]
        exact = not figure.bounds or not printed.step
        return self._kept(Number(value, (printed.step or 1) * scale, exact, scale, suffix or unit, figure.place))
