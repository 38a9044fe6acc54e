import json
from xml.etree import ElementTree

from markdown_it import MarkdownIt
from report_runs import (
    CLEAN,
    MIXED,
    OPEN,
    PAGE,
    ROW,
    SHORT,
    STALE,
    WAIVER,
    filled_with,
    finding,
    run_of,
)

from jililint.core.fact import Place
from jililint.core.text import same
from jililint.reports import sarif
from jililint.reports.render import render
from jililint.results import Run

ACCOUNT = [
    "Period 1 lasts 8 months.",
    "place: plans/a.yaml:21:16",
    "text: - {from: 16, to: 24}",
    "law: 《办法》第二十五条 (in force on 2023-09-08)",
    "help: End it at month 28.",
]


def sarif_run(run):
    (only,) = json.loads(render(run, "sarif", "en"))["runs"]
    return only


def junit(run):
    return ElementTree.fromstring(render(run, "junit", "en").encode())


def test_sarif_results_point_to_their_rules_and_words():
    log = sarif_run(MIXED)
    rules = [rule["id"] for rule in log["tool"]["driver"]["rules"]]
    assert [(rules[result["ruleIndex"]], result["ruleId"], result["level"]) for result in log["results"]] == [
        ("tranche-length", "tranche-length", "error"),
        *[("unreadable-file", "unreadable-file", "error")] * 2,
    ]
    first = log["results"][0]
    assert first["message"]["text"] == "\n".join(ACCOUNT).replace("{", "{{").replace("}", "}}")
    assert first["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "plans/a.yaml", "uriBaseId": "%SRCROOT%"},
        "region": {"startLine": 21, "startColumn": 16, "endColumn": 22},
    }


def test_sarif_tells_of_unread_files_and_open_rules():
    (invocation,) = sarif_run(MIXED)["invocations"]
    told = [(item["level"], item.get("associatedRule")) for item in invocation["toolExecutionNotifications"]]
    assert told == [("error", None), ("warning", {"id": "company-bar"}), ("warning", {"id": "barred-person"})]
    assert not invocation["executionSuccessful"]
    assert sarif_run(CLEAN)["invocations"] == [{"executionSuccessful": True, "toolExecutionNotifications": []}]


def test_sarif_encodes_paths_and_makes_no_link():
    linked = finding(message=same("[x](https://example.invalid)"), place=Place("a b#1:草.docx"), related=(ROW,))
    (result,) = sarif_run(run_of(linked))["results"]
    assert result["message"]["text"].startswith(r"\[x\](https")
    assert result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == "a%20b%231%3A%E8%8D%89.docx"
    assert result["relatedLocations"][0]["physicalLocation"]["region"] == {"startLine": 1}


def test_sarif_keeps_the_gravest_results_and_says_so(monkeypatch):
    monkeypatch.setattr(sarif, "_MOST_RESULTS", 2)
    log = sarif_run(run_of(finding(severity="note"), finding(severity="warning"), SHORT))
    assert [result["level"] for result in log["results"]] == ["error", "warning"]
    (told,) = log["invocations"][0]["toolExecutionNotifications"]
    assert told["message"]["text"] == "Too many results: the 1 least grave are left out."


def test_a_waived_finding_is_shown_and_does_not_block():
    run = run_of(finding(waived=WAIVER))
    log = sarif_run(run)
    (told,) = log["invocations"][0]["toolExecutionNotifications"]
    assert (log["results"], told["level"], told["associatedRule"]) == ([], "note", {"id": "tranche-length"})
    assert "Agreed with the exchange" in told["message"]["text"]
    assert render(run, "github", "en").startswith("::notice title=jililint waived[tranche-length],")
    assert json.loads(render(run, "gitlab", "en"))[0]["severity"] == "info"
    assert junit(run).find(".//skipped").get("message") == "waived: Agreed with the exchange"


def test_github_annotates_the_words():
    assert render(run_of(SHORT), "github", "en").splitlines()[0] == (
        "::error title=jililint error[tranche-length],file=plans/a.yaml,line=21,col=16,endColumn=21::"
        + "%0A".join(ACCOUNT)
    )


def test_github_escapes_and_keeps_to_its_length():
    odd = finding(message=same("50%0A\n::stop-commands::" + "长" * 5000), place=Place("a,b:c%.pdf", page=2))
    head, message = render(run_of(odd), "github", "en").splitlines()[0][2:].split("::", 1)
    assert head == "error title=jililint error[tranche-length],file=a%2Cb%3Ac%25.pdf"
    assert message.startswith("50%250A ::stop-commands::长")
    assert len(message.replace("%25", "%")) == 4096


