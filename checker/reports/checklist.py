"""The tables of the HTML report: what counsel must verify, the headroom on each limit, and the checklist."""

from collections.abc import Iterable
from fractions import Fraction

from ..core.text import Language, Text
from ..results import SEVERITIES, FileReport, Measure, Verdict
from .charts import gauge
from .entries import gravest_first
from .markup import Content, Markup, tag
from .summary import left_open
from .wording import OUTCOME, SEVERITY, WAIVED, aside, colon, counted, series

_FACTS_SHOWN = 12
_RULE = Text("核查事项", "Rule")
_FIGURE = Text("本计划", "This plan")
_LIMIT = Text("限额", "Limit")
_OUTCOME = Text("结果", "Outcome")


def table(kind: str, headings: Iterable[Text], bodies: Content, language: Language) -> Markup:
    cells = [tag("th", heading.say(language), scope="col") for heading in headings]
    return tag("table", tag("thead", tag("tr", cells)), bodies, class_=kind)


def badge(kind: str, words: str) -> Markup:
    return tag("span", words, class_=f"badge {kind}")


def _outcome(verdict: Verdict, language: Language) -> Markup:
    """A rule with findings shows the gravest of them, since a note is no breach."""
    live = [finding.severity for finding in verdict.findings if not finding.waived]
    if not verdict.findings:
        return badge(verdict.outcome, OUTCOME[verdict.outcome].say(language))
    if not live:
        return badge("waived", WAIVED.say(language))
    gravest = min(live, key=SEVERITIES.index)
    return badge(gravest, SEVERITY[gravest].say(language))


def _title(verdict: Verdict, language: Language) -> Content:
    return [verdict.rule.title.say(language), " ", tag("code", verdict.rule.id)]


def _tightness(measure: Measure) -> tuple[bool, Fraction]:
    """Least for a measure that is past its limit, and then for the one with least room."""
    if measure.used is None:
        return measure.holds, Fraction(0)
    if measure.ceiling:
        return measure.holds, 1 - measure.used
    return measure.holds, measure.used - 1


def _limit(measure: Measure, language: Language) -> str:
    if measure.ceiling:
        return f"≤ {measure.limit.say(language)}"
    return f"≥ {measure.limit.say(language)}"


def _to_verify(verdict: Verdict, language: Language) -> Content:
    missing = None
    # A client reads this report, so a title goes without the key that some carry.
    titles = [fact.title.say(language).removesuffix(aside(fact.key, language)) for fact in verdict.missing]
    if facts := series(titles, language, _FACTS_SHOWN):
        missing = Text("缺少", "Missing").say(language) + colon(language) + facts
    if verdict.unread:
        passages = counted(len(verdict.unread), "处", "passage")
        pointer = Text(f"有 {passages.zh}未能自动识别，原文见上。", f"Read the {passages.en} quoted above.")
        return [pointer.say(language), missing and tag("small", missing)]
    if verdict.outcome != "declared":
        return missing or Text("现有事实不足以判断。", "The facts given do not settle it.").say(language)
    advice = Text("计划声明符合，请核对原始资料。", "The plan says so. Check the records.").say(language)
    if missing:
        return [advice, tag("small", missing)]
    return advice


def open_items(report: FileReport, language: Language) -> Content:
    rows = [
        tag(
            "tr",
            tag("td", _title(verdict, language)),
            tag("td", _to_verify(verdict, language)),
            tag("td", badge(outcome, OUTCOME[outcome].say(language))),
            tag("td", tag("span", class_="tick")),
        )
        for outcome in ("unknown", "declared")
        for verdict in report.verdicts
        if left_open(verdict) == outcome
    ]
    if not rows:
        return None
    headings = (_RULE, Text("待核实的内容", "What to verify"), _OUTCOME, Text("已核", "Done"))
    return table("open", headings, tag("tbody", rows), language)


def _against_limit(verdict: Verdict, measure: Measure) -> str:
    """A figure past its limit is no breach where the rule passes all the same."""
    if measure.holds:
        return "within"
    if verdict.outcome == "pass":
        return "excepted"
    return "breach"


def _caveat(verdict: Verdict, measure: Measure | None, language: Language) -> Content:
    """What keeps a figure or a finding from being the whole answer."""
    if measure and _against_limit(verdict, measure) == "excepted":
        return tag("small", Text("适用例外规定", "an exception applies").say(language))
    if left_open(verdict) and (measure or verdict.findings):
        return tag("small", Text("未能查全", "checked in part").say(language))
    return None


