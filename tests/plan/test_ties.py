"""One wording means one thing, whether a plan file, a roster or a draft's table has it."""

from fractions import Fraction
from itertools import permutations

import pytest
from extracted import extracted, table

from jililint.core.fact import Fact
from jililint.plan.file import read_plan_file
from jililint.plan.ties import closer_tie
from jililint.plan.values import choices
from jililint.reading.rosters.entries import read_roster


def in_a_plan_file(post):
    return read_plan_file(f'grantees: [{{name: 甲, post: "{post}"}}]'.encode(), "plan.yaml").grantees[0]


def in_a_roster(post):
    return read_roster(f'姓名,职务,数量(股)\n甲,"{post}",1'.encode(), "名单.csv", {}).entries[0].person


def in_a_draft(post):
    return extracted(table("姓名|职务|获授数量（万股）", f"甲|{post}|1")).grantees[0]


@pytest.mark.parametrize("person_with", [in_a_plan_file, in_a_roster, in_a_draft])
@pytest.mark.parametrize(
    ("post", "tie"),
    [
        ("董事长、实际控制人之一", "controller"),
        ("非独立董事、实际控制人", "controller"),
        ("无锡分公司经理(实际控制人之子)", "child"),
        ("实际控制人之子，不担任董事", "child"),
        ("经理（实控人配偶）", "spouse"),
        ("经理（持股5%以上股东丙三的母亲）", "parent"),
        ("经理（大股东的弟弟）", "sibling"),
        ("经理（实际控制人弟弟的配偶）", "other"),
        ("经理（非实际控制人，系控股股东之女）", "child"),
        ("经理（实际控制人的近亲属）", None),
        ("董事（非实际控制人）", None),
        ("董事，与实际控制人的配偶无关联关系", None),
        ("董事（不属于公司实际控制人的配偶、父母、子女）", None),
        ("控股股东的子公司总经理", None),
    ],
)
def test_a_tie_in_a_post(person_with, post, tie):
    found = person_with(post).tie
    assert (found and found.value) == tie


@pytest.mark.parametrize("person_with", [in_a_plan_file, in_a_roster, in_a_draft])
def test_a_major_holder_has_at_least_that_holding(person_with):
    assert person_with("董事、持股5%以上股东").holding.bounds == (Fraction(5, 100), 1)
    assert person_with("董事（非持股5%以上股东）").holding is None


def test_the_closer_tie_stands_in_either_order():
    for one, other in permutations(choices("tie"), 2):
        assert closer_tie(Fact(one), Fact(other)) == closer_tie(Fact(other), Fact(one))
    assert closer_tie(Fact("child"), Fact("controller")).value == "controller"


def test_a_remark_does_not_lessen_the_tie_in_its_column():
    roster = read_roster("姓名,关联关系,备注,数量(股)\n甲,配偶,大股东的妹妹,1".encode(), "名单.csv", {})
    assert roster.entries[0].person.tie.value == "spouse"


def test_a_relative_of_unstated_kind_has_no_known_tie_but_may_have_reasons():
    text = "甲一先生系公司实际控制人丙三先生的亲属，其参与具有必要性。"
    (person,) = extracted(text, table("姓名|职务|获授数量（万股）", "甲一|经理|1")).grantees
    assert (person.tie, person.necessity_explained.value) == (None, True)
