"""What the sentences around a scale say of it.

总得分未达到80分的，不得行权          ->  a pass mark of 80
考核结果为合格的，可归属80%           ->  合格 gets 80%
"""

from collections.abc import Iterator
from functools import partial

from ...core.fact import Figure
from ...core.vocabulary import pattern
from ...formats.model import Document, Table
from ..figures import figures_in
from ..prose import prose_of
from ..sentence import Sentence

_PARAGRAPHS = 3
_pattern = partial(pattern, "targets")


def sentences_around(document: Document, table: Table) -> Iterator[Sentence]:
    """Those of the few paragraphs on each side, as far as another table or a heading."""
    position = document.blocks.index(table)
    before = document.blocks[max(0, position - _PARAGRAPHS) : position][::-1]
    for side in (before, document.blocks[position + 1 : position + 1 + _PARAGRAPHS]):
        for block in side:
            if isinstance(block, Table) or block in table.headings or _pattern("heading_of_a_level").match(block.text):
                break
            yield from prose_of(document).sentences_of(block)


def pass_marks(sentence: Sentence) -> Iterator[Figure]:
    """The scores under which nothing is released."""
    for match in _pattern("pass_mark").finditer(sentence.text):
        figures = figures_in(sentence.part(*match.span(match.lastindex or 0)))
        if figures and (mark := figures[0].fact("number")):
            yield mark


def ratios_of_grades(sentence: Sentence) -> Iterator[tuple[list[str], Figure]]:
    """Each list of grades, with the percentage that it is said to get."""
    for match in _pattern("ratio_of_grades").finditer(sentence.text):
        figures = figures_in(sentence.part(*match.span("ratio")), "ratio")
        if figures and (ratio := figures[0].fact("ratio")):
            yield _pattern("grade_name").findall(match["grades"]), ratio
