"""Papers given with a plan: how they are taken in, compared with it, and read by the rules on wording."""

import io
import zipfile

import pytest
from draft_formats import paragraph, run, word_file

import jililint

DRAFT = """# 甲乙科技股份有限公司2026年限制性股票激励计划（草案）

证券代码：300999

本激励计划采用第二类限制性股票。本激励计划拟授予限制性股票150.00万股，其中首次授予120.00万股，预留30.00万股。

本激励计划首次授予的激励对象不超过20人。限制性股票的授予价格为10.00元/股。

激励对象获授的限制性股票在归属前不得转让、用于担保或偿还债务。

| 归属期 | 归属时间 | 比例 |
|---|---|---|
| 第一个归属期 | 自授予之日起12个月后至24个月内 | 1/2 |
| 第二个归属期 | 自授予之日起24个月后至36个月内 | 1/2 |

甲乙科技股份有限公司董事会

2026年3月2日
"""
MIXED = """company: {name: 甲乙科技股份有限公司, code: 600999}
plan: {announced: 2026-03-02}
awards:
  - {instrument: restricted-1, total: 100万股, reserve: 0}
  - {instrument: option, total: 60万份, reserve: 10万份, tranches: [{from: 12, to: 24, share: 33.33%}]}
"""
TITLE = "丙律师事务所关于甲乙科技股份有限公司2026年限制性股票激励计划（草案）的法律意见书"
MIXED_TITLE = TITLE.replace("限制性股票", "股票期权与限制性股票")


def found(*paragraphs, title=TITLE, plan=("草案.md", DRAFT), select="paper-mismatch", **options):
    """The findings in one paper, as (rule, severity, subject)."""
    paper = ("意见.md", "\n\n".join([f"# {title}", *paragraphs]).encode())
    [report] = jililint.check((plan[0], plan[1].encode()), papers=paper, select=select, **options).files
    assert report.problem is None
    return [(one.rule, one.severity, one.subject) for one in report.findings if one.place.path == "意见.md"]


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("1.md", DRAFT, "draft"),
        ("1.md", DRAFT.replace("（草案）", "（草案）摘要"), "summary"),
        ("1.txt", TITLE, "legal-opinion"),
        ("1.txt", "日期\t成交量\t成交额\n2026-03-02\t100\t1000", "prices"),
        ("1.csv", "姓名,职务\n甲,经理", "roster"),
        ("1.yaml", MIXED, "plan"),
        ("1.yaml", "ignore: [numbering]", "configuration"),
    ],
)
def test_a_file_is_recognised_by_what_it_holds(name, content, kind):
    assert jililint.recognise((name, content.encode())) == kind


def test_a_paper_named_alone_is_refused_with_the_command(desk, cli):
    ran = cli("check", desk("意见.md", f"# {TITLE}"), "--format", "json")
    assert ran.status == 2
    assert ran.json["files"][0]["problem"].endswith("jililint check DRAFT --with 意见.md")


@pytest.mark.parametrize(
    ("name", "content", "says"),
    [
        ("a.md", "# 关于2024年激励计划第一个解除限售期解除限售条件成就的公告", "a notice of unlocking"),
        ("a.md", "# 关于回购注销部分限制性股票的公告", "a notice of a buy-back"),
        ("a.md", DRAFT + "\n附注。", "--amends"),
        ("a.yaml", MIXED, "not a paper"),
    ],
)
def test_what_is_no_paper_of_this_stage_is_refused_by_name(desk, cli, name, content, says):
    ran = cli("check", desk("草案.md", DRAFT), "--with", desk(name, content), "--format", "json")
    problem = ran.json["files"][0]["problem"]
    assert (ran.status, problem.startswith(name), says in problem) == (2, True, True)


def test_a_summary_is_taken_as_one_and_a_second_is_refused(desk):
    summary = DRAFT.replace("（草案）", "（草案）摘要").replace("10.00元", "11.00元")
    draft, first, second = desk("草案.md", DRAFT), desk("1.md", summary), desk("2.md", summary)
    [report] = jililint.check(draft, papers=[first, first, draft], select="summary-mismatch").files
    assert report.outcomes == {"summary-mismatch": "fail"}
    assert "only one is taken" in str(jililint.check(draft, papers=[first, second]).files[0].problem)


def test_a_kind_can_be_overridden():
    subject = found("授予价格为11元/股。", kinds={"意见.md": "adviser-report"})[0][2]
    assert subject == "adviser-report/restricted-2/price"
    with pytest.raises(jililint.InputError, match="no kind of file opinion"):
        found(kinds={"意见.md": "opinion"})


@pytest.mark.parametrize("listing", ["papers: [../意见.md]", "papers:\n  - ../意见.md\nmistake: 1"])
def test_the_hook_reruns_a_plan_whose_paper_changed(desk, listing):
    desk("plans/a.yaml", MIXED + listing)
    run = jililint.check(desk("意见.md", f"# {MIXED_TITLE}"), changed=True, select="paper-mismatch")
    assert [report.path.replace("\\", "/") for report in run.files] == ["plans/a.yaml"]


