"""Small drafts with performance targets, and what is read from them."""

from jililint.formats.read import read_document
from jililint.reading.targets.performance import read_performance

HEAD = """# 示例科技股份有限公司2026年限制性股票激励计划（草案）

2026年3月2日

本激励计划拟授予限制性股票200万股，授予价格为10元/股。

## 第八章 授予与解除限售条件

"""


def table(*rows):
    """A Markdown table from rows written as a|b|c."""
    lines = [f"|{row}|" for row in rows]
    lines.insert(1, "|" + "---|" * (rows[0].count("|") + 1))
    return "\n".join(lines) + "\n\n"


def by_period(*targets):
    """A table with one cell of prose for each period."""
    rows = [f"第{number}个解除限售期|{target}" for number, target in zip("一二三四", targets, strict=False)]
    return table("解除限售期|业绩考核目标", *rows)


def performance_in(body):
    return read_performance(read_document((HEAD + body).encode(), "draft.md"))


def in_brief(period):
    """Such as `2026 any: 收入 growth /2025 10% 8%; 净利润 1亿元`."""
    conditions = []
    for one in period.conditions:
        parts = [one.metric.value, one.measure and one.measure.value, one.cumulative and "sum"]
        parts += [f"/{year.value}" for year in one.base_years or []]
        parts += [figure.text for figure in (one.target, *(one.tiers or []), one.trigger) if figure]
        conditions.append(" ".join(filter(None, [*parts, one.peers and "peers"])))
    needs = f" {period.needs.value}" if period.needs else ""
    return f"{period.year.value}{needs}: " + "; ".join(conditions)
