"""Percentages that a drafter moved so that the rounded ones add up, as in 33.33%, 33.33% and 33.34%."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property

from ...reading.claims.equations import Equation, Number, Ratio, Sum


def _values(equation: Equation) -> tuple[Fraction, ...]:
    """An equation by its values alone, so that the text's repeat of a table's percentage counts as the same."""
    return equation.stated.value, *(operand.value for operand in equation.operands)


class Balancing:
    """Finds the percentages that miss only by what it takes for those of a sum's parts to add up exactly."""

    def __init__(self, equations: Sequence[Equation]) -> None:
        self._sums = {each.stated: each for each in equations if isinstance(each, Sum) and not each.off}
        """The sums that hold, by their totals."""
        self._ratios: dict[Number, dict[Fraction, Equation]] = defaultdict(dict)
        """Each quantity's percentages, by the value of their base."""
        for equation in equations:
            if isinstance(equation, Ratio) and len(equation.operands) == 2:
                part, base = equation.operands
                self._ratios[part][base.value] = equation

    def explains(self, equation: Equation) -> bool:
        return _values(equation) in self._moved

    @cached_property
    def _moved(self) -> set[tuple[Fraction, ...]]:
        found: set[tuple[Fraction, ...]] = set()
        for total, equation in self._sums.items():
            for parts in (equation.operands, list(self._without_subtotals(equation.operands))):
                for base in {base for part in parts for base in self._ratios[part]}:
                    found.update(map(_values, self._moved_among(total, parts, base)))
        return found

    def _without_subtotals(self, parts: Sequence[Number]) -> Iterator[Number]:
        """The parts, with each subtotal replaced by its own."""
        for part in parts:
            if part in self._sums:
                yield from self._sums[part].operands
            else:
                yield part

    def _moved_among(self, total: Number, parts: Sequence[Number], base: Fraction) -> list[Equation]:
        """The wrong percentages of one base, if all of them add up exactly and rounding could call for the moves."""
        parts = [part for part in parts if part.value]
        if any(base not in self._ratios[part] for part in parts):
            return []
        members = [self._ratios[part][base] for part in parts]
        added = sum(member.stated.value for member in members)
        expected = total.value / base
        if whole := self._ratios[total].get(base):
            expected = whole.stated.value
            members.append(whole)
        moved = [member for member in members if member.off]
        # Each rounded figure, the total's too, can leave half a unit to make up.
        if added != expected or sum(member.off for member in moved) * 2 > len(parts) + 1:
            return []
        return moved
