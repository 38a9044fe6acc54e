import pytest
from filings import DRAFT, check, said

from jililint.filing.load import open_filing

RULES = "conflicting-figure,unlisted-grantee,excluded-holder,barred-person,company-bar,stated-total,tranche-sum"


@pytest.fixture
def run(desk, cli):
    def checked(facts, rules=RULES, draft=DRAFT):
        desk("草案.md", draft)
        report = check(cli, rules, desk("plan.yaml", f"draft: 草案.md\n{facts}"))
        return sorted((found["rule"], found["severity"]) for found in report["findings"])

    return checked


@pytest.mark.parametrize(
    ("facts", "rule"),
    [
        ("grantees: [{name: 甲 乙, tie: 配偶}]", "excluded-holder"),
        ("grantees: [{name: 甲乙, sanctions: [{kind: penalty, date: 2025-06-01}]}]", "barred-person"),
        ("company: {audit_opinion: adverse}", "company-bar"),
    ],
)
def test_a_plan_file_adds_what_no_draft_holds(run, facts, rule):
    assert run(facts) == [(rule, "error")]


def test_a_timeline_is_added(run):
    facts = "timeline: {approved: 2026-02-02, granted: 2026-03-20, reports: [{kind: annual, date: 2026-03-25}]}"
    assert run(facts, "grant-blackout") == [("grant-blackout", "error")]


@pytest.mark.parametrize(
    "facts",
    [
        "plan: {announced: 2026-01-15}",
        "awards: [{instrument: 限制性股票, total: 1507249, price: 10}]",
        "grantees: [{name: 甲乙, shares: 307200, special_resolution: true}, {name: 骨干, count: 18, shares: 100万}]",
    ],
)
def test_the_same_fact_in_other_words_is_no_conflict(run, facts):
    assert run(facts) == []


@pytest.mark.parametrize(
    "facts",
    [
        "plan: {announced: 2026-01-13}",
        "plan: {announced: 2026-01-19}",
        "company: {share_capital: 2亿}",
        "awards: [{instrument: restricted-1, price: 10.01}]",
        "awards: [{instrument: restricted-2}]",
        "awards: [{instrument: restricted-1, tranches: [{from: 12, share: 50%}, {from: 24, share: 50%}]}]",
        "awards: [{instrument: restricted-1, tranches: [{share: 20%}, {share: 30%}, {share: 25%}, {share: 25%}]}]",
    ],
)
def test_a_disagreement_is_one_finding(run, facts):
    assert run(facts) == [("conflicting-figure", "error")]


def test_a_draft_that_gives_only_its_month(run):
    draft = DRAFT.replace("1月14日", "1月")
    assert run("plan: {announced: 2026-01-31}", draft=draft) == []
    assert run("plan: {announced: 2026-03-02}", draft=draft) == [("conflicting-figure", "error")]


def test_a_misspelt_name_is_reported_and_its_facts_still_count(run):
    assert run("grantees: [{name: 甲已, shares: 307200, tie: child}]") == [
        ("excluded-holder", "error"),
        ("unlisted-grantee", "warning"),
    ]


def test_a_shorter_post_does_not_hide_a_role(run):
    assert run("grantees: [{name: 丙丁, post: 董事}]", "excluded-role") == [("excluded-role", "error")]


def test_a_conflict_shows_both_files(desk, cli):
    desk("草案.md", DRAFT)
    report = check(
        cli, "conflicting-figure", desk("plan.yaml", "draft: 草案.md\ngrantees: [{name: 甲乙, shares: 31万}]")
    )
    assert [("307,200" in message, "310,000" in message) for _, message in said(report)] == [(True, True)]


def test_a_whole_quantity_is_not_added_to_its_parts(desk):
    desk(
        "草案.md",
        "# 示例科技股份有限公司2026年股票期权与限制性股票激励计划（草案）\n\n"
        "本激励计划拟授予股票期权30万份。本激励计划拟授予限制性股票20万股。\n\n"
        "| 姓名 | 职务 | 获授的股票期权数量（万份） | 获授的限制性股票数量（万股） |\n|---|---|---|---|\n"
        "| 甲乙 | 总经理 | 30 | 20 |\n| 合计 | | 30 | 20 |\n",
    )
    person = open_filing(desk("plan.yaml", "draft: 草案.md\ngrantees: [{name: 甲乙, shares: 50万}]")).grantees[0]
    assert {key: figure.value for key, figure in person.shares.items()} == {"option": 300_000, "restricted-1": 200_000}