def test_github_puts_first_what_must_not_be_crowded_out():
    titles = [line.split(",")[0].split("::")[1] for line in render(MIXED, "github", "en").splitlines()[:-1]]
    assert titles == [
        "notice title=jililint",
        *["error title=jililint error[unreadable-file]"] * 2,
        "error title=jililint error[tranche-length]",
    ]
    assert "The log has them all." in render(run_of(*[SHORT] * 11), "github", "en").splitlines()[0]


def test_gitlab_issues():
    issues = json.loads(render(Run(MIXED.files, findings=(STALE,)), "gitlab", "en"))
    assert issues[0]["description"] == "error: " + " | ".join(ACCOUNT)
    assert [(issue["check_name"], issue["severity"], issue["location"]) for issue in issues] == [
        ("tranche-length", "critical", {"path": "plans/a.yaml", "lines": {"begin": 21}}),
        ("unreadable-file", "blocker", {"path": "plans/b.yaml", "lines": {"begin": 2}}),
        ("unreadable-file", "blocker", {"path": "plans/b.yaml", "lines": {"begin": 1}}),
        ("stale-waiver", "minor", {"path": ".jililint.yaml", "lines": {"begin": 3}}),
    ]
    assert len({issue["fingerprint"] for issue in issues}) == 4
    assert render(CLEAN, "gitlab", "en") == "[]\n"


def test_junit_has_a_test_for_each_rule_that_applies():
    root = junit(Run(MIXED.files, findings=(STALE,)))
    assert [(case.get("classname"), case.get("name"), [c.tag for c in case]) for case in root.iter("testcase")] == [
        ("plans/a.yaml", "pool-cap", []),
        ("plans/a.yaml", "tranche-length", ["failure"]),
        ("plans/a.yaml", "company-bar", ["skipped"]),
        ("plans/a.yaml", "barred-person", ["skipped"]),
        ("plans/b.yaml", "unreadable-file", ["error"]),
        (".jililint.yaml", "stale-waiver", ["failure"]),
    ]
    assert [root.get(key) for key in ("tests", "failures", "errors")] == ["6", "2", "1"]
    assert [suite.get("skipped") for suite in root] == ["2", "0", "0"]
    assert root.find(".//failure").text == "error: " + "\n  ".join(ACCOUNT)


def test_junit_fails_a_rule_by_its_gravest_finding_and_never_for_a_note():
    note = finding(severity="note")
    assert junit(run_of(note, finding(severity="warning"))).find(".//failure").get("type") == "warning"
    assert [child.tag for child in junit(run_of(note)).find(".//testcase")] == ["system-out"]


def test_junit_keeps_markup_as_text():
    words = "]]></failure><a b='\"'>&amp;"
    assert junit(filled_with(words)).find(".//failure").get("message") == words


def test_markdown_lists_findings_under_their_file():
    assert render(run_of(finding(place=PAGE)), "markdown", "en").splitlines() == [
        "## jililint",
        "",
        "**1 file checked: 1 error, 0 warnings, 0 notes. Rules: 1 with findings.**",
        "",
        "### `plans/a.yaml`",
        "",
        "- **error** `tranche-length`: Period 1 lasts 8 months.",
        "  - `草案.pdf (page 7), 第五章 > 一、价格`: `…授予价格为5.00元。`",
        "  - law: 《办法》第二十五条 (in force on 2023-09-08)",
        "  - help: End it at month 28.",
    ]
    assert "### Not checked, because these facts are missing" in render(OPEN, "markdown", "en")


def test_markdown_makes_no_link_tag_or_mention():
    words = "<img src=x> ![a](b) *c* ``d` \\ &lt; ~~e~~ @team #12 www.example.invalid :tada: $x$\n# f"
    parser = MarkdownIt("commonmark").enable("strikethrough")
    inline = [
        child for token in parser.parse(render(filled_with(words), "markdown", "en")) for child in token.children or ()
    ]
    assert {token.type for token in inline} == {"text", "code_inline", "strong_open", "strong_close"}
    assert not set("@$") & set("".join(token.content for token in inline if token.type == "text"))
    assert words.replace("\n", " ") in "".join(token.content for token in inline)


def test_markdown_fits_a_comment_and_keeps_the_errors():
    text = render(run_of(*[finding(severity="note")] * 999, SHORT), "markdown", "en")
    assert 40_000 < len(text) < 65_536
    assert text.count("- **error**") == 1
    assert text.splitlines()[-1].startswith(f"{999 - text.count('- **note**')} more did not fit here.")
