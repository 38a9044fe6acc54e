"""One file checked from end to end, under one configuration."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from hashlib import sha256
from typing import Any, Literal, NamedTuple

from ..core.calendar import Calendar
from ..core.errors import InputError, OtherDocumentError, internal
from ..core.fact import Place
from ..core.logic import lift
from ..engine.evaluate import evaluate, setting_for
from ..engine.loading import Rulebook, load_rulebook
from ..engine.rule import Rule
from ..engine.scope import Setting
from ..filing.load import open_filing
from ..filing.model import Filing
from ..filing.sources import NamedBytes, Source
from ..plan.model import Waiver
from ..results import FileReport, Verdict
from .overview import overview
from .rule_choice import chosen_ids, require_known_rules
from .selection import Target
from .settings import Configuration
from .waivers import STALE_WAIVER, stale_findings, waive


class Checked(NamedTuple):
    report: FileReport | None
    """None for a file that is skipped."""
    used_waivers: set[Place | None]
    """The places of the waivers that met a finding."""


@dataclass
class Checker:
    """What stays the same for every file of a run: the rules, the calendar and the options."""

    configuration: Configuration
    today: date
    as_of: date | None = None
    links: dict[str, Source] = field(default_factory=dict)
    """The documents that options add to the file, by the name of their kind."""
    enclosed: tuple[Source, ...] = ()
    """The files of `--with`, whose kinds are yet to be recognised."""
    overrides: dict[str, str] = field(default_factory=dict)
    """The kinds that the caller gives to files, by their names."""
    rule_folders: tuple[str, ...] = ()
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    detailed: bool = True
    """Whether reports get the headroom and the overview, which only the HTML format shows."""
    in_memory: tuple[NamedBytes, ...] = ()
    """The files that a plan file in memory may point to."""

    def __getstate__(self) -> dict[str, Any]:
        """Compiled rules can't be sent to another process, which loads its own."""
        return {name: value for name, value in vars(self).items() if name not in ("book", "rules")}

    @cached_property
    def book(self) -> Rulebook:
        return load_rulebook([*self.configuration.located(self.configuration.rules), *self.rule_folders])

    @cached_property
    def calendar(self) -> Calendar:
        return Calendar(day.value for day in self.configuration.closures or [])

    @cached_property
    def chosen(self) -> frozenset[str]:
        """The ids of the rules to run."""
        return chosen_ids(self.book, self.configuration, self.select, self.ignore)

    @cached_property
    def rules(self) -> list[Rule]:
        return [rule for rule_id, rule in self.book.rules.items() if rule_id in self.chosen]

    def load_rules(self) -> None:
        """Raise InputError now for a wrong rule file or rule id, which is the call's fault and not each file's."""
        _ = self.rules

    def open(self, source: Source) -> Setting:
        """A file with all that it points to, under the law of its date."""
        filing = open_filing(source, self.links, self.in_memory, self.enclosed, self.overrides)
        # A place with an anchor is in a draft, whose declarations are of our own reading.
        typed = [rule for rule in filing.plan.declares or [] if rule.place and not rule.place.anchor]
        waived = [waiver.rule for waiver in filing.facts.waivers or []]
        require_known_rules(self.book, [*typed, *waived])
        day = self.as_of or lift(filing.plan.announced) or self.today
        return setting_for(filing, self.book.law, self.calendar, day)

    def check(self, target: Target) -> Checked:
        try:
            return self._check(target)
        except InputError as error:
            is_other_document = isinstance(error, OtherDocumentError) and error.faults[0].place.path == target.path
            if is_other_document and not target.named:
                return Checked(None, set())
            # A fresh error, since the frames behind this one hold whatever documents had been read.
            return Checked(FileReport(target.path, type(error)(error.faults)), set())
        except Exception as error:  # One file never stops the others, and a fault of ours is never a pass.
            return Checked(FileReport(target.path, internal(target.path, error)), set())

    def _check(self, target: Target) -> Checked:
        setting = self.open(target.source)
        filing = setting.filing
        inputs, own_waivers = filing.inputs, filing.facts.waivers or []
        verdicts = [self._regraded(verdict) for verdict in evaluate(self.rules, setting, measured=self.detailed)]
        verdicts, used_waivers = waive(verdicts, [*self.waivers_for(inputs), *own_waivers], self.today)
        if own_waivers:
            verdicts.append(self.stale_verdict(own_waivers, used_waivers))
        report = FileReport(
            target.path,
            as_of=setting.day,
            dated_by=self._dated_by(filing),
            verdicts=tuple(verdicts),
            inputs=tuple((path, sha256(data).hexdigest()) for path, data in inputs.items()),
        )
        if self.detailed:
            report = replace(report, overview=overview(setting))
        return Checked(report, used_waivers)

    def _dated_by(self, filing: Filing) -> Literal["plan", "option", "today"]:
        if self.as_of:
            return "option"
        if filing.plan.announced:
            return "plan"
        return "today"

    def stale_verdict(self, waivers: list[Waiver], used: set[Place | None]) -> Verdict:
        """The verdict on these waivers. One for a rule that did not run is not judged."""
        if STALE_WAIVER.id not in self.chosen:
            return Verdict(STALE_WAIVER, "not-applicable")
        judged = [waiver for waiver in waivers if lift(waiver.rule) in self.chosen]
        findings = tuple(stale_findings(judged, used, self.today))
        if not findings:
            return Verdict(STALE_WAIVER, "pass")
        return self._regraded(Verdict(STALE_WAIVER, "fail", findings))

    def waivers_for(self, paths: Collection[str]) -> list[Waiver]:
        """The configuration's waivers that cover any of these files."""
        return [
            waiver
            for waiver in self.configuration.waivers or []
            if not waiver.path or any(self.configuration.matches(path, waiver.path.value) for path in paths)
        ]

    def _regraded(self, verdict: Verdict) -> Verdict:
        """The verdict with the severity that the configuration gives its rule, if it gives one."""
        severity = lift((self.configuration.severities or {}).get(verdict.rule.id))
        if severity is None:
            return verdict
        return replace(verdict, findings=tuple(replace(finding, severity=severity) for finding in verdict.findings))
