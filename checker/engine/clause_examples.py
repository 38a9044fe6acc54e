"""The examples beside each clause in `rules/vocabulary/clauses/`: a text, and what each slot must read in it.

- {text: 关联董事可以参加表决, abstain: need_not}
- {text: 独立董事发表意见, found: no}
"""

import os
import re
from typing import Any

from ..core import nodes
from ..core.errors import Fault
from ..core.files import read_bytes
from ..core.text import Text
from ..reading.clauses.declaration import FOLDER, Declaration
from ..reading.clauses.summary import reading_of


def clause_files(rules: str) -> list[str]:
    folder = os.path.join(rules, *FOLDER)
    if not os.path.isdir(folder):
        return []
    return [os.path.join(folder, name) for name in sorted(os.listdir(folder)) if name.endswith(".yaml")]


def run_clause_file(path: str) -> tuple[int, list[Fault]]:
    """How many examples hold, and a fault for each that doesn't and for each clause that has none."""
    tree = nodes.parse(read_bytes(path), path, as_typed=False)
    passed = 0
    for name, data in tree.root.plain().items():
        if not isinstance(data, dict) or not data.get("about") or not data.get("examples"):
            tree.fault(tree.root.find((name,)), f"{name} 缺少 about 或 examples。", f"{name} needs about and examples.")
            continue
        for number, example in enumerate(data["examples"]):
            if failure := _failure_of(data, example):
                tree.fault(tree.root.find((name, "examples", number)), f"{name}: {failure.zh}", f"{name}: {failure.en}")
            else:
                passed += 1
    return passed, list(tree.faults)


def _failure_of(data: dict[str, Any], example: dict[str, str]) -> Text | None:
    try:
        read = reading_of(Declaration(data), example["text"])
    except (re.error, LookupError, TypeError, ValueError) as error:
        return Text(f"无法使用（{error}）。", f"It can't be used ({error}).")
    for key, wanted in {"found": "yes", **example}.items():
        if key != "text" and read.get(key) != wanted:
            return Text(
                f"{key} 应为“{wanted}”，实为“{read.get(key)}”。", f"{key} is '{read.get(key)}', not '{wanted}'."
            )
    return None
