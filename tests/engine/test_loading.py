"""A firm's own rules, as the command meets them."""

import pytest

RULE = """\
format: 1
id: house-term
title: {zh: 有效期, en: Term}
severity: warning
law:
  - {until: 2025-12-31, limits: {house_term: 60}}
  - {from: 2026-01-01, limits: {house_term: 48}}
require: plan.term_months <= limit.house_term
at: plan.term_months
message: {zh: "有效期{plan.term_months:months}", en: "The term is {plan.term_months:months}."}
examples:
  - {name: four years, set: {plan.term_months: 48}, expect: pass}
  - {name: a month more, set: {plan.term_months: 49}, expect: warning}
"""


def test_a_firms_rule_runs_beside_ours(desk, cli, lawful):
    desk("firm/term.yaml", RULE)
    ran = cli("check", desk("a.yaml", lawful), "--rules", "firm", "--format", "json")
    assert (ran.status, ran.findings) == (0, [("house-term", "warning")])
    assert ran.json["files"][0]["findings"][0]["message"] == "The term is 60 months."
    assert cli("test", "firm") == (0, "2 passed, 0 failed\n", "")
    assert "house_term: 48" in cli("explain", "house-term", "--rules", "firm").out


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("plan.term_months <=", "plan.term_month <=", "8: There is no term_month. Did you mean term_months?"),
        ("is {plan.term_months:months}", "is {plan.term_months:month}", "10: There is no month. Did you mean months?"),
        ("until: 2025-12-31", "until: 2026-01-01", "7: Its dates overlap those of line 6."),
        ("until: 2025-12-31", "until: 2025-13-31", "6: Write the date like 2026-03-02."),
        (
            "until: 2025-12-31",
            "source: measure, until: 2025-12-31",
            "6: measure is not defined. Did you mean measures?",
        ),
        ("severity: warning", "severity: warn", "4: It can't be warn. Did you mean warning?"),
        ("require:", "requires:", "8: There is no key requires. Did you mean require?"),
        ("id: house-term", "id: term-cap", "2: term-cap is already defined."),
        ("at: plan.term_months", "terms: {a: {about: One.}}", "9: is is missing."),
        ("at: plan.term_months", "needs: rooster", "9: It can't be rooster. Did you mean roster?"),
        ("at: plan.term_months", "let: {a: b, b: a}", "9: It nests too deeply, or is defined by itself."),
        ("at: plan.term_months", "when: matches(company.name, '(')", "9: The pattern can't be used"),
        ("format: 1", "format: 2", "1: It doesn't fit the rule format"),
    ],
)
def test_a_broken_rule_is_status_2_with_its_line(desk, cli, lawful, old, new, message):
    desk("firm/term.yaml", RULE.replace(old, new))
    ran = cli("check", desk("a.yaml", lawful), "--rules", "firm")
    assert (ran.status, ran.out) == (2, "")
    assert f"firm/term.yaml:{message}" in ran.err


def test_a_failing_example_is_shown(desk, cli):
    desk("firm/term.yaml", RULE.replace("house_term: 48", "house_term: 49"))
    assert cli("test", "firm")[:2] == (
        1,
        "firm/term.yaml:13: a month more: Expected warning, got pass.\n1 passed, 1 failed\n",
    )


def test_an_example_can_read_no_file(desk, cli):
    desk("secret.md", "# 秘密")
    desk("firm/term.yaml", RULE.replace("{plan.term_months: 48}", "{draft: secret.md}"))
    ran = cli("test", "firm")
    assert ran.status == 1
    assert "secret.md: The plan file points to this file, which was not given with it." in ran.out


def test_a_folder_with_no_rules_is_refused(desk, cli):
    assert cli("test", "nowhere") == (2, "", "nowhere: There is no such folder, or it has no rule file (*.yaml).\n")
