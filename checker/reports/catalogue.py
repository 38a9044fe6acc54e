"""Rules described: the list, one rule in full, and the Markdown catalogue."""

import json
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from rich.cells import cell_len, set_cell_size

from ..core.text import Language, Text
from ..results import Basis, Explanation, Ground
from .screen import Screen
from .terminal import safe
from .wording import OUTCOME, SEVERITY, aside, colon, comma

_BASIS: dict[Basis, Text] = {
    "primary": Text("法规原文", "primary text"),
    "secondary": Text("二手资料", "secondary sources"),
    "mixed": Text("部分为法规原文，部分为二手资料", "partly primary text, partly secondary sources"),
    "none": Text("计算或文字核对，不引用法规", "arithmetic or wording; it cites no law"),
}
_RESTS_ON = Text("依据来源", "Rests on")
_CATALOGUE = Text(
    "# 规则目录\n\n由 `jililint rules --format markdown` 生成。`jililint explain 规则` 另列示例。",
    "# Rule catalogue\n\nMade by `jililint rules --format markdown`. `jililint explain RULE` adds a rule's examples.",
)
_COLUMNS = Text("依据|期间|范围|限值|来源|最高级别", "Law|In force|For|Limits|Read from|At most")


def _period(ground: Ground, language: Language) -> str:
    first, last = ground.first, ground.last
    if first and last:
        return Text(f"{first} 至 {last}", f"{first} to {last}").say(language)
    if first:
        return Text(f"{first} 起", f"from {first}").say(language)
    if last:
        return Text(f"至 {last}", f"until {last}").say(language)
    return ""


def _cells(ground: Ground, language: Language) -> list[str]:
    return [
        ground.citation.say(language),
        _period(ground, language),
        ground.scope.say(language),
        ground.limits,
        _BASIS[ground.basis].say(language),
        SEVERITY[ground.ceiling].say(language),
    ]


def _data(found: Explanation, language: Language) -> dict[str, Any]:
    rule = found.rule
    return {
        "id": rule.id,
        "group": rule.group.say(language),
        "severity": rule.severity,
        "title": rule.title.say(language),
        "about": rule.about.say(language),
        "basis": found.basis,
        "law": [
            {
                "citation": ground.citation.say(language),
                "from": ground.first and ground.first.isoformat(),
                "until": ground.last and ground.last.isoformat(),
                "scope": ground.scope.say(language),
                "limits": ground.limits,
                "basis": ground.basis,
                "severity": ground.ceiling,
            }
            for ground in found.grounds
        ],
    }


def _json(data: dict[str, Any]) -> str:
    return json.dumps({"format": 1, **data}, ensure_ascii=False, indent=2) + "\n"


def _markdown(found: Explanation, language: Language) -> Iterator[str]:
    rule = found.rule
    yield f"\n### `{rule.id}`{colon(language)}{rule.title.say(language)}\n\n{rule.about.say(language)}\n"
    severity = aside(SEVERITY[rule.severity].say(language), language)
    yield f"{_RESTS_ON.say(language)}{colon(language)}{_BASIS[found.basis].say(language)}{severity}"
    if found.grounds:
        columns = _COLUMNS.say(language).split("|")
        yield ""
        for row in (columns, ["---"] * len(columns), *(_cells(ground, language) for ground in found.grounds)):
            yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"


def _markdown_listing(rules: list[Explanation], language: Language) -> str:
    lines = [_CATALOGUE.say(language)]
    for group, members in groupby(rules, lambda found: found.rule.group.say(language)):
        lines.append(f"\n## {group}")
        for found in members:
            lines += _markdown(found, language)
    return "\n".join(lines) + "\n"


def _text_listing(rules: list[Explanation], language: Language) -> str:
    """One line to a rule however long its title, so that `grep` finds the id beside the words."""
    id_width = max(cell_len(found.rule.id) for found in rules)
    lines = []
    for group, members in groupby((found.rule for found in rules), lambda rule: rule.group.say(language)):
        lines.append(safe(group))
        for rule in members:
            severity = set_cell_size(SEVERITY[rule.severity].say(language), len("warning"))
            lines.append(f"  {set_cell_size(rule.id, id_width)}  {severity}  {safe(rule.title.say(language))}")
    return "\n".join(lines) + "\n"


def listing(rules: list[Explanation], format: str, language: Language) -> str:
    """What `jililint rules` prints."""
    if format == "json":
        return _json({"rules": [_data(found, language) for found in rules]})
    if format == "markdown":
        return _markdown_listing(rules, language)
    return _text_listing(rules, language)


def _add_grounds(screen: Screen, found: Explanation, language: Language) -> None:
    screen.add(f"{_RESTS_ON.say(language)}{colon(language)}{_BASIS[found.basis].say(language)}")
    for ground in found.grounds:
        citation, *details, severity = _cells(ground, language)
        if ground.ceiling != found.rule.severity:
            details.append(Text(f"最高为{severity}", f"a {severity} at most").say(language))
        screen.add_paragraph(citation or Text("本程序采用的参数", "-").say(language), indent=2)
        screen.add_paragraph(comma(language).join(filter(None, details)), indent=6)


def _add_examples(screen: Screen, found: Explanation, language: Language) -> None:
    if found.examples:
        screen.add("", Text("示例（均在一份示例计划的基础上改动）：", "Examples:").say(language))
    names = (*SEVERITY.items(), *OUTCOME.items())
    labels: dict[str, str] = {expect: Text(name.zh, expect).say(language) for expect, name in names}
    for example in found.examples:
        rows = [(labels[example.expect], example.name)]
        if example.given:
            rows.append(("", example.given))
        screen.add_list(rows, indent=2, name_width=max(map(cell_len, labels.values())), gap=1)


def one(found: Explanation, format: str, language: Language, width: int) -> str:
    """What `jililint explain` prints."""
    if format == "json":
        return _json(_data(found, language) | {"examples": [example._asdict() for example in found.examples]})
    rule = found.rule
    severity = aside(SEVERITY[rule.severity].say(language), language)
    screen = Screen(colour=False, width=width)
    screen.add_paragraph(f"{rule.id}{severity}{colon(language)}{rule.title.say(language)}")
    screen.add("")
    screen.add_paragraph(rule.about.say(language))
    screen.add("")
    _add_grounds(screen, found, language)
    _add_examples(screen, found, language)
    return screen.report()
