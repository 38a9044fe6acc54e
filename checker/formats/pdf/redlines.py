"""The lines that strike out words on a PDF page, whether they are drawn or are a reviewer's annotations."""

from typing import Any

import pypdfium2.raw as pdfium

from .geometry import Matrix, transform
from .page import Page, RulingLine, TextRun

_LARGEST_TYPE = 30
_MOST_ANNOTATIONS = 1_000
_MOST_COMPARISONS = 2_000_000


def crosses(line: RulingLine, run: TextRun) -> bool:
    """Whether a level line is at the height to strike a run. An underline and a cell's border are not."""
    if run.faint or run.size > _LARGEST_TYPE:
        return False  # A watermark, which may lie across the borders of a table.
    return 0.15 * run.size < run.baseline - line.at < 0.55 * run.size


def _strikes_words(line: RulingLine, runs: list[TextRun]) -> bool:
    """A stroke through words has words along nearly all of it, which a border or a fraction's bar never has."""
    crossed = [run for run in runs if run.left < line.end and line.start < run.right and crosses(line, run)]
    covered = sum(min(run.right, line.end) - max(run.left, line.start) for run in crossed)
    return covered > 0.7 * (line.end - line.start)


def drawn_strikes(page: Page) -> list[RulingLine]:
    """The page's level lines that run through the middle of words.

    >>> page = Page(1, 0, 800, [TextRun("1312元", 0, 30, 100, 10)], [RulingLine(97, 0, 10), RulingLine(101, 10, 20)])
    >>> drawn_strikes(page)
    [RulingLine(at=97, start=0, end=10)]
    """
    if len(page.horizontals) * len(page.runs) > _MOST_COMPARISONS:
        return []  # A drawing of countless lines, and no page of text.
    return [line for line in page.horizontals if _strikes_words(line, page.runs)]


def _lines_of(annotation: Any, turn: Matrix) -> list[RulingLine]:
    lines = []
    corners = pdfium.FS_QUADPOINTSF()
    for index in range(min(pdfium.FPDFAnnot_CountAttachmentPoints(annotation), _MOST_ANNOTATIONS)):
        pdfium.FPDFAnnot_GetAttachmentPoints(annotation, index, corners)
        points = (corners.x1, corners.y1), (corners.x2, corners.y2), (corners.x3, corners.y3), (corners.x4, corners.y4)
        xs, ys = zip(*(transform(turn, x, y) for x, y in points), strict=True)
        lines.append(RulingLine((min(ys) + max(ys)) / 2, min(xs), max(xs)))
    return lines


def annotated_strikes(source_page: Any, turn: Matrix) -> list[RulingLine]:
    """A line through the middle of each stretch that a reviewer has struck out."""
    lines: list[RulingLine] = []
    for index in range(min(pdfium.FPDFPage_GetAnnotCount(source_page), _MOST_ANNOTATIONS)):
        annotation = pdfium.FPDFPage_GetAnnot(source_page, index)
        if pdfium.FPDFAnnot_GetSubtype(annotation) == pdfium.FPDF_ANNOT_STRIKEOUT:
            lines += _lines_of(annotation, turn)
        pdfium.FPDFPage_CloseAnnot(annotation)
    return lines[:_MOST_ANNOTATIONS]
