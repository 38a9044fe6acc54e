"""The built-in YAML files, parsed when the page is built.

The browser has only PyYAML's pure Python parser, which would take many seconds over the rules and the vocabulary. So
the build records what libyaml makes of each, and `ReplayingLoader` stands in for libyaml's loader. A text that was not
recorded, such as a plan file, is parsed in the ordinary way.
"""

from collections.abc import Iterator
from hashlib import sha256
from typing import Any, ClassVar, NamedTuple

import yaml

_FASTEST_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class _Mark(NamedTuple):
    line: int
    column: int


def key_of(text: str | bytes) -> str:
    if isinstance(text, str):
        text = text.encode("utf-8", "surrogatepass")
    return sha256(text).hexdigest()


def record_data(text: bytes) -> Any:
    """What `yaml.load` gives, for a file that is read as plain data."""
    return yaml.load(text, _FASTEST_LOADER)


def record_events(text: str) -> list[list[Any]]:
    """The parser's events as JSON can hold them, for a file that is read with the position of each value.

    >>> record_events("id: pool-cap")[4]
    ['ScalarEvent', 'pool-cap', '', None, 0, 4, 0, 12]
    """
    events: Iterator[Any] = yaml.parse(text, _FASTEST_LOADER)
    return [
        [
            type(event).__name__,
            getattr(event, "value", None),
            getattr(event, "style", None) or "",
            getattr(event, "anchor", None),
            *(event.start_mark.line, event.start_mark.column),
            *(event.end_mark.line, event.end_mark.column),
        ]
        for event in events
    ]


def _replayed(recorded: list[list[Any]]) -> Iterator[yaml.Event]:
    for kind, value, style, anchor, line, column, end_line, end_column in recorded:
        event = object.__new__(getattr(yaml, kind))
        event.value, event.style, event.anchor = value, style, anchor
        event.start_mark, event.end_mark = _Mark(line, column), _Mark(end_line, end_column)
        yield event


class ReplayingLoader:
    """As much of a loader as `yaml.load` and `core.nodes` use."""

    data: ClassVar[dict[str, Any]] = {}
    events: ClassVar[dict[str, list[list[Any]]]] = {}

    def __init__(self, text: str | bytes) -> None:
        self._text = text
        self._key = key_of(text)
        self._events: Iterator[yaml.Event] | None = None

    def get_single_data(self) -> Any:
        if self._key in self.data:
            return self.data.pop(self._key)  # Its reader keeps it, and may change it.
        return yaml.load(self._text, yaml.BaseLoader)

    def get_event(self) -> yaml.Event | None:
        if self._events is None and self._key in self.events:
            self._events = _replayed(self.events[self._key])
        if self._events is None:
            self._events = yaml.parse(self._text, yaml.BaseLoader)
        return next(self._events, None)

    def dispose(self) -> None:
        self._events = None
