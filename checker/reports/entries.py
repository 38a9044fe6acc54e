"""A run as a flat list in which an unreadable file is a finding too, and each finding has a lasting name."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from hashlib import sha256
from typing import NamedTuple

from ..core.fact import Place
from ..core.text import Text
from ..results import SEVERITIES, FileReport, Finding, RuleInfo, Run, Severity
from .unread import unread_in

UNREADABLE = RuleInfo(
    id="unreadable-file",
    group=Text("文件", "Files"),
    title=Text("文件能够读取", "The file can be read"),
    about=Text("无法读取的文件未经任何核查。", "A file that can't be read has not been checked at all."),
    severity="error",
)


class Entry(NamedTuple):
    finding: Finding
    fingerprint: str


def portable(path: str) -> str:
    """A path as a repository knows it: from the working folder when it lies within, and with forward slashes."""
    if os.path.isabs(path):
        path = os.path.normpath(path).removeprefix(os.path.join(os.getcwd(), ""))
    return os.path.normpath(path).replace(os.sep, "/")


def is_undated(report: FileReport) -> bool:
    """Whether the file was judged by today's law because it has no date."""
    return report.dated_by == "today" and not report.problem


def level(finding: Finding) -> Severity:
    """The severity for a CI system, where a waived finding must stay in sight and must not block."""
    if finding.waived:
        return "note"
    return finding.severity


def text_line(place: Place) -> int | None:
    """The line that a code host can show. A sheet's row is none."""
    if place.sheet:
        return None
    return place.line


def faults(report: FileReport) -> list[Finding]:
    """Why a file could not be read, as errors."""
    if not report.problem:
        return []
    path = report.path or os.curdir
    return [
        Finding(UNREADABLE.id, "error", "", fault.message, fault.place._replace(path=fault.place.path or path))
        for fault in report.problem.faults
    ]


def gravest_first(findings: Iterable[Finding]) -> list[Finding]:
    """The order in which the HTML report numbers findings: errors, warnings, notes and then the waived ones."""
    return sorted(findings, key=lambda finding: (bool(finding.waived), SEVERITIES.index(finding.severity)))


class Fingerprints:
    """Names findings by file, rule and subject, so that a name outlives edits, moved lines and a change of language.

    Findings that share all three are told apart by their order.
    """

    def __init__(self) -> None:
        self._seen: Counter[str] = Counter()

    def entry(self, path: str, finding: Finding) -> Entry:
        key = "\0".join((portable(path), finding.rule, finding.subject))
        self._seen[key] += 1
        digest = sha256(f"{key}\0{self._seen[key]}".encode("utf-8", "surrogatepass"))
        return Entry(finding, digest.hexdigest()[:32])


def entries(run: Run) -> Iterator[Entry]:
    names = Fingerprints()
    for report in run.files:
        for finding in faults(report) + report.findings:
            yield names.entry(report.path, finding)
    for finding in run.findings:
        yield names.entry(finding.place.path, finding)


def unread_entries(run: Run) -> Iterator[Entry]:
    """The passages that were not understood, as notes."""
    names = Fingerprints()
    for report in run.files:
        for passage in unread_in(report):
            yield names.entry(report.path, passage.as_note())
