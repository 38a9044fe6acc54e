"""What the ends of lines mean in text taken from a PDF: the edge of the page, or the edge of a table's cell."""

import re
from collections import Counter
from functools import partial

from ...layout.contents import ends_in_leader
from ...layout.outline import number_of
from ...layout.paragraphs import join_paragraphs, opens_paragraph
from ...model import Block, Passage

_STOPS = tuple("。；：;:！？")
_SHORTEST_FULL_LINE = 18
_NARROW_PAGE = 33
"""Lines shorter than this may be too short for the usual joining, which knows no page's width, to see them as full."""
_CELL_INDENT = " " * 8
_GAP_BETWEEN_CELLS = re.compile(r"\S {2,}\S")
_LONGEST_NUMBER = 6


def _width(text: str) -> int:
    """In Chinese characters, each of which is as wide as two digits."""
    return len(text) - len(text.encode("ascii", "ignore")) // 2


def _full_width(paragraphs: list[Passage]) -> int:
    widths = Counter(_width(line.text) for line in paragraphs if not line.text.endswith(_STOPS))
    long_widths = [width for width in widths if width >= _SHORTEST_FULL_LINE]
    return max(long_widths, key=widths.__getitem__, default=0)


def _is_fragment(text: str, source: str, full_width: int) -> bool:
    if number_of(text):
        return bool(_GAP_BETWEEN_CELLS.search(source.strip(), _LONGEST_NUMBER))
    if opens_paragraph(text) or "=" in text:
        return False
    if source.startswith(_CELL_INDENT) or _GAP_BETWEEN_CELLS.search(source):
        return True
    return not text.endswith(_STOPS) and _width(text) * 5 < full_width * 4


def _runs_on(line: Passage, after: Passage, full_width: int) -> bool:
    if opens_paragraph(after.text):
        return False
    if line.text.endswith(("，", "、")):  # Some programs break a line wherever its punctuation is squeezed.
        return True
    if line.fragment or after.fragment or line.text.endswith(_STOPS) or ends_in_leader(line.text):
        return False
    return 0 < full_width < _NARROW_PAGE and _width(line.text) >= full_width - 3


def unwrapped(blocks: list[Block], lines: list[str], cover_end: int) -> list[Block]:
    """Mark the lines that are fragments of tables, and join those that plainly run on.

    Each passage is one of `lines` so far. Those down to line `cover_end` are short because they are titles.
    """
    paragraphs = [block for block in blocks if isinstance(block, Passage) and block.text]
    full_width = _full_width(paragraphs)
    for paragraph in paragraphs:
        line_number = paragraph.place().line or 0
        if line_number > cover_end:
            paragraph.fragment = _is_fragment(paragraph.text, lines[line_number - 1], full_width)
    return join_paragraphs(blocks, partial(_runs_on, full_width=full_width))
