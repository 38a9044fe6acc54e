import random

import pytest

from jililint.analysis.wording.lexicon import lexicon
from jililint.analysis.wording.near_misses import near_misses


def slips(text):
    return [(text[start:end], right) for start, end, right in near_misses(text)]


def test_no_term_is_a_slip_for_another():
    assert slips("，".join(sorted(lexicon().words))) == []


def test_terms_are_long_enough_for_the_index():
    assert min(map(len, lexicon().long_terms)) == 4


@pytest.mark.parametrize(
    "text",
    [
        "按照法律法规规定办理",
        "本激励计划计划授予的数量",
        "为达到激励目的的安排",
        "薪酬考核委员会",
        "已完成授予登\n记的股票",
    ],
)
def test_good_chinese_and_broken_lines_are_silent(text):
    assert slips(text) == []


@pytest.mark.parametrize(
    ("stock", "prose", "slip"),
    [
        ("激励对象因违法行被行政处罚", "海关查处违法行，港口随即恢复装船", ("违法行", "违法行为")),
        ("激励对象的股票期权按照归宿安排处理", "顾客满意是一切工作的归宿。", ("归宿安排", "归属安排")),
    ],
)
def test_a_weak_sign_counts_only_in_stock_wording(stock, prose, slip):
    assert (slips(stock), slips(prose)) == ([slip], [])


def test_a_character_dropped_from_within_a_name_is_always_found():
    chance = random.Random(7)
    for name in sorted(lexicon().names):
        at = chance.randrange(1, len(name) - 1)
        text = f"根据{name[:at]}{name[at + 1 :]}的规定"
        ((start, end, right),) = near_misses(text)
        assert text[:start] + right + text[end:] == f"根据{name}的规定"


def test_random_text_gives_ordered_spans_that_do_not_overlap():
    chance = random.Random(11)
    characters = "".join(sorted(lexicon().fixed_terms)) + "，\n"
    for _ in range(200):
        starts = [chance.randrange(len(characters)) for _ in range(chance.randrange(8))]
        text = "".join(characters[start : start + chance.randrange(1, 9)] for start in starts)
        edges = [0, *(edge for miss in near_misses(text) for edge in miss[:2]), len(text)]
        assert edges == sorted(edges)


def test_a_clause_is_judged_afresh_for_each_draft():
    clause, habit = "激励对象已行权的股票股权不作处理", "。股票期权" * 5
    assert [slips(text) for text in (clause, clause + habit, clause)] == [[], [("股票股权", "股票期权")], []]
