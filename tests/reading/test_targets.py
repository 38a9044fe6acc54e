"""Targets and scales are read alike from every usual wording and layout."""

import random
from fractions import Fraction

import pytest
from target_drafts import HEAD, by_period, in_brief, performance_in, table

from jililint.formats.read import read_document
from jililint.plan.file import read_plan_file
from jililint.plan.writing import as_data, as_yaml
from jililint.reading.facts.plan import extract_plan
from jililint.reading.targets.ranges import range_in

GROWTH = "2026: 营业收入 growth /2025 15%"
WORDINGS = {
    "以2025年营业收入为基数，2026年营业收入增长率不低于15%": GROWTH,
    "2026年营业收入较2025年增长15%以上": GROWTH,
    "2026年度营业收入同比增长不少于百分之十五": GROWTH,
    "2026年营业收入达到2025年的115%": GROWTH,
    "2026年营业收入不低于2025年营业收入的1.15倍": GROWTH,
    "与2025年相比，2026年营业收入增幅≥15％": GROWTH,
    "以2025年为基期，公司2026年实现的营业收入增长率应达到或超过15%（含）": GROWTH,
    "2026年营业收入增长率（以2025年为基数）不低于15%": GROWTH,
    "2026年营业收入相对于2025年的增长率不得低于15%": GROWTH,
    "2026年净利润不低于-2,000万元": "2026: 净利润 -2,000万元",
    "2026年净利润不低于人民币五千万元": "2026: 净利润 五千万元",
    "2026年净利润在1亿元以上": "2026: 净利润 1亿元",
    "2026年实现营业收入10亿元": "2026: 营业收入 10亿元",
    "2026年实现扭亏为盈": "2026: 净利润 0",
    "2026年销量不低于60万吨且净利润为正": "2026 all: 销量 60万吨; 净利润 0",
    "满足下列条件之一：（1）2026年收入不低于5亿元；（2）2026年净利润不低于1亿元": "2026 any: 收入 5亿元; 净利润 1亿元",
    "2026-2027年两年累计净利润不低于3亿元": "2027: 净利润 sum 3亿元",
    "2026年净资产收益率不低于8%，且不低于对标企业75分位值": "2026: 净资产收益率 8% peers",
    "2026年收入目标值为10亿元，触发值为8亿元": "2026: 收入 10亿元 8亿元",
    "2026年资产负债率不高于65%": "2026: 资产负债率 65%",
}
TIERED = ["2026: 营业收入 10亿元 8亿元", "2027: 营业收入 12亿元 9亿元"]
PLAIN = ["2026: 营业收入 10亿元", "2027: 营业收入 12亿元"]
LAYOUTS = {
    "columns": (
        table(
            "归属期|考核年度|营业收入触发值（亿元）|营业收入目标值（亿元）",
            "第一个归属期|2026|8|10",
            "第二个归属期|2027|9|12",
        ),
        TIERED,
    ),
    "transposed": (
        table(
            "归属期|第一个归属期|第二个归属期",
            "考核年度|2026年|2027年",
            "营业收入目标值|10亿元|12亿元",
            "营业收入触发值|8亿元|9亿元",
        ),
        TIERED,
    ),
    "years across": (table("考核指标|2026年|2027年", "营业收入（亿元）|10|12"), PLAIN),
    "years down": (table("考核年度|营业收入目标值", "2026年|10亿元", "2027年|12亿元"), PLAIN),
    "a row for each tier": (
        "<table><tr><td>归属期</td><td>考核年度</td><td>档位</td><td>营业收入</td></tr>"
        "<tr><td rowspan=2>第一个归属期</td><td rowspan=2>2026</td><td>触发值</td><td>8亿元</td></tr>"
        "<tr><td>目标值</td><td>10亿元</td></tr>"
        "<tr><td rowspan=2>第二个归属期</td><td rowspan=2>2027</td><td>目标值</td><td>12亿元</td></tr>"
        "<tr><td>触发值</td><td>9亿元</td></tr></table>\n",
        TIERED,
    ),
    "merges lost": (
        table(
            "归属期|考核年度|营业收入（A）|",
            "||目标值（Am）|触发值（An）",
            "第一个归属期|2026|10亿元|8亿元",
            "第二个归属期|2027|12亿元|9亿元",
        ),
        TIERED,
    ),
    "the metric in the lead": (
        "公司以营业收入作为考核指标，各年度目标如下：\n\n"
        + table("归属期|考核年度|目标值|触发值", "第一个归属期|2026|10亿元|8亿元", "第二个归属期|2027|12亿元|9亿元"),
        TIERED,
    ),
    "a label on each row": (
        table(
            "归属期|考核年度|考核指标|目标值",
            "第一个归属期|2026|营业收入|10亿元",
            "第一个归属期|2026|净利润|1亿元",
            "第二个归属期|2027|营业收入|12亿元",
            "第二个归属期|2027|净利润|2亿元",
        ),
        ["2026: 营业收入 10亿元; 净利润 1亿元", "2027: 营业收入 12亿元; 净利润 2亿元"],
    ),
    "paragraphs": (
        "第一个解除限售期：2026年营业收入不低于10亿元；\n\n第二个解除限售期：2027年营业收入不低于12亿元。",
        PLAIN,
    ),
    "one sentence": ("公司2026年、2027年营业收入分别不低于10亿元、12亿元。", PLAIN),
}


