"""How printed words differ from the words that should stand there."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple


class Correction(NamedTuple):
    """A span of a text, and the words that should stand there."""

    start: int
    end: int
    right: str


class Difference(NamedTuple):
    """The stretch in which printed words part from the right ones, before they meet again."""

    start: int
    wrong: str
    right: str
    is_inside: bool
    """Whether the two both begin alike and end alike."""

    @property
    def size(self) -> int:
        return max(len(self.wrong), len(self.right))


def difference(printed: str, right: str) -> Difference:
    """What is left of two strings without their common beginning and their common end.

    >>> difference("市场进入措施", "市场禁入措施")
    Difference(start=2, wrong='进', right='禁', is_inside=True)
    """
    start = _common_length(printed, right)
    end = _common_length(printed[start:][::-1], right[start:][::-1])
    is_inside = start > 0 and end > 0
    return Difference(start, printed[start : len(printed) - end], right[start : len(right) - end], is_inside)


def _common_length(one: str, other: str) -> int:
    length, most = 0, min(len(one), len(other))
    while length < most and one[length] == other[length]:
        length += 1
    return length


def without_overlaps(corrections: Iterable[Correction]) -> Iterator[Correction]:
    """The corrections that overlap no earlier one."""
    taken: set[int] = set()
    for correction in corrections:
        span = range(correction.start, correction.end)
        if taken.isdisjoint(span):
            taken.update(span)
            yield correction
