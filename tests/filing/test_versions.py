import random
from fractions import Fraction

import pytest
from filings import DRAFT, PLAN, SUMMARY, check, said

from jililint.analysis.versions.adjusted_price import price_after
from jililint.analysis.versions.schedules import Revision, advances
from jililint.core.fact import Fact
from jililint.core.logic import as_printed
from jililint.plan.model import Schedule, Tranche

AWAITS = "\n本激励计划经公司股东会审议通过后方可实施。\n"


def edited(text, *pairs):
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    return text


def test_a_summary_from_an_older_version(desk, cli):
    older = edited(
        SUMMARY,
        ("150.72", "140.31"),
        ("100.00", "89.59"),
        ("1.51%", "1.40%"),
        ("24个月内 | 20%", "24个月内 | 50%"),
        ("48个月内 | 50%", "48个月内 | 20%"),
    )
    report = check(cli, "summary-mismatch", desk("草案.md", DRAFT), "--summary", desk("摘要.md", older))
    assert [
        (f["severity"], f["subject"], [(at["path"], at["line"]) for at in (f["location"], *f["related"])])
        for f in report["findings"]
    ] == [
        ("error", "restricted-1/total", [("摘要.md", 7), ("草案.md", 7)]),
        ("error", "核心骨干（18人）/shares", [("摘要.md", 13), ("草案.md", 13)]),
        ("error", "restricted-1/tranches", [("摘要.md", 18), ("草案.md", 18)]),
    ]


@pytest.mark.parametrize(
    ("change", "severities"),
    [
        (("考核目标为", "3、考核目标为"), []),
        (("考核目标为2026年营业收入增长率不低于15%。", ""), []),
        (("15%", "15.00%"), []),
        (("15%", "-15%"), ["warning"]),
        (("总经理", "副总经理"), ["warning"]),
        (("| 合计 | | 150.72", "| 合计 | | 160.72"), ["error"]),
        (("甲乙", "甲已"), ["warning", "warning"]),
        (("\n考核", "\n本激励计划限制性股票的授予价格为10.50元/股。考核"), ["error"]),
        (("| 第三个解除限售期 | 自登记完成之日起36个月后至48个月内 | 50% |\n", ""), ["error"]),
    ],
)
def test_what_counts_as_a_mismatch(desk, cli, change, severities):
    report = check(
        cli, "summary-mismatch", desk("草案.md", DRAFT), "--summary", desk("摘要.md", edited(SUMMARY, change))
    )
    assert [severity for severity, _ in said(report)] == severities


def test_changes_are_listed_once_each(desk, cli):
    revised = edited(
        DRAFT, ("150.72", "160.72"), ("30.72", "40.72"), ("1.51%", "1.61%"), ("15%", "12%"), ("14日", "28日")
    )
    report = check(cli, "amendment-*", desk("新.md", revised), "--amends", desk("旧.md", DRAFT))
    assert report["outcomes"]["amendment-limit"] == "pass"
    assert [message for _, message in said(report)] == [
        "class 1 restricted stock, quantity, with the reserve: changed from 1,507,200 shares to 1,607,200 shares.",
        "甲乙, quantity granted: changed from 307,200 shares to 407,200 shares.",
        "Performance targets of period 1: eased from 15% to 12%.",
    ]


@pytest.mark.parametrize(
    ("words", "day", "timeline", "severities"),
    [
        ("", "3月2日", "", ["error"]),
        (AWAITS, "3月2日", "", ["warning"]),
        (AWAITS + "本激励计划已经公司2026年第一次临时股东会审议通过。", "3月2日", "", ["error"]),
        (AWAITS + "对已通过股东会审议的计划（股东会审议通过之后）的变更须再经审议。", "3月2日", "", ["warning"]),
        (AWAITS, "3月2日", "approved: 2026-02-02", ["error"]),
        (AWAITS, "3月2日", "granted: 2026-02-09", ["error"]),
        ("", "3月2日", "approved: 2026-03-18", []),
        ("", "3月", "approved: 2026-03-18", ["warning"]),
        ("", "1月14日", "approved: 2026-02-02", ["error"]),
        ("", "1月14日", "approved: 2026-02-02, board_approved: 2026-01-20", []),
    ],
)
def test_whether_the_change_came_after_approval(desk, cli, words, day, timeline, severities):
    desk("新.md", edited(DRAFT, ("10.00元", "9.00元"), ("1月14日", day)) + words)
    plan = desk("plan.yaml", f"draft: 新.md\namends: {desk('旧.md', DRAFT)}\ntimeline: {{{timeline}}}")
    assert [severity for severity, _ in said(check(cli, "amendment-limit", plan))] == severities


def test_a_dividend_comes_off_only_once_along_a_chain(desk, cli):
    dividend = "timeline: {adjustments: [{kind: dividend, cash: 1, date: 2026-06-01}]}\n"
    desk("1.yaml", PLAN)
    desk("2.yaml", PLAN.replace("10.00", "9.00") + dividend + "amends: 1.yaml")
    desk("3.yaml", PLAN.replace("10.00", "8.00") + dividend + "amends: 2.yaml")
    assert [check(cli, "amendment-limit", f"{n}.yaml")["outcomes"]["amendment-limit"] for n in (2, 3)] == [
        "pass",
        "fail",
    ]


def test_an_adjusted_price_is_within_rounding_of_the_exact_one():
    chance = random.Random(2)
    for _ in range(200):
        exact = price = Fraction(chance.randrange(500, 9000), 100)
        steps = [(Fraction(chance.randrange(300), 1000), 1 + Fraction(chance.randrange(10), 10)) for _ in range(3)]
        for cash, divisor in steps:
            exact = (exact - cash) / divisor
        lowest = as_printed(price_after(price, steps, tick=Fraction(1, 100)))
        assert 0 <= exact - lowest <= Fraction(3, 200)


def test_a_schedule_advances_exactly_when_some_month_releases_more():
    chance = random.Random(4)

    def drawn():
        months = sorted(chance.sample(range(12, 49, 6), chance.randrange(1, 5)))
        cuts = [0, *sorted(chance.sample(range(1, 10), len(months) - 1)), 10]
        return {month: Fraction(cuts[at + 1] - cuts[at], 10) for at, month in enumerate(months)}

    def schedule(shares):
        return Schedule(tranches=[Tranche(Fact(month), None, Fact(share)) for month, share in shares.items()])

    for _ in range(300):
        new, old = drawn(), drawn()
        ahead = [m for m in range(60) if sum(new.get(k, 0) - old.get(k, 0) for k in range(m + 1)) > 0]
        assert [step.month for step in advances(Revision(schedule(new), [schedule(old)], True))] == ahead[:1]
