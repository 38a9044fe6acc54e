"""Which rows of an allocation table are groups of grantees, and which are the reserve, sums or repetitions.

A label alone does not say: 核心骨干小计 is a subtotal under a list of names, and a group where it stands by itself.
"""

from fractions import Fraction
from functools import partial
from itertools import islice

from ...core.vocabulary import pattern
from ..tables.sums import sum_called
from .rows import Row, RowKind, fewest_people, is_sum

_CLOSING_ROWS = 6
"""The sum of the whole first grant stands within this many rows of the table's end."""
_pattern = partial(pattern, "draft-allocation")


def settle_kinds(rows: list[Row], column: int) -> None:
    """Give each row that was read as a group its real kind, by its label and its quantity in one column.

    甲 10 | 核心骨干 70 | 首次授予合计 80 | 预留 20 | 合计 100  ->  person, group, subtotal, reserve, total
    """
    grantees: list[Row] = []
    since_last_sum: list[Row] = []
    for number, row in enumerate(rows):
        if row.kind == "group" and _sums_what_follows(rows, number, column):
            row.kind = "detail"
        elif row.kind == "group":
            near_end = len(rows) - number <= _CLOSING_ROWS
            row.kind = _kind(row, since_last_sum, grantees, column, near_end=near_end)
        if row.is_grantee:
            grantees.append(row)
        if row.holds_shares:
            since_last_sum.append(row)
        elif row.kind != "detail":
            since_last_sum = []
    _mark_total(rows)
    _mark_people_listed_twice(rows, column)


def is_called_a_sum(label: str) -> bool:
    return bool(sum_called(label) or _pattern("summed_count").search(label))


def _kind(row: Row, since_last_sum: list[Row], grantees: list[Row], column: int, *, near_end: bool) -> RowKind:
    """`grantees` is all those above the row. Every sum is a subtotal here, until `_mark_total` picks one out."""
    label = _pattern("outline_number").sub("", _pattern("count_in_label").sub("", row.label))
    called_a_sum = is_called_a_sum(row.label)
    of_first_grant = bool(pattern("grants", "first_grant").search(label))

    if pattern("grants", "reserve").search(label) and not of_first_grant:
        if called_a_sum and any(above.kind == "reserve" for above in since_last_sum):
            return "subtotal"
        return "reserve"
    if grantees and _pattern("of_which").match(label):
        return "detail"
    if not _pattern("kind_of_staff").search(label):
        if grantees and (called_a_sum or of_first_grant or not label):
            return "subtotal"
        return "group"
    # It names a kind of staff, so it is a sum only if it says so and its figures bear that out.
    if called_a_sum and _may_sum(row, since_last_sum, column):
        return "subtotal"
    if called_a_sum and of_first_grant and near_end and grantees and is_sum(row, grantees, column):
        return "subtotal"
    return "group"


def _may_sum(row: Row, parts: list[Row], column: int) -> bool:
    """A wrong sum is still a sum, unless its head count shows that it is about other people."""
    if not parts:
        return False
    return is_sum(row, parts, column) or not row.count or row.count.value == fewest_people(parts)


def _sums_what_follows(rows: list[Row], number: int, column: int) -> bool:
    """Whether a row is a heading that prints the sum of the rows under it, as 一、董事和高级管理人员 | 30 may."""
    heading = rows[number]
    if not (_pattern("outline_number").match(heading.label) or pattern("grants", "first_grant").match(heading.label)):
        return False
    parts = []
    for row in islice(rows, number + 1, None):
        if _pattern("ends_the_grantees").search(row.label) or _is_next_heading(row, heading):
            break
        parts.append(row)
    return len(parts) > 1 and is_sum(heading, parts, column)


def _is_next_heading(row: Row, heading: Row) -> bool:
    """Whether a row is numbered in the heading's style, as 二、 is in that of 一、."""
    style = _pattern("outline_number").match(heading.label)
    if not style:
        return bool(pattern("grants", "first_grant").match(row.label))
    row_style = _pattern("outline_number").match(row.label)
    return row_style is not None and row_style.lastgroup == style.lastgroup


def _mark_total(rows: list[Row]) -> None:
    """The last row with a quantity is the total, if it is a sum and does not say that it is of a part."""
    last = next((row for row in reversed(rows) if row.quantities), None)
    if last and last.kind == "subtotal" and not pattern("tables", "part_only").search(last.label):
        last.kind = "total"


def _mark_people_listed_twice(rows: list[Row], column: int) -> None:
    """One person may be listed under two headings, as director and as core staff. The total then counts them once."""
    if not rows or rows[-1].kind != "total":
        return
    listed: set[tuple[str, Fraction]] = set()
    repeats = set()
    for row in rows:
        if row.kind == "person" and column in row.quantities:
            listing = (row.label, row.quantities[column].value)
            if listing in listed:
                repeats.add(row)
            listed.add(listing)
    parts = {row for row in rows if row.holds_shares}
    if repeats and not is_sum(rows[-1], parts, column) and is_sum(rows[-1], parts - repeats, column):
        for row in repeats:
            row.kind = "detail"
