"""The keys of a record, as declared in the model, and the reading of a record from a parsed file."""

import re
from dataclasses import fields
from functools import cache
from typing import Any, NamedTuple, TypeVar

from ..core.nodes import PLAIN_INDENT, Node, Tree
from ..core.text import Text, suggest
from ..core.vocabulary import words
from . import values
from .model import ALL_AWARDS, Record
from .tidy import tidy

R = TypeVar("R", bound=Record)
_QUOTED_LENGTH = 60
_KEY_IN_VALUE = re.compile(r"(?:[，；、]\s*|[,; \u3000](?=[a-z_]+ ?：))([a-z_]+) ?[：:]")


class Key(NamedTuple):
    """One key of a file, as `model.key` declares it."""

    attribute: str
    """The record's field that holds it."""
    kind: Any
    """A record class, or the name of a kind of value in values.py."""
    title: Text
    by: str
    """For a mapping, the kind of value that its keys are."""
    many: bool
    """Whether it is a list."""
    need: bool
    """Whether it is required."""

    @property
    def holds_records(self) -> bool:
        return not isinstance(self.kind, str)


def keys_of(record: type) -> dict[str, Key]:
    """A record's keys, by their spelling in a file.

    >>> from jililint.plan.model import Posting
    >>> {name: key.attribute for name, key in keys_of(Posting).items()}
    {'from': 'start', 'to': 'to'}
    """
    return _declared_keys(record)  # Called through this, since a type checker doubts that a class is hashable.


@cache
def _declared_keys(record: type) -> dict[str, Key]:
    keys = {}
    for field in fields(record):
        if declared := field.metadata:
            keys[declared["name"] or field.name] = Key(
                field.name, declared["kind"], declared["title"], declared["by"], declared["many"], declared["need"]
            )
    return keys


def read_record(record: type[R], node: Node, tree: Tree) -> R:
    """The record that a node holds. Whatever is wrong is added to the tree's faults, and reading goes on."""
    keys = keys_of(record)
    if not isinstance(node.value, dict):
        first = next(iter(keys))
        tree.fault(
            node,
            f"此处应为若干“键: 值”，如 {first}: …（半角冒号，其后加空格）。",
            f"Keys and values belong here, like {first}: …, with a space after each colon.",
        )
        return record()
    found = _read_fields(keys, node.value, tree)
    for name, key in keys.items():
        # A value that is there but could not be read has had its fault already.
        if key.need and found.get(key.attribute) is None and _is_blank(node.value.get(name)):
            tree.fault(node, f"缺少 {name}（{key.title.zh}）。请补上。", f"{name} is missing ({key.title.en}). Add it.")
    return record(**found, place=tree.place(node))


def _read_fields(keys: dict[str, Key], children: dict[str, Node], tree: Tree) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for typed_name, child in children.items():
        name, label = tidy(typed_name), child.key or child
        if typed_name[:1].isspace():
            tree.fault(label, *PLAIN_INDENT)
        elif name not in keys:
            _refuse_unknown_key(typed_name, keys, label, tree)
        elif keys[name].attribute in found:
            tree.fault(label, f"{name} 重复。请删去一处。", f"{name} is repeated. Remove one.")
        elif swallowed := _key_inside(child, keys):
            tree.fault(
                child,
                f"{swallowed} 被当作了 {name} 的值的一部分。请另起一行，并改用半角冒号。",
                f"{swallowed} has run into the value of {name}. Give it a line, with no full-width comma or colon.",
            )
        else:
            found[keys[name].attribute] = _read_key(name, keys[name], child, tree)
    return found


def _key_inside(node: Node, keys: dict[str, Key]) -> str | None:
    """Another key of the record that stands in a value, as `post` does in `name: 甲，post：董事`."""
    if not isinstance(node.value, str):
        return None
    return next((name for name in _KEY_IN_VALUE.findall(node.value) if name in keys), None)


def _is_blank(node: Node | None) -> bool:
    if node is None or node.value is None:
        return True
    return isinstance(node.value, str) and not node.value.strip()


def _refuse_unknown_key(typed_name: str, keys: dict[str, Key], node: Node, tree: Tree) -> None:
    if ":" in tidy(typed_name):
        advice = Text("请用半角冒号，并在其后加空格。", "Use a plain colon, with a space after it.")
    else:
        # A key may have been typed by its Chinese title, as 股本总额 for share_capital.
        meant = next((name for name, key in keys.items() if typed_name in key.title.zh), typed_name)
        advice = suggest(meant, keys)
    quoted = typed_name[:_QUOTED_LENGTH]
    tree.fault(node, f"没有 {quoted} 这个键。{advice.zh}", f"There is no key {quoted}. {advice.en}")


def _read_key(name: str, key: Key, node: Node, tree: Tree) -> Any:
    if _is_blank(node):
        return None
    if key.many:
        return _read_list(name, key, node, tree)
    if key.by:
        return _read_mapping(name, key, node, tree)
    return _read_one(name, key.kind, node, tree)


def _read_list(name: str, key: Key, node: Node, tree: Tree) -> list[Any] | None:
    if isinstance(node.value, list):
        children = [child for child in node.value if not _is_blank(child)]
    elif isinstance(node.value, str) and tidy(node.value) in words("typed", "empty_list"):
        children = []
    elif isinstance(node.value, str) and not key.holds_records:
        children = [node]  # A lone value is a list of one.
    else:
        tree.fault(
            node, f"{name} 应为列表：每项以“- ”开头，没有则写 []。", f"{name} is a list: begin each item with '- '."
        )
        return None
    items = [_read_one(name, key.kind, child, tree) for child in children]
    return [item for item in items if item is not None]


def _read_mapping(name: str, key: Key, node: Node, tree: Tree) -> dict[Any, Any] | None:
    if not isinstance(node.value, dict):
        if key.by == "instrument":
            return {ALL_AWARDS: _read_one(name, key.kind, node, tree)}
        tree.fault(node, f"{name} 应写成 {{1: 19.50, 20: 20.00}}。", f"Write {name} like {{1: 19.50, 20: 20.00}}.")
        return None
    found: dict[Any, Any] = {}
    for child in node.value.values():
        label = _read_one(name, key.by, child.key or child, tree)
        if not label:
            continue
        if label.value in found:
            tree.fault(child, f"{name} 中的 {label.value} 重复。", f"{label.value} is repeated in {name}. Remove one.")
        elif not _is_blank(child):
            found[label.value] = _read_one(name, key.kind, child, tree)
    return found


def _read_one(name: str, kind: Any, node: Node, tree: Tree) -> Any:
    """A record or a single value. None for a value that can't be read."""
    if not isinstance(kind, str):
        return read_record(kind, node, tree)
    if not isinstance(node.value, str):
        tree.fault(node, f"{name} 应为单个值，不能是列表或映射。", f"{name} takes one value, not a list or a mapping.")
        return None
    try:
        return values.read(kind, node.value, tree.place(node))
    except values.BadValueError as error:
        quoted, advice = node.value[:_QUOTED_LENGTH], error.message
        tree.fault(node, f"无法识别 {name} 的值“{quoted}”。{advice.zh}", f"{name} can't be '{quoted}'. {advice.en}")
        return None
