"""What each construct of the language does when a rule runs. `expressions.py` has checked its types by then.

Each function makes an evaluator out of those of its parts. An unknown part makes the result unknown, unless the
known parts settle it.
"""

from typing import Any

from ..core import logic
from ..core.logic import Gap, Missing, Unknown, lift
from ..core.text import Text
from .closures import Evaluator, Loop, bindings
from .law import LawTable
from .scope import Scope


def field(get_record: Evaluator, name: str, if_absent: Unknown) -> Evaluator:
    """`record.name`."""

    def evaluate(scope: Scope) -> Any:
        record = get_record(scope)
        if isinstance(record, Unknown):
            return record
        value = getattr(record, name)
        if value is None:
            return if_absent
        return value

    return evaluate


def item(get_items: Evaluator, get_key: Evaluator, whole: Missing) -> Evaluator:
    """`items[key]`. An item that is not there is a missing fact, named after the `whole`."""

    def evaluate(scope: Scope) -> Any:
        items, key = get_items(scope), get_key(scope)
        if isinstance(items, Unknown) or isinstance(key, Unknown):
            return Unknown(logic.missing_in(items, key))
        try:
            found = items[key]
        except LookupError:
            return logic.lacking(f"{whole.key}.{key}", f"{whole.title.zh}（{key}）", f"{whole.title.en} ({key})")
        if type(found) is Gap:
            return Unknown(found.missing)
        return found

    return evaluate


def limit(table: LawTable, name: str) -> Evaluator:
    """`limit.name`, which is unknown where no provision sets it."""

    def evaluate(scope: Scope) -> Any:
        value = scope.context.limit_in(table, name)
        if value is None:
            return Unknown()
        return value

    return evaluate


def term_call(body: Evaluator, arguments: list[tuple[str, Evaluator]]) -> Evaluator:
    """`term(a, b)`. The body sees its parameters, and none of the caller's names."""

    def evaluate(scope: Scope) -> Any:
        return body(Scope(scope.context, [(parameter, argument(scope)) for parameter, argument in arguments]))

    return evaluate


def comprehension(get_element: Evaluator, loops: list[Loop]) -> Evaluator:
    """`[element for name in items]`. A Gap stands for the elements that can't be known."""

    def evaluate(scope: Scope) -> list[Any]:
        elements = []
        for doubt in bindings(loops, scope):
            if doubt is None:
                elements.append(get_element(scope))
            else:
                elements.append(Gap(doubt.missing))
        return elements

    return evaluate


def connective(parts: list[Evaluator], *, settled_by: bool) -> Evaluator:
    """`and`, which one False settles, or `or`, which one True settles. The parts after that one are not run."""

    def evaluate(scope: Scope) -> Any:
        doubts = []
        for part in parts:
            truth = lift(part(scope))
            if truth is settled_by:
                return settled_by
            if type(truth) is not bool:
                doubts.append(truth)
        if not doubts:
            return not settled_by
        if settled_by:
            return logic.some(doubts)
        return logic.every(doubts)

    return evaluate


def conditional(condition: Evaluator, if_true: Evaluator, otherwise: Evaluator) -> Evaluator:
    """`a if condition else b`."""

    def evaluate(scope: Scope) -> Any:
        truth = condition(scope)
        if isinstance(truth, Unknown):
            return Unknown(truth.missing)
        if truth is True:
            return if_true(scope)
        return otherwise(scope)

    return evaluate


def arithmetic(left: Evaluator, sign: str, right: Evaluator) -> Evaluator:
    return lambda scope: logic.calculate(sign, lift(left(scope)), lift(right(scope)))


def comparison(left: Evaluator, sign: str, right: Evaluator) -> Evaluator:
    compare = logic.COMPARISONS[sign]
    return lambda scope: compare(lift(left(scope)), lift(right(scope)))


def message(zh: Evaluator, en: Evaluator) -> Evaluator:
    return lambda scope: Text(zh(scope), en(scope))
