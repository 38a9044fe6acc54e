import re
from dataclasses import replace

from report_runs import (
    AUDIT,
    CLEAN,
    LINE,
    MIXED,
    OPEN,
    PAGE,
    ROW,
    SHORT,
    STALE,
    UNDATED,
    UNKNOWN,
    WAIVER,
    finding,
    report,
    run_of,
)

from jililint.core.fact import Place
from jililint.core.text import same
from jililint.reports.render import render
from jililint.results import Missing, Run

FAULTS = """\
error[unreadable-file]: Unknown key.
  --> plans/b.yaml:2:1
   |
 2 | compny:
   | ^^^^^^

error[unreadable-file]: No awards.
  --> plans/b.yaml
"""
COUNTS = (
    "1 file checked, 1 unreadable, 1 skipped: 1 error, 0 warnings, 0 notes. "
    "Rules: 1 passed, 1 with findings, 1 only declared, 1 unknown."
)
WHOLE = f"""\
error[tranche-length]: Period 1 lasts 8 months.
  --> plans/a.yaml:21:16
   |
21 |   - {{from: 16, to: 24}}
   |                ^^^^^^
   = law: 《办法》第二十五条 (in force on 2023-09-08)
   = help: End it at month 28.
   = subject: option/first/1

{FAULTS}
Not checked, because these facts are missing:
  company-bar (1 file)  audit opinion (company.audit_opinion)

Only declared by the plan, for counsel to verify:
  barred-person (1 file)  Title of barred-person

{COUNTS}
"""
CHINESE = """\
已豁免[tranche-length]: 第1期仅8个月。
  --> 草案.pdf（第 7 页）
      第五章 > 一、价格
   |
   | ...授予价格为5.00元。
   |              ^^^^^^
  ::: 名单.xlsx（工作表“首次”第 4 行）
   |
 4 | 甲 监事
   |    ^^^^
   = 依据: 《办法》第二十五条（2023-09-08 有效的文本）
   = 建议: 延长至第28个月。
   = 已豁免: Agreed with the exchange（有效期至 2027-01-31，.jililint.yaml:3）
   = 对象: option/first/1

已核查 1 个文件：0 项错误，0 项警告，0 项提示，1 项已豁免。规则：1 项发现问题。
"""


def test_a_whole_report():
    assert render(MIXED, "text", "en") == WHOLE


def test_a_waived_finding_on_a_page_and_a_sheet_in_gbk():
    text = render(run_of(finding(place=PAGE, related=(ROW,), waived=WAIVER)), "text", "zh")
    assert text.encode("gbk") == CHINESE.encode("gbk")


def test_colour_changes_no_word():
    coloured = render(MIXED, "text", "en", colour=True)
    assert coloured.startswith("\x1b[1;31merror[tranche-length]\x1b[0m")
    assert re.sub(r"\x1b\[[\d;]+m", "", coloured) == WHOLE


def test_only_a_settled_run_ends_in_green():
    ends = [render(run, "concise", "en", colour=True).splitlines()[-1][:7] for run in (CLEAN, OPEN, Run(()), MIXED)]
    assert ends == ["\x1b[1;32m", "\x1b[1;33m", "\x1b[1;33m", "\x1b[1;31m"]


def test_an_undated_plan_is_said_to_be_judged_as_of_today():
    note = "info: The plan has no date, so it was judged by the law of today, 2023-09-08. Give its date with --as-of."
    assert render(UNDATED, "text", "en").splitlines()[:2] == [note, "  --> plans/a.yaml"]
    assert render(UNDATED, "concise", "en").splitlines()[0] == f"plans/a.yaml: {note}"


def test_many_related_places_are_counted():
    text = render(run_of(finding(related=tuple(Place("b.md", line) for line in range(1, 13)))), "text", "en")
    assert text.count(":::") == 5
    assert "= see also: b.md:6, b.md:7, b.md:8, b.md:9, b.md:10 and 2 more\n" in text


def test_a_repeat_of_the_same_words_is_only_pointed_to():
    text = render(run_of(finding(place=PAGE, related=(PAGE._replace(page=9),))), "text", "en")
    assert text.splitlines()[6:8] == [
        "  ::: 草案.pdf (page 9)",
        "   = law: 《办法》第二十五条 (in force on 2023-09-08)",
    ]


def test_missing_facts_are_wrapped_and_parted_clearly():
    holding = Missing("holding", same("holding, alone or in concert"))
    run = Run((report(replace(UNKNOWN, missing=(holding, AUDIT))),))
    assert render(run, "text", "en", width=60).splitlines()[1:3] == [
        "  company-bar  holding, alone or in concert (holding); audit",
        "               opinion (company.audit_opinion)",
    ]


def test_concise_gives_a_line_for_each_finding_and_fault():
    assert render(Run(MIXED.files, MIXED.skipped), "concise", "en").splitlines() == [
        "plans/a.yaml:21:16: error[tranche-length]: Period 1 lasts 8 months.",
        "plans/b.yaml:2:1: error[unreadable-file]: Unknown key.",
        "plans/b.yaml: error[unreadable-file]: No awards.",
        COUNTS,
    ]


def test_concise_names_the_section_where_there_is_no_line_and_keeps_waivers():
    word = Place("plans/a.yaml", section="第五章 › 一、价格")
    run = run_of(finding(place=word), finding(place=LINE, waived=WAIVER))
    assert render(Run(run.files, findings=(STALE,)), "concise", "en").splitlines()[:3] == [
        f"plans/a.yaml (第五章 > 一、价格): error[tranche-length]: {SHORT.message.en}",
        f"plans/a.yaml:21:16: waived[tranche-length]: {SHORT.message.en}"
        " [waived: Agreed with the exchange (until 2027-01-31, .jililint.yaml:3)]",
        f".jililint.yaml:3: warning[stale-waiver]: {SHORT.message.en}",
    ]
