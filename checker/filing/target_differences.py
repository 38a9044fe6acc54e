"""The performance conditions of two statements of one plan, compared period by period and scale by scale."""

from collections.abc import Iterator
from itertools import zip_longest

from ..core.fact import Fact, Figure, Place
from ..core.logic import lift
from ..core.text import Text, listed, same
from ..core.vocabulary import pattern
from ..plan.metrics import by_gauge
from ..plan.showing import shown
from ..plan.targets import Band, Condition, Performance, Scale, TargetPeriod, TargetSchedule
from .differences import Difference

_TARGETS = Text("业绩考核目标", "Performance targets")


def in_performance(before: Performance | None, after: Performance | None) -> list[Difference]:
    """One difference for each period or scale. What only the first side prints is left to the list of passages."""
    if not before or not after:
        return []
    found: list[Difference] = []
    for schedule in after.targets or []:
        found += _fewest([list(_in_schedule(old, schedule)) for old in _counterparts(schedule, before.targets or [])])
    for scale in after.scales or []:
        # A scale with other bands is a rewording, and is listed as one.
        alike = [old for old in before.scales or [] if _outline(old) == _outline(scale)]
        found += _fewest([list(_in_scale(old, scale)) for old in alike])
    return found


def _fewest(comparisons: list[list[Difference]]) -> list[Difference]:
    """Where several printings may be the counterpart, it is the one that differs least."""
    return min(comparisons, key=len, default=[])


def _outline(scale: Scale) -> tuple[object, ...]:
    return lift(scale.level), *map(_label, scale.bands or [])


def _counterparts(schedule: TargetSchedule, others: list[TargetSchedule]) -> list[TargetSchedule]:
    """Those of the same grant, class and instrument, as far as any is."""
    instruments = {name.value for name in schedule.instruments or []}
    tests = (
        lambda other: bool(lift(other.reserve)) == bool(lift(schedule.reserve)),
        lambda other: lift(other.name) == lift(schedule.name),
        lambda other: any(name.value in instruments for name in other.instruments or []),
    )
    for test in tests:
        others = list(filter(test, others)) or others
    return others


def _in_schedule(before: TargetSchedule, after: TargetSchedule) -> Iterator[Difference]:
    for number, (old, new) in enumerate(zip_longest(before.periods or [], after.periods or []), 1):
        title = Text(f"第{number}期{_TARGETS.zh}", f"{_TARGETS.en} of period {number}")
        subject = f"targets/{number}"
        if lift(after.reserve):
            title, subject = Text(f"预留部分{title.zh}", f"{title.en} of the reserve"), f"targets/reserve/{number}"
        if not new:
            yield Difference(subject, "row", title, in_brief(old), None, old.place, None)
        elif not old:
            yield Difference(subject, "row", title, None, in_brief(new), None, new.place)
        elif old.conditions and new.conditions and _terms(old) != _terms(new):
            sides = _sides(old, new)
            covers = tuple(condition.place for condition in new.conditions)
            yield Difference(subject, "statement", title, *sides, covers, eased=_is_eased(old, new))


def _figures(condition: Condition) -> list[Figure | None]:
    return [condition.target, *(condition.tiers or []), condition.trigger]


def _is_ceiling(condition: Condition) -> bool:
    return lift(condition.comparison) in ("at-most", "below")


def _terms(period: TargetPeriod, *, with_figures: bool = True) -> tuple[object, ...]:
    """All of a period that is substance and not wording."""
    conditions = {
        gauge: (
            [year.value for year in condition.years or []] if gauge.cumulative else None,
            [year.value for year in condition.base_years or []],
            bool(pattern("targets", "after_non_recurring").search(lift(condition.metric) or "")),
            _is_ceiling(condition),
            pattern("versions", "terms_of_peers").findall(lift(condition.peers) or ""),
            [lift(figure) if with_figures else bool(figure) for figure in _figures(condition)],
        )
        for gauge, condition in by_gauge(period).items()
    }
    return lift(period.year), lift(period.needs), conditions


