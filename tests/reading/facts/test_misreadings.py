"""Wordings and conversion damage that are easily misread, where a misreading would be reported as the draft's error."""

from fractions import Fraction

import pytest
from extracted import CHAPTERS, OPTIONS, extracted, periods, table, value, values

SIZE = "本激励计划拟授予限制性股票500万股，占公司股本总额20,000万股的2.50%。其中首次授予400万股，预留100万股。"
PRICE = "本激励计划的授予价格为10.00元/股。"
CLASSES = "本激励计划的激励工具为第一类限制性股票和第二类限制性股票，分别解除限售和归属。"
THREE = [(12, 24, "40%"), (24, 36, "30%"), (36, 48, "30%")]
HEADER = "姓名|职务|获授数量（万股）|占授予总量的比例"
PEOPLE = ("甲|董事长|30|6%", "乙|董事|20|4%")
REST = ("核心骨干（50人）||350|70%", "预留||100|20%", "合计||500|100%")
NOTE = "注：表中比例保留整数。"


def html(*rows):
    cells = ("".join(f"<td>{cell}</td>" for cell in row.split("|")) for row in rows)
    return "<table>" + "".join(f"<tr>{row}</tr>" for row in cells) + "</table>"


def unlocks(window, labels="一二三", months=((12, 24), (24, 36), (36, 48))):
    rows = zip(labels, months, ("40%", "30%", "30%"), strict=True)
    return ["安排|时间|比例", *(f"第{label}个解除限售期|{window.format(*span)}|{share}" for label, span, share in rows)]


def holdings(plan):
    return [(value(one.name), sum(values(one.shares).values()) / 10_000) for one in plan.grantees if not one.group]


@pytest.mark.parametrize(
    "rows",
    [
        unlocks("自登记日起{}个月后至{}个月内", "一二二"),
        unlocks("自登记日起{}个月后至{}个月内", "一一三"),
        unlocks("自登记日起{}个月后至{}个月内", "一三二"),
        unlocks("自登记日起{}个月后的首个交易日起12个月内"),
        unlocks("自登记日起第{}个月起至第{}个月止", months=((13, 24), (25, 36), (37, 48))),
        unlocks("自登记日起{}周年后至{}周年内", months=("一两", "两三", "三四")),
    ],
)
def test_a_schedule_goes_by_its_months(rows):
    award = extracted(table(*rows)).awards[0]
    assert (periods(award.tranches), award.other_schedules) == (THREE, None)


def test_a_whole_schedule_is_not_carried_on_by_a_later_one():
    rows = unlocks("自登记日起{}个月后至{}个月内")
    award = extracted(table(*rows, "第一个解除限售期|自登记日起48个月后至60个月内|100%")).awards[0]
    assert [periods(award.tranches), periods(award.other_schedules[0].tranches)] == [THREE, [(48, 60, "100%")]]


@pytest.mark.parametrize(
    ("rest", "next_page"),
    [
        (["|自登记日起36个月后的首个交易日起|"], html("第三个解除限售期|至48个月内止|30%")),
        ([], "第三个解除限售期 自登记日起36个月后至48个月内止 30%"),
    ],
)
def test_a_last_period_that_a_page_end_damaged(rest, next_page):
    top = html(*unlocks("自登记日起{}个月后至{}个月内")[:3], *rest)
    assert periods(extracted(top, next_page).awards[0].tranches) == THREE


@pytest.mark.parametrize(
    "text",
    [
        "个人层面的解除限售比例分别为100%、80%、0%。",
        table("批次|期间|比例", "第一批|自解除限售之日起6个月后|50%", "第二批|自解除限售之日起12个月后|50%"),
    ],
)
def test_other_lists_of_shares_are_no_schedule(text):
    award = extracted(table(*unlocks("自登记日起{}个月后至{}个月内")), "另行约定如下。", text).awards[0]
    assert (award.tranches[0].share.others, award.other_schedules) == ((), None)


