"""CSV, tabbed text and XLSX, each read into the same grid of text."""

import csv
import io
import re
from collections.abc import Sequence
from typing import NamedTuple

from ..core import capacity
from ..core.errors import InputError, refusal
from ..core.fact import Place
from ..core.files import decode

_DELIMITERS = "\t,;|，"
_SAMPLE_LINES = 60
_CELL_SHOWN = 40


class Sheet(NamedTuple):
    path: str
    name: str | None
    """None for a text file."""
    rows: list[list[str]]
    """All of one length. A merged cell's text stands at each position that it covers."""
    numbers: Sequence[int]
    """Each row's number, as the user sees it."""
    covered: frozenset[tuple[int, int]] = frozenset()
    """The (row, column) of each position that only repeats a merged cell."""

    def place(self, row: int, columns: Sequence[int] | None = None) -> Place:
        """A row, shown by these cells or else by all."""
        cells = self.rows[row] if columns is None else [self.rows[row][column] for column in columns]
        excerpt = " | ".join([cell[:_CELL_SHOWN] for cell in cells if cell])
        return Place(self.path, self.numbers[row], None, None, excerpt, 0, len(excerpt), "", self.name)


def too_large(path: str) -> InputError:
    return refusal(
        path,
        f"表格超过 {capacity.ROWS:,} 行、{capacity.COLUMNS} 列或 {capacity.CELLS:,} 个单元格的上限。请删去多余的行列。",
        f"The sheet is over the limit of {capacity.ROWS:,} rows, {capacity.COLUMNS} columns or "
        f"{capacity.CELLS:,} cells. Delete the rows and columns that aren't needed.",
    )


def check_size(rows: int, columns: int, path: str) -> None:
    if rows > capacity.ROWS or columns > capacity.COLUMNS or rows * columns > capacity.CELLS:
        raise too_large(path)


def read_sheets(data: bytes, path: str) -> list[Sheet]:
    """The visible sheets. The bytes tell the format, since vendors call text files `.xls`."""
    if data.startswith(b"PK"):
        from .workbook import read_workbook

        return read_workbook(data, path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(
            path,
            "这是旧版 .xls 文件，或已加密。请去除密码，另存为 .xlsx 或 CSV。",
            "This is an old .xls file, or an encrypted one. Save it as .xlsx or CSV, with no password.",
        )
    if data.startswith(b"%PDF"):
        raise refusal(
            path, "这是 PDF，不是表格。请提供 .xlsx 或 CSV。", "This is a PDF, not a sheet. Give .xlsx or CSV."
        )
    return [_read_text(decode(data, path), path)]


def _delimiter(text: str) -> str:
    """The mark that stands in the most lines. Where none is in half of them, spaces part the cells."""
    lines = [line for line in text.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES] if line.strip()]
    if lines and (declared := re.fullmatch(r'"?sep=(.)"?', lines[0].strip(" "))) and declared[1] != '"':
        return declared[1]
    counts = {mark: sum(mark in line for line in lines) for mark in _DELIMITERS}
    best = max(counts, key=counts.__getitem__)
    return best if counts[best] * 2 >= len(lines) or counts[best] > 1 else " "


def _read_text(text: str, path: str) -> Sheet:
    if text.count("\n") > capacity.ROWS or sum(map(text.count, _DELIMITERS)) > 2 * capacity.CELLS:
        raise too_large(path)
    delimiter = _delimiter(text)
    lines = (line.strip() for line in text.split("\n")) if delimiter == " " else io.StringIO(text)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    rows, numbers, number = list[list[str]](), list[int](), 1
    try:
        for cells in reader:
            while cells and not cells[-1]:
                cells.pop()
            check_size(len(rows), len(cells), path)
            if cells and reader.line_num - number > _SAMPLE_LINES // 10:
                raise csv.Error
            rows.append([cell.strip() for cell in cells])
            numbers.append(number)
            number = reader.line_num + 1
    except csv.Error:
        raise refusal(
            Place(path, number),
            "这一行的引号没有配对，或单元格过长。请修正，或另存为 .xlsx。",
            "A quotation mark in this row is not closed, or a cell is too long. Mend it, or save the sheet as .xlsx.",
        ) from None
    width = max(map(len, rows), default=0)
    check_size(len(rows), width, path)
    if '="' in text:  # How an export keeps a spreadsheet from dropping leading zeros.
        rows = [[cell[2:-1] if cell.startswith('="') else cell for cell in row] for row in rows]
    return Sheet(path, None, [row + [""] * (width - len(row)) for row in rows], numbers)
