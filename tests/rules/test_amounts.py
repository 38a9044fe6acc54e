"""The rules on size and price, on a draft that is changed in one way at a time."""

import pytest
from amount_drafts import draft, marked, outcomes, verdicts

from jililint import api

NO_ADVISER = "公司未就本计划聘请独立财务顾问。"
REASONS = "本次定价是为了稳定和吸引核心人才，并考虑了激励对象的出资能力。"


def test_the_plain_draft_is_lawful():
    assert outcomes(draft()) == []


@pytest.mark.parametrize(
    "words",
    [
        "预留授予的限制性股票的授予价格为10.00元/股。",
        "预留部分的价格为每股十元。",
        "预留部分按每股10元授予。",
        "预留部分的授予价格不低于预留授予董事会决议公告前20个交易日股票交易均价的40%。",
        "预留部分的授予价格按届时市价的百分之四十确定。",
        "预留部分的授予价格不低于下列价格的较高者：\n\n1、预留授予公告前1个交易日均价的30%；\n\n2、预留授予公告前60个交易日均价的30%。",
        "其中，董事、高级管理人员的授予价格为10.00元/股。",
        "第一类激励对象的授予价格为12.60元/股，第二类激励对象为10.00元/股。",
        "授予价格：A类激励对象12.60元/股，B类激励对象10元/股。",
        "对于任职满十年的激励对象，授予价格为9.00元/股。",
        "外籍员工按每股10元的价格认购。",
        "向王甲先生授予部分的价格为10元/股。",
    ],
)
def test_a_price_for_a_part_of_the_plan_is_under_the_floor(words):
    assert outcomes(draft(price=words + NO_ADVISER)) == ["price-floor: error"]


@pytest.mark.parametrize(
    "words",
    [
        "预留部分的授予价格为13.00元/股。",
        "预留部分的授予价格与首次授予相同，为12.60元/股。",
        "预留部分的授予价格不低于届时前20个交易日均价的50%。",
        "预留部分的授予价格为10元/股。" + REASONS + "公司已聘请独立财务顾问。",
        "董事的授予价格为14元/股。",
        "即授予价格为每股人民币壹拾贰元陆角（12.60元）。",
        "每股面值为人民币0.10元。",
    ],
)
def test_a_lawful_price(words):
    assert outcomes(draft(price=words)) == []


@pytest.mark.parametrize(
    "words",
    [
        "外籍员工每股只需5元。",
        "预留部分的价格为首次授予价格的80%。",
        "骨干的授予价格打八折。",
        "骨干可按授予价格的70%认购。",
    ],
)
def test_a_price_that_is_not_understood_is_no_pass(words):
    assert outcomes(draft(price=words)) == ["price-floor: unknown"]


LOW = [("12.60元/股", "10.00元/股"), ("每股12.60元", "每股10.00元")]


@pytest.mark.parametrize(
    ("words", "severity", "lacks"),
    [
        (REASONS + NO_ADVISER, "error", "；未聘请独立财务顾问。"),
        (REASONS + "本次不再另行聘请独立财务顾问。", "error", "；未聘请独立财务顾问。"),
        (REASONS + "公司未聘请独立财务顾问的，应当说明。", "warning", "；未见聘请独立财务顾问的记载。"),
        ("公司已聘请独立财务顾问。", "error", "；未说明定价依据。"),
    ],
)
def test_the_message_names_what_a_low_price_lacks(words, severity, lacks):
    [finding] = [each for verdict in verdicts(draft(price=words, edits=LOW)) for each in verdict.findings]
    assert (finding.severity, finding.message.zh.partition("50%）")[2]) == (severity, lacks)


def test_a_price_at_a_rounded_floor_is_a_remark_and_no_finding():
    source = draft(edits=[("12.60元/股", "12.51元/股"), ("每股12.60元", "每股12.51元")])
    [floor] = [verdict for verdict in verdicts(source) if verdict.rule.id == "price-floor"]
    assert (outcomes(source), ["12.5125元" in remark.zh for remark in floor.remarks]) == ([], [True])


