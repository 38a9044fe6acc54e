"""Prices set against trading averages: a price as a percentage of one, and a percentage of one as a price."""

import re
from collections.abc import Iterator
from functools import cache

from ...core import numerals
from ...core.text import Text
from ...formats.model import Document, Passage, Table
from ...plan.model import Award
from ..prose import prose_of
from ..scope import scope_of
from ..sentence import Sentence
from ..tables import distinct
from .equations import Equation, Ledger, Number, Portion, Ratio, best, sign

_MOST_PRICES = 6


class _Reader:
    def __init__(self, document: Document, awards: list[Award], ledger: Ledger) -> None:
        self.ledger, self.about = ledger, cache(scope_of(document).of)
        self.awards = {award.instrument.value: award for award in awards if award.instrument}
        self.averages = {
            days: ledger.of(average, "元")
            for award in reversed(awards)
            for days, average in (award.averages or {}).items()
            if average.text and average.value
        }
        self.quoted: list[Number] = []
        """The prices that the text has named so far, which may be those of other classes of grantee."""

    def _prices(self, block: Passage | Table) -> list[Number]:
        about = self.about(block)
        own = [
            self.ledger.of(award.price, "元") for name, award in self.awards.items() if award.price and name in about
        ]
        return own + self.quoted[::-1]

    def _ratio(self, stated: Number, days: int, average: Number, prices: list[Number]) -> Iterator[Equation]:
        name = Text(f"价格占前{days}个交易日均价的比例", f"The price as a share of the {days}-day average")
        if prices and average.value:
            yield best([Ratio(stated, [price, average], name, f"price/{days}") for price in prices])

    def _portion(self, stated: Number, days: int, average: Number, ratio: Number) -> Portion:
        name = Text(f"前{days}个交易日均价的{ratio.written()}", f"{ratio.written()} of the {days}-day average")
        return Portion(stated, [average, ratio], name, f"{ratio.written()}/{days}")

    def _respectively(self, clause: Sentence, spans: re.Match[str]) -> Iterator[Equation]:
        days = [int(number) for number in re.findall(r"\d+", spans[0])]
        averages, ratios = (
            [self.ledger.read(clause, match.span(1), unit) for match in sign(name).finditer(clause.text, spans.end())]
            for name, unit in (("money", "元"), ("percent", "%"))
        )
        if len(averages) == len(days) and "%" not in clause.text[: clause.text.rfind("元")]:
            self.averages |= {each: average for each, average in zip(days, averages, strict=True) if average}
        for each, ratio in zip(days, ratios, strict=True) if len(ratios) == len(days) else ():
            if ratio and each in self.averages and sign("is_ratio").search(clause.text):
                yield from self._ratio(ratio, each, self.averages[each], self._prices(clause.passage))

    def _after_span(self, clause: Sentence, span: re.Match[str], start: int, end: int) -> Iterator[Equation]:
        """`start` and `end` bound the words that belong to this span of days."""
        text, days = clause.text, numerals.whole(span["days"]) or 0
        percent = sign("percent").search(text, span.end(), end)
        money = sign("average").match(text, span.end(), end)
        if money and (printed := self.ledger.read(clause, money.span(1), "元")):
            self.averages[days] = printed
        ratio = self.ledger.read(clause, percent.span(1), "%") if percent else None
        if not percent or not ratio or days not in self.averages:
            return
        between = text[money.end() if money else span.end() : percent.start()]
        result = sign("result").match(text, percent.end(), end)
        stated = self.ledger.read(clause, result.span(1), "元") if result else None
        if stated and sign("of").fullmatch(between):
            portion = self._portion(stated, days, self.averages[days], ratio)
            portion.sure = bool(money)
            is_price = any(stated.value == price.value for price in self._prices(clause.passage))
            if not (portion.off and is_price and stated.value > portion.value and sign("is_floor").search(text)):
                yield portion
        elif sign("of").fullmatch(between) or sign("price_is").fullmatch(between):
            words = text[start : percent.start()]
            odd = (ratio.value * 100).denominator > 1
            if not sign("is_floor").search(words) and (odd or "占" in words or sign("price_is").fullmatch(between)):
                yield from self._ratio(ratio, days, self.averages[days], self._prices(clause.passage))

    def read_clause(self, clause: Sentence) -> Iterator[Equation]:
        named = sign("price_topic").search(clause.text)
        for match in sign("price").finditer(clause.text, named.start()) if named else ():
            if price := self.ledger.read(clause, match.span(1), "元", exact=True):
                self.quoted = [*self.quoted[-_MOST_PRICES:], price]
        if listed := sign("respectively").search(clause.text):
            yield from self._respectively(clause, listed)
            return
        spans = list(sign("span").finditer(clause.text))
        for number, span in enumerate(spans):
            start = max(clause.text.rfind("%", 0, span.start()), 0)
            end = spans[number + 1].start() if number + 1 < len(spans) else len(clause.text)
            if not span["more"]:
                yield from self._after_span(clause, span, start, end)

    def _cell(self, cell: Passage, header: str) -> Number | None:
        match = sign("cell_number").fullmatch(cell.text)
        is_ratio = match and (match[2] == "%" or (not match[2] and sign("ratio_header").search(header)))
        return self.ledger.read(Sentence.whole(cell), match.span(1), "%" if is_ratio else "元") if match else None

    def read_grid(self, table: Table, rows: list[list[Passage]]) -> Iterator[Equation]:
        """A table with a row for each span of days."""
        for row in rows[1:]:
            label = next(filter(None, (sign("cell_span").search(cell.text[:60]) for cell in row[:2])), None)
            days = numerals.whole(label[1]) if label else None
            cells = [
                (head, number)
                for head, cell in zip(rows[0], row, strict=True)
                if days and not sign("turnover_header").search(head.text) and (number := self._cell(cell, head.text))
            ]
            sums = [(head, number) for head, number in cells if number.unit != "%"]
            plain = [number for head, number in sums if not sign("percent").search(head.text)]
            averages = [number for head, number in sums if number in plain and sign("average_header").search(head.text)]
            if not days or len(averages) != 1:
                continue
            prices = [number for number in plain if number is not averages[0]] + self._prices(table)
            for head, number in cells:
                percent = sign("percent").search(head.text)
                if number.unit == "%" and sign("ratio_header").search(head.text) and "占" in head.text:
                    yield from self._ratio(number, days, averages[0], prices)
                elif (
                    percent
                    and number.unit != "%"
                    and (ratio := self.ledger.read(Sentence.whole(head), percent.span(1), "%"))
                ):
                    yield self._portion(number, days, averages[0], ratio)


def read_prices(document: Document, awards: list[Award], ledger: Ledger) -> None:
    reader = _Reader(document, awards, ledger)
    for sentence in prose_of(document).own(sign("pricing")):
        for clause in sentence.without(sign("price_aside")).split():
            ledger.equations += reader.read_clause(clause)
    for table in document.tables:
        heads = (cell.text for row in table.rows[:3] for cell in distinct(row))
        if len(table.rows) > 1 and any(map(sign("average_header").search, heads)):
            ledger.equations += reader.read_grid(table, table.rows)
            ledger.equations += reader.read_grid(table, [list(column) for column in zip(*table.rows, strict=True)])
