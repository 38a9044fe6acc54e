"""Which rows each subtotal or total of an allocation table is the sum of."""

from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from ...core.fact import span
from ...core.vocabulary import pattern
from .rows import Row, is_sum

_MOST_BREAKDOWNS = 8


class Subtotal(NamedTuple):
    """A row that sums others, which may be subtotals themselves. The table's total is the last of these."""

    row: Row
    parts: list[Row]


def find_subtotals(rows: list[Row], column: int) -> list[Subtotal]:
    """Each summing row with its parts. The figures overrule the layout only where more then adds up.

    甲 | 乙 | 小计 | 核心骨干 | 合计  ->  小计 = 甲 + 乙, and 合计 = 小计 + 核心骨干
    """

    def failures(subtotals: list[Subtotal]) -> int:
        return sum(not is_sum(row, parts, column) for row, parts in subtotals)

    by_layout = _subtotals(rows, column, by_figures=False)
    by_figures = _subtotals(rows, column, by_figures=True)
    return min(by_layout, by_figures, key=failures)


def _subtotals(rows: list[Row], column: int, *, by_figures: bool) -> list[Subtotal]:
    found = []
    unsummed: list[Row] = []  # A sum takes the place of its parts here.
    section_start = 0  # The position in `unsummed` after the last sum or heading.
    details: list[Row] = []
    broken_down: set[Row] = set()  # The rows at or after which the table says "of which".
    for row in rows:
        if pattern("draft-allocation", "of_which").search(row.label):
            broken_down.update([*unsummed[-1:], row])
        if row.kind == "section":
            section_start = len(unsummed)
        elif row.kind == "detail":
            details.append(row)
        elif row.holds_shares:
            unsummed.append(row)
        else:
            start = _first_part(row, unsummed, section_start, column, by_figures=by_figures)
            if parts := _counted_once(row, unsummed[start:], details, broken_down, column):
                found.append(Subtotal(row, parts))
            unsummed[start:] = [row]
            section_start = len(unsummed)
            details = []
    return found


def _first_part(row: Row, above: list[Row], section_start: int, column: int, *, by_figures: bool) -> int:
    """The position among the rows above at which a sum's parts begin."""
    if row.kind == "total":
        return 0
    if by_figures and (count := _last_rows_adding_up(row, above, column)):
        return len(above) - count
    if pattern("grants", "first_grant_alone").search(row.label):
        return 0
    return section_start


def _last_rows_adding_up(total: Row, above: list[Row], column: int) -> int | None:
    """How many of the last rows come to the total, if any number of them does."""
    if column not in total.quantities:
        return None
    least, most = span(total.quantities[column])
    low = high = Fraction(0)
    for count, row in enumerate(reversed(above), 1):
        if column in row.quantities:
            row_low, row_high = span(row.quantities[column])
            low += row_low
            high += row_high
        if low > most:
            break
        if high >= least:
            return count
    return None


def _counted_once(total: Row, parts: list[Row], details: list[Row], broken_down: set[Row], column: int) -> list[Row]:
    """A sum's parts, corrected where one misread row or breakdown explains exactly why they don't add up."""
    if column not in total.quantities or is_sum(total, parts, column):
        return parts
    values = {row: row.quantities[column].value for row in (*parts, *details) if column in row.quantities}
    excess = sum(values.get(row, 0) for row in parts) - total.quantities[column].value

    # A group may only sum up other rows, without saying so.
    for group in parts:
        if group.kind in ("group", "subtotal") and values.get(group) == excess:
            return [row for row in parts if row is not group]

    # The rows after "of which" may be members of the group above them.
    starts = [position + 1 for position, row in enumerate(parts) if row in broken_down]
    for start in starts[:_MOST_BREAKDOWNS]:
        running_sums = accumulate(values.get(row, 0) for row in parts[start:])
        for end, running_sum in enumerate(running_sums, start + 1):
            if running_sum == excess:
                return parts[:start] + parts[end:]

    # A row that was taken for a repetition may hold shares of its own.
    for detail in details:
        if values.get(detail) == -excess:
            return [*parts, detail]
    return parts
