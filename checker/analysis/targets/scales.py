"""Whether a scale gives every result one ratio, and a better result no less than a worse one."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from ...core.fact import Fact
from ...core.text import Text, same
from ...core.vocabulary import pattern
from ...plan.targets import Band, Scale
from ..context import Context
from .slip import TargetSlip, slip_between

if TYPE_CHECKING:
    from ...reading.targets.ranges import End, Range


def label_of(band: Band) -> Fact[str]:
    return band.grade or band.when or Fact("", band.place)


def _name(band: Band) -> Text:
    return same(label_of(band).value)


def _ranges(scale: Scale) -> "list[tuple[Band, Range]]":
    """Its bands with their ranges, the highest first. Empty unless all are ranges of one result."""
    if not all(band.when for band in scale.bands or []):
        return []
    from ...reading.targets.ranges import range_in  # Most plan files have no ranges, and start faster without it.

    found = []
    for band in scale.bands or []:
        parsed = range_in(band.when.value) if band.when else None
        if not parsed:
            return []
        found.append((band, parsed))
    if len(found) > 1 and _rises(found[0][1], found[-1][1]):
        found.reverse()
    return found


def _rises(first: "Range", last: "Range") -> bool:
    if not first.low or not last.high:
        return not first.low and bool(last.low)
    return first.low.symbol == last.high.symbol and first.low.factor < last.high.factor


def _best_first(scale: Scale) -> list[Band]:
    bands = scale.bands or []
    if ranges := _ranges(scale):
        return [band for band, _ in ranges]
    if not bands or not all(band.grade for band in bands):
        return []
    first, last = label_of(bands[0]).value, label_of(bands[-1]).value
    if pattern("targets", "bottom_grade").match(first) and pattern("targets", "top_grade").match(last):
        return bands[::-1]
    return bands


def ratios(scale: Scale) -> Iterator[TargetSlip]:
    """No ratio is over the whole, none rises as the result worsens, and a failure does not release everything."""
    for band in scale.bands or []:
        if band.ratio and band.ratio.value > 1:
            yield slip_between("over_whole", _name(band), band.ratio, label_of(band), scale)
    with_ratios = [(band, band.ratio) for band in _best_first(scale) if band.ratio]
    for (better, more), (worse, less) in pairwise(with_ratios):
        if less.value > more.value:
            expected = replace(more, text=f"{label_of(better).value}（{more.text}）")
            yield slip_between("worse_gets_more", _name(worse), less, expected, scale)
    for band, ratio in with_ratios:
        if band.grade and pattern("targets", "failing_grade").match(band.grade.value) and ratio.value == 1:
            yield slip_between("failure_gets_all", _name(band), ratio, band.grade, scale)


def repeated_grades(scale: Scale) -> Iterator[TargetSlip]:
    """One grade does not have two ratios, unless scores tell them apart."""
    seen: dict[str, Band] = {}
    for band in scale.bands or []:
        if band.grade and band.ratio and not band.when:
            first = seen.setdefault(band.grade.value, band)
            if first.ratio and first.ratio.value != band.ratio.value:
                yield slip_between("grade_twice", _name(band), band.ratio, first.ratio, scale)


def joints(scale: Scale) -> Iterator[TargetSlip]:
    """Each band begins just where the next one ends."""
    for (upper, above), (lower, below) in pairwise(_ranges(scale)):
        assert upper.when and lower.when
        if upper.when == lower.when:
            continue  # One merged cell stands over two grades.
        if kind := _fault_of_joint(above.low, below.high, in_words=not below.variable or not above.variable):
            yield slip_between(kind, _name(lower), lower.when, upper.when, scale)


def _fault_of_joint(low: "End | None", high: "End | None", *, in_words: bool) -> str | None:
    """What is wrong where a band that begins at `low` stands over one that ends at `high`."""
    if not low or not high:
        return "bands_overlap"
    if low.symbol != high.symbol:
        if not low.symbol or not high.symbol:
            return None  # A number against a symbol can't be compared.
        return "bands_apart"
    if low.factor < high.factor:
        return "bands_overlap"
    if low.factor > high.factor:
        # Whole scores leave nothing between 84 and 85.
        is_next_score = low.factor - high.factor == high.step and high.included is not False
        return None if is_next_score and (in_words or high.included) else "bands_gap"
    if low.included and high.included:
        return "bands_overlap"
    if low.included is False and high.included is False:
        return "bands_gap"
    return None


def untested(context: Context) -> list[str]:
    """The first band of each scale whose ranges could not be tested for gaps, such as one on two results at once."""
    performance = context.filing.performance
    scales = performance.scales if performance else None
    with_ranges = [scale for scale in scales or [] if any(band.when for band in scale.bands or [])]
    return list(
        dict.fromkeys(label_of(scale.bands[0]).value for scale in with_ranges if scale.bands and not _ranges(scale))
    )
