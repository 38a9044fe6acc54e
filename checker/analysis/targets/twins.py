"""Whether a year's target is the same wherever it is printed: again in another chapter, for the other instrument,
or for the reserve.

Two schedules may differ on purpose. So a difference is a slip only where they are otherwise the same.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import Any, NamedTuple

from ...core.fact import Fact
from ...core.logic import lift
from ...core.text import Text, same
from ...plan.metrics import by_gauge, family_of
from ...plan.targets import Scale, TargetPeriod, TargetSchedule
from .scales import label_of
from .slip import TargetSlip, name_of, printed, slip_between, years_as_one


class _Entry(NamedTuple):
    period: TargetPeriod
    fact: Fact[Any]
    about: Text


_Key = tuple[int, object, str]
"""The year, what is measured, and which of its facts."""


def twins(schedules: list[TargetSchedule]) -> Iterator[TargetSlip]:
    tables = [_entries(schedule) for schedule in schedules]
    votes = Counter((key, entry.fact.value) for table in tables for key, entry in table.items())
    for (one, first), (other, second) in combinations(zip(schedules, tables, strict=True), 2):
        if lift(one.name) != lift(other.name):
            continue
        shared = [key for key in first if key in second]
        differing = [key for key in shared if first[key].fact.value != second[key].fact.value]
        if not differing or not _is_slip(shared, differing):
            continue
        key = differing[0]
        odd, usual = second[key], first[key]
        if votes[key, odd.fact.value] > votes[key, usual.fact.value]:
            odd, usual = usual, odd
        kind = {"base": "twin_base", "needs": "connective_differs", "metric": "twin_metric"}.get(key[2], "twin")
        if printed(odd.fact) != printed(usual.fact):
            yield slip_between(kind, odd.about, odd.fact, usual.fact, odd.period, usual.period)


def _is_slip(shared: list[_Key], differing: list[_Key]) -> bool:
    """Whether just one thing differs, or only the metric of the same figures, or one year while others agree."""
    if len(differing) == 1 or all(name == "metric" for _, _, name in differing):
        return True
    years = {year for year, _, _ in differing}
    return len(years) == 1 and any(year not in years for year, _, _ in shared)


def _entries(schedule: TargetSchedule) -> dict[_Key, _Entry]:
    entries: dict[_Key, _Entry] = {}
    for period in schedule.periods or []:
        if not period.year:
            continue
        gauges = by_gauge(period)
        targets = [lift(condition.target) for condition in gauges.values()]
        if period.needs:
            entries[period.year.value, frozenset(gauges), "needs"] = _Entry(period, period.needs, name_of(period))
        for gauge, condition in gauges.items():
            facts: dict[str, Fact[Any] | None] = {"target": condition.target, "trigger": condition.trigger}
            if condition.base_years:
                facts["base"] = years_as_one(condition.base_years)
            if condition.metric and condition.target and family_of(condition.metric.value):
                metric = replace(condition.metric, value=gauge.family, text=condition.metric.value)
                if targets.count(condition.target.value) == 1:
                    figure = (condition.target.value, len(gauges))
                    entries[period.year.value, figure, "metric"] = _Entry(period, metric, name_of(period))
            measured = (gauge, len(condition.years or []) if gauge.cumulative else 0)
            for name, fact in facts.items():
                if fact:
                    entries[period.year.value, measured, name] = _Entry(period, fact, name_of(period, condition))
    return entries


def twin_scales(scales: list[Scale]) -> Iterator[TargetSlip]:
    """A scale that another section prints again does not differ in one ratio. Within a section it is another's."""
    for one, other in combinations(scales, 2):
        first, second = one.bands or [], other.bands or []
        if not one.place or not other.place or one.place.section == other.place.section:
            continue
        labels = [[label_of(band).value for band in bands] for bands in (first, second)]
        if lift(one.level) != lift(other.level) or labels[0] != labels[1]:
            continue
        differing = [pair for pair in zip(first, second, strict=True) if lift(pair[0].ratio) != lift(pair[1].ratio)]
        if len(differing) == 1 and (usual := differing[0][0].ratio) and (odd := differing[0][1].ratio):
            yield slip_between("twin_scale", same(label_of(differing[0][1]).value), odd, usual, one, other)
