"""The sums that a draft's text claims: first grant plus reserve, and the instruments against the whole plan."""

from collections import defaultdict
from itertools import combinations
from typing import NamedTuple

from ...core.fact import Figure
from ...core.text import Text
from ...core.vocabulary import pattern
from ...formats.model import Document
from ...plan.values import choices
from ..facts.quantities import Size, quantities_of
from ..quantities.reader import quantity_statements
from .antecedents import Amount
from .equations import Ledger, Number, Sum

_REACH = 8
"""How many paragraphs after a total its parts may stand."""
_MOST_STATEMENTS = 12
_MOST_FURTHER_PARTS = 3
_LEAST_MEMBERS = 3
"""A total with one part that is not nought is the same fact twice, and no sum."""
_NOWHERE = -1
_ROLES = {
    "total": Text("授予总量", "total"),
    "first": Text("首次授予数量", "first grant"),
    "reserve": Text("预留数量", "reserve"),
}
_THE_PLAN = Text("本计划", "the plan")


class _Member(NamedTuple):
    """A total or one of its parts."""

    fact: Figure | None
    name: Text


def claim_totals(document: Document, amounts: list[Amount], ledger: Ledger) -> None:
    """Enter the sums in the ledger. `amounts` are the quantities of the text that are no base, in order.

    授予500万股，其中首次授予400万股，预留100万股 claims that 500万股 = 400万股 + 100万股.
    """
    sizes, sums = quantities_of(document), _Sums(document, ledger)
    awards = {name: _members(size, choices("instrument")[name].name) for name, size in sizes.awards.items()}
    plan = _members(sizes.whole, _THE_PLAN)
    for owner, members in [*awards.items(), ("plan", plan)]:
        sums.add(f"{owner}/total", members["total"], [members["first"], members["reserve"]])
    for role in _ROLES:
        parts = [members[role] for members in awards.values()]
        if sizes.shared_reserve and role == "total":
            parts.append(_Member(sizes.shared_reserve, plan["reserve"].name))
        sums.add(f"instruments/{role}", plan[role], parts)
    for total, one, other in zip(amounts, amounts[1:], amounts[2:], strict=False):
        if _is_breakdown(total, one, other):
            name = total.number.name or Text("授予总量", "The total")
            sums.enter(Sum(total.number, [one.number, other.number], name, f"{total.number.written()}/total"))


def _members(size: Size, owner: Text) -> dict[str, _Member]:
    return {
        role: _Member(getattr(size, role), Text(f"{owner.zh}的{title.zh}", f"The {title.en} of {owner.en}"))
        for role, title in _ROLES.items()
    }


def _is_breakdown(total: Amount, one: Amount, other: Amount) -> bool:
    """Whether three quantities in a row are a total and, after 其中, its first grant and its reserve."""
    whole, first, second = total.statement, one.statement, other.statement
    if whole.grant or {first.grant, second.grant} != {"first", "reserve"}:
        return False
    passage = whole.sentence.passage
    if second.sentence.passage is not passage or one.depth != other.depth:
        return False
    if whole.of_other_plan or first.of_other_plan or second.of_other_plan:
        return False
    between = passage.text[whole.sentence.offsets[whole.figure.start] : first.sentence.offsets[first.figure.start]]
    return bool(pattern("proof", "of_which").search(between))


def _paragraph(figure: Figure | Number) -> int:
    """The index of the passage in which it stands."""
    if figure.place and figure.place.anchor:
        return figure.place.anchor[0]
    return _NOWHERE


def _printed_statements(fact: Figure) -> list[Figure]:
    return [statement for statement in (fact, *fact.others[:_MOST_STATEMENTS]) if statement.text]


def _nearest_after(total: Figure, part: Figure) -> Figure | None:
    near = [each for each in _printed_statements(part) if 0 <= _paragraph(each) - _paragraph(total) <= _REACH]
    return min(near, key=_paragraph, default=None)


def _printed_together(total: Figure, parts: list[Figure]) -> list[list[Figure]]:
    """Each statement of the total, followed by those of its parts; or else the facts as they were settled."""
    found = []
    for stated in _printed_statements(total):
        nearest = [_nearest_after(stated, part) for part in parts]
        if any(nearest):
            found.append([stated, *(near or part for near, part in zip(nearest, parts, strict=True))])
    if not found and total.text:
        return [[total, *parts]]
    return found


class _Sums:
    """Enters each sum in the ledger once."""

    def __init__(self, document: Document, ledger: Ledger) -> None:
        self._ledger = ledger
        self._entered: set[frozenset[Number]] = set()
        self._quantities: dict[int, list[Figure]] = defaultdict(list)
        """By paragraph."""
        for stating in quantity_statements(document):
            facts = (quantity.fact for quantity in stating.quantities if quantity.could_be_a_grant)
            self._quantities[stating.sentence.passage.index] += facts

    def add(self, subject: str, total: _Member, parts: list[_Member]) -> None:
        """Claim that the parts add up to the total, wherever the draft prints them together."""
        members = [total, *parts]
        facts = [member.fact for member in members if member.fact]
        if len(facts) < len(members) or sum(bool(fact.value) for fact in facts) < _LEAST_MEMBERS:
            return
        if any(fact.value and not fact.text for fact in facts):
            return  # One was worked out from the rest, so the sum would prove nothing.
        for statements in _printed_together(facts[0], facts[1:]):
            numbers = [self._ledger.of(statement) for statement in statements]
            for number, member in zip(numbers, members, strict=True):
                number.name = number.name or member.name
            stated, *operands = numbers
            self.enter(Sum(stated, operands, stated.name or total.name, subject))

    def enter(self, equation: Sum) -> None:
        numbers = frozenset([equation.stated, *equation.operands])
        if numbers in self._entered or (equation.off and self._has_further_parts(equation, numbers)):
            return
        self._entered.add(numbers)
        self._ledger.equations.append(equation)

    def _has_further_parts(self, equation: Sum, used: frozenset[Number]) -> bool:
        """Whether other quantities in the same paragraphs make up the total, as a second class of grantee would."""
        paragraphs = sorted({_paragraph(number) for number in used})
        nearby = (self._ledger.of(fact) for index in paragraphs for fact in self._quantities[index])
        spare = [number for number in nearby if number not in used][:_MOST_STATEMENTS]
        for count in range(1, _MOST_FURTHER_PARTS + 1):
            for further in combinations(spare, count):
                if not Sum(equation.stated, [*equation.operands, *further], equation.name, "").off:
                    return True
        return False
