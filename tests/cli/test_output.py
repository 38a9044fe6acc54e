"""`--output` replaces an empty file or an earlier report, and never anything else, however the run ends."""

import json
import os
from pathlib import Path

import pytest
from draft_formats import as_docx

from jililint.reports.render import FORMATS

REFUSED = "This file exists and is no jililint report, so it won't be overwritten. Give --output another name.\n"
DRAFT = "# 示例科技股份有限公司2026年限制性股票激励计划（草案）\n\n本计划拟授予限制性股票100万股。\n"
MADE_BY_PEOPLE = {
    "草案.docx": as_docx(DRAFT),
    "草案.md": DRAFT.encode(),
    "草案.txt": DRAFT.encode("gb18030"),
    "notes.md": "## jililint\n\n已核查 1 个文件：\n\n我的笔记\n".encode(),
    "名单.csv": "姓名,数量\n甲,100\n".encode(),
    "plan.json": json.dumps({"format": 1, "awards": []}).encode(),
    "prices.json": json.dumps([{"date": "2026-01-05"}]).encode(),
    "sub/.jililint.yaml": b"lang: en\n",
    "house/rule.yaml": b"id: house-rule\n",
    "page.html": b"<!DOCTYPE html>\n<html></html>\n",
}
ENDINGS = {"no path": [], "a mistyped rule": [".", "--select", "typo"], "a whole run": ["a.yaml"]}


@pytest.mark.parametrize("name", MADE_BY_PEOPLE)
@pytest.mark.parametrize("ending", ENDINGS)
def test_what_a_person_made_is_never_replaced(desk, cli, lawful, name, ending):
    desk("a.yaml", lawful)
    desk(name, MADE_BY_PEOPLE[name])
    ran = cli("check", *ENDINGS[ending], "--format", "html", "--output", name)
    assert (ran.status, ran.err) == (2, f"{name}: {REFUSED}")
    assert Path(name).read_bytes() == MADE_BY_PEOPLE[name]


def test_a_wildcard_after_the_option_costs_no_draft(desk, cli):
    names = [desk(name, MADE_BY_PEOPLE["草案.docx"]) for name in ("a.docx", "b.docx")]
    assert cli("check", "-o", *names).status == 2
    assert Path("a.docx").read_bytes() == MADE_BY_PEOPLE["草案.docx"]


def test_a_link_to_a_draft_is_not_followed(desk, cli, lawful):
    os.symlink(desk("草案.md", DRAFT), "report.txt")
    assert cli("check", desk("a.yaml", lawful), "-o", "report.txt").status == 2
    assert Path("草案.md").read_text("utf-8") == DRAFT


@pytest.mark.parametrize("language", ["zh", "en"])
@pytest.mark.parametrize("format_", FORMATS)
def test_an_earlier_report_is_replaced(desk, cli, lawful, unlawful, format_, language):
    desk("report", "")
    plans = [desk("bad.yaml", unlawful), "absent.yaml", desk("good.yaml", lawful), "bad.yaml"]
    options = ["--select", "tranche-length", "--format", format_, "--lang", language, "-o", "report"]
    assert [cli("check", plan, *options).status for plan in plans] == [1, 2, 0, 1]
    assert "tranche-length" in Path("report").read_text("utf-8")
    assert sorted(os.listdir()) == ["bad.yaml", "good.yaml", "report"]
