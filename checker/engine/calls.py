"""Calls from an expression to a named function, checked and adapted by that function's annotations.

| A parameter annotated | is given |
|---|---|
| `date` | the value. If that is unknown the function is not called, and its result is unknown. |
| `date | None` | None for an unknown value. |
| `date | Unknown` | the Unknown itself. |
| `Fact[date]` | the fact, with its place. |
| `int` or `Fraction` | a rounded figure as it was printed. |
| `Context`, first | the engine's context, which the rule doesn't write. |
"""

from collections.abc import Callable
from enum import Enum, auto
from fractions import Fraction
from functools import cache
from types import NoneType
from typing import Any, NamedTuple, TypeVar, get_args, get_origin, get_type_hints

from ..analysis import registry
from ..analysis.context import Context
from ..core.fact import Fact
from ..core.logic import Gap, Unknown, as_printed, lift, missing_in
from . import builtins
from .closures import Evaluator
from .definitions import Definitions
from .scope import Scope, Setting
from .types import ANY, Type, alternatives, known_alternatives, type_of


class IfUnknown(Enum):
    """What a parameter does with an argument that is unknown."""

    TAKES_IT = auto()
    TAKES_NONE = auto()
    SKIPS_CALL = auto()


class Parameter(NamedTuple):
    name: str
    type: Type
    annotation: Any
    takes_fact: bool
    """Whether it takes the fact itself, with its place, and not the fact's value."""
    if_unknown: IfUnknown
    exact_number: Callable[[Any], Any] | None
    """`int` or `Fraction`, where it takes a number as printed."""

    @property
    def takes_any_value(self) -> bool:
        return self.if_unknown is IfUnknown.TAKES_IT and not self.takes_fact and not self.exact_number


class Function(NamedTuple):
    work: Callable[..., Any]
    takes_context: bool
    takes_definitions: bool
    """Whether the calling file's definitions follow the context."""
    parameters: tuple[Parameter, ...]
    """Those that a rule writes."""
    required: int
    result: Any
    """The annotation of what it returns."""

    def result_type(self, argument_types: list[Type]) -> Type:
        """Its declared result, with a type variable filled in: `max(list[T]) -> T` gives a date for dates."""
        if get_origin(self.result) is list and isinstance(variable := get_args(self.result)[0], TypeVar):
            return Type(list, self._meaning_of(variable, argument_types))
        if isinstance(variable := alternatives(self.result)[0], TypeVar):
            return self._meaning_of(variable, argument_types)
        return type_of(self.result)

    def _meaning_of(self, variable: Any, argument_types: list[Type]) -> Type:
        """What a type variable stands for, by the first argument whose annotation holds it."""
        for parameter, kind in zip(self.parameters, argument_types, strict=False):
            annotation = alternatives(parameter.annotation)[0]
            if annotation is not variable and variable not in get_args(annotation):
                continue
            if get_origin(annotation) in (list, dict):
                return kind.item or ANY
            return kind
        return ANY

    def bind(self, arguments: list[Evaluator], law: Definitions) -> Evaluator:
        """The call as a closure. Those that need no adapting run for every row of a roster, so they go direct."""
        work = self.work
        if self.takes_context or not all(parameter.takes_any_value for parameter in self.parameters):
            return lambda scope: self._call(scope.context, law, [argument(scope) for argument in arguments])
        if work is builtins.default:
            return _lazy_default(*arguments)
        if len(arguments) == 1:
            (only,) = arguments
            return lambda scope: _none_as_unknown(work(lift(only(scope))))
        return lambda scope: _none_as_unknown(work(*[lift(argument(scope)) for argument in arguments]))

    def _call(self, setting: Setting, law: Definitions, arguments: list[Any]) -> Any:
        adapted: list[Any] = []
        if self.takes_context:
            adapted.append(setting)
        if self.takes_definitions:
            adapted.append(law)
        for parameter, value in zip(self.parameters, arguments, strict=False):
            if not parameter.takes_fact:
                value = lift(value)
            if type(value) is list and parameter.if_unknown is not IfUnknown.TAKES_IT and Gap in map(type, value):
                value = Unknown(missing_in(*value))  # A list that is known only in part.
            if isinstance(value, Unknown):
                if parameter.if_unknown is IfUnknown.SKIPS_CALL:
                    return Unknown(missing_in(value, *arguments))
                if parameter.if_unknown is IfUnknown.TAKES_NONE:
                    value = None
            elif parameter.exact_number:
                value = parameter.exact_number(as_printed(value))
            elif parameter.takes_fact and type(value) is not Fact:
                value = Fact(as_printed(value))
            adapted.append(value)
        return _none_as_unknown(self.work(*adapted))


def _lazy_default(first: Evaluator, second: Evaluator) -> Evaluator:
    """`default(a, b)` keeps a fact's place, and works out `b` only where it is needed."""

    def evaluate(scope: Scope) -> Any:
        value = first(scope)
        if isinstance(value, Unknown):
            return second(scope)
        return value

    return evaluate


def _none_as_unknown(result: Any) -> Any:
    if result is None:
        return Unknown()
    return result


@cache
def function_names() -> frozenset[str]:
    return frozenset({*builtins.BUILT_IN, *registry.registered()})


@cache
def function_named(name: str) -> Function:
    work = builtins.BUILT_IN.get(name) or registry.function_named(name)
    annotations = get_type_hints(work)
    result = annotations.pop("return")
    parameters = tuple(
        _parameter(parameter, annotation)
        for parameter, annotation in annotations.items()
        if annotation not in (Context, Setting, Definitions)
    )
    return Function(
        work,
        takes_context=Context in annotations.values() or Setting in annotations.values(),
        takes_definitions=Definitions in annotations.values(),
        parameters=parameters,
        required=len(parameters) - len(work.__defaults__ or ()),
        result=result,
    )


def _parameter(name: str, annotation: Any) -> Parameter:
    if Unknown in alternatives(annotation):
        if_unknown = IfUnknown.TAKES_IT
    elif NoneType in alternatives(annotation):
        if_unknown = IfUnknown.TAKES_NONE
    else:
        if_unknown = IfUnknown.SKIPS_CALL
    known = known_alternatives(annotation)
    exact_number = None
    if known in ([int], [Fraction]):
        exact_number = known[0]
    takes_fact = any((get_origin(option) or option) is Fact for option in known)
    return Parameter(name, type_of(annotation), annotation, takes_fact, if_unknown, exact_number)
