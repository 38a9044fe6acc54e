"""The weights by which several metrics make up one result.

| 指标权重 | 60% | 40% |             ->  60% and 40%
P=A/Am×60%+B/Bm×40%                  ->  60% and 40%, as a formula
营业收入权重为60%，净利润权重为40%     ->  60% and 40%
"""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern
from ...formats.model import Document, Passage, Table
from ...plan.metrics import families_in
from ..figures import figures_in
from ..prose import prose_of
from ..sentence import Sentence
from ..tables.grid import Grid, distinct, grid_of

_MOST_ROWS = 80
_pattern = partial(pattern, "targets")


class Weighting(NamedTuple):
    """The weights of one result, in the order in which they are printed."""

    weights: list[Figure]
    is_formula: bool
    position: int
    """The number of its table or paragraph among the document's blocks."""

    @property
    def words(self) -> Fact[str]:
        """Such as 60%、40%, at the first of them."""
        return Fact("、".join(weight.text for weight in self.weights), self.weights[0].place)


def weightings(document: Document) -> Iterator[Weighting]:
    """Every list of two weights or more."""
    for position, block in enumerate(document.blocks):
        if isinstance(block, Table):
            lists = _in_table(block)
            passages = list(dict.fromkeys(cell for row in block.rows for cell in row))
        else:
            lists = _in_paragraph(document, block)
            passages = [block]
        yield from (Weighting(weights, False, position) for weights in lists if len(weights) > 1)
        yield from (Weighting(weights, True, position) for passage in passages if (weights := _in_formula(passage)))


def _in_table(table: Table) -> list[list[Figure]]:
    if len(table.rows) > _MOST_ROWS or not any(_is_heading(cell) for row in table.rows for cell in row):
        return []
    grid = grid_of(table)
    return [*_along_rows(grid), *_along_rows(grid.transposed())]


def _is_heading(cell: Passage) -> bool:
    return bool(_pattern("heading_of_weights").fullmatch(cell.text))


def _along_rows(grid: Grid) -> Iterator[list[Figure]]:
    """The cells after a heading. Where each period has its own weights, they are cut at each period."""
    for number, row in enumerate(grid):
        heading = next((cell for cell in row if _is_heading(cell)), None)
        if not heading:
            continue
        by_period: dict[str, list[Passage]] = {}
        for column in range(row.index(heading), len(row)):
            beside = "".join(grid.cell(above, column).text for above in range(number))
            if row[column] is not heading and not _pattern("total_of_weights").search(beside):
                period = _pattern("nth_period").search(beside)
                by_period.setdefault(period[0] if period else "", []).append(row[column])
        for cells in by_period.values():
            weights = [_percentage(Sentence.whole(cell)) for cell in distinct(cells)]
            if all(weights):  # One that was not read would make the others seem to fall short.
                yield [weight for weight in weights if weight]


def _percentage(words: Sentence) -> Figure | None:
    """The percentage that is all of the words."""
    figures = figures_in(words, "ratio")
    if len(figures) != 1 or figures[0].text != words.text:
        return None
    return figures[0].fact("ratio")


def _in_paragraph(document: Document, paragraph: Passage) -> list[list[Figure]]:
    """Only the weights of metrics. Those of the company's, a unit's and a person's appraisal vary with the grantee."""
    if not _pattern("weight").search(paragraph.text):
        return []
    lists = []
    for sentence in prose_of(document).sentences_of(paragraph):
        stated = [sentence.part(*match.span(1)) for match in _pattern("weights_stated").finditer(sentence.text)]
        weights = [figure.fact("ratio") for words in stated for figure in figures_in(words, "ratio")]
        if len(families_in(_pattern("clause_mark").sub("、", sentence.text))) >= len(weights):
            lists.append([weight for weight in weights if weight])
    return lists


def _in_formula(passage: Passage) -> list[Figure]:
    """Those of a sum in which every term is one result times a percentage."""
    if "+" not in passage.text and "＋" not in passage.text:
        return []
    words = Sentence.whole(passage)
    match = _pattern("weighted_sum").search(words.text)
    if not match:
        return []
    figures = figures_in(words.part(*match.span()), "ratio")
    return [weight for figure in figures if (weight := figure.fact("ratio"))]
