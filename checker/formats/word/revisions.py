"""Fixes as tracked changes. Accepting them gives the new words, and rejecting them gives back the draft.

<r>股东大会</r>   becomes   <r>股东</r><del><r>大</r></del><r>会</r>
"""

import copy
import re
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple
from xml.etree.ElementTree import SubElement

from ...core.changes import Fix, fewest_edits
from ..model import Passage
from ..source_words import source_span
from .anchors import CutRuns, Point, is_plain_text
from .markup import Editor
from .package import KEEP_SPACES, Element, attribute, children_named, descendants, integer, name_of, namespace_of
from .pieces import SourceLine

AUTHOR = "jililint"
_COMPUTED_FIELD = re.compile(r"\s*(?:=|(?:SEQ|AUTONUM\w*|LISTNUM|PAGE|NUMPAGES|DATE|TIME|EQ)\b|REF\b.*\\[nrw])", re.I)
"""A field whose result Word works out, and would put back as it was."""
_INSERTIONS = ("ins", "moveTo")


class Revision(NamedTuple):
    """Some characters that go, and the words that come in their place."""

    removed: tuple[Point, ...]
    added: str
    beside: Point
    """The character that the added words follow. They take its formatting unless they replace others."""
    comes_first: bool = False
    """Whether they stand before that character instead, because they open the words that are fixed."""

    def gaps(self) -> Iterator[Point]:
        """Where runs must be cut for it."""
        for piece, offset in (*self.removed, self.beside):
            if not self._removes(Point(piece, offset - 1)):
                yield Point(piece, offset)
            if not self._removes(Point(piece, offset + 1)):
                yield Point(piece, offset + 1)

    def _removes(self, character: Point) -> bool:
        return character in self.removed


class TrackedFix(NamedTuple):
    """One fix in one passage."""

    characters: frozenset[Point]
    """All of its old words, even those that stay."""
    revisions: tuple[Revision, ...]

    def clashes_with(self, other: "TrackedFix") -> bool:
        """Whether the two change the same words differently, so that making both might give neither's result."""
        return self.revisions != other.revisions and not self.characters.isdisjoint(other.characters)


def tracked_fix(fix: Fix, passage: Passage, lines: list[SourceLine]) -> TrackedFix | None:
    """None where a character that would change is no plain text, such as an automatic number or a formula."""
    assert fix.place.anchor
    own_lines = [lines[index] for index in passage.origin]
    pieces = [piece for line in own_lines for piece in line.pieces]
    source = "".join(piece.text for piece in pieces)
    span = source_span(source, passage, *fix.place.anchor[1:])
    if span is None or source[slice(*span)] != fix.old:
        return None
    characters = [Point(piece, offset) for piece in pieces for offset in range(len(piece.text))][slice(*span)]
    revisions = []
    for edit in fewest_edits(fix.old, fix.new):
        removed, added = tuple(characters[edit.start : edit.end]), fix.new[edit.new_start : edit.new_end]
        revisions.append(Revision(removed, added, characters[max(edit.end - 1, 0)], comes_first=not edit.end))
    computed = {run for line in own_lines for run in _computed_runs(line.paragraph)}
    for revision in revisions:
        for piece, _ in (*revision.removed, revision.beside):
            if not is_plain_text(piece) or piece.holder in computed:
                return None
    return TrackedFix(frozenset(characters), tuple(revisions))


def _computed_runs(paragraph: Element) -> Iterator[Element]:
    """The runs that show the result of a field such as SEQ."""
    for field in descendants(paragraph, "fldSimple"):
        if _COMPUTED_FIELD.match(attribute(field, "instr") or ""):
            yield from descendants(field, "r")
    instructions: list[str] = []  # Those of the fields that are open.
    for run in descendants(paragraph, "r"):
        for child in run:
            mark = attribute(child, "fldCharType")
            if mark == "begin":
                instructions.append("")
            elif mark == "end" and instructions:
                instructions.pop()
            elif name_of(child) == "instrText" and instructions:
                instructions[-1] += child.text or ""
            elif any(map(_COMPUTED_FIELD.match, instructions)):
                yield run


class Reviser:
    """Writes revisions into runs that are already cut for them."""

    def __init__(self, roots: Sequence[Element], runs: CutRuns, editor: Editor, first_number: int) -> None:
        self._w = namespace_of(roots[0])
        self._runs = runs
        self._editor = editor
        taken = (integer(element, "id") or 0 for root in roots for element in root.iter())
        self._numbers = count(max(first_number, max(taken) + 1))
        """Revisions, bookmarks and comments are numbered in one series."""

    def write(self, revision: Revision) -> None:
        removed = list(dict.fromkeys(map(self._runs.holding, revision.removed)))
        beside = self._runs.holding(revision.beside)
        insertion = None
        if revision.added:
            insertion = self._insertion(revision.added, model=[*removed, beside][0])
        for run in removed:
            beside = self._delete(run)
        if insertion is None:
            return
        if revision.comes_first:
            self._editor.add_before(beside, insertion)
        else:
            self._editor.add_after(beside, insertion)
        while name_of(self._editor.parent_of(insertion)) in _INSERTIONS:
            self._lift_out(insertion)

    def _mark(self, name: str) -> Element:
        """It has no date, so that the same draft always gives the same bytes."""
        return Element(f"{self._w}{name}", {f"{self._w}id": str(next(self._numbers)), f"{self._w}author": AUTHOR})

    def _insertion(self, words: str, model: Element) -> Element:
        insertion = self._mark("ins")
        run = SubElement(insertion, f"{self._w}r")
        for properties in map(copy.deepcopy, children_named(model, "rPr")):
            for earlier_change in children_named(properties, "rPrChange"):
                properties.remove(earlier_change)  # Its author never touched these words.
            run.append(properties)
        SubElement(run, f"{self._w}t", {KEEP_SPACES: "preserve"}).text = words
        return insertion

    def _delete(self, run: Element) -> Element:
        deletion = self._mark("del")
        self._editor.replace(run, [deletion])
        self._editor.append(deletion, [run])
        for text in children_named(run, "t"):
            text.tag = f"{self._w}delText"
        return deletion

    def _lift_out(self, insertion: Element) -> None:
        """One insertion can't stand in another, so the earlier author's is parted around ours."""
        earlier = self._editor.parent_of(insertion)
        position = list(earlier).index(insertion)
        before, after = earlier[:position], earlier[position + 1 :]
        if not before:
            earlier[:] = after
            self._editor.add_before(earlier, insertion)
            return
        earlier[:] = before
        self._editor.add_after(earlier, insertion)
        if after:
            second_half = Element(earlier.tag, earlier.attrib | {f"{self._w}id": str(next(self._numbers))})
            self._editor.append(second_half, after)
            self._editor.add_after(insertion, second_half)

    def renumber_copies(self, root: Element) -> None:
        """Each part of a run that was cut has a copy of its tracked formatting, which needs a number of its own."""
        seen = set()
        for change in descendants(root, "rPrChange"):
            if attribute(change, "id") in seen:
                change.set(f"{self._w}id", str(next(self._numbers)))
            seen.add(attribute(change, "id"))
