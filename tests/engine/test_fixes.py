"""Fixes from the rule to the report: each is exact, and making them all leaves nothing to find."""

import json
import random
from functools import cache

import pytest
from draft_formats import as_docx
from revised import accepted, content, rejected

import jililint
from jililint.core.changes import fewest_edits
from jililint.formats.read import read_document
from jililint.reading.fixes import fixes_at
from jililint.reports.annotate import copy_for

RULES = "slips,stated-percentage,stated-total"
RIGHT = """\
证券代码：002001 证券简称：示例科技

示例科技股份有限公司2026年限制性股票激励计划（草案）

一、总则

本激励计划拟向激励对象授予第一类限制性股票300.00万股，占公司股本总额9,000.00万股的3.33%。其中首次授予240.00万股，占授予总量的80.00%；预留60.00万股，占授予总量的20.00%。

| 姓名 | 职务 | 获授数量（万股） | 占授予总量的比例 | 占股本总额的比例 |
|---|---|---|---|---|
| 甲 | 董事 | 40.00 | 13.33% | 0.44% |
| 乙 | 财务总监 | 40.00 | 13.33% | 0.44% |
| 核心骨干（18人） | | 160.00 | 53.33% | 1.78% |
| 预留部分 | | 60.00 | 20.00% | 0.67% |
| 合计 | | 300.00 | 100.00% | 3.33% |

二、程序

（一）本计划提交股东会审议，股东会应当表决。

（二）公司按照《管理办法》第三十六条公示名单，公示期不少于10天。

（三）被采取市场禁入措施的，不得参加。

（四）限制性股票分期解除限售，解除限售条件由董事会认定。未解除限售的股票由公司收回，并回购注销。

示例科技股份有限公司董事会

2026年3月2日
"""
SLIPS = [
    {"股东会": "股东大会"},
    {"市场禁入": "市场进入"},
    {"不少于10天": "不少10天"},
    {"第三十六条": "第三十七条"},
    {"未解除限售": "未归属"},
    {"（三）": "（二）", "（四）": "（三）"},
    {"的80.00%": "的81.00%"},
    {"1.78%": "1.87%"},
    {"| 300.00 |": "| 310.00 |"},
    {"总监 | 40.00": "总监 | 46.00"},
    {"证券代码": "证券简称"},
]


def with_slips(slips):
    draft = RIGHT
    for old, new in (pair for slip in slips for pair in slip.items()):
        assert old in draft
        draft = draft.replace(old, new)
    return draft


def checked(draft, name="a.md", **options):
    data = draft.encode() if isinstance(draft, str) else draft
    return jililint.check((name, data), **({"select": RULES} | options))


def changes(run):
    return [[(fix.old, fix.new) for fix in finding.fixes] for finding in run.all_findings]


def fixed_by_sarif(draft):
    """What any SARIF tool would make of the text."""
    lines = draft.split("\n")
    results = json.loads(jililint.render(checked(draft), "sarif"))["runs"][0]["results"]
    replacements = [one for result in results for one in result["fixes"][0]["artifactChanges"][0]["replacements"]]
    for replacement in sorted(replacements, key=lambda one: -one["deletedRegion"]["startColumn"]):
        region = replacement["deletedRegion"]
        line = lines[region["startLine"] - 1]
        before, after = line[: region["startColumn"] - 1], line[region["endColumn"] - 1 :]
        lines[region["startLine"] - 1] = before + replacement["insertedContent"]["text"] + after
    return "\n".join(lines)


def test_the_right_draft_has_no_finding():
    assert changes(checked(RIGHT)) == changes(checked(as_docx(RIGHT), "a.docx")) == []


@pytest.mark.parametrize("slips", [*([slip] for slip in SLIPS), SLIPS[:8]], ids=str)
def test_the_fixes_give_the_right_draft(slips):
    draft = with_slips(slips)
    assert fixed_by_sarif(draft) == RIGHT
    data = as_docx(draft)
    copy = copy_for(checked(data, "a.docx"), data, "a.docx", "zh", redline=True)
    assert content(rejected(copy)) == content(data)
    assert content(accepted(copy)) == content(as_docx(RIGHT))


@pytest.mark.parametrize(
    ("printed", "old", "new"),
    [
        ("第 37 条", "第 37 条", "第 三十六 条"),
        ("第三**十七**条", "第三**十七**条", "第三**十六**条"),
        ("第<b>３７</b>条", "第<b>３７</b>条", "第<b>三十六</b>条"),
    ],
)
def test_old_is_as_the_file_has_it(printed, old, new):
    assert changes(checked(RIGHT.replace("第三十六条", printed))) == [[(old, new)]]


def test_words_that_a_line_has_several_times_are_counted_off():
    table = "<table><tr><td>8</td><td>1</td><td>81</td><td rowspan='81'>**81**，81</td></tr></table>"
    document = read_document(table.encode(), "a.md")
    (fix,) = fixes_at(document, document.passages[-1].place(0, 2), None, "88")
    column = table.index("**81") + 3
    assert fix.region == (1, column, 1, column + 2)


def test_a_plans_instrument_is_never_changed():
    draft = RIGHT.split("二、程序")[0] + "未归属的股票作废失效。"
    assert not any("类" in old for fixes in changes(checked(draft)) for old, _ in fixes)


