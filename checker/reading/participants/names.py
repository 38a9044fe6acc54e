"""The people whom a sentence names: those of the allocation table, and others by the shape of their names."""

import re
from collections.abc import Iterable, Iterator
from functools import partial

from ...core.vocabulary import pattern
from .records import Name

_pattern = partial(pattern, "participants")


class NameFinder:
    """Finds names in sentences, given those that the table has.

    >>> [name.text for name in NameFinder(["甲一"]).names_in("骨干张某与董事甲一先生、李小明女士")]
    ['张某', '甲一', '李小明']
    """

    def __init__(self, table_names: Iterable[str]) -> None:
        # A name in two scripts, A（甲）, may be used in either.
        self._by_spelling = {
            spelling: name
            for name in table_names
            for spelling in re.split("[（）()]", name.replace(" ", ""))
            if spelling
        }
        longest_first = sorted(self._by_spelling, key=len, reverse=True)
        self._listed = re.compile("|".join(" ?".join(map(re.escape, one)) for one in longest_first) or "(?!)")

    def names_in(self, text: str) -> list[Name]:
        """From the left. Where two readings overlap, the table's name stands, unless it is only part of a name."""
        found: list[Name] = []
        for name in (*self._listed_in(text), *self._others_in(text)):
            if all(name.end <= other.start or other.end <= name.start for other in found):
                found.append(name)
        return sorted(found, key=lambda name: name.start)

    def _listed_in(self, text: str) -> Iterator[Name]:
        for match in self._listed.finditer(text):
            if len(match[0]) == 1 and not _pattern("after_a_name").match(text, match.end()):
                continue
            if _pattern("rest_of_a_name").match(text, match.end()):
                continue
            name = self._by_spelling[match[0].replace(" ", "")]
            yield Name(name, match.start(), _after_honorific(text, match.end()), in_table=True)

    def _others_in(self, text: str) -> Iterator[Name]:
        for match in _pattern("marked_name").finditer(text):
            yield Name(match[0], match.start(), _after_honorific(text, match.end()), in_table=False)
        for match in _pattern("name_in_its_place").finditer(text):
            yield Name(match["name"], *match.span("name"), in_table=False)


def _after_honorific(text: str, position: int) -> int:
    match = _pattern("honorific").match(text, position)
    return match.end() if match else position


def names_from(position: int, text: str, names: list[Name]) -> list[Name]:
    """The list of names that begins here, perhaps after some titles, as in 、董事长甲一先生和乙二女士."""
    found = []
    for name in names:
        if name.start < position:
            continue
        if name.start > position and not _pattern("titles_between").fullmatch(text, position, name.start):
            break
        found.append(name)
        position = name.end
    return found


def subjects_before(position: int, text: str, names: list[Name]) -> list[Name]:
    """The last name or list of names before a position. The 甲一 of 甲一之子 is not who the words go on about."""
    found: list[Name] = []
    for name in reversed(names):
        if name.end > position:
            continue
        if found and not _pattern("joins_names").fullmatch(text, name.end, found[0].start):
            break
        if found or not _pattern("possessive_relative").match(text, name.end):
            found.insert(0, name)
    return found
