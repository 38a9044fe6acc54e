"""The terms of each grant as the papers give them, against the grant that the other rules go by."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from ...core.fact import Fact, Place, agree
from ...core.logic import lift
from ...filing.paper_facts import StatedGrant, counterpart_of, stated_grants
from ..context import Context


@dataclass
class StatedTerm:
    """One statement of one term of a grant."""

    name: str
    """`granted`, `shares`, `price` or `people`."""
    stated: Fact[Any]
    """What it says."""
    kept: Fact[Any]
    """What the plan file says, or else what the notice says most often."""
    agrees: bool
    """Whether the two can be the same, given the digits that they were printed with."""
    is_whole_first_grant: bool
    """Whether it is of the first grant of a plan of one instrument, so that it can't be of another batch or part."""


def terms(context: Context) -> list[StatedTerm]:
    """Every statement in the papers of a grant's day, quantity, price or head count."""
    filing = context.filing
    stated = [(each, counterpart_of(each.grant, filing.timeline.grants or [])) for each in stated_grants(filing)]
    found = []
    for each, grant in stated:
        if not grant:
            continue
        kept: dict[str, Fact[Any] | None] = {"granted": grant.granted}
        if lift(grant.instrument) == lift(each.grant.instrument) or not each.grant.instrument:
            kept |= {"shares": grant.shares, "price": grant.price}
            kept["people"] = _head_count([other for other, same in stated if same is grant])
        is_whole = len(filing.awards or []) == 1 and not lift(grant.reserve) and not lift(grant.deferred)
        for term in each.terms:
            if fact := kept.get(term.name):
                found.append(StatedTerm(term.name, term.fact, fact, agree(term.fact, fact), is_whole))
    return found


def unread(context: Context) -> list[Place]:
    """The title of each grant notice in which the day, the quantity or the price of the grant was not found."""
    stated = stated_grants(context.filing)
    return [
        paper.document.passages[0].place()
        for paper in context.filing.own_papers
        if paper.kind == "grant-notice"
        and not any(each.paper is paper and each.grant.shares and each.grant.price for each in stated)
    ]


def _head_count(statements: list[StatedGrant]) -> Fact[Any] | None:
    counts = [term.fact for each in statements for term in each.terms if term.name == "people"]
    times = Counter(count.value for count in counts)
    return max(counts, key=lambda count: times[count.value], default=None)
