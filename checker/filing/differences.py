"""Two statements of one plan, compared fact by fact."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from ..core.fact import Fact, Figure, Place, agree, less, sum_of
from ..core.logic import lift
from ..core.text import Text, listed, same
from ..formats.model import Document
from ..plan.keys import Key, keys_of
from ..plan.model import ALL_AWARDS, Award, Grantee, Plan, Record, Schedule, Tranche
from ..plan.showing import shown
from ..plan.values import choices
from .matching import pair_awards, pair_grantees, pair_schedules, plain

_NOT_TERMS = {"name", "declares", "announced", "priced_on", "price_method", "group", "reserve", "staff_number"}


@dataclass(frozen=True, slots=True)
class Difference:
    subject: str
    kind: Literal["figure", "statement", "row", "passage"]
    """A number; a choice or some words; a record that only one side has; or a figure in a passage that both have."""
    title: Text
    before: Text | None
    after: Text | None
    """None on the side that lacks it."""
    before_place: Place | None
    after_place: Place | None
    covers: tuple[Place | None, ...] = ()
    """Further places on the second side that belong to the same difference."""


@dataclass(frozen=True, slots=True)
class _Owner:
    """Whose facts these are."""

    subject: str = ""
    title: Text = same("")

    def part(self, subject: str, title: Text) -> "_Owner":
        if not self.subject:
            return _Owner(subject, title)
        return _Owner(
            f"{self.subject}/{subject}", Text(f"{self.title.zh} › {title.zh}", f"{self.title.en} › {title.en}")
        )

    def difference(self, kind: Any, *sides: Any) -> Difference:
        return Difference(self.subject, kind, self.title, *sides)


def _facts(owner: _Owner, kind: str, before: Fact[Any] | None, after: Fact[Any] | None) -> Iterator[Difference]:
    """What one side repeats must be among the other's statements. What either only infers is not compared."""
    if not (before and after and before.place and after.place):
        return
    if isinstance(before.value, str):
        differing = after if plain(before) != plain(after) else None
    else:
        differing = next(
            (own for own in (after, *after.others) if not any(agree(own, other) for other in (before, *before.others))),
            None,
        )
    if differing:
        sort = "statement" if isinstance(before.value, str | bool) else "figure"
        yield owner.difference(sort, shown(before, kind), shown(differing, kind), before.place, differing.place)


def _mappings(owner: _Owner, key: Key, before: dict[Any, Any], after: dict[Any, Any]) -> Iterator[Difference]:
    if key.by == "instrument" and (len(before) == len(after) == 1 or ALL_AWARDS in before | after):
        yield from _facts(owner, key.kind, sum_of(before.values()), sum_of(after.values()))
        return
    for name in before | after:
        title = Text(f"前{name}个交易日", f"{name}-day") if key.by == "days" else choices(key.by)[name].name
        part = owner.part(str(name), title)
        if name in before and name in after:
            yield from _facts(part, key.kind, before[name], after[name])
        elif key.by == "instrument":
            one, other = before.get(name), after.get(name)
            words = (fact and shown(fact, key.kind) for fact in (one, other))
            yield part.difference("row", *words, one and one.place, other and other.place)


def _fields(owner: _Owner, before: Record, after: Record) -> Iterator[Difference]:
    for name, key in keys_of(type(before)).items():
        one, other = getattr(before, key.attribute), getattr(after, key.attribute)
        wanted = name not in _NOT_TERMS or key.kind == "shares"
        if wanted and one and other and not key.many and isinstance(key.kind, str):
            part = owner.part(name, key.title)
            yield from _mappings(part, key, one, other) if key.by else _facts(part, key.kind, one, other)


def _in_brief(tranches: list[Tranche]) -> Text:
    def one(tranche: Tranche) -> Text:
        months = "–".join(str(fact.value) for fact in (tranche.start, tranche.to) if fact)
        share = shown(tranche.share, "portion").zh if tranche.share else ""
        return Text(f"{months}个月{share}", f"{share} in months {months}".strip())

    return listed(map(one, tranches))


