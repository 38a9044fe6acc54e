"""files/small.doc.gz is a made-up draft that LibreOffice saved in the Word 97 format.

Its price has a tracked deletion (13), a tracked insertion (12), a struck digit and a hidden one.
"""

import gzip
import random
import tempfile
from pathlib import Path

import pytest
from shapes import shape

from jililint.core.errors import InputError
from jililint.formats.read import read_document
from jililint.formats.word.marked_copy import MarkedCopy

SMALL = gzip.decompress((Path(__file__).parent / "files" / "small.doc.gz").read_bytes())


@pytest.mark.parametrize("name", ["a.doc", "a.wps", "a.docx"])
def test_an_old_file_reads_as_word_shows_it_and_leaves_no_copy(name, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    document = read_document(SMALL, name)
    assert document.format == "doc"
    assert shape(document) == [
        "甲股份有限公司2026年限制性股票激励计划（草案）",
        "授予价格为12元。",
        ["姓名|数量", "甲|10", "^|20"],
    ]
    assert list(tmp_path.iterdir()) == []


def test_an_encrypted_file_is_refused_as_one():
    data = bytearray(SMALL)
    data[SMALL.index(b"\xec\xa5") + 11] |= 1  # The flag in the header of the text's stream.
    with pytest.raises(InputError, match=r"a\.doc: .*encrypted"):
        read_document(bytes(data), "a.doc")


def test_a_cut_file_is_refused_as_damaged():
    with pytest.raises(InputError, match=r"a\.doc: .*damaged"):
        read_document(SMALL[:3000], "a.doc")


def test_a_renamed_old_file_gets_no_comments():
    with pytest.raises(InputError, match=r"a\.docx: .*old Word"):
        MarkedCopy(SMALL, "a.docx")


def test_damage_anywhere_ends_in_a_document_or_a_refusal():
    chance = random.Random(11)
    outcomes = set()
    for _ in range(40):
        data = bytearray(SMALL)
        for _ in range(12):
            data[chance.randrange(8, len(data))] = chance.randrange(256)
        try:
            outcomes.add(read_document(bytes(data), "a.doc").format)
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"doc", "refused"}
