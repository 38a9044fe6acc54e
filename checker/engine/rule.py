"""One rule, and its checks made ready to run."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from ..core.errors import Fault, InputError, refusal
from ..core.fact import Place
from ..core.nodes import Tree
from ..results import RuleInfo, Severity
from .closures import Comparison, Evaluator, Loop
from .definitions import Definitions
from .expressions import Compiler
from .fixes import FixRecipe, compile_fix
from .law import LawTable, Provision
from .syntax import ExpressionError
from .types import DATE, TRUTH, Type

T = TypeVar("T")
Steps = tuple[str | int, ...]
"""The keys and positions that lead to a place in a rule file, such as `("checks", 0, "require")`."""


def as_list(entry: Any) -> list[Any]:
    """A key that takes one item or several, as a list.

    >>> as_list(None), as_list("draft"), as_list(["draft", "roster"])
    ([], ['draft'], ['draft', 'roster'])
    """
    if entry is None:
        return []
    if isinstance(entry, list):
        return entry
    return [entry]


class Level(NamedTuple):
    """The keys at the top of a rule file, or those of one item under `checks`."""

    steps: Steps
    keys: dict[str, Any]


class FindingWording(NamedTuple):
    """What only a finding needs, so it is compiled when there is one."""

    message: Evaluator
    help: Evaluator | None
    subject: Evaluator | None
    at: list[Evaluator]
    also: list[Evaluator]
    fix: FixRecipe | None


class Check:
    """One test of a rule.

    It adds to the rule's own loops, lets, conditions and places. Any other key of its own replaces the rule's.
    Each part is compiled when it is first needed, so a check that is out of force costs next to nothing.
    """

    def __init__(self, rule: "Rule", number: int) -> None:
        self.rule = rule
        self.table = rule.check_tables.get(number, rule.table)
        self._levels: list[Level] = [Level((), rule.data)]
        if "checks" in rule.data:
            self._levels.append(Level(("checks", number), rule.data["checks"][number]))
        self.steps, self._own_keys = self._levels[-1]
        self.severity: Severity = self._own_keys.get("severity", rule.info.severity)
        self.always = rule.data.get("always") == "true"
        """Whether it runs even where no provision is in force."""
        self.has_own_day = self._nearest("law_of") is not None
        """Whether each item is judged by the law of a day of its own."""
        self._requiring = self._nearest("require")
        self.is_search = self._requiring is None
        """With nothing to require, every item that it meets is a finding."""
        self.unit: str | None = None
        if self._requiring:  # A unit belongs to the `require` beside it.
            self.unit = self._requiring.keys.get("unit")

    @cached_property
    def only_if(self) -> list[Evaluator]:
        return self._at_every_level("only_if", TRUTH, self._outside_loops)

    @cached_property
    def unread(self) -> Evaluator | None:
        """The passages that were not understood. A check with this key does nothing else."""
        if "unread" not in self._own_keys:
            return None
        return self._compile(self._levels[-1], "unread", self._outside_loops.expression, Type(list)).value

    @cached_property
    def remark(self) -> Evaluator | None:
        """Words for the rule's row of the checklist. A check with this key has no bearing on the outcome."""
        return self._message("remark")

    @cached_property
    def loops(self) -> list[Loop]:
        return self._compiler_and_loops[1]

    @cached_property
    def law_of(self) -> Evaluator | None:
        return self._at_nearest_level("law_of", DATE)

    @cached_property
    def when(self) -> list[Evaluator]:
        return self._at_every_level("when", TRUTH, self._inside_loops)

    @cached_property
    def unless(self) -> Evaluator | None:
        return self._at_nearest_level("unless", TRUTH)

    @cached_property
    def comparison(self) -> Comparison | None:
        """`require`, where a unit makes it a figure and its limit."""
        if not self._requiring or not self.unit:
            return None
        return self._compile(self._requiring, "require", self._inside_loops.comparison)

    @cached_property
    def require(self) -> Evaluator | None:
        """`require`, where it has no unit."""
        if self.unit:
            return None
        return self._at_nearest_level("require", TRUTH)

    @cached_property
    def label(self) -> Evaluator | None:
        return self._message("label")

    @cached_property
    def wording(self) -> FindingWording:
        subject = None
        if (level := self._nearest("subject")) and level.keys["subject"]:
            subject = self._compile(level, "subject", self._inside_loops.subject)
        message = self._message("message")
        if message is None:
            raise refusal(self.rule.place(self.steps), "缺少 message。", "message is missing.")
        fix = None
        if level := self._nearest("fix"):
            fix = self._compile(level, "fix", compile_fix, self._inside_loops)
        return FindingWording(message, self._message("help"), subject, self._places("at"), self._places("also"), fix)

    def compile_all(self) -> None:
        """Check every name now, and not only on first use."""
        if self.unread:
            _ = self.only_if
            return
        if self.remark:
            _ = self.only_if, self.law_of, self.when
            return
        for level in self._levels:
            for name in level.keys.get("let", {}):
                # One of the rule's lets may name a loop that only another check has.
                if level.steps == self.steps or re.search(rf"\b{re.escape(name)}\b", str(self._own_keys)):
                    self._placing_errors((*level.steps, "let", name), self._inside_loops.expression, name)
        for part in ("only_if", "law_of", "when", "comparison", "require", "unless", "wording", "label"):
            getattr(self, part)

    @cached_property
    def _lets(self) -> dict[str, Any]:
        return {name: body for level in self._levels for name, body in level.keys.get("let", {}).items()}

    @cached_property
    def _outside_loops(self) -> Compiler:
        """For what is worked out once, and so must not see the loops' names."""
        compiler = Compiler(self.rule.law, self.rule.data.get("words", {}))
        compiler.define_lets(self._lets, home=compiler)
        return compiler

    @property
    def _inside_loops(self) -> Compiler:
        return self._compiler_and_loops[0]

    @cached_property
    def _compiler_and_loops(self) -> tuple[Compiler, list[Loop]]:
        """Compiling a loop brings its name into the compiler's scope, so the two are made together."""
        compiler = Compiler(self.rule.law, self.rule.data.get("words", {}))
        compiler.define_lets(self._lets, home=self._outside_loops)  # A let in `for_each` is remembered across items.
        loops = [
            self._placing_errors((*level.steps, "for_each", number), compiler.loop, source)
            for level in self._levels
            for number, source in enumerate(as_list(level.keys.get("for_each")))
        ]
        compiler.define_lets(self._lets, home=compiler)
        return compiler, loops

    def _nearest(self, key: str) -> Level | None:
        """The check's own level if it has the key, or else the rule's."""
        for level in self._levels[::-1]:
            if key in level.keys:
                return level
        return None

    def _at_nearest_level(self, key: str, wanted: Type) -> Evaluator | None:
        level = self._nearest(key)
        if level is None:
            return None
        return self._compile(level, key, self._inside_loops.expression, wanted).value

    def _at_every_level(self, key: str, wanted: Type, compiler: Compiler) -> list[Evaluator]:
        levels = [level for level in self._levels if key in level.keys]
        return [self._compile(level, key, compiler.expression, wanted).value for level in levels]

    def _message(self, key: str) -> Evaluator | None:
        level = self._nearest(key)
        if level is None:
            return None
        return self._compile(level, key, self._inside_loops.message).run

    def _places(self, key: str) -> list[Evaluator]:
        """The check's own come before the rule's."""
        return [
            self._placing_errors((*level.steps, key), self._inside_loops.expression, source).run
            for level in reversed(self._levels)
            for source in as_list(level.keys.get(key))
        ]

    def _compile(self, level: Level, key: str, compile_source: Callable[..., T], *arguments: Any) -> T:
        return self._placing_errors((*level.steps, key), compile_source, level.keys[key], *arguments)

    def _placing_errors(self, steps: Steps, compile_source: Callable[..., T], *arguments: Any) -> T:
        """An expression doesn't know where it stands, so its error is put on its line here."""
        try:
            return compile_source(*arguments)
        except ExpressionError as error:
            raise InputError([Fault(self.rule.place(steps), error.message)]) from None


