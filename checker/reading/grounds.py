"""The cases in which a buy-back price is paid, with the lists that its clause points to read in.

2、激励对象没有以下情形：
（1）被认定为不适当人选；
激励对象出现上述第2条情形的，按授予价格回购。

The cases of that price are 激励对象出现上述第2条情形的 and （1）被认定为不适当人选.
"""

import re
from collections.abc import Sequence

from ..core import numerals
from ..core.vocabulary import pattern
from ..formats.layout.outline import number_of
from ..formats.model import Document, Passage
from .sentence import Sentence

_LONGEST_CLAUSE = 400
_LONGEST_LIST = 12
_FURTHEST_REFERENCE = 60
"""How many passages back a list that is cited by its number is looked for."""


def cases_of_price(document: Document, passage: Passage, start: int) -> list[str]:
    """The words that say when the price at `passage.text[start:]` is paid, and the items of any list that they cite."""
    before_price = Sentence.whole(passage).text[max(0, start - _LONGEST_CLAUSE) : start]
    condition = _condition(before_price)
    cases = [condition]
    for cited in pattern("buyback", "cites_numbered_list").finditer(condition):
        party, number = cited.groups()
        if lead := _lead_of_cited_list(document, passage, party, numerals.whole(number)):
            cases += _list_after(document, lead)
    if pattern("buyback", "cites_list_below").search(condition):
        cases += _list_after(document, passage)
    elif pattern("buyback", "cites_list_above").search(condition) and not number_of(passage.text):
        # A numbered paragraph is itself an item, so the items before it are other cases and not its list.
        cases += _leading_items(_nearest_before(document, passage, _LONGEST_LIST))
    return cases


def _condition(before_price: str) -> str:
    """The last clause before a price that states a case, short of any earlier price or turn to other cases.

    >>> _condition("负有个人责任的，按授予价格回购；因退休而离职的，按")
    '因退休而离职的，按'
    """
    own_words = pattern("buyback", "turn_to_other_cases").split(before_price)[-1]
    for clause in reversed(re.split("[。；]", own_words)):
        if pattern("buyback", "states_case").search(clause):
            return clause
    return ""


def _lead_of_cited_list(document: Document, passage: Passage, party: str, value: int | None) -> Passage | None:
    """The nearest earlier paragraph of that number which opens a list of cases about that party."""
    for earlier in _nearest_before(document, passage, _FURTHEST_REFERENCE):
        number = number_of(earlier.text)
        if not number or number.value != value:
            continue
        opening = _words_of(earlier).partition("：")[0]
        if party in opening and pattern("buyback", "heads_cases").search(opening):
            return earlier
    return None


def _list_after(document: Document, lead: Passage) -> list[str]:
    """The list that a passage introduces, after its own colon or in the passages that follow."""
    cases = [_words_of(lead).partition("：")[2]]
    following = document.passages[lead.index + 1 : lead.index + 1 + _LONGEST_LIST]
    if following and (number := number_of(following[0].text)) and number.value == 1:
        cases += _leading_items(following)
    return cases


def _leading_items(passages: Sequence[Passage]) -> list[str]:
    """The words of the first passages, for as long as they are numbered in one style."""
    items, style = [], None
    for passage in passages:
        number = number_of(passage.text)
        if not number or (style and number.style != style):
            break
        style = number.style
        items.append(_words_of(passage))
    return items


def _nearest_before(document: Document, passage: Passage, most: int) -> list[Passage]:
    """The passages before this one, the nearest first."""
    return document.passages[max(0, passage.index - most) : passage.index][::-1]


def _words_of(passage: Passage) -> str:
    return Sentence.whole(passage).text[:_LONGEST_CLAUSE]
