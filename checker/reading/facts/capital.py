"""The share capital. So many limits rest on it that it is held against the draft's percentages before it is used."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from ...core.fact import Fact, Figure, agree
from ..quantities.statements import QuantityStatement
from ..quantities.witnesses import Witness, most_agreed
from .mentions import settle, with_others

_LEAST_WITNESSES = 2
_LEEWAY = Fraction(1, 10)
"""How far the capital may be from that of the percentages and still be the company's, on another day."""


class Capital(NamedTuple):
    fact: Figure | None
    implied: Figure | None = None
    """What the percentages agree that it is."""
    doubted: Figure | None = None
    """The figure that was read for it and dropped, since the percentages rule it out."""


def read_capital(statements: Sequence[QuantityStatement], witnesses: Sequence[Witness]) -> Capital:
    """`statements` are the plan's own sizes and the company's capitals.

    Beside 500万股，占股本总额的2.50% and a table that agrees, 总股本为2万股 is doubted.
    """
    sizes = [statement.fact for statement in statements if statement.role != "capital"]
    capitals = [each for each in statements if each.role == "capital" and not _is_a_misreading(each, sizes)]
    sure = [capital.fact for capital in capitals if capital.sure]
    likeliest = settle(sure, [capital.fact for capital in capitals if not capital.sure])
    implied = _implied(witnesses, likeliest)
    if not likeliest or not implied or _fits_most(likeliest, witnesses):
        return Capital(likeliest, implied)
    fitting = [capital for capital in capitals if _fits_most(capital.fact, witnesses)]
    if borne_out := settle([capital.fact for capital in fitting if capital.sure]):
        rivals = [fact for fact in sure if not agree(fact, borne_out)]
        return Capital(with_others(borne_out, rivals), implied)
    if abs(likeliest.value - implied.value) <= implied.value * _LEEWAY:
        return Capital(likeliest, implied)
    if any(witness.fits(likeliest) for witness in witnesses):
        return Capital(likeliest, implied)  # A misreading would fit none of them. It is the others that are wrong.
    return Capital(settle([capital.fact for capital in fitting]), implied, doubted=likeliest)


def _fits_most(capital: Figure, witnesses: Sequence[Witness]) -> bool:
    return sum(witness.fits(capital) for witness in witnesses) * 2 > len(witnesses)


def _is_a_misreading(capital: QuantityStatement, sizes: Sequence[Figure]) -> bool:
    """A figure that only repeats one of the plan's sizes is that size, though its words are those of the capital."""
    return any(capital.fact.value == size.value for size in sizes)


def _implied(witnesses: Sequence[Witness], printed: Figure | None) -> Figure | None:
    agreed = most_agreed([witness.capital for witness in witnesses])
    if not agreed:
        return None
    (low, high), count = agreed
    is_impossible = printed and any(witness.quantity.value > printed.value for witness in witnesses)
    if count < _LEAST_WITNESSES and printed and not is_impossible:
        return None  # One percentage against one capital: either may be the wrong one.
    return Fact(Fraction(round((low + high) / 2)), bounds=(low, high))
