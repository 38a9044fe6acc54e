"""A draft as sentences that can be searched quickly, each able to say where its words stand."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import Any, NamedTuple, TypeVar

from ..core.fact import Fact, Place
from ..core.vocabulary import pattern, words
from ..formats.model import Document, Passage, Table
from ..plan import values

T = TypeVar("T")
_SENTENCE = re.compile(r"[^。]{1,1500}")
_COMMA = re.compile(r",(?:(?!\d{3}(?!\d))|(?<!\d,))")
_WIDE_COMMA = re.compile(r"，(?<=\d，)(?=\d{3}[,，.万股份人])")
_OPENING_PASSAGES = 16
_TITLE_LENGTH = 90
_LABEL_LENGTH = 40


def even(text: str) -> str:
    """The same characters with one style of punctuation: Chinese, except for the commas inside numbers."""
    text = text.replace("(", "（").replace(")", "）").replace(";", "；").replace(":", "：")
    return _WIDE_COMMA.sub(",", _COMMA.sub("，", text))


class Sentence(NamedTuple):
    """Some words of a passage, with `even` punctuation."""

    passage: Passage
    text: str
    offsets: Sequence[int]
    """Where each character stands in the passage."""

    @classmethod
    def whole(cls, passage: Passage) -> "Sentence":
        return cls(passage, even(passage.text), range(len(passage.text)))

    def part(self, start: int, end: int | None = None) -> "Sentence":
        return Sentence(self.passage, self.text[start:end], self.offsets[start:end])

    def split(self, mark: str = "；") -> Iterator["Sentence"]:
        start = 0
        for piece in self.text.split(mark):
            if piece:
                yield self.part(start, start + len(piece))
            start += len(piece) + len(mark)

    def without(self, unwanted: re.Pattern[str]) -> "Sentence":
        edges = [0, *(edge for match in unwanted.finditer(self.text) for edge in match.span()), len(self.text)]
        if len(edges) == 2:
            return self
        kept = [slice(*pair) for pair in zip(edges[::2], edges[1::2], strict=True)]
        offsets = [offset for piece in kept for offset in self.offsets[piece]]
        return Sentence(self.passage, "".join(self.text[piece] for piece in kept), offsets)

    def place(self, span: tuple[int, int] | None = None) -> Place:
        offsets = self.offsets[slice(*span)] if span else self.offsets
        return self.passage.place(offsets[0], offsets[-1] + 1) if offsets else self.passage.place()

    def read(self, kind: str, span: tuple[int, int], unit: str = "") -> Fact[Any] | None:
        """The words at `span` as a value of this kind, if they are one."""
        try:
            return values.read(kind, self.text[slice(*span)] + unit, self.place(span))
        except values.BadValueError:
            return None

    def says(self, value: Any, span: tuple[int, int] | None = None) -> Fact[Any]:
        """A fact that these words convey without printing its value."""
        return Fact(value, self.place(span))

    def under(self, topic: re.Pattern[str]) -> bool:
        """Whether one of its headings is on this topic."""
        return any(topic.search(heading.text[:_LABEL_LENGTH]) for heading in self.passage.headings)


def distinct(row: Sequence[Passage]) -> list[Passage]:
    """A row's cells that hold text, a merged one once."""
    return [cell for cell in dict.fromkeys(row) if cell.text]


def _labelled(table: Table) -> Iterator[Sentence]:
    """Each row of a label and its value, such as a summary's key points, read as one sentence."""
    for row in table.rows:
        cells = distinct(row)
        if len(cells) == 2 and len(cells[0].text) <= _LABEL_LENGTH:
            label = even(cells[0].text) + "："
            for piece in _sentences(cells[1]):
                yield Sentence(piece.passage, label + piece.text, [piece.offsets[0]] * len(label) + [*piece.offsets])
        elif len(cells) == 1:
            yield from _sentences(cells[0])


def _sentences(passage: Passage) -> Iterator[Sentence]:
    text = even(passage.text)
    for match in _SENTENCE.finditer(text):
        sentence = Sentence(passage, match[0], range(*match.span())).without(pattern("draft", "unticked"))
        if sentence.text:
            yield sentence


