"""A fact knows its exact value, the precision it was printed with, and where it came from."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Generic, NamedTuple, TypeVar

T_co = TypeVar("T_co", covariant=True)


class Place(NamedTuple):
    """A position that a person can find. Lines, columns and pages count from 1."""

    path: str
    line: int | None = None
    """The line of a text file, or the row of a sheet."""
    column: int | None = None
    """Set only where `excerpt` is the source line itself."""
    page: int | None = None
    excerpt: str = ""
    start: int = 0
    end: int = 0
    """`excerpt[start:end]` is the words meant."""
    section: str = ""
    """The chapter and section of a draft, as printed."""
    sheet: str | None = None
    anchor: tuple[int, int, int] | None = None
    """In a Document: the passage's index, and the span within its text."""


@dataclass(frozen=True, slots=True)
class Fact(Generic[T_co]):
    """One stated value. A fact that nobody stated is None, never a default."""

    value: T_co
    place: Place | None = None
    text: str = ""
    """The value as it was printed, with its unit."""
    bounds: tuple[Fraction, Fraction] | None = None
    """For a rounded figure, the least and the most that it can stand for. None means exact."""
    others: tuple["Fact[T_co]", ...] = ()
    """Further statements of the same fact, which may disagree with this one."""


Figure = Fact[Fraction]


def span(figure: Fact[Fraction] | Fact[int]) -> tuple[Fraction, Fraction]:
    """The least and the most that a figure can stand for."""
    return figure.bounds or (Fraction(figure.value), Fraction(figure.value))


def agree(one: Fact[object], other: Fact[object]) -> bool:
    """Whether two statements can both be true, given the digits that each was printed with.

    >>> agree(Fact(Fraction(12_300), bounds=(Fraction(12_250), Fraction(12_350))), Fact(Fraction(12_345)))
    True
    """
    if not isinstance(one.value, Fraction | int) or not isinstance(other.value, Fraction | int):
        return one.value == other.value
    low, high = one.bounds or (one.value, one.value)
    other_low, other_high = other.bounds or (other.value, other.value)
    return one.value == other.value or (low < other_high and other_low < high)


def sum_of(figures: Iterable[Figure]) -> Figure:
    """A sum of quantities, at the place of its first part."""
    parts = list(figures)
    if not parts:
        return Fact(Fraction(0))
    if len(parts) == 1:
        return parts[0]
    value = Fraction(sum(part.value.numerator for part in parts))  # Shares come whole, and integers add quickly.
    rounded = [part for part in parts if part.bounds]
    if not rounded:
        return Fact(value, parts[0].place)
    low = high = value
    for part in rounded:
        part_low, part_high = span(part)
        low -= part.value - part_low
        high += part_high - part.value
    return Fact(value, parts[0].place, bounds=(low, high))


def less(whole: Figure, part: Figure) -> Figure:
    """What is left of the whole, at the place of the whole."""
    value = whole.value - part.value
    if not whole.bounds and not part.bounds:
        return Fact(value, whole.place)
    low, high = span(whole)
    part_low, part_high = span(part)
    return Fact(value, whole.place, bounds=(low - part_high, high - part_low))