@dataclass(eq=False)
class Rule:
    info: RuleInfo
    data: dict[str, Any]
    """The keys of its file."""
    tree: Tree
    law: Definitions
    """What its file can name."""
    table: LawTable
    """The provisions under its own `law`."""
    check_tables: dict[int, LawTable] = field(default_factory=dict)
    """Those of the checks that cite their own, by the check's position."""

    def place(self, steps: Steps = ()) -> Place:
        return self.tree.place(self.tree.root.find(steps))

    @property
    def provisions(self) -> list[Provision]:
        """All that it and its checks cite, each once."""
        found: list[Provision] = []
        for table in (self.table, *self.check_tables.values()):
            found += [provision for provision in table if provision not in found]
        return found

    @cached_property
    def needs(self) -> list[str]:
        """The documents without which the whole rule is not applicable."""
        return as_list(self.data.get("needs"))

    @cached_property
    def check_needs(self) -> list[list[str]]:
        """For each check, the documents without which it is neither compiled nor run."""
        return [self.needs + as_list(check.get("needs")) for check in self.data.get("checks", [{}])]

    @cached_property
    def checks(self) -> list[Check]:
        """A rule with no `checks` key is its own one check."""
        return [Check(self, number) for number in range(len(self.check_needs))]

    def compile_all(self) -> None:
        faults: list[Fault] = []
        for check in self.checks:
            try:
                check.compile_all()
            except InputError as error:
                faults += [fault for fault in error.faults if fault not in faults]
        if faults:
            raise InputError(faults)
