"""Short drafts for the rules on clauses, and what one rule says of them."""

from datetime import date
from functools import cache

from jililint.core.calendar import Calendar
from jililint.engine.evaluate import evaluate, setting_for
from jililint.engine.loading import load_rulebook
from jililint.filing.load import open_filing
from jililint.filing.sources import NamedBytes

CLASS_1 = """# 样本股份有限公司2026年限制性股票激励计划（草案）

本激励计划拟向激励对象授予限制性股票100万股，授予价格为每股5元，登记完成12个月后分期解除限售。
"""

CLASS_2 = """证券代码：688999

# 样本科技股份有限公司2026年限制性股票激励计划（草案）

## 声明

全体董事保证本计划真实、准确、完整。各激励对象同意：披露文件被认定有虚假记载的，退还由此取得的利益。

## 目录

一、宗旨……1

二、参与人员的范围……2

九、分歧的处理……9

## 一、宗旨

让研发团队与股东共担风险。

## 二、参与人员的范围

激励对象依据《公司法》和岗位贡献确定。

## 三、工具、来源和数量

本计划的激励工具为第二类限制性股票，来自定向发行。拟授予限制性股票200万股，约占总股本的2%。

| 姓名 | 职务 | 获授数量（万股） | 占授予总量的比例 |
|---|---|---|---|
| 甲 | 总经理 | 200 | 100% |

## 四、时间表

有效期不超过48个月。授予日须为交易日。

| 归属期 | 归属时间 | 归属比例 |
|---|---|---|
| 第一个归属期 | 自授予之日起12个月后的首个交易日至24个月内的最后一个交易日 | 30% |
| 第二个归属期 | 自授予之日起24个月后的首个交易日至36个月内的最后一个交易日 | 30% |
| 第三个归属期 | 自授予之日起36个月后的首个交易日至48个月内的最后一个交易日 | 40% |

## 五、对价

授予价格为8元/股。

## 六、获授和归属的条件

指标的选取科学、合理。个人年度考评须达标。

| 归属期 | 年度 | 目标 |
|---|---|---|
| 第一个归属期 | 2026 | 营业收入达到5亿元 |
| 第二个归属期 | 2027 | 营业收入达到6亿元 |
| 第三个归属期 | 2028 | 营业收入达到7亿元 |

## 七、办理

授予权益前，董事会就条件是否成就作出审议。每次归属前，公司逐人确认。

## 八、除权除息

调整后的数量Q=Q0×（1+n），调整后的授予价格P=P0÷（1+n），调整方案由董事会审议。

## 九、分歧的处理

双方的争议提交仲裁。

## 十、成本

每个资产负债表日修正估计。公允价值用B-S模型估算，费用逐期摊销。

## 十一、修改和提前结束

修改本计划的，须经股东会批准。终止本计划的，由股东会决定。

## 十二、特殊情形

控制权转移、合并或分立的，计划继续。调岗的照旧；辞职、去世的，未归属部分作废。

## 十三、双方的权利和义务

公司不向激励对象提供贷款或担保。
"""


@cache
def _rulebook():
    return load_rulebook()


def verdict(rule, text, day=date(2026, 6, 1)):
    filing = open_filing(NamedBytes("draft.md", text.encode()))
    book = _rulebook()
    return evaluate([book.rules[rule]], setting_for(filing, book.law, Calendar(), day))[0]


def found(rule, text):
    return [(finding.severity, finding.subject) for finding in verdict(rule, text).findings]


def class_1(*paragraphs):
    return "\n\n".join([CLASS_1, *paragraphs])


def changed(text, old, new):
    assert old in text
    return text.replace(old, new)
