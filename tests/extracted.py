"""Short drafts for the tests of extraction."""

from jililint.formats.read import read_document
from jililint.reading.facts.plan import extract_plan

STOCK = "2026年限制性股票激励计划"
OPTIONS = "2026年股票期权激励计划"
MIXED = "2026年股票期权与限制性股票激励计划"
CHAPTERS = "本激励计划另就调整方法、会计处理、终止程序及双方的权利义务作出规定。"


def markdown(*blocks, title=STOCK):
    head = [f"# 示例科技股份有限公司{title}（草案）"] if title else []
    return "\n\n".join([*head, *blocks]) + "\n"


def document(*blocks, title=STOCK):
    return read_document(markdown(*blocks, title=title).encode(), "draft.md")


def extracted(*blocks, title=STOCK):
    return extract_plan(document(*blocks, title=title))


def table(*rows):
    """Each row is its cells joined by bars."""
    rule = "|".join(["---"] * (rows[0].count("|") + 1))
    return "\n".join(f"|{row}|" for row in (rows[0], rule, *rows[1:]))


def schedule(*periods, word="解除限售", origin="授予登记完成"):
    rows = [
        f"第{'一二三四'[number]}个{word}期|自{origin}之日起{start}个月后至{origin}之日起{to}个月内|{share}"
        for number, (start, to, share) in enumerate(periods)
    ]
    return table(f"{word}期|时间|{word}比例", *rows)


def value(fact):
    return fact.value if fact else None


def values(facts):
    return {name: fact.value for name, fact in (facts or {}).items()}


def words(fact):
    place = fact.place
    return place.excerpt[place.start : place.end]


def periods(tranches):
    return [(value(one.start), value(one.to), one.share.text if one.share else None) for one in tranches or []]
