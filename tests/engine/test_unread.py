"""A passage on a rule's subject that was not understood keeps the rule from passing."""

import pytest
from extracted import markdown

RULE = """
id: house-lock
title: {zh: 锁定期, en: The lock-up}
severity: error
checks:
  - {needs: draft, unread: "text.find('另行锁定')"}
  - {require: "plan.participants > 0", message: {zh: 没有激励对象。, en: Nobody takes part.}}
"""


@pytest.mark.parametrize(
    ("facts", "words", "outcome", "unread"),
    [
        ("participants: 5", "不设锁定", "pass", []),
        ("participants: 5", "另行锁定", "unknown", [3]),
        ("declares: [house-lock]", "不设锁定", "declared", []),
        ("declares: [house-lock]", "另行锁定", "unknown", [3]),
    ],
)
def test_an_unread_passage_outweighs_a_pass_and_a_promise(desk, cli, facts, words, outcome, unread):
    desk("house/lock.yaml", RULE)
    desk("d.md", markdown(f"本计划拟授予限制性股票100万股，{words}。"))
    plan = desk("a.yaml", f"draft: d.md\nplan: {{{facts}}}\n")
    report = cli("check", plan, "--rules", "house", "--select", "house-lock", "--format", "json").json["files"][0]
    assert report["outcomes"] == {"house-lock": outcome}
    assert [(item["rule"], item["location"]["line"]) for item in report["unread"]] == [
        ("house-lock", line) for line in unread
    ]
