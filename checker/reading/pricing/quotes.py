"""Finds the market prices that a draft quotes: trading averages, parts of them, and closing prices."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import takewhile

from ...core.vocabulary import pattern
from ...formats.model import Document, once_per_document
from ..figures import ScannedFigure, figure_at, figures_in
from ..prose import prose_of
from ..scope import Instruments, narrowed, scope_of
from ..sentence import Sentence
from .quote_tables import quotes_in_table
from .statements import Quote

_words = partial(pattern, "draft-price")


@once_per_document
def quotes_of(document: Document) -> list[Quote]:
    """Those of this plan's sentences in order, and then those of the tables.

    >>> from jililint.formats.read import read_document
    >>> text = "# 甲公司股票期权激励计划\\n\\n前20个交易日均价12.00元的80%，即9.60元。"
    >>> [quote] = quotes_of(read_document(text.encode(), "draft.md"))
    >>> quote.days, quote.market_price.text, quote.ratio.text, quote.part.text
    (20, '12.00元', '80%', '9.60元')
    """
    scope = scope_of(document)
    found: list[Quote] = []
    for sentence in prose_of(document).own(_words("may_quote_the_market")):
        instruments = narrowed(scope.section(sentence.passage), scope.named(sentence.text))
        is_estimate = sentence.under(pattern("draft", "accounting"))
        for clause in sentence.without(_words("aside")).split():
            for quote in (*_of_single_spans(clause, instruments), *_of_listed_spans(clause, instruments)):
                quote.is_estimate = is_estimate
                found.append(quote)
    for table in document.tables:
        found += quotes_in_table(table, scope)
    return found


def _whole_number(figure: ScannedFigure | None) -> int | None:
    if not figure or not figure.number or figure.number.value.denominator != 1:
        return None
    return int(figure.number.value)


def _figure(clause: Sentence, match: re.Match[str], group: str) -> ScannedFigure | None:
    if not match[group]:
        return None
    return figure_at(clause, match.span(group))


def _of_single_spans(clause: Sentence, instruments: Instruments) -> Iterator[Quote]:
    """Reads 前20个交易日均价 and the figures after it, as far as the next such span of days."""
    text = clause.text
    spans = list(_words("span_of_days").finditer(text))
    ends = [*(span.start() for span in spans[1:]), len(text)]
    for span, end in zip(spans, ends, strict=False):
        if span["more"]:
            continue  # With several spans and one figure, it is not said whose that is.
        days = _whole_number(_figure(clause, span, "days"))
        after = _words("figures_after_span").match(text, span.end(), end)
        if not days or not after:
            continue
        quote = Quote(
            days,
            instruments,
            clause.passage,
            market_price=_figure(clause, after, "market_price"),
            ratio=_figure(clause, after, "ratio"),
            part=_figure(clause, after, "part"),
            is_floor=bool(_words("sets_a_floor").search(text)),
            is_closing=bool(_words("closing").search(span["kind"])),
            other_market=bool(_words("other_market").search(span[0])),
            is_superseded=bool(_words("then_adjusted").match(text, after.end())),
        )
        if after["price_is"]:
            quote.part = None  # An amount after the price's own percentage is the price.
        quote.ratio_is_of_price = _measures_the_price(quote, span, after)
        yield quote


def _measures_the_price(quote: Quote, span: re.Match[str], after: re.Match[str]) -> bool:
    """Whether a percentage with no amount after it is the price's share of the average, and no rule for fixing it."""
    if quote.part or not quote.ratio or not quote.ratio.number:
        return False
    since_last_percentage = max(span.string.rfind("%", 0, span.start()), 0)
    words = span.string[since_last_percentage : quote.ratio.start]
    if _words("sets_a_floor").search(words):
        return False
    has_decimals = (quote.ratio.number.value * 100).denominator > 1  # No rule sets 46.15%.
    return has_decimals or bool(after["price_is"] or _words("share_of").search(words))


def _of_listed_spans(clause: Sentence, instruments: Instruments) -> Iterator[Quote]:
    """Reads 前1、20个交易日均价分别为24元、25元, and the same with the price's percentages of them."""
    listed = _words("listed_spans").search(clause.text)
    if not listed:
        return
    numbers = pattern("figures", "digits").finditer(clause.text, *listed.span("days"))
    # Each is scanned by itself, since 20/60 would be a fraction.
    spans = [_whole_number(figures_in(clause.part(*number.span()))[0]) for number in numbers]
    figures = [figure for figure in figures_in(clause, "yuan", "ratio") if figure.start >= listed.end()]
    averages: list[ScannedFigure] = []
    if listed["of_averages"]:
        bracket = clause.text.find("）", listed.end())
        inside = (figure for figure in figures if not 0 <= bracket < figure.start)
        averages = list(takewhile(lambda figure: figure.unit == "yuan", inside))
    ratios = [figure for figure in figures if figure.unit == "ratio"]
    other_market = bool(_words("other_market").search(listed[0]))
    for position, days in enumerate(spans):
        if not days:
            continue
        quote = Quote(days, instruments, clause.passage, other_market=other_market)
        # With more or fewer figures than spans, we can't tell which belongs to which.
        if len(averages) == len(spans):
            quote.market_price = averages[position]
        if len(ratios) == len(spans) and _words("price_against_averages").search(clause.text):
            quote.ratio, quote.ratio_is_of_price = ratios[position], True
        if quote.market_price or quote.ratio:
            yield quote
