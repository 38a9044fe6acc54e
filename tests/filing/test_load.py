import subprocess
import sys

import pytest
from filings import DRAFT, PLAN, SUMMARY, check

from jililint.core import capacity
from jililint.filing.kinds import LINKED_KINDS
from jililint.filing.load import open_filing
from jililint.filing.sources import NamedBytes
from jililint.plan.keys import keys_of
from jililint.plan.model import Plan


def test_links_are_relative_to_the_file_that_names_them(desk):
    desk("a/old/草案.md", DRAFT)
    desk("a/old/plan.yaml", "draft: 草案.md")
    desk("a/摘要.md", SUMMARY)
    filing = open_filing(desk("a/plan.yaml", PLAN + "summary: 摘要.md\namends: old\\plan.yaml"))
    assert [path.replace("\\", "/") for path in filing.inputs] == [
        "a/plan.yaml",
        "a/old/plan.yaml",
        "a/old/草案.md",
        "a/摘要.md",
    ]


@pytest.mark.parametrize("link", ["draft", "summary", "roster", "prices", "amends"])
def test_a_missing_file_is_named(desk, cli, link):
    ran = cli("check", desk("plan.yaml", f"{PLAN}{link}: 无.md"), "--format", "json")
    assert (ran.status, ran.json["files"][0]["problem"]) == (2, "无.md: No such file. Check the path.")


def test_a_loop_of_amendments_is_refused(desk, cli):
    desk("b.yaml", PLAN + "amends: ./a.yaml")
    assert "a.yaml → b.yaml → a.yaml" in check(cli, "text", desk("a.yaml", PLAN + "amends: b.yaml"))["problem"]
    assert "loop" in check(cli, "text", desk("c.yaml", PLAN), "--amends", "c.yaml")["problem"]


def test_a_chain_of_amendments_is_limited(desk, cli):
    for number in range(capacity.AMENDMENTS + 2):
        desk(f"{number}.yaml", PLAN + (f"amends: {number - 1}.yaml" if number else ""))
    assert check(cli, "text", f"{capacity.AMENDMENTS}.yaml")["problem"] is None
    assert "past the limit" in check(cli, "text", f"{capacity.AMENDMENTS + 1}.yaml")["problem"]


def test_another_companys_plan_is_no_earlier_version(desk, cli):
    earlier = desk("old.yaml", PLAN.replace("600999", "600998"))
    assert (
        "old.yaml: This is a plan of 600998"
        in check(cli, "text", desk("new.yaml", PLAN), "--amends", earlier)["problem"]
    )


def test_a_draft_is_not_its_own_summary(desk, cli):
    assert "same file" in check(cli, "text", desk("草案.md", DRAFT), "--summary", desk("摘要.md", DRAFT))["problem"]


def test_a_lone_plan_file_loads_no_reader_of_linked_files(desk):
    script = "import sys, jililint; jililint.check(['plan.yaml']); print(*sys.modules)"
    desk("plan.yaml", PLAN)
    loaded = set(
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    )
    readers = ("jililint.reading", "jililint.formats.read", "jililint.filing.people", "jililint.filing.merge")
    assert "jililint.filing.load" in loaded
    assert [name for name in loaded if name.startswith(readers)] == []


def test_each_kind_is_a_key_of_the_plan_file():
    text_keys = {name for name, key in keys_of(Plan).items() if key.kind == "text"}
    assert text_keys == {kind.name for kind in LINKED_KINDS}


def test_a_filing_lists_its_documents_by_kind():
    links = {"summary": NamedBytes("摘要.md", SUMMARY.encode()), "draft": NamedBytes("草案.md", DRAFT.encode())}
    filing = open_filing(NamedBytes("plan.yaml", PLAN.encode()), links)
    assert [(document.kind.name, document.path) for document in filing.documents()] == [
        ("plan", "plan.yaml"),
        ("draft", "草案.md"),
        ("summary", "摘要.md"),
    ]
    assert (filing.kind, filing.summary.kind, filing.has("summary"), filing.has("roster")) == (
        "draft",
        "summary",
        True,
        False,
    )
