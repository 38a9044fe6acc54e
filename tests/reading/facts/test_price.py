from fractions import Fraction

import pytest
from extracted import CHAPTERS, MIXED, OPTIONS, extracted, table, value, values, words


@pytest.mark.parametrize(
    "text",
    [
        "授予价格为6.50元/股。",
        "限制性股票的授予价格（含预留部分）为每股人民币6.50元。",
        "激励对象可以每股6.50元的价格购买公司股票。",
        "首次授予价格为6.50元/股；预留部分的授予价格为8.00元/股。",
        "A类激励对象的授予价格为9.00元/股，B类激励对象的授予价格为6.50元/股。",
        "授予价格为6.50元/股。公司2023年限制性股票激励计划的授予价格为4.00元/股。",
    ],
)
def test_the_first_grants_lowest_price(text):
    price = extracted(text).awards[0].price
    assert (price.value, words(price), price.others) == (Fraction("6.5"), "6.50元", ())


@pytest.mark.parametrize(
    "text",
    [
        "限制性股票的授予价格为5元/股，股票期权的行权价格为10元/份。",
        "股票期权的行权价格和限制性股票的授予价格分别为10元/份和5元/股。",
    ],
)
def test_each_instrument_has_its_own_price(text):
    assert [award.price.value for award in extracted(text, title=MIXED).awards] == [5, 10]


def test_a_method_stands_in_for_a_price():
    award = extracted("授予价格按回购股份的均价确定。").awards[0]
    assert (award.price, award.price_method.value) == (None, "授予价格按回购股份的均价确定")


def test_averages_and_their_halves():
    award = extracted(
        "（一）公告前1个交易日公司股票交易均价（交易总额/交易总量）每股12.35元的50%，为每股6.18元；",
        "（二）公告前二十个交易日公司股票交易均价的50%，即6.01元。",
    ).awards[0]
    assert values(award.averages) == {1: Fraction("12.35")}
    assert values(award.half_prices) == {1: Fraction("6.18"), 20: Fraction("6.01")}


def test_an_average_is_worked_back_from_another_part_of_it():
    average = extracted("公告前1个交易日股票交易均价的80%，为8.00元。", title=OPTIONS).awards[0].averages[1]
    assert average.value == 10
    assert average.bounds[0] < 10 < average.bounds[1]


def test_averages_in_a_table():
    rows = table("区间|交易均价（元/股）|授予价格占比", "前1个交易日|9.50|52.63%", "前60个交易日|9.80|51.02%")
    assert values(extracted(rows).awards[0].averages) == {1: Fraction("9.5"), 60: Fraction("9.8")}


def test_one_figure_for_several_spans_belongs_to_none():
    text = "公告前20个交易日、60个交易日或者120个交易日的股票交易均价之一，为9.80元。"
    assert extracted(text).awards[0].averages is None


@pytest.mark.parametrize(
    ("blocks", "explained"),
    [(["本次采用自主定价，是考虑到行业内对人才的竞争十分激烈。"], True), ([CHAPTERS], False), (["正文。"], None)],
)
def test_reasons_are_missing_only_from_a_whole_draft(blocks, explained):
    assert value(extracted(*blocks).awards[0].price_explained) is explained


@pytest.mark.parametrize(
    ("text", "engaged"),
    [("公司已聘请独立财务顾问。", True), ("委员会认为有必要的，可以建议公司聘请独立财务顾问。", None)],
)
def test_the_adviser(text, engaged):
    assert value(extracted(text).plan.financial_adviser) is engaged
