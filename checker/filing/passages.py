"""Sentences and table rows that two documents word alike, but with other figures: targets, expense and the like."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from ..core.fact import Place
from ..core.text import same
from ..core.vocabulary import pattern
from ..formats.model import Document, Passage, Table
from .differences import Difference

_SENTENCE = re.compile(r"[^。；;]{1,1500}")
_FIGURE = re.compile(r"(\d{1,3}(?:,\d{3}){1,5}|\d{1,20})(\.\d{1,12})?%?", re.ASCII)
_NOT_WORDS = re.compile(r"[\W\d_]+")
_LEAST_WORDS = 8
_CANDIDATES = 30
_TITLE = 24


class _Figure(NamedTuple):
    value: Decimal
    text: str
    passage: Passage
    span: tuple[int, int]


class _Line(NamedTuple):
    """A sentence, or a row under its table's header."""

    words: str
    figures: list[_Figure]
    opening: str

    @property
    def shape(self) -> tuple[str, int]:
        return self.words, len(self.figures)

    @property
    def values(self) -> tuple[Decimal, ...]:
        return tuple(figure.value for figure in self.figures)


def _value(match: re.Match[str]) -> Decimal:
    return Decimal(match[1].replace(",", "") + (match[2] or ""))


def _figures(passage: Passage, start: int, end: int) -> list[_Figure]:
    return [_Figure(_value(m), m[0], passage, m.span()) for m in _FIGURE.finditer(passage.text, start, end)]


def _lines(document: Document) -> Iterator[_Line]:
    for block in document.blocks:
        if isinstance(block, Table):
            header = "".join(cell.text for cell in dict.fromkeys(block.rows[0])) if block.rows else ""
            for row in block.rows[1:]:
                cells = list(dict.fromkeys(row))
                text = "|".join(cell.text for cell in cells)
                figures = [figure for cell in cells for figure in _figures(cell, 0, len(cell.text))]
                words = _NOT_WORDS.sub("", text)
                yield _Line(f"{_NOT_WORDS.sub('', header)}|{words}", figures, text if words else header)
        elif not block.contents and not block.level:
            for match in _SENTENCE.finditer(block.text):
                number = pattern("versions", "item_number").match(match[0])
                text = match[0][number.end() if number else 0 :]
                if not pattern("versions", "own_figures").search(text):
                    yield _Line(_NOT_WORDS.sub("", text), _figures(block, match.end() - len(text), match.end()), text)


def _changes(before: Document, after: Document) -> Iterator[tuple[_Line, list[tuple[_Figure, _Figure]]]]:
    """Each line that the other document has only with other figures, and how it differs from the nearest there."""
    earlier: dict[object, dict[object, _Line]] = {}
    for line in _lines(before):
        if line.figures and len(line.words) >= _LEAST_WORDS:
            earlier.setdefault(line.shape, {}).setdefault(line.values, line)
    lines = [line for line in _lines(after) if line.shape in earlier]
    kept = {(line.shape, line.values) for line in lines}
    for line in lines:
        alike = earlier[line.shape]
        if line.values not in alike:
            candidates = [
                (
                    (line.shape, values) in kept,
                    [pair for pair in zip(old.figures, line.figures, strict=True) if pair[0].value != pair[1].value],
                )
                for (values, old), _ in zip(alike.items(), range(_CANDIDATES), strict=False)
            ]
            yield line, min(candidates, key=lambda candidate: (candidate[0], len(candidate[1])))[1]


def _values_at(place: Place | None) -> set[Decimal]:
    return set(map(_value, _FIGURE.finditer(place.excerpt[place.start : place.end]))) if place else set()


def changed_figures(before: Document, after: Document, known: list[Difference]) -> list[Difference]:
    """One for each change, less those that only repeat or follow from the differences already `known`."""
    told = {(old, new) for one in known for old in _values_at(one.before_place) for new in _values_at(one.after_place)}
    places = (place for one in known for place in (one.after_place, *one.covers))
    passages = {place.anchor[0] for place in places if place and place.anchor}
    changes = [(line, pairs, {(old.value, new.value) for old, new in pairs}) for line, pairs in _changes(before, after)]
    for line, _, values in changes:
        if values & told or any(figure.passage.index in passages for figure in line.figures):
            told |= values
    found = []
    for line, pairs, values in changes:
        derived = pattern("versions", "proportion").search(line.words) and all(new.text[-1] == "%" for _, new in pairs)
        if not values & told and not (derived and any(one.kind != "statement" for one in known)):
            told |= values
            title = line.opening[:_TITLE] + "…" * (len(line.opening) > _TITLE)
            old, new = (same(" / ".join(figure.text for figure in side)) for side in zip(*pairs, strict=True))
            there, here = (figure.passage.place(*figure.span) for figure in pairs[0])
            subject = f"{line.words[-_TITLE:]}/{pairs[0][1].text}"
            found.append(Difference(subject, "passage", same(f"“{title}”"), old, new, there, here))
    return found
