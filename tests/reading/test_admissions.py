"""A draft's stock promise never answers for a sentence that tells of the very thing."""

import pytest
from extracted import CHAPTERS, table

import jililint

HEAD = """证券代码：600999

# 示例科技股份有限公司2026年限制性股票激励计划（草案）

2026年5月8日

本激励计划拟授予限制性股票420万股，公司股本总额为10,000万股，授予价格为5元/股。

公司不存在不得实行股权激励的情形。激励对象不存在不得成为激励对象的情形。公司不为激励对象提供贷款或其他财务资助。

任何一名激励对象获授的股票均未超过股本总额的1%。

"""
TABLE = table("姓名|职务|获授数量（万股）", "张甲一|董事|20", "核心骨干（60人）||400")


def outcome(rule, words):
    text = f"{HEAD}{words}\n\n{TABLE}\n\n{CHAPTERS}"
    (result,) = jililint.check(("草案.md", text.encode()), select=[rule]).files
    return result.verdicts[0].outcome


@pytest.mark.parametrize(
    ("rule", "words", "expected"),
    [
        ("company-bar", "公司2025年度财务报告被出具了无法表示意见的审计报告。", "fail"),
        ("company-bar", "会计师对公司2025年度内部控制出具否定意见。", "fail"),
        ("company-bar", "公司上年度财务报表被会计师事务所出具了否定意见。", "fail"),
        ("company-bar", "公司2025年未按公司章程的规定实施现金分红。", "fail"),
        ("company-bar", "公司2024年未履行公开承诺进行利润分配。", "unknown"),
        ("company-bar", "公司2023年度财务报告被出具否定意见。", "unknown"),
        ("company-bar", "公司2025年度财务报告被出具无法表示意见，所涉事项的影响已消除。", "unknown"),
        ("company-bar", "公司2025年度财务报告未被出具否定意见。", "declared"),
        ("company-bar", "最近一个会计年度财务报告被出具否定意见或者无法表示意见的，本计划终止。", "declared"),
        ("company-bar", "公司2025年度财务报告被出具保留意见。", "declared"),
        ("no-assistance", "资金由激励对象自筹；缴款有困难的，可由公司先行垫付。", "fail"),
        ("no-assistance", "资金由激励对象自筹；不足部分由公司垫付，从其工资中扣回。", "fail"),
        ("no-assistance", "激励对象的资金为自筹资金。", "declared"),
        ("barred-person", "激励对象郗乙二于2026年1月被证券交易所认定为不适当人选。", "fail"),
        ("barred-person", "一位拟激励对象三个月前被证券交易所认定为不适当人选。", "unknown"),
        ("barred-person", "激励对象因违规于2026年1月被中国证监会行政处罚。", "unknown"),
        ("barred-person", "激励对象最近12个月内被认定为不适当人选的，不得参与。", "declared"),
        ("person-cap", "董事张甲一此前已通过公司股权激励计划获授90万股。", "fail"),
        ("person-cap", "张甲一在尚处于有效期的激励计划下获授90万股。", "fail"),
        ("person-cap", "张甲一另持有尚未行权的股票期权90万份。", "unknown"),
        ("person-cap", "张甲一已直接持有公司股份90万股。", "declared"),
        (
            "excluded-role",
            "激励对象不含独立董事、监事。公司应在定期报告中披露，包括：\n\n1、董事、监事获授的情况；",
            "declared",
        ),
    ],
)
def test_what_is_told_outweighs_what_is_promised(rule, words, expected):
    assert outcome(rule, words) == expected


LOCAL = "本计划依据《国有控股上市公司（境内）实施股权激励试行办法》制定，须经甲市国资委批准。"
CENTRAL = "本计划依据《国有控股上市公司（境内）实施股权激励试行办法》制定，须经国务院国资委批准。"
POOL = "全部有效计划所涉股票累计不超过股本总额的{}。"


@pytest.mark.parametrize(
    ("rule", "words", "expected"),
    [
        ("state-board", LOCAL + "外部董事占董事会成员半数以上。", "declared"),
        ("state-board", LOCAL, "unknown"),
        ("state-pool", LOCAL + POOL.format("10%"), "declared"),
        ("state-pool", LOCAL + POOL.format("20%"), "unknown"),
        ("state-price", LOCAL + "授予价格不低于公平市场价格的60%，该价格取下列价格的较高者。", "declared"),
        ("state-price", LOCAL + "授予价格不低于公平市场价格的40%，该价格取下列价格的较高者。", "unknown"),
        ("state-price", CENTRAL + "授予价格不低于公平市场价格的60%，该价格取下列价格的较高者。", "unknown"),
        ("state-retention", LOCAL + "董事获授量的20%延长锁定至其任期满后。", "pass"),
        ("state-retention", LOCAL + "董事获授量的10%留至限售期满后的任期考核合格。", "fail"),
    ],
)
def test_the_promises_of_a_state_controlled_company(rule, words, expected):
    assert outcome(rule, words) == expected
