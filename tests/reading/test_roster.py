import random
from fractions import Fraction

import pytest
from filings import workbook

from jililint.core.errors import InputError
from jililint.core.logic import as_printed, lift
from jililint.formats.read import read_document
from jililint.reading.rosters.entries import read_roster, roster_in
from jililint.reading.tables.grid import grid_of

ONE = {"restricted-1": Fraction(300_000)}
TWO = {"restricted-2": Fraction(300_000), "option": Fraction(100_000)}


def roster_of(data, totals=ONE):
    return read_roster(data if isinstance(data, bytes) else data.encode("gb18030"), "名单", totals)


def shares_of(data, totals=ONE):
    return [
        (entry.person.name.value, {key: figure.value for key, figure in entry.person.shares.items()})
        for entry in roster_of(data, totals).entries
    ]


def refusal_of(text, totals=ONE):
    with pytest.raises(InputError) as caught:
        roster_of(text, totals)
    return str(caught.value)


@pytest.mark.parametrize(
    "text",
    [
        "姓名,获授数量（万股）\n甲,10\n乙,20\n",
        "获授的限制性股票数量（股）,占授予总量的比例,序号,姓 名\n100000,33%,1,甲\n200000,67%,2,乙\n",
        "激励对象名单,单位：万股\n姓名,数量\n甲,10.00\n乙,20.00\n合计,30.00\n注：以上不含预留。\n",
        '姓名,数量\n甲,10万股\n乙,"200,000股"\n',
        "姓名,数量\n甲,10\n乙,20\n,30\n",
        "姓名,数量\n甲,１０００００\n乙,200000\n",
        "姓名,获授数量\n,（万股）\n一、高级管理人员,\n甲,10\n小计,10\n姓名,获授数量\n乙,20\n其他骨干（5人）,9\n预留,1\n",
        "部门,姓名,职务,数量/万股\n审核部,甲,总计划师,10\n汇总,乙,核心骨干,20\n",
        "Name,Shares\n甲,100000\n乙,200000\n",
    ],
)
def test_layouts_and_units(text):
    assert shares_of(text) == [("甲", {"restricted-1": 100_000}), ("乙", {"restricted-1": 200_000})]


def test_a_name_that_looks_like_a_group():
    assert [name for name, _ in shares_of("姓名,工号,数量(股)\n员工1,,5\n某员工,E2,5\n其他员工,,5\n")] == [
        "员工1",
        "某员工",
    ]


@pytest.mark.parametrize(
    "data",
    [
        "姓名,限制性股票（万股）,股票期权（万份）,合计\n甲,10,5,15\n乙,20,-,20\n",
        "姓名,获授数量（万股）,\n,第二类限制性股票,期权\n甲,10,5\n乙,20,\n",
        workbook(
            {"名单": [["名单"], ["姓名", "获授数量（万股）"], [None, "限制性股票", "期权"], ["甲", 10, 5], ["乙", 20]]},
            merged=["A1:C1", "A2:A3", "B2:C2"],
        ),
    ],
    ids=["flat", "tiers", "merged"],
)
def test_a_column_for_each_instrument(data):
    assert shares_of(data, TWO) == [
        ("甲", {"restricted-2": 100_000, "option": 50_000}),
        ("乙", {"restricted-2": 200_000}),
    ]


@pytest.mark.parametrize(
    "data",
    [
        "姓名,激励工具,数量(万股)\n甲,限制性股票,10\n,股票期权,5\n",
        "姓名,数量(万股)\n一、限制性股票,\n甲,10\n二、股票期权,\n甲,5\n",
        workbook(
            {
                "限制性股票": [["姓名", "数量(万股)"], ["甲", 10]],
                "期权": [["姓名", "数量(万份)"], ["甲", 5]],
                "说明": [["无"]],
            }
        ),
    ],
    ids=["column", "headings", "sheets"],
)
def test_a_row_for_each_instrument(data):
    assert shares_of(data, TWO) == [("甲", {"restricted-2": 100_000}), ("甲", {"option": 50_000})]


def test_a_merged_quantity_counts_once():
    data = workbook({"表": [["姓名", "职务", "数量(万股)"], ["甲", "董事", 10], [None, "总经理"]]}, ["A2:A3", "C2:C3"])
    assert shares_of(data) == [("甲", {"restricted-1": 100_000}), ("甲", {})]


