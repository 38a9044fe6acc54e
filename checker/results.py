"""What a check gives. The engine makes these, and the reports and the Python API only read them."""

from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import Literal, NamedTuple

from .core.changes import Fix as Fix
from .core.errors import InputError
from .core.fact import Place
from .core.logic import Missing as Missing
from .core.plan_tables import PlanTables
from .core.text import Text

Severity = Literal["error", "warning", "note"]
Outcome = Literal["pass", "fail", "declared", "unknown", "not-applicable"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")
"""Gravest first."""


class RuleInfo(NamedTuple):
    """What a report says of a rule, whatever its outcome."""

    id: str
    group: Text
    title: Text
    about: Text
    severity: Severity


class Waived(NamedTuple):
    """Why a finding is accepted, until when, and where that is written."""

    reason: str
    expires: date | None
    place: Place | None


@dataclass(frozen=True, slots=True)
class Finding:
    """One mistake."""

    rule: str
    severity: Severity
    subject: str
    """What it is about, such as `option/first/2`. With the rule it names the finding, whatever its line."""
    message: Text
    place: Place
    help: Text | None = None
    citation: Text | None = None
    law_date: date | None = None
    """The day whose law the citation gives."""
    related: tuple[Place, ...] = ()
    """The other places that it is about, such as the second of two figures that disagree."""
    waived: Waived | None = None
    fixes: tuple[Fix, ...] = ()
    """The change of words that puts it right, at every place. It is empty where counsel must choose."""


class Measure(NamedTuple):
    """One figure against its limit."""

    label: Text
    figure: Text
    limit: Text
    headroom: Text
    """How far the figure is inside the limit; negative when it is past it."""
    ceiling: bool
    """Whether the limit is a most, not a least."""
    used: Fraction | None
    """The figure divided by the limit."""
    holds: bool


@dataclass(frozen=True, slots=True)
class Verdict:
    """How one rule ended for one plan."""

    rule: RuleInfo
    outcome: Outcome
    findings: tuple[Finding, ...] = ()
    missing: tuple[Missing, ...] = ()
    citations: tuple[Text, ...] = ()
    measures: tuple[Measure, ...] = ()
    unread: tuple[Place, ...] = ()
    """The passages on its subject that no reader understood. Counsel must read them."""
    remarks: tuple[Text, ...] = ()
    """What is worth knowing about the outcome and is no finding. The checklist prints it in the rule's row."""

    @property
    def unsettled(self) -> bool:
        """Whether a fact is missing or a passage is unread, which can also be so of a rule that has findings."""
        return self.outcome == "unknown" or (self.outcome == "fail" and bool(self.missing or self.unread))


class Period(NamedTuple):
    """One tranche, in months from its grant and, where the grant day is known, in trading days."""

    start: int
    end: int | None
    share: str
    first_day: date | None = None
    last_day: date | None = None
    provisional: bool = False
    """Whether either day rests on a calendar that the exchanges have not yet published."""
    opens_after: date | None = None
    closes_by: date | None = None
    """Its ends by the months alone, which are known even past the end of the trading calendar."""


class Track(NamedTuple):
    """One schedule of one instrument."""

    label: Text
    periods: tuple[Period, ...]


class Window(NamedTuple):
    """Days on which restricted stock may not be granted, both ends included."""

    first: date
    last: date
    reason: Text


@dataclass(frozen=True, slots=True)
class Overview:
    """The plan in brief, for the head and the picture of a report."""

    company: str | None = None
    code: str | None = None
    board: Text | None = None
    tracks: tuple[Track, ...] = ()
    windows: tuple[Window, ...] = ()
    milestones: tuple[tuple[date, Text], ...] = ()
    tables: PlanTables = field(default_factory=PlanTables)


@dataclass(frozen=True, slots=True)
class FileReport:
    """The verdicts on one file, or the reason why it could not be read."""

    path: str
    """As it was given."""
    problem: InputError | None = None
    as_of: date | None = None
    dated_by: Literal["plan", "option", "today"] = "plan"
    """Where `as_of` came from: the plan's own date, `--as-of`, or the clock because the plan has no date."""
    verdicts: tuple[Verdict, ...] = ()
    inputs: tuple[tuple[str, str], ...] = ()
    """The path and SHA-256 of every file read for it, itself first."""
    overview: Overview | None = None

    @property
    def outcomes(self) -> dict[str, Outcome]:
        return {verdict.rule.id: verdict.outcome for verdict in self.verdicts}

    @property
    def findings(self) -> list[Finding]:
        """All findings, waived ones too, in the order of the files."""

        def reading_order(finding: Finding) -> tuple[bool, str, tuple[int, ...], int]:
            place = finding.place
            in_linked_file = place.path != self.path
            return in_linked_file, place.path, place.anchor or (), place.line or 0

        return sorted((finding for verdict in self.verdicts for finding in verdict.findings), key=reading_order)


@dataclass(frozen=True, slots=True)
class Run:
    """The reports of all the files that were checked together."""

    files: tuple[FileReport, ...]
    skipped: tuple[str, ...] = ()
    """Files in a folder that are no plan, draft or summary."""
    findings: tuple[Finding, ...] = ()
    """Findings about the run and not about one file: the configuration's stale waivers."""
    law_reviewed: date | None = None
    """The day up to which the built-in rules follow the law."""
    fail_on: Severity = "error"
    """The least severity that fails the run, as the configuration sets it."""
    fail_on_unknown: bool = False
    """Whether the configuration fails a run in which a rule is unknown."""

    @property
    def all_findings(self) -> list[Finding]:
        return [*(finding for report in self.files for finding in report.findings), *self.findings]

    def count(self, severity: Severity) -> int:
        """The findings of one severity that are not waived."""
        return sum(finding.severity == severity and not finding.waived for finding in self.all_findings)

    def exit_status(self, fail_on: Severity | None = None, fail_on_unknown: bool | None = None) -> int:
        """2 if a file could not be read, 1 if the run fails, or else 0. The arguments override the configuration."""
        if fail_on is None:
            fail_on = self.fail_on
        if fail_on_unknown is None:
            fail_on_unknown = self.fail_on_unknown
        if any(report.problem for report in self.files):
            return 2
        failing = SEVERITIES[: SEVERITIES.index(fail_on) + 1]
        if any(self.count(severity) for severity in failing):
            return 1
        if fail_on_unknown and any(verdict.unsettled for report in self.files for verdict in report.verdicts):
            return 1
        return 0


Basis = Literal["primary", "secondary", "mixed", "none"]


class Ground(NamedTuple):
    """One dated provision that a rule rests on."""

    citation: Text
    first: date | None
    last: date | None
    scope: Text
    limits: str
    basis: Basis
    ceiling: Severity
    """The gravest that a finding under this provision can be."""


class Illustration(NamedTuple):
    """One of a rule's own examples: the facts or words given, and the outcome expected."""

    name: str
    given: str
    expect: str


class Explanation(NamedTuple):
    """What `jililint explain` shows."""

    rule: RuleInfo
    basis: Basis
    """Whether its law was read in the primary text or is known from secondary sources; "none" if it cites none."""
    grounds: tuple[Ground, ...]
    examples: tuple[Illustration, ...]


DayStatus = Literal["lawful", "unconfirmed", "doubtful", "barred", "closed"]


class GrantDay(NamedTuple):
    """Whether a grant may be made on one day."""

    day: date
    status: DayStatus
    """`unconfirmed` where nothing known bars it, but report dates, events or the calendar are missing."""
    reasons: tuple[Text, ...]


class Agenda(NamedTuple):
    """What `jililint dates` shows."""

    path: str
    overview: Overview
    start: date | None
    """The day from which the grant deadline runs."""
    days_allowed: int | None
    deadline: date | None
    days: tuple[GrantDay, ...]
    reserve_deadline: date | None
    citations: tuple[Text, ...]
    caveats: tuple[Text, ...]
