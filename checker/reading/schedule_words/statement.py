"""One statement on the schedule, and the clauses in which to look for one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from ...core.fact import Place
from ...core.vocabulary import pattern
from ...formats.model import Document, Table, once_per_document
from ..facts.printed_schedules import mentions_first_grant, names_reserve_alone
from ..figures import ScannedFigure, Unit, figures_in
from ..prose import prose_of
from ..scope import scope_of
from ..sentence import LABEL_LENGTH, Sentence, normalise_punctuation
from ..tables import distinct

Kind = Literal[
    "lock", "opening", "origin", "period", "span", "term", "share", "total", "early", "with_first_grant", "overlap"
]
MARK = "◇"
"""What patterns see in place of the figures whose meaning is asked."""
_REACH = 100


@dataclass(frozen=True, slots=True)
class ScheduleStatement:
    """Some words of a draft on when, or how much of, an award is released."""

    kind: Kind
    """What it states, such as `lock` (the time to a release), `period`, `span` (of all periods), `term` or `share`."""
    place: Place
    """Where its figure stands, or its phrase if it has none."""
    words: str
    """The same, as printed."""
    instruments: list[str]
    """Those that it is about."""
    of_reserve: bool
    """Whether it is about the reserve alone."""
    value: Fraction = Fraction(0)
    """A length in months, in which 365 days count as 12, or a share as a part of 1."""
    origin: str = ""
    """The day from which a lock runs: `grant`, `registration`, `approval` or `announcement`. It may be empty."""
    from_first_grant: bool = False
    """Whether a lock of the reserve runs from the first grant."""

    @property
    def subject(self) -> str:
        """What tells a finding on it from others, as in a waiver."""
        return f"{self.kind}/{self.words}"


class Clause(NamedTuple):
    """Words up to a semicolon or a full stop, of this plan and outside its accounting chapter."""

    document: Document
    sentence: Sentence

    @property
    def text(self) -> str:
        return self.sentence.text

    def statement(self, kind: Kind, span: tuple[int, int], value: Fraction = Fraction(0)) -> ScheduleStatement:
        start, end = span
        scope = scope_of(self.document)
        phrase = pattern("releases", "ends_a_subject").split(self.text[:start])[-1]
        instruments = scope.named(phrase) or scope.within(self.text, self.sentence.passage)
        return ScheduleStatement(
            kind, self.sentence.place(span), self.text[start:end], list(instruments), self._on_reserve(start), value
        )

    def _on_reserve(self, start: int) -> bool:
        """By the words before `start`, or by the heading where they name no grant."""
        before = self.text[:start]
        if pattern("grants", "mentions_reserve").search(before) or mentions_first_grant(before):
            return names_reserve_alone(before)
        return any(names_reserve_alone(heading.text[:LABEL_LENGTH]) for heading in self.sentence.passage.headings[-1:])

    def lists(self, *units: Unit) -> list[list[ScannedFigure]]:
        """Its figures in these units. Those that stand in a list, as 12个月、24个月 do, come together."""
        lists: list[list[ScannedFigure]] = []
        joiner = pattern("releases", "joins_a_list")
        for figure in figures_in(self.sentence, *units):
            if lists and joiner.fullmatch(self.text, lists[-1][-1].end, figure.start):
                lists[-1].append(figure)
            else:
                lists.append([figure])
        return lists

    def marked(self, figures: list[ScannedFigure]) -> str:
        """The words around a list of figures, with the mark in its place and without asides."""
        before, after = figures[0].before[-_REACH:], figures[-1].after[:_REACH]
        in_full = f"{before}{MARK}{after}"
        without_asides = pattern("draft", "aside").sub("", in_full)
        return without_asides if MARK in without_asides else in_full


@once_per_document
def clauses_of(document: Document) -> list[Clause]:
    """Every clause that speaks of a release, a lock-up or a term."""
    on_schedule = pattern("releases", "on_the_schedule")
    sentences = [*prose_of(document).own(on_schedule), *_cells_with_labels(document, on_schedule)]
    return [
        Clause(document, clause)
        for sentence in sentences
        if sentence.text and not sentence.under(pattern("draft", "accounting"))
        for clause in sentence.split()
    ]


def _cells_with_labels(document: Document, wanted: re.Pattern[str]) -> Iterator[Sentence]:
    """The cells of wide rows, which the prose leaves out. 等待期 | 指 | 授予后6个月 reads as 等待期：授予后6个月."""
    prose = prose_of(document)
    for table in document.tables:
        for row in table.rows:
            cells = distinct(row)
            if len(cells) < 3:
                continue
            for cell in cells[1:]:
                label = _label(table, cells[0].text, row.index(cell))
                if not wanted.search(label + cell.text):
                    continue
                for sentence in prose.sentences_of(cell):
                    offsets = [sentence.offsets[0]] * len(label) + [*sentence.offsets]
                    yield Sentence(cell, label + sentence.text, offsets)


def _label(table: Table, first_cell: str, column: int) -> str:
    """The column's header if it names a lock-up, or else the row's first cell."""
    header = table.rows[0][column].text
    if len(header) <= LABEL_LENGTH and pattern("releases", "lock_up").search(header):
        return normalise_punctuation(header) + "："
    return normalise_punctuation(first_cell[:LABEL_LENGTH]) + "："
