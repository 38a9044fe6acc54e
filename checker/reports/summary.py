"""What a run comes to: its counts, and the rules that it left open."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..core.text import Language, Text
from ..results import SEVERITIES, Finding, Missing, Outcome, Run, Severity, Verdict
from .unread import all_unread
from .wording import NOT_CHECKED, ONLY_DECLARED, OUTCOME, SEVERITY, aside, comma, counted, plural, series, wanted

_FACTS_SHOWN = 4


class OpenRule(NamedTuple):
    """A rule that is unknown or only declared, over all the files where it is so."""

    rule: str
    name: str
    """The rule's id, with the number of files when the run has several."""
    words: str
    """The facts that would settle it, or else its title."""


def needs(missing: Iterable[Missing], language: Language) -> str:
    return series([wanted(fact, language) for fact in missing], language, _FACTS_SHOWN)


def left_open(verdict: Verdict) -> Outcome | None:
    """`unknown` or `declared` for a rule that counsel must still verify, as a rule with findings may be too."""
    if verdict.unsettled:
        return "unknown"
    if verdict.outcome == "declared":
        return "declared"
    return None


def _open_rules(run: Run, outcome: Outcome, language: Language) -> Iterator[OpenRule]:
    by_rule: dict[str, list[Verdict]] = {}
    for report in run.files:
        for verdict in report.verdicts:
            is_only_unread = verdict.unread and not verdict.missing  # Its passages have a list of their own.
            if left_open(verdict) == outcome and not is_only_unread:
                by_rule.setdefault(verdict.rule.id, []).append(verdict)
    for rule, verdicts in by_rule.items():
        name = rule
        if len(run.files) > 1:
            name += aside(counted(len(verdicts), "个文件", "file").say(language), language)
        words = ""
        if outcome == "unknown":
            words = needs(dict.fromkeys(fact for verdict in verdicts for fact in verdict.missing), language)
        yield OpenRule(rule, name, words or verdicts[0].rule.title.say(language))


def open_rules(run: Run, language: Language) -> dict[str, list[OpenRule]]:
    """What was not checked and what is only declared, each under its heading. An empty list is left out."""
    lists = {
        NOT_CHECKED: list(_open_rules(run, "unknown", language)),
        ONLY_DECLARED: list(_open_rules(run, "declared", language)),
    }
    return {heading.say(language): items for heading, items in lists.items() if items}


class Counts(NamedTuple):
    checked: int
    unreadable: int
    skipped: int
    findings: Counter[str]
    """By severity, with the waived ones under `waived` alone."""
    outcomes: Counter[Outcome]
    partial: int
    """The rules that have findings and also lack a fact."""
    unread: int
    """The passages that were not understood."""

    @property
    def to_verify(self) -> int:
        return self.outcomes["unknown"] + self.outcomes["declared"] + self.partial

    @property
    def settled(self) -> bool:
        """Whether every file was read, and every rule that applies was decided on the facts."""
        decided = self.outcomes["pass"] + self.outcomes["fail"]
        return bool(decided) and not (self.unreadable or self.to_verify)

    def _files(self) -> Iterator[Text]:
        yield Text(f"已核查 {self.checked} 个文件", f"{self.checked} {plural(self.checked, 'file')} checked")
        if self.unreadable:
            yield Text(f"{self.unreadable} 个无法读取", f"{self.unreadable} unreadable")
        if self.skipped:
            yield Text(f"跳过 {self.skipped} 个", f"{self.skipped} skipped")

    def of_severity(self, severity: Severity) -> Text:
        return counted(self.findings[severity], f"项{SEVERITY[severity].zh}", severity)

    def _findings(self) -> Iterator[Text]:
        yield from map(self.of_severity, SEVERITIES)
        if waived := self.findings["waived"]:
            yield Text(f"{waived} 项已豁免", f"{waived} waived")

    def _rules(self) -> Iterator[Text]:
        for outcome, (zh, en) in OUTCOME.items():
            number = self.outcomes[outcome]
            if outcome == "not-applicable" or not number:
                continue
            if outcome == "fail" and self.partial:
                zh += f"（其中 {self.partial} 项未能查全）"
                en += f" ({self.partial} checked only in part)"
            yield Text(f"{number} 项{zh}", f"{number} {en}")

    def say(self, language: Language) -> str:
        """The line that ends a report."""

        def run_together(parts: Iterable[Text]) -> str:
            return comma(language).join(part.say(language) for part in parts)

        files = run_together(self._files())
        if not self.checked and not self.findings:
            return Text(f"{files}。", f"{files}.").say(language)
        findings = run_together(self._findings())
        rules = run_together(self._rules()) or Text("无一适用", "none applied").say(language)
        line = Text(f"{files}：{findings}。规则：{rules}。", f"{files}: {findings}. Rules: {rules}.").say(language)
        if self.unread:
            passages = counted(self.unread, "处", "passage")
            line += Text(f"另有 {passages.zh}须人工核对。", f" {passages.en} to read yourself.").say(language)
        return line


def standing(finding: Finding) -> str:
    """What a finding is counted under: its severity, or `waived`."""
    if finding.waived:
        return "waived"
    return finding.severity


def counts(run: Run) -> Counts:
    verdicts = [verdict for report in run.files for verdict in report.verdicts]
    findings = [*(finding for verdict in verdicts for finding in verdict.findings), *run.findings]
    unreadable = sum(report.problem is not None for report in run.files)
    return Counts(
        checked=len(run.files) - unreadable,
        unreadable=unreadable,
        skipped=len(run.skipped),
        findings=Counter(map(standing, findings)),
        outcomes=Counter(verdict.outcome for verdict in verdicts),
        partial=sum(verdict.outcome == "fail" and verdict.unsettled for verdict in verdicts),
        unread=len(all_unread(run)),
    )
