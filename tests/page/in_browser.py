"""The built page in real Chromium, from disk and offline. `.ci/page` runs these; the ordinary suite does not."""

import gzip
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from draft_formats import as_docx, formats
from page_files import DRAFT, MISTAKES, NEXT_DRAFT, OPINION, SUMMARY, prices, roster

PROJECT = Path(__file__).parents[2]
sys.path.append(str(PROJECT / "tools"))
from page.browser import chromium, give, settled, start_again  # noqa: E402

FIRMS_RULES = PROJECT / "docs" / "house-rules"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    path = tmp_path_factory.mktemp("本所 工具") / "jililint.html"
    subprocess.run([sys.executable, PROJECT / "tools" / "make_page.py", path, "--rules", FIRMS_RULES], check=True)
    return path


@pytest.fixture(scope="module")
def context():
    with chromium() as context:
        yield context


@pytest.fixture(scope="module")
def opened(built, context):
    """The page, with every address that it asks for and every error that it logs."""
    addresses, errors = [], []
    context.on("request", lambda request: addresses.append(request.url))
    page = context.new_page()
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    page.goto(built.as_uri())
    return page, addresses, errors


@pytest.fixture
def page(opened, built):
    """An empty page. Whatever a test does on it, no request may leave it and nothing may be stored."""
    page, addresses, errors = opened
    start_again(page)
    errors.clear()
    yield page
    assert errors == []
    assert [address for address in addresses if not address.startswith(("data:", "blob:"))] == [built.as_uri()]
    stored = "async () => [localStorage.length, sessionStorage.length, document.cookie, await indexedDB.databases()]"
    assert page.evaluate(stored) == [0, 0, "", []]


@pytest.fixture
def write(desk):
    return lambda name, content: Path(desk(name, content)).resolve()


def shown(page):
    cards = "cards => cards.map(card => [card.dataset.rule, card.classList[1], card.querySelector('h3').textContent])"
    return page.locator("[data-finding]").evaluate_all(cards)


def of_command(cli, *arguments, language="zh"):
    (report,) = cli("check", *arguments, "--rules", FIRMS_RULES, "--format", "json", "--lang", language).json["files"]
    assert report["problem"] is None
    return sorted(
        [finding["rule"], "waived" if finding["waiver"] else finding["severity"], finding["message"]]
        for finding in report["findings"]
    )


def download(page, kind):
    with page.expect_download() as started:
        page.click(f"#download-{kind}")
    path = Path(started.value.suggested_filename).resolve()
    started.value.save_as(path)
    return path


@pytest.mark.parametrize("suffix", [".docx", ".pdf", ".txt"])
def test_the_findings_are_the_commands(page, cli, write, suffix):
    """The first of these gives its files while the page is still loading."""
    files = write(f"草案{suffix}", formats(DRAFT)[suffix]), write("名单.xlsx", roster()), write("行情.csv", prices())
    assert give(page, *files) == "done"
    assert sorted(shown(page)) == of_command(cli, files[0], "--roster", files[1], "--prices", files[2])
    assert {*MISTAKES, "excluded-role", "stated-average"} <= {rule for rule, _, _ in shown(page)}


def test_the_file_is_small_enough_and_carries_its_licences(page, built):
    assert built.stat().st_size <= 20_000_000
    page.click("#show-licences")
    text = page.inner_text("dialog pre")
    page.keyboard.press("Escape")
    names = ("Pyodide", "Python", "pypdfium2", "python-calamine", "msdoc2docx", "pyyaml")
    assert [name for name in names if f"===== {name} " not in text] == []


def test_a_firms_rule_and_later_papers_are_checked_in_english(page, cli, write):
    draft = write("草案.md", DRAFT.replace("没有其他", "没有其它"))
    papers = write("摘要.md", SUMMARY), write("意见.md", OPINION)
    give(page, draft)
    give(page, *papers)
    page.click("#language")
    settled(page)
    in_english = sorted(shown(page))
    page.click("#language")
    settled(page)
    assert in_english == of_command(cli, draft.name, "--with", papers[0].name, "--with", papers[1].name, language="en")
    assert "house-wording" in [rule for rule, _, _ in in_english]


def test_the_downloads_are_valid(page, cli, write):
    draft = write("草案.docx", as_docx(DRAFT))
    give(page, draft)
    for kind, flag in (("comments", "--annotate"), ("redline", "--redline")):
        cli("check", draft.name, "--rules", FIRMS_RULES, "--lang", "zh", flag, kind)
        with zipfile.ZipFile(download(page, kind)) as ours, zipfile.ZipFile(*Path(kind).iterdir()) as commands:
            assert (ours.testzip(), ours.namelist()) == (None, commands.namelist())
            for part in ("word/document.xml", "word/comments.xml"):
                words = [list(ElementTree.fromstring(copy.read(part)).itertext()) for copy in (ours, commands)]
                assert words[0] == words[1]
    report = cli("check", draft.name, "--rules", FIRMS_RULES, "--lang", "zh", "--format", "html").out
    assert download(page, "report").read_text("utf-8") == report


