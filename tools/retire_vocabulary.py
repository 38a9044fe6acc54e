"""Keep the vocabulary names of a release resolving, after their entries were renamed or deleted.

    python tools/retire_vocabulary.py REVISION

Each entry of that git revision which is gone is written to `rules/vocabulary/retired/<topic>.yaml`. It becomes
`<<topic.name>>` where a current entry is the same pattern, and otherwise stays as it stood.

An entry that kept its name can't be retired. If it lost a key, or changed its shape or its capturing groups, it is
listed and the exit status is 1: give the new entry a new name, and run this again.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml
from revision import PROJECT, yaml_files

from jililint.core.vocabulary import without_notes

Topics = dict[str, dict[str, Any]]
"""Entries without their notes, by topic and name."""

FOLDER = PROJECT / "rules" / "vocabulary"
HEADER = "# Names from earlier releases, kept for firms' rules. Written by tools/retire_vocabulary.py: don't edit.\n"
INCLUDE = re.compile(r"<<(?:([a-z][\w-]*)\.)?([a-z]\w*)>>")
PATTERN_SYNTAX = re.compile(r"[|\\(\[]|<<")


def topics_in(files: dict[Path, str]) -> Topics:
    topics: Topics = {}
    for path, text in files.items():
        entries = yaml.load(text, yaml.CBaseLoader) or {}
        topics.setdefault(path.stem, {}).update({name: without_notes(entry) for name, entry in entries.items()})
    return topics


def topics_on_disk(folder: Path) -> Topics:
    return topics_in({path: path.read_text("utf-8") for path in sorted(folder.glob("*.yaml"))})


def merged(*vocabularies: Topics) -> Topics:
    """Where two have the same name, the later one wins."""
    topics: Topics = {}
    for vocabulary in vocabularies:
        for topic, entries in vocabulary.items():
            topics.setdefault(topic, {}).update(entries)
    return topics


def expanded(entry: str | list[str], topic: str, topics: Topics) -> str:
    """As `vocabulary.expand`, but within the vocabulary of any revision."""

    def include(match: re.Match[str]) -> str:
        home = match[1] or topic
        return f"(?:{expanded(topics[home][match[2]], home, topics)})"

    if not isinstance(entry, str):
        entry = "|".join(entry)
    return INCLUDE.sub(include, entry)


def as_pattern(entry: Any, topic: str, topics: Topics) -> re.Pattern[str] | None:
    if isinstance(entry, dict):
        return None
    try:
        return re.compile(expanded(entry, topic, topics), re.VERBOSE)
    except (re.error, LookupError, TypeError):
        return None


def retired_entries(released: Topics, current: Topics) -> Topics:
    """What to write for each released entry that is gone."""
    current_names: dict[str, str] = {}
    for topic, entries in current.items():
        for name, entry in entries.items():
            if pattern := as_pattern(entry, topic, current):
                current_names.setdefault(pattern.pattern, f"<<{topic}.{name}>>")
    retired: Topics = {}
    for topic, entries in released.items():
        for name, entry in entries.items():
            if name in current.get(topic, {}):
                continue
            # A rule may loop over a list or print a plain word, so those must stay as they are.
            is_only_a_pattern = isinstance(entry, str) and PATTERN_SYNTAX.search(entry)
            if is_only_a_pattern and (pattern := as_pattern(entry, topic, released)):
                entry = current_names.get(pattern.pattern, entry)
            retired.setdefault(topic, {})[name] = entry
    return retired


def breaking_changes(released: Topics, now: Topics) -> Iterator[str]:
    """What a firm's rule could trip over, among the entries that still resolve."""

    def compare(path: str, topic: str, old: Any, new: Any) -> Iterator[str]:
        if type(old) is not type(new):
            yield f"{path} was a {type(old).__name__}, and is a {type(new).__name__}"
        elif isinstance(old, dict):
            for key in old:
                if key in new:
                    yield from compare(f"{path}.{key}", topic, old[key], new[key])
                else:
                    yield f"{path} lost its key {key}"
        elif before := as_pattern(old, topic, released):
            after = as_pattern(new, topic, now)
            if not after or (before.groups, before.groupindex) != (after.groups, after.groupindex):
                yield f"{path} changed its capturing groups"

    for topic, entries in released.items():
        for name, entry in entries.items():
            yield from compare(f"{topic}.{name}", topic, entry, now[topic][name])


def main(revision: str) -> int:
    released = topics_in(yaml_files(revision, "rules/vocabulary"))
    current = topics_on_disk(FOLDER)
    retired = merged(topics_on_disk(FOLDER / "retired"), retired_entries(released, current))
    (FOLDER / "retired").mkdir(exist_ok=True)
    for topic, entries in retired.items():
        text = yaml.dump(entries, allow_unicode=True, sort_keys=False, width=sys.maxsize)
        (FOLDER / "retired" / f"{topic}.yaml").write_text(HEADER + text, "utf-8")
    changes = list(breaking_changes(released, merged(retired, current)))
    total = sum(len(entries) for entries in retired.values())
    print(*changes, f"retired names: {total}; entries that kept their name and changed: {len(changes)}", sep="\n")
    return int(bool(changes))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit(main(sys.argv[1]))
