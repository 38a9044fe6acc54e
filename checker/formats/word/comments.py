"""Writes comments into a copy of a Word file. Runs are cut where a comment begins or ends; nothing else changes."""

import copy
import io
import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Sequence
from itertools import count, pairwise
from typing import NamedTuple

from lxml import etree

from ..model import Passage
from ..normal import respell
from .package import Element, Package, children, damaged, integer, name_of
from .reader import Piece, WordReader

_AUTHOR = "jililint"
_TYPES = "[Content_Types].xml"
_COMMENTS_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_RELATIONS = "http://schemas.openxmlformats.org/package/2006/relationships"
_KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_STRICT_KINDS = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_KEEP_SPACES = "{http://www.w3.org/XML/1998/namespace}space"
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class Comment(NamedTuple):
    anchor: tuple[int, int, int] | None
    """As in a Place. None puts the comment on the first paragraph."""
    lines: Sequence[str]
    """Its paragraphs, the first of which is set in bold."""


class _Point(NamedTuple):
    """A gap between two characters of a piece."""

    piece: Piece
    offset: int


def _printed(text: str) -> int:
    return len("".join(respell(text).split()))


def _gap(character: _Point, side: int) -> _Point:
    """The gap before or after a character. Only plain text can be cut, and a symbol or a shape is taken whole."""
    piece, offset = character
    if piece.source is None or name_of(piece.source) != "t":
        return _Point(piece, 0)
    stored = piece.source.text or ""
    return _Point(piece, offset + side if stored == piece.text else side * len(stored))


def _ends(reader: WordReader, passage: Passage, start: int, end: int) -> tuple[_Point, _Point]:
    """Normalising changes no order and adds nothing but spaces, so the other characters can be counted off."""
    pieces = [piece for at in passage.origin for piece in reader.lines[at].pieces]
    characters = [
        _Point(piece, offset)
        for piece in pieces
        for offset, character in enumerate(piece.text)
        for _ in range(_printed(character))
    ]
    meant = characters[_printed(passage.text[:start]) : _printed(passage.text[:end])]
    held = [point for point in meant if point.piece.holder is not None] or [
        point for point in characters if point.piece.holder is not None
    ]
    if not held:
        empty = _Point(Piece("", reader.lines[passage.origin[0]].paragraph), 0)
        return empty, empty
    return _gap(held[0], 0), _gap(held[-1], 1)


def _cut_runs(points: list[_Point]) -> tuple[dict[tuple[Element, int], Element], dict[tuple[Element, int], Element]]:
    """Cut runs at the points, and give the new runs by the child and offset at which each begins, and ends."""
    cuts: dict[Element, dict[Element, set[int]]] = defaultdict(lambda: defaultdict(set))
    for piece, offset in points:
        if piece.holder is not None and piece.source is not None:
            cuts[piece.holder][piece.source].add(offset)
    beginning, ending = {}, {}
    for run, offsets in cuts.items():
        content = [child for child in run if name_of(child) != "rPr"]
        for child in content:
            run.remove(child)
        for child in content:
            text = child.text or ""
            is_text = name_of(child) == "t" and child in offsets and text
            for start, end in pairwise(sorted({0, len(text), *offsets[child]}) if is_text else (0, 0)):
                part = copy.deepcopy(run)
                run.addprevious(part)
                if is_text:
                    etree.SubElement(part, child.tag, {_KEEP_SPACES: "preserve"}).text = text[start:end]
                else:
                    part.append(child)
                beginning[child, start] = ending[child, end] = part
        parent = run.getparent()
        assert parent is not None
        parent.remove(run)
    return beginning, ending


def _mark(first: Element, last: Element, number: int, w: str) -> None:
    identity = {f"{w}id": str(number)}
    opening, closing = (etree.Element(f"{w}commentRange{side}", identity) for side in ("Start", "End"))
    reference = etree.Element(f"{w}r")
    etree.SubElement(reference, f"{w}commentReference", identity)
    if name_of(first) == "p":
        first.extend((opening, closing, reference))
        return
    first.addprevious(opening)
    while (following := last.getnext()) is not None and (
        name_of(following) == "commentRangeEnd" or list(children(following)) == ["commentReference"]
    ):
        last = following
    last.addnext(closing)
    closing.addnext(reference)


