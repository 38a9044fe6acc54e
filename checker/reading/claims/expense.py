"""The sums that the expense tables claim: each line's years make its total, and the lines make a total row."""

from collections.abc import Iterator
from functools import partial

from ...core.text import Text
from ...core.vocabulary import pattern
from ...formats.model import Document, Passage, Table
from ..accounting.expense_table import HEADER_ROWS, Expense, expense_lines
from ..figures import figure_at
from ..sentence import Sentence
from ..tables.cells import unit_in_header
from .equations import Equation, Ledger, Number, Sum, best

__all__ = ["Expense", "read_expenses"]

_PARAGRAPHS_WITH_TOTAL = 4
_PARAGRAPHS_WITH_SUBJECT = 2
_OTHER_UNIT = 100
"""Two totals that differ by this factor are in different units, and are not compared."""
_TOTAL_IN_TEXT = Text("文中所述的总费用", "The total expense in the text")
_pattern = partial(pattern, "expense")


def read_expenses(document: Document, ledger: Ledger) -> list[Expense]:
    """Every line of the expense tables. Their sums go into the ledger.

    | 1,200.00 | 450.00 | 600.00 | 150.00 |  ->  1,200.00 = 450.00 + 600.00 + 150.00
    """
    lines = []
    paragraphs_above: list[Passage] = []
    for block in document.blocks:
        if isinstance(block, Passage):
            paragraphs_above.append(block)
            continue
        if _is_about_expense(block, paragraphs_above):
            lines += _read_table(block, paragraphs_above, ledger)
        paragraphs_above = []
    return lines


def _is_about_expense(table: Table, paragraphs_above: list[Passage]) -> bool:
    top_cells = [cell for row in table.rows[:HEADER_ROWS] for cell in row]
    passages = top_cells + paragraphs_above[-_PARAGRAPHS_WITH_SUBJECT:]
    return len(table.rows) > 1 and any(_pattern("mentions_expense").search(passage.text) for passage in passages)


def _read_table(table: Table, paragraphs_above: list[Passage], ledger: Ledger) -> list[Expense]:
    lines = expense_lines(table, ledger)
    for line in lines:
        line.total = _years_against_own_total(line)
        if line.total:
            ledger.equations.append(line.total)
    if len(lines) == 1:  # With several lines we can't tell which of them the text means.
        [line] = lines
        totals = list(_totals_in_text(paragraphs_above[-_PARAGRAPHS_WITH_TOTAL:], ledger))
        if equation := _line_against_text(line, totals):
            ledger.equations.append(equation)
            line.total = line.total or equation
    ledger.equations += _sums_down_columns(lines)
    return lines


def _subject(line: Expense) -> str:
    return f"expense/{line.label}".rstrip("/")


def _years_against_own_total(line: Expense) -> Equation | None:
    totals = [number for column, number in line.cells.items() if number.value and _is_total_column(line, column)]
    if not totals:
        return None
    # A column whose header a conversion has damaged may be one more year. It may stand just before the first.
    strays = [
        number
        for column, number in line.cells.items()
        if column >= line.periods[0] - 1 and number not in totals and number not in line.years
    ]
    choices_of_years = [line.years, *([*line.years, stray] for stray in strays)]
    has_no_blank = all(year.place and year.place.excerpt for year in line.years)
    readings = [
        Sum(total, years, total.name or _TOTAL_IN_TEXT, _subject(line), sure=has_no_blank)
        for years in choices_of_years
        for total in totals
    ]
    return best(readings)


def _is_total_column(line: Expense, column: int) -> bool:
    header = line.headers[column]
    if column in line.periods or not _pattern("header_of_total").search(header):
        return False
    if _pattern("header_of_rate").search(header) or _pattern("header_of_quantity").search(header):
        return False
    unit, unit_of_years = unit_in_header(header, "yuan"), unit_in_header(line.headers[line.periods[0]], "yuan")
    return not unit or not unit_of_years or unit.factor == unit_of_years.factor


def _totals_in_text(paragraphs: list[Passage], ledger: Ledger) -> Iterator[Number]:
    """The nearest to the table comes first."""
    for paragraph in map(Sentence.whole, reversed(paragraphs)):
        for match in _pattern("total_in_text").finditer(paragraph.text):
            if total := ledger.digits(figure_at(paragraph, match.span(1))):
                yield total


def _line_against_text(line: Expense, totals: list[Number]) -> Equation | None:
    """The text's total against the table's own, or against the years where the table has none."""
    if not totals:
        return None
    parts = line.years
    if line.total:
        if line.total.off and any(total.value == line.total.stated.value for total in totals):
            return None  # The text repeats a total that is already reported.
        parts = [line.total.stated]
    equation = best([Sum(total, parts, _TOTAL_IN_TEXT, f"{_subject(line)}/text", sure=False) for total in totals])
    smaller, larger = sorted([equation.stated.value, equation.value])
    if larger >= smaller * _OTHER_UNIT:
        return None
    return equation


def _sums_down_columns(lines: list[Expense]) -> Iterator[Equation]:
    """Each amount of a last line that is called a total, against the lines above it."""
    parts = lines[:-1]
    if len(parts) < 2 or not _pattern("label_of_total").search(lines[-1].label):
        return
    if any(_pattern("label_of_subtotal_or_detail").search(part.label) for part in parts):
        return
    for column, stated in lines[-1].cells.items():
        header = lines[-1].headers[column]
        if not stated.value or not stated.name or _pattern("header_of_column_not_added").search(header):
            continue
        if all(column in part.cells for part in parts):
            yield Sum(stated, [part.cells[column] for part in parts], stated.name, f"expense/{header}")
