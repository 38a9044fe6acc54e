"""The names that a rule file may rely on, gathered from the source as `docs/rule-names.md`.

A name is public when it is explained: a function or property by its docstring, a field by the string under it or by
its title in the plan file, and a shared term by its `about`.
"""

import ast
import inspect
import re
import textwrap
from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from itertools import pairwise

from ..analysis.registry import FORMER_NAMES
from ..core import vocabulary
from ..core.text import Text
from ..filing.model import Filing
from ..plan.keys import keys_of
from . import calls
from .explanation import limits_in_one_line
from .loading import Rulebook
from .types import ANY, Type, attributes

_INTRODUCTION = """\
# Names in rules

Made by `jililint rules --names`. [Writing rules](writing-rules.md) explains the language.

The names on this page are public. A later release keeps each one, with its meaning and its type, though it may add
an optional argument, read more wordings, or correct a wrong result. The names of the records are only labels: a rule
never writes them, and they may change.

Every other name that a rule file could use in the first release also keeps resolving, so a copy of one of its
built-in rules still loads. Those names may no longer be maintained: a vocabulary entry that was retired learns no new
wording. Nothing is promised of a name that is neither on this page nor in the first release.
"""
_TYPE_NAMES = {
    object: "any",
    Fraction: "number",
    bool: "true or false",
    str: "text",
    date: "date",
    Text: "message",
}
_VOCABULARY_USE = re.compile(r"\bvocabulary\.([a-z]\w*)\.(\w+)|<<([a-z][\w-]*)\.(\w+)>>")

Row = tuple[str, ...]


def names_page(book: Rulebook) -> str:
    records = _Records()
    filing_fields = records.fields_of(Filing)
    functions = list(_functions(records))
    sections = [
        _INTRODUCTION,
        "## What a rule starts from\n",
        "Each of these is a name by itself, and a field of `filing`, whose record is called Filing below.\n",
        _table(("Name", "Type", "Meaning"), filing_fields),
        "## Functions\n",
        "An argument in square brackets may be left out.\n",
        _table(("Function", "Gives", "Meaning"), functions),
        "## Records\n",
        *records.sections(),
        "## Shared terms\n",
        _table(("Term", "Meaning"), list(_terms(book))),
        "## Limits\n",
        "Each is read as `limit.name`. `jililint explain RULE` gives its values by date, board and instrument.\n",
        _table(("Limit", "The rules that set or read it", "Its values"), list(_limits(book))),
        "## Tables and sources\n",
        f"A rule's `law` may name one of these tables: {', '.join(f'`{name}`' for name in sorted(book.law.tables))}.\n",
        _table(("Source", "Title"), [(f"`{name}`", source.title.en) for name, source in book.law.sources.items()]),
        "## Vocabulary\n",
        "These are the entries that built-in rules use. Write `vocabulary.topic.name` in an expression, and\n"
        "`<<topic.name>>` in a pattern.\n",
        _table(("Entry", "Meaning"), list(_vocabulary(book))),
    ]
    return "\n".join(sections)


def _table(headings: Row, rows: list[Row]) -> str:
    lines = ["| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |" for row in (headings, *rows)]
    lines.insert(1, "|" + "---|" * len(headings))
    return "\n".join(lines) + "\n"


def _first_paragraph(docstring: str | None) -> str:
    return " ".join(inspect.cleandoc(docstring or "").partition("\n\n")[0].split())


class _Records:
    """The records that public names lead to, each with a label of its own."""

    def __init__(self) -> None:
        self._labels: dict[type, str] = {Filing: "Filing"}
        self._unlisted: list[type] = []

    def type_name(self, kind: Type) -> str:
        """A type in words. A record that is met for the first time is kept for `sections`."""
        if kind.base is list:
            return f"list of {self.type_name(kind.item or ANY)}"
        if kind.base is dict:
            return f"mapping to {self.type_name(kind.item or ANY)}"
        if kind.base in _TYPE_NAMES:
            return _TYPE_NAMES[kind.base]
        if kind.base not in self._labels:
            label = kind.base.__name__.lstrip("_")
            if label in self._labels.values():
                label += f" ({kind.base.__module__.rpartition('.')[2]})"
            self._labels[kind.base] = label
            self._unlisted.append(kind.base)
        return self._labels[kind.base]

    def fields_of(self, record: type) -> list[Row]:
        meanings = field_meanings(record)
        return [(f"`{name}`", self.type_name(attributes(record)[name].type), meanings[name]) for name in meanings]

    def sections(self) -> list[str]:
        found = {}
        while self._unlisted:  # Listing one record's fields may lead to others.
            record = self._unlisted.pop(0)
            text = f"### {self._labels[record]}\n"
            about = _first_paragraph(record.__doc__)
            if about and not about.startswith(f"{record.__name__}("):  # Python makes one up from the fields.
                text += f"\n{about}\n"
            if rows := self.fields_of(record):
                text += "\n" + _table(("Field", "Type", "Meaning"), rows)
            found[self._labels[record]] = text
        return [found[label] for label in sorted(found)]


