"""A figure on a subject is unread until a fact, an equation, a reader or the rule itself claims it."""

import pytest
from extracted import document, markdown

from jililint.reading.figures import figures_of

RULE = """
id: house-size
title: {zh: 数量, en: Size}
severity: error
words:
  subject: {pattern: "^.+$", %s}
checks:
  - {needs: draft, unread: "evidence.unclaimed(words.subject%s)"}
"""
DRAFT = markdown(
    "本激励计划拟授予限制性股票100万股，占公司股本总额10,000万股的1.00%。",
    "另备七万股。",
    "公司2021年股票期权激励计划曾设想三万份。",
)


@pytest.mark.parametrize(
    ("keys", "understood", "unread"),
    [
        ("units: [shares, ratio]", "", ["七万股", "三万份"]),
        ("units: [shares], plan: this", "", ["七万股"]),
        ("units: [shares], plan: other", "", ["三万份"]),
        ("units: [ratio], equations: false", "", ["1.00%"]),
        ("units: [shares]", ", text.find('另备.+')", ["三万份"]),
    ],
)
def test_what_is_left_of_a_subject(desk, cli, keys, understood, unread):
    desk("house/size.yaml", RULE % (keys, understood))
    ran = cli("check", desk("d.md", DRAFT), "--rules", "house", "--select", "house-size", "--format", "json")
    places = [item["location"] for item in ran.json["files"][0]["unread"]]
    assert [place["excerpt"][slice(*place["span"])] for place in places] == unread


def test_a_picture_in_place_of_the_schedule_is_quoted(desk, cli):
    draft = desk("d.md", markdown("本计划拟授予限制性股票100万股。", "各期解除限售安排如下：", "![](a.png)"))
    report = cli("check", draft, "--select", "first-lock", "--as-of", "2026-03-02", "--format", "json").json["files"][0]
    assert [(item["rule"], item["location"]["excerpt"]) for item in report["unread"]] == [
        ("first-lock", "各期解除限售安排如下：")
    ]


def test_a_remark_changes_no_outcome(desk, cli, lawful):
    checks = "checks: [{when: plan.participants > 0, remark: {zh: 有人, en: Someone}}]"
    desk("house/a.yaml", f"id: house-a\ntitle: {{zh: 甲, en: A}}\nseverity: error\n{checks}\n")
    ran = cli("check", desk("a.yaml", lawful), "--rules", "house", "--select", "house-a", "--format", "json")
    report = ran.json["files"][0]
    assert report["outcomes"] == {"house-a": "not-applicable"}
    assert report["remarks"] == [{"rule": "house-a", "message": "Someone"}]


def test_weeks_quarters_and_parts_are_scanned():
    figures = figures_of(document("两个星期，三个季度，六成，一半，任一成员，两周年", title=""))
    assert [(figure.unit, str(figure.number.value)) for figure in figures] == [
        ("weeks", "2"),
        ("quarters", "3"),
        ("part", "3/5"),
        ("part", "1/2"),
        ("months", "24"),
    ]
