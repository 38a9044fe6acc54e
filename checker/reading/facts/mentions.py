"""A draft states most facts several times. One statement becomes the fact, and the rest its `others`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import TypeVar

from ...core.fact import Fact, agree

T = TypeVar("T")
_MOST_COMPARED = 40
"""Every statement is compared with every other, so a draft that repeats one without end is cut short."""


def with_others(fact: Fact[T], others: Iterable[Fact[T]]) -> Fact[T]:
    """The fact with further statements of it. It is not counted among them itself."""
    further = [other for other in others if other is not fact]
    return replace(fact, others=(*fact.others, *further))


def settle(
    statements: Sequence[Fact[T]], hints: Sequence[Fact[T]] = (), witnesses: Sequence[Fact[T]] = ()
) -> Fact[T] | None:
    """The statement that most others agree with, at its finest precision; the first, where they tie.

    Hints are mentions that may be about something else. They vote, and stand in where there is no statement,
    but are never held against the fact. Witnesses are what the draft's equations make it, and only vote.

    >>> fact = settle([Fact(20), Fact(21)], hints=[Fact(21), Fact(3)])
    >>> fact.value, [other.value for other in fact.others]
    (21, [20])
    """
    candidates = (statements or hints)[:_MOST_COMPARED]
    if not candidates:
        return None
    voters = [*statements[:_MOST_COMPARED], *hints[:_MOST_COMPARED], *witnesses[:_MOST_COMPARED]]
    winner = max(candidates, key=lambda fact: sum(agree(fact, voter) for voter in voters))
    finest = min((fact for fact in candidates if agree(fact, winner)), key=_coarseness)
    return with_others(finest, statements)


def _coarseness(fact: Fact[T]) -> Fraction:
    if not fact.bounds:
        return Fraction(0)
    low, high = fact.bounds
    return high - low
