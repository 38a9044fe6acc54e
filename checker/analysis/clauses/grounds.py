"""The cases in which a clause of a draft applies, with the lists that it points to read in."""

import re
from collections.abc import Sequence
from itertools import islice, takewhile

from ...core import numerals
from ...core.vocabulary import pattern
from ...formats.layout.outline import number_of
from ...formats.model import Passage
from ...reading.search import Hit
from ...reading.sentence import normalise_punctuation
from ..context import Context

_LONGEST_CLAUSE = 400
_LONGEST_LIST = 12
_FURTHEST_REFERENCE = 60


def _words(name: str) -> re.Pattern[str]:
    return pattern("buyback", name)


def _condition(before: str) -> str:
    """The last clause before a price that states a case, short of any earlier price or turn to other cases."""
    own = _words("turn").split(before)[-1]
    clauses = re.split("[。；]", own)
    return next((clause for clause in reversed(clauses) if _words("condition").search(clause)), "")


def _items(passages: Sequence[Passage]) -> list[str]:
    """The leading passages that are numbered in one style."""
    numbers = [number_of(passage.text) for passage in passages]
    first = numbers[0] if numbers else None
    alike = takewhile(
        lambda pair: first and pair[0] and pair[0].style == first.style, zip(numbers, passages, strict=True)
    )
    return [passage.text[:_LONGEST_CLAUSE] for _, passage in alike]


def _after(passages: list[Passage], lead: Passage) -> list[str]:
    """The list that a passage introduces, in its own words or in the passages that follow."""
    following = passages[lead.index + 1 : lead.index + 1 + _LONGEST_LIST]
    number = number_of(following[0].text) if following else None
    inline = normalise_punctuation(lead.text[:_LONGEST_CLAUSE]).partition("：")[2]
    return [inline, *(_items(following) if number and number.value == 1 else [])]


def _numbered(passages: list[Passage], index: int, party: str, value: int | None) -> list[str]:
    """The nearest earlier list of that number which is about that party."""
    for passage in islice((passages[at] for at in range(index - 1, -1, -1)), _FURTHEST_REFERENCE):
        number, opening = number_of(passage.text), passage.text[:_LONGEST_CLAUSE].partition("：")[0]
        if number and number.value == value and party in opening and _words("cases").search(opening):
            return _after(passages, passage)
    return []


def of(context: Context, hit: Hit) -> str:
    """The words that say when the price at a hit is paid, a line for each case."""
    draft, anchor = context.filing.draft, hit.place.anchor
    if not draft or not anchor:
        return ""
    index, start, _ = anchor
    passages = draft.passages
    condition = _condition(normalise_punctuation(passages[index].text[max(0, start - _LONGEST_CLAUSE) : start]))
    cases = [condition]
    for match in _words("numbered").finditer(condition):
        cases += _numbered(passages, index, match[1], numerals.whole(match[2]))
    if _words("below").search(condition):
        cases += _after(passages, passages[index])
    elif _words("above").search(condition) and not number_of(passages[index].text):
        cases += _items(passages[max(0, index - _LONGEST_LIST) : index][::-1])
    return "\n".join(cases)
