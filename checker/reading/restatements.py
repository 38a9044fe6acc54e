"""A figure that is at once given again in another notation: 伍佰万股（500万股）, 500万股（即5,000,000股）."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from ..core.fact import Figure
from ..core.vocabulary import pattern
from ..formats.model import Document
from .figures import ScannedFigure, figures_in
from .pricing.money import price_of
from .prose import prose_of

_KINDS = {"shares": "shares", "yuan": "price", "ratio": "ratio"}
"""For each unit that is restated, its kind of value."""


def restated_figures(document: Document) -> Iterator[tuple[str, Figure]]:
    """Each such figure with its kind of value. The words that follow it are its `others`."""
    for sentence in prose_of(document).having(pattern("proof", "may_restate")):
        for first, second in pairwise(figures_in(sentence, "shares", "yuan", "ratio")):
            if not restates(first, second):
                continue
            one, other = _fact(first), _fact(second)
            if one and other:
                yield _KINDS[first.unit], replace(one, others=(other,))


def restates(first: ScannedFigure, second: ScannedFigure) -> bool:
    """Whether the second of two figures in a sentence is only the first over again."""
    if first.unit != second.unit or _notation(first) == _notation(second):
        return False
    joint = pattern("proof", "joins_a_restatement").fullmatch(first.sentence.text, first.end, second.start)
    return bool(joint and pattern("proof", "ends_a_restatement").match(second.after))


def _notation(figure: ScannedFigure) -> tuple[bool, object]:
    """Whether it is in digits, and what a printed 1 is worth."""
    return figure.text[0].isdigit(), figure.number and figure.number.scale


def _fact(figure: ScannedFigure) -> Figure | None:
    if figure.unit == "yuan":
        return price_of(figure)
    return figure.fact(_KINDS[figure.unit])
