"""What stands within a Word paragraph: runs of text, symbols, equations, fields, notes and text boxes."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..model import Block
from .content import REMOVED, content_of, text_boxes
from .equations import equation
from .fields import OpenFields
from .package import Element, attribute, children, is_on, name_of
from .pieces import Piece
from .styles import Styles

# Word allows no comment inside a control of these kinds, so one goes around the whole control.
_SEALED_CONTROLS = frozenset(("text", "dataBinding", "date", "dropDownList", "comboBox", "checkbox"))
_CHARACTER_ELEMENTS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-"}
_DRAWINGS = ("drawing", "pict", "object", "AlternateContent")
_TICKS_IN_WINGDINGS_2 = b"PQRST"
_SYMBOL_FONT_BASE = 0xF000

ReadBlocks = Callable[[Element, Piece | None], list[Block]]
"""Reads the paragraphs and tables in an element. The piece, if any, is the host of all that it finds."""


@dataclass(slots=True)
class OpenParagraph:
    """A paragraph while it is read."""

    lines: list[list[Piece]] = field(default_factory=lambda: [[]])
    asides: list[Block] = field(default_factory=list)
    """Its text boxes and footnotes."""
    raised: bool = False
    """Whether its last words were a superscript."""

    def add(self, piece: Piece) -> None:
        self.lines[-1].append(piece)

    def break_line(self) -> None:
        self.lines.append([])

    def set_raised(self, raised: bool) -> None:
        """Open a superscript with `^`, or close it with a space."""
        if raised:
            self.add(Piece("^"))
        else:
            self.add(Piece(" "))
        self.raised = raised


def _symbol(element: Element) -> str:
    """A character from Insert › Symbol. `normalise` knows the glyphs of Symbol and Wingdings."""
    try:
        code = int(attribute(element, "char") or "", 16)
        if "Wingdings 2" in (attribute(element, "font") or ""):
            if code & 0xFF in _TICKS_IN_WINGDINGS_2:
                return "☑"
            return "□"
        if code < 0x100:
            code += _SYMBOL_FONT_BASE
        return chr(code)
    except (ValueError, OverflowError):
        return ""


def _is_sealed(control: Element) -> bool:
    return not _SEALED_CONTROLS.isdisjoint(children(children(control).get("sdtPr")))


class InlineReader:
    """Reads the content of paragraphs. `<r><t>授予</t><br/><t>价格</t></r>` gives two lines of one piece each.

    A `host` stands in for all that lies where Word allows no comment: in a text box, a note or a sealed control.
    """

    def __init__(self, styles: Styles, notes: dict[tuple[str, str | None], Element], read_blocks: ReadBlocks) -> None:
        self.fields = OpenFields()
        self._styles = styles
        self._unread_notes = notes
        self._read_blocks = read_blocks

    def read(self, parent: Element, paragraph: OpenParagraph, hidden: bool, host: Piece | None) -> None:
        """Add the words in `parent` to the paragraph. `hidden` is what a run inherits unless it says otherwise."""
        for child in content_of(parent):
            name = name_of(child)
            if name == "r":
                self._read_run(child, paragraph, hidden, host)
            elif name in ("oMath", "oMathPara"):
                _add_equations(child, paragraph, host or Piece("", child))
            elif name == "sdt" and host is None and _is_sealed(child):
                self.read(child, paragraph, hidden, Piece("", child))
            elif name not in REMOVED and not name.endswith("Pr"):
                self.read(child, paragraph, hidden, host)

    def _is_hidden(self, properties: dict[str, Element], inherited: bool) -> bool:
        if "vanish" in properties:
            return is_on(properties["vanish"])
        if "rStyle" in properties:
            return inherited or self._styles.get(attribute(properties["rStyle"])).hidden
        return inherited

    def _read_run(self, run: Element, paragraph: OpenParagraph, hidden: bool, host: Piece | None) -> None:
        raised = False
        for child in run:
            name = name_of(child)
            if name == "rPr":
                properties = children(child)
                hidden = self._is_hidden(properties, hidden)
                raised = attribute(properties.get("vertAlign")) == "superscript"
                continue
            anchor = host or Piece("", run, child)
            text = ""
            if name == "fldChar":  # Even a hidden mark opens or closes its field.
                text = self.fields.pass_mark(child)
            elif self.fields.in_instruction:
                self.fields.add_to_instruction(child)
            elif hidden:
                continue
            elif name == "t":
                text = child.text or ""
                if raised != paragraph.raised and text.strip():
                    paragraph.set_raised(raised)
            elif name == "sym":
                text = _symbol(child)
            elif name in _CHARACTER_ELEMENTS:
                text = _CHARACTER_ELEMENTS[name]
            else:
                self._read_object(child, paragraph, anchor)
            if text and not hidden:
                paragraph.add(Piece(text, anchor.holder, anchor.source))

    def _read_object(self, element: Element, paragraph: OpenParagraph, anchor: Piece) -> None:
        """Read a part of a run that is no text itself."""
        name = name_of(element)
        if name in ("br", "cr"):
            paragraph.break_line()
        elif name == "ruby":  # The pronunciation above the words is left out.
            for base in element.iterchildren("{*}rubyBase"):
                self.read(base, paragraph, False, anchor)
        elif name in ("footnoteReference", "endnoteReference"):
            # A note is read once, so that one which refers to itself can't loop.
            note = self._unread_notes.pop((name.removesuffix("Reference"), attribute(element, "id")), None)
            if note is not None:
                paragraph.asides += self._read_blocks(note, anchor)
        elif name in _DRAWINGS:
            for box in text_boxes(element):
                paragraph.asides += self._read_blocks(box, anchor)


def _add_equations(element: Element, paragraph: OpenParagraph, anchor: Piece) -> None:
    """Each equation of a group stands on its own line."""
    for index, formula in enumerate(element.iter("{*}oMath")):
        if index:
            paragraph.break_line()
        paragraph.add(anchor._replace(text=equation(formula)))
