"""The statements from which both a draft's facts and its equations are made."""

import random
from fractions import Fraction

import pytest
from figure_drafts import SIZE, TITLE, mistakes, table, verdicts

from jililint.formats.read import read_document
from jililint.reading.facts.plan import extract_plan
from jililint.reading.facts.price import usual_share
from jililint.reading.pricing.prices import price_statements
from jililint.reading.pricing.quotes import quotes_of
from jililint.reading.quantities.reader import quantity_statements

PRICE = "授予价格为每股12.00元。"
TWO_MARKETS = "前1个交易日公司A股交易均价为每股20.00元。前1个交易日公司H股交易均价为每股15.00元。"


def draft(*blocks):
    return read_document("\n\n".join([TITLE, *blocks]).encode(), "draft.md")


def quantities(*blocks):
    return [quantity for stating in quantity_statements(draft(*blocks)) for quantity in stating.quantities]


def test_each_quantity_has_its_role_its_grant_and_its_plan():
    found = quantities(
        "本计划拟向40名激励对象授予500万股，其中首次授予400万股，其余100万股作为预留；首次向甲先生授予8万股。",
        "2023年限制性股票激励计划尚有80万股。",
    )
    assert [(each.figure.text, each.role, each.grant, each.of_other_plan) for each in found] == [
        ("40名", None, None, False),
        ("500万股", "total", None, False),
        ("400万股", "first", "first", False),
        ("100万股", "reserve", "reserve", False),
        ("8万股", None, "first", False),
        ("80万股", None, None, True),
    ]


def test_a_quantity_in_chinese_numerals_is_a_fact_and_is_proved():
    words = "本计划拟授予限制性股票五百万股，每份权益对应一股，占股本总额20,000万股的{}。"
    assert [each.figure.text for each in quantities(words.format("2.50%"))] == ["五百万股", "20,000万股"]
    assert extract_plan(draft(words.format("2.50%"))).awards[0].total.value == 5_000_000
    assert mistakes(words.format("2.50%")) == []
    assert mistakes(words.format("3.50%")) == [("stated-percentage", "error", "3.50", "2.50%")]


def test_a_price_in_passing_is_never_the_fact():
    document = draft("授予价格为8.00元或9.00元。")
    assert [(each.figure.text, each.standing) for each in price_statements(document)] == [
        ("8.00元", "sure"),
        ("9.00元", "passing"),
    ]
    price = extract_plan(document).awards[0].price
    assert (price.value, price.others) == (8, ())


@pytest.mark.parametrize(("market", "right", "wrong"), [("A股", "60.00", "80.00"), ("H股", "80.00", "60.00")])
def test_a_ratio_is_held_to_the_average_of_its_own_market(market, right, wrong):
    ratio = f"授予价格占前1个交易日公司{market}交易均价的{{}}%。"
    assert verdicts(SIZE, PRICE, TWO_MARKETS, ratio.format(right))["stated-percentage"].outcome == "pass"
    assert mistakes(SIZE, PRICE, TWO_MARKETS, ratio.format(wrong)) == [
        ("stated-percentage", "error", wrong, f"{right}%")
    ]


def test_another_markets_average_is_quoted_but_is_no_fact():
    document = draft(TWO_MARKETS)
    assert [(quote.market_price.text, quote.other_market) for quote in quotes_of(document)] == [
        ("20.00元", False),
        ("15.00元", True),
    ]
    average = extract_plan(document).awards[0].averages[1]
    assert (average.value, average.others) == (20, ())


@pytest.mark.parametrize("turned", [False, True])
def test_a_table_of_averages_gives_facts_and_equations_either_way_up(turned):
    rows = [
        ["期间", "交易均价（元/股）", "均价的50%", "授予价格占比（%）"],
        ["前1个交易日", "24.00", "12.00", "50.00"],
        ["前20个交易日", "20.00元/股", "10.00", "66.00"],
    ]
    if turned:
        rows = zip(*rows, strict=True)
    text = table(*map("|".join, rows))
    award = extract_plan(draft(text)).awards[0]
    assert {days: (fact.value, fact.others) for days, fact in award.averages.items()} == {1: (24, ()), 20: (20, ())}
    assert {days: fact.value for days, fact in award.half_prices.items()} == {1: 12, 20: 10}
    assert mistakes(SIZE, PRICE, text) == [("stated-percentage", "error", "66.00", "60.00%")]


def test_the_usual_share_of_an_average_is_the_provisions():
    instruments = ("restricted-1", "restricted-2", "option", "sar")
    assert [usual_share(name) for name in instruments] == [Fraction(1, 2), Fraction(1, 2), 1, 1]


@pytest.mark.parametrize("seed", range(8))
def test_a_rounded_percentage_holds_and_one_that_is_three_out_does_not(seed):
    chance = random.Random(seed)
    capital, total = chance.randrange(10**8, 10**9), chance.randrange(10**6, 10**7)
    hundredths = round(Fraction(total, capital) * 10_000)
    right, wrong = (f"{number // 100}.{number % 100:02}" for number in (hundredths, hundredths + 3))
    words = f"本计划拟授予限制性股票{total:,}股，占股本总额{capital:,}股的{{}}%。"
    assert mistakes(words.format(right)) == []
    assert mistakes(words.format(wrong)) == [("stated-percentage", "error", wrong, f"{right}%")]


def test_a_part_of_an_average_is_not_excused_by_being_read_as_a_price():
    words = "前20个交易日交易均价为20.00元。预留部分的授予价格为不低于本计划草案公告前20个交易日均价的50%，即11.00元。"
    assert mistakes(SIZE, PRICE, words) == [("stated-percentage", "warning", "11.00", "10.00元")]
