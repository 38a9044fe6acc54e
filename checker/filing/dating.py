"""What the date on a draft's cover can stand for. It may give only a month, or the day of signing."""

from datetime import date

from ..core.calendar import DAY, add_months
from ..core.fact import Fact
from ..plan import values

_DAYS_FROM_SIGNING_TO_PUBLICATION = 4
"""How far two honest dates of one draft may lie apart, with a weekend between. It is a tolerance, not a deadline."""


def is_month(day: Fact[date]) -> bool:
    """Whether a draft gave only the month, for which its first day stands.

    >>> is_month(Fact(date(2026, 3, 1), text="2026年3月")), is_month(Fact(date(2026, 3, 1), text="2026年3月1日"))
    (True, False)
    """
    if day.value.day != 1 or not day.text:
        return False
    try:
        values.read("date", day.text)
    except values.BadValueError:
        return True
    return False


def last_day_meant(day: Fact[date]) -> date:
    """The day itself, or the last of the month where only the month is given."""
    if is_month(day):
        return add_months(day.value, 1) - DAY
    return day.value


def may_be_published_on(day: date, on_cover: Fact[date]) -> bool:
    """Whether a draft with this date on its cover may have been published on `day`."""
    return on_cover.value <= day <= last_day_meant(on_cover) + _DAYS_FROM_SIGNING_TO_PUBLICATION * DAY