def test_a_heading_is_fixed_in_the_contents_too():
    chapters = ["第一章 总则", "第二章 解除销售的安排", "第三章 附则"]
    listed = [f"{title}……{page}" for page, title in enumerate(chapters, 1)]
    draft = "\n\n".join(
        ["示例公司2026年限制性股票激励计划（草案）", "目录", *listed, *(f"{one}\n\n正文。" for one in chapters)]
    )
    assert fixed_by_sarif(draft) == draft.replace("销售", "限售")


@pytest.mark.parametrize(
    "draft",
    [
        RIGHT.split("其中")[0].replace("3.33%", "3.43%"),  # Any of its three figures may be the wrong one.
        RIGHT.replace("（四）", "（五）").replace("（三）", "（四）"),
    ],
)
def test_no_fix_where_counsel_must_choose(draft):
    assert changes(checked(draft)) == [[]]


def test_json_has_a_fix_for_every_place():
    (finding,) = json.loads(jililint.render(checked(with_slips(SLIPS[:1])), "json"))["files"][0]["findings"]
    assert [(fix["old"], fix["new"]) for fix in finding["fixes"]] == [("股东大会", "股东会")] * 2
    assert [fix["location"] for fix in finding["fixes"]] == [finding["location"], *finding["related"]]


def test_sarif_offers_no_edit_of_a_word_files_bytes():
    run = checked(as_docx(with_slips(SLIPS[1:2])), "a.docx")
    (result,) = json.loads(jililint.render(run, "sarif"))["runs"][0]["results"]
    assert "fixes" not in result
    assert [(fix["old"], fix["new"]) for fix in result["properties"]["fixes"]] == [("市场进入措施", "市场禁入措施")]


def test_a_copy_is_refused_for_a_file_that_has_changed():
    run = checked(as_docx(with_slips(SLIPS[:1])), "a.docx")
    with pytest.raises(jililint.InputError, match="has changed since"):
        copy_for(run, as_docx(RIGHT), "a.docx", "en", redline=True)


def firms_rule(folder, fix):
    (folder / "house.yaml").write_text(
        "format: 1\nid: house\ntitle: {zh: 用语, en: Terms}\nseverity: note\nneeds: draft\n"
        f"for_each: hit in text.find('10天')\nmessage: {{zh: 用日, en: Use 日}}\nfix: {fix}\n",
        "utf-8",
    )
    return changes(checked(RIGHT, select="house", rules=folder))


@pytest.mark.parametrize(
    ("fix", "expected"),
    [
        ("{new: 十日}", [("10天", "十日")]),
        ("{old: 天, new: 日}", [("天", "日")]),
        ("{old: 天, new: ''}", [("天", "")]),
        ("{at: \"text.find('收回')\", new: 回购}", [("收回", "回购")]),
        ("{old: 月, new: 日}", []),
        ("{new: 10天}", []),
        ("{new: 十日, when: plan.term_months > 1}", []),
        ("{new: '{plan.term_months}日'}", []),
        ("hit", []),
    ],
)
def test_a_firms_rule(tmp_path, fix, expected):
    assert firms_rule(tmp_path, fix) == [expected]


@pytest.mark.parametrize(("fix", "says"), [("{old: 天}", "needs new or at"), ("{new: '{hit.wrods}'}", "wrods")])
def test_a_wrong_fix_is_refused_with_its_line(tmp_path, fix, says):
    with pytest.raises(jililint.InputError) as error:
        firms_rule(tmp_path, fix)
    assert says in error.value.say("en")
    assert error.value.faults[0].place.line == 8


@pytest.mark.parametrize("seed", range(50))
def test_edits_are_right_and_fewest(seed):
    chance = random.Random(seed)
    old, new = ("".join(chance.choices("甲乙丙", k=chance.randrange(9))) for _ in range(2))

    @cache
    def least(one, other):
        if not one or not other:
            return len(one) + len(other)
        if one[0] == other[0]:
            return least(one[1:], other[1:])
        return 1 + min(least(one[1:], other), least(one, other[1:]))

    result, edits = old, fewest_edits(old, new)
    for edit in reversed(edits):
        result = result[: edit.start] + new[edit.new_start : edit.new_end] + result[edit.end :]
    assert result == new
    assert sum(edit.end - edit.start + edit.new_end - edit.new_start for edit in edits) == least(old, new)


@pytest.mark.parametrize(("fixes", "status"), [("{天: 日}", 0), ("{天: 周}", 1), ("{}", 1)])
def test_an_example_says_which_fixes_it_expects(cli, tmp_path, fixes, status):
    draft = json.dumps(RIGHT, ensure_ascii=False)
    example = f"examples: [{{name: days, draft: {draft}, expect: note, fixes: {fixes}}}]"
    firms_rule(tmp_path, "{old: 天, new: 日}\n" + example)
    assert cli("test", tmp_path)[0] == status


def test_the_command_writes_a_redline_and_replaces_nothing(cli, tmp_path):
    data = as_docx(with_slips(SLIPS[:2]))
    draft, folder = tmp_path / "a.docx", tmp_path / "out"
    draft.write_bytes(data)
    command = ["check", str(draft), "--select", RULES, "--jobs", "1", "--redline"]
    assert cli(*command, tmp_path)[0] == 2
    folder.mkdir()
    (folder / "a.docx").write_bytes(b"counsel's replies")
    assert cli(*command, folder)[0] == 0
    assert (draft.read_bytes(), (folder / "a.docx").read_bytes()) == (data, b"counsel's replies")
    assert content(accepted((folder / "a (2).docx").read_bytes())) == content(as_docx(RIGHT))
