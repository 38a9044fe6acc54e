"""How many people the first grant is made to, from the prose and the allocation tables together."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern
from ..allocation.heads import at_most, count_in_sentence
from ..allocation.tables import Allocation, allocations
from ..prose import Prose
from ..scope import Scope
from .mentions import settle

_LEAD_LENGTH = 40
_pattern = partial(pattern, "draft-allocation")


class _Mention(NamedTuple):
    people: Fact[int]
    of_whole_plan: bool
    """False where it may count only one instrument's grantees, who may overlap with another's."""
    is_ceiling: bool


def read_head_count(prose: Prose, scope: Scope) -> Fact[int] | None:
    """The count that most statements agree on. One given as a ceiling has every lower count within its bounds.

    本激励计划首次授予的激励对象共计52人  ->  52
    """
    mentions = list(_mentions(prose, scope))
    tables = allocations(prose.document)
    statements, hints = _statements_and_hints(mentions, tables, scope)
    count = settle(statements, hints)
    if not count:
        return None
    if sum(vote.value == count.value for vote in (*statements, *hints)) > 1:
        # The count is confirmed, so prose that gives the count of a part of a table is about that part.
        of_parts = _counts_of_parts(tables) - {count.value}
        count = replace(count, others=tuple(other for other in count.others if other.value not in of_parts))
    if any(mention.is_ceiling and mention.people.value == count.value for mention in mentions):
        return at_most(count)
    return count


def _mentions(prose: Prose, scope: Scope) -> Iterator[_Mention]:
    for whole_sentence in prose.own(pattern("figures", "people")):
        sentence = whole_sentence.without(pattern("draft", "aside"))
        stated = count_in_sentence(sentence, ("grantees_number", "after_a_list"))
        if not stated:
            continue
        start, end = stated.span
        lead = sentence.text[max(0, start - _LEAD_LENGTH) : start]
        own_clause = re.split("[，；]", lead)[-1]
        if _pattern("only_some_grantees").search(own_clause):
            continue
        of_every_instrument = scope.within(lead, sentence.passage) == scope.instruments
        names_the_plan = bool(_pattern("all_grantees").search(lead + sentence.text[start:end]))
        yield _Mention(stated.people, of_every_instrument and names_the_plan, stated.is_ceiling)


def _statements_and_hints(
    mentions: list[_Mention], tables: list[Allocation], scope: Scope
) -> tuple[list[Fact[int]], list[Fact[int]]]:
    """Statements are of the plan's count for certain, and must agree. Hints only vote."""
    statements = [mention.people for mention in mentions if mention.of_whole_plan]
    hints = [mention.people for mention in mentions if not mention.of_whole_plan]
    if len(scope.instruments) > 1 and len({hint.value for hint in hints}) > 1:
        hints = []  # They are the counts of different instruments.

    largest = max((table.head_count or 0 for table in tables), default=0)
    if not largest:
        return statements, hints
    if len(tables) > 1:
        if statements:
            hints.append(Fact(largest))
        return statements, hints

    [table] = tables
    if mentions or table.total:  # With neither, the table may list only some of the grantees.
        hints.append(Fact(largest, table.rows[-1].head.place()))
    under_a_ceiling = any(mention.is_ceiling and largest < mention.people.value for mention in mentions)
    printed = table.total and table.total.count
    if statements and printed and printed.value == largest and not under_a_ceiling:
        statements.append(printed)
    return statements, hints


def _counts_of_parts(tables: list[Allocation]) -> set[int | None]:
    """The head counts of the tables' rows, of their named people, and of each table where there are several."""
    counts: set[int | None] = set()
    for table in tables:
        counts.update(row.count.value for row in table.rows if row.count)
        counts.add(sum(row.kind == "person" for row in table.rows))
        counts.add(table.head_count)
    if len(tables) == 1:
        counts.discard(tables[0].head_count)
    return counts
