import pytest
from draft_formats import as_markdown
from shapes import shape

from jililint.formats.read import read_document

FULL = "本计划的有效期自限制性股票授予之日起至全部解除限售或者回购注销"


def document(*lines):
    return read_document("\n".join(lines).encode(), "a.md")


def test_a_broken_sentence_is_joined_and_each_part_keeps_its_line():
    (passage,) = document(FULL, "", "之日止，最长48个月。").passages
    assert passage.text == FULL + "之日止，最长48个月。"
    assert (passage.place(0, 2).line, passage.place(len(FULL), len(FULL) + 2).line) == (1, 3)


@pytest.mark.parametrize(
    "lines",
    [
        (FULL + "。", "另起一段。"),
        (FULL, "（二）另起一项。"),
        (FULL, "注：另起一段。"),
        (FULL, "Q=Q0×n"),
        ("当年实际解除限售的数量=当年计划解除限售的数量×个人层面的解除限售比例", FULL + "之日止。"),
        ("示例科技股份有限公司", "董事会"),
        ("七、本计划的有效期、授予日、限售期、解除限售安排以及禁售期的规定", FULL + "之日止。"),
    ],
)
def test_whole_paragraphs_stay_apart(lines):
    assert [passage.text for passage in document(*lines).passages] == list(lines)


def test_a_heading_on_two_lines_is_one():
    lines = ("# 第六章 本计划的有效期、授予日、限售期、解除限售安", "# 排和禁售期", "# 第七章", "价格")
    assert shape(document(*lines)) == ["# 第六章本计划的有效期、授予日、限售期、解除限售安排和禁售期", "# 第七章价格"]


def test_headers_and_page_numbers_left_by_a_conversion_are_dropped():
    header = "示例股份有限公司2026年激励计划（草案）"
    read = document(header, "甲。", "- 1 -", header, FULL, "- 2 -", header, "之日止。")
    assert shape(read) == [header, "甲。", FULL + "之日止。"]
    assert [margin.text for margin in read.margins] == [header]


def test_levels_follow_the_printed_numbers_and_not_the_marks():
    lines = "声 明|# 一、依法。|第一章 总则|### 一、目的|（一）原则|1、公平|（1）甲；|（二）范围|# 正文。|二、对象"
    read = document(*lines.split("|"))
    assert [passage.level for passage in read.passages] == [1, 0, 1, 2, 3, 4, 0, 3, 0, 2]
    assert [heading.text for heading in read.passages[8].headings] == ["第一章总则", "一、目的", "（二）范围"]


def test_a_numbered_sentence_closes_the_heading_before_it():
    read = document("第一章 总则", "一、目的", "二、本计划自通过之日起生效。", "正文。")
    assert [heading.text for heading in read.passages[3].headings] == ["第一章总则"]


def test_numbered_notes_do_not_close_their_section():
    read = document("一、条件", "1、业绩", "注：1、以审计为准。", "2、不含费用。", "正文。", "2、个人")
    assert [heading.text for heading in read.passages[4].headings] == ["一、条件", "1、业绩"]
    assert read.passages[5].level == 2


def test_without_chapters_the_numbered_sections_are_outermost():
    assert shape(document("重要内容提示：", "一、目的", "（一）原则")) == [
        "# 重要内容提示：",
        "# 一、目的",
        "## （一）原则",
    ]


def test_marks_give_the_outline_where_nothing_is_numbered():
    assert shape(document("# 对象", "## 范围", "正文。", "# 价格")) == ["# 对象", "## 范围", "正文。", "# 价格"]


@pytest.mark.parametrize("entries", ["第一章 释义....3\n第二章 对象", "第一章 释义\t3\n第二章 对象\t4"])
def test_the_contents_end_where_the_outline_starts_again(entries):
    read = document("目 录", entries, "", "第一章 释义", "正文。")
    assert [passage.contents for passage in read.passages] == [True, True, True, False, False]
    assert [(passage.text, passage.level) for passage in read.paragraphs] == [("第一章释义", 1), ("正文。", 0)]


FIRST = "|期间|时间|比例|\n|第一期|满12个月起至|40%|"
ROWS = ["期间|时间|比例", "第一期|满12个月起至|40%"]


@pytest.mark.parametrize(
    ("second", "tables"),
    [
        ("|期间|时间|比例|\n|第二期|其后|60%|", [[*ROWS, "第二期|其后|60%"]]),
        ("|第二期|其后|60%|", [[*ROWS, "第二期|其后|60%"]]),
        ("||24个月止||\n|第二期|其后|60%|", [[ROWS[0], "第一期|满12个月起至24个月止|40%", "第二期|其后|60%"]]),
        ("|指标|完成度|系数|\n|收入|达标|100%|", [ROWS, ["指标|完成度|系数", "收入|达标|100%"]]),
    ],
)
def test_a_table_split_by_a_page_is_one_and_a_new_table_is_not(second, tables):
    assert shape(read_document(as_markdown(f"{FIRST}\n\n{second}"), "a.md")) == tables


def test_a_figure_cut_by_a_page_is_whole():
    draft = "|合计|1,200,|100.00|\n\n||000|%|"
    assert shape(read_document(as_markdown(draft), "a.md")) == [["合计|1,200,000|100.00%"]]


def test_a_row_that_lost_its_span_is_widened():
    draft = "|姓名|职务|数量|比例|\n|甲|董事|10|10%|\n\n|骨干（9人）|90|90%|"
    assert shape(read_document(as_markdown(draft), "a.md"))[0][2] == "骨干（9人）|<|90|90%"
