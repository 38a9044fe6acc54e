import random
import re

import pytest
from draft_formats import paragraph, run, word_file, word_parts, word_table, zipped
from shapes import shape

from jililint.core import capacity
from jililint.core.errors import InputError
from jililint.formats.read import read_document
from jililint.formats.word.number_formats import spelt


def read(*body, **parts):
    return shape(read_document(word_file("".join(body), **parts), "a.docx"))


def texts(*body, **parts):
    return [passage.text for passage in read_document(word_file("".join(body), **parts), "a.docx").passages]


def field(instruction, result=None):
    def mark(kind):
        return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'

    code = instruction if instruction.startswith("<") else f"<w:r><w:instrText>{instruction}</w:instrText></w:r>"
    return mark("begin") + code + ("" if result is None else mark("separate") + run(result)) + mark("end")


def math(text):
    return f"<m:r><m:t>{text}</m:t></m:r>"


BOX = f"<w:txbxContent>{paragraph('框内。')}</w:txbxContent>"
CONTENT = {
    f"<w:del><w:r><w:delText>10</w:delText></w:r></w:del><w:ins>{run('20')}</w:ins>{run('万股')}": ["20万股"],
    f"<w:moveFrom>{run('甲')}</w:moveFrom>{run('乙')}<w:moveTo>{run('甲')}</w:moveTo>": ["乙甲"],
    f"<w:ins><w:del>{run('甲')}</w:del></w:ins>{run('乙')}": ["乙"],
    run("甲", "<w:vanish/>") + run("乙", '<w:vanish w:val="0"/>'): ["乙"],
    run("见") + field(field("PAGE", "9"), "第三章") + f'<w:fldSimple w:instr="x">{run("。")}</w:fldSimple>': [
        "见第三章。"
    ],
    run("P=") + field(r"EQ \f(P0,1+n)"): ["P=P0/(1+n)"],
    f"<w:sdt><w:sdtPr><w:text/></w:sdtPr><w:sdtContent>{run('5.00')}</w:sdtContent></w:sdt>{run('元')}": ["5.00元"],
    '<w:r><w:sym w:font="Wingdings 2" w:char="0052"/><w:t>是</w:t><w:sym w:font="Symbol" w:char="F0B4"/></w:r>': [
        "☑是×"
    ],
    run("100") + run("1", '<w:vertAlign w:val="superscript"/>') + run("股"): ["100股"],
    "<w:r><w:t>甲。</w:t><w:br/><w:t>乙。</w:t></w:r>": ["甲。", "乙。"],
    run("为${\\bf P}") + run("_{2}$元"): ["为P2元"],
    f"{run('框外。')}<w:r><mc:AlternateContent><mc:Choice>{BOX}</mc:Choice><mc:Fallback>{BOX}</mc:Fallback>"
    "</mc:AlternateContent></w:r>": ["框外。", "框内。"],
    f"<m:oMath>{math('P=')}<m:f><m:num><m:sSub><m:e>{math('P')}</m:e><m:sub>{math('0')}</m:sub></m:sSub></m:num>"
    f"<m:den>{math('2×')}<m:d><m:e>{math('1+n')}<w:del>{math('+1')}</w:del></m:e></m:d></m:den></m:f></m:oMath>": [
        "P=P0/(2×(1+n))"
    ],
}


@pytest.mark.parametrize(("content", "expected"), CONTENT.items(), ids=range(len(CONTENT)))
def test_a_paragraph_reads_as_word_shows_it(content, expected):
    assert read(paragraph(content)) == expected


def test_a_deleted_paragraph_mark_joins_two_paragraphs():
    assert read(paragraph("甲，", "<w:rPr><w:del/></w:rPr>"), paragraph("乙。")) == ["甲，乙。"]


def test_a_deleted_row_is_gone_and_a_row_in_a_control_is_read():
    head, gone, kept = re.findall("<w:tr>.*?</w:tr>", word_table([["姓名", "数量"], ["甲", "1"], ["乙", "2"]]))
    gone = gone.replace("<w:tr>", "<w:tr><w:trPr><w:del/></w:trPr>")
    assert read(f"<w:tbl>{head}{gone}<w:sdt><w:sdtContent>{kept}</w:sdtContent></w:sdt></w:tbl>") == [
        ["姓名|数量", "乙|2"]
    ]


def framed(content):
    return f"<w:tbl><w:tr><w:tc>{content}</w:tc></w:tr></w:tbl>"


def test_a_table_of_one_column_is_only_a_frame():
    assert read(framed(paragraph("一、数量") + word_table([["甲", "1"]]))) == ["# 一、数量", ["甲|1"]]


def test_headers_go_to_the_margins_and_a_footnote_follows_its_paragraph():
    data = word_file(
        paragraph(run("正文。") + '<w:r><w:footnoteReference w:id="2"/></w:r>'),
        header=paragraph("证券代码：000001"),
        footer=paragraph(field("PAGE", "3")),
        footnotes=f'<w:footnote w:id="2">{paragraph("脚注。")}</w:footnote>',
    )
    document = read_document(data, "a.docx")
    assert (shape(document), [margin.text for margin in document.margins]) == (
        ["正文。", "脚注。"],
        ["证券代码：000001"],
    )


