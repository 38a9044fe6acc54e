"""Exact arithmetic and logic over values that may be rounded or unknown.

Truth has four values, in the order False < NEAR < Unknown < True: `and` takes the least and `or` the greatest.
NEAR is "false as printed, though the rounding could rescue it".
"""

import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Final, NamedTuple

from .fact import Fact
from .text import Text

Exact = int | Fraction


class Missing(NamedTuple):
    """A fact that would settle a rule."""

    key: str
    title: Text


@dataclass(slots=True)
class Rounded:
    """A number as printed, and the least and most that it can stand for."""

    value: Exact
    low: Exact
    high: Exact


Number = Exact | Rounded


@dataclass(slots=True)
class Unknown:
    """A value that the facts don't give. A number may still have bounds."""

    missing: frozenset[Missing] = frozenset()
    low: Number | None = None
    high: Number | None = None

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")


class Gap(Unknown):
    """In a list: any number of further items that the facts don't give."""


class Near:
    """The type of NEAR."""


NEAR: Final = Near()
Truth = bool | Near | Unknown


def lacking(key: str, zh: str, en: str) -> Unknown:
    """The value that is unknown because one named fact is missing."""
    return Unknown(frozenset([Missing(key, Text(zh, en))]))


def missing_in(*values: object) -> frozenset[Missing]:
    found: frozenset[Missing] = frozenset()
    for value in values:
        if isinstance(value, Unknown):
            found |= value.missing
    return found


def lift(value: Any) -> Any:
    """What a fact is worth in an expression. Anything else stands for itself."""
    if type(value) is not Fact:
        return value
    plain = value.value
    if type(plain) is Fraction and plain.denominator == 1:
        plain = plain.numerator  # Integers are several times quicker.
    if value.bounds:
        return Rounded(plain, *value.bounds)
    return plain


def as_printed(value: Any) -> Any:
    if type(value) is Rounded:
        return value.value
    return value


def _rounding_range(value: Any) -> tuple[Any, Any]:
    """The least and the most that a known number can stand for."""
    if type(value) is Rounded:
        return value.low, value.high
    return value, value


def _known_bounds(value: Any) -> tuple[Any, Any]:
    """What a value is at least and at most. Either may be rounded, or None where there is no bound."""
    if isinstance(value, Unknown):
        return value.low, value.high
    return value, value


def _quotient(left: Exact, right: Exact) -> Fraction:
    return Fraction(left, right)


_ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _quotient,
    "max": max,
    "min": min,
}


def calculate(sign: str, left: Any, right: Any) -> Any:
    """One step of arithmetic. A quotient whose divisor may be zero is unknown.

    >>> calculate("-", 100, Rounded(20, 15, 25))
    Rounded(value=80, low=75, high=85)
    >>> calculate("+", 100, Unknown(low=0)).low
    100
    """
    if isinstance(left, Unknown) or isinstance(right, Unknown):
        return _calculate_unknown(sign, left, right)
    operation = _ARITHMETIC[sign]
    if type(left) is not Rounded and type(right) is not Rounded:
        if sign == "/" and not right:
            return Unknown()
        return operation(left, right)
    left_low, left_high = _rounding_range(left)
    right_low, right_high = _rounding_range(right)
    if sign == "/" and right_low <= 0 <= right_high:
        return Unknown()
    value = operation(as_printed(left), as_printed(right))
    if sign in ("+", "max", "min"):  # These grow with both operands.
        return Rounded(value, operation(left_low, right_low), operation(left_high, right_high))
    corners = [operation(one, other) for one in {left_low, left_high} for other in {right_low, right_high}]
    return Rounded(value, min(corners), max(corners))


def _calculate_bound(sign: str, left: Any, right: Any, either_will_do: bool) -> Any:
    """One bound of a result, from a bound of each operand. None is no bound."""
    if left is not None and right is not None:
        bound = calculate(sign, left, right)
        if isinstance(bound, Unknown):
            return None
        return bound
    if not either_will_do:
        return None
    if left is None:
        return right
    return left


def _may_be_negative(low: Any) -> bool:
    return low is None or as_printed(low) < 0


