"""Keeps the place of each object that could not be read, while the passages around it are joined or dropped."""

from ..model import Block, ObjectMark, Passage, Table, UnreadObject
from .grid import distinct

SMALLEST_PICTURE = 24
"""In points. A picture that is smaller both ways is a bullet or an ornament."""


def _passages_of(blocks: list[Block]) -> list[Passage]:
    passages: list[Passage] = []
    for block in blocks:
        if isinstance(block, Table):
            passages += distinct(block.rows)
        else:
            passages.append(block)
    return passages


def hand_on_objects(blocks: list[Block], kept: list[Block]) -> None:
    """Move the objects of each passage that is not kept to the last one before it that is, or else to the first."""
    passages = _passages_of(blocks)
    if not any(passage._objects for passage in passages):
        return
    kept_passages = _passages_of(kept)
    if not kept_passages:
        return
    is_kept = set(kept_passages)
    holder = kept_passages[0]
    for passage in passages:
        if passage in is_kept:
            holder = passage
        else:
            holder.hold(*(mark._replace(stands_alone=True) for mark in passage._objects))


def _unread(mark: ObjectMark, passage: Passage) -> UnreadObject:
    located = passage
    if mark.line_or_page is not None:
        starts = ((0, mark.line_or_page),)
        located = Passage(passage.path, passage.text, passage.index, starts, passage.paged, headings=passage.headings)
    return UnreadObject(mark.kind, passage, mark.stands_alone, located.place())


def unread_objects(passages: list[Passage]) -> list[UnreadObject]:
    """One for each kind of object at each place. A picture on the cover is taken for a logo."""
    found = []
    on_cover = True
    for passage in passages:
        if passage.level or passage.headings or passage.in_table or passage.text.endswith(("。", "：")):
            on_cover = False
        for mark in dict.fromkeys(passage._objects):
            if not (on_cover and mark.kind == "picture"):
                found.append(_unread(mark, passage))
    return found
