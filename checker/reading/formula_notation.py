"""The letters, numbers and signs of a printed formula, in one spelling whatever its notation."""

import re
import unicodedata

_SPELLINGS = {
    "*": "*∗×✕✖⨯·•∙⋅xX",
    "/": "/÷∕⁄",
    "+": "+﹢",
    "-": "-−–—―‐‑﹣",
    "(": "([{（［｛【〔﹙",
    ")": ")]}）］｝】〕﹚",
}
_SIGNS = {character: sign for sign, characters in _SPELLINGS.items() for character in characters}
_LOOK_ALIKES = str.maketrans("olO", "010", " _")
_TOKEN = re.compile(r"[A-WYZa-wyz](?:[ _]?\d(?!\d)|[loO'])?|\d+(?:\.\d+)?|\S")
FORMULA_CHARACTER = rf"[A-Za-z\d._' {re.escape(''.join(_SIGNS))}]"
"""One character of a formula, as a pattern."""

Tokens = tuple[str, ...]


def letter(printed: str) -> str:
    """One spelling of a letter with its subscript. A scan may give a letter for the digit.

    >>> [letter(printed) for printed in ("P_0", "p0", "Po")]
    ['p0', 'p0', 'p0']
    """
    return printed[0].lower() + printed[1:].translate(_LOOK_ALIKES)


def tokens(text: str) -> Tokens:
    """Letters, numbers and `+ - * / ( )`. Every kind of bracket is a round one.

    >>> tokens("Q0×［1+n］")
    ('q0', '*', '(', '1', '+', 'n', ')')
    """
    return tuple(map(_spelling, _TOKEN.findall(text)))


def _spelling(token: str) -> str:
    if token in _SIGNS:
        return _SIGNS[token]
    if token[0].isalpha():
        return letter(token)
    return token


def letters_in(formula: Tokens) -> set[str]:
    return {token for token in formula if token[0].isalpha()}


def is_unfinished(formula: Tokens) -> bool:
    """Whether it ends with an operator."""
    return "".join(formula).rstrip("(").endswith(tuple("+-*/"))


def is_unknown_sign(character: str) -> bool:
    """Whether a character after a formula may be a part of it that we can't read, as a power is.

    >>> [is_unknown_sign(character) for character in "^√，>"]
    [True, True, False, False]
    """
    if not character or character in "<>≥≤≧≦=|":
        return False
    return character in "^%\ufffd" or unicodedata.category(character) in ("Sm", "Co")
