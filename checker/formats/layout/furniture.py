"""The running headers and page numbers that a conversion from PDF leaves among a draft's paragraphs."""

import re
from collections import Counter
from itertools import pairwise

from ...core.vocabulary import pattern
from ..model import Block, Passage

_LONGEST_LINE = 80
_COVER_BLOCKS = 10
_FEWEST_REPEATS = 3


def _running_headers(lines: list[Passage]) -> list[Passage]:
    """Odd and even pages may each have their own."""
    titles = [line for line in lines if pattern("outline", "running_header").fullmatch(line.text)]
    commonest = Counter(line.text for line in titles).most_common(2)
    running = {text for text, count in commonest if count >= _FEWEST_REPEATS}
    return [line for line in titles if line.text in running]


def _page_numbers(lines: list[Passage]) -> set[Passage]:
    """A number alone on a line is a page's only if the one before or after it keeps count."""
    numbered = []
    for line in lines:
        if pattern("outline", "page_number").fullmatch(line.text) and (digits := re.search(r"\d+", line.text)):
            numbered.append((line, int(digits[0])))
    found = set()
    for (line, number), (next_line, next_number) in pairwise(numbered):
        if next_number == number + 1:
            found |= {line, next_line}
    return found


def _cut_glued_header(paragraph: Passage, headers: list[str]) -> None:
    """A converter may glue the header to the last sentence of the page before."""
    if paragraph.paged or "，" not in paragraph.text:
        return
    for header in headers:
        if paragraph.text.endswith(header):
            paragraph.text = paragraph.text.removesuffix(header)
            return


def drop_furniture(blocks: list[Block]) -> tuple[list[Block], list[Passage]]:
    """The blocks without the running headers and page numbers, and one of each header.

    >>> blocks = [Passage("草案.md", text) for text in ("总则", "-1-", "释义", "-2-", "50")]
    >>> [block.text for block in drop_furniture(blocks)[0]]
    ['总则', '释义', '50']
    """
    paragraphs = [block for block in blocks if isinstance(block, Passage)]
    short_lines = [line for line in paragraphs if len(line.text) < _LONGEST_LINE and not line.contents]
    headers = _running_headers(short_lines)
    first_by_text = {line.text: line for line in reversed(headers)}
    cover_titles = {line for line in first_by_text.values() if line in blocks[:_COVER_BLOCKS]}
    if headers:
        for paragraph in paragraphs:
            _cut_glued_header(paragraph, list(first_by_text))
    dropped = (set(headers) - cover_titles) | _page_numbers(short_lines)
    margins = [Passage(line.path, line.text, starts=line.starts, paged=line.paged) for line in first_by_text.values()]
    return [block for block in blocks if block not in dropped], margins