def level(depth, style, text, more=""):
    parts = f'<w:start w:val="1"/><w:numFmt w:val="{style}"/><w:lvlText w:val="{text}"/>{more}'
    return f'<w:lvl w:ilvl="{depth}">{parts}</w:lvl>'


def listed(list_id, depth=0):
    return f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="{list_id}"/></w:numPr>'


LEVELS = level(0, "chineseCountingThousand", "第%1章") + level(1, "japaneseCounting", "（%2）")
NUMBERING = (
    f'<w:abstractNum w:abstractNumId="0">{LEVELS}{level(2, "decimal", "%1.%3、", "<w:isLgl/>")}</w:abstractNum>'
    '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="0"/>'
    '<w:lvlOverride w:ilvl="1"><w:startOverride w:val="5"/></w:lvlOverride></w:num>'
)
STYLES = (
    f'<w:style w:styleId="a"><w:pPr>{listed(1)}</w:pPr></w:style>'
    '<w:style w:styleId="b"><w:basedOn w:val="a"/></w:style>'
    '<w:style w:styleId="loop"><w:basedOn w:val="loop"/><w:rPr><w:vanish/></w:rPr></w:style>'
)


def test_automatic_numbers_follow_levels_styles_overrides_and_deletions():
    chapter = '<w:pStyle w:val="b"/>'
    body = [
        paragraph("甲", chapter),
        paragraph("乙", listed(1, 1)),
        paragraph(f"<w:del>{run('删')}</w:del>", listed(1, 1) + "<w:rPr><w:del/></w:rPr>"),
        paragraph("丙", listed(1, 1)),
        paragraph("丁", listed(2, 1)),
        paragraph("戊", chapter + listed(0)),
        paragraph("隐", '<w:pStyle w:val="loop"/>'),
        paragraph("己", chapter),
        paragraph("庚", listed(1, 1)),
        paragraph("辛", listed(1, 2)),
    ]
    expected = "第一章甲 （一）乙 （二）丙 （五）丁 戊 第二章己 （一）庚 2.1、辛"
    assert " ".join(texts(*body, numbering=NUMBERING, styles=STYLES)) == expected


@pytest.mark.parametrize(
    ("value", "style", "text"),
    [
        (10, "chineseCounting", "十"),
        (21, "chineseCountingThousand", "二十一"),
        (105, "chineseCountingThousand", "一百零五"),
        (12, "chineseLegalSimplified", "壹拾贰"),
        (10, "ideographDigital", "一〇"),
        (3, "decimalEnclosedCircleChinese", "③"),
        (14, "lowerRoman", "xiv"),
        (7, "unheardOf", "7"),
    ],
)
def test_number_formats(value, style, text):
    assert spelt(value, style) == text


def test_the_strict_format_is_read():
    files = word_parts(paragraph("甲", listed(1)), numbering=NUMBERING)
    usual, strict = "schemas.openxmlformats.org/wordprocessingml/2006", "purl.oclc.org/ooxml/wordprocessingml"
    data = zipped({name: text.replace(usual, strict) for name, text in files.items()})
    assert shape(read_document(data, "a.docx")) == ["# 第一章甲"]


def test_no_entity_is_resolved(tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("elsewhere")
    files = word_parts(paragraph("<w:r><w:t>&e;</w:t></w:r>"))
    files["word/document.xml"] = f'<!DOCTYPE d [<!ENTITY e SYSTEM "{other.as_uri()}">]>' + files["word/document.xml"]
    with pytest.raises(InputError, match="is damaged"):
        read_document(zipped(files), "a.docx")


def test_a_file_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(capacity, "UNPACKED_BYTES", capacity.MEGABYTE)
    with pytest.raises(InputError, match="over the limit of 1 MB"):
        read(paragraph("甲" * capacity.MEGABYTE))


def test_deep_nesting_wide_spans_and_unconverted_parts_are_refused():
    nested = paragraph("甲")
    for _ in range(capacity.NESTING):
        nested = framed(nested)
    wide = word_table([["甲", "乙"]]).replace('w:val="1"', 'w:val="999999999"')
    for body, cause in ((nested, "32 deep"), (wide, "256 columns"), ("<w:altChunk/>", "not yet converted")):
        with pytest.raises(InputError, match=cause):
            read(body)


def test_any_nesting_of_elements_is_read_or_refused():
    names = "p p p r r t t tbl tr tc tcPr vMerge gridSpan pPr rPr numPr numId del sdt fldChar br sym pict txbxContent"
    tags = [*(f"w:{name}" for name in names.split()), "m:oMath", "m:f", "m:d", "m:e", "mc:AlternateContent"]
    chance = random.Random(1)

    def element(depth):
        tag, value = chance.choice(tags), chance.choice(["1", "0", "-1", "x", "２", "restart"])
        inner = "".join(element(depth + 1) for _ in range(chance.randint(1, 4))) if depth < 4 else "<!-- -->"
        return f'<{tag} w:val="{value}" w:char="{value}" w:fldCharType="end">甲{inner}</{tag}>'

    for _ in range(150):
        assert texts(paragraph("首。"), element(0), framed(element(1)), numbering=NUMBERING)[0] == "首。"
