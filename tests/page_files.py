"""The made-up filing that the page's tests drop in."""

from datetime import date

from filings import trading_days, workbook

from jililint.page.requests import sample

DRAFT = sample().data.decode()
MISTAKES = ["stated-percentage", "tranche-length", "wrong-vocabulary"]
"""The rules that the sample draft breaks, in the order of the page."""
NEXT_DRAFT = DRAFT.replace("18.00%", "16.00%").replace("公示期不少于10天", "公示期不少于5天")
SUMMARY = DRAFT.replace("（草案）", "（草案）摘要")
OPINION = "# 关于示例科技2026年限制性股票激励计划（草案）的法律意见书\n\n本所律师认为，授予价格为10.50元/股。\n"
ANSWERS = {
    "company.audit_opinion": "adverse",
    "timeline.approved": "2026-03-20",
    "timeline.reports": [{"kind": "annual", "date": "2026-04-28"}, {"kind": "quarterly", "date": "2026-04-28"}],
    "timeline.events": [],
}


def roster():
    """It fits the allocation table, but one of the staff is an independent director."""
    rows = [["甲某", "董事、总经理", 40], ["乙某", "财务总监", 25], ["丙某", "董事会秘书", 15], ["丁某", "独立董事", 4]]
    rows += [[f"员工{number}", "核心骨干", 8] for number in range(42)]
    return workbook({"名单": [["姓名", "职务", "获授数量（万股）"], *rows]})


def prices():
    """Each day averages 22 yuan, which is more than the draft says."""
    rows = [f"{day},22.00,100000,2200000" for day in trading_days(130, before=date(2026, 3, 3))]
    return "\n".join(["日期,收盘价,成交量(股),成交额(元)", *rows]).encode("gb18030")
