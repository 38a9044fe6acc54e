"""The examples inside rule files, each run as a user's files would be. They are held in memory and open no file."""

import copy
import json
from collections.abc import Iterator
from datetime import date
from typing import Any, NamedTuple

from ..core.calendar import Calendar
from ..core.errors import InputError, refusal
from ..core.fact import Place
from ..core.text import Text
from ..core.vocabulary import shipped
from ..filing.load import load
from ..results import SEVERITIES, Verdict
from .evaluate import evaluate, setting_for
from .rule import Rule, as_list

_FILES = {"draft": "draft.md", "summary": "summary.md", "roster": "roster.csv", "prices": "prices.csv"}
_PLAN = "example.json"


class Example(NamedTuple):
    rule: Rule
    place: Place
    data: dict[str, Any]

    @property
    def name(self) -> str:
        return str(self.data["name"])


def examples_of(rule: Rule) -> Iterator[Example]:
    """Each example, laid over the rule's `example_base`."""
    base = rule.data.get("example_base", {})
    for number, own in enumerate(rule.data.get("examples", [])):
        data = base | own | {"set": base.get("set", {}) | own.get("set", {})}
        yield Example(rule, rule.place(("examples", number)), data)


def _changed(plan: dict[str, Any], changes: dict[str, Any], place: Place) -> dict[str, Any]:
    """A copy of a plan with each dotted path set. An empty value removes the key, or the item."""
    plan = copy.deepcopy(plan)
    for dotted, value in changes.items():
        try:
            node: Any = plan
            *parents, last = dotted.split(".")
            for step in parents:
                node = node[int(step)] if isinstance(node, list) else node.setdefault(step, {})
            if isinstance(node, list):
                node[int(last) : int(last) + 1] = [] if value is None else [copy.deepcopy(value)]
            else:
                node[last] = copy.deepcopy(value)
        except (AttributeError, LookupError, TypeError, ValueError):
            raise refusal(place, f"示例计划中没有 {dotted}。", f"The example plan has no {dotted}.") from None
    return plan


def _files(example: Example) -> dict[str, str]:
    data, place = example.data, example.place
    files = {file: data[name] for name, file in _FILES.items() if data.get(name)}
    for old, new in data.get("edits", {}).items():
        edited = next(
            (name for name in ("summary.md", "roster.csv", "prices.csv", "draft.md") if old in files.get(name, "")),
            None,
        )
        if edited is None:
            raise refusal(place, f"示例的文本中没有“{old}”。", f"The example's text has no '{old}'.")
        files[edited] = files[edited].replace(old, new, 1)
    base = {} if "draft.md" in files else shipped("examples", "plan.yaml")
    plan = _changed(base, data["set"], place) | {name: file for name, file in _FILES.items() if file in files}
    if isinstance(earlier := data.get("amends"), dict):
        plan["amends"] = "earlier.json"
        files["earlier.json"] = json.dumps(
            _changed(shipped("examples", "plan.yaml"), earlier, place), ensure_ascii=False
        )
    elif earlier:
        plan["amends"], files["earlier.md"] = "earlier.md", earlier
    return files | {_PLAN: json.dumps(plan, ensure_ascii=False, indent=1)}


def verdict_of(example: Example) -> Verdict:
    files = _files(example)

    def opener(path: str) -> bytes:
        if path not in files:
            raise refusal(example.place, "示例不能读取文件。", "An example can't read a file.")
        return files[path].encode()

    filing, law = load(_PLAN, opener=opener), example.rule.law.built_in
    announced = filing.plan.announced
    day = date.fromisoformat(example.data["as_of"]) if "as_of" in example.data else announced and announced.value
    return evaluate([example.rule], setting_for(filing, law, Calendar(), day or law.reviewed or date.max))[0]


def failure_of(example: Example) -> Text | None:
    """How the example's result differs from what it expects, or None where it holds."""
    try:
        verdict = verdict_of(example)
    except InputError as error:
        return Text(error.say("zh"), error.say("en"))
    data, findings = example.data, verdict.findings
    got: str = min((finding.severity for finding in findings), key=SEVERITIES.index, default=verdict.outcome)
    said = " ".join(part for finding in findings for text in (finding.message, finding.help or ()) for part in text)
    cited = " ".join(text.zh for text in [f.citation for f in findings if f.citation] or verdict.citations)
    detail = f" {said}" if said else f" {' '.join(missing.key for missing in verdict.missing)}".rstrip()
    count = int(data.get("findings", data["expect"] in SEVERITIES))
    if got != data["expect"]:
        return Text(f"应为 {data['expect']}，实为 {got}。{detail}", f"Expected {data['expect']}, got {got}.{detail}")
    if len(findings) != count:
        return Text(
            f"应有 {count} 项发现，实有 {len(findings)} 项。{detail}",
            f"Expected {count} findings, got {len(findings)}.{detail}",
        )
    for words, text in [*((words, detail) for words in as_list(data.get("says"))), (data.get("cites", ""), cited)]:
        if words not in text:
            return Text(f"其中没有“{words}”：{text}", f"'{words}' is not in: {text}")
    return None