@pytest.mark.parametrize(
    "text",
    [
        "全部在有效期内的计划所涉股票累计不超过公司股份总额20,000万股的10%。",
        "全部在有效期内的计划所涉股票累计不超过2,000万股。",
    ],
)
def test_neither_the_capital_nor_a_limit_is_the_other_plans(text):
    assert extracted(SIZE, text).plan.other_plans is None


@pytest.mark.parametrize(
    "blocks",
    [
        ["若全部授予，公司总股本为20,500万股。"],
        ["计算每股收益时，总股本为19,000万股。"],
        ["公司首次公开发行股票5,000万股。"],
        ["公司于2023年实施了股权激励，首次授予300万股，授予价格为12.00元/股。"],
        ["公司2022年限制性股票激励计划的情况如下：", "首次授予数量：300万股。", "授予价格：8.00元/股。"],
        ["## 三、同时实施的其他激励计划", "首次授予300万股，授予价格为8.00元/股。"],
        ["每股成本=市场价格-授予价格，为9.00元。"],
    ],
)
def test_figures_of_something_else_are_not_restatements(blocks):
    plan = extracted(SIZE, PRICE, *blocks)
    award = plan.awards[0]
    facts = (plan.company.share_capital, award.total, award.reserve, award.price)
    assert [(fact.value, fact.others) for fact in facts] == [
        (200_000_000, ()),
        (5_000_000, ()),
        (1_000_000, ()),
        (10, ()),
    ]


@pytest.mark.parametrize("base", ["公司股本20,000万股", "公司20,000万股总股本", "公司股本总额¹20,000万股"])
def test_other_wordings_of_the_capital(base):
    assert extracted(f"本激励计划拟授予500万股，占{base}的2.50%。").company.share_capital.value == 200_000_000


@pytest.mark.parametrize(
    "text",
    [
        "本激励计划拟授予权益500万股。其中，第一类限制性股票200万股，第二类限制性股票300万股。首次授予400万股，"
        "其中第一类限制性股票160万股，第二类限制性股票240万股；预留100万股，其中第一类限制性股票40万股，第二类限制性股票60万股。",
        "本激励计划拟授予限制性股票500万股（其中第一类200万股，第二类300万股）。预留100万股（其中第一类40万股，第二类60万股）。",
        "本激励计划拟授予200万股第一类限制性股票及300万股第二类限制性股票。其中预留40万股第一类限制性股票及60万股第二类限制性股票。",
    ],
)
def test_two_classes_broken_down_either_way(text):
    sizes = [(award.total.value, award.reserve.value) for award in extracted(CLASSES, text).awards]
    assert sizes == [(2_000_000, 400_000), (3_000_000, 600_000)]


def test_a_second_price_need_not_repeat_its_name():
    plan = extracted(CLASSES, "授予价格：第一类限制性股票为10.00元/股，第二类限制性股票为12.00元/股。")
    assert [award.price.value for award in plan.awards] == [10, 12]


def test_a_price_from_the_buy_back_average():
    assert extracted("授予价格按回购均价20.00元/股的50%确定，为每股10.00元。").awards[0].price.value == 10


@pytest.mark.parametrize("working", ["即19.80×50%=9.90元", "即每股19.80元的50%，为每股9.90元"])
def test_a_half_price_with_its_working(working):
    award = extracted(f"公告前1个交易日股票交易均价的50%，{working}。").awards[0]
    assert values(award.half_prices) == {1: Fraction("9.9")}


@pytest.mark.parametrize(
    ("title", "percent", "explained"),
    [(OPTIONS, "80%", None), (OPTIONS, "100%", False), ("2026年限制性股票激励计划", "40%", None)]
    + [("2026年限制性股票激励计划", usual, False) for usual in ("50%", "60%")],
)
def test_a_method_of_its_own_leaves_the_explanation_to_counsel(title, percent, explained):
    plan = extracted(f"价格不低于公告前1个交易日股票交易均价的{percent}。", CHAPTERS, title=title)
    assert value(plan.awards[0].price_explained) is explained


def test_the_laws_ceiling_is_not_the_term():
    term = extracted("本激励计划有效期为60个月。按照规定，激励计划的有效期不得超过10年。").plan.term_months
    assert (term.value, term.others) == (60, ())