@pytest.mark.parametrize(("wording", "expected"), WORDINGS.items())
def test_a_cell_of_prose(wording, expected):
    (schedule,) = performance_in(by_period(wording)).targets
    assert in_brief(schedule.periods[0]) == expected


@pytest.mark.parametrize(("body", "expected"), LAYOUTS.values(), ids=LAYOUTS)
def test_a_layout(body, expected):
    (schedule,) = performance_in(body).targets
    assert list(map(in_brief, schedule.periods)) == expected


def test_each_schedule_knows_whose_it_is():
    targets = by_period("2027年收入不低于5亿元")
    leads = ["第一类激励对象的目标如下：", "若预留部分在2026年三季报披露后授予，目标如下："]
    first, reserve = performance_in("".join(f"{lead}\n\n{targets}" for lead in leads)).targets
    assert (first.name.value, first.reserve) == ("第一类激励对象", None)
    assert (reserve.reserve.value, reserve.first_open_year.value) == (True, 2027)


def test_past_results_are_no_targets():
    assert performance_in(table("主要业绩|2025年|2024年", "营业收入（万元）|900|800", "增长率|12%|9%")) is None


def test_a_scale_reads_the_same_across_and_down():
    across = table("考核结果|A|B|C", "个人层面解除限售比例|100%|0.8|0")
    down = table("考核结果|个人层面解除限售比例", "A|100%", "B|0.8", "C|0")
    for body in (across, down):
        (scale,) = performance_in(body).scales
        assert [(band.grade.value, band.ratio.value) for band in scale.bands] == [
            ("A", 1),
            ("B", Fraction(4, 5)),
            ("C", 0),
        ]


def test_what_is_extracted_loads_again():
    body = by_period(*list(WORDINGS)[9:13]) + table("考核结果|A|B", "个人层面解除限售比例|100%|50%-80%")
    for wording in WORDINGS:
        plan = extract_plan(read_document((HEAD + by_period(wording) + body).encode(), "draft.md"))
        assert (
            as_data(read_plan_file(as_yaml(plan, "zh").encode(), "plan.yaml"))["performance"]
            == as_data(plan)["performance"]
        )


def test_a_range_reads_the_same_from_either_end():
    chance = random.Random(13)
    mirrored = {"<": ">", "≤": "≥"}
    for _ in range(100):
        low, high = sorted(chance.sample(range(200), 2))
        first, second = chance.choices("<≤", k=2)
        for text in (f"{low}%{first}S{second}{high}%", f"{high}%{mirrored[second]}S{mirrored[first]}{low}%"):
            found = range_in(text)
            assert (found.low.factor * 100, found.high.factor * 100) == (low, high)
            assert (found.low.included, found.high.included) == (first == "≤", second == "≤")
