"""The term of the plan and of each instrument.

本计划有效期自授予之日起至全部归属或作废之日止，最长不超过60个月  ->  60
"""

import re
from collections.abc import Iterator
from functools import partial
from typing import Literal, NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern
from ...plan.model import Award
from ..prose import Prose
from ..recited_limits import limits_in_law
from ..scope import Instruments, Scope
from ..sentence import Sentence
from .mentions import with_others

_SUBJECT_LENGTH = 30
_WHOLE_PLAN: Instruments = ()
_Measured = Literal["to the last award", "from approval"]
_pattern = partial(pattern, "draft-term")


class _StatedTerm(NamedTuple):
    months: Fact[int]
    instruments: Instruments
    """None of them for the plan's own term."""
    is_of_a_part: bool
    """Whether it is the term of the first grant, the reserve or one period."""
    measured: _Measured | None
    is_legal_ceiling: bool
    """Whether it may only recite the longest term that the law allows."""


def read_terms(prose: Prose, scope: Scope, awards: dict[str, Award]) -> Fact[int] | None:
    """Fill in each award's own term, and give the plan's: the longest that the draft states."""
    stated = list(_stated_terms(prose, scope))
    if any(not term.is_legal_ceiling and not term.is_of_a_part for term in stated):
        stated = [term for term in stated if not term.is_legal_ceiling]

    plan_term = _longest([term for term in stated if term.instruments == _WHOLE_PLAN])
    longest = plan_term
    for instrument, award in awards.items():
        own_terms = [term for term in stated if instrument in term.instruments]
        months = _longest(own_terms)
        if not months:
            continue
        if not all(term.is_of_a_part for term in own_terms):
            award.term_months = months
        if not longest or months.value > longest.value:
            longest = Fact(months.value, months.place, months.text)

    if plan_term and longest and longest is not plan_term and len(awards) > 1:
        return with_others(longest, [plan_term])  # An instrument that outlasts the plan contradicts it.
    return longest


def _stated_terms(prose: Prose, scope: Scope) -> Iterator[_StatedTerm]:
    for sentence in prose.own(_pattern("mentions_term")):
        if sentence.under(pattern("draft", "accounting")):
            continue
        sentence = sentence.without(pattern("draft", "aside"))
        for match in _pattern("states_term").finditer(sentence.text):
            months = sentence.read("months", match.span("months"))
            subject = _subject_before(sentence, match.start())
            if not months or _pattern("term_of_something_else").search(subject + match[0]):
                continue
            is_ceiling = bool(_pattern("at_most_so_many_years").search(match[0]))
            yield _StatedTerm(
                months,
                _whose_term(sentence, subject, match[0], scope),
                is_of_a_part=bool(_pattern("part_of_the_plan").search(subject)),
                measured=_how_measured(match[0]),
                is_legal_ceiling=is_ceiling and months.value in limits_in_law("term_months"),
            )


def _subject_before(sentence: Sentence, start: int) -> str:
    """The words that lead up to 有效期 in its phrase."""
    return re.split("[，；]", sentence.text[max(0, start - _SUBJECT_LENGTH) : start])[-1]


def _whose_term(sentence: Sentence, subject: str, statement: str, scope: Scope) -> Instruments:
    if len(scope.instruments) == 1:
        if _pattern("plan_is_subject").search(subject) or _pattern("until_last_award").search(statement):
            return _WHOLE_PLAN
        return scope.named(subject)
    instruments = scope.named(subject, by_verbs=False)
    if len(instruments) != 1:
        instruments = scope.within(subject + statement, sentence.passage)
    if instruments == scope.instruments:
        return _WHOLE_PLAN
    return instruments


def _how_measured(statement: str) -> _Measured | None:
    if _pattern("until_last_award").search(statement):
        return "to the last award"
    if _pattern("from_approval").search(statement):
        return "from approval"
    return None


def _longest(terms: list[_StatedTerm]) -> Fact[int] | None:
    """The longest, with those that should agree with it as its `others`. A part's term need not."""
    if not terms:
        return None
    longest = max(terms, key=lambda term: (term.months.value, not term.is_of_a_part))
    restatements = (term.months for term in terms if not term.is_of_a_part and _should_agree(term, longest))
    return with_others(longest.months, restatements)


def _should_agree(one: _StatedTerm, other: _StatedTerm) -> bool:
    """Terms that run from different days are not held against each other."""
    if one.measured == other.measured:
        return True
    for term in (one, other):
        if not term.measured:
            # A bare number of years is often the life of a scheme of several plans, and not this one's.
            return not _pattern("in_years").search(term.months.text)
    return False
