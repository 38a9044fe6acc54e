"""CSV, tabbed text and XLSX, each read into the same grid of text."""

import csv
import io
import re
from collections.abc import Iterable

from ..core import capacity
from ..core.errors import InputError, refusal
from ..core.fact import Place
from ..core.files import decode
from .sheet import Sheet, check_size, too_large

__all__ = ["Sheet", "read_sheets"]

_DELIMITERS = "\t,;|，"
_DECLARED_DELIMITER = re.compile(r'"?sep=([^"])"?')
"""The first line by which a file tells Excel its delimiter."""
_SAMPLE_LINES = 60
_MOST_LINE_BREAKS_IN_A_ROW = 6
"""A row that runs on further has a quotation mark that was never closed."""
_ZIP, _OLE, _PDF = b"PK", b"\xd0\xcf\x11\xe0", b"%PDF"
_FIRST_GROUP = re.compile(r"[1-9]\d{0,2}(?:,\d{3})*")
_LATER_GROUP = re.compile(r"\d{3}(?:\.\d+)?[^\d.%/-]{0,2}")
"""The digits on each side of a thousands separator. A unit may follow the last."""


def read_sheets(data: bytes, path: str) -> list[Sheet]:
    """The visible sheets. The bytes tell the format, since vendors call text files `.xls`.

    >>> read_sheets('姓名;数量\\n甲;"1,200"'.encode("gb18030"), "名单.xls")[0].rows
    [['姓名', '数量'], ['甲', '1,200']]
    """
    if data.startswith(_ZIP):
        from .workbook import read_workbook  # Its library is slow to load, and most runs have no workbook.

        return read_workbook(data, path)
    if data.startswith(_OLE):
        raise refusal(
            path,
            "这是旧版 .xls 文件，或已加密。请去除密码，另存为 .xlsx 或 CSV。",
            "This is an old .xls file, or an encrypted one. Save it as .xlsx or CSV, with no password.",
        )
    if data.startswith(_PDF):
        raise refusal(
            path, "这是 PDF，不是表格。请提供 .xlsx 或 CSV。", "This is a PDF, not a sheet. Give .xlsx or CSV."
        )
    return [_read_text(decode(data, path), path)]


def _read_text(text: str, path: str) -> Sheet:
    if text.count("\n") > capacity.ROWS or sum(map(text.count, _DELIMITERS)) > 2 * capacity.CELLS:
        raise too_large(path)
    rows, line_numbers = _split_into_rows(text, path)
    width = max(map(len, rows), default=0)
    check_size(len(rows), width, path)
    if '="' in text:
        rows = [[_without_formula(cell) for cell in row] for row in rows]
    return Sheet(path, None, [row + [""] * (width - len(row)) for row in rows], line_numbers)


def _without_formula(cell: str) -> str:
    """An export writes ="000010" to keep a spreadsheet from dropping the leading zeros."""
    if cell.startswith('="'):
        return cell[2:-1]
    return cell


def _delimiter(text: str) -> str:
    """The mark that stands in the most lines. Where it is in fewer than half, and only one, spaces part the cells."""
    lines = [line for line in text.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES] if line.strip()]
    if lines and (declared := _DECLARED_DELIMITER.fullmatch(lines[0].strip(" "))):
        return declared[1]
    lines_with = {mark: sum(mark in line for line in lines) for mark in _DELIMITERS}
    commonest = max(lines_with, key=lambda mark: lines_with[mark])
    if lines_with[commonest] > 1 or lines_with[commonest] * 2 >= len(lines):
        return commonest
    return " "


def _split_into_rows(text: str, path: str) -> tuple[list[list[str]], list[int]]:
    """The cells of each row, and the line on which it begins. A quoted cell may run over several lines."""
    delimiter = _delimiter(text)
    lines: Iterable[str] = io.StringIO(text)
    if delimiter == " ":
        lines = (line.strip() for line in text.split("\n"))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    rows: list[list[str]] = []
    line_numbers: list[int] = []
    line_number = 1
    header_width = 0
    try:
        for cells in reader:
            if not any(cell[:1].isdigit() for cell in cells):
                header_width = max(header_width, len(cells))
            elif delimiter == "," and len(cells) > header_width > 1:
                cells = _with_numbers_rejoined(cells, header_width, Place(path, line_number))
            while cells and not cells[-1]:
                cells.pop()
            check_size(len(rows), len(cells), path)
            if cells and reader.line_num - line_number > _MOST_LINE_BREAKS_IN_A_ROW:
                raise _unclosed_quotation(path, line_number)
            rows.append([cell.strip() for cell in cells])
            line_numbers.append(line_number)
            line_number = reader.line_num + 1
    except csv.Error:
        raise _unclosed_quotation(path, line_number) from None
    return rows, line_numbers


def _with_numbers_rejoined(cells: list[str], width: int, place: Place) -> list[str]:
    """A row that is longer than its header, since the commas of its numbers were not put in quotation marks.

    >>> _with_numbers_rejoined(["甲", "2", "500", "000", "董事"], 3, Place("名单.csv"))
    ['甲', '2,500,000', '董事']
    """
    joined: list[str] = []
    for cell in map(str.strip, cells):
        if joined and _FIRST_GROUP.fullmatch(joined[-1]) and _LATER_GROUP.fullmatch(cell):
            joined[-1] += f",{cell}"
        else:
            joined.append(cell)
    # A row may only end with a spare comma. Then nothing but a group such as 000 shows that a number was cut.
    is_cut = any(cells[width:]) or any(",0" in cell for cell in joined if cell not in cells)
    if len(joined) == len(cells) or not is_cut:
        return cells
    if len(joined) != width:
        raise refusal(
            place,
            "这一行的单元格多于表头，数字中的逗号可能被当成了分隔符。请删去千位分隔符，或另存为 .xlsx。",
            "This row has more cells than the header, so a comma in a number may have split it. "
            "Remove the thousands separators, or save the sheet as .xlsx.",
        )
    return joined


def _unclosed_quotation(path: str, line_number: int) -> InputError:
    return refusal(
        Place(path, line_number),
        "这一行的引号没有配对，或单元格过长。请修正，或另存为 .xlsx。",
        "A quotation mark in this row is not closed, or a cell is too long. Correct it, or save the sheet as .xlsx.",
    )
