"""Each instrument's schedules: the first grant's, the reserve's and those of other classes of grantee."""

from collections import Counter
from typing import Any, TypeVar

from ...core.fact import Fact
from ...core.vocabulary import pattern
from ...plan.model import Award, Schedule, Tranche
from ..prose import Prose
from ..scope import Scope
from .mentions import with_others
from .printed_schedules import PrintedSchedule, mentions_reserve, printed_schedules
from .schedule_in_prose import ScheduleClause, schedule_clauses, tranches_from

T = TypeVar("T")


def read_schedules(prose: Prose, scope: Scope, awards: dict[str, Award]) -> None:
    """Fill in each award's `tranches`, `counted_from` and `other_schedules`.

    The first table that is not the reserve's gives the tranches. Where a later chapter or a sentence states them again,
    its figures become their `others`, so that a difference is reported.
    """
    all_schedules = list(printed_schedules(prose.document, scope))
    all_clauses = list(schedule_clauses(prose, scope))
    for instrument, award in awards.items():
        schedules = [schedule for schedule in all_schedules if instrument in schedule.instruments]
        clauses = [clause for clause in all_clauses if clause.instruments == (instrument,)]
        _fill_award(award, _with_a_first_grant(schedules), clauses)
        if instrument == "restricted-1" and _origin_is_in_doubt(award, prose):
            award.counted_from = None


def _with_a_first_grant(schedules: list[PrintedSchedule]) -> list[PrintedSchedule]:
    """If all seem to be the reserve's, the first is the first grant's after all, unless its own rows say otherwise."""
    if not schedules or not all(schedule.is_reserve for schedule in schedules):
        return schedules
    first, *rest = schedules
    if mentions_reserve(first.series.periods[0].text):
        return schedules
    return [first._replace(is_reserve=False), *rest]


def _fill_award(award: Award, schedules: list[PrintedSchedule], clauses: list[ScheduleClause]) -> None:
    main = next((schedule for schedule in schedules if not schedule.is_reserve), None)
    is_only_reserved = award.total is not None and not award.total.value
    if schedules and is_only_reserved:
        _fill_from_tables(award, main or schedules[0], schedules)
    elif main:
        _fill_from_tables(award, main, schedules)
        # Where classes of grantee have their own schedules, a sentence could be about any of them.
        if all(other.reserve and other.reserve.value for other in award.other_schedules or []):
            _add_restatements(award.tranches or [], clauses)
    else:
        award.tranches = tranches_from(clauses)
        award.other_schedules = [schedule.schedule() for schedule in schedules] or None


def _fill_from_tables(award: Award, main: PrintedSchedule, schedules: list[PrintedSchedule]) -> None:
    """A table that another chapter prints again is a restatement. If it differs, the limits apply to it too."""
    award.tranches = main.tranches()
    award.counted_from = main.series.periods[0].origin
    in_chapter = Counter(schedule.chapter for schedule in schedules if schedule.audience == main.audience)
    others: dict[object, Schedule] = {}
    for schedule in schedules:
        if schedule is main:
            continue
        tranches = schedule.tranches()
        is_alike = schedule.audience == main.audience and len(tranches) == len(award.tranches)
        is_identical = is_alike and _figures(tranches) == _figures(award.tranches)
        # Several tables in one chapter are alternatives. One in each of two chapters is the same, printed twice.
        is_reprint = schedule.chapter != main.chapter and in_chapter[schedule.chapter] == in_chapter[main.chapter] == 1
        if is_identical or (is_alike and is_reprint):
            for tranche, again in zip(award.tranches, tranches, strict=True):
                tranche.start = _restated(tranche.start, again.start)
                tranche.to = _restated(tranche.to, again.to)
                tranche.share = _restated(tranche.share, again.share)
        if not is_identical:
            others.setdefault((schedule.audience, _figures(tranches)), schedule.schedule())
    award.other_schedules = list(others.values()) or None


def _figures(tranches: list[Tranche]) -> tuple[Any, ...]:
    """A schedule's bare values, by which to tell whether two are the same."""
    return tuple(fact and fact.value for tranche in tranches for fact in (tranche.start, tranche.to, tranche.share))


def _restated(fact: Fact[T] | None, again: Fact[T] | None) -> Fact[T] | None:
    if fact and again:
        return with_others(fact, [again])
    return fact or again


def _add_restatements(tranches: list[Tranche], clauses: list[ScheduleClause]) -> None:
    """A list of another length is left, since we can't tell which item belongs to which period."""
    for clause in clauses:
        if len(clause.starts) == len(tranches):
            for tranche, start in zip(tranches, clause.starts, strict=True):
                tranche.start = _restated(tranche.start, start)
        if len(clause.shares) == len(tranches):
            for tranche, share in zip(tranches, clause.shares, strict=True):
                tranche.share = _restated(tranche.share, share)
        if not clause.starts:
            tranches[0].start = _restated(tranches[0].start, clause.first_start)


def _origin_is_in_doubt(award: Award, prose: Prose) -> bool:
    """Whether the table counts from the grant, while the text has the lock-up run from registration."""
    if not award.counted_from or award.counted_from.value != "grant":
        return False
    return any(prose.own(pattern("draft-schedule", "lock_up_runs_from_registration")))
