"""A roster's rows gathered into persons. Where two rows about one person differ, the graver fact stands."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from ..core.errors import refusal
from ..core.fact import Fact, Figure, agree, span, sum_of
from ..plan.model import Grantee
from ..reading.rosters.entries import Entry
from .matching import plain

HARMLESS: dict[str, object] = {"other_plans": 0, "holding": 0, "tie": "none", "foreign": False}
"""The facts that only count against a person, each with the value that says nothing against them."""
_OTHER_FACTS = ("staff_number", "necessity_explained", "special_resolution", "last_sale")


@dataclass(slots=True)
class Person:
    grantee: Grantee
    """Its `shares` are those of the first grant."""
    reserved: dict[str, Figure]
    namesakes: int = 1
    """How many people these rows would be, if each were another person of the same name."""


def added(mappings: Iterable[dict[str, Figure] | None]) -> dict[str, Figure]:
    parts: dict[str, list[Figure]] = {}
    for mapping in mappings:
        for key, figure in (mapping or {}).items():
            parts.setdefault(key, []).append(figure)
    return {key: sum_of(figures) for key, figures in parts.items()}


def _graver(name: str, one: Fact[Any] | None, other: Fact[Any] | None) -> Fact[Any] | None:
    if not one or not other:
        return one or other
    if name == "tie":
        return other if one.value == "none" or (one.value in ("sibling", "other") and other.value != "none") else one
    return other if other.value > one.value else one


def _posts(one: Fact[str] | None, other: Fact[str] | None) -> Fact[str] | None:
    if not one or not other or plain(one) == plain(other):
        return one or other
    text = f"{one.value}、{other.value}"
    return Fact(text, one.place, text)


def combined(one: Grantee, other: Grantee) -> Grantee:
    """All that two records say of one person, at the place and with the shares of the first."""
    facts: dict[str, Any] = {name: _graver(name, getattr(one, name), getattr(other, name)) for name in HARMLESS}
    facts |= {name: getattr(one, name) or getattr(other, name) for name in _OTHER_FACTS}
    if one.sanctions is not None or other.sanctions is not None:
        facts["sanctions"] = [*(one.sanctions or []), *(other.sanctions or [])]
    return replace(one, post=_posts(one.post, other.post), **facts)


def _person(entries: list[Entry]) -> Person:
    first = entries[0]
    if len(entries) == 1:
        return Person(first.person, first.reserved)
    grantee = first.person
    for entry in entries[1:]:
        grantee = combined(grantee, replace(entry.person, post=None) if _repeats(grantee, entry) else entry.person)
    grantee.shares = added(entry.person.shares for entry in entries)
    return Person(grantee, added(entry.reserved for entry in entries))


def _repeats(grantee: Grantee, entry: Entry) -> bool:
    return bool(grantee.post and entry.person.post and entry.person.post.value in grantee.post.value.split("、"))


def _untold(entries: list[Entry], tabled: list[Grantee]) -> list[Person]:
    """Rows of one name that no number tells apart. Those for different instruments are one person's."""
    people = []
    for row in tabled:
        own = sum_of((row.shares or {}).values())
        same = next((e for e in entries if agree(own, sum_of((e.person.shares or {}).values()))), None)
        if same and len(entries) > 1 and _most_for_one_instrument(entries) > 1:
            people.append(_person([same]))
            entries = [entry for entry in entries if entry is not same]
    person = _person(entries)
    person.namesakes = _most_for_one_instrument(entries)
    return [*people, person]


def _most_for_one_instrument(entries: list[Entry]) -> int:
    keys = [key for entry in entries if not entry.continues for key in entry.person.shares or {}]
    return max(map(keys.count, set(keys)), default=1)


def doubted(person: Person, entries: list[Entry]) -> dict[str, Figure]:
    """A name's shares where its rows may be several people's: their sum, which may be as little as the largest."""
    shares = {}
    for key, figure in (person.grantee.shares or {}).items():
        largest = max(span(e.person.shares[key])[0] for e in entries if e.person.shares and key in e.person.shares)
        shares[key] = replace(figure, bounds=(min(Fraction(largest), figure.value), span(figure)[1]))
    return shares


def by_name(entries: list[Entry]) -> dict[str, list[Entry]]:
    names: dict[str, list[Entry]] = {}
    owners: dict[str, tuple[str, Entry]] = {}
    for entry in entries:
        name = plain(entry.person.name)
        names.setdefault(name, []).append(entry)
        if entry.identity and (owner := owners.setdefault(entry.identity, (name, entry)))[0] != name:
            first, place = owner[1].person.place, entry.person.place
            assert first and place
            row = (
                f"{first.sheet or ''}第{first.line}行",
                f"row {first.line}{f' of {first.sheet}' if first.sheet else ''}",
            )
            raise refusal(
                place,
                f"这一行的工号或证件号与{row[0]}相同，姓名却不同。请核对。",
                f"This row has the staff or identity number of {row[1]}, but another name. Check both.",
            )
    return names


def persons(entries: list[Entry], tabled: list[Grantee]) -> list[Person]:
    """The people behind the rows of one name. `tabled` holds the allocation table's rows of that name."""
    if len(entries) == 1:
        return [_person(entries)]
    if not all(entry.identity for entry in entries):
        return _untold(entries, tabled)
    numbered: dict[str, list[Entry]] = {}
    for entry in entries:
        numbered.setdefault(entry.identity, []).append(entry)
    return [_person(rows) for rows in numbered.values()]


def joined(rows: list[Grantee]) -> list[Grantee]:
    """A table's rows, with those of one name and staff number taken together as the roster's are."""
    people = [row for row in rows if row.is_group]
    for entries in by_name(
        [Entry(row, {}, plain(row.staff_number), False) for row in rows if not row.is_group]
    ).values():
        for person in persons(entries, []):
            doubt = person.namesakes > 1
            people.append(replace(person.grantee, shares=doubted(person, entries)) if doubt else person.grantee)
    return people
