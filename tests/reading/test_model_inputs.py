from fractions import Fraction

import pytest
from extracted import OPTIONS, document, table

from jililint.reading.accounting.model_inputs import model_inputs

EXPECTED = {
    "share_price": [Fraction("12.65")],
    "term": [12, 24],
    "volatility": [Fraction("0.2"), Fraction("0.245")],
    "rate": [Fraction("0.015"), Fraction("0.021")],
}
LAYOUTS = {
    "a line each, with asides": [
        "1、标的股价：12.65元/股（2026年3月2日收盘价）",
        "2、有效期分别为：1年、2年（授予日至每期首个行权日）",
        "3、历史波动率：20%；24.5%（取指数最近1年、2年的波动率）",
        "4、无风险利率：1.50%、2.10%（取1年期、2年期存款利率）",
    ],
    "one sentence": ["参数为标的股价每股12.65元，有效期十二个月和二十四个月，波动率20%及24.5%，无风险利率1.5%、2.1%。"],
    "period by period": [
        "授予日价格S=12.65元",
        "预期期限：第一个行权期为1年，第二个行权期为2年",
        "波动率：第一个行权期为20%，第二个行权期为24.5%",
        "无风险收益率：1.5%、2.1%",
    ],
    "a row for each input": [
        table(
            "参数|第一期|第二期",
            "标的股价（元）|12.65|",
            "有效期（年）|1|2",
            "波动率|20%|24.5%",
            "无风险利率（%）|1.5|2.1",
        )
    ],
    "a row for each tranche": [
        "标的股价：12.65元",
        table("行权期|有效期|波动率|无风险利率", "第一期|12个月|20%|1.5%", "第二期|24个月|24.5%|2.1%"),
    ],
}


def read(*blocks):
    runs = model_inputs(document(*blocks, title=OPTIONS))
    return [{name: [figure.value for figure in figures] for name, figures in run.figures.items()} for run in runs]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_usual_layouts(layout):
    assert read(*LAYOUTS[layout]) == [EXPECTED]


def test_a_second_run_begins_where_an_input_is_given_again():
    assert read(*LAYOUTS["one sentence"] * 2) == [EXPECTED] * 2


def test_a_term_that_is_worked_out_gives_its_result():
    found = read("预期期限=0.5×（3+5）=4.02年", "波动率：30%", "股息率：0")
    assert found == [{"term": [Fraction("48.24")], "volatility": [Fraction("0.3")], "dividend_yield": [0]}]


def test_inputs_that_are_only_named_are_no_run():
    assert read("模型的参数包括标的股价、有效期、历史波动率和无风险利率。") == []
