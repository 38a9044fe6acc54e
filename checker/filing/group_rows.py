"""The allocation table's group rows, such as 核心骨干（18人）, set against the members that a roster lists.

What the roster leaves unaccounted for stays a group row, so that no rule passes it unseen.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from ..core.fact import Fact, Figure, Place, agree, less, sum_of
from ..core.logic import lift
from ..core.vocabulary import words
from ..plan.model import ALL_AWARDS, Grantee
from .model import Filing
from .persons import NIL_VALUES, Person, Shares, sum_by_instrument

_NO_SHARES = Fact(Fraction(0))


@dataclass(slots=True)
class Tally:
    """What the plan gives some people in one instrument, and what the roster does."""

    instrument: str
    """The instrument, or `all` where the plan or the roster doesn't split its quantities."""
    planned: Figure
    """The quantity in the plan."""
    listed: Figure
    """The quantity in the roster."""
    person: Grantee | None = None
    """The person as the roster has them. It is not known for the tally of all those whom the table doesn't name."""

    @property
    def short(self) -> bool:
        """Whether the roster has less than the plan."""
        return self.listed.value < self.planned.value


def comparable(shares: Shares | None, by_instrument: bool) -> Shares:
    """Shares as they can be compared: by instrument where both sides split them, and else as one sum."""
    if not shares:
        return {}
    if by_instrument:
        return shares
    return {ALL_AWARDS: sum_of(shares.values())}


def tallies_of(planned: Shares, listed: Shares, person: Grantee | None = None) -> list[Tally]:
    """One for each instrument that either side has."""
    return [
        Tally(instrument, planned.get(instrument, _NO_SHARES), listed.get(instrument, _NO_SHARES), person)
        for instrument in planned | listed
    ]


class GroupAccount:
    """The shares and the head count of those whom the table doesn't name, in the plan and in the roster."""

    def __init__(self, filing: Filing, members: list[Person], by_instrument: bool, place: Place) -> None:
        self._filing = filing
        self._by_instrument = by_instrument
        self._place = place
        self._named = [row for row in filing.grantees or [] if not row.is_group]
        self.groups = [row for row in filing.grantees or [] if row.is_group]

        # The table is of the first grant. Shares that are None are not given, as in a list of names alone.
        members = [person for person in members if person.grantee.shares != {}]
        self._has_bare_names = any(person.grantee.shares is None for person in members)
        self._fewest_listed = len(members)
        self._most_listed = sum(person.namesakes for person in members)
        self.planned_heads = self._planned_heads()

        self._planned = self._planned_shares()
        self._tallies = []
        if self._planned is not None and not self._has_bare_names:
            self._tallies = tallies_of(self._planned, self._sum(person.grantee for person in members))

    @property
    def listed_heads(self) -> Fact[int]:
        """Where rows of one name may be several people's, its bounds say how many."""
        if self._most_listed == self._fewest_listed:
            return Fact(self._fewest_listed, self._place)
        bounds = Fraction(self._fewest_listed), Fraction(self._most_listed)
        return Fact(self._fewest_listed, self._place, bounds=bounds)

    @property
    def tallies(self) -> list[Tally]:
        """Where the plan gives only an upper limit, a roster that stays under it has nothing to answer for."""
        if self._is_planned_exactly:
            return self._tallies
        return [tally for tally in self._tallies if not tally.short]

    def left_out(self) -> Grantee | None:
        """A group row for whoever the roster leaves out. None where it accounts for everyone."""
        # The plan's own rounding may explain a shortfall. That of the roster's many rows could hide a person.
        shortfall = {
            tally.instrument: less(tally.planned, tally.listed)
            for tally in self._tallies
            if tally.short and not agree(tally.planned, Fact(tally.listed.value))
        }
        planned_heads = self.planned_heads.value if self.planned_heads else 0
        lacks_heads = planned_heads > self._most_listed
        if self._has_bare_names and self.planned_heads is None:
            lacks_heads = True  # With neither quantities nor a head count, nothing shows that the list is whole.
        if self._planned is not None and not shortfall and not lacks_heads:
            return None
        row = replace(self._groups_as_one(), group=Fact(True), count=None, shares=None)
        if self._is_planned_exactly and lacks_heads and planned_heads:
            row.count = Fact(planned_heads - self._fewest_listed)
        if self._is_planned_exactly and shortfall:
            row.shares = shortfall
        return row

    def _groups_as_one(self) -> Grantee:
        if len(self.groups) == 1:
            return self.groups[0]
        name = "、".join(lift(group.name) for group in self.groups) or words("roster", "the_rest")
        return Grantee(name=Fact(name), place=self._place, **facts_of_every_member(self.groups))

    def _sum(self, rows: Iterable[Grantee]) -> Shares:
        return sum_by_instrument(comparable(row.shares, self._by_instrument) for row in rows)

    def _planned_heads(self) -> Fact[int] | None:
        if self._filing.draft and len(self._filing.awards or []) > 1:
            return None  # One person may be counted in the group row of each instrument.
        if self.groups and all(group.count for group in self.groups):
            return Fact(sum(lift(group.count) for group in self.groups), self.groups[0].place)
        if participants := self._filing.plan.participants:
            return Fact(participants.value - len(self._named), participants.place)
        return None

    def _planned_shares(self) -> Shares | None:
        """Those of the group rows, or else what the named people leave of the first grant. None where not known."""
        if self.groups:
            return self._sum(self.groups) if all(group.shares for group in self.groups) else None
        awards = self._filing.awards or []
        first_grants = {
            lift(award.instrument): less(award.total, award.reserve or _NO_SHARES) for award in awards if award.total
        }
        if not awards or len(first_grants) < len(awards):
            return None
        taken = self._sum(self._named)
        return {
            instrument: less(granted, taken.get(instrument, _NO_SHARES))
            for instrument, granted in comparable(first_grants, self._by_instrument).items()
        }

    @property
    def _is_planned_exactly(self) -> bool:
        """With no group row, an unstated reserve or quantity makes the planned shares only an upper limit."""
        if self.groups:
            return True
        if self._planned is None:
            return False
        return all(award.reserve for award in self._filing.awards or []) and all(row.shares for row in self._named)


def facts_of_every_member(groups: list[Grantee]) -> dict[str, Any]:
    """What every group row says of all its members, by the grantee's attribute."""
    if not groups:
        return {}
    facts = {}
    for attribute in (*NIL_VALUES, "sanctions"):
        if all(_states_none(group, attribute) for group in groups):
            facts[attribute] = getattr(groups[0], attribute)
    for attribute in ("necessity_explained", "special_resolution"):
        stated = [getattr(group, attribute) for group in groups]
        if all(stated) and len({fact.value for fact in stated}) == 1:
            facts[attribute] = stated[0]
    return facts


def admitting_groups(groups: list[Grantee]) -> list[Grantee]:
    """A group row that admits a tie, a holding or a sanction still answers for it, whoever its members are.

    It comes without shares, since the members have those.
    """
    return [
        replace(group, shares={}, other_plans=_NO_SHARES)
        for group in groups
        if any(_admits(group, attribute) for attribute in ("tie", "holding", "sanctions"))
    ]


def _states_none(group: Grantee, attribute: str) -> bool:
    if attribute == "sanctions":
        return group.sanctions == []
    fact = getattr(group, attribute)
    return fact is not None and bool(fact.value == NIL_VALUES[attribute])


def _admits(group: Grantee, attribute: str) -> bool:
    return getattr(group, attribute) is not None and not _states_none(group, attribute)