@pytest.mark.parametrize(
    "blocks",
    [
        [html(HEADER), NOTE, html(*PEOPLE, *REST)],
        [html(HEADER, PEOPLE[0]), NOTE, html(PEOPLE[1], *REST)],
        [html(HEADER, PEOPLE[0]), NOTE, html(HEADER, PEOPLE[1], *REST)],
        [html(HEADER, *PEOPLE, "二、核心技术人员|||", PEOPLE[1], *REST)],
    ],
)
def test_each_person_once_from_a_table_in_pieces(blocks):
    plan = extracted(SIZE, *blocks)
    assert (holdings(plan), plan.plan.participants.value) == ([("甲", 30), ("乙", 20)], 52)


def test_rows_that_were_run_together_are_not_one_large_grant():
    plan = extracted(SIZE, table(HEADER, "甲乙|董事长董事|3020|6%4%", *REST))
    assert (holdings(plan), plan.grantees[0].shares) == ([], None)


@pytest.mark.parametrize(("label", "count"), [("中层（20人）及骨干（30人）", 50), ("骨干（50人，含外籍2人）", 50)])
def test_head_counts_side_by_side_are_added(label, count):
    assert extracted(table(HEADER, *PEOPLE, f"{label}||350|70%")).grantees[-1].count.value == count


def test_a_post_in_brackets_after_the_name():
    person = extracted(
        table("激励对象|获授数量（万股）|比例", "甲某（独立董事）|30|6%", "骨干（9人）|470|94%")
    ).grantees[0]
    assert (person.name.value, person.post.value) == ("甲某", "甲某（独立董事）")


@pytest.mark.parametrize(
    ("blocks", "proposed"),
    [
        (["非经特别决议，任何人获授不得超过股本总额的1%。"], False),
        (["本激励计划须经出席会议的股东所持表决权的三分之二以上通过。"], False),
        (["非经特别决议，任何人获授不得超过股本总额的1%，向甲某的授予将提请特别决议。"], True),
        (["甲某获授的股票占股本总额的1.25%，尚需特别决议批准。"], True),
        (["甲某获授的股票超出股本总额的百分之一。", "该事项须经三分之二以上表决权通过。"], True),
    ],
)
def test_a_vote_on_a_large_grant(blocks, proposed):
    plan = extracted(table(HEADER, "甲某|董事长|250|50%", "乙某|董事|250|50%"), *blocks, CHAPTERS)
    assert [person.special_resolution.value for person in plan.grantees] == [proposed, False]


@pytest.mark.parametrize(
    ("text", "tie"),
    [
        ("甲某系实际控制人丙某之子。", "child"),
        ("甲某系实际控制人丙某之子女的配偶。", "other"),
        ("激励对象包括实际控制人丙某之弟的儿子甲某。", "other"),
    ],
)
def test_a_relatives_relative_is_no_close_family(text, tie):
    assert extracted(table(HEADER, "甲某|董事|250|50%"), text).grantees[0].tie.value == tie


def test_an_exchange_that_only_the_definitions_name():
    plan = extracted(table("简称|指|含义", "证券交易所|指|深圳证券交易所"), "全部计划累计不超过公司股本总额的10%。")
    assert plan.company.board.value == "szse-main"


def test_averages_behind_an_aside_and_in_a_list():
    award = extracted(
        "公告前1个交易日（即2026年3月1日，下同）的交易均价，即20.00元/股。",
        "公告前20/60/120个交易日的交易均价之一，为每股21.00元/22.00元/23.00元。",
    ).awards[0]
    assert values(award.averages) == {1: 20, 20: 21, 60: 22, 120: 23}


@pytest.mark.parametrize(
    "text", ["前1个交易日H股交易均价为15.00元/股。", "前1个交易日交易均价为28.00元/股，除权除息后为20.00元/股。"]
)
def test_an_average_that_is_not_the_one_to_go_by(text):
    assert extracted(text).awards[0].averages is None
