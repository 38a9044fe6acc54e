import random
from fractions import Fraction

import pytest

from jililint.core.numerals import arabic, chinese, decimal, spelt


def test_every_article_number_reads_back():
    assert [chinese(spelt(number)) for number in range(1000)] == list(range(1000))
    assert [spelt(number) for number in (10, 14, 20, 105, 110)] == ["十", "十四", "二十", "一百零五", "一百一十"]


def test_a_printed_number_reads_back_with_its_precision():
    chance = random.Random(1)
    for _ in range(1000):
        places = chance.randint(0, 6)
        value = Fraction(chance.randint(0, 10**12), 10**places)
        assert arabic(decimal(value, places, places))[:2] == (value, Fraction(1, 10**places) if places else 0)


@pytest.mark.parametrize("text", ["", "1,23", "1.234,5", "1e5", "-1", ".5", "1" * 31, "١٢"])
def test_what_is_no_plain_number(text):
    assert arabic(text) is None


@pytest.mark.parametrize("text", ["一百二", "十十", "二三十", "甲"])
def test_an_ambiguous_numeral_is_not_guessed(text):
    assert chinese(text) is None
