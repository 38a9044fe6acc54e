"""Whether the years of a schedule of targets fit one another."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ...core.fact import Fact
from ...plan.metrics import by_gauge, families_in, family_of
from ...plan.targets import Condition, TargetPeriod, TargetSchedule
from .slip import TargetSlip, conditions_of, name_of, series_of, slip_between, values_of, years_as_one


def years_of_rows(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """A condition ends with its period's year, and comes after its base."""
    for period, condition in conditions_of(schedule):
        about = name_of(period, condition)
        if period.year and condition.years and condition.years[-1].value != period.year.value:
            yield slip_between("row_year", about, condition.years[-1], period.year, period)
    for period, condition in conditions_of(schedule):
        first = next(iter(condition.years or []), period.year)
        if first and condition.base_years and condition.base_years[-1].value >= first.value:
            is_repeated_year = any(
                other is not period and other.year and other.year.value == first.value
                for other in schedule.periods or []
            )
            if not is_repeated_year:  # Otherwise it is the year that is wrong, and not the base.
                yield slip_between(
                    "base_not_before", name_of(period, condition), condition.base_years[-1], first, period
                )


def order_of_years(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """Each period tests the year after the one before. One wrong year breaks two steps, so the first is given."""
    for earlier, later in pairwise(schedule.periods or []):
        if earlier.year and later.year and later.year.value != earlier.year.value + 1:
            kind = "year_order" if later.year.value <= earlier.year.value else "year_skipped"
            if kind == "year_skipped" and any(len(one.years or []) > 1 for one in later.conditions or []):
                continue  # The period tests the years between as well.
            yield slip_between(kind, name_of(later), later.year, earlier.year, later, earlier)
            return


def years_past(schedule: TargetSchedule, announced: Fact[int] | None) -> Iterator[TargetSlip]:
    """The first period does not test a year that is over when the draft appears, or when the reserve is granted."""
    period = next(iter(schedule.periods or []), None)
    if not period or not period.year:
        return
    if announced and period.year.value < announced.value:
        yield slip_between("year_past", name_of(period), period.year, announced, period)
    elif schedule.first_open_year and period.year.value < schedule.first_open_year.value:
        yield slip_between("reserve_year_past", name_of(period), period.year, schedule.first_open_year, period)


def bases(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """A rate is over a base of its own metric. Its base is the same in each period, or else moves with the year."""
    for period, condition in conditions_of(schedule):
        if condition.metric and condition.base_metric:
            family = family_of(condition.metric.value)
            if family and family not in families_in(condition.base_metric.value):
                yield slip_between("base_metric", name_of(period), condition.base_metric, condition.metric, period)
    yield from _bases_of_triggers(schedule)
    for gauge, series in series_of(schedule).items():
        based = [
            _Based(period, one, period.year.value, one.base_years)
            for period, one in series
            if one.base_years and period.year
        ]
        if not gauge.repeat:
            yield from _odd_base(based)


class _Based(NamedTuple):
    period: TargetPeriod
    condition: Condition
    year: int
    base: list[Fact[int]]

    @property
    def lag(self) -> int:
        return self.year - self.base[-1].value


def _odd_base(series: list[_Based]) -> Iterator[TargetSlip]:
    """The one period that breaks a fixed base, or else a moving one."""
    fixed, lags = Counter(values_of(one.base) for one in series), Counter(one.lag for one in series)
    if len(fixed) < 2 or len(lags) < 2:
        return
    usual_base, usual_lag = fixed.most_common(1)[0][0], lags.most_common(1)[0][0]
    off_fixed = [one for one in series if values_of(one.base) != usual_base]
    off_moving = [one for one in series if one.lag != usual_lag]
    if len(off_fixed) == 1:
        (odd,) = off_fixed
        expected = years_as_one(next(one.base for one in series if one is not odd))
    elif len(off_moving) == 1:
        (odd,) = off_moving
        expected = Fact(str(odd.year - usual_lag))
    else:
        return
    yield slip_between("base_differs", name_of(odd.period, odd.condition), years_as_one(odd.base), expected, odd.period)


def _bases_of_triggers(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """A trigger over another base than its target's was read as a condition of its own."""
    for period in schedule.periods or []:
        conditions = by_gauge(period)
        for gauge, lone in conditions.items():
            target = conditions[gauge._replace(repeat=0)]
            if lone.target or not lone.base_years or not target.base_years:
                continue
            if values_of(lone.base_years) != values_of(target.base_years):
                found, expected = years_as_one(lone.base_years), years_as_one(target.base_years)
                yield slip_between("base_differs", name_of(period, lone), found, expected, period)


def cumulative_spans(schedule: TargetSchedule) -> Iterator[TargetSlip]:
    """A sum of years leaves none out. It starts with the same year each time, or else keeps its length."""
    for gauge, series in series_of(schedule).items():
        spans = [(period, one, one.years) for period, one in series if gauge.cumulative and one.years]
        if not spans or gauge.repeat:
            continue
        first_period = (schedule.periods or [])[0]
        start = spans[0][2][0].value
        if first_period.year and not (schedule.reserve and schedule.reserve.value):
            start = min(start, first_period.year.value)
        is_rolling = len({len(years) for _, _, years in spans}) == 1
        for period, condition, years in spans:
            begins = years[0].value if is_rolling else start
            expected = [Fact(year, spans[0][2][0].place) for year in range(begins, years[-1].value + 1)]
            if expected and values_of(years) != values_of(expected):
                about = name_of(period, condition)
                yield slip_between("cumulative_span", about, years_as_one(years), years_as_one(expected), period)
