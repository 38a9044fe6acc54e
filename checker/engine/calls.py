"""Calls from an expression to a named function, checked and adapted by that function's annotations."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from types import NoneType
from typing import Any, NamedTuple, TypeVar, get_args, get_origin, get_type_hints

from ..analysis import registry
from ..analysis.context import Context
from ..core.fact import Fact
from ..core.logic import Gap, Unknown, as_printed, lift, missing_in
from . import builtins
from .types import ANY, Type, alternatives, type_of


class Parameter(NamedTuple):
    name: str
    type: Type
    annotation: Any
    raw: bool
    """Whether it takes the fact itself, with its place, and not the fact's value."""
    if_unknown: Any
    """Unknown if it takes unknown values, NoneType if it takes None for them; else the result is unknown too."""
    exact: Any
    """int or Fraction, where it takes a number as printed."""


class Function(NamedTuple):
    work: Callable[..., Any]
    takes_context: bool
    parameters: tuple[Parameter, ...]
    required: int
    result: Any

    def result_type(self, given: list[Type]) -> Type:
        """Its declared result, with a type variable filled in from the first argument that holds it."""
        wrapped = get_origin(self.result) is list
        variable = get_args(self.result)[0] if wrapped else alternatives(self.result)[0]
        if not isinstance(variable, TypeVar):
            return type_of(self.result)
        for parameter, kind in zip(self.parameters, given, strict=False):
            first = alternatives(parameter.annotation)[0]
            if first is variable or variable in get_args(first):
                found = (kind.item or ANY) if get_origin(first) in (list, dict) else kind
                return Type(list, found) if wrapped else found
        return ANY

    def bind(self, arguments: list[Callable[[Any], Any]]) -> Callable[[Any], Any]:
        """The call as a closure over a scope."""
        work = self.work
        if self.takes_context or any(p.if_unknown is not Unknown or p.raw or p.exact for p in self.parameters):
            return lambda scope: self._adapted(scope.context, [argument(scope) for argument in arguments])
        if work is builtins.default:  # It keeps a fact's place, and its second argument is seldom needed.
            first, second = arguments
            return lambda scope: second(scope) if isinstance(value := first(scope), Unknown) else value
        if len(arguments) == 1:
            (only,) = arguments
            return lambda scope: _known(work(lift(only(scope))))
        return lambda scope: _known(work(*[lift(argument(scope)) for argument in arguments]))

    def _adapted(self, context: Context, arguments: list[Any]) -> Any:
        ready = []
        for parameter, value in zip(self.parameters, arguments, strict=False):
            if not parameter.raw:
                value = lift(value)
            if parameter.if_unknown is not Unknown and type(value) is list and Gap in map(type, value):
                value = Unknown(missing_in(*value))
            if isinstance(value, Unknown):
                if parameter.if_unknown is None:
                    return Unknown(missing_in(value, *arguments))
                value = value if parameter.if_unknown is Unknown else None
            elif parameter.exact:
                value = parameter.exact(as_printed(value))
            elif parameter.raw and type(value) is not Fact:
                value = Fact(as_printed(value))
            ready.append(value)
        return _known(self.work(context, *ready) if self.takes_context else self.work(*ready))


def _known(result: Any) -> Any:
    return Unknown() if result is None else result


def _parameter(name: str, annotation: Any) -> Parameter:
    options = alternatives(annotation)
    known = [option for option in options if option not in (Unknown, NoneType)]
    return Parameter(
        name,
        type_of(annotation),
        annotation,
        raw=any((get_origin(option) or option) is Fact for option in known),
        if_unknown=Unknown if Unknown in options else NoneType if NoneType in options else None,
        exact=known[0] if known in ([int], [Fraction]) else None,
    )


def function_names() -> set[str]:
    return {*builtins.BUILT_IN, *registry.registered()}


def function_named(name: str) -> Function:
    return describe(builtins.BUILT_IN.get(name) or registry.function_named(name))


@cache
def describe(work: Callable[..., Any]) -> Function:
    hints = get_type_hints(work)
    result = hints.pop("return")
    parameters = tuple(_parameter(name, hint) for name, hint in hints.items() if hint is not Context)
    required = len(parameters) - len(work.__defaults__ or ())
    return Function(work, len(parameters) < len(hints), parameters, required, result)
