"""Sentences and table rows that two documents word alike, but with other figures: targets, expense and the like.

    2026年营业收入增长率不低于15%  against  2026年营业收入增长率不低于12%  ->  15% became 12%

Numbers are compared as they are printed, and their units count among the words. So the 150.72 of a table in 万股 is
known for the 150.72万股 of a sentence. A Chinese numeral counts as a word too, since it mostly tells one tranche or
chapter from another.
"""

import re
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from ..core import numerals
from ..core.fact import Place
from ..core.text import same
from ..core.vocabulary import pattern
from ..formats.model import Document, Passage, Table, once_per_document
from ..reading.figures import figures_in
from ..reading.prose import Prose, prose_of
from ..reading.sentence import Sentence
from ..reading.tables.grid import distinct
from .differences import Difference

_NOT_WORDS = re.compile(r"[\W\d_]+")
_FEWEST_WORDS = 8
"""A line of fewer characters may be alike by chance."""
_MOST_CANDIDATES = 30
"""So that a table with thousands of like rows is not compared each with each."""
_TITLE_LENGTH = 24


class _Number(NamedTuple):
    """The digits of a figure, or of one part of a date."""

    sentence: Sentence
    span: tuple[int, int]
    printed: numerals.Printed

    @property
    def text(self) -> str:
        return self.sentence.text[slice(*self.span)]

    @property
    def place(self) -> Place:
        return self.sentence.place(self.span)


class Line(NamedTuple):
    """A clause of a sentence, or a row under its table's header."""

    words: str
    """Its text without digits or punctuation."""
    numbers: list[_Number]
    quotation: str
    place: Place
    passages: frozenset[int]
    """The index of its paragraph, or of each of its cells."""

    @property
    def shape(self) -> tuple[str, int]:
        """Lines of one shape say the same but for their numbers."""
        return self.words, len(self.numbers)

    @property
    def values(self) -> tuple[Fraction, ...]:
        return tuple(number.printed.value for number in self.numbers)


class _Change(NamedTuple):
    """A line of the second document, with each number in it that the first document has otherwise."""

    line: Line
    old: list[_Number]
    new: list[_Number]

    @property
    def replacements(self) -> set[tuple[Fraction, Fraction]]:
        return {(old.printed.value, new.printed.value) for old, new in zip(self.old, self.new, strict=True)}


def changed_figures(before: Document, after: Document, known: list[Difference]) -> list[Difference]:
    """One for each change, less those that only repeat or follow from the differences already `known`."""
    changes = list(_changes(before, after))
    reported = _replacements_explained_by(known, changes)
    a_quantity_may_differ = any(difference.kind != "statement" for difference in known)
    found = []
    for change in changes:
        if change.replacements & reported:
            continue
        if a_quantity_may_differ and _is_of_proportions(change):
            continue
        reported |= change.replacements
        found.append(_difference(change))
    return found


def _replacements_explained_by(known: list[Difference], changes: list[_Change]) -> set[tuple[Fraction, Fraction]]:
    """The old and new values of the known differences, and of the lines that restate one or stand beside one."""
    explained = set()
    passages = set()
    for difference in known:
        for old in _values_at(difference.before_place):
            explained |= {(old, new) for new in _values_at(difference.after_place)}
        passages |= {
            place.anchor[0] for place in (difference.after_place, *difference.covers) if place and place.anchor
        }
    for change in changes:
        stands_beside = any(number.sentence.passage.index in passages for number in change.line.numbers)
        if stands_beside or change.replacements & explained:
            explained |= change.replacements
    return explained


def _is_of_proportions(change: _Change) -> bool:
    """Whether only percentages of a whole changed, which follow from the quantities."""
    only_percentages = all(number.text.endswith("%") for number in change.new)
    return only_percentages and bool(pattern("versions", "proportion").search(change.line.words))


