"""A roster fitted to the allocation table: who takes part, and what the roster leaves unaccounted for."""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from ..core.fact import Fact, Figure, Place, agree, less, sum_of
from ..core.logic import lift
from ..core.vocabulary import words
from ..plan.model import ALL_AWARDS, Grantee
from ..reading.rosters.entries import Footing, Roster
from .matching import pair_grantees, plain, spellings
from .model import Filing
from .persons import HARMLESS, Person, added, by_name, combined, doubted, persons

_NONE = Fact(Fraction(0))


@dataclass(slots=True)
class Tally:
    """What the plan gives some people, and what the roster does."""

    instrument: str
    planned: Figure
    listed: Figure
    person: Grantee | None = None
    """None for all those whom the table doesn't name."""

    @property
    def short(self) -> bool:
        return self.listed.value < self.planned.value


@dataclass(eq=False)
class Enrolment:
    place: Place
    footings: list[Footing]
    people: list[Grantee] = field(default_factory=list)
    tallies: list[Tally] = field(default_factory=list)
    matches: list[tuple[Grantee, Grantee]] = field(default_factory=list)
    """Each person whom the plan names, as the plan has them and as the roster does."""
    absent: list[Grantee] = field(default_factory=list)
    """Named by the plan and not by the roster."""
    namesakes: list[Grantee] = field(default_factory=list)
    """Names whose rows may be one person's or several people's."""
    planned_heads: Fact[int] | None = None
    listed_heads: Fact[int] = Fact(0)
    """Both count those whom the table doesn't name. Namesakes give the second its bounds."""


def _keyed(shares: dict[str, Figure] | None, split: bool) -> dict[str, Figure]:
    return shares or {} if split or not shares else {ALL_AWARDS: sum_of(shares.values())}


def enrol(filing: Filing, roster: Roster) -> Enrolment:
    table = filing.grantees or []
    named, groups = [row for row in table if not row.is_group], [row for row in table if row.is_group]
    rows, tabled = by_name(roster.entries), dict[str, list[Grantee]]()
    for row in named:
        tabled.setdefault(plain(row.name), []).append(row)
    called = {name: persons(entries, tabled.get(name, [])) for name, entries in rows.items()}
    listed = [person for people in called.values() for person in people]
    split = not any(ALL_AWARDS in (row.shares or ()) for row in (*table, *(person.grantee for person in listed)))

    known = [*named, *filing.unlisted]
    wanted = {spelling for row in known for spelling in spellings(plain(row.name))}
    candidates = [
        one.grantee for name, people in called.items() if not wanted.isdisjoint(spellings(name)) for one in people
    ]
    pairs = pair_grantees(known, candidates)
    partners = {id(entry): row for row, entry in pairs if row and entry}
    in_table = {id(row) for row in named}
    members = [person for person in listed if id(partners.get(id(person.grantee))) not in in_table]

    enrolment = Enrolment(roster.entries[0].person.place or Place(roster.path), roster.footings)
    enrolment.matches = [(row, entry) for row, entry in pairs if row and entry]
    enrolment.absent = [row for row, entry in pairs if row and not entry]
    reserve_only = {id(person.grantee) for person in listed if person.reserved and not person.grantee.shares}
    for row, entry in enrolment.matches:
        planned, given = _keyed(row.shares, split), _keyed(entry.shares, split)
        for key in planned | given if planned and id(entry) not in reserve_only else ():
            enrolment.tallies.append(Tally(key, planned.get(key, _NONE), given.get(key, _NONE), entry))
    rest = _account_for_groups(filing, enrolment, members, named, groups, split)

    defaults = _shared_facts(table, groups)
    settled = not rest and lift(enrolment.planned_heads) == enrolment.listed_heads.value
    for person in listed:
        grantee, own_row = person.grantee, partners.get(id(person.grantee))
        if person.namesakes > 1 and not settled:
            grantee = replace(grantee, shares=doubted(person, rows[plain(grantee.name)]))
            enrolment.namesakes.append(grantee)
        if own_row:
            grantee = _with_table(grantee, own_row)
        if id(own_row) not in in_table:
            for name, fact in defaults.items():
                if getattr(grantee, name) is None:
                    setattr(grantee, name, fact)
        if person.reserved:
            grantee = replace(grantee, shares=added([grantee.shares, person.reserved]))
        enrolment.people.append(grantee)
    enrolment.people += [*enrolment.absent, *rest, *_adverse(groups)]
    return enrolment


