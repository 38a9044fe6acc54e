"""The record in which every check of the targets gives what it found."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ...core.fact import Fact, Place
from ...core.text import Text, same
from ...plan.metrics import Gauge, by_gauge
from ...plan.targets import Condition, TargetPeriod, TargetSchedule
from ...plan.values import choices


@dataclass(frozen=True, slots=True)
class TargetSlip:
    """Something in the performance conditions that does not fit something else."""

    kind: str
    """The name of the check that found it."""
    about: Text
    """The period, the metric or the scale."""
    found: Text
    """What is printed at `place`."""
    expected: Text
    """What it does not fit."""
    place: Place | None
    """Where `found` stands."""
    other_place: Place | None
    """Where `expected` stands."""
    _records: tuple[object, ...] = ()
    """The periods or scales in which the mistake may lie. Each is blamed for only one."""


def slip_between(kind: str, about: Text, found: Fact[Any], expected: Fact[Any], *records: object) -> TargetSlip:
    """Two facts that do not fit, each shown as it was printed."""
    return TargetSlip(kind, about, printed(found), printed(expected), found.place, expected.place, records)


def printed(fact: Fact[Any]) -> Text:
    if connective := choices("connective").get(fact.value):
        return connective.name
    return same(fact.text or str(fact.value))


def years_as_one(years: Sequence[Fact[int]]) -> Fact[str]:
    """Some years as one fact that can be shown, such as 2026、2027."""
    return Fact("、".join(str(year.value) for year in years), years[0].place)


def values_of(years: Sequence[Fact[int]] | None) -> tuple[int, ...]:
    return tuple(year.value for year in years or [])


def name_of(period: TargetPeriod, condition: Condition | None = None) -> Text:
    """Such as 第2期营业收入."""
    name = Text("该期", "this period")
    if period.period:
        name = Text(f"第{period.period.value}期", f"period {period.period.value}")
    elif period.year:
        name = Text(f"{period.year.value}年度", str(period.year.value))
    if condition and condition.metric:
        return Text(name.zh + condition.metric.value, f"{condition.metric.value} in {name.en}")
    return name


def conditions_of(schedule: TargetSchedule) -> Iterator[tuple[TargetPeriod, Condition]]:
    for period in schedule.periods or []:
        for condition in period.conditions or []:
            yield period, condition


def series_of(schedule: TargetSchedule) -> dict[Gauge, list[tuple[TargetPeriod, Condition]]]:
    """Each thing that a schedule measures, followed from period to period."""
    series: dict[Gauge, list[tuple[TargetPeriod, Condition]]] = {}
    for period in schedule.periods or []:
        for gauge, condition in by_gauge(period).items():
            series.setdefault(gauge, []).append((period, condition))
    return series
