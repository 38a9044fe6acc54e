"""Every format quotes what was not understood, and no format lets a name become a CI command."""

import json

import pytest
from report_runs import PAGE, filled_with, report, rule

from jililint.core.text import same
from jililint.reports.annotate import commented
from jililint.reports.render import FORMATS, render
from jililint.results import Run, Verdict

UNREAD = Run((report(*(Verdict(rule(name), "unknown", unread=(PAGE,)) for name in ("price-floor", "price-par"))),))


@pytest.mark.parametrize("language", ["zh", "en"])
@pytest.mark.parametrize("format", FORMATS)
def test_an_unread_passage_is_quoted(format, language):
    text = render(UNREAD, format, language)
    assert "授予价格为" in text and "price-floor" in text


@pytest.mark.parametrize("format", ["text", "concise", "github", "markdown"])
def test_a_passage_on_two_rules_is_counted_once_and_is_no_finding(format):
    assert "0 notes. Rules: 2 unknown. 1 passage to read yourself." in render(UNREAD, format, "en")


def test_an_unread_passage_gets_a_word_comment():
    (note,) = commented(UNREAD.files[0])
    assert (note.place, note.message.zh) == (
        PAGE,
        "此处未能自动识别，请人工核对是否符合：price-floor的标题、price-par的标题。",
    )


@pytest.mark.parametrize("format", ["html", "json"])
def test_a_remark_is_shown(format):
    run = Run((report(Verdict(rule("price-floor"), "pass", remarks=(same("恰为下限"),))),))
    assert "恰为下限" in render(run, format, "zh")


@pytest.mark.parametrize("format", FORMATS)
def test_a_name_never_becomes_a_legacy_command(format):
    assert "##[" not in render(filled_with("##[error]甲"), format, "en")


def test_json_still_gives_such_a_name_as_it_is():
    assert json.loads(render(filled_with("##[error]甲"), "json", "en"))["skipped"] == ["##[error]甲"]
