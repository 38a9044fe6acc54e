"""The lines that the full and the concise report for a terminal share."""

from ..core.text import Language, Text
from ..results import FileReport, Finding, Severity
from .screen import Screen
from .summary import Counts
from .terminal import safe
from .wording import grade, undated

_SEVERITY_STYLES: dict[Severity, str] = {"error": "red", "warning": "yellow", "note": "cyan"}


def style_of(finding: Finding) -> str:
    if finding.waived:
        return "bold dim"
    return f"bold {_SEVERITY_STYLES[finding.severity]}"


def finding_headline(screen: Screen, finding: Finding, language: Language) -> str:
    """The severity, the rule and the message, as in `error[total-cap]: ...`."""
    label = screen.paint(f"{grade(finding, language)}[{safe(finding.rule)}]", style_of(finding))
    return f"{label}: {safe(finding.message.say(language))}"


def undated_headline(screen: Screen, report: FileReport, language: Language) -> str:
    label = screen.paint(Text("说明", "info").say(language), "bold")
    return f"{label}: {undated(report).say(language)}"


def line_of_counts(screen: Screen, total: Counts, language: Language) -> str:
    """It is green only when nothing is wrong and nothing is open. It must come last, where `recognise` looks."""
    if total.unreadable or total.findings["error"]:
        style = "bold red"
    elif total.findings["warning"] or not total.settled:
        style = "bold yellow"
    else:
        style = "bold green"
    return screen.paint(total.say(language), style)
