"""Short titles, such as 《管理办法》, that a document uses without defining them, or defines as another text."""

from collections.abc import Iterator

from ...core.vocabulary import pattern, words
from ...formats.model import Document
from ...reading.prose import Prose, prose_of
from ...reading.search import Hit, hits
from ..context import Context
from .faults import WordingFault

_LEAD_IN = 30
_LONGEST_TERM_CELL = 40


def faults(context: Context) -> list[WordingFault]:
    """Faults in short titles. The kinds are `undefined`, `renamed` (defined in another form) and `misdefined`."""
    if not context.filing.draft:
        return []
    return faults_of(context.filing.draft)


def faults_of(document: Document) -> list[WordingFault]:
    prose = prose_of(document)
    definitions = list(hits(prose, words("references", "defined_title")))
    if not definitions:
        return []  # It has no table of definitions, or that was not read.
    first, last = definitions[0].passage, definitions[-1].passage
    if any(passage.fragment and passage.headings in (first.headings, last.headings) for passage in prose.passages):
        return []  # The table lost its borders, so some of its rows can't be read.
    return [*_misdefined(definitions), *_undefined(prose, definitions)]


def _misdefined(definitions: list[Hit]) -> Iterator[WordingFault]:
    """《证券法》 指 《中华人民共和国公司法》."""
    for definition in definitions:
        short, full = definition.groups
        kind = pattern("references", "kinds_of_title").search(short)
        if kind and kind[0] not in full and pattern("references", "kinds_of_title").search(full):
            yield WordingFault("misdefined", short, full, definition.place)


def _undefined(prose: Prose, definitions: list[Hit]) -> Iterator[WordingFault]:
    uses = list(hits(prose, words("references", "short_title")))
    defined = {use.words for use in uses if _is_being_defined(prose, use)}
    for use in uses:
        if use.words in defined:
            continue
        (form,) = use.groups
        same_text = [row for row in definitions if _abbreviates(form, row.groups[1])]
        if len(same_text) == 1:
            yield WordingFault("renamed", form, same_text[0].groups[0], use.place, same_text[0].place)
        else:
            yield WordingFault("undefined", form, "", use.place)


def _is_being_defined(prose: Prose, use: Hit) -> bool:
    """It opens a line or a short cell of its own, or follows 以下简称."""
    if use.paragraph.startswith(use.words) or (use.passage.in_table and len(use.paragraph) <= _LONGEST_TERM_CELL):
        return True
    lead_in = pattern("references", "defines_short_form")
    return bool(lead_in.search(prose.text, max(0, use.start - _LEAD_IN), use.start))


def _abbreviates(short: str, full: str) -> bool:
    """Whether the full title has all the characters of the short one, in their order.

    >>> _abbreviates("激励办法", "上市公司股权激励管理办法"), _abbreviates("试行办法", "上市公司股权激励管理办法")
    (True, False)
    """
    remaining = iter(full)
    return all(character in remaining for character in short)
