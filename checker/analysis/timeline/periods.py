"""The days on which each tranche opens and closes, once the day from which its months run is known."""

from datetime import date
from typing import NamedTuple

from ...core.calendar import DAY, Calendar, add_months
from ...core.fact import Fact
from ...core.logic import lift
from ...plan.model import Award, Grant, Tranche
from ..context import Context
from .grants import first_grant, grants_of


class TrancheDays(NamedTuple):
    """The starting day is not counted: N months end on the corresponding day, and the next trading day opens."""

    opens_after: date | None
    closes_by: date | None
    first_trading_day: date | None
    last_trading_day: date | None

    def is_provisional(self, calendar: Calendar) -> bool:
        return any(calendar.is_provisional(day) for day in (self.first_trading_day, self.last_trading_day) if day)


def tranche_days(context: Context, award: Award, grant: Grant | None, tranche: Tranche) -> TrancheDays:
    """A tranche's days for one grant, if that has been made. `context` must see the law of the award's instrument."""
    opens_after = closes_by = first_trading_day = last_trading_day = None
    if tranche.start and (origin := _starting_day(context, award, grant, tranche.from_grant)):
        opens_after = add_months(origin, tranche.start.value)
        first_trading_day = context.calendar.step(opens_after, 1)
    if lift(tranche.to) and (origin := _starting_day(context, award, grant, tranche.to_grant)):
        closes_by = add_months(origin, lift(tranche.to))
        last_trading_day = context.calendar.step(closes_by + DAY, -1)
    return TrancheDays(opens_after, closes_by, first_trading_day, last_trading_day)


def _starting_day(
    context: Context, award: Award, own_grant: Grant | None, named_grant: Fact[str] | None
) -> date | None:
    grant = _grant_counted_from(context, award, own_grant, lift(named_grant))
    if not grant:
        return None
    day: date | None = lift(grant.granted)
    if _counts_from_registration(context, award):
        day = lift(grant.registered)
    return day


def _grant_counted_from(context: Context, award: Award, own_grant: Grant | None, named: str | None) -> Grant | None:
    """A tranche counts from its own grant, unless it names the other part of the plan."""
    is_from_reserve = bool(own_grant and lift(own_grant.reserve))
    if named == "first" and (is_from_reserve or not own_grant):
        return first_grant(context, award)
    if named == "reserve" and not is_from_reserve:
        return next((grant for grant in grants_of(context, award) if lift(grant.reserve)), None)
    return own_grant


def _counts_from_registration(context: Context, award: Award) -> bool:
    """The plan's own words decide. Where it is silent the law does, once there is a registration to count from."""
    if award.counted_from:
        return award.counted_from.value == "registration"
    is_registered = any(grant.registered for grant in grants_of(context, award))
    return is_registered and context.limit("periods_run_from") == "registration"
