"""The targets in one table: a row or a column for each period, with its thresholds as prose or as bare figures.

| 归属期 | 考核年度 | 营业收入（亿元）目标值 | 触发值 |
| 第一个归属期 | 2026 | 12 | 10 |                    ->  period 1, 2026: 营业收入 at least 12亿元, trigger 10亿元
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from ...core import numerals
from ...core.fact import Fact, Figure
from ...core.logic import lift
from ...core.vocabulary import pattern, patterns
from ...formats.model import Passage, Table
from ...plan.metrics import family_of
from ...plan.targets import Condition, TargetPeriod
from ..figures import figures_in
from ..sentence import Sentence
from ..tables.cells import Unit, figure_in
from ..tables.grid import Grid, distinct, grid_of
from ..tables.header import Column, Header, header_at
from .conditions import Stated, add_tier, conditions_in, conditions_on, connectives_announced, tidied
from .metrics import Measured, measured_in, spans_in
from .ranges import range_in

_LABEL_LENGTH = 40
_MOST_ROWS = 80
_pattern = partial(pattern, "targets")


@dataclass
class PrintedPeriod:
    """One period as a table or a paragraph prints it."""

    label: Passage
    number: int | None = None
    year: Fact[int] | None = None
    """The year that its label or its own column gives."""
    group: Passage | None = None
    """The cell beside it that says whose period it is, such as the reserve's."""
    stated: Stated = field(default_factory=Stated)
    triggers: list[Condition] = field(default_factory=list)
    """Those read from cells of triggers, which join their targets once the period is read."""
    unread: list[Passage] = field(default_factory=list)
    """Its cells that hold a figure and gave no condition."""

    def join_triggers(self) -> None:
        conditions = self.stated.conditions
        for trigger in self.triggers:
            if not add_tier([one for one in conditions if not one.trigger], trigger, is_trigger=True):
                conditions.append(replace(trigger, target=None, trigger=trigger.target))

    def as_facts(self) -> TargetPeriod:
        conditions = self.stated.conditions
        last_years = [condition.years[-1] for condition in conditions if condition.years]
        values = [year.value for year in last_years]
        commonest = max(last_years, key=lambda year: (values.count(year.value), year.value), default=None)
        number = Fact(self.number, self.label.place()) if self.number else None
        return TargetPeriod(
            number, self.year or commonest, self.stated.needs, conditions or None, place=self.label.place()
        )


def periods_in_table(table: Table, lead: Measured, above: Sequence[str]) -> list[PrintedPeriod]:
    """Its periods in order, or none if it is no table of targets. `lead` is what the text before it says."""
    if not table.rows or len(table.rows) > _MOST_ROWS:
        return []
    if not any(_pattern("about_targets").search(cell.text) for row in table.rows for cell in row):
        return []
    grid = grid_of(table)
    labels_across = max(sum(map(_is_period_label, distinct(row))) for row in table.rows[:2])
    years_across = sum(map(_is_year, distinct(table.rows[0])))
    if labels_across > 1 or years_across > 1:
        grid = grid.transposed()
    periods = _periods(grid, lead, above)
    if any(period.stated.conditions for period in periods):
        return periods
    is_headed_as_targets = any(_pattern("heading_of_targets").search(cell.text) for cell in table.rows[0])
    return [period for period in periods if period.number and is_headed_as_targets]


def _is_period_label(cell: Passage) -> bool:
    return len(cell.text) <= _LABEL_LENGTH and bool(_pattern("period_label").search(cell.text))


def _is_year(cell: Passage) -> bool:
    return bool(_pattern("year_of_targets").match(cell.text.replace(" ", "")))


