"""The JSON Schema of a record, made from the same declarations that the reader follows.

It lets an editor complete keys and flag wrong ones. The reader takes more spellings than a schema can list.
"""

from typing import Any

from ..core.text import Text
from ..core.vocabulary import words
from .keys import Key, keys_of
from .values import choices

_FIGURE = ["string", "number"]
_EXAMPLES = {
    "shares": ["500万股", 5000000],
    "capital": ["10,000万股", 100000000],
    "price": ["10.50"],
    "average": ["19.50"],
    "half_price": ["9.75"],
    "ratio": ["0.2%"],
    "portion": ["30%", "1/3"],
    "months": [48, "4年"],
    "date": ["2026-03-02", "2026年3月2日"],
    "year": [2026],
    "threshold": ["15%", "3.5亿元"],
    "code": ["000010"],
    "format": [1],
}


def schema_of(record: type, title: Text) -> dict[str, Any]:
    """The schema of a file that holds one record. The records within it stand under `$defs`.

    >>> from jililint.plan.model import Posting
    >>> schema_of(Posting, Text("公示", "Posting"))["required"]
    ['from', 'to']
    """
    definitions: dict[str, Any] = {}
    body = _record_schema(record, definitions)
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": _in_both_languages(title),
        **body,
        "$defs": definitions,
    }


def _in_both_languages(title: Text) -> str:
    return f"{title.zh} / {title.en}"


def _record_schema(record: type, definitions: dict[str, Any]) -> dict[str, Any]:
    keys = keys_of(record)
    schema: dict[str, Any] = {"type": ["object", "null"], "additionalProperties": False}
    if required := [name for name, key in keys.items() if key.need]:
        schema["required"] = required
    schema["properties"] = {name: _key_schema(key, definitions) for name, key in keys.items()}
    return schema


def _key_schema(key: Key, definitions: dict[str, Any]) -> dict[str, Any]:
    schema = _reference_to(key.kind, definitions) if key.holds_records else _value_schema(key.kind)
    if key.many:
        schema = {"anyOf": [{"type": "array", "items": schema}, {"enum": [*words("typed", "zero"), None]}]}
    elif key.by == "instrument":  # One figure may stand for all the instruments.
        schema = {"type": ["object", *_FIGURE, "null"], "additionalProperties": schema}
    elif key.by:
        schema = {"type": ["object", "null"], "additionalProperties": schema}
    return {"title": _in_both_languages(key.title), **schema}


def _reference_to(record: type, definitions: dict[str, Any]) -> dict[str, Any]:
    if record.__name__ not in definitions:
        definitions[record.__name__] = _record_schema(record, definitions)
    return {"$ref": f"#/$defs/{record.__name__}"}


def _value_schema(kind: str) -> dict[str, Any]:
    if kind == "flag":
        return {"type": ["boolean", "string", "null"], "examples": [True, False]}
    if known := choices(kind):
        spellings = (spelling for choice in known.values() for spelling in choice.spellings)
        allowed: list[str | bool] = list(dict.fromkeys(spellings))
        if "false" in allowed:
            allowed.append(False)  # An editor takes the bare word for a truth value.
        return {"enum": [*allowed, None], "examples": list(known)}
    schema: dict[str, Any] = {"type": [*_FIGURE, "null"]}
    if kind in _EXAMPLES:
        schema["examples"] = _EXAMPLES[kind]
    return schema
