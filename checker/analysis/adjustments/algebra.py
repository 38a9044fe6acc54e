"""A printed formula's exact value."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from ...reading.formula_notation import Tokens

_END = ""


def value(formula: Tokens, values: Mapping[str, Fraction], *, greedy: bool = False) -> Fraction | None:
    """None where it is no formula, or divides by nought. `greedy` reads `a/b*c` as `a/(b*c)`.

    >>> formula = ("12", "/", "n", "*", "2")
    >>> [int(value(formula, {"n": Fraction(3)}, greedy=greedy)) for greedy in (False, True)]
    [8, 2]
    """
    try:
        return _Evaluator(formula, values, greedy).whole()
    except (ValueError, ZeroDivisionError):
        return None


class _Evaluator:
    """Takes the tokens from the left, with a method for each level of precedence."""

    def __init__(self, formula: Tokens, values: Mapping[str, Fraction], greedy: bool) -> None:
        self._unread = [_END, *reversed(formula)]
        self._values = values
        self._greedy = greedy

    @property
    def _next(self) -> str:
        return self._unread[-1]

    def _take(self) -> str:
        return self._unread.pop()

    def whole(self) -> Fraction:
        result = self._sum()
        if self._next != _END:
            raise ValueError("something follows the formula")
        return result

    def _sum(self) -> Fraction:
        result = self._product()
        while self._next in ("+", "-"):
            if self._take() == "+":
                result += self._product()
            else:
                result -= self._product()
        return result

    def _product(self) -> Fraction:
        result = self._adjacent_factors()
        is_dividing = False
        while self._next in ("*", "/"):
            is_dividing = self._take() == "/" or (is_dividing and self._greedy)
            if is_dividing:
                result /= self._adjacent_factors()
            else:
                result *= self._adjacent_factors()
        return result

    def _adjacent_factors(self) -> Fraction:
        """Factors with no sign between them, which bind more tightly than a division."""
        result = self._factor()
        while self._next == "(" or self._next[:1].isalpha():
            result *= self._factor()
        return result

    def _factor(self) -> Fraction:
        token = self._take()
        if token in self._values:
            return self._values[token]
        if token != "(":
            return Fraction(token)
        inner = self._sum()
        if self._take() != ")":
            raise ValueError("a bracket is left open")
        return inner


def without_debris(formula: Tokens) -> Iterator[Tokens]:
    """The formula less a stray last sign, and then less a page's or the next item's number that may have run on to it.

    >>> ["".join(trimmed) for trimmed in without_debris(("q0", "*", "n", "17", "."))]
    ['q0*n17', 'q0*n']
    """
    while formula and formula[-1] in ("(", ".", "-"):
        formula = formula[:-1]
    yield formula
    if len(formula) > 1 and formula[-1].isdigit():
        yield formula[:-1]
    if len(formula) > 3 and formula[-3] == "(" and formula[-2].isdigit():
        yield formula[:-3]
