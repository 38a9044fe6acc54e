import random

import pytest
from draft_formats import SUFFIXES, as_docx, as_pdf, formats, word_file
from shapes import grid, shape

from jililint.core import capacity
from jililint.core.errors import InputError
from jililint.formats.read import read_document, reading_each_once

LONG = "本计划向甲、乙两人授予限制性股票共计1,200.50万股，约占公告日股本总额的1.20%，其余股份留待日后授予。"
DRAFT = f"""
示例科技股份有限公司
# 特别提示
一、{LONG}
# 第一章 授予
## 一、数量
{LONG}
| 姓名 | 职务 | 数量（万股） |
|---|---|---|
| 甲 | 董事、总经理兼董事会秘书、核心技术人员 | 600.00 |
| 乙 | 财务总监 | 600.50 |
## 二、调整
P＝P0×（1＋n）
"""


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_every_format_gives_the_same_document(suffix):
    document = read_document(formats(DRAFT)[suffix], f"a{suffix}")
    assert shape(document) == [
        "示例科技股份有限公司",
        "# 特别提示",
        f"一、{LONG}",
        "# 第一章授予",
        "## 一、数量",
        LONG,
        ["姓名|职务|数量（万股）", "甲|董事、总经理兼董事会秘书、核心技术人员|600.00", "乙|财务总监|600.50"],
        "## 二、调整",
        "P=P0×（1+n）",
    ]
    cell = document.tables[0].rows[2][2]
    assert (cell.in_table, cell.place().section) == (True, "第一章授予 › 一、数量")
    assert [passage.index for passage in document.passages] == list(range(17))


@pytest.mark.parametrize("suffix", [".md", ".docx", ".pdf"])
def test_merged_cells_are_one_passage(suffix):
    draft = "|期间|目标|<|\n|^|甲项|乙项|\n|第一期|10%|20%|\n|合计|<|30%|"
    table = read_document(formats(draft)[suffix], f"a{suffix}").tables[0]
    assert grid(table) == ["期间|目标|<", "^|甲项|乙项", "第一期|10%|20%", "合计|<|30%"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends_change_nothing(encoding, line_end):
    saved = read_document(DRAFT.replace("\n", line_end).encode(encoding), "a.TXT")
    assert shape(saved) == shape(read_document(DRAFT.encode(), "a.md"))
    assert (saved.format, saved.passages[3].place().line) == ("text", 5)


def test_the_first_bytes_outrank_the_suffix():
    assert read_document(as_pdf(DRAFT), "a.docx").format == "pdf"
    assert read_document(as_docx(DRAFT), "a.doc").format == "docx"


OLD = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


@pytest.mark.parametrize(
    ("data", "path", "cause"),
    [
        (OLD, "a.doc", "old Word"),
        (OLD, "a.docx", "old Word"),
        (b"<html>", "a.wps", "a web page"),
        (b"{\\rtf1 x}", "a.docx", "RTF"),
        (OLD + "EncryptedPackage".encode("utf-16-le"), "a.docx", "is encrypted"),
        (b"words", "a.docx", "is damaged"),
        (as_docx(DRAFT)[:-40], "a.docx", "is damaged"),
        (b"words", "a.pdf", "is damaged"),
        (b"", "a.pdf", "is empty"),
        (b" \n\n", "a.md", "has no text"),
        (word_file("<w:p/>"), "a.docx", "has no text"),
        (b"\xff\x00\x00\x00\x81", "a.txt", "not UTF-8"),
    ],
    ids=range(12),
)
def test_a_refusal_names_the_file_and_the_cause(data, path, cause):
    with pytest.raises(InputError, match=f"^{path}: .*{cause}"):
        read_document(data, path)


@pytest.mark.parametrize("path", ["a.md", "a.docx"])
def test_too_many_paragraphs_are_refused(path):
    data = b"a\n" * 200_001 if path == "a.md" else word_file("<w:p/>" * 200_001)
    with pytest.raises(InputError, match="limit of 200,000 paragraphs"):
        read_document(data, path)


def test_a_text_over_the_limit_is_refused():
    with pytest.raises(InputError, match="limit of 8 MB"):
        read_document(b"a" * (capacity.TEXT_BYTES + 1), "a.md")


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_damaged_bytes_are_read_or_refused(suffix):
    chance, whole = random.Random(suffix), formats(DRAFT)[suffix]
    for _ in range(30):
        data = bytearray(whole)
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(data))
            data[at : at + chance.choice((1, 1, 30))] = chance.randbytes(1)
        try:
            assert read_document(bytes(data), f"a{suffix}").passages
        except InputError as error:
            assert str(error).startswith(f"a{suffix}")


def test_a_file_is_read_once_only_within_the_block():
    with reading_each_once():
        first = read_document("正文。".encode(), "a.txt")
        assert read_document("正文。".encode(), "a.txt") is first
        assert read_document("别的。".encode(), "a.txt") is not first
    assert read_document("正文。".encode(), "a.txt") is not first
