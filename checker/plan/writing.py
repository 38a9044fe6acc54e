"""A Plan written out as a plan file: plain data for JSON, or YAML with each fact's source beside it."""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from fractions import Fraction
from typing import Any

from ..core.fact import Fact, Place
from ..core.text import Language, Text
from ..core.vocabulary import words
from .keys import keys_of
from .model import ALL_AWARDS, Grantee, Plan, Record
from .spelling import QUANTITIES, read_back, spelling_of
from .values import FORMAT

_HEAD = Text(
    "# 自草案读取。每项之后注明出处；未找到的事项没有列出。",
    "# Read from the draft, with each fact's source beside it. What was not found is left out.",
)
_NEEDS_NO_QUOTES = re.compile(r"[\w（《][\w./%（）《》、， -]*(?<! )")
_YAML_NULLS = ("null", "Null", "NULL")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]")
_QUOTED_BEFORE, _QUOTED_LENGTH, _QUOTED_AFTER = 12, 40, 4


def as_data(plan: Plan) -> dict[str, Any]:
    """The stated facts as plain data, with quantities in whole shares.

    >>> from jililint.plan.file import read_plan_file
    >>> as_data(read_plan_file("company: {share_capital: 1.5亿股}".encode(), "plan.yaml"))
    {'format': 1, 'company': {'share_capital': 150000000}}
    """
    data: dict[str, Any] = _data(Plan, _ready_to_write(plan))
    return data


def as_yaml(plan: Plan, language: Language) -> str:
    """A plan file that reads back to the same facts, each with a comment that quotes its source."""
    lines = [_HEAD.say(language), *_yaml_lines(Plan, _ready_to_write(plan), language)]
    return "\n".join(lines) + "\n"


def _ready_to_write(plan: Plan) -> Plan:
    """The plan with its format. With one award, a grantee's shares are a plain figure."""
    plan = replace(plan, format=Fact(FORMAT))
    if plan.grantees and len(plan.awards or []) == 1:
        plan.grantees = [_without_instrument(grantee) for grantee in plan.grantees]
    return plan


def _without_instrument(grantee: Grantee) -> Grantee:
    if not grantee.shares or len(grantee.shares) > 1:
        return grantee
    (shares,) = grantee.shares.values()
    return replace(grantee, shares={ALL_AWARDS: shares})


def _stated(record: Record) -> Iterator[tuple[str, Any, Any]]:
    """The name, kind and value of each key that says something."""
    for name, key in keys_of(type(record)).items():
        value = getattr(record, key.attribute)
        if value is None or value == {}:
            continue
        if isinstance(value, Record) and not any(_stated(value)):
            continue
        if key.by == "instrument" and list(value) == [ALL_AWARDS]:
            value = value[ALL_AWARDS]
        yield name, key.kind, value


def _members(kind: Any, value: Record | dict[Any, Any]) -> Iterator[tuple[str, Any, Any]]:
    """The same for a record or a mapping."""
    if isinstance(value, Record):
        return _stated(value)
    return ((str(name), kind, item) for name, item in value.items())


def _scalar(kind: str, fact: Fact[Any]) -> Any:
    if isinstance(fact.value, date):
        return fact.value.isoformat()
    if isinstance(fact.value, Fraction):
        return spelling_of(kind, fact)
    return fact.value


def _data(kind: Any, value: Any) -> Any:
    if isinstance(value, Record | dict):
        return {name: _data(item_kind, item) for name, item_kind, item in _members(kind, value)}
    if isinstance(value, list):
        return [_data(kind, item) for item in value]
    if kind in QUANTITIES:
        return round(value.value)
    return _scalar(kind, value)


def _yaml_lines(kind: Any, value: Any, language: Language) -> list[str]:
    """A record, a mapping or a list as lines that are not yet indented. A fact is one line."""
    if kind == "format":
        return [_yaml_scalar(kind, value)]
    if isinstance(value, Fact):
        return [f"{_yaml_scalar(kind, value)}  # {_source(value).say(language)}"]
    lines = []
    if isinstance(value, list):
        for item in value:
            if inner := _yaml_lines(kind, item, language):
                lines += [f"- {inner[0]}", *_indented(inner[1:])]
        return lines
    for name, item_kind, item in _members(kind, value):
        inner = _yaml_lines(item_kind, item, language)
        if not inner:
            lines.append(f"{name}: []")
        elif isinstance(item, Fact):
            lines.append(f"{name}: {inner[0]}")
        else:
            lines += [f"{name}:", *_indented(inner)]
    return lines


def _indented(lines: list[str]) -> list[str]:
    return [f"  {line}" for line in lines]


def _yaml_scalar(kind: str, fact: Fact[Any]) -> str:
    if kind == "count" and fact.bounds:
        return f"{words('typed', 'at_most')}{fact.value}"
    scalar = _scalar(kind, fact)
    # A stock code is quoted, or another program would drop its leading zeros.
    if isinstance(scalar, str) and kind != "code" and _NEEDS_NO_QUOTES.fullmatch(scalar) and scalar not in _YAML_NULLS:
        return scalar
    return _UNPRINTABLE.sub(" ", json.dumps(scalar, ensure_ascii=False))


def _source(fact: Fact[Any]) -> Text:
    """Where a fact was read, with the words themselves."""
    place = fact.place
    if place is None:
        return Text("据全文推断", "inferred from the whole text")
    where = _page_or_line(place)
    if isinstance(fact.value, date) and not read_back("date", fact.text):
        where = Text(
            f"草案未写明日期，请改为实际的日子。{where.zh}",
            f"the draft gives no day, so put in the real one; {where.en}",
        )
    chapter = place.section.partition(" › ")[0]
    start = max(0, place.start - _QUOTED_BEFORE)
    end = min(place.end, place.start + _QUOTED_LENGTH) + _QUOTED_AFTER
    quotation = _UNPRINTABLE.sub(" ", f"{chapter} “{place.excerpt[start:end]}”")
    return Text(where.zh + quotation, where.en + quotation)


def _page_or_line(place: Place) -> Text:
    if place.page:
        return Text(f"第{place.page}页 ", f"page {place.page} ")
    if place.line:
        return Text(f"第{place.line}行 ", f"line {place.line} ")
    return Text("", "")
