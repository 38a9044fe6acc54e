import random
from datetime import date
from fractions import Fraction

import pytest
from filings import DRAFT, PLAN, check, said, trading_days, workbook

from jililint.analysis.market.averages import average, has_ex_date, mean_close, span_before
from jililint.core.calendar import Calendar
from jililint.core.errors import InputError
from jililint.core.logic import Unknown
from jililint.filing.load import open_filing
from jililint.reading.daily_prices import read_prices

DAYS = trading_days(22)
# Each vendor's row for 50,000 shares at 20 yuan. Prices of about 2 are adjusted ones.
EXPORTS = {
    "tdx": "600999 示例 日线 不复权\n 日期\t 开盘\t 最高\t 最低\t 收盘\t 成交量\t 成交额|"
    "{:%Y/%m/%d}\t20\t21\t19\t20\t50000\t1000000.00",
    "tdx adjusted": "600999 示例 日线 前复权\n日期\t最高\t最低\t成交量\t成交额|{:%m/%d/%Y}\t3.1\t2.9\t50000\t1000000",
    "tdx bare": "|{:%Y%m%d},20,21,19,20,50000,1000000",
    "tushare retyped": "Ts Code,Trade Date,Vol,Amount|600999.SH,{:%Y%m%d}.0,500,1000",
    "tushare": "ts_code,trade_date,high,low,vol,amount|600999.SH,{:%Y%m%d},3.1,2.9,500.0,1000.0",
    "baostock": "date,code,high,low,volume,amount,adjustflag|{},sh.600999,3.1,2.9,50000,1000000.0000,2",
    "eastmoney": ",日期,股票代码,最高,最低,成交量,成交额,振幅,涨跌额,换手率|0,{},600999,-1,-2,500,1000000,1,1,1",
    "sina": "date,high,low,volume,amount,outstanding_share,turnover|{},3.1,2.9,5e4,1e6,9,0.1",
    "wind": '代码,简称,日期,收盘价(元),成交额(百万),成交量(股)|600999.SH,示例,{},3,1.0000,"50,000"',
    "wind api": ",HIGH,LOW,VOLUME,AMT|{} 00:00:00,21,19,50000,1000000",
    "lots by the close": "日期,收盘,成交量,成交额|{},19.5,500,100",
}


def export(layout, days=DAYS):
    header, row = layout.split("|")
    return "\n".join([*filter(None, [header]), *map(row.format, days), "数据来源:某行情软件"])


def prices_of(text):
    return read_prices(text if isinstance(text, bytes) else text.encode("gb18030"), "行情", "600999")


def average_of(text, count=20):
    prices = prices_of(text)
    days = span_before(prices, Calendar(), date(2026, 1, 15), count)
    found = days if isinstance(days, Unknown) else average(prices, days)
    return None if isinstance(found, Unknown) else found.value


@pytest.mark.parametrize("vendor", EXPORTS)
def test_each_vendor_in_either_order(vendor):
    assert average_of(export(EXPORTS[vendor])) == average_of(export(EXPORTS[vendor], DAYS[::-1])) == 20


def test_a_workbook():
    rows = [
        ["代码", "日期", "成交额(百万)", "成交量(股)"],
        *([600999, day, 1.1, 55000] for day in DAYS),
        [],
        ["数据来源：Wind"],
    ]
    assert average_of(workbook({"file": rows})) == 20


def test_an_average_is_turnover_over_volume_whatever_the_order():
    chance = random.Random(5)
    for _ in range(30):
        volumes = [chance.randrange(100, 10**8) for _ in DAYS]
        amounts = [volume * chance.randrange(1800, 2200) // 100 for volume in volumes]
        rows = [f"{day},{volume},{amount}" for day, volume, amount in zip(DAYS, volumes, amounts, strict=True)]
        text = "\n".join(["日期,成交量(股),成交额(元)", *chance.sample(rows, len(rows)), "2026-01-15,1,99"])
        assert average_of(text) == Fraction(sum(amounts[-20:]), sum(volumes[-20:]))


PLAIN = "日期,收盘,前收盘,成交量(股),成交额(元),交易状态|{},20,20,100,2000,交易"


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("2026-01-07,20,20,0,0,", Fraction(401, 20)),
        ("2026-01-07,20,20,,,停牌一天", Fraction(401, 20)),
        ("", Fraction(401, 20)),
        ("2026-01-07,20,20,,,", None),
        ("2026-01-07,20,20,100,0,", None),
        ("2026-01-07,20,20,1,2000,", None),
    ],
    ids=["zeros", "status", "the closes join up", "blank", "no turnover", "another unit"],
)
def test_a_suspension_lengthens_the_span_and_a_gap_is_unknown(row, expected):
    text = export(PLAIN).replace("2026-01-07,20,20,100,2000,交易", row)
    assert average_of(text.replace(f"{DAYS[1]},20,20,100,2000", f"{DAYS[1]},20,20,100,2100")) == expected


