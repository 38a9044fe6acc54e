"""What a PDF page shows besides its words: strokes through them, watermarks and pictures."""

import pytest
from draft_formats import line_from, pdf_file, text_at
from shapes import shape

from jililint.formats.read import read_document

PRICE = text_at("授予价格为132.00元。", 100, 200)
TABLE = "".join(
    [
        *(line_from(100, y, 400, y) for y in (380, 400, 420, 440)),
        *(line_from(x, 380, x, 440) for x in (100, 250, 400)),
        *(text_at(words, 110, y) for words, y in (("姓名", 394), ("张甲", 414), ("李乙", 434))),
        *(text_at(words, 260, y) for words, y in (("数量", 394), ("10", 414), ("20", 434))),
    ]
)
ROWS = ["姓名|数量", "张甲|10", "李乙|20"]


def read(*pages):
    return read_document(pdf_file(pages), "a.pdf")


def picture(x, y, width, height):
    return f"q {width} 0 0 {height} {x} {842 - y - height} cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q\n"


@pytest.mark.parametrize(
    ("drawing", "price"),
    [
        (line_from(155, 197, 160, 197), "12.00"),
        (line_from(150, 196, 160, 196) + line_from(150, 198, 160, 198), "2.00"),
        ("155 644.5 5 0.6 re f\n", "12.00"),
        (line_from(150, 201.5, 160, 201.5), "132.00"),
    ],
    ids=["struck", "twice", "by a bar", "underlined"],
)
def test_struck_digits_are_left_out(drawing, price):
    assert shape(read(PRICE + drawing)) == [f"授予价格为{price}元。"]


def test_a_reviewer_s_strike_counts_too():
    annotation = b"/Annots [<< /Subtype /StrikeOut /Rect [155 640 160 651] "
    annotation += b"/QuadPoints [155 651 160 651 155 640 160 640] >>] /MediaBox"
    data = pdf_file([PRICE]).replace(b"/MediaBox", annotation)
    assert shape(read_document(data, "a.pdf")) == ["授予价格为12.00元。"]


def test_hidden_words_are_left_out_unless_they_are_a_scan_s():
    page = text_at("授予价格为", 100, 200) + f"q 3 Tr {text_at('13', 150, 200)} Q\n" + text_at("12元。", 160, 200)
    assert shape(read(page)) == ["授予价格为12元。"]
    assert shape(read(f"3 Tr {PRICE}")) == ["授予价格为132.00元。"]


def test_a_wholly_struck_line_is_gone():
    page = PRICE + text_at("本句删去。", 100, 222) + line_from(100, 219, 150, 219) + text_at("下一段。", 100, 244)
    assert shape(read(page)) == ["授予价格为132.00元。", "下一段。"]


@pytest.mark.parametrize(
    "mark",
    [
        f"q 0.8 g {text_at('内部资料', 110, 440, 72)} Q\n",
        f"q 1 0 0 rg {text_at('内部资料', 110, 440, 72)} Q\n",
        f"q 0.8 g {text_at('内部资料', 110, 640, 30)} Q\n",
        "q 0.7 g " + "".join(text_at("王丙查阅", x, y) for x in (150, 320) for y in (200, 414, 600)) + " Q\n",
        f"q 0.7 0.7 -0.7 0.7 500 0 cm {text_at('内部资料', 110, 440, 40)} Q\n",
    ],
    ids=["grey", "red", "beside the words", "tiled", "slanted"],
)
def test_a_watermark_is_left_out(mark):
    assert shape(read(PRICE + TABLE + mark)) == ["授予价格为132.00元。", ROWS]


def test_a_large_title_and_a_grey_remark_stay():
    page = text_at("激励计划", 200, 150, 30) + PRICE + f"q 0.6 g {text_at('单位：万股', 100, 300)} Q\n"
    assert [passage.text for passage in read(page).passages] == ["激励计划", "授予价格为132.00元。", "单位：万股"]


def test_a_raised_note_mark_is_left_out():
    page = text_at("获授250.00", 100, 200) + text_at("12", 150, 196, 6) + text_at("万股。", 156, 200)
    assert shape(read(page)) == ["获授250.00万股。"]


def test_a_wingdings_box_is_read_as_one():
    data = pdf_file([text_at("\uf052甲\uf0a3乙\uf06a", 100, 200)]).replace(b"/Song", b"/Wingdings2")
    assert shape(read_document(data, "a.pdf")) == ["☑甲□乙①"]


def test_a_picture_among_words_is_recorded_with_its_page():
    words = text_at("本激励计划的分配情况，以及各激励对象获授权益占股本总额的比例，均如下表所示：", 72, 200)
    after = text_at("上述任何一名激励对象通过全部在有效期内的股权激励计划获授的股票均未超过上限的规定。", 72, 500)
    [unread] = read(words, picture(100, 150, 400, 200) + after).unread_objects
    assert (unread.kind, unread.passage.text[-6:], unread.place.page) == ("picture", "如下表所示：", 2)


def test_logos_backgrounds_and_ornaments_are_not_recorded():
    words = text_at("上述任何一名激励对象通过全部在有效期内的股权激励计划获授的股票均未超过上限的规定。", 72, 500)
    logo = picture(72, 30, 80, 30)
    assert read(logo + words + picture(72, 600, 10, 10), logo + picture(72, 400, 400, 200) + words).unread_objects == []
