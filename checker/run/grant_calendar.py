"""Whether a grant of some instruments may be made on a day. It is called lawful only if nothing casts doubt on it."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from ..analysis.timeline import blackouts, grant_days
from ..core.calendar import add_months
from ..core.logic import lift
from ..core.text import Text
from ..engine.scope import Setting
from ..results import GrantDay

GRANT_BAR = "grant-bar"
"""The table in `rules/law/blackouts.yaml` of the instruments that may not be granted in a blackout."""


def blackouts_apply(setting: Setting) -> bool:
    """Whether a blackout bars the grant of any of the setting's instruments, under the law of its day."""
    return setting.provision(setting.law.tables[GRANT_BAR]) is not None


def skips_blackouts(setting: Setting) -> bool:
    """One reading serves both tests: the days of a blackout are left out of the count only where it bars the grant."""
    return bool(setting.limit("skips_barred_days")) and blackouts_apply(setting)


def last_day_to_grant(setting: Setting) -> date | None:
    """The deadline for the setting's instruments, counted from its day."""
    days_allowed = setting.limit("grant_days")
    if not days_allowed:
        return None
    return grant_days.deadline(setting, setting.day, days_allowed, skips_blackouts(setting))


@dataclass(frozen=True)
class GrantCalendar:
    setting: Setting
    """It sees the law of the instruments that are to be granted."""
    blackouts_are_stated: bool
    sure_until: date | None = None
    """The last day that is surely within the deadline, where that is in doubt."""

    def day(self, day: date) -> GrantDay:
        law_of_day = self.setting.view(day, self.setting.instruments)
        can_be_barred = blackouts_apply(law_of_day)
        bars = blackouts.bars(law_of_day, day) if can_be_barred else []
        certain = tuple(bar.reason for bar in bars if not bar.doubtful)
        doubtful = tuple(bar.reason for bar in bars if bar.doubtful)
        is_open = self.setting.calendar.is_open(day)
        if certain:
            return GrantDay(day, "barred", certain)
        if is_open is False:
            return GrantDay(day, "closed", doubtful)
        if doubtful:
            return GrantDay(day, "doubtful", doubtful)
        if sales := tuple(_recent_sales(law_of_day)):
            return GrantDay(day, "unconfirmed", sales)
        may_be_late = self.sure_until is not None and day > self.sure_until
        if is_open is None or may_be_late or (can_be_barred and not self.blackouts_are_stated):
            return GrantDay(day, "unconfirmed", ())
        return GrantDay(day, "lawful", ())


def _recent_sales(setting: Setting) -> Iterator[Text]:
    """The grantees' sales of shares that a grant on the setting's day may turn into short-swing trades."""
    months = setting.limit("swing_months")
    if not months:
        return
    for person in setting.filing.people or []:
        sold, name = lift(person.last_sale), lift(person.name)
        if sold and setting.day <= add_months(sold, months) and sold <= add_months(setting.day, months):
            yield Text(
                f"{name}于{sold}卖出股票，可能构成短线交易", f"{name} sold on {sold}, so it may be a short-swing trade"
            )
