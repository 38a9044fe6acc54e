"""LaTeX formulas as the plain, linear text that a Word file or a PDF would show."""

import re

from ..core import capacity

_TOKEN = re.compile(r"\\(?:begin|end) ?\{[a-z* ]{1,20}\}(?: ?\{[lcr ]{1,20}\})?|\\{1,2}[A-Za-z]+|\\.|\S", re.DOTALL)
DOLLARS = re.compile(r"\$\$?([^$\\]{0,500}\\[^$]{1,2000})\$\$?")
"""A formula that a converter left as LaTeX in a file of another format."""
_SIGNS = {
    name: sign
    for sign, names in {
        "×": "times",
        "÷": "div",
        "·": "cdot bullet",
        "*": "ast star *",
        "≥": "ge geq geqslant geqq",
        "≤": "le leq leqslant leqq",
        "<": "lt",
        ">": "gt",
        "≠": "ne neq",
        "≈": "approx",
        "±": "pm",
        "~": "sim",
        "∑": "sum Sigma",
        "√": "sqrt",
        "σ": "sigma",
        "δ": "delta",
        "Δ": "Delta",
        "α": "alpha",
        "β": "beta",
        "μ": "mu",
        "Ω": "Omega",
        "…": "dots ldots cdots",
        "'": "prime",
        "[": "lbrack",
        "]": "rbrack",
        "{": "{ lbrace",
        "}": "} rbrace",
    }.items()
    for name in names.split()
} | {name: name for name in ("%", "&", "#", "$", "_", "ln", "log", "exp", "min", "max")}
_FRACTIONS = ("frac", "dfrac", "tfrac", "cfrac")
_ATOM = re.compile(r"[\w.%]*|\([^()]*\)|\[[^\[\]]*\]")


def grouped(text: str) -> str:
    """An operand of a fraction, root or power, in brackets unless it is one term."""
    return text if _ATOM.fullmatch(text) else f"({text})"


def fraction(above: str, below: str) -> str:
    return f"{grouped(above)}/{grouped(below)}"


def _term(tokens: list[str], depth: int) -> str:
    """Take one symbol or braced group off the end of the reversed tokens."""
    token = tokens.pop() if tokens else ""
    name = token.lstrip("\\") if token.startswith("\\") else None
    if depth < capacity.NESTING:
        if token == "{":
            return _terms(tokens, depth + 1)
        if token == "^":
            return "^" + grouped(_term(tokens, depth + 1))
        if name == "sqrt":
            return "√" + grouped(_term(tokens, depth + 1))
        if name in _FRACTIONS:
            return fraction(_term(tokens, depth + 1), _term(tokens, depth + 1))
    if name is not None:
        if name in ("left", "right") and tokens[-1:] == ["."]:
            tokens.pop()
        return _SIGNS.get(name, "")
    return "" if token in "_{}~&" else token


def _terms(tokens: list[str], depth: int) -> str:
    parts: list[str] = []
    while tokens:
        if depth and tokens[-1] == "}":
            tokens.pop()
            break
        is_fraction = tokens[-1].lstrip("\\") in _FRACTIONS
        term = _term(tokens, depth)
        if term:
            parts.append(f"({term})" if is_fraction and parts and parts[-1] in "÷/" else term)
    return "".join(parts)


def linear(source: str) -> str:
    """`\\frac{P_0}{1+n}` gives `P0/(1+n)`. Commands that only choose a font or a size leave nothing."""
    return _terms(_TOKEN.findall(source)[::-1], 0)
