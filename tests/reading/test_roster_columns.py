"""Every column of a roster counts, or else is named."""

import io
import random
from fractions import Fraction

import openpyxl
import pytest
from extracted import table
from filings import PLAN

import jililint
from jililint.core.errors import InputError
from jililint.reading.rosters.entries import read_roster

RULES = ["excluded-role", "excluded-holder", "barred-person", "roster-mismatch"]


def person_with(headers, cells):
    text = f"姓名,获授数量（万股）,{headers}\n甲,1,{cells}"
    return read_roster(text.encode(), "名单.csv", {}).entries[0].person


def verdicts(roster, name="名单.csv"):
    data = roster if isinstance(roster, bytes) else roster.encode()
    (result,) = jililint.check(("plan.yaml", PLAN.encode()), roster=(name, data), select=RULES).files
    return {verdict.rule.id: verdict for verdict in result.verdicts}


def with_columns(headers, first, others):
    rows = [f"乙,70,{first}", f"丙,70,{others}", f"丁,70,{others}"]
    return verdicts("\n".join([f"姓名,获授数量（万股）,{headers}", *rows]))


@pytest.mark.parametrize(
    ("headers", "cells", "attribute", "value"),
    [
        ("岗位,职务", "专家,独立董事", "post", "专家、独立董事"),
        ("职务,是否独立董事", "董事,是", "post", "董事、独立董事"),
        ("职务,监事", "经理,√", "post", "经理、监事"),
        ("职务,是否不属于公司监事", "经理,否", "post", "经理、监事"),
        ("职务,是否不属于公司监事", "经理,是", "post", "经理"),
        ("职务,是否非独立董事", "董事,是", "post", "董事"),
        ("职务,是否为公司员工", "专家,否", "post", "专家、非公司员工"),
        ("职务,备注", "经理,兼任监事", "post", "经理、兼任监事"),
        ("职务,备注", "经理,不担任监事", "post", "经理"),
        ("与董事、高管的关联关系,与实际控制人的关系", "无,配偶", "tie", "spouse"),
        ("与实际控制人的关系,与主要股东的关系", "无,子女", "tie", "child"),
        ("是否为实际控制人及其配偶、父母、子女", "是", "tie", "controller"),
        ("是否为实际控制人及其配偶、父母、子女", "否", "tie", "none"),
        ("是否为实际控制人的配偶", "Y", "tie", "spouse"),
        ("是否为实际控制人的近亲属", "是（实际控制人之子）", "tie", "child"),
        ("是否为实际控制人", "否", "tie", None),
        ("是否持股5%以上", "是", "holding", Fraction(1, 20)),
        ("直接持股比例,间接持股比例", "3%,2.5%", "holding", Fraction(55, 1000)),
        ("直接持股比例,间接持股比例,合计持股比例", "3%,1%,4%", "holding", Fraction(4, 100)),
        ("其他计划限制性股票（万股）,其他计划期权（万份）", "20,70", "other_plans", 900_000),
        ("其他计划股票（万股）,其他计划期权（万份）,其他计划合计（万股）", "20,70,90", "other_plans", 900_000),
        ("是否中国国籍", "是", "foreign", False),
    ],
)
def test_what_the_columns_say_together(headers, cells, attribute, value):
    fact = getattr(person_with(headers, cells), attribute)
    assert (fact and fact.value) == value


def test_a_question_that_lists_several_standings_is_quoted():
    (finding,) = with_columns("是否为实际控制人及其配偶、父母、子女", "是", "否")["excluded-holder"].findings
    assert finding.message.zh == "乙属于“实际控制人及其配偶、父母、子女”，不得成为激励对象。"


@pytest.mark.parametrize(
    ("header", "cell", "rule", "quoted"),
    [
        ("家庭成员", "王某", "excluded-holder", "家庭成员"),
        ("持股数量", "9000000", "excluded-holder", "持股数量"),
        ("其他信息", "兼任监事", "excluded-role", "其他信息"),
        ("违规记录", "见附件", "barred-person", "违规记录"),
        ("是否为实际控制人的近亲属", "是", "excluded-holder", "乙 | 是"),
        ("与董事的关联关系", "配偶", "excluded-holder", "乙 | 配偶"),
        ("备注", "董事长之子", "excluded-holder", "乙 | 董事长之子"),
    ],
)
def test_what_may_matter_and_was_not_understood_is_named(header, cell, rule, quoted):
    verdict = with_columns(header, cell, "无")[rule]
    assert (verdict.outcome, [place.excerpt for place in verdict.unread]) == ("unknown", [quoted])


def test_a_column_that_cannot_matter_is_passed_over():
    assert not any(verdict.unread for verdict in with_columns("部门,家庭成员", "销售部,无", "研发部,无").values())


def workbook_with(values, number_format="General", hidden=()):
    book = openpyxl.Workbook()
    book.active.append(["姓名", "获授数量（万股）"])
    for row, (name, value) in enumerate(zip("乙丙丁", values, strict=True), 2):
        book.active.append([name, value])
        book.active.cell(row, 2).number_format = number_format
        book.active.row_dimensions[row].hidden = row in hidden
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


@pytest.mark.parametrize(
    ("value", "number_format"),
    [(700_000, '0\\.0,"万"'), (700_000, "0!.0000"), (700_000, '0"."0000"万股"'), (70, '0.00"万"')],
)
def test_a_format_that_shows_wan(value, number_format):
    assert verdicts(workbook_with([value] * 3, number_format))["roster-mismatch"].outcome == "pass"


def test_a_hidden_row_is_counted_and_said_to_be_hidden():
    (finding,) = verdicts(workbook_with([70] * 3, hidden=[3]))["roster-mismatch"].findings
    assert finding.message.en.startswith("The row of 丙 is hidden")


def test_unquoted_separators_and_exponents_give_the_same_quantity():
    chance = random.Random(11)
    for _ in range(100):
        shares = chance.randrange(1, 10 ** chance.randint(1, 8))
        for printed in (f"{shares:,}", f"{shares:.8E}"):
            roster = read_roster(f"序号,姓名,数量（股）,职务\n1,甲,{printed},经理".encode(), "名单.csv", {})
            assert roster.entries[0].person.shares["all"].value == shares


def test_separators_that_could_be_read_two_ways_are_refused():
    with pytest.raises(InputError, match="more cells than the header"):
        read_roster("姓名,期权（份）,限制性股票（股）\n甲,100,200,300".encode(), "名单.csv", {})


@pytest.mark.parametrize(("last", "found"), [("3|乙＊|经理|||", []), ("|||||", ["roster-mismatch"])])
def test_a_published_list_gives_names_side_by_side_and_no_quantities(last, found):
    allocation = table("姓名|职务|获授数量（万股）", "甲|总经理|50", "核心骨干（3人）||210", "合计||260")
    names = table("序号|姓名|职务|序号|姓名|职务", "1|乙＊|经理|2|丁|监事", last)
    results = verdicts(f"{allocation}\n\n二、骨干名单\n\n{names}\n", "名单.md")
    assert sorted(rule for rule, verdict in results.items() if verdict.findings) == ["excluded-role", *found]
