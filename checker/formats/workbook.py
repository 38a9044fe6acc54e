"""XLSX sheets as text. The reader lays out a full grid, so each sheet is measured before it is opened."""

import io
import re
import zipfile
import zlib
from datetime import date
from decimal import Decimal
from typing import NamedTuple
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from ..core import capacity
from ..core.errors import refusal
from .sheet import Sheet, check_size, too_large

# Only a cell that holds something takes room: one that is merely formatted closes at once.
_FILLED = rb"""["'][^<>]{0,200}(?<!/)><[^/]"""
_WIDE_COLUMN = re.compile(rb"""r=["']([A-Za-z]{2,9})\d{1,20}""" + _FILLED)
_DEEP_ROW = re.compile(rb"""r=["'][A-Za-z]{1,9}(\d{5,20})""" + _FILLED)
_BUILT_IN_PERCENTAGES = {"9", "10"}
"""Excel's own number formats 0% and 0.00%."""
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\\.')
"""A % in quotation marks, or after a backslash, is only printed and does not scale the number."""
_PRINTED_POINT = re.compile(r'[0#](?:[\\!]\.|"\.")([0#]+)')
"""A point that is only printed among the digits, as in 0!.0000, which shows 15000 as 1.5000."""
_THOUSANDS_DROPPED = re.compile(r"[0#](,+)(?![0#,])")
_HIDDEN_ROW = re.compile(rb"""row(?=[^<>]{0,300}?\shidden=["'](?:1|true))\s[^<>]{0,300}?\br=["'](\d{1,7})""")
_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError)
_ODDITIES = (EOFError, LookupError, OSError, OverflowError, RuntimeError, ValueError)
"""What the libraries raise on a file that is well-formed but no workbook."""

Position = tuple[int, int]
"""A row and a column, from 0."""


class _Scaling(NamedTuple):
    """How a number format changes the number that it shows."""

    power: int
    """The number is shown multiplied by this power of ten."""
    suffix: str


_PERCENTAGE = _Scaling(2, "%")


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
    styles = _scaling_styles(archive)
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
        sheets.append(_sheet(grid, source, styles, path))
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


def _scaling_styles(archive: zipfile.ZipFile) -> dict[_Scaling, list[int]]:
    """The numbers of the cell styles that show a number otherwise than it is stored."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    scalings: dict[str, _Scaling | None] = dict.fromkeys(_BUILT_IN_PERCENTAGES, _PERCENTAGE)
    for entry in styles.iterfind("{*}numFmts/{*}numFmt"):
        scalings[entry.get("numFmtId", "")] = _scaling_of(entry.get("formatCode", ""))
    found: dict[_Scaling, list[int]] = {}
    for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        if scaling := scalings.get(style.get("numFmtId", "")):
            found.setdefault(scaling, []).append(number)
    return found


def _scaling_of(number_format: str) -> _Scaling | None:
    """None for a format that shows the number at its own size.

    >>> [tuple(_scaling_of(code)) for code in ("0.0%", '0.00"万股"', '0!.0,"万"', "0!.0000")]
    [(2, '%'), (0, '万'), (-4, '万'), (-4, '')]
    """
    code = number_format.split(";")[0]
    if "%" in _LITERAL_IN_FORMAT.sub("", code):
        return _PERCENTAGE
    power = 0
    if point := _PRINTED_POINT.search(code):
        power -= len(point[1])
    if commas := _THOUSANDS_DROPPED.search(code):
        power -= 3 * len(commas[1])
    if "万" in code:
        return _Scaling(power, "万")
    return _Scaling(power, "") if power else None


def _cells_in_styles(source: bytes, styles: list[int]) -> list[Position]:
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


def _sheet(grid: CalamineSheet, source: bytes, styles: dict[_Scaling, list[int]], path: str) -> Sheet:
    values = grid.to_python(skip_empty_area=False)
    rows = [list(map(_text, row)) for row in values]
    rescaled = []
    for scaling, numbers in styles.items():
        for row, column in _cells_in_styles(source, numbers):
            if not _is_within(rows, row, column) or type(values[row][column]) not in (float, int):
                continue
            shown = f"{Decimal(rows[row][column]).scaleb(scaling.power):f}{scaling.suffix}"
            if scaling == _PERCENTAGE:
                rows[row][column] = shown
            else:
                rescaled.append((row, column, shown))
    covered = _spread_merged_cells(grid, rows, path)
    return Sheet(
        path, grid.name, rows, range(1, len(rows) + 1), frozenset(covered), _hidden_rows(source), tuple(rescaled)
    )


def _hidden_rows(source: bytes) -> frozenset[int]:
    if b"hidden=" not in source:
        return frozenset()
    return frozenset(int(number) - 1 for number in _HIDDEN_ROW.findall(source))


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
