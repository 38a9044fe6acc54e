"""A roster fitted to the allocation table: who takes part, and what the roster leaves unaccounted for."""

from dataclasses import dataclass, field, replace
from typing import Any

from ..core.fact import Fact, Place, agree
from ..plan.model import ALL_AWARDS, Grantee
from ..reading.rosters.records import Entry, Roster, UnmatchedTotal, Unread
from .group_rows import GroupAccount, Tally, admitting_groups, comparable, facts_of_every_member, tallies_of
from .matching import pair_grantees, plain, spellings
from .model import Filing
from .persons import (
    Person,
    combined,
    entries_by_name,
    persons_behind,
    sum_by_instrument,
    total_shares,
    with_doubtful_shares,
)


@dataclass(eq=False)
class Enrolment:
    """A roster, matched to its plan."""

    place: Place
    """The roster's first person."""
    unmatched_totals: list[UnmatchedTotal]
    unread: list[Unread]
    hidden: list[Grantee]
    """The people whose rows the workbook hides."""
    people: list[Grantee] = field(default_factory=list)
    """Everyone whom the rules on each person judge, with what the plan and the roster together say of them."""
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


def enrol(filing: Filing, roster: Roster) -> Enrolment:
    """Match the roster's people to those whom the plan names, and set the others against its group rows."""
    table = filing.grantees or []
    named = [row for row in table if not row.is_group]
    entries = entries_by_name(roster.entries)
    persons = _persons_by_name(entries, named)
    listed = [person for namesakes in persons.values() for person in namesakes]

    place = roster.entries[0].person.place or Place(roster.path)
    enrolment = Enrolment(place, roster.unmatched_totals, roster.unread, roster.hidden)
    _match(enrolment, [*named, *filing.unlisted], persons)
    # Grantees compare by value, so two namesakes are told apart by identity.
    plan_rows = {id(listing): row for row, listing in enrolment.matches}
    in_table = {id(row) for row in named}
    members = [person for person in listed if id(plan_rows.get(id(person.grantee))) not in in_table]

    everyone = [*table, *(person.grantee for person in listed)]
    by_instrument = not any(ALL_AWARDS in (grantee.shares or {}) for grantee in everyone)
    account = GroupAccount(filing, members, by_instrument, enrolment.place)
    enrolment.tallies = [*_personal_tallies(enrolment.matches, listed, by_instrument), *account.tallies]
    enrolment.planned_heads, enrolment.listed_heads = account.planned_heads, account.listed_heads
    left_out = account.left_out()

    # Where the head count is met with each name counted once, no name can be two people's.
    heads = account.planned_heads
    names_are_people = not left_out and heads is not None and heads.value == enrolment.listed_heads.value
    facts_of_members = _facts_of_members(table, account.groups)
    for person in listed:
        grantee, plan_row = person.grantee, plan_rows.get(id(person.grantee))
        if person.namesakes > 1 and not names_are_people:
            grantee = with_doubtful_shares(person, entries[plain(grantee.name)])
            enrolment.namesakes.append(grantee)
        if plan_row:
            grantee = _with_plan_row(grantee, plan_row)
        if id(plan_row) not in in_table:
            _fill_in(grantee, facts_of_members)
        if person.reserved:
            grantee = replace(grantee, shares=sum_by_instrument([grantee.shares, person.reserved]))
        enrolment.people.append(grantee)
    enrolment.people += enrolment.absent
    if left_out:
        enrolment.people.append(left_out)
    enrolment.people += admitting_groups(account.groups)
    return enrolment


def _persons_by_name(entries: dict[str, list[Entry]], named: list[Grantee]) -> dict[str, list[Person]]:
    table_rows: dict[str, list[Grantee]] = {}
    for row in named:
        table_rows.setdefault(plain(row.name), []).append(row)
    return {name: persons_behind(own_entries, table_rows.get(name, [])) for name, own_entries in entries.items()}


def _match(enrolment: Enrolment, plan_rows: list[Grantee], persons: dict[str, list[Person]]) -> None:
    """Fill in `matches` and `absent`. Only people with a name that the plan has are tried, which keeps it fast."""
    wanted = {spelling for row in plan_rows for spelling in spellings(plain(row.name))}
    candidates = []
    for name, namesakes in persons.items():
        if not wanted.isdisjoint(spellings(name)):
            candidates += [person.grantee for person in namesakes]
    for row, listing in pair_grantees(plan_rows, candidates):
        if row and listing:
            enrolment.matches.append((row, listing))
        elif row:
            enrolment.absent.append(row)


def _personal_tallies(matches: list[tuple[Grantee, Grantee]], listed: list[Person], by_instrument: bool) -> list[Tally]:
    """The table is of the first grant, so someone whom the roster lists for the reserve alone has no tally."""
    of_reserve_alone = {id(person.grantee) for person in listed if person.reserved and not person.grantee.shares}
    tallies = []
    for row, listing in matches:
        if row.shares and listing.shares is not None and id(listing) not in of_reserve_alone:
            planned = comparable(row.shares, by_instrument)
            tallies += tallies_of(planned, comparable(listing.shares, by_instrument), listing)
    return tallies


def _with_plan_row(listing: Grantee, row: Grantee) -> Grantee:
    """All that the roster and the plan say of a person. Of two quantities that disagree, the larger is judged."""
    person = combined(listing, row)
    listed, planned = total_shares(listing), total_shares(row)
    if planned.value > listed.value and not agree(listed, planned):
        person.shares = row.shares
    return person


def _facts_of_members(table: list[Grantee], groups: list[Grantee]) -> dict[str, Any]:
    facts = facts_of_every_member(groups)
    # A resolution names those whom it covers, so a plan that proposes none for anyone named has none for the rest.
    if {row.special_resolution.value for row in table if row.special_resolution} == {False}:
        facts.setdefault("special_resolution", Fact(False))
    return facts


def _fill_in(grantee: Grantee, facts: dict[str, Any]) -> None:
    for attribute, fact in facts.items():
        if getattr(grantee, attribute) is None:
            setattr(grantee, attribute, fact)
