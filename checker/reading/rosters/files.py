"""The tables of a roster's file, which may be a sheet or a document."""

import os
from collections.abc import Iterator
from itertools import pairwise

from ...core.vocabulary import patterns
from ...formats.model import Table
from ...formats.sheets import read_sheets
from ...plan.tidy import tidy
from ..tables.grid import Grid, TableGrid, grid_of

_DOCUMENT_SUFFIXES = (".docx", ".doc", ".pdf", ".md", ".markdown")
_PDF, _ZIP, _WORD_BODY = b"%PDF", b"PK", b"word/document.xml"


def grids_in(data: bytes, path: str) -> list[Grid]:
    """Each visible sheet of a workbook or a text file, or each table of a Word, PDF or Markdown file."""
    if not _is_a_document(data, path):
        return [grid_of(sheet.as_shown()) for sheet in read_sheets(data, path)]
    from ...formats.read import read_document  # Most rosters are sheets, which need none of its readers.

    return [grid for table in read_document(data, path).tables for grid in _side_by_side(table)]


def _is_a_document(data: bytes, path: str) -> bool:
    if data.startswith(_ZIP):
        return _WORD_BODY in data
    return data.startswith(_PDF) or os.path.splitext(path)[1].lower() in _DOCUMENT_SUFFIXES


def _side_by_side(table: Table) -> Iterator[Grid]:
    """A published list saves paper with a header such as 序号 | 姓名 | 序号 | 姓名. Each half is a list of its own."""
    header = table.rows[0]
    is_name = patterns("roster", "columns")["name"].search
    names = [cell for cell in dict.fromkeys(header) if is_name(tidy(cell.text).replace(" ", ""))]
    starts = [number for number, cell in enumerate(header) if cell.text == header[0].text]
    if len(names) < 2 or len(starts) != len(names):
        yield grid_of(table)
        return
    for start, stop in pairwise([*starts, len(header)]):
        yield TableGrid([row[start:stop] for row in table.rows])
