"""Finds the table of contents, whose lines look like headings and are none."""

from ...core.vocabulary import pattern
from ..model import Block, Passage, Table
from ..normal import joined
from .grid import distinct
from .outline import is_title, number_of

_LONGEST_ENTRY = 120
_MOST_ENTRIES = 400


def _title(text: str) -> str:
    return pattern("outline", "page_suffix").sub("", text[: 3 * _LONGEST_ENTRY])


def _lists_pages(table: Table) -> bool:
    """Whether a table is only a table of contents set out with tabs or cells."""
    lines = ["".join(cell.text for cell in distinct([row])) for row in table.rows[:_MOST_ENTRIES]]
    entries = sum(line[-1:].isdigit() and bool(number_of(line) or is_title(_title(line))) for line in lines)
    return 2 * entries > len(lines)


def _count_entries(following: list[Block]) -> int:
    """The entries run until the outline starts again, or else up to the last that gives a page."""
    paged, seen = 0, set()
    outermost = None
    for count, block in enumerate(following):
        if isinstance(block, Table):
            break
        title = _title(block.text)
        if len(title) > _LONGEST_ENTRY or "。" in title or title.endswith(("：", "；")):
            break
        number = number_of(title)
        has_page = title != block.text and not block.text.endswith("。")
        again = title in seen if is_title(title) else number and outermost == number.style and number.value == 1
        if again and not (has_page and number and not number.divides):
            return count
        if number and not outermost:
            outermost = number.style
        seen.add(title)
        if has_page:
            paged = count + 1
    return paged


def mark_contents(blocks: list[Block]) -> list[Block]:
    """Set `contents` on the entries and their heading."""
    result: list[Block] = []
    listing = False
    for block in blocks:
        if isinstance(block, Table) and listing and _lists_pages(block):
            result += [joined(distinct([row])) for row in block.rows]
            continue
        if isinstance(block, Passage):
            listing = bool(pattern("outline", "contents_heading").fullmatch(block.text)) or (
                listing and "。" not in block.text
            )
        result.append(block)
    end = 0
    for at, block in enumerate(result):
        if isinstance(block, Table):
            continue
        if at >= end and pattern("outline", "contents_heading").fullmatch(block.text):
            end = at + 1 + _count_entries(result[at + 1 : at + _MOST_ENTRIES])
        if at < end or (
            block.text[-1] in "0123456789-" and pattern("outline", "dotted_leader").search(block.text[-210:])
        ):
            block.contents = True
    return result
