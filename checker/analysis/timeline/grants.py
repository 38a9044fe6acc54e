"""The grants that a plan has made, whether its file lists them in `timeline.grants` or gives `timeline.granted`."""

from ...core.fact import Fact
from ...core.logic import lift
from ...plan.model import Award, Grant, Schedule
from ..context import Context
from .grant_days import is_reserve


def grants(context: Context) -> list[Grant]:
    """Every grant that has been made, with those of the reserve last."""
    return first_grants(context) + reserve_grants(context)


def first_grants(context: Context) -> list[Grant]:
    """The grants that are not from the reserve. There may be one for each instrument, and some that were deferred."""
    timeline = context.filing.timeline
    listed = [grant for grant in timeline.grants or [] if not lift(grant.reserve)]
    if not timeline.granted:
        return listed
    unlisted = Grant(granted=timeline.granted, registered=timeline.registered, place=timeline.granted.place)
    return [unlisted, *listed]


def reserve_grants(context: Context) -> list[Grant]:
    """Each batch in which the reserve was granted."""
    timeline = context.filing.timeline
    listed = [grant for grant in timeline.grants or [] if lift(grant.reserve)]
    if not timeline.reserve_granted:
        return listed
    unlisted = Grant(
        reserve=Fact(True),
        granted=timeline.reserve_granted,
        registered=timeline.reserve_registered,
        place=timeline.reserve_granted.place,
    )
    return [unlisted, *listed]


def awards_in(context: Context, grant: Grant) -> list[Award]:
    """The awards that a grant draws on: that of its instrument, or else each that has something to give it."""
    awards = context.filing.awards or []
    if grant.instrument:
        named = [award for award in awards if lift(award.instrument) == grant.instrument.value]
        return named or [Award(instrument=grant.instrument)]
    if not lift(grant.reserve):
        drawn_on = [award for award in awards if _is_left_for_first_grant(context, award)]
    elif lift(context.filing.plan.shared_reserve):
        drawn_on = awards
    else:
        drawn_on = [award for award in awards if lift(award.reserve) != 0]
    return drawn_on or awards or [Award()]


def is_all_reserve(award: Award) -> bool:
    """Whether nothing of an award is for the first grant."""
    return award.total is not None and award.total.value == (lift(award.reserve) or 0)


def _is_left_for_first_grant(context: Context, award: Award) -> bool:
    """Whether some of it is outside the reserve, and has no first grant of its own."""
    if is_all_reserve(award):
        return False
    return not any(
        lift(grant.instrument) == lift(award.instrument) for grant in first_grants(context) if not lift(grant.deferred)
    )


def grants_of(context: Context, award: Award) -> list[Grant]:
    """The grants that draw on an award."""
    return [grant for grant in grants(context) if award in awards_in(context, grant)]


def first_grant(context: Context, award: Award) -> Grant | None:
    """An award's earliest grant that is not from the reserve."""
    made = [grant for grant in grants_of(context, award) if not lift(grant.reserve)]
    return min(made, key=lambda grant: lift(grant.granted), default=None)


def grants_under(context: Context, award: Award, schedule: Schedule) -> list[Grant]:
    """The grants that may follow a schedule. One that names no schedule may follow any for its part of the plan."""
    return [grant for grant in grants_of(context, award) if _may_follow(grant, award, schedule)]


def _may_follow(grant: Grant, award: Award, schedule: Schedule) -> bool:
    if grant.schedule and grant.schedule.value in [lift(other.name) for other in award.schedules]:
        return schedule.name is not None and grant.schedule.value == schedule.name.value
    if not lift(grant.reserve):
        return not is_reserve(schedule)
    if any(map(is_reserve, award.schedules)):
        return is_reserve(schedule)
    return not schedule.name  # A reserve with no schedule of its own follows the first grant's.
