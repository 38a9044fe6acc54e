"""Rows gathered into persons: a roster's, or those of a table that names someone twice.

Rows of one name are one person's, unless staff numbers part them. Where two rows about one person differ, the
statement that says more stands: the larger holding, the closer tie. The rules then judge it.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from ..core.errors import InputError, refusal
from ..core.fact import Fact, Figure, agree, span, sum_of
from ..core.text import Text
from ..plan.model import Grantee
from ..plan.ties import closer_tie
from ..reading.rosters.records import Entry
from .matching import plain

Shares = dict[str, Figure]
"""A quantity for each instrument."""

NIL_VALUES: dict[str, object] = {"other_plans": 0, "holding": 0, "tie": "none", "foreign": False}
"""The facts that a person may have more or less of, each with the value that says there is none."""


@dataclass(slots=True)
class Person:
    grantee: Grantee
    """Its `shares` are those of the first grant."""
    reserved: Shares
    namesakes: int = 1
    """How many people these rows would be, if each were another person of the same name."""


def sum_by_instrument(quantities: Iterable[Shares | None]) -> Shares:
    parts: dict[str, list[Figure]] = {}
    for shares in quantities:
        for instrument, figure in (shares or {}).items():
            parts.setdefault(instrument, []).append(figure)
    return {instrument: sum_of(figures) for instrument, figures in parts.items()}


def total_shares(grantee: Grantee) -> Figure:
    return sum_of((grantee.shares or {}).values())


def combined(one: Grantee, other: Grantee) -> Grantee:
    """All that two records say of one person, at the place and with the shares of the first.

    >>> person = combined(Grantee(post=Fact("董事"), tie=Fact("none")), Grantee(post=Fact("总经理"), tie=Fact("child")))
    >>> person.post.value, person.tie.value
    ('董事、总经理', 'child')
    """
    person = replace(
        one,
        post=_both_posts(one.post, other.post),
        tie=closer_tie(one.tie, other.tie),
        other_plans=_greater(one.other_plans, other.other_plans),
        holding=_greater(one.holding, other.holding),
        foreign=_greater(one.foreign, other.foreign),
        staff_number=one.staff_number or other.staff_number,
        necessity_explained=one.necessity_explained or other.necessity_explained,
        special_resolution=one.special_resolution or other.special_resolution,
        last_sale=one.last_sale or other.last_sale,
    )
    if other.sanctions is not None:
        person.sanctions = [*(one.sanctions or []), *other.sanctions]
    return person


def _greater(one: Fact[Any] | None, other: Fact[Any] | None) -> Fact[Any] | None:
    if not one or not other:
        return one or other
    return max(one, other, key=lambda fact: fact.value)


def _both_posts(one: Fact[str] | None, other: Fact[str] | None) -> Fact[str] | None:
    if not one or not other:
        return one or other
    if plain(one) == plain(other) or other.value in one.value.split("、"):
        return one
    text = f"{one.value}、{other.value}"
    return Fact(text, one.place, text)


def entries_by_name(entries: list[Entry]) -> dict[str, list[Entry]]:
    """Refuses a roster in which two names have one staff or identity number."""
    by_name: dict[str, list[Entry]] = {}
    first_with_identity: dict[str, Entry] = {}
    for entry in entries:
        name = plain(entry.person.name)
        by_name.setdefault(name, []).append(entry)
        if not entry.identity:
            continue
        first = first_with_identity.setdefault(entry.identity, entry)
        if first is not entry and plain(first.person.name) != name:
            raise _shared_identity(first.person, entry.person)
    return by_name


def _shared_identity(first: Grantee, second: Grantee) -> InputError:
    assert first.place and second.place
    sheet, line = first.place.sheet, first.place.line
    row = Text(f"第{line}行", f"row {line}")
    if sheet:
        row = Text(f"{sheet}{row.zh}", f"{row.en} of {sheet}")
    return refusal(
        second.place,
        f"这一行的工号或证件号与{row.zh}相同，姓名却不同。请核对。",
        f"This row has the staff or identity number of {row.en}, but another name. Check both.",
    )


def persons_behind(entries: list[Entry], table_rows: list[Grantee]) -> list[Person]:
    """The people behind the entries of one name. `table_rows` are the allocation table's rows of that name."""
    if len(entries) == 1:
        return [_one_person(entries)]
    if not all(entry.identity for entry in entries):
        return _persons_without_numbers(entries, table_rows)
    by_identity: dict[str, list[Entry]] = {}
    for entry in entries:
        by_identity.setdefault(entry.identity, []).append(entry)
    return [_one_person(own_entries) for own_entries in by_identity.values()]


def _one_person(entries: list[Entry]) -> Person:
    first, *others = entries
    if not others:
        return Person(first.person, first.reserved)
    grantee = first.person
    for entry in others:
        grantee = combined(grantee, entry.person)
    if any(entry.person.shares is not None for entry in entries):
        grantee.shares = sum_by_instrument(entry.person.shares for entry in entries)
    return Person(grantee, sum_by_instrument(entry.reserved for entry in entries))


def _persons_without_numbers(entries: list[Entry], table_rows: list[Grantee]) -> list[Person]:
    """Someone whom the table names is told from namesakes by quantity. The other rows are counted together."""
    people = []
    for row in table_rows:
        own_entry = next((entry for entry in entries if agree(total_shares(row), total_shares(entry.person))), None)
        if own_entry and _possible_namesakes(entries) > 1:
            people.append(_one_person([own_entry]))
            entries = [entry for entry in entries if entry is not own_entry]
    the_rest = _one_person(entries)
    the_rest.namesakes = _possible_namesakes(entries)
    return [*people, the_rest]


def _possible_namesakes(entries: list[Entry]) -> int:
    """The most rows for one instrument. Rows for different instruments are taken for one person's."""
    rows = Counter(instrument for entry in entries if not entry.continues for instrument in entry.person.shares or {})
    return max(rows.values(), default=1)


def with_doubtful_shares(person: Person, entries: list[Entry]) -> Grantee:
    """A name whose rows may be several people's. It has their sum, which may be as little as the largest row."""
    shares = {}
    for instrument, total in (person.grantee.shares or {}).items():
        rows = filter(None, ((entry.person.shares or {}).get(instrument) for entry in entries))
        largest_row = Fraction(max(span(row)[0] for row in rows))
        shares[instrument] = replace(total, bounds=(min(largest_row, total.value), span(total)[1]))
    return replace(person.grantee, shares=shares)


def joined(rows: list[Grantee]) -> list[Grantee]:
    """A table's rows, with those of one name and staff number taken together as a roster's are."""
    people = [row for row in rows if row.is_group]
    entries = [Entry(row, {}, plain(row.staff_number), continues=False) for row in rows if not row.is_group]
    for namesakes in entries_by_name(entries).values():
        for person in persons_behind(namesakes, []):
            if person.namesakes > 1:
                people.append(with_doubtful_shares(person, namesakes))
            else:
                people.append(person.grantee)
    return people
