"""The days on which each tranche opens and closes, once the day from which its months run is known."""

from datetime import date
from typing import NamedTuple

from ...core.calendar import DAY, Calendar, add_months
from ...core.fact import Fact
from ...core.logic import lift
from ...plan.model import Award, Schedule, Tranche
from ..context import Context
from .grant_days import is_reserve


class TrancheDays(NamedTuple):
    """The starting day is not counted: N months end on the corresponding day, and the next trading day opens."""

    opens_after: date | None
    closes_by: date | None
    first_trading_day: date | None
    last_trading_day: date | None

    def is_provisional(self, calendar: Calendar) -> bool:
        return any(calendar.is_provisional(day) for day in (self.first_trading_day, self.last_trading_day) if day)


def tranche_days(context: Context, award: Award, schedule: Schedule, tranche: Tranche) -> TrancheDays:
    """`context` must see the law of the award's own instrument."""
    opens_after = closes_by = first_trading_day = last_trading_day = None
    if tranche.start and (origin := _starting_day(context, award, schedule, tranche.from_grant)):
        opens_after = add_months(origin, tranche.start.value)
        first_trading_day = context.calendar.step(opens_after, 1)
    if lift(tranche.to) and (origin := _starting_day(context, award, schedule, tranche.to_grant)):
        closes_by = add_months(origin, lift(tranche.to))
        last_trading_day = context.calendar.step(closes_by + DAY, -1)
    return TrancheDays(opens_after, closes_by, first_trading_day, last_trading_day)


def _starting_day(context: Context, award: Award, schedule: Schedule, named_grant: Fact[str] | None) -> date | None:
    """A tranche counts from its schedule's own grant, unless it names the other."""
    timeline = context.filing.timeline
    from_reserve = is_reserve(schedule)
    if named_grant:
        from_reserve = named_grant.value == "reserve"
    granted, registered = timeline.granted, timeline.registered
    if from_reserve:
        granted, registered = timeline.reserve_granted, timeline.reserve_registered
    day: date | None = lift(granted)
    if _counts_from_registration(context, award):
        day = lift(registered)
    return day


def _counts_from_registration(context: Context, award: Award) -> bool:
    """The plan's own words decide. Where it is silent the law does, once there is a registration to count from."""
    if award.counted_from:
        return award.counted_from.value == "registration"
    return bool(context.filing.timeline.registered) and context.limit("periods_run_from") == "registration"
