"""The market prices that a draft quotes: averages, their printed halves, and closing prices."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ...core import numerals
from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern, words
from ...formats.model import Passage, Table
from ..prose import Prose
from ..scope import Instruments, Scope, narrowed
from ..sentence import Sentence, normalise_punctuation
from ..tables import distinct

_DERIVED_DECIMALS = 10_000
_words = partial(pattern, "draft-price")


class Quote(NamedTuple):
    key: str
    """The field of an award that it belongs in."""
    days: int
    figure: Figure
    instruments: Instruments
    printed: bool = True
    """False for an average worked back from a printed part of it."""


def _days(text: str) -> int | None:
    days = numerals.whole(text)
    return days if str(days) in words("codes", "trading_days") else None


def _worked_back(part: Figure, ratio: Fraction) -> Figure:
    low, high = part.bounds or (part.value, part.value)
    value = Fraction(round(part.value / ratio * _DERIVED_DECIMALS), _DERIVED_DECIMALS)
    return Fact(value, part.place, bounds=(low / ratio, high / ratio) if part.bounds else None)


def _in_sentence(sentence: Sentence, about: Instruments) -> Iterator[Quote]:
    for match in _words("span").finditer(sentence.text):
        days, tail = _days(match["days"]), _words("figure").match(sentence.text, match.end())
        if not days or not tail or match["more"]:
            continue
        if _words("other_market").search(match[0]) or _words("then_adjusted").match(sentence.text, tail.end()):
            continue
        closing = _words("closing").search(match["kind"])
        if tail["average"] and (average := sentence.read("average", tail.span("average"))):
            yield Quote("closes" if closing else "averages", days, average, about)
        if tail["part"] and not closing:
            part, ratio = sentence.read("half_price", tail.span("part")), sentence.read("factor", tail.span("ratio"))
            if part and ratio and ratio.value * 2 == 1:
                yield Quote("half_prices", days, part, about)
            elif part and ratio and not tail["average"]:
                yield Quote("averages", days, _worked_back(part, ratio.value), about, printed=ratio.value == 1)
    for listed in _words("spans").finditer(sentence.text):
        spans = [_days(number) for number in re.findall(r"\d+", listed["days"])]
        amounts = list(pattern("draft", "money").finditer(sentence.text, *listed.span("amounts")))
        for days, amount in zip(spans, amounts, strict=True) if len(spans) == len(amounts) else ():
            if days and (average := sentence.read("average", amount.span())):
                yield Quote("averages", days, average, about)


def _in_grid(rows: list[list[Passage]], about: Instruments) -> Iterator[Quote]:
    """A table with a row for each span of days."""
    headers = [normalise_punctuation(cell.text) for cell in rows[0]]
    for row in rows[1:]:
        label = next((match for cell in row[:2] if (match := _words("cell_span").search(cell.text[:60]))), None)
        days = _days(label[1]) if label else None
        for header, cell in zip(headers, row, strict=True):
            match = _words("cell_money").fullmatch(cell.text)
            if not days or not match:
                continue
            whole = Sentence.whole(cell)
            if _words("half_header").search(header) and (half := whole.read("half_price", match.span(1))):
                yield Quote("half_prices", days, half, about)
            elif (
                _words("average_header").search(header)
                and not _words("part_header").search(header)
                and (average := whole.read("average", match.span(1)))
            ):
                yield Quote("averages", days, average, about)


def _in_table(table: Table, scope: Scope) -> Iterator[Quote]:
    if len(table.rows) > 1 and any(
        _words("average_header").search(c.text) for row in table.rows[:3] for c in distinct(row)
    ):
        yield from _in_grid(table.rows, scope.of(table))
        yield from _in_grid([list(column) for column in zip(*table.rows, strict=True)], scope.of(table))


def quotes(prose: Prose, scope: Scope) -> list[Quote]:
    """Those for the first grant. A reserve that is priced on its own day has none yet."""
    found: list[Quote] = []
    for sentence in prose.own(_words("span_word")):
        if not sentence.under(pattern("draft", "accounting")):
            about = narrowed(scope.section(sentence.passage), scope.named(sentence.text))
            found += _in_sentence(sentence.without(_words("aside")), about)
    for table in prose.document.tables:
        found += _in_table(table, scope)
    return found
