"""The types that expressions are checked against, read from the annotations of the model and of functions."""

from collections.abc import Iterable
from dataclasses import fields, is_dataclass
from datetime import date
from fractions import Fraction
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, NamedTuple, Union, get_args, get_origin, get_type_hints

from ..core.fact import Fact, Place
from ..core.logic import Missing, Near, Rounded, Unknown
from ..core.text import Text, same
from ..plan.keys import Key, keys_of
from ..plan.model import Plan, Record


class Type(NamedTuple):
    base: type
    """`Fraction` for any number, and `object` where only running the rule can tell."""
    item: "Type | None" = None
    """What a list or a mapping holds."""
    choice: str = ""
    """For text that is chosen from a list, that list's name."""


ANY = Type(object)
NUMBER = Type(Fraction)
TRUTH = Type(bool)
STRING = Type(str)
DATE = Type(date)
TEXT = Type(Text)
LIST = Type(list)

_SAME_TO_A_RULE: dict[object, type] = {int: Fraction, Rounded: Fraction, Near: bool, tuple: list, Any: object}
_NAMES = {
    Fraction: Text("数字", "a number"),
    bool: Text("真假值", "true or false"),
    str: Text("文字", "text"),
    date: Text("日期", "a date"),
    list: Text("列表", "a list"),
    dict: Text("映射", "a mapping"),
}


def name_of(kind: Type) -> Text:
    return _NAMES.get(kind.base, same(kind.base.__name__))


def fits(given: Type, wanted: Type) -> bool:
    return given.base is wanted.base or object in (given.base, wanted.base)


def common_type(kinds: Iterable[Type]) -> Type:
    """The one type that they all have, or else ANY."""
    distinct = set(kinds)
    if len(distinct) == 1:
        return distinct.pop()
    return ANY


def alternatives(annotation: Any) -> tuple[Any, ...]:
    """The members of a union, or else the annotation alone."""
    if get_origin(annotation) in (Union, UnionType):
        return get_args(annotation)
    return (annotation,)


def known_alternatives(annotation: Any) -> list[Any]:
    """Those that don't stand for a missing value, which every expression may have anyway."""
    return [option for option in alternatives(annotation) if option not in (NoneType, Unknown)]


def type_of(annotation: Any, choice: str = "") -> Type:
    """A Python annotation as a rule sees it. A fact has the type of its value.

    >>> type_of(list[Fact[int]] | None) == Type(list, NUMBER)
    True
    """
    options = known_alternatives(annotation)
    if len(options) != 1:
        return common_type(type_of(option, choice) for option in options)
    origin = get_origin(options[0]) or options[0]
    arguments = get_args(options[0]) or (Any, Any)
    base = _SAME_TO_A_RULE.get(origin, origin)
    if base is Fact:
        return type_of(arguments[0], choice)
    if base is Literal:
        return type_of(type(arguments[0]))
    if base is list:
        return Type(list, type_of(arguments[0], choice))
    if base is dict:
        return Type(dict, type_of(arguments[1], choice))
    if base is str:
        return Type(str, choice=choice)
    if isinstance(base, type):
        return Type(base)
    return ANY


def type_of_value(value: Any) -> Type:
    """The type of a constant.

    >>> type_of_value({"annual": 15}) == Type(dict, NUMBER)
    True
    """
    if type(value) is list:
        return Type(list, common_type(map(type_of_value, value)))
    if type(value) is dict:
        return Type(dict, common_type(map(type_of_value, value.values())))
    return type_of(type(value))


class Attribute(NamedTuple):
    type: Type
    missing: Missing
    """What a report asks for, where the attribute is None."""


@cache
def attributes(owner: type) -> dict[str, Attribute]:
    """The public fields and properties of a record. Other classes have none, so no rule reaches into Python."""
    is_record = is_dataclass(owner) or hasattr(owner, "_fields")
    if not is_record or owner in (Text, Place):
        return {}
    annotations = _annotations(owner)
    found = {
        name: Attribute(type_of(annotation), Missing(name, same(name)))
        for name, annotation in annotations.items()
        if not name.startswith("_")
    }
    for spelling, key in _plan_file_keys(owner, annotations).items():
        if key.attribute not in found:
            continue
        choice = ""
        if isinstance(key.kind, str):
            choice = key.kind
        missing = Missing(_plan_file_paths().get(owner, "") + spelling, key.title)
        found[key.attribute] = Attribute(type_of(annotations[key.attribute], choice), missing)
    if "people" in found and "grantees" in found:
        found["people"] = found["grantees"]  # Where no people are known, it is `grantees` that the user must give.
    return found


def _annotations(owner: type) -> dict[str, Any]:
    """Of a record's fields, and of what its properties return."""
    annotations: dict[str, Any] = {}
    if is_dataclass(owner):
        annotations = {field.name: field.type for field in fields(owner)}
    has_quoted_names = any(isinstance(hint, str) or "ForwardRef" in repr(hint) for hint in annotations.values())
    if has_quoted_names or not annotations:
        annotations = get_type_hints(owner)  # This is slow, so it is used only where it is needed.
    for name in dir(owner):
        member = getattr(owner, name, None)
        if isinstance(member, property) and not name.startswith("_"):
            annotations[name] = get_type_hints(member.fget)["return"]
    return annotations


def _plan_file_keys(owner: type, annotations: dict[str, Any]) -> dict[str, Key]:
    if issubclass(owner, Record):
        return keys_of(owner)
    if "facts" in annotations:  # A filing offers the top keys of its plan as its own.
        return keys_of(Plan)
    return {}


@cache
def _plan_file_paths() -> dict[type, str]:
    """Where each record first stands in a plan file, such as `awards.tranches.`."""
    paths: dict[type, str] = {}

    def walk(record: type[Record], path: str) -> None:
        paths.setdefault(record, path)
        for name, key in keys_of(record).items():
            if not isinstance(key.kind, str):
                walk(key.kind, f"{path}{name}.")

    walk(Plan, "")
    return paths
