"""From the equations that fail to the mistakes behind them, so that one wrong number is one finding.

A row that has 460 for 400 upsets the total and both of its percentages. With 400 all three hold, so the row is blamed.
"""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ...reading.claims.equations import Equation, Number, Range, Sum, overlap

_MOST_SET_ASIDE = 5


class Blame(NamedTuple):
    number: Number
    right: Fraction
    broken: list[Equation]
    """The equations that this one number explains, with the one that gives `right` first."""


class _Solution(NamedTuple):
    """What one equation wants a number to be."""

    equation: Equation
    value: Fraction
    range: Range


def blames(equations: Sequence[Equation]) -> Iterator[Blame]:
    """A number is blamed when correcting it alone puts several equations right. Else each blames what it states."""
    uses = _uses(equations)
    unexplained = dict.fromkeys(equation for equation in equations if equation.off)  # A set that keeps its order.
    failures = {number: sum(equation in unexplained for equation in own) for number, own in uses.items()}
    suspects = [number for number, count in failures.items() if count > 1 and number.place]
    for number in sorted(suspects, key=lambda suspect: -failures[suspect]):
        own = [equation for equation in uses[number] if not equation.off or equation in unexplained]
        corrections = (_correction(number, selection) for selection in _selections(own))
        if blame := next(filter(None, corrections), None) or _correction_with_copies(number, own, uses, unexplained):
            for equation in blame.broken:
                del unexplained[equation]
            yield blame
    for equation in unexplained:
        yield Blame(equation.stated, equation.value, [equation])


def would_hold(equation: Equation, number: Number, value: Fraction) -> bool:
    """Whether an equation that holds would still do so with another value printed for one number."""
    if (equation.stated, *equation.operands).count(number) != 1:
        return True
    solution = _solve(equation, number)
    allowed = solution and _allowed_by_all(number, [solution])
    return allowed is not None and allowed[0] <= value <= allowed[1]


def _uses(equations: Sequence[Equation]) -> dict[Number, list[Equation]]:
    """The equations that bear on each number."""
    uses = defaultdict(list)
    for equation in equations:
        for number, times in Counter((equation.stated, *equation.operands)).items():
            if times == 1:  # A total as a share of itself says nothing about the total.
                uses[number].append(equation)
    return uses


def _selections(equations: list[Equation]) -> Iterator[list[Equation]]:
    """All of a number's equations; then without those that may fail for reasons of their own."""
    yield equations
    yield [equation for equation in equations if not equation.off or equation.gross]
    broken = [equation for equation in equations if equation.off]
    if len(broken) > _MOST_SET_ASIDE:
        return
    for set_aside in broken:
        yield [equation for equation in equations if equation is not set_aside]


def _correction_with_copies(
    number: Number, equations: list[Equation], uses: dict[Number, list[Equation]], unexplained: Container[Equation]
) -> Blame | None:
    """A row with one instrument prints its quantity again as its total. Both may be wrong by the one mistake."""
    copies = {equation: copy for equation in equations if (copy := _copy_in(equation, number))}
    blame = _correction(number, [equation for equation in equations if equation not in copies]) if copies else None
    if not blame:
        return None
    for copy in copies.values():
        for equation in uses[copy]:
            if equation in unexplained and equation not in blame.broken and would_hold(equation, copy, blame.right):
                blame.broken.append(equation)
    return blame


def _copy_in(equation: Equation, number: Number) -> Number | None:
    """The other number of a sum that holds and has only two that are not nought."""
    if equation.off or not isinstance(equation, Sum):
        return None
    others = [other for other in (equation.stated, *equation.operands) if other.value and other is not number]
    return others[0] if len(others) == 1 else None


def _correction(number: Number, equations: Sequence[Equation]) -> Blame | None:
    """The one value that would make all of a number's equations hold, where several of them don't."""
    broken = [equation for equation in equations if equation.off]
    if len(broken) < 2 or not any(equation.gross or isinstance(equation, Sum) for equation in broken):
        return None
    solutions = [solution for equation in equations if (solution := _solve(equation, number))]
    if len(solutions) < len(equations):
        return None
    allowed = _allowed_by_all(number, solutions)
    if not allowed:
        return None
    ranked = sorted((solution for solution in solutions if solution.equation.off), key=_vagueness)
    right = ranked[0].value
    if not isinstance(ranked[0].equation, Sum):
        right = _with_fewest_digits(right, number.step, allowed)
    if right < 0:
        return None
    return Blame(number, right, [solution.equation for solution in ranked])


def _solve(equation: Equation, number: Number) -> _Solution | None:
    if number is equation.stated:
        return _Solution(equation, equation.value, equation.range)
    if solved := equation.solve(number):
        return _Solution(equation, *solved)
    return None


def _allowed_by_all(number: Number, solutions: list[_Solution]) -> Range | None:
    """The values that could be printed in the number's place, given that it may be rounded."""
    rounding = number.range[1] - number.value
    allowed, *others = [(solution.range[0] - rounding, solution.range[1] + rounding) for solution in solutions]
    for other in others:
        common = overlap(allowed, other)
        if not common:
            return None
        allowed = common
    return allowed


def _vagueness(solution: _Solution) -> tuple[bool, Fraction]:
    """A sum gives the very digits. After sums, the narrowest range says the most."""
    low, high = solution.range
    return not isinstance(solution.equation, Sum), high - low


def _with_fewest_digits(value: Fraction, step: Fraction, allowed: Range) -> Fraction:
    """A value rounded to the number's own last digit, or to one or two more if the equations need them."""
    for unit in (step, step / 10, step / 100):
        rounded = round(value / unit) * unit
        if allowed[0] <= rounded <= allowed[1]:
            return rounded
    return value
