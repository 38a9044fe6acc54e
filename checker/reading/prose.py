"""The one searchable text of a document. Every reader and every rule on words searches this.

It is one string with a line for each heading, paragraph and table cell. The table of contents is left out, the
words of an unticked box are blanked, and punctuation is normalised. None of that moves a character, so an offset
in the text gives a place in the file. The sentences are cut from the same string.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate, compress, count
from typing import Any, TypeVar

from ..core.fact import Fact, Place
from ..core.vocabulary import pattern, words
from ..formats.model import Document, Passage, Table, once_per_document
from .sentence import LABEL_LENGTH, Sentence, normalise_punctuation
from .tables import distinct
from .whose_plan import turns_to_other_plans

T = TypeVar("T")
_SENTENCE = re.compile(r"[^。]{1,1500}")
_BLANKED = re.compile(r" {2,}")
_OPENING_PASSAGES = 16
_TITLE_LENGTH = 90
_REACH = 400
"""How far from a match its sentence or paragraph is followed, so that a very long line costs no more than others."""


class Prose:
    """A document's words, to be searched as a whole (`text`) or sentence by sentence."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.passages = [passage for passage in document.passages if passage.text and not passage.contents]
        self.starts = [0, *accumulate(len(passage.text) + 1 for passage in self.passages)]
        """The offset in `text` at which each of `passages` begins."""
        joined = normalise_punctuation("\n".join(passage.text for passage in self.passages))
        self.text = pattern("draft", "unticked").sub(_blanked, joined)
        self._start_of = dict(zip(self.passages, self.starts, strict=False))
        self._sentences_of: dict[Passage, list[Sentence]] = {}

    def passage_at(self, offset: int) -> Passage:
        return self.passages[bisect_right(self.starts, offset) - 1]

    def place(self, start: int, end: int) -> Place:
        """The place of `text[start:end]`, as far as the end of the passage in which it begins."""
        passage = self.passage_at(start)
        first = self._start_of[passage]
        return passage.place(start - first, min(end - first, len(passage.text)))

    def around(self, start: int, end: int, stops: str) -> str:
        """The words from the last of `stops` before a span to the first after it."""
        left, right = max(0, start - _REACH), end + _REACH
        for stop in stops:
            if (found := self.text.rfind(stop, left, start)) >= 0:
                left = found + 1
            if (found := self.text.find(stop, max(start, end - 1), right)) >= 0:
                right = found
        return self.text[left:right]

    def sentences_of(self, passage: Passage) -> Iterator[Sentence]:
        """A paragraph or a cell, cut at each full stop. The table of contents has none."""
        if passage not in self._sentences_of:
            self._sentences_of[passage] = list(self._cut(passage))
        return iter(self._sentences_of[passage])

    def _cut(self, passage: Passage) -> Iterator[Sentence]:
        if passage not in self._start_of:
            return
        start = self._start_of[passage]
        for match in _SENTENCE.finditer(self.text[start : start + len(passage.text)]):
            sentence = Sentence(passage, match[0], range(*match.span())).without(_BLANKED)
            if sentence.text:
                yield sentence

    @cached_property
    def sentences(self) -> list[Sentence]:
        """Those of the headings and paragraphs, and of the table rows that read as prose."""
        found: list[Sentence] = []
        for block in self.document.blocks:
            if isinstance(block, Table):
                found += self._rows_as_sentences(block)
            else:
                found += self.sentences_of(block)
        return found

    def _rows_as_sentences(self, table: Table) -> Iterator[Sentence]:
        """A row of one cell is a paragraph, and the row 授予价格 | 10元 reads as 授予价格：10元."""
        for row in table.rows:
            cells = distinct(row)
            if len(cells) == 1:
                yield from self.sentences_of(cells[0])
            elif len(cells) == 2 and len(cells[0].text) <= LABEL_LENGTH:
                label = normalise_punctuation(cells[0].text) + "："
                for value in self.sentences_of(cells[1]):
                    offsets = [value.offsets[0]] * len(label) + [*value.offsets]
                    yield Sentence(value.passage, label + value.text, offsets)

    def having(self, wanted: re.Pattern[str]) -> Iterator[Sentence]:
        """The sentences that hold a match."""
        return (self.sentences[number] for number in self._numbers_having(wanted))

    def matches(self, wanted: re.Pattern[str]) -> Iterator[tuple[Sentence, re.Match[str]]]:
        """The same, each with its first match."""
        return ((sentence, match) for sentence in self.sentences if (match := wanted.search(sentence.text)))

    def first(self, wanted: re.Pattern[str], value: T) -> Fact[T] | None:
        """A fact that the first match conveys."""
        return next((sentence.says(value, match.span()) for sentence, match in self.matches(wanted)), None)

    def figure(self, wanted: re.Pattern[str], kind: str) -> Fact[Any] | None:
        """The value in the first match's first group."""
        return next((sentence.read(kind, match.span(1)) for sentence, match in self.matches(wanted)), None)

    def own(self, wanted: re.Pattern[str]) -> Iterator[Sentence]:
        """The sentences that hold a match, each cut short where it turns to another of the company's plans."""
        for number in self._numbers_having(wanted):
            yield self.sentences[number].part(0, self._turns.get(number))

    def _numbers_having(self, wanted: re.Pattern[str]) -> Iterator[int]:
        """Which of `sentences` hold a match. Over a hundred patterns go through this, so it has no Python loop."""
        return compress(count(), map(wanted.search, self._sentence_texts))

    @cached_property
    def _sentence_texts(self) -> list[str]:
        return [sentence.text for sentence in self.sentences]

    @property
    def on_other_plans(self) -> list[Sentence]:
        return [self.sentences[number] for number in sorted(self._turns)]

    @cached_property
    def opening(self) -> list[Sentence]:
        """The lines of the cover or the head, down to the first full sentence, into which a title may run."""
        lines: list[Sentence] = []
        for passage in self.document.passages[:_OPENING_PASSAGES]:
            line = Sentence.whole(passage)
            if passage.contents or pattern("draft", "end_of_cover").match(line.text):
                break
            if "。" in line.text or len(line.text) > _TITLE_LENGTH:
                head = pattern("draft", "run_on_title").match(line.text)
                return [*lines, line.part(0, head.end())] if head else lines
            lines.append(line)
        return lines

    @cached_property
    def title(self) -> str:
        return "".join(line.text for line in self.opening).replace(" ", "")

    @cached_property
    def complete(self) -> bool:
        """Whether it has the chapters of a whole draft."""
        return all(word in self.text for word in words("draft", "chapters"))

    @cached_property
    def _turns(self) -> dict[int, int]:
        return turns_to_other_plans(self.sentences, self.title)


def _blanked(match: re.Match[str]) -> str:
    """A box that is not ticked says nothing, as far as the end of its sentence."""
    length = len(re.split("[。\n]", match[0], maxsplit=1)[0])
    return " " * length + match.re.sub(_blanked, match[0][length:])


@once_per_document
def prose_of(document: Document) -> Prose:
    return Prose(document)
