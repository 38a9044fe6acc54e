"""Change each limit, date and comparison in the rules in turn. Some example must fail every time.

    python tools/mutate_rules.py [FILE...]

A number moves one step of its last digit each way, a date one day each way, a flag is flipped, and a comparison gains
or loses its bound (or, for == and in, is reversed). A survivor is listed, and makes the exit status 1.
"""

import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from jililint.core.errors import InputError
from jililint.core.nodes import Node, Tree
from jililint.engine.examples import examples_of, failure_of
from jililint.engine.loading import load_rulebook, rule_files, with_examples
from jililint.engine.rule import Rule

RULES = Path(__file__).resolve().parent.parent / "rules"
EXPRESSIONS = {"only_if", "when", "require", "unless", "for_each", "let", "terms"}
WORDING = {"examples", "example_base", "about", "zh", "en", "words"}
DEFINITIONS = {"sources", "tables", "limits", "terms"}
NAME = re.compile(r"[a-z][a-z0-9_-]*")
INDEXES = {"law/citations.yaml"}
"""Lists of the articles that may be cited on each subject. They set no limit, and are not mutated."""
DATES = {"from", "until", "renumbered"}
OTHER_SIGN = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "==", "not in": "in", "in": "not in"}
SIGN = re.compile(r"'[^'\n]*'|\bfor \w+ in\b|(?<= )(<=|>=|==|!=|<|>|not in|in)(?=\s)")
LOOP = re.compile(r"[\"'>\s-]*\w+ in\b")


class Mutant(NamedTuple):
    file: str
    """From `rules/`."""
    start: int
    """The offset of `old` in the file's text."""
    old: str
    new: str


def scalars(node: Node, keys: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Node]]:
    """Each value that is not mere wording, with the keys that lead to it."""
    if isinstance(node.value, dict):
        for key, child in node.value.items():
            if key not in WORDING:
                yield from scalars(child, (*keys, key))
    elif isinstance(node.value, list):
        for child in node.value:
            yield from scalars(child, keys)
    elif node.value is not None:
        yield keys, node


def neighbours(text: str) -> list[str]:
    """The values one step away: `9%` and `11%` for `10%`."""
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return [str(date.fromisoformat(text) + timedelta(days)) for days in (-1, 1)]
    if match := re.fullmatch(r"(\d+(?:\.(\d+))?)(%?)", text):
        digits, decimals, percent_sign = match.groups("")
        value, step = Decimal(digits), Decimal(1).scaleb(-len(decimals))
        return [f"{other}{percent_sign}" for other in (value - step, value + step) if other >= 0]
    return {"true": ["false"], "false": ["true"]}.get(text, [])


def signs_from(text: str, start: int) -> Iterator[re.Match[str]]:
    """SIGN also matches quoted text and the `in` of a loop, only so as to pass over them."""
    return (match for match in SIGN.finditer(text, start) if match[1])


def signs_of(expression: str, text: str, start: int, *, is_loop: bool) -> Iterator[re.Match[str]]:
    """The comparisons of an expression, as matches in the file's text, where it begins at `start`."""
    start_in_text, start_in_expression = start + 1, 0  # In the text it may open with a quote or with `>-`.
    if is_loop and (in_text := LOOP.match(text, start)) and (in_expression := LOOP.match(expression)):
        start_in_text, start_in_expression = in_text.end(), in_expression.end()
    # The text may be folded or quoted, so its signs are counted off against those of the expression.
    count = len(list(signs_from(expression, start_in_expression)))
    return islice(signs_from(text, start_in_text), count)


