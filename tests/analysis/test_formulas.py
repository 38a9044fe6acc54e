import random
from fractions import Fraction

import pytest
from figure_drafts import SIZE, findings, mistakes, table, verdicts

from jililint.analysis.adjustments import algebra
from jililint.reading.formula_notation import tokens


def outcome(*blocks):
    return verdicts(SIZE, *blocks)["adjustment-formula"].outcome


@pytest.mark.parametrize(
    "blocks",
    [
        ["1、转增、送股", "Ｑ＝Ｑ０×（１＋ｎ）"],
        ["1、转增、送股", "Q = Q₀ + Q₀·n"],
        ["1、股份拆细", r"$$P=\frac{P_{0}}{1+n}$$"],
        ["2、配股", "P=P0x(P1+P2xn)÷[P1x(1+n)]"],
        ["2、配股", "P=P0（P1+P2n）/P1（1+n）"],
        ["2、配股", "P=Po*(Pl+P2*N)/【Pl*(1+N)】"],
        ["2、配股", "P=P0×(P1+P2×n)÷", "[P1×(1+n)]"],
        ["2、配股", "P=(P0+P1×n)/(1+n)"],
        ["2、配股", "P=(P0+P1×n)/(1+n)", "其中：P0为授予价格；P1为配股价格；n为配股比例。"],
        [
            "2、配股",
            "K=K0×A×(1+r)/(A+B×r)",
            "式中：K0为调整前的数量，A为收盘价，B为配股价格，r为配股比例，K为调整后的数量。",
        ],
        ["3、缩股：Q=Q0×n，其中n为缩股比例。4、派息：P=P0–V＞1。"],
        ["3、缩股", "Q=Q0÷n", "其中：n为缩股比例（即n股缩为1股）。"],
        ["3、缩股", "Q=Q×n"],
        ["3、缩股", "Q=Q0×n 17"],
        ["4、派息", "P=P0-D", "其中：D为每股的派息额。"],
        ["经派息调整后，P仍须大于1。", "P=P0÷n", "其中：n为缩股比例。"],
        [table("事项|数量|价格", "送股|Q=Q0×(1+n)|P=P0÷(1+n)", "缩股|Q=Q0×n|P=P0÷n")],
    ],
)
def test_a_right_formula_passes_in_any_notation(blocks):
    assert outcome(*blocks) == "pass"


@pytest.mark.parametrize(
    ("blocks", "right"),
    [
        (["1、转增", "Q=Q0×(1-n)"], "Q=Q0×(1+n)"),
        (["1、转增", "Q=Q0×n"], "Q=Q0×(1+n)"),
        (["1、转增", "P=P0÷1+n"], "P=P0÷(1+n)"),
        (["2、配股", "P=P0×(P1+P2×n)÷[P2×(1+n)]"], "P=P0×(P1+P2×n)÷[P1×(1+n)]"),
        (["2、配股", "P=(P0-P1×n)/(1+n)", "其中：P1为配股价格。"], "P=(P0+P1×n)÷(1+n)"),
        (["3、缩股", "K=K0÷N", "其中：K0为调整前的数量；N为缩股比例。"], "K=K0×n"),
        (["3、缩股", "P=P0÷(1+n)", "其中：n为每股转增的比率。"], "P=P0÷n"),
        (["4、派息", "P=P0+V"], "P=P0-V"),
    ],
)
def test_a_wrong_formula_is_mended_in_the_drafts_own_letters(blocks, right):
    assert mistakes(SIZE, *blocks) == [("adjustment-formula", "error", blocks[1], right)]


@pytest.mark.parametrize(
    "blocks",
    [
        ["2、配股", "P=P×(P+P×n)/[P×(1+n)]"],
        ["2、配股", "P=P0×(P1+P2×(1-f)×n)/[P1×(1+n)]"],
        ["派息后加计利息：P=P0×(1+同期存款利率)"],
        ["业绩完成度P=A/Am"],
    ],
)
def test_what_cannot_be_judged_is_unknown(blocks):
    assert outcome(*blocks) == "unknown"


def test_a_repeated_formula_is_one_finding():
    (found,) = findings(SIZE, *["3、缩股", "P=P0×n"] * 3)
    assert (found.subject, len(found.related)) == ("price/consolidation", 2)


def random_formula(rng, values, depth):
    if not depth:
        name = rng.choice(list(values))
        return name.upper(), values[name]
    (left, one), (right, other) = (random_formula(rng, values, rng.randrange(depth)) for _ in range(2))
    results = {"+": one + other, "–": one - other, "×": one * other, "x": one * other, "÷": other and one / other}
    sign = rng.choice(list(results)[: 5 if other else 4])
    opening, closing = rng.choice(["()", "（）", "[]", "【】"])
    return f"{opening}{left}{sign}{right}{closing}", results[sign]