def test_a_word_paper_gets_its_comments(desk, cli, tmp_path):
    opinion = desk("意见.docx", word_file(paragraph(run(TITLE)) + paragraph(run("限制性股票的授予价格为11元/股。"))))
    cli("check", desk("草案.md", DRAFT), "--with", opinion, "--select", "paper-mismatch", "--annotate", "out")
    copy = zipfile.ZipFile(io.BytesIO((tmp_path / "out" / opinion).read_bytes()))
    assert copy.read("word/comments.xml").decode().count("[paper-mismatch]") == 1


@pytest.mark.parametrize(
    "words",
    [
        "本激励计划拟授予限制性股票1,500,000股，其中预留300,000股。",
        "本激励计划首次授予限制性股票120万股。",
        "本激励计划拟授予限制性股票120万股。",
        "公司首次公开发行股票2,000万股，注册资本为8,000万元，于2023年发行可转换公司债券300万张。",
        "公司2023年限制性股票激励计划授予限制性股票90万股，授予价格为7.00元/股，激励对象共计35人。",
    ],
)
def test_what_agrees_or_only_looks_like_a_figure_of_the_plan_passes(words):
    assert found(words) == []


@pytest.mark.parametrize(
    ("words", "severity", "subject"),
    [
        ("本激励计划拟授予限制性股票150股，其中预留30万股。", "error", "restricted-2/total"),
        ("本激励计划首次授予限制性股票150万股。", "error", "restricted-2/first"),
        ("本激励计划首次授予的激励对象不超过22人。", "error", "participants"),
        ("本激励计划首次授予的激励对象共计21人。", "error", "participants"),
        ("本激励计划首次授予的激励对象共计18人。", "warning", "participants"),
        ("本激励计划采用第一类限制性股票。", "warning", "instrument/第一类限制性股票"),
        ("董事会审议通过《甲乙科技股份公司2026年限制性股票激励计划》。", "warning", "company/甲乙科技股份公司"),
        ("（本页无正文，为2025年股票期权激励计划的签署页）", "warning", "name/2025年股票期权激励计划"),
    ],
)
def test_each_mismatch_is_one_finding(words, severity, subject):
    assert found(words) == [("paper-mismatch", severity, f"legal-opinion/{subject}")]


def test_a_sentence_of_the_draft_in_the_opposite_sense_is_a_warning():
    findings = found("激励对象获授的限制性股票在归属前可以转让、用于担保或偿还债务。")
    assert [severity for _, severity, _ in findings] == ["warning"]


def test_one_instrument_is_told_from_the_whole():
    def subjects(words):
        return [subject for _, _, subject in found(words, title=MIXED_TITLE, plan=("a.yaml", MIXED))]

    assert subjects("本激励计划拟授予权益总计160万股。本激励计划拟授予股票期权60万份。") == []
    assert subjects("本激励计划拟授予权益总计170万股。") == ["legal-opinion/plan/total"]
    assert subjects("本激励计划拟授予股票期权100万份。") == ["legal-opinion/option/total"]


def test_a_schedule_with_rounded_shares_is_compared():
    table = "| 行权期 | 行权时间 | 比例 |\n|---|---|---|\n| 第一个行权期 | 自授予之日起18个月后至24个月内 | 33.33% |"
    table += "\n| 第二个行权期 | 自授予之日起24个月后至36个月内 | 66.67% |"
    findings = found(table, title=MIXED_TITLE, plan=("a.yaml", MIXED))
    assert findings == [("paper-mismatch", "error", "legal-opinion/option/tranches")]


def test_a_paper_about_another_plan_gets_one_finding_from_all_the_rules():
    title = TITLE.replace("2026年限制性股票", "2023年股票期权")
    findings = found("股票期权的行权价格为5元/份，尚需股东大会审议。", title=title, select="papers slips figures")
    assert findings == [("paper-mismatch", "error", "legal-opinion/plan")]


@pytest.mark.parametrize(
    ("signed", "expected"),
    [("2026年3月2日", [("stale-text", "warning", "legal-opinion/股东大会")]), ("2024年3月2日", [])],
)
def test_a_paper_is_judged_by_the_law_of_its_own_date(signed, expected):
    assert found("本激励计划尚需股东大会审议。", f"丙律师事务所{signed}", select="stale-text") == expected


def test_what_is_right_in_an_opinion_is_not_flagged_and_no_clause_is_demanded():
    words = [
        "本所律师根据本所业务规则出具本法律意见书，并经经办律师签字。",
        "本所律师并不对会计、审计等专业事项发表意见。",
        "2026年3月2日，董事会审议本激励计划，关联董事甲已回避表决，其余董事均参与表决。",
        "年 月 日",
    ]
    assert found(*words, select="slips clauses text figures targets") == []


def test_a_clause_that_a_paper_recites_wrongly_is_a_warning_that_names_the_paper():
    paper = ("意见.md", f"# {TITLE}\n\n公司将在内部公示激励对象的姓名和职务，公示期不少于5天。".encode())
    [report] = jililint.check(("草案.md", DRAFT.encode()), papers=paper, select="clause-posting").files
    assert [(one.severity, one.place.path, "草案" in one.message.zh) for one in report.findings] == [
        ("warning", "意见.md", False)
    ]
