"""The report that a lawyer hands over: one HTML file that fetches nothing, runs nothing and prints on A4."""

import os
from collections.abc import Iterable, Iterator

from ..core.fact import Place
from ..core.text import Language, Text
from ..core.version import VERSION
from ..results import SEVERITIES, FileReport, Finding, Overview, Run
from .charts import blackouts, schedule
from .checklist import badge, checklist, headroom, open_items, table
from .entries import faults, gravest_first, is_undated
from .markup import Content, Markup, lines, opening, tag
from .plan_tables import expenses, targets
from .summary import Counts, counts, standing
from .unread import unread_in
from .wording import (
    OUTCOME,
    READ_YOURSELF,
    SEVERITY,
    WAIVED,
    counted,
    elsewhere,
    grade,
    plural,
    position,
    quotation,
    remarks,
    suggested_edits,
    undated,
)

_TITLE = Text("股权激励计划合规核查报告", "Equity incentive plan: compliance check")
_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_DISCLAIMER = Text(
    "本报告由程序根据所列文件自动生成，只涵盖核查表中的规则，不构成法律意见。文件所述事实是否真实、完整，未经核实。",
    "A program made this report from the files listed. It covers only the rules in the checklist and is no legal "
    "opinion. Whether the files are true and complete has not been verified.",
)
_DATED_BY = {
    "plan": Text("计划载明的日期", "the plan's own date"),
    "option": Text("由 --as-of 指定", "given with --as-of"),
    "today": Text("核查当日；计划未载明日期", "the day of the check, as the plan has no date"),
}


def _conclusion(total: Counts) -> tuple[str, Text]:
    """The verdict's tone and words. It is favourable only when nothing is left open."""
    errors, warnings = total.of_severity("error"), total.of_severity("warning")
    if total.unreadable:
        return "error", Text("文件无法读取，未作核查", "Could not be read, so nothing was checked")
    if total.findings["error"]:
        return "error", Text(f"发现 {errors.zh}，须予更正", f"{errors.en} to correct")
    if total.findings["warning"]:
        return "warning", Text(f"有 {warnings.zh}，须逐项复核", f"{warnings.en} to review")
    if not total.settled:
        return "unknown", Text("尚不能得出结论：已核查部分未见错误", "Not settled: no error in what could be checked")
    if total.findings["waived"]:
        return "warning", Text("除已豁免的问题外，未见错误", "No error, apart from what is waived")
    return "pass", Text("在所核查的规则范围内未见错误", "No error under the rules checked")


def _tally_item(kind: str, number: int, label: Text, language: Language) -> Markup:
    if not number:
        kind = "none"  # A zero takes no colour.
    return tag("li", tag("b", str(number)), label.say(language), class_=kind)


def _tally(total: Counts, language: Language) -> Markup:
    items = []
    for severity in SEVERITIES:
        number = total.findings[severity]
        items.append(_tally_item(severity, number, Text(SEVERITY[severity].zh, plural(number, severity)), language))
    if total.findings["waived"]:
        items.append(_tally_item("waived", total.findings["waived"], WAIVED, language))
    for outcome in ("pass", "declared", "unknown"):
        items.append(_tally_item(outcome, total.outcomes[outcome], OUTCOME[outcome], language))
    return tag("ul", items)


def _verdict(report: FileReport, language: Language) -> Markup:
    total = counts(Run((report,)))
    tone, words = _conclusion(total)
    caveats = []
    if is_undated(report):
        caveats.append(undated(report))
    if total.to_verify:
        rules = counted(total.to_verify, "项规则", "rule")
        caveats.append(Text(f"{rules.zh}无法据文件判断，须由律师核实。", f"Counsel must still verify {rules.en}."))
    if total.unread:
        passages = counted(total.unread, "处", "passage")
        caveats.append(Text(f"{passages.zh}未能自动识别，须人工核对。", f"Counsel must read {passages.en}."))
    content = [tag("div", tag("strong", words.say(language)), [tag("p", caveat.say(language)) for caveat in caveats])]
    if not report.problem:
        content.append(_tally(total, language))
    return tag("div", content, class_=f"verdict {tone}")


def _blockquote(place: Place) -> Content:
    if not place.excerpt.strip():
        return None
    before, meant, after = quotation(place)
    if meant:
        meant = tag("mark", meant)
    if place.column:  # The excerpt is a line of a plan file, and is set as code.
        return tag("blockquote", before, meant, after, class_="source")
    return tag("blockquote", before, meant, after)


def _place(place: Place, checked_path: str, language: Language) -> Content:
    """The file is named only if it is not the one checked, or if there is nothing else to say."""
    parts = [position(place, language), place.section]
    if place.path != checked_path:
        parts.insert(0, place.path)
    return [tag("p", " · ".join(filter(None, parts)) or place.path, class_="place"), _blockquote(place)]


def _finding(number: int, finding: Finding, checked_path: str, language: Language) -> Markup:
    heading = tag("h3", finding.message.say(language), " ", tag("code", finding.rule))
    places = [_place(place, checked_path, language) for place in (finding.place, *elsewhere(finding))]
    notes = None
    if labelled := remarks(finding, language) + suggested_edits(finding, language):
        notes = tag("dl", [[tag("dt", label), tag("dd", words)] for label, words in labelled])
    kind = standing(finding)
    margin = tag("div", tag("b", str(number)), badge(kind, grade(finding, language)))
    return tag("div", margin, tag("div", heading, places, notes), class_=f"finding {kind}")


def _findings(findings: Iterable[Finding], checked_path: str, language: Language) -> list[Markup]:
    numbered = enumerate(gravest_first(findings), 1)
    return [_finding(number, finding, checked_path, language) for number, finding in numbered]


