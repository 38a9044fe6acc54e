"""The pictures and embedded objects in a Word file, whose content can't be read."""

import re
from collections.abc import Iterator

from ..layout.objects import SMALLEST_PICTURE
from ..model import ObjectKind
from .content import content_of
from .package import Element, name_of

_PICTURE_PARTS = frozenset(("blip", "imagedata", "chart", "relIds", "contentPart"))
"""Bitmaps, charts, SmartArt and ink."""
_EQUATION_PROGRAM = re.compile("(?i)equation|mathtype|dsmt|axmath|ksee|formula|math")
_WATERMARK_NAME = re.compile("(?i)watermark|水印")
_SIDE = re.compile(r"(?<![-\w])(?:width|height):\s*(\d{1,6}(?:\.\d{1,9})?)pt")
_UNITS_PER_POINT = 12_700


def _parts(drawing: Element) -> Iterator[Element]:
    """The elements of a drawing, without the content of its text boxes, which is read by itself."""
    for child in content_of(drawing):
        if name_of(child) != "txbxContent":
            yield child
            yield from _parts(child)


def _longest_side(parts: list[Element]) -> float | None:
    """In points, from either of Word's two ways to store a drawing."""
    for part in parts:
        sides: list[float] = []
        if name_of(part) == "extent":
            sizes = (part.get("cx", ""), part.get("cy", ""))
            sides = [int(size) / _UNITS_PER_POINT for size in sizes if size.isdecimal() and len(size) < 15]
        elif name_of(part) == "shape":
            sides = [float(side) for side in _SIDE.findall(part.get("style", ""))]
        if len(sides) == 2:
            return max(sides)
    return None


def is_watermark(drawing: Element) -> bool:
    """Word and WPS name the shape of a watermark as one."""
    shapes = (part for part in _parts(drawing) if name_of(part) in ("shape", "docPr"))
    return any(_WATERMARK_NAME.search(shape.get("id", "") + shape.get("name", "")) for shape in shapes)


def unread_kind(drawing: Element) -> ObjectKind | None:
    """What a drawing shows that can't be read. None for a text box, a plain shape or a tiny picture.

    `<object><OLEObject ProgID="Equation.DSMT4"/></object>` is MathType, and gives `formula`.
    """
    parts = list(_parts(drawing))
    embedded = [part for part in parts if name_of(part) in ("OLEObject", "objectEmbed")]
    if any(_EQUATION_PROGRAM.search(value) for part in embedded for value in part.attrib.values()):
        return "formula"
    if embedded or name_of(drawing) == "object":
        return "object"
    if not any(name_of(part) in _PICTURE_PARTS for part in parts):
        return None
    side = _longest_side(parts)
    if side is not None and side < SMALLEST_PICTURE:
        return None
    return "picture"
