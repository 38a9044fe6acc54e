"""What `jililint dates` says beside its days, so that nobody takes a deadline or an opening for a lawful day."""

from collections.abc import Iterator
from datetime import date

from ..analysis.timeline import blackouts, grant_days, grants
from ..analysis.timeline.periods import tranche_days
from ..core.calendar import DAY, add_months
from ..core.logic import Truth, Unknown, lift
from ..core.text import Text, listed
from ..engine.scope import Setting
from ..plan.values import choices
from ..results import GrantDay
from .grant_calendar import GrantCalendar, blackouts_apply, last_day_to_grant, skips_blackouts


def on_blackouts(blackouts_stated: Truth) -> Iterator[Text]:
    if isinstance(blackouts_stated, Unknown):
        names = listed(Text(f"{fact.title.zh}（{fact.key}）", fact.key) for fact in sorted(blackouts_stated.missing))
        yield Text(f"未给出{names.zh}，可能还有其他窗口期。", f"There may be more blackouts: {names.en} not given.")


def on_reports_left_out(setting: Setting, days: list[GrantDay]) -> Iterator[Text]:
    """A report that is due about a lawful day, and is not listed, may bar it."""
    reports = setting.filing.timeline.reports
    if not reports or not blackouts_apply(setting):
        return
    near = setting.limit("same_season_days") * DAY
    for kind, months in setting.limit("reporting_months").items():
        published = [lift(report.date) for report in reports if lift(report.kind) == kind]
        in_season = [entry.day for entry in days if entry.status == "lawful" and entry.day.month in months]
        if any(all(abs(day - other) >= near for other in published) for day in in_season):
            name = choices("report")[kind].name
            yield Text(
                f"这段时间通常会披露{name.zh}，但 timeline.reports 中没有，其窗口期未予标出。",
                f"No {name.en} is listed, though one is due about now, so its blackout is not shown.",
            )


def on_late_grants(setting: Setting, reserve_deadline: date | None) -> Iterator[Text]:
    """Only a grant that is late on every reading is named."""
    days_allowed = setting.limit("grant_days")
    first_deadline = days_allowed and grant_days.deadline(setting, setting.day, days_allowed, skipping=True)
    for grant in grants.grants(setting):
        deadline = reserve_deadline if lift(grant.reserve) else first_deadline
        granted = lift(grant.granted)
        if deadline and not lift(grant.deferred) and granted > (grant_days.next_open(setting, deadline) or deadline):
            yield Text(
                f"{granted}的授予已超过期限（{deadline}），据此推算的各期日期不能采用。",
                f"The grant on {granted} is past its deadline of {deadline}, so its tranches don't stand.",
            )


def on_deadline(setting: Setting, deadline: date | None, sure_until: date | None) -> Iterator[Text]:
    timeline = setting.filing.timeline
    if deadline is None:
        yield Text(
            "期限的末日无法确定：有重大事件尚未披露，或当时没有此项规定。",
            "The last day is unknown: an event is undisclosed, or no deadline applied.",
        )
    elif not skips_blackouts(setting) and timeline.reports:
        yield Text(
            "本计划能否扣除窗口期存疑，故末日未作扣除。",
            "It is doubtful that this plan can skip blackouts, so none is skipped.",
        )
    if deadline and setting.calendar.is_open(deadline) is False:
        yield Text(
            "末日休市；能否顺延存疑，宜在此前完成。",
            "The exchanges are closed on the last day. It may not move on, so finish before it.",
        )
    if not timeline.approved:
        yield Text(
            "未给出股东会审议通过日（timeline.approved），各日能否授予无法确认。",
            "No day can be confirmed without that of approval (timeline.approved).",
        )
    elif sure_until:
        yield Text(
            f"只有业绩等实质条件才使期限重新起算，否则末日为{sure_until}。请填写 timeline.grant_condition。",
            f"Only a real condition restarts the days; otherwise the last is {sure_until}. "
            "Give timeline.grant_condition.",
        )
    if deadline:
        yield Text(
            "公告和所需的登记也须在末日前完成，请预留时间。",
            "The announcement and any registration are due by the last day too, so leave time for them.",
        )


def on_instruments(setting: Setting) -> Iterator[Text]:
    """An instrument that is granted by itself may have an earlier deadline than the plan's joint grant."""
    for instrument in setting.instruments:
        own_deadline = last_day_to_grant(setting.view(setting.day, (instrument,)))
        if own_deadline and own_deadline != last_day_to_grant(setting):
            name = choices("instrument")[instrument].name
            yield Text(
                f"{name.zh}单独授予的，不扣除窗口期，末日为{own_deadline}；可加 --instrument {instrument} 查看。",
                f"A separate grant of {name.en} skips no blackout, and its last day is {own_deadline}. "
                f"See --instrument {instrument}.",
            )


def on_reserve(calendar: GrantCalendar, deadline: date | None) -> Iterator[Text]:
    if deadline is None:
        return
    open_to_grant = ("lawful", "unconfirmed")
    if calendar.day(deadline).status in open_to_grant:
        return
    for day in reversed(blackouts.days_from(calendar.setting.day, deadline)):
        if calendar.day(day).status in open_to_grant:
            yield Text(
                f"预留授予的末日{deadline}休市或处于窗口期；依已知的日期，最迟应于{day}授予。",
                f"The reserve's last day, {deadline}, is closed or barred. By the dates given, grant it by {day}.",
            )
            return


def on_tranches(setting: Setting) -> Iterator[Text]:
    """The days of a tranche are what the plan says, and the law may allow less."""
    for award in setting.filing.awards or []:
        instrument = lift(award.instrument)
        name = choices("instrument")[instrument].name
        own_law = setting.view(setting.day, (instrument,))
        least_months = own_law.limit("lock_months")
        for schedule in award.schedules:
            for grant in grants.grants_under(setting, award, schedule):
                granted = lift(grant.granted)
                openings = [
                    tranche_days(own_law, award, grant, tranche).opens_after for tranche in schedule.tranches or []
                ]
                if least_months and any(day and day < add_months(granted, least_months) for day in openings):
                    yield Text(
                        f"{granted}授予的{name.zh}按计划不满{least_months}个月即可行使权益，不符合规定。",
                        f"By the plan, {name.en} granted on {granted} opens in under {least_months} months, "
                        "which is unlawful.",
                    )
        for grant in grants.grants_of(setting, award):
            granted = lift(grant.granted)
            if GrantCalendar(own_law, blackouts_are_stated=True).day(granted).status in ("barred", "closed"):
                yield Text(
                    f"{name.zh}的授予日{granted}休市或处于窗口期，据此推算的各期日期不能采用。",
                    f"The grant of {name.en} on {granted} is on a closed or barred day, so its tranches will move.",
                )
    if grants.grants(setting):
        yield Text(
            "各期的起止日未扣除窗口期；行权和归属仍须避开届时的窗口期。",
            "A tranche's days include blackouts, in which nothing may be exercised or vest.",
        )


def on_holidays(setting: Setting, days: list[GrantDay]) -> Iterator[Text]:
    for year in sorted({entry.day.year for entry in days if setting.calendar.is_provisional(entry.day)}):
        yield Text(f"{year}年的休市安排尚属暂定。", f"The holidays of {year} are provisional.")
