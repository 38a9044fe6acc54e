"""The tool that keeps a release's vocabulary names resolving."""

import importlib
from pathlib import Path

import pytest


@pytest.fixture
def tool(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "tools")
    return importlib.import_module("retire_vocabulary")


def test_a_renamed_pattern_follows_its_successor_and_the_rest_stay_as_they_stood(tool):
    released = {"old": {"day": "天|日", "span": r"\d+<<day>>", "gone": "甲|乙", "word": "董事", "days": ["天", "日"]}}
    current = {"old": {"day": "天|日"}, "new": {"period": r"\d+<<old.day>>", "post": "董事"}}
    assert tool.retired_entries(released, current) == {
        "old": {"span": "<<new.period>>", "gone": "甲|乙", "word": "董事", "days": ["天", "日"]}
    }


def test_an_entry_that_kept_its_name_may_grow_but_not_change_shape(tool):
    released = {"a": {"grown": "甲", "groups": "(甲)", "search": {"pattern": "甲", "under": "乙"}, "list": ["甲"]}}
    now = {"a": {"grown": "甲|乙", "groups": "(?:甲)", "search": {"pattern": "甲"}, "list": "甲"}}
    assert list(tool.breaking_changes(released, now)) == [
        "a.groups changed its capturing groups",
        "a.search lost its key under",
        "a.list was a list, and is a str",
    ]
