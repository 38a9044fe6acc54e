"""A short lawful draft for the rules on size and price, and what those rules make of a change to it.

It grants 500万股 of a capital of 2亿股 at 12.60元, on a main board. So the pool has room for 1,500万股 more, one person
may hold 200万股, and the floor is 12.51元.
"""

from datetime import date

from jililint.core.calendar import Calendar
from jililint.engine.evaluate import evaluate, setting_for
from jililint.engine.loading import load_rulebook
from jililint.filing.load import open_filing
from jililint.filing.sources import NamedBytes

RULES = [
    "pool-cap",
    "person-cap",
    "reserve-cap",
    "price-floor",
    "price-par",
    "stated-percentage",
    "stated-total",
    "conflicting-figure",
    "missing-fact",
]
_BOOK = load_rulebook()
DRAFT = """证券代码：600999

# 示例科技股份有限公司2026年限制性股票激励计划（草案）

2026年3月

## 特别提示

本计划拟授予限制性股票500.00万股，占公司股本总额20,000.00万股的2.50%。授予价格为12.60元/股。

全部在有效期内的激励计划涉及的标的股票累计不超过股本总额的10%，任何一名激励对象累计获授的股票不超过股本总额的1%。

## 第一章 数量和分配

本计划授予的限制性股票数量为500.00万股，约占股本总额20,000.00万股的2.50%。其中首次授予450.00万股，预留50.00万股。

【数量】

| 姓名 | 职务 | 获授数量（万股） | 占授予总量的比例 | 占股本总额的比例 |
|---|---|---|---|---|
| 王甲 | 董事、总经理 | 30.00 | 6.00% | 0.15% |
| 李乙 | 财务总监 | 20.00 | 4.00% | 0.10% |
| 核心骨干（60人） | | 400.00 | 80.00% | 2.00% |
| 预留部分 | | 50.00 | 10.00% | 0.25% |
| 合计 | | 500.00 | 100.00% | 2.50% |

## 第二章 授予价格

限制性股票的授予价格为每股12.60元，不低于股票票面金额，且不低于下列价格的较高者：

（一）草案公告前1个交易日股票交易均价每股24.36元的50%，即每股12.18元；

（二）草案公告前20个交易日股票交易均价每股25.02元的50%，即每股12.51元。

【价格】

## 第三章 解除限售安排

| 解除限售期 | 解除限售时间 | 比例 |
|---|---|---|
| 第一个解除限售期 | 自登记完成之日起12个月后至24个月内 | 50% |
| 第二个解除限售期 | 自登记完成之日起24个月后至36个月内 | 50% |

## 第四章 其他

价格的调整、会计处理、计划的终止以及各方的权利义务，依有关规定办理。
"""


def draft(size="", price="", edits=()):
    """The draft with some words added to its chapter on size or on price. Each edit changes the first place only."""
    text = DRAFT.replace("【数量】", size).replace("【价格】", price)
    for old, new in edits:
        assert old in text, old
        text = text.replace(old, new, 1)
    return NamedBytes("draft.md", text.encode())


def verdicts(source):
    setting = setting_for(open_filing(source), _BOOK.law, Calendar(), date(2026, 3, 2))
    return evaluate([_BOOK.rules[name] for name in RULES], setting)


def outcomes(source):
    """Each finding as `rule: severity`, and each rule that is unknown."""
    found = []
    for verdict in verdicts(source):
        found += [f"{finding.rule}: {finding.severity}" for finding in verdict.findings]
        if verdict.outcome == "unknown":
            found.append(f"{verdict.rule.id}: unknown")
    return found


def marked(source):
    """The words that each finding marks."""
    places = [finding.place for verdict in verdicts(source) for finding in verdict.findings]
    return [place.excerpt[place.start : place.end] for place in places]
