"""How many peers (对标企业) a draft compares the company with."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from itertools import zip_longest

from ...core import numerals
from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern
from ...formats.model import Block, Document, Passage, Table
from ..sentence import normalise_punctuation
from ..tables import distinct
from .periods import periods_named

_PARAGRAPH_LENGTH = 1000
_pattern = partial(pattern, "targets")


def peer_counts(draft: Document) -> Iterator[Figure]:
    """Each number of peers that a paragraph on them states, lists, or has tabulated after it.

    选取20家上市公司作为对标企业  ->  20
    对标企业包括甲科技、乙电子和丙材料  ->  3
    """
    for block, following in zip_longest(draft.blocks, draft.blocks[1:]):
        if isinstance(block, Passage) and _pattern("peers").search(block.text):
            for count in _counts(block, following):
                yield Fact(Fraction(count), block.place())


def _counts(paragraph: Passage, following: Block | None) -> Iterator[int]:
    text = normalise_punctuation(paragraph.text[:_PARAGRAPH_LENGTH])
    for number in _pattern("count_of_companies").findall(text):
        yield numerals.whole(number) or 0
    is_table_of_targets = following is not None and any(periods_named(following))
    if isinstance(following, Table) and not is_table_of_targets:
        yield _companies_in(following)
    elif names := _pattern("list_of_peers").search(text):
        yield len(_pattern("between_names").split(names[1] or names[2]))


def _companies_in(table: Table) -> int:
    """The stock codes in a table, of any market; or else its cells under the header, less the serial numbers."""
    headed = [column for column, cell in enumerate(table.rows[0]) if _pattern("heading_of_codes").search(cell.text)]
    under = {cell.text for row in table.rows for column, cell in enumerate(row) if column in headed}
    foreign = {text for text in under if text.isascii() and text.isupper() and not _pattern("stock_code").search(text)}
    codes = foreign | {code for row in table.rows for cell in row for code in _pattern("stock_code").findall(cell.text)}
    if codes:
        return len(codes)
    return sum(not cell.text.isdigit() for row in table.rows[1:] for cell in distinct(row))


def counted_and_listed(paragraph: Passage, following: Block | None) -> tuple[Fact[int], Fact[int]] | None:
    """The number of peers that a paragraph announces, and the number of stock codes or of names that follow."""
    text = normalise_punctuation(paragraph.text[:_PARAGRAPH_LENGTH])
    counts = list(_pattern("count_of_companies").finditer(text))
    if not counts or not _pattern("peers").search(text):
        return None
    counted = Fact(numerals.whole(counts[-1][1]) or 0, paragraph.place(*counts[-1].span()))
    if isinstance(following, Table) and not any(periods_named(following)):
        cells = [cell for row in following.rows for cell in row]
        if any(_pattern("stock_code").search(cell.text) for cell in cells):
            return counted, Fact(_companies_in(following), cells[0].place())
    elif names := _pattern("peers_after_count").search(text, counts[-1].end()):
        return counted, Fact(len(_pattern("between_listed_peers").split(names[1])), paragraph.place(*names.span(1)))
    return None
