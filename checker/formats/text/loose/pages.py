"""The running headers and page numbers in text taken from a PDF, which may stand in the middle of a table."""

import re
from collections import Counter
from itertools import pairwise

from ....core.vocabulary import pattern
from ...normal import normalise

_FEWEST_PAGES = 3
_HEADER_LINES = 2
_LONGEST_HEADER = 80

_Page = list[int]
"""The indexes of a page's lines that are not blank."""


def _page_starts(lines: list[str], texts: list[str]) -> list[int]:
    """A page begins at a form feed or, in a text without them, at the running header."""
    if fed := [index for index, line in enumerate(lines) if "\f" in line]:
        return fed
    titles = Counter(text for text in texts if pattern("outline", "running_header").fullmatch(text))
    return [index for index, text in enumerate(texts) if titles[text] >= _FEWEST_PAGES]


def _header_lines(pages: list[_Page], texts: list[str]) -> list[int]:
    """The lines that open a third of the pages or more. One that was moved down its page is taken there too."""
    openings = Counter(text for page in pages[1:] for text in {texts[index] for index in page[:_HEADER_LINES]})
    fewest = max(_FEWEST_PAGES, len(pages) // 3)
    running = {text for text, count in openings.items() if count >= fewest and len(text) < _LONGEST_HEADER}
    found: list[int] = []
    for page in pages[1:]:  # On the cover the same words are the title.
        first_by_text = {texts[index]: index for index in reversed(page) if texts[index] in running}
        found += first_by_text.values()
    return sorted(found)


def _number_lines(pages: list[_Page], texts: list[str]) -> list[int]:
    """The last line of each page that bears the number which keeps step with the other pages'."""
    offsets_by_page: list[dict[int, int]] = []
    for position, page in enumerate(pages):
        offsets_by_page.append({})
        for index in page:
            if pattern("outline", "page_number").fullmatch(texts[index]) and (
                digits := re.search(r"\d+", texts[index])
            ):
                offsets_by_page[-1][int(digits[0]) - position] = index
    counts = Counter(offset for offsets in offsets_by_page for offset in offsets)
    usual = max(counts, key=counts.__getitem__, default=0)
    if counts[usual] < max(_FEWEST_PAGES, len(pages) // 2):
        return []
    return [offsets[usual] for offsets in offsets_by_page if usual in offsets]


def page_furniture(lines: list[str]) -> tuple[list[int], list[int]]:
    r"""The indexes of the lines that are running headers, and of those that are page numbers.

    >>> page_furniture(["封面", "\f甲公司", "一", "1", "\f甲公司", "二", "2", "\f甲公司", "三", "3"])
    ([1, 4, 7], [3, 6, 9])
    """
    texts = [normalise(line) for line in lines]
    starts = _page_starts(lines, texts)
    if len(starts) < _FEWEST_PAGES:
        return [], []
    pages = [[index for index in range(*span) if texts[index]] for span in pairwise([0, *starts, len(lines)])]
    return _header_lines(pages, texts), _number_lines(pages, texts)
