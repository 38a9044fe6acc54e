import random

import pytest

from jililint.analysis.wording import cross_references, defined_terms, restatements
from jililint.analysis.wording.grammar import unpaired_offsets
from jililint.analysis.wording.stock_phrases import broken_phrases, forms_of, templates
from jililint.formats.model import Passage
from jililint.formats.read import read_document

FORMS = [form for template in templates() for form in forms_of(template)]
COVER = "证券代码：002999 证券简称：甲科技\n\n甲科技股份有限公司2026年限制性股票激励计划（草案）\n\n"


def corrected(text):
    for start, end, right in reversed(broken_phrases(text)):
        text = text[:start] + right + text[end:]
    return text


def document_of(*paragraphs, header=None):
    document = read_document((COVER + "\n\n".join(paragraphs)).encode(), "draft.md")
    if header:
        document.margins.append(Passage("draft.md", header))
    return document


def said(faults):
    return [(fault.kind, fault.words, fault.right) for fault in faults]


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("最近十二个月被证券交易所公开谴责", "最近十二个月内被证券交易所公开谴责"),
        ("在买入后6个月卖出的", "在买入后6个月内卖出的"),
        ("由此所得益归本公司所有", "由此所得收益归本公司所有"),
        ("向有管权的人民法院起诉", "向有管辖权的人民法院起诉"),
        ("通过协商、通沟解决", "通过协商、沟通解决"),
        ("不得违法法律、法规", "不得违反法律、法规"),
        ("自登记完成之日登记起12个月", "自登记完成之日起12个月"),
        ("遵守有关法律、法规、法规、规范性文件", "遵守有关法律、法规、规范性文件"),
    ],
)
def test_a_slip_is_put_right(wrong, right):
    assert corrected(wrong) == right


@pytest.mark.parametrize(
    "text",
    [
        "因特殊原因被推迟的，另行起算",
        "发生以下任意情形的，不得授予",
        "相关法规发生变化的，从其规定",
        "甲是与此存在关联关系的关联董事",
        "公司应当在董事会审议通过后公告",
        "公示期不应少于十日",
        "應當迴避表决",
        "不计算在60日\n内。",
    ],
)
def test_a_lawful_wording_is_left_alone(text):
    assert broken_phrases(text) == []


def test_no_form_of_a_phrase_is_a_slip_for_another():
    assert broken_phrases("\n".join(FORMS)) == []


def test_a_corrected_phrase_has_no_slip_left():
    chance = random.Random(1)
    damaged = []
    for form in chance.sample([form for form in FORMS if len(form) >= 8], 200):
        dropped = chance.randrange(2, len(form) - 2)
        damaged.append(form[:dropped] + form[dropped + 1 :])
    text = "\n".join(damaged)
    assert len(broken_phrases(text)) > len(damaged) // 2
    assert broken_phrases(corrected(text)) == []


@pytest.mark.parametrize(
    ("text", "offsets"),
    [
        ("甲（含“乙”）", []),
        ("甲（含乙\n丙\n丁", [1]),
        ("《甲》》", [3]),
        ("包括：1）甲；2）乙", []),
        ("区间（60，80]", []),
    ],
)
def test_marks_without_a_partner(text, offsets):
    assert unpaired_offsets(text) == offsets


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ("甲科技股份有限公司2026年限制性股票激励计划（草案）", []),
        ("乙科技股份有限公司", [("name", "乙科技股份有限公司", "甲科技股份有限公司")]),
        ("2025年限制性股票激励计划（草案）", [("year", "2025", "2026")]),
        ("2026年限制性股票激励计划（草案修订稿）", [("version", "草案修订稿", "草案")]),
        ("证券代码：002998", [("code", "002998", "002999")]),
        ("证券简称：乙科技", [("short-name", "乙科技", "甲科技")]),
    ],
)
def test_the_running_header_is_held_to_the_cover(header, expected):
    assert said(restatements.conflicts_of(document_of("正文。", header=header))) == expected


@pytest.mark.parametrize(
    ("paragraphs", "expected"),
    [
        (["第一章 实施程序", "股东会就2025年限制性股票激励计划表决。"], [("year", "2025", "2026")]),
        (["第一章 实施程序", "公司2025年限制性股票激励计划尚在实施。"], []),
        (["正文。", "甲科技股份有限公司董事会", "二〇二五年三月二日"], [("date", "二〇二五年三月二日", "2026")]),
        (["正文。", "甲科技股份有限公司董事会", "2025年12月2日"], []),
        (["首次授予的股票来源为二级市场回购。", "预留部分的股票来源为定向发行的股票。"], []),
        (["本计划不设预留。", "预留部分（如有）另行确定。"], []),
    ],
)
def test_restatements(paragraphs, expected):
    assert said(restatements.conflicts_of(document_of(*paragraphs))) == expected


def test_an_item_is_found_by_its_subject_in_either_script():
    document = document_of(
        "第一章 条件", "1、公司未发生禁止情形。", "2、激励对象未发生禁止情形。", "公司出现前述第2项情形的，终止。"
    )
    assert said(cross_references.faults_of(document)) == [("item", "前述第2项", "前述第1项")]


def test_short_titles_are_not_judged_without_a_table_of_definitions():
    assert defined_terms.faults_of(document_of("依据《管理办法》制订。")) == []


def test_the_remains_of_a_table_are_not_judged():
    document = document_of("本计划不设预留。", "预留部分另行确定。")
    assert said(restatements.conflicts_of(document)) == [("reserve", "预留部分", "不设预留")]
    document.passages[-1].fragment = True
    assert restatements.conflicts_of(document) == []
