"""Searches of a draft's words, of which rules on text are made."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import accumulate
from typing import Any

from ...core import numerals
from ...core.fact import Fact, Figure, Place
from ...core.vocabulary import compiled, pattern
from ...filing.model import Filing
from ...formats.model import Passage
from ...reading.prose import even
from ...reading.scope import scope_of
from ..context import Context

_KEYS = ("pattern", "except", "sentence", "not_sentence", "paragraph", "not_paragraph", "under", "not_under")
_REACH = 400
"""How far from a hit its sentence or paragraph is followed, so that a very long line costs no more than short ones."""
_PHRASE = 60
_HEADING = 60


@dataclass(frozen=True, slots=True)
class Hit:
    """Some words of a draft."""

    _text: "Joined"
    _start: int
    _end: int
    _spans: tuple[tuple[int, int], ...] = ()
    right: str = ""
    """The words that should stand there, where the search knows them."""

    @property
    def passage(self) -> Passage:
        return self._text.passage_at(self._start)

    @property
    def words(self) -> str:
        return self._text.text[self._start : self._end]

    @property
    def subject(self) -> str:
        return self.words

    @property
    def place(self) -> Place:
        return self._text.place(self._start, self._end)

    @property
    def groups(self) -> list[str]:
        """What each pair of brackets in the pattern matched, or nothing."""
        return [self._text.text[start:end] for start, end in self._spans]

    @property
    def numbers(self) -> list[Figure]:
        """The groups that are numbers, in either script, each with its own place."""
        return [
            Fact(value, self._text.place(*span), words)
            for words, span in zip(self.groups, self._spans, strict=True)
            if (value := _number(words)) is not None
        ]

    @property
    def clause(self) -> str:
        return self._text.around(self._start, self._end, "，；。\n")

    @property
    def sentence(self) -> str:
        return self._text.around(self._start, self._end, "。\n")

    @property
    def paragraph(self) -> str:
        return self._text.around(self._start, self._end, "\n")

    @property
    def section(self) -> str:
        """The headings that it stands under, a line each."""
        return "\n".join(even(heading.text[:_HEADING]) for heading in self.passage.headings)

    @property
    def instruments(self) -> list[str]:
        """Those of the draft's instruments that its sentence names, or else that its section is about."""
        document = self._text.document
        return list(scope_of(document).within(self.sentence, self.passage)) if document else []


def _number(words: str) -> Fraction | None:
    if printed := numerals.arabic(words.removesuffix("%")):
        return printed.value / 100 if words.endswith("%") else printed.value
    whole = numerals.chinese(words)
    return None if whole is None else Fraction(whole)


class Joined:
    """A draft without its table of contents as one string, a passage a line, with `even` punctuation."""

    def __init__(self, filing: Filing) -> None:
        self.document = filing.draft
        self.passages = [p for p in (self.document.passages if self.document else ()) if p.text and not p.contents]
        self.starts = [0, *accumulate(len(passage.text) + 1 for passage in self.passages)]
        text = even("\n".join(passage.text for passage in self.passages))
        self.text = pattern("draft", "unticked").sub(_blanked, text)

    def _line(self, offset: int) -> int:
        return bisect_right(self.starts, offset) - 1

    def passage_at(self, offset: int) -> Passage:
        return self.passages[self._line(offset)]

    def place(self, start: int, end: int) -> Place:
        line = self._line(start)
        passage, first = self.passages[line], self.starts[line]
        return passage.place(start - first, min(end - first, len(passage.text)))

    def around(self, start: int, end: int, stops: str) -> str:
        """The words from the last of `stops` before a span to the first after it."""
        left, right = max(0, start - _REACH), end + _REACH
        for stop in stops:
            left = self.text.rfind(stop, left, start) + 1 or left
            found = self.text.find(stop, max(start, end - 1), right)
            right = right if found < 0 else found
        return self.text[left:right]

    def covered(self, start: int, end: int, phrase: re.Pattern[str]) -> bool:
        """Whether a span overlaps a match of the phrase."""
        position = max(0, start - _PHRASE)
        while (match := phrase.search(self.text, position, end + _PHRASE)) and match.start() < end:
            if match.end() > start:
                return True
            position = match.start() + 1
        return False

    def allows(self, hit: Hit, search: dict[str, Any]) -> bool:
        """Whether a hit stands where the search wants it."""
        if "except" in search and self.covered(hit._start, hit._end, by_line(search["except"])):
            return False
        for key, part in (("sentence", "sentence"), ("paragraph", "paragraph"), ("under", "section")):
            for name, wanted in ((key, True), (f"not_{key}", False)):
                if name in search and bool(by_line(search[name]).search(getattr(hit, part))) is not wanted:
                    return False
        return True

    def hits(self, search: Any, instrument: str | None = None) -> Iterator[Hit]:
        search = _checked(search)
        for match in by_line(search["pattern"]).finditer(self.text):
            if match[0]:
                hit = Hit(self, *match.span(), match.regs[1:])
                if self.allows(hit, search) and (instrument is None or instrument in (hit.instruments or [instrument])):
                    yield hit


def _blanked(match: re.Match[str]) -> str:
    """A box that is not ticked says nothing, as far as the end of its sentence."""
    length = len(re.split("[。\n]", match[0], maxsplit=1)[0])
    return " " * length + match.re.sub(_blanked, match[0][length:])


def by_line(entry: str | list[str]) -> re.Pattern[str]:
    """A pattern in which `^` and `$` are the ends of a passage."""
    return compiled("(?m)" + (entry if isinstance(entry, str) else "|".join(entry)))


def _checked(search: Any) -> dict[str, Any]:
    if not isinstance(search, dict):
        return {"pattern": search}
    if "pattern" not in search or not search.keys() <= set(_KEYS):
        raise ValueError(f"{', '.join(search)} ≠ {', '.join(_KEYS)}")
    return search


def find(context: Context, search: Any, instrument: str | None = None) -> list[Hit]:
    """Every match of a pattern or a search, in the whole draft or where it is about one instrument."""
    return list(context.filing.once(Joined).hits(search, instrument))


def has(context: Context, search: Any, instrument: str | None = None) -> bool:
    return any(context.filing.once(Joined).hits(search, instrument))


def substitutions(context: Context, swaps: dict[str, str], where: Any = None) -> list[Hit]:
    """Every match of each key, with its value as `right`. `where` is a search without a pattern."""
    joined = context.filing.once(Joined)
    found = [
        replace(hit, right=right)
        for wrong, right in swaps.items()
        for hit in joined.hits({**(where or {}), "pattern": wrong})
    ]
    return sorted(found, key=lambda hit: hit._start)
