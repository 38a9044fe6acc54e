"""What PDFium finds on each page: runs of text, ruling lines and pictures. `y` grows downward."""

import ctypes
import math
from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass, field
from string import ascii_letters
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from ...core import capacity
from ...core.errors import InputError, refusal
from ...core.fact import Place

_THIN = 3.0
_MOST_SEGMENTS = 5_000
_MOST_CHARACTERS = 1_000_000
_UNMAPPED = "\ufffd"

Matrix = tuple[float, float, float, float, float, float]
_TURNS: tuple[Matrix, ...] = ((1, 0, 0, -1, 0, 0), (0, 1, 1, 0, 0, 0), (-1, 0, 0, 1, 0, 0), (0, -1, -1, 0, 0, 0))


@dataclass(slots=True, eq=False)
class Run:
    """Characters that stand side by side on one baseline."""

    text: str
    left: float
    right: float
    base: float
    size: float

    @property
    def middle(self) -> float:
        return self.base - 0.35 * self.size


class Rule(NamedTuple):
    """A ruling line: where it stands on one axis, and its ends on the other."""

    at: float
    start: float
    end: float


@dataclass(slots=True)
class Page:
    number: int
    top: float
    bottom: float
    runs: list[Run] = field(default_factory=list)
    """In the order of drawing, which word processors make the order of reading."""
    across: list[Rule] = field(default_factory=list)
    down: list[Rule] = field(default_factory=list)
    pictured: float = 0
    """The share of the page that pictures and curved shapes cover."""
    unmapped: int = 0
    """How many glyphs stand for no known character."""


def _apply(matrix: Matrix, x: float, y: float) -> tuple[float, float]:
    a, b, c, d, e, f = matrix
    return a * x + c * y + e, b * x + d * y + f


def _within(item: Any, outer: Matrix) -> Matrix:
    own = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(item, own)
    linear = (*outer[:4], 0, 0)
    return (*_apply(linear, own.a, own.b), *_apply(linear, own.c, own.d), *_apply(outer, own.e, own.f))


def _box(item: Any, matrix: Matrix) -> list[tuple[float, float]]:
    left, bottom, right, top = (ctypes.c_float() for _ in range(4))
    pdfium.FPDFPageObj_GetBounds(item, left, bottom, right, top)
    return [_apply(matrix, left.value, bottom.value), _apply(matrix, right.value, top.value)]


def _add_rule(page: Page, points: list[tuple[float, float]]) -> None:
    xs, ys = zip(*points, strict=True)
    left, right, top, bottom = min(xs), max(xs), min(ys), max(ys)
    if bottom - top <= _THIN < right - left:
        page.across.append(Rule((top + bottom) / 2, left, right))
    elif right - left <= _THIN < bottom - top:
        page.down.append(Rule((left + right) / 2, top, bottom))


def _add_path(page: Page, item: Any, matrix: Matrix) -> bool:
    """Take the strokes and thin bars of a path as rules. False if it has curves, as outlined text has."""
    filled, stroked, x, y = ctypes.c_int(), ctypes.c_int(), ctypes.c_float(), ctypes.c_float()
    pdfium.FPDFPath_GetDrawMode(item, filled, stroked)
    shapes: list[list[tuple[float, float]]] = []
    for index in range(min(pdfium.FPDFPath_CountSegments(item), _MOST_SEGMENTS)):
        segment = pdfium.FPDFPath_GetPathSegment(item, index)
        kind = pdfium.FPDFPathSegment_GetType(segment)
        if kind == pdfium.FPDF_SEGMENT_BEZIERTO:
            return False
        if kind == pdfium.FPDF_SEGMENT_MOVETO or not shapes:
            shapes.append([])
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        shapes[-1].append(_apply(matrix, x.value, y.value))
    for points in shapes:
        if stroked.value:
            for index in range(len(points) - 1):
                _add_rule(page, points[index : index + 2])
        elif filled.value:
            _add_rule(page, points)
    return True


def _add_drawings(page: Page, items: Iterator[Any], matrix: Matrix, depth: int = 0) -> None:
    kind_of = pdfium.FPDFPageObj_GetType
    for item in items:
        kind = kind_of(item)
        if kind == pdfium.FPDF_PAGEOBJ_TEXT:
            continue
        if kind == pdfium.FPDF_PAGEOBJ_FORM and depth < capacity.NESTING:
            count = pdfium.FPDFFormObj_CountObjects(item)
            inner = map(pdfium.FPDFFormObj_GetObject, [item] * count, range(count))
            _add_drawings(page, inner, _within(item, matrix), depth + 1)
        elif kind != pdfium.FPDF_PAGEOBJ_PATH or not _add_path(page, item, _within(item, matrix)):
            (x, y), (far_x, far_y) = _box(item, matrix)
            page.pictured += abs((far_x - x) * (far_y - y))


def _characters(text: Any) -> str:
    """One character for each of PDFium's indexes."""
    count = pdfium.FPDFText_CountChars(text)
    buffer = (ctypes.c_ushort * (2 * count + 2))()
    written = pdfium.FPDFText_GetText(text, 0, count, buffer) - 1
    characters = bytes(buffer)[: 2 * max(written, 0)].decode("utf-16-le", "surrogatepass")
    if len(characters) == count == written:
        return characters
    codes = (pdfium.FPDFText_GetUnicode(text, index) for index in range(count))
    return "".join(chr(code) if 0 < code < 0x110000 else _UNMAPPED for code in codes)


