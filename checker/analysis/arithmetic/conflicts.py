"""Facts that are stated twice with values that can't both be true."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from ...core.fact import Fact, Place, agree, span
from ...core.numerals import SCALES
from ...core.text import Text, same
from ...core.vocabulary import pattern
from ...plan import values
from ...plan.keys import Key, keys_of
from ...plan.model import Award, Grantee, Record, Schedule, Tranche
from ...plan.showing import shown
from ..context import Context

_QUANTITIES = ("shares", "capital")
_MOST_LEFT_OFF = Fraction(1, 10)
"""The part of a quantity that printing it in whole 万 or 亿 may lose."""
_WORDING = ("price_method", "declares")
_SIZES = {
    "total": Text("本计划的权益总量", "The plan's whole quantity"),
    "first": Text("首次授予数量", "Quantity of the first grant"),
    "reserve": Text("本计划的预留总量", "The plan's whole reserve"),
}


@dataclass(frozen=True, slots=True)
class Conflict:
    subject: str
    label: Text
    kept: Text
    """The value that the other rules go by."""
    other: Text
    where: Text
    """Where the kept value stands, for a reader who is looking at the other."""
    place: Place | None
    others: list[Place]
    slight: bool
    """Whether they differ only in wording, in the last digit of a rounded figure, or where one is loosely put."""


class _Stated(NamedTuple):
    subject: str
    label: Text
    kind: str
    fact: Fact[Any]


def _joined(outer: Text, inner: Text) -> Text:
    return Text(f"{outer.zh}的{inner.zh}", f"{outer.en}, {inner.en[:1].lower()}{inner.en[1:]}") if outer.zh else inner


def _item(item: Record, number: int) -> tuple[str, Text]:
    """What names an item of a list: in a subject, and in words."""
    if isinstance(item, Award) and item.instrument:
        return item.instrument.value, shown(item.instrument, "instrument")
    if isinstance(item, Grantee | Schedule) and item.name:
        return item.name.value, same(item.name.value)
    if isinstance(item, Tranche):
        return str(number), Text(f"第{number}期", f"Period {number}")
    return str(number), Text(f"第{number}项", f"Item {number}")


def _in_key(name: str, key: Key, value: Any, path: str, label: Text) -> Iterator[_Stated]:
    if isinstance(value, Record):
        yield from _walk(value, path, label)
    elif isinstance(value, list):
        for number, item in enumerate(value, 1):
            step, title = _item(item, number)
            yield from _walk(item, f"{path}{step}/", _joined(label, title))
    elif isinstance(value, dict):
        for part, fact in value.items():
            whose = Text(f"前{part}个交易日", f"{part} days") if key.by == "days" else shown(Fact(part), key.by)
            title = Text(f"{key.title.zh}（{whose.zh}）", f"{key.title.en} ({whose.en})")
            yield _Stated(f"{path}{name}/{part}", _joined(label, title), key.kind, fact)
    elif value.others:
        yield _Stated(path + name, _joined(label, key.title), key.kind, value)


def _walk(record: Record, path: str, label: Text) -> Iterator[_Stated]:
    for name, key in keys_of(type(record)).items():
        value = getattr(record, key.attribute)
        if value is not None and name not in _WORDING:
            yield from _in_key(name, key, value, path, label)


def _sizes(context: Context) -> Iterator[_Stated]:
    """The quantities that a draft states and a plan file has no key for."""
    if context.filing.draft:
        from ...reading.facts.quantities import quantities_of

        found = quantities_of(context.filing.draft)
        for name, title in _SIZES.items():
            if fact := getattr(found.whole, name):
                yield _Stated(f"plan/{name}", title, "shares", fact)
        for instrument, size in found.awards.items():
            if size.first:
                label = _joined(shown(Fact(instrument), "instrument"), _SIZES["first"])
                yield _Stated(f"{instrument}/first", label, "shares", size.first)


def _compatible(kind: str, one: Fact[Any], other: Fact[Any]) -> bool:
    if kind == "count":
        return agree(one, other) if _apart(one, other) else bool(one.value == other.value)
    if kind == "text":
        shorter, longer = sorted((values.tidy(one.value), values.tidy(other.value)), key=len)
        return shorter in longer
    return agree(one, other)


def _apart(one: Fact[Any], other: Fact[Any]) -> bool:
    """Whether they come from two files. A plan file's head count may be under the draft's ceiling."""
    return bool(one.place and other.place and one.place.path != other.place.path)


def _slight(kind: str, one: Fact[Any], other: Fact[Any]) -> bool:
    if other.place and pattern("draft", "loose").search(other.place.section + other.place.excerpt):
        return True
    if not isinstance(one.value, Fraction):
        return kind == "text"
    gap = abs(one.value - other.value)
    units = (
        scale
        for fact in (one, other)
        if not fact.bounds and "." not in fact.text
        for unit, scale in SCALES.items()
        if unit in fact.text
    )
    return bool(
        gap <= max(high - low for low, high in (span(one), span(other)))
        or (kind in _QUANTITIES and gap < min(max(units, default=0), one.value * _MOST_LEFT_OFF))
    )


def _where(place: Place | None, other: Place | None) -> Text:
    if place and other and place.path != other.path:
        return Text("草案", "the draft") if place.anchor else Text("计划文件", "the plan file")
    if place and place.page:
        return Text(f"第{place.page}页", f"page {place.page}")
    if place and place.line:
        return Text(f"第{place.line}行", f"line {place.line}")
    chapter = place.section.partition(" › ")[0] if place else ""
    return same(f"“{chapter}”") if chapter else Text("另一处", "another place")


def found(context: Context) -> list[Conflict]:
    """One for each fact. A sentence that misstates several periods, or serves two instruments, gives one."""
    conflicts: dict[object, Conflict] = {}
    for subject, label, kind, fact in (*_walk(context.filing.facts, "", same("")), *_sizes(context)):
        against = [other for other in fact.others if not _compatible(kind, fact, other)]
        if not against:
            continue
        other = against[0]
        place = other.place or fact.place
        passage = place.anchor[0] if place and place.anchor and kind in ("months", "portion") else None
        conflicts.setdefault(
            (place, fact.place) if passage is None else (passage, kind),
            Conflict(
                subject,
                label,
                shown(fact, kind),
                shown(other, kind),
                _where(fact.place, other.place),
                place,
                [stated.place for stated in (fact, *against[1:]) if stated.place],
                all(_slight(kind, fact, stated) for stated in against),
            ),
        )
    return list(conflicts.values())
