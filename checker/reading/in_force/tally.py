"""Adds up what a draft says of the company's other plans, counting each plan once however often it is told of."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from ...core.fact import Fact, Figure, agree, less, span, sum_of
from ...formats.model import Document, once_per_document
from .sentences import read_sentences
from .statements import Kind, OtherPlans, PlanFigure, Plans
from .tables import read_tables

_MOST_OF_CAPITAL = Fraction(1, 2)


class Tally(NamedTuple):
    in_force: Figure | None
    """The shares that the draft shows to be under other plans in force."""
    unsettled: list[Figure]
    """Further shares that may be, such as a grant under a plan that is not said to be running or to be over."""


@once_per_document
def other_plans_of(document: Document) -> OtherPlans:
    found = OtherPlans()
    read_sentences(document, found)
    read_tables(document, found)
    return found


def tally(stated: OtherPlans, own: Figure | None, capital: Figure | None) -> Tally:
    """`own` is this plan's whole quantity. The company's own total of all plans stands before any sum of ours."""
    figures = [in_shares for figure in stated.figures if (in_shares := _in_shares(figure, capital))]
    if capital:  # No plan is as large as this, so it is the capital of some day in words that were not recognised.
        figures = [figure for figure in figures if figure.fact.value < capital.value * _MOST_OF_CAPITAL]
    by_plan, unsettled = _by_plan(figures, stated)
    added = _without_overlap(by_plan)
    rest = _all_less_this(figures, "all", own)
    if not rest and not added and (at_most := _all_less_this(figures, "ceiling", own)):
        return Tally(None, [at_most])
    if not rest or (added and not rest.value):
        return Tally(added, unsettled)
    if added and added.value > rest.value and not agree(added, rest):
        return Tally(rest, [less(added, rest)])
    return Tally(rest, [])


def shares_in(ratio: Figure, whole: Figure) -> Figure:
    """The shares that a percentage of a quantity comes to, with all that its rounding allows.

    >>> int(shares_in(Fact(Fraction(3, 40)), Fact(Fraction(2_000_000))).value)
    150000
    """
    value = Fraction(round(ratio.value * whole.value))
    if not ratio.bounds:
        return Fact(value, ratio.place)
    (low, high), (least, most) = ratio.bounds, span(whole)
    return Fact(value, ratio.place, bounds=(low * least, high * most))


def _in_shares(figure: PlanFigure, capital: Figure | None) -> PlanFigure | None:
    if not figure.is_ratio:
        return figure
    if not capital:
        return None
    return replace(figure, fact=shares_in(figure.fact, capital))


def _all_less_this(figures: list[PlanFigure], kind: Kind, own: Figure | None) -> Figure | None:
    totals = [figure.fact for figure in figures if figure.kind == kind]
    if not totals or not own:
        return None
    largest = max(totals, key=lambda total: total.value)
    # Of the ways in which one total is printed, a quantity is finer than a percentage.
    total = next((total for total in totals if total.text and agree(total, largest)), largest)
    if agree(total, own):
        return Fact(Fraction(0), total.place)
    if total.value > own.value:
        return less(total, own)
    return None


def _by_plan(figures: list[PlanFigure], stated: OtherPlans) -> tuple[dict[Plans, Figure], list[Figure]]:
    """What is in force under each plan, and the grants of which that can't be said."""
    by_plan, unsettled = {}, []
    for plans in dict.fromkeys(figure.plans for figure in figures):
        own = [figure for figure in figures if figure.plans == plans]
        granted, ended = _granted_and_ended(own)
        if remaining := _added(own, "remaining"):
            by_plan[plans] = remaining
        elif not granted or _is_among(plans, stated.over):
            continue
        elif ended and ended.value > granted.value:
            unsettled.append(granted)  # A bonus issue has come between them, or some grants are not printed.
        elif not _is_among(plans, stated.running):
            unsettled.append(granted)
        elif ended:
            by_plan[plans] = less(granted, ended)
        else:
            by_plan[plans] = granted
    return by_plan, unsettled


def _granted_and_ended(figures: list[PlanFigure]) -> tuple[Figure | None, Figure | None]:
    """What a plan is said to cover stands before what it granted, and is net of all that its paragraph told before."""
    covering = [figure for figure in figures if figure.kind == "covered"]
    if not covering:
        return _added(figures, "granted"), _added(figures, "ended")
    last = covering[-1]
    afterwards = [figure for figure in figures[figures.index(last) :] if figure.passage is last.passage]
    return _added(covering, "covered"), _added(afterwards, "ended")


def _is_among(plans: Plans, said: set[Plans]) -> bool:
    return plans in said or any(plans & others for others in said)


def _added(figures: list[PlanFigure], kind: Kind) -> Figure | None:
    """One plan's figures of a kind. Those of one section are parts, and another section says the same again."""
    by_section: dict[object, list[PlanFigure]] = defaultdict(list)
    for figure in figures:
        if figure.kind != kind:
            continue
        earlier = by_section[figure.passage.headings]
        if not any(each.passage is not figure.passage and agree(each.fact, figure.fact) for each in earlier):
            earlier.append(figure)
    return _largest(sum_of(figure.fact for figure in section) for section in by_section.values())


def _without_overlap(by_plan: dict[Plans, Figure]) -> Figure | None:
    """A figure for several plans together covers the figures for each of them."""
    left = {plans: figure for plans, figure in by_plan.items() if plans}
    counted = []
    while left:
        widest = max(left, key=len)
        whole = left.pop(widest)
        parts = [left.pop(plans) for plans in list(left) if plans < widest]
        counted.append(max(whole, sum_of(parts), key=lambda figure: figure.value))
    readings = [sum_of(counted)] if counted else []
    if at_large := by_plan.get(frozenset()):
        readings.append(at_large)
    return _largest(readings)


def _largest(figures: Iterable[Figure]) -> Figure | None:
    return max(figures, key=lambda figure: figure.value, default=None)
