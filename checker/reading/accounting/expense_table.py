"""The lines of a table that spreads the expense over the years.

| 总费用（万元） | 2026年 | 2027年 | 2028年 |
| 1,200.00 | 450.00 | 600.00 | 150.00 |
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from ...core.text import Text
from ...core.vocabulary import pattern
from ...formats.model import Passage, Table
from ..claims.equations import Equation, Ledger, Number, nought
from ..tables.cells import figure_in, is_amount, is_dash
from ..tables.grid import Grid, distinct, grid_of
from ..tables.header import find_header, header_at, plain_words

HEADER_ROWS = 3
"""The years stand within so many rows of the top."""
_HEADER_LENGTH = 40
_LABEL_LENGTH = 24
_pattern = partial(pattern, "expense")


@dataclass(eq=False)
class Expense:
    """One line of an expense table."""

    table: Table
    """The table that it stands in."""
    label: str
    """The words of its cells that hold no amount."""
    headers: dict[int, str]
    """The header of each column."""
    cells: dict[int, Number]
    """Its amounts by column, as digits without the table's unit. A dash is nought."""
    periods: list[int]
    """The columns of the years."""
    total: Equation | None = None
    """The years against the total that the table, or else the text, gives."""

    @property
    def years(self) -> list[Number]:
        """The amount of each year."""
        return [self.cells[column] for column in self.periods]

    def by_year(self) -> dict[int, Number]:
        """The amounts by calendar year. It is empty where the years are only counted, as 第一年."""
        years = {column: _pattern("calendar_year").search(self.headers[column]) for column in self.periods}
        return {int(year[0]): self.cells[column] for column, year in years.items() if year}


def expense_lines(table: Table, ledger: Ledger) -> list[Expense]:
    """Each line that has an amount for every year, whether the years run across the table or down it."""
    grid = grid_of(table)
    return _lines(table, grid, ledger) or _lines(table, grid.transposed(), ledger)


def rows_left_blank(table: Table) -> list[Passage]:
    """The first cell of each row that gives a grant's quantity and leaves every year empty. A dash is not empty."""
    grid = grid_of(table)
    header = find_header(grid, roles={}, is_header=lambda row: bool(_year_columns(row)), within=HEADER_ROWS)
    if not header or not any(_pattern("mentions_expense").search(column.words) for column in header.columns):
        return []
    year_columns = _year_columns(grid.row(header.rows.start))
    rows = (grid.row(number) for number in header.body())
    blank = [row for row in rows if not any(row[column].text for column in year_columns)]
    return [distinct(row)[0] for row in blank if any(map(is_amount, row))]


def _lines(table: Table, grid: Grid, ledger: Ledger) -> list[Expense]:
    found = find_header(grid, roles={}, is_header=lambda row: bool(_year_columns(row)), within=HEADER_ROWS)
    if not found:
        return []
    # The other columns may be headed in the rows above the years.
    header = header_at(grid, range(found.rows.start + 1), roles={})
    row_of_years = grid.row(found.rows.start)
    year_columns = _year_columns(row_of_years)
    headers = {column.number: column.words for column in header.columns}
    headers |= {column: plain_words(row_of_years[column].text) for column in year_columns}

    lines = []
    for number in range(header.rows.stop, len(grid)):
        row = grid.row(number)
        amounts = _amounts(grid, number, ledger)
        if not all(column in amounts for column in year_columns):
            continue
        if not any(amounts[column].value for column in year_columns):
            continue
        label_cells = distinct(cell for column, cell in enumerate(row) if column not in amounts)
        label = "".join(cell.text for cell in label_cells)[:_LABEL_LENGTH]
        for column, amount in amounts.items():
            amount.name = _name_of_cell(label, headers[column])
        lines.append(Expense(table, label, headers, amounts, year_columns))
    return lines


def _year_columns(row: Sequence[Passage]) -> list[int]:
    """The columns that are headed by years which run forwards, with any that are worded otherwise, as 2029年及以后."""
    headers = {
        column: plain_words(cell.text[:_HEADER_LENGTH])
        for column, cell in enumerate(row)
        if column == 0 or cell != row[column - 1]
    }
    plain = [column for column, words in headers.items() if _pattern("header_of_year").match(words)]
    years = [year[0] for column in plain if (year := _pattern("calendar_year").search(headers[column]))]
    if len(plain) < 2 or years != sorted(set(years)):
        return []
    later = [column for column, words in headers.items() if _pattern("header_of_later_years").search(words)]
    return sorted({*plain, *later})


def _amounts(grid: Grid, row: int, ledger: Ledger) -> dict[int, Number]:
    amounts = {}
    for column, cell in enumerate(grid.row(row)):
        if not grid.repeats_left(row, column) and (amount := _amount(cell, ledger)):
            amounts[column] = amount
    return amounts


def _amount(cell: Passage, ledger: Ledger) -> Number | None:
    if not cell.text or is_dash(cell):
        return nought(cell.place())
    figure = figure_in(cell)
    if not figure or not figure.number or not is_amount(cell):
        return None
    if figure.number.value < 0:
        return None  # The line is an effect on profit, or holds a reversal. It is no spread of a cost.
    if figure.is_bare or figure.scanned.unit == "yuan":
        return ledger.digits(figure.scanned)
    return None


def _name_of_cell(label: str, header: str) -> Text:
    words = "，".join(filter(None, [label, header]))
    return Text(f"摊销表中的“{words}”", f"The expense table's {words}")
