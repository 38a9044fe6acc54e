import pytest
from draft_formats import as_pdf, line_from, pdf_file, text_at
from shapes import shape

from jililint.core import capacity
from jililint.core.errors import InputError
from jililint.formats.read import read_document

SENTENCE = "公司向激励对象授予限制性股票1,234.56万股，" * 6 + "以上各项均以公告为准。"
ROWS = ["期间|时间|比例", *(f"第{n}期|自授予之日起{12 * n}个月后的首个交易日起算|{n}0%" for n in range(1, 5))]
TABLE = "\n".join(f"|{row}|" for row in ROWS)
PICTURE = "q 500 0 0 700 40 60 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q\n"


def read(*pages):
    return read_document(pdf_file(pages), "a.pdf")


def test_a_paragraph_runs_across_pages_past_their_headers_and_numbers():
    document = read_document(as_pdf(f"{SENTENCE}\n下一段。", header="示例公司 草案", depth=30), "a.pdf")
    assert shape(document) == [SENTENCE, "下一段。"]
    assert [margin.text for margin in document.margins] == ["示例公司草案"]
    first = document.passages[0]
    assert (first.place(0, 1).page, first.place(len(SENTENCE) - 1).page, first.place().line) == (1, 2, None)


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize("depth", [640, 90])
def test_a_table_is_read_with_wrapped_cells_and_across_pages(ruled, depth):
    data = as_pdf(f"安排如下：\n{TABLE}\n其后不再安排。", depth=depth, ruled=ruled)
    assert shape(read_document(data, "a.pdf")) == ["安排如下：", ROWS, "其后不再安排。"]


def ruled(*rows, sides=True):
    """Cells 60 points wide, each a list of lines."""
    bottom, right = 200 + 40 * len(rows), 100 + 60 * len(rows[0])
    uprights = range(100, right + 1, 60) if sides else range(160, right, 60)
    content = "".join(line_from(x, 200, x, bottom) for x in uprights)
    content += "".join(line_from(100, y, right, y) for y in range(200, bottom + 1, 40))
    for top, row in enumerate(rows):
        for left, cell in enumerate(row):
            for at, words in enumerate(cell.split()):
                content += text_at(words, 105 + 60 * left, 215 + 40 * top + 14 * at)
    return content


def test_a_number_wrapped_by_its_cell_is_whole_and_two_short_lines_stay_two():
    assert shape(read(ruled(["甲", "12,345,678 .90", "10 20"], sides=False))) == [["甲|12,345,678.90|10 20"]]


def test_a_row_cut_in_every_cell_is_rejoined():
    first, second = ruled(["期间", "目标"], ["首次第一个", "收入不低于"]), ruled(["行权期", "上年。"])
    assert shape(read(first, second)) == [["期间|目标", "首次第一个行权期|收入不低于上年。"]]


def test_subscripts_stay_in_line_and_superscripts_are_marked():
    parts = [("Q=Q", 100, 200, 10), ("0 ", 115, 203, 6), ("\uf0b4m", 119, 200, 10), ("2", 134, 196, 6)]
    assert shape(read("".join(text_at(*part) for part in parts))) == ["Q=Q0×m^2"]


def test_a_stacked_fraction_is_spelt_out():
    content = text_at("P=", 100, 200) + text_at("P0", 120, 193) + text_at("1+n", 116, 208)
    assert shape(read(content + line_from(114, 196.5, 134, 196.5))) == ["P=P0/(1+n)"]


def test_a_watermark_is_left_out_and_a_turned_page_is_read():
    watermark = f"q .7 .7 -.7 .7 300 -300 cm {text_at('内部', 300, 200)} Q\n"
    turned = f"q 0 1 -1 0 842 0 cm {ruled(['Name', 'Shares'], ['Jia', '10'])} Q\n"
    document = read(text_at("这一页有水印，正文不受影响。", 100, 200) + watermark, turned)
    assert shape(document) == ["这一页有水印，正文不受影响。", ["Name|Shares", "Jia|10"]]


def test_scanned_pages_are_listed_and_blank_ones_are_not():
    assert read(text_at("正文。", 100, 200), PICTURE, "", PICTURE + text_at("4", 295, 820)).unread_pages == (2, 4)


@pytest.mark.parametrize("page", [PICTURE, text_at("\ue123" * 45, 72, 200)], ids=["picture", "garbled"])
def test_a_pdf_with_no_legible_text_is_refused(page):
    with pytest.raises(InputError, match="probably a scan"):
        read(page)


def test_an_encrypted_pdf_is_refused():
    lock = f"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{'11' * 32}> /U <{'22' * 32}> >> /ID [<00> <00>]"
    with pytest.raises(InputError, match="is encrypted"):
        read_document(pdf_file([""], lock), "a.pdf")


def test_too_many_pages_are_refused():
    with pytest.raises(InputError, match="limit of 1,000 pages"):
        read(*[""] * (capacity.PAGES + 1))
