"""Which instruments a plan uses, and which of them a passage or a table is about."""

from collections import Counter
from functools import partial

from ..core.vocabulary import pattern, patterns
from ..formats.model import Document, Passage, Table, once_per_document
from .prose import Prose, prose_of
from .sentence import normalise_punctuation
from .tables import distinct

Instruments = tuple[str, ...]
CLASSES = ("restricted-1", "restricted-2")
_EITHER_CLASS = "restricted"
_ALL = (*CLASSES, "option", "sar")
_TABLE_ROWS = 60
_FORM_LENGTH = 60
_HEADING_LENGTH = 60
_terms = partial(patterns, "draft")


def _found(entry: str, text: str) -> set[str]:
    found = {name for name, term in _terms(entry).items() if term.search(text)}
    if _EITHER_CLASS in found and found.isdisjoint(CLASSES):
        found.update(CLASSES)
    return found - {_EITHER_CLASS}


def _instruments(prose: Prose) -> Instruments:
    """Those that the title or the statement of the plan's form names, provided that the text bears them out."""
    text = prose.text
    nouns = Counter({name: len(term.findall(text)) for name, term in _terms("nouns").items()})
    verbs = Counter({name: len(term.findall(text)) for name, term in _terms("verbs").items()})
    form = pattern("draft", "form")
    stated = "\n".join(
        sentence.text[match.end() :][:_FORM_LENGTH]
        for sentence in prose.own(form)
        if (match := form.search(sentence.text))
    )
    most = max(nouns.values())

    def used(name: str) -> bool:
        term = _terms("nouns")[name]
        if term.search(prose.title):
            return True
        if term.search(stated):
            return nouns[name] * 12 >= most
        return nouns[name] * 3 >= most > 0 and not (_found("nouns", prose.title) and nouns[name] < 20)

    found = {name for name in _ALL if name not in CLASSES and used(name)}
    if used(_EITHER_CLASS):
        busiest = max(CLASSES, key=lambda name: verbs[name])
        named = [name for name in CLASSES if _terms("nouns")[name].search(prose.title + stated)]
        borne_out = [name for name in named if verbs[name] * 12 >= verbs[busiest]]
        both = all(nouns[name] and verbs[name] * 4 >= verbs[busiest] > 0 for name in CLASSES)
        if not verbs[busiest] and not named:
            busiest = max(CLASSES, key=lambda name: nouns[name])
        found.update(CLASSES if both else borne_out or [busiest])
    return tuple(name for name in _ALL if name in found)


class Scope:
    """Every answer is a part of `instruments`, in the same order."""

    def __init__(self, document: Document) -> None:
        self.instruments = _instruments(prose_of(document))
        self._leads: dict[Table, Passage] = {}
        self._headings: dict[Passage, Instruments] = {}
        lead = None
        for block in document.blocks:
            if isinstance(block, Table):
                if lead:
                    self._leads[block] = lead
            elif not pattern("draft", "unit_line").match(normalise_punctuation(block.text)):
                lead = block

    def named(self, text: str, *, by_verbs: bool = True) -> Instruments:
        """The plan's instruments that these words name, or else whose own terms they use. It may be none."""
        nouns = tuple(filter(_found("nouns", text).__contains__, self.instruments))
        if len(nouns) == 1 or not by_verbs:
            return nouns
        verbs = tuple(filter(_found("verbs", text).__contains__, self.instruments))
        return narrowed(nouns, verbs) if nouns == CLASSES else nouns or verbs

    def section(self, block: Passage | Table) -> Instruments:
        """Those that its headings are about: all of them in a part common to the whole plan."""
        found = self.instruments
        if len(found) > 1:
            for heading in reversed(block.headings):
                if heading not in self._headings:
                    self._headings[heading] = self.named(normalise_punctuation(heading.text[:_HEADING_LENGTH]))
                found = narrowed(found, self._headings[heading])
        return found

    def within(self, text: str, block: Passage | Table) -> Instruments:
        """Those that some words in a block are about: the ones they name, or else their section's."""
        if len(self.instruments) < 2:
            return self.instruments
        named = self.named(text)
        return narrowed(named, self.section(block)) if named == CLASSES else named or self.section(block)

    def lead(self, table: Table) -> Passage | None:
        """The paragraph that introduces a table."""
        return self._leads.get(table)

    def of(self, block: Passage | Table) -> Instruments:
        """Those that a passage or a table is about. A table goes by its own words, then its lead, then its section."""
        if isinstance(block, Passage):
            return self.within(normalise_punctuation(block.text), block)
        found = self.instruments
        if len(found) > 1:
            rows = ["|".join(cell.text for cell in distinct(row)) for row in block.rows[:_TABLE_ROWS]]
            lead = self._leads.get(block)
            last = normalise_punctuation(lead.text).rstrip("。").rpartition("。")[2] if lead else ""
            for hint in (
                self.named("".join(rows[:1])),
                self.named("|".join(rows)),
                self.named(last),
                self.section(block),
            ):
                found = narrowed(found, hint)
        return found


def narrowed(instruments: Instruments, hint: Instruments) -> Instruments:
    """Those of `instruments` that the hint allows, or all of them if it allows none."""
    return tuple(name for name in instruments if name in hint) or instruments


@once_per_document
def scope_of(document: Document) -> Scope:
    return Scope(document)
