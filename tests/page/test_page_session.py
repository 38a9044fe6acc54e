"""The Python side of the page, asked as its scripts ask."""

import io
import json
import zipfile

import pytest
from draft_formats import as_docx
from page_files import ANSWERS, DRAFT, MISTAKES, NEXT_DRAFT, OPINION, SUMMARY, prices, roster

import jililint
from jililint.core.fact import Place
from jililint.core.text import same
from jililint.page.comparison import compare
from jililint.page.requests import Server
from jililint.page.session import Session, firms_checker
from jililint.results import FileReport, Finding, RuleInfo, Verdict


class Page:
    def __init__(self, checker):
        self.server = Server(Session(checker))

    def ask(self, action, contents=(), language="zh", **arguments):
        text, self.data = self.server.answer(
            json.dumps({"action": action, "language": language, **arguments}), contents
        )
        answer = json.loads(text)
        assert "failed" not in answer
        return answer.get("view", answer)

    def add(self, files):
        contents = [data if isinstance(data, bytes) else data.encode() for data in files.values()]
        return self.ask("add", contents, names=list(files))

    def download(self, kind):
        return self.ask("download", kind=kind)["name"], self.data


@pytest.fixture(scope="module")
def checker(tmp_path_factory):
    return firms_checker(str(tmp_path_factory.mktemp("firm")))


@pytest.fixture
def page(checker):
    return Page(checker)


def roles(view):
    return {file["name"]: file["role"] for file in view["files"]}


def rules(view):
    return [finding["rule"] for finding in view["result"]["findings"]]


def messages(view):
    return sorted(finding["message"] for finding in view["result"]["findings"])


def messages_of(run):
    return sorted(finding.message.zh for finding in run.all_findings)


def test_the_sample_has_its_mistakes_errors_first_and_each_marks_its_words(page):
    result = page.ask("sample")["result"]
    assert [finding["rule"] for finding in result["findings"]] == MISTAKES
    (document,) = result["documents"]
    cells = [cell for block in document["blocks"] for row in block.get("rows", [[block]]) for cell in row]
    texts = {cell["index"]: cell["text"] for cell in cells}
    anchors = [finding["places"][0]["anchor"] for finding in result["findings"]]
    assert [texts[index][start:end] for index, start, end in anchors] == ["18.00", "32个月", "股票期权"]


def test_files_are_taken_for_what_they_hold_and_checked_as_the_command_would(page):
    files = {"1.csv": prices(), "2.md": OPINION.encode(), "3.xlsx": roster(), "4.md": SUMMARY.encode()}
    view = page.add(files | {"5.md": DRAFT})
    assert list(roles(view).values()) == ["prices", "papers", "roster", "summary", "draft"]
    assert ["papers", "法律意见书"] in view["files"][1]["roles"]
    assert messages(view) == messages_of(jililint.check(("5.md", DRAFT.encode()), papers=list(files.items())))
    assert {"excluded-role", "stated-average"} <= set(rules(view))
    assert [document["path"] for document in view["result"]["documents"]] == ["5.md", "4.md", "2.md"]


def test_a_roster_waits_for_its_draft_and_can_be_set_aside(page):
    assert page.add({"名单.xlsx": roster()})["result"] is None
    assert "excluded-role" in rules(page.add({"草案.md": DRAFT}))
    assert rules(page.ask("assign", name="名单.xlsx", role="unused")) == MISTAKES


def test_a_document_can_be_read_as_the_draft_against_its_title(page):
    page.add({"a.md": DRAFT.replace("（草案）", "实施考核管理办法")})
    assert "tranche-length" in rules(page.ask("assign", name="a.md", role="draft"))


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.docx", b"PK\x03\x04 cut short"),
        ("a.pdf", b""),
        ("a.txt", "今日天气晴朗。".encode()),
        ("a.yaml", b"plan: {x: 1}"),
    ],
)
def test_a_bad_file_gets_the_commands_message(page, name, data):
    view = page.add({name: data})
    assert (view["result"], view["downloads"]) == (None, [])
    assert view["problems"] == [jililint.check((name, data)).files[0].problem.say("zh")]


def test_answers_and_waivers_save_as_a_plan_file_that_is_read_and_loads_again(page, checker):
    page.add({"草案.md": DRAFT})
    view = page.ask("fill-in", values=ANSWERS)
    assert "company-bar" in rules(view)
    days = {day["date"]: day["status"] for day in view["result"]["calendar"]["days"]}
    assert [days[day] for day in ("2026-03-23", "2026-03-28", "2026-04-20")] == ["lawful", "closed", "barred"]

    reason = '已沟通：见“纪要” #3，C:\\新建 "甲"'
    subject = view["result"]["findings"][rules(view).index("tranche-length")]["subject"]
    view = page.ask("waive", rule="tranche-length", subject=subject, reason=reason, expires="")
    assert (rules(view)[-1], view["result"]["findings"][-1]["standing"]) == ("tranche-length", "waived")

    name, saved = page.download("plan")
    run = jililint.check((name, saved), papers=[("草案.md", DRAFT.encode())])
    assert messages_of(run) == messages(view)
    assert [finding.waived.reason for finding in run.all_findings if finding.waived] == [reason]

    again = Page(checker)
    assert "草案.md" in again.add({name: saved})["problems"][0]
    loaded = again.add({"草案.md": DRAFT})
    assert (loaded["result"]["findings"], loaded["form"]) == (view["result"]["findings"], view["form"])
    withdrawn = again.ask("withdraw-waiver", rule="tranche-length", subject=subject)
    assert "waived" not in [finding["standing"] for finding in withdrawn["result"]["findings"]]


