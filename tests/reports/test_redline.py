"""Fixes as tracked changes: rejecting them gives back the draft, and accepting them gives the right words."""

import random

import pytest
from draft_formats import paragraph, run, word_file, word_table
from lxml import etree
from revised import W, accepted, content, parts, rejected, revisions

from jililint.core.text import Text
from jililint.formats.read import read_document
from jililint.reading.fixes import fixes_at
from jililint.reports.annotate import annotate
from jililint.results import Finding, Waived

PATH = "a.docx"
BY_HAND = "not tracked, so change it by hand"
EARLIER = 'w:author="乙" w:date="2026-01-05T09:00:00Z"'
NUMBERING = (
    '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/>'
    '<w:lvlText w:val="%1、"/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
)
NUMBERED = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>'


def field(instruction, result):
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end"))
    return f"{begin}<w:r><w:instrText>{instruction}</w:instrText></w:r>{separate}{run(result)}{end}"


def finding(data, changes, **more):
    """One finding, with a fix in every passage that has some old words."""
    document = read_document(data, PATH)
    fixes = tuple(
        fix
        for old, new in changes.items()
        for passage in (*document.passages, *document.margins)
        if old in passage.text
        for fix in fixes_at(document, passage.place(), old, new)
    )
    return Finding("slip", "warning", "", Text("有误。", "Wrong."), fixes[0].place, fixes=fixes, **more)


def redlined(data, *findings):
    """The copy, which must give back the draft, and must number each revision apart."""
    copy = annotate(data, PATH, findings, "en", redline=True)
    assert content(rejected(copy)) == content(data)
    root = etree.fromstring(parts(copy)["word/document.xml"])
    numbers = [mark.get(f"{W}id") for mark in root.iter(f"{W}ins", f"{W}del", f"{W}rPrChange", f"{W}moveTo")]
    assert len(numbers) == len(set(numbers))
    assert not root.findall(f".//{W}ins//{W}ins")
    return copy


def texts(data):
    return [passage.text for passage in read_document(data, PATH).passages]


def comments(data):
    return parts(data)["word/comments.xml"].decode()


@pytest.mark.parametrize(
    "body",
    [
        paragraph("采取市场进入措施。"),
        paragraph(run("采取市", "<w:b/>") + run("场进") + run("入措施。", "<w:i/>")),
        word_table([["采取市场进入措施。"]]),
        paragraph(f'<w:hyperlink w:anchor="a">{run("采取市场进入")}</w:hyperlink>{run("措施。")}'),
        paragraph(field("REF a \\h", "采取市场进入措施。")),
        paragraph(f'<w:fldSimple w:instr="REF a">{run("采取市场进入措施。")}</w:fldSimple>'),
        paragraph(f'<w:ins w:id="1" {EARLIER}>{run("采取市场进入措施。")}</w:ins>'),
        paragraph(f'<w:moveTo w:id="1" {EARLIER}>{run("采取市场进")}</w:moveTo>{run("入措施。")}'),
        paragraph(
            run("采取市场")
            + f'<w:del w:id="1" {EARLIER}><w:r><w:delText>不</w:delText></w:r></w:del>'
            + run("进入措施。")
        ),
        paragraph(run("采取市场进入措施。", f'<w:b/><w:rPrChange w:id="1" {EARLIER}><w:rPr/></w:rPrChange>')),
        paragraph(run("采取市场 ") + run("隐", "<w:vanish/>") + run("进入措施。")),
    ],
)
def test_one_character_changes_wherever_it_stands(body):
    data = word_file(body)
    copy = redlined(data, finding(data, {"市场进入措施": "市场禁入措施"}))
    assert revisions(copy) == ["-进", "+禁"]
    assert texts(accepted(copy)) == ["采取市场禁入措施。"]
    assert BY_HAND not in comments(copy)


def test_new_words_take_the_formatting_of_those_that_they_replace_or_follow():
    def draft(price, term):
        return word_file(paragraph(run("价格") + run(price, "<w:b/>") + run(term, "<w:i/>") + run("。")))

    data = draft("５元", "解除限")
    copy = redlined(data, finding(data, {"5元解除限。": "6元解除限售。"}))
    assert content(accepted(copy)) == content(draft("６元", "解除限售"))


