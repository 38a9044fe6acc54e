"""The appraisal rules (考核管理办法) against the plan's own targets and grades."""

from collections.abc import Iterator
from dataclasses import replace

from ...core.fact import Place
from ...core.logic import lift
from ...core.text import Text, same
from ...filing.differences import Difference
from ...filing.paper import Paper
from ...filing.target_differences import in_performance
from ...plan.targets import Band, Performance, Scale
from ...reading.targets.performance import read_performance
from ..context import Context

_GRADES = Text("个人考核等级", "The personal grades")


def differences(context: Context, paper: Paper) -> list[Difference]:
    """Each period's targets, and each scale, that the paper gives otherwise than the plan."""
    planned, restated = context.filing.performance, read_performance(paper.document)
    if not planned or not restated:
        return []
    restated = replace(restated, scales=[_in_order_of(planned, scale) for scale in restated.scales or []])
    return [*in_performance(planned, restated), *_other_grades(planned, restated)]


def not_compared(context: Context, paper: Paper) -> list[Place]:
    """Where targets or personal grades were read on one side only, so that they could not be compared."""
    planned = context.filing.performance or Performance()
    restated = read_performance(paper.document) or Performance()
    title = paper.document.passages[0].place()
    places = []
    if not planned.targets or not restated.targets:
        places.append(next((each.place for each in restated.targets or [] if each.place), title))
    ours, theirs = _personal(planned), _personal(restated)
    if bool(ours) != bool(theirs):
        places.append(next((each.place for each in theirs if each.place), title))
    # The reserve may have targets of its own, of which the paper must not be silent.
    for schedule in planned.targets or []:
        is_missing = not any(lift(other.reserve) for other in restated.targets or [])
        if restated.targets and lift(schedule.reserve) and is_missing and schedule.place:
            places.append(schedule.place)
    return places


def _in_order_of(planned: Performance, scale: Scale) -> Scale:
    """The scale with its bands in the plan's order, where the plan has the same bands."""
    for order in map(_labels, planned.scales or []):
        if sorted(order) == sorted(_labels(scale)):
            return replace(scale, bands=sorted(scale.bands or [], key=lambda band: order.index(_label(band))))
    return scale


def _personal(performance: Performance) -> list[Scale]:
    return [scale for scale in performance.scales or [] if lift(scale.level) == "person"]


def _other_grades(planned: Performance, restated: Performance) -> Iterator[Difference]:
    """A personal scale whose bands are those of none in the plan. `in_performance` compares only like with like."""
    ours = _personal(planned)
    for scale in _personal(restated):
        if ours and all(_labels(own) != _labels(scale) for own in ours):
            before, after = same(_in_brief(ours[0])), same(_in_brief(scale))
            yield Difference("scales/person", "row", _GRADES, before, after, ours[0].place, scale.place)


def _label(band: Band) -> str:
    return "".join("".join(fact.value for fact in (band.grade, band.when) if fact).split())


def _labels(scale: Scale) -> list[str]:
    return [_label(band) for band in scale.bands or []]


def _in_brief(scale: Scale) -> str:
    return "、".join(f"{_label(band)} {band.ratio.text}" if band.ratio else _label(band) for band in scale.bands or [])