def test_a_wrong_answer_is_refused_and_changes_nothing(page):
    before = page.add({"草案.md": DRAFT})
    (message,) = page.ask("fill-in", values={"plan.other_plans": "很多", "company.audit_opinion": "adverse"})["refused"]
    assert "很多" in message
    assert page.ask("waive", rule="tranche-length", subject="x", reason=" ", expires="")["refused"]
    assert page.ask("show") == before


def test_a_loaded_plan_file_keeps_its_own_keys_and_gives_files_their_roles(page):
    plan = "draft: 文件\\新.md\namends: 文件/旧.md\ncompany: {par_value: 1.00}  # 章程\n"
    view = page.add({"新.md": NEXT_DRAFT, "旧.md": DRAFT, "p.yaml": plan})
    assert roles(view) == {"新.md": "draft", "旧.md": "amends", "p.yaml": "plan"}
    page.ask("fill-in", values={"company.dividend_default": "false"})
    assert page.download("plan")[1].decode().splitlines() == [
        *("format: 1", 'draft: "新.md"', 'amends: "旧.md"'),
        *("company:", '  par_value: "1.00"', '  dividend_default: "false"'),
    ]


def test_a_plan_files_links_are_read_for_what_they_are(page):
    files = {"摘要.md": SUMMARY.encode(), "名单.xlsx": roster()}
    plan = "{draft: 摘要.md, papers: [名单.xlsx]}"
    view = page.add(files | {"p.yaml": plan})
    assert roles(view) == {"摘要.md": "summary", "名单.xlsx": "roster", "p.yaml": "plan"}
    assert "excluded-role" in rules(view)
    assert messages(view) == messages_of(jililint.check(("摘要.md", files["摘要.md"]), roster=("名单.xlsx", roster())))


def test_a_lone_plan_file_is_checked_as_it_stands(page, unlawful):
    view = page.add({"p.yaml": unlawful})
    assert messages(view) == messages_of(jililint.check(("p.yaml", unlawful.encode()))) != []
    assert page.download("plan") == ("p.yaml", unlawful.encode())


@pytest.mark.parametrize("next_name", ["草案.md", "草案2.md"])
def test_the_next_version_is_compared_with_the_last(page, next_name):
    page.add({"草案.md": DRAFT})
    view = page.add({next_name: NEXT_DRAFT})
    assert (list(roles(view).values()), roles(view)[next_name]) == (["earlier", "draft"], "draft")
    comparison = view["result"]["comparison"]
    assert [finding["rule"] for finding in comparison["cured"]] == ["stated-percentage"]
    assert [rules(view)[index] for index in comparison["remaining"]] == MISTAKES[1:]
    assert len(comparison["new"]) == 1
    # What an answer brings to light was as true of the last version.
    assert len(page.ask("fill-in", values=ANSWERS)["result"]["comparison"]["new"]) == 1


def test_a_finding_that_went_unread_is_not_called_resolved():
    rule = RuleInfo("first-lock", same(""), same(""), same(""), "error")
    finding = Finding(rule.id, "error", "first", same("6"), Place("a"))
    earlier = FileReport("a", verdicts=(Verdict(rule, "fail", (finding,)),))
    assert compare(earlier, FileReport("b", verdicts=(Verdict(rule, "unknown"),))) == ([], [finding], [], [])
    assert compare(earlier, FileReport("b", verdicts=(Verdict(rule, "pass"),))) == ([finding], [], [], [])


def test_another_companys_draft_inherits_nothing(page):
    page.add({"草案.md": DRAFT, "名单.xlsx": roster()})
    page.ask("fill-in", values=ANSWERS)
    page.ask("remove", name="草案.md")
    view = page.add({"乙.md": DRAFT.replace("605999", "600998")})
    assert (roles(view), rules(view), view["result"]["comparison"]) == ({"乙.md": "draft"}, MISTAKES, None)
    assert "另一家公司" in view["notice"]


def test_two_companies_drafts_are_not_compared(page):
    view = page.add({"甲.md": DRAFT, "乙.md": DRAFT.replace("605999", "600998")})
    assert (roles(view), view["result"]["comparison"]) == ({"甲.md": "unused", "乙.md": "draft"}, None)
    assert "不同的公司" in view["notice"]


def test_a_plan_file_that_names_another_draft_is_pointed_out(page):
    view = page.add({"二稿.md": DRAFT, "p.yaml": "draft: 一稿.md"})
    assert (rules(view), view["notice"].partition("。")[0]) == (
        MISTAKES,
        "计划文件指向的是 一稿.md，本次使用的是 二稿.md",
    )


def test_facts_come_with_their_sources_in_either_language(page):
    page.ask("sample")
    rows = {row["label"]: row for group in page.ask("show", language="en")["result"]["facts"] for row in group["rows"]}
    assert rows["Share capital"]["value"] == "200,000,000 shares"
    assert rows["Share capital"]["place"]["where"] == "line 13 · 特别提示"
    assert rows["Average trading prices"]["value"] == "19.80 yuan (1-day), 20.40 yuan (20-day)"


def test_only_a_word_draft_has_word_copies(page):
    assert page.add({"草案.md": DRAFT})["downloads"] == ["report", "plan"]
    assert page.add({"草案.docx": as_docx(DRAFT)})["downloads"] == ["report", "plan", "comments", "redline"]
    name, data = page.download("comments")
    assert name == "草案-批注稿.docx"
    assert "只有8个月" in zipfile.ZipFile(io.BytesIO(data)).read("word/comments.xml").decode()


def test_warming_up_and_clearing_leave_nothing_behind(page, checker):
    empty = page.ask("warm-up")
    assert (empty["files"], empty["result"]) == ([], None)
    page.add({"草案.md": DRAFT})
    assert page.ask("clear") == empty
    assert (checker.opened, checker.in_memory, checker.links) == (None, (), {})
