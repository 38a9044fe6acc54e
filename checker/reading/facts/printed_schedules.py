"""Whose each printed schedule is: which instrument's, the first grant's or the reserve's, and which class's."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern
from ...formats.model import Document, Passage
from ...plan.model import Schedule, Tranche
from ..scope import Instruments, Scope, narrowed
from .period import ONLY_COLUMN
from .periods import PeriodSeries, read_period_series

_NAME_LENGTH = 40
_pattern = partial(pattern, "draft-schedule")


class PrintedSchedule(NamedTuple):
    """A series of periods with one of its columns of shares."""

    series: PeriodSeries
    column: str
    instruments: Instruments
    is_reserve: bool
    grantee_class: str
    """The class of grantee that it is for, as printed. Empty where it is for all."""

    @property
    def chapter(self) -> tuple[Passage, ...]:
        return self.series.block.headings[:1]

    @property
    def audience(self) -> tuple[bool, str]:
        """Two schedules of an instrument with the same audience should be one and the same."""
        return self.is_reserve, self.grantee_class

    def tranches(self) -> list[Tranche]:
        periods = (period for period in self.series.periods if self.column in period.shares or not period.shares)
        return [period.tranche(self.column, reserve=self.is_reserve) for period in periods]

    def schedule(self) -> Schedule:
        tranches = self.tranches()
        place = tranches[0].place
        return Schedule(name=self._name(), reserve=Fact(self.is_reserve, place), tranches=tranches, place=place)

    def _name(self) -> Fact[str]:
        """Its column's header, or the condition on which it applies, or its class, or the words that introduce it."""
        lead = self.series.lead
        if self.column or not lead:
            label = self.series.periods[0].cells[0]
            return Fact(self.column or label.text[:_NAME_LENGTH], label.place())
        wording = self.grantee_class or lead.text
        if self.is_reserve and (conditions := _pattern("when_reserve_is_granted").findall(lead.text)):
            wording = conditions[-1]
        name = _pattern("filler_in_name").sub("", wording) or lead.text
        return lead.says(name[:_NAME_LENGTH])


def printed_schedules(document: Document, scope: Scope) -> Iterator[PrintedSchedule]:
    """Each schedule, placed by the nearest words that tell: its column, its rows, its lead and then its section.

    预留部分的股票期权行权安排如下：  ->  the reserve's, of the options
    """
    for series in read_period_series(document):
        lead = _lead_text(series)
        rows = "|".join(period.text for period in series.periods)
        labels = "|".join(period.cells[0].text for period in series.periods)
        columns = dict.fromkeys(column for period in series.periods for column in period.shares)
        for column in columns or [ONLY_COLUMN]:
            instruments = scope.instruments
            for words in (column, labels, rows, lead):
                instruments = narrowed(instruments, scope.named(words))
            instruments = narrowed(instruments, scope.section(series.block))
            is_reserve = _is_for_reserve(series) or names_reserve_alone(column)
            yield PrintedSchedule(series, column, instruments, is_reserve, _last_class_in(f"{lead}|{rows}|{column}"))


def mentions_reserve(text: str) -> bool:
    return bool(pattern("grants", "mentions_reserve").search(text))


def mentions_first_grant(text: str) -> bool:
    return bool(pattern("grants", "first_grant").search(text))


def names_reserve_alone(text: str) -> bool:
    """Whether the words are about the reserve, and not about both grants.

    >>> names_reserve_alone("预留部分的归属安排"), names_reserve_alone("首次授予及预留部分的归属安排")
    (True, False)
    """
    return mentions_reserve(text) and not _pattern("first_grant_with_reserve").search(text)


def _lead_text(series: PeriodSeries) -> str:
    if not series.lead:
        return ""
    return series.lead.text


def _last_class_in(text: str) -> str:
    classes: list[str] = _pattern("class_of_grantee").findall(text)
    return "".join(classes[-1:])


def _is_for_reserve(series: PeriodSeries) -> bool:
    rows = "；".join(period.text for period in series.periods)
    if mentions_reserve(rows):
        return names_reserve_alone(rows)
    last_clause = _lead_text(series).rstrip("；").rpartition("；")[2]
    if mentions_reserve(last_clause):
        return names_reserve_alone(last_clause) and not _pattern("first_grant_is_subject").match(last_clause)
    if mentions_first_grant(last_clause) or not series.block.headings:
        return False
    return names_reserve_alone(series.block.headings[-1].text)
