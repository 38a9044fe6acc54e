"""Lengths of time in a draft's sentences, each by what it is the length of.

    自登记之日起六个月为锁定期  ->  lock 6, from registration
    每个行权期为半年  ->  period 6
    离职后6个月内完成行权  ->  nothing, but the figure is claimed

A length that fits none of the wordings stays unclaimed, so that a rule can quote it.
"""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import cast

from ...core import numerals
from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, once_per_document
from ..figures import ScannedFigure
from ..unread import claim, explicit_claims
from .statement import MARK, Clause, Kind, ScheduleStatement, clauses_of

_MONTHS_IN = {"quarters": Fraction(3), "months": Fraction(1), "days": Fraction(12, 365), "weeks": Fraction(7 * 12, 365)}
_NO_STATEMENT = ("not_of_the_schedule", "something_else")
_pattern = partial(pattern, "releases")


@once_per_document
def stated_lengths(document: Document) -> list[ScheduleStatement]:
    """Every lock-up, period, span and term that the sentences state."""
    return [statement for clause in clauses_of(document) for statement in _lengths_in(clause)]


def months_in(figure: ScannedFigure) -> Fraction | None:
    """A length in months. None for what has no certain value, as trading days have none, and for what is no length."""
    if not figure.number or figure.unit not in _MONTHS_IN:
        return None
    return figure.number.value * _MONTHS_IN[figure.unit]


def _lengths_in(clause: Clause) -> Iterator[ScheduleStatement]:
    opening: Fraction | None = None
    for figures in clause.lists("months", "quarters", "days", "weeks", "trading_days"):
        words = clause.marked(figures)
        meaning = _meaning(words, follows_an_opening=opening is not None)
        for figure in figures:
            months = months_in(figure)
            if _is_in_a_printed_schedule(clause, figure):
                continue
            if meaning in _NO_STATEMENT or (meaning == "lock" and _is_later_lock_up(clause, words)):
                claim(clause.document, figure.place)
            elif meaning and months is not None:
                statements = list(_statements(clause, figure, meaning, months, opening, words))
                if statements:
                    claim(clause.document, figure.place)
                if meaning == "lock":
                    opening = months
                yield from statements


def _statements(
    clause: Clause, figure: ScannedFigure, meaning: str, months: Fraction, opening: Fraction | None, words: str
) -> Iterator[ScheduleStatement]:
    """What a length states, given its meaning. Nothing where the reading is in doubt, so that it stays unread."""
    if meaning == "lock":
        lock = _counted_from(starting_day(words), clause.statement("lock", figure.span, months))
        # Only class 1 stock is locked before its release. A bare 锁定期 of any other may well come after it.
        if "restricted-1" in lock.instruments or not _may_follow_release(words):
            yield lock
    elif meaning == "close":
        if opening is not None and months > opening:  # No period closes before it opens.
            yield clause.statement("period", figure.span, months - opening + _first_month(words))
    elif meaning == "span":
        yield from _span(clause, figure, months, words)
    else:
        yield clause.statement(cast(Kind, meaning), figure.span, months)


def _may_follow_release(words: str) -> bool:
    return not starting_day(words) and bool(_pattern("may_follow_release").search(words))


def _is_later_lock_up(clause: Clause, words: str) -> bool:
    """Whether it stands under a heading such as 禁售期, and its own words don't say otherwise."""
    headings = clause.sentence.passage.headings
    if not headings or not _pattern("heading_of_later_lock_up").search(headings[-1].text):
        return False
    return _may_follow_release(words)


def _meaning(words: str, *, follows_an_opening: bool) -> str | None:
    for meaning, wording in patterns("releases", "meaning_of_length").items():
        if (follows_an_opening or meaning != "close") and wording.search(words):
            return meaning
    return None


def _is_in_a_printed_schedule(clause: Clause, figure: ScannedFigure) -> bool:
    """The reader of schedules has claimed those, and the rules judge them as periods."""
    return explicit_claims(clause.document).touch(figure.place)


def _first_month(words: str) -> int:
    """第13个月至第24个月 takes in both ends."""
    return int(bool(_pattern("between_nth_months").search(words)))


def _counted_from(day: str, statement: ScheduleStatement) -> ScheduleStatement:
    from_first_grant = statement.of_reserve and bool(pattern("grants", "first_grant_alone").search(day))
    return replace(statement, origin=origin_in(day), from_first_grant=from_first_grant)


@once_per_document
def stated_origins(document: Document) -> list[ScheduleStatement]:
    """The clauses that give a starting day and no length, such as 各期均自股东会通过之日起计算."""
    return [
        _counted_from(match[1], clause.statement("origin", match.span(1)))
        for clause in clauses_of(document)
        if (match := _pattern("sets_the_starting_day").search(clause.text)) and not clause.lists("months")
    ]


def starting_day(words: str) -> str:
    """The words that name the day from which the marked length runs: the last before it, or else the first after."""
    before, _, after = words.partition(MARK)
    days = _pattern("starting_day").findall(before)[-1:] or _pattern("counted_from_afterwards").findall(after)[:1]
    return "".join(days)


def origin_in(words: str) -> str:
    """The kind of day that the words name, or nothing.

    >>> origin_in("自授予登记完成之日起"), origin_in("自股东会审议通过之日起"), origin_in("期满后")
    ('registration', 'approval', '')
    """
    return next((day for day, wording in patterns("releases", "origins").items() if wording.search(words)), "")


def _span(clause: Clause, figure: ScannedFigure, months: Fraction, words: str) -> Iterator[ScheduleStatement]:
    """未来36个月内分三期 gives the span, and with it the mean length of a period."""
    yield clause.statement("span", figure.span, months)
    divided = _pattern("in_so_many_periods").search(words, words.index(MARK))
    if divided and (count := numerals.whole(divided[1])):
        yield clause.statement("period", figure.span, months / count)