def _difference(change: _Change) -> Difference:
    title = change.line.quotation
    if len(title) > _TITLE_LENGTH:
        title = title[:_TITLE_LENGTH] + "…"
    return Difference(
        subject=f"{change.line.words[-_TITLE_LENGTH:]}/{change.new[0].text}",
        kind="passage",
        title=same(f"“{title}”"),
        before=same(" / ".join(number.text for number in change.old)),
        after=same(" / ".join(number.text for number in change.new)),
        before_place=change.old[0].place,
        after_place=change.new[0].place,
    )


def _changes(before: Document, after: Document) -> Iterator[_Change]:
    """Each line that the first document has only with other numbers, and how it differs from the nearest there."""
    old_lines: dict[tuple[str, int], dict[tuple[Fraction, ...], Line]] = {}
    for line in lines_of(before):
        if line.numbers and len(line.words) >= _FEWEST_WORDS:
            old_lines.setdefault(line.shape, {}).setdefault(line.values, line)
    new_lines = [line for line in lines_of(after) if line.shape in old_lines]
    still_there = {(line.shape, line.values) for line in new_lines}
    for line in new_lines:
        if line.values in old_lines[line.shape]:
            continue
        candidates = list(islice(old_lines[line.shape].values(), _MOST_CANDIDATES))
        # An old line that is still there was not the one that changed, unless no other could be.
        gone = [old for old in candidates if (old.shape, old.values) not in still_there]
        yield min((_change(old, line) for old in gone or candidates), key=lambda change: len(change.new))


def _change(old_line: Line, new_line: Line) -> _Change:
    change = _Change(new_line, [], [])
    for old, new in zip(old_line.numbers, new_line.numbers, strict=True):
        if old.printed.value != new.printed.value:
            change.old.append(old)
            change.new.append(new)
    return change


@once_per_document
def lines_of(document: Document) -> list[Line]:
    return list(_lines(document))


def _lines(document: Document) -> Iterator[Line]:
    prose = prose_of(document)
    for block in document.blocks:
        if isinstance(block, Table):
            yield from _lines_of_table(block, prose)
        elif not block.level:  # The numbers of a heading are the document's own.
            yield from _lines_of_paragraph(block, prose)


def _lines_of_table(table: Table, prose: Prose) -> Iterator[Line]:
    if not table.rows:
        return
    header = "".join(cell.text for cell in distinct(table.rows[0]))
    for row in table.rows[1:]:
        cells = distinct(row)
        quotation = "|".join(cell.text for cell in cells)
        words = words_of(quotation)
        if not words:  # A row of bare numbers is known by its header.
            quotation = header
        numbers = [number for cell in cells for sentence in prose.sentences_of(cell) for number in _numbers(sentence)]
        if cells:
            place = max(cells, key=lambda cell: len(cell.text)).place()
            passages = frozenset(cell.index for cell in cells)
            yield Line(f"{words_of(header)}|{words}", numbers, quotation, place, passages)


def _lines_of_paragraph(paragraph: Passage, prose: Prose) -> Iterator[Line]:
    for sentence in prose.sentences_of(paragraph):
        for clause in sentence.split():
            line = clause.without(pattern("versions", "item_number"))
            if not pattern("versions", "own_figures").search(line.text):
                yield Line(words_of(line.text), _numbers(line), line.text, line.place(), frozenset([paragraph.index]))


def words_of(text: str) -> str:
    return _NOT_WORDS.sub("", text)


def _numbers(sentence: Sentence) -> list[_Number]:
    """The digits in the sentence's figures. A date has up to three sets, of which only one may have changed.

    >>> sentence = Sentence.whole(Passage("draft.md", "第一期：2026年3月前增长-2.5%，授予1,200万股"))
    >>> [number.text for number in _numbers(sentence)]
    ['2026', '3', '-2.5%', '1,200']
    """
    numbers = []
    for figure in figures_in(sentence):
        for match in pattern("versions", "compared_digits").finditer(sentence.text, figure.start, figure.end):
            if printed := numerals.number(match[0].removesuffix("%")):
                numbers.append(_Number(sentence, match.span(), printed))
    return numbers


def _values_at(place: Place | None) -> set[Fraction]:
    if place is None:
        return set()
    words = Sentence.whole(Passage(place.path, place.excerpt[place.start : place.end]))
    return {number.printed.value for number in _numbers(words)}
