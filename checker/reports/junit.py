"""JUnit XML: a suite for each file, and a test for each rule that applies to it."""

from collections import Counter
from collections.abc import Sequence
from typing import Literal, NamedTuple

from ..core.text import Language
from ..results import SEVERITIES, FileReport, Finding, Run, Verdict
from .entries import UNREADABLE, faults, is_undated, level, portable
from .markup import Markup, lines, tag
from .summary import needs
from .wording import (
    NOT_CHECKED,
    ONLY_DECLARED,
    READ_YOURSELF,
    WAIVED,
    account,
    aside,
    colon,
    grade,
    quotation,
    undated,
    where_in_full,
)


class _Case(NamedTuple):
    """One test. Its name is unique in its suite, because GitLab drops a repeated name."""

    name: str
    result: Literal["failure", "error", "skipped"] | None = None
    message: str = ""
    kind: str | None = None
    details: Sequence[str] = ()

    def element(self, path: str) -> Markup:
        details = lines(self.details)
        content = []
        if self.result == "skipped":
            content.append(tag("skipped", message=self.message))
        if self.result in ("failure", "error"):
            content.append(tag(self.result, details, message=self.message, type=self.kind))
        elif details:
            content.append(tag("system-out", details))
        return tag("testcase", content, classname=path, name=self.name, file=path, time=0)


def _with_findings(rule: str, findings: Sequence[Finding], language: Language) -> _Case:
    details = []
    for finding in findings:
        message, *rest = account(finding, language)
        details += [grade(finding, language) + colon(language) + message, *(f"  {line}" for line in rest)]
    gravest = min(findings, key=lambda finding: SEVERITIES.index(level(finding)))
    message = gravest.message.say(language)
    if rule == UNREADABLE.id:
        return _Case(rule, "error", message, gravest.severity, details)
    if level(gravest) != "note":
        return _Case(rule, "failure", message, gravest.severity, details)
    if reasons := [finding.waived.reason for finding in findings if finding.waived]:
        return _Case(rule, "skipped", WAIVED.say(language) + colon(language) + reasons[0], details=details)
    return _Case(rule, details=details)


def _unread_lines(verdict: Verdict, language: Language) -> list[str]:
    quoted = [where_in_full(place, language) + colon(language) + "".join(quotation(place)) for place in verdict.unread]
    return [READ_YOURSELF.say(language) + colon(language).strip(), *(f"  {line}" for line in quoted)]


def _case(verdict: Verdict, language: Language) -> _Case:
    rule = verdict.rule
    case = _Case(rule.id)
    if verdict.findings:
        case = _with_findings(rule.id, verdict.findings, language)
    if verdict.outcome == "declared":
        return case._replace(result="skipped", message=ONLY_DECLARED.say(language))
    if not verdict.unsettled:
        return case
    gap = NOT_CHECKED.say(language) + colon(language) + (needs(verdict.missing, language) or rule.title.say(language))
    if verdict.unread:
        case = case._replace(details=[*case.details, *_unread_lines(verdict, language)])
        if not verdict.missing:
            gap = READ_YOURSELF.say(language) + aside(str(len(verdict.unread)), language)
    if case.result:  # A failure stays a failure.
        return case._replace(details=[*case.details, gap])
    return case._replace(result="skipped", message=gap)


class _Suite(NamedTuple):
    path: str
    cases: list[_Case]
    remark: str = ""

    def element(self) -> Markup:
        path = portable(self.path)
        last_line = ""
        if self.remark:
            last_line = tag("system-out", self.remark)
        body = lines(["", *(case.element(path) for case in self.cases), last_line])
        skipped = sum(case.result == "skipped" for case in self.cases)
        return tag("testsuite", body, name=path, **_totals(self.cases), skipped=skipped, time=0)


def _file_suite(report: FileReport, language: Language) -> _Suite:
    cases = [_case(verdict, language) for verdict in report.verdicts if verdict.outcome != "not-applicable"]
    if report.problem:
        cases.insert(0, _with_findings(UNREADABLE.id, faults(report), language))
    if is_undated(report):
        return _Suite(report.path, cases, undated(report).say(language))
    return _Suite(report.path, cases)


def _configuration_suites(run: Run, language: Language) -> list[_Suite]:
    """A suite for each file that the run's own findings are about."""
    by_path: dict[str, dict[str, list[Finding]]] = {}
    for finding in run.findings:
        by_path.setdefault(finding.place.path, {}).setdefault(finding.rule, []).append(finding)
    return [
        _Suite(path, [_with_findings(rule, findings, language) for rule, findings in by_rule.items()])
        for path, by_rule in by_path.items()
    ]


def _totals(cases: list[_Case]) -> dict[str, int]:
    results = Counter(case.result for case in cases)
    return {"tests": len(cases), "failures": results["failure"], "errors": results["error"]}


def render(run: Run, language: Language) -> str:
    suites = [_file_suite(report, language) for report in run.files] + _configuration_suites(run, language)
    totals = _totals([case for suite in suites for case in suite.cases])
    body = lines(["", *(suite.element() for suite in suites), ""])
    root = tag("testsuites", body, name="jililint", **totals, time=0)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n'