def mutants(path: Path) -> Iterator[Mutant]:
    text, name = path.read_text("utf-8"), str(path.relative_to(RULES))
    line_starts = [0, *(match.end() for match in re.finditer("\n", text))]
    for keys, node in scalars(Tree(text, name).root):
        start, value = line_starts[node.line] + node.column, str(node.value)
        if text[start] == "*":
            continue  # An alias is changed where it is defined.
        is_expression = bool(EXPRESSIONS & set(keys))
        if "limits" in keys or (keys[-1] in DATES and not is_expression):
            for other in neighbours(value):
                yield Mutant(name, text.index(value, start), value, other)
        elif is_expression:
            for sign in signs_of(value, text, start, is_loop=keys[-1] == "for_each"):
                yield Mutant(name, sign.start(), sign[1], OTHER_SIGN[sign[1]])


@cache
def workshop(parent: str) -> Path:
    """This process's own copy of the rules."""
    return Path(shutil.copytree(RULES, Path(tempfile.mkdtemp(dir=parent)) / "rules"))


def likeliest_first(rules: list[Rule], mutant: Mutant) -> list[Rule]:
    """The file's own rule, then those that share most names with the lines about the change."""
    text = (RULES / mutant.file).read_text("utf-8")
    names = set(re.findall(r"[a-z][a-z0-9_-]{4,}", text[max(0, mutant.start - 300) : mutant.start + 100]))

    def rank(rule: Rule) -> tuple[bool, bool, int]:
        shared = sum(name in str(rule.data) for name in names)
        return not rule.tree.path.endswith(mutant.file), bool(rule.needs), -shared

    # A file bears on another rule only through the names that it defines. To try the rest would take minutes.
    defined = set(defined_names(Tree(text, mutant.file).root.plain()))

    def is_reached(rule: Rule) -> bool:
        return rule.tree.path.endswith(mutant.file) or not defined.isdisjoint(NAME.findall(str(rule.data)))

    return sorted(filter(is_reached, rules), key=rank)


def defined_names(data: object) -> Iterator[str]:
    """The sources, tables, limits and terms anywhere in a file."""
    if isinstance(data, list):
        for item in data:
            yield from defined_names(item)
    elif isinstance(data, dict):
        for key, value in data.items():
            if key in DEFINITIONS:
                yield from (name.partition("(")[0] for name in value)
            yield from defined_names(value)


def survives(mutant: Mutant, parent: str) -> bool:
    path = workshop(parent) / mutant.file
    text = path.read_text("utf-8")
    path.write_text(text[: mutant.start] + mutant.new + text[mutant.start + len(mutant.old) :], "utf-8")
    try:
        rules = likeliest_first(list(load_rulebook(built_in=str(workshop(parent))).rules.values()), mutant)
        return not any(failure_of(example) for rule in rules for example in examples_of(with_examples(rule)))
    except InputError:
        return False  # Refused at load, as when two dates come to overlap.
    finally:
        path.write_text(text, "utf-8")


def main(names: list[str]) -> int:
    paths = [Path(name).resolve() for name in names or rule_files(str(RULES))]
    every = list(dict.fromkeys(mutant for path in paths for mutant in mutants(path) if mutant.file not in INDEXES))
    with tempfile.TemporaryDirectory() as parent, ProcessPoolExecutor() as pool:
        files = {mutant.file for mutant in every}
        if "law/sources.yaml" in files:
            files = {"law/sources.yaml"}  # Its trial runs the examples of every rule that cites a law.
        if not all(pool.map(survives, [Mutant(file, 0, "", "") for file in files], [parent] * len(files))):
            sys.exit("An example fails with nothing changed. Run jililint test.")
        results = pool.map(survives, every, [parent] * len(every))
        survivors = [mutant for mutant, survived in zip(every, results, strict=True) if survived]
    for mutant in survivors:
        text = (RULES / mutant.file).read_text("utf-8")
        lines_before = text[: mutant.start].split("\n")
        line, before = len(lines_before), lines_before[-1][-40:].lstrip()
        print(f"rules/{mutant.file}:{line}: no example notices {before}{mutant.old} -> {mutant.new}")
    print(f"mutants: {len(every) - len(survivors)} of {len(every)} caught")
    return int(bool(survivors))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
