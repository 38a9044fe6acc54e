"""The sums in a table of the plan's sizes, which sets the instruments against the first grant and the reserve."""

from collections.abc import Sequence

from ...core.text import Text
from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, Passage
from ..allocation.tables import allocations
from ..tables.cells import figure_in, is_dash
from ..tables.grid import grid_of
from ..tables.header import plain_words, role_of
from .equations import Ledger, Number, Sum, nought

_ROLES = ("first", "reserve", "total")
_Row = dict[str, Number]


def claim_size_tables(document: Document, ledger: Ledger) -> None:
    """Enter the sums in the ledger.

    股票期权 | 80 | 20 | 100 under 激励工具 | 首次授予 | 预留 | 合计 claims that 100 = 80 + 20.
    """
    of_grantees = {table for allocation in allocations(document) for table in allocation.tables}
    for table in document.tables:
        if not table.rows or table in of_grantees:
            continue
        if columns := _columns(table.rows[0]):
            _claim_sums(table.rows, columns, ledger)
        elif columns := _columns([row[0] for row in table.rows]):  # The grants run down the side.
            by_column = [cells for cells in grid_of(table).transposed() if _holds_quantities(cells[0])]
            for cells in by_column:
                _claim_row(cells, columns, ledger)


def _holds_quantities(heading: Passage) -> bool:
    return bool(pattern("proof", "heading_of_sizes").search(heading.text))


def _columns(headings: Sequence[Passage]) -> dict[str, int] | None:
    """The column of each role, if the table has just one of each."""
    roles = [role_of(plain_words(cell.text), patterns("proof", "size_columns")) for cell in headings]
    if any(roles.count(role) != 1 for role in _ROLES):
        return None
    return {role: roles.index(role) for role in _ROLES}


def _claim_row(cells: Sequence[Passage], columns: dict[str, int], ledger: Ledger) -> _Row | None:
    row, label = _numbers(cells, columns, ledger), cells[0].text
    if row:
        name = Text(f"“{label}”的合计数", f"The total of {label}")
        ledger.equations.append(Sum(row["total"], [row["first"], row["reserve"]], name, f"sizes/{label}"))
    return row


def _claim_sums(rows: Sequence[Sequence[Passage]], columns: dict[str, int], ledger: Ledger) -> None:
    above: list[_Row | None] = []
    for cells in rows[1:]:
        row, label = _claim_row(cells, columns, ledger), cells[0].text
        if row and len(above) > 1 and all(above) and pattern("proof", "total_row").fullmatch(plain_words(label)):
            for role in _ROLES:
                parts = [each[role] for each in above if each]
                ledger.equations.append(Sum(row[role], parts, Text("合计数", "The total"), f"sizes/{role}"))
        above.append(row)


def _numbers(cells: Sequence[Passage], columns: dict[str, int], ledger: Ledger) -> _Row | None:
    """None unless all three are bare numbers, in the one unit that the table then has."""
    row = {}
    for role, column in columns.items():
        if column >= len(cells):
            return None
        figure = figure_in(cells[column])
        if is_dash(cells[column]):
            row[role] = nought(cells[column].place())
        elif figure and figure.is_bare and (number := ledger.digits(figure.scanned)):
            row[role] = number
        else:
            return None
    return row
