"""A rule file held to its JSON Schema, with each fault put on its line."""

import os
from functools import cache
from typing import Any

import yaml
from jsonschema import Draft202012Validator, ValidationError
from jsonschema.exceptions import best_match

from ..core.nodes import Tree
from ..core.text import Text, suggest
from ..filing.kinds import LINKED_KINDS, PAPERS


@cache
def rule_schema() -> dict[str, Any]:
    with open(os.path.join(os.path.dirname(__file__), "rule-schema.yaml"), encoding="utf-8") as file:
        schema: dict[str, Any] = yaml.load(file, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    parts = schema["$defs"]
    for holder in ("inputs", "example"):
        parts[holder]["properties"][PAPERS.name] = {"type": ["string", "array"], "items": {"type": "string"}}
    for kind in LINKED_KINDS:
        parts["document"]["enum"].append(kind.name)
        parts["inputs"]["properties"].setdefault(kind.name, {"type": "string"})
        parts["example"]["properties"].setdefault(kind.name, {"type": "string"})
    return schema


@cache
def _validator() -> Draft202012Validator:
    return Draft202012Validator(rule_schema(), format_checker=Draft202012Validator.FORMAT_CHECKER)


def validate(tree: Tree) -> None:
    """Add a fault to the tree for each way in which it departs from the schema."""
    for whole in _validator().iter_errors(tree.root.plain()):
        error: Any = best_match([whole])  # Of the branches of an `anyOf`, the one that was most likely meant.
        node = tree.root.find(error.absolute_path)
        if error.validator != "additionalProperties":
            tree.fault(node, *_cause(error))
            continue
        known = error.schema["properties"]
        for name in error.instance.keys() - known.keys():
            hint, child = suggest(name, known), node.find([name])
            tree.fault(child.key or child, f"没有 {name} 这个键。{hint.zh}", f"There is no key {name}. {hint.en}")


def _cause(error: ValidationError) -> Text:
    wanted: Any = error.validator_value
    given: Any = error.instance
    if error.validator == "enum":
        hint = suggest(str(given), wanted)
        return Text(f"此处不能是 {str(given)[:60]}。{hint.zh}", f"It can't be {str(given)[:60]}. {hint.en}")
    if error.validator == "required":
        names = ", ".join(name for name in wanted if name not in given)
        return Text(f"缺少 {names}。请补上。", f"{names} is missing. Add it.")
    if error.validator == "format":
        return Text("日期应写成 2026-03-02。", "Write the date like 2026-03-02.")
    if error.validator == "anyOf" and not error.absolute_path:
        return Text("规则应有 message 或 checks。", "A rule needs a message, or checks.")
    detail = error.message
    if len(detail) >= 160:  # It begins by quoting the value, and ends with the cause.
        detail = f"…{detail[-120:]}"
    return Text(f"不符合规则文件的格式（{detail}）。", f"It doesn't fit the rule format ({detail}).")
