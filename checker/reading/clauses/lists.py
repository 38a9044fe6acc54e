"""The items of the list that a sentence opens, whether they follow in its own paragraph or one to a paragraph."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ...core.fact import Place
from ...core.vocabulary import pattern, patterns
from ..prose import Prose
from ..sentence import Sentence

_MOST_ITEMS = 20


@dataclass(frozen=True)
class Item:
    """One item of a list."""

    names: list[str]
    """Those of the slot's known items that it states. It may run two together, or be none of them."""
    has_proviso: bool
    """Whether it makes an exception."""
    words: str
    """Its words."""
    place: Place
    """Where it stands."""


def items_after(prose: Prose, lead: Sentence, known: Mapping[str, re.Pattern[str]]) -> list[Item]:
    """The items that `lead` opens. For 不得有下列情形：1、加速行权；2、降低价格 they are the two after the colon."""
    return [
        Item(
            [name for name, wording in known.items() if wording.search(words.text)],
            bool(pattern("grammar", "proviso").search(words.text)),
            words.text,
            words.place(),
        )
        for words in item_sentences(prose, lead)
    ]


def item_sentences(prose: Prose, lead: Sentence) -> list[Sentence]:
    """The words of each item."""
    whole = Sentence.whole(lead.passage)
    colon = whole.text.find("：", lead.offsets[0])
    inline = list(whole.part(colon + 1).split("；")) if colon >= 0 else []
    if inline and not inline[-1].text.endswith("。"):
        return [*inline, *_following_paragraphs(prose, whole, _mark_of(inline[0].text))]
    return inline or list(_following_paragraphs(prose, whole, None))


def _following_paragraphs(prose: Prose, lead: Sentence, mark: str | None) -> Iterator[Sentence]:
    """The paragraphs that are marked alike. With no marks, those up to the first that ends in a full stop."""
    first = lead.passage.index + 1
    for number, passage in enumerate(prose.document.passages[first : first + _MOST_ITEMS]):
        words = Sentence.whole(passage)
        own_mark = _mark_of(words.text)
        if number == 0 and mark is None:
            mark = own_mark
        if own_mark != mark or (mark and mark == _mark_of(lead.text)):
            return
        yield from words.split("；")
        if not mark and words.text.endswith("。"):
            return


def _mark_of(text: str) -> str:
    return next((name for name, mark in patterns("grammar", "item_marks").items() if mark.match(text)), "")
