import pytest
from extracted import MIXED, extracted, table, value, words


def sizes(plan):
    return {award.instrument.value: (value(award.total), value(award.reserve)) for award in plan.awards}


def test_total_reserve_and_capital_with_their_words_and_precision():
    plan = extracted(
        "本激励计划拟授予限制性股票120.50万股，占股本总额1.2亿股的1%。其中首次授予100万股，预留20.50万股。"
    )
    total = plan.awards[0].total
    assert sizes(plan) == {"restricted-1": (1_205_000, 205_000)}
    assert (words(total), total.bounds) == ("120.50万股", (1_204_950, 1_205_050))
    assert plan.company.share_capital.value == 120_000_000


def test_a_draft_may_give_only_its_share_of_the_capital():
    plan = extracted("本激励计划拟授予限制性股票100万股，占公司股本总额的0.80%。")
    assert (plan.company.share_capital, plan.plan.capital_share.text) == (None, "0.80%")


@pytest.mark.parametrize(
    ("more", "reserve"), [("", 0), ("本计划不设预留。", 0), ("预留部分的激励对象另行确定。", None)]
)
def test_a_reserve_is_nought_only_if_denied_or_never_spoken_of(more, reserve):
    assert value(extracted("本激励计划拟授予限制性股票100万股。" + more).awards[0].reserve) == reserve


def test_each_instrument_of_a_mixed_plan():
    plan = extracted(
        "本激励计划拟授予权益总计900万份，其中首次授予800万份，预留100万份。",
        "股票期权激励计划：拟授予600万份，其中首次授予500万份；预留100万份。",
        "限制性股票激励计划：拟授予300万股。",
        title=MIXED,
    )
    assert sizes(plan) == {"restricted-1": (3_000_000, 0), "option": (6_000_000, 1_000_000)}
    assert plan.plan.shared_reserve is None


def test_a_reserve_for_either_instrument_counts_once():
    plan = extracted(
        "本激励计划拟授予权益总计500万份。其中首次授予限制性股票250万股，股票期权150万份；预留权益（限制性股票或股票期权）100万份。",
        title=MIXED,
    )
    assert sizes(plan) == {"restricted-1": (2_500_000, 0), "option": (1_500_000, 0)}
    assert plan.plan.shared_reserve.value == 1_000_000


@pytest.mark.parametrize(
    "part",
    [
        "本激励计划含外籍员工4人，获授的数量为15万股。",
        "本激励计划授予的股票，其中定向发行部分为60万股。",
        "公司2023年限制性股票激励计划已授予70万股。",
        "公司于2025年6月1日回购股份80万股。",
    ],
)
def test_a_part_or_an_earlier_plan_is_no_statement_of_the_total(part):
    total = extracted("本激励计划拟授予限制性股票100万股。", part).awards[0].total
    assert (total.value, total.others) == (1_000_000, ())


def test_the_table_decides_between_two_statements():
    total = (
        extracted(
            "本激励计划拟授予限制性股票110万股。",
            "本激励计划拟授予限制性股票100万股。",
            table("姓名|职务|获授数量（万股）", "甲|董事|40", "乙|董事|60", "合计||100"),
        )
        .awards[0]
        .total
    )
    assert (total.value, [other.value for other in total.others]) == (1_000_000, [1_100_000])


@pytest.mark.parametrize(
    ("text", "shares"),
    [
        ("公司全部在有效期内的激励计划所涉及的股票为130万股。", 300_000),
        ("2023年限制性股票激励计划尚有20万股未解除限售。2024年股票期权激励计划尚有5万份未行权。", 250_000),
        ("公司不存在其他正在实施的股权激励计划。", 0),
        ("公司全部在有效期内的激励计划所涉及的股票未超过股本总额的10%。", None),
    ],
)
def test_other_plans_in_force(text, shares):
    assert value(extracted("本激励计划拟授予限制性股票100万股。", text).plan.other_plans) == shares


def test_head_count_leaves_out_classes_and_the_reserve():
    count = extracted(
        "本激励计划首次授予的激励对象共计1,020人，占员工总数5,000人的20.4%。",
        "本激励计划的第一类激励对象为20人。本激励计划预留授予激励对象不超过30人。",
    ).plan.participants
    assert (count.value, count.bounds, count.others) == (1020, None, ())


def test_a_ceiling_on_the_head_count_admits_fewer():
    assert extracted("本激励计划的激励对象不超过50人。").plan.participants.bounds == (1, 50)
