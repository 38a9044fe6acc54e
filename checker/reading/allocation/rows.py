"""The rows of an allocation table: people, groups, the reserve, and their sums."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial
from itertools import islice, pairwise
from typing import Literal

from ...core.fact import Fact, Figure, span
from ...core.vocabulary import pattern, words
from ...formats.model import Passage
from ..sentence import Sentence
from ..tables import distinct
from .columns import CELL_LENGTH, FIGURES, Column, cell_text, is_number

_CLOSING_ROWS = 6
RowKind = Literal["person", "group", "subtotal", "reserve", "total", "section", "detail"]
_words = partial(pattern, "draft-allocation")


@dataclass(eq=False)
class Row:
    """A `section` is a heading inside the table, and a `detail` repeats shares that other rows hold."""

    kind: RowKind
    label: str
    """Its words: the name, or all that stands before the figures."""
    cells: dict[int, Passage]
    """By column. A cell merged downwards belongs to its first row only."""
    head: Passage
    """The cell that names it."""
    quantities: dict[int, Figure] = field(default_factory=dict)
    """By column, in shares. A dash is nought; a cell that can't be read is left out."""
    count: Fact[int] | None = None
    post: Passage | None = None
    nationality: Passage | None = None


def is_sum(total: Row, parts: list[Row], column: int) -> bool:
    if column not in total.quantities:
        return False
    spans = [span(row.quantities[column]) for row in parts if column in row.quantities]
    low, high = span(total.quantities[column])
    return sum(least for least, _ in spans) <= high and low <= sum(most for _, most in spans)


def _aligned(row: list[Passage], columns: list[Column]) -> dict[int, Passage]:
    """A row's cells by column. Its figures go by their order where a lost or extra merge has shifted them."""
    figures = [number for number, column in enumerate(columns) if column.kind in FIGURES]
    cells = distinct(row)
    last = cells[-len(figures) :]
    in_order = len(cells) > len(figures) and all(is_number(c) or _words("blank_cell").fullmatch(c.text) for c in last)
    spanned = {number for number in range(1, len(columns)) if columns[number].header == columns[number - 1].header}
    if in_order and spanned.union(figures).issuperset(range(figures[0], len(columns))):
        labels = row[: row.index(last[0])]
        if len(labels) != figures[0]:
            labels = distinct(labels)
            first = int(columns[0].kind == "serial" and not is_number(labels[0]))
            labels = labels[:1] * first + labels + labels[-1:] * figures[0]
        return dict(enumerate(labels[: figures[0]])) | dict(zip(figures, last, strict=True))
    return dict(enumerate(row[:1] * (len(columns) - len(row)) + row[-len(columns) :]))


def _quantity(cell: Passage, unit: str) -> Figure | None:
    whole = Sentence.whole(cell).without(pattern("draft", "space"))
    if _words("blank_cell").fullmatch(whole.text):
        return Fact(Fraction(0), cell.place())
    match = _words("number_cell").fullmatch(whole.text)
    return whole.read("shares", match.span(1), match[2] or unit) if match else None


def _head_count(cell: Passage, *, bare: bool = False) -> Fact[int] | None:
    """The sum of those that a cell lists side by side; else the largest, since a group may count some members too."""
    whole = Sentence.whole(cell).part(0, CELL_LENGTH)
    matches = [_words("number_cell").fullmatch(whole.text)] if bare else [*_words("head_count").finditer(whole.text)]
    counts = [count for match in matches if match and (count := whole.read("count", match.span(1)))]
    between = [whole.text[one.end() : other.end()] for one, other in pairwise(filter(None, matches))]
    if between and counts and all(map(_words("and_also").match, between)):
        return Fact(sum(count.value for count in counts), cell.place())
    return max(counts, key=lambda count: count.value, default=None)


def _row(cells: dict[int, Passage], columns: list[Column], seen: set[Passage]) -> Row | None:
    """A row with its words and figures. It counts as a group or a section until `_settle_kinds` knows better."""
    by_kind = {columns[number].kind: cell for number, cell in reversed(cells.items()) if cell.text}
    fresh = {number: cell for number, cell in cells.items() if cell.text and cell not in seen}
    labels = [
        cell
        for cell in distinct([cell for number, cell in cells.items() if columns[number].kind != "other"])
        if not is_number(cell) and not _words("blank_cell").fullmatch(cell.text)
    ]
    labels = [cell for cell in labels if cell not in seen] or labels
    seen.update(cells.values())
    numbers = any(is_number(cell) for number, cell in fresh.items() if columns[number].kind != "serial")
    if not labels and not numbers:
        return None
    row = Row(
        "group" if numbers else "section", "".join(map(cell_text, labels)), fresh, (labels or [*fresh.values()])[0]
    )
    if any(cell.text.count("%") > 1 for number, cell in fresh.items() if columns[number].kind in FIGURES):
        # A conversion ran several rows together, so that their digits can't be told apart.
        row.kind, row.label = "group", words("draft-allocation", "unread_rows")
        return row
    for number, cell in fresh.items():
        if columns[number].kind in ("quantity", "sum") and (figure := _quantity(cell, columns[number].unit)):
            row.quantities[number] = figure
    counts = [_head_count(by_kind["count"], bare=True)] if "count" in by_kind else []
    row.count = next(filter(None, [*counts, *map(_head_count, reversed(labels))]), None)
    name = by_kind.get("name") or row.head
    post = by_kind.get("post")
    row.post = post if post and post is not name and not _words("blank_cell").fullmatch(post.text) else None
    postless = not row.post and {"name", "post"} <= {column.kind for column in columns}
    alone = not row.count or row.count.value == 1 or row.post
    if name in labels and (numbers or row.post) and alone and _is_person(cell_text(name), postless=postless):
        row.kind, row.label, row.head, row.count = "person", _words("name_mark").sub("", cell_text(name)), name, None
        row.nationality = by_kind.get("nationality")
        if not row.post and (bracket := _words("post_in_name").search(row.label)):
            row.label, row.post = row.label[: bracket.start()], name
    return row


