"""Every name that a firm's rule file could use in the first release still resolves, with a type that fits.

Records are followed by their path from `filing` or from a function's result, so a class may be renamed or moved.
"""

import re
from datetime import date
from fractions import Fraction
from pathlib import Path

import pytest
import yaml

from jililint.core import vocabulary
from jililint.core.text import Text
from jililint.engine import calls
from jililint.engine.formats import FORMATS
from jililint.engine.loading import load_rulebook
from jililint.engine.types import ANY, Type, attributes, type_of_value
from jililint.filing.model import Filing

RELEASED = yaml.load(Path(__file__).with_name("released_names.yaml").read_bytes(), yaml.CSafeLoader)
PLAIN_TYPES = {"number": Fraction, "truth": bool, "string": str, "date": date, "message": Text}


def misfits(path, released, current, seen):
    """What a rule could do at `path` with the released type, and can't with the current one."""
    if released == "any" or (released, current.base) in seen:
        return
    container, _, item = released.partition(" of ")
    if item:
        if current.base.__name__ not in (container, "object"):
            yield f"{path} is no longer a {container}"
            return
        yield from misfits(f"{path}[]", item, current.item or ANY, seen)
    elif released in PLAIN_TYPES:
        if current.base not in (PLAIN_TYPES[released], object):
            yield f"{path} is no longer a {released}"
    else:
        seen.add((released, current.base))
        offered = attributes(current.base)
        for name, kind in RELEASED["records"][released].items():
            if name in offered:
                yield from misfits(f"{path}.{name}", kind, offered[name].type, seen)
            else:
                yield f"{path}.{name} is gone"


def refuses(parameter, released, seen):
    """Whether a parameter turns away a value of the type that it used to take."""
    if released == "any" or parameter.type.base is object:
        return False
    container, _, item = released.partition(" of ")
    if item:
        return parameter.type.base.__name__ != container
    if released in PLAIN_TYPES:
        return parameter.type.base is not PLAIN_TYPES[released]
    return any(label == released and base is not parameter.type.base for label, base in seen)


@pytest.fixture(scope="module")
def book():
    return load_rulebook()


def test_functions_and_the_fields_of_records():
    seen = set()
    broken = list(misfits("filing", RELEASED["filing"], Type(Filing), seen))
    broken += [f"{name} is gone" for name in RELEASED["functions"] if name not in calls.function_names()]
    functions = {name: calls.function_named(name) for name in RELEASED["functions"] if name in calls.function_names()}
    for name, function in functions.items():
        result = function.result_type([parameter.type for parameter in function.parameters])
        broken += misfits(f"{name}()", RELEASED["functions"][name]["result"], result, seen)
    for name, function in functions.items():
        released = RELEASED["functions"][name]
        if function.required > released["required"] or len(function.parameters) < len(released["parameters"]):
            broken.append(f"{name} takes another number of arguments")
        for parameter, kind in zip(function.parameters, released["parameters"], strict=False):
            if refuses(parameter, kind, seen):
                broken.append(f"{name} no longer takes a {kind} as {parameter.name}")
    assert broken == []


def test_terms(book):
    """A term that two built-in files define is out of a firm's reach, and so counts as gone."""
    arities = {name: len(term.parameters) for name, term in book.firms_law.terms.items() if not term.rival}
    assert {name: arities.get(name) for name in RELEASED["terms"]} == RELEASED["terms"]


def test_no_built_in_term_hides_another_name(book):
    """A firm's rule sees every built-in term, so a new one must not take over a name that the rule already uses."""
    shared, in_rule_files = book.firms_law.terms.maps[1:]
    assert shared.keys() & in_rule_files.keys() & RELEASED["terms"].keys() == set()
    assert book.firms_law.terms.keys() & {*attributes(Filing), *calls.function_names(), "filing"} == set()


def test_limits(book):
    broken = []
    for name, kind in RELEASED["limits"].items():
        values = [provision.limits[name] for provision in book.law.limits.get(name, ()) if name in provision.limits]
        if values:
            broken += misfits(f"limit.{name}", kind, type_of_value(values[0]), set())
        else:
            broken.append(f"limit.{name} is gone")
    assert broken == []


def test_tables_sources_groups_formats_and_rules(book):
    law = book.law
    current = {"tables": law.tables, "sources": law.sources, "groups": law.groups, "formats": FORMATS}
    current["rules"] = book.rules
    assert [(kind, name) for kind in current for name in RELEASED[kind] if name not in current[kind]] == []


def groups_of(entry, topic):
    """A pattern's capturing groups, as `(1,unit,3)`; nothing for an entry that is no pattern."""
    try:
        pattern = re.compile(vocabulary.expand(entry, topic), re.VERBOSE)
    except (re.error, LookupError, TypeError):
        return ""
    names = {number: name for name, number in pattern.groupindex.items()}
    return "(" + ",".join(names.get(number, str(number)) for number in range(1, pattern.groups + 1)) + ")"


def shape_at(path):
    topic, *steps = path.split(".")
    entry = vocabulary.entries_for_rules(topic)
    for step in steps:
        if not isinstance(entry, dict) or step not in entry:
            return "gone"
        entry = entry[step]
    if isinstance(entry, str):
        return "string" + groups_of(entry, topic)
    if isinstance(entry, list):
        return "list" + groups_of(entry, topic)
    if entry.keys() == {"zh", "en"}:
        return "message"
    return "mapping"


def test_vocabulary():
    """Where an entry is renamed or deleted, `tools/retire_vocabulary.py` keeps its old name."""
    assert {path: shape_at(path) for path in RELEASED["vocabulary"]} == RELEASED["vocabulary"]
    assert {name: groups_of(f"<<{name}>>", "") for name in RELEASED["includes"]} == RELEASED["includes"]


def test_the_ids_that_a_firm_cannot_take_are_those_of_the_first_release(book):
    assert sorted(vocabulary.shipped("law", "checklist.yaml")["reserved_ids"]) == sorted(RELEASED["rules"])
    assert [name for name in book.rules if name.startswith("house-")] == []
