"""The rows under an allocation table's header: their labels, their figures, and which of them are people.

Conversion from PDF shifts cells, cuts rows in two and runs rows together, so each of those is allowed for here.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import partial

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern, words
from ...formats.model import Passage
from ..sentence import normalise_punctuation
from ..tables.cells import Unit, figure_in, is_amount, is_dash
from ..tables.grid import distinct
from .columns import FIGURE_KINDS, Column
from .heads import count_in_column, count_in_label
from .rows import Row

_LONGEST_LABEL = 400
_pattern = partial(pattern, "draft-allocation")


def label_text(cell: Passage) -> str:
    return normalise_punctuation(cell.text[:_LONGEST_LABEL])


def read_body(body: Iterable[Sequence[Passage]], columns: list[Column]) -> list[Row]:
    """Each row as a person, a group or a section. `settle_kinds` then finds the reserve and the sums among the groups.

    1 | 甲 | 董事 | 10.00 | 5%          ->  the person 甲, with 100,000 shares
    核心骨干（40人） | 190.00 | 95%     ->  a group of 40
    """
    rows = []
    seen: set[Passage] = set()
    for cells in body:
        by_column = _by_column(cells, columns)
        if row := _read_row(by_column, columns, seen):
            rows.append(row)
        seen.update(by_column.values())
    return _with_cut_rows_joined(rows)


def _is_amount_or_dash(cell: Passage) -> bool:
    return is_amount(cell) or is_dash(cell)


def _by_column(row: Sequence[Passage], columns: list[Column]) -> dict[int, Passage]:
    """A row's cells by column. Its figures go by their order, in case a lost or extra merge has shifted them."""
    figure_columns = [number for number, column in enumerate(columns) if column.kind in FIGURE_KINDS]
    cells = distinct(row)
    figures = cells[-len(figure_columns) :]
    ends_in_figures = len(cells) > len(figure_columns) and all(map(_is_amount_or_dash, figures))
    if ends_in_figures and _only_figures_from(figure_columns[0], columns):
        labels = _fitted(row[: row.index(figures[0])], columns[: figure_columns[0]])
        return dict(enumerate(labels)) | dict(zip(figure_columns, figures, strict=True))
    # Otherwise line the row up on the right, since it is the labels that get merged.
    padding = [*row[:1]] * (len(columns) - len(row))
    return dict(enumerate([*padding, *row[-len(columns) :]]))


def _only_figures_from(start: int, columns: list[Column]) -> bool:
    """Whether each column from here on holds figures, or is the rest of the one on its left."""
    return all(
        columns[number].kind in FIGURE_KINDS or columns[number].header == columns[number - 1].header
        for number in range(start, len(columns))
    )


def _fitted(labels: Sequence[Passage], columns: list[Column]) -> Sequence[Passage]:
    """One of a row's labels for each of these columns."""
    if len(labels) == len(columns) or not columns:
        return labels[: len(columns)]
    fitted = distinct(labels)
    if columns[0].kind == "serial" and not is_amount(fitted[0]):
        fitted.insert(0, fitted[0])  # It has no serial number, so its label spans that column too.
    fitted += [fitted[-1]] * len(columns)
    return fitted[: len(columns)]


def _read_row(cells: dict[int, Passage], columns: list[Column], seen: set[Passage]) -> Row | None:
    """`seen` is the cells of the rows above, some of which may be merged down into this one."""
    own_cells = {number: cell for number, cell in cells.items() if cell.text and cell not in seen}
    labels = _labels(cells, columns, seen)
    has_figures = any(_is_figure(cell, columns[number]) for number, cell in own_cells.items())
    if not labels and not has_figures:
        return None
    head = next(iter(labels or own_cells.values()))
    if _is_several_rows(own_cells, columns):
        return Row("group", words("draft-allocation", "unread_rows"), own_cells, head)

    row = Row("section", "".join(map(label_text, labels)), own_cells, head)
    if has_figures:
        row.kind = "group"
    for number, cell in own_cells.items():
        if columns[number].kind in ("quantity", "sum") and (quantity := _quantity(cell, columns[number].unit)):
            row.quantities[number] = quantity

    first_of_kind = {columns[number].kind: cell for number, cell in reversed(cells.items()) if cell.text}
    row.count = _count(first_of_kind.get("count"), labels)
    name = first_of_kind.get("name", head)
    post = first_of_kind.get("post")
    if post and post is not name and not is_dash(post):
        row.post = post
    if name in labels and _is_person(row, name, columns):
        _make_person(row, name, first_of_kind.get("nationality"))
    return row