def _unread(report: FileReport, language: Language) -> Content:
    rows = [
        tag(
            "tr",
            tag("td", [tag("p", title.say(language), " ", tag("code", rule)) for rule, title in rules.items()]),
            tag("td", _place(place, report.path, language)),
            tag("td", tag("span", class_="tick")),
        )
        for place, rules in unread_in(report)
    ]
    if not rows:
        return None
    headings = (Text("核查事项", "Rule"), Text("原文", "Passage"), Text("已核", "Done"))
    return table("unread", headings, tag("tbody", rows), language)


def _record(report: FileReport, run: Run, language: Language) -> Content:
    rows: list[tuple[Text, Content]] = [
        (Text("文件", "File"), [path, tag("code", f"SHA-256 {digest}")]) for path, digest in report.inputs
    ]
    if report.as_of:
        dated_by = _DATED_BY[report.dated_by].say(language)
        rows.append((Text("适用法律的日期", "Law applied as of"), f"{report.as_of} · {dated_by}"))
    if run.law_reviewed:
        rows.append((Text("规则更新至", "Rules follow the law to"), str(run.law_reviewed)))
    rows.append((Text("核查程序", "Checked with"), f"jililint {VERSION}"))
    listed = tag("dl", [[tag("dt", name.say(language)), tag("dd", value)] for name, value in rows], class_="record")
    return [listed, tag("p", _DISCLAIMER.say(language), class_="aside")]


def _sections(parts: Iterable[tuple[Text, Content]], language: Language) -> Iterator[Markup]:
    for title, content in parts:
        if content:
            yield tag("section", tag("h2", title.say(language)), content)


def _header(name: str, details: Iterable[str | None], language: Language) -> Markup:
    return tag("header", tag("p", _TITLE.say(language)), tag("h1", name), tag("p", " · ".join(filter(None, details))))


def _name(report: FileReport) -> str:
    if report.overview and report.overview.company:
        return report.overview.company
    return os.path.basename(report.path) or report.path


def _file(number: int, report: FileReport, run: Run, language: Language) -> Markup:
    overview = report.overview or Overview()
    details = [overview.code]
    if overview.board:
        details.append(overview.board.say(language))
    details.append(report.path)
    if report.as_of:
        details.append(Text(f"按 {report.as_of} 有效的规定", f"law of {report.as_of}").say(language))
    parts = [
        (Text("发现的问题", "Findings"), _findings(faults(report) + report.findings, report.path, language)),
        (READ_YOURSELF, _unread(report, language)),
        (Text("限额与余量", "Limits and headroom"), headroom(report, language)),
        (Text("各期安排", "Schedule"), schedule(overview, language)),
        (Text("重要日期与窗口期", "Dates and blackout windows"), blackouts(overview, language)),
        (Text("业绩考核", "Performance targets"), targets(overview.tables, language)),
        (Text("股份支付费用复算", "Expense, printed and recomputed"), expenses(overview.tables, language)),
        (Text("须由律师核实的事项", "For counsel to verify"), open_items(report, language)),
        (Text("核查表", "Checklist"), checklist(report, language)),
        (Text("核查记录", "Record"), _record(report, run, language)),
    ]
    head = [_header(_name(report), details, language), _verdict(report, language)]
    return tag("article", lines([*head, *_sections(parts, language)]), id=f"file-{number}")


def _cover(run: Run, language: Language) -> Markup:
    """What belongs to the whole run: the list of its files, those skipped, and the configuration's findings."""
    rows = []
    for number, report in enumerate(run.files, 1):
        tone, words = _conclusion(counts(Run((report,))))
        link = tag("a", _name(report), href=f"#file-{number}")
        cells = (str(number), [link, tag("small", report.path)], tag("span", words.say(language), class_=tone))
        rows.append(tag("tr", [tag("td", cell) for cell in cells]))
    headings = (Text("序号", "No."), Text("文件", "File"), Text("结论", "Verdict"))
    skipped = [tag("li", path) for path in run.skipped]
    parts = [
        (Text("文件一览", "Files"), rows and table("files", headings, tag("tbody", rows), language)),
        (Text("配置中的问题", "Findings in the configuration"), _findings(run.findings, "", language)),
        (Text("已跳过的其他文件", "Other files, skipped"), skipped and tag("ul", skipped)),
    ]
    header = _header(Text("总览", "Overview").say(language), [counts(run).say(language)], language)
    return tag("article", lines([header, *_sections(parts, language)]))


def _style() -> Markup:
    with open(os.path.join(os.path.dirname(__file__), "report.css"), encoding="utf-8") as file:
        return tag("style", Markup(f"\n{file.read()}"))


def render(run: Run, language: Language) -> str:
    alone = len(run.files) == 1
    title = _TITLE.say(language)
    if alone:
        title = f"{_name(run.files[0])} · {title}"
    articles = [_file(number, report, run, language) for number, report in enumerate(run.files, 1)]
    if not alone or run.findings or run.skipped:
        articles.insert(0, _cover(run, language))
    head = [
        opening("meta", charset="utf-8"),
        opening("meta", http_equiv="Content-Security-Policy", content=_POLICY),
        opening("meta", name="viewport", content="width=device-width, initial-scale=1"),
        opening("meta", name="generator", content=f"jililint {VERSION}"),
        tag("title", title),
        _style(),
    ]
    page = lines([tag("head", lines(head)), tag("body", lines(articles))])
    return f"<!DOCTYPE html>\n{tag('html', page, lang=Text('zh-CN', 'en').say(language))}\n"
