"""Finds the runs in a Word file that hold some words of a passage, cutting runs so that they hold no others."""

import copy
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple
from xml.etree.ElementTree import SubElement

from ..model import Passage
from ..normal import respell
from .markup import Editor
from .package import KEEP_SPACES, Element, name_of
from .pieces import Piece, SourceLine


class _Point(NamedTuple):
    """A character of a piece, or the gap before it."""

    piece: Piece
    offset: int


def _printed_length(text: str) -> int:
    return len("".join(respell(text).split()))


def _stored_text(piece: Piece) -> str:
    """The plain text that a piece was read from. A symbol, a shape or an equation has none."""
    if piece.source is None or name_of(piece.source) != "t":
        return ""
    return piece.source.text or ""


def _gap_before(character: _Point) -> _Point:
    """Only text that reads as it is stored can be cut. Anything else is taken whole."""
    if _stored_text(character.piece) == character.piece.text:
        return character
    return _Point(character.piece, 0)


def _gap_after(character: _Point) -> _Point:
    stored = _stored_text(character.piece)
    if stored == character.piece.text:
        return _Point(character.piece, character.offset + 1)
    return _Point(character.piece, len(stored))


def _gaps_around(lines: list[SourceLine], passage: Passage, start: int, end: int) -> tuple[_Point, _Point]:
    """Normalising changes no order and adds nothing but spaces, so the other characters can be counted off."""
    characters = [
        _Point(piece, offset)
        for line_index in passage.origin
        for piece in lines[line_index].pieces
        for offset, character in enumerate(piece.text)
        for _ in range(_printed_length(character))
    ]
    meant = characters[_printed_length(passage.text[:start]) : _printed_length(passage.text[:end])]
    for candidates in (meant, characters):  # An automatic number is in no run, so its whole passage stands for it.
        if held := [point for point in candidates if point.piece.holder is not None]:
            return _gap_before(held[0]), _gap_after(held[-1])
    empty_paragraph = _Point(Piece("", lines[passage.origin[0]].paragraph), 0)
    return empty_paragraph, empty_paragraph


def _cut_run(
    run: Element, cuts: dict[Element, set[int]], editor: Editor
) -> Iterator[tuple[Element, int, int, Element]]:
    """Replace a run with one for each child or part of a text. Give each one's child, start, end and new run."""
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
                yield child, start, end, part
        else:
            part = new_run()
            part.append(child)
            yield child, 0, 0, part
    editor.replace(run, new_runs)


def _element_at(point: _Point, new_runs: dict[tuple[Element, int], Element]) -> Element:
    if point.piece.source is not None:
        return new_runs[point.piece.source, point.offset]
    assert point.piece.holder is not None
    return point.piece.holder


def isolate(
    lines: list[SourceLine], spans: Sequence[tuple[Passage, int, int]], editor: Editor
) -> list[tuple[Element, Element]]:
    """The first and the last element of each span. All are cut at once, since a cut moves what follows it.

    For 5元 in the one run 每股5元。, it leaves the runs 每股, 5元 and 。, and gives the second of them twice.
    """
    gaps = [_gaps_around(lines, *span) for span in spans]
    cuts_by_run: dict[Element, dict[Element, set[int]]] = defaultdict(lambda: defaultdict(set))
    for pair in gaps:
        for piece, offset in pair:
            if piece.holder is not None and piece.source is not None:
                cuts_by_run[piece.holder][piece.source].add(offset)
    beginning_at, ending_at = {}, {}
    for run, cuts in cuts_by_run.items():
        for child, start, end, part in _cut_run(run, cuts, editor):
            beginning_at[child, start] = part
            ending_at[child, end] = part
    return [(_element_at(before, beginning_at), _element_at(after, ending_at)) for before, after in gaps]
