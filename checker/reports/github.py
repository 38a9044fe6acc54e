"""Workflow commands, which GitHub Actions shows as annotations on a run and on a pull request's lines."""

from collections import Counter
from collections.abc import Iterable

from ..core.text import Language, Text
from ..results import Finding, Run, Severity
from .entries import UNREADABLE, entries, is_undated, level, portable, text_line
from .summary import counts, open_rules
from .terminal import safe
from .unread import NOT_UNDERSTOOD, all_unread
from .wording import account, colon, cut, grade, undated

_COMMANDS: dict[Severity, str] = {"error": "error", "warning": "warning", "note": "notice"}
_SHOWN = 10
"""The annotations of each level that GitHub shows for one step. The rest are only in the log."""
_LONGEST_MESSAGE = 4_096
_LONGEST_TITLE = 255
_MESSAGE_ESCAPES = str.maketrans({"%": "%25", "\n": "%0A"})
_PROPERTY_ESCAPES = str.maketrans({"%": "%25", ":": "%3A", ",": "%2C"})


def _command(severity: Severity, lines: Iterable[str], **properties: str | int | None) -> str:
    given = ",".join(
        f"{key}={safe(str(value)).translate(_PROPERTY_ESCAPES)}" for key, value in properties.items() if value
    )
    message = cut("\n".join(map(safe, lines)), _LONGEST_MESSAGE)
    return f"::{_COMMANDS[severity]} {given}::{message.translate(_MESSAGE_ESCAPES)}"


def _annotation(finding: Finding, label: str, language: Language) -> str:
    place = finding.place
    line = text_line(place)
    column = last_column = None
    if line and place.column:
        column = place.column
        last_column = column + max(0, place.end - place.start - 1)
    return _command(
        level(finding),
        account(finding, language),
        title=cut(f"jililint {label}[{finding.rule}]", _LONGEST_TITLE),
        file=portable(place.path),
        line=line,
        col=column,
        endColumn=last_column,
    )


def _caveats(run: Run, findings: list[Finding], language: Language) -> list[str]:
    """What qualifies the whole run."""
    caveats = []
    for title, items in open_rules(run, language).items():
        caveats += [
            title + colon(language).strip(),
            *(f"  {open_rule.name}{colon(language)}{open_rule.words}" for open_rule in items),
        ]
    if max(Counter(map(level, findings)).values(), default=0) >= _SHOWN:
        crowded = Text(
            f"GitHub 每一级别只标注前 {_SHOWN} 项，其余见日志。",
            f"GitHub shows the first {_SHOWN} annotations of each level. The log has them all.",
        )
        caveats.insert(0, crowded.say(language))
    return caveats


def render(run: Run, language: Language) -> str:
    # Unreadable files and the caveats go first, so that they are among the annotations shown.
    findings = sorted((entry.finding for entry in entries(run)), key=lambda finding: finding.rule != UNREADABLE.id)
    total = counts(run).say(language)
    lines = []
    if caveats := _caveats(run, findings, language):
        lines.append(_command("note", [total, *caveats], title="jililint"))
    lines += [_annotation(finding, grade(finding, language), language) for finding in findings]
    lines += [_annotation(passage.as_note(), NOT_UNDERSTOOD.say(language), language) for passage in all_unread(run)]
    lines += [
        _command("note", [undated(report).say(language)], title="jililint", file=portable(report.path))
        for report in run.files
        if is_undated(report)
    ]
    return "\n".join([*lines, total, ""])
