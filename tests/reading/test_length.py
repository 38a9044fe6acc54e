import pytest

from jililint import InputError
from jililint.core import capacity
from jililint.formats.read import read_document
from jililint.reading.length import refuse_if_too_long
from jililint.reading.rosters.entries import read_roster


@pytest.mark.parametrize(("limit", "size"), [("DRAFT_CHARACTERS", 15), ("DRAFT_PASSAGES", 3)])
def test_a_draft_is_refused_only_past_a_limit(monkeypatch, limit, size):
    draft = read_document("授予股票。\n\n不设预留。\n\n分两期行。".encode(), "草案.md")
    monkeypatch.setattr(capacity, limit, size)
    refuse_if_too_long(draft)
    monkeypatch.setattr(capacity, limit, size - 1)
    with pytest.raises(InputError, match="The draft is over the limit of"):
        refuse_if_too_long(draft)


def test_a_roster_is_refused_only_past_its_limit(monkeypatch):
    data = "姓名,数量（股）\n甲,100\n乙,200".encode()
    monkeypatch.setattr(capacity, "ROSTER_ROWS", 2)
    assert len(read_roster(data, "名单.csv", {}).entries) == 2
    monkeypatch.setattr(capacity, "ROSTER_ROWS", 1)
    with pytest.raises(InputError, match="The roster is over the limit of"):
        read_roster(data, "名单.csv", {})
