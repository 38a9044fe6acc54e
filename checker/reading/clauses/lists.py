"""The items of the list that a sentence opens, whether they follow in its own paragraph or one to a paragraph."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ...core.fact import Place
from ...core.vocabulary import pattern, patterns
from ..prose import Prose
from ..sentence import Sentence

_MOST_PARAGRAPHS = 60
_LONGEST_INTERRUPTION = 2
"""A page break can leave a running header, and the rest of an item, between two items."""


@dataclass(frozen=True)
class Item:
    """One item of a list."""

    names: list[str]
    """Those of the slot's known items that it states. It may run two together, or be none of them."""
    has_proviso: bool
    """Whether it makes an exception, other than for what the law itself provides."""
    words: str
    """Its words."""
    place: Place
    """Where it stands."""


def items_after(prose: Prose, lead: Sentence, known: Mapping[str, re.Pattern[str]]) -> list[Item]:
    """The items that `lead` opens. For 不得有下列情形：1、加速行权；2、降低价格 they are the two after the colon."""
    items = []
    for pieces in _grouped(_pieces(prose, lead)):
        words = "".join(piece.text for piece in pieces).partition("。")[0]
        names = [name for name, wording in known.items() if wording.search(words)]
        items.append(Item(names, _makes_own_exception(words), words, pieces[0].place()))
    return items


def _makes_own_exception(words: str) -> bool:
    proviso = pattern("grammar", "proviso").search(words)
    return bool(proviso) and not pattern("grammar", "defers_to_the_law").search(words)


def _grouped(pieces: list[Sentence]) -> list[list[Sentence]]:
    """In a list with marks, a piece that has none goes on with the item before it."""
    is_marked = bool(pieces and _mark_of(pieces[0].text))
    groups: list[list[Sentence]] = []
    for piece in pieces:
        goes_on = (is_marked and not _mark_of(piece.text)) or pattern("grammar", "proviso").match(piece.text)
        if groups and goes_on:
            groups[-1].append(piece)
        else:
            groups.append([piece])
    return groups


def _pieces(prose: Prose, lead: Sentence) -> list[Sentence]:
    """The list's words, cut at each semicolon and paragraph."""
    whole = Sentence.whole(lead.passage)
    colon = whole.text.find("：", lead.offsets[0], lead.offsets[-1] + 1)
    inline = list(whole.part(colon + 1).split("；")) if colon >= 0 else []
    if inline and not _mark_of(inline[0].text) and "。" in inline[-1].text:
        return inline
    if not inline and whole.text[lead.offsets[-1] + 1 :].strip("。") and not whole.text.endswith(("。", "：")):
        return []
    first = lead.passage.index + 1
    passages = prose.document.passages[first : first + _MOST_PARAGRAPHS]
    following = [Sentence.whole(passage) for passage in passages if passage.in_table == lead.passage.in_table]
    paragraphs = _paragraphs_of_list(following, inline)
    return [*inline, *(piece for paragraph in paragraphs for piece in paragraph.split("；"))]


def _paragraphs_of_list(following: list[Sentence], inline: list[Sentence]) -> Iterator[Sentence]:
    """The paragraphs that are marked alike. With no marks, those up to the first that ends in a full stop."""
    opening = [*inline[:1], *following[:_LONGEST_INTERRUPTION]]
    mark = next(filter(None, (_mark_of(words.text) for words in opening)), "")
    has_begun = any(_mark_of(words.text) for words in inline)
    for number, paragraph in enumerate(following):
        if not mark:
            yield paragraph
            if paragraph.text.endswith("。"):
                return
            continue
        if has_begun and number and _closes_the_list(following[number - 1], paragraph):
            return
        upcoming = following[number : number + _LONGEST_INTERRUPTION + 1]
        next_item = next((words for words in upcoming if _mark_of(words.text)), None)
        if next_item is None or _mark_of(next_item.text) != mark:
            return
        if has_begun and pattern("grammar", "first_item").match(next_item.text):
            return  # Another list begins.
        has_begun = has_begun or next_item is paragraph
        if has_begun:
            yield paragraph


def _closes_the_list(previous: Sentence, paragraph: Sentence) -> bool:
    """A whole sentence with no mark, after an item that has ended, is no running header and no rest of an item."""
    return previous.text.endswith("。") and paragraph.text.endswith("。") and not _mark_of(paragraph.text)


def _mark_of(text: str) -> str:
    return next((name for name, mark in patterns("grammar", "item_marks").items() if mark.match(text)), "")
