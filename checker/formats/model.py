"""The Document that every reader gives: paragraphs and tables in reading order, with positions."""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, Literal, NamedTuple, TypeVar

from ..core.fact import Place

T = TypeVar("T")
_CONTEXT = 30
"""The characters that an excerpt shows on either side of the words meant."""
_LONGEST_QUOTATION = 120

Format = Literal["docx", "doc", "pdf", "markdown", "text"]
ObjectKind = Literal["formula", "object", "picture"]


class ObjectMark(NamedTuple):
    """A reader's note that an object stands at a passage. `build` makes each into an `UnreadObject`."""

    kind: ObjectKind
    stands_alone: bool = False
    line_or_page: int | None = None


@dataclass(slots=True, eq=False)
class Passage:
    """A heading, a paragraph or a table cell.

    `text` reads the same whichever format it came from: broken lines are joined, automatic numbers and
    formulas are spelt out, full-width digits and letters and `％．＝＋－／＜＞＊` are ASCII, and a space
    survives only between two ASCII letters or digits (and in `1. 2024年`, which is no decimal). Subscripts stand
    in line and superscripts follow `^`. Chinese punctuation stays as printed.
    """

    path: str
    """The file that it stands in."""
    text: str
    """Its words, in the one spelling that every format shares."""
    index: int = 0
    """Its position in `Document.passages`."""
    starts: tuple[tuple[int, int], ...] = ()
    """Where each source line or page begins: (offset in `text`, its number). Empty for Word files."""
    paged: bool = False
    """Whether `starts` counts pages."""
    level: int = 0
    """For a heading, its depth in the outline, from 1 for a chapter; else 0."""
    headings: tuple["Passage", ...] = field(default=(), repr=False)
    """The headings that it stands under, outermost first."""
    contents: bool = False
    """Whether it belongs to the table of contents."""
    in_table: bool = False
    """Whether it is a cell of a table."""
    origin: tuple[int, ...] = field(default=(), repr=False)
    """In a Word file, the paragraphs that it was read from, counted in the order of reading."""
    fragment: bool = False
    """In text taken from a PDF, whether it holds lines of a table that lost its borders, so that words may be cut."""
    _objects: tuple[ObjectMark, ...] = field(default=(), repr=False)

    def hold(self, *marks: ObjectMark) -> None:
        """Note that these objects stand in the passage or just after it."""
        self._objects += marks

    def _line_or_page_at(self, offset: int) -> int | None:
        if not self.starts:
            return None
        index = bisect_right(self.starts, offset, key=lambda start: start[0]) - 1
        _, number = self.starts[max(0, index)]
        return number

    def place(self, start: int = 0, end: int | None = None) -> Place:
        """The place of `text[start:end]`.

        >>> place = Passage("草案.md", "授予价格为5元", starts=((0, 7), (3, 8))).place(5, 7)
        >>> place.line, place.excerpt[place.start : place.end]
        (8, '5元')
        """
        if end is None:
            end = len(self.text)
        line = page = None
        if self.paged:
            page = self._line_or_page_at(start)
        else:
            line = self._line_or_page_at(start)
        quoted_end = min(end, start + _LONGEST_QUOTATION)
        left, right = max(0, start - _CONTEXT), quoted_end + _CONTEXT
        excerpt = self.text[left:right]
        shift = -left  # From an offset in the text to one in the excerpt.
        if left:
            excerpt = "…" + excerpt
            shift += 1
        if right < len(self.text):
            excerpt += "…"
        return Place(
            self.path,
            line=line,
            page=page,
            excerpt=excerpt,
            start=start + shift,
            end=quoted_end + shift,
            section=" › ".join(heading.text[:_CONTEXT] for heading in self.headings[:3]),
            anchor=(self.index, start, end),
        )


@dataclass(slots=True, eq=False)
class Table:
    """A rectangular grid. A merged cell is the same Passage at each position that it covers."""

    rows: list[list[Passage]]
    """Its rows from the top, header rows included, each with one cell for every column."""
    headings: tuple[Passage, ...] = field(default=(), repr=False)
    """The headings that it stands under, outermost first."""


Block = Passage | Table


@dataclass(slots=True, eq=False)
class UnreadObject:
    """Something that the page shows and that could not be read, so that whatever it says was not checked."""

    kind: ObjectKind
    """`formula` (MathType or Equation Editor), `object` (an embedded sheet or other file) or `picture`."""
    passage: Passage
    """The paragraph or cell that holds it. If it stands alone, the last words before it, or else the first after."""
    stands_alone: bool
    """Whether it has a line to itself, and is not among the words of `passage`."""
    place: Place
    """Its own page or line, with the words of `passage`."""


@dataclass(slots=True, eq=False)
class Document:
    """One file, as it reads."""

    path: str
    """The file, as it was named."""
    format: Format
    """What it was read from: `docx`, `doc`, `pdf`, `markdown` or `text`."""
    blocks: list[Passage | Table]
    """Its headings, paragraphs and tables, in reading order."""
    passages: list[Passage]
    """Every heading, paragraph and distinct cell, in reading order."""
    margins: list[Passage] = field(default_factory=list)
    """The distinct running headers and footers, which often hold the stock code and the company's name."""
    unread_pages: tuple[int, ...] = ()
    """The pages of a PDF that are pictures or have no readable text, so that whatever they say was not checked."""
    unread_objects: list[UnreadObject] = field(default_factory=list)
    """The formulas, embedded files and pictures that could not be read, in reading order. Logos are left out."""
    _source_lines: list[str] = field(default_factory=list, repr=False)
    """The lines of a text file, or those of a Word file that `Passage.origin` counts, as the file has them."""
    _readings: dict[object, Any] = field(default_factory=dict, repr=False)

    @property
    def paragraphs(self) -> list[Passage]:
        """Headings and paragraphs, without table cells or the table of contents."""
        return [block for block in self.blocks if isinstance(block, Passage) and not block.contents]

    @property
    def tables(self) -> list[Table]:
        """Its tables, in reading order. One that a page break split is whole again."""
        return [block for block in self.blocks if isinstance(block, Table)]


def once_per_document(read: Callable[[Document], T]) -> Callable[[Document], T]:
    """Keep a reader's result on the document, so that it is worked out once and goes when the document does.

    A global cache would keep a confidential draft in memory long after its check.
    """

    @wraps(read)
    def remembered(document: Document) -> T:
        if read not in document._readings:
            document._readings[read] = read(document)
        result: T = document._readings[read]
        return result

    return remembered
