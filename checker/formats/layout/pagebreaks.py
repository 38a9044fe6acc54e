"""Mends what page ends do to a text: stray headers and page numbers, broken sentences and split tables."""

import re
from collections import Counter
from collections.abc import Container
from itertools import pairwise

from ...core.vocabulary import pattern
from ..model import Block, Passage, Table
from ..normal import extend, joined
from .grid import distinct
from .outline import is_title, number_of

_FULL_LINE = 28
_FULL_HEADING = 20
_SCRAP = 15
_BEGINNING = 8
_COVER = 10
_HEADER_ROWS = 4
_PROSE = re.compile(r"[，《\d]")
_FORMULA = re.compile(r"[A-Za-z]\w{0,4}=|.{0,200}=[^\u4e00-\u9fff]{3,200}$", re.ASCII)


def drop_furniture(blocks: list[Block]) -> tuple[list[Block], list[Passage]]:
    """The blocks without the running headers and page numbers that a conversion left in, and those headers."""
    short = [block for block in blocks if isinstance(block, Passage) and len(block.text) < 80 and not block.contents]
    titles = [line for line in short if pattern("outline", "running_header").fullmatch(line.text)]
    running = {text for text, count in Counter(line.text for line in titles).most_common(2) if count > 2}
    headers = {line.text: line for line in reversed(titles) if line.text in running}
    dropped = {line for line in titles if line.text in running}
    dropped -= {line for line in headers.values() if line in blocks[:_COVER]}
    for block in blocks if headers else ():
        if isinstance(block, Passage) and not block.paged:  # A converter may glue the header to a page's end.
            glued = next((text for text in headers if block.text.endswith(text) and "，" in block.text), "")
            block.text = block.text.removesuffix(glued)
    pages = [line for line in short if pattern("outline", "page_number").fullmatch(line.text)]
    numbered = [(line, int(digits[0])) for line in pages if (digits := re.search(r"\d+", line.text))]
    for (one, page), (other, following) in pairwise(numbered):
        if following == page + 1:
            dropped |= {one, other}
    margins = [Passage(line.path, line.text, starts=line.starts, paged=line.paged) for line in headers.values()]
    return [block for block in blocks if block not in dropped], margins


def opens_paragraph(text: str) -> bool:
    """Whether a line starts something new, whatever came before it."""
    return bool(number_of(text) or is_title(text) or pattern("outline", "opens_paragraph").match(text))


def _runs_on(before: Passage, after: Passage) -> bool:
    text = before.text
    if text[-1] in "。；：;:！？" or before.contents or after.contents or opens_paragraph(after.text):
        return False
    number = number_of(text)
    if number and number.end == len(text):
        return not number.divides or len(after.text) < _FULL_LINE + _SCRAP
    if _FORMULA.match(after.text) or _FORMULA.match(text):
        return False
    if pattern("outline", "continues_sentence").match(after.text) or (text[-1] in "，、《（“" and len(text) >= _SCRAP):
        return True
    if len(text) >= _FULL_HEADING and any(text.rfind(pair[0]) > text.rfind(pair[1]) for pair in ("《》", "“”")):
        return True
    if text[-1] in "）)" or text[-2:] == "。”" or "=" in text.rpartition("。")[2]:
        return len(text) >= _FULL_LINE and not before.level and any(mark in after.text[:_SCRAP] for mark in "。×")
    if before.level or (number and (number.divides or (number.style == "han" and not _PROSE.search(text)))):
        scrap = len(after.text) < _SCRAP and (after.text[-1] not in "。：" or len(text) >= _FULL_LINE + 2)
        return bool(number) and len(text) >= _FULL_HEADING and (scrap or bool(before.level and after.level))
    return len(text) >= _FULL_LINE and not (after.level and after.text[-1] not in "。；：")


def join_paragraphs(blocks: list[Block]) -> list[Block]:
    groups: list[Table | list[Passage]] = []
    for block in blocks:
        last = groups[-1] if groups else None
        if isinstance(block, Table):
            groups.append(block)
        elif isinstance(last, list) and _runs_on(last[-1], block):
            last.append(block)
        else:
            groups.append([block])
    return [group if isinstance(group, Table) else joined(group) for group in groups]


def is_figure(text: str) -> bool:
    return bool(pattern("outline", "lone_figure").fullmatch(text))