def _add_comment(comments: Element, lines: Sequence[str], number: int, w: str) -> None:
    identity = {f"{w}id": str(number), f"{w}author": _AUTHOR, f"{w}initials": "JL"}
    comment = etree.SubElement(comments, f"{w}comment", identity)
    for index, line in enumerate(lines):
        run = etree.SubElement(etree.SubElement(comment, f"{w}p"), f"{w}r")
        if not index:
            etree.SubElement(etree.SubElement(run, f"{w}rPr"), f"{w}b")
        etree.SubElement(run, f"{w}t", {_KEEP_SPACES: "preserve"}).text = _NOT_XML.sub(" ", line)


def _comments_part(package: Package, changed: dict[str, Element], w: str) -> Element:
    """The file's comments, made and registered if it has none."""
    for name in package.related(package.main, "comments"):
        changed[name] = package.parse(name)
        return changed[name]
    folder = posixpath.dirname(package.main)
    name = next(name for n in count() if not package.has(name := posixpath.join(folder, f"comments{n or ''}.xml")))
    listing = package.relations_of(package.main)
    relations = changed[listing] = (
        package.parse(listing) if package.has(listing) else etree.fromstring(f'<Relationships xmlns="{_RELATIONS}"/>')
    )
    taken = {relation.get("Id") for relation in relations}
    etree.SubElement(
        relations,
        f"{{{_RELATIONS}}}Relationship",
        Id=next(f"rId{n}" for n in count(1) if f"rId{n}" not in taken),
        Type=f"{_STRICT_KINDS if 'purl.oclc.org' in w else _KINDS}/comments",
        Target=posixpath.basename(name),
    )
    types = changed[_TYPES] = package.parse(_TYPES)
    if all(entry.get("PartName") != f"/{name}" for entry in types):
        override = types.tag.removesuffix("Types") + "Override"
        etree.SubElement(types, override, PartName=f"/{name}", ContentType=_COMMENTS_TYPE)
    changed[name] = etree.Element(f"{w}comments", nsmap={"w": w[1:-1]})
    return changed[name]


def _packed(package: Package, changed: dict[str, Element]) -> bytes:
    """Every entry has the same date and system, so that the same input gives the same bytes."""
    names = {key: entry.filename for key, entry in package.entries.items() if not entry.is_dir()}
    roots = {name.lower(): root for name, root in changed.items()}
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for key, name in (names | {name.lower(): name for name in changed}).items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            if key in roots:
                data = etree.tostring(roots[key].getroottree(), encoding="UTF-8", xml_declaration=True, standalone=True)
            else:
                data = package.read(key)
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def with_comments(data: bytes, path: str, comments: Sequence[Comment]) -> bytes:
    package = Package(data, path)
    reader = WordReader(package)
    passages = reader.document().passages
    if not comments:
        return data
    w = reader.root.tag[: reader.root.tag.find("}") + 1]
    first = next((passage for passage in passages if passage.origin), None)
    if first is None or not w:
        raise damaged(path)
    spans = []
    for comment in comments:
        index, start, end = comment.anchor or (-1, 0, 0)
        if 0 <= index < len(passages) and passages[index].origin:
            spans.append(_ends(reader, passages[index], start, end))
        else:
            spans.append(_ends(reader, first, 0, len(first.text)))
    beginning, ending = _cut_runs([point for span in spans for point in span])

    def element(point: _Point, runs: dict[tuple[Element, int], Element]) -> Element:
        assert point.piece.holder is not None
        return point.piece.holder if point.piece.source is None else runs[point.piece.source, point.offset]

    changed = {package.main: reader.root}
    part = _comments_part(package, changed, w)
    used = max((integer(one, "id") or 0 for one in part.iterchildren(f"{w}comment")), default=-1)
    for number, (comment, (opening, closing)) in enumerate(zip(comments, spans, strict=True), used + 1):
        _mark(element(opening, beginning), element(closing, ending), number, w)
        _add_comment(part, comment.lines, number, w)
    return _packed(package, changed)
