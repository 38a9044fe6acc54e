"""The first grant's schedule as sentences put it, beside the table or in place of one.

限售期分别为12个月、24个月，比例分别为50%、50%
"""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern
from ...plan.model import Tranche
from ..figures import ScannedFigure, Unit, figures_in
from ..prose import Prose
from ..scope import Instruments, Scope
from ..sentence import Sentence
from .printed_schedules import mentions_first_grant, names_reserve_alone

_SENTENCE_BEFORE_LENGTH = 200
_pattern = partial(pattern, "draft-schedule")


class ScheduleClause(NamedTuple):
    """What one clause says of the schedule. A figure that can't be read is None, so that the rest keep their order."""

    instruments: Instruments
    starts: list[Fact[int] | None]
    shares: list[Figure | None]
    first_start: Fact[int] | None
    """The month in which the first period opens, where no other is given."""
    loose_starts: list[Fact[int] | None]
    """Months that are followed by shares, with no word to say what they are. They never contradict a table."""
    loose_shares: list[Figure | None]
    steps: list[Tranche]
    """The periods that it gives one by one."""


def schedule_clauses(prose: Prose, scope: Scope) -> Iterator[ScheduleClause]:
    """Each clause on the schedule that all grantees of the first grant have."""
    for sentence in prose.own(_pattern("may_restate_schedule")):
        if _is_about_something_else(sentence):
            continue
        for clause in _clauses_before_reserve(sentence):
            if _pattern("class_of_grantee").search(clause.text):
                continue
            yield ScheduleClause(
                instruments=scope.within(clause.text, clause.passage),
                starts=_months(clause, "list_of_lock_ups"),
                shares=_shares(clause, "list_of_shares"),
                first_start=next(iter(_months(clause, "first_period_opens")), None),
                loose_starts=_months(clause, "months_then_shares"),
                loose_shares=_shares(clause, "months_then_shares"),
                steps=list(_steps(clause)),
            )


def _steps(clause: Sentence) -> Iterator[Tranche]:
    """满12个月后解锁40%，满24个月后解锁60% has two."""
    for match in _pattern("month_with_share").finditer(clause.text):
        start, share = clause.read("months", match.span("months")), clause.read("portion", match.span("ratio"))
        if start and share:
            yield Tranche(start=start, share=share, place=share.place)


def tranches_from(clauses: list[ScheduleClause]) -> list[Tranche] | None:
    """Where there is no table: the first months and the first shares that are listed. Prose gives no close."""
    starts: list[Fact[int] | None] = []
    shares: list[Figure | None] = []
    first_start = None
    for clause in clauses:
        starts = starts or clause.starts or clause.loose_starts
        shares = shares or clause.shares or clause.loose_shares
        first_start = first_start or clause.first_start
    if not shares:
        return _first_run_of_steps(clauses) or None
    if len(starts) != len(shares):
        starts = [first_start] + [None] * len(shares)
    pairs = zip(starts, shares, strict=False)
    return [Tranche(start=start, share=share, place=share.place) for start, share in pairs if share] or None


def _first_run_of_steps(clauses: list[ScheduleClause]) -> list[Tranche]:
    """The steps up to the one that starts again, as a later chapter's restatement does. One step is no schedule."""
    steps: list[Tranche] = []
    last_month = -1
    for step in (step for clause in clauses for step in clause.steps):
        if not step.start or step.start.value <= last_month:
            break
        steps.append(step)
        last_month = step.start.value
    return steps if len(steps) > 1 else []


def _is_about_something_else(sentence: Sentence) -> bool:
    if not sentence.text or _pattern("not_the_schedule").search(sentence.text):
        return True
    if sentence.under(_pattern("heading_of_other_schedule")):
        return True
    # A sentence that names no grant goes on with the subject of the one before it.
    start = sentence.offsets[0]
    words_before = sentence.passage.text[max(0, start - _SENTENCE_BEFORE_LENGTH) : start]
    sentence_before = words_before.rstrip("。").rpartition("。")[2]
    return names_reserve_alone(sentence_before) and not mentions_first_grant(sentence.text)


def _clauses_before_reserve(sentence: Sentence) -> Iterator[Sentence]:
    """A sentence's clauses, up to the word with which it turns to the reserve alone."""
    for clause in sentence.without(pattern("draft", "aside")).split():
        turn = pattern("grants", "mentions_reserve").search(clause.text)
        if turn and names_reserve_alone(clause.text):
            yield clause.part(0, turn.start())
            return
        yield clause


def _months(clause: Sentence, entry: str) -> list[Fact[Any] | None]:
    return [figure.fact("months") for figure in _listed(clause, entry, "months")]


def _shares(clause: Sentence, entry: str) -> list[Fact[Any] | None]:
    return [figure.fact("portion") for figure in _listed(clause, entry, "ratio")]


def _listed(clause: Sentence, entry: str, unit: Unit) -> list[ScannedFigure]:
    """The figures in the group of a pattern that is named after their unit."""
    match = _pattern(entry).search(clause.text)
    if not match:
        return []
    return figures_in(clause.part(*match.span(unit)), unit)
