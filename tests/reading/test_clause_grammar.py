"""The grammar that every clause is read with: the force of a verb, who acts, figures, and lists."""

import random
import re

import pytest

from jililint.engine.clause_examples import run_clause_file
from jililint.formats.model import Passage
from jililint.reading.clauses.acts import acts_in
from jililint.reading.clauses.amounts import amounts_in
from jililint.reading.clauses.declaration import Declaration
from jililint.reading.clauses.summary import reading_of
from jililint.reading.sentence import Sentence


def sentence(text):
    return Sentence.whole(Passage("", text))


def forces(text, verb, opposite=None):
    return [act.force for act in acts_in(sentence(text), re.compile(verb), opposite and re.compile(opposite))]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("股票可以质押", ["may"]),
        ("股票不得转让或质押", ["must_not"]),
        ("股票不作质押", ["does_not"]),
        ("股票可以不质押", ["need_not"]),
        ("股票不得不质押", ["must"]),
        ("股票无需质押", ["need_not"]),
        ("尚未归属的股票可以质押", ["may"]),
        ("不得归属的股票予以质押", ["does"]),
        ("股票不得转让，予以质押", ["does"]),
        ("应就可否转让事先质押", ["must"]),
        ("股票质押后方可转让", ["must"]),
        ("转让、质押一律禁止", ["must_not"]),
        ("已质押的股票由公司回购", []),
        ("若股票被质押，公司应予披露", []),
        ("不得质押其所持的股票", ["must_not"]),
    ],
)
def test_a_modal_or_a_negation_reaches_only_its_own_verb(text, expected):
    assert forces(text, "质押") == expected


def test_an_opposite_verb_turns_the_force_round():
    assert forces("董事不得表决；股东可以表决", "回避", "表决") == ["must", "need_not"]


def test_each_act_has_the_actor_named_since_the_act_before():
    actors = {"board": re.compile("董事会"), "meeting": re.compile("股东会")}
    acts = acts_in(sentence("变更经董事会审议再由股东会审议"), re.compile("审议"), actors=actors)
    assert [act.actors for act in acts] == [["board"], ["meeting"]]


def test_an_earlier_phrase_never_changes_the_force_of_a_later_one():
    chance = random.Random(12)
    modals = {"应当": "must", "可以": "may", "不得": "must_not", "无需": "need_not", "不": "does_not", "": "does"}
    for _ in range(200):
        earlier, own = chance.choice(list(modals)), chance.choice(list(modals))
        text = f"公司{earlier}披露{chance.choice('，；')}董事{own}回避"
        assert forces(text, "回避") == [modals[own]], text


@pytest.mark.parametrize(
    ("text", "days"), [("十天", 10), ("两周", 14), ("5个工作日", 5), ("6个交易日", 8), ("半年", 180)]
)
def test_a_length_of_time_has_its_fewest_calendar_days(text, days):
    [amount] = amounts_in(sentence(text), ["days", "weeks", "working_days", "trading_days", "months"])
    assert amount.fewest_days == days


LIST = Declaration({"cue": "下列情形", "slots": {"cases": {"list": {"a": "甲项", "b": "乙项", "c": "丙项"}}}})


@pytest.mark.parametrize(
    ("text", "items"),
    [
        ("有下列情形：甲项；乙项。\n丙项另有规定。", "a; b"),
        ("有下列情形：1、甲项；\n2、乙项；\n3、丙项。", "a; b; c"),
        ("1、有下列情形：\n（1）甲项；\n（2）乙项。\n2、丙项。", "a; b"),
        ("有下列情形：\n（1）甲项；\n（2）乙项。\n另一份清单：\n（1）丙项。", "a; b"),
        ("有下列情形：\n（1）甲项；\n（2）乙项；\n样本公司激励计划\n（3）丙项。", "a; b; c"),
        ("有下列情形：\n（1）甲项；\n（2）无关的事。", ""),
    ],
)
def test_a_list_ends_where_its_marks_do(text, items):
    assert reading_of(LIST, text)["cases"] == items


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"slots": {}}, "needs a cue"),
        ({"cue": "甲", "cues": "乙"}, "cues is none of"),
        ({"cue": "甲", "reach": "page"}, "page is none of"),
        ({"cue": "甲", "slots": {"x": {"beside": "乙"}}}, "the slot x needs exactly one of"),
    ],
)
def test_a_broken_declaration_says_what_is_wrong(data, cause):
    with pytest.raises(ValueError, match=cause):
        Declaration(data)


def test_an_example_that_fails_is_reported_at_its_line(tmp_path):
    path = tmp_path / "clauses.yaml"
    path.write_text(
        "pledge:\n  about: A pledge.\n  cue: 质押\n  slots:\n    pledge: {act: 质押}\n  examples:\n"
        "    - {text: 不得质押, pledge: must_not}\n    - {text: 可以质押, pledge: must_not}\n",
        "utf-8",
    )
    passed, [fault] = run_clause_file(str(path))
    assert (passed, fault.place.line, fault.message.en) == (1, 8, "pledge: pledge is 'may', not 'must_not'.")
