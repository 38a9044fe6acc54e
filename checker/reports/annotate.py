"""A copy of a Word draft in which each finding is a comment on the words that it is about."""

from collections.abc import Iterator, Sequence

from ..core.fact import Place
from ..core.text import Language, Text
from ..formats.word.comments import Comment, with_comments
from ..results import Finding
from . import wording

_RELATED = Text("相关位置", "related place")


def _pointer(place: Place, path: str, language: Language) -> str:
    """Another place, by its section and its words, and by its file if that is another."""
    where = wording.section(place) if place.path == path else wording.where_in_full(place, language)
    words = "".join(wording.quotation(place, 15))
    return where + (wording.aside(words, language) if words else "")


def _comments(finding: Finding, path: str, language: Language) -> Iterator[Comment]:
    places = list(dict.fromkeys((finding.place, *finding.related)))
    title = f"{wording.grade(finding, language)} [{finding.rule}]"
    for place in places:
        if place.path != path:
            continue
        others = [other for other in places[: wording.PLACES_SHOWN + 1] if other != place]
        pairs = wording.remarks(finding, language)
        if place != finding.place:
            others, pairs = [finding.place], pairs if finding.place.path != path else []
        pairs += [(wording.SEE_ALSO.say(language), _pointer(other, path, language)) for other in others]
        heading = title if place == finding.place else title + wording.aside(_RELATED.say(language), language)
        labelled = (label + wording.colon(language) + words for label, words in pairs if words)
        yield Comment(place.anchor, [heading, finding.message.say(language), *labelled])


def annotate(data: bytes, path: str, findings: Sequence[Finding], language: Language) -> bytes:
    """The bytes of the copy. Findings that have no place in `path` are left out."""
    comments = [comment for finding in dict.fromkeys(findings) for comment in _comments(finding, path, language)]
    return with_comments(data, path, comments)
