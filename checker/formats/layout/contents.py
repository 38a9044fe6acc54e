"""Finds the table of contents, whose lines look like headings and are none."""

from ...core.vocabulary import pattern
from ..model import Block, Table
from ..normal import joined
from .grid import distinct
from .outline import is_title, number_of

_LONGEST_ENTRY = 120
_MOST_ENTRIES = 400
_LONGEST_LEADER = 210
_LAST_OF_LEADER = tuple("0123456789-")


def ends_in_leader(text: str) -> bool:
    """Whether a line ends in dots and a page number. Only its end is searched, so a long line costs no more."""
    return text.endswith(_LAST_OF_LEADER) and bool(pattern("outline", "dotted_leader").search(text[-_LONGEST_LEADER:]))


def _is_contents_heading(text: str) -> bool:
    return bool(pattern("outline", "contents_heading").fullmatch(text))


def _without_page(text: str) -> str:
    return pattern("outline", "page_suffix").sub("", text[: 3 * _LONGEST_ENTRY])


def _lists_pages(table: Table) -> bool:
    """Whether a table is only a table of contents set out with tabs or cells."""
    lines = ["".join(cell.text for cell in distinct([row])) for row in table.rows[:_MOST_ENTRIES]]
    entries = [line for line in lines if line[-1:].isdigit() and (number_of(line) or is_title(_without_page(line)))]
    return 2 * len(entries) > len(lines)


def _with_entries_as_lines(blocks: list[Block]) -> list[Block]:
    """The blocks, with each row of a tabulated table of contents as a paragraph."""
    result: list[Block] = []
    after_heading = False
    for block in blocks:
        if isinstance(block, Table):
            if after_heading and _lists_pages(block):
                result += [joined(distinct([row])) for row in block.rows]
                continue
        elif _is_contents_heading(block.text):
            after_heading = True
        elif "。" in block.text:
            after_heading = False
        result.append(block)
    return result


def _count_entries(following: list[Block]) -> int:
    """The entries run until the outline starts again, or else up to the last that gives a page."""
    up_to_last_page = 0
    titles_seen = set()
    outermost_style = None
    for count, block in enumerate(following):
        if isinstance(block, Table):
            break
        title = _without_page(block.text)
        if len(title) > _LONGEST_ENTRY or "。" in title or title.endswith(("：", "；")):
            break  # This is prose.
        number = number_of(title)
        has_page = title != block.text and not block.text.endswith("。")
        if is_title(title):
            starts_again = title in titles_seen
        else:
            starts_again = number is not None and number.style == outermost_style and number.value == 1
        is_inner_entry = has_page and number and not number.divides
        if starts_again and not is_inner_entry:
            return count
        if number and not outermost_style:
            outermost_style = number.style
        titles_seen.add(title)
        if has_page:
            up_to_last_page = count + 1
    return up_to_last_page


def mark_contents(blocks: list[Block]) -> list[Block]:
    """Set `contents` on the entries and their heading.

    >>> from jililint.formats.model import Passage
    >>> lines = [Passage("草案.md", text) for text in ("目录", "第一章释义", "第二章目的", "第一章释义")]
    >>> [line.contents for line in mark_contents(lines)]
    [True, True, True, False]
    """
    blocks = _with_entries_as_lines(blocks)
    end_of_entries = 0
    for index, block in enumerate(blocks):
        if isinstance(block, Table):
            continue
        if index >= end_of_entries and _is_contents_heading(block.text):
            end_of_entries = index + 1 + _count_entries(blocks[index + 1 : index + _MOST_ENTRIES])
        if index < end_of_entries or ends_in_leader(block.text):
            block.contents = True
    return blocks
