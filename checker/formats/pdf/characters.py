"""The characters that PDFium finds on a page, gathered into runs of text."""

import ctypes
import math
import re
from bisect import bisect
from collections.abc import Sequence
from string import ascii_letters
from typing import Any

import pypdfium2.raw as pdfium

from ..symbols import glyph, symbol_font
from .drawings import is_invisible
from .geometry import TURNS, UPRIGHT, Matrix, transform
from .page import STRUCK, Page, RulingLine, TextRun
from .redlines import crosses

_UNMAPPED = "\ufffd"
_LINE_END_HYPHENS = "\x02\ufffe"
"""How PDFium gives a hyphen at the end of a line."""
_MAY_BE_SYMBOL = re.compile("[*PQRSTo\xa1-\xff\uf020-\uf0ff]")
"""The characters that are worth asking the font of: a tick-box or a circled number may be stored as one."""
_SAMPLES = 9
"""About so many characters are asked which way a page is turned."""

# These are multiples of the size of the type.
_WIDEST_GAP = 0.3
_WIDEST_CHARACTER = 2


def turn_of(text_page: Any) -> Matrix:
    """The turn of the page that sets most of its text upright."""
    count = pdfium.FPDFText_CountChars(text_page)
    matrix = pdfium.FS_MATRIX()
    votes = [0]  # Upright wins on a page with no text.
    for index in range(0, count, count // _SAMPLES + 1):
        if pdfium.FPDFText_GetMatrix(text_page, index, matrix) and not pdfium.FPDFText_IsGenerated(text_page, index):
            quarters = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
            if math.isfinite(quarters) and abs(quarters - round(quarters)) < 0.05:
                votes.append(round(quarters) % 4)
    return TURNS[max(range(4), key=votes.count)]


def _character_at(text_page: Any, index: int) -> str:
    code = pdfium.FPDFText_GetUnicode(text_page, index)
    if 0 < code < 0x110000:
        return chr(code)
    return _UNMAPPED


def _characters(text_page: Any) -> str:
    """One character for each of PDFium's indexes. Asking for all at once is quick, but may drop or join some."""
    count = pdfium.FPDFText_CountChars(text_page)
    buffer = (ctypes.c_ushort * (2 * count + 2))()
    written = pdfium.FPDFText_GetText(text_page, 0, count, buffer) - 1
    characters = bytes(buffer)[: 2 * max(written, 0)].decode("utf-16-le", "surrogatepass")
    if len(characters) == count == written:
        return characters
    return "".join(_character_at(text_page, index) for index in range(count))


def _with_symbols(text_page: Any, characters: str) -> str:
    """The characters, with those of Wingdings and its like as they look. PDFium itself knows the Symbol font."""
    name = ctypes.create_string_buffer(128)

    def shown(match: re.Match[str]) -> str:
        name.value = b""
        pdfium.FPDFText_GetFontInfo(text_page, match.start(), name, len(name), None)
        font = symbol_font(name.value.decode("latin-1"))
        if font is None or font == "symbol":
            return match[0]
        return glyph(font, match[0])

    return _MAY_BE_SYMBOL.sub(shown, characters)


def _without_hidden(text_page: Any, characters: str) -> str:
    """The characters, with `STRUCK` for each that is not drawn. If most are not, they are a scan's recognised text."""
    shown = list(characters)
    for index, character in enumerate(characters):
        if character > " " and is_invisible(pdfium.FPDFText_GetTextObject(text_page, index)):
            shown[index] = STRUCK
    if 2 * shown.count(STRUCK) > len("".join(characters.split())):
        return characters
    return "".join(shown)


def _is_faint(text_page: Any, index: int) -> bool:
    """White is not faint, since it is the colour of words on a dark ground."""
    red, green, blue, opacity = ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint()
    if not pdfium.FPDFText_GetFillColor(text_page, index, red, green, blue, opacity):
        return False
    darkness = 1 - (0.3 * red.value + 0.59 * green.value + 0.11 * blue.value) / 255
    return 0.01 < darkness * opacity.value / 255 < 0.51


def _is_struck(run: TextRun, centre: float, strikes: Sequence[RulingLine]) -> bool:
    return any(line.start < centre < line.end and crosses(line, run) for line in strikes)


def _begin_run(text_page: Any, index: int, character: str, left: float, right: float, turn: Matrix) -> TextRun | None:
    """A run of one character. None if it slants, as a watermark or a stamp does, or has no real position."""
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(text_page, index, matrix)
    forward, slant = transform(turn, matrix.a, matrix.b)
    if forward <= 0 or abs(slant) > 0.1 * forward:
        return None
    x, y = ctypes.c_double(), ctypes.c_double()
    pdfium.FPDFText_GetCharOrigin(text_page, index, x, y)
    _, baseline = transform(turn, x.value, y.value)
    _, scale = transform(turn, matrix.c, matrix.d)
    size = abs(pdfium.FPDFText_GetFontSize(text_page, index) * scale)
    if right > left + _WIDEST_CHARACTER * size:  # PDFium doesn't scale the boxes of a font for upright writing.
        right = left + size
    if not math.isfinite(left + right + baseline + size):
        return None
    return TextRun(character, left, right, baseline, size or 1, _is_faint(text_page, index))


def _is_real_space(text_page: Any, index: int, run: TextRun) -> bool:
    """PDFium makes up a space wherever it sees a gap. Only after a Latin letter is it likely to be right."""
    return run.text[-1] in ascii_letters or not pdfium.FPDFText_IsGenerated(text_page, index)


def add_text(page: Page, text_page: Any, turn: Matrix, strikes: Sequence[RulingLine] = ()) -> None:
    """Add the runs of text to a page that has its ruling lines already, since a run ends at a cell's wall.

    The characters 甲, 董, 事 side by side, with an upright line after the first, give the runs 甲 and 董事.
    Most of the time spent on a PDF is in this loop, so a character that goes on a run costs one call to PDFium.
    """
    box = pdfium.FS_RECTF()
    get_box, box_pointer = pdfium.FPDFText_GetLooseCharBox, ctypes.byref(box)
    walls = [*sorted({line.at for line in page.verticals}), math.inf]
    is_upright = turn == UPRIGHT
    run: TextRun | None = None
    run_top, next_wall = None, math.inf
    characters = _with_symbols(text_page, _characters(text_page))
    if page.invisible_texts:
        characters = _without_hidden(text_page, characters)
    for index, character in enumerate(characters):
        if character in _LINE_END_HYPHENS:
            character = "-"
        elif character <= " ":
            if run and character == " " and _is_real_space(text_page, index, run):
                run.text += " "
            continue

        get_box(text_page, index, box_pointer)
        if is_upright:
            left, right, top = box.left, box.right, box.top
        else:
            corners = transform(turn, box.left, box.top), transform(turn, box.right, box.bottom)
            (left, top), (right, _) = sorted(corners)
        centre = (left + right) / 2

        if run and top == run_top and run.left <= left < run.right + _WIDEST_GAP * run.size and centre < next_wall:
            if right >= left + _WIDEST_CHARACTER * run.size:
                right = left + run.size
            if strikes and _is_struck(run, centre, strikes):
                character = STRUCK
            run.text += character
            run.right = right
            continue
        run = _begin_run(text_page, index, character, left, right, turn)
        if run:
            if strikes and _is_struck(run, centre, strikes):
                run.text = STRUCK
            page.runs.append(run)
            if pdfium.FPDFText_HasUnicodeMapError(text_page, index) == 1:
                page.unmapped += 1
            run_top = top
            next_wall = walls[bisect(walls, (run.left + run.right) / 2)]
