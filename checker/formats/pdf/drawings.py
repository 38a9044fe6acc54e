"""What a PDF page draws besides text: the ruling lines of its tables, and pictures."""

import ctypes
import math
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

import pypdfium2.raw as pdfium

from ...core import capacity
from .geometry import Matrix, Point, transform
from .page import Page, Picture, RulingLine

_THICKEST_LINE = 3.0
_MOST_PICTURES = 500
_MOST_SEGMENTS = 5_000


def _matrix_within(item: Any, outer: Matrix) -> Matrix:
    """The item's own matrix, followed by that of whatever holds it."""
    own = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(item, own)
    unshifted = (*outer[:4], 0, 0)
    return (*transform(unshifted, own.a, own.b), *transform(unshifted, own.c, own.d), *transform(outer, own.e, own.f))


def _corners(item: Any, matrix: Matrix) -> tuple[Point, Point]:
    left, bottom, right, top = (ctypes.c_float() for _ in range(4))
    pdfium.FPDFPageObj_GetBounds(item, left, bottom, right, top)
    return transform(matrix, left.value, bottom.value), transform(matrix, right.value, top.value)


def _area(item: Any, matrix: Matrix) -> float:
    (x, y), (far_x, far_y) = _corners(item, matrix)
    return abs((far_x - x) * (far_y - y))


def _add_picture(page: Page, image: Any, matrix: Matrix) -> None:
    xs, ys = zip(*_corners(image, matrix), strict=True)
    if len(page.pictures) < _MOST_PICTURES and math.isfinite(sum(xs) + sum(ys)):
        page.pictures.append(Picture(round(min(xs)), round(min(ys)), round(max(xs)), round(max(ys))))


def _add_if_ruling_line(page: Page, points: Iterable[Point]) -> None:
    xs, ys = zip(*points, strict=True)
    left, right, top, bottom = min(xs), max(xs), min(ys), max(ys)
    if bottom - top <= _THICKEST_LINE < right - left:
        page.horizontals.append(RulingLine((top + bottom) / 2, left, right))
    elif right - left <= _THICKEST_LINE < bottom - top:
        page.verticals.append(RulingLine((left + right) / 2, top, bottom))


def _straight_shapes(path: Any, matrix: Matrix) -> list[list[Point]] | None:
    """The corners of each shape in a path. None if it has curves, as text that was turned into outlines has."""
    x, y = ctypes.c_float(), ctypes.c_float()
    shapes: list[list[Point]] = []
    for index in range(min(pdfium.FPDFPath_CountSegments(path), _MOST_SEGMENTS)):
        segment = pdfium.FPDFPath_GetPathSegment(path, index)
        kind = pdfium.FPDFPathSegment_GetType(segment)
        if kind == pdfium.FPDF_SEGMENT_BEZIERTO:
            return None
        if kind == pdfium.FPDF_SEGMENT_MOVETO or not shapes:
            shapes.append([])
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        shapes[-1].append(transform(matrix, x.value, y.value))
    return shapes


def _add_path(page: Page, path: Any, outer: Matrix) -> None:
    """A border is drawn as a stroke, or as a thin filled bar."""
    shapes = _straight_shapes(path, _matrix_within(path, outer))
    if shapes is None:
        page.pictured += _area(path, outer)
        return
    filled, stroked = ctypes.c_int(), ctypes.c_int()
    pdfium.FPDFPath_GetDrawMode(path, filled, stroked)
    for corners in shapes:
        if stroked.value:
            for side in pairwise(corners):
                _add_if_ruling_line(page, side)
        elif filled.value:
            _add_if_ruling_line(page, corners)


def is_invisible(text_object: Any) -> bool:
    return bool(pdfium.FPDFTextObj_GetTextRenderMode(text_object) == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE)


def add_drawings(page: Page, items: Iterable[Any], matrix: Matrix, depth: int = 0) -> None:
    """Add PDFium's objects to the page. A bar 400 points long and half a point high becomes one of `horizontals`.

    The area of each picture is added to `pictured`, which the caller divides by the area of the page.
    """
    for item in items:
        kind = pdfium.FPDFPageObj_GetType(item)
        if kind == pdfium.FPDF_PAGEOBJ_TEXT:
            page.invisible_texts += is_invisible(item)
            continue
        if kind == pdfium.FPDF_PAGEOBJ_PATH:
            _add_path(page, item, matrix)
        elif kind == pdfium.FPDF_PAGEOBJ_FORM and depth < capacity.NESTING:  # A group of further objects.
            count = pdfium.FPDFFormObj_CountObjects(item)
            members = [pdfium.FPDFFormObj_GetObject(item, index) for index in range(count)]
            add_drawings(page, members, _matrix_within(item, matrix), depth + 1)
        else:
            page.pictured += _area(item, matrix)
            if kind == pdfium.FPDF_PAGEOBJ_IMAGE:
                _add_picture(page, item, matrix)
