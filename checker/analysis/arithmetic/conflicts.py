"""Facts that are stated twice with values that can't both be true, such as a price of 10元 here and 10.01元 there."""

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
_FREELY_WORDED = ("price_method", "declares")
"""Keys whose statements may differ without contradicting each other."""
_PERIOD_KINDS = ("months", "portion")
_ELSEWHERE = Text("另一处", "another place")
_RESTATED = Text("同一数字的两种写法", "One figure, written two ways")
_SIZES = {
    "total": Text("本计划的权益总量", "The plan's whole quantity"),
    "first": Text("首次授予数量", "Quantity of the first grant"),
    "reserve": Text("本计划的预留总量", "The plan's whole reserve"),
}


@dataclass(frozen=True, slots=True)
class Conflict:
    """A fact, and a statement that contradicts it."""

    subject: str
    """What tells this fact from the others, as in a waiver."""
    label: Text
    """What the fact is."""
    kept: Text
    """The value that the other rules go by."""
    other: Text
    """The first value that contradicts it."""
    where: Text
    """Where the kept value stands, for a reader who is looking at the other."""
    place: Place | None
    """Where the other value stands."""
    others: list[Place]
    """The places of the kept value and of any further contradictions."""
    slight: bool
    """Whether they differ only in wording, in the last digit of a rounded figure, or where one is loosely put."""


class _NamedFact(NamedTuple):
    subject: str
    label: Text
    kind: str
    """Its kind of value, such as `shares`."""
    fact: Fact[Any]


def found(context: Context) -> list[Conflict]:
    """The facts that are stated with two values, each once.

    A sentence that misstates several periods, or serves two instruments, gives one conflict.
    """
    conflicts: dict[object, Conflict] = {}
    for named in (*_in_record(context.filing.facts, "", same("")), *_sizes(context), *_restated(context)):
        if conflict := _conflict(named):
            conflicts.setdefault(_identity(conflict, named), conflict)
    return list(conflicts.values())


def _conflict(named: _NamedFact) -> Conflict | None:
    subject, label, kind, fact = named
    against = [other for other in fact.others if not _compatible(kind, fact, other)]
    if not against:
        return None
    first, *further = against
    return Conflict(
        subject=subject,
        label=label,
        kept=shown(fact, kind),
        other=shown(first, kind),
        where=_where(fact.place, first.place),
        place=first.place or fact.place,
        others=[statement.place for statement in (fact, *further) if statement.place],
        slight=all(_is_slight(kind, fact, other) for other in against),
    )


def _identity(conflict: Conflict, named: _NamedFact) -> object:
    """Conflicts for which this is equal are one mistake."""
    place = conflict.place
    if place and place.anchor and named.kind in _PERIOD_KINDS:
        passage = place.anchor[0]
        return passage, named.kind
    return place, named.fact.place


def _in_record(record: Record, path: str, label: Text) -> Iterator[_NamedFact]:
    """The facts of a plan, or of a part of one, that may have been stated more than once."""
    for name, key in keys_of(type(record)).items():
        value = getattr(record, key.attribute)
        if value is not None and name not in _FREELY_WORDED:
            yield from _under_key(name, key, value, path, label)


def _under_key(name: str, key: Key, value: Any, path: str, label: Text) -> Iterator[_NamedFact]:
    if isinstance(value, Record):
        yield from _in_record(value, path, label)
    elif isinstance(value, list):
        for number, item in enumerate(value, 1):
            step, title = _item_names(item, number)
            yield from _in_record(item, f"{path}{step}/", _joined(label, title))
    elif isinstance(value, dict):
        for entry, fact in value.items():
            yield _NamedFact(f"{path}{name}/{entry}", _joined(label, _entry_title(key, entry)), key.kind, fact)
    elif value.others:
        yield _NamedFact(path + name, _joined(label, key.title), key.kind, value)


def _item_names(item: Record, number: int) -> tuple[str, Text]:
    """What names an item of a list: in a subject, and in words."""
    if isinstance(item, Award) and item.instrument:
        return item.instrument.value, shown(item.instrument, "instrument")
    if isinstance(item, Grantee | Schedule) and item.name:
        return item.name.value, same(item.name.value)
    if isinstance(item, Tranche):
        return str(number), Text(f"第{number}期", f"Period {number}")
    return str(number), Text(f"第{number}项", f"Item {number}")


