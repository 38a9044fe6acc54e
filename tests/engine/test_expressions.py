import random
from datetime import date
from fractions import Fraction

import pytest

from jililint.core.calendar import Calendar
from jililint.core.logic import NEAR, Unknown
from jililint.engine.evaluate import setting_for
from jililint.engine.expressions import Compiler
from jililint.engine.loading import load_rulebook
from jililint.engine.scope import Scope
from jililint.engine.syntax import ExpressionError
from jililint.filing.load import open_filing
from jililint.filing.sources import NamedBytes

LAW = load_rulebook().law
PLAN = """
company: {code: 600999}
awards: [{instrument: option, total: 100.00万, price: 0.30, averages: {1: 3}}]
grantees: [{name: 甲, shares: 5, other_plans: 7}, {name: 乙, shares: 6}]
"""
FILING = open_filing(NamedBytes("a.yaml", PLAN.encode()))


def scope():
    return Scope(setting_for(FILING, LAW, Calendar(), date(2026, 3, 2)))


def value(source):
    return Compiler(LAW).expression(source).value(scope())


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("0.1 + 0.2 == awards[0].price", True),
        ("1 / 3 * 3", 1),
        ("-2 * (3 - 4.5)", 3),
        ("limit.pool_cap", Fraction(1, 10)),
        ("1 < 2 < 2", False),
        ("awards[0].total <= 1000000", True),
        ("awards[0].total <= 999950", NEAR),
        ("awards[0].total <= 999949", False),
        ("false and company.dividend_default", False),
        ("sum(person.other_plans for person in grantees) > 6", True),
        ("[person.name for person in grantees if granted_to(person) > 5][0]", "乙"),
        ("round_up(13.1704, 2)", Fraction("13.18")),
        ("abs(1 - 3)", 2),
        ("join(person.name for person in grantees)", ("甲、乙", "甲, 乙")),
        ("company.board in ['star', 'sse-main']", True),
    ],
)
def test_values(source, expected):
    assert value(source) == expected


@pytest.mark.parametrize(
    ("source", "missing"),
    [
        ("company.par_value != 1", {"company.par_value"}),
        ("not company.dividend_default or plan.other_plans > 1", {"company.dividend_default", "plan.other_plans"}),
        ("sum(person.other_plans for person in grantees) > 7", {"grantees.other_plans"}),
        ("count(person for person in grantees if person.tie == 'child') == 0", {"grantees.tie"}),
        ("all(report.kind == 'annual' for report in timeline.reports)", {"timeline.reports"}),
        ("awards[0].averages[20] > 0", {"awards.averages.20"}),
        ("add_days(timeline.granted, 1) > law_date()", {"timeline.granted"}),
        ("1 if plan.first_plan else 1", {"plan.first_plan"}),
    ],
)
def test_an_unknown_names_what_is_missing(source, missing):
    assert {fact.key for fact in value(source).missing} == missing


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("company.share_captial", "Did you mean share_capital?"),
        ("limit.pool_capp", "Did you mean pool_cap?"),
        ("awards[0].instrument == 'optoin'", "Did you mean option?"),
        ("company.name + 1", "company.name is text, not a number"),
        ("plan.announced < 3", "3 is a number, not a date"),
        ("round_up(1)", "it is round_up(value, places)"),
        ("1 +", "can't be parsed"),
        ("__import__('os')", "There is no __import__"),
        ("open('a')", "There is no open"),
        ("company.__class__", "There is no __class__"),
        ("filing._results", "There is no _results"),
        ("company.name.upper()", "There is no company.name"),
        ("grant_days.windows()", "There is no grant_days.windows"),
        ("vocabulary.nothing.here", "There is no nothing"),
        ("9 ** 9", "can't use 9 ** 9"),
        ("1e9", "can't use"),
        ("(lambda: 1)", "can't use"),
        ("f'{company}'", "can't use"),
        ("-" * 200 + "1", "nests too deeply"),
        ("1+" * 2000 + "1", "too long"),
    ],
    ids=lambda text: text[:30],
)
def test_what_is_refused_at_load(source, words):
    with pytest.raises(ExpressionError) as raised:
        Compiler(LAW).expression(source)
    assert words in raised.value.message.en


def test_a_message_writes_each_value_in_its_language():
    template = "{awards[0].instrument} {awards[0].price:yuan} "
    template += "{1000001 / 10000000:percent} {law_date()} {plan_shares + plan.other_plans:shares}"
    assert Compiler(LAW).message({"zh": template, "en": template}).run(scope()) == (
        "股票期权 0.30元 10.00001% 2026年3月2日 至少100.00万份",
        "options 0.30 yuan 10.00001% 2026-03-02 at least 1,000,000 options",
    )


def test_arithmetic_agrees_with_fractions():
    chance = random.Random(6)

    def made(depth):
        if not depth:
            text = f"{chance.randint(1, 99)}.{chance.randint(0, 99):02}"
            return text, Fraction(text)
        (left, a), (right, b) = made(depth - 1), made(chance.randrange(depth))
        sign, result = chance.choice([("+", a + b), ("-", a - b), ("*", a * b), *([("/", a / b)] if b else [])])
        return f"({left} {sign} {right})", result

    for source, expected in (made(3) for _ in range(200)):
        assert value(source) == expected


def test_whatever_compiles_runs():
    chance = random.Random(7)
    atoms = [
        "1",
        "0",
        "true",
        "'a'",
        "awards",
        "awards[0].total",
        "plan.other_plans",
        "timeline.granted",
        "[]",
        "law_date()",
        "company.board",
    ]
    shapes = [
        "{} + {}",
        "{} / {}",
        "{} <= {}",
        "{} == {}",
        "{} and {}",
        "not {}",
        "round_up({}, 2)",
        "default({0}, {0})",
        "count({})",
        "{} in {}",
    ]
    ran = 0
    for _ in range(3000):
        parts = [
            f"({chance.choice(shapes).format(*chance.choices(atoms, k=2))})"
            if chance.random() < 0.4
            else chance.choice(atoms)
            for _ in "ab"
        ]
        try:
            compiled = Compiler(LAW).expression(chance.choice(shapes).format(*parts))
        except ExpressionError:
            continue
        assert not isinstance(compiled.value(scope()), float)
        ran += 1
    assert ran > 300 and isinstance(value("1 / 0"), Unknown)