def _add_text(page: Page, text: Any, turn: Matrix) -> None:
    box, matrix, x, y = pdfium.FS_RECTF(), pdfium.FS_MATRIX(), ctypes.c_double(), ctypes.c_double()
    get_box, box_pointer = pdfium.FPDFText_GetLooseCharBox, ctypes.byref(box)
    walls = sorted({rule.at for rule in page.down})
    upright = turn == _TURNS[0]
    run: Run | None = None
    level, wall = None, math.inf
    for index, character in enumerate(_characters(text)):
        if character <= " " and character != "\x02":  # PDFium gives a hyphen at a line's end as U+0002.
            if (
                run
                and character == " "
                and (run.text[-1] in ascii_letters or not pdfium.FPDFText_IsGenerated(text, index))
            ):
                run.text += " "
            continue
        if character in "\x02\ufffe":
            character = "-"
        get_box(text, index, box_pointer)
        if upright:
            left, right, edge = box.left, box.right, box.top
        else:
            (left, edge), (right, _) = sorted((_apply(turn, box.left, box.top), _apply(turn, box.right, box.bottom)))
        if run and edge == level and run.left <= left < run.right + 0.3 * run.size and left + right < 2 * wall:
            run.text += character
            run.right = right if right < left + 2 * run.size else left + run.size
            continue
        pdfium.FPDFText_GetMatrix(text, index, matrix)
        forward, slant = _apply(turn, matrix.a, matrix.b)
        if forward <= 0 or abs(slant) > 0.1 * forward:  # A watermark, or a stamp.
            run = None
            continue
        pdfium.FPDFText_GetCharOrigin(text, index, x, y)
        size = abs(pdfium.FPDFText_GetFontSize(text, index) * _apply(turn, matrix.c, matrix.d)[1])
        if right > left + 2 * size:  # PDFium doesn't scale the boxes of a font for upright writing.
            right = left + size
        run = Run(character, left, right, _apply(turn, x.value, y.value)[1], size or 1)
        if not math.isfinite(left + right + run.base + size):
            run = None
            continue
        page.runs.append(run)
        page.unmapped += pdfium.FPDFText_HasUnicodeMapError(text, index) == 1
        beyond = bisect(walls, (left + right) / 2)
        level, wall = edge, walls[beyond] if beyond < len(walls) else math.inf


def _turn(text: Any) -> Matrix:
    """The turn of the page that sets most of its text upright."""
    count, matrix = pdfium.FPDFText_CountChars(text), pdfium.FS_MATRIX()
    quarters = [0]
    for index in range(0, count, count // 9 + 1):
        if pdfium.FPDFText_GetMatrix(text, index, matrix) and not pdfium.FPDFText_IsGenerated(text, index):
            angle = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
            if math.isfinite(angle) and abs(angle - round(angle)) < 0.05:
                quarters.append(round(angle) % 4)
    return _TURNS[max(range(4), key=quarters.count)]


def _page(source: Any, text: Any, number: int) -> Page:
    turn = _turn(text.raw)
    left, bottom, right, top = source.get_bbox()
    ends = _apply(turn, left, top)[1], _apply(turn, right, bottom)[1]
    page = Page(number, min(ends), max(ends))
    count = pdfium.FPDFPage_CountObjects(source.raw)
    _add_drawings(page, map(pdfium.FPDFPage_GetObject, [source.raw] * count, range(count)), turn)
    page.pictured /= abs((right - left) * (top - bottom)) or 1
    _add_text(page, text.raw, turn)
    return page


def _damaged(place: Place) -> InputError:
    return refusal(
        place,
        "PDF 文件已损坏或不完整。请重新下载或导出，或改用 Word 原稿。",
        "The PDF is damaged or cut short. Download or export it again, or check the Word original.",
    )


def read_pages(data: bytes, path: str) -> list[Page]:
    try:
        source = pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            raise refusal(
                path,
                "PDF 文件已加密。请去除密码后另存，或改用 Word 原稿。",
                "The PDF is encrypted. Save a copy without the password, or check the Word original.",
            ) from None
        raise _damaged(Place(path)) from None
    pages: list[Page] = []
    characters = 0
    try:
        if len(source) > capacity.PAGES:
            raise refusal(
                path,
                f"PDF 超过 {capacity.PAGES:,} 页的上限。请只保留激励计划草案所在的页。",
                f"The PDF is over the limit of {capacity.PAGES:,} pages. Keep only the pages of the draft.",
            )
        for index in range(len(source)):
            page = source[index]
            text = page.get_textpage()
            characters += text.count_chars()
            if characters > _MOST_CHARACTERS:
                raise refusal(
                    path,
                    f"PDF 超过 {_MOST_CHARACTERS:,} 字的上限。请只保留激励计划草案所在的页。",
                    f"The PDF is over the limit of {_MOST_CHARACTERS:,} characters. Keep only the pages of the draft.",
                )
            pages.append(_page(page, text, index + 1))
            page.close()
    except pypdfium2.PdfiumError:
        raise _damaged(Place(path, page=len(pages) + 1)) from None
    finally:
        source.close()
    return pages