def _calculate_unknown(sign: str, left: Any, right: Any) -> Unknown:
    missing = missing_in(left, right)
    left_low, left_high = _known_bounds(left)
    right_low, right_high = _known_bounds(right)
    if sign in ("*", "/") and (_may_be_negative(left_low) or _may_be_negative(right_low)):
        return Unknown(missing)
    if sign in ("-", "/"):  # The result is least where the right operand is most.
        right_low, right_high = right_high, right_low
    # A maximum is at least either operand, and a minimum at most either, whatever the other is.
    low = _calculate_bound(sign, left_low, right_low, either_will_do=sign == "max")
    high = _calculate_bound(sign, left_high, right_high, either_will_do=sign == "min")
    return Unknown(missing, low, high)


def _below(left: Any, right: Any, test: Callable[[Any, Any], bool]) -> Truth:
    """`left < right` or `left <= right`.

    >>> _below(Rounded(11, 9, 13), 10, operator.le) is NEAR, _below(Unknown(low=11), 10, operator.le)
    (True, False)
    """
    if isinstance(left, Unknown) or isinstance(right, Unknown):
        return _below_unknown(left, right, test)
    if type(left) is not Rounded and type(right) is not Rounded:
        return test(left, right)
    if test(as_printed(left), as_printed(right)):
        return True
    left_low, _ = _rounding_range(left)
    _, right_high = _rounding_range(right)
    if test(left_low, right_high):
        return NEAR
    return False


def _below_unknown(left: Any, right: Any, test: Callable[[Any, Any], bool]) -> Truth:
    """Bounds settle a comparison if it holds even at worst, or fails even at best."""
    left_low, left_high = _known_bounds(left)
    right_low, right_high = _known_bounds(right)
    if left_high is not None and right_low is not None and _below(left_high, right_low, test) is True:
        return True
    if left_low is not None and right_high is not None:
        at_best = _below(left_low, right_high, test)
        if at_best is not True:
            return at_best
    return Unknown(missing_in(left, right))


def _equal(left: Any, right: Any) -> Truth:
    if not isinstance(left, Rounded | Unknown) and not isinstance(right, Rounded | Unknown):
        return bool(left == right)
    return every([_below(left, right, operator.le), _below(right, left, operator.le)])


def _within(item: Any, items: Any) -> Truth:
    if isinstance(item, Unknown) or isinstance(items, Unknown):
        return Unknown(missing_in(item, items))
    if isinstance(items, dict):
        return isinstance(item, str | int) and item in items
    if isinstance(items, str):
        return isinstance(item, str | int) and str(item) in items
    return some(_equal(item, lift(other)) for other in items)


def negate(truth: Truth) -> Truth:
    """NEAR is false as printed, so its negation is true."""
    if isinstance(truth, Unknown):
        return truth
    return truth is not True


def every(truths: Iterable[Truth]) -> Truth:
    """The least of the truths. An unknown result names all the facts that are missing."""
    near, unknown = False, None
    for truth in truths:
        if truth is False:
            return False
        if truth is NEAR:
            near = True
        elif isinstance(truth, Unknown):
            unknown = Unknown(missing_in(unknown, truth))
    if near:
        return NEAR
    if unknown is not None:
        return unknown
    return True


def some(truths: Iterable[Truth]) -> Truth:
    """The greatest of the truths."""
    near, unknown = False, None
    for truth in truths:
        if truth is True:
            return True
        if truth is NEAR:
            near = True
        elif isinstance(truth, Unknown):
            unknown = Unknown(missing_in(unknown, truth))
    if unknown is not None:
        return unknown
    if near:
        return NEAR
    return False


COMPARISONS: dict[str, Callable[[Any, Any], Truth]] = {
    "<": lambda left, right: _below(left, right, operator.lt),
    "<=": lambda left, right: _below(left, right, operator.le),
    ">": lambda left, right: _below(right, left, operator.lt),
    ">=": lambda left, right: _below(right, left, operator.le),
    "==": _equal,
    "!=": lambda left, right: negate(_equal(left, right)),
    "in": _within,
    "not in": lambda left, right: negate(_within(left, right)),
}
