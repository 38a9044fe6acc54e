"""`jililint extract` and `read_draft`, from a file on disk to a plan file that gives the same verdicts."""

import pytest
from draft_formats import as_docx
from extracted import markdown, schedule, table

import jililint

DRAFT = markdown(
    "证券代码：600999",
    "本激励计划拟授予限制性股票200.00万股，约占公司股本总额10,000万股的2.00%，不设预留。授予价格为每股5.00元。",
    table("姓名|职务|获授数量（万股）", "甲|董事长|120.00", "核心骨干（20人）||80.00", "合计||200.00"),
    schedule((12, 24, "60%"), (24, 36, "40%")),
)
RULES = "person-cap,tranche-share,tranche-sum"


@pytest.fixture(params=["md", "docx"])
def draft(request, desk):
    return desk(f"草案.{request.param}", as_docx(DRAFT) if request.param == "docx" else DRAFT)


def test_the_command_and_the_function_give_the_draft_s_facts(cli, draft):
    facts = cli("extract", draft, "--format", "json").json
    [award] = facts["awards"]
    assert facts == jililint.read_draft(draft)
    assert (facts["company"]["code"], facts["company"]["share_capital"]) == ("600999", 100_000_000)
    assert (award["instrument"], award["total"], award["price"]) == ("restricted-1", 2_000_000, "5.00")
    assert award["tranches"] == [{"from": 12, "to": 24, "share": "60%"}, {"from": 24, "to": 36, "share": "40%"}]
    assert [(row["name"], row["shares"]) for row in facts["grantees"]] == [
        ("甲", 1_200_000),
        ("核心骨干（20人）", 800_000),
    ]


def test_the_extracted_plan_file_has_the_draft_s_findings(cli, draft):
    assert cli("extract", draft, "--output", "plan.yaml") == (0, "", "")
    found = [cli("check", path, "--select", RULES, "--format", "json").findings for path in (draft, "plan.yaml")]
    assert [[rule for rule, _ in sorted(findings)] for findings in found] == [["person-cap", "tranche-share"]] * 2


def test_extract_replaces_no_file(cli, draft):
    assert cli("extract", draft, "--output", draft)[::2] == (
        2,
        f"{draft}: It exists, and won't be overwritten. Choose another name.\n",
    )
