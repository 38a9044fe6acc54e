"""Rule files, the built-in ones and a firm's own, read into a Rulebook."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

from ..core import nodes
from ..core.built_in import parsed
from ..core.errors import Fault, InputError, refusal
from ..core.files import read_bytes
from ..core.nodes import Tree
from ..core.text import Text
from ..core.vocabulary import rules_folder
from .definitions import Definitions, Term
from .rule import Rule
from .rule_file import FIRMS_GROUP, RuleFile

_DATA_FOLDERS = ("calendar", "vocabulary", "examples")


class Rulebook(NamedTuple):
    rules: dict[str, Rule]
    """By id, in the order of the checklist."""
    law: Definitions
    """The built-in definitions."""
    firms_law: Definitions
    """What a firm's rule file can name, beside its own terms."""


def is_built_in(folder: str) -> bool:
    """Whether this is the project's own `rules/`, installed or in a checkout."""
    return all(os.path.isdir(os.path.join(folder, name)) for name in ("law", *_DATA_FOLDERS))


def rule_files(folder: str) -> Iterator[str]:
    """The path of each rule file in a folder and under it, in a fixed order."""
    skipped: tuple[str, ...] = ()
    if is_built_in(folder):
        skipped = _DATA_FOLDERS
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "_")) and name not in skipped)
        for name in sorted(names):
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith("."):
                yield os.path.join(parent, name)


def load_rulebook(folders: Iterable[str] = (), *, thorough: bool = False, built_in: str | None = None) -> Rulebook:
    """The built-in rules, and those in `folders`.

    A firm's files are always held to the schema and compiled in full. The built-in ones pass the same checks when
    `thorough`, as in `jililint test`; otherwise they are compiled on first use, which keeps start-up short.
    """
    built_in = built_in or rules_folder()
    our_paths = list(rule_files(built_in))
    their_paths = _firms_paths(folders, our_paths)

    law = Definitions()
    faults: list[Fault] = []
    read_ours = _read_without_examples
    if thorough:
        read_ours = _read_validated
    ours = _read_files(our_paths, read_ours, law, faults)
    _define_law(ours, law)
    sharing = [file for file in ours if os.path.dirname(file.tree.path) == os.path.join(built_in, "law")]
    for file in sharing:
        file.share_terms()

    firms_law = law.new_layer()
    # A firm's rule that began as a copy of a built-in one may lean on the terms of the original.
    firms_law.terms.maps.append(_pooled_terms([file for file in ours if file not in sharing]))
    theirs = _read_files(their_paths, _read_validated, firms_law, faults)
    _define_law(theirs, law)
    firms_law.terms.update(_pooled_terms(theirs))

    our_rules = law.rules = _rules_in(ours, reserved=set())
    their_rules = _rules_in(theirs, reserved={name for file in ours for name in file.data.get("reserved_ids", ())})
    faults += [fault for file in ours + theirs for fault in file.tree.faults]
    if not faults:
        if thorough:
            faults += _compile(our_rules.values())
        faults += _compile(their_rules.values())
    if faults:
        raise InputError(faults)
    # A firm's rule takes the place of a built-in one whose id is not reserved: the firm may have had the id first.
    return Rulebook(_in_checklist_order(our_rules | their_rules, ours + theirs, law), law, firms_law)


def with_examples(rule: Rule) -> Rule:
    """The rule with the examples that loading may have left unread."""
    tree = _whole_tree(rule.tree.path)
    return replace(rule, tree=tree, data=tree.root.plain())


def _firms_paths(folders: Iterable[str], built_in_paths: list[str]) -> list[str]:
    """Each file once, however many of the folders lead to it."""
    paths: list[str] = []
    for folder in folders:
        found = list(rule_files(folder))
        if not found:
            raise refusal(
                folder,
                "该文件夹不存在，或其中没有规则文件（*.yaml）。",
                "There is no such folder, or it has no rule file (*.yaml).",
            )
        seen = {os.path.realpath(path) for path in built_in_paths + paths}
        paths += [path for path in found if os.path.realpath(path) not in seen]
    return paths


def _read_files(
    paths: list[str], read: Callable[[str, Definitions], RuleFile], shared: Definitions, faults: list[Fault]
) -> list[RuleFile]:
    """The files that can be read. What is wrong with the others is added to `faults`."""
    files = []
    for path in paths:
        try:
            files.append(read(path, shared))
        except InputError as error:
            faults += error.faults
    return files


def _whole_tree(path: str) -> Tree:
    return nodes.parse(read_bytes(path), path, as_typed=False)


def _read_validated(path: str, shared: Definitions) -> RuleFile:
    from .validation import validate  # jsonschema is slow to import, and most runs have no rule of a firm's.

    tree = _whole_tree(path)
    validate(tree)
    return RuleFile(tree, _sound_data(tree), shared)


def _read_without_examples(path: str, shared: Definitions) -> RuleFile:
    """In a built-in file the examples are the last key, and most of the text."""
    with open(path, encoding="utf-8") as file:
        text = file.read().partition("\nexamples:")[0]
    tree = Tree(text, path)
    if not path.startswith(os.path.join(rules_folder(), "")):  # It is a copy of the rules, so it is not cached.
        return RuleFile(tree, _sound_data(tree), shared)
    # With its data in the cache, the tree is parsed only if an error needs a place in it.
    return RuleFile(tree, parsed("rule", text.encode(), lambda: _sound_data(tree)), shared)


def _sound_data(tree: Tree) -> Any:
    data = tree.root.plain()
    tree.raise_faults()
    return data


def _define_law(files: list[RuleFile], built_in: Definitions) -> None:
    """Sources come first, because a table in any file may cite one."""
    for file in files:
        file.define_sources()
    for file in files:
        file.define_tables()
        file.define_terms()
        built_in.groups |= {name: Text(**title) for name, title in file.data.get("groups", {}).items()}
        if "reviewed" in file.data and built_in.reviewed is None:
            built_in.reviewed = date.fromisoformat(file.data["reviewed"])


def _pooled_terms(files: list[RuleFile]) -> dict[str, Term]:
    """The terms of these files as another file sees them. A name that two of them define is marked as such."""
    pool: dict[str, Term] = {}
    for file in files:
        for name, term in file.own_terms.items():
            if name in pool:
                pool[name] = replace(pool[name], rival=term.path)
            else:
                pool[name] = term
    return pool


def _rules_in(files: list[RuleFile], reserved: set[str]) -> dict[str, Rule]:
    rules: dict[str, Rule] = {}
    for file in files:
        name = file.data.get("id")
        if name and file.is_free(name, reserved, ("id",)) and file.is_free(name, rules, ("id",)):
            rules[name] = file.make_rule()
    return rules


def _compile(rules: Iterable[Rule]) -> list[Fault]:
    faults: list[Fault] = []
    for rule in rules:
        try:
            rule.compile_all()
        except InputError as error:
            faults += error.faults
    return faults


def _in_checklist_order(rules: dict[str, Rule], files: list[RuleFile], law: Definitions) -> dict[str, Rule]:
    """By group, then as listed under `order`, then by id."""
    groups = list(law.groups)
    listed = [name for file in files for name in file.data.get("order", [])]

    def rank(name: str) -> tuple[int, int, str]:
        group = rules[name].data.get("group")
        if group not in groups:
            group = FIRMS_GROUP
        return groups.index(group), [*listed, name].index(name), name

    return {name: rules[name] for name in sorted(rules, key=rank)}
