"""Terms of one instrument where a draft speaks of another, such as 行权 in a section on restricted stock."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import Any

from ...core.fact import Place
from ...core.vocabulary import pattern, words
from ...formats.model import Document, Passage
from ...reading.prose import prose_of
from ...reading.scope import Instruments, narrowed, scope_of
from ...reading.search import Hit, allows, hits
from ..context import Context

_BOTH_CLASSES = ("restricted-1", "restricted-2")
_HABITUAL_USES = 30
"""A term that a draft uses this often is its own choice, or else belongs to an instrument that was not read."""

Term = dict[str, Any]
"""One of the `terms` in rules/vocabulary/instrument-terms.yaml."""


@dataclass(frozen=True)
class Misuse:
    """A term that is foreign to the instrument of which the draft speaks."""

    words: str
    """The term as it is printed."""
    right: str
    """The instrument's own term."""
    instrument: str
    """The instrument of which the draft speaks there."""
    place: Place
    """Where the term stands."""


def misused(context: Context) -> list[Misuse]:
    """Each use of one instrument's term where the draft speaks only of instruments to which it is foreign."""
    filing = context.filing
    if not filing.draft:
        return []
    instruments = tuple(award.instrument.value for award in filing.awards or [] if award.instrument)
    finder = _MisuseFinder(filing.draft, instruments)
    found: list[Misuse] = []
    for term in words("instrument-terms", "terms").values():
        if term["right"].keys().isdisjoint(instruments):
            continue
        misuses = list(islice(finder.misuses_of(term), _HABITUAL_USES))
        if len(misuses) < _HABITUAL_USES:
            found += misuses
    return found


def _is_foreign(term: Term, instruments: Instruments) -> bool:
    return all(instrument in term["right"] for instrument in instruments)


def _covers_every_instrument(hit: Hit) -> bool:
    """Whether a term stands beside its counterpart, as in 行权或解除限售, so that the clause is right for either."""
    return not allows({"except": words("instrument-terms", "counterparts")}, hit)


class _MisuseFinder:
    """Tells which instruments some words are about by their names alone, since their other terms are in question."""

    def __init__(self, document: Document, instruments: Instruments) -> None:
        self._document = document
        self._instruments = instruments
        self._named_by_text: dict[str, Instruments] = {}
        self._named_by_headings: dict[tuple[Passage, ...], Instruments] = {}

    def misuses_of(self, term: Term) -> Iterator[Misuse]:
        search = term["search"]
        if not isinstance(search, dict):
            search = {"pattern": search}
        # Most hits are about the term's own instrument, so that is asked before the slower conditions.
        for hit in hits(prose_of(self._document), search["pattern"]):
            meant = self._foreign_instruments_meant(hit, term)
            if meant and allows(search, hit) and self._is_about_this_plan(hit) and not _covers_every_instrument(hit):
                yield Misuse(hit.words, term["right"][meant[0]], meant[0], hit.place)

    def _foreign_instruments_meant(self, hit: Hit, term: Term) -> Instruments:
        """The instruments that a hit is about, if the term is foreign to them all.

        In a mixed plan they are those that its clause names. Failing that, its section and its paragraph must agree.
        """
        if _is_foreign(term, self._instruments):
            return self._instruments
        section = self._named_by_section(hit)
        if "is_name" in term:
            # The clause names the wrong instrument, so only the section can tell. A paragraph that names the
            # section's instrument too speaks of both.
            if _is_foreign(term, section) and set(section).isdisjoint(self._named(hit.paragraph)):
                return section
            return ()
        meant = self._named_within(section, hit.clause)
        if not meant and _is_foreign(term, section):
            meant = section + self._named_within(section, hit.paragraph)
        if not meant or not _is_foreign(term, meant) or pattern("instrument-terms", "paired").search(hit.sentence):
            return ()
        return meant

    def _named(self, text: str) -> Instruments:
        if text not in self._named_by_text:
            self._named_by_text[text] = scope_of(self._document).named(text, by_verbs=False)
        return self._named_by_text[text]

    def _named_within(self, section: Instruments, text: str) -> Instruments:
        """The instruments that some words name, where plain 限制性股票 is the section's class."""
        named = self._named(text)
        if named == _BOTH_CLASSES:
            return narrowed(named, section)
        return named

    def _named_by_section(self, hit: Hit) -> Instruments:
        """The instruments that a hit's headings single out, going from the innermost. A common section has none."""
        headings = hit.passage.headings
        if headings not in self._named_by_headings:
            named = self._instruments
            for heading in reversed(hit.section.split("\n")):
                named = narrowed(named, self._named(heading))
            if named == self._instruments:
                named = ()
            self._named_by_headings[headings] = named
        return self._named_by_headings[headings]

    def _is_about_this_plan(self, hit: Hit) -> bool:
        return allows(words("instrument-terms", "own_plan"), hit) and hit.passage not in self._passages_on_other_plans

    @cached_property
    def _passages_on_other_plans(self) -> set[Passage]:
        return {sentence.passage for sentence in prose_of(self._document).on_other_plans}
