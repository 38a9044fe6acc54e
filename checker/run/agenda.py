"""The days on which a plan may grant, by the law tables and the functions that the timeline rules use."""

from collections.abc import Iterator
from datetime import date

from ..analysis.timeline import grant_days
from ..core.calendar import DAY, add_months
from ..core.errors import refusal
from ..core.logic import Unknown, lift
from ..core.text import Text, listed
from ..engine.expressions import Compiler
from ..engine.loading import Rulebook
from ..engine.scope import Scope, Setting
from ..results import Agenda, DayStatus, GrantDay
from .overview import overview


def _day(book: Rulebook, setting: Setting, day: date, confirmed: bool) -> GrantDay:
    barring = setting.view(day, setting.instruments).provision(book.rules["grant-blackout"].table)
    reasons = grant_days.bars(setting, day) if barring else []
    is_open = setting.calendar.is_open(day)
    status: DayStatus = "lawful"
    if reasons and not reasons[0].doubtful:
        status = "barred"
    elif is_open is False:
        status = "closed"
    elif reasons:
        status = "doubtful"
    elif is_open is None or (barring and not confirmed):
        status = "unconfirmed"
    return GrantDay(day, status, tuple(bar.reason for bar in reasons if status != "barred" or not bar.doubtful))


def agenda(book: Rulebook, setting: Setting) -> Agenda:
    filing, timeline = setting.filing, setting.filing.timeline
    start, stated = (
        Compiler(book.law).expression(term).value(Scope(setting)) for term in ("deadline_start", "blackouts_stated")
    )
    if not filing.awards or (isinstance(start, Unknown) and not timeline.granted):
        raise refusal(
            filing.path,
            "推算日期需要 awards 和股东会审议通过日（timeline.approved）。请写入计划文件；草案可用 draft 指向。",
            "This needs awards and the day of approval (timeline.approved) in a plan file, which may point to a draft.",
        )
    if isinstance(start, Unknown):
        caveat = Text(
            "未给出股东会审议通过日，无法推算授予期限。", "With no day of approval, the deadlines are unknown."
        )
        return Agenda(filing.path, overview(setting), None, None, None, (), None, (), (caveat,))
    then = setting.view(start, setting.instruments)
    allowed = then.limit("grant_days")
    skipping = bool(then.limit("skips_barred_days") and then.provision(book.rules["grant-blackout"].table))
    deadline = grant_days.deadline(setting, start, allowed, skipping) if allowed else None
    last = deadline or start + (allowed or 0) * DAY
    days = tuple(_day(book, setting, start + n * DAY, stated is True) for n in range((last - start).days + 1))
    months = then.limit("reserve_months")
    reserves = filing.plan.shared_reserve or any(lift(award.reserve) != 0 for award in filing.awards)
    reserve_deadline = (
        add_months(timeline.approved.value, months) if timeline.approved and months and reserves else None
    )
    tables = [book.rules[name].table for name in ("grant-deadline", "grant-blackout", "reserve-deadline")]
    citations = tuple(filter(None, map(then.citation, tables)))
    caveats = tuple(_caveats(setting, stated, skipping, deadline, days))
    return Agenda(filing.path, overview(setting), start, allowed, deadline, days, reserve_deadline, citations, caveats)


def _caveats(
    setting: Setting, stated: object, skipping: bool, deadline: date | None, days: tuple[GrantDay, ...]
) -> Iterator[Text]:
    if isinstance(stated, Unknown):
        names = listed(Text(f"{m.title.zh}（{m.key}）", m.key) for m in sorted(stated.missing))
        yield Text(f"未给出{names.zh}，可能还有其他窗口期。", f"There may be more blackouts: {names.en} not given.")
    if deadline is None:
        yield Text(
            "期限的末日无法确定：有重大事件尚未披露，或当时没有此项规定。",
            "The last day is unknown: an event is undisclosed, or no deadline applied.",
        )
    elif not skipping and setting.filing.timeline.reports:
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
