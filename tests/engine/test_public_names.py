"""The page of names that rules may rely on."""

from pathlib import Path

from jililint.engine import calls
from jililint.engine.public_names import field_meanings
from jililint.engine.rule import Rule
from jililint.plan.model import Company


def test_the_page_is_current(cli):
    """Run `jililint rules --names > docs/rule-names.md`, and see that no public name was lost."""
    assert (Path(__file__).parents[2] / "docs" / "rule-names.md").read_text("utf-8") == cli("rules", "--names").out


def test_every_function_is_explained():
    assert [name for name in sorted(calls.function_names()) if not calls.function_named(name).work.__doc__] == []


def test_a_field_is_explained_by_its_title_or_by_the_string_under_it():
    assert field_meanings(Company)["share_capital"] == "Share capital."
    assert field_meanings(Rule)["data"] == "The keys of its file."
    assert field_meanings(Rule)["provisions"] == "All that it and its checks cite, each once."
    assert "tree" not in field_meanings(Rule)
