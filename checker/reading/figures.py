"""The one scanner of figures: every number in a document, in any numerals, with its sign, unit and precision.

    授予价格为10.50元，锁定六个月，不超过股本的百分之二  ->  yuan 10.50, months 6, ratio 1/50

A reader either goes through `figures_in(sentence, unit)`, or finds its place with a pattern that includes the
scanner's own grammar (`<<figures.yuan>>`) and asks `figure_at`. No reader turns digits into a number by itself.
"""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property
from typing import Any, Literal, cast

from ..core import numerals
from ..core.built_in import compile_pattern
from ..core.fact import Fact, Place
from ..core.numerals import Printed
from ..core.vocabulary import expand, pattern, words
from ..formats.model import Document, Passage, once_per_document
from .prose import prose_of
from .sentence import Sentence

Unit = Literal[
    "date",
    "day_of_year",
    "year",
    "reference",
    "ratio",
    "part",
    "shares",
    "yuan",
    "people",
    "months",
    "trading_days",
    "working_days",
    "days",
    "weeks",
    "quarters",
    "bare",
]


@dataclass(frozen=True, eq=False)
class ScannedFigure:
    """One figure where it stands: `sentence.text[start:end]`, with its sign and its unit."""

    sentence: Sentence
    start: int
    end: int
    unit: Unit

    @property
    def span(self) -> tuple[int, int]:
        return self.start, self.end

    @property
    def text(self) -> str:
        return self.sentence.text[self.start : self.end]

    @property
    def before(self) -> str:
        """The sentence up to the figure."""
        return self.sentence.text[: self.start]

    @property
    def after(self) -> str:
        return self.sentence.text[self.end :]

    @property
    def place(self) -> Place:
        return self.sentence.place(self.span)

    @cached_property
    def number(self) -> Printed | None:
        """Its value in plain units: shares, yuan, months, days, weeks, or a part of 1.

        None for a date, and for what has no certain value, such as 一百二股 or 一个半月.
        """
        if self.unit in ("date", "day_of_year"):
            return None
        if self.unit == "ratio":
            return numerals.ratio(self.text)
        if self.unit == "part":
            return _part(self.text)
        if self.unit == "months":
            months = self.fact("months")
            return Printed(Fraction(months.value), Fraction(0), unit="个月") if months else None
        digits = pattern("figures", "unit_words").sub("", self.text)
        number = numerals.number(digits)
        return number.times(1, self.text[len(digits) :]) if number else None

    def fact(self, kind: str) -> Fact[Any] | None:
        """The figure as a plan's value of this kind, such as `price` (exact) or `average` (rounded), if it is one."""
        return self.sentence.read(kind, self.span)


def _part(text: str) -> Printed:
    """六成 is six tenths, and any other part that the scanner finds is a half."""
    if pattern("figures", "tenths").search(text) and (tenths := numerals.whole(text[0])):
        return Printed(Fraction(tenths, 10), Fraction(0), Fraction(1, 10), text[1:])
    return Printed(Fraction(1, 2), Fraction(0))


@cache
def _scanner() -> re.Pattern[str]:
    units = "|".join(f"(?P<{unit}><<{unit}>>)" for unit in [*words("figures", "units"), "bare"])
    return compile_pattern(expand(f"(?=<<first_character>>)<<minus>>?(?:{units})", "figures"))


def figures_in(sentence: Sentence, *units: Unit) -> list[ScannedFigure]:
    """The figures of a sentence or a cell in order: all of them, or those in these units.

    >>> from jililint.formats.model import Passage
    >>> sentence = Sentence.whole(Passage("draft.md", "2026年授予一千五百万股，锁定半年，增长率不低于-2.5%"))
    >>> [(figure.unit, str(figure.number.value)) for figure in figures_in(sentence)]
    [('year', '2026'), ('shares', '15000000'), ('months', '6'), ('ratio', '-1/40')]
    """
    return [
        ScannedFigure(sentence, match.start(), match.end(), cast(Unit, match.lastgroup))
        for match in _scanner().finditer(sentence.text)
        if not units or match.lastgroup in units
    ]


def figure_at(sentence: Sentence, span: tuple[int, int]) -> ScannedFigure | None:
    """The first figure that overlaps a span, such as a group of a reader's pattern."""
    start, end = span
    return next((figure for figure in figures_in(sentence) if figure.start < end and start < figure.end), None)


@once_per_document
def figures_of(document: Document) -> list[ScannedFigure]:
    """Every figure in the document's paragraphs and cells, in reading order."""
    return [figure for passage in prose_of(document).passages for figure in figures_of_passage(document, passage)]


def figures_of_passage(document: Document, passage: Passage) -> list[ScannedFigure]:
    """Those of one paragraph or cell, which is scanned only once."""
    scanned = _scanned_passages(document)
    if passage not in scanned:
        sentences = prose_of(document).sentences_of(passage)
        scanned[passage] = [figure for sentence in sentences for figure in figures_in(sentence)]
    return scanned[passage]


@once_per_document
def _scanned_passages(document: Document) -> dict[Passage, list[ScannedFigure]]:
    return {}
