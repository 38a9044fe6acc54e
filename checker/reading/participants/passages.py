"""The sentences of a draft that may tell of its grantees, wherever they stand."""

from collections.abc import Iterator
from functools import partial

from ...core.vocabulary import pattern, words
from ...formats.model import Document, Passage
from ..allocation.tables import allocations
from ..prose import prose_of
from ..sentence import Sentence
from ..tables import distinct
from .names import NameFinder, subjects_before
from .records import Mention, Name

_pattern = partial(pattern, "participants")


def mentions_in(document: Document) -> Iterator[Mention]:
    """Those of the prose, of the definition of 激励对象, and of the allocation tables' labels and notes."""
    rows = [row for table in allocations(document) for row in table.rows]
    finder = NameFinder(row.label for row in rows if row.kind == "person")
    yield from _in_prose(document, finder)
    cells = [*_definitions(document)]
    for row in rows:
        if row.kind in ("group", "section"):
            cells += dict.fromkeys(filter(None, [row.head, row.post]))
    for cell in cells:
        for sentence in prose_of(document).sentences_of(cell):
            if _pattern("worth_reading").search(sentence.text):
                yield Mention(
                    sentence, finder.names_in(sentence.text), words("participants", "lead_in_of_a_cell"), True, []
                )


def _definitions(document: Document) -> Iterator[Passage]:
    for table in document.tables:
        for row in table.rows:
            if _pattern("term_for_grantees").fullmatch(row[0].text):
                yield from distinct(row)[1:][-1:]


def _in_prose(document: Document, finder: NameFinder) -> Iterator[Mention]:
    lead_in = ""
    paragraph: list[Sentence] = []
    for sentence in prose_of(document).sentences:
        if paragraph and paragraph[-1].passage is not sentence.passage:
            lead_in = _lead_in_after(paragraph[-1], lead_in, sentence)
            paragraph = []
        if _pattern("worth_reading").search(sentence.text) and not _pattern("leads_into_a_report").search(lead_in):
            context = "。".join([lead_in, *(earlier.text for earlier in paragraph[-1:]), sentence.text])
            is_on_grantees = _pattern("on_grantees").search(context) or sentence.under(_pattern("heading_on_grantees"))
            names = finder.names_in(sentence.text)
            own_lead_in = "" if paragraph else lead_in
            yield Mention(sentence, names, own_lead_in, bool(is_on_grantees), _last_named(paragraph, finder))
        paragraph.append(sentence)


def _lead_in_after(last: Sentence, lead_in: str, following: Sentence) -> str:
    """A paragraph that ends in a colon leads into the list that follows, as a heading does into a numbered one."""
    item = _pattern("list_item").match(following.text)
    if last.text.endswith("：") or (item and last.passage in following.passage.headings):
        return last.text
    if last.text.endswith("；"):
        return lead_in
    last_item = _pattern("list_item").match(last.passage.text)
    is_same_list = item and last_item and item[0][-1] == last_item[0][-1] and not last.passage.text.endswith("。")
    return lead_in if is_same_list else ""


def _last_named(paragraph: list[Sentence], finder: NameFinder) -> list[Name]:
    if not paragraph:
        return []
    text = paragraph[-1].text
    return subjects_before(len(text), text, finder.names_in(text))