def _entry_title(key: Key, entry: Any) -> Text:
    """The title of one value of a key that has several, such as the 20-day average."""
    if key.by == "days":
        return Text(f"{key.title.zh}（前{entry}个交易日）", f"{key.title.en} ({entry} days)")
    which = shown(Fact(entry), key.by)
    return Text(f"{key.title.zh}（{which.zh}）", f"{key.title.en} ({which.en})")


def _joined(outer: Text, inner: Text) -> Text:
    if not outer.zh:
        return inner
    link = "的"
    if inner.zh.startswith("第"):
        link = ""  # 股票期权第1期 reads better than 股票期权的第1期.
    return Text(outer.zh + link + inner.zh, f"{outer.en}, {inner.en[:1].lower()}{inner.en[1:]}")


def _sizes(context: Context) -> Iterator[_NamedFact]:
    """The quantities that a draft states and a plan file has no key for."""
    if not context.filing.draft:
        return
    from ...reading.facts.quantities import quantities_of  # A plan file's check starts sooner without the readers.

    quantities = quantities_of(context.filing.draft)
    for name, title in _SIZES.items():
        if fact := getattr(quantities.whole, name):
            yield _NamedFact(f"plan/{name}", title, "shares", fact)
    for instrument, size in quantities.awards.items():
        if size.first:
            label = _joined(shown(Fact(instrument), "instrument"), _SIZES["first"])
            yield _NamedFact(f"{instrument}/first", label, "shares", size.first)


def _restated(context: Context) -> Iterator[_NamedFact]:
    """The figures that a draft gives twice over, as in words and in digits."""
    if not context.filing.draft:
        return
    from ...reading.restatements import restated_figures  # As above.

    for kind, fact in restated_figures(context.filing.draft):
        yield _NamedFact(f"restated/{fact.text}", _RESTATED, kind, fact)


def _compatible(kind: str, one: Fact[Any], other: Fact[Any]) -> bool:
    if kind == "text":
        shorter, longer = sorted((values.tidy(one.value), values.tidy(other.value)), key=len)
        return shorter in longer
    if kind == "count" and not _in_two_files(one.place, other.place):
        # A plan file's head count may be under the draft's ceiling, but one file must keep to one number.
        return bool(one.value == other.value)
    return agree(one, other)


def _in_two_files(one: Place | None, other: Place | None) -> bool:
    return bool(one and other and one.path != other.path)


def _is_slight(kind: str, kept: Fact[Any], other: Fact[Any]) -> bool:
    if other.place and pattern("draft", "loose").search(other.place.section + other.place.excerpt):
        return True
    if not isinstance(kept.value, Fraction):
        return kind == "text"
    gap = abs(kept.value - other.value)
    last_digit = max(high - low for low, high in (span(kept), span(other)))
    if gap <= last_digit:
        return True
    if kind not in _QUANTITIES:
        return False
    return bool(gap < max(_whole_unit(kept), _whole_unit(other)) and gap < kept.value * _MOST_LEFT_OFF)


def _whole_unit(quantity: Fact[Any]) -> int:
    """10,000 for a quantity that is printed in whole 万, and so on. Nought for one with decimals."""
    if quantity.bounds or "." in quantity.text:
        return 0
    return max(scale for unit, scale in SCALES.items() if unit in quantity.text)


def _where(place: Place | None, seen_from: Place | None) -> Text:
    """A place in a few words, for someone who is looking at another."""
    if not place:
        return _ELSEWHERE
    if _in_two_files(place, seen_from):
        if place.anchor:
            return Text("草案", "the draft")
        return Text("计划文件", "the plan file")
    if place.page:
        return Text(f"第{place.page}页", f"page {place.page}")
    if place.line:
        return Text(f"第{place.line}行", f"line {place.line}")
    if chapter := place.section.partition(" › ")[0]:
        return same(f"“{chapter}”")
    return _ELSEWHERE
