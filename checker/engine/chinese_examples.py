"""A few of a rule's examples, described in Chinese.

The examples' names are English, so each is described by what it changes, and by the finding that it gets.
"""

from typing import Any

from ..results import SEVERITIES, Illustration
from .chinese_values import change_in_chinese, has_english
from .examples import Example, examples_of, verdict_of
from .rule import Rule

_ORDER = (*SEVERITIES, "pass", "declared", "unknown", "not-applicable")
_MOST_FOR_AN_OUTCOME = 2
_LONGEST = 200
_LONGEST_QUOTATION = 80
_EXPECTATIONS = {"name", "expect", "findings", "says", "cites", "fixes"}


def examples_in_chinese(rule: Rule) -> tuple[Illustration, ...]:
    described: dict[str, dict[str, Example]] = {expect: {} for expect in _ORDER}
    for own_keys, example in zip(rule.data.get("examples", []), examples_of(rule), strict=True):
        if description := _description(own_keys):
            described[example.data["expect"]].setdefault(description, example)
    shown = []
    for expect, examples in described.items():
        for description, example in list(examples.items())[:_MOST_FOR_AN_OUTCOME]:
            shown.append(Illustration(description, _finding_of(example), expect))
    return tuple(shown)


def _description(example: dict[str, Any]) -> str | None:
    """None for an example that can't be told briefly and in Chinese."""
    if not example["name"].isascii() and not has_english(example["name"]):
        return str(example["name"])
    parts = []
    for key, value in example.items():
        if key == "as_of":
            parts.append(f"按{value}有效的规定核查")
        elif key == "set":
            parts += [change_in_chinese(path, fact) for path, fact in value.items()]
        elif key == "edits":
            parts += [_edit(old, new) for old, new in value.items()]
        elif key == "amends" and isinstance(value, dict):
            parts += [f"变更前，{change_in_chinese(path, fact)}" for path, fact in value.items()]
        elif key == "draft" and value and len(value) <= _LONGEST_QUOTATION:
            parts.append(f"草案载明“{_in_one_line(value)}”")
        elif key not in _EXPECTATIONS and "edits" not in example:
            parts.append("使用为本例另拟的文件")
    description = "；".join(dict.fromkeys(parts)) or "不作改动"
    if has_english(description) or len(description) > _LONGEST:
        return None
    return description


def _edit(old: str, new: str) -> str:
    """An edit that only adds words is told as that.

    >>> _edit("12个月", "6个月"), _edit("不得", ""), _edit("不设预留。", "不设预留。可以质押。")
    ('将“12个月”改为“6个月”', '删去“不得”', '在“不设预留。”之后加入“可以质押。”')
    """
    old, new = _in_one_line(old), _in_one_line(new)
    if not new:
        return f"删去“{old}”"
    if new.startswith(old):
        return f"在“{old}”之后加入“{new.removeprefix(old).strip()}”"
    return f"将“{old}”改为“{new}”"


def _in_one_line(markdown: str) -> str:
    return " ".join(markdown.replace("#", "").split())


def _finding_of(example: Example) -> str:
    if example.data["expect"] not in SEVERITIES:
        return ""
    findings = [found for found in verdict_of(example).findings if found.severity == example.data["expect"]]
    if not findings:
        return ""
    return f"核查意见：{findings[0].message.zh}"
