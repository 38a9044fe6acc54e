"""What every format shares: a reader's bare paragraphs and tables become a Document."""

from collections.abc import Iterable, Iterator

from ..model import Block, Document, Format, Passage, Table
from .contents import mark_contents
from .furniture import drop_furniture
from .grid import distinct
from .objects import hand_on_objects, unread_objects
from .outline import set_outline
from .paragraphs import join_paragraphs
from .split_tables import join_tables


def _without_blanks(blocks: Iterable[Block]) -> Iterator[Block]:
    """Leave out empty paragraphs and rows."""
    for block in blocks:
        if isinstance(block, Passage):
            if block.text:
                yield block
            continue
        rows = [row for row in block.rows if any(cell.text for cell in row)]
        if rows:
            yield Table(rows)


def _number_passages(blocks: list[Block]) -> list[Passage]:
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
    return passages


def _distinct_margins(margins: list[Passage]) -> list[Passage]:
    """The first margin with each text."""
    first_by_text = {margin.text: margin for margin in reversed(margins) if margin.text}
    for margin in first_by_text.values():
        margin.index = -1  # It is not among the document's passages.
    return list(reversed(first_by_text.values()))


def build(
    path: str,
    format: Format,
    blocks: list[Block],
    margins: Iterable[Passage] = (),
) -> Document:
    """The order matters: what stands between the halves of a table or a sentence must go before they can join."""
    kept, headers = drop_furniture(mark_contents(list(_without_blanks(blocks))))
    hand_on_objects(blocks, kept)
    kept = join_paragraphs(join_tables(kept))
    set_outline(kept)
    passages = _number_passages(kept)
    distinct_margins = _distinct_margins([*margins, *headers])
    return Document(path, format, kept, passages, distinct_margins, unread_objects=unread_objects(passages))
