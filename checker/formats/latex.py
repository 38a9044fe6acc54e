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
_ONE_TERM = re.compile(r"[\w.%]*|\([^()]*\)|\[[^\[\]]*\]")


def grouped(text: str) -> str:
    """An operand of a fraction, root or power, in brackets unless it is one term."""
    if _ONE_TERM.fullmatch(text):
        return text
    return f"({text})"


def fraction(numerator: str, denominator: str) -> str:
    return f"{grouped(numerator)}/{grouped(denominator)}"


def _command(name: str, tokens: list[str], depth: int) -> str:
    """What a command shows, with any arguments taken from the tokens."""
    if depth < capacity.NESTING:
        if name == "sqrt":
            return "√" + grouped(_term(tokens, depth + 1))
        if name in _FRACTIONS:
            return fraction(_term(tokens, depth + 1), _term(tokens, depth + 1))
    if name in ("left", "right") and tokens[-1:] == ["."]:  # The dot stands for no bracket.
        tokens.pop()
    return _SIGNS.get(name, "")


def _term(tokens: list[str], depth: int) -> str:
    """Take one symbol or braced group off the end of the reversed tokens."""
    if not tokens:
        return ""
    token = tokens.pop()
    if token.startswith("\\"):
        return _command(token.lstrip("\\"), tokens, depth)
    if depth < capacity.NESTING:
        if token == "{":
            return _terms(tokens, depth + 1)
        if token == "^":
            return "^" + grouped(_term(tokens, depth + 1))
    if token in "_{}~&":  # These only arrange what is around them.
        return ""
    return token


def _terms(tokens: list[str], depth: int) -> str:
    """Take terms up to the brace that closes this group, or to the end."""
    terms: list[str] = []
    while tokens:
        if depth and tokens[-1] == "}":
            tokens.pop()
            break
        is_fraction = tokens[-1].lstrip("\\") in _FRACTIONS
        term = _term(tokens, depth)
        if not term:
            continue
        if is_fraction and terms and terms[-1] in "÷/":
            term = f"({term})"  # a÷b/c would divide by b alone.
        terms.append(term)
    return "".join(terms)


def linear(source: str) -> str:
    r"""A formula on one line. Commands that only choose a font or a size leave nothing.

    >>> linear(r"\mathrm{P} = \frac{P_0}{1+n}")
    'P=P0/(1+n)'
    """
    return _terms(_TOKEN.findall(source)[::-1], 0)
