"""The profession's words, which live in `rules/vocabulary/` so that none stands in Python.

A file there is a topic, and each of its entries says what it is for. A pattern stands beside the text that it
must and must not match, and anything else (a word, a list, a table of patterns) stands under `value`:

    denies_tie:
      about: The words deny a tie to a controller or a major holder.
      pattern: 不是实际控制人|无关联关系
      matches: [与控股股东无关联关系]
      misses: [无锡分公司总经理]

Readers and rules get an entry without its explanation and examples.
"""

import os
import re
from functools import cache
from typing import Any

import yaml

from . import built_in
from .cache import rules_folder as rules_folder

NOTES = ("about", "matches", "misses")
"""The keys that explain and test an entry."""
_INCLUDE = re.compile(r"<<([a-z][\w-]*\.)?([a-z]\w*)>>")


@cache
def shipped(*parts: str) -> Any:
    """A YAML file under `rules/`. Every scalar in it is a string, so that nothing becomes a float."""
    with open(os.path.join(rules_folder(), *parts), "rb") as file:
        source = file.read()
    return built_in.parsed("yaml", source, lambda: yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


def without_notes(entry: Any) -> Any:
    """An entry as its users get it.

    >>> without_notes({"about": "A table.", "value": {"option": {"pattern": "期权", "matches": ["股票期权"]}}})
    {'option': '期权'}
    """
    if isinstance(entry, list):
        return [without_notes(item) for item in entry]
    if not isinstance(entry, dict):
        return entry
    if "matches" in entry or entry.keys() == {"about", "value"}:
        entry = {key: item for key, item in entry.items() if key not in NOTES}
        if entry.keys() in ({"pattern"}, {"swaps"}, {"value"}):
            return without_notes(*entry.values())
    return {key: without_notes(item) for key, item in entry.items()}


@cache
def entries(topic: str) -> dict[str, Any]:
    """All of `rules/vocabulary/<topic>.yaml`, by name."""
    return {name: without_notes(entry) for name, entry in shipped("vocabulary", f"{topic}.yaml").items()}


@cache
def entries_for_rules(topic: str) -> dict[str, Any]:
    """A topic with the names that it had in earlier releases, which a firm's rule may still use. It may be empty."""
    found: dict[str, Any] = {}
    if os.path.isfile(os.path.join(rules_folder(), "vocabulary", "retired", f"{topic}.yaml")):
        found |= shipped("vocabulary", "retired", f"{topic}.yaml")
    if os.path.isfile(os.path.join(rules_folder(), "vocabulary", f"{topic}.yaml")):
        found |= entries(topic)
    return found


def words(topic: str, name: str) -> Any:
    """One entry, not compiled."""
    return entries(topic)[name]


def expand(entry: str | list[str], topic: str = "") -> str:
    """A regular expression. A list means any of its items; `<<name>>` and `<<topic.name>>` include other entries."""
    source = entry if isinstance(entry, str) else "|".join(entry)
    return _INCLUDE.sub(lambda match: _included((match[1] or topic).rstrip("."), match[2]), source)


@cache
def _included(topic: str, name: str) -> str:
    if _is_current(topic, name):
        return f"(?:{expand(words(topic, name), topic)})"
    return f"(?:{expand(entries_for_rules(topic)[name], topic)})"


def _is_current(topic: str, name: str) -> bool:
    """Asked first, so that a run with no rule of a firm's never opens the retired names."""
    return os.path.isfile(os.path.join(rules_folder(), "vocabulary", f"{topic}.yaml")) and name in entries(topic)


@cache
def pattern(topic: str, name: str) -> re.Pattern[str]:
    """An entry as a pattern, compiled on first use. White space in it is layout only (`re.VERBOSE`)."""
    return built_in.compile_pattern(expand(words(topic, name), topic))


@cache
def patterns(topic: str, name: str) -> dict[str, re.Pattern[str]]:
    """An entry that is a table: each key names a value, and its pattern gives the words that show it."""
    return {value: built_in.compile_pattern(expand(source, topic)) for value, source in words(topic, name).items()}


def compiled(entry: str | list[str], *, by_line: bool = False) -> re.Pattern[str]:
    """A rule's own words as a pattern, by the same conventions. `by_line`, `^` and `$` are the ends of a line."""
    if isinstance(entry, str):
        return _compiled((entry,), by_line)
    return _compiled(tuple(entry), by_line)


@cache
def _compiled(alternatives: tuple[str, ...], by_line: bool) -> re.Pattern[str]:
    source = expand(list(alternatives))
    if by_line:
        source = f"(?m){source}"
    if kept := built_in.kept_pattern(source):
        return kept
    if all(map(built_in.has_string, alternatives)):
        return built_in.compile_pattern(source)
    return re.compile(source, re.VERBOSE)  # These may be a firm's words, which must stay out of the cache.
