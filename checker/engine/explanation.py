"""A rule laid out for a reader: its provisions by date, with their limits, and its examples."""

import re
from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from typing import Any

from ..core.calendar import DAY
from ..core.text import Language, listed, same
from ..results import Basis, Explanation, Ground, Illustration
from .chinese_examples import examples_in_chinese
from .chinese_values import limits_in_chinese
from .formats import show
from .law import Provision, limit_value, milder
from .rule import Rule


def explanation(rule: Rule, language: Language = "en") -> Explanation:
    """In English, limits and examples are given as the rule file has them. In Chinese they are put into words."""
    found = (ground for provision in _provisions(rule) for ground in _grounds(rule, provision, language))
    grounds = tuple(dict.fromkeys(found))
    if language == "zh":
        examples = examples_in_chinese(rule)
    else:
        examples = tuple(_illustration(example) for example in rule.data.get("examples", []))
    return Explanation(rule.info, _basis(grounds), grounds, examples)


def _provisions(rule: Rule) -> list[Provision]:
    """Those that it cites, then those of the limits that it borrows and of the tables under `shows`."""
    provisions = rule.provisions
    without_examples = {key: value for key, value in rule.data.items() if key != "examples"}
    borrowed = re.findall(r"limit\.(\w+)", str(without_examples))
    for name in [*borrowed, *rule.data.get("shows", [])]:
        table = rule.law.limits.get(name) or rule.law.tables.get(name) or ()
        provisions += [provision for provision in table if provision not in provisions]
    return provisions


def _grounds(rule: Rule, provision: Provision, language: Language) -> Iterator[Ground]:
    """Two of them where the article was renumbered."""
    periods = [(provision.first, provision.last)]
    source = provision.source
    if source and provision.citation(provision.first) != provision.citation(provision.last):
        periods = [(provision.first, source.renumbered - DAY), (source.renumbered, provision.last)]
    scopes = {"board": provision.boards, "instrument": provision.instruments, "state_control": provision.control}
    scope = listed(show(value, choice=choice) for choice, values in scopes.items() for value in values)
    limits = limits_in_one_line(provision.written_limits)
    if language == "zh":
        limits = limits_in_chinese(provision.written_limits)
    basis: Basis = "primary"
    if provision.basis == "secondary":
        basis = "secondary"
    ceiling = milder(rule.info.severity, provision.ceiling(provision.instruments))
    for first, last in periods:
        citation = provision.citation(first) or same("")
        yield Ground(citation, _unless_open(first), _unless_open(last), scope, limits, basis, ceiling)


def _unless_open(end: date) -> date | None:
    if end in (date.min, date.max):
        return None
    return end


def _basis(grounds: tuple[Ground, ...]) -> Basis:
    bases = {ground.basis for ground in grounds if ground.citation != same("")}
    if not bases:
        return "none"
    if len(bases) > 1:
        return "mixed"
    return bases.pop()


def _illustration(example: dict[str, Any]) -> Illustration:
    changes = {key: example[key] for key in ("as_of", "edits") if key in example} | example.get("set", {})
    return Illustration(example["name"], _in_one_line(changes), example["expect"])


def limits_in_one_line(written: Any) -> str:
    """Limits as a rule file has them, for a reader.

    >>> limits_in_one_line({"floor_share": "100%", "days": {"annual": "15"}, "allowed": "true"})
    'floor_share: 100%, days: {annual: 15}, allowed: yes'
    """
    return _in_one_line(_shown_limits(written))


def _shown_limits(written: Any) -> Any:
    if isinstance(written, dict):
        return {name: _shown_limits(item) for name, item in written.items()}
    if isinstance(written, list):
        return [_shown_limits(item) for item in written]
    value = limit_value(written)
    if written.endswith("%") or (isinstance(value, Fraction) and value < 1):
        return show(value, "percent").en
    return show(value).en


def _in_one_line(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{name}: {_in_brackets(item)}" for name, item in value.items())
    if isinstance(value, list):
        return ", ".join(map(_in_brackets, value))
    if value is None:
        return "-"
    return str(value)


def _in_brackets(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + _in_one_line(value) + "}"
    if isinstance(value, list):
        return "[" + _in_one_line(value) + "]"
    return _in_one_line(value)
