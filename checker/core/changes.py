"""A change of words in a document, and the fewest characters that it takes."""

from collections.abc import Iterable
from typing import NamedTuple

from .fact import Place


class Region(NamedTuple):
    """A stretch of a text file. Lines and columns count from 1, and the last column is the one after its end."""

    first_line: int
    first_column: int
    last_line: int
    last_column: int


class Fix(NamedTuple):
    """One exact change of words at one place."""

    place: Place
    old: str
    """The words as the file has them, with its own spaces and widths."""
    new: str
    """What should stand in their place. It is empty where they should only go."""
    region: Region | None = None
    """Where `old` stands in a Markdown or text file."""


class Edit(NamedTuple):
    """`old[start:end]` gives way to `new[new_start:new_end]`. Either may be empty."""

    start: int
    end: int
    new_start: int
    new_end: int


def fewest_edits(old: str, new: str) -> list[Edit]:
    """The edits that keep as many characters as can be kept.

    >>> [(edit.start, edit.end) for edit in fewest_edits("股东大会", "股东会")]
    [(2, 3)]
    """
    edits = []
    start = new_start = 0
    for end, new_end in [*_kept_pairs(old, new), (len(old), len(new))]:
        if (start, new_start) != (end, new_end):
            edits.append(Edit(start, end, new_start, new_end))
        start, new_start = end + 1, new_end + 1
    return edits


def _kept_pairs(old: str, new: str) -> list[tuple[int, int]]:
    """The offsets, in each string, of the characters of a longest common subsequence."""
    # most[i][j] is how many characters can be kept of old[i:] and new[j:].
    most = [[0] * (len(new) + 1) for _ in range(len(old) + 1)]
    for i in reversed(range(len(old))):
        for j in reversed(range(len(new))):
            if old[i] == new[j]:
                most[i][j] = most[i + 1][j + 1] + 1
            else:
                most[i][j] = max(most[i + 1][j], most[i][j + 1])
    pairs = []
    i = j = 0
    while i < len(old) and j < len(new):
        if old[i] == new[j]:
            pairs.append((i, j))
            i, j = i + 1, j + 1
        elif most[i + 1][j + 1] == most[i][j]:
            i, j = i + 1, j + 1  # One character for another reads better than a deletion here and an insertion there.
        elif most[i + 1][j] == most[i][j]:
            i += 1
        else:
            j += 1
    return pairs


def distinct_changes(fixes: Iterable[Fix]) -> list[tuple[str, str]]:
    """Each pair of old and new words once, however many places it is for."""
    return list(dict.fromkeys((fix.old, fix.new) for fix in fixes))
