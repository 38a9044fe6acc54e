"""The expression language: a small part of Python's syntax, checked for names and types, and made into closures.

    sum(award.total for award in awards) <= capital * limit.pool_cap

Python only parses it. Each kind of node that is allowed has an `_on_...` method here, and any other is refused.
"""

import ast
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from typing import Any, NamedTuple

from ..core import capacity, logic, numerals, vocabulary
from ..core.logic import Missing, Unknown
from ..core.text import same, unfolded
from ..filing.model import Filing
from ..plan.values import choices
from . import calls, operations
from .closures import Comparison, Compiled, Evaluator, Loop, constant, remembered, variable, with_texts
from .definitions import Definitions, Term
from .syntax import ORDERING_SIGNS, SIGNS, ExpressionError, dotted, no_such, not_allowed, parse, require_pattern
from .templates import compile_template
from .types import ANY, LIST, NUMBER, STRING, TEXT, TRUTH, Type, attributes, common_type, fits, name_of, type_of_value

_FILING = Compiled(lambda scope: scope.context.filing, Type(Filing))


class Let(NamedTuple):
    body: str | dict[str, str]
    home: "Compiler"
    """Where it is compiled on first use, so that it can't see the names of a comprehension that uses it."""


@dataclass
class Compiler:
    """Compiles the expressions of one check or term, with the names that are in scope there."""

    law: Definitions
    words: dict[str, Any] = field(default_factory=dict)
    """The rule's own `words`."""
    names: dict[str, Compiled] = field(default_factory=dict)
    """Loop names, a term's parameters, and the lets that have been compiled."""
    lets: dict[str, Let] = field(default_factory=dict)
    depth: int = 0
    source: str = ""
    """The text being compiled, from which a decimal is read exactly."""

    # What a rule file holds

    def define_lets(self, bodies: dict[str, Any], home: "Compiler") -> None:
        self.lets = {name: Let(body, home) for name, body in bodies.items()}

    def expression(self, source: str, wanted: Type = ANY) -> Compiled:
        return replace(self, source=source)._node(parse(source), wanted)

    def message(self, templates: dict[str, str]) -> Compiled:
        zh = compile_template(unfolded(templates["zh"]), "zh", self.expression)
        en = compile_template(templates["en"], "en", self.expression)
        return Compiled(operations.message(zh, en), TEXT)

    def subject(self, template: str) -> Evaluator:
        """A subject is the same in both languages, since waivers name it."""
        return compile_template(template, "en", self.expression, names_choices=False)

    def comparison(self, source: str) -> Comparison:
        node = parse(source)
        if not isinstance(node, ast.Compare) or len(node.ops) > 1 or SIGNS.get(type(node.ops[0])) not in ORDERING_SIGNS:
            raise ExpressionError(
                "有 unit 时，require 应为一个大小比较。", "With a unit, require is one < or > comparison."
            )
        compiler = replace(self, source=source)
        figure, limit = compiler._node(node.left, NUMBER), compiler._node(node.comparators[0], NUMBER)
        return Comparison(figure.value, SIGNS[type(node.ops[0])], limit.value)

    def loop(self, source: str) -> Loop:
        """Compile one line of `for_each`, and bring its name into scope."""
        self.source = f"[0 for {source}]"  # Python parses a loop only inside a comprehension.
        node = parse(self.source)
        if not isinstance(node, ast.ListComp) or len(node.generators) != 1:
            raise ExpressionError("应写成：名称 in 列表。", "Write it as: name in list.")
        return self._loop(node.generators[0])

    def _definition(self, body: str | dict[str, str]) -> Compiled:
        """The body of a let or a term."""
        if isinstance(body, str):
            return self.expression(body)
        return self.message(body)

    def _node(self, node: ast.expr, wanted: Type = ANY) -> Compiled:
        compile_node = getattr(self, f"_on_{type(node).__name__.lower()}", None)
        if compile_node is None:
            raise not_allowed(node)
        self.depth += 1
        if self.depth > 2 * capacity.NESTING:
            raise ExpressionError("表达式嵌套过深，或定义引用了自身。", "It nests too deeply, or is defined by itself.")
        compiled: Compiled = compile_node(node)
        self.depth -= 1
        if not fits(compiled.type, wanted):
            shown, given, needed = ast.unparse(node), name_of(compiled.type), name_of(wanted)
            raise ExpressionError(
                f"{shown} 是{given.zh}，此处需要{needed.zh}。", f"{shown} is {given.en}, not {needed.en}."
            )
        return compiled

    # Constants and names

    def _on_constant(self, node: ast.Constant) -> Compiled:
        if isinstance(node.value, str | int):
            return constant(node.value)
        # Python has made 0.1 a float, so it is read again from the text.
        number = numerals.arabic(ast.get_source_segment(f"({self.source}\n)", node) or "")
        if number is None:
            raise not_allowed(node)
        return constant(number.value)

    def _on_name(self, node: ast.Name) -> Compiled:
        name = node.id
        if name in self.names:
            return self.names[name]
        if name in self.lets:
            return self._let(name)
        if name in ("true", "false"):
            return constant(name == "true")
        term = self.law.terms.get(name)
        if term and not term.parameters:
            return self._term(term, [])
        if name == "filing":
            return _FILING
        if name in attributes(Filing):
            return _field(_FILING, name)
        raise no_such(name, {*self.names, *self.lets, *self.law.terms, *attributes(Filing)})

    def _let(self, name: str) -> Compiled:
        body, home = self.lets[name]
        if name not in home.names:
            compiled = replace(home, depth=self.depth)._definition(body)
            home.names[name] = remembered(compiled, lambda scope: scope)
        return home.names[name]

    def _term(self, term: Term, arguments: list[Compiled]) -> Compiled:
        if term.rival:
            raise ExpressionError(
                f"{term.name} 在 {term.path} 和 {term.rival} 中都有定义。请在本文件中定义，或为其中一个改名。",
                f"{term.name} is defined in both {term.path} and {term.rival}. Define it here, or rename one.",
            )
        if len(arguments) != len(term.parameters):
            raise _wrong_number_of_arguments(term.name, list(term.parameters))
        types = tuple(argument.type for argument in arguments)
        if types not in term.compiled:
            parameters = {name: variable(name, kind) for name, kind in zip(term.parameters, types, strict=True)}
            compiled = Compiler(term.home, names=parameters, depth=self.depth)._definition(term.body)
            if not arguments:  # Its value is the same for every rule, so it is worked out once.
                compiled = remembered(compiled, lambda scope: scope.context.term_values)
            term.compiled[types] = compiled
        body: Compiled = term.compiled[types]
        if not arguments:
            return body
        given = [(name, argument.run) for name, argument in zip(term.parameters, arguments, strict=True)]
        return body._replace(run=operations.term_call(body.run, given))

    def _on_attribute(self, node: ast.Attribute) -> Compiled:
        root, *steps = dotted(node).split(".")
        if root not in self.names and root not in self.lets:
            if root == "limit" and len(steps) == 1:
                return self._limit(node.attr)
            if root == "words":
                return _entry(self.words, steps)
            if root == "vocabulary":
                return _vocabulary_entry(steps[0], steps[1:])
        return _field(self._node(node.value), node.attr)

    def _limit(self, name: str) -> Compiled:
        table = self.law.limits.get(name)
        if table is None:
            raise no_such(name, self.law.limits)
        return Compiled(operations.limit(table, name), type_of_value(table.values_of(name)[0]))

    # Lists and mappings

    def _on_subscript(self, node: ast.Subscript) -> Compiled:
        items = self._node(node.value)
        if items.type.base is list:
            key = self._node(node.slice, NUMBER)
        elif items.type.base in (dict, object):
            key = self._node(node.slice)
        else:
            raise not_allowed(node)
        evaluate = operations.item(items.value, key.value, self._as_missing(node.value))
        return Compiled(evaluate, items.type.item or ANY)

    def _as_missing(self, node: ast.expr) -> Missing:
        """What a report calls this list or mapping, when an item of it is not there."""
        path = dotted(node)
        if isinstance(node, ast.Attribute) and not path.startswith(("words.", "vocabulary.", "limit.")):
            return attributes(self._node(node.value).type.base)[node.attr].missing
        shown = path or ast.unparse(node)
        return Missing(shown, same(shown))

    def _on_list(self, node: ast.List) -> Compiled:
        items = [self._node(item) for item in node.elts]
        evaluators = [item.run for item in items]
        item_type = common_type(item.type for item in items)
        return Compiled(lambda scope: [evaluate(scope) for evaluate in evaluators], Type(list, item_type))

    def _on_listcomp(self, node: ast.ListComp | ast.GeneratorExp) -> Compiled:
        inside = replace(self, names=dict(self.names))
        loops = [inside._loop(clause) for clause in node.generators]
        element = inside._node(node.elt)
        return Compiled(operations.comprehension(element.run, loops), Type(list, element.type))

    _on_generatorexp = _on_listcomp

    def _loop(self, clause: ast.comprehension) -> Loop:
        if not isinstance(clause.target, ast.Name):
            raise ExpressionError("for 之后只能是一个名称。", "A loop binds one name.")
        name, slot = clause.target.id, object()
        items = self._node(clause.iter, LIST)
        self.names[name] = variable(slot, items.type.item or ANY)
        conditions = tuple(self._node(condition, TRUTH).value for condition in clause.ifs)
        return Loop(name, slot, items.value, conditions)

    # Operators

    def _on_boolop(self, node: ast.BoolOp) -> Compiled:
        parts = [self._node(part, TRUTH).run for part in node.values]
        return _truth(operations.connective(parts, settled_by=isinstance(node.op, ast.Or)))

    def _on_unaryop(self, node: ast.UnaryOp) -> Compiled:
        if isinstance(node.op, ast.Not):
            truth = self._node(node.operand, TRUTH).value
            return _truth(lambda scope: logic.negate(truth(scope)))
        if isinstance(node.op, ast.USub):
            number = self._node(node.operand, NUMBER)
            return Compiled(operations.arithmetic(constant(0).run, "-", number.run), NUMBER)
        raise not_allowed(node)

    def _on_binop(self, node: ast.BinOp) -> Compiled:
        sign = SIGNS.get(type(node.op))
        if sign is None:
            raise not_allowed(node)
        left, right = self._node(node.left, NUMBER), self._node(node.right, NUMBER)
        return Compiled(operations.arithmetic(left.run, sign, right.run), NUMBER)

    def _on_compare(self, node: ast.Compare) -> Compiled:
        """`a < b < c` means `a < b and b < c`."""
        links = zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)
        tests = [self._link(node, *link) for link in links]
        if len(tests) == 1:
            return _truth(tests[0])
        return _truth(lambda scope: logic.every(test(scope) for test in tests))

    def _link(self, whole: ast.Compare, left_node: ast.expr, operator: ast.cmpop, right_node: ast.expr) -> Evaluator:
        left = self._node(left_node)
        sign = SIGNS.get(type(operator))
        if sign is None:
            raise not_allowed(whole)
        if sign in ("in", "not in"):
            right = self._node(right_node)
            if not _can_hold(right.type, left.type):
                raise not_allowed(whole)
        else:
            right = self._node(right_node, left.type)
            if sign in ORDERING_SIGNS and not (_has_order(left.type) and _has_order(right.type)):
                raise not_allowed(whole)
        _require_known_choices(left.type, right_node)
        return operations.comparison(left.run, sign, right.run)

    def _on_ifexp(self, node: ast.IfExp) -> Compiled:
        condition = self._node(node.test, TRUTH)
        if_true, otherwise = self._node(node.body), self._node(node.orelse)
        evaluate = operations.conditional(condition.value, if_true.run, otherwise.run)
        if if_true.type == ANY:
            return Compiled(evaluate, otherwise.type)
        if fits(if_true.type, otherwise.type):
            return Compiled(evaluate, if_true.type)
        return Compiled(evaluate, ANY)

    # Calls

    def _on_call(self, node: ast.Call) -> Compiled:
        name = dotted(node.func)
        if node.keywords or not name:
            raise not_allowed(node)
        if name in self.law.terms:
            return self._term(self.law.terms[name], [self._node(argument) for argument in node.args])
        if name not in calls.function_names():
            raise no_such(name, {*calls.function_names(), *self.law.terms})
        function = calls.function_named(name)
        if not function.required <= len(node.args) <= len(function.parameters):
            raise _wrong_number_of_arguments(name, [parameter.name for parameter in function.parameters])
        arguments = [self._argument(*pair) for pair in zip(node.args, function.parameters, strict=False)]
        evaluate = function.bind([argument.run for argument in arguments], self.law)
        return Compiled(evaluate, function.result_type([argument.type for argument in arguments]))

    def _argument(self, node: ast.expr, parameter: calls.Parameter) -> Compiled:
        argument = self._node(node, parameter.type)
        is_written_here = isinstance(node, ast.Constant) or dotted(node).startswith("words.")
        if parameter.name == "pattern" and is_written_here:
            require_pattern(argument.run(None))  # type: ignore[arg-type]  # A constant needs no scope.
        return argument


