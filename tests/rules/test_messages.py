"""Every message that the rules' examples raise could be forwarded to a client, and `explain` is all Chinese."""

import re

import pytest

from jililint.core.text import Text
from jililint.engine.examples import examples_of, verdict_of
from jililint.engine.explanation import explanation
from jililint.engine.loading import load_rulebook
from jililint.reports import catalogue
from jililint.results import SEVERITIES

RULES = load_rulebook(thorough=True).rules
PROPER_NAMES = re.compile("Black-Scholes|Markdown|Word|Excel")
QUOTATION = re.compile("“[^“”]*”")
FORMULA = re.compile(r"[PQ]\d?=[A-Za-z0-9×÷*/+\-()\[\]]+")
FAULTS_IN_CHINESE = {
    "an English word or key": r"[a-z]{3}|[a-z]_[a-z]",
    "a bare yes or no": r"[：为][是否][）。，；]",
    "an unknown value": r"[为至于]未知",
    "a doubled period": r"期的本期|的第\d+期的",
    "a path": r"›",
    "no full stop": r"[^。？]$",
}
FAULTS_IN_ENGLISH = {
    "a key": r"[a-z]_[a-z]|\b(?:timeline|company|plan|awards)\.[a-z]",
    "a bare yes or no": r": (?:yes|no)\)",
    "house dialect": r"(?i)\b(?:mend(?:s|ed)?|cure[sd]?|vouch\w*|wanting)\b",
}


def faults_in(text):
    chinese = PROPER_NAMES.sub("", QUOTATION.sub("“”", text.zh))
    faults = [name for name, pattern in FAULTS_IN_CHINESE.items() if re.search(pattern, chinese)]
    faults += [name for name, pattern in FAULTS_IN_ENGLISH.items() if re.search(pattern, text.en)]
    formulas = FORMULA.findall(text.zh.replace("/", "÷").replace("*", "×"))
    if len(set(formulas)) < len(formulas):
        faults.append("one formula as both wrong and right")
    return faults


def findings_of(rule_id):
    examples = [example for example in examples_of(RULES[rule_id]) if example.data["expect"] in SEVERITIES]
    return [finding for example in examples for finding in verdict_of(example).findings]


@pytest.mark.parametrize(
    ("chinese", "english", "fault"),
    [
        ("须经特别决议（special_resolution）。", "", "an English word or key"),
        ("须说明必要性（现为：否）。", "", "a bare yes or no"),
        ("第1期的本期比例前后不一。", "", "a doubled period"),
        ("下一个交易日为未知。", "", "an unknown value"),
        ("公式P=P0/n有误，应为P=P0÷n。", "", "one formula as both wrong and right"),
        ("请补充。", "Give timeline.approved.", "a key"),
        ("请补充。", "No vote cures it.", "house dialect"),
    ],
)
def test_each_kind_of_fault_is_seen(chinese, english, fault):
    assert faults_in(Text(chinese, english)) == [fault]


@pytest.mark.parametrize("rule_id", RULES)
def test_messages_can_be_forwarded(rule_id):
    faults = {}
    for finding in findings_of(rule_id):
        if finding.help is None:
            faults[finding.message.zh] = ["no help"]
            continue
        whole = Text(finding.message.zh + finding.help.zh, f"{finding.message.en} {finding.help.en}")
        if found := faults_in(whole):
            faults[whole] = found
    assert faults == {}


@pytest.mark.parametrize("rule_id", RULES)
def test_a_chinese_explanation_has_no_english(rule_id):
    """A new limit needs a title in rules/vocabulary/limit-titles.yaml."""
    found = explanation(RULES[rule_id], "zh")
    page = catalogue.one(found, "text", "zh", width=10_000).removeprefix(rule_id)
    assert re.findall(r"[\w.-]*[a-z]{3}[\w.-]*", PROPER_NAMES.sub("", page), re.ASCII) == []
    assert found.examples


def test_an_example_is_described_by_what_it_changes_and_what_it_gets():
    first = explanation(RULES["tranche-share"], "zh").examples[0]
    assert re.fullmatch("第1期的.*比例：51%", first.name)
    assert first.given == "核查意见：第一类限制性股票第1个解除限售期的比例为51%，上限为50%。"
