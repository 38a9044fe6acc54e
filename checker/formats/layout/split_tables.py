"""Joins the tables, rows and merged cells that the end of a page has split."""

import re
from collections.abc import Container

from ...core.vocabulary import pattern
from ..model import Block, Passage, Table
from ..normal import extend
from .grid import distinct
from .outline import number_of

_MOST_HEADER_ROWS = 4
_RECENT_ROWS = 4
_LONGEST_LABEL = 8

_Row = list[Passage]


def is_figure(text: str) -> bool:
    return bool(pattern("outline", "lone_figure").fullmatch(text))


def _kind(cell: Passage) -> str:
    """What the cells of one column have in common: a figure, or their first words with any number masked.

    >>> _kind(Passage("", "第二个归属期")), _kind(Passage("", "12.5%"))
    ('第0个', '0')
    """
    if is_figure(cell.text):
        return "0"
    return re.sub(r"[\d一二三四五六七八九十]+", "0", cell.text[:12])[:3]


def _is_cut_figure(above: str, below: str) -> bool:
    """Whether two cells are one figure, cut where no figure can end or begin."""
    return bool(above and below) and (above[-1] in ",." or below[0] in ",.%") and is_figure(above + below)


def _finishes_row(last: _Row, row: _Row, full_cells: Container[Passage] = ()) -> bool:
    """Whether the first row of a page is the rest of the last row of the page before."""
    pairs = list(dict.fromkeys(zip(last, row, strict=True)))
    if not len(pairs) == len(set(last)) == len(set(row)):
        return False  # Their cells are merged differently.
    if any(_is_cut_figure(above.text, below.text) for above, below in pairs):
        return True
    if any(above.text and is_figure(below.text) for above, below in pairs):
        return False  # A whole figure is no end of another cell.

    continued = [above for above, below in pairs if below.text]
    if len(pairs) > 1 and len(continued) == 1 and not row[0].text and not is_figure(continued[0].text):
        return True  # Only one long cell spills over.
    begun = [above.text for above, _ in pairs if above.text]
    begun_in_one_cell = len(pairs) > 1 and len(begun) == 1 and not last[0].text
    if begun_in_one_cell and len(begun[0]) > _LONGEST_LABEL and not number_of(begun[0]):
        return True  # Centred cells of one line all fall on the second page.

    if any(above.text and below.text and _kind(above) == _kind(below) for above, below in pairs):
        return False  # It begins as the row before did.
    leaves_cells_empty = any(above.text and not below.text for above, below in pairs)
    return leaves_cells_empty or all(cell in full_cells for cell in continued)


def _is_body_row(table: Table, row: _Row) -> bool:
    """Whether a row belongs to the body of the table before it, and is no header of a new one."""
    for above in table.rows[-_RECENT_ROWS:]:
        if any(cell.text and _kind(cell) == _kind(above[column]) for column, cell in enumerate(row)):
            return True
    if any(is_figure(cell.text) for cell in row):
        return True
    return not row[0].text and _finishes_row(table.rows[-1], row)


def _repeated_header_rows(table: Table, rows: list[_Row]) -> int:
    count = 0
    for header, row in zip(table.rows[:_MOST_HEADER_ROWS], rows, strict=False):
        if [cell.text for cell in distinct([header])] != [cell.text for cell in distinct([row])]:
            break
        count += 1
    return count


def _merged_across_pages(rows_above: list[_Row], rows_below: list[_Row], column: int) -> bool:
    """Whether the cells on either side of a page break are one tall cell, whose words stand on one page only."""
    above, below = rows_above[-1][column], rows_below[0][column]
    if rows_above[-1].count(above) != rows_below[0].count(below):
        return False
    tall_above = len(rows_above) > 1 and rows_above[-2][column] is above
    tall_below = len(rows_below) > 1 and rows_below[1][column] is below
    if not below.text:
        return tall_above or tall_below
    return tall_above and not above.text


def continue_table(table: Table, rows: list[_Row], full_cells: Container[Passage] = ()) -> None:
    """Add the rows from the next page, without their repeated header and with a cut row made whole.

    `full_cells` holds the cells whose last line was seen to reach their edge.
    """
    rows = rows[_repeated_header_rows(table, rows) :]
    if not rows:
        return
    row_is_cut = _finishes_row(table.rows[-1], rows[0], full_cells)
    joined_to: dict[Passage, Passage] = {}
    for column, (above, below) in enumerate(zip(table.rows[-1], rows[0], strict=True)):
        if below not in joined_to and (row_is_cut or _merged_across_pages(table.rows, rows, column)):
            joined_to[below] = extend(above, [below])
    if row_is_cut:
        rows = rows[1:]
    table.rows += [[joined_to.get(cell, cell) for cell in row] for row in rows]


def _widened(rows: list[_Row], width: int) -> list[_Row]:
    """Rows that end in figures, with the span that their first cell lost in conversion."""
    if 2 < len(rows[0]) < width and all(is_figure(cell.text) for cell in rows[0][-2:]):
        return [row[:1] * (width - len(row)) + row for row in rows]
    return rows


def join_tables(blocks: list[Block]) -> list[Block]:
    """The blocks, with each table that goes on from the one before added to it.

    >>> def table(*rows):
    ...     return Table([[Passage("草案.md", text) for text in row.split()] for row in rows])
    >>> [whole] = join_tables([table("姓名 数量", "甲 10"), table("姓名 数量", "乙 20")])
    >>> [row[0].text for row in whole.rows]
    ['姓名', '甲', '乙']
    """
    whole: list[Block] = []
    for block in blocks:
        if isinstance(block, Table) and whole and isinstance(table := whole[-1], Table):
            width = len(table.rows[0])
            rows = _widened(block.rows, width)
            if len(rows[0]) == width and (_repeated_header_rows(table, rows) or _is_body_row(table, rows[0])):
                continue_table(table, rows)
                continue
        whole.append(block)
    return whole