def test_the_form_and_a_waiver_save_as_a_plan_file_and_load_again(page, cli, write):
    draft = write("草案.md", DRAFT)
    give(page, draft)
    page.click("[data-rule=tranche-length] header button")
    page.fill("#waiver-reason", "已与交易所沟通：见纪要")
    page.click("dialog .primary")
    settled(page)
    page.click("#tab-form")
    page.select_option("[name='company.audit_opinion']", "adverse")
    page.fill("[name='timeline.approved']", "2026-03-20")
    page.click("[id='field-timeline.reports'] .link")
    page.select_option("[name=kind]", "annual")
    page.fill("[name=date]", "2026-04-28")
    page.check("[name='timeline.events']")
    page.click("#check-again")
    settled(page)
    findings = shown(page)
    assert ["company-bar", "error"] in [finding[:2] for finding in findings]
    assert findings[-1][:2] == ["tranche-length", "waived"]
    days = page.locator("[data-day]").evaluate_all("days => days.map(day => [day.dataset.day, day.classList[1]])")

    plan = download(page, "plan")
    assert of_command(cli, plan) == sorted(findings)
    assert days == [[day["date"], day["status"]] for day in cli("dates", plan, "--format", "json").json["days"]]
    start_again(page)
    give(page, plan, draft)
    assert shown(page) == findings
    assert page.input_value("[name=date]") == "2026-04-28"


def test_a_finding_and_its_words_find_each_other_by_keyboard(page, write):
    give(page, write("草案.md", DRAFT.replace("激励对象的个人绩效", "𠮷𠮷激励对象的个人绩效")))
    page.press("[data-rule=tranche-length]", "ArrowDown")
    assert page.inner_text("mark.selected") == "股票期权"
    page.click("#filters [data-standing=warning]")
    assert (page.locator("[data-finding]").count(), page.locator("[data-finding]:visible").count()) == (3, 1)
    page.press("#document mark:text('32个月')", "Enter")
    assert page.evaluate("document.activeElement.dataset.rule") == "tranche-length"
    page.press("#tab-review", "ArrowRight")
    assert page.is_visible("#panel-verify table.open")
    page.press("#tab-verify", "End")
    assert page.is_visible("#answers")
    assert page.locator("#panel-checklist table.checklist").count() == 1
    assert page.locator("#panel-charts table.headroom").count() == 1


def test_a_dropped_draft_is_checked_and_its_unread_words_are_quoted(page):
    passage = "首批股份的解除限售可提前3个月办理。"
    dropped = page.evaluate_handle(
        "text => { const held = new DataTransfer(); held.items.add(new File([text], '草案.md')); return held; }",
        DRAFT.replace("当期未满足", f"{passage}\n\n当期未满足"),
    )
    page.dispatch_event("#drop-zone", "drop", {"dataTransfer": dropped})
    assert settled(page) == "done"
    page.click("#tab-verify")
    assert page.inner_text("#panel-verify .unread blockquote") == passage
    page.click("#panel-verify .unread .link")
    assert page.inner_text("#document .revealed") == passage


def test_the_next_version_shows_what_was_resolved(page, write):
    give(page, write("草案.md", DRAFT))
    give(page, write("草案.md", NEXT_DRAFT))
    groups = {name: page.locator(f"[data-group={name}] li:visible").count() for name in ("cured", "new", "remaining")}
    assert groups == {"cured": 1, "new": 1, "remaining": 2}


def test_a_drafts_markup_stays_text(page, write):
    markup = "<img src=x onerror=document.title=1><script>document.title=1</script><u id=planted>"
    draft = DRAFT.replace("预留80.00万股，", f"{markup}预留80.00万股，").replace("甲某", "<u id=planted>")
    give(page, write("<u id=planted>.docx", as_docx(draft)))
    assert markup in page.inner_text("#document")
    assert "<u id=planted>" in page.text_content("#panel-facts")
    assert (page.locator("img, #planted, main script").count(), page.title() == "1") == (0, False)
    start_again(page)
    assert "预留80.00万股" not in page.content()


def test_a_bad_file_gets_the_commands_message(page, cli, write):
    bad = write("草案.pdf", b"%PDF-1.7 cut short")
    assert give(page, bad) == "done"
    problem = cli("check", bad.name, "--format", "json", "--lang", "zh").json["files"][0]["problem"]
    assert (page.inner_text("#problems p"), shown(page)) == (problem, [])


def test_an_old_word_file_opens(page, cli, write):
    draft = write("草案.doc", gzip.decompress((PROJECT / "tests" / "formats" / "files" / "small.doc.gz").read_bytes()))
    give(page, draft)
    assert "授予价格为12元。" in page.inner_text("#document")
    assert sorted(shown(page)) == of_command(cli, draft)


def test_the_policy_forbids_every_connection(opened):
    """Even a data: address, which leads nowhere, is refused."""
    page, _, _ = opened
    assert page.evaluate("fetch('data:,x').then(() => 'fetched', () => 'refused')") == "refused"


def test_an_old_browser_gets_a_plain_message(context, built):
    page = context.new_page()
    page.add_init_script("delete window.DecompressionStream")
    page.goto(built.as_uri())
    assert page.get_attribute("body", "data-state") == "unsupported"
    assert page.inner_text("body").startswith("此浏览器无法运行")
    page.close()
