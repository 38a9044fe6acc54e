"""Which record of one file is which of another."""

import re
from collections import deque
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from ..core.fact import Fact, sum_of
from ..plan.model import Award, Grantee, Schedule
from ..plan.values import tidy

T = TypeVar("T")
Pairs = list[tuple[T | None, T | None]]
"""Records side by side. One that has no match stands beside None."""
_NAME_MARKS = re.compile(r"[\s·•・.,\-]")


def plain(name: Fact[str] | None) -> str:
    """A name without case, width, spaces or dots.

    >>> plain(Fact("甲　乙")), plain(Fact("Ａ. Jia"))
    ('甲乙', 'ajia')
    """
    if name is None:
        return ""
    return _NAME_MARKS.sub("", tidy(name.value))


def spellings(name: str) -> list[str]:
    """A plain name in two scripts may be used in either.

    >>> spellings("jia(甲)")
    ['jia(甲)', 'jia', '甲']
    """
    if "(" not in name:
        return [name]
    return [name, *filter(None, re.split("[()]", name))]


def pair_up(ones: list[T], others: list[T], *labellers: Callable[[T], Iterable[Hashable]]) -> Pairs[T]:
    """Each of `ones` with its match or None, then the rest of `others`.

    Two items match if a labeller gives both the same label. Each labeller is tried on what the last one left.

    >>> pair_up(["ab", "ac", "x"], ["ad", "ab", "y"], lambda word: [word], lambda word: [word[0]])
    [('ab', 'ab'), ('ac', 'ad'), ('x', None), (None, 'y')]
    """
    partners: dict[int, T] = {}
    unmatched = dict(enumerate(others))
    for labels_of in labellers:
        waiting: dict[Hashable, deque[int]] = {}
        for position, other in unmatched.items():
            for label in labels_of(other):
                waiting.setdefault(label, deque()).append(position)
        for position, one in enumerate(ones):
            if position in partners:
                continue
            queues = (waiting[label] for label in labels_of(one) if label in waiting)
            match = _take_first_unmatched(queues, unmatched)
            if match is not None:
                partners[position] = match
    pairs: Pairs[T] = [(one, partners.get(position)) for position, one in enumerate(ones)]
    return pairs + [(None, other) for other in unmatched.values()]


def _take_first_unmatched(queues: Iterable[deque[int]], unmatched: dict[int, T]) -> T | None:
    """An item waits under each of its labels, so it may already have been taken under another."""
    for queue in queues:
        while queue:
            position = queue.popleft()
            if position in unmatched:
                return unmatched.pop(position)
    return None


def _pair_leftovers_in_order(pairs: Pairs[T], is_candidate: Callable[[T], bool]) -> Pairs[T]:
    """Where as many candidates are left on each side, they match in order."""
    ones = [one for one, other in pairs if one and not other and is_candidate(one)]
    others = [other for one, other in pairs if other and not one and is_candidate(other)]
    if len(ones) != len(others):
        return pairs
    partners = {id(one): other for one, other in zip(ones, others, strict=True)}
    completed: Pairs[T] = []
    for one, other in pairs:
        if one:
            completed.append((one, other or partners.get(id(one))))
        elif other and not is_candidate(other):
            completed.append((None, other))
    return completed


def _name_and_staff_number(person: Grantee) -> list[Hashable]:
    if not person.staff_number:
        return []
    return [(plain(person.name), plain(person.staff_number).lstrip("0"))]  # A spreadsheet drops leading zeros.


def _name_and_quantity(person: Grantee) -> list[Hashable]:
    if not person.shares:
        return []
    return [(plain(person.name), sum_of(person.shares.values()).value)]


def _name_and_post(person: Grantee) -> list[Hashable]:
    return [(plain(person.name), plain(person.post))]


def _name_alone(person: Grantee) -> list[str]:
    return spellings(plain(person.name))


def pair_grantees(ones: list[Grantee], others: list[Grantee]) -> Pairs[Grantee]:
    """By name. Namesakes are told apart by staff number, quantity or post. A group row may be worded otherwise."""
    by_name = pair_up(ones, others, _name_and_staff_number, _name_and_quantity, _name_and_post, _name_alone)
    return _pair_leftovers_in_order(by_name, lambda row: row.is_group)


def pair_awards(ones: list[Award], others: list[Award]) -> Pairs[Award]:
    """By instrument. Where each file has one award, it is the same one whatever they call it."""
    if len(ones) == len(others) == 1:
        return [(ones[0], others[0])]
    return pair_up(ones, others, lambda award: [plain(award.instrument)])


def pair_schedules(ones: list[Schedule], others: list[Schedule]) -> Pairs[Schedule]:
    """By name, and then in order."""
    by_name = pair_up(ones, others, lambda schedule: [plain(schedule.name)])
    return _pair_leftovers_in_order(by_name, lambda schedule: True)