def test_a_missing_day_that_moved_the_price_is_unknown():
    text = export(PLAIN).replace("2026-01-07,20,20,100,2000,交易", "").replace("01-08,20,20", "01-08,20,21")
    assert (average_of(text), average_of(text, 1), average_of(export(PLAIN), 60)) == (None, 20, None)


def test_closes_and_ex_dates_need_unadjusted_prices(desk):
    filing, days = open_filing(desk("plan.yaml", PLAN)), DAYS[::-1]
    plain, adjusted = prices_of(export(PLAIN)), prices_of(export(PLAIN.replace("20,20,", "3,3,")))
    paying = prices_of(export(PLAIN).replace("01-08,20,20", "01-08,20,19.5"))
    assert [has_ex_date(filing, prices, days) for prices in (plain, adjusted, paying)] == [False, None, True]
    assert mean_close(plain, days).value == 20
    assert isinstance(mean_close(adjusted, days), Unknown)


def test_one_stock_is_taken_from_several():
    assert average_of(export("code,date,volume(股),amount(元)|600999,{0},1,20\n1,{0},1,7")) == 20


@pytest.mark.parametrize(
    ("layout", "cause"),
    [
        ("日期,收盘,成交量|{},20,5", "No header has both"),
        ("日期,成交量,成交额|{},500,1000", "can't be worked out"),
        ("日期,最高,最低,成交量,成交额|{},3.1,2.9,500,1000", "can't be worked out"),
        ("日期,最高,最低,成交量(股),成交额(元)|{},21,19,500,1000", "far from each day's price"),
        (EXPORTS["tdx"].replace("不复权", "前复权"), "the volume may have been adjusted"),
        (EXPORTS["tdx"].replace("600999", "600998"), "the prices of 600998, but the company's code is 600999"),
        ("日期,成交量(股),成交额(元)|{0},1,20\n{0},2,20", "行情:3: Row 2 has other figures"),
        ("日期,成交量(股),成交额(元)|{},1,2万", "'2万' is no number"),
        ("日期,成交量(股),成交额(元)|01/02/2026,1,20", "'01/02/2026' is no date"),
    ],
)
def test_what_is_ambiguous_is_refused(layout, cause):
    with pytest.raises(InputError) as caught:
        prices_of(export(layout))
    assert cause in str(caught.value)


RISING = export("日期,成交量(股),成交额(元)|{},10000,190000").replace("01-14,10000,190000", "01-14,10000,200008")
PRICED = DRAFT + "\n本激励计划草案公布前1个交易日的公司股票交易均价为每股{}元。\n"


@pytest.mark.parametrize(
    ("draft", "options", "outcome"),
    [
        (PRICED.format("20.00"), [], "fail"),
        (PRICED.format("19.00"), [], "pass"),
        (DRAFT, [], "unknown"),
        (DRAFT.replace("1月14日", "1月"), [], "unknown"),
        (DRAFT.replace("1月14日", "1月"), ["--as-of", "2026-01-15"], "fail"),
    ],
    ids=["signed the day before", "published that day", "nothing tells", "only a month", "a day in that month"],
)
def test_the_pricing_date_of_a_draft(desk, cli, draft, options, outcome):
    report = check(cli, "price-floor", desk("草案.md", draft), "--prices", desk("行情.csv", RISING), *options)
    assert report["outcomes"] == {"price-floor": outcome}


def test_a_floor_that_was_rounded_down_is_caught(desk, cli):
    plan = PLAN.replace("price: 10.00", "price: 10.00\n    averages: {1: 20.00, 20: 19.05}")
    assert said(check(cli, "price", desk("plan.yaml", plan))) == []
    report = check(cli, "price", desk("plan.yaml", plan + "prices: " + desk("行情.csv", RISING)))
    assert [(severity, "floor of 10.0004 yuan" in message) for severity, message in said(report)] == [("error", True)]


def test_a_revision_that_keeps_the_averages_keeps_their_date(desk, cli):
    plan = PLAN.replace("price: 10.00", "price: 10.00\n    averages: {1: 20.00}")
    revised = desk("new.yaml", plan.replace("2026-01-15", "2026-02-10"))
    report = check(
        cli, "stated-average", revised, "--amends", desk("old.yaml", plan), "--prices", desk("行情.csv", RISING)
    )
    assert report["outcomes"] == {"stated-average": "pass"}


def test_forward_adjusted_prices_prove_their_units_by_the_latest_rows():
    rows = [f"{day},{'14.3,13.7' if day < DAYS[-3] else '21,19'},500,1000000" for day in DAYS]
    text = "\n".join(["日期,最高,最低,成交量,成交额", *rows])
    assert (average_of(text), prices_of(text).adjusted) == (20, True)


def test_prices_that_are_ten_times_the_real_ones_prove_nothing():
    with pytest.raises(InputError, match="may be back-adjusted"):
        prices_of(export("日期,最高,最低,成交量,成交额|{},206,196,50000,1000000"))


def test_a_turnover_in_whole_millions_is_rounded():
    assert average(prices_of(export("日期,成交量(股),成交额(百万)|{},1000000,20")), DAYS).bounds == (19.5, 20.5)
