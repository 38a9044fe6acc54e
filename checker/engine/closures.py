"""What an expression is compiled to: closures over a scope, each with its type, and loops."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from ..core import logic
from ..core.logic import Gap, Unknown, lift
from ..core.text import Text
from .scope import Scope
from .types import Type, type_of_value

Evaluator = Callable[[Scope], Any]
"""Works out an expression's value, given the values of the names in scope."""


class Compiled(NamedTuple):
    run: Evaluator
    """Gives a fact as the fact itself, with its place."""
    type: Type
    may_be_fact: bool = True
    """False where it is sure to give a bare value, as a constant or a comparison does."""

    @property
    def value(self) -> Evaluator:
        """Gives what a fact is worth."""
        run = self.run
        if not self.may_be_fact:
            return run
        return lambda scope: lift(run(scope))


class Comparison(NamedTuple):
    """`figure <= limit` in its parts, so that a report can show the headroom."""

    figure: Evaluator
    sign: str
    limit: Evaluator

    @property
    def is_ceiling(self) -> bool:
        return self.sign in ("<", "<=")


class Loop(NamedTuple):
    """`name in items if condition`."""

    name: str
    slot: object
    """The key of its item in a scope. An inner loop may use the same name, but never the same slot."""
    items: Evaluator
    conditions: tuple[Evaluator, ...]


def bindings(loops: list[Loop], scope: Scope) -> Iterator[Unknown | None]:
    """Bind the loops' names in `scope` to each combination of items in turn, and yield None for each.

    Where it can't be known which items there are, yield the Unknown that says why, and go on with the others.
    """
    if not loops:
        yield None
        return
    loop, inner_loops = loops[0], loops[1:]
    items = loop.items(scope)
    if isinstance(items, Unknown):
        yield Gap(items.missing)
        return
    for item in items:
        if type(item) is Gap:
            yield item
            continue
        scope[loop.slot] = item
        is_wanted = not loop.conditions or logic.every(condition(scope) for condition in loop.conditions)
        if is_wanted is True and inner_loops:
            yield from bindings(inner_loops, scope)
        elif is_wanted is True:
            yield None
        elif isinstance(is_wanted, Unknown):
            yield is_wanted


def constant(value: Any) -> Compiled:
    return Compiled(lambda scope: value, type_of_value(value), may_be_fact=False)


def variable(slot: object, kind: Type) -> Compiled:
    """A loop's item, or a term's argument."""
    return Compiled(lambda scope: scope[slot], kind)


def remembered(compiled: Compiled, memory_of: Callable[[Scope], dict[object, Any]]) -> Compiled:
    """The same expression, worked out at most once for each memory."""
    run, slot = compiled.run, object()

    def recall(scope: Scope) -> Any:
        memory = memory_of(scope)
        if slot not in memory:
            memory[slot] = run(scope)
        return memory[slot]

    return compiled._replace(run=recall)


def with_texts(data: Any) -> Any:
    """A rule's words, with each `{zh, en}` in them made a message.

    >>> with_texts({"option": {"zh": "行权", "en": "exercise"}})
    {'option': Text(zh='行权', en='exercise')}
    """
    if isinstance(data, list):
        return [with_texts(item) for item in data]
    if not isinstance(data, dict):
        return data
    if data.keys() == {"zh", "en"}:
        return Text(**data)
    return {name: with_texts(item) for name, item in data.items()}
