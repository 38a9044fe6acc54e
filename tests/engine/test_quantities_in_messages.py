"""A message writes a quantity as the plan writes its own."""

import random
from fractions import Fraction

import pytest

import jililint
from jililint.core.numerals import number
from jililint.core.quantity import QuantityStyle


@pytest.mark.parametrize(
    ("awards", "reserve", "most"),
    [
        ("{instrument: option, total: 610.5万份, reserve: 210.5万份}", "210.5万份", "100.0万份"),
        ("{instrument: option, total: 6105000, reserve: 2105000}", "2,105,000份", "1,000,000份"),
        ("{instrument: restricted-2, total: 610.50万股, reserve: 210.50万股}", "210.50万股", "100.00万股"),
        (
            "{instrument: option, total: 300万份, reserve: 100万份}, "
            "{instrument: restricted-1, total: 300万股, reserve: 100万股}",
            "200万股（份）",
            "100万股（份）",
        ),
    ],
)
def test_the_unit_and_style_are_the_plans(awards, reserve, most):
    plan = f"format: 1\ncompany: {{board: sse-main}}\nplan: {{announced: 2026-03-02}}\nawards: [{awards}]\n"
    (finding,) = jililint.check([("plan.yaml", plan.encode())], select="reserve-cap").all_findings
    assert finding.message.zh.startswith(f"预留{reserve}，")
    assert finding.help.zh.endswith(f"最多可预留{most}。")


def test_no_style_loses_a_share():
    chance = random.Random(1)
    for _ in range(300):
        quantity = chance.randrange(10 ** chance.randint(1, 10))
        style = QuantityStyle().following(chance.choice(["1股", "1万股", "1.5万股", "1.00亿股"]))
        assert number(style.write(quantity).zh.removesuffix("股")).value == Fraction(quantity)
