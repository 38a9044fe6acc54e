"""The words that the formats share, for severities, outcomes, places, laws and waivers. Nothing here is escaped."""

from itertools import pairwise

from ..core.fact import Place
from ..core.text import Language, Text
from ..results import FileReport, Finding, Missing, Outcome, Severity, Waived

SEVERITY: dict[Severity, Text] = {
    "error": Text("错误", "error"),
    "warning": Text("警告", "warning"),
    "note": Text("提示", "note"),
}
OUTCOME: dict[Outcome, Text] = {
    "pass": Text("符合", "passed"),
    "fail": Text("发现问题", "with findings"),
    "declared": Text("仅有声明", "only declared"),
    "unknown": Text("无法判断", "unknown"),
    "not-applicable": Text("不适用", "not applicable"),
}
WAIVED = Text("已豁免", "waived")
NOT_CHECKED = Text("未能核查，需补充下列事实", "Not checked, because these facts are missing")
ONLY_DECLARED = Text("仅有计划自身的声明，须由律师核实", "Only declared by the plan, for counsel to verify")
READ_YOURSELF = Text("下列内容未能自动识别，请人工核对", "Not understood, so read these yourself")
SEE_ALSO = Text("另见", "see also")
PLACES_SHOWN = 5

_LAW = Text("依据", "law")
_HELP = Text("建议", "help")
_FIX = Text("修改", "fix")
_SUBJECT = Text("对象", "subject")
_PLACE = Text("位置", "place")
_TEXT = Text("原文", "text")


def colon(language: Language) -> str:
    return Text("：", ": ").say(language)


def comma(language: Language) -> str:
    return Text("，", ", ").say(language)


def aside(words: str, language: Language) -> str:
    """Words in brackets, to follow other words. No words give no brackets."""
    if not words:
        return ""
    return Text(f"（{words}）", f" ({words})").say(language)


def series(items: list[str], language: Language, most: int | None = None) -> str:
    """Items run together, with a count in place of those after the first `most`. Semicolons part items with commas.

    >>> series(["a", "b", "c"], "en", most=2)
    'a, b and 1 more'
    """
    shown = items[:most]
    separator = Text("、", ", ")
    if any("、" in item or ", " in item for item in shown):
        separator = Text("；", "; ")
    words = separator.say(language).join(shown)
    if left_out := len(items) - len(shown):
        words += Text(f" 等 {len(items)} 项", f" and {left_out} more").say(language)
    return words


def plural(number: int, noun: str) -> str:
    """A regular English noun, as it follows this number."""
    if number == 1:
        return noun
    return noun + "s"


def counted(number: int, zh: str, en: str) -> Text:
    """A number of things. `zh` carries its measure word, and `en` is a regular noun."""
    return Text(f"{number} {zh}", f"{number} {plural(number, en)}")


def grade(finding: Finding, language: Language) -> str:
    """The word that heads a finding: its severity, unless it is waived."""
    if finding.waived:
        return WAIVED.say(language)
    return SEVERITY[finding.severity].say(language)


def position(place: Place, language: Language) -> str:
    """The sheet and row, the line or the page, in words. Word files have none."""
    if place.sheet and place.line:
        return Text(f"工作表“{place.sheet}”第 {place.line} 行", f"sheet {place.sheet}, row {place.line}").say(language)
    if place.sheet:
        return Text(f"工作表“{place.sheet}”", f"sheet {place.sheet}").say(language)
    if place.line:
        return Text(f"第 {place.line} 行", f"line {place.line}").say(language)
    if place.page:
        return Text(f"第 {place.page} 页", f"page {place.page}").say(language)
    return ""


def where(place: Place, language: Language) -> str:
    """The file and position, as `path:line:column` where an editor can follow that.

    >>> where(Place("plan.yaml", line=3, column=8), "en"), where(Place("草案.pdf", page=5), "en")
    ('plan.yaml:3:8', '草案.pdf (page 5)')
    """
    if place.sheet or not place.line:
        return place.path + aside(position(place, language), language)
    if place.column:
        return f"{place.path}:{place.line}:{place.column}"
    return f"{place.path}:{place.line}"


def section(place: Place) -> str:
    """The chapter and section, joined by a mark that every console has."""
    return place.section.replace("›", ">")


def where_in_full(place: Place, language: Language) -> str:
    if not place.section:
        return where(place, language)
    return where(place, language) + comma(language) + section(place)


