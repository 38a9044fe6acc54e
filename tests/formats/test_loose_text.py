"""Text taken from a PDF: tables without borders, page furniture and wrapped lines."""

import random

import pytest
from shapes import grid, shape

from jililint.formats.read import read_document

WINDOWS = [f"自授予日起{start}个月后的首个交易日起至授予日起{start + 12}个月内的最后一个交易日止" for start in (12, 24)]
SCHEDULE = [
    "解除限售安排|解除限售时间|解除限售比例",
    f"第一个解除限售期|{WINDOWS[0]}|60%",
    f"第二个解除限售期|{WINDOWS[1]}|40%",
]
SCHEDULE_BY_ROW = """
 解除限售安排            解除限售时间                解除限售比例
 第一个解除限   自授予日起 12 个月后的首个交易日起至授予
                                                   60%
   售期       日起 24 个月内的最后一个交易日止
              自授予日起24个月后的首个交易日起至授予
 第二个解除限售期                                     40%
              日起36个月内的最后一个交易日止
"""
SCHEDULE_BY_COLUMN = "\n\n".join(
    ["解除限售\n安排", "解除限售时间", "第一个\n解除限售期", "第二个解除限售期"]
    + [part for window in WINDOWS for part in (window[:20], window[20:])]
    + ["解除限\n售比例", "60%", "40%"]
)
PEOPLE = [
    "姓名|职务|获授的股票数量（万股）|占授予总数的比例|占公司股本总额的比例",
    "张甲|董事、副总经理、董事会秘书|30|30.00%|0.30%",
    "李乙|财务总监|10|10.00%|0.10%",
    "核心骨干（共20人）|<|60|60.00%|0.60%",
    "合计|<|100|100.00%|1.00%",
]
PEOPLE_BY_ROW = """
                                               占公司股本
                       获授的股票    占授予总
序号   姓 名     职务                              总额的
                      数量（万股）   数的比例
                                                比例
             董事、副总经理、董事会
 1    张甲                  30      30.00%     0.30%
                秘书
 2    李乙     财务总监       10      10.00 %    0.10%
   核心骨干（共 20 人）        60      60.00%     0.60%
        合 计              100     100.00%     1.00%
"""
PEOPLE_BY_COLUMN = (
    (
        "序号 姓名 职务 1 2 张甲 李乙 董事、副总经理、董事会/秘书 财务总监 "
        "获授的股票/数量（万股） 30 10 占授予总/数的比例 "
        "占公司股本/总额的比例 30.00% 10.00% 0.30% 0.10% 核心骨干/（共20人） 合计 60 60.00% 0.60% 100 100.00% 1.00%"
    )
    .replace(" ", "\n\n")
    .replace("/", "\n")
)
PEOPLE_IN_ORDER = """序号 姓名 职务
获授的股票
数量（万股）
占授予总数的比例
占公司股本
总额的比例
1 张甲
董事、副总经理、董事会
秘书
30 30.00% 0.30%
2 李乙 财务总监 10 10.00% 0.10%
核心骨干
（共 20 人）
60 60.00% 0.60%
合计 100 100.00% 1.00%"""
FORMS = [
    (PEOPLE_IN_ORDER, PEOPLE),
    (SCHEDULE_BY_ROW, SCHEDULE),
    (SCHEDULE_BY_COLUMN, SCHEDULE),
    (PEOPLE_BY_ROW, PEOPLE),
    (PEOPLE_BY_COLUMN, PEOPLE),
]


def read(table):
    return read_document(f"具体如下：\n{table}\n上表以公告为准。".encode(), "a.txt")


@pytest.mark.parametrize(("text", "rows"), FORMS, ids=range(5))
def test_a_table_is_rebuilt_where_it_stood(text, rows):
    assert shape(read(text)) == ["具体如下：", rows, "上表以公告为准。"]


def test_a_rebuilt_cell_keeps_its_line():
    assert read(SCHEDULE_BY_ROW).tables[0].rows[1][2].place().line == 5


def test_a_wrong_percentage_stays_in_its_cell():
    assert grid(read(PEOPLE_BY_COLUMN.replace("10.00%", "12.00%")).tables[0])[2] == "李乙|财务总监|10|12.00%|0.10%"


def test_percentages_without_signs_are_told_by_proportion():
    assert grid(read(PEOPLE_BY_COLUMN.replace("%", "")).tables[0]) == [row.replace("%", "") for row in PEOPLE]


@pytest.mark.parametrize(
    ("text", "lost"),
    [
        (SCHEDULE_BY_COLUMN, "40%"),
        (SCHEDULE_BY_COLUMN, "第二个解除限售期"),
        (SCHEDULE_BY_ROW, "日起 24 个月内的最后一个交易日止"),
        (PEOPLE_BY_COLUMN, "财务总监"),
        (PEOPLE_BY_COLUMN, "0.10%"),
        (PEOPLE_BY_ROW, "0.10%"),
    ],
    ids=range(6),
)
def test_a_table_that_lacks_a_cell_is_not_guessed_at(text, lost):
    assert read(text.replace(lost, "")).tables == []


def pages(*bodies):
    return "".join(f"甲公司激励计划\n{body}\n   {number}\n\f" for number, body in enumerate(bodies, 1))


def test_a_table_runs_on_past_the_end_of_a_page():
    top, rest = PEOPLE_BY_ROW.split("   核心骨干")
    document = read_document(pages("封面。", "如下：" + top, "   核心骨干" + rest, "完。").encode(), "a.txt")
    assert shape(document) == ["甲公司激励计划", "封面。", "如下：", PEOPLE, "完。"]
    assert [margin.text for margin in document.margins] == ["甲公司激励计划"]


def test_a_narrow_page_s_lines_are_joined_and_a_table_s_are_marked():
    sentence = "本计划的有效期从股票期权的授予之日开始计算，到各期的股票期权都已行权或者注销之日结束。"
    wrapped = f"{sentence[:22]}\n{sentence[22:]}"
    document = read_document(pages("封面。", wrapped, "需摊销的总费    2026 年", "完。").encode(), "a.txt")
    assert [(passage.text, passage.fragment) for passage in document.passages[2:4]] == [
        (sentence, False),
        ("需摊销的总费2026年", True),
    ]


def test_disordered_lines_never_make_up_a_figure():
    chance = random.Random(11)
    rebuilt = 0
    for _ in range(400):
        lines = chance.choice(FORMS)[0].split("\n")
        for _ in range(chance.randrange(4)):
            moved = lines.pop(chance.randrange(len(lines)))
            for _ in range(chance.randrange(3)):
                lines.insert(chance.randrange(len(lines)), moved)
        for table in read("\n".join(lines)).tables:
            rebuilt += 1
            assert len({len(row) for row in table.rows}) == 1
            printed = "".join(lines).replace(" ", "")
            assert all(row[-1].text in printed for row in table.rows[1:])
    assert rebuilt > 100
