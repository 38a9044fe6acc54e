"""Each line of an expense table beside the same line worked out afresh. It is for a reader, and judges nothing."""

from fractions import Fraction
from itertools import zip_longest
from typing import Literal, NamedTuple

from ...core.logic import lift
from ...plan.model import Award
from ..context import Context
from .amortisation import PrintedYears
from .expense import costs_of_a_share, may_be_spread_otherwise, parts_of_the_cost, quantities_valued, scales_of
from .lines import AwardLine, award_lines, has_classes
from .model import model_of

Method = Literal["model", "market price"]
_NEAR = Fraction(1, 100)
"""A less likely reading of the inputs is shown only if it comes within this part of the printed total."""


class Recomputed(NamedTuple):
    """One line, with amounts in the unit of its table."""

    source: AwardLine
    scale: int
    """The yuan that a 1 in the table stands for."""
    total: Fraction | None
    """None where the draft's inputs don't give one."""
    method: Method | None
    years: list[Fraction]
    """From the line's first year on, and perhaps past its last. It is empty where the line can't be spread."""
    lock_ups: list[int]


def recomputed_lines(context: Context, award: Award) -> list[Recomputed]:
    found = []
    for one in award_lines(context, award):
        method, readings = _totals(award, one)
        total, scale = None, scales_of(one.inputs)[0]
        if readings:
            total, scale = _likeliest(readings, one.total)
        lock_ups = [lift(tranche.start) for tranche in award.tranches or []]
        years = _years(award, one, lock_ups, total or one.total)
        found.append(Recomputed(one, scale, total, method, years, lock_ups))
    return found


def _totals(award: Award, one: AwardLine) -> tuple[Method | None, list[tuple[Fraction, int]]]:
    """Each total that the printed inputs may mean, with its scale, the likeliest first."""
    if has_classes(award):
        return None, []
    method: Method
    if one.run and (model := model_of(award, one.run)):
        method, unit_costs = "model", model.mean_values()
    elif lift(award.instrument) == "restricted-1" and award.price and not one.inputs.uses_model:
        method, unit_costs = "market price", [cost for cost, _ in costs_of_a_share(one.inputs, award.price.value)]
    else:
        return None, []
    readings = [
        (quantity * cost / scale, scale)
        for scale in scales_of(one.inputs)
        for quantity in quantities_valued(one.inputs, award)
        for cost in unit_costs
    ]
    if not readings:
        return None, []
    return method, readings


def _likeliest(readings: list[tuple[Fraction, int]], printed: Fraction) -> tuple[Fraction, int]:
    nearest = min(readings, key=lambda reading: abs(reading[0] - printed))
    if abs(nearest[0] - printed) <= _NEAR * printed:
        return nearest
    return readings[0]


def _years(award: Award, one: AwardLine, lock_ups: list[int], total: Fraction) -> list[Fraction]:
    """The total spread evenly over each lock-up, from the start that suits the first printed year."""
    shares = [tranche.share.value for tranche in award.tranches or [] if tranche.share]
    printed = [year.value for year in one.line.years]
    if not sum(shares) or len(shares) != len(lock_ups) or not all(lock_ups) or min(printed) < 0:
        return []
    if may_be_spread_otherwise(award, one):
        return []
    spreads = []
    for parts in parts_of_the_cost(award, one, shares):
        years = PrintedYears(one.line.years, parts)
        idle_years = [Fraction(0)] * (len(printed) - len(years.years))
        spreads.append(idle_years + [amount * total / years.total for amount in years.spread(lock_ups)])

    def distance(spread: list[Fraction]) -> Fraction:
        return max(abs(ours - theirs) for ours, theirs in zip_longest(spread, printed, fillvalue=Fraction(0)))

    return min(spreads, key=distance)
