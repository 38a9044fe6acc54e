"""What Word shows differs from what it stores: fonts, marks, struck words, headers and objects."""

import pytest
from draft_formats import paragraph, run, word_file, word_table
from shapes import shape

from jililint.formats.read import read_document

RAISED = '<w:vertAlign w:val="superscript"/>'
NOTE = {"footnotes": f'<w:footnote w:id="1">{paragraph("含预留的20%。")}</w:footnote>'}
REFERENCE = '<w:r><w:footnoteReference w:id="1"/></w:r>'


def document(*body, **parts):
    return read_document(word_file("".join(body), **parts), "a.docx")


def read(*body, **parts):
    return shape(document(*body, **parts))


def font(name):
    return f'<w:rFonts w:ascii="{name}" w:hAnsi="{name}"/>'


def style(name, properties):
    return f'<w:style w:styleId="{name}"><w:rPr>{properties}</w:rPr></w:style>'


def box(words, name="box"):
    return f'<w:r><w:pict><shape id="{name}"><w:txbxContent>{paragraph(words)}</w:txbxContent></shape></w:pict></w:r>'


def table_with(content):
    return word_table([["期间", "比例"], ["第一期", "@"]]).replace(run("@"), content)


@pytest.mark.parametrize(
    ("name", "byte", "shown"),
    [
        ("Symbol", 0xB4, "×"),
        ("Symbol", 0xB8, "÷"),
        ("Symbol", 0xA3, "≤"),
        ("Symbol", 0x2B, "+"),
        ("Symbol", 0x73, "σ"),
        ("Wingdings", 0xFE, "☑"),
        ("Wingdings", 0xA8, "□"),
        ("Wingdings", 0x6F, "□"),
        ("Wingdings", 0x82, "②"),
        ("Wingdings", 0x31, "•"),
        ("Wingdings 2", 0x52, "☑"),
        ("Wingdings 2", 0xA3, "□"),
        ("Wingdings 2", 0x6A, "①"),
        ("Wingdings 2", 0x73, "⑩"),
    ],
)
def test_a_symbol_reads_the_same_however_it_is_stored(name, byte, shown):
    inserted = [f'<w:r><w:sym w:font="{name}" w:char="{code:04X}"/></w:r>' for code in (byte, 0xF000 + byte)]
    typed = [run(chr(code), font(name)) for code in (byte, 0xF000 + byte)]
    styled = run(chr(byte), '<w:rStyle w:val="S"/>')
    for content in (*inserted, *typed, styled):
        assert read(paragraph(run("甲") + content + run("乙。")), styles=style("S", font(name))) == [f"甲{shown}乙。"]


def test_chinese_words_in_a_run_of_a_symbol_font_stay():
    assert read(paragraph(run("R股票期权", font("Wingdings 2")))) == ["☑股票期权"]


def test_a_run_s_own_font_overrides_its_style_s():
    content = run("R", '<w:rStyle w:val="S"/>' + font("Arial"))
    assert read(paragraph(content), styles=style("S", font("Wingdings 2"))) == ["R"]


@pytest.mark.parametrize("setting", ["<w:strike/>", "<w:dstrike/>", "<w:vanish/>"])
def test_struck_and_hidden_digits_do_not_join_a_figure(setting):
    for properties in (setting, '<w:rStyle w:val="S"/>'):
        content = run("每股1") + run("3", properties) + run("2.00元")
        assert read(paragraph(content), styles=style("S", setting)) == ["每股12.00元"]
    equation = f"<m:oMath><m:r><m:t>Q=n</m:t></m:r><m:r><w:rPr>{setting}</w:rPr><m:t>+1</m:t></m:r></m:oMath>"
    assert read(paragraph(equation)) == ["Q=n"]


def test_a_strike_that_is_switched_off_is_none():
    assert read(paragraph(run("12元", '<w:strike w:val="0"/>'))) == ["12元"]


def test_a_struck_paragraph_mark_does_not_join_paragraphs():
    struck = "<w:rPr><w:strike/></w:rPr>"
    body = paragraph("甲。", struck), paragraph(run("乙。", "<w:strike/>"), struck), paragraph("丙。")
    assert read(*body) == ["甲。", "丙。"]


