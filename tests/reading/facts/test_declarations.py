"""A declaration that recites a figure counts only if the figure is the law's."""

import pytest

from jililint.formats.model import Document, Passage
from jililint.reading.facts.plan import extract_plan

POOL = "全部有效的激励计划累计不超过股本总额的{}。"
FLOOR = "{}不低于下列价格较高者："


def declared(*lines, code="600999", day="2026年3月", instrument="限制性股票"):
    texts = [f"证券代码：{code}", f"甲股份有限公司{instrument}激励计划（草案）", day, *lines]
    passages = [Passage("draft.md", text, index) for index, text in enumerate(texts)]
    plan = extract_plan(Document("draft.md", "text", [*passages], passages))
    return [rule.value for rule in plan.plan.declares or []]


@pytest.mark.parametrize(
    ("cap", "code", "day", "rules"),
    [
        ("10%", "600999", "2026年3月", ["pool-cap"]),
        ("百分之十", "600999", "2026年3月", ["pool-cap"]),
        ("20%", "600999", "2026年3月", []),
        ("20.00%", "300999", "2026年3月", ["pool-cap"]),
        ("10%", "300999", "2026年3月", ["pool-cap"]),
        ("20%", "300999", "2018年3月", []),
        ("20%", "300999", "", ["pool-cap"]),
    ],
)
def test_the_cap_on_all_plans_is_that_of_the_board_and_the_day(cap, code, day, rules):
    assert declared(POOL.format(cap), code=code, day=day) == rules


def test_two_caps_in_one_sentence_are_told_apart():
    assert declared("全部计划不超过总股本的10%，任何一人不超过总股本的1%。") == ["person-cap", "pool-cap"]


@pytest.mark.parametrize("line", ["任何一人获授不超过股本总额的2%。", "激励对象不包括持股15%以上的股东。"])
def test_another_figure_declares_nothing(line):
    assert declared(line) == []


@pytest.mark.parametrize(
    ("instrument", "price", "share", "rules"),
    [
        ("限制性股票", "授予价格", "50%", ["price-floor"]),
        ("限制性股票", "授予价格", "70%", ["price-floor"]),
        ("限制性股票", "授予价格", "49%", []),
        ("股票期权", "行权价格", "100%", ["price-floor"]),
        ("股票期权", "行权价格", "60%", []),
    ],
)
def test_the_floor_is_that_of_the_instrument(instrument, price, share, rules):
    assert declared(FLOOR.format(price), f"（一）前1个交易日均价的{share}。", instrument=instrument) == rules
