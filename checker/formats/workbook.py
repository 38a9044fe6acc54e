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
_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError)
_ODDITIES = (EOFError, LookupError, OSError, OverflowError, RuntimeError, ValueError)


def read_workbook(data: bytes, path: str) -> list[Sheet]:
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
        height, width = (edge + 1 for edge in grid.end or (-1, -1))
        check_size(height, width, path)
        if (cells := cells + height * width) > capacity.CELLS:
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
            found[sheet.attrib["name"]] = target[1:] if target.startswith("/") else f"xl/{target}"
    return found


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + letter - ord("A") + 1
    return number


def _measure(source: bytes, path: str) -> None:
    """Refuse a sheet that is too large. The cells near the corner can't make it so, and are passed over."""
    if source.count(b"</row>") > capacity.ROWS or source.count(b"</c>") > capacity.CELLS:
        raise too_large(path)
    width = max(map(_column, set(_WIDE_COLUMN.findall(source))), default=1)
    check_size(1, width, path)
    check_size(max(map(int, set(_DEEP_ROW.findall(source))), default=1), width, path)


def _percentage_styles(archive: zipfile.ZipFile) -> list[int]:
    if "xl/styles.xml" not in archive.namelist():
        return []
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = _BUILT_IN_PERCENTAGES | {
        entry.get("numFmtId", "")
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in re.sub(r'"[^"]*"|\\.', "", entry.get("formatCode", ""))
    }
    return [at for at, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")) if style.get("numFmtId") in formats]


def _percentages(source: bytes, styles: list[int]) -> list[tuple[int, int]]:
    """The cells that show their number as a percentage, which the number alone doesn't tell."""
    if not styles:
        return []
    style = rb'\ss="(?:%s)"' % "|".join(map(str, styles)).encode()
    cell = re.compile(rb'c(?=[^<>]{0,80}?%s)\s[^<>]{0,80}?\br="([A-Z]{1,3})(\d{1,7})"' % style)
    return [(int(row) - 1, _column(letters) - 1) for letters, row in cell.findall(source)]


def _text(value: object) -> str:
    """A number keeps the 15 digits that a spreadsheet shows, which leaves its binary noise behind."""
    if type(value) is float:
        digits = f"{value:.15g}"
        return f"{Decimal(digits):f}" if "e" in digits else digits
    return value.isoformat()[:10] if isinstance(value, date) else str(value)


def _sheet(grid: CalamineSheet, percentages: list[tuple[int, int]], path: str) -> Sheet:
    values = grid.to_python(skip_empty_area=False)
    rows = [[cell.strip() if type(cell) is str else _text(cell) for cell in row] for row in values]
    height, width = len(rows), len(rows[0]) if rows else 0
    for row, column in percentages:
        if row < height and column < width and type(values[row][column]) in (float, int):
            rows[row][column] = f"{Decimal(rows[row][column]).scaleb(2):f}%"
    covered: list[tuple[int, int]] = []
    for (top, left), (bottom, right) in grid.merged_cell_ranges or []:
        if top < height and left < width and (text := rows[top][left]):
            down, across = range(top, min(bottom + 1, height)), range(left, min(right + 1, width))
            if len(covered) + len(down) * len(across) > capacity.CELLS:
                raise too_large(path)
            for row in down:
                rows[row][left : across.stop] = [text] * len(across)
            covered += [(row, column) for row in down for column in across][1:]
    return Sheet(path, grid.name, rows, range(1, height + 1), frozenset(covered))
