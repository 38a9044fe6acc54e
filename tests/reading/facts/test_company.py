from datetime import date

import pytest
from extracted import CHAPTERS, extracted, value, words


def test_name_code_and_board_come_from_the_head():
    company = extracted(
        "证券代码：300001 证券简称：示例", "# 示例科技股份有限公司", "股票期权激励计划", title=""
    ).company
    assert (company.name.value, company.code.value, company.board.value) == (
        "示例科技股份有限公司",
        "300001",
        "chinext",
    )


@pytest.mark.parametrize(
    ("text", "board"),
    [
        ("依据《上海证券交易所科创板股票上市规则》制定。", "star"),
        ("依据《深圳证券交易所股票上市规则》制定。", "szse-main"),
        ("依据《深圳证券交易所股票上市规则》制定，累计未超过股本总额的20%。", None),  # The cap may be the mistake.
        ("须报上海证券交易所确认，累计未超过股本总额的10%。", "sse-main"),
        ("须报上海证券交易所确认。", None),
        ("依据《上海证券交易所股票上市规则》及《深圳证券交易所股票上市规则》制定。", None),
    ],
)
def test_with_no_code_the_board_follows_from_what_is_cited(text, board):
    assert value(extracted(text).company.board) == board


@pytest.mark.parametrize(
    ("text", "control"),
    [
        ("须经国务院国资委批准。", "central"),
        ("参照《中央企业控股上市公司实施股权激励工作指引》，须经某省国资委批准。", "local"),
        (CHAPTERS, "none"),
        (CHAPTERS + "公司的客户多为国有企业。", None),
        ("只有这一句。", None),
    ],
)
def test_state_control(text, control):
    assert value(extracted(text).company.state_control) == control


def test_the_signature_outranks_the_cover():
    announced = extracted("二〇二六年三月", "正文。", "示例科技股份有限公司董事会", "2026年3月9日").plan.announced
    assert (announced.value, words(announced)) == (date(2026, 3, 9), "2026年3月9日")


def test_a_bare_month_is_marked_as_one():
    announced = extracted("二〇二六年三月", "正文。").plan.announced
    assert (announced.value, announced.text) == (date(2026, 3, 1), "二〇二六年三月")


def test_a_date_that_is_only_mentioned_is_not_the_drafts():
    assert extracted("截至2025年12月31日，公司有员工五百人。").plan.announced is None


def test_par_value():
    assert extracted("授予价格不低于股票面值（0.10元）。").company.par_value.text == "0.10元"