@pytest.mark.parametrize(
    ("words", "par"),
    [
        ("每股面值：0.25元。", "0.25"),
        ("票面金额为人民币壹角。", "0.1"),
        ("可转债每张面值100元。股票面值均为2元。", "2"),
    ],
)
def test_a_par_value_other_than_one(words, par):
    assert float(api.read_facts(draft(price=words)).company.par_value.value) == float(par)


def test_a_par_value_that_is_not_understood_is_no_pass():
    assert outcomes(draft(price="每股面值0.0001美元。")) == ["price-par: unknown"]


@pytest.mark.parametrize(
    "words",
    ["授予数量：500万股", "授予数量：共计5,000,000股", "本计划授予数量：伍佰万股", "本计划授予五百万股（500万股）"],
)
def test_other_ways_to_print_the_total(words):
    edits = [("本计划拟授予限制性股票500.00万股", words), ("本计划授予的限制性股票数量为500.00万股", words)]
    source = draft(edits=edits)
    assert (api.read_facts(source).awards[0].total.text in words, outcomes(source)) == (True, [])


@pytest.mark.parametrize(
    ("old", "new", "odd"),
    [
        ("数量为500.00万股", "数量为500.00万股（大写：伍拾万股）", "伍拾万股"),
        ("预留50.00万股", "预留50.00万股（即50,000股）", "50,000股"),
        ("每股12.60元", "每股12.60元（大写：壹拾贰元捌角）", "壹拾贰元捌角"),
        ("股票500.00万股", "股票500.00股", "500.00股"),
        ("股票500.00万股", "股票5,000.00万股", "5,000.00万股"),
        ("数量为500.00万股", "数量为5,000.00万股", "5,000.00万股"),
        ("20,000.00万股", "2,000.00万股", "2,000.00万股"),
        ("20,000.00万股", "20,000.00股", "20,000.00股"),
        ("约占股本总额20,000.00万股", "约占股本总额2,000.00万股", "2,000.00万股"),
        ("12.60元/股", "12.06元/股", "12.06元"),
    ],
)
def test_the_odd_figure_is_the_one_finding(old, new, odd):
    source = draft(edits=[(old, new)])
    assert (outcomes(source), marked(source)) == (["conflicting-figure: error"], [odd])


UNPRINTED = [("20,000.00万股", ""), ("20,000.00万股", "")]


def test_a_capital_that_the_percentages_rule_out_is_one_unknown():
    source = draft("子公司以外的股东所持股份总数为200万股。公司总股本为198万股。", edits=UNPRINTED)
    assert (api.read_facts(source).company.share_capital, outcomes(source)) == (None, ["pool-cap: unknown"])


def test_the_shares_that_the_plan_issues_are_not_the_capital():
    source = draft("因本计划而新发行的股份总数为500.00万股，约占公司股本总额的2.50%。", edits=UNPRINTED)
    assert outcomes(source) == []


def test_a_reserve_that_is_given_only_as_a_share():
    table = draft().data.decode().split("【")[0]
    start, end = table.index("| 姓名"), table.index("## 第二章")
    edits = [("其中首次授予450.00万股，预留50.00万股。", "其中预留部分占授予总量的25%。"), (table[start:end], "")]
    assert "reserve-cap: error" in outcomes(draft(edits=edits))


def test_a_further_reserve_that_is_not_understood_is_no_pass():
    assert outcomes(draft("另有200万股留待以后年度分配。")) == ["reserve-cap: unknown"]


def test_chinese_accounting_standards_are_no_sign_of_state_control():
    source = draft("公司按照中国企业会计准则和我国有关规定编制报表。")
    assert api.read_facts(source).company.state_control.value == "none"


@pytest.mark.parametrize(("total", "odd"), [("500", []), ("530", ["530"])])
def test_a_table_of_sizes_adds_up(total, odd):
    head = "| 激励工具 | 首次授予 | 预留授予 | 合计 |\n|---|---|---|---|\n"
    table = head + f"| 限制性股票 | 450 | 50 | {total} |\n\n以上单位为万股。"
    assert marked(draft(table)) == odd
