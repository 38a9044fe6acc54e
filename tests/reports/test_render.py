import json
import random
import subprocess
import sys
from dataclasses import replace
from unicodedata import category
from xml.etree import ElementTree

import pytest
from report_runs import AUDIT, BROKEN, MIXED, failing, filled_with, finding, report

from jililint.reports.render import FORMATS, render
from jililint.results import Run

PIECES = [
    *'\x00\x07\x1b\x7f\x85\x9b\r\n\t\u202e\u2066\u2028\ud800\udcff\uffff甲…%`<&\\"{[:# ',
    "::error::",
    "##[",
    "]]>",
]
PARSERS = {"json": json.loads, "sarif": json.loads, "gitlab": json.loads, "junit": ElementTree.fromstring}


@pytest.mark.parametrize("format", FORMATS)
def test_any_text_gives_a_well_formed_report_with_no_control_character(format):
    chance = random.Random(7)
    for _ in range(40):
        run = filled_with("".join(chance.choices(PIECES, k=chance.randrange(25))))
        text = render(run, format, chance.choice(["zh", "en"]))
        PARSERS.get(format, bytes)(text.encode("utf-8"))
        assert {char for char in text if category(char) in ("Cc", "Cf", "Zl", "Zp")} == {"\n"}


@pytest.mark.parametrize("format", ["text", "concise"])
def test_a_log_gets_no_workflow_command(format):
    text = render(filled_with("::error::x ##[error]y"), format, "en")
    assert "##[" not in text
    assert [line for line in text.splitlines() if line.lstrip().startswith("::error")] == []


@pytest.mark.parametrize("format", FORMATS)
def test_every_fault_of_an_unreadable_file_is_shown(format):
    text = render(Run((BROKEN,)), format, "zh")
    assert [words in text for words in ("plans/b.yaml", "未知的键。", "缺少 awards。")] == [True] * 3


@pytest.mark.parametrize("format", FORMATS)
def test_a_run_with_no_file_is_still_a_report(format):
    text = render(Run(()), format, "en")
    PARSERS.get(format, bytes)(text.encode("utf-8"))
    assert text.endswith("\n")


@pytest.mark.parametrize("format", ["text", "html", "json", "sarif", "github", "junit", "markdown"])
@pytest.mark.parametrize("severity", ["error", "note"])
def test_a_finding_does_not_hide_that_its_rule_lacks_a_fact(format, severity):
    verdict = replace(failing(finding(severity=severity)), missing=(AUDIT,))
    assert "audit opinion" in render(Run((report(verdict),)), format, "en")


def test_a_rule_checked_in_part_is_no_clean_bill():
    run = Run((report(replace(failing(finding(severity="note")), missing=(AUDIT,))),))
    assert render(run, "concise", "en").endswith("Rules: 1 with findings (1 checked only in part).\n")
    assert "Not settled" in render(run, "html", "en")


def test_an_unknown_format_is_refused():
    with pytest.raises(ValueError, match="No such format: 'wording'"):
        render(MIXED, "wording", "en")


def test_the_formats_for_scripts_import_no_library_and_no_other_format():
    script = (
        "import sys; from jililint.reports.render import render; from jililint.results import Run\n"
        "for name in ('concise', 'json'): render(Run(()), name, 'en')\n"
        "print(*{'rich', 'lxml', 'jililint.reports.html', 'jililint.reports.sarif'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "\n"