def law(finding: Finding, language: Language) -> str:
    """The citation, and the day on which it read so."""
    if not finding.citation:
        return ""
    words = finding.citation.say(language)
    if day := finding.law_date:
        words += aside(Text(f"{day} 有效的文本", f"in force on {day}").say(language), language)
    return words


def waiver(waived: Waived, language: Language) -> str:
    """Why a finding is waived, until when, and where that is written."""
    terms = []
    if waived.expires:
        terms.append(Text(f"有效期至 {waived.expires}", f"until {waived.expires}").say(language))
    if waived.place:
        terms.append(where(waived.place, language))
    return waived.reason + aside(comma(language).join(terms), language)


def remarks(finding: Finding, language: Language) -> list[tuple[str, str]]:
    """The law, the help and the waiver of a finding, each after its label."""
    found = [(_LAW, law(finding, language))]
    if finding.help:
        found.append((_HELP, finding.help.say(language)))
    if finding.waived:
        found.append((WAIVED, waiver(finding.waived, language)))
    return [(label.say(language), words) for label, words in found if words]


def suggested_edits(finding: Finding, language: Language) -> list[tuple[str, str]]:
    """The exact changes of words that would correct a finding, each once, after their label."""
    edits = []
    for old, new in dict.fromkeys((fix.old, fix.new) for fix in finding.fixes):
        edit = Text(f"将“{old}”改为“{new}”", f"change “{old}” to “{new}”")
        if not new:
            edit = Text(f"删去“{old}”", f"delete “{old}”")
        edits.append(edit.say(language))
    if not edits:
        return []
    return [(_FIX.say(language), series(edits, language, PLACES_SHOWN))]


def subject(finding: Finding, language: Language) -> list[tuple[str, str]]:
    """What a waiver would name, after its label."""
    if not finding.subject:
        return []
    return [(_SUBJECT.say(language), finding.subject)]


def account(finding: Finding, language: Language) -> list[str]:
    """A whole finding in plain lines, for the formats that have one field for it."""
    place = finding.place
    pairs = [(_PLACE.say(language), where_in_full(place, language))]
    if place.excerpt.strip():
        pairs.append((_TEXT.say(language), "".join(quotation(place))))
    if finding.related:
        pairs.append(see_also(finding.related, language))
    labelled = (label + colon(language) + words for label, words in pairs + remarks(finding, language))
    return [finding.message.say(language), *labelled]


def elsewhere(finding: Finding) -> list[Place]:
    """A finding's other places, without the section or the words where they repeat those of the place before."""
    places = []
    for previous, place in pairwise((finding.place, *finding.related)):
        if (place.path, place.section) == (previous.path, previous.section):
            place = place._replace(section="")
        # In a Word file, which has no lines or pages, the words are the only way to find the place.
        if quotation(place) == quotation(previous) and (place.line or place.page):
            place = place._replace(excerpt="")
        places.append(place)
    return places


def see_also(places: tuple[Place, ...], language: Language) -> tuple[str, str]:
    """A label, and the first few of a finding's other places."""
    return SEE_ALSO.say(language), series([where(place, language) for place in places], language, PLACES_SHOWN)


def cut(text: str, most: int) -> str:
    if len(text) <= most:
        return text
    return text[: most - 1] + "…"


def quotation(place: Place, context: int = 60) -> tuple[str, str, str]:
    """An excerpt as the words before, the words meant and the words after, each cut to a readable length."""
    start = max(0, place.start)
    end = max(start, place.end)
    before = place.excerpt[:start].lstrip()
    meant = place.excerpt[start:end]
    after = place.excerpt[end:].rstrip()
    longest = 3 * context
    if len(before) > context:
        before = "…" + before[-context:]
    if len(meant) > longest:
        return before, meant[:longest], "…"
    room_after = context
    if not meant:  # With no words marked, the excerpt itself is the quotation.
        room_after = longest
    if len(after) > room_after:
        after = after[:room_after] + "…"
    return before, meant, after


def wanted(fact: Missing, language: Language) -> str:
    """A missing fact by its name, and by the key that gives it in a plan file."""
    title = fact.title.say(language)
    key = aside(fact.key, language)
    if title == fact.key or title.endswith(key):
        return title
    return title + key


def undated(report: FileReport) -> Text:
    return Text(
        f"未找到计划的公告日期，已按今日（{report.as_of}）有效的规定核查。可用 --as-of 指定日期。",
        f"The plan has no date, so it was judged by the law of today, {report.as_of}. Give its date with --as-of.",
    )
