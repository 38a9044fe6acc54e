"""Writes comments into the parts of a Word file."""

import posixpath
import re
from collections.abc import Sequence
from itertools import count
from typing import NamedTuple
from xml.etree.ElementTree import SubElement

from .markup import Editor
from .package import KEEP_SPACES, Element, Package, children, children_named, integer, name_of, namespace_of
from .revisions import AUTHOR

_TYPES = "[Content_Types].xml"
_COMMENTS_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_RELATIONS = "http://schemas.openxmlformats.org/package/2006/relationships"
_KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_STRICT_KINDS = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class Comment(NamedTuple):
    anchor: tuple[int, int, int] | None
    """As in a Place. None puts the comment on the first paragraph."""
    lines: Sequence[str]
    """Its paragraphs, the first of which is set in bold."""


def _ends_a_comment(element: Element) -> bool:
    return name_of(element) == "commentRangeEnd" or list(children(element)) == ["commentReference"]


def _mark_range(first: Element, last: Element, number: int, w: str, editor: Editor) -> None:
    """Here and below, `w` is the file's own namespace for Word's elements, in braces."""
    identity = {f"{w}id": str(number)}
    opening = Element(f"{w}commentRangeStart", identity)
    closing = Element(f"{w}commentRangeEnd", identity)
    reference = Element(f"{w}r")
    SubElement(reference, f"{w}commentReference", identity)
    if name_of(first) == "p":  # The paragraph is empty.
        first.extend((opening, closing, reference))
        return
    editor.add_before(first, opening)
    # Word lists comments by where they end, so this one goes after those that end here already.
    for following in editor.following(last):
        if not _ends_a_comment(following):
            break
        last = following
    editor.add_after(last, closing, reference)


def _add_comment(comments: Element, lines: Sequence[str], number: int, w: str) -> None:
    identity = {f"{w}id": str(number), f"{w}author": AUTHOR, f"{w}initials": "JL"}
    comment = SubElement(comments, f"{w}comment", identity)
    for index, line in enumerate(lines):
        run = SubElement(SubElement(comment, f"{w}p"), f"{w}r")
        if not index:
            SubElement(SubElement(run, f"{w}rPr"), f"{w}b")
        SubElement(run, f"{w}t", {KEEP_SPACES: "preserve"}).text = _NOT_XML.sub(" ", line)


def _register_comments(package: Package, part_name: str, changed: dict[str, Element], w: str) -> None:
    """Name a new part in the main document's relations and in the package's list of types."""
    relations_name = package.relations_of(package.main)
    if package.has(relations_name):
        relations = package.parse(relations_name)
    else:
        relations = Element(f"{{{_RELATIONS}}}Relationships", xmlns=_RELATIONS)
    kinds = _KINDS
    if "purl.oclc.org" in w:
        kinds = _STRICT_KINDS
    taken = {relation.get("Id") for relation in relations}
    SubElement(
        relations,
        f"{{{_RELATIONS}}}Relationship",
        Id=next(f"rId{number}" for number in count(1) if f"rId{number}" not in taken),
        Type=f"{kinds}/comments",
        Target=posixpath.basename(part_name),
    )
    changed[relations_name] = relations

    types = package.parse(_TYPES)
    if all(entry.get("PartName") != f"/{part_name}" for entry in types):
        SubElement(types, f"{namespace_of(types)}Override", PartName=f"/{part_name}", ContentType=_COMMENTS_TYPE)
    changed[_TYPES] = types


def _comments_part(package: Package, changed: dict[str, Element], w: str) -> Element:
    """The file's comments, made and registered if it has none."""
    if existing := package.related(package.main, "comments"):
        name = existing[0]
        changed[name] = package.parse(name)
        return changed[name]
    folder = posixpath.dirname(package.main)
    candidates = (posixpath.join(folder, f"comments{number or ''}.xml") for number in count())
    name = next(candidate for candidate in candidates if not package.has(candidate))
    _register_comments(package, name, changed, w)
    changed[name] = Element(f"{w}comments", {"xmlns:w": w[1:-1]})
    return changed[name]


def write_comments(
    package: Package,
    comments: Sequence[Comment],
    ranges: Sequence[tuple[Element, Element]],
    changed: dict[str, Element],
    editor: Editor,
) -> int:
    """Put each comment on its range, after the file's own, and note the parts in `changed`. Gives the next number."""
    w = namespace_of(changed[package.main])
    part = _comments_part(package, changed, w)
    number = 1 + max((integer(existing, "id") or 0 for existing in children_named(part, "comment")), default=-1)
    for comment, (first, last) in zip(comments, ranges, strict=True):
        _mark_range(first, last, number, w, editor)
        _add_comment(part, comment.lines, number, w)
        number += 1
    return number
