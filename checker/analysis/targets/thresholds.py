"""Whether the thresholds of a schedule of targets make sense, each alone and from period to period."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern, words
from ...plan.metrics import Gauge, by_gauge, gauge_of
from ...plan.showing import shown
from ...plan.targets import Condition, TargetPeriod, TargetSchedule
from ...plan.values import choices
from .slip import TargetSlip, conditions_of, name_of, series_of, slip_between, values_of

_SLIP_FACTOR = 8
"""A lost or an added zero shows as a factor of about ten, less a year's growth."""
_USUAL_FACTOR = 2
"""Steps under this are ordinary, so a far larger one beside them stands out."""


class _Step(NamedTuple):
    """One threshold in a series."""

    period: TargetPeriod
    condition: Condition
    figure: Figure


def _more_is_better(gauge: Gauge) -> bool:
    return gauge.family in (*words("targets", "amounts"), *words("targets", "rates"))


def _is_ceiling(condition: Condition) -> bool:
    return condition.comparison is not None and condition.comparison.value in ("at-most", "below")


def ceilings(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """A result of which more is better, or which other periods hold to a floor, is not held to a ceiling."""
    for gauge, series in series_of(schedule).items():
        has_floor = any(not _is_ceiling(condition) for _, condition in series)
        for period, condition in series:
            is_part_of_range = gauge.repeat > 0
            if _is_ceiling(condition) and (_more_is_better(gauge) or has_floor) and not is_part_of_range:
                assert condition.comparison
                found = shown(condition.comparison, "comparison")
                about, place = name_of(period, condition), condition.comparison.place
                floor = choices("comparison")["at-least"].name
                yield TargetSlip("ceiling", about, found, floor, place, None, (period,))


def units(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """A rate is a percentage, and an amount is not."""
    for period, condition in conditions_of(schedule):
        gauge = gauge_of(condition)
        is_rate = gauge.measure in ("growth", "compound") or gauge.family in words("targets", "rates")
        is_amount = gauge.measure == "level" and gauge.family in words("targets", "amounts")
        for figure in (condition.target, condition.trigger):
            if not figure or not figure.value or not condition.metric:
                continue
            in_percent = figure.text.endswith("%")
            if is_rate and not in_percent and not pattern("targets", "multiple").search(figure.text):
                yield slip_between("rate_unit", name_of(period, condition), figure, condition.metric, period)
            elif is_amount and in_percent and not pattern("targets", "a_rate").search(condition.metric.value):
                yield slip_between("amount_unit", name_of(period, condition), figure, condition.metric, period)


def missing_units(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """Where one period's threshold is in yuan, another's is not a bare number."""
    for series in series_of(schedule).values():
        figures = [(period, one, figure) for period, one in series for figure in (one.target, one.trigger) if figure]
        model = next((figure for _, _, figure in figures if pattern("targets", "money").search(figure.text)), None)
        for period, condition, figure in figures:
            if model and figure.value and figure.text[-1].isdigit() and figure.place and figure.place.anchor:
                yield slip_between("no_unit", name_of(period, condition), figure, model, period)


def triggers(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """No lower tier is above the one before it, and a trigger is not a tenth of its target."""
    for period, condition in conditions_of(schedule):
        tiers = [tier for tier in (condition.target, *(condition.tiers or []), condition.trigger) if tier]
        if _is_ceiling(condition):
            continue
        for upper, lower in pairwise(tiers):
            if lower.value > upper.value:
                yield slip_between("trigger_above", name_of(period, condition), lower, upper, period)
            elif 0 < lower.value * _SLIP_FACTOR <= upper.value:
                yield slip_between("out_of_scale", name_of(period, condition), lower, upper, period)


def _comparable_series(schedule: TargetSchedule) -> Iterator[tuple[Gauge, list[_Step]]]:
    """The targets, and then the triggers, that should rise: amounts, and growth over one fixed base."""
    for gauge, series in series_of(schedule).items():
        if gauge.repeat or not _more_is_better(gauge) or gauge.measure not in ("level", "growth"):
            continue
        if len({values_of(condition.base_years) for _, condition in series}) > 1:
            continue
        if gauge.measure == "growth" and not series[0][1].base_years:
            continue  # It may be over each year before.
        yield gauge, [_Step(period, one, one.target) for period, one in series if one.target]
        yield gauge, [_Step(period, one, one.trigger) for period, one in series if one.trigger]


def progress(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """Thresholds do not fall, stand still while the others rise, or leap by a zero."""
    for gauge, steps in _comparable_series(schedule):
        pairs = list(pairwise(steps))
        for earlier, later in pairs:
            others = [pair for pair in pairs if pair[0] is not earlier]
            kind = _fault_of_step(gauge, earlier.figure.value, later.figure.value, others)
            if kind == "repeats" and not others and schedule.reserve:
                continue  # Two years are too few to tell, and the first grant's table shows more.
            if kind:
                about = name_of(later.period, later.condition)
                yield slip_between(kind, about, later.figure, earlier.figure, later.period, earlier.period)


def _fault_of_step(gauge: Gauge, earlier: Fraction, later: Fraction, others: list[tuple[_Step, _Step]]) -> str | None:
    other_values = [(one.figure.value, other.figure.value) for one, other in others]
    if later < earlier:
        return "falls"
    if later == earlier:
        others_rise = all(low < high for low, high in other_values)
        is_meant_to_rise = gauge.cumulative or (others_rise and gauge.family in words("targets", "amounts"))
        return "repeats" if is_meant_to_rise else None
    if earlier <= 0 or later < earlier * _SLIP_FACTOR:
        return None
    others_are_ordinary = bool(other_values) and all(high < low * _USUAL_FACTOR for low, high in other_values)
    is_sales = gauge.family == "revenue" and gauge.measure == "level"
    if others_are_ordinary or is_sales or later >= earlier * _SLIP_FACTOR**2:
        return "out_of_scale"
    return None


def parts_and_wholes(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """A sum of years is not under one of its years, and the profit is not above the revenue."""
    latest: dict[Gauge, Figure] = {}
    for period in schedule.periods or []:
        targets = {gauge: condition.target for gauge, condition in by_gauge(period).items() if condition.target}
        latest |= targets
        for gauge, whole in targets.items():
            if gauge.measure != "level" or gauge.repeat:
                continue
            one_year = latest.get(gauge._replace(cumulative=False))
            if gauge.cumulative and one_year and whole.value < one_year.value:
                yield slip_between("sum_under_year", name_of(period), whole, one_year, period)
            same_year = targets.get(gauge._replace(cumulative=False))
            if gauge.cumulative and same_year and 0 < same_year.value * _SLIP_FACTOR < whole.value:
                yield slip_between("out_of_scale", name_of(period), whole, same_year, period)
            profit = targets.get(gauge._replace(family="net-profit"))
            if gauge.family == "revenue" and profit and whole.value * _USUAL_FACTOR < profit.value:
                yield slip_between("out_of_scale", name_of(period), profit, whole, period)


def odd_rows(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """Periods that are otherwise alike test the same metrics, and join them in the same way."""
    periods = [period for period in schedule.periods or [] if period.conditions]
    for period in periods:
        others = [other for other in periods if other is not period]
        own = by_gauge(period)
        alike = [other for other in others if _families(other) == _families(period) and other.needs]
        if period.needs and alike and all(contrary(period.needs, other.needs) for other in alike):
            assert alike[0].needs
            yield slip_between("connective_differs", name_of(period), period.needs, alike[0].needs, period, *alike)
        if len(others) < 2 or any(by_gauge(other).keys() != by_gauge(others[0]).keys() for other in others):
            continue
        usual = by_gauge(others[0])
        added, dropped = list(own.keys() - usual.keys()), list(usual.keys() - own.keys())
        if len(added) == len(dropped) == 1 and added[0][1:] == dropped[0][1:] and _more_is_better(added[0]):
            found, expected = own[added[0]].metric, usual[dropped[0]].metric
            if found and expected:
                yield slip_between("metric_differs", name_of(period), found, expected, period)


def _families(period: TargetPeriod) -> list[str]:
    return sorted(gauge.family for gauge in by_gauge(period))


def contrary(one: Fact[str], other: Fact[str] | None) -> bool:
    """Whether one says 且 and the other 或."""
    return other is not None and {one.value, other.value} == {"all", "any"}
