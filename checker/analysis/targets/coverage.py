"""What a draft's performance conditions cover: which periods have a target, and how many peers are compared."""

import re
from collections.abc import Iterator
from fractions import Fraction

from ...core import numerals
from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern
from ...filing.model import Filing
from ...formats.model import Block, Passage, Table
from ...reading.scope import scope_of
from ...reading.sentence import normalise_punctuation
from ...reading.tables import distinct
from ..context import Context

_LONGEST_LABEL = 80
_LONGEST_PARAGRAPH = 1000


def _words(name: str) -> re.Pattern[str]:
    return pattern("content", name)


def _conditions(filing: Filing) -> list[Block]:
    """The paragraphs and tables of the sections on conditions."""
    blocks = filing.draft.blocks if filing.draft else []
    topics = {
        block
        for block in blocks
        if isinstance(block, Passage) and block.level and _words("conditions").search(block.text[:_LONGEST_LABEL])
    }
    return [block for block in blocks if not topics.isdisjoint(block.headings)]


def _lines(block: Block) -> Iterator[list[Passage]]:
    return map(distinct, block.rows) if isinstance(block, Table) else iter([[block]])


def _periods(block: Block) -> Iterator[int]:
    """The number of each period that a block names. A row with nothing but its label and a year sets no target."""
    for cells in _lines(block):
        labels = [
            (cell, found) for cell in cells if (found := _words("period").findall(cell.text[:_LONGEST_PARAGRAPH]))
        ]
        empty = len(labels) == 1 and all(c is labels[0][0] or _words("bare_year").fullmatch(c.text) for c in cells)
        if not (empty and isinstance(block, Table) and len(cells[0].text) < _LONGEST_LABEL // 4):
            yield from (numerals.whole(number) or 0 for _, found in labels for number in found)


def _years(blocks: list[Block]) -> set[int]:
    cells = (cell for block in blocks for line in _lines(block) for cell in line)
    spans = (match for cell in cells for match in _words("year").finditer(cell.text))
    return {year for span in spans for year in range(int(span[1]), int(span[2] or span[1]) + 1)}


def unset(context: Context, instrument: str, periods: int) -> list[int]:
    """Those of a schedule's periods that have no target, in the list of targets that covers most of them.

    Where the targets don't number the periods, each year that they name stands for one.
    """
    draft = context.filing.draft
    blocks = [b for b in context.filing.once(_conditions) if draft and instrument in scope_of(draft).section(b)]
    runs: list[set[int]] = []
    last = 0
    for number in (number for block in blocks for number in _periods(block)):
        if not runs or number < last:
            runs.append(set())
        runs[-1].add(number)
        last = number
    if all(len(run) < 2 for run in runs) and not any(isinstance(b, Table) and any(_periods(b)) for b in blocks):
        runs = [set(range(1, len(_years(blocks)) + 1))]
    return min(([number for number in range(1, periods + 1) if number not in run] for run in runs), key=len)


def _peer_counts(lead: Passage, following: Block | None) -> Iterator[int]:
    text = normalise_punctuation(lead.text[:_LONGEST_PARAGRAPH])
    yield from (numerals.whole(number) or 0 for number in _words("peer_count").findall(text))
    if isinstance(following, Table) and not any(_periods(following)):
        codes = {code for row in following.rows for cell in row for code in _words("code").findall(cell.text)}
        yield len(codes) or sum(not cell.text.isdigit() for row in following.rows[1:] for cell in distinct(row))
    elif named := _words("peer_names").search(text):
        yield len(_words("peer_separator").split(named[1] or named[2]))


def peers(context: Context) -> Figure | None:
    """The most peers that any passage on them counts, lists or tabulates."""
    blocks = context.filing.draft.blocks if context.filing.draft else []
    counts = [
        Fact(Fraction(count), block.place())
        for block, following in zip(blocks, [*blocks[1:], None], strict=False)
        if isinstance(block, Passage) and _words("peers").search(block.text)
        for count in _peer_counts(block, following)
    ]
    return max(counts, key=lambda count: count.value, default=None)
