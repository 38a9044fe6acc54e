"""A printed formula's exact value, whatever its notation."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction

_SIGNS = {
    character: sign
    for sign, characters in {
        "*": "*×✕✖⨯·•∙⋅xX",
        "/": "/÷∕",
        "+": "+﹢",
        "-": "-–—―‐‑﹣",
        "(": "([{（［｛【〔﹙",
        ")": ")]}）］｝】〕﹚",
    }.items()
    for character in characters
}
_LOOK_ALIKES = str.maketrans("olO", "010", " _")
_TOKEN = re.compile(r"[A-WYZa-wyz](?:[ _]?\d(?!\d)|[loO'])?|\d+(?:\.\d+)?|\S")
CHARACTERS = rf"[A-Za-z\d._' {re.escape(''.join(_SIGNS))}]"
"""One character of a formula, as a pattern."""

Tokens = tuple[str, ...]


def letter(printed: str) -> str:
    """One spelling of a letter with its subscript: `P_0`, `p0` and a scan's `Po` are the same."""
    return printed[0].lower() + printed[1:].translate(_LOOK_ALIKES)


def tokens(text: str) -> Tokens:
    """Letters, numbers and `+ - * / ( )`. Every kind of bracket is a round one."""
    return tuple(
        _SIGNS.get(token) or (letter(token) if token[0].isalpha() else token) for token in _TOKEN.findall(text)
    )


def letters_in(formula: Tokens) -> set[str]:
    return {token for token in formula if token[0].isalpha()}


def is_unfinished(formula: Tokens) -> bool:
    return "".join(formula).rstrip("(").endswith(tuple("+-*/"))


class _Reading:
    def __init__(self, formula: Tokens, values: Mapping[str, Fraction], greedy: bool) -> None:
        self.rest = ["", *reversed(formula)]
        self.values = values
        self.greedy = greedy

    def sum(self) -> Fraction:
        total = self.product()
        while self.rest[-1] in ("+", "-"):
            total += self.product() if self.rest.pop() == "+" else -self.product()
        return total

    def product(self) -> Fraction:
        result, dividing = self.run(), False
        while self.rest[-1] in ("*", "/"):
            dividing = self.rest.pop() == "/" or (dividing and self.greedy)
            result = result / self.run() if dividing else result * self.run()
        return result

    def run(self) -> Fraction:
        """Factors with no sign between them, which bind more tightly than a division."""
        result = self.factor()
        while self.rest[-1] == "(" or self.rest[-1][:1].isalpha():
            result *= self.factor()
        return result

    def factor(self) -> Fraction:
        token = self.rest.pop()
        if token != "(":
            return self.values[token] if token in self.values else Fraction(token)
        inner = self.sum()
        if self.rest.pop() != ")":
            raise ValueError("a bracket is left open")
        return inner


def value(formula: Tokens, values: Mapping[str, Fraction], *, greedy: bool = False) -> Fraction | None:
    """None where it is no formula, or divides by nought. `greedy` reads `a/b*c` as `a/(b*c)`."""
    reading = _Reading(formula, values, greedy)
    try:
        result = reading.sum()
    except (ValueError, ZeroDivisionError):
        return None
    return result if reading.rest == [""] else None


def without_debris(formula: Tokens) -> Iterator[Tokens]:
    """The formula less what a conversion may have run on to it: a page number, or the next item's number."""
    while formula and formula[-1] in ("(", ".", "-"):
        formula = formula[:-1]
    yield formula
    if len(formula) > 1 and formula[-1].isdigit():
        yield formula[:-1]
    if len(formula) > 3 and formula[-3] == "(" and formula[-2].isdigit():
        yield formula[:-3]
