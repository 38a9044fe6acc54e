import pytest
from extracted import MIXED, OPTIONS, STOCK, document, schedule, table

from jililint.reading.scope import scope_of


@pytest.mark.parametrize(
    ("title", "text", "instruments"),
    [
        (STOCK, "限售期满后分两期解除限售。", ("restricted-1",)),
        (STOCK, "获授的股票分两期归属。公司用期权定价模型估值。", ("restricted-2",)),
        (STOCK, "本激励计划的激励工具为第一类限制性股票和第二类限制性股票。", ("restricted-1", "restricted-2")),
        (OPTIONS, "公司2023年限制性股票激励计划尚在实施。", ("option",)),
        (MIXED, "获授的股票分两期归属。", ("restricted-2", "option")),
        ("2026年股权激励计划", "本激励计划的激励形式为股票增值权。", ("sar",)),
    ],
)
def test_the_plans_instruments(title, text, instruments):
    assert scope_of(document(text, title=title)).instruments == instruments


def test_a_block_goes_by_its_own_words_and_then_by_its_section():
    draft = document(
        "# 第四章 激励对象",
        "名单须经核实。",
        "# 第五章 股票期权激励计划",
        "价格见下文。",
        "限制性股票另见第六章。",
        table("姓名|获授数量（万份）", "甲|1"),
        schedule((12, 24, "50%"), (24, 36, "50%")),
        title=MIXED,
    )
    scope = scope_of(draft)
    common, _, plain, named = draft.paragraphs[2:]
    assert scope.of(common) == ("restricted-1", "option")
    assert scope.of(plain) == ("option",)
    assert (scope.of(named), scope.section(named)) == (("restricted-1",), ("option",))
    assert scope.of(draft.tables[1]) == ("restricted-1",)
