"""A PDF's pages as paragraphs and tables, with the running headers and footers set apart."""

import re

from ...core.errors import refusal
from ..layout.build import build
from ..layout.grid import Grids
from ..model import Block, Document
from .flow import Flow, body_style
from .lines import lines_of, with_fractions
from .margins import take_margins
from .page import STRUCK, Page, Picture, TextRun
from .source import read_pages
from .tables import PageTable, ruled_tables
from .unruled import UnruledTables
from .watermarks import drop_decorations, drop_watermarks

_FEW_CHARACTERS = 40
_PICTURED_SHARE = 0.05
_LEGIBLE = re.compile(r"[ -~\u2e80-\u9fff\uff00-\uffef]")


def _is_unread(page: Page) -> bool:
    """Whether a page is a picture, or is set in a font that doesn't say which characters it shows."""
    text = "".join(run.text for run in page.runs).replace(STRUCK, " ")
    if len(text) < _FEW_CHARACTERS:
        return page.pictured > _PICTURED_SHARE
    return 2 * len(_LEGIBLE.findall(text)) < len(text) or 2 * page.unmapped > len(page.runs)


def _height(item: TextRun | PageTable | Picture) -> float:
    if isinstance(item, PageTable):
        return item.top
    if isinstance(item, Picture):
        return item.bottom
    return item.middle


def _lines_and_tables(page: Page, grids: Grids, unruled_tables: UnruledTables) -> list[TextRun | PageTable | Picture]:
    """What a page holds, from top to bottom."""
    page.runs = with_fractions(page.runs, page.horizontals)
    ruled, runs = ruled_tables(page, grids)
    unruled, runs = unruled_tables.find(runs)
    return sorted([*ruled, *unruled, *lines_of(runs), *page.pictures], key=_height)


def _blocks(pages: list[Page], path: str) -> list[Block]:
    grids, unruled_tables = Grids(path), UnruledTables()
    items_by_page = {page.number: _lines_and_tables(page, grids, unruled_tables) for page in pages}
    lines = [item for items in items_by_page.values() for item in items if isinstance(item, TextRun)]
    flow = Flow(path, body_style(lines))
    for page_number, items in items_by_page.items():
        first_words = next((item for item in items if not isinstance(item, Picture)), None)
        for item in items:
            if isinstance(item, TextRun):
                flow.add_line(item, page_number)
            elif isinstance(item, Picture):
                flow.add_picture(page_number)
            else:
                flow.add_table(item, page_number, opens_page=item is first_words)
    flow.end_paragraph()
    return flow.blocks


def read_pdf(data: bytes, path: str) -> Document:
    """Read a PDF. If its third page is a scan, the others are read and `unread_pages` is `(3,)`."""
    pages = read_pages(data, path)
    drop_watermarks(pages)
    drop_decorations(pages)
    margins = take_margins(pages, path)
    unread = tuple(page.number for page in pages if _is_unread(page))
    pages = [page for page in pages if page.number not in unread]
    if not any(page.runs for page in pages):
        raise refusal(
            path,
            "PDF 中没有可读取的文字，可能是扫描件。请改用 Word 原稿或由 Word 导出的 PDF，或先做文字识别（OCR）。",
            "The PDF has no text that can be read, so it is probably a scan. "
            "Check the Word original or a PDF exported from it, or run OCR first.",
        )
    document = build(path, "pdf", _blocks(pages, path), margins)
    document.unread_pages = unread
    return document
