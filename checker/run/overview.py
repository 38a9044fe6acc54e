"""The plan in brief, for the head of a report: its schedules and its dates, by the same code as the rules use."""

from datetime import date

from ..analysis.timeline.blackouts import windows
from ..analysis.timeline.periods import tranche_days
from ..core.logic import lift
from ..core.text import Text
from ..engine.formats import show
from ..engine.scope import Setting
from ..filing.model import Filing
from ..plan.keys import keys_of
from ..plan.model import Award, Schedule, Tranche
from ..plan.values import choices
from ..results import Overview, Period, Track


def overview(setting: Setting) -> Overview:
    filing, company = setting.filing, setting.filing.company
    board = None
    if company.board:
        board = choices("board")[company.board.value].name
    tracks = [
        _track(setting.view(setting.day, (lift(award.instrument),)), award, schedule)
        for award in filing.awards or []
        for schedule in award.schedules
        if schedule.tranches
    ]
    return Overview(
        company=lift(company.name),
        code=lift(company.code),
        board=board,
        tracks=tuple(tracks),
        windows=tuple(windows(setting)),
        milestones=tuple(_milestones(filing)),
    )


def _milestones(filing: Filing) -> list[tuple[date, Text]]:
    """Each date that the plan and its timeline state, with its name, in order."""
    milestones = []
    for record in (filing.plan, filing.timeline):
        for key in keys_of(type(record)).values():
            if key.kind == "date" and (day := getattr(record, key.attribute)):
                milestones.append((day.value, key.title))
    return sorted(milestones, key=lambda milestone: milestone[0])


def _track(setting: Setting, award: Award, schedule: Schedule) -> Track:
    label = show(award.instrument, choice="instrument")
    if schedule.name:
        label = Text(f"{label.zh}（{schedule.name.value}）", f"{label.en} ({schedule.name.value})")
    periods = [_period(setting, award, schedule, tranche) for tranche in schedule.tranches or [] if tranche.start]
    return Track(label, tuple(periods))


def _period(setting: Setting, award: Award, schedule: Schedule, tranche: Tranche) -> Period:
    days = tranche_days(setting, award, schedule, tranche)
    share = ""
    if tranche.share:
        share = show(tranche.share, "percent").en
    return Period(
        start=lift(tranche.start),
        end=lift(tranche.to),
        share=share,
        first_day=days.first_trading_day,
        last_day=days.last_trading_day,
        provisional=days.is_provisional(setting.calendar),
        opens_after=days.opens_after,
        closes_by=days.closes_by,
    )