def test_a_table_of_a_document_is_read_as_a_sheet_is():
    text = "# 名单\n\n| 姓名 | 数量（万股） |\n|---|---|\n| 甲 | 10 |\n| 乙 | 20（注1） |\n| 合计 | 30 |\n"
    roster = roster_in(map(grid_of, read_document(text.encode(), "名单.md").tables), "名单.md", ONE)
    people = [entry.person for entry in roster.entries]
    assert [(person.place.line, person.shares["restricted-1"].value) for person in people] == [
        (5, 100_000),
        (6, 200_000),
    ]
    assert roster.unmatched_totals == []


def test_the_reserve_is_kept_apart():
    entries = roster_of("姓名,授予批次,数量(股)\n甲,首次授予,7\n甲,预留授予,3\n").entries
    assert [(len(entry.person.shares), lift(entry.reserved.get("restricted-1"))) for entry in entries] == [
        (1, None),
        (0, 3),
    ]


def test_optional_columns():
    first, second, third = (
        entry.person
        for entry in roster_of(
            "姓名,国籍,持股比例(%),与实际控制人关系,其他有效计划获授数量(万股),处罚情况,数量(万股)\n"
            "甲,德国,5.5,实际控制人之子,2,行政处罚（2025年3月1日）,10\n乙,中国,-,无,0,无,20\n丙,中国香港,,,,,1\n"
        ).entries
    )

    def facts(person):
        return [as_printed(lift(getattr(person, name))) for name in ("foreign", "holding", "tie", "other_plans")]

    assert facts(first) == [True, Fraction(55, 1000), "child", 20_000]
    assert [(one.kind.value, str(one.date.value)) for one in first.sanctions] == [("penalty", "2025-03-01")]
    assert (facts(second), second.sanctions) == ([False, 0, "none", 0], [])
    assert (facts(third), third.sanctions) == ([None] * 4, None)


@pytest.mark.parametrize(
    ("remark", "tie"),
    [("实际控制人", "controller"), ("系实控人的配偶", "spouse"), ("非实际控制人", None), ("实际控制人的司机", None)],
)
def test_a_tie_in_a_remark(remark, tie):
    assert lift(roster_of(f"姓名,备注,数量(股)\n甲,{remark},1\n").entries[0].person.tie) == tie


def test_an_excerpt_leaves_out_identity_numbers():
    entry = roster_of("姓名,身份证号,年薪,数量(股)\n甲,110000X,99,1\n").entries[0]
    assert (entry.identity, entry.person.place.excerpt) == ("110000x", "甲 | 1")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "No header has both"),
        ("姓名,部门\n甲,一部\n", "名单:1: No header has both"),
        ("姓名,数量(股)\n合计,5\n", "names nobody"),
        ("姓名,数量\n甲,900\n", "have no unit"),
        ("姓名,数量(股)\n甲,10.5\n", "名单:2: 数量(股) can't be '10.5'. Shares come whole"),
        ("姓名,数量(股)\n甲,-5\n", "can't be '-5'"),
        ("姓名,数量(股)\n甲,\n乙,1\n", "名单:2: This row has no quantity"),
        ("姓名,数量(股)\n甲,5\n,4\n", "名单:3: This row has a quantity and no name"),
        ("姓名,数量(万股)\n,5万股\n甲,4\n", "名单:2: This row has a quantity and no name"),
        ("姓名,拟授数量,核定数量\n甲,1,2\n", "Several columns look like the quantity"),
        ("姓名,持股比例,数量(股)\n甲,0.06,1\n", "A bare number is ambiguous"),
        ("姓名,其他计划,数量(万股)\n甲,6,1\n", "in that column's header"),
    ],
)
def test_what_is_ambiguous_is_refused(text, cause):
    assert cause in refusal_of(text)


def test_a_unit_is_not_guessed_without_the_plan():
    assert "have no unit" in refusal_of("姓名,数量\n甲,300000\n", {"option": None})


def test_any_list_is_read_exactly_and_only_a_wrong_total_is_reported():
    chance = random.Random(11)
    for _ in range(60):
        amounts = [chance.randrange(1, 10**6) for _ in range(chance.randrange(1, 12))]
        slip, order = chance.choice([0, 0, 10**8]), chance.sample(range(3), 3)
        rows = [["姓名", "序号", "数量（万股）"]]
        rows += [[f"甲{at}", str(at), f"{amount // 10**4}.{amount % 10**4:04}"] for at, amount in enumerate(amounts)]
        rows += [["合计", "", f"{sum(amounts) + slip}股"]]
        roster = roster_of("\n".join(",".join(row[at] for at in order) for row in rows))
        assert [entry.person.shares["restricted-1"].value for entry in roster.entries] == amounts
        slips = [total.value - added.value for total, added in roster.unmatched_totals]
        assert slips == ([slip] if slip else [])
