from fractions import Fraction

import pytest
from extracted import CHAPTERS, MIXED, extracted, table, value

PEOPLE = table("姓名|职务|获授数量（万股）", "甲一|董事长|1", "乙二|经理|1")


def about(key, *blocks):
    return [value(getattr(person, key)) for person in extracted(PEOPLE, *blocks).grantees]


@pytest.mark.parametrize(
    ("text", "ties"),
    [
        ("激励对象包括实际控制人、董事长甲一先生及其配偶乙二女士。", ["controller", "spouse"]),
        ("乙二先生系公司实际控制人丙三先生之子。", [None, "child"]),
        ("激励对象包括实际控制人丙三的弟弟乙二。", [None, "sibling"]),
        ("激励对象不包括独立董事，但包括实际控制人甲一。", ["controller", None]),
        ("激励对象不包括实际控制人甲一。", [None, None]),
        ("乙二在控股股东处任职。", [None, None]),
    ],
)
def test_ties_to_a_controller(text, ties):
    assert about("tie", text) == ties


def test_a_tie_given_in_the_post():
    (person,) = extracted(table("姓名|职务|获授数量（万股）", "甲|经理（实际控制人之女）|1")).grantees
    assert person.tie.value == "child"


def test_a_major_holding():
    assert about("holding", "激励对象包括持股5%以上的股东甲一，其持有公司8%的股份。") == [Fraction(8, 100), None]


def test_necessity_is_unexplained_only_in_a_whole_draft():
    named = "激励对象包括实际控制人甲一。"
    assert about("necessity_explained", named, "其主持研发，纳入具有必要性。") == [True, None]
    assert about("necessity_explained", named, CHAPTERS) == [False, None]
    assert about("necessity_explained", named) == [None, None]


@pytest.mark.parametrize(
    ("text", "proposed"),
    [
        ("甲一累计获授超过股本总额的1%，将提请股东会以特别决议审议。", [True, False]),
        ("本激励计划经股东会特别决议通过后实施。", [False, False]),
        ("非经特别决议批准，任何一人累计获授不得超过股本总额的1%。", [False, False]),
    ],
)
def test_only_a_resolution_on_a_grant_above_the_cap_counts(text, proposed):
    assert about("special_resolution", text, CHAPTERS) == proposed


@pytest.mark.parametrize(
    ("text", "deferral"),
    [
        ("条件未成就的，不得解除限售或递延至下期。", False),
        ("条件未成就的，不得解除限售，也不可递延。", False),
        ("未满足条件的股票由公司回购注销。", False),
        ("不能解除限售的部分可以递延至下一年度。", True),
        ("业绩未达标的，可顺延至下期。最后一期不得递延。", True),
        ("公司确认递延所得税资产。", None),
    ],
)
def test_deferral(text, deferral):
    assert value(extracted(text).awards[0].deferral) is deferral


def test_deferral_belongs_to_the_instrument_that_allows_it():
    awards = extracted("股票期权可以递延至下期行权；限制性股票不得递延。", title=MIXED).awards
    assert [award.deferral.value for award in awards] == [False, True]


@pytest.mark.parametrize(
    ("text", "given"),
    [
        ("公司承诺不为激励对象提供贷款或其他财务资助。", False),
        ("公司将为资金不足的激励对象提供借款。", True),
        ("律师应核查公司是否为激励对象提供财务资助。", None),
    ],
)
def test_financial_assistance(text, given):
    assert value(extracted(text).plan.financial_assistance) is given


@pytest.mark.parametrize(
    ("text", "source"),
    [("股票来源为定向发行。", "new-issue"), ("股票来源为回购的股份。", "buy-back"), ("股票来源为回购或增发。", "both")],
)
def test_the_source_of_the_shares(text, source):
    assert extracted(text).awards[0].source.value == source


@pytest.mark.parametrize(
    ("text", "rules"),
    [
        ("公司不存在不得实行股权激励的情形。", ["company-bar"]),
        ("激励对象不包括独立董事及持股5%以上的股东。", ["excluded-role", "excluded-holder"]),
        ("激励对象包括实际控制人的配偶。激励对象不包括持股5%以上的股东。", []),
        ("任何一名激励对象累计获授均未超过股本总额的1%。", ["person-cap"]),
        ("授予价格不低于票面金额，且不低于下列价格较高者：均价的50%。", ["price-par", "price-floor"]),
        ("授予价格不低于下列价格较高者：均价的30%。", []),
    ],
)
def test_what_the_draft_vouches_for(text, rules):
    assert [rule.value for rule in extracted(text).plan.declares or []] == rules


def test_what_officers_retain():
    plan = extracted("高级管理人员获授总量的20%锁定至任期考核合格后解除限售。").plan
    assert plan.officer_retention.value == Fraction(1, 5)
