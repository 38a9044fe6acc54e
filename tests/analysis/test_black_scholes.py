import random
from fractions import Fraction
from math import exp, log, sqrt
from statistics import NormalDist

import pytest

from jililint.analysis.accounting.black_scholes import Call, value_of


def value(*inputs):
    return value_of(Call(*map(Fraction, inputs)))


@pytest.mark.parametrize(
    ("inputs", "published"),
    [
        (("42", "40", "0.5", "0.2", "0.1"), "4.76"),  # Hull, Options, Futures, and Other Derivatives
        (("930", "900", "1/6", "0.2", "0.08", "0.03"), "51.83"),  # Hull's option on a stock index
        (("60", "65", "0.25", "0.3", "0.08"), "2.1334"),  # Haug, The Complete Guide to Option Pricing Formulas
    ],
)
def test_textbook_values(inputs, published):
    assert round(value(*inputs), len(published.partition(".")[2])) == Fraction(published)


@pytest.mark.parametrize(
    ("inputs", "computed"),
    [
        (("12.65", "12.00", "1", "0.1998", "0.015", "0"), "1.443234643"),
        (("5.61", "2.81", "4", "0.2039", "0.0275", "0.019332"), "2.697275980"),
        (("220.50", "227.47", "3", "0.1552", "0.0275", "0"), "28.922822029"),
        (("1.80", "3.60", "1.25", "0.1476", "0.015", "0.04"), "0.000000479"),
        (("34.17", "20.22", "3.5", "0.55", "0.0179", "0.005"), "18.991939177"),
    ],
)
def test_values_computed_with_quantlib_1_44(inputs, computed):
    assert round(value(*inputs), 9) == Fraction(computed)


def test_random_inputs_against_the_standard_library_s_normal_distribution():
    chance, normal = random.Random(13), NormalDist().cdf
    for _ in range(300):
        price, strike = (Fraction(chance.randint(100, 30_000), 100) for _ in range(2))
        years, volatility = Fraction(chance.randint(1, 120), 12), Fraction(chance.randint(1, 900), 1000)
        rate, dividends = (Fraction(chance.randint(0, 60), 1000) for _ in range(2))
        deviation = volatility * sqrt(years)
        d1 = (log(price / strike) + (rate - dividends) * years) / deviation + deviation / 2
        expected = price * exp(-dividends * years) * normal(d1) - strike * exp(-rate * years) * normal(d1 - deviation)
        assert float(value(price, strike, years, volatility, rate, dividends)) == pytest.approx(expected, abs=1e-9)
