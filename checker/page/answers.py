"""What the user adds to a draft: the form's answers and the waivers. They are kept as the contents of a plan file."""

from copy import deepcopy
from typing import Any

import yaml

from ..core.nodes import parse
from ..core.text import Language, Text
from ..filing.sources import NamedBytes
from ..plan.file import read_plan_file
from ..plan.keys import Key, keys_of
from ..plan.model import Plan
from ..plan.tidy import tidy
from ..plan.values import FORMAT, choices
from ..plan.writing import as_data
from .roles import LINKED_ROLES

PLAN_FILE_NAME = "计划.yaml"
_FORM = {
    "company": ("audit_opinion", "control_opinion", "dividend_default", "state_control"),
    "plan": ("financial_assistance", "other_plans", "announced"),
    "timeline": ("board_approved", "approved", "granted", "registered", "reserve_granted", "reports", "events"),
}
_YES_OR_NO = {"true": Text("是", "yes"), "false": Text("否", "no")}

Links = dict[str, list[str]]
"""The names of the files that a plan file points to, by key."""


class Answers:
    """A plan file's keys, less its links to other files. Keys that the form doesn't show are kept as they came."""

    def __init__(self, loaded: NamedBytes | None = None) -> None:
        """Raises InputError if the loaded file is no valid plan file."""
        self.name = PLAN_FILE_NAME
        self.links: Links = {}
        """Where the loaded file points."""
        self.keys: dict[str, Any] = {}
        if loaded:
            read_plan_file(loaded.data, loaded.name)
            self.name = loaded.name
            self.keys = _with_plain_keys(parse(loaded.data, loaded.name).root.plain())
            self.keys.pop("format", None)
            self.links = {role: _listed(link) for role in LINKED_ROLES if (link := self.keys.pop(role, None))}
        self._loaded, self._loaded_keys = loaded, deepcopy(self.keys)

    def plan_file(self, links: Links) -> NamedBytes:
        """The answers as a plan file that points to these files. A loaded one stays as it is until something changes.

        >>> print(Answers().plan_file({"draft": ["草案.docx"]}).data.decode(), end="")
        format: 1
        draft: "草案.docx"
        """
        if self._loaded and (self.keys, links) == (self._loaded_keys, self.links):
            return self._loaded
        name = self.name
        if name.lower().endswith(".json"):
            name = name[: -len(".json")] + ".yaml"
        return NamedBytes(name, _as_yaml(links, self.keys))

    def fill_in(self, values: dict[str, Any]) -> None:
        """Take the form's values, by names such as `timeline.approved`. A wrong one raises InputError."""
        keys = deepcopy(self.keys)
        for name, value in values.items():
            part, key = name.split(".")
            section = keys.get(part) or {}
            section[key] = value
            if value in (None, ""):
                del section[key]
            keys[part] = section
            if not section:
                del keys[part]
        self._adopt(keys)

    def waive(self, rule: str, subject: str, reason: str, expires: str = "") -> None:
        waiver = {"rule": rule, "subject": subject, "reason": " ".join(reason.split())}
        if expires:
            waiver["expires"] = expires
        self._adopt(self.keys | {"waivers": [*self._waivers_but(rule, subject), waiver]})

    def withdraw_waiver(self, rule: str, subject: str) -> None:
        self.keys["waivers"] = self._waivers_but(rule, subject)
        if not self.keys["waivers"]:
            del self.keys["waivers"]

    @property
    def waivers(self) -> list[dict[str, str]]:
        if not isinstance(self.keys.get("waivers"), list):  # It may be 无.
            return []
        return [waiver for waiver in self.keys["waivers"] if waiver]

    def form(self, language: Language) -> list[dict[str, Any]]:
        """Each field of the form, with its title, its choices and its present value."""
        stated = as_data(_read(self.keys))
        fields = []
        for part, names in _FORM.items():
            keys = keys_of(keys_of(Plan)[part].kind)
            for name in names:
                value = stated.get(part, {}).get(name)
                fields.append(_field(f"{part}.{name}", keys[name], language) | {"value": value})
        return fields

    def _waivers_but(self, rule: str, subject: str) -> list[dict[str, str]]:
        return [waiver for waiver in self.waivers if (waiver["rule"], waiver["subject"]) != (rule, subject)]

    def _adopt(self, keys: dict[str, Any]) -> None:
        _read(keys)
        self.keys = keys


def _read(keys: dict[str, Any]) -> Plan:
    return read_plan_file(_as_yaml({"draft": ["draft"]}, keys), PLAN_FILE_NAME)


def _listed(link: str | list[str]) -> list[str]:
    if isinstance(link, str):
        return [link]
    return link


def _with_plain_keys(value: Any) -> Any:
    """The same data with each key spelt as the reader takes it, whatever keyboard typed it."""
    if isinstance(value, dict):
        return {tidy(key): _with_plain_keys(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_with_plain_keys(item) for item in value]
    return value


def _field(name: str, key: Key, language: Language) -> dict[str, Any]:
    field: dict[str, Any] = {"name": name, "title": key.title.say(language), "required": key.need}
    if key.holds_records:
        # What is required comes first.
        columns = sorted(keys_of(key.kind).items(), key=lambda column: not column[1].need)
        return field | {"kind": "list", "columns": [_field(*column, language) for column in columns]}
    options = {value: choice.name for value, choice in choices(key.kind).items()}
    if key.kind == "flag":
        options = _YES_OR_NO
    if options:
        return field | {"kind": "choice", "choices": [[value, text.say(language)] for value, text in options.items()]}
    if key.kind == "date":
        return field | {"kind": "date"}
    return field | {"kind": "text"}


class _Quoted(str):
    """A value that is written in double quotes, inside which no punctuation has a meaning."""


class _Dumper(yaml.SafeDumper):
    """It has a class of its own so that its way with `_Quoted` reaches no other user of PyYAML."""


_Dumper.add_representer(_Quoted, lambda dumper, text: dumper.represent_scalar("tag:yaml.org,2002:str", str(text), '"'))


def _with_quotes(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_quotes(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_with_quotes(item) for item in value]
    if isinstance(value, str):
        return _Quoted(value)
    return value


def _as_yaml(links: Links, keys: dict[str, Any]) -> bytes:
    contents: dict[str, Any] = {"format": FORMAT}
    for role, names in links.items():
        contents[role] = names
        if role != "papers":
            contents[role] = names[0]
    text = yaml.dump(_with_quotes(contents | keys), Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10**6)
    return text.encode()
