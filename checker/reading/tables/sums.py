"""The rows of a table that sum other rows, by their words and by their figures."""

from collections.abc import Iterable
from typing import Literal

from ...core.fact import Figure, span
from ...core.vocabulary import pattern
from .header import plain_words


def sum_called(label: str) -> Literal["total", "subtotal"] | None:
    """The kind of sum that a row's label says it is, if any.

    >>> [sum_called(label) for label in ("合 计（52人）", "首次授予合计", "小计", "核心骨干（共计52人）")]
    ['total', 'subtotal', 'subtotal', None]
    """
    words = plain_words(label).lower()
    if not pattern("tables", "sum_label").search(words):
        return None
    if pattern("tables", "part_only").search(words):
        return "subtotal"
    return "total"


def adds_up(total: Figure, parts: Iterable[Figure]) -> bool:
    """Whether the parts can come to the total, given the digits that each was printed with."""
    spans = [span(part) for part in parts]
    low, high = span(total)
    return sum(least for least, _ in spans) <= high and low <= sum(most for _, most in spans)
