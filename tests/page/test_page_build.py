"""The parts of the build that need neither a download nor a browser."""

import json
import re
import sys
from base64 import b64encode
from hashlib import sha256
from pathlib import Path

import pytest
import yaml

from jililint.core import nodes
from jililint.core.errors import InputError
from jililint.engine.loading import load_rulebook
from jililint.page.parsed_yaml import ReplayingLoader
from jililint.page.session import firms_checker
from jililint.run.settings import Configuration, read_configuration

sys.path.append(str(Path(__file__).parents[2] / "tools"))
from page import assembly, downloads, python_parts


@pytest.fixture
def replaying(monkeypatch):
    parsed = json.loads(python_parts.parsed_yaml())
    monkeypatch.setattr(ReplayingLoader, "data", parsed["data"])
    monkeypatch.setattr(ReplayingLoader, "events", parsed["events"])


def test_the_built_in_yaml_is_replayed_with_no_parser(replaying, monkeypatch, project):
    def contents(book):
        return {name: (rule.data, rule.tree.place(rule.tree.root.find(["id"]))) for name, rule in book.rules.items()}

    rules = contents(load_rulebook())
    vocabulary = (project / "rules" / "vocabulary" / "values.yaml").read_bytes()
    words = yaml.load(vocabulary, yaml.BaseLoader)
    monkeypatch.setattr(nodes, "_LOADER", ReplayingLoader)
    monkeypatch.delattr(yaml, "BaseLoader")
    assert contents(load_rulebook()) == rules
    assert yaml.load(vocabulary, ReplayingLoader) == words


def test_other_yaml_is_parsed_and_its_faults_are_placed(monkeypatch):
    monkeypatch.setattr(nodes, "_LOADER", ReplayingLoader)
    assert nodes.parse(b"a: [1, 'null', null]", "p.yaml").root.plain() == {"a": ["1", "null", None]}
    with pytest.raises(InputError, match=r"p\.yaml:2"):
        nodes.parse(b"a: 1\nb: c: d\n", "p.yaml")


def test_a_firms_rules_and_configuration_reach_the_pages_checker(desk, project):
    desk("ours/a.yaml", (project / "docs" / "house-rules" / "house-pool-cap.yaml").read_bytes())
    configuration = read_configuration(desk("firm.yaml", "{rules: [ours], ignore: [first-lock]}"))
    for name, data in python_parts.firms_files(configuration, ["ours"]).items():
        desk(f"built/{name}", data)
    chosen = firms_checker("built/firm").chosen
    assert ("house-pool-cap" in chosen, "first-lock" in chosen) == (True, False)


def test_a_faulty_rule_stops_the_build(desk):
    desk("ours/a.yaml", "{format: 1, id: ours, severty: error}")
    with pytest.raises(InputError, match="severty"):
        python_parts.firms_files(Configuration(), ["ours"])


def test_a_download_must_have_its_pinned_hash_and_is_then_cached(tmp_path, monkeypatch):
    pin = downloads.Pin("pip", "sample", "1", sha256(b"true").hexdigest())
    deliveries = [b"true", b"altered"]
    monkeypatch.setattr(downloads, "_fetch", lambda pin: deliveries.pop())
    with pytest.raises(downloads.BuildError, match="SHA-256"):
        downloads.archive_of(pin, tmp_path)
    assert [downloads.archive_of(pin, tmp_path).read_bytes() for _ in range(2)] == [b"true", b"true"]


def test_the_policy_comes_first_and_admits_exactly_the_pages_scripts():
    page = assembly.assemble({"part": b"</script>"}, "</script>", "zh")
    policy = re.search(r'Content-Security-Policy" content="([^"]+)"', page)
    assert policy.start() < page.index("<script")
    assert policy[1].startswith("default-src 'none'; connect-src 'none';")
    scripts = re.findall(r"<script>(.*?)</script>", page, re.DOTALL)
    hashes = [b64encode(sha256(script.encode()).digest()).decode() for script in scripts]
    assert re.findall(r"'sha256-([^']+)'", policy[1]) == hashes
    assert len(scripts) == len(list(assembly.WEB.glob("*.js"))) - 1  # The worker is packed apart.


def test_every_word_is_in_both_languages_and_no_script_writes_markup():
    sources = "".join(path.read_text("utf-8") for path in assembly.WEB.iterdir())
    words = (assembly.WEB / "words.js").read_text("utf-8")
    bilingual = set(re.findall(r'^  "?([\w-]+)"?: \[\s*"[^"]+",\s*"[^"]+",?\s*\],$', words, re.MULTILINE))
    assert bilingual == set(re.findall(r'^  "?([\w-]+)"?: ', words, re.MULTILINE))
    assert set(re.findall(r'(?:say\(|data-say=|data-label=)"([\w-]+)"', sources)) - bilingual == set()
    assert re.findall(r"innerHTML|outerHTML|insertAdjacentHTML|document\.write|Storage|indexedDB", sources) == []
