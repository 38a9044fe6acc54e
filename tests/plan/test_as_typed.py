"""Plan files and configuration as they come from a Chinese keyboard and from Windows."""

import pytest

from jililint.core.errors import InputError
from jililint.core.nodes import parse
from jililint.plan import values
from jililint.plan.file import read_plan_file


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("a: {name: 甲，post：董事，shares：250万股}", {"name": "甲", "post": "董事", "shares": "250万股"}),
        ("a：｛name：甲； post：董事，总经理｝", {"name": "甲", "post": "董事，总经理"}),
        ("a: {shares：1，000，000，holding: 6%}", {"shares": "1，000，000", "holding": "6%"}),
        ("a: {1：18.00，20：20.00}", {"1": "18.00", "20": "20.00"}),
        ("a: {restricted-1：5万，option：3万}", {"restricted-1": "5万", "option": "3万"}),
        ("a: [{from：12}，{from：24}]", [{"from": "12"}, {"from": "24"}]),
        ("a: [pool-cap，person-cap、term-cap]", ["pool-cap", "person-cap", "term-cap"]),
        ('a: {reason："见附件，note：甲"，rule：b}', {"reason": "见附件，note：甲", "rule": "b"}),
        (r'a: "D:\项目\草案.docx"', r"D:\项目\草案.docx"),
        (r'a: "new\table.xlsx"  # 名单', r"new\table.xlsx"),
        (r'a: "\\server\new\a.docx"', r"\\server\new\a.docx"),
        (r'a: "D:\\项目\\草案.docx"', r"D:\项目\草案.docx"),
        (r'a: "\u8349\u6848.docx"', "草案.docx"),
        (r'a: "one\ntwo"', "one\ntwo"),
    ],
)
def test_it_is_read_as_meant(typed, meant):
    assert parse(typed.encode(), "a.yaml").root.plain() == {"a": meant}


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("grantees:\n  - name：甲，post：董事", "post has run into the value of name"),
        ("grantees:\n  - name: 甲 holding：6%", "holding has run into the value of name"),
        ("grantees:\n  - {name: 甲,\n     post: 董事，holding：6%}", "holding has run into the value of post"),
        ("grantees:\n  - name: 甲，post: 董事", "full-width comma"),
        ('plan: {}\ndraft: "项目\\草案"', "backslash"),
        ("```yaml\nplan: {}\n```", "Remove the ``` lines"),
    ],
)
def test_or_else_it_is_refused_by_its_cause(typed, cause):
    with pytest.raises(InputError, match=cause):
        read_plan_file(typed.encode(), "a.yaml")


@pytest.mark.parametrize("typed", ["一千五百万股", "壹仟伍佰万股", "一千五百万份"])
def test_shares_in_chinese_numerals(typed):
    assert values.read("shares", typed).value == 15_000_000


@pytest.mark.parametrize("configuration", ["lang: zh\nfail_on: x\n", "select: [\nlang：中文\n", "{lang: zh, x: 1}"])
def test_a_faulty_configuration_is_refused_in_its_own_language(desk, cli, lawful, configuration):
    desk(".jililint.yaml", configuration)
    path = desk("a.yaml", lawful)
    assert "。" in cli("check", path).err
    assert "。" not in cli("check", path, "--lang", "en").err


def test_a_finding_that_is_waived_twice_leaves_no_stale_waiver(desk, cli, unlawful):
    waivers = "waivers:\n  - {rule: tranche-length, subject: restricted-1/first/3, reason: 已确认}\n"
    desk(".jililint.yaml", waivers)
    desk("plans/a.yaml", unlawful + waivers)
    ran = cli("check", "plans", "--format", "json")
    assert (ran.status, ran.findings) == (0, [("tranche-length", "error")])
