"""A stretch of a document's words that can say where each of its characters stands."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..core.fact import Fact, Place
from ..formats.model import Passage
from ..plan import values

LABEL_LENGTH = 40
"""A heading or a row's label says what it is about within this many characters."""

_COMMA_OUTSIDE_NUMBER = re.compile(r",(?:(?!\d{3}(?!\d))|(?<!\d,))")
_WIDE_COMMA_IN_NUMBER = re.compile(r"，(?<=\d，)(?=\d{3}[,，.万股份人])")


def normalise_punctuation(text: str) -> str:
    """Give ( ) ; : , their Chinese forms, except between the digits of a number. The length stays, so offsets hold.

    >>> normalise_punctuation("授予1，200股(含预留),分两期")
    '授予1,200股（含预留），分两期'
    """
    text = text.replace("(", "（").replace(")", "）").replace(";", "；").replace(":", "：")
    return _WIDE_COMMA_IN_NUMBER.sub(",", _COMMA_OUTSIDE_NUMBER.sub("，", text))


class Sentence(NamedTuple):
    """Some words of a passage, with normalised punctuation."""

    passage: Passage
    text: str
    offsets: Sequence[int]
    """Where each character stands in the passage."""

    @classmethod
    def whole(cls, passage: Passage) -> "Sentence":
        return cls(passage, normalise_punctuation(passage.text), range(len(passage.text)))

    def part(self, start: int, end: int | None = None) -> "Sentence":
        return Sentence(self.passage, self.text[start:end], self.offsets[start:end])

    def split(self, mark: str = "；") -> Iterator["Sentence"]:
        start = 0
        for piece in self.text.split(mark):
            if piece:
                yield self.part(start, start + len(piece))
            start += len(piece) + len(mark)

    def without(self, unwanted: re.Pattern[str]) -> "Sentence":
        """The words less every match, such as an aside in brackets. Each that is left keeps its place."""
        edges = [0, *(edge for match in unwanted.finditer(self.text) for edge in match.span()), len(self.text)]
        if len(edges) == 2:
            return self
        kept = [slice(*pair) for pair in zip(edges[::2], edges[1::2], strict=True)]
        offsets = [offset for piece in kept for offset in self.offsets[piece]]
        return Sentence(self.passage, "".join(self.text[piece] for piece in kept), offsets)

    def place(self, span: tuple[int, int] | None = None) -> Place:
        """The place of the words at `span`, or of all of them."""
        offsets = self.offsets[slice(*span)] if span else self.offsets
        if not offsets:
            return self.passage.place()
        return self.passage.place(offsets[0], offsets[-1] + 1)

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
        return any(topic.search(heading.text[:LABEL_LENGTH]) for heading in self.passage.headings)
