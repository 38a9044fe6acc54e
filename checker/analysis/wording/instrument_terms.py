"""Terms of one instrument where a draft speaks of another."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property, partial, reduce
from itertools import islice
from typing import Any

from ...core.fact import Place
from ...core.vocabulary import pattern, words
from ...formats.model import Document, Passage
from ...reading.prose import prose_of
from ...reading.scope import Instruments, narrowed, scope_of
from ...reading.search import Hit, allows, hits
from ..context import Context

_CLASSES = ("restricted-1", "restricted-2")
_HABIT = 30
"""A term that a draft uses this often is its own choice, or else belongs to an instrument that was not read."""


@dataclass(frozen=True)
class Misuse:
    words: str
    right: str
    instrument: str
    place: Place


class _Reader:
    def __init__(self, document: Document, instruments: Instruments) -> None:
        self.document, self.instruments = document, instruments
        self._named = cache(partial(scope_of(document).named, by_verbs=False))
        self._sections: dict[tuple[Passage, ...], Instruments] = {}

    def _section(self, hit: Hit) -> Instruments:
        """Those that its headings name, the innermost first. A heading's other terms are what is being checked."""
        headings = hit.passage.headings
        if headings not in self._sections:
            found = reduce(narrowed, map(self._named, reversed(hit.section.split("\n"))), self.instruments)
            self._sections[headings] = () if found == self.instruments else found
        return self._sections[headings]

    def _within(self, text: str, section: Instruments) -> Instruments:
        """Those that some words name. Plain 限制性股票 is the section's class."""
        named = self._named(text)
        return narrowed(named, section) if named == _CLASSES else named

    def _about(self, hit: Hit, entry: dict[str, Any]) -> Instruments:
        """The instruments that a hit is about, if the term is foreign to them all.

        In a mixed plan that is what its clause names. Failing that, its section and its paragraph must agree.
        """
        foreign = entry["right"].keys()
        if foreign >= set(self.instruments):
            return self.instruments
        section = self._section(hit)
        if "name" in entry:
            return section if foreign >= set(section) and set(section).isdisjoint(self._named(hit.paragraph)) else ()
        signs = self._within(hit.clause, section)
        if not signs and foreign >= set(section):
            signs = section + self._within(hit.paragraph, section)
        paired = pattern("instrument-terms", "paired")
        return signs if signs and foreign >= set(signs) and not paired.search(hit.sentence) else ()

    @cached_property
    def _on_other_plans(self) -> set[Passage]:
        return {sentence.passage for sentence in prose_of(self.document).on_other_plans}

    def misuses(self, entry: dict[str, Any]) -> Iterator[Misuse]:
        for hit in hits(prose_of(self.document), entry["pattern"]):
            if (
                (about := self._about(hit, entry))
                and allows(entry, hit)
                and allows(words("instrument-terms", "own_plan"), hit)
                and hit.passage not in self._on_other_plans
            ):
                yield Misuse(hit.words, entry["right"][about[0]], about[0], hit.place)


def misused(context: Context) -> list[Misuse]:
    """The hits of each entry in the vocabulary that stand where only instruments in its `right` are meant."""
    filing = context.filing
    instruments = tuple(award.instrument.value for award in filing.awards or [] if award.instrument)
    if not filing.draft:
        return []
    reader = _Reader(filing.draft, instruments)
    found: list[Misuse] = []
    for entry in words("instrument-terms", "entries"):
        if not entry["right"].keys().isdisjoint(instruments):
            misuses = list(islice(reader.misuses(entry), _HABIT))
            found += misuses if len(misuses) < _HABIT else []
    return found
