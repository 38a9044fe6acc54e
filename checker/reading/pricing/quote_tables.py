"""Finds the market prices in a table that has a row, or a column, for each span of trading days.

| 期间         | 交易均价 | 均价的50% | 授予价格占比 |
| 前20个交易日 | 20.00    | 10.00     | 60.00%       |
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...core.vocabulary import pattern, patterns
from ...formats.model import Passage, Table
from ..figures import ScannedFigure, figure_at, figures_in
from ..scope import Scope
from ..sentence import LABEL_LENGTH, Sentence
from ..tables.cells import figure_in
from ..tables.grid import Grid, grid_of
from ..tables.header import Column, Header, header_at
from .statements import Quote

_HEADER_ROWS = 3
_LABEL_COLUMNS = 2


def quotes_in_table(table: Table, scope: Scope) -> Iterator[Quote]:
    """For each span of days, a quote of its average, and one for each further figure that is set against that."""
    grid = grid_of(table)
    heads = (text for row in range(min(_HEADER_ROWS, len(grid))) for text in grid.texts(row))
    if len(grid) < 2 or not any(map(pattern("draft-price", "average_header").search, heads)):
        return
    for turned in (grid, grid.transposed()):
        yield from _in_grid(turned, table, scope)


def _in_grid(grid: Grid, table: Table, scope: Scope) -> Iterator[Quote]:
    header = header_at(grid, range(1), patterns("draft-price", "quote_columns"))
    for row in header.body():
        if days := _days(grid.row(row)):
            yield from _in_row(header, row, Quote(days, scope.of(table), table))


def _days(row: Sequence[Passage]) -> int | None:
    for cell in row[:_LABEL_COLUMNS]:
        for figure in figures_in(Sentence.whole(cell).part(0, LABEL_LENGTH), "trading_days", "days"):
            if figure.number:
                return int(figure.number.value)
    return None


def _cells(header: Header, row: int, role: str, *units: str) -> list[tuple[Column, ScannedFigure]]:
    """A row's figures in the columns of one role. A bare number is in its column's unit."""
    found = []
    for column in header.with_role(role):
        figure = figure_in(header.grid.cell(row, column.number))
        if figure and (figure.is_bare or figure.scanned.unit in units):
            found.append((column, figure.scanned))
    return found


def _in_row(header: Header, row: int, blank: Quote) -> Iterator[Quote]:
    averages = [figure for _, figure in _cells(header, row, "average", "yuan")]
    for average in averages:
        yield replace(blank, market_price=average)
    if len(averages) == 1:
        blank = replace(blank, market_price=averages[0])
    for column, part in _cells(header, row, "part", "yuan"):
        yield replace(blank, ratio=_ratio_in_header(column), part=part)
    prices = [figure for _, figure in _cells(header, row, "price", "yuan")]
    for _, ratio in _cells(header, row, "price_ratio", "ratio"):
        yield replace(blank, ratio=ratio, ratio_is_of_price=True, price=next(iter(prices), None))


def _ratio_in_header(column: Column) -> ScannedFigure | None:
    for words in map(Sentence.whole, column.cells):
        if percentage := pattern("draft-price", "percentage").search(words.text):
            return figure_at(words, percentage.span())
    return None