def _periods(grid: Grid, lead: Measured, above: Sequence[str]) -> list[PrintedPeriod]:
    is_label = _is_period_label
    if not any(_is_period_label(cell) for row in grid for cell in row):
        if not any(_pattern("heading_of_targets").search(cell.text) for row in grid for cell in row):
            return []  # Years down the side with no word of targets are past results.
        is_label = _is_year
    periods: list[PrintedPeriod] = []
    header = None
    for number, row in enumerate(grid):
        label = next((cell for cell in row[:3] if is_label(cell)), None)
        if label and not header:
            header = header_at(grid, range(number), patterns("targets", "columns"), above=above)
        if not header or number not in header.body():
            continue
        if label and not (periods and _continues(periods[-1], label, row)):
            periods.append(_new_period(label, row))
        elif not label and _ends_the_targets(row):
            break
        if label and len(set(_pattern("period_label").findall(label.text))) > 1:
            periods[-1:] = _run_together(periods[-1], row)
            continue
        _RowReader(header, number, periods[-1], lead).read()
    for period in periods:
        period.join_triggers()
    return periods


def _run_together(period: PrintedPeriod, row: Sequence[Passage]) -> list[PrintedPeriod]:
    """The periods of rows that have run into one, if its last cell has a sentence on another year for each."""
    numbers = [numerals.whole(number) for number in _pattern("period_label").findall(period.label.text)]
    cell = Sentence.whole(row[-1])
    sentences = [conditions_in(cell.part(*match.span())) for match in re.finditer("[^。]+", cell.text)]
    parts = [
        PrintedPeriod(period.label, number, group=period.group, stated=stated)
        for number, stated in zip(numbers, sentences, strict=False)
    ]
    years = {year.value for part in parts if (year := part.as_facts().year)}
    if len(sentences) == len(years) == len(numbers):
        return parts
    period.unread.append(period.label)
    return [period]


def _continues(period: PrintedPeriod, label: Passage, row: Sequence[Passage]) -> bool:
    """Whether a row is under the same merged label, or prints the same label and year again."""
    if period.label is label:
        return True
    years = [int(cell.text[:4]) for cell in row if _is_year(cell)]
    return label.text == period.label.text and period.year is not None and years[:1] == [period.year.value]


def _ends_the_targets(row: Sequence[Passage]) -> bool:
    cells = distinct(row)
    return len(cells) == 1 or any(_pattern("end_of_targets").search(cell.text) for cell in cells)


def _new_period(label: Passage, row: Sequence[Passage]) -> PrintedPeriod:
    period = PrintedPeriod(label)
    if match := _pattern("period_label").search(label.text):
        period.number = numerals.whole(match[1])
    spans = spans_in(Sentence.whole(label))
    if len(spans) == 1 and not pattern("grants", "mentions_reserve").search(label.text):
        period.year = spans[0][-1]
    if row[0] is not label and row[0].text and not _is_year(row[0]) and not row[0].text.isdigit():
        period.group = row[0]
    return period


def _may_be_above(upper: Condition, lower: Condition) -> bool:
    """A higher threshold under another name is a target of its own, such as the company's beside a team's."""
    if lift(upper.metric) == lift(lower.metric) or not (upper.target and lower.target):
        return True
    return lower.target.value <= upper.target.value


