"""A copy of a Word draft in which each finding is a comment on the words that it is about."""

from collections.abc import Iterator, Sequence

from ..core.fact import Place
from ..core.text import Language, Text
from ..formats.word.comments import Comment, with_comments
from ..results import FileReport, Finding
from . import wording
from .unread import unread_in

_RELATED = Text("相关位置", "related place")


def _pointer(place: Place, path: str, language: Language) -> str:
    """Another place, by its section and its words, and by its file if that is another."""
    words = wording.aside("".join(wording.quotation(place, context=15)), language)
    if place.path == path:
        return wording.section(place) + words
    return wording.where_in_full(place, language) + words


def _comments(finding: Finding, path: str, language: Language) -> Iterator[Comment]:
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
        notes += [(wording.SEE_ALSO.say(language), _pointer(other, path, language)) for other in others]
        labelled = [label + wording.colon(language) + words for label, words in notes if words]
        yield Comment(place.anchor, [heading, finding.message.say(language), *labelled])


def commented(report: FileReport) -> list[Finding]:
    """All that gets a comment: the findings, and a note on each passage that was not understood."""
    return [*report.findings, *(passage.as_note() for passage in unread_in(report))]


def annotate(data: bytes, path: str, findings: Sequence[Finding], language: Language) -> bytes:
    """The bytes of the copy. Findings that have no place in `path` are left out."""
    comments = [comment for finding in dict.fromkeys(findings) for comment in _comments(finding, path, language)]
    return with_comments(data, path, comments)
