"""Finds the runs in a Word file that hold some words of a passage, cutting runs so that they hold no others."""

import copy
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple
from xml.etree.ElementTree import SubElement

from ..model import Passage
from ..normal import printed_length
from .markup import Editor
from .package import KEEP_SPACES, Element, name_of
from .pieces import Piece, SourceLine


class Point(NamedTuple):
    """A character of a piece, or the gap before it."""

    piece: Piece
    offset: int


def _stored_text(piece: Piece) -> str:
    """The plain text that a piece was read from. A symbol, a shape or an equation has none."""
    if piece.source is None or name_of(piece.source) != "t":
        return ""
    return piece.source.text or ""


def is_plain_text(piece: Piece) -> bool:
    """Whether a piece reads as it is stored."""
    return _stored_text(piece) == piece.text


def _gap_before(character: Point) -> Point:
    """Only text that reads as it is stored can be cut. Anything else is taken whole."""
    if is_plain_text(character.piece):
        return character
    return Point(character.piece, 0)


def _gap_after(character: Point) -> Point:
    stored = _stored_text(character.piece)
    if stored == character.piece.text:
        return Point(character.piece, character.offset + 1)
    return Point(character.piece, len(stored))


def gaps_around(lines: list[SourceLine], passage: Passage, start: int, end: int) -> tuple[Point, Point]:
    """Normalising changes no order and adds nothing but spaces, so the other characters can be counted off."""
    characters = [
        Point(piece, offset)
        for line_index in passage.origin
        for piece in lines[line_index].pieces
        for offset, character in enumerate(piece.text)
        for _ in range(printed_length(character))
    ]
    meant = characters[printed_length(passage.text[:start]) : printed_length(passage.text[:end])]
    for candidates in (meant, characters):  # An automatic number is in no run, so its whole passage stands for it.
        if held := [point for point in candidates if point.piece.holder is not None]:
            return _gap_before(held[0]), _gap_after(held[-1])
    empty_paragraph = Point(Piece("", lines[passage.origin[0]].paragraph), 0)
    return empty_paragraph, empty_paragraph


def _cut_run(run: Element, cuts: dict[Element, set[int]], editor: Editor) -> Iterator[tuple[Element, int, Element]]:
    """Replace a run with one for each child or part of a text. Give each one's child, start and new run."""
    content = [child for child in run if name_of(child) != "rPr"]
    for child in content:
        run.remove(child)  # What is left is the formatting, which every new run copies.

    new_runs: list[Element] = []

    def new_run() -> Element:
        new_runs.append(copy.deepcopy(run))
        return new_runs[-1]

    for child in content:
        if name_of(child) == "t" and child in cuts and child.text:
            for start, end in pairwise(sorted({0, len(child.text), *cuts[child]})):
                part = new_run()
                SubElement(part, child.tag, {KEEP_SPACES: "preserve"}).text = child.text[start:end]
                yield child, start, part
        else:
            part = new_run()
            part.append(child)
            yield child, 0, part
    editor.replace(run, new_runs)


class CutRuns:
    """The runs of a file, cut at some gaps. All are cut at once, since a cut moves what follows it.

    With a gap on each side of 5元, the one run 每股5元。 becomes the runs 每股, 5元 and 。.
    """

    def __init__(self, gaps: Iterable[Point], editor: Editor) -> None:
        cuts_by_run: dict[Element, dict[Element, set[int]]] = defaultdict(lambda: defaultdict(set))
        for piece, offset in gaps:
            if piece.holder is not None and piece.source is not None:
                cuts_by_run[piece.holder][piece.source].add(offset)
        self._parts: dict[Element, list[tuple[int, Element]]] = defaultdict(list)
        """For each child of a run that was cut, where each of its parts begins, and that part's new run."""
        for run, cuts in cuts_by_run.items():
            for child, start, part in _cut_run(run, cuts, editor):
                self._parts[child].append((start, part))

    def holding(self, character: Point) -> Element:
        """The element in which a character now stands, which is also the one that follows the gap before it."""
        piece, offset = character
        if piece.source is None:
            assert piece.holder is not None
            return piece.holder
        return [part for start, part in self._parts[piece.source] if start <= offset][-1]

    def before(self, gap: Point) -> Element:
        return self.holding(Point(gap.piece, max(gap.offset - 1, 0)))
