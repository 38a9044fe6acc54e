"""One file checked from end to end, under one configuration."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from hashlib import sha256
from typing import Any, Literal, NamedTuple

from ..core.calendar import Calendar
from ..core.errors import Fault, InputError, OtherDocumentError, internal, refusal
from ..core.fact import Fact, Place
from ..core.logic import lift
from ..core.text import Text, suggest
from ..engine.evaluate import evaluate, setting_for
from ..engine.loading import Rulebook, load_rulebook
from ..engine.overview import overview
from ..engine.rule import Rule
from ..engine.scope import Setting
from ..filing.load import open_filing
from ..plan.model import Waiver
from ..results import FileReport, Verdict
from .selection import Target
from .settings import Configuration
from .waivers import STALE_WAIVER, stale, waive


class Checked(NamedTuple):
    report: FileReport | None
    """None for a file that is skipped."""
    used_waivers: set[Place | None]


@dataclass
class Checker:
    configuration: Configuration
    today: date
    as_of: date | None = None
    links: dict[str, str] = field(default_factory=dict)
    rule_folders: tuple[str, ...] = ()
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    detailed: bool = True
    """Whether reports get the headroom and the overview, which only the HTML format shows."""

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
        """The ids to run. `--select` replaces the configuration's choice, and `--ignore` adds to what it leaves out."""
        configuration = self.configuration
        severities = [Fact(name, fact.place) for name, fact in (configuration.severities or {}).items()]
        self._require_rules([*severities, *(waiver.rule for waiver in configuration.waivers or [])])
        selected = self._matching([Fact(name) for name in self.select] or configuration.select or [Fact("*")])
        ignored = [*map(Fact, self.ignore), *([] if self.select else configuration.ignore or [])]
        chosen = selected - self._matching(ignored)
        if not chosen:
            raise refusal(
                "", "所有规则都已排除，没有可运行的规则。", "Every rule is left out, so nothing would be checked."
            )
        return chosen

    @cached_property
    def rules(self) -> list[Rule]:
        return [rule for name, rule in self.book.rules.items() if name in self.chosen]

    def _matching(self, names: list[Fact[str]]) -> frozenset[str]:
        """The rules that these name: by id, by group, or by a prefix that ends in `*`."""
        groups = {name: rule.data.get("group", "house") for name, rule in self.book.rules.items()}
        groups[STALE_WAIVER.id] = ""
        found: set[str] = set()
        for fact in names:
            name = fact.value
            hits = [
                id_ for id_ in groups if name in (id_, groups[id_]) or (name[-1:] == "*" and id_.startswith(name[:-1]))
            ]
            self._require_rules([] if hits else [fact])
            found.update(hits)
        return frozenset(found)

    def _require_rules(self, names: Iterable[Fact[str] | None]) -> None:
        faults = []
        for fact in names:
            if fact and fact.value not in self.book.rules and fact.value != STALE_WAIVER.id:
                name, mend = fact.value[:60], suggest(fact.value, self.book.rules)
                message = Text(f"没有 {name} 这条规则。{mend.zh}", f"There is no rule {name}. {mend.en}")
                faults.append(Fault(fact.place or Place(""), message))
        if faults:
            raise InputError(faults)

    def open(self, path: str) -> tuple[Setting, Literal["plan", "option", "today"]]:
        """A file with all that it points to, under the law of its date; and where that date came from."""
        filing = open_filing(path, self.links)
        typed = [fact for fact in filing.plan.declares or [] if fact.place and not fact.place.anchor]
        self._require_rules([*typed, *(waiver.rule for waiver in filing.facts.waivers or [])])
        stated: date | None = lift(filing.plan.announced)
        setting = setting_for(filing, self.book.law, self.calendar, self.as_of or stated or self.today)
        return setting, "option" if self.as_of else "plan" if stated else "today"

    def check(self, target: Target) -> Checked:
        try:
            return self._check(target.path)
        except InputError as error:
            foreign = isinstance(error, OtherDocumentError) and error.faults[0].place.path == target.path
            return Checked(None if foreign and not target.named else FileReport(target.path, error), set())
        except Exception as error:  # One file never stops the others, and a fault of ours is never a pass.
            return Checked(FileReport(target.path, internal(target.path, error)), set())

    def _check(self, path: str) -> Checked:
        setting, dated_by = self.open(path)
        filing = setting.filing
        own = filing.facts.waivers or []
        verdicts = [self._regraded(verdict) for verdict in evaluate(self.rules, setting, measured=self.detailed)]
        verdicts, used = waive(verdicts, [*self.waivers_for(filing.inputs), *own], self.today)
        if own:
            verdicts.append(self.stale_verdict(own, used))
        pictured = overview(setting) if self.detailed else None
        inputs = tuple((name, sha256(data).hexdigest()) for name, data in filing.inputs.items())
        return Checked(FileReport(path, None, setting.day, dated_by, tuple(verdicts), inputs, pictured), used)

    def stale_verdict(self, waivers: list[Waiver], used: set[Place | None]) -> Verdict:
        if STALE_WAIVER.id not in self.chosen:
            return Verdict(STALE_WAIVER, "not-applicable")
        findings = tuple(stale([waiver for waiver in waivers if lift(waiver.rule) in self.chosen], used, self.today))
        return self._regraded(Verdict(STALE_WAIVER, "fail" if findings else "pass", findings))

    def waivers_for(self, paths: Iterable[str]) -> list[Waiver]:
        """The configuration's waivers that cover any of these files."""
        return [
            waiver
            for waiver in self.configuration.waivers or []
            if not waiver.path or any(self.configuration.matches(path, waiver.path.value) for path in paths)
        ]

    def _regraded(self, verdict: Verdict) -> Verdict:
        severity = (self.configuration.severities or {}).get(verdict.rule.id) if verdict.findings else None
        if severity is None:
            return verdict
        return replace(verdict, findings=tuple(replace(found, severity=lift(severity)) for found in verdict.findings))
