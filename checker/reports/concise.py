"""One line for each finding, which an editor or `grep` can follow, and a line of counts."""

from ..core.fact import Place
from ..core.text import Language
from ..results import Finding, Run
from .entries import faults, is_undated
from .headlines import finding_headline, line_of_counts, undated_headline
from .screen import Screen
from .summary import counts
from .terminal import safe
from .unread import NOT_UNDERSTOOD, UnreadPassage, unread_in
from .wording import WAIVED, aside, colon, quotation, section, waiver, where


def _add_line(screen: Screen, place: Place, words: str, language: Language) -> None:
    location = where(place, language)
    if place.section and not (place.line or place.page):  # A Word file has neither lines nor pages.
        location += aside(section(place), language)
    screen.add(f"{screen.paint(safe(location), 'bold')}: {words}")


def _add_finding(screen: Screen, finding: Finding, language: Language) -> None:
    words = finding_headline(screen, finding, language)
    if finding.waived:
        words += safe(f" [{WAIVED.say(language)}{colon(language)}{waiver(finding.waived, language)}]")
    _add_line(screen, finding.place, words, language)


def _add_unread(screen: Screen, passage: UnreadPassage, language: Language) -> None:
    label = f"{NOT_UNDERSTOOD.say(language)}[{','.join(passage.rules)}]"
    words = "".join(quotation(passage.place))
    _add_line(screen, passage.place, f"{screen.paint(safe(label), 'bold magenta')}: {safe(words)}", language)


def render(run: Run, language: Language, colour: bool, width: int) -> str:
    screen = Screen(colour, width)
    for report in run.files:
        if is_undated(report):
            _add_line(screen, Place(report.path), undated_headline(screen, report, language), language)
        for finding in faults(report) + report.findings:
            _add_finding(screen, finding, language)
        for passage in unread_in(report):
            _add_unread(screen, passage, language)
    for finding in run.findings:
        _add_finding(screen, finding, language)
    screen.add(line_of_counts(screen, counts(run), language))
    return screen.report()
