"""The figures in a clause, each with the comparison and the side of an event that its words give it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import cast

from ...core.fact import Fact, Figure, Place
from ...core.vocabulary import patterns
from ..figures import Unit, figures_in
from ..sentence import Sentence

_REACH = 40
_DAYS_IN_A_WEEK = 7
_DAYS_IN_A_MONTH = 30


@dataclass(frozen=True)
class Amount:
    """A length of time or a proportion that a clause lays down."""

    value: Figure
    """In its unit; a proportion is a part of 1."""
    unit: str
    """`days`, `working_days`, `trading_days`, `weeks`, `months` or `ratio`."""
    bound: str
    """`at_least`, `at_most`, `over` or `under`; empty where the figure stands alone."""
    side: str
    """`before` or `after` the event that it is counted from; empty where the words don't say."""
    words: str
    """The figure as it is printed."""
    place: Place
    """Where it stands."""

    @property
    def fewest_days(self) -> Fraction:
        """The fewest calendar days that a length of time can last. Working days take in the weekends between them."""
        count = Fraction(self.value.value)
        if self.unit == "months":
            return count * _DAYS_IN_A_MONTH
        if self.unit == "weeks":
            return count * _DAYS_IN_A_WEEK
        if self.unit == "days":
            return count
        return count + 2 * ((count - 1) // 5)

    @property
    def months(self) -> Fraction:
        """A length of time in months, of 30 days each where it is given in days."""
        return self.fewest_days / _DAYS_IN_A_MONTH


def amounts_in(
    sentence: Sentence, units: Sequence[str], named: Mapping[Fraction, re.Pattern[str]] | None = None
) -> Iterator[Amount]:
    """The figures in these units, and those that are `named` in words such as 过半数.

    >>> from jililint.formats.model import Passage
    >>> sentence = Sentence.whole(Passage("", "公示不得短于十天，并于会议召开后5日内披露"))
    >>> [(int(amount.value.value), amount.bound, amount.side) for amount in amounts_in(sentence, ["days"])]
    [(10, 'at_least', ''), (5, 'at_most', 'after')]
    """
    for figure in figures_in(sentence, *cast(Sequence[Unit], units)):
        if figure.number:
            yield _amount(sentence, figure.span, figure.number.value, figure.unit)
    for value, wording in (named or {}).items():
        for match in wording.finditer(sentence.text):
            yield _amount(sentence, match.span(), value, units[0])


def _amount(sentence: Sentence, span: tuple[int, int], value: Fraction, unit: str) -> Amount:
    start, end = span
    before, after = sentence.text[max(0, start - _REACH) : start], sentence.text[end : end + _REACH]
    bound = _first_found("bounds_after", after) or _first_found("bounds", before)
    words, place = sentence.text[start:end], sentence.place(span)
    return Amount(Fact(value, place, words), unit, bound, _first_found("sides", before), words, place)


def _first_found(table: str, text: str) -> str:
    return next((name for name, wording in patterns("grammar", table).items() if wording.search(text)), "")