@pytest.mark.parametrize(
    ("before", "raised", "expected"),
    [
        ("250.00", "1", "250.00"),
        ("60%", "[2]", "60%"),
        ("张甲", "注1", "张甲"),
        ("数量（万股）", "1,2", "数量（万股）"),
        ("12个月", "①", "12个月"),
        ("5元", "*", "5元"),
        ("(1+5%)", "3", "(1+5%)^3"),
        ("σ", "2", "σ^2"),
        ("5×10", "4", "5×10^4"),
        ("(本期/基期)", "1/3", "(本期/基期)^1/3"),
    ],
)
def test_a_note_mark_is_left_out_and_a_power_is_kept(before, raised, expected):
    for properties in (RAISED, '<w:rStyle w:val="S"/>'):
        content = run(before) + "".join(run(character, properties) for character in raised)
        assert read(paragraph(content), styles=style("S", RAISED)) == [expected]
    assert shape(read_document(f"{before}<sup>{raised}</sup>".encode(), "a.md")) == [expected]


def test_a_raised_character_is_a_note_mark_too():
    assert read(paragraph("250.00¹万股")) == shape(read_document("250.00¹万股".encode(), "a.txt")) == ["250.00万股"]


@pytest.mark.parametrize("aside", [REFERENCE, box("含预留的20%。")])
def test_a_cell_s_note_or_text_box_follows_the_table(aside):
    assert read(table_with(run("60%") + aside), **NOTE) == [["期间|比例", "第一期|60%"], "含预留的20%。"]


def test_a_text_box_alone_in_a_cell_is_its_words():
    assert read(table_with(box("60%"))) == [["期间|比例", "第一期|60%"]]


def test_a_watermark_in_a_text_box_is_left_out():
    assert read(paragraph(run("正文。") + box("内部资料", "PowerPlusWaterMarkObject1"))) == ["正文。"]


def section(pages=None, switch=""):
    reference = f'<w:headerReference w:type="{pages}" r:id="rId1"/>' if pages else ""
    return paragraph("正文。", f"<w:sectPr>{reference}{switch}</w:sectPr>")


@pytest.mark.parametrize(
    ("body", "settings", "is_shown"),
    [
        (section("default"), "", True),
        (section(), "", False),
        (section("first"), "", False),
        (section("first", "<w:titlePg/>"), "", True),
        (section("first", '<w:titlePg w:val="0"/>'), "", False),
        (section("first") + section(None, "<w:titlePg/>"), "", True),
        (section("even"), "", False),
        (section("even"), "<w:evenAndOddHeaders/>", True),
    ],
    ids=range(8),
)
def test_only_a_header_that_is_shown_is_read(body, settings, is_shown):
    margins = document(body, header=paragraph("证券代码：688999"), settings=settings).margins
    assert [margin.text for margin in margins] == ["证券代码：688999"] * is_shown


def embedded(program):
    return f'<w:r><w:object><OLEObject ProgID="{program}"/></w:object></w:r>'


def picture(points):
    return f'<w:r><w:drawing><extent cx="{points * 12700}" cy="{points * 6000}"/><blip/></w:drawing></w:r>'


def objects(found):
    return [(unread.kind, unread.passage.text, unread.stands_alone) for unread in found.unread_objects]


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (embedded("Equation.DSMT4"), "formula"),
        (embedded("Equation.3"), "formula"),
        (embedded("Excel.Sheet.12"), "object"),
        (picture(300), "picture"),
    ],
)
def test_an_unread_object_is_recorded_where_it_stands(content, kind):
    found = document(paragraph("一、缩股"), paragraph(content), paragraph(run("公式为") + content + run("。")))
    assert objects(found) == [(kind, "一、缩股", True), (kind, "公式为。", False)]
    assert found.unread_objects[1].place.section == "一、缩股"
    assert objects(document(table_with(content))) == [(kind, "", False)]


def test_logos_ornaments_and_deleted_objects_are_not_recorded():
    deleted = f"<w:del>{embedded('Equation.3')}</w:del>"
    body = paragraph(picture(300)), paragraph("甲公司"), paragraph(run("正文。") + picture(10) + deleted)
    assert objects(document(*body, header=paragraph(picture(300)))) == []


def test_a_picture_in_markdown_is_recorded_on_its_own_line():
    found = read_document("分配如下：\n\n![](a.png)\n\n其余。".encode(), "a.md")
    assert objects(found) == [("picture", "分配如下：", True)]
    assert found.unread_objects[0].place.line == 3
