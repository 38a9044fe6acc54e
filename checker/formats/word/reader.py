"""A Word file's paragraphs and tables, as they read with every tracked change accepted."""

from typing import Literal

from ...core import capacity
from ...core.errors import InputError, refusal
from ...core.vocabulary import pattern
from ..layout.build import build
from ..layout.grid import Grids, refuse_if_longer
from ..model import Block, Document, Passage, Table
from ..normal import passage
from .content import REMOVED, unwrapped
from .fields import OpenFields
from .inline import InlineReader, OpenParagraph
from .numbering import Numbering
from .package import Element, Package, attribute, children, damaged, descendants, name_of
from .pieces import Piece, SourceLine, with_superscripts, without_latex
from .sections import shown_margin_parts
from .styles import Style, Styles
from .tables import CellContent, TableReader


def _nested_too_deep(path: str) -> InputError:
    return refusal(
        path,
        f"表格或文本框的嵌套超过 {capacity.NESTING} 层的上限。请简化版式。",
        f"Tables or text boxes are nested over the limit of {capacity.NESTING} deep. Simplify the layout.",
    )


def _embeds_document(path: str) -> InputError:
    return refusal(
        path,
        "文件中嵌有尚未转换的其他文档。请用 Word 或 WPS 打开后重新保存。",
        "The file embeds another document that is not yet converted. Open it in Word or WPS and save it.",
    )


class WordReader:
    """Reads once. `lines` and `root` then tell where in the XML each passage's `origin` lies.

    A paragraph that Word numbers （一）, and in which a tracked change turns 授予价格为5元 into 6元, gives
    the passage （一）授予价格为6元.
    """

    def __init__(self, package: Package) -> None:
        self.package = package
        self.path = package.path
        self.lines: list[SourceLine] = []
        self.margin_parts: dict[str, Element] = {}
        self.margins: list[Passage] = []
        """The words of every header and footer, even those that repeat another's."""
        self._passages_seen = 0
        self._depth = 0
        self.root = self._parse(package.main)
        self._styles = Styles(package.part("styles"))
        self._numbering = Numbering(package.part("numbering"), self._styles)
        self._grids = Grids(self.path)

    def document(self, format: Literal["docx", "doc"] = "docx") -> Document:
        body = children(self.root).get("body")
        if body is None:
            raise damaged(self.path)
        self._inline = InlineReader(self._styles, self._notes(), self._blocks)
        try:
            blocks = self._blocks(body, None)
            self.margins = self._margins()
        finally:
            del self._inline  # It refers back to this reader, and the ring would keep the draft's XML in memory.
        document = build(self.path, format, blocks, self.margins)
        document._source_lines = ["".join([piece.text for piece in line.pieces]) for line in self.lines]
        return document

    def _parse(self, part_name: str) -> Element:
        root = self.package.parse(part_name)
        self._passages_seen += sum(1 for _ in descendants(root, "p", "br", "cr"))
        refuse_if_longer(self._passages_seen, self.path)
        return root

    def _notes(self) -> dict[tuple[str, str | None], Element]:
        """The footnotes and endnotes, by kind and id."""
        return {
            (name_of(note), attribute(note, "id")): note
            for part_name in self.package.related(self.package.main, "footnotes", "endnotes")
            for note in self._parse(part_name)
        }

    def _margins(self) -> list[Passage]:
        """The words of the headers and footers that are shown, without the page numbers."""
        margins: list[Passage] = []
        for part_name in shown_margin_parts(self.package, self.root):
            self._inline.fields = OpenFields()  # A field left open must not swallow the next part.
            self.margin_parts[part_name] = self._parse(part_name)
            for block in self._blocks(self.margin_parts[part_name], None):
                if isinstance(block, Table):
                    margins += [cell for row in block.rows for cell in row]
                else:
                    margins.append(block)
        return [margin for margin in margins if not pattern("outline", "page_number").fullmatch(margin.text)]

    def _blocks(self, parent: Element, host: Piece | None) -> list[Block]:
        """The paragraphs and tables of the body, a cell, a note or a text box. `InlineReader` explains `host`."""
        self._depth += 1
        if self._depth > capacity.NESTING:
            raise _nested_too_deep(self.path)
        blocks: list[Block] = []
        words = OpenParagraph()
        unfinished = None  # A paragraph whose mark is gone, so that its words run on into the next.
        for name, child in unwrapped(parent):
            if name == "p":
                style = self._read_paragraph(child, words, host)
                if style is None:
                    unfinished = child
                    continue
                blocks += self._passages(child, words, style)
                words, unfinished = OpenParagraph(), None
            elif name == "tbl":
                if unfinished is not None:
                    blocks += self._passages(unfinished, words, Style())
                    words, unfinished = OpenParagraph(), None
                blocks += TableReader(self._grids, self.lines, lambda cell: self._cell(cell, host)).read(child)
            elif name == "altChunk":
                raise _embeds_document(self.path)
        if unfinished is not None:
            blocks += self._passages(unfinished, words, Style())
        self._depth -= 1
        return blocks

    def _cell(self, cell: Element, host: Piece | None) -> CellContent:
        """A note is never part of a cell's words. A text box is, but only where the cell has no others."""
        blocks = self._blocks(cell, host)
        asides = self._inline.note_blocks.intersection(blocks)
        boxed = self._inline.box_blocks.intersection(blocks)
        if any(isinstance(block, Passage) and block.text for block in set(blocks) - asides - boxed):
            asides |= boxed
        return CellContent(blocks, asides)

    def _read_paragraph(self, paragraph: Element, words: OpenParagraph, host: Piece | None) -> Style | None:
        """Add a paragraph's words and automatic number. Give its style, or None if its mark is deleted or hidden."""
        properties = children(children(paragraph).get("pPr"))
        style_name = attribute(properties.get("pStyle"))
        style = self._styles.get(style_name).with_paragraph_properties(properties)
        self._inline.read(paragraph, words, style.look, host)
        mark = children(properties.get("rPr"))
        mark_look = style.with_run_properties(mark).look
        if not REMOVED.isdisjoint(mark) or mark_look.hidden:
            return None
        if mark_look.struck and not any(words.lines):  # The whole paragraph is struck out, and its number with it.
            return None
        if number := self._numbering.next_number(style, style_name):
            anchor = host or Piece("")
            words.lines[0].insert(0, anchor._replace(text=number + " "))
        return style

    def _passages(self, paragraph: Element, words: OpenParagraph, style: Style) -> list[Block]:
        """A passage for each of a paragraph's lines, followed by its text boxes and notes."""
        passages: list[Block] = []
        for index, stored in enumerate(words.lines):
            pieces = without_latex(with_superscripts(stored))
            line = passage(self.path, "".join([piece.text for piece in pieces]), level=style.heading_level)
            line.origin = (len(self.lines),)
            line.contents = style.contents
            line.hold(*words.objects.get(index, ()))
            self.lines.append(SourceLine(paragraph, pieces))
            passages.append(line)
        return passages + words.asides
