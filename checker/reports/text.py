"""The report for a person at a terminal: each finding with its words, its law and its fix, then what is left open."""

from ..core.fact import Place
from ..core.text import Language
from ..results import FileReport, Finding, Run
from .entries import faults, is_undated
from .excerpt import fit
from .headlines import finding_headline, line_of_counts, style_of, undated_headline
from .screen import Screen
from .summary import OpenRule, counts, open_rules
from .terminal import safe
from .unread import UnreadPassage, all_unread
from .wording import (
    PLACES_SHOWN,
    READ_YOURSELF,
    colon,
    elsewhere,
    remarks,
    section,
    see_also,
    subject,
    suggested_edits,
    where,
)

_NARROWEST_SCREEN = 40
_NARROWEST_GUTTER = 2
"""The gutter is the column of line numbers at the left of an excerpt."""
_FRAME_STYLE = "blue"


def _add_location(screen: Screen, place: Place, arrow: str, gutter: int, language: Language) -> None:
    margin = " " * gutter
    screen.add(f"{margin}{screen.paint(arrow, _FRAME_STYLE)} {safe(where(place, language))}")
    if place.section:
        screen.add(f"{margin}    {safe(section(place))}")


def _add_excerpt(screen: Screen, place: Place, gutter: int, style: str) -> None:
    if not place.excerpt.strip():
        return
    excerpt = fit(place, screen.width - gutter - len(" | "))
    bar = screen.paint(" " * gutter + " |", _FRAME_STYLE)
    numbered_bar = screen.paint(f"{place.line or '':>{gutter}} |", _FRAME_STYLE)
    screen.add(
        bar,
        f"{numbered_bar} {excerpt.before}{screen.paint(excerpt.meant, style)}{excerpt.after}",
        f"{bar} {screen.paint(excerpt.carets, style)}".rstrip(),
    )


def _add_finding(screen: Screen, finding: Finding, language: Language) -> None:
    related = elsewhere(finding)[:PLACES_SHOWN]
    line_numbers = [str(place.line or "") for place in (finding.place, *related)]
    gutter = max(_NARROWEST_GUTTER, *map(len, line_numbers))

    screen.add(finding_headline(screen, finding, language))
    _add_location(screen, finding.place, "-->", gutter, language)
    _add_excerpt(screen, finding.place, gutter, style_of(finding))
    for place in related:
        _add_location(screen, place, ":::", gutter, language)
        _add_excerpt(screen, place, gutter, f"bold {_FRAME_STYLE}")

    notes = remarks(finding, language) + suggested_edits(finding, language) + subject(finding, language)
    if further_places := finding.related[PLACES_SHOWN:]:
        notes.insert(0, see_also(further_places, language))
    bullet = " " * (gutter + 1) + screen.paint("=", _FRAME_STYLE)
    for label, words in notes:
        screen.add(f"{bullet} {screen.paint(label, 'bold')}: {safe(words)}")
    screen.add("")


def _add_file(screen: Screen, report: FileReport, language: Language) -> None:
    if is_undated(report):
        screen.add(undated_headline(screen, report, language))
        _add_location(screen, Place(report.path), "-->", _NARROWEST_GUTTER, language)
        screen.add("")
    for finding in faults(report) + report.findings:
        _add_finding(screen, finding, language)


def _add_open_rules(screen: Screen, title: str, items: list[OpenRule], language: Language) -> None:
    screen.add(screen.paint(title + colon(language).strip(), "bold"))
    screen.add_list([(open_rule.name, open_rule.words) for open_rule in items], indent=2)
    screen.add("")


def _add_unread(screen: Screen, passages: list[UnreadPassage], language: Language) -> None:
    screen.add(screen.paint(READ_YOURSELF.say(language) + colon(language).strip(), "bold"))
    for place, rules in passages:
        gutter = max(_NARROWEST_GUTTER, len(str(place.line or "")))
        _add_location(screen, place, "-->", gutter, language)
        _add_excerpt(screen, place, gutter, "bold magenta")
        screen.add(f"{' ' * (gutter + 1)}{screen.paint('=', _FRAME_STYLE)} {safe(', '.join(rules))}", "")


def render(run: Run, language: Language, colour: bool, width: int) -> str:
    screen = Screen(colour, max(width, _NARROWEST_SCREEN))
    for report in run.files:
        _add_file(screen, report, language)
    for finding in run.findings:
        _add_finding(screen, finding, language)
    if passages := all_unread(run):
        _add_unread(screen, passages, language)
    for title, items in open_rules(run, language).items():
        _add_open_rules(screen, title, items, language)
    screen.add(line_of_counts(screen, counts(run), language))
    return screen.report()
