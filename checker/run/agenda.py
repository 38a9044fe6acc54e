"""What `jililint dates` shows: the days on which a plan may grant, by the law and the code that the rules use."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from ..analysis.timeline import blackouts, grant_days
from ..core.calendar import DAY, add_months
from ..core.errors import refusal
from ..core.logic import Truth, Unknown, lift
from ..core.text import Text, listed
from ..engine.expressions import Compiler
from ..engine.scope import Scope, Setting
from ..results import Agenda, GrantDay
from .overview import overview

_GRANT_BAR = "grant-bar"
"""The table in `rules/law/blackouts.yaml` of the instruments that may not be granted in a blackout."""


def agenda(setting: Setting) -> Agenda:
    filing = setting.filing
    start = _value_of_term("deadline_start", setting)
    if not filing.awards or (isinstance(start, Unknown) and not filing.timeline.granted):
        raise refusal(
            filing.path,
            "推算日期需要 awards 和股东会审议通过日（timeline.approved）。请写入计划文件；草案可用 draft 指向。",
            "This needs awards and the day of approval (timeline.approved) in a plan file, which may point to a draft.",
        )
    if isinstance(start, Unknown):
        return _tranches_only(setting)

    law_at_start = setting.view(start, setting.instruments)
    days_allowed = law_at_start.limit("grant_days")
    skips_blackouts = bool(law_at_start.limit("skips_barred_days")) and _blackouts_apply(law_at_start)
    deadline = None
    if days_allowed:
        deadline = grant_days.deadline(setting, start, days_allowed, skips_blackouts)
    last_day_shown = deadline or start + (days_allowed or 0) * DAY
    blackouts_stated = _value_of_term("blackouts_stated", setting)
    days = [_grant_day(setting, day, blackouts_stated) for day in blackouts.days_from(start, last_day_shown)]
    return Agenda(
        path=filing.path,
        overview=overview(setting),
        start=start,
        days_allowed=days_allowed,
        deadline=deadline,
        days=tuple(days),
        reserve_deadline=_reserve_deadline(law_at_start),
        citations=_citations(law_at_start),
        caveats=tuple(_caveats(setting, blackouts_stated, skips_blackouts, deadline, days)),
    )


def _value_of_term(name: str, setting: Setting) -> Any:
    """A definition that the rules share, from `rules/law/terms.yaml`."""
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
        ),
    )


def _blackouts_apply(setting: Setting) -> bool:
    """Whether a blackout bars the grant of any of the plan's instruments, under the law of the setting's day."""
    return setting.provision(setting.law.tables[_GRANT_BAR]) is not None


def _grant_day(setting: Setting, day: date, blackouts_stated: Truth) -> GrantDay:
    blackouts_apply = _blackouts_apply(setting.view(day, setting.instruments))
    bars = []
    if blackouts_apply:
        bars = blackouts.bars(setting, day)
    certain = tuple(bar.reason for bar in bars if not bar.doubtful)
    doubtful = tuple(bar.reason for bar in bars if bar.doubtful)
    is_open = setting.calendar.is_open(day)
    if certain:
        return GrantDay(day, "barred", certain)
    if is_open is False:
        return GrantDay(day, "closed", doubtful)
    if doubtful:
        return GrantDay(day, "doubtful", doubtful)
    if is_open is None or (blackouts_apply and blackouts_stated is not True):
        return GrantDay(day, "unconfirmed", ())
    return GrantDay(day, "lawful", ())


def _reserve_deadline(setting: Setting) -> date | None:
    filing, months = setting.filing, setting.limit("reserve_months")
    may_have_reserve = filing.plan.shared_reserve or any(lift(award.reserve) != 0 for award in filing.awards or [])
    if not (may_have_reserve and months and filing.timeline.approved):
        return None
    return add_months(filing.timeline.approved.value, months)


def _citations(setting: Setting) -> tuple[Text, ...]:
    """The provisions from which the days come."""
    law = setting.law
    tables = law.limits["grant_days"], law.tables[_GRANT_BAR], law.limits["reserve_months"]
    return tuple(citation for table in tables if (citation := setting.citation(table)))


def _caveats(
    setting: Setting, blackouts_stated: Truth, skips_blackouts: bool, deadline: date | None, days: list[GrantDay]
) -> Iterator[Text]:
    if isinstance(blackouts_stated, Unknown):
        names = listed(Text(f"{fact.title.zh}（{fact.key}）", fact.key) for fact in sorted(blackouts_stated.missing))
        yield Text(f"未给出{names.zh}，可能还有其他窗口期。", f"There may be more blackouts: {names.en} not given.")
    if deadline is None:
        yield Text(
            "期限的末日无法确定：有重大事件尚未披露，或当时没有此项规定。",
            "The last day is unknown: an event is undisclosed, or no deadline applied.",
        )
    elif not skips_blackouts and setting.filing.timeline.reports:
        yield Text(
            "本计划能否扣除窗口期存疑，故末日未作扣除。",
            "It is doubtful that this plan can skip blackouts, so none is skipped.",
        )
    if deadline and setting.calendar.is_open(deadline) is False:
        yield Text(
            "末日休市；能否顺延存疑，宜在此前完成。",
            "The exchanges are closed on the last day. It may not move on, so finish before it.",
        )
    for year in sorted({entry.day.year for entry in days if setting.calendar.is_provisional(entry.day)}):
        yield Text(f"{year}年的休市安排尚属暂定。", f"The holidays of {year} are provisional.")
