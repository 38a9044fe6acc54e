"""XLSX sheets as text. The reader lays out a full grid, so each sheet is measured before it is opened."""

import io
import re
import zipfile
import zlib
from datetime import date
from decimal import Decimal
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from ..core import capacity
from ..core.errors import refusal
from .sheets import Sheet, check_size, too_large

# Only a cell that holds something takes room: one that is merely formatted closes at once.
_FILLED = rb"""["'][^<>]{0,200}(?<!/)><[^/]"""
_WIDE_COLUMN = re.compile(rb"""r=["']([A-Za-z]{2,9})\d{1,20}""" + _FILLED)
_DEEP_ROW = re.compile(rb"""r=["'][A-Za-z]{1,9}(\d{5,20})""" + _FILLED)
_BUILT_IN_PERCENTAGES = {"9", "10"}
"""Excel's own number formats 0% and 0.00%."""
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\\.')
"""A % in quotation marks, or after a backslash, is only printed and does not scale the number."""
_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError)
_ODDITIES = (EOFError, LookupError, OSError, OverflowError, RuntimeError, ValueError)
"""What the libraries raise on a file that is well-formed but no workbook."""

Position = tuple[int, int]
"""A row and a column, from 0."""


def read_workbook(data: bytes, path: str) -> list[Sheet]:
    """The visible sheets, with each cell as a spreadsheet would show its value."""
    try:
        return _read(data, path)
    except (*_DAMAGE, *_ODDITIES):
        raise refusal(
            path,
            "文件已损坏，或不是 Excel 工作簿。请用 Excel 或 WPS 另存为 .xlsx 或 CSV。",
            "The file is damaged, or is no Excel workbook. Save it again as .xlsx or CSV.",
        ) from None


def _read(data: bytes, path: str) -> list[Sheet]:
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > capacity.UNPACKED_BYTES:
        megabytes = capacity.UNPACKED_BYTES // capacity.MEGABYTE
        raise refusal(
            path,
            f"工作簿解压后超过 {megabytes} MB 的上限。请删去无关的工作表，或另存为 CSV。",
            f"Unpacked, the workbook is over the limit of {megabytes} MB. Delete other sheets, or save it as CSV.",
        )
    sources = {name: archive.read(member) for name, member in _visible_sheets(archive).items()}
    for source in sources.values():
        _measure(source, path)
    styles = _percentage_styles(archive)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets: list[Sheet] = []
    cells = 0
    for name, source in sources.items():
        grid = book.get_sheet_by_name(name)
        if grid.end:
            height, width = grid.end[0] + 1, grid.end[1] + 1
            check_size(height, width, path)
            cells += height * width
        if cells > capacity.CELLS:
            raise too_large(path)
        sheets.append(_sheet(grid, _percentages(source, styles), path))
    return sheets


def _visible_sheets(archive: zipfile.ZipFile) -> dict[str, str]:
    """The member of the archive that holds each one."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links if link.attrib["Type"].endswith("/worksheet")}
    found = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
        target = next((targets.get(value) for key, value in sheet.items() if key.endswith("}id")), None)
        if target and sheet.get("state", "visible") == "visible":
            found[sheet.attrib["name"]] = _member_name(target)
    return found


def _member_name(target: str) -> str:
    """A link's target is from the root of the archive, or else from the workbook's own folder."""
    if target.startswith("/"):
        return target[1:]
    return f"xl/{target}"


def _column_number(letters: bytes) -> int:
    """A column's number, from 1.

    >>> _column_number(b"AB")
    28
    """
    number = 0
    for letter in letters.upper():
        number = number * 26 + letter - ord("A") + 1
    return number


def _measure(source: bytes, path: str) -> None:
    """Refuse a sheet that is too large. The cells near the corner can't make it so, and are passed over."""
    if source.count(b"</row>") > capacity.ROWS or source.count(b"</c>") > capacity.CELLS:
        raise too_large(path)
    width = max(map(_column_number, set(_WIDE_COLUMN.findall(source))), default=1)
    check_size(1, width, path)
    check_size(max(map(int, set(_DEEP_ROW.findall(source))), default=1), width, path)


def _percentage_styles(archive: zipfile.ZipFile) -> list[int]:
    """The numbers of the cell styles that show a percentage."""
    if "xl/styles.xml" not in archive.namelist():
        return []
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = _BUILT_IN_PERCENTAGES | {
        entry.get("numFmtId", "")
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in _LITERAL_IN_FORMAT.sub("", entry.get("formatCode", ""))
    }
    cell_styles = styles.iterfind("{*}cellXfs/{*}xf")
    return [number for number, style in enumerate(cell_styles) if style.get("numFmtId") in formats]


def _percentages(source: bytes, styles: list[int]) -> list[Position]:
    """The cells that show their number as a percentage, which the number alone doesn't tell."""
    if not styles:
        return []
    style = rb'\ss="(?:%s)"' % "|".join(map(str, styles)).encode()
    cell = re.compile(rb'c(?=[^<>]{0,80}?%s)\s[^<>]{0,80}?\br="([A-Z]{1,3})(\d{1,7})"' % style)
    return [(int(row) - 1, _column_number(letters) - 1) for letters, row in cell.findall(source)]


def _text(value: object) -> str:
    """A number keeps the 15 digits that a spreadsheet shows, which leaves its binary noise behind.

    >>> _text(0.1 + 0.2), _text(1e16)
    ('0.3', '10000000000000000')
    """
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, date):
        return value.isoformat()[:10]  # Without the time of day.
    if not isinstance(value, float):
        return str(value)
    digits = f"{value:.15g}"
    if "e" in digits:
        return f"{Decimal(digits):f}"
    return digits


def _sheet(grid: CalamineSheet, percentages: list[Position], path: str) -> Sheet:
    values = grid.to_python(skip_empty_area=False)
    rows = [list(map(_text, row)) for row in values]
    for row, column in percentages:
        if _is_within(rows, row, column) and type(values[row][column]) in (float, int):
            rows[row][column] = f"{Decimal(rows[row][column]).scaleb(2):f}%"
    covered = _spread_merged_cells(grid, rows, path)
    return Sheet(path, grid.name, rows, range(1, len(rows) + 1), frozenset(covered))


def _is_within(rows: list[list[str]], row: int, column: int) -> bool:
    return row < len(rows) and column < len(rows[row])


def _spread_merged_cells(grid: CalamineSheet, rows: list[list[str]], path: str) -> list[Position]:
    """Copy each merged cell's text over the positions that it covers, and give those other than its own corner."""
    covered: list[Position] = []
    for (top, left), (bottom, right) in grid.merged_cell_ranges or []:
        if not _is_within(rows, top, left) or not rows[top][left]:
            continue
        down = range(top, min(bottom + 1, len(rows)))
        across = range(left, min(right + 1, len(rows[top])))
        if len(covered) + len(down) * len(across) > capacity.CELLS:
            raise too_large(path)
        positions = [(row, column) for row in down for column in across]
        for row, column in positions:
            rows[row][column] = rows[top][left]
        covered += positions[1:]
    return covered
