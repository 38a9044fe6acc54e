"""Finds each quantity in a draft's sentences, with the words around it."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from ...core.vocabulary import pattern
from ...formats.model import Document, once_per_document
from ..figures import ScannedFigure, figures_in
from ..prose import prose_of
from ..restatements import restates
from ..scope import scope_of
from ..sentence import Sentence
from .percentages import percentages_in
from .roles import RoleReader, grant_named, without_asides
from .statements import QuantityStatement, StatingSentence

_LEAD_LENGTH = 80
_TAIL_LENGTH = 14
_TAIL_REACH = 260
"""How far a tail is followed before the asides are dropped from it."""
_words = partial(pattern, "draft-quantities")


@once_per_document
def quantity_statements(document: Document) -> list[StatingSentence]:
    """Every sentence that holds a quantity, a head count or a percentage, with what it states.

    >>> from jililint.formats.read import read_document
    >>> text = "# 甲公司股票期权激励计划\\n\\n本计划拟授予期权90万份，占股本总额9,000万股的1%，其中预留10万份。"
    >>> [stating] = quantity_statements(read_document(text.encode(), "draft.md"))
    >>> [(quantity.figure.text, quantity.role) for quantity in stating.quantities]
    [('90万份', 'total'), ('9,000万股', 'capital'), ('10万份', 'reserve')]
    >>> [(percentage.figures[0].text, percentage.base) for percentage in stating.percentages]
    [('1%', 'capital')]
    """
    prose, roles = prose_of(document), RoleReader(scope_of(document))
    on_other_plans = {id(sentence) for sentence in prose.on_other_plans}
    wanted = _words("may_hold_a_quantity")
    found = []
    for sentence, own_part in zip(prose.having(wanted), prose.own(wanted), strict=True):
        figures = figures_in(sentence)
        quantities = list(_quantities(sentence, figures, len(own_part.text)))
        roles.read(own_part, quantities)
        percentages = list(percentages_in(sentence, figures, quantities))
        found.append(StatingSentence(sentence, quantities, percentages, id(sentence) in on_other_plans))
    return found


def _quantities(sentence: Sentence, figures: list[ScannedFigure], own_end: int) -> Iterator[QuantityStatement]:
    """`own_end` is where the sentence turns to another plan, or else its end."""
    lead_starts = {"shares": 0, "people": 0}  # The lead of a quantity runs past a head count: 向20人授予80万股.
    repeats = {second for first, second in pairwise(figures) if restates(first, second)}
    for figure in figures:
        if figure in repeats and figure.unit == "shares":
            lead_starts[figure.unit] = figure.end
            continue
        if figure.unit not in lead_starts or _words("small_numeral").fullmatch(figure.text):
            continue
        lead = _lead(sentence.text[lead_starts[figure.unit] : figure.start])
        tail, listed_on = _tail(figure, own_end)
        lead_starts[figure.unit] = figure.end
        if listed_on:
            # In 30万股限制性股票和50万份期权, the first name must not lead the second figure.
            lead_starts[figure.unit] += len(tail)
        fact = figure.fact("count" if figure.unit == "people" else "shares")
        if fact:
            yield QuantityStatement(figure, fact, lead, tail, grant_named(lead, tail), figure.start >= own_end)


def _lead(before: str) -> str:
    return _words("clause_mark").split(without_asides(before)[-_LEAD_LENGTH:])[-1]


def _tail(figure: ScannedFigure, own_end: int) -> tuple[str, bool]:
    """The words after a figure that describe it, and whether a list goes on after them."""
    end = figure.end + _TAIL_REACH
    if figure.end <= own_end:
        end = min(end, own_end)
    after = without_asides(figure.sentence.text[figure.end : end])
    tail = _words("end_of_tail").split(after[:_TAIL_LENGTH], maxsplit=1)[0]
    return tail, bool(_words("listed_on").match(after, len(tail)))
