"""A draft states most facts several times. One statement becomes the fact, and the rest its `others`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TypeVar

from ...core.fact import Fact, agree

T = TypeVar("T")
_MOST_COMPARED = 40


def with_others(fact: Fact[T], others: Iterable[Fact[T]]) -> Fact[T]:
    return replace(fact, others=(*fact.others, *(other for other in others if other is not fact)))


def settle(statements: Sequence[Fact[T]], hints: Sequence[Fact[T]] = ()) -> Fact[T] | None:
    """The statement that most others agree with, at its finest precision; the first, where they tie.

    Hints are mentions that may be about something else. They vote, and stand in where there is no statement,
    but are never held against the fact.
    """
    candidates = (statements or hints)[:_MOST_COMPARED]
    if not candidates:
        return None
    voters = [*statements[:_MOST_COMPARED], *hints[:_MOST_COMPARED]]
    best = max(candidates, key=lambda fact: sum(agree(fact, voter) for voter in voters))
    finest = min(
        (fact for fact in candidates if agree(fact, best)),
        key=lambda fact: fact.bounds[1] - fact.bounds[0] if fact.bounds else 0,
    )
    return with_others(finest, statements)
