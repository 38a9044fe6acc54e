"""The shape of the project: layers, packaging, the public API, and docs that follow the code."""

import ast
import graphlib
import re
from pathlib import Path

import pytest

import jililint
from jililint.core.vocabulary import rules_folder
from jililint.plan.keys import keys_of
from jililint.plan.model import Plan
from jililint.run.settings import Configuration

PROJECT = Path(__file__).parent.parent
SOURCES = sorted((PROJECT / "checker").rglob("*.py"))
LAYERS = ["core", "results", "formats", "plan", "reading", "filing", "analysis", "engine", "reports", "run", "api"]
LAYERS += ["page", "cli", "__init__", "__main__"]
# A reader knows no law, the engine no file format, and a report computes nothing.
ONLY = {
    "formats": {"core"},
    "reports": {"core", "results", "formats"},
    "engine": {"core", "results", "plan", "reading", "filing", "analysis"},
}


def layers_imported(path):
    package = path.relative_to(PROJECT / "checker").parts[:-1]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = [*package[: len(package) - node.level + 1], *(node.module or "").split(".")]
            yield from {next(filter(None, base), name.name) for name in node.names}
        elif isinstance(node, ast.Import | ast.ImportFrom):
            assert "jililint" not in ast.unparse(node)


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: str(path.relative_to(PROJECT)))
def test_imports_point_one_way(path):
    own = path.relative_to(PROJECT / "checker").parts[0].removesuffix(".py")
    assert set(layers_imported(path)) - {own} <= ONLY.get(own, set(LAYERS[: LAYERS.index(own)]))


def modules_imported(path):
    """Those that a module imports when it runs, at its top or inside a function."""
    tree = ast.parse(path.read_text("utf-8"))
    for_types = [node for node in tree.body if isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"]
    tree.body = [node for node in tree.body if node not in for_types]
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for name in node.names:
                candidates = ((base / name.name).with_suffix(".py"), base.with_suffix(".py"), base / "__init__.py")
                yield next(candidate for candidate in candidates if candidate.is_file())


def test_no_import_goes_round_in_a_cycle():
    graph = {path: set(modules_imported(path)) for path in SOURCES}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(SOURCES)


def test_everything_is_installed():
    for folder, installed in (("checker", Path(jililint.__file__).parent), ("rules", Path(rules_folder()))):
        files = [path for path in (PROJECT / folder).rglob("*") if path.is_file() and "__pycache__" not in path.parts]
        assert [path for path in files if not (installed / path.relative_to(PROJECT / folder)).exists()] == []


def test_the_public_api(project):
    assert all(hasattr(jililint, name) for name in jililint.__all__)
    run = jililint.check([project / "plans" / "meili-2023.yaml"], select=["tranche-length"])
    assert (run.count("error"), run.exit_status()) == (2, 1)
    assert "只有8个月" in jililint.render(run, "concise", "zh")
    assert jililint.read_draft(project / "plans" / "meili-2023.yaml")["awards"][0]["total"] == 95_000_000


def test_the_rule_catalogue_is_current(cli):
    assert (PROJECT / "docs" / "rules.md").read_text("utf-8") == cli(
        "rules", "--format", "markdown", "--lang", "en"
    ).out


def keys(record):
    for name, key in keys_of(record).items():
        yield name
        yield from () if isinstance(key.kind, str) else keys(key.kind)


@pytest.mark.parametrize(("record", "page"), [(Plan, "plan-file.md"), (Configuration, "configuration.md")])
def test_every_key_is_documented(record, page):
    text = "".join((PROJECT / "docs" / name).read_text("utf-8") for name in {page, "configuration.md", "targets.md"})
    assert [name for name in keys(record) if f"`{name}`" not in text] == []


def test_links_in_the_docs_lead_somewhere():
    for page in [PROJECT / "README.md", *(PROJECT / "docs").glob("*.md")]:
        links = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
        assert [link for link in links if not (page.parent / link).exists()] == [], page
