"""The running headers, footers and page numbers of a PDF, known by coming back on page after page."""

import re
from collections import Counter
from typing import NamedTuple

from ...core.vocabulary import pattern
from ..model import Passage
from ..normal import normalise, passage
from .lines import by_line, merged
from .page import Page, TextRun

_MARGIN_SHARE = 0.13
"""How much of a page's height, at the top and at the foot, may hold them."""
_MOST_LINES = 3


class _MarginLine(NamedTuple):
    runs: list[TextRun]
    text: str


class _Signature(NamedTuple):
    """What a running line has in common with itself on other pages."""

    words: str
    page_offset: int | None = None
    """If the numbers in `words` are masked as 0: how far one of them is ahead of the page's own number."""


def _signatures(page: Page, text: str) -> set[_Signature]:
    signatures = {_Signature(text)}
    if numbers := re.findall(r"\d{1,4}", text):
        masked = re.sub(r"\d+", "0", text)
        signatures |= {_Signature(masked, int(number) - page.number) for number in (numbers[0], numbers[-1])}
    return signatures


def _edges(page: Page) -> list[list[_MarginLine]]:
    """The lines at the top and those at the foot, each from the edge inward."""
    depth = _MARGIN_SHARE * (page.bottom - page.top)
    head = by_line(run for run in page.runs if run.baseline < page.top + depth)
    foot = by_line(run for run in page.runs if run.baseline > page.bottom - depth)
    return [
        [_MarginLine(runs, normalise(merged(runs).text)) for runs in inward[:_MOST_LINES]]
        for inward in (head, foot[::-1])
    ]


def _numbers_page(line: _MarginLine, is_outermost: bool, page: Page, seen: Counter[_Signature]) -> bool:
    """Bare digits may be a table's cell. They number the page at its very foot, or where they keep step with it."""
    if not line.text.isdigit():
        return True
    if is_outermost and 2 * line.runs[0].baseline > page.top + page.bottom:
        return True
    return seen[_Signature("0", int(line.text) - page.number)] >= 2


def take_margins(pages: list[Page], path: str) -> list[Passage]:
    """Take the running headers, footers and page numbers out of the pages' runs, and give all but the numbers.

    甲公司激励计划（草案） at the top of every third page or more is taken and given. A `- 3 -` is only taken.
    """
    edges = [(page, lines) for page in pages for lines in _edges(page)]
    seen = Counter(signature for page, lines in edges for line in lines for signature in _signatures(page, line.text))
    fewest_repeats = max(2, len(pages) // 3)
    margins = []
    for page, lines in edges:
        for line in lines:  # The first line that belongs to the body ends the margin.
            if pattern("outline", "page_number").fullmatch(line.text):
                if not _numbers_page(line, line is lines[0], page, seen):
                    break
            elif any(seen[signature] >= fewest_repeats for signature in _signatures(page, line.text)):
                margins.append(passage(path, line.text, page.number, paged=True))
            else:
                break
            taken = set(line.runs)
            page.runs = [run for run in page.runs if run not in taken]
    return margins
