"""An expression's text into a syntax tree, and the errors that say what is wrong with one."""

import ast
import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from ..core import capacity, vocabulary
from ..core.text import Text, suggest

SIGNS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.In: "in",
    ast.NotIn: "not in",
}
ORDERING_SIGNS = ("<", "<=", ">", ">=")


class ExpressionError(Exception):
    """What is wrong with an expression. Whoever compiles it adds the file and the line."""

    def __init__(self, zh: str, en: str) -> None:
        super().__init__(zh, en)
        self.message = Text(zh, en)


@cache
def parse(source: str) -> ast.expr:
    if len(source) > capacity.EXPRESSION_CHARACTERS:
        raise ExpressionError("表达式过长。请用 let 拆分。", "The expression is too long. Split it with let.")
    try:
        return ast.parse(f"({source}\n)", mode="eval").body  # The brackets let it run over several lines.
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cause = getattr(error, "msg", "") or type(error).__name__
        raise ExpressionError(f"表达式有语法错误（{cause}）。", f"The expression can't be parsed ({cause}).") from None


def dotted(node: ast.expr) -> str:
    """A name with its dots, or nothing for any other expression.

    >>> dotted(parse("limit.pool_cap")), dotted(parse("awards[0].price"))
    ('limit.pool_cap', '')
    """
    if isinstance(node, ast.Name):
        return node.id
    if isinstance(node, ast.Attribute) and (owner := dotted(node.value)):
        return f"{owner}.{node.attr}"
    return ""


def no_such(name: str, known: Iterable[str]) -> ExpressionError:
    hint = suggest(name, sorted(known))
    return ExpressionError(f"没有 {name} 这个名称。{hint.zh}", f"There is no {name}. {hint.en}")


def not_allowed(node: ast.expr) -> ExpressionError:
    shown = ast.unparse(node)[:80]
    return ExpressionError(f"规则中不能使用 {shown}。", f"A rule can't use {shown}.")


def require_pattern(entry: Any) -> None:
    """Refuse a pattern that can't be compiled when the rule loads, and not when a draft first reaches it."""
    try:
        vocabulary.compiled(entry)
    except (re.error, LookupError, OSError, OverflowError, RecursionError, TypeError) as error:
        raise ExpressionError(f"正则表达式无法使用（{error}）。", f"The pattern can't be used ({error}).") from None
