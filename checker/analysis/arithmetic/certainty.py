"""Whether a blamed number is certainly the wrong one, so that its right value can be offered as a fix.

Where 300 and 9,000 are said to make 3.43%, any of the three may be wrong. If other equations bear out the 300 and the
9,000, it is the percentage.
"""

from collections.abc import Sequence
from fractions import Fraction

from ...reading.claims.equations import Equation, Number, Sum, worked_out
from ...reading.fixes import Replacement
from .blame import Blame, would_hold


class Certainty:
    """Judges each blame by the draft's equations that hold."""

    def __init__(self, equations: Sequence[Equation]) -> None:
        self._holding = [equation for equation in equations if not equation.off]
        self._borne_out = {
            _amount(number) for equation in self._holding for number in (equation.stated, *equation.operands)
        }
        self._sums_hold = not any(equation.off and isinstance(equation, Sum) for equation in equations)

    def corrections(self, blame: Blame) -> list[Replacement]:
        """The number's right digits, or nothing where counsel must choose."""
        if not self._is_certain(blame):
            return []
        return _digits_replaced(blame)

    def _is_certain(self, blame: Blame) -> bool:
        number, right, broken = blame
        if not any(equation.sure for equation in broken) or any(equation.also for equation in broken):
            return False
        if not all(would_hold(equation, number, right) for equation in self._holding):
            return False
        if len(broken) > 1:
            return True  # Several equations ask for the same value.
        (equation,) = broken
        if isinstance(equation, Sum):
            if _amount(number) in self._borne_out and _amount(worked_out(right, number)) not in self._borne_out:
                return False  # The total is the draft's own elsewhere, so a part may be missing.
        elif not equation.gross and not self._sums_hold:
            return False  # The last digit may have been moved to balance a column whose total is now wrong.
        return all(_amount(operand) in self._borne_out or not operand.value for operand in equation.operands)


def _amount(number: Number) -> tuple[Fraction, bool]:
    """Its value and whether it is a percentage, since 100% does not bear out one share."""
    return number.value, number.scale < 1


def _digits_replaced(blame: Blame) -> list[Replacement]:
    """The words at the number's place with other digits, which have commas unless the draft left them out."""
    number = blame.number
    if not number.place:
        return []
    words = number.place.excerpt[number.place.start : number.place.end]
    old, new = (written.removesuffix(number.unit) for written in (number.written(), number.written(blame.right)))
    if old not in words:
        old, new = old.replace(",", ""), new.replace(",", "")
    if words.count(old) != 1:
        return []
    return [Replacement(number.place, words.replace(old, new))]