def _measured(verdict: Verdict, measure: Measure, language: Language) -> Markup:
    label = [measure.label.say(language)]
    if measure.label != verdict.rule.title:
        label.append(tag("small", verdict.rule.title.say(language)))
    cells = [label, measure.figure.say(language), _limit(measure, language), measure.headroom.say(language)]
    drawn = tag("td", gauge(measure), _caveat(verdict, measure, language))
    return tag("tr", [tag("td", cell) for cell in cells], drawn, class_=_against_limit(verdict, measure))


def headroom(report: FileReport, language: Language) -> Content:
    rows = [_measured(verdict, measure, language) for verdict in report.verdicts for measure in verdict.measures]
    if not rows:
        return None
    headings = (Text("项目", "Measure"), _FIGURE, _LIMIT, Text("余量", "Headroom"), Text("图示", "At a glance"))
    legend = Text(
        "同一限额适用于多人或多期的，列示余量最小的一项。竖线为限额，圆点为本计划，红色一侧不符合限额。",
        "Where a limit covers several people or periods, the one with least room is shown. "
        "The upright line is the limit, the dot is this plan, and the red side is past the limit.",
    )
    return [table("headroom", headings, tag("tbody", rows), language), tag("p", legend.say(language), class_="aside")]


def _articles(citations: Iterable[Text], language: Language) -> list[Markup]:
    """Each source's title once, with its articles beneath."""
    sources: dict[str, list[str]] = {}
    for citation in citations:
        title, bracket, article = citation.say(language).partition("》")
        sources.setdefault(title + bracket, []).extend(filter(None, [article.strip()]))
    return [tag("cite", tag("small", title), "、".join(articles)) for title, articles in sources.items()]


def _checklist_row(number: int, verdict: Verdict, finding_numbers: list[str], language: Language) -> Markup:
    cells = [tag("td", str(number))]
    title = [_title(verdict, language), [tag("small", remark.say(language)) for remark in verdict.remarks]]
    tightest = min(verdict.measures, key=_tightness, default=None)
    if tightest:
        figure = [tightest.figure.say(language)]
        if len(verdict.measures) > 1:
            figure.append(tag("small", tightest.label.say(language)))
        cells += [tag("td", title), tag("td", figure), tag("td", _limit(tightest, language))]
    else:
        cells.append(tag("td", title, colspan=3))
    cells.append(tag("td", _articles(verdict.citations, language)))
    outcome = [_outcome(verdict, language)]
    if finding_numbers:
        found = series(finding_numbers, language, most=3)
        outcome.append(tag("small", Text(f"见问题 {found}", f"see {found}").say(language)))
    cells.append(tag("td", outcome, _caveat(verdict, tightest, language)))
    return tag("tr", cells)


def _rules_applied(report: FileReport, language: Language) -> Markup | None:
    finding_numbers: dict[str, list[str]] = {}
    for number, finding in enumerate(gravest_first(report.findings), 1):
        finding_numbers.setdefault(finding.rule, []).append(str(number))
    groups: dict[Text, list[Verdict]] = {}
    for verdict in report.verdicts:
        if verdict.outcome != "not-applicable":
            groups.setdefault(verdict.rule.group, []).append(verdict)
    if not groups:
        return None
    bodies = []
    row_number = 0
    for group, verdicts in groups.items():
        rows = [tag("tr", tag("th", group.say(language), colspan=6), class_="group")]
        for verdict in verdicts:
            row_number += 1
            rows.append(_checklist_row(row_number, verdict, finding_numbers.get(verdict.rule.id, []), language))
        bodies.append(tag("tbody", rows))
    headings = (Text("序号", "No."), _RULE, _FIGURE, _LIMIT, Text("依据", "Article"), _OUTCOME)
    return table("checklist", headings, bodies, language)


def _rules_not_applied(report: FileReport, language: Language) -> Markup | None:
    titles = [verdict.rule.title.say(language) for verdict in report.verdicts if verdict.outcome == "not-applicable"]
    if not titles:
        return None
    label = Text("不适用的规则", "Rules that do not apply").say(language) + colon(language)
    return tag("p", label, series(titles, language), class_="aside")


def checklist(report: FileReport, language: Language) -> Content:
    """Every rule that applies, by group, with the figure that is nearest to its limit."""
    if not report.verdicts:
        return None
    return [_rules_applied(report, language), _rules_not_applied(report, language)]
