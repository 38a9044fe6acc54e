"""Switch off each pattern in the vocabulary in turn. One of its own examples must fail every time.

    python tools/mutate_patterns.py [FILE...]

So must one when an item of a list of patterns, a key of `swaps` or a condition of a search is left out.
A survivor is listed, and makes the exit status 1.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from jililint.engine.pattern_examples import read_topic, vocabulary_files
from jililint.reading.search import SEARCH_KEYS

RULES = Path(__file__).resolve().parent.parent / "rules"
NEVER = "(?!)"


def mutants(body: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    """What was switched off, and the entry without it."""
    for key in (*SEARCH_KEYS, "swaps"):
        if key not in body:
            continue
        if key in ("pattern", "swaps"):
            yield key, body | {key: NEVER}
        else:
            yield key, {other: value for other, value in body.items() if other != key}
        items = [] if isinstance(body[key], str) else list(body[key])
        if len(items) > 1:
            for item in items:
                yield f"{key} item {item[:30]}", body | {key: [other for other in items if other != item]}


def main(names: list[str]) -> int:
    total, survivors = 0, []
    for path in names or vocabulary_files(str(RULES)):
        entries, undocumented = read_topic(path)
        faults = undocumented + [fault for entry in entries for fault in entry.failures()]
        if faults:
            sys.exit("\n".join(fault.say("en") for fault in faults))
        for entry in entries:
            for what, body in mutants(entry.body):
                total += 1
                if not any(entry._replace(body=body).failures()):
                    survivors.append(f"{path}:{entry.place.line}: no example of {entry.name} needs its {what}")
    print(*survivors, f"pattern mutants: {total - len(survivors)} of {total} caught", sep="\n")
    return int(bool(survivors))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
