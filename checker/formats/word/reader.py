"""A Word file's paragraphs and tables, as they read with every tracked change accepted."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import NamedTuple

from ...core import capacity
from ...core.errors import refusal
from ...core.vocabulary import pattern
from .. import latex
from ..layout.build import build
from ..layout.grid import Cell, Grids, refuse_if_longer
from ..model import Block, Document, Passage, Table
from ..normal import joined, passage
from .equations import equation, field_equation
from .package import Element, Package, attribute, children, damaged, integer, is_on, name_of
from .styles import Numbering, Style, Styles

_REMOVED = frozenset(("del", "moveFrom"))
_WRAPPERS = frozenset(("sdt", "sdtContent", "customXml", "ins", "moveTo", "AlternateContent", "Choice"))
_SEALED = frozenset(("text", "dataBinding", "date", "dropDownList", "comboBox", "checkbox"))
_SIGNS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-"}


class Piece(NamedTuple):
    """Some of a line's words, and where they stand in the XML."""

    text: str
    holder: "Element | None" = None
    """The run, equation or control that a comment can stand around. An automatic number has none."""
    source: "Element | None" = None
    """The child that it comes from, if the holder is a run that may be cut."""


class Line(NamedTuple):
    """A paragraph, or as much of it as stands between manual line breaks."""

    paragraph: Element
    pieces: list[Piece]


@dataclass(slots=True)
class _Field:
    instruction: str = ""
    shown: bool = False
    """Whether its instruction has ended and its result begun."""


@dataclass(slots=True)
class _Words:
    """A paragraph while it is read."""

    lines: list[list[Piece]] = field(default_factory=lambda: [[]])
    asides: list[Block] = field(default_factory=list)
    """Its text boxes and footnotes."""
    raised: bool = False
    """Whether its last words were a superscript."""


def _read_children(parent: Element) -> list[Element]:
    """Some content is stored once for each of several versions of Word, and is read once."""
    return list(parent)[: 1 if name_of(parent) == "AlternateContent" else None]


def _unwrapped(parent: Element) -> Iterator[tuple[str, Element]]:
    for child in _read_children(parent):
        name = name_of(child)
        if name in _WRAPPERS:
            yield from _unwrapped(child)
        else:
            yield name, child


def _text_boxes(parent: Element) -> Iterator[Element]:
    for child in _read_children(parent):
        if name_of(child) == "txbxContent":
            yield child
        else:
            yield from _text_boxes(child)


def _symbol(element: Element) -> str:
    try:
        code = int(attribute(element, "char") or "", 16)
        if "Wingdings 2" in (attribute(element, "font") or ""):
            return "☑" if code & 0xFF in b"PQRST" else "□"
        return chr(code + 0xF000 if code < 0x100 else code)
    except (ValueError, OverflowError):
        return ""


def _without_latex(pieces: list[Piece]) -> list[Piece]:
    text = "".join([piece.text for piece in pieces])
    if "$" not in text:
        return pieces
    shown = list(text)
    for match in latex.DOLLARS.finditer(text):
        shown[match.start() : match.end()] = [latex.linear(match[1]), *[""] * (len(match[0]) - 1)]
    spans = pairwise(accumulate((len(piece.text) for piece in pieces), initial=0))
    return [piece._replace(text="".join(shown[start:end])) for piece, (start, end) in zip(pieces, spans, strict=True)]


