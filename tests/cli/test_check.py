import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from draft_formats import as_docx

import jililint

ERROR = [("tranche-length", "error")]


def test_a_finding_has_its_place_figures_and_article(desk, cli, unlawful):
    ran = cli("check", desk("a.yaml", unlawful), "--format", "json")
    report = ran.json["files"][0]
    (finding,) = report["findings"]
    assert (ran.status, report["path"], report["problem"], report["as_of"]) == (1, "a.yaml", None, "2026-03-10")
    assert finding["message"] == "Unlock period 3 of class 1 restricted stock lasts 8 months; the least is 12."
    assert finding["citation"] == "《上市公司股权激励管理办法》第二十五条"
    assert "to: 44" in unlawful.splitlines()[finding["location"]["line"] - 1]


def test_one_bad_file_never_stops_the_others(desk, cli, unlawful):
    ran = cli("check", desk("bad.yaml", "plan: {"), "gone.yaml", desk("a.yaml", unlawful), "--format", "json")
    assert (ran.status, ran.findings) == (2, ERROR)
    assert [bool(report["problem"]) for report in ran.json["files"]] == [True, True, False]


@pytest.mark.parametrize(
    ("options", "status"),
    [
        ([], 0),
        (["--fail-on", "warning"], 1),
        (["--ignore", "schedule", "--fail-on", "note"], 0),
        (["--fail-on-unknown"], 1),
    ],
)
def test_exit_status(desk, cli, lawful, options, status):
    plan = lawful.replace("term_months: 60", "term_months: 47").replace("  par_value: 1.00\n", "")
    assert cli("check", desk("a.yaml", plan), *options).status == status


def test_a_run_that_matches_nothing_is_status_2(desk, cli):
    desk("folder/ci.yaml", "jobs: {}")
    assert [cli("check", *paths).status for paths in (["folder"], ["*.docx"], [])] == [2, 2, 2]


def test_a_folder_skips_and_counts_other_files(desk, cli, unlawful):
    for name, text in {
        "a.yaml": unlawful,
        "ci.yaml": "jobs: {}",
        "README.md": "# Notes",
        "~$草案.docx": "x",
        ".git/b.yaml": "[",
    }.items():
        desk(f"folder/{name}", text)
    run = jililint.check("folder")
    assert [Path(report.path).name for report in run.files] == ["a.yaml"]
    assert sorted(Path(path).name for path in run.skipped) == ["README.md", "ci.yaml", "~$草案.docx"]
    assert cli("check", "folder/ci.yaml").status == 2


def test_a_wrong_rule_id_is_refused_in_the_json_too(desk, cli, lawful):
    ran = cli("check", desk("a.yaml", lawful), "--select", "pool-caps", "--format", "json")
    assert (ran.status, ran.json["files"][0]["problem"]) == (2, "There is no rule pool-caps. Did you mean pool-cap?")
    ran = cli("check", desk("a.yaml", lawful.replace("[person-cap,", "[person-caps,")), "--format", "json")
    assert ran.json["files"][0]["problem"] == "a.yaml:21: There is no rule person-caps. Did you mean person-cap?"


def test_select_and_as_of(desk, cli, unlawful):
    ran = cli(
        "check",
        desk("a.yaml", unlawful),
        "--select",
        "tranche-l*,term-cap",
        "--as-of",
        "2014年6月3日",
        "--format",
        "json",
    )
    assert ran.json["files"][0]["outcomes"] == {"term-cap": "not-applicable", "tranche-length": "not-applicable"}


def test_the_language_follows_the_option_then_the_configuration_then_the_locale(desk, cli, unlawful, monkeypatch):
    def chinese(*options):
        return "不得少于12个月" in cli("check", "a.yaml", *options).out

    desk("a.yaml", unlawful)
    assert not chinese()
    monkeypatch.setenv("LC_ALL", "zh_CN.UTF-8")
    assert chinese()
    desk(".jililint.yaml", "lang: en")
    assert not chinese()
    assert chinese("--lang", "zh")


