"""Each slip in the targets gives one finding, and lawful designs that look like slips give none."""

from types import SimpleNamespace

import pytest
from target_drafts import HEAD, by_period, performance_in, table

from jililint.analysis.targets.review import _reviewed
from jililint.filing.rewordings import rewordings
from jililint.filing.target_differences import in_performance
from jililint.formats.read import read_document
from jililint.reading.facts.plan import extract_plan


def document(body):
    return read_document((HEAD + body).encode(), "draft.md")


def kinds(body):
    draft = document(body)
    facts = extract_plan(draft)
    filing = SimpleNamespace(
        performance=facts.performance, plan=facts.plan, awards=facts.awards, draft=draft, amends=None
    )
    return [slip.kind for slip in _reviewed(filing)]


def revenue(*amounts, start=2026):
    return by_period(*(f"{year}年营业收入不低于{amount}" for year, amount in enumerate(amounts, start)))


def growth(*bases):
    return by_period(*(f"{2026 + n}年净利润较{base}年增长不低于{10 + n}%" for n, base in enumerate(bases)))


def bands(*rows):
    return table("完成情况|公司层面解除限售比例", *rows)


def grades(names, ratios):
    return table(f"考核结果|{names}", f"个人层面解除限售比例|{ratios}")


TWO = revenue("10亿元", "12亿元")
LATE = "若预留部分在2026年9月30日后授予，"
SYMBOLS = table("解除限售期|考核年度|收入目标值（Am）|收入触发值（An）", "第一个解除限售期|2026|10亿元|8亿元")
SLIPS = [
    ("year_past", revenue("10亿元", "12亿元", start=2025)),
    ("base_differs", growth(2025, 2026, 2026)),
    ("base_differs", growth(2025, 2024)),
    ("base_differs", growth(2024, 2026, 2027)),
    ("falls", revenue("10亿元", "12万元", "14亿元")),
    ("out_of_scale", revenue("1亿元", "12亿元")),
    ("repeats", revenue("10亿元", "10亿元")),
    ("amount_unit", revenue("10亿元", "12%")),
    ("no_unit", revenue("10亿元", "12")),
    ("ceiling", by_period("2026年营业收入低于10亿元")),
    (
        "cumulative_span",
        by_period(
            "2026年收入不低于1亿元",
            "2026-2027年累计收入不低于3亿元",
            "2027-2028年累计收入不低于6亿元，2026年、2028年累计净利润不低于1亿元",
        ),
    ),
    ("years_counted", by_period("2026年收入不低于1亿元", "2026-2027年三年累计收入不低于3亿元")),
    ("sum_under_year", by_period("2026年收入不低于5亿元", "2026-2027年累计收入不低于1.1亿元")),
    ("reserve_year_past", TWO + LATE + "其考核年度为2026-2027年两个会计年度。"),
    ("twin", TWO + LATE + "目标如下：\n\n" + revenue("13亿元", start=2027)),
    ("twin_metric", TWO + TWO.replace("营业收入", "净利润")),
    ("quoted_figure", TWO + "业绩目标为2026年、2027年营业收入分别达到10亿元、15亿元。"),
    (
        "quoted_connective",
        by_period("2026年收入不低于5亿元或净利润不低于1亿元") + "考核目标为2026年收入不低于5亿元且净利润不低于1亿元。",
    ),
    ("quoted_base", growth(2025, 2025) + "本计划以2024年净利润为基数设置考核目标。"),
    ("years_counted", "本计划在解除限售期的三个会计年度中，分年度进行考核。\n\n" + TWO),
    ("bands_gap", bands("R≥100%|100%", "80%≤R<90%|80%", "R<80%|0")),
    ("bands_overlap", bands("R<80%|0", "70%≤R<100%|80%", "R≥100%|100%")),
    ("bands_overlap", bands("R≥100%|100%", "80%≤R<100%|80%", "R>80%|0")),
    ("worse_gets_more", bands("R≥100%|80%", "80%≤R<100%|100%", "R<80%|0")),
    ("worse_gets_more", grades("合格|不合格", "0|100%")),
    ("failure_gets_all", grades("合格|不合格", "100%|100%")),
    ("over_whole", grades("A|B|C", "100%|80|0")),
    ("grade_twice", grades("A|B|B", "100%|80%|0")),
    ("twin_scale", grades("A|B|C", "100%|80%|0") + "## 第九章 股票期权\n\n" + grades("A|B|C", "100%|60%|0")),
    ("symbol_unknown", SYMBOLS + bands("A≥Am|100%", "An≤A<Am|A/Bm", "A<An|0")),
    ("formula_over_whole", SYMBOLS + bands("A≥Am|100%", "An≤A<Am|X=A/An", "A<An|0")),
    ("formula_over_whole", SYMBOLS + bands("A≥Am|100%", "An≤A<Am|Am/A×100%", "A<An|0")),
]
LAWFUL = [
    "授予条件为：\n\n2025年净利润不低于1亿元。\n\n解除限售条件为：\n\n2026年净利润不低于2亿元。",
    by_period("2026年销量较2025年增长不低于30万吨"),
    growth(2025, 2026, 2027),
    by_period("2026年净利润同比增长不低于20%", "2027年净利润同比增长不低于10%"),
    by_period("2026年净利润较2024年复合增长率不低于30%", "2027年净利润较2024年复合增长率不低于25%"),
    by_period("2026年资产负债率不高于65%", "2027年资产负债率不高于60%"),
    by_period("2026年净利润不低于-2,000万元", "2027年净利润不低于500万元", "2028年净利润不低于3,000万元"),
    by_period("2026年净利润亏损不超过2,000万元", "2027年净利润为正"),
    by_period("2026年净利润不低于500万元", "2027年净利润不低于5,000万元"),
    by_period("2026年收入不低于5亿元，其中海外收入不低于1亿元", "2027年海外收入不低于2亿元"),
    by_period("2026年收入不低于5亿元且净利润下降幅度不超过10%", "2027年收入不低于6亿元且净利润下降幅度不超过10%"),
    "第一类激励对象：\n\n" + TWO + "第二类激励对象：\n\n" + revenue("10亿元", "13亿元"),
    TWO + "甲子公司的业绩目标如下：\n\n" + revenue("1亿元", "2亿元"),
    TWO + "业绩目标为2026年、2027年营业收入分别达到100,000万元、120,000万元。",
    TWO + "就业绩而言，2026年一季度营业收入达到2亿元。",
    growth(2025, 2025) + "据此测算，2026年净利润目标值为1.1亿元。",
    grades("不合格|合格|优秀", "0|80%|100%"),
    bands("90分（含）以上|100%", "60分（含）-90分（不含）|80%", "60分以下|0"),
    bands("A≥Am|100%", "Am×80%≤A<Am|A/Am", "A<Am×80%|0"),
]