def test_random_formulas_have_their_exact_value_and_random_text_never_raises():
    rng = random.Random(1)
    values = {"p0": Fraction(7), "p1": Fraction(11, 3), "n": Fraction(2, 5)}
    for _ in range(300):
        text, value = random_formula(rng, values, 4)
        assert algebra.value(tokens(text), values) == value
        shuffled = "".join(rng.sample(text, len(text)))
        assert isinstance(algebra.value(tokens(shuffled), values), Fraction | None)


def verdict(*blocks):
    return verdicts(SIZE, "1、转增", "Q=Q0×(1+n)", *blocks)["adjustment-formula"]


@pytest.mark.parametrize(
    ("blocks", "quoted"),
    [
        (["2、缩股", "![](formula.png)", "其中：Q0为调整前的数量；n为缩股比例。"], "2、缩股"),
        (["其中：Q0为调整前的数量。", "2、缩股", "其中：Q0为调整前的数量；n为缩股比例。"], "n为缩股比例"),
        (["## 授予价格的调整方法", "2、派息", "![](formula.png)", "3、增发时不作调整。"], "2、派息"),
        (["2、送股", "P=P0÷(1+n)^2"], "P=P0÷(1+n)"),
        (["2、派息", "P=P0⊕V"], "P=P0"),
        (["2、派息", "回购时加计利息：P=P0×(1+同期存款利率)"], "P=P0×(1+"),
        (["2、派息", "调整后的授予价格=调整前的授予价格-某项金额"], "某项金额"),
        (["其中：Q0为调整前的数量。", "以上照此办理。", "2、其他情形", "P=P0×k", "其中：P0为调整前的价格。"], "P=P0×k"),
    ],
)
def test_one_unread_formula_among_right_ones_is_no_pass(blocks, quoted):
    found = verdict(*blocks)
    (place,) = found.unread
    assert (found.outcome, quoted in place.excerpt) == ("unknown", True)


def test_a_picture_elsewhere_is_not_taken_for_a_formula():
    assert verdict("## 附则", "本计划由董事会解释。", "![](seal.png)").outcome == "pass"


@pytest.mark.parametrize(
    ("blocks", "expected"),
    [
        (["2、派息", "P=P0−V"], []),
        (["2、派息", "调整后的授予价格=调整前的授予价格-每股派息额"], []),
        (["2、缩股", "调整后的数量=调整前的数量×缩股比例"], []),
        (["2、配股", "调整后的价格=调整前的价格×(收盘价+配股价格×配股比例)÷[收盘价×(1+配股比例)]"], []),
        (["2、配股", "P=P0×(n×P2+P1)÷P1÷(1+n)"], []),
        (["2、派息", "调整后的回购价格=调整前的回购价格+每股派息额"], ["error"]),
        (["2、缩股", "调整后的数量=调整前的数量÷缩股比例"], ["error"]),
        (["2、缩股", "P=Q0÷n"], ["error"]),
        (["2、缩股", "P=P0-V", "其中：V为每股的派息额。"], ["error"]),
        (["2、配股", "P=P0×P1×(1+n)÷(P1+P2×n)"], ["error"]),
        (["回购价格的调整", "2、派息", "P=P0+V", "其中：P0为每股授予价格；P为调整后的回购价格。"], ["error"]),
        (["2、缩股", "P=P0÷n", "其中：P0为调整后的价格；n为缩股比例。"], ["warning"]),
        (["2、缩股", "P=P0÷n", "其中：n为缩股比例；P为调整前的价格。"], ["warning"]),
        (["2、缩股", "P=P0÷n", "其中：P0为调整前的限制性股票数量；n为缩股比例。"], ["warning"]),
        (["2、缩股", "P=P0÷n", "其中：n为每股转增的比率。"], ["warning"]),
        (["2、派息", "P=P0-V", "其中：V为配股比例。"], ["warning"]),
        (["2、配股", "Q=Q0×(1+n)", "其中：n为配股比例（即配股的股数与配股后总股本的比例）。"], ["warning"]),
    ],
)
def test_formulas_in_words_and_the_definitions_of_letters_are_judged(blocks, expected):
    found = verdict(*blocks)
    assert ([finding.severity for finding in found.findings], found.unread) == (expected, ())


def test_a_formula_for_the_quantity_under_the_heading_for_the_price():
    blocks = ["## 第九章 调整方法", "### 二、授予价格的调整方法", "（一）缩股", "Q=Q0×n"]
    assert [(found.severity, found.subject) for found in findings(SIZE, *blocks)] == [
        ("warning", "quantity/consolidation")
    ]
