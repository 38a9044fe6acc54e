"""Who a draft's prose takes in, as the rules on the parties then judge it."""

from datetime import date

import pytest
from extracted import CHAPTERS, MIXED, extracted, markdown, table

import jililint

TABLE = table(
    "姓名|职务|获授数量（万股）", "张甲一|董事、总经理|20", "李乙二|财务总监|15", "丙|经理|5", "核心骨干（60人）||400"
)
DENIAL = "参与本计划的激励对象不包括独立董事、监事及持股5%以上的股东、实际控制人及其配偶、父母、子女。"
RULES = ["excluded-role", "excluded-holder", "barred-person", "grantee-conflict"]


def verdicts(*blocks, code="600999"):
    text = f"证券代码：{code}\n\n" + markdown(DENIAL, *blocks, TABLE, CHAPTERS)
    (result,) = jililint.check(("草案.md", text.encode()), select=RULES, as_of=date(2025, 1, 15)).files
    return {verdict.rule.id: verdict for verdict in result.verdicts}


def findings(*blocks, **company):
    found = verdicts(*blocks, **company)
    return [(rule, finding.severity) for rule, verdict in found.items() for finding in verdict.findings]


@pytest.mark.parametrize(
    "text",
    [
        "激励对象包括公司董事、独立董事、高级管理人员。",
        "激励对象为在公司任职的董事（含独立董事）和核心骨干。",
        "激励对象为公司董事、监事、高级管理人员及骨干员工。",
        "激励对象包括核心骨干，以及为研发作出贡献的独立董事赵某。",
        "激励对象不包括监事，但包括独立董事。",
        "激励对象不含监事，独立董事赵小光先生亦参与本计划。",
        "激励对象包括核心骨干（含子公司，其中周某同时担任公司职工代表监事）。",
        "激励对象包括：\n\n1、高级管理人员；\n\n2、中层人员（含现兼任职工监事的采购部经理王某）；",
        "激励对象包括：\n\n（一）董事；\n\n（二）独立董事；\n\n（三）骨干。",
        "激励对象中有2名独立董事。",
        "经董事会审议，同意将独立董事陈建国一并列为激励对象。",
        "职工代表监事刘敏因表现突出，本次亦获授2万股。",
        "激励对象共63人，其中1人同时担任公司监事。",
        "激励对象涵盖公司全体董事（包括三名独立董事）。",
        "公司拟向独立董事孙某授予2万股，其获授数量计入核心骨干。",
        "李乙二女士同时担任公司监事会主席。",
        "激励对象王大力现任公司独立董事。",
        "公司监事会主席吴某作为核心骨干纳入本次激励范围。",
        "激励对象不包括董事（独立董事赵某除外）。",
        "除高级管理人员外，激励对象还包括独立董事。",
        "激励对象包括但不限于董事、监事。",
        "激励对象包括独立董事。\n\n激励对象包括独立董事赵某。",
        table("简称|指|含义", "激励对象|指|获得限制性股票的公司董事、独立董事及骨干"),
    ],
)
def test_a_barred_office_is_taken_in(text):
    assert findings(text) == [("excluded-role", "error")]


@pytest.mark.parametrize(
    "text",
    [
        "激励对象包括核心骨干及2名外部顾问。",
        "激励对象还包括公司的核心经销商。",
        "激励对象包括骨干员工和外聘技术专家钱某。",
        "激励对象孙某未在公司任职。",
    ],
)
def test_someone_who_is_no_employee(text):
    assert findings(text) == [("excluded-role", "warning")]


