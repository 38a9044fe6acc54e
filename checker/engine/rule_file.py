"""What one rule file defines: sources, tables, limits, terms and at most one rule.

A mistake is added to the faults of the file's tree and reading goes on, so that one run lists them all.
"""

import re
from collections.abc import Collection, Container
from typing import Any

from ..core.nodes import Tree
from ..core.text import Text, same, suggest, unfolded
from ..results import RuleInfo
from .definitions import Definitions, Term
from .law import LawTable, Provision, make_provision, make_source
from .rule import Rule, Steps

FIRMS_GROUP = "house"
"""The group of a rule that names none."""


class RuleFile:
    def __init__(self, tree: Tree, data: dict[str, Any], shared: Definitions) -> None:
        self.tree = tree
        self.data = data
        self.shared = shared
        """The layer of all the built-in files, or of all the firm's. Sources, tables and limits go there."""
        self.law = shared.new_layer()
        """What this file can name. Its terms go here."""
        self.own_terms = self.law.terms.maps[0]

    def define_sources(self) -> None:
        sources = self.shared.sources.maps[0]
        for name, entry in self.data.get("sources", {}).items():
            if self.is_free(name, sources, ("sources", name)):
                sources[name] = make_source(entry)

    def define_tables(self) -> None:
        tables = self.shared.tables.maps[0]
        for name, entries in self.data.get("tables", {}).items():
            if self.is_free(name, tables, ("tables", name)):
                tables[name] = self._table(entries, ("tables", name))

    def define_terms(self) -> None:
        for signature, body in self.data.get("terms", {}).items():
            name, *parameters = re.findall(r"\w+", signature)
            about = ""
            if isinstance(body, dict) and "is" in body:
                about, body = body["about"], body["is"]
            if self.is_free(name, self.own_terms, ("terms", signature)):
                self.own_terms[name] = Term(name, tuple(parameters), body, about, self.tree.path, self.law)

    def share_terms(self) -> None:
        """Let the other files of its layer use this file's terms."""
        terms = self.shared.terms.maps[0]
        for name, term in self.own_terms.items():
            if self.is_free(name, terms, ("terms", term.signature)):
                terms[name] = term

    def make_rule(self) -> Rule:
        data = self.data
        title = about = Text(**data["title"])
        if "about" in data:
            about = Text(unfolded(data["about"]["zh"]), data["about"]["en"])
        group = data.get("group", FIRMS_GROUP)
        info = RuleInfo(data["id"], self.law.groups.get(group, same(group)), title, about, data["severity"])
        table = self._table(data.get("law", []), ("law",))
        check_tables = {
            number: self._table(check["law"], ("checks", number, "law"))
            for number, check in enumerate(data.get("checks", []))
            if "law" in check
        }
        return Rule(info, data, self.tree, self.law, table, check_tables)

    def is_free(self, name: str, taken: Container[str], steps: Steps) -> bool:
        """Whether a name can be defined. If not, that is a fault."""
        if name in taken:
            self._fault(steps, f"{name} 已有定义。请另取名称。", f"{name} is already defined. Rename this one.")
            return False
        return True

    def _is_defined(self, name: str, known: Collection[str], steps: Steps) -> bool:
        if name not in known:
            hint = suggest(name, known)
            self._fault(steps, f"{name} 未定义。{hint.zh}", f"{name} is not defined. {hint.en}")
            return False
        return True

    def _table(self, entries: str | list[dict[str, Any]], steps: Steps) -> LawTable:
        """A table that is named, or one that is written out. The limits of the second kind are defined too."""
        if isinstance(entries, str):
            if self._is_defined(entries, self.law.tables, steps):
                return self.law.tables[entries]
            return LawTable()
        table = LawTable(self._provision(entry, (*steps, number)) for number, entry in enumerate(entries))
        for earlier, later in table.overlaps():
            line = self.tree.root.find((*steps, earlier)).line + 1
            self._fault(
                (*steps, later),
                f"此项与第 {line} 行的适用期间重叠。请用 until 结束前一项，或标明 exception: true。",
                f"Its dates overlap those of line {line}. End that one with until, or mark this exception: true.",
            )
        limits = self.shared.limits.maps[0]
        for name in dict.fromkeys(name for provision in table for name in provision.limits):
            if self.is_free(name, limits, steps):
                limits[name] = table
        return table

    def _provision(self, entry: dict[str, Any], steps: Steps) -> Provision:
        source = None
        if "source" in entry and self._is_defined(entry["source"], self.law.sources, (*steps, "source")):
            source = self.law.sources[entry["source"]]
        provision = make_provision(entry, source)
        if provision.first > provision.last:
            self._fault(steps, "此项没有施行期间。请核对日期。", "It is never in force. Check its dates.")
        return provision

    def _fault(self, steps: Steps, zh: str, en: str) -> None:
        self.tree.fault(self.tree.root.find(steps), zh, en)
