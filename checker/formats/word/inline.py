"""What stands within a Word paragraph: runs of text, symbols, equations, fields, notes and text boxes."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..model import Block, ObjectMark
from ..symbols import PRIVATE_BASE, glyph, symbol_font
from .content import REMOVED, content_of, text_boxes
from .equations import equation
from .fields import OpenFields
from .objects import is_watermark, unread_kind
from .package import Element, attribute, children, children_named, descendants, name_of
from .pieces import Piece
from .styles import PLAIN, Look, Styles, look_of

# Word allows no comment inside a control of these kinds, so one goes around the whole control.
_SEALED_CONTROLS = frozenset(("text", "dataBinding", "date", "dropDownList", "comboBox", "checkbox"))
_CHARACTER_ELEMENTS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-"}
_DRAWINGS = ("drawing", "pict", "object", "AlternateContent")
_OBJECT_CHARACTER = "\ufffc"
"""What a converter leaves where it could not carry an object over."""

ReadBlocks = Callable[[Element, Piece | None], list[Block]]
"""Reads the paragraphs and tables in an element. The piece, if any, is the host of all that it finds."""


@dataclass(slots=True)
class OpenParagraph:
    """A paragraph while it is read."""

    lines: list[list[Piece]] = field(default_factory=lambda: [[]])
    asides: list[Block] = field(default_factory=list)
    """Its text boxes and footnotes."""
    objects: dict[int, list[ObjectMark]] = field(default_factory=dict)
    """What could not be read, by the index of its line."""

    def add(self, piece: Piece) -> None:
        self.lines[-1].append(piece)

    def break_line(self) -> None:
        self.lines.append([])

    def add_object(self, mark: ObjectMark) -> None:
        self.objects.setdefault(len(self.lines) - 1, []).append(mark)


def _symbol(element: Element) -> str:
    """A character from Insert › Symbol."""
    try:
        code = int(attribute(element, "char") or "", 16)
        if font := symbol_font(attribute(element, "font")):
            return glyph(font, chr(code))
        if code < 0x100:
            code += PRIVATE_BASE  # `normalise` knows the glyphs that are usual there.
        return chr(code)
    except (ValueError, OverflowError):
        return ""


def _shown_character(character: str, look: Look) -> str:
    font = look.other_font
    if character.isascii():
        font = look.ascii_font
    elif ord(character) >= PRIVATE_BASE:
        font = look.ascii_font or look.other_font
    if not font:
        return character
    return glyph(font, character)


def _shown_text(text: str, look: Look) -> str:
    """Typed characters as their font shows them: R in Wingdings 2 is a ticked box."""
    if not (look.ascii_font or look.other_font):
        return text
    return "".join(_shown_character(character, look) for character in text)


def _is_sealed(control: Element) -> bool:
    return not _SEALED_CONTROLS.isdisjoint(children(children(control).get("sdtPr")))


class InlineReader:
    """Reads the content of paragraphs. `<r><t>授予</t><br/><t>价格</t></r>` gives two lines of one piece each.

    A `host` stands in for all that lies where Word allows no comment: in a text box, a note or a sealed control.
    """

    def __init__(self, styles: Styles, notes: dict[tuple[str, str | None], Element], read_blocks: ReadBlocks) -> None:
        self.fields = OpenFields()
        self.note_blocks: set[Block] = set()
        self.box_blocks: set[Block] = set()
        """What was read from notes and from text boxes, which a table's cell must tell from its own words."""
        self._styles = styles
        self._unread_notes = notes
        self._read_blocks = read_blocks

    def read(self, parent: Element, paragraph: OpenParagraph, look: Look, host: Piece | None) -> None:
        """Add the words in `parent` to the paragraph. `look` is what a run inherits unless it says otherwise."""
        for child in content_of(parent):
            name = name_of(child)
            if name == "r":
                self._read_run(child, paragraph, look, host)
            elif name in ("oMath", "oMathPara"):
                _add_equations(child, paragraph, host or Piece("", child))
            elif name == "sdt" and host is None and _is_sealed(child):
                self.read(child, paragraph, look, Piece("", child))
            elif name not in REMOVED and not name.endswith("Pr"):
                self.read(child, paragraph, look, host)

    def _look_of_run(self, properties: dict[str, Element], inherited: Look) -> Look:
        if "rStyle" in properties:
            inherited = inherited.under(self._styles.get(attribute(properties["rStyle"])).look)
        return inherited.under(look_of(properties))

    def _read_run(self, run: Element, paragraph: OpenParagraph, look: Look, host: Piece | None) -> None:
        for child in run:
            name = name_of(child)
            if name == "rPr":
                look = self._look_of_run(children(child), look)
                continue
            anchor = host or Piece("", run, child)
            is_left_out = look.hidden or look.struck
            text = ""
            if name == "fldChar":  # Even a hidden mark opens or closes its field.
                text = self.fields.pass_mark(child)
            elif self.fields.in_instruction:
                self.fields.add_to_instruction(child)
            elif is_left_out:
                continue
            elif name == "t":
                text = _shown_text(child.text or "", look)
                if _OBJECT_CHARACTER in text:
                    paragraph.add_object(ObjectMark("object"))
                    text = text.replace(_OBJECT_CHARACTER, " ")
            elif name == "sym":
                text = _symbol(child)
            elif name in _CHARACTER_ELEMENTS:
                text = _CHARACTER_ELEMENTS[name]
            else:
                self._read_object(child, paragraph, anchor)
            if text and not is_left_out:
                paragraph.add(Piece(text, anchor.holder, anchor.source, bool(look.raised)))

    def _read_object(self, element: Element, paragraph: OpenParagraph, anchor: Piece) -> None:
        """Read a part of a run that is no text itself."""
        name = name_of(element)
        if name in ("br", "cr"):
            paragraph.break_line()
        elif name == "ruby":  # The pronunciation above the words is left out.
            for base in children_named(element, "rubyBase"):
                self.read(base, paragraph, PLAIN, anchor)
        elif name in ("footnoteReference", "endnoteReference"):
            # A note is read once, so that one which refers to itself can't loop.
            note = self._unread_notes.pop((name.removesuffix("Reference"), attribute(element, "id")), None)
            if note is not None:
                blocks = self._read_blocks(note, anchor)
                paragraph.asides += blocks
                self.note_blocks.update(blocks)
        elif name in _DRAWINGS and not is_watermark(element):
            if kind := unread_kind(element):
                paragraph.add_object(ObjectMark(kind))
            for box in text_boxes(element):
                blocks = self._read_blocks(box, anchor)
                paragraph.asides += blocks
                self.box_blocks.update(blocks)


def _add_equations(element: Element, paragraph: OpenParagraph, anchor: Piece) -> None:
    """Each equation of a group stands on its own line."""
    for index, formula in enumerate(descendants(element, "oMath")):
        if index:
            paragraph.break_line()
        paragraph.add(anchor._replace(text=equation(formula)))
