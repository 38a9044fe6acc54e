import random
from fractions import Fraction

import pytest
from extracted import document, table

from jililint.formats.model import Passage
from jililint.reading.figures import figure_at, figures_in, figures_of
from jililint.reading.sentence import Sentence


def sentence(text):
    return Sentence.whole(Passage("draft.md", text))


def scanned(text):
    return [(one.unit, one.number and one.number.value) for one in figures_in(sentence(text))]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("6个月、六个月、半年或一年半", [("months", 6)] * 3 + [("months", 18)]),
        ("五年零十个月、3年6个月", [("months", 70), ("months", 42)]),
        ("180日内，前20个交易日，五个工作日", [("days", 180), ("trading_days", 20), ("working_days", 5)]),
        ("百分之二、2%、三分之二、1/3", [("ratio", Fraction(1, 50))] * 2 + [("ratio", Fraction(n, 3)) for n in (2, 1)]),
        ("壹仟伍佰万股，即1,500万股", [("shares", 15_000_000)] * 2),
        ("一亿零五百万元，1.05亿元", [("yuan", 105_000_000)] * 2),
        ("净利润不低于-500万元", [("yuan", -5_000_000)]),
        ("10%-20%", [("ratio", Fraction(1, 10)), ("ratio", Fraction(1, 5))]),
        ("2024-2026年三个会计年度", [("year", 2024), ("year", 2026), ("bare", 3)]),
        ("2026年3月2日起，9月30日前", [("date", None), ("day_of_year", None)]),
        ("第二十五条所称52人", [("reference", 25), ("people", 52)]),
        ("一百二股", [("shares", None)]),
        ("任一激励对象与上一年度保持一致", []),
    ],
)
def test_figures_in_any_numerals(text, expected):
    assert scanned(text) == expected


def test_a_figure_keeps_its_precision_and_its_place():
    figure = figure_at(sentence("授予99.11万股(含预留)"), (3, 4))
    assert (figure.number.bounds, figure.number.written()) == ((991_050, 991_150), "99.11万股")
    assert figure.place.anchor == (0, 2, 9)


def test_a_document_is_scanned_through_its_cells():
    found = figures_of(document("锁定12个月。", table("姓名|数量", "甲|30万股"), title=""))
    assert [figure.text for figure in found] == ["12个月", "30万股"]


def in_words(number):
    """A whole number under 10**12 in 大写, written by another method than the one that reads it."""
    digits, places, words = "零壹贰叁肆伍陆柒捌玖", ["", "拾", "佰", "仟"], ""
    for position, digit in reversed(list(enumerate(reversed(str(number))))):
        if digit != "0":
            words += digits[int(digit)] + places[position % 4]
        elif not words.endswith("零"):
            words += "零"
        if position in (4, 8) and number // 10**position % 10**4:
            words = words.rstrip("零") + "万亿"[position // 8] + ("零" if digit == "0" else "")
    return words.rstrip("零")


def test_both_scripts_give_the_same_number():
    chance = random.Random(10)
    for _ in range(500):
        number = int("".join(chance.choice("000123456789") for _ in range(chance.randint(1, 11)))) + 1
        assert scanned(f"共{in_words(number)}股，即{number:,}股") == [("shares", number)] * 2, in_words(number)
