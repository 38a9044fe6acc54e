"""Tells the raised mark of a note, which is no part of the words, from the power in a formula."""

import re

from ..core.vocabulary import pattern

RAISED_DIGITS = re.compile("[⁰¹²³⁴-⁹]+")
"""Characters that are raised by their own shape, in any format."""
_NOTE_NUMBERS = re.compile(r"[（(]?\d{1,2}(?:[,，、]\d{1,2}){0,4}[）)]?")
_TAKES_POWER = re.compile(
    r"""(?: (?<![A-Za-z])[A-Za-zα-ω]\d?                 # A variable or a unit: σ², m².
          | [-+×*/÷][^（()）\u4e00-\u9fff]{1,20}[）)]   # A bracket of arithmetic: (1+5%)³.
          | [×*]10
          | [=＝][^，。；\u4e00-\u9fff]{0,60}[\d）)\]]  # The end of a term in an equation.
        )$""",
    re.VERBOSE,
)
_LOOK_BACK = 70


def is_note_mark(before: str, raised: str) -> bool:
    """Whether the raised characters that follow some words only point to a note.

    >>> is_note_mark("250.00", "1"), is_note_mark("净利润", "注2"), is_note_mark("(1+5%)", "3")
    (True, True, False)
    """
    before, raised = before[-_LOOK_BACK:].replace(" ", ""), raised.replace(" ", "")
    if pattern("outline", "note_mark").fullmatch(raised):
        return bool(before)  # At the start of a line it is the label of the note itself.
    if _NOTE_NUMBERS.fullmatch(raised) or RAISED_DIGITS.fullmatch(raised):
        return not _TAKES_POWER.search(before)
    return False


def without_raised_digits(text: str) -> str:
    """The text with a space for each character of a note mark such as ¹, so that its length stays.

    >>> without_raised_digits("250.00¹万股，(1+r)²")
    '250.00 万股，(1+r)²'
    """

    def shown(mark: re.Match[str]) -> str:
        if is_note_mark(text[max(0, mark.start() - _LOOK_BACK) : mark.start()], mark[0]):
            return " " * len(mark[0])
        return mark[0]

    return RAISED_DIGITS.sub(shown, text)
