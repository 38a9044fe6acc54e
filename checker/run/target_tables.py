"""The targets and the scales of ratios, put into words for a report. What is printed twice is shown once."""

from ..core.fact import Fact
from ..core.logic import lift
from ..core.plan_tables import ScaleTable, TargetCondition, TargetRow, TargetTable
from ..core.text import Text, listed, same
from ..plan.showing import shown
from ..plan.targets import Band, Condition, Performance, Scale, TargetPeriod, TargetSchedule

_NEEDS_IN_ENGLISH = {"all": "all needed", "any": "any one", "mixed": "mixed"}


def target_tables(performance: Performance) -> tuple[TargetTable, ...]:
    labels_by_rows: dict[tuple[TargetRow, ...], dict[Text, None]] = {}
    for schedule in performance.targets or []:
        rows = tuple(_row(number, period) for number, period in enumerate(schedule.periods or [], 1))
        labels_by_rows.setdefault(rows, {})[_schedule_label(schedule)] = None
    tables = []
    for rows, labels in labels_by_rows.items():
        label = Text("；".join(label.zh for label in labels), "; ".join(label.en for label in labels))
        tables.append(TargetTable(label, rows))
    return tuple(tables)


def _schedule_label(schedule: TargetSchedule) -> Text:
    label = Text("本计划", "this plan")
    if schedule.instruments:
        label = listed(shown(instrument, "instrument") for instrument in schedule.instruments)
    if lift(schedule.reserve):
        label = _with_aside(label, Text("预留部分", "reserve"))
    if schedule.name:
        label = _with_aside(label, same(schedule.name.value))
    return label


def _with_aside(words: Text, aside: Text) -> Text:
    return Text(f"{words.zh}（{aside.zh}）", f"{words.en} ({aside.en})")


def _row(number: int, period: TargetPeriod) -> TargetRow:
    needs = None
    if period.needs:
        needs = Text(shown(period.needs, "connective").zh, _NEEDS_IN_ENGLISH[period.needs.value])
    conditions = tuple(
        TargetCondition(_metric(condition), _target(condition), _lower_thresholds(condition))
        for condition in period.conditions or []
    )
    return TargetRow(lift(period.period) or number, lift(period.year), needs, conditions)


def _metric(condition: Condition) -> Text:
    """Such as 营业收入增长率（以2025年为基数）."""
    metric = same(lift(condition.metric) or "")
    if condition.measure and condition.measure.value != "level":
        measure = shown(condition.measure, "measure")
        metric = Text(metric.zh.removesuffix(measure.zh) + measure.zh, f"{metric.en} {measure.en}")
    asides = []
    if lift(condition.cumulative):
        asides.append(Text("累计", "cumulative"))
        if condition.years:
            years = _years(condition.years)
            asides[0] = Text(f"{years.zh}年累计", f"summed over {years.en}")
    if condition.base_years:
        years = _years(condition.base_years)
        asides.append(Text(f"以{years.zh}年为基数", f"base {years.en}"))
    if not asides:
        return metric
    return _with_aside(metric, Text("，".join(aside.zh for aside in asides), "; ".join(aside.en for aside in asides)))


def _years(years: list[Fact[int]]) -> Text:
    return listed(same(str(year.value)) for year in years)


def _target(condition: Condition) -> Text:
    """Such as 不低于15%（对照：同行业平均水平）."""
    target = same("")
    if condition.target:
        target = shown(condition.target, "threshold")
        if condition.comparison:
            comparison = shown(condition.comparison, "comparison")
            target = Text(comparison.zh + target.zh, f"{comparison.en} {target.en}")
    if not condition.peers:
        return target
    peers = Text(f"对照：{condition.peers.value}", f"against: {condition.peers.value}")
    if not condition.target:
        return peers
    return _with_aside(target, peers)


def _lower_thresholds(condition: Condition) -> str:
    figures = [*(condition.tiers or []), condition.trigger]
    return " / ".join(shown(figure, "threshold").zh for figure in figures if figure)


def scale_tables(performance: Performance) -> tuple[ScaleTable, ...]:
    tables = [
        ScaleTable(_scale_label(scale), tuple(map(_band, scale.bands or []))) for scale in performance.scales or []
    ]
    return tuple(dict.fromkeys(tables))


def _scale_label(scale: Scale) -> Text:
    label = Text("考核结果", "result")
    if scale.level:
        level = shown(scale.level, "appraised")
        label = Text(level.zh + label.zh, f"{level.en} {label.en}")
    if scale.name:
        label = _with_aside(label, same(scale.name.value))
    return label


def _band(band: Band) -> tuple[str, str]:
    result = " ".join(fact.value for fact in (band.grade, band.when) if fact)
    if band.ratio:
        return result, shown(band.ratio, "threshold").zh
    return result, lift(band.formula) or ""
