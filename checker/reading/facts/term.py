"""The term of the plan and of each instrument."""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern
from ...plan.model import Award
from ..prose import Prose
from ..scope import Instruments, Scope
from .mentions import with_others

_SUBJECT_LENGTH = 30
_words = partial(pattern, "draft-schedule")


class Mention(NamedTuple):
    months: Fact[int]
    instruments: Instruments
    """None of them for the plan's own term."""
    partial: bool
    """Whether it is the term of the first grant, the reserve or one period."""
    footing: str
    """How it is measured: to the end of the last award, from the shareholders' approval, or neither is said."""
    recited: bool


def _mentions(prose: Prose, scope: Scope) -> Iterator[Mention]:
    for sentence in prose.own(_words("term_word")):
        if sentence.under(pattern("draft", "accounting")):
            continue
        sentence = sentence.without(pattern("draft", "aside"))
        for match in _words("term").finditer(sentence.text):
            months = sentence.read("months", match.span("months"))
            subject = re.split("[，；]", sentence.text[max(0, match.start() - _SUBJECT_LENGTH) : match.start()])[-1]
            if not months or _words("not_the_term").search(subject + match[0]):
                continue
            about: Instruments
            if len(scope.instruments) == 1:
                whole = _words("whole_plan").search(subject) or _words("to_the_end").search(match[0])
                about = () if whole or not scope.named(subject) else scope.instruments
            else:
                about = scope.named(subject, by_verbs=False)
                about = about if len(about) == 1 else scope.within(subject + match[0], sentence.passage)
                about = () if about == scope.instruments else about
            partial = _words("part_of_the_plan").search(subject)
            footing = next((name for name in ("to_the_end", "from_approval") if _words(name).search(match[0])), "")
            yield Mention(months, about, bool(partial), footing, bool(_words("recited").search(match[0])))


def _comparable(one: Mention, other: Mention) -> bool:
    """A bare number of years is often the life of a scheme of several plans, and not this one's."""
    bare = [mention for mention in (one, other) if not mention.footing]
    return one.footing == other.footing or (bool(bare) and not _words("in_years").search(bare[0].months.text))


def _longest(mentions: list[Mention]) -> Fact[int] | None:
    """Terms that run from different days are not held against each other, nor is a part's against the whole."""
    if not mentions:
        return None
    longest = max(mentions, key=lambda mention: (mention.months.value, not mention.partial))
    same = (m.months for m in mentions if not m.partial and _comparable(m, longest))
    return with_others(longest.months, same)


def read_terms(prose: Prose, scope: Scope, awards: dict[str, Award]) -> Fact[int] | None:
    """Fills in each award's own term, and gives the plan's: the longest that the draft states."""
    mentions = list(_mentions(prose, scope))
    if any(not mention.recited and not mention.partial for mention in mentions):
        mentions = [mention for mention in mentions if not mention.recited]
    whole = _longest([mention for mention in mentions if not mention.instruments])
    terms = [whole] if whole else []
    for instrument, award in awards.items():
        own = [mention for mention in mentions if instrument in mention.instruments]
        term = _longest(own)
        if term:
            award.term_months = term if not all(mention.partial for mention in own) else None
            terms.append(Fact(term.value, term.place, term.text))
    longest = max(terms, key=lambda term: term.value, default=None)
    outlasted = whole and longest and longest is not whole and len(awards) > 1
    return with_others(longest, [whole]) if outlasted and longest and whole else longest