@pytest.mark.parametrize(
    "text",
    [
        "激励对象张甲一先生负责公司的海外销售，李乙二女士是实际控制人的女儿。",
        "核心管理人员周某系公司实际控制人之子，负责海外业务，本次一并纳入激励范围。",
        "激励对象中的王某系创始股东之一，现直接持有公司5.36%的股份。",
        "激励对象王某持有公司股份1,200万股，占公司总股本的6%。",
        "激励对象王某为销售骨干。其持股比例为百分之六。",
        "激励对象还包括实际控制人的配偶李某。",
        "激励对象包括实际控制人之子。",
        "激励对象不包括持股5%以上股东的亲属，实际控制人之子王某除外。",
        "激励对象包括持股5%以上的股东及实际控制人。",
        "激励对象中有1名持股5%以上的股东。",
        "激励对象王某与公司实际控制人赵某系夫妻关系。",
        "激励对象王某的父亲是公司实际控制人。",
        "公司的实际控制人为赵大山先生。\n\n李乙二女士系赵大山先生之女。",
        "激励对象李乙二（实际控制人赵大山之配偶）负责财务工作。",
        "除实际控制人之子周某外，激励对象不包括持股5%以上的股东。",
        "实际控制人赵大山先生的女儿赵小雨女士也参与本计划。",
        "丙系公司控股股东的母亲。",
        "张甲一先生直接持有公司8%的股份，李乙二女士持有公司0.2%的股份。",
        "激励对象王某系持有公司12%股份的股东赵某之子。",
        "作为公司实际控制人，赵大山先生参与本计划。",
    ],
)
def test_one_tie_or_holding_is_one_error(text):
    assert findings(text) == [("excluded-holder", "error")]


@pytest.mark.parametrize(
    "text",
    [
        "激励对象包括董事（不含独立董事）、高级管理人员。",
        "激励对象包括非独立董事和高级管理人员。",
        "激励对象不包括外部董事（含独立董事）、监事。",
        "激励对象包括除独立董事、监事以外的董事和骨干。",
        "激励对象包括董事（独立董事除外）。",
        "激励对象中无独立董事，亦无监事。",
        "激励对象均非公司独立董事或监事。",
        "独立董事、监事，以及持股5%以上的股东均不在激励对象之列。",
        "公司未将独立董事、监事纳入激励对象范围。",
        "下列人员不得成为激励对象：\n\n1、独立董事；\n\n2、实际控制人及其配偶。",
        "## 二、不能成为激励对象的情形\n\n（一）持股5%以上的股东；",
        "凡担任独立董事或监事的人员，全部被排除在激励对象之外。",
        "实际控制人、持股达到百分之五的股东，连同独立董事，不论任何职务，均未被列为激励对象。",
        "若激励对象担任独立董事，其权益失效。",
        "激励对象有下列情形之一的，其权益失效：\n\n1、监事；\n\n2、独立董事。",
        "总经理李乙二的职务已变更为财务总监。",
        "激励对象成为监事的，其权益失效。",
        "独立董事、监事会应当对激励对象名单发表意见。",
        "独立董事赵某作为征集人，就激励对象的议案征集投票权。",
        "激励对象王某曾任公司监事，已于2022年离任。",
        "激励对象王某担任子公司监事。",
        "激励对象王某系实际控制人的侄子。",
        "激励对象包括实际控制人赵大山先生的弟弟赵小山先生。",
        "激励对象王某系实际控制人之子的配偶。",
        "激励对象王某持有公司4.99%的股份。",
        "激励对象王某持有子公司10%的股权。",
        "激励对象王某系持股3%以上股东之子。",
        "激励对象与公司实际控制人不存在关联关系。",
        "张甲一先生不是公司的实际控制人。",
        "张甲一先生由控股股东提名，系实际控制人的助理。",
        "公司的实际控制人为赵大山先生，其不参与本计划。",
        "激励对象张甲一最近12个月内未被认定为不适当人选。",
        "张甲一于2022年3月被中国证监会行政处罚。",
        "张甲一于2024年9月2日被税务机关行政处罚。",
    ],
)
def test_lawful_words_raise_nothing_and_leave_nothing_unread(text):
    found = verdicts(text).values()
    assert [(verdict.findings, verdict.unread) for verdict in found] == [((), ())] * len(RULES)


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("激励对象不排除包括独立董事。", "excluded-role"),
        ("关于独立董事，激励对象名单另行确定。", "excluded-role"),
        ("激励对象王某、周某分别持有公司6%和2%的股份。", "excluded-holder"),
    ],
)
def test_a_sentence_that_was_not_understood_is_quoted(text, rule):
    verdict = verdicts(text)[rule]
    assert (verdict.outcome, [place.excerpt for place in verdict.unread]) == ("unknown", [text])


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("激励对象周某系实际控制人之子，现任核心技术人员，其参与具有必要性。", []),
        ("激励对象周某系实际控制人之子，现任行政专员，其参与具有必要性。", [("excluded-holder", "warning")]),
        ("激励对象包括实际控制人的配偶李某，李某未在公司任职，其参与具有必要性。", [("excluded-holder", "error")]),
    ],
)
def test_on_star_a_relative_needs_a_key_post(text, found):
    assert findings(text, code="688999") == found


