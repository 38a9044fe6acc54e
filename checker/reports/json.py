"""JSON for scripts. Values are given as they are, with nothing cut or respelt."""

from json import JSONEncoder

from ..core.fact import Place
from ..core.text import Language, Text
from ..core.version import VERSION
from ..results import SEVERITIES, FileReport, Run, Waived
from .entries import Entry, Fingerprints
from .summary import counts
from .wording import OUTCOME

_FORMAT = 1
_DEPTH = 4
"""The levels that get a line for each item. Deeper values, such as one finding, stay on one line."""

_encode = JSONEncoder(ensure_ascii=False, check_circular=False, default=str).encode


def _on_one_line(value: object) -> str:
    text = _encode(value)
    if text.isprintable():
        return text
    # Escapes lose nothing, and keep lone surrogates out of UTF-8 and control characters off a terminal.
    return "".join(map(_printable, text))


def _printable(character: str) -> str:
    if character.isprintable():
        return character
    return JSONEncoder().encode(character).strip('"')


def _layout(value: object, depth: int) -> str:
    outer_break = "\n" + "  " * depth
    inner_break = outer_break + "  "
    if depth < _DEPTH and value and isinstance(value, list):
        items = [inner_break + _layout(item, depth + 1) for item in value]
        return "[" + ",".join(items) + outer_break + "]"
    if depth < _DEPTH - 1 and value and isinstance(value, dict):
        items = [f'{inner_break}"{key}": {_layout(item, depth + 1)}' for key, item in value.items()]
        return "{" + ",".join(items) + outer_break + "}"
    return _on_one_line(value)


def _said(text: Text | None, language: Language) -> str | None:
    if text is None:
        return None
    return text.say(language)


def _location(place: Place) -> dict[str, object]:
    span = None
    if place.end > place.start:
        span = [place.start, place.end]
    return {
        "path": place.path,
        "line": place.line,
        "column": place.column,
        "page": place.page,
        "sheet": place.sheet,
        "section": place.section or None,
        "excerpt": place.excerpt,
        "span": span,
    }


def _waiver(waived: Waived) -> dict[str, object]:
    return {"reason": waived.reason, "expires": waived.expires, "location": waived.place and _location(waived.place)}


def _finding(entry: Entry, language: Language) -> dict[str, object]:
    finding = entry.finding
    return {
        "rule": finding.rule,
        "severity": finding.severity,
        "subject": finding.subject,
        "message": finding.message.say(language),
        "help": _said(finding.help, language),
        "citation": _said(finding.citation, language),
        "law_date": finding.law_date,
        "location": _location(finding.place),
        "related": [_location(place) for place in finding.related],
        "fixes": [{"location": _location(fix.place), "old": fix.old, "new": fix.new} for fix in finding.fixes],
        "waiver": finding.waived and _waiver(finding.waived),
        "fingerprint": entry.fingerprint,
    }


def _file(report: FileReport, names: Fingerprints, language: Language) -> dict[str, object]:
    problem = None
    faults = []
    if report.problem:
        problem = report.problem.say(language)
        for fault in report.problem.faults:
            faults.append({"message": fault.message.say(language), "location": _location(fault.place)})
    dated_by = None
    if report.as_of:
        dated_by = report.dated_by
    return {
        "path": report.path,
        "problem": problem,
        "faults": faults,
        "as_of": report.as_of,
        "dated_by": dated_by,
        "inputs": [{"path": path, "sha256": digest} for path, digest in report.inputs],
        "outcomes": report.outcomes,
        "missing": {
            verdict.rule.id: [{"key": fact.key, "title": fact.title.say(language)} for fact in verdict.missing]
            for verdict in report.verdicts
            if verdict.missing
        },
        "unread": [
            {"rule": verdict.rule.id, "location": _location(place)}
            for verdict in report.verdicts
            for place in verdict.unread
        ],
        "remarks": [
            {"rule": verdict.rule.id, "message": remark.say(language)}
            for verdict in report.verdicts
            for remark in verdict.remarks
        ],
        "findings": [_finding(names.entry(report.path, finding), language) for finding in report.findings],
    }


def render(run: Run, language: Language) -> str:
    names, total = Fingerprints(), counts(run)
    document = {
        "format": _FORMAT,
        "version": VERSION,
        "law_reviewed": run.law_reviewed,
        "files": [_file(report, names, language) for report in run.files],
        "findings": [_finding(names.entry(finding.place.path, finding), language) for finding in run.findings],
        "skipped": list(run.skipped),
        "summary": {
            "files": {"checked": total.checked, "unreadable": total.unreadable, "skipped": total.skipped},
            "findings": {name: total.findings[name] for name in (*SEVERITIES, "waived")},
            "unread": total.unread,
            "outcomes": {outcome: total.outcomes[outcome] for outcome in OUTCOME},
        },
    }
    return _layout(document, 0) + "\n"
