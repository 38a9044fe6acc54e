"""Searches of a document's text: a pattern, with conditions on where it stands.

A search is a pattern, a list of patterns, or a mapping such as this one, which finds 归属 in a sentence on shares:

    {"pattern": "归属", "except": "归属于", "sentence": "股票"}
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..core import numerals
from ..core.fact import Fact, Figure, Place
from ..core.vocabulary import compiled
from ..formats.model import Document, Passage
from .prose import Prose
from .scope import scope_of
from .sentence import normalise_punctuation

SEARCH_KEYS = ("pattern", "except", "sentence", "not_sentence", "paragraph", "not_paragraph", "under", "not_under")
_SURROUNDINGS = {"sentence": "sentence", "paragraph": "paragraph", "under": "section"}
"""For each key of a search, the part of a Hit that it tests."""
_PHRASE = 60
_HEADING = 60


@dataclass(frozen=True, slots=True)
class Hit:
    """Some words of a draft."""

    _prose: Prose
    start: int
    end: int
    """Its offsets in the text."""
    _spans: tuple[tuple[int, int], ...] = ()
    right: str = ""
    """The words that should stand there, where the search knows them."""

    @property
    def passage(self) -> Passage:
        """The heading, paragraph or cell that it stands in."""
        return self._prose.passage_at(self.start)

    @property
    def words(self) -> str:
        """What the pattern matched."""
        return self._prose.text[self.start : self.end]

    @property
    def subject(self) -> str:
        """What a finding at it is about, by default: its words."""
        return self.words

    @property
    def place(self) -> Place:
        """Where it stands."""
        return self._prose.place(self.start, self.end)

    @property
    def groups(self) -> list[str]:
        """What each pair of brackets in the pattern matched, or nothing."""
        return [self._prose.text[start:end] for start, end in self._spans]

    @property
    def numbers(self) -> list[Figure]:
        """The groups that are numbers, in either script, each with its own place."""
        return [
            Fact(number.value, self._prose.place(*span), words)
            for words, span in zip(self.groups, self._spans, strict=True)
            if (number := numerals.number(words) or numerals.ratio(words))
        ]

    @property
    def clause(self) -> str:
        """The words around it, as far as a comma."""
        return self._prose.around(self.start, self.end, "，；。\n")

    @property
    def sentence(self) -> str:
        """The words around it, as far as a full stop."""
        return self._prose.around(self.start, self.end, "。\n")

    @property
    def paragraph(self) -> str:
        """The words around it, as far as the ends of its paragraph or cell."""
        return self._prose.around(self.start, self.end, "\n")

    @property
    def section(self) -> str:
        """The headings that it stands under, a line each."""
        return "\n".join(normalise_punctuation(heading.text[:_HEADING]) for heading in self.passage.headings)

    @property
    def instruments(self) -> list[str]:
        """Those of the draft's instruments that its sentence names, or else that its section is about."""
        return list(scope_of(self._prose.document).within(self.sentence, self.passage))


def hits(prose: Prose, search: Any, instrument: str | None = None) -> Iterator[Hit]:
    """Every match that stands where the search wants it, in the whole text or where that is about one instrument."""
    search = _checked(search)
    for match in by_line(search["pattern"]).finditer(prose.text):
        if not match[0]:
            continue
        hit = Hit(prose, *match.span(), match.regs[1:])
        if allows(search, hit) and (instrument is None or instrument in (hit.instruments or [instrument])):
            yield hit


def finds(search: Any, text: str) -> bool:
    """Whether a search has a hit in a few lines, of which those that begin with `# ` are headings.

    >>> finds({"pattern": "仲裁", "under": "争议"}, "# 争议的解决\\n提交仲裁。")
    True
    """
    passages: list[Passage] = []
    headings: tuple[Passage, ...] = ()
    for index, line in enumerate(text.splitlines()):
        passages.append(Passage("", line.removeprefix("# "), index, headings=headings))
        if line.startswith("# "):
            headings += (passages[-1],)
    return any(hits(Prose(Document("", "text", [*passages], passages)), search))


def allows(search: dict[str, Any], hit: Hit) -> bool:
    """Whether a hit meets a search's conditions on where it stands."""
    if "except" in search and overlaps(hit._prose, hit.start, hit.end, by_line(search["except"])):
        return False
    for key, part in _SURROUNDINGS.items():
        if key in search and not by_line(search[key]).search(getattr(hit, part)):
            return False
        if f"not_{key}" in search and by_line(search[f"not_{key}"]).search(getattr(hit, part)):
            return False
    return True


def overlaps(prose: Prose, start: int, end: int, phrase: re.Pattern[str]) -> bool:
    """Whether a span of the text overlaps a match of the phrase."""
    position = max(0, start - _PHRASE)
    while (match := phrase.search(prose.text, position, end + _PHRASE)) and match.start() < end:
        if match.end() > start:
            return True
        position = match.start() + 1
    return False


def by_line(entry: str | list[str]) -> re.Pattern[str]:
    """A pattern in which `^` and `$` are the ends of a passage."""
    return compiled(entry, by_line=True)


def _checked(search: Any) -> dict[str, Any]:
    if not isinstance(search, dict):
        return {"pattern": search}
    if "pattern" not in search or not search.keys() <= set(SEARCH_KEYS):
        raise ValueError(f"{', '.join(search)} ≠ {', '.join(SEARCH_KEYS)}")
    return search