def field_meanings(record: type) -> dict[str, str]:
    """Those of a record's fields and properties that are explained."""
    if not attributes(record):
        return {}
    meanings = {}
    if hasattr(record, "__dataclass_fields__"):
        meanings = {key.attribute: f"{key.title.en}." for key in keys_of(record).values()}
    for ancestor in reversed(record.__mro__):
        if ancestor.__module__.partition(".")[0] == __name__.partition(".")[0]:
            meanings |= _docstrings_in(ancestor)
    return {name: meanings[name] for name in attributes(record) if meanings.get(name)}


def _docstrings_in(record: type) -> dict[str, str]:
    """Python keeps no string that stands under a field, so the class is read from its source."""
    (definition,) = ast.parse(textwrap.dedent(inspect.getsource(record))).body
    assert isinstance(definition, ast.ClassDef)
    found = {}
    for statement, following in pairwise([*definition.body, None]):
        match statement, following:
            case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(docstring))):
                found[name] = _first_paragraph(docstring)
            case ast.FunctionDef() as method, _ if ast.get_docstring(method):
                found[method.name] = _first_paragraph(ast.get_docstring(method))
    return found


def _functions(records: _Records) -> Iterator[Row]:
    """The language's own come first, and then the analyses, whose names have a dot."""
    for name in sorted(calls.function_names() - FORMER_NAMES.keys(), key=lambda name: ("." in name, name)):
        function = calls.function_named(name)
        meaning = _first_paragraph(function.work.__doc__)
        if not meaning:
            continue
        names = [parameter.name for parameter in function.parameters]
        arguments = names[: function.required] + [f"[{optional}]" for optional in names[function.required :]]
        gives = records.type_name(function.result_type([parameter.type for parameter in function.parameters]))
        yield f"`{name}({', '.join(arguments)})`", gives, meaning


def _terms(book: Rulebook) -> Iterator[Row]:
    for _, term in sorted(book.law.terms.items()):
        if term.about:
            yield f"`{term.signature}`", term.about


def _limits(book: Rulebook) -> Iterator[Row]:
    for name, table in sorted(book.law.limits.items()):
        rules = [
            f"{rule.info.title.en} (`{rule.info.id}`)"
            for rule in book.rules.values()
            if any(table is own for own in (rule.table, *rule.check_tables.values()))
            or any(table is book.law.tables.get(shown) for shown in rule.data.get("shows", []))
            or re.search(rf"\blimit\.{name}\b", str(rule.data))
        ]
        values = [limits_in_one_line(row.written_limits[name]) or "none" for row in table if name in row.limits]
        yield f"`{name}`", "; ".join(rules), "; ".join(dict.fromkeys(values))


def _vocabulary(book: Rulebook) -> Iterator[Row]:
    sources = [str(rule.data) for rule in book.rules.values()] + [str(term.body) for term in book.law.terms.values()]
    used = {(match[1] or match[3], match[2] or match[4]) for match in _VOCABULARY_USE.finditer(" ".join(sources))}
    for topic, name in sorted(used):
        if about := _about(topic, name):
            yield f"`{topic}.{name}`", about


def _about(topic: str, name: str) -> str:
    """Nothing for an entry that is retired."""
    try:
        entry = vocabulary.shipped("vocabulary", f"{topic}.yaml")[name]
    except (OSError, KeyError):
        return ""
    if not isinstance(entry, dict):
        return ""
    return " ".join(entry.get("about", "").split())