def _tranches(owner: _Owner, before: list[Tranche] | None, after: list[Tranche] | None) -> Iterator[Difference]:
    """A schedule differs once, however many of its figures do."""
    if not before or not after:
        return
    inner = [found for pair in zip(before, after, strict=False) for found in _fields(owner, *pair)]
    if len(before) != len(after) or any(found.kind == "figure" for found in inner):
        first = next((found for found in inner if found.kind == "figure"), None)
        places = (first.before_place, first.after_place) if first else (before[-1].place, after[-1].place)
        yield owner.difference(
            "figure", _in_brief(before), _in_brief(after), *places, tuple(one.after_place for one in inner)
        )
    else:
        yield from inner[:1]


def _alone(owner: _Owner, before: Record | None, after: Record | None, words: Text) -> Difference:
    return owner.difference("row", before and words, after and words, before and before.place, after and after.place)


def _schedules(owner: _Owner, before: list[Schedule], after: list[Schedule]) -> Iterator[Difference]:
    for number, (one, other) in enumerate(pair_schedules(before, after), 1):
        schedule = other or one
        assert schedule
        name = lift(schedule.name)
        part = owner.part(name or str(number), same(name) if name else keys_of(Award)["other_schedules"].title)
        if one and other:
            yield from _tranches(part, one.tranches, other.tranches)
        else:
            yield _alone(part, one, other, _in_brief(schedule.tranches or []))


def _award_owner(instrument: Fact[str]) -> _Owner:
    return _Owner(instrument.value, shown(instrument, "instrument"))


def _awards(before: list[Award], after: list[Award]) -> Iterator[Difference]:
    for one, other in pair_awards(before, after):
        award = other or one
        assert award and award.instrument
        owner = _award_owner(award.instrument)
        if one and other:
            yield from _fields(owner, one, other)
            schedule = owner.part("tranches", keys_of(Award)["tranches"].title)
            yield from _tranches(schedule, one.tranches, other.tranches)
            yield from _schedules(owner, one.other_schedules or [], other.other_schedules or [])
        else:
            yield _alone(owner, one, other, shown(award.total, "shares") if award.total else owner.title)


def _grantees(before: list[Grantee], after: list[Grantee]) -> Iterator[Difference]:
    for one, other in pair_grantees(before, after):
        row = other or one
        assert row
        owner = _Owner(lift(row.name), same(lift(row.name)))
        if one and other:
            fields = _fields(owner, one, other)
            yield from (found for found in fields if found.kind == "figure" or not row.is_group)
        else:
            yield _alone(owner, one, other, shown(sum_of(row.shares.values()), "shares") if row.shares else owner.title)


def first_grants(before: Plan, after: Plan) -> Iterator[Difference]:
    """Where an award has a reserve, what that leaves for the first grant."""
    for one, other in pair_awards(before.awards or [], after.awards or []):
        if one and other and other.instrument and one.total and one.reserve and other.total and other.reserve:
            owner = _award_owner(other.instrument).part("first", Text("首次授予数量", "Quantity of the first grant"))
            if one.reserve.value or other.reserve.value:
                yield from _facts(owner, "shares", less(one.total, one.reserve), less(other.total, other.reserve))


def table_sums(before: Document, after: Document) -> Iterator[Difference]:
    """The total and reserve rows of the allocation tables, which the facts leave out where they don't add up."""
    from ..reading.allocation.tables import allocations

    def sums(document: Document) -> dict[tuple[str, str], Figure]:
        found: dict[tuple[str, str], Figure] = {}
        for table in allocations(document):
            for number, column in table.quantity_columns.items():
                for kind in ("total", "reserve") if len(column.instruments) == 1 else ():
                    figures = [
                        row.quantities[number] for row in table.rows if row.kind == kind and number in row.quantities
                    ]
                    if len(figures) == 1:
                        found.setdefault((column.instruments[0], kind), figures[0])
        return found

    earlier = sums(before)
    for (instrument, kind), figure in sums(after).items():
        owner = _award_owner(Fact(instrument)).part(kind, keys_of(Award)[kind].title)
        yield from _facts(owner, "shares", earlier.get((instrument, kind)), figure)


def differences(before: Plan, after: Plan) -> list[Difference]:
    """Where the terms differ. A fact that only one side states is no difference, but a row that only one has is."""
    found = [*_fields(_Owner(), before.company, after.company), *_fields(_Owner(), before.plan, after.plan)]
    if before.awards and after.awards:
        found += _awards(before.awards, after.awards)
    if before.grantees and after.grantees:
        found += _grantees(before.grantees, after.grantees)
    return found