def test_every_header_with_the_words_is_fixed():
    data = word_file(paragraph("正文。"), header=paragraph("证券简称：002001"), footer=paragraph("证券简称：002001"))
    copy = redlined(data, finding(data, {"简称": "代码"}))
    assert revisions(copy) == ["-简称", "+代码"] * 2
    assert [margin.text for margin in read_document(accepted(copy), PATH).margins] == ["证券代码：002001"]


@pytest.mark.parametrize(
    "body",
    [
        paragraph("审议。", NUMBERED),
        paragraph("<m:oMath><m:r><m:t>P=1</m:t></m:r></m:oMath>"),
        paragraph(run("表") + field("SEQ 表 \\* ARABIC", "1")),
        paragraph(f'{run("表")}<w:fldSimple w:instr=" SEQ 表">{run("1")}</w:fldSimple>'),
        paragraph(
            f"<w:r><w:t>框外。</w:t><w:pict><w:txbxContent>{paragraph('共1人。')}</w:txbxContent></w:pict></w:r>"
        ),
        paragraph(f"<w:sdt><w:sdtPr><w:dataBinding/></w:sdtPr><w:sdtContent>{run('共1人。')}</w:sdtContent></w:sdt>"),
    ],
)
def test_what_word_works_out_stays_a_comment(body):
    data = word_file(body, numbering=NUMBERING)
    copy = redlined(data, finding(data, {"1": "2"}))
    assert revisions(copy) == []
    assert f"{BY_HAND}: change “1” to “2”" in comments(copy)


def test_one_change_is_made_where_it_can_be_but_a_renumbering_whole_or_not_at_all():
    data = word_file(paragraph("审议。", NUMBERED) + paragraph("共1人。") + paragraph("2、公示。"), numbering=NUMBERING)
    assert revisions(redlined(data, finding(data, {"1": "4"}))) == ["-1", "+4"]
    assert revisions(redlined(data, finding(data, {"1、": "2、", "2、": "3、"}))) == []


def test_two_findings_on_the_same_words():
    data = word_file(paragraph("提交股东大会审议。"))
    first = finding(data, {"股东大会": "股东会"})
    agreeing = redlined(data, first, finding(data, {"大会审议": "会审议"}))
    assert (revisions(agreeing), BY_HAND in comments(agreeing)) == (["-大"], False)
    clashing = redlined(data, first, finding(data, {"股东大会": "董事大会"}))
    assert (revisions(clashing), BY_HAND in comments(clashing)) == (["-大"], True)


def test_nothing_is_tracked_for_a_waived_finding_or_in_a_commented_copy():
    data = word_file(paragraph("提交股东大会审议。"))
    assert revisions(redlined(data, finding(data, {"大会": "会"}, waived=Waived("章程未改", None, None)))) == []
    assert revisions(annotate(data, PATH, [finding(data, {"大会": "会"})], "en")) == []


@pytest.mark.parametrize("seed", range(60))
def test_any_changes_in_any_runs(seed):
    chance = random.Random(seed)
    letters = chance.sample([chr(0x5100 + offset) for offset in range(200)], 24)
    body = ""
    for number, start in enumerate(range(0, 24, 3)):
        words = run("".join(letters[start : start + 3]), chance.choice(["", "<w:b/>"]))
        body += chance.choice([words, f'<w:ins w:id="{number}" {EARLIER}>{words}</w:ins>'])
    data = word_file(paragraph(body + run("。")))
    olds = ["".join(letters[start : start + 8]) for start in (0, 8, 16)]
    news = ["".join(chance.choice([one, one, "", "甲", one + "乙", "丙" + one]) for one in old) for old in olds]
    findings = [finding(data, {old: new}) for old, new in zip(olds, news, strict=True) if old != new]
    assert texts(accepted(redlined(data, *findings))) == ["".join(news) + "。"]
