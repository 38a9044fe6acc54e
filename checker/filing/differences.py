"""Two statements of one plan, compared fact by fact: a draft and its summary, or two versions."""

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

_KEYS_NOT_COMPARED = {"name", "declares", "announced", "priced_on", "price_method", "group", "staff_number"}
"""They name or date a record, or tell how it was read, and are no terms of the plan."""


@dataclass(frozen=True, slots=True)
class Difference:
    """One thing that two documents state otherwise."""

    subject: str
    """What it is about, such as `option/price`."""
    kind: Literal["figure", "statement", "row", "passage"]
    """A number; a choice or some words; a record that only one side has; or a figure in a passage that both have."""
    title: Text
    """The same as `subject`, in words."""
    before: Text | None
    """What the draft, or the earlier version, says. It is missing if that lacks the record."""
    after: Text | None
    """What the summary, or the revised version, says. It is missing if that lacks the record."""
    before_place: Place | None
    """Where `before` stands."""
    after_place: Place | None
    """Where `after` stands."""
    covers: tuple[Place | None, ...] = ()
    """Further places on the second side that belong to the same difference."""
    eased: bool = False
    """Whether it makes a performance condition easier to meet."""


@dataclass(frozen=True, slots=True)
class _Topic:
    """What is being compared, as a path from the plan down: `option/price`, or 股票期权的行权价格."""

    subject: str = ""
    title: Text = same("")

    def part(self, subject: str, title: Text) -> "_Topic":
        if not self.subject:
            return _Topic(subject, title)
        joined = Text(f"{self.title.zh}的{title.zh}", f"{self.title.en}, {title.en[:1].lower()}{title.en[1:]}")
        return _Topic(f"{self.subject}/{subject}", joined)

    def only_before(self, words: Text, place: Place | None) -> Difference:
        return Difference(self.subject, "row", self.title, words, None, place, None)

    def only_after(self, words: Text, place: Place | None) -> Difference:
        return Difference(self.subject, "row", self.title, None, words, None, place)


def differences(before: Plan, after: Plan) -> list[Difference]:
    """Where the terms differ. A fact that only one side states is no difference, but a row that only one has is."""
    found = [*_in_fields(_Topic(), before.company, after.company), *_in_fields(_Topic(), before.plan, after.plan)]
    if before.awards and after.awards:
        found += _in_awards(before.awards, after.awards)
    if before.grantees and after.grantees:
        found += _in_grantees(before.grantees, after.grantees)
    return found


def in_first_grants(before: Plan, after: Plan) -> Iterator[Difference]:
    """Where an award has a reserve, the difference in what that leaves for the first grant."""
    for old, new in pair_awards(before.awards or [], after.awards or []):
        if not (old and old.total and old.reserve and new and new.total and new.reserve):
            continue
        if old.reserve.value or new.reserve.value:
            topic = _award_topic(new.instrument).part("first", Text("首次授予数量", "Quantity of the first grant"))
            yield from _in_facts(topic, "shares", less(old.total, old.reserve), less(new.total, new.reserve))


def in_table_sums(before: Document, after: Document) -> Iterator[Difference]:
    """In the total and reserve rows of the allocation tables, which the facts leave out where they don't add up."""
    old_sums = _table_sums(before)
    for (instrument, row_kind), new_sum in _table_sums(after).items():
        topic = _award_topic(Fact(instrument)).part(row_kind, keys_of(Award)[row_kind].title)
        yield from _in_facts(topic, "shares", old_sums.get((instrument, row_kind)), new_sum)


def _table_sums(document: Document) -> dict[tuple[str, str], Figure]:
    """The figure of each instrument's total row and reserve row, where its table has just one such row."""
    from ..reading.allocation.tables import allocations

    sums: dict[tuple[str, str], Figure] = {}
    for table in allocations(document):
        for position, column in table.quantity_columns.items():
            if len(column.instruments) != 1:
                continue
            for row_kind in ("total", "reserve"):
                rows = [row for row in table.rows if row.kind == row_kind and position in row.quantities]
                if len(rows) == 1:
                    sums.setdefault((column.instruments[0], row_kind), rows[0].quantities[position])
    return sums


def _award_topic(instrument: Fact[str] | None) -> _Topic:
    assert instrument  # Every award has one.
    return _Topic(instrument.value, shown(instrument, "instrument"))


def _in_awards(before: list[Award], after: list[Award]) -> Iterator[Difference]:
    for old, new in pair_awards(before, after):
        if old and new:
            topic = _award_topic(new.instrument)
            first_grant = topic.part("tranches", keys_of(Award)["tranches"].title)
            yield from _in_fields(topic, old, new)
            yield from _in_tranches(first_grant, old.tranches, new.tranches)
            yield from _in_schedules(topic, old.other_schedules or [], new.other_schedules or [])
        elif old:
            yield _award_topic(old.instrument).only_before(_award_in_brief(old), old.place)
        elif new:
            yield _award_topic(new.instrument).only_after(_award_in_brief(new), new.place)


def _award_in_brief(award: Award) -> Text:
    if award.total:
        return shown(award.total, "shares")
    return _award_topic(award.instrument).title