@pytest.mark.parametrize(("kind", "body"), SLIPS, ids=[kind for kind, _ in SLIPS])
def test_a_slip_is_found_once(kind, body):
    assert kinds(body) == [kind]


@pytest.mark.parametrize("body", LAWFUL, ids=range(len(LAWFUL)))
def test_a_lawful_design_has_no_slip(body):
    assert kinds(body) == []


BOTH = "2026年收入不低于5亿元且净利润不低于1亿元"


@pytest.mark.parametrize(
    ("revised", "eased"),
    [
        ("2026年净利润达到10,000万元，且营业收入达到5.0亿元", []),
        (BOTH.replace("且", "或"), [True]),
        (BOTH.replace("5亿", "4亿"), [True]),
        (BOTH.replace("5亿", "6亿"), [False]),
        (BOTH.replace("净利润", "扣非净利润"), [False]),
        ("2026年收入不低于5亿元", [True]),
        (BOTH + "，触发值为0.8亿元", [True]),
    ],
)
def test_a_revised_target_is_compared_in_substance(revised, eased):
    found = in_performance(performance_in(by_period(BOTH)), performance_in(by_period(revised)))
    assert [difference.eased for difference in found] == eased


def test_a_higher_ratio_is_an_easing_whatever_other_scales_there_are():
    other = grades("甲级优秀|乙级良好", "100%|50%")
    before, after = (performance_in(other + "又：\n\n" + grades("A|B", f"100%|{ratio}")) for ratio in ("60%", "80%"))
    (found,) = in_performance(before, after)
    assert (found.before.zh, found.after.zh, found.eased) == ("60%", "80%", True)


def test_reworded_added_and_omitted_passages_are_listed():
    before = document(
        "激励对象获授的股票在限售期内不得转让。公司应当为激励对象代扣代缴税款。离职人员的股票由公司回购注销。"
    )
    after = document(
        "激励对象获授的股票在限售期内可以转让。公司应当及时为激励对象代扣代缴税款。争议提交仲裁委员会裁决。"
    )
    found = [(passage.kind, passage.reverses) for passage in rewordings(before, after, [])]
    assert found == [("reworded", True), ("reworded", False), ("added", False), ("omitted", False)]
