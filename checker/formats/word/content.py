"""Walks Word's XML past the elements that only wrap content."""

from collections.abc import Iterator

from .package import Element, name_of

REMOVED = frozenset(("del", "moveFrom"))
"""The tracked changes whose content goes when they are accepted."""
_WRAPPERS = frozenset(("sdt", "sdtContent", "customXml", "ins", "moveTo", "AlternateContent", "Choice"))


def content_of(parent: Element) -> list[Element]:
    """An element's children. Content that is stored for each of several versions of Word is given once."""
    if name_of(parent) == "AlternateContent":
        return list(parent)[:1]
    return list(parent)


def unwrapped(parent: Element) -> Iterator[tuple[str, Element]]:
    """The children by name, with a control or a tracked insertion replaced by what it holds."""
    for child in content_of(parent):
        name = name_of(child)
        if name in _WRAPPERS:
            yield from unwrapped(child)
        else:
            yield name, child


def text_boxes(drawing: Element) -> Iterator[Element]:
    for child in content_of(drawing):
        if name_of(child) == "txbxContent":
            yield child
        else:
            yield from text_boxes(child)