def _is_person(name: str, *, postless: bool) -> bool:
    """Where the table gives posts and this row has none, only a name of the commonest length is a person's."""
    bare = pattern("draft", "aside").sub("", name)
    if _words("not_a_name").search(bare) or (postless and _words("long_name").fullmatch(bare)):
        return False
    return bool(_words("person").fullmatch(name))


def _mend(rows: list[Row]) -> list[Row]:
    """Joins the halves of a row that was cut in two: one has the figures, and the other only words."""
    mended: list[Row] = []
    for row in rows:
        last = mended[-1] if mended else None
        if last and not row.quantities and len(row.cells) < len(last.cells) + 2 and _continues(last, row):
            if last.kind != "person":
                last.label += row.label
                last.count = last.count or row.count or _count_across(last, row)
        elif last and last.kind == "section" and row.quantities and _words("no_label").fullmatch(row.label):
            row.label, row.head, row.count = last.label + row.label, last.head, row.count or last.count
            mended[-1] = row
        else:
            mended.append(row)
    return mended


def _continues(last: Row, row: Row) -> bool:
    if not last.quantities or _words("outline").match(row.label) or _words("section").fullmatch(row.label):
        return False
    return (
        row.kind == "section"
        and (last.kind == "person" or not last.count)
        and not any(map(is_number, row.cells.values()))
    )


def _count_across(last: Row, row: Row) -> Fact[int] | None:
    match = _words("head_count").search(last.label)
    count = int(re.sub(r"\D", "", match[1])) if match else 0
    return Fact(count, row.head.place()) if count else None


def _sums(row: Row, parts: list[Row], column: int) -> bool:
    """Whether a row that calls itself a sum is one of `parts`. A lone group may call itself a subtotal too."""
    heads = sum(part.count.value if part.count else 1 for part in parts)
    return bool(parts) and (is_sum(row, parts, column) or not row.count or row.count.value == heads)


def _kind(row: Row, run: list[Row], members: list[Row], column: int, *, near_end: bool) -> RowKind:
    """`members` is the grantees above a row, and `run` the rows since the last sum or heading."""
    label = _words("outline").sub("", _words("counted").sub("", row.label))
    summing, first = _words("summing").search(row.label), _words("first_grant").search(label)
    if _words("reserve").search(label) and not first:
        return "subtotal" if summing and any(part.kind == "reserve" for part in run) else "reserve"
    if _words("part_of").match(label) and members:
        return "detail"
    if not _words("group").search(label):
        if not (summing or first or not label):
            return "group"
        return "subtotal" if members else "group"
    if summing and (_sums(row, run, column) or (first and members and near_end and is_sum(row, members, column))):
        return "subtotal"
    return "group"


def _heads_what_follows(rows: list[Row], number: int, column: int) -> bool:
    """Whether a row is a heading that prints the sum of the rows under it."""
    row, parts = rows[number], []
    if not (_words("outline").match(row.label) or _words("first_grant").match(row.label)):
        return False
    for below in islice(rows, number + 1, None):
        if _words("closes_a_part").search(below.label) or _same_rank(row, below):
            break
        parts.append(below)
    return len(parts) > 1 and is_sum(row, parts, column)


def _same_rank(one: Row, other: Row) -> bool:
    mark, next_mark = (_words("outline").match(row.label) for row in (one, other))
    if not mark:
        return bool(_words("first_grant").match(other.label))
    return bool(next_mark and next_mark.lastindex == mark.lastindex)


def _settle_kinds(rows: list[Row], column: int) -> None:
    run: list[Row] = []
    members: list[Row] = []
    for number, row in enumerate(rows):
        if row.kind == "group":
            kind = _kind(row, run, members, column, near_end=len(rows) - number <= _CLOSING_ROWS)
            row.kind = "detail" if _heads_what_follows(rows, number, column) else kind
        if row.kind in ("person", "group"):
            members.append(row)
        if row.kind in ("person", "group", "reserve"):
            run.append(row)
        elif row.kind != "detail":
            run = []
    last = next((row for row in reversed(rows) if row.quantities), None)
    if last and last.kind == "subtotal" and not _words("partial").search(last.label):
        last.kind = "total"


def _mark_repeats(rows: list[Row], column: int) -> None:
    """One person may be listed under two headings, as director and as core staff. The total then counts them once."""
    firsts: dict[object, Row] = {}
    repeats = [
        row
        for row in rows
        if row.kind == "person" and column in row.quantities
        if firsts.setdefault((row.label, row.quantities[column].value), row) is not row
    ]
    parts = [row for row in rows if row.kind in ("person", "group", "reserve")]
    if repeats and rows[-1].kind == "total" and not is_sum(rows[-1], parts, column):
        once = set(parts).difference(repeats)
        for row in repeats if is_sum(rows[-1], list(once), column) else ():
            row.kind = "detail"


def read_rows(body: Iterable[list[Passage]], columns: list[Column]) -> list[Row]:
    seen: set[Passage] = set()
    rows = _mend([row for cells in body if (row := _row(_aligned(cells, columns), columns, seen))])
    kinds = [column.kind for column in columns]
    column = kinds.index("sum" if "sum" in kinds else "quantity")
    _settle_kinds(rows, column)
    _mark_repeats(rows, column)
    return rows
