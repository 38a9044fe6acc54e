"""From the equations that fail to the mistakes behind them, so that one wrong number is one finding."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ...reading.claims.equations import Equation, Number, Range, Sum, overlap

_MOST_SET_ASIDE = 5


class Blame(NamedTuple):
    number: Number
    right: Fraction
    broken: list[Equation]
    """The equations that this one number explains, with the one that gives `right` first."""


def _wanted(number: Number, equation: Equation) -> tuple[Fraction, Range] | None:
    return (equation.value, equation.range) if number is equation.stated else equation.solve(number)


def _mend(number: Number, equations: Sequence[Equation]) -> Blame | None:
    """The one value that would make all of a number's equations hold, where several of them don't."""
    broken = [equation for equation in equations if equation.off]
    if len(broken) < 2 or not any(equation.gross or isinstance(equation, Sum) for equation in broken):
        return None
    slack = 0 if number.exact else number.step / 2
    common: Range | None = None
    solutions = {}
    for equation in equations:
        solution = _wanted(number, equation)
        if solution is None:
            return None
        solutions[equation] = solution
        allowed = (solution[1][0] - slack, solution[1][1] + slack)
        common = overlap(common or allowed, allowed)
        if common is None:
            return None
    ranked = sorted(broken, key=lambda e: (not isinstance(e, Sum), solutions[e][1][1] - solutions[e][1][0]))
    right = solutions[ranked[0]][0]
    if common and not isinstance(ranked[0], Sum):
        rounded = (round(right / step) * step for step in (number.step, number.step / 10, number.step / 100))
        right = next((value for value in rounded if common[0] <= value <= common[1]), right)
    return Blame(number, right, ranked) if right >= 0 else None


def _selections(equations: list[Equation]) -> Iterator[list[Equation]]:
    """All of a number's equations; then without those that may fail for reasons of their own."""
    yield equations
    yield [equation for equation in equations if not equation.off or equation.gross]
    broken = [equation for equation in equations if equation.off]
    for other in broken if len(broken) <= _MOST_SET_ASIDE else ():
        yield [equation for equation in equations if equation is not other]


def blames(equations: Sequence[Equation]) -> Iterator[Blame]:
    """A number is blamed when mending it alone mends several equations. Else each blames the number it states."""
    uses: dict[Number, list[Equation]] = defaultdict(list)
    for equation in equations:
        # A total as a share of itself says nothing about the total.
        for number, times in Counter((equation.stated, *equation.operands)).items():
            if times == 1:
                uses[number].append(equation)
    left = dict.fromkeys(equation for equation in equations if equation.off)
    failures = {number: [equation for equation in own if equation in left] for number, own in uses.items()}
    suspects = [number for number, failed in failures.items() if len(failed) > 1 and number.place]
    for number in sorted(suspects, key=lambda number: -len(failures[number])):
        open_ = [equation for equation in uses[number] if not equation.off or equation in left]
        blame = next(filter(None, (_mend(number, each) for each in _selections(open_))), None)
        if blame:
            for equation in blame.broken:
                del left[equation]
            yield blame
    for equation in left:
        yield Blame(equation.stated, equation.value, [equation])
