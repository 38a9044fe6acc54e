"""The cache changes no result, survives any state of its file, and holds nothing but the built-in rules."""

import os
import re

import pytest

import jililint
from jililint.core import built_in, cache, vocabulary
from jililint.core.cache import Cache

FIRMS_RULE = """\
id: house-secret
title: {zh: 内部用语, en: House words}
severity: note
words: {secret: 机密项目甲乙丙}
needs: draft
for_each: hit in text.find(words.secret)
at: hit
message: {zh: 不应出现。, en: It should not stand here.}
examples:
  - {name: found, draft: 机密项目甲乙丙, expect: note}
"""


@pytest.fixture
def path(tmp_path):
    """A cache file with one entry."""
    path = tmp_path / "__pycache__" / "parsed.cache"
    first = Cache(str(path))
    first.put("yaml", b"a: 1", {"a": "1"})
    first.save()
    return path


@pytest.fixture
def fresh(tmp_path, monkeypatch):
    """An empty cache in place of the installation's."""
    kept = Cache(str(tmp_path / "fresh.cache"))
    monkeypatch.setattr(built_in, "built_in_cache", lambda: kept)
    return kept


def test_an_entry_is_found_only_by_its_own_kind_and_source(path):
    later = Cache(str(path))
    assert later.get("yaml", b"a: 1") == {"a": "1"}
    assert later.get("yaml", b"a: 2") is None
    assert later.get("rule", b"a: 1") is None


def test_two_runs_at_once_keep_each_others_entries(path):
    runs = {b"one": Cache(str(path)), b"other": Cache(str(path))}
    for source, run in runs.items():
        run.put("yaml", source, source)
        run.save()
    assert [Cache(str(path)).get("yaml", source) for source in runs] == list(runs)
    assert os.listdir(path.parent) == [path.name]


def test_a_file_that_is_cut_short_or_has_any_byte_changed_is_ignored(path):
    whole = path.read_bytes()
    for position in range(len(whole)):
        for damaged in (whole[:position], whole[:position] + bytes([whole[position] ^ 1]) + whole[position + 1 :]):
            path.write_bytes(damaged)
            assert Cache(str(path)).get("yaml", b"a: 1") is None


def test_the_file_of_another_version_is_ignored(path, monkeypatch):
    monkeypatch.setattr(cache, "VERSION", "0.0.0")
    assert Cache(str(path)).get("yaml", b"a: 1") is None


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such modes.")
def test_a_file_that_others_can_write_is_ignored(path):
    path.chmod(0o666)
    assert Cache(str(path)).get("yaml", b"a: 1") is None


def test_it_works_in_memory_where_nothing_can_be_written(tmp_path):
    (tmp_path / "file").write_text("")
    kept = Cache(str(tmp_path / "file" / "parsed.cache"))
    kept.put("yaml", b"a: 1", {"a": "1"})
    kept.save()
    assert kept.get("yaml", b"a: 1") == {"a": "1"}
    assert os.listdir(tmp_path) == ["file"]


def test_it_starts_afresh_when_it_has_grown_too_large(path, monkeypatch):
    monkeypatch.setattr(cache, "_MOST_ENTRIES", 1)
    kept = Cache(str(path))
    kept.put("yaml", b"b: 2", {"b": "2"})
    kept.save()
    assert Cache(str(path)).get("yaml", b"a: 1") is None


@pytest.mark.parametrize(
    "source", ["", "(?m)^ 授予 (日|价) $", r"(?i)(?P<name>[一-鿿]{2,3})(?<!公司)(\d+)?(?P=name)", "<<figures.yuan>>"]
)
def test_a_kept_pattern_is_the_one_that_re_compiles(fresh, source):
    source = vocabulary.expand(source)
    wanted = re.compile(source, re.VERBOSE)
    assert built_in.kept_pattern(source) is None
    for pattern in (built_in.compile_pattern(source), built_in.kept_pattern(source)):
        assert pattern == wanted  # This compares their flags, their sources and their compiled code.
        assert (pattern.groups, pattern.groupindex) == (wanted.groups, wanted.groupindex)


def test_a_python_whose_re_is_built_otherwise_compiles_as_usual(fresh, monkeypatch):
    monkeypatch.setattr(built_in, "_sre", None)
    assert built_in.compile_pattern("授予 日").fullmatch("授予日")
    assert built_in.kept_pattern("授予 日") is None


def test_nothing_of_a_firms_rule_or_of_a_draft_is_kept(fresh, desk, monkeypatch):
    put = []
    monkeypatch.setattr(fresh, "put", lambda kind, source, value: put.append(source.decode()))
    desk("house/house-secret.yaml", FIRMS_RULE)
    desk("草案.md", "# 甲股份有限公司2026年限制性股票激励计划（草案）\n\n本激励计划涉及机密项目甲乙丙。\n")
    run = jililint.check(["草案.md"], rules=["house"])
    assert "house-secret" in [finding.rule for finding in run.files[0].findings]
    assert [source for source in put if "机密项目" in source] == []
