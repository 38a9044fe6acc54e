"""Tables with no upright lines, found among the rows that the order of drawing shows."""

from bisect import bisect
from itertools import pairwise

from ...core import capacity
from ..layout.outline import is_only_number
from ..layout.paragraphs import opens_paragraph
from ..layout.split_tables import is_figure
from ..normal import normalise
from .drawn_rows import DrawnCell, DrawnRow, Extent, drawn_rows
from .page import TextRun
from .tables import SNAP, CellBox, PageTable


def _first_line(cell: DrawnCell) -> str:
    return normalise(cell.lines[0].text)


def _is_table_row(row: DrawnRow) -> bool:
    if len(row) == 2:
        return not is_only_number(_first_line(row[0]))  # A tab may part a paragraph from its number.
    return 2 < len(row) <= capacity.COLUMNS


def _is_group_title(row: DrawnRow, following: DrawnRow) -> bool:
    """A lone line between two rows is a row too, if figures follow it."""
    return len(row) == 1 and _is_table_row(following) and is_figure(_first_line(following[-1]))


def _table_end(rows: list[DrawnRow], start: int) -> int:
    """The index of the first row, from `start`, that is no part of a table."""
    for index in range(start, len(rows)):
        if _is_table_row(rows[index]):
            continue
        is_between = start < index < len(rows) - 1
        if not (is_between and _is_group_title(rows[index], rows[index + 1])):
            return index
    return len(rows)


def _columns(rows: list[DrawnRow]) -> list[Extent]:
    """From the rows with most cells, but for any whose cells would make two columns overlap."""
    most_cells = max(map(len, rows))
    columns: list[Extent] = []
    for row in reversed(rows):  # The body is a better guide than the header.
        if len(row) != most_cells:
            continue
        cells = [cell.extent for cell in row]
        widened = [
            Extent(min(column.left, cell.left), max(column.right, cell.right))
            for column, cell in zip(columns or cells, cells, strict=True)
        ]
        if all(column.right < following.left for column, following in pairwise(widened)):
            columns = widened
    return columns


def _choose_columns(rows: list[DrawnRow], carried: list[Extent], ends_page: bool) -> list[Extent]:
    """The columns of these rows, or none if they make no table. `carried` are those of the page before."""
    if not rows:
        return []
    columns = _columns(rows)
    if len(columns) < len(carried):
        return carried
    if len(columns) == len(carried) or len(rows) > 1:
        return columns
    if ends_page and len(columns) > 2:  # A header, whose body is overleaf.
        return columns
    return []


def _columns_covered(cell: Extent, columns: list[Extent], taken: dict[int, CellBox]) -> list[int]:
    """The free columns that a cell reaches. Failing that, it joins the first that it reaches, or the nearest."""
    reached = [index for index, column in enumerate(columns) if cell.left < column.right and column.left < cell.right]
    if free := [index for index in reached if index not in taken]:
        return free
    if reached:
        return reached[:1]
    walls = [(column.right + following.left) / 2 for column, following in pairwise(columns)]
    return [bisect(walls, cell.left)]


def _table(rows: list[DrawnRow], columns: list[Extent]) -> PageTable:
    grid = []
    for row in rows:
        boxes: dict[int, CellBox] = {}
        for cell in row:
            covered = _columns_covered(cell.extent, columns, boxes)
            box = boxes.get(covered[0]) or CellBox(*cell.extent, [])
            box.runs += cell.runs
            boxes |= dict.fromkeys(covered, box)
        grid.append([boxes.get(index) or CellBox(*column, []) for index, column in enumerate(columns)])
    first_cell = rows[0][0]
    return PageTable(top=first_cell.lines[0].middle, edges=[], rows=grid)


def _is_rest_of_cell(row: DrawnRow, columns: list[Extent]) -> bool:
    """Whether the first words of a page are the rest of one cell, and no centred heading."""
    if len(row) != 1 or not columns:
        return False
    left, right = row[0].extent
    in_a_column = any(start - SNAP < left < end and right < end + (end - start) / 2 for start, end in columns[1:])
    return in_a_column and not opens_paragraph(_first_line(row[0]))


class UnruledTables:
    """Reads page after page, since only the page before can tell that a few words are the end of a table."""

    def __init__(self) -> None:
        self._open_columns: list[Extent] = []
        """The columns of the table that ended the last page."""

    def find(self, runs: list[TextRun]) -> tuple[list[PageTable], list[TextRun]]:
        """The tables among runs in the order of drawing, and the runs that stand outside them.

        The lines `姓名    数量` and `甲    5万股` give a table. One such line alone stays text.
        """
        rows = drawn_rows(runs)
        tables = []
        outside: list[TextRun] = []
        carried, self._open_columns = self._open_columns, []
        start = 0
        while start < len(rows):
            first_whole_row = start
            if _is_rest_of_cell(rows[start], carried):
                first_whole_row += 1
            end = _table_end(rows, first_whole_row)
            ends_page = end == len(rows)
            if columns := _choose_columns(rows[start:end], carried, ends_page):
                tables.append(_table(rows[start:end], columns))
                if ends_page:
                    self._open_columns = columns
            else:
                end = max(end, start + 1)
                outside += [run for row in rows[start:end] for cell in row for run in cell.runs]
            start = end
            carried = []  # Only the top of a page can go on from the page before.
        return tables, outside
