import random

import pytest
from shapes import shape

from jililint.core.errors import InputError
from jililint.formats.read import read_document


def read(text, path="a.md"):
    return shape(read_document(text.encode(), path))


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("授予 １，２００．５０ 万股，占 ３ ％", "授予1，200.50万股，占3%"),
        ("Black  Scholes 模型\u3000第 1 期\u200b", "Black Scholes模型第1期"),
        ("1. 2024 年收入达标。", "1. 2024年收入达标。"),
        ("⼀⼆⻓ Q₀ 𝑃 \uf0b4 \uf0b3", "一二长Q0 P×≥"),
        ("**甲**与*ST乙，\\*丙，**年**月", "甲与*ST乙，*丙，**年**月"),
        ("P<sub>0</sub>与m<sup>2</sup>，Q_0 &lt; Q_{1}", "P0与m^2，Q0<Q1"),
        ("《关于<办法>的通知》<!-- 待定 -->~~旧~~", "《关于<办法>的通知》"),
        ("- 见[附表](#t)![](a.png)", "见附表"),
        (r"不低于 $50 \%$，且 $A \geqslant A_{m}$", "不低于50%，且A≥Am"),
        (r"$$P=P_{0}\times\left(P_1+P_2\times n\right)\div[P_1\times(1+n)]$$", "P=P0×(P1+P2×n)÷[P1×(1+n)]"),
        ("$$\n\\mathrm{P} = \\frac {P _ {0}} {1 + n}\n$$", "P=P0/(1+n)"),
        (r"$P = P_0 \div \frac{a+b}{c}$", "P=P0÷((a+b)/c)"),
        (r"\(e^{-rT}\sqrt{T}\)", "e^(-rT)√T"),
        (r"Q = Q_0 \times n", "Q=Q0×n"),
    ],
)
def test_words_have_one_spelling(source, text):
    assert read(source) == [text]


def test_an_html_table_keeps_spans_and_a_bare_less_than_sign():
    source = (
        "前文：\n<TABLE border=1>\n<tr><th rowspan=2>指标<th colspan='2'>区间\n"
        "<tr><td>A<An</td><td>An≤A<Am<br>且B>0</td></tr></table>后文。"
    )
    assert read(source) == ["前文：", ["指标|区间|<", "^|A<An|An≤A<Am且B>0"], "后文。"]
    assert [p.place().line for p in read_document(source.encode(), "a.md").passages] == [1, 3, 3, 4, 4, 4]


def test_an_inner_table_is_read_as_its_cell():
    inner = "<table><tr><td>乙</td><td>丙</td></tr></table>"
    assert read(f"<table><tr><td>甲</td><td>{inner}</td></tr></table>") == [["甲|乙丙"]]


@pytest.mark.parametrize(
    "source",
    [
        "|姓名|数量|\n|:--|--:|\n|甲|10|\n|乙||",
        "姓名 | 数量\n--- | ---\n甲 | 10\n乙 | |",
        "姓名\t数量\t\n甲\t10\t\n乙\t\t",
        "姓名\t数量\n\n甲\t10\n\n乙\t",
    ],
)
def test_pipes_and_tabs_make_tables(source):
    assert read(source, "a.txt") == [["姓名|数量", "甲|10", "乙|"]]


def test_a_tab_after_a_number_makes_no_table():
    assert read("1、\t甲方同意；\n2、\t乙方同意。\n\t另起一段。") == ["1、甲方同意；", "2、乙方同意。", "另起一段。"]


def test_a_span_past_the_last_row_stops_there():
    assert read('<table><tr><td rowspan="999999999">甲</td><td>乙</td></tr></table>') == [["甲|乙"]]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ('<table><tr><td colspan="999999999">甲</td></tr></table>', "256 columns"),
        ("|" + "甲|" * 300, "256 columns"),
        ("<table>" + '<tr><td colspan="250">甲' * 4100 + "</table>", "1,000,000 cells"),
        ("<table><tr><td>甲", "no closing </table>"),
    ],
    ids=range(4),
)
def test_a_table_that_cannot_be_read_is_refused_at_its_line(source, cause):
    with pytest.raises(InputError, match=f"^a.md:2: .*{cause}"):
        read("前文。\n" + source)


def test_any_jumble_of_marks_gives_rectangular_tables_and_sound_places():
    marks = "<table> </table> <tr> <td> </td> | - $ $$ { } ^ _ \\frac \\ ** # <!-- --> 目录 第一章 一、 1. 甲 10 。"
    marks = [*marks.split(), "<td rowspan=3>", "<td colspan=2>", "\n", "\n", "\t", " ", "甲乙丙丁" * 8]
    chance = random.Random(1)
    for _ in range(1500):
        source = "首。\n" + "".join(chance.choices(marks, k=40)) + "</table>" * 9
        document = read_document(source.encode(), "a.md")
        assert all(len({len(row) for row in table.rows}) == 1 for table in document.tables)
        assert len(set(document.passages)) == len(document.passages)
        assert all(1 <= passage.place().line <= source.count("\n") + 1 for passage in document.passages)
