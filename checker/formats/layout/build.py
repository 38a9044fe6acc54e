"""What every format shares: a reader's bare paragraphs and tables become a Document."""

from collections.abc import Iterable, Iterator
from typing import Literal

from ..model import Block, Document, Passage, Table
from .contents import mark_contents
from .grid import distinct
from .outline import set_outline
from .pagebreaks import drop_furniture, join_paragraphs, join_tables


def _tidy(blocks: Iterable[Block]) -> Iterator[Block]:
    """Leave out empty paragraphs and rows."""
    for block in blocks:
        if isinstance(block, Passage):
            if block.text:
                yield block
            continue
        rows = [row for row in block.rows if any(cell.text for cell in row)]
        if rows:
            yield Table(rows)


def build(
    path: str,
    format: Literal["docx", "pdf", "markdown", "text"],
    blocks: list[Block],
    margins: Iterable[Passage] = (),
) -> Document:
    blocks, headers = drop_furniture(mark_contents(list(_tidy(blocks))))
    blocks = join_paragraphs(join_tables(blocks))
    set_outline(blocks)
    passages: list[Passage] = []
    for block in blocks:
        if isinstance(block, Table):
            for cell in distinct(block.rows):
                cell.in_table = True
                passages.append(cell)
        else:
            passages.append(block)
    for index, passage in enumerate(passages):
        passage.index = index
    distinct_margins = {margin.text: margin for margin in reversed([*margins, *headers]) if margin.text}
    for margin in distinct_margins.values():
        margin.index = -1
    return Document(path, format, blocks, passages, list(distinct_margins.values())[::-1])
