"""What a condition measures: its metric, its years and its base.

以2025年营业收入为基数，2026-2027年累计营业收入增长率  ->  营业收入, growth, 2026 and 2027 added up, over 2025
"""

from dataclasses import dataclass, field
from functools import partial

from ...core.fact import Fact
from ...core.vocabulary import pattern, patterns
from ...plan.metrics import family_of
from ..figures import figures_in
from ..sentence import Sentence

Years = list[Fact[int]]

_LONGEST_SPAN = 12
_pattern = partial(pattern, "targets")


@dataclass
class Measured:
    """What some words say of it. Whatever they leave out is empty, to be taken from the words before or above."""

    metrics: list[Fact[str]] = field(default_factory=list)
    connective: str | None = None
    """How the metrics are joined, where several share a threshold."""
    measure: Fact[str] | None = None
    spans: list[Years] = field(default_factory=list)
    """Each year, or span of years, as it was printed."""
    cumulative: Fact[bool] | None = None
    base_years: Years = field(default_factory=list)
    base_metric: Fact[str] | None = None
    over_year_before: bool = False

    @property
    def years(self) -> Years:
        """Each year once, in order."""
        by_value = {year.value: year for span in self.spans for year in span}
        return [by_value[value] for value in sorted(by_value)]

    def completed_by(self, context: "Measured") -> "Measured":
        """The same, with what it leaves out taken from a heading or from the condition before it."""
        named = self if self.metrics else context
        based = self if self.base_years or self.over_year_before else context
        return Measured(
            metrics=named.metrics,
            connective=named.connective,
            measure=self.measure or named.measure,
            spans=self.spans or context.spans,
            cumulative=self.cumulative or named.cumulative,
            base_years=based.base_years,
            base_metric=based.base_metric,
            over_year_before=based.over_year_before,
        )


def spans_in(words: Sentence) -> list[Years]:
    """The years that some words name, with each span filled in.

    >>> from jililint.formats.model import Passage
    >>> spans = spans_in(Sentence.whole(Passage("draft.md", "2025年、2026-2028年")))
    >>> [[year.value for year in span] for span in spans]
    [[2025], [2026, 2027, 2028]]
    """
    spans: list[Years] = []
    end = 0
    for figure in figures_in(words, "year", "bare"):
        is_linked = spans and _pattern("through").match(words.text[end : figure.start])
        is_year = figure.unit == "year" or (is_linked and _pattern("only_a_year").match(figure.text))
        if not figure.number or not is_year:
            continue
        year = int(figure.number.value)
        if is_linked and 0 < year - spans[-1][-1].value < _LONGEST_SPAN:
            spans[-1] += [Fact(value, figure.place) for value in range(spans[-1][-1].value + 1, year + 1)]
        else:
            spans.append([Fact(year, figure.place)])
        end = figure.end
    return spans


def measured_in(words: Sentence) -> Measured:
    """What the words before a threshold, or a column's heading, say is measured."""
    found = Measured()
    for base in _pattern("base").finditer(words.text):
        read_base(words.part(*base.span()), found)
    rest = words.without(_pattern("base"))
    found.spans = spans_in(rest)
    for measure, wording in patterns("targets", "measures").items():
        if match := wording.search(rest.text):
            found.measure = Fact(measure, rest.place(match.span()), match[0])
            break
    if match := _pattern("cumulative").search(rest.text):
        found.cumulative = rest.says(True, match.span())
    _read_metrics(rest, found)
    return found


def read_base(base: Sentence, found: Measured) -> None:
    """Note the base that some words such as 以2025年净利润为基数 name."""
    found.base_years = [year for span in spans_in(base) for year in span]
    found.over_year_before = not found.base_years and bool(_pattern("year_before").search(base.text))
    name = _name_in(base.without(_pattern("around_base_metric")))
    if family_of(name.text):
        found.base_metric = name.says(name.text)


def _name_in(words: Sentence) -> Sentence:
    name = words.without(_pattern("not_the_metric"))
    return name.without(_pattern("loose_ends"))


def _read_metrics(words: Sentence, found: Measured) -> None:
    name = _name_in(words)
    if len(name.text) < 2:
        return
    found.metrics = [name.says(name.text)]
    for joint in _pattern("between_metrics").finditer(name.text):
        parts = [_name_in(name.part(0, joint.start())), _name_in(name.part(joint.end()))]
        if all(family_of(part.text) for part in parts):
            found.metrics = [part.says(part.text) for part in parts]
            found.connective = "all" if patterns("targets", "connectives")["all"].match(joint[0]) else "any"
            return
