"""The expression language: a whitelist over Python's syntax tree, checked for names and types, made into closures."""

import ast
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from typing import Any

from ..core import capacity, logic, numerals, vocabulary
from ..core.logic import Gap, Missing, Unknown, lift
from ..core.text import Text, unfolded
from ..filing.model import Filing
from ..plan.values import choices
from . import calls
from .closures import Compiled, Loop, Run, bindings, constant, remembered, with_texts
from .formats import FORMATS, show
from .law import Law
from .scope import Scope
from .syntax import SIGNS, ExpressionError, dotted, no_such, parse, require_pattern
from .types import ANY, NUMBER, STRING, TEXT, TRUTH, Type, attributes, fits, name_of, type_of_value

_PLACEHOLDER = re.compile(r"\{([^{}]+?)(?::(\w+))?\}")


@dataclass
class Compiler:
    """Compiles the expressions of one check, with the names that are in scope there."""

    law: Law
    words: dict[str, Any] = field(default_factory=dict)
    names: dict[str, Compiled] = field(default_factory=dict)
    lets: dict[str, tuple[Any, "Compiler"]] = field(default_factory=dict)
    depth: int = 0
    source: str = ""

    def expression(self, source: str, wanted: Type = ANY) -> Compiled:
        return replace(self, source=source).node(parse(source), wanted)

    def definition(self, body: str | dict[str, str]) -> Compiled:
        """An expression, or a message in both languages."""
        return self.expression(body) if isinstance(body, str) else self.message(body)

    def message(self, templates: dict[str, str]) -> Compiled:
        zh, en = self.template(unfolded(templates["zh"]), 0), self.template(templates["en"], 1)
        return Compiled(lambda scope: Text(zh(scope), en(scope)), TEXT)

    def template(self, source: str, language: int, named: bool = True) -> Callable[[Scope], str]:
        """Unless `named`, a value chosen from a list is written as in a plan file, not by its name."""
        pieces = _PLACEHOLDER.split(source.strip())
        holes = []
        for expression, style in zip(pieces[1::3], pieces[2::3], strict=True):
            if style and style not in FORMATS:
                raise no_such(style, FORMATS)
            run, kind = self.expression(expression)
            holes.append((run, style or "number", (kind.item or kind).choice if named else ""))
        return lambda scope: (
            pieces[0]
            + "".join(
                show(run(scope), style, choice)[language] + after
                for (run, style, choice), after in zip(holes, pieces[3::3], strict=True)
            )
        )

    def comparison(self, source: str) -> tuple[Run, str, Run]:
        """The two sides and the sign of `figure <= limit`."""
        node = parse(source)
        if not isinstance(node, ast.Compare) or [SIGNS.get(type(op), "!")[0] for op in node.ops] not in (["<"], [">"]):
            raise ExpressionError(
                "有 unit 时，require 应为一个大小比较。", "With a unit, require is one < or > comparison."
            )
        inner = replace(self, source=source)
        left, right = inner.node(node.left, NUMBER), inner.node(node.comparators[0], NUMBER)
        return left.value, SIGNS[type(node.ops[0])], right.value

    def loop(self, source: str) -> Loop:
        """Compile one line of `for_each`, and bring its name into scope."""
        self.source = f"[0 for {source}]"
        node = parse(self.source)
        if not isinstance(node, ast.ListComp) or len(node.generators) != 1:
            raise ExpressionError("应写成：名称 in 列表。", "Write it as: name in list.")
        return self._loop(node.generators[0])

    def _loop(self, clause: ast.comprehension) -> Loop:
        if not isinstance(clause.target, ast.Name):
            raise ExpressionError("for 之后只能是一个名称。", "A loop binds one name.")
        items, slot = self.node(clause.iter, Type(list)), object()
        self.names[clause.target.id] = Compiled(lambda scope: scope[slot], items.type.item or ANY)
        return Loop(clause.target.id, slot, items.value, tuple(self.node(test, TRUTH).value for test in clause.ifs))

    def node(self, node: ast.expr, wanted: Type = ANY) -> Compiled:
        method = getattr(self, f"_on_{type(node).__name__.lower()}", None)
        if method is None:
            raise self._not_allowed(node)
        self.depth += 1
        if self.depth > 2 * capacity.NESTING:
            raise ExpressionError("表达式嵌套过深，或定义引用了自身。", "It nests too deeply, or is defined by itself.")
        compiled: Compiled = method(node)
        self.depth -= 1
        if not fits(compiled.type, wanted):
            shown, given, needed = ast.unparse(node), name_of(compiled.type), name_of(wanted)
            raise ExpressionError(
                f"{shown} 是{given.zh}，此处需要{needed.zh}。", f"{shown} is {given.en}, not {needed.en}."
            )
        return compiled

    def _not_allowed(self, node: ast.expr) -> ExpressionError:
        shown = ast.unparse(node)[:80]
        return ExpressionError(f"规则中不能使用 {shown}。", f"A rule can't use {shown}.")

    def _on_constant(self, node: ast.Constant) -> Compiled:
        if isinstance(node.value, str | int):
            return constant(node.value)
        number = numerals.arabic(ast.get_source_segment(f"({self.source}\n)", node) or "")
        if number is None:
            raise self._not_allowed(node)
        return constant(number.value)

    def _on_name(self, node: ast.Name) -> Compiled:
        name = node.id
        if name not in self.names and name in self.lets:
            body, home = self.lets[name]
            if name not in home.names:
                home.names[name] = remembered(replace(home, depth=self.depth).definition(body), lambda scope: scope)
            return home.names[name]
        if name in self.names:
            return self.names[name]
        if name in ("true", "false"):
            return constant(name == "true")
        if name in self.law.terms and not self.law.terms[name].parameters:
            return self._term(name, [])
        filing = Compiled(lambda scope: scope.context.filing, Type(Filing))
        if name != "filing" and name not in attributes(Filing):
            raise no_such(name, {*self.names, *self.lets, *self.law.terms, *attributes(Filing)})
        return filing if name == "filing" else self._field(filing, name)

    def _term(self, name: str, arguments: list[Compiled]) -> Compiled:
        """A shared definition is compiled once for each set of argument types. One without any is worked out once."""
        term, signature = self.law.terms[name], (name, *(argument.type for argument in arguments))
        if len(arguments) != len(term.parameters):
            shape = f"{name}({', '.join(term.parameters)})"
            raise ExpressionError(f"参数个数不对，应为 {shape}。", f"Wrong number of arguments: it is {shape}.")
        if signature not in self.law.compiled:
            inner = Compiler(self.law, depth=self.depth)
            for parameter, argument in zip(term.parameters, arguments, strict=True):
                inner.names[parameter] = Compiled(lambda scope, slot=parameter: scope[slot], argument.type)  # type: ignore[misc]
            body = inner.definition(term.body)
            self.law.compiled[signature] = body if arguments else remembered(body, lambda scope: scope.context.terms)
        run, kind = self.law.compiled[signature]
        given = [(parameter, argument.run) for parameter, argument in zip(term.parameters, arguments, strict=True)]
        if not given:
            return Compiled(run, kind)
        return Compiled(lambda scope: run(Scope(scope.context, [(slot, get(scope)) for slot, get in given])), kind)

    def _on_attribute(self, node: ast.Attribute) -> Compiled:
        root, *steps = dotted(node).split(".")
        if root in self.names or root in self.lets:
            root = ""
        if root == "limit" and len(steps) == 1:
            return self._limit(node.attr)
        if root not in ("words", "vocabulary"):
            return self._field(self.node(node.value), node.attr)
        data = self.words
        if root == "vocabulary":
            topic = vocabulary.entries_for_rules(steps[0])
            data = {steps[0]: topic} if topic else {}
        for step in steps:
            if not isinstance(data, dict) or step not in data:
                raise no_such(step, data if isinstance(data, dict) else ())
            data = data[step]
        return constant(with_texts(data))

    def _limit(self, name: str) -> Compiled:
        if name not in self.law.limits:
            raise no_such(name, self.law.limits)

        def run(scope: Scope) -> Any:
            value = scope.context.limit(name)
            return Unknown() if value is None else value

        return Compiled(run, type_of_value(next(p.limits[name] for p in self.law.limits[name] if name in p.limits)))

    def _field(self, owner: Compiled, name: str) -> Compiled:
        known = attributes(owner.type.base)
        if name not in known:
            raise no_such(name, known)
        get, (kind, missing) = owner.run, known[name]
        lacking = Unknown(frozenset([missing]))
        absent = Unknown(lacking.missing, 0) if kind == NUMBER and missing.key != name else lacking

        def run(scope: Scope) -> Any:
            record = get(scope)
            if isinstance(record, Unknown):
                return record
            value = getattr(record, name)
            return absent if value is None else value

        return Compiled(run, kind)

    def _on_subscript(self, node: ast.Subscript) -> Compiled:
        owner = self.node(node.value)
        if owner.type.base not in (list, dict, object):
            raise self._not_allowed(node)
        get, index = owner.value, self.node(node.slice, NUMBER if owner.type.base is list else ANY).value
        whole = self._missing(node.value)

        def run(scope: Scope) -> Any:
            items, key = get(scope), index(scope)
            if isinstance(items, Unknown) or isinstance(key, Unknown):
                return Unknown(logic.missing_in(items, key))
            try:
                item = items[key]
            except LookupError:
                title = Text(f"{whole.title.zh}（{key}）", f"{whole.title.en} ({key})")
                return Unknown(frozenset([Missing(f"{whole.key}.{key}", title)]))
            return Unknown(item.missing) if type(item) is Gap else item

        return Compiled(run, owner.type.item or ANY)

    def _missing(self, node: ast.expr) -> Missing:
        if isinstance(node, ast.Attribute) and not dotted(node).startswith(("words.", "vocabulary.", "limit.")):
            return attributes(self.node(node.value).type.base)[node.attr].missing
        shown = dotted(node) or ast.unparse(node)
        return Missing(shown, Text(shown, shown))

    def _on_list(self, node: ast.List) -> Compiled:
        items = [self.node(item) for item in node.elts]
        runs, kinds = [item.run for item in items], {item.type for item in items}
        return Compiled(lambda scope: [run(scope) for run in runs], Type(list, kinds.pop() if len(kinds) == 1 else ANY))

    def _on_listcomp(self, node: ast.ListComp | ast.GeneratorExp) -> Compiled:
        inner = replace(self, names=dict(self.names))
        loops = [inner._loop(clause) for clause in node.generators]
        run, kind = inner.node(node.elt)
        return Compiled(
            lambda scope: [run(scope) if gap is None else Gap(gap.missing) for gap in bindings(loops, scope)],
            Type(list, kind),
        )

    _on_generatorexp = _on_listcomp

    def _on_boolop(self, node: ast.BoolOp) -> Compiled:
        parts = [self.node(part, TRUTH).run for part in node.values]
        combine, decisive = (logic.every, False) if isinstance(node.op, ast.And) else (logic.some, True)

        def run(scope: Scope) -> Any:
            doubts = []
            for part in parts:
                truth = lift(part(scope))
                if truth is decisive:
                    return decisive
                if type(truth) is not bool:
                    doubts.append(truth)
            return combine(doubts) if doubts else not decisive

        return Compiled(run, TRUTH)

    def _on_unaryop(self, node: ast.UnaryOp) -> Compiled:
        if isinstance(node.op, ast.Not):
            truth = self.node(node.operand, TRUTH).value
            return Compiled(lambda scope: logic.negate(truth(scope)), TRUTH)
        if not isinstance(node.op, ast.USub):
            raise self._not_allowed(node)
        number = self.node(node.operand, NUMBER).value
        return Compiled(lambda scope: logic.calculate("-", 0, number(scope)), NUMBER)

    def _on_binop(self, node: ast.BinOp) -> Compiled:
        if type(node.op) not in SIGNS:
            raise self._not_allowed(node)
        sign, left, right = SIGNS[type(node.op)], self.node(node.left, NUMBER).run, self.node(node.right, NUMBER).run
        return Compiled(lambda scope: logic.calculate(sign, lift(left(scope)), lift(right(scope))), NUMBER)

    def _on_compare(self, node: ast.Compare) -> Compiled:
        pairs = zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)
        tests = [self._compare(node, *pair) for pair in pairs]
        return Compiled(tests[0] if len(tests) == 1 else lambda scope: logic.every(t(scope) for t in tests), TRUTH)

    def _compare(self, whole: ast.Compare, one: ast.expr, op: ast.cmpop, other: ast.expr) -> Run:
        sign = SIGNS.get(type(op))
        left, kind = self.node(one)
        if sign is None:
            raise self._not_allowed(whole)
        right, holder = self.node(other, ANY if sign.endswith("in") else kind)
        if sign[0] in "<>" and {kind.base, holder.base} - {Fraction, date, object}:
            raise self._not_allowed(whole)
        if sign.endswith("in") and not (holder.base in (list, dict, object) or fits(holder, STRING)):
            raise self._not_allowed(whole)
        if sign.endswith("in") and holder.base is list and not fits(kind, holder.item or ANY):
            raise self._not_allowed(whole)
        for part in other.elts if isinstance(other, ast.List) else [other]:
            if isinstance(part, ast.Constant) and (known := choices(kind.choice)) and part.value not in known:
                raise no_such(str(part.value), known)
        test = logic.COMPARISONS[sign]
        return lambda scope: test(lift(left(scope)), lift(right(scope)))

    def _on_ifexp(self, node: ast.IfExp) -> Compiled:
        test, (yes, kind) = self.node(node.test, TRUTH).value, self.node(node.body)
        no, other = self.node(node.orelse)

        def run(scope: Scope) -> Any:
            truth = test(scope)
            return Unknown(truth.missing) if isinstance(truth, Unknown) else yes(scope) if truth is True else no(scope)

        return Compiled(run, other if kind == ANY else kind if fits(kind, other) else ANY)

    def _on_call(self, node: ast.Call) -> Compiled:
        name = dotted(node.func)
        if node.keywords or not name:
            raise self._not_allowed(node)
        if name in self.law.terms:
            return self._term(name, [self.node(argument) for argument in node.args])
        if name not in calls.function_names():
            raise no_such(name, {*calls.function_names(), *self.law.terms})
        function = calls.function_named(name)
        if not function.required <= len(node.args) <= len(function.parameters):
            shape = f"{name}({', '.join(parameter.name for parameter in function.parameters)})"
            raise ExpressionError(f"参数个数不对，应为 {shape}。", f"Wrong number of arguments: it is {shape}.")
        arguments = [self.node(given, p.type) for given, p in zip(node.args, function.parameters, strict=False)]
        runs = [argument.run for argument in arguments]
        for given, parameter, run in zip(node.args, function.parameters, runs, strict=False):
            if parameter.name == "pattern" and (isinstance(given, ast.Constant) or dotted(given).startswith("words.")):
                require_pattern(given.value if isinstance(given, ast.Constant) else run(None))  # type: ignore[arg-type]
        return Compiled(function.bind(runs), function.result_type([argument.type for argument in arguments]))
