import random
from decimal import ROUND_HALF_UP, Decimal

import pytest
from figure_drafts import HEADER, SIZE, SPLIT, findings, mistakes, table, verdicts

ROWS = [
    "一、董事、高级管理人员||||",
    "甲|董事长|60|12.00%|0.30%",
    "乙|财务总监|30|6.00%|0.15%",
    "小计（2人）||90|18.00%|0.45%",
    "二、其他激励对象||||",
    "核心骨干（48人）||310|62.00%|1.55%",
    "首次授予合计（50人）||400|80.00%|2.00%",
    "预留部分||100|20.00%|0.50%",
    "合计||500|100.00%|2.50%",
]
MIXED = "# 示例科技股份有限公司2026年限制性股票与股票期权激励计划（草案）"


def edited(*changes):
    text = table(HEADER, *ROWS)
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return text


def test_a_table_with_subtotals_passes():
    found = verdicts(SPLIT, edited())
    assert (found["stated-total"].outcome, found["stated-percentage"].outcome) == ("pass", "pass")


@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        ("|60|", "|90|", ("stated-total", "error", "90", "60万")),
        ("|90|", "|95|", ("stated-total", "error", "95", "90万")),
        ("|400|", "|440|", ("stated-total", "error", "440", "400万")),
        ("|500|", "|550|", ("stated-total", "error", "550", "500万")),
        ("|30|6.00%|0.15%", "|40|8.00%|0.20%", ("stated-total", "error", "90", "100万")),
        ("|6.00%", "|7.50%", ("stated-percentage", "error", "7.50", "6.00%")),
        ("|100.00%", "|110.00%", ("stated-percentage", "error", "110.00", "100.00%")),
        ("（2人）", "（3人）", ("stated-total", "error", "3人", "2人")),
        ("48人", "84人", ("stated-total", "error", "50人", "86人")),
    ],
)
def test_one_wrong_cell_is_one_finding(old, new, found):
    assert mistakes(SPLIT, edited((old, new))) == [found]


def test_a_column_on_two_bases_is_one_finding_and_hides_no_other():
    mixed = [("12.00%", "15.00%"), ("|6.00%", "|7.50%"), ("18.00%", "22.50%"), ("62.00%", "77.50%")]
    (found,) = findings(SPLIT, edited(*mixed))
    assert (found.severity, len(found.related)) == ("error", 3)
    assert found.message.zh.endswith("本列另有3行同此。所写比例是以400万股为基数算出的。")
    assert len(findings(SPLIT, edited(*mixed, ("|20.00%", "|29.00%")))) == 2


def test_a_column_that_keeps_to_another_capital_is_one_warning():
    rows = ["甲|董事长|100|20.00%|0.40%", "核心骨干（9人）||400|80.00%|1.60%", "合计||500|100.00%|2.00%"]
    assert mistakes(SIZE, table(HEADER, *rows)) == [("stated-percentage", "warning", "0.40", "0.50%")]


def test_a_table_of_the_first_grant_may_measure_by_its_own_total():
    rows = ["甲|董事长|100|25.00%|0.50%", "核心骨干（9人）||300|75.00%|1.50%", "合计||400|100.00%|2.00%"]
    assert mistakes(SPLIT, table(HEADER, *rows)) == []


@pytest.mark.parametrize(
    "rows",
    [
        ["核心骨干（9人）||500|100.00%|2.50%", "其中：外籍员工（2人）||100|20.00%|0.50%"],
        ["一、董事、高级管理人员（2人）||100|20.00%|0.50%", *["甲|董事|50|10.00%|0.25%"] * 2, "骨干||400|80.00%|2.00%"],
        ["甲|董事|100|20.00%|0.50%", "其他人员小计（9人）||400|80.00%|2.00%"],
        ["甲|董事|100|20.00%|0.50%", "核心骨干（9人）||400|80.00%|2.00%", "预留部分||-|-|-"],
    ],
)
def test_other_layouts_add_up(rows):
    assert mistakes(SIZE, table(HEADER, *rows, "合计||500|100.00%|2.50%")) == []


def test_a_table_of_two_instruments_adds_up_across_and_down():
    header = "姓名|职务|获授的限制性股票数量（万股）|获授的股票期权数量（万份）|合计（万股）|占授予权益总数的比例"
    rows = ["甲|董事|40|-|40|8.00%", "核心骨干（9人）||160|{}|460|92.00%", "合计||200|300|500|100.00%"]
    size = "本激励计划拟授予权益总计500万股，其中限制性股票200万股，股票期权300万份。"
    assert mistakes(size, table(header, *rows).format(300), title=MIXED) == []
    assert mistakes(size, table(header, *rows).format(330), title=MIXED) == [("stated-total", "error", "330", "300万")]


@pytest.mark.parametrize(("count", "found"), [("共计50", 0), ("共计52", 1), ("不超过52", 0), ("不超过49", 1)])
def test_the_rows_hold_the_head_count_or_stay_under_its_ceiling(count, found):
    assert len(findings(SPLIT, f"本激励计划首次授予的激励对象{count}人。", edited())) == found


@pytest.mark.parametrize(
    "parts",
    [
        ["其中：中国籍员工（48人）||390|78%|1.95%", "外籍员工（2人）||10|2%|0.05%"],
        ["其中：||||", "乙|工程师|6|1.2%|0.03%", "丙|工程师|4|0.8%|0.02%"],
    ],
)
def test_the_parts_of_a_group_are_not_counted_again(parts):
    rows = ["甲|董事|100|20%|0.50%", "骨干（50人）||400|80%|2.00%", *parts, "合计||500|100%|2.50%"]
    assert mistakes(SIZE, "本激励计划的激励对象共计51人。", table(HEADER, *rows)) == []


