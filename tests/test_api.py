import gc
import json

import pytest
from filings import DRAFT, PLAN, SUMMARY

import jililint
from jililint import api
from jililint.filing.model import Filing
from jililint.formats.model import Document, Passage

ROSTER = "姓名,职务,获授数量（万股）\n甲乙,总经理,30.72\n丙丁,独立董事,20\n戊,工程师,100\n"
PRICES = "日期,成交量(股),成交额(元)\n2026-01-13,100,2000\n"
FILES = {
    "plan.yaml": "draft: 草案.md\nroster: 名单.csv\nprices: 行情.csv\n",
    "草案.md": DRAFT,
    "名单.csv": ROSTER,
    "行情.csv": PRICES,
}
LINKS = {"summary": ("摘要.md", SUMMARY.replace("10.00元", "11.00元")), "amends": ("旧稿.md", DRAFT + "\n特此公告。")}


def check_in_memory():
    files = [(name, text.encode()) for name, text in FILES.items()]
    return jililint.check(files, **{kind: (name, text.encode()) for kind, (name, text) in LINKS.items()})


def test_bytes_give_the_report_that_files_give(desk):
    in_memory = check_in_memory()
    for name, text in [*FILES.items(), *LINKS.values()]:
        desk(name, text)
    on_disk = jililint.check("plan.yaml", summary="摘要.md", amends="旧稿.md")
    assert jililint.render(in_memory, "json") == jililint.render(on_disk, "json")
    assert [path for path, _ in in_memory.files[0].inputs] == [
        *("plan.yaml", "草案.md", "旧稿.md"),
        *("摘要.md", "名单.csv", "行情.csv"),
    ]
    assert in_memory.files[0].outcomes["summary-mismatch"] == "fail"


def test_a_draft_is_read_from_bytes():
    assert jililint.read_draft(("草案.md", DRAFT.encode()))["awards"][0]["total"] == 1_507_200


def test_dates_are_worked_out_from_bytes():
    plan = ("plan.yaml", "draft: 草案.md\ntimeline: {approved: 2026-05-08}".encode())
    assert str(api.dates(plan, beside=[("草案.md", DRAFT.encode())]).deadline) == "2026-07-07"


def test_bytes_never_reach_for_the_disk(desk):
    desk("草案.md", DRAFT)
    desk(".jililint.yaml", "no such key: 1")
    problem = jililint.check(("plan.yaml", "draft: 草案.md".encode())).files[0].problem
    assert (
        str(problem) == "草案.md: The plan file points to this file, which was not given with it. Give both together."
    )


def test_two_files_in_memory_may_not_share_a_name():
    with pytest.raises(jililint.InputError, match="Two different files have this name"):
        jililint.check(("草案.md", DRAFT.encode()), summary=("草案.md", SUMMARY.encode()))


def living_documents():
    gc.collect()
    return sum(isinstance(thing, Document | Passage | Filing) for thing in gc.get_objects())


def test_no_document_survives_a_check():
    before = living_documents()
    finished = check_in_memory()
    refused = jililint.check(("草案.md", DRAFT.encode()), roster=("名单.csv", b"a,b"))
    assert (finished.exit_status(), refused.exit_status()) == (1, 2)
    assert living_documents() <= before


@pytest.mark.parametrize(("settings", "status"), [("", 0), ("fail_on: note", 1), ("fail_on_unknown: true", 1)])
def test_the_exit_status_follows_the_configuration(desk, settings, status):
    desk(".jililint.yaml", f"severities: {{price-floor: note}}\n{settings}")
    plan = desk("plan.yaml", PLAN.replace("price: 10.00", "price: 10.00\n    averages: {1: 18.00, 20: 30.00}"))
    run = jililint.check(plan, select="price-floor, company-bar")
    assert run.files[0].outcomes == {"price-floor": "fail", "company-bar": "unknown"}
    assert (run.exit_status(), run.exit_status("error", False)) == (status, 0)


def test_one_name_may_be_given_as_a_string(desk, project):
    run = jililint.check(desk("plan.yaml", PLAN), select="house-pool-cap", rules=str(project / "docs" / "house-rules"))
    assert list(run.files[0].outcomes) == ["house-pool-cap"]


def test_wildcards_work_under_a_folder_with_brackets(desk, cli):
    draft, summary = desk("[600999]样本/甲草案.md", DRAFT), desk("[600999]样本/甲摘要.md", SUMMARY)
    desk("[600999]样本/~$甲摘要.md", "")
    ran = cli("check", "[600999]样本/*草案.md", "--summary", "[600999]样本/*摘要.md", "--format", "json")
    assert [entry["path"].replace("\\", "/") for entry in ran.json["files"][0]["inputs"]] == [draft, summary]
    assert json.loads(cli("extract", "[600999]样本/?草案.md", "--format", "json").out)["company"]["code"] == "600999"


def test_brackets_that_name_no_folder_are_a_choice_of_characters(desk):
    for name in ("a1.yaml", "b1.yaml", "c1.yaml"):
        desk(name, PLAN)
    assert [report.path for report in jililint.check("[ab]*.yaml", select="pool-cap").files] == ["a1.yaml", "b1.yaml"]


def test_a_folder_with_brackets_can_be_excluded(desk):
    desk(".jililint.yaml", "exclude: ['[600999]样本/旧*']")
    desk("[600999]样本/旧稿.yaml", PLAN)
    desk("新稿.yaml", PLAN)
    assert [report.path for report in jililint.check(".", select="pool-cap").files] == ["新稿.yaml"]


def test_an_option_refuses_a_wildcard_for_several_files(desk, cli):
    desk("甲摘要.md", SUMMARY)
    desk("乙摘要.md", SUMMARY)
    ran = cli("check", desk("草案.md", DRAFT), "--summary", "*摘要.md")
    assert (ran.status, ran.err.split(",")[0]) == (2, "*摘要.md: This matches 2 files")
