"""The names by which rules call the analyses.

A name is part of the rule language, so it stays wherever its code moves. Each subject's package lists its own
in `RULE_FUNCTIONS`, as `"name in a rule": "module.function"`:

    RULE_FUNCTIONS = {"market.average": "prices.average"}

A module is imported only when a rule that calls it is compiled, so a plan file never loads the text analyses.
"""

import os
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any

FORMER_NAMES = {"versions.is_reserve": "grant_days.is_reserve"}
"""Other names by which a released rule could call a function. They still work, and the docs don't list them."""


@cache
def registered() -> dict[str, str]:
    """Every name, with the path of its function from this package.

    >>> registered()["text.find"]
    'clauses.search.find'
    """
    with os.scandir(os.path.dirname(__file__)) as entries:
        subjects = sorted(entry.name for entry in entries if os.path.isfile(os.path.join(entry, "__init__.py")))
    paths = {
        name: f"{subject}.{path}"
        for subject in subjects
        for name, path in import_module(f".{subject}", __package__).RULE_FUNCTIONS.items()
    }
    return paths | {former: paths[name] for former, name in FORMER_NAMES.items()}


def function_named(name: str) -> Callable[..., Any]:
    """The function that a registered name stands for. Its annotations are the types that a rule is checked against."""
    module, _, attribute = registered()[name].rpartition(".")
    function: Callable[..., Any] = getattr(import_module(f".{module}", __package__), attribute)
    return function
