"""Whether the weights of several metrics make a whole, and are the same in the formula that uses them."""

from collections.abc import Iterator
from fractions import Fraction

from ...core.fact import Fact, span
from ...core.numerals import decimal
from ...core.text import same
from ...formats.model import Document
from ...reading.targets.weights import Weighting, weightings
from .slip import TargetSlip, slip_between

_NEARBY_BLOCKS = 3
"""A formula that uses some weights stands in their table, or within this many paragraphs of them."""


def weights(draft: Document) -> Iterator[TargetSlip]:
    """Weights that don't add up are reported for that alone."""
    whole: list[Weighting] = []
    for weighting in weightings(draft):
        ends = [span(weight) for weight in weighting.weights]
        if sum(low for low, _ in ends) <= 1 <= sum(high for _, high in ends) or _are_thirds(weighting):
            whole.append(weighting)
        else:
            total = Fact(f"{decimal(sum(_values(weighting), Fraction(0)) * 100)}%")
            yield slip_between("weights_sum", same(""), weighting.words, total)
    for formula in (one for one in whole if one.is_formula):
        beside = [one for one in whole if not one.is_formula and _is_used_by(one, formula)]
        if beside and all(_values(one) != _values(formula) for one in beside):
            yield slip_between("weights_differ", same(""), formula.words, beside[0].words)


def _values(weighting: Weighting) -> list[Fraction]:
    return [weight.value for weight in weighting.weights]


def _are_thirds(weighting: Weighting) -> bool:
    """Three weights of 33% are equal parts, rounded."""
    return _values(weighting) == [Fraction(33, 100)] * 3


def _is_used_by(stated: Weighting, formula: Weighting) -> bool:
    return abs(stated.position - formula.position) <= _NEARBY_BLOCKS and len(stated.weights) == len(formula.weights)
