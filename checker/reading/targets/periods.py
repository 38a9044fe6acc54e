"""The periods and the years for which a draft's sections on conditions set a target."""

from collections.abc import Iterator
from functools import partial

from ...core import numerals
from ...core.vocabulary import pattern
from ...formats.model import Block, Document, Passage, Table, once_per_document
from ..scope import scope_of
from ..tables import distinct

_HEADING_LENGTH = 80
_LABEL_LENGTH = 20
_PARAGRAPH_LENGTH = 1000
_pattern = partial(pattern, "targets")


def lists_of_targets(draft: Document, instrument: str) -> list[set[int]]:
    """For each list of an instrument's targets, the numbers of the periods that it covers. There is always one.

    | 第一个归属期 | 2026 | 收入达到5亿元 |
    | 第二个归属期 | 2027 |               |  ->  [{1}]

    Where the targets don't number the periods, each year that they name stands for one.
    """
    scope = scope_of(draft)
    blocks = [block for block in _blocks_on_conditions(draft) if instrument in scope.section(block)]
    lists: list[set[int]] = []
    last_number = 0
    for block in blocks:
        for number in periods_named(block):
            if not lists or number < last_number:
                lists.append(set())
            lists[-1].add(number)
            last_number = number
    is_tabled = any(isinstance(block, Table) and any(periods_named(block)) for block in blocks)
    if is_tabled or any(len(numbers) > 1 for numbers in lists):
        return lists
    return [set(range(1, len(_years_named(blocks)) + 1))]


def periods_named(block: Block) -> Iterator[int]:
    """The number of each period that a paragraph or a table names, less those whose row sets no target."""
    for cells in _lines(block):
        if isinstance(block, Table) and _sets_no_target(cells):
            continue
        for cell in cells:
            for number in _pattern("nth_period").findall(cell.text[:_PARAGRAPH_LENGTH]):
                yield numerals.whole(number) or 0


@once_per_document
def _blocks_on_conditions(draft: Document) -> list[Block]:
    headings = {
        block
        for block in draft.blocks
        if isinstance(block, Passage)
        and block.level
        and _pattern("heading_of_conditions").search(block.text[:_HEADING_LENGTH])
    }
    return [block for block in draft.blocks if not headings.isdisjoint(block.headings)]


def _lines(block: Block) -> list[list[Passage]]:
    """A table's rows, or a paragraph as one row of one cell."""
    if isinstance(block, Table):
        return [distinct(row) for row in block.rows]
    return [[block]]


def _sets_no_target(row: list[Passage]) -> bool:
    """Whether a row has nothing but a short label and perhaps a year."""
    worded_cells = [cell for cell in row if not _pattern("only_a_year").match(cell.text)]
    return len(worded_cells) == 1 and len(row[0].text) < _LABEL_LENGTH


def _years_named(blocks: list[Block]) -> set[int]:
    years: set[int] = set()
    for cell in (cell for block in blocks for line in _lines(block) for cell in line):
        for first, last in _pattern("span_of_years").findall(cell.text):
            years.update(range(int(first), int(last or first) + 1))
    return years
