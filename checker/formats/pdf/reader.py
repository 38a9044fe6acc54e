"""A PDF's pages as paragraphs and tables, with the running headers and footers set apart."""

import re
from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from ...core.errors import refusal
from ...core.vocabulary import pattern
from ..layout.build import build
from ..layout.grid import Grids
from ..layout.pagebreaks import continue_table, opens_paragraph
from ..model import Block, Document, Passage, Table
from ..normal import joined, normalise, passage
from .lines import by_line, lines_of, merged, with_fractions
from .page import Page, Run, read_pages
from .tables import SNAP, Box, Frame, ruled_tables
from .unruled import UnruledTables

_MARGIN = 0.13
_FEW_CHARACTERS = 40
_PICTURED = 0.05
_PADDING = 6
_STOPS = tuple("。；：;:")


def _margin_keys(page: Page, text: str) -> set[tuple[str, int | None]]:
    """What a running line has in common with itself on other pages: its words, but for the page's number."""
    numbers = re.findall(r"\d{1,4}", text)
    masked = re.sub(r"\d+", "0", text)
    return {(text, None), *((masked, int(number) - page.number) for number in numbers[:1] + numbers[-1:])}


def _take_margins(pages: list[Page], path: str) -> list[Passage]:
    """Take the running headers, footers and page numbers out of the pages' runs."""
    candidates = []
    for page in pages:
        depth = _MARGIN * (page.bottom - page.top)
        head = by_line(run for run in page.runs if run.base < page.top + depth)
        foot = by_line(run for run in page.runs if run.base > page.bottom - depth)
        for inward in (head[:3], foot[::-1][:3]):
            candidates.append((page, [(line, normalise(merged(line).text)) for line in inward]))
    counts = Counter(key for page, lines in candidates for _, text in lines for key in _margin_keys(page, text))
    margins = []
    for page, lines in candidates:
        for line, text in lines:
            if pattern("outline", "page_number").fullmatch(text):
                at_foot = line is lines[0][0] and 2 * line[0].base > page.top + page.bottom
                if text.isdigit() and not at_foot and counts["0", int(text) - page.number] < 2:
                    break
            elif max(counts[key] for key in _margin_keys(page, text)) < max(2, len(pages) // 3):
                break
            else:
                margins.append(passage(path, text, page.number, paged=True))
            taken = set(line)
            page.runs = [run for run in page.runs if run not in taken]
    return margins


def _is_unread(page: Page) -> bool:
    text = "".join(run.text for run in page.runs)
    if len(text) < _FEW_CHARACTERS:
        return page.pictured > _PICTURED
    legible = len(re.findall(r"[ -~\u2e80-\u9fff\uff00-\uffef]", text))
    return 2 * legible < len(text) or 2 * page.unmapped > len(page.runs)


def _fills(line: Run, box: Box, room: float) -> bool:
    """Whether a line leaves less than `room` characters of its cell free."""
    return line.right - line.left > box.right - box.left - 2 * _PADDING - room * line.size


def _among(edges: list[float], others: list[float]) -> bool:
    return all(any(abs(edge - other) <= SNAP for other in others) for edge in edges)


def _regridded(rows: list[list[Passage]], edges: list[float], finer: list[float]) -> list[list[Passage]]:
    if len(edges) == len(finer):
        return rows
    columns = [bisect(edges, (left + right) / 2, 1, len(edges) - 1) - 1 for left, right in pairwise(finer)]
    return [[row[column] for column in columns] for row in rows]


class _Flow:
    """Sets the lines and tables of page after page into blocks."""

    def __init__(self, path: str, lines: list[Run]) -> None:
        self.path = path
        self.blocks: list[Block] = []
        self.parts: list[Passage] = []
        self.last: Run | None = None
        self.edges: list[float] = []
        """The column edges of the ruled table that was the last block so far."""
        self.brimming: set[Passage] = set()
        steps = Counter(
            round(below.base - above.base) for above, below in pairwise(lines) if above.text[-1] not in _STOPS
        )
        self.pitch = max(steps, key=steps.__getitem__, default=0)
        sizes, lefts, rights = Counter[int](), Counter[int](), Counter[int]()
        for line in lines:
            sizes[round(line.size)] += len(line.text)
            lefts[round(line.left)] += len(line.text)
            rights[round(line.right / SNAP)] += len(line.text)
        self.size = max(sizes, key=sizes.__getitem__, default=0)
        self.left = min((left for left, count in lefts.items() if 10 * count > lefts.total()), default=0)
        self.right = SNAP * max(rights, key=rights.__getitem__, default=0)

    def _goes_on(self, line: Run, text: str) -> bool:
        last = self.last
        if not last or not text or last.right < self.right - 2.1 * last.size or abs(last.size - line.size) > 1.6:
            return False
        if line.base - last.base > 3 * line.size or pattern("outline", "dotted_leader").search(
            self.parts[-1].text[-210:]
        ):
            return False
        indented = line.left > self.left + line.size
        spaced = line.base - last.base > 1.15 * self.pitch
        if self.parts[-1].text.endswith(_STOPS):
            return not (indented or spaced or opens_paragraph(text))
        if (spaced or self.parts[-1].level) and opens_paragraph(text):
            return False
        hangs = line.left > last.left - line.size and line.left < last.left + 4 * line.size
        return not indented or (hangs and not opens_paragraph(text))

    def end_paragraph(self) -> None:
        if self.parts:
            self.blocks.append(joined(self.parts))
        self.parts, self.last = [], None

    def add_line(self, line: Run, page: int) -> None:
        part = passage(self.path, line.text, page, paged=True, level=int(line.size > self.size + 1.5))
        if not self._goes_on(line, part.text):
            self.end_paragraph()
        self.parts.append(part)
        self.last, self.edges = line, []

    def _cell(self, box: Box, page: int, ruled: bool) -> Passage:
        """A line that fills its cell was broken by the cell's edge, even within a number."""
        lines = lines_of(box.runs)
        text = "".join(line.text + ("" if _fills(line, box, 0.6) else " ") for line in lines)
        cell = passage(self.path, text, page, paged=True)
        if ruled and lines and _fills(lines[-1], box, 1) and not cell.text.endswith(_STOPS):
            self.brimming.add(cell)
        return cell

    def add_table(self, frame: Frame, page: int, opens_page: bool) -> None:
        self.end_paragraph()
        cells = {box: self._cell(box, page, bool(frame.edges)) for box in {box for row in frame.rows for box in row}}
        rows = [[cells[box] for box in row] for row in frame.rows]
        before, edges = self.edges, frame.edges
        if opens_page and before and edges and (_among(before, edges) or _among(edges, before)):
            table = self.blocks[-1]
            assert isinstance(table, Table)
            self.edges = max(before, edges, key=len)
            table.rows = _regridded(table.rows, before, self.edges)
            continue_table(table, _regridded(rows, edges, self.edges), self.brimming)
        else:
            self.blocks.append(Table(rows))
            self.edges = edges


def _items(page: Page, grids: Grids, finder: UnruledTables) -> Iterator[tuple[float, Run | Frame]]:
    page.runs = with_fractions(page.runs, page.across)
    ruled, runs = ruled_tables(page, grids)
    unruled, runs = finder.find(runs)
    yield from ((frame.top, frame) for frame in ruled + unruled)
    yield from ((line.middle, line) for line in lines_of(runs))


def read_pdf(data: bytes, path: str) -> Document:
    pages = read_pages(data, path)
    margins = _take_margins(pages, path)
    unread = tuple(page.number for page in pages if _is_unread(page))
    pages = [page for page in pages if page.runs and page.number not in unread]
    if not pages:
        raise refusal(
            path,
            "PDF 中没有可读取的文字，可能是扫描件。请改用 Word 原稿或由 Word 导出的 PDF，或先做文字识别（OCR）。",
            "The PDF has no text that can be read, so it is probably a scan. "
            "Check the Word original or a PDF exported from it, or run OCR first.",
        )
    grids, finder = Grids(path), UnruledTables()
    laid = [[item for _, item in sorted(_items(page, grids, finder), key=lambda pair: pair[0])] for page in pages]
    flow = _Flow(path, [item for items in laid for item in items if isinstance(item, Run)])
    for page, items in zip(pages, laid, strict=True):
        for item in items:
            if isinstance(item, Run):
                flow.add_line(item, page.number)
            else:
                flow.add_table(item, page.number, item is items[0])
    flow.end_paragraph()
    document = build(path, "pdf", flow.blocks, margins)
    document.unread_pages = unread
    return document
