"""The HTML report's order of findings, its fixes, and its tables of the targets and of the expense."""

from lxml import html
from report_runs import WAIVER, finding, run_of
from target_drafts import HEAD, by_period, table

import jililint

SCHEDULE = table(
    "解除限售期|解除限售时间|比例",
    "第一个解除限售期|自登记完成之日起12个月后的首个交易日起至24个月内的最后一个交易日止|50%",
    "第二个解除限售期|自登记完成之日起24个月后的首个交易日起至36个月内的最后一个交易日止|50%",
)
EXPENSE = table("需摊销的总费用（万元）|2026年|2027年|2028年", "1,200.00|450.00|500.00|250.00")


def page_of(body, language="zh", rule="term-cap"):
    run = jililint.check([("草案.md", (HEAD + body).encode())], select=rule)
    return html.fromstring(jililint.render(run, "html", language))


def rows(page, kind):
    return [[cell.text_content() for cell in row] for row in page.xpath(f"//table[@class='{kind}']//tr")]


def test_errors_come_first_and_waived_findings_last():
    run = run_of(finding(waived=WAIVER), finding(severity="note"), finding(severity="warning"), finding())
    page = html.fromstring(jililint.render(run, "html"))
    kinds = page.xpath("//div[starts-with(@class, 'finding ')]/@class")
    assert kinds == ["finding error", "finding warning", "finding note", "finding waived"]


def test_a_fix_is_shown_once():
    page = page_of("未被采取市场进入措施。\n\n被采取市场进入措施的除外。\n", rule="misspelt-term")
    (edit,) = page.xpath("//dt[.='修改']/following-sibling::dd[1]/text()")
    assert edit.count("改为") == 1
    assert "禁" in edit


def test_targets_that_are_printed_twice_are_shown_once():
    targets = by_period(
        "以2025年营业收入为基数，2026年营业收入增长率不低于15%，或2026年净利润不低于1亿元",
        "以2025年营业收入为基数，2027年营业收入增长率不低于30%",
    )
    assert rows(page_of(f"{targets}再列示如下。\n\n{targets}"), "targets") == [
        ["期次", "考核年度", "考核指标", "目标值"],
        ["第1期满足其一", "2026", "营业收入增长率（以2025年为基数）", "不低于15%"],
        ["净利润", "不低于1亿元"],
        ["第2期", "2027", "营业收入增长率（以2025年为基数）", "不低于30%"],
    ]


def test_the_expense_stands_beside_the_recomputed_one():
    body = f"不设预留。\n\n{SCHEDULE}每股成本为授予日收盘价减授予价格，暂以收盘价15.00元测算。\n\n{EXPENSE}"
    assert rows(page_of(body, "en"), "expense") == [
        ["Amount", "Total", "2026", "2027", "2028"],
        ["Printed", "1,200.00", "450.00", "500.00", "250.00"],
        ["Recomputed", "1,000.00", "375.00", "500.00", "125.00"],
        ["Difference", "200.00", "75.00", "0.00", "125.00"],
    ]


def test_a_total_without_inputs_is_not_called_recomputed():
    assert rows(page_of(SCHEDULE + EXPENSE), "expense")[2] == ["复算", "—", "450.00", "600.00", "150.00"]


def test_a_draft_with_neither_has_neither_section():
    assert not {"业绩考核", "股份支付费用复算"} & set(page_of("").xpath("//h2/text()"))
