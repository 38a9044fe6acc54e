"""What `jililint test` does: run the examples of rules, and those beside the vocabulary's patterns and clauses."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..core.errors import Fault, refusal
from ..core.text import Text
from ..core.vocabulary import rules_folder
from .clause_examples import clause_files, run_clause_file
from .examples import examples_of, failure_of
from .loading import is_built_in, load_rulebook
from .pattern_examples import read_topic, vocabulary_files
from .rule import Rule


@dataclass
class ExampleResults:
    passed: int = 0
    faults: list[Fault] = field(default_factory=list)
    """One for each example that fails, and for each rule or pattern that has none."""


def run_examples(places: Sequence[str], configured_folders: Sequence[str] = ()) -> ExampleResults:
    """Run the examples in these folders, or every example if none is given.

    The folders of the configuration are loaded too, since a rule may use their definitions.
    """
    built_in = _checkout_of(places) or rules_folder()
    firms_folders = [folder for folder in [*configured_folders, *places] if not _is_within(folder, [built_in])]
    tests_built_in = not places or any(_is_within(place, [built_in]) for place in places)
    book = load_rulebook(firms_folders, thorough=tests_built_in, built_in=built_in)

    rules, topics = list(book.rules.values()), [*vocabulary_files(built_in), *clause_files(built_in)]
    if places:
        rules = [rule for rule in rules if _is_within(rule.tree.path, places)]
        topics = [path for path in topics if _is_within(path, places)]
        if not rules and not topics:
            raise refusal(places[0], "其中没有规则文件。", "It holds no rule file.")

    results = ExampleResults()
    for rule in rules:
        _run_rule(rule, results)
    for path in topics:
        if path in clause_files(built_in):
            passed, faults = run_clause_file(path)
            results.passed += passed
            results.faults += faults
        else:
            _run_topic(path, results)
    return results


def _run_rule(rule: Rule, results: ExampleResults) -> None:
    examples = list(examples_of(rule))
    if not examples:
        message = Text("该规则没有示例。请添加 examples。", "The rule has no examples. Add some.")
        results.faults.append(Fault(rule.place(), message))
    for example in examples:
        if failure := failure_of(example):
            message = Text(f"{example.name}: {failure.zh}", f"{example.name}: {failure.en}")
            results.faults.append(Fault(example.place, message))
        else:
            results.passed += 1


def _run_topic(path: str, results: ExampleResults) -> None:
    entries, undocumented = read_topic(path)
    results.faults += undocumented
    for entry in entries:
        failures = list(entry.failures())
        results.faults += failures
        if entry.mistake() is None:
            results.passed += len(entry.matches) + len(entry.misses) - len(failures)


def _checkout_of(places: Sequence[str]) -> str | None:
    """The `rules/` of a checkout that holds one of the places. It is tested in place of the installed one."""
    for place in places:
        path = Path(os.path.abspath(place))
        for folder in (path, *path.parents):
            if is_built_in(str(folder)):
                return str(folder)
    return None


def _is_within(path: str, places: Sequence[str]) -> bool:
    return any(Path(path).resolve().is_relative_to(Path(place).resolve()) for place in places)
