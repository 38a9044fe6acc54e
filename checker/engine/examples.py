"""The examples inside rule files, each run as a user's files would be. They are held in memory and open no file.

- {name: seventeen, set: {awards.0.tranches.0.from: 17}, expect: warning, says: 17个月}
"""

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
from ..filing.kinds import DRAFT, EARLIER_VERSION, LINKED_KINDS, PAPERS
from ..filing.load import open_filing
from ..filing.model import Filing
from ..filing.sources import NamedBytes
from ..results import SEVERITIES, Verdict
from .evaluate import evaluate, setting_for
from .fixes import unexpected_fixes
from .rule import Rule, as_list


class Example(NamedTuple):
    rule: Rule
    place: Place
    data: dict[str, Any]
    """Its keys, laid over those of the rule's `example_base`."""

    @property
    def name(self) -> str:
        return str(self.data["name"])


def examples_of(rule: Rule) -> Iterator[Example]:
    base = rule.data.get("example_base", {})
    for number, own in enumerate(rule.data.get("examples", [])):
        data = base | own | {"set": base.get("set", {}) | own.get("set", {})}
        yield Example(rule, rule.place(("examples", number)), data)


def verdict_of(example: Example) -> Verdict:
    filing = _filing_of(example)
    law = example.rule.law.built_in
    if "as_of" in example.data:
        day = date.fromisoformat(example.data["as_of"])
    elif filing.plan.announced:
        day = filing.plan.announced.value
    else:
        day = law.reviewed or date.max  # Never today, so that an example gives the same result on any day.
    return evaluate([example.rule], setting_for(filing, law, Calendar(), day))[0]


def failure_of(example: Example) -> Text | None:
    """How the example's result differs from what it expects, or None where it holds."""
    try:
        verdict = verdict_of(example)
    except InputError as error:
        return Text(error.say("zh"), error.say("en"))
    said = _words_of(verdict)

    expected = example.data["expect"]
    got: str = min((finding.severity for finding in verdict.findings), key=SEVERITIES.index, default=verdict.outcome)
    if got != expected:
        return Text(f"应为 {expected}，实为 {got}。{said}", f"Expected {expected}, got {got}.{said}")

    expected_count, count = _expected_count(example), len(verdict.findings)
    if count != expected_count:
        return Text(
            f"应有 {expected_count} 项发现，实有 {count} 项。{said}",
            f"Expected {expected_count} findings, got {count}.{said}",
        )

    expected_remarks, remarks = example.data.get("remarks"), len(verdict.remarks)
    if expected_remarks is not None and remarks != int(expected_remarks):
        return Text(
            f"应有 {expected_remarks} 项说明，实有 {remarks} 项。",
            f"Expected {expected_remarks} remarks, got {remarks}.",
        )

    wanted = [(words, said) for words in as_list(example.data.get("says"))]
    wanted.append((example.data.get("cites", ""), _citations_of(verdict)))
    for words, text in wanted:
        if words not in text:
            return Text(f"其中没有“{words}”：{text}", f"'{words}' is not in: {text}")
    if "fixes" in example.data:
        return unexpected_fixes(example.data["fixes"], verdict)
    return None


def _expected_count(example: Example) -> int:
    if "findings" in example.data:
        return int(example.data["findings"])
    if example.data["expect"] in SEVERITIES:
        return 1
    return 0


def _words_of(verdict: Verdict) -> str:
    """The messages and help in both languages, or else the keys of the missing facts. A space comes before each."""
    parts = [words for finding in verdict.findings for words in (*finding.message, *(finding.help or ()))]
    if not parts:
        parts = [missing.key for missing in verdict.missing]
    return "".join(f" {part}" for part in parts)


def _citations_of(verdict: Verdict) -> str:
    of_findings = [finding.citation for finding in verdict.findings if finding.citation]
    return " ".join(citation.zh for citation in of_findings or verdict.citations)


def _filing_of(example: Example) -> Filing:
    """A plan file that points to each of the example's documents."""
    texts = _edited_texts(example)
    linked = {
        kind.name: NamedBytes(kind.name + kind.text_suffix, texts[kind.name].encode())
        for kind in LINKED_KINDS
        if kind.name in texts
    }
    lawful_plan = shipped("examples", "plan.yaml")
    earlier = example.data.get(EARLIER_VERSION.name)
    if isinstance(earlier, dict):
        linked[EARLIER_VERSION.name] = _plan_file("earlier.json", _changed(lawful_plan, earlier, example.place))
    base = lawful_plan
    if DRAFT.name in linked:
        base = {}  # The facts are then the draft's.
    plan = _changed(base, example.data["set"], example.place) | {key: file.name for key, file in linked.items()}
    papers = [NamedBytes(name, texts[name].encode()) for name in _papers_of(example)]
    return open_filing(_plan_file("example.json", plan), beside=linked.values(), enclosed=papers)


def _papers_of(example: Example) -> dict[str, str]:
    """The text of each paper, by the name of its file. Its kind is recognised as a user's would be."""
    texts = as_list(example.data.get(PAPERS.name))
    return {f"paper-{number}{PAPERS.text_suffix}": text for number, text in enumerate(texts, 1)}


def _plan_file(name: str, plan: dict[str, Any]) -> NamedBytes:
    return NamedBytes(name, json.dumps(plan, ensure_ascii=False, indent=1).encode())


def _edited_texts(example: Example) -> dict[str, str]:
    """The text of each document, by the name of its kind, after the example's `edits`."""
    given = {kind.name: example.data.get(kind.name) for kind in LINKED_KINDS if kind is not PAPERS}
    given |= _papers_of(example)
    texts = {name: text for name, text in given.items() if text and isinstance(text, str)}
    # The draft is last, because the other documents repeat its words. The earlier version is never edited.
    editable = [name for name in texts if name not in (DRAFT.name, EARLIER_VERSION.name)] + [DRAFT.name]
    for old, new in example.data.get("edits", {}).items():
        edited = next((name for name in editable if name in texts and old in texts[name]), None)
        if edited is None:
            raise refusal(example.place, f"示例的文本中没有“{old}”。", f"The example's text has no '{old}'.")
        texts[edited] = texts[edited].replace(old, new, 1)
    return texts


def _changed(plan: dict[str, Any], changes: dict[str, Any], place: Place) -> dict[str, Any]:
    """A copy of a plan with each dotted path set. An empty value removes the key, or the item.

    >>> _changed({"awards": [{"price": 1}, {"price": 2}]}, {"awards.0.price": 9, "awards.1": None}, Place(""))
    {'awards': [{'price': 9}]}
    """
    plan = copy.deepcopy(plan)
    for path, value in changes.items():
        try:
            _set(plan, path.split("."), copy.deepcopy(value))
        except (AttributeError, LookupError, TypeError, ValueError):
            raise refusal(place, f"示例计划中没有 {path}。", f"The example plan has no {path}.") from None
    return plan


def _set(node: Any, steps: list[str], value: Any) -> None:
    step, *further = steps
    if not isinstance(node, list):
        if further:
            _set(node.setdefault(step, {}), further, value)
        else:
            node[step] = value
        return
    index = int(step)
    if further:
        _set(node[index], further, value)
    elif value is None:
        del node[index : index + 1]
    else:
        node[index : index + 1] = [value]  # As a slice, so that an index past the end adds an item.
