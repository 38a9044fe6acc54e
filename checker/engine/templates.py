"""A message with expressions in it, such as `首期只锁定{tranche.start:months}。`."""

import re
from collections.abc import Callable
from typing import NamedTuple

from ..core.text import Language
from .closures import Compiled, Evaluator
from .formats import FORMATS, show
from .scope import Scope
from .syntax import no_such

_PLACEHOLDER = re.compile(r"\{([^{}]+?)(?::(\w+))?\}")


class _Placeholder(NamedTuple):
    evaluate: Evaluator
    style: str
    choice: str
    """The list that its value is chosen from, which knows the value's name in each language."""
    words_after: str


def compile_template(
    source: str, language: Language, compile_expression: Callable[[str], Compiled], *, names_choices: bool = True
) -> Evaluator:
    """Without `names_choices`, values are written the same for every draft and language: `option`, not 股票期权."""
    opening, *pieces = _PLACEHOLDER.split(source.strip())
    placeholders = []
    for expression, style, words_after in zip(pieces[0::3], pieces[1::3], pieces[2::3], strict=True):
        if style and style not in FORMATS:
            raise no_such(style, FORMATS)
        compiled = compile_expression(expression)
        choice = ""
        if names_choices:
            choice = (compiled.type.item or compiled.type).choice
        placeholders.append(_Placeholder(compiled.run, style or "number", choice, words_after))

    def fill(scope: Scope) -> str:
        text = opening
        setting = scope.context if names_choices else None
        for evaluate, style, choice, words_after in placeholders:
            text += show(evaluate(scope), style, choice, setting).say(language) + words_after
        return text.rstrip(" ")  # A last sentence may have been left out.

    return fill
