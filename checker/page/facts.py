"""The facts as they were read, each with its source, so that counsel can see what the verdict rests on."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from ..core.fact import Fact, Place
from ..core.text import Language, Text
from ..plan.keys import Key, keys_of
from ..plan.model import Plan, Record
from ..plan.showing import shown
from ..plan.values import choices
from ..reports.wording import aside, colon
from .documents import place_of

_LEFT_OUT = ("waivers", "declares")
"""The checklist shows these."""
_NONE = Text("无", "none")
_SEPARATOR = Text("；", "; ")

Row = dict[str, Any]


def facts_of(plan: Plan, language: Language) -> list[dict[str, Any]]:
    """A group of rows for each part of the plan that states anything."""
    groups = []
    for name, key in keys_of(Plan).items():
        value = getattr(plan, key.attribute)
        if not key.holds_records or name in _LEFT_OUT or not value:
            continue
        if isinstance(value, Record):
            rows = list(_rows_of_record(value, 0, language))
        else:
            rows = list(_rows_of_list(value, 0, language))
        if rows:
            groups.append({"title": key.title.say(language), "rows": rows})
    return groups


def _stated(record: Record) -> Iterator[tuple[Key, Any]]:
    for name, key in keys_of(type(record)).items():
        value = getattr(record, key.attribute)
        if value is not None and value != {} and name not in _LEFT_OUT:
            yield key, value


def _rows_of_record(record: Record, depth: int, language: Language) -> Iterator[Row]:
    for key, value in _stated(record):
        title = key.title.say(language)
        if not key.holds_records or value == []:
            yield _row(title, _in_words(key, value, language), _first_place(value), depth, language)
            continue
        yield _row(title, "", None, depth, language)
        if isinstance(value, Record):
            yield from _rows_of_record(value, depth + 1, language)
        else:
            yield from _rows_of_list(value, depth + 1, language)


def _rows_of_list(records: list[Record], depth: int, language: Language) -> Iterator[Row]:
    """A small record, such as a tranche or a grantee, takes one row. One that holds further records takes several."""
    for number, record in enumerate(records, 1):
        label = Text(f"第 {number} 项", f"No. {number}").say(language)
        stated = list(_stated(record))
        if any(key.holds_records for key, _ in stated):
            if len(records) == 1:
                yield from _rows_of_record(record, depth, language)
                continue
            yield _row(label, "", None, depth, language)
            yield from _rows_of_record(record, depth + 1, language)
            continue
        parts = [key.title.say(language) + colon(language) + _in_words(key, value, language) for key, value in stated]
        place = _first_place([value for _, value in stated])
        yield _row(label, _SEPARATOR.say(language).join(parts), place, depth, language)


def _in_words(key: Key, value: Any, language: Language) -> str:
    if isinstance(value, Fact) and isinstance(value.value, date):
        return value.text or value.value.isoformat()  # A draft may give only the month.
    if isinstance(value, Fact):
        return shown(value, key.kind).say(language)
    if isinstance(value, dict):
        parts = [_in_words(key, fact, language) + _qualifier(key, name, language) for name, fact in value.items()]
    else:
        parts = [_in_words(key, fact, language) for fact in value]
    return Text("、", ", ").say(language).join(parts) or _NONE.say(language)


def _qualifier(key: Key, name: Any, language: Language) -> str:
    """Which of a mapping's values this is: over how many days, or of which instrument."""
    if key.by == "days":
        return aside(Text(f"前{name}个交易日", f"{name}-day").say(language), language)
    if choice := choices(key.by).get(name):
        return aside(choice.name.say(language), language)
    return ""


def _first_place(value: Any) -> Place | None:
    if isinstance(value, Fact):
        return value.place
    if isinstance(value, dict):
        value = value.values()
    return next(filter(None, map(_first_place, value)), None)


def _row(label: str, value: str, place: Place | None, depth: int, language: Language) -> Row:
    return {"label": label, "value": value, "depth": depth, "place": place and place_of(place, language)}