def test_a_report_is_written_whole_and_never_over_an_input(desk, cli, unlawful):
    desk("a.yaml", unlawful)
    assert cli("check", "a.yaml", "--format", "json", "--output", "out/report.json") == (1, "", "")
    assert json.loads(Path("out/report.json").read_text("utf-8"))["format"] == 1
    assert os.listdir("out") == ["report.json"]
    assert cli("check", "a.yaml", "--output", "./a.yaml")[::2] == (
        2,
        "./a.yaml: That would overwrite an input. Choose another place.\n",
    )
    assert cli("check", "a.yaml", "--output", "a.yaml/report").status == 2
    assert Path("a.yaml").read_text("utf-8") == unlawful


def test_several_processes_give_the_same_report(desk, cli, lawful, unlawful):
    for number in range(170):
        desk(f"plans/{number:03}.yaml", "plan: [" if number == 7 else unlawful if number % 50 == 0 else lawful)
    alone, together = (
        cli("check", "plans", "--select", "schedule", "--format", "json", "--jobs", jobs) for jobs in (1, 2)
    )
    assert together == alone
    assert together.findings == ERROR * 4


def spawn(*arguments, **environment):
    pipe = subprocess.PIPE
    return subprocess.Popen(
        [sys.executable, "-m", "jililint", *arguments], stdout=pipe, stderr=pipe, env=os.environ | environment
    )


def test_a_gbk_console(desk, unlawful):
    desk("a.yaml", unlawful.replace("to: 44, share: 30%}", "to: 44, share: 30%} # 😀"))
    out, err = spawn("check", "a.yaml", "--lang", "zh", PYTHONIOENCODING="gbk").communicate()
    assert ("第二十五条" in out.decode("gbk"), err) == (True, b"")
    out, _ = spawn("check", "a.yaml", "--format", "json", PYTHONIOENCODING="gbk").communicate()
    assert "😀" in json.loads(out)["files"][0]["findings"][0]["location"]["excerpt"]


def test_a_closed_pipe_ends_quietly(desk, unlawful):
    with spawn("check", desk("a.yaml", unlawful)) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_ctrl_c_ends_quietly(desk, cli, lawful, monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("jililint.run.checking.open_filing", interrupted)
    assert cli("check", desk("a.yaml", lawful)) == (130, "", "")


def test_a_plan_file_imports_nothing_heavy(desk, lawful):
    _, err = spawn("check", desk("a.yaml", lawful), "--format", "json", PYTHONPROFILEIMPORTTIME="1").communicate()
    imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in err.decode().splitlines()}
    assert "yaml" in imported
    assert imported & {"jsonschema", "rich", "lxml", "pypdfium2", "python_calamine", "docx", "socket"} == set()


@pytest.mark.parametrize("fault", ["foo: 1", "plan: {"])
def test_the_draft_of_a_faulty_plan_file_is_not_overwritten(desk, cli, fault):
    desk("d.md", "mine")
    ran = cli("check", desk("a.yaml", f"draft: d.md\n{fault}\n"), "--output", "d.md")
    assert (ran.status, Path("d.md").read_text()) == (2, "mine")


def test_a_commented_copy_replaces_no_file(desk, cli):
    original = as_docx("# 示例科技股份有限公司2026年限制性股票激励计划（草案）\n\n本计划拟授予限制性股票100万股。")
    desk("d.docx", original)
    desk("out/d.docx", "mine")
    assert [cli("check", ".", "--annotate", "out").err for _ in range(2)] == [
        f"Commented copy: out{os.sep}d (2).docx\n"
    ] * 2
    assert (Path("out/d.docx").read_text(), len(os.listdir("out"))) == ("mine", 2)
    assert cli("check", "d.docx", "--annotate", ".").status == 2
    assert Path("d.docx").read_bytes() == original


def test_a_wrong_call_in_chinese(cli):
    assert cli("check", "--lang", "zh", "--fail-on", "x")[::2] == (
        2,
        "--fail-on 的值有误。可选值：error、warning、note。可加 --help 查看用法。\n",
    )