def _with_table(entry: Grantee, row: Grantee) -> Grantee:
    """The cap is tested on the larger of two quantities that disagree."""
    person = combined(entry, row)
    own, planned = sum_of((entry.shares or {}).values()), sum_of((row.shares or {}).values())
    if planned.value > own.value and not agree(own, planned):
        person.shares = row.shares
    return person


def _says_nothing_against(group: Grantee, name: str) -> bool:
    return bool(getattr(group, name) == [] if name == "sanctions" else lift(getattr(group, name)) == HARMLESS[name])


def _shared_facts(table: list[Grantee], groups: list[Grantee]) -> dict[str, Any]:
    """What every group row says of all its members."""
    facts = {
        name: getattr(groups[0], name)
        for name in (*HARMLESS, "sanctions")
        if groups and all(_says_nothing_against(group, name) for group in groups)
    }
    for name in ("necessity_explained", "special_resolution"):
        if len({lift(getattr(group, name)) for group in groups}) == 1 and getattr(groups[0], name):
            facts[name] = getattr(groups[0], name)
    # A resolution names those whom it covers, so a plan that proposes none for anyone named has none for the rest.
    proposals = {row.special_resolution.value for row in table if row.special_resolution}
    return ({"special_resolution": Fact(False)} if proposals == {False} else {}) | facts


def _adverse(groups: list[Grantee]) -> list[Grantee]:
    """A group row that admits a tie, a holding or a sanction still answers for it, whoever its members are."""
    return [
        replace(group, shares={}, other_plans=_NONE)
        for group in groups
        if any(
            getattr(group, name) and not _says_nothing_against(group, name) for name in ("tie", "holding", "sanctions")
        )
    ]


def _planned_for_groups(
    filing: Filing, named: list[Grantee], groups: list[Grantee], split: bool
) -> tuple[dict[str, Figure] | None, bool]:
    """The shares of those whom the table doesn't name, and whether that is more than just their upper limit."""
    if groups:
        return (added(_keyed(row.shares, split) for row in groups) if all(row.shares for row in groups) else None), True
    awards = filing.awards or []
    granted = {lift(award.instrument): less(award.total, award.reserve or _NONE) for award in awards if award.total}
    if not awards or len(granted) < len(awards):
        return None, False
    taken = added(_keyed(row.shares, split) for row in named)
    left = {key: less(figure, taken.get(key, _NONE)) for key, figure in _keyed(granted, split).items()}
    return left, all(award.reserve for award in awards) and all(row.shares for row in named)


def _planned_heads(filing: Filing, named: list[Grantee], groups: list[Grantee]) -> Fact[int] | None:
    """In a draft of several instruments, one person may be counted in the group row of each."""
    if filing.draft and len(filing.awards or []) > 1:
        return None
    if groups and all(group.count for group in groups):
        return Fact(sum(lift(group.count) for group in groups), groups[0].place)
    heads = filing.plan.participants
    return heads and Fact(heads.value - len(named), heads.place)


def _account_for_groups(
    filing: Filing,
    enrolment: Enrolment,
    members: list[Person],
    named: list[Grantee],
    groups: list[Grantee],
    split: bool,
) -> list[Grantee]:
    """Set the members against the group rows. What is left over stays a group row, which no rule passes unseen."""
    members = [person for person in members if person.grantee.shares]
    fewest, most = len(members), sum(person.namesakes for person in members)
    heads = enrolment.planned_heads = _planned_heads(filing, named, groups)
    enrolment.listed_heads = Fact(
        fewest, enrolment.place, bounds=(Fraction(fewest), Fraction(most)) if most > fewest else None
    )
    listed = added(_keyed(person.grantee.shares, split) for person in members)
    planned, exact = _planned_for_groups(filing, named, groups, split)
    left = {}
    for key in planned | listed if planned is not None else ():
        tally = Tally(key, (planned or {}).get(key, _NONE), listed.get(key, _NONE))
        short = less(tally.planned, tally.listed)
        if exact or short.value <= 0:
            enrolment.tallies.append(tally)
        # The plan's own rounding may explain a shortfall. That of many rows could hide a person.
        if short.value > 0 and not agree(tally.planned, Fact(tally.listed.value)):
            left[key] = short
    missing = heads.value - most if heads else 0
    if planned is not None and not left and missing <= 0:
        return []
    names = "、".join(lift(group.name) for group in groups) or words("roster", "the_rest")
    rest = (
        groups[0] if len(groups) == 1 else Grantee(name=Fact(names), place=enrolment.place, **_shared_facts([], groups))
    )
    count = Fact(heads.value - fewest) if heads and missing > 0 and exact else None
    return [replace(rest, group=Fact(True), count=count, shares=left if left and exact else None)]