class _RowReader:
    """Reads one row into its period, which may have several."""

    def __init__(self, header: Header, number: int, period: PrintedPeriod, lead: Measured) -> None:
        self.header, self.number, self.period, self.lead = header, number, period, lead
        self.beside = Measured()
        """What the cells on the left that had no threshold say is measured."""

    def read(self) -> None:
        grid = self.header.grid
        trigger = patterns("targets", "columns")["trigger"]
        is_row_of_triggers = any(trigger.match(cell.text) for cell in grid.row(self.number))
        columns = self.header.columns or [Column(n, [], "", "", None, False) for n in range(len(grid.row(0)))]
        for column in columns:
            cell = grid.cell(self.number, column.number)
            if not cell.text or grid.repeats_left(self.number, column.number) or cell is self.period.group:
                continue
            if _is_year(cell) and self.period.year and cell.text.startswith(str(self.period.year.value)):
                continue
            if _is_year(cell) and (not self.period.year or cell is self.period.label):
                self.period.year = Fact(int(cell.text[:4]), cell.place())
            elif cell is not self.period.label and column.role != "ignored":
                conditions = self._conditions_in(cell, column)
                if column.role == "trigger" or is_row_of_triggers:
                    self.period.triggers += conditions
                elif not grid.repeats_above(self.number, column.number) or not self.period.stated.conditions:
                    self._add_targets(conditions)

    def _add_targets(self, conditions: list[Condition]) -> None:
        earlier = list(self.period.stated.conditions)
        for condition in conditions:
            if not add_tier([one for one in earlier if _may_be_above(one, condition)], condition):
                self.period.stated.conditions.append(condition)

    def _conditions_in(self, cell: Passage, column: Column) -> list[Condition]:
        if _pattern("no_target").match(cell.text):
            return []
        context = self.beside.completed_by(self._heading(column))
        if context.over_year_before and not context.spans and self.period.year:
            context.spans = [[self.period.year]]
        sentence = Sentence.whole(cell)
        band = range_in(sentence.text.partition("，")[0])
        if band and _pattern("only_a_symbol").match(band.variable):
            if not band.low or band.low.symbol:
                return []  # The band under the lowest threshold, or one that only names it.
            return list(conditions_on(context, context.years, Fact(band.low.factor, cell.place(), band.low.text)))
        stated = conditions_in(sentence, context)
        if not stated.conditions and (threshold := self._bare_threshold(cell, column)):
            stated.conditions = list(conditions_on(context, context.years, threshold))
            if context.connective:
                stated.connectives.append(sentence.says(context.connective))
        if stated.conditions:
            opening = patterns("targets", "connectives")["any"].match(column.words)
            in_header = [sentence.says("any")] if opening else []
            for heading in column.cells:
                in_header += connectives_announced(Sentence.whole(heading))
            self.period.stated.connectives += stated.connectives or in_header
            return stated.conditions
        return self._without_comparison(sentence, column, context)

    def _without_comparison(self, sentence: Sentence, column: Column, context: Measured) -> list[Condition]:
        """A cell such as 业务收入12亿元 under 目标值; or else one that only says what the next cells measure."""
        words = tidied(sentence)
        figures = figures_in(words, "yuan", "ratio")
        if len(figures) == 1 and not figures[0].after.strip("。；") and column.role and figures[0].number:
            measured = measured_in(words.part(0, figures[0].start)).completed_by(context)
            threshold = Fact(figures[0].number.value, figures[0].place, figures[0].text)
            if any(family_of(metric.value) for metric in measured.metrics) and "=" not in words.text:
                return list(conditions_on(measured, measured.years, threshold))
        if figures:
            self.period.unread.append(sentence.passage)
            return []
        measured = measured_in(words)
        if not any(family_of(metric.value) for metric in measured.metrics):
            measured.metrics = []
        self.beside = measured
        self.period.stated.connectives += connectives_announced(words)
        return []

    def _heading(self, column: Column) -> Measured:
        """What a column's header says is measured: by its lowest tier, then by those above, then by the lead."""
        found = Measured()
        unusual_metrics: list[Fact[str]] = []
        for cell in reversed(column.cells):
            tier = measured_in(tidied(Sentence.whole(cell)))
            if not any(family_of(metric.value) for metric in tier.metrics):
                unusual_metrics, tier.metrics = unusual_metrics or tier.metrics, []
            measure = found.measure or tier.measure
            found = replace(found.completed_by(tier), measure=measure, spans=[])
        is_under_a_blank = column.number > 0 and self.header.rows and not self.header.grid.cell(0, column.number).text
        if not found.metrics and is_under_a_blank:  # A merged heading was saved as text.
            return self._heading(self.header.columns[column.number - 1])
        if not found.metrics and (unusual_metrics and not self.lead.metrics):
            found.metrics = unusual_metrics
        return found.completed_by(self.lead)

    def _bare_threshold(self, cell: Passage, column: Column) -> Figure | None:
        unit = self.header.unit(column, "ratio") or self.header.unit(column, "yuan")
        if scale := _pattern("scale_of_column").search(column.words):
            unit = Unit(scale[1], scale[0][1:])
        figure = figure_in(cell, unit)
        if not figure or not figure.number or figure.scanned.unit == "year":
            return None
        text = figure.scanned.text + (figure.unit if figure.is_bare else "")
        return Fact(figure.number.value, cell.place(), text)
