"""What the text around the expense tables says that the estimate assumes: its dates, its quantity and its span."""

import re
from calendar import monthrange
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from ...core.fact import Fact, Figure, Place
from ...core.vocabulary import pattern
from ...formats.model import Document, Passage, Table, once_per_document
from ..figures import ScannedFigure, figure_at, figures_in
from ..prose import prose_of
from ..sentence import Sentence


class Dated(NamedTuple):
    """A day, or a month whose day is not given."""

    first: date
    """The earliest day that it can mean."""
    last: date
    """The latest."""
    words: str
    """As it is printed."""
    place: Place
    """Where it stands."""


@once_per_document
def accounting_sentences(document: Document) -> list[Sentence]:
    """Those under a heading on the accounting, or that speak of the estimate themselves."""
    heading, estimates = pattern("draft", "accounting"), pattern("valuation", "estimates")
    sentences = prose_of(document).sentences
    return [sentence for sentence in sentences if sentence.under(heading) or estimates.search(sentence.text)]


def sentences_leading_to(table: Table, document: Document) -> list[Sentence]:
    """The accounting sentences between a table and the one before it."""
    passages = set()
    for block in reversed(document.blocks[: document.blocks.index(table)]):
        if not isinstance(block, Passage):
            break
        passages.add(block)
    return [sentence for sentence in accounting_sentences(document) if sentence.passage in passages]


def assumed_grants(sentences: list[Sentence]) -> list[Dated]:
    """The 2026年4月 of 假设公司于2026年4月授予."""
    on_the_grant = [one for one in sentences if pattern("valuation", "speaks_of_the_grant").search(one.text)]
    return list(_dates(on_the_grant, pattern("valuation", "assumed_grant")))


def valuation_days(sentences: list[Sentence]) -> list[Dated]:
    """The 2026年3月2日 of 并于2026年3月2日用该模型测算."""
    return list(_dates(sentences, pattern("valuation", "valuation_day")))


def _dates(sentences: list[Sentence], wording: re.Pattern[str]) -> Iterator[Dated]:
    for figure in _figures(sentences, wording):
        if day := figure.fact("date"):
            yield Dated(day.value, day.value, figure.text, figure.place)
        elif month := figure.sentence.read("date", figure.span, "1日"):
            first = month.value
            yield Dated(first, first.replace(day=monthrange(first.year, first.month)[1]), figure.text, figure.place)


def _figures(sentences: list[Sentence], wording: re.Pattern[str]) -> Iterator[ScannedFigure]:
    """The figure in the last group that each match fills."""
    for sentence in sentences:
        for match in wording.finditer(sentence.text):
            if figure := figure_at(sentence, match.span(match.lastindex or 0)):
                yield figure


def months_covered(sentences: list[Sentence]) -> list[Fact[int]]:
    """The 48 of 在授予日后48个月内摊销."""
    figures = _figures(sentences, pattern("valuation", "months_covered"))
    return [months for figure in figures if (months := figure.fact("months"))]


def combined_totals(sentences: list[Sentence]) -> list[ScannedFigure]:
    """The 120.50万元 of 合计应确认费用120.50万元."""
    return list(_figures(sentences, pattern("valuation", "total_of_the_plan")))


def years_covered(sentences: list[Sentence]) -> list[Fact[tuple[int, int]]]:
    """The 2026 and 2028 of 2026年-2028年成本摊销情况如下."""
    return [
        sentence.says((int(match[1]), int(match[2])), (match.start(1), match.end(2)))
        for sentence in sentences
        for match in pattern("valuation", "years_covered").finditer(sentence.text)
    ]


class CoveredQuantity(NamedTuple):
    figure: Figure
    sentence: Sentence
    of_first_grant: bool


def quantities_covered(document: Document) -> Iterator[CoveredQuantity]:
    """The 300万份 of 对首次授予的300万份股票期权进行预测算."""
    for sentence in accounting_sentences(document):
        if not pattern("valuation", "estimates").search(sentence.text):
            continue
        for figure in figures_in(sentence, "shares"):
            clause = figure.before.rpartition("，")[2]
            if pattern("valuation", "quantity_covered").search(clause) and (quantity := figure.fact("shares")):
                yield CoveredQuantity(quantity, sentence, bool(pattern("grants", "first_grant").search(clause)))


def first_mention(document: Document, entry: str) -> Fact[str] | None:
    """The first words in the accounting sentences that match an entry of the vocabulary, such as a model's name."""
    for sentence in accounting_sentences(document):
        if match := pattern("valuation", entry).search(sentence.text):
            return sentence.says(match[0], match.span())
    return None
