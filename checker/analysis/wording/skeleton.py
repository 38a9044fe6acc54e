"""A text without what plans vary freely, so that one stock phrase stands for all its forms.

Each of a set of interchangeable words (行权, 归属, 解除限售) becomes one sign, and 的 and the like are left out.
"""

import re
from functools import cache
from typing import NamedTuple

from ...core.built_in import compile_pattern
from ...core.vocabulary import expand, words

_FIRST_SIGN = 0xF0000
"""The signs come from a private plane of Unicode, which no font of symbols uses."""


class Skeleton(NamedTuple):
    text: str
    starts: list[int]
    ends: list[int]
    """Where each character of `text` begins and ends in the words that it was made from."""


def skeleton_of(text: str) -> Skeleton:
    """The skeleton of some words.

    >>> skeleton_of("尚未行权的股票期权").text == skeleton_of("尚未归属限制性股票").text
    True
    """
    pieces: list[str] = []
    starts: list[int] = []
    ends: list[int] = []
    position = 0
    for match in _variable_words().finditer(text):
        pieces.append(text[position : match.start()])
        starts += range(position, match.start())
        ends += range(position + 1, match.start() + 1)
        if sign := _sign_for(match):
            pieces.append(sign)
            starts.append(match.start())
            ends.append(match.end())
        position = match.end()
    pieces.append(text[position:])
    starts += range(position, len(text))
    ends += range(position + 1, len(text) + 1)
    return Skeleton("".join(pieces), starts, ends)


def skeleton_text(text: str) -> str:
    """The same without its offsets, which is quicker."""
    return _variable_words().sub(_sign_for, text)


def has_sign(text: str) -> bool:
    return any(ord(character) >= _FIRST_SIGN for character in text)


def _sign_for(match: re.Match[str]) -> str:
    if match.lastgroup == "ignored" or match.lastindex is None:
        return ""
    return chr(_FIRST_SIGN + match.lastindex)


@cache
def _variable_words() -> re.Pattern[str]:
    sources = {**words("stock-phrases", "interchangeable"), "ignored": words("stock-phrases", "ignored")}
    return compile_pattern("|".join(f"(?P<{name}>{expand(source)})" for name, source in sources.items()))