def test_a_head_count_may_take_in_the_reserve():
    assert mistakes(SPLIT, edited(("预留部分|", "预留部分（5人）|"), ("|合计|", "|合计（55人）|"))) == []


def test_groups_that_are_said_to_overlap_may_hold_more_than_the_head_count():
    rows = ["甲类人员（30人）||200|40.00%|1.00%", "乙类人员（40人）||300|60.00%|1.50%", "合计（60人）||500|100%|2.50%"]
    assert len(findings(SIZE, table(HEADER, *rows))) == 1
    assert findings(SIZE, table(HEADER, *rows), "注：两类人员有10人重合。") == []


def test_rows_with_no_total_are_held_against_the_text():
    rows = ["甲|董事|100", "核心骨干（9人）||300"]
    assert mistakes(SIZE, table("姓名|职务|获授数量（万股）", *rows)) == [
        ("stated-total", "warning", "500万股", "400万股")
    ]


def rounded(value, places):
    return f"{Decimal(value).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP):,}"


def random_cells(rng):
    """A correct table of odd share counts, printed in 万股 with some rounding, and the sentence that goes with it."""
    capital = rng.randrange(90_000_000, 900_000_000)
    named = [rng.randrange(100_000, 400_000) for _ in range(rng.randrange(2, 7))]
    group, reserve = rng.randrange(1_000_000, 4_000_000), rng.randrange(200_000, 500_000)
    total, places, decimals = sum(named) + group + reserve, rng.choice([2, 4]), rng.choice([2, 3, 4])
    lines = [(f"{name}|副总经理", shares) for name, shares in zip("甲乙丙丁戊己", named, strict=False)]
    lines += [("小计|", sum(named))] * rng.randrange(2) + [("核心骨干（30人）|", group)]
    lines += [("首次授予合计|", total - reserve)] * rng.randrange(2) + [("预留部分|", reserve), ("合计|", total)]
    cells = [
        [label, rounded(Decimal(shares) / 10_000, places)]
        + [rounded(Decimal(shares) * 100 / base, decimals) + "%" for base in (total, capital)]
        for label, shares in lines
    ]
    return f"本激励计划拟授予限制性股票{total:,}股，占公司股本总额{capital:,}股的{cells[-1][3]}。", cells


@pytest.mark.parametrize("seed", range(40))
def test_rounding_raises_nothing_and_a_wrong_digit_raises_one_finding_at_its_cell(seed):
    rng = random.Random(seed)
    size, cells = random_cells(rng)
    assert mistakes(size, table(HEADER, *map("|".join, cells))) == []
    row, column = rng.choice(cells), rng.randrange(1, 4)
    row[column] = str((int(row[column][0]) + rng.randrange(8)) % 9 + 1) + row[column][1:]
    rule = "stated-total" if column == 1 else "stated-percentage"
    found = mistakes(size, table(HEADER, *map("|".join, cells)))
    assert [each[:3] for each in found] == [(rule, "error", row[column].rstrip("%"))]


def test_rows_on_another_capital_than_their_total_cannot_all_be_true():
    rows = ["甲|董事|100|20.00%|0.050%", "乙|董事|150|30.00%|0.075%", "骨干（9人）||250|50.00%|0.125%"]
    assert mistakes(SIZE, table(HEADER, *rows, "合计||500|100.00%|2.500%")) == [
        ("stated-percentage", "error", "0.050", "0.500%")
    ]
    assert mistakes(SIZE, table(HEADER, *rows, "合计||500|100.00%|0.250%")) == [
        ("stated-percentage", "warning", "0.050", "0.500%")
    ]


def test_tables_of_prices_and_pay_are_no_shares_of_the_plan():
    prices = table("均价类型|交易均价（元/股）|授予价格占比", "前1个交易日|20.00|50.00%", "前20个交易日|16.00|62.50%")
    pay = table("姓名|职务|获授数量（万股）|占薪酬总水平的比例", "甲|董事|30|38.00%", "乙|董事|20|35.00%")
    assert mistakes(SIZE, "授予价格为10.00元/股。", prices, "权益价值如下。", pay) == []


def test_years_in_yuan_are_not_held_against_a_total_in_wan():
    assert mistakes(table("总成本（万元）|2026年（元）|2027年（元）", "300.00|2,000,000|1,000,000")) == []


def test_a_quantity_that_its_row_repeats_as_its_total_is_one_mistake():
    header = "姓名|职务|限制性股票数量（万股）|股票期权数量（万份）|合计数（万股）|占授予总量的比例|占股本总额的比例"
    rows = ["甲|董事长|90|0|90|12.00%|0.30%", "核心骨干（49人）||240|200|440|88.00%|2.20%"]
    text = table(header, *rows, "合计||300|200|500|100.00%|2.50%")
    assert mistakes(SIZE, text, title=MIXED) == [("stated-total", "error", "90", "60万")]


def test_a_table_of_sizes_may_have_a_row_for_each_grant():
    rows = ["本计划合计|5,000,000", "首次授予|4,000,000", "预留授予|1,100,000"]
    assert mistakes(table("项目|数量（股）", *rows)) == [("stated-total", "error", "5,000,000", "5,100,000")]
