"""What a draft says on a subject that no reader understood. A rule can't pass while any of it is left.

A subject is a search (see search.py) with a few more keys. This one is about lengths of time that follow 锁定:

    {"pattern": "锁定[^，]*", "not_under": "会计", "units": ["months", "days"], "plan": "this"}

Every figure in `units` that a hit touches must have been claimed. Without `units`, the hit itself must have been.
A reader claims words by giving a fact their place, or else by calling `claim`.
"""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import fields, is_dataclass
from datetime import date
from fractions import Fraction
from typing import Any

from ..core.fact import Fact, Place
from ..formats.model import Document, Passage, UnreadObject, once_per_document
from .figures import figures_of_passage
from .prose import Prose, prose_of
from .search import Hit, hits

_SUBJECT_KEYS = ("units", "plan", "equations")
_ANYTHING = re.compile("")
_SECTION_LENGTH = 200
_WORDS_BESIDE_A_FIGURE = 6
"""A fact's place may take in a few words beside its figure, such as 不超过 or /股. A wider one claims no figure."""


class Claims:
    """The stretches of one document that readers have understood."""

    def __init__(self, document: Document) -> None:
        self._path = document.path
        self._spans: dict[tuple[int, int], list[tuple[int, int]]] = {}
        """By passage and by section of it, so that a very long passage with many claims costs no more than others."""

    def add(self, place: Place | None) -> None:
        if place and place.anchor and place.path == self._path:
            passage, start, end = place.anchor
            for section in _sections(start, end):
                self._spans.setdefault((passage, section), []).append((start, end))

    def touch(self, place: Place, *, closely: bool = False) -> bool:
        """Whether a claim overlaps the place. `closely` leaves out those that are much longer than it."""
        assert place.anchor
        passage, start, end = place.anchor
        for section in _sections(start, end):
            for first, last in self._spans.get((passage, section), ()):
                is_too_wide = closely and last - first > end - start + _WORDS_BESIDE_A_FIGURE
                if first < end and start < last and not is_too_wide:
                    return True
        return False


def _sections(start: int, end: int) -> range:
    """The sections of a passage that a span reaches into.

    >>> list(_sections(250, 260)), list(_sections(250, 410))
    ([1], [1, 2])
    """
    return range(start // _SECTION_LENGTH, end // _SECTION_LENGTH + 1)


@once_per_document
def explicit_claims(document: Document) -> Claims:
    return Claims(document)


def claim(document: Document, place: Place | None) -> None:
    """Say that the words at a place, with every figure in them, are understood although they give no fact.

    The reader of the schedule does this with the 6个月 of 离职后6个月内不得转让, which is no lock-up of the plan's.
    """
    explicit_claims(document).add(place)


def facts_in(value: Any) -> Iterator[Fact[Any]]:
    """Every fact in a plan or a part of one, with its further statements."""
    if isinstance(value, Fact):
        yield value
        yield from facts_in(value.others)
    elif isinstance(value, dict):
        yield from facts_in(list(value.values()))
    elif isinstance(value, list | tuple) and not isinstance(value, Place):
        for item in value:
            yield from facts_in(item)
    elif is_dataclass(value):
        for field in fields(value):
            yield from facts_in(getattr(value, field.name))


def is_figure(fact: Fact[Any]) -> bool:
    return isinstance(fact.value, Fraction | int | date) and not isinstance(fact.value, bool)


def claims_at(document: Document, places: Iterable[Place | None]) -> Claims:
    claims = Claims(document)
    for place in places:
        claims.add(place)
    return claims


def on_subject(document: Document, subject: dict[str, Any]) -> list[Place]:
    """The figures or the words on a subject, claimed or not, in reading order.

    >>> passages = [Passage("draft.md", "授予100万股，锁定半年，有效期4年。")]
    >>> draft = Document("draft.md", "text", [*passages], passages)
    >>> [place] = on_subject(draft, {"pattern": "锁定[^，]*", "units": ["months"]})
    >>> place.excerpt[place.start : place.end]
    '半年'
    """
    prose = prose_of(document)
    places: list[Place] = []
    for hit in hits(prose, _search_of(subject)):
        if "units" in subject:
            places += _figures_touched(prose, hit, subject["units"])
        else:
            places.append(hit.place)
    whose = subject.get("plan")
    if whose not in (None, "this", "other"):
        raise ValueError(f"plan: {whose} ≠ this, other")
    return [place for place in dict.fromkeys(places) if whose in (None, _whose_plan(prose, place))]


def objects_on_subject(document: Document, search: Any) -> list[UnreadObject]:
    """The pictures and embedded objects that stand in, or straight after, a passage in which the search has a hit."""
    if not document.unread_objects:
        return []
    passages = {hit.passage for hit in hits(prose_of(document), search)}
    return [found for found in document.unread_objects if found.passage in passages]


def _search_of(subject: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in subject.items() if key not in _SUBJECT_KEYS}


def _figures_touched(prose: Prose, hit: Hit, units: list[Any]) -> Iterator[Place]:
    anchor = hit.place.anchor
    assert anchor
    _, start, end = anchor
    figures = figures_of_passage(prose.document, hit.passage)
    first = bisect_left(figures, start, key=lambda figure: figure.sentence.offsets[figure.end - 1])
    after_last = bisect_left(figures, end, key=lambda figure: figure.sentence.offsets[figure.start])
    for figure in figures[first:after_last]:
        if not units or figure.unit in units:
            yield figure.place


def _whose_plan(prose: Prose, place: Place) -> str:
    """`other` where the words tell of another of the company's plans, and `this` otherwise."""
    assert place.anchor
    index, start, _ = place.anchor
    return "other" if is_on_another_plan(prose.document, prose.document.passages[index], start) else "this"


def is_on_another_plan(document: Document, passage: Passage, offset: int) -> bool:
    """Whether a passage has turned to another of the company's plans by this character."""
    return offset in _offsets_on_other_plans(document).get(passage, ())


@once_per_document
def _offsets_on_other_plans(document: Document) -> dict[Passage, set[int]]:
    prose = prose_of(document)
    found: dict[Passage, set[int]] = {}
    for sentence, own_part in zip(prose.sentences, prose.own(_ANYTHING), strict=True):
        if len(own_part.text) < len(sentence.text):
            found.setdefault(sentence.passage, set()).update(sentence.offsets[len(own_part.text) :])
    return found
