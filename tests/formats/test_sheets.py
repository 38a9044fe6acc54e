import csv
import io
import random
import zipfile
from datetime import datetime

import pytest
from filings import workbook

from jililint.core import capacity
from jililint.core.errors import InputError
from jililint.formats.sheets import read_sheets

ROWS = [["姓名", "数量"], ["甲", "1,000"], ["乙", "20"]]


def rows_of(data):
    return [row for row in read_sheets(data, "a")[0].rows if any(row)]


def refusal_of(data):
    with pytest.raises(InputError) as caught:
        read_sheets(data, "a")
    return str(caught.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gb18030"])
@pytest.mark.parametrize("delimiter", [",", "\t", ";", "|", " "])
def test_text_in_any_encoding_and_with_any_delimiter(encoding, delimiter):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(ROWS)
    assert rows_of(text.getvalue().encode(encoding)) == ROWS


def test_a_row_keeps_its_line_after_a_cell_of_two_lines():
    sheet = read_sheets('"姓\n名",数量\n\n甲,="007"\n'.encode(), "a")[0]
    assert (sheet.place(2).line, sheet.place(2).excerpt) == (4, "甲 | 007")


def test_an_open_quotation_mark_does_not_swallow_rows():
    assert "a:2: A quotation mark" in refusal_of(('姓名,数量\n"甲,1\n' + "乙,2\n" * 9).encode())


def test_numbers_lose_their_binary_noise():
    data = workbook({"表": [[120000, 0.1 + 0.2, 1e-7, 1e17, datetime(2026, 1, 5)]]})
    assert rows_of(data) == [["120000", "0.3", "0.0000001", "100000000000000000", "2026-01-05"]]


def test_any_typed_decimal_comes_back_as_typed():
    chance = random.Random(7)
    typed = [f"{chance.randrange(10**7)}.{chance.randrange(1000):03}{chance.randrange(1, 10)}" for _ in range(300)]
    assert rows_of(workbook({"表": [[float(text)] for text in typed]})) == [[text] for text in typed]


def test_a_cell_shown_as_a_percentage_is_one():
    data = workbook({"表": [[0.06, 0.06, 0.06, 0.06]]}, formats={"A1": "0%", "B1": "0.000%", "C1": '0.00"%"'})
    assert rows_of(data) == [["6%", "6%", "0.06", "0.06"]]


def test_merged_cells_are_filled_and_marked():
    sheet = read_sheets(workbook({"表": [["甲", 1], [None, 2]]}, merged=["A1:A2"]), "a")[0]
    assert (sheet.rows, sheet.covered) == ([["甲", "1"], ["甲", "2"]], {(1, 0)})


def test_hidden_sheets_are_left_out():
    data = workbook({"新": [["甲"]], "旧": [["乙"]], "空": []}, hidden=["旧"])
    assert [(sheet.name, sheet.rows) for sheet in read_sheets(data, "a")] == [("新", [["甲"]]), ("空", [])]


def with_cell(cell):
    source, saved = zipfile.ZipFile(io.BytesIO(workbook({"表": [["甲"]]}))), io.BytesIO()
    with zipfile.ZipFile(saved, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"</sheetData>", f"<row>{cell}</row></sheetData>".encode()))
    return saved.getvalue()


@pytest.mark.parametrize("corner", ["XFD1048576", "A200001", "IW1", "IV199999"])
def test_one_far_cell_is_refused_before_the_grid_is_laid_out(corner):
    assert "over the limit of 200,000 rows" in refusal_of(with_cell(f'<c r="{corner}"><v>1</v></c>'))


def test_a_far_cell_that_is_only_formatted_is_harmless():
    assert rows_of(with_cell('<c r="XFD1048576" s="0"/>')) == [["甲"]]


def test_the_unpacked_size_is_limited(monkeypatch):
    monkeypatch.setattr(capacity, "UNPACKED_BYTES", 1000)
    assert "Unpacked, the workbook is over" in refusal_of(workbook({"表": [["甲"]]}))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\xd0\xcf\x11\xe0rest", "old .xls"),
        (b"%PDF-1.7", "a PDF"),
        (b"PK\x03\x04cut", "damaged"),
        (b"a,b\n" * 200_001, "over the limit"),
        (b"a," * 257, "over the limit"),
    ],
    ids=["xls", "pdf", "zip", "rows", "columns"],
)
def test_other_files_are_refused(data, cause):
    assert cause in refusal_of(data)


def test_a_damaged_workbook_is_read_whole_or_refused():
    chance, data = random.Random(3), workbook({"表": ROWS})
    for _ in range(150):
        at = chance.randrange(2, len(data))
        try:
            assert rows_of(data[:at] + bytes([chance.randrange(256)]) + data[at + 1 :]) == ROWS
        except InputError as error:
            assert "damaged" in str(error) or "limit" in str(error)