def _sides(old: TargetPeriod, new: TargetPeriod) -> tuple[Text, Text, Place | None, Place | None]:
    """Just the figure where only one differs, and otherwise both periods in brief."""
    if _terms(old, with_figures=False) == _terms(new, with_figures=False):
        earlier = by_gauge(old)
        pairs = [
            (was, now)
            for gauge, condition in by_gauge(new).items()
            for was, now in zip(_figures(earlier[gauge]), _figures(condition), strict=True)
            if was and now and was.value != now.value
        ]
        if len(pairs) == 1:
            ((was, now),) = pairs
            return same(was.text), same(now.text), was.place, now.place
    return in_brief(old), in_brief(new), old.place, new.place


def _is_eased(old: TargetPeriod, new: TargetPeriod) -> bool:
    """Whether some result that failed before would now release something, or more."""
    was, now = by_gauge(old), by_gauge(new)
    needed_all = lift(old.needs) != "any"
    if lift(new.needs) == "any" and (now.keys() - was.keys() or (needed_all and len(was) > 1)):
        return True
    if needed_all and now.keys() < was.keys():
        return True
    return any(_is_easier(was[gauge], now[gauge]) for gauge in was.keys() & now.keys())


def _is_easier(old: Condition, new: Condition) -> bool:
    if old.peers and not new.peers:
        return True
    if [year.value for year in old.base_years or []] != [year.value for year in new.base_years or []]:
        return False  # Rates over different bases can't be compared.
    sign = -1 if _is_ceiling(old) else 1
    pairs = ((old.target, new.target), (old.trigger or old.target, new.trigger or new.target))
    return any(was and now and sign * now.value < sign * was.value for was, now in pairs)


def in_brief(period: TargetPeriod) -> Text:
    """Such as 2026年：营业收入增长率（基期2025年）不低于15%、净利润不低于1亿元（满足其一）."""
    brief = listed(map(_condition_in_brief, period.conditions or []))
    if period.needs:
        needs = shown(period.needs, "connective")
        brief = Text(f"{brief.zh}（{needs.zh}）", f"{needs.en} {brief.en}")
    if period.year:
        brief = Text(f"{period.year.value}年{brief.zh}", f"{brief.en} in {period.year.value}")
    return brief


def _condition_in_brief(condition: Condition) -> Text:
    parts = [same(lift(condition.metric) or "")]
    if lift(condition.cumulative):
        years = _years(condition.years or [])
        parts.append(Text(f"（{years}累计）", f"summed over {years}"))
    if condition.measure:
        parts.append(shown(condition.measure, "measure"))
    if condition.base_years:
        parts.append(Text(f"（基期{_years(condition.base_years)}年）", f"over {_years(condition.base_years)}"))
    if condition.target:
        parts += [shown(condition.comparison or Fact("at-least"), "comparison"), same(condition.target.text)]
    if condition.trigger:
        parts.append(Text(f"（触发值{condition.trigger.text}）", f"(trigger {condition.trigger.text})"))
    if condition.peers:
        parts.append(Text(f"（对照{condition.peers.value}）", f"(against {condition.peers.value})"))
    return Text("".join(part.zh for part in parts), " ".join(part.en for part in parts))


def _years(years: list[Fact[int]]) -> str:
    return "/".join(str(year.value) for year in years)


def _label(band: Band) -> str:
    return "".join(" ".join(fact.value for fact in (band.grade, band.when) if fact).split())


def _in_scale(before: Scale, after: Scale) -> Iterator[Difference]:
    """In the ratios of two scales that have the same bands."""
    pairs = [(old.ratio, new.ratio, new) for old, new in zip(before.bands or [], after.bands or [], strict=True)]
    changed = [(was, now, band) for was, now, band in pairs if was and now and was.value != now.value]
    if not changed:
        return
    labels = "、".join(_label(band) for _, _, band in changed)
    yield Difference(
        f"scales/{labels}",
        "statement",
        Text(f"考核结果{labels}对应的比例", f"The ratio for {labels}"),
        same(" / ".join(was.text for was, _, _ in changed)),
        same(" / ".join(now.text for _, now, _ in changed)),
        changed[0][0].place,
        changed[0][1].place,
        tuple(now.place for _, now, _ in changed),
        eased=any(now.value > was.value for was, now, _ in changed),
    )
