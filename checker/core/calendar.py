"""Trading days, and counting in months."""

from collections.abc import Iterable
from datetime import date, timedelta
from functools import cache

from .vocabulary import shipped

DAY = timedelta(days=1)
MONTHS_IN_YEAR = 12
_FRIDAY = 4


def add_months(day: date, months: int) -> date:
    """The corresponding day so many months on, or that month's last day where it has none.

    >>> add_months(date(2026, 8, 31), 6)
    datetime.date(2027, 2, 28)
    """
    year, month_from_zero = divmod(day.year * 12 + day.month - 1 + months, 12)
    month = month_from_zero + 1
    if month == 12:
        return date(year, month, day.day)
    last_of_month = date(year, month + 1, 1) - DAY
    return date(year, month, min(day.day, last_of_month.day))


@cache
def _closed_in(year: int) -> frozenset[date] | None:
    days = shipped("calendar", "closures.yaml")["closed"].get(str(year))
    if days is None:
        return None
    return frozenset(date.fromisoformat(f"{year}-{day}") for day in days.split())


class Calendar:
    """The exchanges' calendar, with any further closures that the user knows of."""

    def __init__(self, closures: Iterable[date] = ()) -> None:
        self._closures = frozenset(closures)

    def is_open(self, day: date) -> bool | None:
        """None for a weekday outside the years that the calendar covers."""
        if day.weekday() > _FRIDAY or day in self._closures:
            return False
        closed = _closed_in(day.year)
        if closed is None:
            return None
        return day not in closed

    def is_provisional(self, day: date) -> bool:
        """Whether this is a weekday of a year whose holidays the exchanges have yet to announce."""
        provisional = shipped("calendar", "closures.yaml")["provisional"]
        return str(day.year) in provisional and day.weekday() <= _FRIDAY and day not in self._closures

    def step(self, day: date, count: int) -> date | None:
        """The trading day `count` after this one, or before it if negative. None where the calendar ends first."""
        stride = DAY
        if count < 0:
            stride = -DAY
        remaining = abs(count)
        while remaining:
            day += stride
            is_open = self.is_open(day)
            if is_open is None:
                return None
            if is_open:
                remaining -= 1
        return day
