"""The equations that a draft claims between its numbers, and the ledger that gathers them.

授予300万股，占股本总额10,000万股的3.00% claims a `Ratio`: 3.00% is stated, and its operands are the two quantities.
A rounded number stands for a range, so an equation holds when the two sides' ranges meet.

A firm's rule can reach these records through `proof.of_draft()`, so their fields and properties keep their names.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from math import ceil

from ...core import numerals
from ...core.fact import Fact, Figure, Place, span
from ...core.numerals import Printed
from ...core.text import Text, same
from ...formats.model import Passage
from ..figures import ScannedFigure, figures_in
from ..sentence import Sentence

Range = tuple[Fraction, Fraction]
"""The least and the most."""

_NOUGHT = Fraction(0)
_PERCENT = Fraction(1, 100)
_MOST_PARTS_SHOWN = 6
_MOST_DECIMALS_SHOWN = 4


@dataclass(eq=False)
class Number:
    """A printed number at one place in a draft. Two that look alike are still two, since only one may be wrong.

    >>> share = Number(numerals.ratio("2.5%"))
    >>> [share.written(edge) for edge in (share.value, Fraction(1, 30))]
    ['2.5%', '3.3%']
    """

    printed: Printed
    place: Place | None = None
    """Where it stands. None for a number that was worked out and is not in the draft."""
    exact: bool = False
    """False where it may have been rounded to its last digit, as even a whole percentage may."""
    name: Text | None = None
    """What to call it in a message, once a reader knows what it is."""

    @property
    def value(self) -> Fraction:
        """In plain units: a percentage as a fraction of 1, and a quantity in shares."""
        return self.printed.value

    @property
    def step(self) -> Fraction:
        """What one unit of its last digit is worth."""
        return self.printed.step or self.printed.scale

    @property
    def scale(self) -> Fraction:
        """What a printed 1 is worth: 10,000 under 万, and 1/100 for a percentage."""
        return self.printed.scale

    @property
    def unit(self) -> str:
        """What is printed after the digits."""
        return self.printed.unit

    @cached_property
    def range(self) -> Range:
        """The least and the most that it can stand for."""
        if self.exact:
            return self.value, self.value
        return self.value - self.step / 2, self.value + self.step / 2

    def written(self, value: Fraction | None = None) -> str:
        """Its own value, or another in the same style."""
        decimals = len(str((self.step / self.scale).denominator)) - 1
        if not self.place and self.scale == 1:
            decimals = 0  # Its step is the width of a range that was worked out, and no printed digit.
        if value is None:
            return numerals.decimal(self.value / self.scale, decimals, decimals) + self.unit
        if self.exact:
            return numerals.decimal(value / self.scale, decimals, _MOST_DECIMALS_SHOWN) + self.unit
        return numerals.decimal(value / self.scale, decimals, decimals) + self.unit


def worked_out(value: Fraction, like: Number) -> Number:
    """A number that the draft does not print, in the style of one that it does."""
    return Number(like.printed._replace(value=value), exact=like.exact)


def nought(place: Place | None) -> Number:
    """What a dash or an empty cell stands for."""
    return Number(Printed(_NOUGHT, _NOUGHT), place=place, exact=True)


def overlap(one: Range, other: Range) -> Range | None:
    low, high = max(one[0], other[0]), min(one[1], other[1])
    if low > high:
        return None
    return low, high


@dataclass(eq=False)
class Equation(ABC):
    """`stated` is claimed to follow from `operands`."""

    stated: Number
    """The result as the draft prints it."""
    operands: Sequence[Number]
    """The numbers that it is worked out from."""
    name: Text
    """What the stated number is."""
    subject: str
    """What tells a finding on it from others, as in a waiver."""
    sure: bool = True
    """False where the draft could mean something else by it."""
    note: Text | None = None
    """How the mistake came about, where that is known."""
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
    def working(self) -> Text:
        """The calculation, for a message."""

    @abstractmethod
    def solve(self, operand: Number) -> tuple[Fraction, Range] | None:
        """What one operand would have to be for it to hold, and all that it could be. None if that can't be said."""

    @cached_property
    def off(self) -> int:
        """By how many units of its last digit the stated number misses."""
        (low, high), (least, most) = self.stated.range, self.range
        gap = max(low - most, least - high)
        return max(0, ceil(gap / self.stated.step))

    @property
    def gross(self) -> bool:
        """Whether it misses by more than a slip in a rounded last digit."""
        if self.stated.exact:
            return self.off > 0
        return self.off > 1