@pytest.mark.parametrize(
    ("text", "severity"),
    [
        ("张甲一先生于2024年9月2日被中国证监会行政处罚。", "error"),
        ("激励对象王某2024年6月被证券交易所认定为不适当人选。", "error"),
        ("张甲一因未及时披露信息，于2024年9月2日被某地证监局处以50万元罚款。", "error"),
        ("激励对象中有1名骨干曾被采取市场禁入措施。", "warning"),
    ],
)
def test_a_sanction_in_prose(text, severity):
    assert findings(text) == [("barred-person", severity)]


@pytest.mark.parametrize(
    ("text", "earlier"),
    [
        ("注：财务总监李乙二此前已通过尚在有效期内的2021年限制性股票激励计划获授108.00万股。", [None, 1_080_000]),
        ("张甲一在2023年激励计划中获授80万股，连同本次累计100万股。", [800_000, None]),
        ("张甲一在前期激励计划中获授30万股，在2024年股票期权激励计划中获授50万份。", [800_000, None]),
        ("张甲一、李乙二在2023年激励计划中分别获授10万股、20万股。", [100_000, 200_000]),
        ("张甲一此前已获授一百万股；李乙二此前已获授5万股。", [1_000_000, 50_000]),
        ("张甲一通过本计划及2023年激励计划累计获授100万股。", [None, None]),
        ("张甲一在2019年激励计划中获授80万股，该计划已实施完毕。", [None, None]),
        ("张甲一在2026年限制性股票激励计划中获授20万股。", [None, None]),
    ],
)
def test_earlier_awards(text, earlier):
    people = extracted(text, TABLE).grantees[:2]
    assert [person.other_plans and person.other_plans.value for person in people] == earlier


@pytest.mark.parametrize(
    "text",
    [
        "激励对象中，李乙尔女士担任公司财务总监。",
        "激励对象包括财务总监李乙尔女士。",
        "李乙二女士现任公司董事会秘书。",
        "其中张甲一获授限制性股票25万股。",
        table("姓名|职务|获授数量（万股）", "李乙尔|财务总监|15", "张甲一|董事、总经理|20") + "\n\n分配情况如下：",
        table("姓名|职务|获授数量（万股）", "李乙二|董事会秘书|15", "张甲一|董事、总经理|20") + "\n\n分配情况如下：",
    ],
)
def test_one_person_told_of_in_two_ways(text):
    assert findings(text) == [("grantee-conflict", "warning")]


def test_the_head_count_of_one_award_is_held_to_its_table():
    rows = table("姓名|职务|获授的限制性股票数量（万股）", "甲一|总经理|20", "核心骨干（17人）||80", "合计||100")
    text = markdown(
        "本激励计划拟授予限制性股票100万股，激励对象共计30人。",
        "## 第二章 股票期权",
        "本激励计划拟授予股票期权9万份。",
        "## 第三章 限制性股票",
        "本激励计划授予限制性股票的人数为21人，分配情况如下：",
        rows,
        title=MIXED,
    )
    findings = jililint.check(("草案.md", text.encode()), select="stated-total").all_findings
    assert [finding.place.excerpt[finding.place.start : finding.place.end] for finding in findings] == ["21人"]
