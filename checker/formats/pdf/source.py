"""Opens a PDF with PDFium, within the limits, and gives its pages."""

from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from ...core import capacity
from ...core.errors import InputError, refusal
from ...core.fact import Place
from .characters import add_text, turn_of
from .drawings import add_drawings
from .geometry import transform
from .page import Page
from .redlines import annotated_strikes, drawn_strikes

_MOST_CHARACTERS = 1_000_000


def _read_page(source: Any, text_page: Any, number: int) -> Page:
    turn = turn_of(text_page.raw)
    left, bottom, right, top = source.get_bbox()
    ends = transform(turn, left, top)[1], transform(turn, right, bottom)[1]
    page = Page(number, top=min(ends), bottom=max(ends))
    count = pdfium.FPDFPage_CountObjects(source.raw)
    add_drawings(page, map(pdfium.FPDFPage_GetObject, [source.raw] * count, range(count)), turn)
    page.pictured /= abs((right - left) * (top - bottom)) or 1
    add_text(page, text_page.raw, turn)
    if strikes := drawn_strikes(page) + annotated_strikes(source.raw, turn):
        # Only the runs show which lines strike words out, so such a page is read a second time.
        struck = set(strikes)
        page.horizontals = [line for line in page.horizontals if line not in struck]
        page.runs, page.unmapped = [], 0
        add_text(page, text_page.raw, turn, strikes)
    return page


def _damaged(place: Place) -> InputError:
    return refusal(
        place,
        "PDF 文件已损坏或不完整。请重新下载或导出，或改用 Word 原稿。",
        "The PDF is damaged or cut short. Download or export it again, or check the Word original.",
    )


def _open(data: bytes, path: str) -> Any:
    try:
        return pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            raise refusal(
                path,
                "PDF 文件已加密。请去除密码后另存，或改用 Word 原稿。",
                "The PDF is encrypted. Save a copy without the password, or check the Word original.",
            ) from None
        raise _damaged(Place(path)) from None


def read_pages(data: bytes, path: str) -> list[Page]:
    source = _open(data, path)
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
            text_page = page.get_textpage()
            characters += text_page.count_chars()
            if characters > _MOST_CHARACTERS:
                raise refusal(
                    path,
                    f"PDF 超过 {_MOST_CHARACTERS:,} 字的上限。请只保留激励计划草案所在的页。",
                    f"The PDF is over the limit of {_MOST_CHARACTERS:,} characters. Keep only the pages of the draft.",
                )
            pages.append(_read_page(page, text_page, index + 1))
            page.close()
    except pypdfium2.PdfiumError:
        raise _damaged(Place(path, page=len(pages) + 1)) from None
    finally:
        source.close()
    return pages