class Sum(Equation):
    """The operands add up to the stated number."""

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
        if len(parts) > _MOST_PARTS_SHOWN:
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
        if len(parts) == 1:
            return same(f"{parts[0]} ÷ {base}")
        return same(f"({' + '.join(parts)}) ÷ {base}")

    def solve(self, operand: Number) -> tuple[Fraction, Range] | None:
        (least, most), base = self.stated.range, self.operands[-1]
        if operand is base:
            if least <= 0:
                return None  # Any base that is large enough gives 0.00%.
            part, (low, high) = self._part
            return part / self.stated.value, (low / most, high / least)
        if len(self.operands) > 2:
            return None  # Any of the parts could be the wrong one.
        return self.stated.value * base.value, (least * base.range[0], most * base.range[1])


class Portion(Equation):
    """A price that is an exact percentage of an average. As it is a floor, it may be rounded up."""

    @property
    def value(self) -> Fraction:
        return self.operands[0].value * self.operands[1].value

    @property
    def range(self) -> Range:
        average, ratio = self.operands
        low, high = average.range
        rounded_up = ceil(high * ratio.value / self.stated.step) * self.stated.step
        return low * ratio.value, rounded_up

    @property
    def working(self) -> Text:
        return same(" × ".join(operand.written() for operand in self.operands))

    def solve(self, operand: Number) -> None:
        return None


def best(readings: Sequence[Equation]) -> Equation:
    """Of the ways to read one claim, the first that holds; else the first that only just slips; else the first."""
    for reading in readings:
        if not reading.off:
            return reading
    return min(readings, key=lambda reading: reading.gross)


@dataclass
class Ledger:
    """A draft's equations. A number that several of them use is the same object in each, so it can take the blame."""

    equations: list[Equation] = field(default_factory=list)
    unread: list[Passage] = field(default_factory=list)
    """Cells that keep a sum from being proved."""
    _numbers: dict[tuple[int, int, Fraction], Number] = field(default_factory=dict)

    def scanned(self, figure: ScannedFigure | None, *, exact: bool = False) -> Number | None:
        """A figure with its own unit. Even a whole number is taken to be rounded, unless it is `exact`.

        >>> [figure] = figures_in(Sentence.whole(Passage("draft.md", "均价为10.50元")))
        >>> Ledger().scanned(figure).written()
        '10.50元'
        """
        if not figure or not figure.number:
            return None
        return self._shared(Number(figure.number, place=_place_of_digits(figure, figure.number), exact=exact))

    def digits(self, figure: ScannedFigure | None, unit: str = "", *, exact: bool = False) -> Number | None:
        """A figure's digits under a unit that is known from elsewhere, such as its column. `%` makes a percentage.

        >>> [figure] = figures_in(Sentence.whole(Passage("draft.md", "总费用为1,200.50万元")))
        >>> Ledger().digits(figure).written()
        '1,200.50'
        """
        if not figure or not figure.number:
            return None
        own = figure.number
        printed = Printed(own.value / own.scale, own.step / own.scale, unit=unit)
        if unit == "%":
            printed = printed.times(_PERCENT)
        return self._shared(Number(printed, place=_place_of_digits(figure, own), exact=exact))

    def of(self, fact: Figure | Fact[int], unit: str = "") -> Number:
        """A fact's number, in `unit` if it prints none. One that was worked out from other facts has no place."""
        printed = _as_printed(fact)
        if printed is None:
            low, high = span(fact)
            return Number(Printed(Fraction(fact.value), high - low, unit=unit), exact=not fact.bounds)
        exact = not fact.bounds or not printed.step
        return self._shared(Number(printed._replace(unit=printed.unit or unit), place=fact.place, exact=exact))

    def _shared(self, number: Number) -> Number:
        """The number that was met at this place before, if one was."""
        if not number.value or not number.place or not number.place.anchor:
            return number
        passage, start, _ = number.place.anchor
        return self._numbers.setdefault((passage, start, number.value), number)


def _place_of_digits(figure: ScannedFigure, printed: Printed) -> Place:
    length = len(figure.text.removesuffix(printed.unit))
    return figure.sentence.place((figure.start, figure.start + length))


def _as_printed(fact: Figure | Fact[int]) -> Printed | None:
    """The number that a fact's text begins with, scaled to its value where the unit stood elsewhere."""
    figures = figures_in(Sentence.whole(Passage("", fact.text)))
    if not figures or figures[0].start > 0:
        return None
    printed = figures[0].number
    if not printed or not printed.value or not fact.value:
        return None
    if printed.value == fact.value:
        return printed
    return printed.times(fact.value / printed.value)