def _truth(evaluate: Evaluator) -> Compiled:
    return Compiled(evaluate, TRUTH, may_be_fact=False)


def _field(record: Compiled, name: str) -> Compiled:
    offered = attributes(record.type.base)
    if name not in offered:
        raise no_such(name, offered)
    kind, missing = offered[name]
    if_absent = Unknown(frozenset([missing]))
    is_plan_file_key = missing.key != name
    if kind == NUMBER and is_plan_file_key:
        if_absent.low = 0  # No quantity, price or period in a plan is negative.
    return Compiled(operations.field(record.run, name, if_absent), kind)


def _entry(entries: Any, steps: list[str]) -> Compiled:
    """What a path leads to in a rule's words, or in a topic of the vocabulary."""
    for step in steps:
        if not isinstance(entries, dict):
            raise no_such(step, ())
        if step not in entries:
            raise no_such(step, entries)
        entries = entries[step]
    return constant(with_texts(entries))


def _vocabulary_entry(topic: str, steps: list[str]) -> Compiled:
    entries = vocabulary.entries_for_rules(topic)
    if not entries:
        raise no_such(topic, ())
    return _entry(entries, steps)


def _has_order(kind: Type) -> bool:
    return kind.base in (Fraction, date, object)


def _can_hold(container: Type, item: Type) -> bool:
    if container.base is list:
        return fits(item, container.item or ANY)
    return container.base is dict or fits(container, STRING)


def _require_known_choices(kind: Type, compared_with: ast.expr) -> None:
    """Refuse `award.instrument == 'optoin'`, which could never be true."""
    known = choices(kind.choice)
    if not known:
        return
    candidates = [compared_with]
    if isinstance(compared_with, ast.List):
        candidates = compared_with.elts
    for candidate in candidates:
        if isinstance(candidate, ast.Constant) and candidate.value not in known:
            raise no_such(str(candidate.value), known)


def _wrong_number_of_arguments(name: str, parameters: list[str]) -> ExpressionError:
    shape = f"{name}({', '.join(parameters)})"
    return ExpressionError(f"参数个数不对，应为 {shape}。", f"Wrong number of arguments: it is {shape}.")