def _is_figure(cell: Passage, column: Column) -> bool:
    """Among the labels only digits make a figure. In a column of quantities, so does 十万股."""
    if column.kind == "serial":
        return False
    if is_amount(cell):
        return True
    if column.kind in ("quantity", "sum") and (figure := figure_in(cell)):
        return figure.scanned.unit == "shares"
    return False


def _labels(cells: dict[int, Passage], columns: list[Column], seen: set[Passage]) -> list[Passage]:
    """The cells that hold a row's words. A label merged down from above serves only where the row has no other."""
    understood = distinct(cell for number, cell in cells.items() if columns[number].kind != "other")
    figures = {cell for number, cell in cells.items() if _is_figure(cell, columns[number])}
    labels = [cell for cell in understood if cell not in figures and not _is_amount_or_dash(cell)]
    return [cell for cell in labels if cell not in seen] or labels


def _is_several_rows(cells: dict[int, Passage], columns: list[Column]) -> bool:
    """Whether a conversion ran several rows together, so that their digits can't be told apart."""
    return any(cell.text.count("%") > 1 for number, cell in cells.items() if columns[number].kind in FIGURE_KINDS)


def _quantity(cell: Passage, unit: Unit | None) -> Figure | None:
    if is_dash(cell):
        return Fact(Fraction(0), cell.place())
    if figure := figure_in(cell, unit):
        return figure.fact("shares")
    return None


def _count(count_cell: Passage | None, labels: list[Passage]) -> Fact[int] | None:
    """From the column of head counts, or else from the last label that has one."""
    if count_cell and (count := count_in_column(count_cell)):
        return count
    return next(filter(None, map(count_in_label, reversed(labels))), None)


def _is_person(row: Row, name: Passage, columns: list[Column]) -> bool:
    without_aside = pattern("draft", "aside").sub("", label_text(name))
    if not row.post:
        if row.kind == "section" or (row.count and row.count.value > 1):
            return False
        # Where the table gives posts and this row has none, only a name of the commonest length is a person's.
        gives_posts = {"name", "post"} <= {column.kind for column in columns}
        if gives_posts and _pattern("unusual_name").fullmatch(without_aside):
            return False
    if _pattern("not_a_name").search(without_aside):
        return False
    return bool(_pattern("personal_name").fullmatch(label_text(name)))


def _make_person(row: Row, name: Passage, nationality: Passage | None) -> None:
    row.kind = "person"
    row.head = name
    row.label = _pattern("mark_after_name").sub("", label_text(name))
    row.count = None
    row.nationality = nationality
    if not row.post and (bracket := _pattern("post_after_name").search(row.label)):
        row.label = row.label[: bracket.start()]
        row.post = name


def _with_cut_rows_joined(rows: list[Row]) -> list[Row]:
    """Join the halves of each row that a page end cut in two: one half has the figures, and the other only words."""
    joined = rows[:1]
    for row in rows[1:]:
        above = joined[-1]
        if _is_rest_of_label(row, above):
            if above.kind != "person":
                above.label += row.label
                above.count = row.count or _count_across_the_cut(above.label, row)
        elif above.kind == "section" and row.quantities and _pattern("only_a_count").fullmatch(row.label):
            row.label = above.label + row.label
            row.head = above.head
            row.count = row.count or above.count
            joined[-1] = row
        else:
            joined.append(row)
    return joined


def _is_rest_of_label(row: Row, above: Row) -> bool:
    """Whether a row of words alone ends the label of the row above, and is no heading of the rows below."""
    if row.kind != "section" or row.quantities or any(map(is_amount, row.cells.values())):
        return False
    if not above.quantities or len(row.cells) > len(above.cells) + 1:
        return False
    if _pattern("outline_number").match(row.label) or _pattern("section_heading").fullmatch(row.label):
        return False
    return not above.count  # A group's label ends with its head count.


def _count_across_the_cut(label: str, second_half: Row) -> Fact[int] | None:
    """The count in a label that was cut between its digits and its 人."""
    count = count_in_label(Passage(second_half.head.path, label))
    if not count:
        return None
    return Fact(count.value, second_half.head.place())
