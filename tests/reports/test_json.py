import json
import os

from report_runs import LINE, MIXED, PAGE, ROW, SHORT, WAIVER, failing, filled_with, finding, report, run_of

from jililint.reports.render import render
from jililint.results import Run


def parsed(run, language="en"):
    return json.loads(render(run, "json", language).encode("utf-8"))


def fingerprints(run, language="en"):
    return [found["fingerprint"] for file in parsed(run, language)["files"] for found in file["findings"]]


def test_a_checked_file():
    file = parsed(MIXED)["files"][0]
    (found,) = file.pop("findings")
    assert file == {
        "path": "plans/a.yaml",
        "problem": None,
        "faults": [],
        "as_of": "2023-09-08",
        "dated_by": "plan",
        "inputs": [{"path": "plans/a.yaml", "sha256": "ab" * 32}],
        "outcomes": {
            "pool-cap": "pass",
            "tranche-length": "fail",
            "company-bar": "unknown",
            "barred-person": "declared",
            "grant-deadline": "not-applicable",
        },
        "missing": {"company-bar": [{"key": "company.audit_opinion", "title": "audit opinion"}]},
        "unread": [],
        "remarks": [],
    }
    assert found == {
        "rule": "tranche-length",
        "severity": "error",
        "subject": "option/first/1",
        "message": "Period 1 lasts 8 months.",
        "help": "End it at month 28.",
        "citation": "《办法》第二十五条",
        "law_date": "2023-09-08",
        "location": {
            "path": "plans/a.yaml",
            "line": 21,
            "column": 16,
            "page": None,
            "sheet": None,
            "section": None,
            "excerpt": "  - {from: 16, to: 24}",
            "span": [15, 21],
        },
        "related": [],
        "fixes": [],
        "waiver": None,
        "fingerprint": "3b7371e3697a4c7d7e604ecd08e8bfdd",  # A change here reopens every user's alerts.
    }


def test_an_unreadable_file_and_the_whole_run():
    whole = parsed(MIXED)
    file = whole["files"][1]
    assert file["problem"] == "plans/b.yaml:2: Unknown key.\nplans/b.yaml: No awards."
    assert [fault["location"]["line"] for fault in file["faults"]] == [2, None]
    assert (file["outcomes"], file["findings"], file["as_of"]) == ({}, [], None)
    assert (whole["format"], whole["skipped"], whole["law_reviewed"]) == (1, ["plans/意见书.pdf"], "2026-06-30")
    assert whole["summary"]["files"] == {"checked": 1, "unreadable": 1, "skipped": 1}


def test_a_waived_finding_keeps_its_severity_and_is_counted_apart():
    whole = parsed(run_of(finding(place=PAGE, related=(ROW,), waived=WAIVER)))
    (found,) = whole["files"][0]["findings"]
    assert (found["severity"], found["waiver"]["reason"]) == ("error", "Agreed with the exchange")
    assert (found["location"]["page"], found["location"]["section"]) == (7, "第五章 › 一、价格")
    assert [(place["sheet"], place["line"]) for place in found["related"]] == [("首次", 4)]
    assert whole["summary"]["findings"] == {"error": 0, "warning": 0, "note": 0, "waived": 1}


def test_strings_come_back_unchanged():
    words = '"\\\n\x1b\x9b\u202e\udcff\U000e0041甲'
    file = parsed(filled_with(words))["files"][0]
    assert (file["path"], file["findings"][0]["message"]) == (f"p{words}.docx", words)


def test_a_fingerprint_outlives_the_line_the_language_and_the_spelling_of_the_path():
    moved = failing(finding(place=LINE._replace(line=90)))
    for path in ("./plans/a.yaml", os.path.abspath("plans/a.yaml")):
        assert fingerprints(Run((report(moved, path=path),)), "zh") == fingerprints(run_of(SHORT))


def test_fingerprints_differ_by_file_rule_subject_and_repeat():
    twins = failing(SHORT, SHORT, finding(subject="option/first/2"), finding(rule="first-lock"))
    assert len(set(fingerprints(Run((report(twins), report(twins, path="plans/c.yaml")))))) == 8
