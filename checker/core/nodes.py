"""YAML and JSON as a tree that keeps each value's text and position.

Nothing is converted, so `000010` stays six digits and `5.10` never becomes a float. The tree is built from
the parser's events, which lets nesting and aliases be refused before they cost anything.
"""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import Any

import yaml

from . import capacity
from .as_typed import plain_yaml
from .errors import Fault, InputError, refusal
from .fact import Place
from .files import decode, refuse_if_larger
from .text import Text
from .yaml_errors import PLAIN_INDENT as PLAIN_INDENT
from .yaml_errors import TOO_DEEP, syntax_fault

_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)
_LONGEST_EXCERPT = 1000
_CONTEXT = 100


class Node:
    """A scalar's text, a list of nodes, a mapping of names to nodes, or None where the value is left empty."""

    __slots__ = ("column", "end", "key", "line", "size", "value")

    def __init__(self, value: "str | list[Node] | dict[str, Node] | None", event: Any) -> None:
        self.value = value
        start, end = event.start_mark, event.end_mark
        self.line: int = start.line
        self.column: int = start.column
        """The line and the column count from 0, as the parser's do."""
        self.end: int | None = None
        """The column after a scalar that stands on one line."""
        if isinstance(value, str) and end.line == start.line:
            self.end = end.column
        self.key: Node | None = None
        self.size = 1
        """How many values it holds, itself too, with aliases expanded."""

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {name: node.plain() for name, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value

    def find(self, steps: Iterable[str | int]) -> "Node":
        """The node at the end of a path, or the last one that exists along it."""
        node = self
        for step in steps:
            children: Any = node.value
            if isinstance(children, str):
                break
            try:
                node = children[step]
            except (LookupError, TypeError):
                break
        return node


def _position(fault: Fault) -> tuple[int, int, Text]:
    return fault.place.line or 0, fault.place.column or 0, fault.message


def _scalar(event: Any) -> Node:
    if not event.style and event.value in _NULLS:  # In quotes, `null` is a word like any other.
        return Node(None, event)
    return Node(event.value, event)


def _is_rest_of_number(key: Node, node: Node, previous: Node) -> bool:
    """In `{total: 1,000}` the parser sees the value 1, and then a key 000 with no value."""
    return node.value is None and str(key.value)[:3].isdigit() and previous.end == key.column - 1


class Tree:
    """One file, parsed when `root` is first asked for.

    Repeated keys are kept in `faults`, to be listed along with the reader's own.
    """

    def __init__(self, text: str, path: str) -> None:
        self.path = path
        self._text = text
        self.faults: list[Fault] = []
        self._anchors: dict[str, Node] = {}
        self._aliased = 0
        self._count = 0

    @cached_property
    def lines(self) -> list[str]:
        return re.split("[\n\x85\u2028\u2029]", self._text)

    @cached_property
    def root(self) -> Node:
        parser = _LOADER(self._text)
        try:
            return self._document(parser)
        except yaml.YAMLError as error:
            raise InputError([syntax_fault(error, self._text, self.lines, self.path)]) from None
        finally:
            parser.dispose()

    def place(self, node: Node) -> Place:
        """A scalar's own place. A list or mapping is shown by its key, where it has one."""
        if node.key and not isinstance(node.value, str):
            node = node.key
        line = ""
        if node.line < len(self.lines):
            line = self.lines[node.line]
        left = 0
        if len(line) > _LONGEST_EXCERPT:  # JSON may be saved on one line.
            left = max(0, node.column - _CONTEXT)
        excerpt = line[left : left + _LONGEST_EXCERPT]
        end = len(excerpt.rstrip())
        if node.end is not None:
            end = min(node.end - left, len(excerpt))
        return Place(self.path, node.line + 1, node.column + 1, excerpt=excerpt, start=node.column - left, end=end)

    def fault(self, node: Node, zh: str, en: str) -> None:
        self.faults.append(Fault(self.place(node), Text(zh, en)))

    def raise_faults(self) -> None:
        """Raise all the faults at once, in the order of the file."""
        if self.faults:
            raise InputError(sorted(set(self.faults), key=_position))

    def _refuse(self, event: Any, zh: str, en: str) -> InputError:
        return refusal(self.place(Node(None, event)), zh, en)

    def _document(self, parser: Any) -> Node:
        start = parser.get_event()
        if not isinstance(parser.get_event(), yaml.DocumentStartEvent):
            return Node(None, start)
        root = self._node(parser, parser.get_event(), 0)
        parser.get_event()
        # A `---` at the end opens an empty document, which does no harm.
        while isinstance(parser.get_event(), yaml.DocumentStartEvent):
            event = parser.get_event()
            if self._node(parser, event, 0).value is not None:
                raise self._refuse(
                    event, "一个文件只能有一份内容。请分成多个文件。", "A file holds one document. Split it."
                )
            parser.get_event()
        return root

    def _node(self, parser: Any, event: Any, depth: int) -> Node:
        kind = type(event)
        self._count += 1
        if self._count > capacity.YAML_VALUES:
            most = capacity.YAML_VALUES
            raise self._refuse(event, f"值的个数超过 {most:,} 的上限。", f"The file has over {most:,} values.")
        if kind is yaml.ScalarEvent:
            node = _scalar(event)
        elif kind is yaml.AliasEvent:
            return self._alias(event)
        else:
            node = self._collection(parser, event, depth)
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _collection(self, parser: Any, event: Any, depth: int) -> Node:
        if depth >= capacity.NESTING:
            raise self._refuse(event, *TOO_DEEP)
        values_before = self._count + self._aliased
        children = []
        while not isinstance(child := parser.get_event(), yaml.CollectionEndEvent):
            children.append(self._node(parser, child, depth + 1))
        if isinstance(event, yaml.SequenceStartEvent):
            node = Node(children, event)
        else:
            node = Node(self._mapping(children), event)
        node.size += self._count + self._aliased - values_before
        return node

    def _alias(self, event: Any) -> Node:
        if event.anchor not in self._anchors:
            raise self._refuse(
                event,
                f"别名 *{event.anchor} 未定义。以 * 开头的文字（如 *ST）请加引号。",
                f"The alias *{event.anchor} is not defined. Put quotes round text that begins with *.",
            )
        target = self._anchors[event.anchor]
        self._aliased += target.size
        if self._aliased > (most := capacity.YAML_ALIAS_VALUES):
            raise self._refuse(
                event, f"别名展开后超过 {most:,} 个值的上限。", f"Aliases expand to over {most:,} values."
            )
        node = Node(target.value, event)
        node.size = target.size
        return node

    def _mapping(self, children: list[Node]) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        previous = None
        for key, node in zip(children[::2], children[1::2], strict=True):
            name, node.key = key.value, key
            if not isinstance(name, str):
                self.fault(key, "键应为一个名称。", "A key must be a name.")
            elif previous and _is_rest_of_number(key, node, previous):
                self.fault(
                    previous,
                    "花括号内的逗号会把数字断开。请给数字加引号，或去掉千位分隔符。",
                    "Inside { }, a comma splits the number. Put quotes round it, or drop the commas.",
                )
                break
            elif name == "<<":
                merged = self._merged(key, node) | merged
            elif name in entries:
                first = (entries[name].key or key).line + 1
                self.fault(
                    key, f"{name} 与第 {first} 行重复。请删去一处。", f"{name} repeats line {first}. Remove one."
                )
            else:
                entries[name] = node
            previous = node
        return merged | entries

    def _merged(self, key: Node, node: Node) -> dict[str, Node]:
        """The entries that `<<` brings in, from one mapping or from a list in which the earlier ones win."""
        sources = [node]
        if isinstance(node.value, list):
            sources = node.value
        merged: dict[str, Node] = {}
        for source in sources:
            if isinstance(source.value, dict):
                merged = source.value | merged
            else:
                self.fault(key, "<< 之后应为映射。", "<< takes a mapping.")
        return merged


def parse(data: bytes, path: str, *, as_typed: bool = True) -> Tree:
    """With `as_typed`, a Chinese keyboard's punctuation and a Windows path are taken as they are meant.

    >>> parse("code：000010".encode(), "plan.yaml").root.plain()
    {'code': '000010'}
    """
    refuse_if_larger(len(data), capacity.YAML_BYTES, path)
    text = decode(data, path)
    if path.lower().endswith(".json"):  # JSON escapes a rare character as two halves, which YAML doesn't join.
        text = _SURROGATE_PAIR.sub(lambda pair: bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be"), text)
    if as_typed:
        text = plain_yaml(text)
    tree = Tree(text, path)
    _ = tree.root  # A file that can't be parsed is refused here.
    return tree
