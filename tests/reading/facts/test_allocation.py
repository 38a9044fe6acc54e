from extracted import MIXED, document, extracted, table, value, values

from jililint.reading.allocation.tables import allocations

HEAD = "姓名|职务|获授数量（万股）|占总股本比例"


def kinds(*rows):
    (found,) = allocations(document(table(HEAD, *rows)))
    return [row.kind for row in found.rows]


def listed(plan):
    return [(one.name.value, value(one.count), values(one.shares)) for one in plan.grantees]


def test_rows_are_typed():
    found = kinds(
        "一、董事、高级管理人员|||",
        "甲|董事|10|0.1%",
        "John Doe|副总经理|10|0.1%",
        "董事、高级管理人员小计（2人）||20|0.2%",
        "骨干员工（30人）小计||60|0.6%",
        "首次授予合计||80|0.8%",
        "预留部分||20|0.2%",
        "合计||100|1%",
    )
    assert found == ["section", "person", "person", "subtotal", "group", "subtotal", "reserve", "total"]


def test_a_heading_may_print_the_sum_of_the_rows_under_it():
    found = kinds("一、首次授予||80|1%", "甲|董事|10|1%", "骨干（7人）||70|1%", "二、预留||20|1%", "合计||100|1%")
    assert found == ["detail", "person", "group", "reserve", "total"]


def test_a_table_and_a_row_cut_by_a_page_end_are_joined():
    first = "<table><tr><td>姓名</td><td>职务</td><td>获授数量(股)</td></tr>"
    first += "<tr><td>甲</td><td>董事</td><td>30,000</td></tr>"
    first += "<tr><td colspan=2>核心技术</td><td>70,000</td></tr></table>"
    rest = "<table><tr><td>人员(9人)</td><td></td></tr><tr><td>合计</td><td>100,000</td></tr></table>"
    assert listed(extracted(first, rest)) == [
        ("甲", None, {"restricted-1": 30_000}),
        ("核心技术人员（9人）", 9, {"restricted-1": 70_000}),
    ]


def test_the_unit_may_stand_above_the_table():
    plan = extracted("单位：万股", table("姓名|职务|获授数量", "甲|董事|30000"))
    assert listed(plan) == [("甲", None, {"restricted-1": 300_000_000})]


def test_one_person_in_two_tables_is_merged_and_namesakes_are_not():
    plan = extracted(
        table("姓名|职务|获授的股票期权（万份）", "甲|董事|1", "乙|核心员工|2", "乙|核心员工|3", "合计||6"),
        "另有：",
        table("姓名|职务|获授的限制性股票（万股）", "甲|总经理|4", "合计||4"),
        title=MIXED,
    )
    assert listed(plan) == [
        ("甲", None, {"option": 10_000, "restricted-1": 40_000}),
        ("乙", None, {"option": 20_000}),
        ("乙", None, {"option": 30_000}),
    ]
    assert plan.grantees[0].post.value == "董事、总经理"


def test_instruments_by_column_and_by_row():
    columns = table("姓名|职务|限制性股票（万股）|股票期权（万份）|合计（万股）", "甲|董事|1|-|1", "乙|董事|-|2|2")
    rows = table("姓名|职务|权益类型|获授数量（万股）", "甲|董事|限制性股票|1", "乙|董事|股票期权|2")
    wanted = [("甲", None, {"restricted-1": 10_000}), ("乙", None, {"option": 20_000})]
    assert listed(extracted(columns, title=MIXED)) == listed(extracted(rows, title=MIXED)) == wanted


def test_a_table_that_repeats_some_rows_adds_nobody():
    plan = extracted(
        "本激励计划拟授予限制性股票10万股。",
        table(HEAD, "甲|董事|4|1%"),
        "全部分配如下：",
        table(HEAD, "甲|董事|4|1%", "骨干（3人）||6|1%", "合计||10|1%"),
    )
    assert listed(plan) == [("甲", None, {"restricted-1": 40_000}), ("骨干（3人）", 3, {"restricted-1": 60_000})]


def test_groups_with_no_head_count_hold_everybody_else():
    plan = extracted(
        "本激励计划的激励对象共计9人。", table(HEAD, "甲|董事|4|1%", "中层||2|1%", "骨干||4|1%", "合计||10|1%")
    )
    assert listed(plan)[1:] == [("中层、骨干", 8, {"restricted-1": 60_000})]


def test_a_table_that_breaks_off_does_not_look_complete():
    rest = extracted("本激励计划拟授予限制性股票10万股。", table(HEAD, "甲|董事|4|1%")).grantees[-1]
    assert (rest.group.value, rest.count, rest.shares) == (True, None, None)


def test_nationality():
    rows = table("姓名|国籍|职务|获授数量（万股）", "甲|中国|董事|1", "乙|德国|董事|1", "丙|中国香港|董事|1")
    assert [value(one.foreign) for one in extracted(rows).grantees] == [False, True, None]


def test_a_group_is_told_from_a_person_by_its_count_or_its_lack_of_a_post():
    rows = table(HEAD, "欧阳某某|董事|1|1%", "研发序列||2|1%", "骨干（含外籍2人，共40人）||3|1%")
    (found,) = allocations(document(rows))
    assert [(row.kind, value(row.count)) for row in found.rows] == [("person", None), ("group", None), ("group", 40)]


def test_head_counts_and_quantities_may_be_in_chinese_numerals():
    (found,) = allocations(document(table("姓名|获授数量", "陆名|十万股", "核心骨干（四十人）|九十万股")))
    rows = [(row.kind, value(row.count), row.quantities[1].value) for row in found.rows]
    assert rows == [("person", None, 100_000), ("group", 40, 900_000)]


def test_a_total_that_includes_the_reserve_is_not_the_reserve():
    found = kinds("甲|董事|80|0.8%", "预留部分||20|0.2%", "合计（包括预留）||100|1%")
    assert found == ["person", "reserve", "total"]


def test_each_sum_knows_its_rows():
    rows = ["甲|董事|10|0.1%", "乙|董事|10|0.1%", "小计||20|0.2%", "核心骨干（9人）||80|0.8%", "合计||100|1%"]
    (found,) = allocations(document(table(HEAD, *rows)))
    sums = [(row.label, [part.label for part in parts]) for row, parts in found.subtotals]
    assert sums == [("小计", ["甲", "乙"]), ("合计", ["小计", "核心骨干（9人）"])]
    assert found.head_count == 11


def test_a_count_called_a_sum_makes_a_subtotal_only_of_the_people_above_it():
    found = kinds("甲|董事|10|0.1%", "乙|董事|10|0.1%", "董事（合计2人）||20|0.2%", "核心骨干（合计9人）||80|0.8%")
    assert found == ["person", "person", "subtotal", "group"]
