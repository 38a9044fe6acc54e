"""The sentences and rows that one document has and the other words otherwise, or lacks.

    激励对象不得转让限制性股票  against  激励对象可以转让限制性股票  ->  reworded: 不得 became 可以

Only words are compared here. Other figures in the same words are the business of passages.py.
"""

from collections import Counter
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import pairwise, takewhile
from typing import Literal

from ..core.fact import Place
from ..core.vocabulary import pattern
from ..formats.model import Document
from ..reading.prose import prose_of
from .differences import Difference
from .passages import Line, lines_of, words_of

_FEWEST_WORDS = 8
_QUOTED_LENGTH = 60
_COMMONEST_PAIR = 200
"""A pair of characters that is in more lines than this says nothing of which is meant, and is slow to follow."""
_LONGEST_COMPARED = 600


@dataclass(frozen=True, slots=True)
class Rewording:
    """A passage that the two documents do not share word for word."""

    kind: Literal["reworded", "added", "omitted"]
    """Both have it in other words; only the summary or the revision has it; or only the draft or the earlier one."""
    before: str
    """The words of the draft, or of the earlier version, around the first change."""
    after: str
    """The words of the summary, or of the revision, around it."""
    reverses: bool
    """Whether all that changed is a word that turns the sense, such as 不得 to 可以, or 或 to 且."""
    place: Place
    """Where it stands: on the second side, unless it is omitted there."""
    other_place: Place | None
    """Where the first side's wording of a reworded passage stands."""


def rewordings(before: Document, after: Document, known: list[Difference]) -> list[Rewording]:
    """In the second document's order, and then what it omits. Passages with a `known` difference are left out."""
    gone = _lines_missing_from(after, before)
    new = _lines_missing_from(before, after)
    old_lines = [line for line in lines_of(before) if len(_own_words(line)) >= _FEWEST_WORDS]
    index = _Index(old_lines)
    told_before = _passages_of([difference.before_place for difference in known])
    told_after = _passages_of([place for one in known for place in (one.after_place, *one.covers)])
    found, replaced = [], set()
    for line in new:
        old = index.nearest(_own_words(line), preferring={_own_words(one) for one in gone})
        if old:
            replaced.add(_own_words(old))
        if line.passages & told_after or _is_of_the_form(line, after):
            continue
        if old:
            found.append(_reworded(old, line))
        else:
            found.append(Rewording("added", "", _clipped(line.quotation), False, line.place, None))
    for line in gone:
        if _own_words(line) not in replaced and not line.passages & told_before:
            found.append(Rewording("omitted", _clipped(line.quotation), "", False, line.place, None))
    return found


def _is_of_the_form(line: Line, document: Document) -> bool:
    """Whether it is in the opening table or the company's profile, which the form of a summary adds."""
    passage = document.passages[min(line.passages)]
    is_in_opening_table = passage.in_table and not passage.headings
    return is_in_opening_table or bool(
        pattern("versions", "form_of_summary").search(line.place.section + line.quotation)
    )


def _passages_of(places: list[Place | None]) -> set[int]:
    return {place.anchor[0] for place in places if place and place.anchor}


def _plain(words: str) -> str:
    return pattern("versions", "name_of_version").sub("", words)


def _own_words(line: Line) -> str:
    """Without its table's header."""
    return _plain(line.words.rpartition("|")[2])


def _lines_missing_from(other: Document, document: Document) -> list[Line]:
    """Each once. The other's text is searched as one string, so it does not matter where its paragraphs break."""
    text = _plain(words_of(prose_of(other).text))
    shared = {_own_words(line) for line in lines_of(other)}
    missing: dict[str, Line] = {}
    for line in lines_of(document):
        words = _own_words(line)
        if len(words) >= _FEWEST_WORDS and words not in shared and words not in text:
            missing.setdefault(words, line)
    return list(missing.values())


class _Index:
    """Lines by the pairs of characters in them."""

    def __init__(self, lines: list[Line]) -> None:
        self._lines = {_own_words(line): line for line in reversed(lines)}
        self._sizes = {words: len(set(pairwise(words))) for words in self._lines}
        self._having: dict[tuple[str, str], list[str]] = {}
        for words in self._lines:
            for pair in set(pairwise(words)):
                self._having.setdefault(pair, []).append(words)

    def nearest(self, words: str, preferring: set[str]) -> Line | None:
        """The line that shares most of the pairs, if that is over half of both."""
        pairs = set(pairwise(words))
        shared: Counter[str] = Counter()
        for pair in sorted(pairs):
            shared.update(self._having.get(pair, [])[:_COMMONEST_PAIR])
        percent = {other: 200 * count // (len(pairs) + self._sizes[other]) for other, count in shared.items()}
        alike = [other for other in percent if percent[other] > 50]
        if not alike:
            return None
        return self._lines[max(alike, key=lambda other: (other in preferring, percent[other]))]


def _reworded(old: Line, new: Line) -> Rewording:
    was, now = _own_words(old)[:_LONGEST_COMPARED], _own_words(new)[:_LONGEST_COMPARED]
    edits = [
        f"{was[old_start:old_end]}>{now[new_start:new_end]}"
        for kind, old_start, old_end, new_start, new_end in SequenceMatcher(None, was, now, False).get_opcodes()
        if kind != "equal"
    ]
    reverses = len(edits) == 1 and bool(pattern("versions", "turns_the_sense").match(edits[0]))
    alike = takewhile(lambda pair: pair[0] == pair[1], zip(old.quotation, new.quotation, strict=False))
    start = max(0, len(list(alike)) - _QUOTED_LENGTH // 3)
    return Rewording(
        "reworded", _clipped(old.quotation, start), _clipped(new.quotation, start), reverses, new.place, old.place
    )


def _clipped(text: str, start: int = 0) -> str:
    opening = "…" if start else ""
    ending = "…" if len(text) > start + _QUOTED_LENGTH else ""
    return opening + text[start : start + _QUOTED_LENGTH] + ending
