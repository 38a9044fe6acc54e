"""Whether a revised schedule releases anything sooner than the one that it replaces."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from ...core.fact import Place, span
from ...core.logic import Unknown, lacking, lift
from ...filing.matching import pair_schedules
from ...plan.model import Award, Schedule, Tranche
from ..timeline.grant_days import is_reserve


@dataclass(frozen=True, slots=True)
class Revision:
    """A schedule, and those of the earlier version that it may replace."""

    schedule: Schedule
    """The schedule as it now stands."""
    earlier: list[Schedule]
    """The schedules that its people may have followed before."""
    certain: bool
    """Whether it plainly replaces one schedule, and was not added or dropped."""


@dataclass(frozen=True, slots=True)
class Advance:
    """The first month by which a schedule releases more than it did."""

    month: int
    """That month, counted from the grant."""
    share: Fraction
    """The share of the grant that is now open by then."""
    earlier_share: Fraction
    """The share that was open by then before the change."""
    place: Place | None
    """Where the month or the share that changed stands."""
    earlier_place: Place | None
    """The same in the earlier version."""


class _Released(NamedTuple):
    """The share of a grant that is open by some month: as printed, and what rounding lets it stand for."""

    printed: Fraction
    least: Fraction
    most: Fraction


def revisions(award: Award, earlier: Award) -> list[Revision]:
    """Each schedule of an award, with those of its earlier version that it may replace."""
    first_grant, old_first_grant = award.schedules[0], earlier.schedules[0]
    found = [Revision(first_grant, [old_first_grant], certain=True)]
    for new, old in pair_schedules(award.other_schedules or [], earlier.other_schedules or []):
        if new and old:
            found.append(Revision(new, [old], certain=True))
        elif new:  # It takes over people from a schedule of the same grant, or else from the first grant's.
            of_same_grant = [schedule for schedule in earlier.schedules if is_reserve(schedule) == is_reserve(new)]
            found.append(Revision(new, of_same_grant or [old_first_grant], certain=False))
        elif old:  # Its people now follow the first grant's.
            followed = Schedule(old.name, old.reserve, first_grant.tranches, place=first_grant.place)
            found.append(Revision(followed, [old], certain=False))
    return found


def advances(revision: Revision) -> list[Advance] | Unknown:
    """One advance if the schedule is ahead of each that it may replace, and otherwise none."""
    if not all(_is_complete(schedule) for schedule in (revision.schedule, *revision.earlier)):
        return lacking("awards.tranches", "变更前后的各期安排", "The schedule, before and after the change")
    found = []
    for earlier in revision.earlier:
        advance = _first_advance(revision.schedule.tranches or [], earlier.tranches or [])
        if advance is None:
            return []
        found.append(advance)
    return found[:1]


def _is_complete(schedule: Schedule) -> bool:
    if not schedule.tranches:
        return False
    return all(tranche.start and tranche.share for tranche in schedule.tranches)


def _first_advance(tranches: list[Tranche], earlier: list[Tranche]) -> Advance | None:
    for position, tranche in enumerate(tranches):
        month = lift(tranche.start)
        now, before = _released_by(month, tranches), _released_by(month, earlier)
        if now.least <= before.most:
            continue
        old = earlier[min(position, len(earlier) - 1)]
        assert tranche.start and tranche.share and old.start and old.share
        if month < old.start.value:
            return Advance(month, now.printed, before.printed, tranche.start.place, old.start.place)
        return Advance(month, now.printed, before.printed, tranche.share.place, old.share.place)
    return None


def _released_by(month: int, tranches: list[Tranche]) -> _Released:
    printed = least = most = Fraction(0)
    for tranche in tranches:
        if tranche.share and lift(tranche.start) <= month:
            low, high = span(tranche.share)
            printed += tranche.share.value
            least += low
            most += high
    return _Released(printed, least, most)