def _kind(cell: Passage) -> str:
    """What the cells of one column have in common: a figure, or their first words with any number masked."""
    return "0" if is_figure(cell.text) else re.sub(r"[\d一二三四五六七八九十]+", "0", cell.text[:12])[:3]


def _parts_figure(above: str, below: str) -> bool:
    """Whether two cells are one figure, cut where no figure can end or begin."""
    return bool(above and below) and (above[-1] in ",." or below[0] in ",.%") and is_figure(above + below)


def _finishes(last: list[Passage], row: list[Passage], brimming: Container[Passage] = ()) -> bool:
    """Whether the first row of a page is the rest of the last row of the page before."""
    pairs = list(dict.fromkeys(zip(last, row, strict=True)))
    if len(pairs) > max(len(set(last)), len(set(row))) or len(set(last)) != len(set(row)):
        return False
    if any(_parts_figure(above.text, below.text) for above, below in pairs):
        return True
    if any(above.text and is_figure(below.text) for above, below in pairs):
        return False
    filled = [above for above, below in pairs if below.text]
    if len(filled) == 1 < len(pairs) and not is_figure(filled[0].text) and not row[0].text:
        return True
    begun = [above.text for above, _ in pairs if above.text]
    if len(begun) == 1 < len(pairs) and not last[0].text and len(begun[0]) > _BEGINNING and not number_of(begun[0]):
        return True  # Centred cells of one line all fall on the second page.
    if any(above.text and below.text and _kind(above) == _kind(below) for above, below in pairs):
        return False
    return any(above.text and not below.text for above, below in pairs) or all(cell in brimming for cell in filled)


def _goes_on(table: Table, row: list[Passage]) -> bool:
    """Whether a row belongs to the body of the table before it, and is no header of a new one."""
    if len(row) != len(table.rows[0]):
        return False
    recent = table.rows[-_HEADER_ROWS:]
    alike = any(cell.text and _kind(cell) == _kind(above[at]) for above in recent for at, cell in enumerate(row))
    return alike or any(is_figure(cell.text) for cell in row) or (not row[0].text and _finishes(table.rows[-1], row))


def _repeated_rows(table: Table, rows: list[list[Passage]]) -> int:
    count = 0
    for above, below in zip(table.rows[:_HEADER_ROWS], rows, strict=False):
        if [cell.text for cell in distinct([above])] != [cell.text for cell in distinct([below])]:
            break
        count += 1
    return count


def continue_table(table: Table, rows: list[list[Passage]], brimming: Container[Passage] = ()) -> None:
    """Add the rows from the next page, without their repeated header and with a cut row made whole.

    `brimming` holds the cells whose last line was seen to reach their edge.
    """
    rows = rows[_repeated_rows(table, rows) :]
    if not rows:
        return
    last = table.rows[-1]
    cut = _finishes(last, rows[0], brimming)
    same: dict[Passage, Passage] = {}
    for at, (above, below) in enumerate(zip(last, rows[0], strict=True)):
        merged_above = len(table.rows) > 1 and table.rows[-2][at] is above
        merged_below = len(rows) > 1 and rows[1][at] is below
        spans = (not below.text and (merged_above or merged_below)) or (not above.text and merged_above)
        if below not in same and (cut or (spans and last.count(above) == rows[0].count(below))):
            same[below] = extend(above, [below])
    table.rows += [[same.get(cell, cell) for cell in row] for row in rows[cut:]]


def _widened(rows: list[list[Passage]], width: int) -> list[list[Passage]]:
    """Rows that end in figures, with the span that their first cell lost in conversion."""
    if len(rows[0]) < width and len(rows[0]) > 2 and all(is_figure(cell.text) for cell in rows[0][-2:]):
        return [row[:1] * (width - len(row)) + row for row in rows]
    return rows


def join_tables(blocks: list[Block]) -> list[Block]:
    result: list[Block] = []
    for block in blocks:
        last = result[-1] if result else None
        if isinstance(block, Table) and isinstance(last, Table):
            width = len(last.rows[0])
            rows = _widened(block.rows, width)
            if len(rows[0]) == width and (_repeated_rows(last, rows) or _goes_on(last, rows[0])):
                continue_table(last, rows)
                continue
        result.append(block)
    return result
