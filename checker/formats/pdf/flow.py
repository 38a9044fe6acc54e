"""Sets the lines and tables of page after page into paragraphs and whole tables."""

from bisect import bisect
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from ..layout.contents import ends_in_leader
from ..layout.paragraphs import opens_paragraph
from ..layout.split_tables import continue_table
from ..model import Block, ObjectMark, Passage, Table
from ..normal import joined, passage
from ..superscripts import without_raised_digits
from .lines import lines_of
from .page import STRUCK, TextRun
from .tables import SNAP, CellBox, PageTable

_CELL_PADDING = 6
_STOPS = tuple("。；：;:")


class BodyStyle(NamedTuple):
    """How a document sets its ordinary text, in points."""

    size: int
    line_pitch: int
    """From one baseline to the next within a paragraph."""
    left: int
    right: float


def _commonest(counts: Counter[int]) -> int:
    return max(counts, key=counts.__getitem__, default=0)


def body_style(lines: list[TextRun]) -> BodyStyle:
    """Each line has as many votes as it has characters."""
    sizes, lefts, rights = Counter[int](), Counter[int](), Counter[int]()
    for line in lines:
        sizes[round(line.size)] += len(line.text)
        lefts[round(line.left)] += len(line.text)
        rights[round(line.right / SNAP)] += len(line.text)
    pitches = Counter(
        round(below.baseline - above.baseline) for above, below in pairwise(lines) if above.text[-1] not in _STOPS
    )
    # Indented lines may be the commonest, so the margin is the leftmost start that a tenth of the text has.
    left = min((left for left, count in lefts.items() if 10 * count > lefts.total()), default=0)
    return BodyStyle(_commonest(sizes), _commonest(pitches), left, SNAP * _commonest(rights))


def _fills(line: TextRun, box: CellBox, spare_characters: float) -> bool:
    """Whether a line leaves less than so many characters of its cell free."""
    return line.right - line.left > box.right - box.left - 2 * _CELL_PADDING - spare_characters * line.size


def _all_among(edges: list[float], others: list[float]) -> bool:
    return all(any(abs(edge - other) <= SNAP for other in others) for edge in edges)


def _same_grid(edges: list[float], others: list[float]) -> bool:
    """Merged cells may hide some of a table's upright lines on either page."""
    return bool(edges and others) and (_all_among(edges, others) or _all_among(others, edges))


def _on_finer_grid(rows: list[list[Passage]], edges: list[float], finer: list[float]) -> list[list[Passage]]:
    """The rows, with each cell spanning all the finer columns that it covers."""
    if len(edges) == len(finer):
        return rows
    columns = [bisect(edges, (left + right) / 2, 1, len(edges) - 1) - 1 for left, right in pairwise(finer)]
    return [[row[column] for column in columns] for row in rows]


class Flow:
    """Takes lines and tables in reading order, and gathers `blocks`.

    A line that reaches the right margin with 授予价格为每, and 股5元。 at the left margin below it, are one paragraph.
    """

    def __init__(self, path: str, body: BodyStyle) -> None:
        self.blocks: list[Block] = []
        self._path = path
        self._body = body
        self._open_paragraph: list[Passage] = []
        self._last_line: TextRun | None = None
        self._open_edges: list[float] = []
        """The column edges of the last block, if it is a ruled table."""
        self._full_cells: set[Passage] = set()
        """The cells whose last line reaches their edge, so that their words may go on overleaf."""

    def _continues_paragraph(self, line: TextRun, text: str) -> bool:
        last = self._last_line
        if not last or not text:
            return False
        last_words = self._open_paragraph[-1]
        stops_short = last.right < self._body.right - 2.1 * last.size
        changes_type = abs(last.size - line.size) > 1.6
        drop = line.baseline - last.baseline
        if stops_short or changes_type or drop > 3 * line.size or ends_in_leader(last_words.text):
            return False
        indented = line.left > self._body.left + line.size
        spaced = drop > 1.15 * self._body.line_pitch
        if last_words.text.endswith(_STOPS):
            return not (indented or spaced or opens_paragraph(text))
        if (indented or spaced or last_words.level) and opens_paragraph(text):
            return False
        hangs_under_last = last.left - line.size < line.left < last.left + 4 * line.size
        return not indented or hangs_under_last

    def end_paragraph(self) -> None:
        if self._open_paragraph:
            self.blocks.append(joined(self._open_paragraph))
        self._open_paragraph = []
        self._last_line = None

    def add_line(self, line: TextRun, page_number: int) -> None:
        words = passage(self._path, without_raised_digits(line.text), page_number, paged=True)
        if STRUCK in line.text and not words.text:  # The words on either side of a struck line may belong together.
            if self._continues_paragraph(line, STRUCK):
                self._last_line = line
            return
        if line.size > self._body.size + 1.5:
            words.level = 1  # Large type is the only mark of a heading that a PDF has.
        if not self._continues_paragraph(line, words.text):
            self.end_paragraph()
        self._open_paragraph.append(words)
        self._last_line = line
        self._open_edges = []

    def add_picture(self, page_number: int) -> None:
        """Note a picture on the last words so far. It doesn't end their paragraph, since it may stand within a line."""
        if self._open_paragraph:
            holder = self._open_paragraph[-1]
        elif self.blocks and isinstance(table := self.blocks[-1], Table):
            holder = table.rows[-1][-1]
        else:
            holder = passage(self._path, "", page_number, paged=True)
            self.blocks.append(holder)
        holder.hold(ObjectMark("picture", stands_alone=True, line_or_page=page_number))

    def _cell(self, box: CellBox, page_number: int, is_ruled: bool) -> Passage:
        lines = lines_of(box.runs)
        text = ""
        for line in lines:
            text += line.text
            if not _fills(line, box, 0.6):  # A line that fills its cell was broken by the edge, even within a number.
                text += " "
        cell = passage(self._path, without_raised_digits(text), page_number, paged=True)
        if is_ruled and lines and _fills(lines[-1], box, 1) and not cell.text.endswith(_STOPS):
            self._full_cells.add(cell)
        return cell

    def add_table(self, found: PageTable, page_number: int, opens_page: bool) -> None:
        self.end_paragraph()
        boxes = {box for row in found.rows for box in row}
        cells = {box: self._cell(box, page_number, bool(found.edges)) for box in boxes}
        rows = [[cells[box] for box in row] for row in found.rows]
        if not (opens_page and _same_grid(self._open_edges, found.edges)):
            self.blocks.append(Table(rows))
            self._open_edges = found.edges
            return
        table = self.blocks[-1]
        assert isinstance(table, Table)
        finer = max(self._open_edges, found.edges, key=len)
        table.rows = _on_finer_grid(table.rows, self._open_edges, finer)
        continue_table(table, _on_finer_grid(rows, found.edges, finer), self._full_cells)
        self._open_edges = finer
