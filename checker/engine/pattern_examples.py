"""The examples beside each pattern in `rules/vocabulary/`: text that it must match, and text that it must not.

An example is searched as a draft would be, a passage a line. A line that begins with `# ` is a heading over the
lines after it, which is how a search's `under` is tested.
"""

import os
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..core import nodes
from ..core.errors import Fault
from ..core.fact import Place
from ..core.files import read_bytes
from ..core.text import Text
from ..core.vocabulary import NOTES, expand
from ..reading.search import SEARCH_KEYS, finds
from .rule import Steps

_SEARCH_CONDITIONS = set(SEARCH_KEYS) - {"pattern"}
_PATTERN_SYNTAX = re.compile(r"\||\(\?|<<|\\[dws]|^\^|\$$|\[.+\]|\{\d")
"""What shows that a bare string is a pattern, and so needs examples."""


class PatternEntry(NamedTuple):
    """A pattern, a search, or `swaps` (a mapping whose keys are patterns), with its examples."""

    topic: str
    name: str
    place: Place
    body: dict[str, Any]
    """The entry without its explanation and its examples."""
    matches: list[str]
    misses: list[str]

    def is_found_in(self, text: str) -> bool:
        conditions = {key: self.expanded(key) for key in self.body if key in _SEARCH_CONDITIONS}
        source = self.expanded("pattern")
        if "swaps" in self.body:
            source = self.expanded("swaps")
        if conditions:
            return finds({"pattern": source, **conditions}, text)
        return re.search(source, text, re.VERBOSE | re.MULTILINE) is not None

    def expanded(self, key: str) -> str:
        """One of its keys as a regular expression, with the entries that it includes written out."""
        given = self.body.get(key, ".")  # Conditions with no pattern are tested on any character.
        if isinstance(given, dict):
            given = list(given)
        return expand(given, self.topic)

    def mistake(self) -> Fault | None:
        """Why it can't be searched for at all, such as an open bracket or the inclusion of no entry."""
        try:
            for key in self.body.keys() & {*SEARCH_KEYS, "swaps"}:
                re.compile(self.expanded(key), re.VERBOSE)
        except (re.error, LookupError, RecursionError, TypeError) as error:
            message = Text(f"{self.name} 无法使用（{error}）。", f"{self.name} can't be used ({error}).")
            return Fault(self.place, message)
        return None

    def failures(self) -> Iterator[Fault]:
        if mistake := self.mistake():
            yield mistake
            return
        for text in self.matches:
            if not self.is_found_in(text):
                yield Fault(self.place, Text(f"{self.name} 应匹配“{text}”。", f"{self.name} must match '{text}'."))
        for text in self.misses:
            if self.is_found_in(text):
                yield Fault(
                    self.place, Text(f"{self.name} 不应匹配“{text}”。", f"{self.name} must not match '{text}'.")
                )


def vocabulary_files(rules: str) -> list[str]:
    folder = os.path.join(rules, "vocabulary")
    return [os.path.join(folder, name) for name in sorted(os.listdir(folder)) if name.endswith(".yaml")]


def read_topic(path: str) -> tuple[list[PatternEntry], list[Fault]]:
    """A vocabulary file's patterns, and a fault for each entry that lacks its explanation or its examples."""
    tree = nodes.parse(read_bytes(path), path, as_typed=False)
    topic = os.path.basename(path).removesuffix(".yaml")
    data = tree.root.plain()
    for name, entry in data.items():
        if not isinstance(entry, dict) or not entry.get("about"):
            tree.fault(tree.root.find((name,)), f"{name} 缺少说明（about）。", f"{name} has no explanation (about).")
    found = []
    for steps, entry in _leaves(data, ()):
        node, name = tree.root.find(steps), ".".join(str(step) for step in steps if step != "value")
        if isinstance(entry, dict) and entry.get("matches") and entry.get("misses"):
            body = {key: item for key, item in entry.items() if key not in NOTES}
            found.append(PatternEntry(topic, name, tree.place(node), body, entry["matches"], entry["misses"]))
        elif isinstance(entry, dict) or _PATTERN_SYNTAX.search(entry):
            tree.fault(node, f"{name} 缺少示例（matches 和 misses）。", f"{name} needs both matches and misses.")
    return found, list(tree.faults)


def _leaves(data: Any, steps: Steps) -> Iterator[tuple[Steps, Any]]:
    """Each pattern entry, and each string that stands outside one."""
    if isinstance(data, str) or (isinstance(data, dict) and data.keys() & {"pattern", "swaps", "matches"}):
        yield steps, data
    elif isinstance(data, dict):
        for key, item in data.items():
            if key not in ("about", "zh", "en"):
                yield from _leaves(item, (*steps, key))
    elif isinstance(data, list):
        for number, item in enumerate(data):
            yield from _leaves(item, (*steps, number))
