"""References to a document's own items, chapters and tables that lead to the wrong place, or to none."""

import re
from collections.abc import Iterator
from itertools import pairwise, takewhile

from ...core import numerals
from ...core.vocabulary import compiled, pattern, words
from ...formats.layout.outline import number_of
from ...formats.model import Document, Passage, Table
from ...reading.outline_numbers import in_script_of
from ...reading.prose import Prose, prose_of
from ...reading.references import Chapter, ChapterReference, chapter_references, chapters_of, contents_of
from ...reading.search import Hit, hits
from ...reading.sentence import Sentence
from ..context import Context
from .faults import WordingFault

_FURTHEST_ITEM = 60
"""How many passages from a reference its item is looked for."""
_HEADING_LENGTH = 40


def faults(context: Context) -> list[WordingFault]:
    """Wrong references, of the kinds `item`, `no-item`, `no-later-item`, `chapter`, `no-paragraph`, `picture` and
    `contents`.
    """
    if not context.filing.draft:
        return []
    return faults_of(context.filing.draft)


def faults_of(document: Document) -> list[WordingFault]:
    prose = prose_of(document)
    return [
        *_item_faults(prose),
        *_later_item_faults(prose),
        *_chapter_faults(prose),
        *_paragraph_faults(prose),
        *_picture_faults(document),
        *_contents_faults(prose),
    ]


def _item_faults(prose: Prose) -> Iterator[WordingFault]:
    """激励对象发生上述第（三）条规定的情形, where the events that bar a grantee are item （二）."""
    for hit in hits(prose, words("references", "item_reference")):
        (numeral,) = hit.groups
        cited = numerals.whole(numeral)
        earlier = _earlier_in_chapter(prose.document, hit.passage)
        numbers = [(passage, number) for passage in earlier if (number := number_of(passage.text))]
        if cited is None or not numbers:
            continue
        subject = _subject_of_item(hit)
        meant = [
            (passage, number) for passage, number in numbers if subject and subject.match(passage.text, number.end)
        ]
        if meant and all(number.value != cited for _, number in meant):
            passage, number = meant[0]
            right = hit.words.replace(numeral, in_script_of(numeral, number.value))
            yield WordingFault("item", hit.words, right, hit.place, passage.place())
        elif all(number.value < cited for _, number in numbers) and _shows_every_item(earlier):
            yield WordingFault("no-item", hit.words, "", hit.place)


def _later_item_faults(prose: Prose) -> Iterator[WordingFault]:
    """下文第（五）项, where the rest of the chapter counts no further than （四）."""
    for hit in hits(prose, words("references", "later_item_reference")):
        cited = numerals.whole(hit.groups[0])
        later = _later_in_chapter(prose.document, hit.passage)
        numbers = [number.value for passage in later if (number := number_of(passage.text))]
        if cited and numbers and max(numbers) < cited and _shows_every_item(later):
            yield WordingFault("no-later-item", hit.words, "", hit.place)


def _later_in_chapter(document: Document, passage: Passage) -> list[Passage]:
    """The passage and those after it in its chapter."""
    following = document.passages[passage.index : passage.index + _FURTHEST_ITEM]
    return list(takewhile(lambda other: other.headings[:1] == passage.headings[:1], following))


def _shows_every_item(passages: list[Passage]) -> bool:
    """Whether the passages reach an end of the chapter, and none has items that are run into a paragraph."""
    if len(passages) == _FURTHEST_ITEM:
        return False
    return not any(pattern("references", "run_in_item").search(Sentence.whole(passage).text) for passage in passages)


def _earlier_in_chapter(document: Document, passage: Passage) -> list[Passage]:
    """The passage and those before it in its chapter, nearest first."""
    first = max(0, passage.index + 1 - _FURTHEST_ITEM)
    if passage.headings:
        first = max(first, passage.headings[0].index + 1)
    return document.passages[first : passage.index + 1][::-1]


def _subject_of_item(hit: Hit) -> re.Pattern[str] | None:
    """How the item must begin, going by the clause that cites it."""
    for subject in words("references", "item_subjects"):
        if compiled(subject["clause"]).search(hit.clause):
            return compiled(subject["item"])
    return None


def _chapter_faults(prose: Prose) -> Iterator[WordingFault]:
    """按第九章的规定调整, where chapter 9 says nothing of adjustments and the title of chapter 10 does."""
    chapters = chapters_of(prose)
    for cited in chapter_references(prose):
        chapter = chapters.get(cited.number)
        if chapter is None or any(cited.following.startswith(other.title) for other in chapters.values()):
            continue  # `numbering` judges a chapter that is missing, or is cited with a title.
        if not cited.label.endswith(chapter.label[-1:]):
            continue  # It cites a section within some chapter.
        if meant := _chapter_meant(prose, cited, chapters):
            yield WordingFault("chapter", cited.label, meant.label, cited.place, meant.heading.place())


def _chapter_meant(prose: Prose, cited: ChapterReference, chapters: dict[int, Chapter]) -> Chapter | None:
    """The chapter on the clause's subject, if the one cited is on no subject of the whole sentence."""
    heading = chapters[cited.number].heading
    outline = [heading, *(passage for passage in prose.passages if passage.level and heading in passage.headings)]
    titles = "\n".join(passage.text[:_HEADING_LENGTH] for passage in outline)
    subjects = [
        (compiled(subject["clause"]), compiled(subject["title"])) for subject in words("references", "chapter_subjects")
    ]
    if any(cue.search(cited.clause) and title.search(titles) for cue, title in subjects):
        return None
    for cue, title in subjects:
        on_subject = [chapter for chapter in chapters.values() if title.search(chapter.title)]
        if cue.search(cited.clause) and on_subject:
            return on_subject[0]
    return None


def _paragraph_faults(prose: Prose) -> Iterator[WordingFault]:
    """前款 in the sentence that opens a chapter."""
    for hit in hits(prose, words("references", "paragraph_reference")):
        earlier = _earlier_in_chapter(prose.document, hit.passage)
        if hit.passage.headings and len(earlier) == 1 and hit.paragraph.startswith(hit.sentence):
            yield WordingFault("no-paragraph", hit.words, "", hit.place)


def _picture_faults(document: Document) -> Iterator[WordingFault]:
    """如下图所示, directly before a table."""
    for lead, block in pairwise(document.blocks):
        if isinstance(lead, Passage) and isinstance(block, Table):
            line = Sentence.whole(lead)
            if match := pattern("references", "picture_below").search(line.text):
                yield WordingFault("picture", match[1], words("references", "table_below"), line.place(match.span(1)))


def _contents_faults(prose: Prose) -> Iterator[WordingFault]:
    """A line of the contents whose chapter has another title."""
    chapters = chapters_of(prose)
    for number, listed in contents_of(prose.document).items():
        chapter = chapters.get(number)
        if chapter is None or chapter.label != listed.label:
            continue
        listed_title, title = _comparable(listed.title), _comparable(chapter.title)
        # A long title may be broken over two lines, of which only the first was read.
        if not listed_title.startswith(title) and not title.startswith(listed_title):
            yield WordingFault("contents", listed.title, chapter.title, listed.heading.place(), chapter.heading.place())


def _comparable(title: str) -> str:
    return pattern("references", "title_layout").sub("", title)