class Prose:
    """The sentences of a document, without its table of contents."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.sentences: list[Sentence] = []
        for block in document.blocks:
            if isinstance(block, Table):
                self.sentences += _labelled(block)
            elif not block.contents:
                self.sentences += _sentences(block)
        self.text = "\n".join(sentence.text for sentence in self.sentences)
        self._starts = [0, *accumulate(len(sentence.text) + 1 for sentence in self.sentences)]

    def _numbers(self, wanted: re.Pattern[str]) -> Iterator[int]:
        position = 0
        while self.sentences and (match := wanted.search(self.text, position)):
            number = bisect_right(self._starts, match.start()) - 1
            yield number
            position = self._starts[number + 1]

    def having(self, wanted: re.Pattern[str]) -> Iterator[Sentence]:
        """The sentences in which a match begins."""
        return (self.sentences[number] for number in self._numbers(wanted))

    def matches(self, wanted: re.Pattern[str]) -> Iterator[tuple[Sentence, re.Match[str]]]:
        """The same, each with its first match."""
        return ((sentence, match) for sentence in self.having(wanted) if (match := wanted.search(sentence.text)))

    def first(self, wanted: re.Pattern[str], value: T) -> Fact[T] | None:
        """A fact that the first match conveys."""
        return next((sentence.says(value, match.span()) for sentence, match in self.matches(wanted)), None)

    def figure(self, wanted: re.Pattern[str], kind: str) -> Fact[Any] | None:
        """The value in the first match's first group."""
        return next((sentence.read(kind, match.span(1)) for sentence, match in self.matches(wanted)), None)

    def own(self, wanted: re.Pattern[str]) -> Iterator[Sentence]:
        """The sentences in which a match begins, each cut short where it turns to another of the company's plans."""
        for number in self._numbers(wanted):
            sentence = self.sentences[number]
            yield sentence.part(0, self._turns[number]) if number in self._turns else sentence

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
        """For each sentence on another plan, the offset from which it is. The rest of its paragraph follows suit."""
        name, history = pattern("draft", "plan_name"), pattern("draft", "history")
        names = list(name.finditer(self.text))
        called = (match for match in names if pattern("draft", "called_this").match(self.text, match.end()))
        ours = {match[0] for match in (name.search(self.title), next(called, None)) if match}
        ours = ours or {match[0] for match in names[:1]}
        turns: dict[int, int] = {}
        for number in sorted({*self._numbers(name), *self._numbers(history)}):
            sentence = self.sentences[number]
            text = pattern("draft", "aside").sub(lambda match: " " * len(match[0]), sentence.text)
            starts = [m.start() for m in name.finditer(text) if not any(_same_plan(m[0], own) for own in ours)]
            if (past := history.search(text)) and not pattern("draft", "supposed").search(text):
                starts.append(past.start())
            if not starts or number in turns:
                continue
            turns[number] = min(starts)
            for later in range(number + 1, len(self.sentences)):
                following = self.sentences[later]
                if following.passage is not sentence.passage or pattern("draft", "own_subject").match(following.text):
                    break
                turns[later] = 0
        return self._set_apart(turns) | turns

    def _set_apart(self, turns: dict[int, int]) -> dict[int, int]:
        """The sentences under a heading on other plans, and the lines of particulars that follow a mention of one."""
        heading, ours = pattern("draft", "other_plans_heading"), pattern("draft", "this_plan")
        headings = {passage for passage in self.document.paragraphs if passage.level and heading.match(passage.text)}
        found: dict[int, int] = {}
        listing = False
        for number, sentence in enumerate(self.sentences):
            listing = listing and bool(pattern("draft", "particular").match(sentence.text))
            if (listing or not headings.isdisjoint(sentence.passage.headings)) and not ours.search(
                sentence.passage.text
            ):
                found[number] = 0
            if number in turns and pattern("draft", "particulars").search(sentence.text):
                listing = not ours.search(sentence.text)
        return found


def _same_plan(name: str, ours: str) -> bool:
    """Whether one name is the other, or the other with words left out."""
    shorter, longer = sorted((name, ours), key=len)
    rest = iter(longer)
    return all(character in rest for character in shorter) and (name == shorter or len(longer) - len(shorter) <= 2)


@lru_cache(maxsize=2)
def prose_of(document: Document) -> Prose:
    return Prose(document)
