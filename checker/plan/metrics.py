"""Which metric some words name, so that two wordings of one condition can be paired."""

from typing import NamedTuple

from ..core.vocabulary import pattern, patterns
from .targets import Condition, TargetPeriod


class Gauge(NamedTuple):
    """What a condition measures, whatever the year and the wording."""

    family: str
    """A name from the vocabulary, or else the metric's own words."""
    measure: str
    cumulative: bool
    of_a_part: bool
    """Whether it is of one business or market only."""
    repeat: int = 0
    """How many conditions before it in its period measure the same."""


def family_of(metric: str) -> str | None:
    """The usual metric that some words name, if any.

    >>> family_of("归属于上市公司股东的净利润"), family_of("专利申请量")
    ('net-profit', None)
    """
    return next((family for family, wording in patterns("targets", "metrics").items() if wording.search(metric)), None)


def families_in(text: str) -> set[str]:
    """Every usual metric in a list of them."""
    return {family for part in pattern("targets", "between_metrics").split(text) if (family := family_of(part))}


def gauge_of(condition: Condition) -> Gauge:
    metric = condition.metric.value if condition.metric else ""
    measure = condition.measure.value if condition.measure else "level"
    is_cumulative = bool(condition.cumulative and condition.cumulative.value) and len(condition.years or []) != 1
    is_of_a_part = bool(pattern("targets", "part_of_business").search(metric))
    return Gauge(family_of(metric) or metric, measure, is_cumulative, is_of_a_part)


def by_gauge(period: TargetPeriod) -> dict[Gauge, Condition]:
    """A period's conditions, each under what it measures."""
    found: dict[Gauge, Condition] = {}
    for condition in period.conditions or []:
        gauge = gauge_of(condition)
        while gauge in found:
            gauge = gauge._replace(repeat=gauge.repeat + 1)
        found[gauge] = condition
    return found
