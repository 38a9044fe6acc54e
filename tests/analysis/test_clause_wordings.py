"""Each clause in other house styles: silent with the law's figure, and caught with a looser one."""

import pytest
from clause_drafts import class_1, found, verdict


@pytest.mark.parametrize(
    ("rule", "clause", "lawful", "loose", "severity"),
    [
        ("clause-blackout", "年报、半年报披露前{}天，以及季报、业绩预告或业绩快报披露前5天不得归属。", 15, 10, "error"),
        (
            "clause-blackout",
            "年度报告和中期报告公布之日前15日内，季度报告、业绩预告、快报发布前{}日内不得授予。",
            "五",
            "三",
            "error",
        ),
        ("clause-grant-deadline", "本计划经股东会审议通过后，公司将在{}日内召开董事会授予权益。", 60, 90, "error"),
        ("clause-grant-deadline", "获授权益条件成就后{}天内，公司完成授予。", "六十", "七十五", "error"),
        ("clause-reserve-deadline", "公司应在股东会通过本计划后{}个月内明确预留权益的授予对象。", 12, 18, "error"),
        ("clause-reserve-deadline", "预留股份自本计划生效之日起{}年内授出。", "一", "两", "error"),
        ("clause-posting", "名单的公示时间应不低于{}个自然日。", 10, 7, "error"),
        ("clause-posting", "公司对名单作不少于{}天的内部公示。", "十", "五", "error"),
        ("clause-posting", "委员会在股东会召开{}日前披露名单的公示情况。", 5, 2, "warning"),
        ("clause-cap", "单个激励对象累计获授的股票不高于公司总股本的{}。", "1%", "2%", "warning"),
        ("clause-cap", "全部有效计划共涉及500万股，占总股本的5%，未超过股本总额的{}。", "10%", "20%", "warning"),
    ],
)
def test_a_clause_is_held_to_the_law(rule, clause, lawful, loose, severity):
    head = "证券代码：600999\n\n"
    assert verdict(rule, head + class_1(clause.format(lawful))).outcome == "pass"
    assert [gravity for gravity, _ in found(rule, head + class_1(clause.format(loose)))] == [severity]


@pytest.mark.parametrize(
    ("rule", "clause"),
    [
        ("clause-blackout", "预留部分在2026年第三季度报告披露前3日授予的，适用下表。"),
        ("clause-grant-deadline", "争议发生之日起90日内未能解决的，可就授予事宜起诉。"),
        ("clause-grant-deadline", "解除限售条件成就后90日内，公司为已授予的股票办理手续。"),
        ("clause-grant-deadline", "股东会通过终止决议后90日内不得再次授予。"),
        ("clause-grant-deadline", "预留部分须在股东会通过后，由董事会在365日内授予。"),
        ("clause-reserve-deadline", "预留部分自首次授予之日起24个月内的最后一个交易日止，按授予数量的一半解除限售。"),
        ("clause-reserve-deadline", "预留权益失效的，自股东会通过之日起3个月内不得再次授予。"),
        ("clause-posting", "公示期满3日内，异议人可申请复核。"),
        ("clause-posting", "考核结果公示3个工作日。"),
        ("clause-cap", "董事每年转让的股份不得超过其所持公司股份总数的25%。"),
    ],
)
def test_a_figure_about_something_else_is_left_alone(rule, clause):
    assert verdict(rule, "证券代码：600999\n\n" + class_1(clause)).outcome == "not-applicable"


@pytest.mark.parametrize(
    ("rule", "clause"),
    [
        ("clause-grant-deadline", "股东会通过本计划后90日内，公司确定资金的用途。"),
        ("clause-grant-deadline", "股东会通过后60日内完成授予，激励对象在授予后90日内签署协议。"),
        ("clause-grant-deadline", "股东会通过后60日内完成授予，并在其后的120日内办理章程的修改。"),
        ("clause-grant-deadline", "股东会通过后60日内完成授予，不得授出权益的期间不计入，但累计不超过90日。"),
        ("clause-reserve-deadline", "预留部分在股东会通过后12个月内授予，其激励对象的司龄应超过两年。"),
        ("clause-reserve-deadline", "预留部分在股东会通过后12个月内授予，授予后24个月内不得转让。"),
        ("clause-reserve-deadline", "经董事会批准，入职三年内的骨干也可获授予预留部分。"),
        ("clause-vote", "对考核办法的修改，须经股东所持表决权的过半数同意。"),
        ("clause-forfeiture", "在约定期间内未申请行权的期权，不得继续行权，由公司注销。"),
    ],
)
def test_a_lawful_clause_near_a_figure_is_no_error(rule, clause):
    assert "error" not in [gravity for gravity, _ in found(rule, class_1(clause))]
