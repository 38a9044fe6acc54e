"""The conditions in a cell or a sentence. Each threshold is found first, and the words before it say what it is of.

以2025年为基数，2026年营业收入增长率不低于15%，或净利润不低于5,000万元
    ->  any of: 营业收入 growth over 2025, at least 15%; 净利润, at least 5,000万元
2026-2027年净利润分别不低于1亿元、2亿元
    ->  one condition for each year
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ...core.fact import Fact, Figure
from ...core.numerals import decimal
from ...core.vocabulary import pattern, patterns
from ...core.vocabulary import words as words_of
from ...plan.metrics import family_of, gauge_of
from ...plan.targets import Condition
from ..figures import ScannedFigure, figures_in
from ..sentence import Sentence
from .metrics import Measured, Years, measured_in, read_base, spans_in

_LONGEST_TEXT = 1500
_REACH = 32
"""How far before a threshold its comparison may begin."""
_pattern = partial(pattern, "targets")


@dataclass
class Stated:
    """Some conditions, and how they are joined."""

    conditions: list[Condition] = field(default_factory=list)
    connectives: list[Fact[str]] = field(default_factory=list)

    @property
    def needs(self) -> Fact[str] | None:
        """`all`, `any` or `mixed`. None where there is one condition, or where nothing says."""
        if len(self.conditions) < 2 or not self.connectives:
            return None
        if len({connective.value for connective in self.connectives}) > 1:
            return replace(self.connectives[0], value="mixed")
        return self.connectives[0]


class _Test(NamedTuple):
    """A comparison with what follows it, at `start:end`."""

    start: int
    end: int
    comparison: Fact[str] | None
    thresholds: list[Figure]
    whole: Sentence | None = None
    """The 2025年收入 of 达到2025年收入的120%."""
    peers: Fact[str] | None = None


def tidied(sentence: Sentence) -> Sentence:
    """The words without spaces, symbols in brackets and the numbers of items."""
    return sentence.part(0, _LONGEST_TEXT).without(_pattern("aside")).without(_pattern("item_number"))


def conditions_in(sentence: Sentence, heading: Measured | None = None) -> Stated:
    """The conditions that some words set. `heading` supplies what they leave out.

    >>> from jililint.formats.model import Passage
    >>> stated = conditions_in(Sentence.whole(Passage("draft.md", "2026年收入较2025年增长不低于15%或净利润为正")))
    >>> [(one.metric.value, one.target.text) for one in stated.conditions], stated.needs.value
    ([('收入', '15%'), ('净利润', '0')], 'any')
    """
    words = tidied(sentence)
    stated = Stated(connectives=connectives_announced(words))
    context = heading or Measured()
    early_triggers: list[Condition] = []  # Those that come before their targets.
    end = 0
    for test in _tests(words):
        lead = words.part(end, max(end, test.start))
        end = test.end
        own = measured_in(lead)
        if not test.whole and not test.peers:  # 目标值分别为2026年1亿元、2027年2亿元
            own.spans = spans_in(words.part(test.start, test.end)) or own.spans
        if test.peers and stated.conditions and not (own.metrics and own.spans):
            stated.conditions[-1].peers = test.peers
            continue
        if stated.conditions:
            stated.connectives += _connectives_opening(lead)
        if own.metrics and not own.measure and heading and heading.metrics and not stated.conditions:
            own.measure = _measure_by_unit(test, heading)
        context = own.completed_by(context)
        if not own.metrics and (turnaround := _pattern("turnaround").match(words.text, test.start)):
            metric = words.says(words_of("targets", "metric_of_turnaround"), turnaround.span())
            if not any(family_of(one.value) == family_of(metric.value) for one in context.metrics):
                context = replace(context, metrics=[metric], measure=None, connective=None)
        if not own.measure and not own.metrics and stated.conditions and _is_money(test):
            context = replace(context, measure=None)  # 增长率不低于10%且不低于1,000万元
        if context.connective:
            stated.connectives.append(lead.says(context.connective))
        is_trigger = bool(patterns("targets", "columns")["trigger"].search(lead.text[-_REACH // 2 :]))
        for condition in _conditions_of(test, context):
            if is_trigger and add_tier(stated.conditions, condition, is_trigger=True):
                continue
            for trigger in list(early_triggers):
                if not is_trigger and add_tier([condition], trigger, is_trigger=True):
                    early_triggers.remove(trigger)
                    stated.conditions.remove(trigger)
            stated.conditions.append(condition)
            if is_trigger:
                early_triggers.append(condition)
    return stated


def _is_money(test: _Test) -> bool:
    return any(_pattern("money").search(threshold.text) for threshold in test.thresholds)


def _measure_by_unit(test: _Test, heading: Measured) -> Fact[str] | None:
    """Under a heading of growth, a percentage is growth even where the cell names only the metric."""
    if test.thresholds and test.thresholds[0].text.endswith("%"):
        return heading.measure
    return None


def connectives_announced(words: Sentence) -> list[Fact[str]]:
    """What a lead such as 满足下列条件之一 says of the conditions after it."""
    for value, entry in (("any", "any_one"), ("all", "all_of")):
        if match := _pattern(entry).search(words.text):
            return [words.says(value, match.span())]
    return []


def _connectives_opening(lead: Sentence) -> Iterator[Fact[str]]:
    for value, wording in patterns("targets", "connectives").items():
        if match := wording.match(lead.text):
            yield lead.says(value, match.span())


def _tests(words: Sentence) -> list[_Test]:
    tests = list(_tests_with_figures(words))
    for match in _pattern("zero_threshold").finditer(words.text):
        place = words.place((match.start() - 1, match.end())) if match.start() else words.place(match.span())
        tests.append(_Test(*match.span(), Fact("above", place), [Fact(Fraction(0), place, "0")]))
    for match in _pattern("against_peers").finditer(words.text):
        tests.append(_Test(*match.span(), None, [], peers=words.says(match[1], match.span(1))))
    return sorted(tests, key=lambda test: test.start)


def _tests_with_figures(words: Sentence) -> list[_Test]:
    tests: list[_Test] = []
    for figure in figures_in(words, "ratio", "yuan", "bare", "shares", "people", "days"):
        threshold, end = _threshold(figure)
        if not threshold:
            continue
        if tests and _pattern("between_thresholds").match(words.text[tests[-1].end : figure.start]):
            earlier = [_in_unit_of(figure, one) for one in tests[-1].thresholds]
            tests[-1] = tests[-1]._replace(end=end, thresholds=[*earlier, threshold])
            continue
        match = _pattern("before_threshold").search(words.text, max(0, figure.start - _REACH), figure.start)
        if not match:
            continue
        comparison = whole = None
        if match["comparison"]:
            comparison = words.says(_comparison(match["comparison"]), match.span("comparison"))
        if match["whole"]:
            whole = words.part(*match.span("whole"))
        tests.append(_Test(match.start(), end, comparison, [threshold], whole))
    return tests


def _in_unit_of(last: ScannedFigure, threshold: Figure) -> Figure:
    """In 3.0、3.5、4.2亿元, the unit of the last is that of all."""
    unit = last.text.lstrip("-0123456789.,")
    if not last.number or not threshold.text[-1].isdigit() or unit == last.text:
        return threshold
    return replace(threshold, value=threshold.value * last.number.scale, text=threshold.text + unit)


def _threshold(figure: ScannedFigure) -> tuple[Figure | None, int]:
    """A figure with any unit such as 吨, and where that ends."""
    end = figure.end
    if figure.unit == "bare" and (noun := _pattern("unit_noun").match(figure.after)):
        end += noun.end()
    if not figure.number:
        return None, end
    text = figure.sentence.text[figure.start : end]
    if figure.unit == "ratio" and not text.endswith("%"):
        text = _as_percentage(figure.number.value)
    return Fact(figure.number.value, figure.sentence.place((figure.start, end)), text), end


def _as_percentage(value: Fraction) -> str:
    return f"{decimal(value * 100)}%"


def _comparison(wording: str) -> str:
    return next(name for name, known in patterns("targets", "comparisons").items() if known.fullmatch(wording))


def _conditions_of(test: _Test, measured: Measured) -> Iterator[Condition]:
    thresholds = test.thresholds
    if test.whole:  # 120% of the base is growth of 20%.
        measured = replace(measured, measure=test.whole.says("growth"))
        if test.whole.text[0].isdigit() or _pattern("year_before").match(test.whole.text):
            read_base(test.whole, measured)
        thresholds = [replace(one, value=one.value - 1, text=_as_percentage(one.value - 1)) for one in thresholds]
    if not thresholds:
        for condition in conditions_on(measured, measured.years, None):
            yield replace(condition, peers=test.peers)
    for years, threshold in _years_of_each(thresholds, measured):
        for condition in conditions_on(measured, years, threshold):
            yield replace(condition, comparison=test.comparison or condition.comparison)


def _years_of_each(thresholds: list[Figure], measured: Measured) -> list[tuple[Years, Figure]]:
    """A list of thresholds goes with the spans of years, or else with the years. If neither fits it is dropped."""
    if len(thresholds) == 1:
        return [(measured.years, thresholds[0])]
    for spans in (measured.spans, [[year] for year in measured.years], measured.spans[-len(thresholds) :]):
        if len(spans) == len(thresholds):
            return list(zip(spans, thresholds, strict=True))
    return []


def conditions_on(measured: Measured, years: Years, threshold: Figure | None) -> Iterator[Condition]:
    """One condition for each of the metrics that share a threshold."""
    for metric in measured.metrics:
        place = threshold.place if threshold else metric.place
        condition = Condition(metric, measured.measure, years or None, measured.cumulative, place=place)
        if threshold:
            condition.target, condition.comparison = threshold, Fact("at-least", place)
        is_amount_in_percent = threshold and threshold.text.endswith("%") and _is_amount(metric.value)
        if not condition.measure and is_amount_in_percent and measured.base_years:
            condition.measure = Fact("growth", place)
        is_in_units = threshold and threshold.value and not _pattern("rate_units").search(threshold.text)
        if condition.measure and is_in_units and _pattern("growth_in_any_unit").match(condition.measure.text):
            condition.measure = replace(condition.measure, value="increase")
        if condition.measure:
            condition.base_years, condition.base_metric = measured.base_years or None, measured.base_metric
            if measured.over_year_before and len(years) == 1:
                condition.base_years = [Fact(years[0].value - 1, years[0].place)]
        yield condition


def _is_amount(metric: str) -> bool:
    return family_of(metric) in words_of("targets", "amounts")


def add_tier(conditions: list[Condition], lower: Condition, *, is_trigger: bool = False) -> bool:
    """Add a further threshold to the condition that measures the same, if there is one. The last is the trigger."""
    for condition in conditions:
        if not (condition.target and lower.target and _measure_the_same(condition, lower)):
            continue
        if lower.target.value == condition.target.value and not is_trigger:
            return True
        if condition.trigger:
            condition.tiers = [*(condition.tiers or []), condition.trigger]
        condition.trigger = lower.target
        return True
    return False


def _measure_the_same(one: Condition, other: Condition) -> bool:
    def details(condition: Condition) -> tuple[object, ...]:
        metric = condition.metric.value if condition.metric else ""
        return (
            gauge_of(condition),
            bool(_pattern("after_non_recurring").search(metric)),
            [year.value for year in condition.years or []],
            [year.value for year in condition.base_years or []],
            condition.comparison and condition.comparison.value in ("at-most", "below"),
        )

    return details(one) == details(other)
