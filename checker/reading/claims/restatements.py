"""A figure that is at once given again in other numerals or another unit: 伍佰万股（500万股）, 500万股（即5,000,000股）."""

from collections.abc import Iterator
from itertools import pairwise

from ...core.fact import Figure
from ...core.vocabulary import pattern
from ...formats.model import Document
from ..facts.mentions import with_others
from ..figures import ScannedFigure, figures_in
from ..pricing.money import price_of
from ..prose import prose_of

_KINDS = {"shares": "shares", "yuan": "price", "ratio": "ratio"}
"""For each unit that is restated, its kind of value."""


def restated_figures(document: Document) -> Iterator[tuple[str, Figure]]:
    """Each such figure with its kind of value. The words that follow it are its `others`."""
    for sentence in prose_of(document).having(pattern("proof", "may_restate")):
        for first, second in pairwise(figures_in(sentence, "shares", "yuan", "ratio")):
            if first.unit != second.unit or _notation(first) == _notation(second):
                continue
            joint = pattern("proof", "joins_a_restatement").fullmatch(sentence.text, first.end, second.start)
            if not joint or not pattern("proof", "ends_a_restatement").match(second.after):
                continue
            one, other = _fact(first), _fact(second)
            if one and other:
                yield _KINDS[first.unit], with_others(one, [other])


def _notation(figure: ScannedFigure) -> tuple[bool, object]:
    """Whether it is in digits, and what a printed 1 is worth."""
    return figure.text[0].isdigit(), figure.number and figure.number.scale


def _fact(figure: ScannedFigure) -> Figure | None:
    if figure.unit == "yuan":
        return price_of(figure)
    return figure.fact(_KINDS[figure.unit])
