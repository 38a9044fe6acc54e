"""A price carried through dividends and share changes. The rounding and the order are in `rules/law/adjusting.yaml`."""

import math
from datetime import date
from fractions import Fraction

from ...core.logic import Number, Rounded, Unknown, as_printed, lacking, lift, missing_in
from ...filing.model import Filing
from ...plan.model import Adjustment
from ..context import Context


def adjustments(context: Context) -> list[Adjustment]:
    """The dividends and share changes that the earlier version's price doesn't yet reflect, in the order of effect."""
    filing, earlier = context.filing, context.filing.amends
    assert earlier
    reflected = set()
    if earlier.amends:  # Only a version that is itself a revision has had its price adjusted.
        reflected = {_identity(event) for event in earlier.timeline.adjustments or []}
    first_day, last_day = _days_between_versions(earlier, filing)
    events = [
        event
        for event in filing.timeline.adjustments or []
        if _identity(event) not in reflected and (not event.date or first_day <= event.date.value <= last_day)
    ]
    return in_order_of_effect(context, events)


def events_before(context: Context, day: date) -> list[Adjustment]:
    """The dividends and share changes up to a day that the plan's own figures don't yet reflect, in order of effect."""
    filing = context.filing
    first_day = lift(filing.plan.announced) or date.min
    reflected = adjustments(context) if filing.amends else []
    events = [
        event
        for event in filing.timeline.adjustments or []
        if event not in reflected and (not event.date or first_day <= event.date.value <= day)
    ]
    return in_order_of_effect(context, events)


def in_order_of_effect(context: Context, events: list[Adjustment]) -> list[Adjustment]:
    if all(event.date for event in events):  # Otherwise the plan file's own order is all that there is.
        first_kind = context.limit("adjustment_taken_first")
        events.sort(key=lambda event: (lift(event.date), lift(event.kind) != first_kind))
    return events


def _identity(event: Adjustment) -> tuple[object, ...]:
    return lift(event.kind), lift(event.date), lift(event.cash), lift(event.ratio)


def _days_between_versions(earlier: Filing, revised: Filing) -> tuple[date, date]:
    first_day = lift(earlier.plan.announced) or date.min
    last_day = lift(revised.plan.announced)
    if not last_day or last_day <= first_day:  # A revision may keep the first version's date.
        return first_day, date.max
    return first_day, last_day


def adjusted(context: Context, price: Fraction, deductions: list[Number], divisors: list[Number]) -> Number | Unknown:
    """A price less each deduction and over each divisor in turn, whether rounded each time, once or never.

    It is the lowest of those, and may stand for as little as cutting the decimals off each time would give.
    """
    tick, steps = _tick(context), _steps(deductions, divisors)
    if isinstance(tick, Unknown) or isinstance(steps, Unknown):
        return Unknown(missing_in(tick, steps))
    return price_after(price, steps, tick)


def adjusted_highest(
    context: Context, price: Fraction, deductions: list[Number], divisors: list[Number]
) -> Fraction | Unknown:
    """The most that the same steps can give, which is with the decimals rounded up each time."""
    tick, steps = _tick(context), _steps(deductions, divisors)
    if isinstance(tick, Unknown) or isinstance(steps, Unknown):
        return Unknown(missing_in(tick, steps))
    for deduction, divisor in steps:
        price = math.ceil((price - deduction) / divisor / tick) * tick
    return price


def scale(divisors: list[Number]) -> Fraction | Unknown:
    """What share changes multiply a quantity by, which is all that they divide its price by."""
    steps = _steps([Fraction(0)] * len(divisors), divisors)
    if isinstance(steps, Unknown):
        return steps
    return math.prod((divisor for _, divisor in steps), start=Fraction(1))


def _tick(context: Context) -> Fraction | Unknown:
    decimals = context.limit("adjusted_price_decimals")
    if decimals is None:
        return lacking("plan.announced", "当时调整价格的取整方法", "How adjusted prices were rounded at that date")
    return Fraction(1, 10**decimals)


def _steps(deductions: list[Number], divisors: list[Number]) -> list[tuple[Fraction, Fraction]] | Unknown:
    steps = []
    for deduction, divisor in zip(map(lift, deductions), map(lift, divisors), strict=True):
        if isinstance(deduction, Unknown) or isinstance(divisor, Unknown):
            return Unknown(missing_in(deduction, divisor))
        steps.append((as_printed(deduction), as_printed(divisor)))
    return steps


def price_after(price: Fraction, steps: list[tuple[Fraction, Fraction]], tick: Fraction) -> Number:
    """The arithmetic of `adjusted`. Each step is a deduction and a divisor, and prices go by multiples of `tick`.

    >>> price_after(Fraction(12), [(Fraction(1, 2), Fraction(7, 5))], tick=Fraction(1, 100))
    Fraction(821, 100)
    """

    def cut_off(value: Fraction) -> Fraction:
        return math.floor(value / tick) * tick

    def rounded(value: Fraction) -> Fraction:
        return cut_off(value + tick / 2)

    exact = rounded_each_time = cut_off_each_time = price
    for deduction, divisor in steps:
        exact = (exact - deduction) / divisor
        rounded_each_time = rounded((rounded_each_time - deduction) / divisor)
        cut_off_each_time = cut_off((cut_off_each_time - deduction) / divisor)
    lowest = min(exact, rounded(exact), rounded_each_time)
    if cut_off_each_time < lowest:
        return Rounded(lowest, cut_off_each_time, lowest)
    return lowest
