"""The readers of numbered lists, period labels, chapter references and the cases of a buy-back price."""

import random

from jililint.filing.load import open_filing
from jililint.filing.sources import NamedBytes
from jililint.reading.grounds import cases_of_price
from jililint.reading.outline_numbers import numbered_lists
from jililint.reading.period_labels import period_lists
from jililint.reading.prose import prose_of
from jililint.reading.references import chapter_references, chapters_of

OPENING = ["甲股份有限公司2026年限制性股票激励计划（草案）", "本激励计划授予限制性股票。"]


def draft(*paragraphs):
    return open_filing(NamedBytes("draft.md", "\n\n".join([*OPENING, *paragraphs]).encode())).draft


def test_each_level_is_a_list_and_knows_its_parent():
    outer, inner = numbered_lists(draft("一、程序", "（一）审议。", "(二)公示。", "三、调整", "另行公告。"))
    assert [item.label for item in outer] == ["一、", "三、"]
    assert [(item.label, item.parent.label) for item in inner] == [("（一）", "一、"), ("（二）", "一、")]


def test_any_well_numbered_outline_is_read_back():
    chance = random.Random(5)
    for _ in range(20):
        sizes = [chance.randint(1, 12) for _ in range(chance.randint(1, 5))]
        paragraphs = []
        for section, size in enumerate(sizes, start=1):
            paragraphs += [f"{section}、事项", *(f"（{item}）另行公告。" for item in range(1, size + 1))]
        lists = numbered_lists(draft(*paragraphs))
        values = [[item.number.value for item in items] for items in lists]
        assert values == [list(range(1, size + 1)) for size in [len(sizes), *sizes]]


def test_periods_are_listed_with_their_times_in_either_script():
    rows = ["| 期间 | 时间 |", "|---|---|", "| 第一期 | 十二个月后 |", "| 第二期 | 2027 |", "| 预留第1期 | 2027年 |"]
    (table,) = draft("\n".join(rows)).tables
    lists = [[(label.value, label.times) for label in labels] for labels in period_lists(table)]
    assert lists == [[(1, ("十二个月",)), (2, ("2027",))], [(1, ("2027年",))]]


def test_only_references_to_the_drafts_own_chapters_are_read():
    prose = prose_of(draft("第一章 总则", "详见第2章“调整”，并遵守《上市规则》第九章。", "第二章 调整", "另行公告。"))
    assert {number: chapter[:2] for number, chapter in chapters_of(prose).items()} == {
        1: ("第一章", "总则"),
        2: ("第二章", "调整"),
    }
    assert [(cited.number, cited.following[:2]) for cited in chapter_references(prose)] == [(2, "调整")]


def test_a_cited_list_is_read_in_whichever_colon_opens_it():
    clause = "激励对象出现上述第1条情形的，按授予价格回购。"
    document = draft("1、激励对象没有以下情形:", "（1）受到处罚；", "（2）被禁入。", "2、业绩达标。", clause)
    cases = cases_of_price(document, document.passages[-1], clause.index("授予价格"))
    assert cases == ["激励对象出现上述第1条情形的，按", "", "（1）受到处罚；", "（2）被禁入。"]
