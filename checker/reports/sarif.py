"""SARIF 2.1.0, within the limits of GitHub code scanning."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from json import dumps
from pathlib import Path
from urllib.parse import quote

from ..core.fact import Place
from ..core.text import Language, Text
from ..core.version import VERSION
from ..results import SEVERITIES, Fix, RuleInfo, Run
from .changes import changes_in_words
from .entries import UNREADABLE, Entry, entries, is_undated, level, portable, text_line, unread_entries
from .summary import open_rules
from .terminal import safe
from .wording import account, colon, cut, undated, where_in_full

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_MOST_RESULTS = 25_000
_MOST_RELATED = 100
_LONGEST_DESCRIPTION = 1_024
_NO_BYTE = re.compile("[\ud800-\udc7f\udd00-\udfff]")
"""The lone surrogates that stand for no byte of a file name, so that a URI can't spell them."""

JsonObject = dict[str, object]


def _escaped(text: str) -> str:
    """Even in plain text, SARIF reads braces as placeholders and brackets as links."""
    return re.sub(r"[\\\[\]]", r"\\\g<0>", safe(text)).replace("{", "{{").replace("}", "}}")


def _message(*lines: str) -> JsonObject:
    return {"text": "\n".join(map(_escaped, lines))}


def _artifact(path: str) -> JsonObject:
    path = _NO_BYTE.sub("\ufffd", portable(path))
    if os.path.isabs(path):
        return {"uri": Path(path).as_uri()}
    return {"uri": quote(path, errors="surrogateescape"), "uriBaseId": "%SRCROOT%"}


def _location(place: Place) -> JsonObject:
    line = text_line(place)
    region = {"startLine": line or 1}  # GitHub wants a line even in a Word file; the message gives the real place.
    if line and place.column:
        region["startColumn"] = place.column
        if place.end > place.start:
            region["endColumn"] = place.column + place.end - place.start
    return {"physicalLocation": {"artifactLocation": _artifact(place.path), "region": region}}


def _rule(name: str, rule: RuleInfo | None, language: Language) -> JsonObject:
    title = about = name
    if rule:
        title = rule.title.say(language) or name
        about = rule.about.say(language).strip() or title
    described: JsonObject = {
        "id": name,
        "shortDescription": {"text": cut(_escaped(title), _LONGEST_DESCRIPTION)},
        "fullDescription": {"text": cut(_escaped(about), _LONGEST_DESCRIPTION)},
        "help": _message(about),
    }
    if rule:
        described["defaultConfiguration"] = {"level": rule.severity}
        described["properties"] = {"tags": [safe(rule.group.say(language))]}
    return described


def _replacement(fix: Fix) -> JsonObject:
    assert fix.region
    first_line, first_column, last_line, last_column = fix.region
    region = {"startLine": first_line, "startColumn": first_column, "endLine": last_line, "endColumn": last_column}
    return {"deletedRegion": region, "insertedContent": {"text": fix.new}}


def _fix(fixes: Sequence[Fix], language: Language) -> JsonObject:
    """SARIF's fixes are alternatives, so the changes at all of a finding's places are one fix."""
    by_path: dict[str, list[JsonObject]] = {}
    for fix in sorted(fixes, key=lambda fix: fix.region or ()):
        by_path.setdefault(fix.place.path, []).append(_replacement(fix))
    return {
        "description": _message(changes_in_words(fixes).say(language)),
        "artifactChanges": [
            {"artifactLocation": _artifact(path), "replacements": replacements}
            for path, replacements in by_path.items()
        ],
    }


