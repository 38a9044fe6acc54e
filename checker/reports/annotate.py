"""A copy of a Word draft in which each finding is a comment on the words that it is about.

In a redline, the findings' fixes are tracked changes too.
"""

from collections.abc import Iterator, Sequence
from hashlib import sha256

from ..core.errors import refusal
from ..core.fact import Place
from ..core.text import Language, Text
from ..formats.normal import normalise
from ..formats.word.comments import Comment
from ..formats.word.marked_copy import MarkedCopy
from ..results import FileReport, Finding, Fix, Run
from . import wording
from .changes import changes_in_words
from .unread import unread_in

_RELATED = Text("相关位置", "related place")
_BY_HAND = Text("未能自动修订，请手工修改", "not tracked, so change it by hand")


def _pointer(place: Place, path: str, language: Language) -> str:
    """Another place, by its section and its words, and by its file if that is another."""
    words = wording.aside("".join(wording.quotation(place, context=15)), language)
    if place.path == path:
        return wording.section(place) + words
    return wording.where_in_full(place, language) + words


def _comments(finding: Finding, path: str, language: Language, untracked: Sequence[Fix]) -> Iterator[Comment]:
    """A comment at each of a finding's places in this file. The main one points to the others, and they point back."""
    places = list(dict.fromkeys((finding.place, *finding.related)))
    for place in places:
        if place.path != path:
            continue
        heading = f"{wording.grade(finding, language)} [{finding.rule}]"
        notes = wording.remarks(finding, language)
        if place == finding.place:
            others = places[1 : wording.PLACES_SHOWN + 1]
        else:
            heading += wording.aside(_RELATED.say(language), language)
            others = [finding.place]
            if finding.place.path == path:
                notes = []  # The main comment has the law and the help.
        # The main comment speaks for the fixes that have no comment of their own, as in a header.
        by_hand = [fix for fix in untracked if place == fix.place or place == finding.place]
        notes.append((_BY_HAND.say(language), changes_in_words(by_hand).say(language)))
        notes += [(wording.SEE_ALSO.say(language), _pointer(other, path, language)) for other in others]
        labelled = [label + wording.colon(language) + words for label, words in notes if words]
        yield Comment(place.anchor, [heading, finding.message.say(language), *labelled])


def commented(report: FileReport) -> list[Finding]:
    """All that gets a comment: the findings, and a note on each passage that was not understood."""
    return [*report.findings, *(passage.as_note() for passage in unread_in(report))]


def _track(copy: MarkedCopy, fixes: Sequence[Fix]) -> list[Fix]:
    """Track a finding's fixes, and give those that are left to be made by hand.

    One change at several places is made wherever it can be. Differing ones, as in renumbering, stand or fall together.
    """
    if len({normalise(fix.new) for fix in fixes}) == 1:
        return [fix for fix in fixes if not copy.track([fix])]
    if copy.track(fixes):
        return []
    return list(fixes)


def annotate(
    data: bytes, path: str, findings: Sequence[Finding], language: Language, *, redline: bool = False
) -> bytes:
    """The bytes of the copy. Findings that have no place in `path` are left out, and waived ones are not fixed."""
    copy = MarkedCopy(data, path)
    comments: list[Comment] = []
    for finding in dict.fromkeys(findings):
        untracked = []
        if redline and not finding.waived:
            untracked = _track(copy, [fix for fix in finding.fixes if fix.place.path == path])
        comments += _comments(finding, path, language, untracked)
    return copy.written(comments)


def copy_for(run: Run, data: bytes, path: str, language: Language, *, redline: bool = False) -> bytes:
    """The copy of one of the Word files that a run read, with what every report of that run says of it."""
    reports = [report for report in run.files if (path, sha256(data).hexdigest()) in report.inputs]
    if not reports:
        raise refusal(
            path,
            "本次检查没有读取该文件，或文件在检查后已有改动。请重新检查。",
            "The run did not read this file, or the file has changed since. Check it again.",
        )
    findings = [finding for report in reports for finding in commented(report)]
    return annotate(data, path, findings, language, redline=redline)