def _in_grantees(before: list[Grantee], after: list[Grantee]) -> Iterator[Difference]:
    for old, new in pair_grantees(before, after):
        if old and new:
            for difference in _in_fields(_grantee_topic(new), old, new):
                if difference.kind == "figure" or not new.is_group:  # A group row may be worded otherwise.
                    yield difference
        elif old:
            yield _grantee_topic(old).only_before(_grantee_in_brief(old), old.place)
        elif new:
            yield _grantee_topic(new).only_after(_grantee_in_brief(new), new.place)


def _grantee_topic(row: Grantee) -> _Topic:
    return _Topic(lift(row.name), same(lift(row.name)))


def _grantee_in_brief(row: Grantee) -> Text:
    if row.shares:
        return shown(sum_of(row.shares.values()), "shares")
    return _grantee_topic(row).title


def _in_schedules(award: _Topic, before: list[Schedule], after: list[Schedule]) -> Iterator[Difference]:
    for number, (old, new) in enumerate(pair_schedules(before, after), 1):
        if old and new:
            yield from _in_tranches(_schedule_topic(award, new, number), old.tranches, new.tranches)
        elif old:
            yield _schedule_topic(award, old, number).only_before(_tranches_in_brief(old.tranches or []), old.place)
        elif new:
            yield _schedule_topic(award, new, number).only_after(_tranches_in_brief(new.tranches or []), new.place)


def _schedule_topic(award: _Topic, schedule: Schedule, number: int) -> _Topic:
    if name := lift(schedule.name):
        return award.part(name, same(name))
    return award.part(str(number), keys_of(Award)["other_schedules"].title)


def _in_tranches(topic: _Topic, before: list[Tranche] | None, after: list[Tranche] | None) -> list[Difference]:
    """A schedule differs once, however many of its figures do."""
    if not before or not after:
        return []
    details = [detail for old, new in zip(before, after, strict=False) for detail in _in_fields(topic, old, new)]
    figures = [detail for detail in details if detail.kind == "figure"]
    if figures:
        before_place, after_place = figures[0].before_place, figures[0].after_place
    elif len(before) != len(after):
        before_place, after_place = before[-1].place, after[-1].place
    else:
        return details[:1]
    old_words, new_words = _tranches_in_brief(before), _tranches_in_brief(after)
    covers = tuple(detail.after_place for detail in details)
    return [Difference(topic.subject, "figure", topic.title, old_words, new_words, before_place, after_place, covers)]


def _tranches_in_brief(tranches: list[Tranche]) -> Text:
    """Such as 12–24个月50%、24–36个月50%."""
    briefs = []
    for tranche in tranches:
        months = "–".join(str(month.value) for month in (tranche.start, tranche.to) if month)
        share = ""
        if tranche.share:
            share = shown(tranche.share, "portion").zh
        briefs.append(Text(f"{months}个月{share}", f"{share} in months {months}".strip()))
    return listed(briefs)


def _in_fields(topic: _Topic, before: Record, after: Record) -> Iterator[Difference]:
    """In a record's own facts. The records and lists inside it are left to the caller, who knows how to pair them."""
    for name, key in keys_of(type(before)).items():
        if name in _KEYS_NOT_COMPARED or key.many or not isinstance(key.kind, str):
            continue
        if name == "reserve" and key.kind != "shares":
            continue  # On a schedule it only says whose the schedule is.
        old, new = getattr(before, key.attribute), getattr(after, key.attribute)
        if not old or not new:
            continue
        if key.by:
            yield from _in_mappings(topic.part(name, key.title), key, old, new)
        else:
            yield from _in_facts(topic.part(name, key.title), key.kind, old, new)


def _in_mappings(topic: _Topic, key: Key, before: dict[Any, Any], after: dict[Any, Any]) -> Iterator[Difference]:
    """In figures by instrument, or by the days of an average. Only an instrument is missed where one side lacks it."""
    by_instrument = key.by == "instrument"
    if by_instrument and (len(before) == len(after) == 1 or ALL_AWARDS in before | after):
        yield from _in_facts(topic, key.kind, sum_of(before.values()), sum_of(after.values()))
        return
    for name in before | after:
        entry = topic.part(str(name), _entry_title(key, name))
        if name in before and name in after:
            yield from _in_facts(entry, key.kind, before[name], after[name])
        elif by_instrument and name in before:
            yield entry.only_before(shown(before[name], key.kind), before[name].place)
        elif by_instrument:
            yield entry.only_after(shown(after[name], key.kind), after[name].place)


def _entry_title(key: Key, name: Any) -> Text:
    if key.by == "days":
        return Text(f"前{name}个交易日", f"{name}-day")
    return choices(key.by)[name].name


def _in_facts(topic: _Topic, kind: str, before: Fact[Any] | None, after: Fact[Any] | None) -> Iterator[Difference]:
    """What either side only infers, and so has no place, is not compared."""
    if not (before and before.place and after and after.place):
        return
    departure = _first_departure(before, after)
    if departure is None:
        return
    sides = shown(before, kind), shown(departure, kind), before.place, departure.place
    if isinstance(before.value, str | bool):
        yield Difference(topic.subject, "statement", topic.title, *sides)
    else:
        yield Difference(topic.subject, "figure", topic.title, *sides)


def _first_departure(before: Fact[Any], after: Fact[Any]) -> Fact[Any] | None:
    """The first statement of the second side that agrees with none of the first side's."""
    if isinstance(before.value, str):
        if plain(before) == plain(after):
            return None
        return after
    for statement in (after, *after.others):
        if not any(agree(statement, earlier) for earlier in (before, *before.others)):
            return statement
    return None
