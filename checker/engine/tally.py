"""What one rule's checks have shown on one filing, and the verdict that it comes to."""

from dataclasses import dataclass, field, replace
from functools import lru_cache

from ..core.fact import Place
from ..core.logic import Missing, Unknown
from ..core.text import Text
from ..results import SEVERITIES, Finding, Measure, Outcome, Verdict
from .rule import Rule


@dataclass(slots=True)
class Tally:
    ran: bool = False
    """Whether any check applied to anything."""
    unknown: bool = False
    missing: set[Missing] = field(default_factory=set)
    unread: dict[Place, None] = field(default_factory=dict)
    """The passages on the rule's subject that were not understood, as a set that keeps its order."""
    findings: dict[object, Finding] = field(default_factory=dict)
    """One for each mistake."""
    repeats: dict[object, list[Finding]] = field(default_factory=dict)
    """The further findings of a mistake that was met more than once."""
    citations: dict[Text, None] = field(default_factory=dict)
    """A set that keeps its order."""
    measures: list[Measure] = field(default_factory=list)
    remarks: dict[Text, None] = field(default_factory=dict)
    """A set that keeps its order."""

    def add_run(self, citation: Text | None) -> None:
        self.ran = True
        if citation:
            self.citations[citation] = None

    def add_unknown(self, value: Unknown) -> None:
        self.unknown = True
        self.missing |= value.missing

    def add_finding(self, mistake: object, finding: Finding) -> None:
        if mistake in self.findings:
            self.repeats.setdefault(mistake, []).append(finding)
        else:
            self.findings[mistake] = finding

    def gravity(self) -> tuple[int, ...]:
        """The numbers of errors, warnings and notes, so that a graver tally compares as greater."""
        found = [finding.severity for finding in self.findings.values()]
        return tuple(found.count(severity) for severity in SEVERITIES)

    def verdict(self, rule: Rule, *, is_declared: bool) -> Verdict:
        """`is_declared` says that the plan file declares the rule met, which answers for what is unknown."""
        outcome, citations = self._outcome(is_declared), tuple(self.citations)
        missing = tuple(sorted(self.missing))
        if is_declared and self.findings:
            missing = ()
        if not self.findings and not self.measures and not self.unread and not self.remarks:
            return plain_verdict(rule, outcome, missing, citations)
        findings = tuple(self._with_repeats(mistake) for mistake in self.findings)
        measures, unread, remarks = tuple(self.measures), tuple(self.unread), tuple(self.remarks)
        return Verdict(rule.info, outcome, findings, missing, citations, measures, unread, remarks)

    def _outcome(self, is_declared: bool) -> Outcome:
        if self.findings:
            return "fail"
        if self.unread:
            return "unknown"  # No promise answers for a passage that may contradict it.
        if self.unknown and is_declared:
            return "declared"
        if self.unknown:
            return "unknown"
        if self.ran:
            return "pass"
        return "not-applicable"

    def _with_repeats(self, mistake: object) -> Finding:
        finding = self.findings[mistake]
        if mistake not in self.repeats:
            return finding
        alike = [finding, *self.repeats[mistake]]
        places = dict.fromkeys(place for one in alike for place in (one.place, *one.related))
        related = tuple(place for place in places if place != finding.place)
        if not all(one.fixes for one in alike):
            return replace(finding, related=related, fixes=())  # Fixes that missed a place would leave the finding.
        return replace(finding, related=related, fixes=tuple(dict.fromkeys(fix for one in alike for fix in one.fixes)))


@lru_cache(maxsize=1024)
def plain_verdict(rule: Rule, outcome: Outcome, missing: tuple[Missing, ...], citations: tuple[Text, ...]) -> Verdict:
    """Most verdicts are alike from file to file. Sharing them saves memory, and time between processes."""
    return Verdict(rule.info, outcome, (), missing, citations)
