import json
import random

import pytest
import yaml
from jsonschema import Draft202012Validator

from jililint import InputError, Text
from jililint.plan.file import read_plan_file
from jililint.plan.model import Plan
from jililint.plan.schema import schema_of
from jililint.plan.template import template
from jililint.plan.writing import as_data, as_yaml


def read(text, path="a.yaml"):
    return read_plan_file(text.encode(), path)


def faults(text):
    with pytest.raises(InputError) as raised:
        read(text)
    return str(raised.value).splitlines()


def test_a_fact_keeps_its_digits_and_its_place():
    plan = read("company: {name: 样本, code: 000010}\nawards:\n  - instrument: option\n    price: 5.10\n")
    code, price = plan.company.code, plan.awards[0].price
    assert (code.value, code.place.line, code.place.excerpt[code.place.start : code.place.end]) == (
        "000010",
        1,
        "000010",
    )
    assert (str(price.value), price.place.line, price.place.column) == ("51/10", 4, 12)


def test_all_faults_are_listed_at_once():
    assert faults(
        "company:\n  share_captial: 100\n  code: 600999\n  code: 600998\n  股本总额: 1\n"
        "awards:\n  - total: 500万\n    tranches:\n      - {from: 12, to: 24, share: 1}\n"
        "grantees:\n  - {name: 甲, shares: 5,000,000}\n"
        "timeline: {granted: 2026-03-02, registered: 2026-03-01, reports: 2026-04-01}\n"
    ) == [
        "a.yaml:2: There is no key share_captial. Did you mean share_capital?",
        "a.yaml:4: code repeats line 3. Remove one.",
        "a.yaml:5: There is no key 股本总额. Did you mean share_capital?",
        "a.yaml:7: instrument is missing (Instrument). Add it.",
        "a.yaml:9: share can't be '1'. A bare number is ambiguous here. Write 1% or 100%.",
        "a.yaml:11: Inside { }, a comma splits the number. Put quotes round it, or drop the commas.",
        "a.yaml:12: registered is before granted (2026-03-02). Check both dates.",
        "a.yaml:12: reports is a list: begin each item with '- '.",
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("company:\n\tname: 甲\n", "a.yaml:2: Syntax error"),
        ("company:\n\u3000name: 甲\n", "a.yaml:2: Indent with plain spaces"),
        ("company:\n  name:甲\n", "a space after each colon"),
        ("company:\n  name: *ST样本\n", "Put quotes round text that begins with *"),
        ("company: {}\n---\nplan: {}\n", "a.yaml:3: A file holds one document"),
        ("company:\n  name: 甲\x07\n", "a.yaml:2: This line holds a control character"),
        ("company: " + "[" * 100, "Nesting is over the limit"),
        ("company: " + "[" * 100_000, "Nesting is over the limit"),
        ("company: &a [*a]", "The alias *a is not defined"),
        ("a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)), "Aliases expand"),
        ("awards: [{instrument: option}, {instrument: 股票期权}]", "option has two awards"),
        ("awards: [{instrument: option}]\ngrantees: [{name: 甲, shares: {sar: 1}}]", "awards has no sar"),
        ("grantees: [{name: 预留部分, shares: 5}]", "This row is no grantee"),
        ("company: {code: 300999, board: 主板}", "board can't be '主板'"),
        ("", "This is no plan file"),
    ],
    ids=lambda value: ascii(value[:24]),
)
def test_a_wrong_file_names_its_cause(text, words):
    assert words in "\n".join(faults(text))


def test_other_ways_of_typing_give_the_same_plan(lawful):
    expected = as_data(read(lawful))
    assert as_data(read(lawful.replace("  total: ", "  total：").replace("  price: ", "  Price:\u3000"))) == expected
    assert as_data(read(json.dumps(expected, indent="\t"), "a.json")) == expected
    assert as_data(read(json.dumps(expected, separators=",:", ensure_ascii=False), "a.json")) == expected


def test_a_rare_character_in_json():
    assert read(json.dumps({"grantees": [{"name": "𠮷甲"}]}), "a.json").grantees[0].name.value == "𠮷甲"


def test_words_copied_from_a_draft():
    plan = read(
        "company: {code: 002999, board: 主板}\nplan: {term_months: 最长不超过60个月, declares: pool-cap}\n"
        "grantees: [{name: 甲, tie: 实际控制人之子, shares: 不超过5万股}, {name: 骨干（9人）}, {name: 核心骨干}]"
    )
    data = as_data(plan)
    assert (data["company"]["board"], data["plan"]) == ("szse-main", {"term_months": 60, "declares": ["pool-cap"]})
    assert data["grantees"] == [
        {"name": "甲", "shares": 50_000, "tie": "child"},
        {"name": "骨干（9人）", "count": 9},
        {"name": "核心骨干", "group": True},
    ]


def test_merge_keys_and_aliases():
    plan = read("grantees:\n  - &first {name: 甲, tie: none, sanctions: 无}\n  - {<<: *first, name: 乙}\n")
    assert as_data(plan)["grantees"] == [{"name": name, "tie": "none", "sanctions": []} for name in "甲乙"]


def test_what_is_written_reads_back_with_its_precision(project):
    for path in sorted((project / "plans").glob("*.yaml")):
        plan = read(path.read_text("utf-8"))
        back = read(as_yaml(plan, "zh"))
        assert as_data(back) == as_data(plan)
        assert back.awards[0].total.bounds == plan.awards[0].total.bounds


def test_the_schema_takes_the_example_plans_and_refuses_a_wrong_key(project):
    schema = schema_of(Plan, Text("计划", "Plan"))
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    for text in [template("zh"), *(path.read_text("utf-8") for path in (project / "plans").glob("*.yaml"))]:
        assert list(validator.iter_errors(json.loads(json.dumps(yaml.safe_load(text), default=str)))) == []
    assert not validator.is_valid({"company": {"share_captial": 1}})
    assert schema["$defs"]["Company"]["properties"]["share_capital"]["title"] == "股本总额 / Share capital"


def test_a_mangled_file_is_read_or_refused(lawful):
    chance, outcomes = random.Random(5), set()
    for _ in range(400):
        text = list(lawful)
        for _ in range(chance.randint(1, 3)):
            text[chance.randrange(len(text))] = chance.choice([*"{}[]:,-&*!|>'\"\n #?%", "", "<<: ", "null", "\u2028"])
        try:
            outcomes.add(type(read("".join(text))))
        except InputError:
            outcomes.add(InputError)
    assert outcomes == {Plan, InputError}


def test_a_head_count_in_a_name_is_read_whole():
    plan = read_plan_file('grantees: [{name: "骨干（1,200人）"}, {name: 其他员工（十二人）}]'.encode(), "plan.yaml")
    assert [row.count.value for row in plan.grantees] == [1200, 12]