def _result(entry: Entry, index: int, language: Language) -> JsonObject:
    finding = entry.finding
    properties: JsonObject = {"subject": safe(finding.subject), "severity": finding.severity}
    result: JsonObject = {
        "ruleId": finding.rule,
        "ruleIndex": index,
        "level": level(finding),
        "message": _message(*account(finding, language)),
        "locations": [_location(finding.place)],
        "partialFingerprints": {"primaryLocationLineHash": entry.fingerprint},  # The one key that GitHub reads.
        "suppressions": [],
        "properties": properties,
    }
    if finding.related:
        result["relatedLocations"] = [
            {"id": number, **_location(place), "message": _message(where_in_full(place, language))}
            for number, place in enumerate(finding.related[:_MOST_RELATED], 1)
        ]
    if finding.fixes and all(fix.region for fix in finding.fixes):
        result["fixes"] = [_fix(finding.fixes, language)]
    elif finding.fixes:
        # A tool would apply SARIF's own fixes to the bytes of a Word file or a PDF, and ruin it.
        properties["fixes"] = [
            {"location": safe(where_in_full(fix.place, language)), "old": safe(fix.old), "new": safe(fix.new)}
            for fix in finding.fixes
        ]
    return result


def _notifications(run: Run, left_out: int, language: Language) -> Iterator[JsonObject]:
    def about_file(kind: str, path: str, lines: Iterable[str]) -> JsonObject:
        location = {"physicalLocation": {"artifactLocation": _artifact(path)}}
        return {"level": kind, "message": _message(*lines), "locations": [location]}

    for report in run.files:
        if report.problem:
            yield about_file("error", report.path, (fault.say(language) for fault in report.problem.faults))
        if is_undated(report):
            yield about_file("note", report.path, [undated(report).say(language)])
    for title, items in open_rules(run, language).items():
        for open_rule in items:
            message = _message(title + colon(language).strip(), open_rule.name + colon(language) + open_rule.words)
            yield {"level": "warning", "message": message, "associatedRule": {"id": open_rule.rule}}
    for finding in run.all_findings:
        if finding.waived:
            yield {
                "level": "note",
                "message": _message(*account(finding, language)),
                "locations": [_location(finding.place)],
                "associatedRule": {"id": finding.rule},
            }
    if left_out:
        words = Text(
            f"结果过多，略去较轻的 {left_out} 项。", f"Too many results: the {left_out} least grave are left out."
        )
        yield {"level": "warning", "message": _message(words.say(language))}


def render(run: Run, language: Language) -> str:
    # GitHub opens an alert for every result, even a suppressed one. So a waived finding is only a notification.
    found = [entry for entry in (*entries(run), *unread_entries(run)) if not entry.finding.waived]
    left_out = max(0, len(found) - _MOST_RESULTS)
    if left_out:
        found = sorted(found, key=lambda entry: SEVERITIES.index(level(entry.finding)))[:_MOST_RESULTS]
    verdicts = [verdict for report in run.files for verdict in report.verdicts]
    applied = {verdict.rule.id: verdict.rule for verdict in verdicts if verdict.outcome != "not-applicable"}
    known = {**applied, UNREADABLE.id: UNREADABLE}
    names = sorted({*applied, *(entry.finding.rule for entry in entries(run))})
    indices = {name: index for index, name in enumerate(names)}
    hashes = {portable(path): digest for report in run.files for path, digest in report.inputs}
    driver = {
        "name": "jililint",
        "version": VERSION,
        "semanticVersion": VERSION,
        "rules": [_rule(name, known.get(name), language) for name in names],
    }
    invocation = {
        "executionSuccessful": not any(report.problem for report in run.files),
        "toolExecutionNotifications": list(_notifications(run, left_out, language)),
    }
    log = {
        "tool": {"driver": driver},
        "language": Text("zh-CN", "en-US").say(language),
        "columnKind": "unicodeCodePoints",
        "invocations": [invocation],
        "artifacts": [{"location": _artifact(path), "hashes": {"sha-256": digest}} for path, digest in hashes.items()],
        "results": [_result(entry, indices[entry.finding.rule], language) for entry in found],
    }
    return dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [log]}, ensure_ascii=False, indent=2) + "\n"
