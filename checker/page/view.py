"""All that the page shows of a session, as plain data in one language. Nothing here judges anything."""

from typing import Any

from .. import api
from ..core.text import Language, Text
from ..reports import wording
from ..reports.entries import gravest_first
from ..reports.summary import standing
from ..reports.unread import unread_in
from ..results import FileReport, Finding, Overview
from .calendar import calendar_of
from .comparison import compare
from .documents import documents_of, place_of
from .downloads import available
from .facts import facts_of
from .roles import roles_offered
from .session import HeldFile, Result, Session


def view_of(session: Session, language: Language) -> dict[str, Any]:
    problems = [held.problem for held in session.files.values() if held.problem]
    view: dict[str, Any] = {
        "files": [_file(held, language) for held in session.files.values()],
        "notice": session.notice and session.notice.say(language),
        "form": session.answers.form(language),
        "waivers": session.answers.waivers,
        "downloads": available(session),
        "result": None,
    }
    if result := session.result:
        if problem := result.run.files[0].problem:
            problems.append(problem)
        else:
            view["result"] = _result(result, language)
        if result.earlier and result.earlier.problem and not problem:
            problems.append(result.earlier.problem)
    return view | {"problems": [fault.say(language) for problem in problems for fault in problem.faults]}


def _file(held: HeldFile, language: Language) -> dict[str, Any]:
    roles = [[role, title.say(language)] for role, title in roles_offered(held.kind).items()]
    return {"name": held.file.name, "role": held.role, "roles": roles, "refused": bool(held.problem)}


def _result(result: Result, language: Language) -> dict[str, Any]:
    assert result.setting
    report, filing = result.run.files[0], result.setting.filing
    findings = [*gravest_first(report.findings), *result.run.findings]
    shown = {
        "report": api.render(result.run, "html", language),
        "heading": _heading(report, language),
        "findings": [_finding(finding, language) for finding in findings],
        "unread": [
            {"place": place_of(place, language), "rules": [title.say(language) for title in rules.values()]}
            for place, rules in unread_in(report)
        ],
        "documents": documents_of(filing),
        "facts": facts_of(filing.facts, language),
        "calendar": calendar_of(result.setting, language),
        "comparison": None,
    }
    if result.earlier and not result.earlier.problem:
        shown["comparison"] = _comparison(result.earlier, report, findings, language)
    return shown


def _heading(report: FileReport, language: Language) -> dict[str, Any]:
    overview = report.overview or Overview()
    law = Text(f"按 {report.as_of} 有效的规定", f"law of {report.as_of}")
    details = [overview.code, overview.board and overview.board.say(language), law.say(language)]
    return {"name": overview.company or report.path, "details": " · ".join(filter(None, details))}


def _finding(finding: Finding, language: Language) -> dict[str, Any]:
    return {
        "rule": finding.rule,
        "subject": finding.subject,
        "standing": standing(finding),
        "grade": wording.grade(finding, language),
        "message": finding.message.say(language),
        "remarks": wording.remarks(finding, language),
        "fixes": list(dict.fromkeys((fix.old, fix.new) for fix in finding.fixes)),
        "places": [place_of(place, language) for place in dict.fromkeys((finding.place, *finding.related))],
    }


def _comparison(earlier: FileReport, later: FileReport, listed: list[Finding], language: Language) -> dict[str, Any]:
    """Findings that still stand are given by their positions in the list, and those that are gone in full."""
    comparison = compare(earlier, later)
    return {
        "cured": [_finding(finding, language) for finding in gravest_first(comparison.cured)],
        "unconfirmed": [_finding(finding, language) for finding in gravest_first(comparison.unconfirmed)],
        "new": [index for index, finding in enumerate(listed) if finding in comparison.new],
        "remaining": [index for index, finding in enumerate(listed) if finding in comparison.remaining],
    }
