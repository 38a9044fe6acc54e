"""The company's other plans and one person's total, in the ways that drafts put them."""

import random

import pytest
from amount_drafts import draft, outcomes

from jililint import api

TABLE = "公司其他激励计划的情况如下：\n\n| 计划名称 | 授予数量（万股） | {} |\n|---|---|---|\n"


def other_plans(words):
    fact = api.read_facts(draft(words)).plan.other_plans
    return fact and fact.value / 10_000


@pytest.mark.parametrize(
    "words",
    [
        "公司2023年、2024年两期激励计划均在有效期内，分别尚有900.00万股、700.00万股未解除限售。",
        "公司2023年、2024年两期激励计划均在有效期内，各有800万股、800万股未解除限售。",
        "公司2023年限制性股票激励计划目前仍在有效期内，所涉标的股票为1,600万股。",
        "2023年股票期权激励计划仍在实施，所涉标的股票占公司已发行股本总额的8%。",
        "2023年股票期权激励计划仍在实施，其标的股票占总股本的百分之八。",
        "2023年激励计划尚在有效期内，涉及标的股票1,600万股，连同本计划拟授予的500万股，合计2,100万股。",
        "连同其他尚在有效期内的激励计划，标的股票合计占公司股本总额的10.50%。",
        "本计划实施后，公司全部有效的激励计划涉及的股票占股本总额的10.50%。",
        "本计划与2023年股票期权激励计划合计涉及标的股票2,100万股。",
        "公司上一期激励计划尚有一千六百万股未解除限售。",
        "公司此前实施的股权激励计划项下仍有1,600万份期权尚未行权。",
        "除本计划外，公司其他在有效期内的激励计划涉及标的股票16,000,000股。",
        "公司于2023年实施的限制性股票激励计划授予2,000万股，其中400万股已回购注销，该计划尚未实施完毕。",
        "2023年激励计划授予2,600万股，已解除限售900万股，已作废100万股，目前仍在有效期内。",
        "2023年激励计划授予3,000万股，其中尚未解除限售的为1,600万股。",
        "2023年激励计划正在实施，授予1,000万股，权益分派后调整为1,600万股。",
        "2023年激励计划尚有1,600万股，其中首次授予部分1,200万股，预留部分400万股。",
        "2023年激励计划尚有900万股；2024年激励计划尚有700万股；上述合计1,600万股。",
        "2023年激励计划尚有900万股。\n\n2024年激励计划尚有700万股。\n\n2020年激励计划授予3,000万股，已实施完毕。",
        "注：第一期股票期权激励计划剩余有效期权1,600万份。",
        "公司现存有效的2023年期权激励计划尚余1,600万份未行权。",
        "截至本计划公告日，公司尚在有效期内的激励计划涉及1,600万股。",
        "公司全部在有效期内的激励计划（不含本计划）涉及标的股票1,600万股。",
        "2023年激励计划（涉及标的股票1,600万股）尚在实施中。",
        "除本计划外，公司另有2023年限制性股票激励计划尚在执行，对应股份1,600万股。",
        "加上2023年激励计划尚未归属的1,600万股，公司全部有效计划涉及股票2,100万股。",
        TABLE.format("尚未解除限售数量（万股）")
        + "| 2023年激励计划 | 1,500 | 900 |\n| 2024年激励计划 | 700 | 700 |\n| 合计 | 2,200 | 1,600 |",
        TABLE.format("状态")
        + "| 2020年激励计划 | 3,000 | 已实施完毕 |\n| 2024年激励计划 | 1,600 | 实施中 |",
    ],
)  # fmt: skip
def test_other_plans_take_the_pool_over_its_cap(words):
    assert other_plans(words) == 1600
    assert outcomes(draft(words)) == ["pool-cap: error"]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("2023年激励计划尚有1,500万股未解除限售。", 1500),
        ("2023年激励计划尚有1,500万股未解除限售。\n\n如上所述，2023年激励计划尚有1,500万股未解除限售。", 1500),
        ("2023年激励计划仍在有效期内，授予2,000万股，已解除限售800万股。", 1200),
        ("2023年激励计划正在实施，授予2,000万股，注销600万股，现数量为1,400万股。", 1400),
        ("2019年期权激励计划（涉及标的股票4,000万股）已于2021年终止实施。", None),
        ("2019年激励计划授予4,000万股。该计划已实施完毕，不再计入。", None),
        ("2019年激励计划授予的4,000万股均已解除限售。", None),
        ("公司第一期员工持股计划持有1,800万股，不属于股权激励。", None),
        ("公司于2025年5月6日完成回购，累计回购1,800万股，占股本总额的9.00%。", None),
        ("公司于上年实施权益分派后，2023年首次授予限制性股票数量由1,200,000股调整为1,680,000股。", None),
        ("全部有效的激励计划涉及的股票不得超过股本总额的10%，即不得超过2,000万股。", None),
        ("2023年激励计划授予300万股。", None),
    ],
)
def test_other_plans_that_leave_room(words, expected):
    assert other_plans(words) == expected
    assert outcomes(draft(words)) == []


@pytest.mark.parametrize(
    "words",
    [
        "2023年激励计划授予1,600万股。",
        "公司早先推出的激励方案下挂着1,600万股。",
        "本计划实施后，全部有效的激励计划累计将超过股本总额的10%。",
    ],
)
def test_what_may_break_the_pool_is_no_pass(words):
    assert outcomes(draft(words)) == ["pool-cap: unknown"]


def test_any_plans_in_any_order_add_up_net_of_what_has_ended():
    chance = random.Random(7)
    for _ in range(20):
        sentences, expected = [], 0
        for year in chance.sample(range(2019, 2026), chance.randint(1, 4)):
            ended, left = chance.randint(1, 90), chance.randint(100, 300)
            words, counted = chance.choice(
                [
                    (f"尚有{left}万股未解除限售", left),
                    (f"仍在有效期内，授予{left + ended}万股，已注销{ended}万股", left),
                    (f"授予{left + ended}万股，剩余{left}万股", left),
                    (f"授予{left}万股，已实施完毕", 0),
                ]
            )
            sentences.append(f"{year}年限制性股票激励计划{words}")
            expected += counted
        text = chance.choice(["。", "；", "。\n\n"]).join(sentences) + "。"
        assert (other_plans(text) or 0) == expected, text


@pytest.mark.parametrize(
    "words",
    [
        "激励对象张某此前已通过2023年激励计划获授195万股，连同本次获授部分累计为205万股，约占公司股本总额的1.03%。",
        "王甲通过全部在有效期内的激励计划累计获授的股票占公司股本总额的1.20%。",
        "总经理累计获授二百一十万股。",
        "加上2023年激励计划获授的部分，王甲先生合计获授240万股。",
        "有1名激励对象累计获授的股票为总股本的百分之二。",
    ],
)
def test_one_persons_stated_total_is_over_the_cap(words):
    assert outcomes(draft(words)) == ["person-cap: error"]


@pytest.mark.parametrize(
    "words",
    [
        "王甲通过全部有效的激励计划累计获授200万股，占股本总额的1.00%。",
        "王甲累计获授240万股，占股本总额的1.20%，该事项将提请股东会以特别决议批准。",
        "王甲、李乙等12人累计获授300万股。",
        "王甲先生获授30万股，其合计持有公司股份600万股，占股本总额的3.00%。",
    ],
)
def test_one_persons_stated_total_is_lawful(words):
    assert outcomes(draft(words)) == []
