"""Which of a plan's instruments a passage or a table is about.

In a plan of options and stock, 授予价格为5元 is about the stock by its verb, and 有效期为48个月 is about whichever
instrument its chapter is, or about both in a chapter common to the whole plan.
"""

from ..core.vocabulary import pattern
from ..formats.model import Document, Passage, Table, once_per_document
from .instruments import CLASSES, Instruments, instruments_in, instruments_of
from .prose import prose_of
from .sentence import normalise_punctuation
from .tables import distinct

__all__ = ["CLASSES", "Instruments", "Scope", "narrowed", "scope_of"]
_TABLE_ROWS = 60
_HEADING_LENGTH = 60


class Scope:
    """Every answer is a part of `instruments`, in the same order."""

    def __init__(self, document: Document) -> None:
        self.instruments = instruments_of(prose_of(document))
        self._leads: dict[Table, Passage] = {}
        self._named_by_heading: dict[Passage, Instruments] = {}
        lead = None
        for block in document.blocks:
            if isinstance(block, Table):
                if lead:
                    self._leads[block] = lead
            elif not pattern("draft", "unit_line").match(normalise_punctuation(block.text)):
                lead = block

    def named(self, text: str, *, by_verbs: bool = True) -> Instruments:
        """The plan's instruments that these words name, or else whose own terms they use. It may be none."""
        nouns = self._among(instruments_in(text, "nouns"))
        if len(nouns) == 1 or not by_verbs:
            return nouns
        verbs = self._among(instruments_in(text, "verbs"))
        if nouns == CLASSES:
            return narrowed(nouns, verbs)
        return nouns or verbs

    def _among(self, names: set[str]) -> Instruments:
        return tuple(name for name in self.instruments if name in names)

    def section(self, block: Passage | Table) -> Instruments:
        """Those that its headings are about: all of them in a part common to the whole plan."""
        found = self.instruments
        if len(found) < 2:
            return found
        for heading in reversed(block.headings):
            if heading not in self._named_by_heading:
                self._named_by_heading[heading] = self.named(normalise_punctuation(heading.text[:_HEADING_LENGTH]))
            found = narrowed(found, self._named_by_heading[heading])
        return found

    def within(self, text: str, block: Passage | Table) -> Instruments:
        """Those that some words in a block are about: the ones they name, or else their section's."""
        if len(self.instruments) < 2:
            return self.instruments
        named = self.named(text)
        if named == CLASSES:
            return narrowed(named, self.section(block))
        return named or self.section(block)

    def lead(self, table: Table) -> Passage | None:
        """The paragraph that introduces a table."""
        return self._leads.get(table)

    def of(self, block: Passage | Table) -> Instruments:
        """Those that a passage or a table is about. A table goes by its own words, then its lead, then its section."""
        if isinstance(block, Passage):
            return self.within(normalise_punctuation(block.text), block)
        found = self.instruments
        if len(found) < 2:
            return found
        rows = ["|".join(cell.text for cell in distinct(row)) for row in block.rows[:_TABLE_ROWS]]
        for text in ("".join(rows[:1]), "|".join(rows), self._last_sentence_before(block)):
            found = narrowed(found, self.named(text))
        return narrowed(found, self.section(block))

    def _last_sentence_before(self, table: Table) -> str:
        lead = self.lead(table)
        if lead is None:
            return ""
        return normalise_punctuation(lead.text).rstrip("。").rpartition("。")[2]


def narrowed(instruments: Instruments, hint: Instruments) -> Instruments:
    """Those of `instruments` that the hint allows, or all of them if it allows none.

    >>> narrowed(("restricted-1", "option"), ("option",)), narrowed(("restricted-1",), ("option",))
    (('option',), ('restricted-1',))
    """
    return tuple(name for name in instruments if name in hint) or instruments


@once_per_document
def scope_of(document: Document) -> Scope:
    return Scope(document)