class WordReader:
    """Reads once. `lines` and `root` then tell where in the XML each passage's `origin` lies."""

    def __init__(self, package: Package) -> None:
        self.package, self.path = package, package.path
        self._passages_seen = 0
        self.root = self._parse(package.main)
        self.lines: list[Line] = []
        self._styles = Styles(package.part("styles"))
        self._numbering = Numbering(package.part("numbering"), self._styles)
        self._grids = Grids(self.path)
        self._fields: list[_Field] = []
        self._notes = {
            (name_of(note), attribute(note, "id")): note
            for name in package.related(package.main, "footnotes", "endnotes")
            for note in self._parse(name)
            if name_of(note)
        }
        self._depth = 0

    def _parse(self, name: str) -> Element:
        root = self.package.parse(name)
        self._passages_seen += sum(1 for _ in root.iter("{*}p", "{*}br", "{*}cr"))
        refuse_if_longer(self._passages_seen, self.path)
        return root

    def document(self) -> Document:
        body = children(self.root).get("body")
        if body is None:
            raise damaged(self.path)
        blocks = self._blocks(body, None)
        margins = []
        for name in self.package.related(self.package.main, "header", "footer"):
            self._fields.clear()
            for block in self._blocks(self._parse(name), None):
                margins += [cell for row in block.rows for cell in row] if isinstance(block, Table) else [block]
        words = (margin for margin in margins if not pattern("outline", "page_number").fullmatch(margin.text))
        return build(self.path, "docx", blocks, words)

    def _blocks(self, parent: Element, host: Piece | None) -> list[Block]:
        """`host` stands in for all that lies in a text box or a note, where Word allows no comment."""
        self._depth += 1
        if self._depth > capacity.NESTING:
            raise refusal(
                self.path,
                f"表格或文本框的嵌套超过 {capacity.NESTING} 层的上限。请简化版式。",
                f"Tables or text boxes are nested over the limit of {capacity.NESTING} deep. Simplify the layout.",
            )
        blocks: list[Block] = []
        words, unfinished = _Words(), None
        for name, child in _unwrapped(parent):
            if name == "p":
                unfinished = child
                if self._paragraph(child, words, host, blocks):
                    words, unfinished = _Words(), None
            elif name == "tbl":
                if unfinished is not None:
                    blocks += self._passages(unfinished, words, Style())
                    words, unfinished = _Words(), None
                blocks += self._table(child, host)
            elif name == "altChunk":
                raise refusal(
                    self.path,
                    "文件中嵌有尚未转换的其他文档。请用 Word 或 WPS 打开后重新保存。",
                    "The file embeds another document that is not yet converted. Open it in Word or WPS and save it.",
                )
        if unfinished is not None:
            blocks += self._passages(unfinished, words, Style())
        self._depth -= 1
        return blocks

    def _paragraph(self, paragraph: Element, words: _Words, host: Piece | None, blocks: list[Block]) -> bool:
        """False if its mark is deleted or hidden, so that its words run on into the next paragraph."""
        properties = children(children(paragraph).get("pPr"))
        style_name = attribute(properties.get("pStyle"))
        style = self._styles.get(style_name).under(properties, {})
        self._inline(paragraph, words, style.hidden, host)
        mark = children(properties.get("rPr"))
        if not _REMOVED.isdisjoint(mark) or style.under({}, mark).hidden:
            return False
        if number := self._numbering.next(style, style_name):
            words.lines[0].insert(0, (host or Piece(""))._replace(text=number + " "))
        blocks += self._passages(paragraph, words, style)
        return True

    def _passages(self, paragraph: Element, words: _Words, style: Style) -> list[Block]:
        passages: list[Block] = []
        for pieces in map(_without_latex, words.lines):
            line = passage(self.path, "".join([piece.text for piece in pieces]), level=style.rank)
            line.origin, line.contents = (len(self.lines),), style.contents
            self.lines.append(Line(paragraph, pieces))
            passages.append(line)
        return passages + words.asides

    def _inline(self, parent: Element, words: _Words, hidden: bool, host: Piece | None) -> None:
        for child in _read_children(parent):
            name = name_of(child)
            if name == "r":
                self._run(child, words, hidden, host)
            elif name in ("oMath", "oMathPara"):
                for index, formula in enumerate(child.iter("{*}oMath")):
                    words.lines += [[]] * bool(index)
                    words.lines[-1].append((host or Piece("", child))._replace(text=equation(formula)))
            elif name == "sdt" and host is None and not _SEALED.isdisjoint(children(children(child).get("sdtPr"))):
                self._inline(child, words, hidden, Piece("", child))
            elif name not in _REMOVED and not name.endswith("Pr"):
                self._inline(child, words, hidden, host)

    def _run(self, run: Element, words: _Words, hidden: bool, host: Piece | None) -> None:
        raised = False
        for child in run:
            name, text = name_of(child), ""
            spot = host or Piece("", run, child)
            if name == "rPr":
                properties = children(child)
                if "vanish" in properties:
                    hidden = is_on(properties["vanish"])
                elif "rStyle" in properties:
                    hidden = hidden or self._styles.get(attribute(properties["rStyle"])).hidden
                raised = attribute(properties.get("vertAlign")) == "superscript"
            elif name == "fldChar":
                text = self._field(child)
            elif self._fields and not all(one.shown for one in self._fields):
                self._fields[-1].instruction += (child.text or "")[:200] if name == "instrText" else ""
            elif hidden:
                continue
            elif name == "t":
                if raised != words.raised and (child.text or "").strip():
                    words.lines[-1].append(Piece("^" if raised else " "))
                    words.raised = raised
                text = child.text or ""
            elif name in ("br", "cr"):
                words.lines.append([])
            elif name == "ruby":
                for base in child.iterchildren("{*}rubyBase"):
                    self._inline(base, words, hidden, spot)
            elif name in ("footnoteReference", "endnoteReference"):
                note = self._notes.pop((name.removesuffix("Reference"), attribute(child, "id")), None)
                words.asides += [] if note is None else self._blocks(note, spot)
            elif name in ("drawing", "pict", "object", "AlternateContent"):
                words.asides += [block for box in _text_boxes(child) for block in self._blocks(box, spot)]
            else:
                text = _symbol(child) if name == "sym" else _SIGNS.get(name, "")
            if text and not hidden:
                words.lines[-1].append(Piece(text, spot.holder, spot.source))

    def _field(self, mark: Element) -> str:
        """Follow a field's begin, separator and end, and give what it shows without storing."""
        kind = attribute(mark, "fldCharType")
        if kind == "begin" and len(self._fields) < capacity.NESTING:
            self._fields.append(_Field())
            for box in mark.iter("{*}checkBox"):
                state = children(box)
                return "☑" if is_on(state.get("checked", state.get("default"))) else "□"
        elif kind == "separate" and self._fields:
            self._fields[-1].shown = True
        elif kind == "end" and self._fields:
            return field_equation(self._fields.pop().instruction)
        return ""

    def _table(self, table: Element, host: Piece | None) -> list[Block]:
        """A table of one column is only a frame around text. A table within a cell follows its outer table."""
        rows: list[list[Cell]] = []
        flat: list[Block] = []
        inner: list[Block] = []
        above: dict[int, Passage] = {}
        for name, row in _unwrapped(table):
            properties = children(children(row).get("trPr"))
            if name != "tr" or "del" in properties or is_on(properties.get("hidden")):
                continue
            left = integer(properties.get("gridBefore")) or 0
            cells = [Cell(passage(self.path, ""), left)] if left else []
            here: dict[int, Passage] = {}
            for kind, cell in _unwrapped(row):
                layout = children(children(cell).get("tcPr"))
                if kind != "tc" or "cellDel" in layout:
                    continue
                blocks = self._blocks(cell, host)
                inner += [block for block in blocks if isinstance(block, Table)]
                flat += blocks
                if _continues(layout, "vMerge") and left in above:
                    here[left] = above[left]
                elif _continues(layout, "hMerge") and cells:
                    here[left] = cells[-1].passage
                else:
                    here[left] = joined([passage(self.path, ""), *(b for b in blocks if isinstance(b, Passage))])
                    here[left].origin = here[left].origin or (len(self.lines) - 1,) * bool(blocks)
                cells.append(Cell(here[left], integer(layout.get("gridSpan")) or 1))
                left += cells[-1].across
                self._grids.allow(len(rows) + 1, left)
            rows.append(cells)
            above = here
        return [self._grids.table(rows), *inner] if any(len(row) > 1 for row in rows) else flat


def _continues(layout: dict[str, Element], merge: str) -> bool:
    return merge in layout and attribute(layout[merge]) != "restart"
