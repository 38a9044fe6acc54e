"""What `jililint dates` shows: the days on which a plan may grant, by the law and the code that the rules use."""

from datetime import date
from typing import Any

from ..analysis.timeline import blackouts, grants
from ..core.calendar import DAY, add_months
from ..core.errors import refusal
from ..core.logic import Unknown, lift
from ..core.text import Text
from ..engine.expressions import Compiler
from ..engine.scope import Scope, Setting
from ..results import Agenda
from . import caveats
from .grant_calendar import GRANT_BAR, GrantCalendar, last_day_to_grant
from .overview import overview


def agenda(whole_plan: Setting, instrument: str | None = None) -> Agenda:
    """The days for a grant of all the plan's instruments together, or of the one that is named."""
    filing = whole_plan.filing
    start = _value_of_term("grant_period_start", whole_plan)
    if not filing.awards or (isinstance(start, Unknown) and not grants.grants(whole_plan)):
        raise refusal(
            filing.path,
            "推算日期需要 awards 和股东会审议通过日（timeline.approved）。请写入计划文件；草案可用 draft 指向。",
            "This needs awards and the day of approval (timeline.approved) in a plan file, which may point to a draft.",
        )
    if instrument and instrument not in whole_plan.instruments:
        raise refusal(filing.path, f"awards 中没有 {instrument}。", f"awards has no {instrument}.")
    if isinstance(start, Unknown):
        return _tranches_only(whole_plan)

    first_grant = whole_plan.view(start, (instrument,) if instrument else _first_instruments(whole_plan))
    blackouts_stated = _value_of_term("blackouts_stated", whole_plan)
    days_allowed = first_grant.limit("grant_days")
    deadline = last_day_to_grant(first_grant)
    sure_until = _last_sure_day(first_grant)
    calendar = GrantCalendar(first_grant, blackouts_stated is True, sure_until)
    last_day_shown = deadline or start + (days_allowed or 0) * DAY
    days = [calendar.day(day) for day in blackouts.days_from(start, last_day_shown)]

    reserve = whole_plan.view(start, _reserve_instruments(whole_plan, instrument))
    reserve_deadline = _reserve_deadline(reserve)
    return Agenda(
        path=filing.path,
        overview=overview(whole_plan),
        start=start,
        days_allowed=days_allowed,
        deadline=deadline,
        days=tuple(days),
        reserve_deadline=reserve_deadline,
        citations=_citations(first_grant),
        caveats=(
            *caveats.on_blackouts(blackouts_stated),
            *caveats.on_reports_left_out(first_grant, days),
            *caveats.on_deadline(first_grant, deadline, sure_until),
            *caveats.on_instruments(first_grant),
            *caveats.on_reserve(GrantCalendar(reserve, blackouts_stated is True), reserve_deadline),
            *caveats.on_late_grants(first_grant, reserve_deadline),
            *caveats.on_tranches(whole_plan),
            *caveats.on_holidays(whole_plan, days),
        ),
    )


def _value_of_term(name: str, setting: Setting) -> Any:
    """A definition that the rules share, from `rules/law/`."""
    return Compiler(setting.law).expression(name).value(Scope(setting))


def _tranches_only(setting: Setting) -> Agenda:
    """With a grant but no day of approval, the tranches have their days and no deadline does."""
    return Agenda(
        path=setting.filing.path,
        overview=overview(setting),
        start=None,
        days_allowed=None,
        deadline=None,
        days=(),
        reserve_deadline=None,
        citations=(),
        caveats=(
            Text("未给出股东会审议通过日，无法推算授予期限。", "With no day of approval, the deadlines are unknown."),
            *caveats.on_tranches(setting),
        ),
    )


def _first_instruments(setting: Setting) -> tuple[str, ...]:
    """Those of the awards that are not wholly in reserve."""
    awards = [award for award in setting.filing.awards or [] if not grants.is_all_reserve(award)]
    return tuple(lift(award.instrument) for award in awards) or setting.instruments


def _reserve_instruments(setting: Setting, chosen: str | None) -> tuple[str, ...]:
    """Those in which the reserve may be granted."""
    has_shared_reserve = bool(lift(setting.filing.plan.shared_reserve))
    awards = [award for award in setting.filing.awards or [] if has_shared_reserve or lift(award.reserve) != 0]
    return tuple(lift(award.instrument) for award in awards if chosen in (None, lift(award.instrument)))


def _last_sure_day(setting: Setting) -> date | None:
    """Where the days run from conditions that may not put them off, the last day as counted from approval."""
    approved = setting.filing.timeline.approved
    if not approved:
        return date.min
    if _value_of_term("grant_condition_in_doubt", setting) is not True:
        return None
    return last_day_to_grant(setting.view(approved.value, setting.instruments))


def _reserve_deadline(setting: Setting) -> date | None:
    approved, months = setting.filing.timeline.approved, setting.limit("reserve_months")
    if not (setting.instruments and months and approved):
        return None
    return add_months(approved.value, months)


def _citations(setting: Setting) -> tuple[Text, ...]:
    """The provisions from which the days come."""
    law = setting.law
    tables = law.limits["grant_days"], law.tables[GRANT_BAR], law.limits["reserve_months"]
    return tuple(citation for table in tables if (citation := setting.citation(table)))
