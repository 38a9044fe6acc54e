"""A band's range of results, as its two ends.

80%≤A/Am<100%  ->  from 80% (included) to 100% (excluded)
An≤A<Am        ->  from An to Am
75分-84分      ->  from 75 to 84, both included
"""

import re
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ...core import numerals
from ...core.vocabulary import pattern, words
from ..sentence import normalise_punctuation

_SIGN = re.compile("([≥≤<>=])")
_pattern = partial(pattern, "targets")


class End(NamedTuple):
    """`factor` times `symbol`, or just the number where there is no symbol."""

    factor: Fraction
    symbol: str
    included: bool | None
    """None where the words leave it open, as 60分以下 does."""
    text: str
    step: Fraction
    """What one unit of its last digit is worth."""


class Range(NamedTuple):
    low: End | None
    high: End | None
    variable: str = ""
    """What is compared, such as A or A/Am. A range in words has none."""


def range_in(text: str) -> Range | None:
    """The range that is all of the text. None for anything else, such as a condition on two results.

    >>> found = range_in("Am>A≥0.8Am")
    >>> found.low.text, found.low.included, found.high.text, found.high.included
    ('0.8Am', True, 'Am', False)
    """
    text = _pattern("around_range").sub("", normalise_punctuation(text))
    for wording, sign in words("targets", "signs").items():
        text = text.replace(wording, sign)
    if match := _pattern("range_in_words").match(text):
        return _range_in_words(match)
    pieces = _SIGN.split(text)
    terms, signs = pieces[::2], pieces[1::2]
    variables = [position for position, term in enumerate(terms) if not _end(term, None)]
    if len(variables) != 1 or not 1 <= len(signs) <= 2:
        return None
    return _range_around(variables[0], terms, signs)


def _range_around(variable: int, terms: list[str], signs: list[str]) -> Range | None:
    if _pattern("joined_ranges").search(terms[variable]) or (len(signs) == 2 and (variable != 1 or "=" in signs)):
        return None
    lows, highs = [], []
    for position, sign in enumerate(signs):
        is_on_the_left = position < variable
        end = _end(terms[position if is_on_the_left else position + 1], sign in "≥≤=")
        if sign == "=":
            return Range(end, end, terms[variable])
        if (sign in "≤<") == is_on_the_left:
            lows.append(end)
        else:
            highs.append(end)
    # Two ends on one side, as in An≥A<Am, leave the range open on the other, and its neighbours will show that.
    return Range(next(iter(lows), None), next(iter(highs), None), terms[variable])


def _range_in_words(match: re.Match[str]) -> Range:
    def included(note: str | None, otherwise: bool | None) -> bool | None:
        if not note:
            return otherwise
        return not _pattern("excluded_end").search(note)

    if match["second"]:
        first = _end(match["first"], included(match["first_note"], None))
        second = _end(match["second"], included(match["last_note"], None))
        if first and second and first.factor > second.factor:
            return Range(second, first)
        return Range(first, second)
    end = _end(match["first"], included(match["first_note"] or match["last_note"], True if match["also"] else None))
    if match["up"]:
        return Range(end, None)
    return Range(None, end)


def _end(term: str, included: bool | None) -> End | None:
    match = _pattern("bound").match(term)
    if not term or not match:
        return None
    digits = match["before"] or match["after"] or "1"
    factor = numerals.ratio(digits) or numerals.number(digits)
    if not factor:
        return None
    return End(factor.value, match["symbol"] or "", included, term, factor.step or factor.scale)
