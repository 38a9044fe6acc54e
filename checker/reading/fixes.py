"""A change of words that a rule asks for, as the fixes that make it in a document."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..core.changes import Fix
from ..core.fact import Place
from ..formats.model import Document, Passage
from ..formats.source_words import source_words
from .sentence import normalise_punctuation

_LONGEST_CHANGE = 500
"""More than this many characters is a redrafting, and no fix."""


@dataclass(frozen=True)
class Replacement:
    """Some words of a document, and those that should stand there."""

    place: Place
    """Where the words stand."""
    right: str
    """The words that should stand there."""


def fixes_at(document: Document, place: Place, old: str | None, new: str) -> list[Fix]:
    """The fix at a place, and at each line of the contents that repeats it. Empty if it can't be made exactly.

    `old` is the part of the place's words that changes, and must occur once in them. None means all of them.
    """
    passage = _passage_at(document, place)
    if passage is None or place.anchor is None or passage.fragment:
        return []
    _, start, end = place.anchor
    if old is not None:
        words, old = normalise_punctuation(passage.text)[start:end], normalise_punctuation(old)
        if not old or words.count(old) != 1:
            return []
        start += words.index(old)
        end = start + len(old)
    if not passage.text[start:end].strip() or max(end - start, len(new)) > _LONGEST_CHANGE or not new.isprintable():
        return []
    fixes = []
    for copy in (passage, *_in_contents(document, passage)):
        source = source_words(document, copy, start, end)
        if source is None:
            return []
        fixes.append(Fix(copy.place(start, end), source.text, source.changed_to(new), source.region))
    return [fix for fix in fixes if fix.old != fix.new]


def _passage_at(document: Document, place: Place) -> Passage | None:
    if place.anchor is None:
        return None
    index, start, end = place.anchor
    if index >= 0:
        return document.passages[index]
    return next((margin for margin in document.margins if margin.place(start, end) == place), None)


def _in_contents(document: Document, heading: Passage) -> Iterator[Passage]:
    """The lines of the contents that list a heading, which would otherwise be left to disagree with it."""
    if not heading.level or heading.contents:
        return
    if sum(passage.text == heading.text and not passage.contents for passage in document.passages) > 1:
        return  # There is no telling which of them a line lists.
    for passage in document.passages:
        if passage.contents and passage.text.startswith(heading.text):
            yield passage
