"""How many people the first grant is made to."""

import re
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern
from ..allocation.tables import Allocation, allocations
from ..prose import Prose
from ..scope import Scope
from .mentions import settle

_LEAD_LENGTH = 40
_words = partial(pattern, "draft-quantities")


class Mention(NamedTuple):
    heads: Fact[int]
    sure: bool
    ceiling: bool


def _mentions(prose: Prose, scope: Scope) -> Iterator[Mention]:
    """A mixed plan also counts each instrument's grantees, who may overlap. Such a count may not be the plan's."""
    for sentence in prose.own(pattern("draft", "people")):
        sentence = sentence.without(pattern("draft", "aside"))
        match = _words("head_count").search(sentence.text) or _words("head_count_after_list").search(sentence.text)
        count = sentence.read("count", match.span(1)) if match else None
        if not match or not count:
            continue
        lead = sentence.text[max(0, match.start() - _LEAD_LENGTH) : match.start()]
        if not _words("some_people").search(re.split("[，；]", lead)[-1]):
            sure = scope.within(lead, sentence.passage) == scope.instruments and _words("counting").search(
                lead + match[0]
            )
            yield Mention(count, bool(sure), bool(_words("ceiling").search(match[0])))


def _heads(table: Allocation) -> int | None:
    rows = table.grantees
    if any(row.kind == "group" and not row.count for row in rows):
        return None
    return sum(row.count.value if row.count else 1 for row in rows)


def _parts(tables: list[Allocation]) -> set[int | None]:
    """The head counts of the tables' parts. Prose that gives one of these may be about that part."""
    parts: set[int | None] = set()
    for table in tables:
        parts |= {row.count.value for row in table.rows if row.count}
        parts |= {sum(row.kind == "person" for row in table.rows), _heads(table)}
    return parts - {_heads(tables[0])} if len(tables) == 1 else parts


def read_head_count(prose: Prose, scope: Scope) -> Fact[int] | None:
    """A count given as a ceiling has every lower count within its bounds."""
    mentions, tables = list(_mentions(prose, scope)), allocations(prose.document)
    stated = [mention.heads for mention in mentions if mention.sure]
    hints = [mention.heads for mention in mentions if not mention.sure]
    ceilings = {mention.heads.value for mention in mentions if mention.ceiling}
    if len(scope.instruments) > 1 and len({hint.value for hint in hints}) > 1:
        hints = []
    if len(tables) == 1 and (heads := _heads(tables[0])) and (mentions or tables[0].total):
        hints.append(Fact(heads, tables[0].rows[-1].head.place()))
        printed = tables[0].total.count if tables[0].total else None
        if stated and printed and printed.value == heads and heads >= max(ceilings, default=0):
            stated.append(printed)
    elif stated and (largest := max(filter(None, map(_heads, tables)), default=0)):
        hints.append(Fact(largest))
    found = settle(stated, hints)
    if not found:
        return None
    confirmed = sum(count.value == found.value for count in (*stated, *hints)) > 1
    parts = _parts(tables) - {found.value} if confirmed else set()
    return replace(
        found,
        bounds=(Fraction(1), Fraction(found.value)) if found.value in ceilings else None,
        others=tuple(other for other in found.others if other.value not in parts),
    )
