"""Whether an opinion or a report concludes on a head, whatever its own headings are.

本所律师认为，公司未向激励对象提供财务资助  ->  concluded
六、财务资助                                ->  only mentioned
"""

from functools import partial
from typing import Literal, NamedTuple

from ...core.fact import Place
from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, Passage, once_per_document
from ..prose import prose_of
from ..sentence import Sentence

_pattern = partial(pattern, "paper-heads")


class Treatment(NamedTuple):
    """How a paper deals with one head."""

    state: Literal["concluded", "mentioned", "absent"]
    """`mentioned` means that it has words on the subject, among which no conclusion was recognised."""
    place: Place
    """The conclusion, or the last mention, or else the concluding section, where one would be added."""


def title_of(document: Document) -> str:
    """The paper's own title, without the lines that follow it."""
    opening = prose_of(document).title
    title = _pattern("title").search(opening)
    if title:
        return title[0]
    return opening


def is_on_the_draft(document: Document) -> bool:
    """Whether an opinion is on the plan itself, and not on a grant or another later step."""
    return not _pattern("on_a_later_step").search(title_of(document))


def is_on_a_revision(document: Document) -> bool:
    return bool(pattern("resolutions", "revision").search(title_of(document)))


def treatment_of(document: Document, head: str) -> Treatment:
    """`head` is a key of `subjects` and `conclusions` in the vocabulary."""
    subject, conclusion = patterns("paper-heads", "subjects")[head], patterns("paper-heads", "conclusions")[head]
    prose = prose_of(document)
    # Under a heading on the subject, a plain statement is the author's answer too.
    under_its_heading = [
        sentence
        for sentence in prose.sentences
        if sentence.passage.headings and subject.search(sentence.passage.headings[-1].text) and _is_body(sentence)
    ]
    for sentence in [*_own_views(document), *under_its_heading]:
        for clause in sentence.split():
            if conclusion.search(clause.text) and not _pattern("question").search(clause.text):
                return Treatment("concluded", clause.place())
    if mentions := list(subject.finditer(prose.text)):
        return Treatment("mentioned", prose.place(*mentions[-1].span()))
    return Treatment("absent", (_concluding_heading(document) or document.passages[0]).place())


def _is_body(sentence: Sentence) -> bool:
    return not sentence.passage.level and not _pattern("others_view").search(sentence.text)


@once_per_document
def _own_views(document: Document) -> list[Sentence]:
    """Where the author speaks: from 本所认为 to the end of its paragraph or list, and in the conclusions."""
    views: list[Sentence] = []
    is_speaking = False
    previous: Sentence | None = None
    for sentence in prose_of(document).sentences:
        if previous and sentence.passage is not previous.passage and not previous.text.endswith(("：", "；")):
            is_speaking = False
        if _pattern("others_view").search(sentence.text):
            is_speaking = False
        elif _pattern("own_view").search(sentence.text):
            is_speaking = True
        if is_speaking or sentence.under(_pattern("concluding_section")):
            views.append(sentence)
        previous = sentence
    return views


def has_unread_body(document: Document) -> bool:
    """Whether a page of its reasoning is a picture. The cover and the signed pages after the conclusions often are."""
    inner_pages = [page for page in document.unread_pages if page > 1]
    heading = _concluding_heading(document)
    if heading and (last_page := heading.place().page):
        return any(page < last_page for page in inner_pages)
    return bool(inner_pages)


def _concluding_heading(document: Document) -> Passage | None:
    headings = [passage for passage in document.paragraphs if passage.level]
    return next((each for each in reversed(headings) if _pattern("concluding_section").search(each.text)), None)
