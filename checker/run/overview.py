"""The plan in brief, for the head of a report: its schedules and its dates, by the same code as the rules use."""

from datetime import date

from ..analysis.timeline.blackouts import windows
from ..analysis.timeline.grants import grants_under
from ..analysis.timeline.periods import tranche_days
from ..core.logic import lift
from ..core.plan_tables import PlanTables
from ..core.text import Text, same
from ..engine.formats import show
from ..engine.scope import Setting
from ..filing.model import Filing
from ..plan.keys import keys_of
from ..plan.model import Award, Grant, Schedule, Tranche
from ..plan.values import choices
from ..results import Overview, Period, Track
from .target_tables import scale_tables, target_tables


def overview(setting: Setting) -> Overview:
    filing, company = setting.filing, setting.filing.company
    board = None
    if company.board:
        board = choices("board")[company.board.value].name
    tracks = [
        track
        for award in filing.awards or []
        for schedule in award.schedules
        if schedule.tranches
        for track in _tracks(setting.view(setting.day, (lift(award.instrument),)), award, schedule)
    ]
    return Overview(
        company=lift(company.name),
        code=lift(company.code),
        board=board,
        tracks=tuple(tracks),
        windows=tuple(windows(setting)),
        milestones=tuple(_milestones(filing)),
        tables=_tables(setting),
    )


def _tables(setting: Setting) -> PlanTables:
    tables = PlanTables()
    if performance := setting.filing.performance:
        tables = PlanTables(target_tables(performance), scale_tables(performance))
    if not setting.filing.draft:
        return tables
    from .expense_tables import expense_tables  # It brings in the draft readers, which a plan file does without.

    return tables._replace(expenses=expense_tables(setting))


def _milestones(filing: Filing) -> list[tuple[date, Text]]:
    """Each date that the plan and its timeline state, with its name, in order."""
    milestones = []
    for record in (filing.plan, filing.timeline):
        for key in keys_of(type(record)).values():
            if key.kind == "date" and (day := getattr(record, key.attribute)):
                milestones.append((day.value, key.title))
    for grant in filing.timeline.grants or []:
        for key in keys_of(Grant).values():
            if key.kind == "date" and (day := getattr(grant, key.attribute)):
                milestones.append((day.value, _qualified(key.title, _grant_name(grant))))
    return sorted(milestones, key=lambda milestone: milestone[0])


def _qualified(name: Text, qualifier: Text) -> Text:
    return Text(f"{name.zh}（{qualifier.zh}）", f"{name.en} ({qualifier.en})")


def _grant_name(grant: Grant) -> Text:
    if grant.name:
        return same(grant.name.value)
    part = choices("grant")["reserve" if lift(grant.reserve) else "first"].name
    if not grant.instrument:
        return part
    instrument = show(grant.instrument, choice="instrument")
    return Text(instrument.zh + part.zh, f"{instrument.en}, {part.en}")


def _tracks(setting: Setting, award: Award, schedule: Schedule) -> list[Track]:
    """A schedule has a track for each grant that follows it, and one without days until there is any."""
    label = show(award.instrument, choice="instrument")
    if schedule.name:
        label = _qualified(label, same(schedule.name.value))
    grants = grants_under(setting, award, schedule)
    if not grants:
        return [Track(label, _periods(setting, award, schedule, None))]
    tracks = []
    for grant in grants:
        own_label = label
        if len(grants) > 1:
            day = lift(grant.granted)
            own_label = _qualified(label, Text(f"{day}授予", f"granted on {day}"))
        tracks.append(Track(own_label, _periods(setting, award, schedule, grant)))
    return tracks


def _periods(setting: Setting, award: Award, schedule: Schedule, grant: Grant | None) -> tuple[Period, ...]:
    return tuple(_period(setting, award, grant, tranche) for tranche in schedule.tranches or [] if tranche.start)


def _period(setting: Setting, award: Award, grant: Grant | None, tranche: Tranche) -> Period:
    days = tranche_days(setting, award, grant, tranche)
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
