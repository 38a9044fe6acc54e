"""A GitLab Code Quality report, which a merge request compares with that of its target branch."""

from json import dumps

from ..core.text import Language
from ..results import Run, Severity
from .entries import UNREADABLE, Entry, entries, level, portable, text_line, unread_entries
from .terminal import safe
from .wording import account, colon, grade

_SEVERITIES: dict[Severity, str] = {"error": "critical", "warning": "minor", "note": "info"}


def _issue(entry: Entry, language: Language) -> dict[str, object]:
    finding = entry.finding
    severity = _SEVERITIES[level(finding)]
    if finding.rule == UNREADABLE.id:
        severity = "blocker"
    return {
        "description": safe(grade(finding, language) + colon(language) + " | ".join(account(finding, language))),
        "check_name": finding.rule,
        "fingerprint": entry.fingerprint,
        "severity": severity,
        "location": {"path": safe(portable(finding.place.path)), "lines": {"begin": text_line(finding.place) or 1}},
    }


def render(run: Run, language: Language) -> str:
    issues = [_issue(entry, language) for entry in (*entries(run), *unread_entries(run))]
    return dumps(issues, ensure_ascii=False, indent=2) + "\n"
