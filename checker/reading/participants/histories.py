"""What a sentence says of a grantee's past: a sanction, or an award under an earlier plan.

甲一于2025年6月3日被中国证监会行政处罚    a penalty of that day
甲一此前已通过2023年激励计划获授80万股    80万 shares under other plans
"""

import re
from collections.abc import Iterator
from datetime import date
from functools import partial

from ...core.fact import Fact, Figure, sum_of
from ...core.vocabulary import pattern, patterns
from ...plan.model import Grantee, Sanction
from ..sentence import Sentence
from .names import subjects_before
from .records import Mention, Name, Statement, Unread

_pattern = partial(pattern, "participants")


def read_sanctions(mention: Mention) -> Iterator[Statement | Unread]:
    """Only a sanction that someone in particular has received counts. The law's own list of bars names nobody."""
    sentence = mention.sentence
    for kind, wording in patterns("participants", "sanctions").items():
        for match in wording.finditer(sentence.text):
            names = _subjects(mention, match.start())
            before = sentence.text[: match.start()].rpartition("；")[2]
            if _pattern("denies_sanction").search(before):
                continue
            if kind == "penalty" and not _pattern("securities_regulator").search(sentence.text):
                continue  # Another authority's penalty is no bar.
            unnamed = None if names else _pattern("some_grantee").search(before)
            is_of_a_grantee = mention.is_on_grantees or any(name.in_table for name in names)
            if _pattern("supposes").search(before) or not (names or unnamed) or not is_of_a_grantee:
                if _pattern("has_happened").search(before) and is_of_a_grantee:
                    yield Unread("sanction", sentence.place())
                continue
            # The words that tell of someone with no name must stand for one.
            start = match.start() - len(before) + unnamed.start() if unnamed else match.start()
            place = sentence.place((start, match.end()))
            sanction = Sanction(kind=Fact(kind, place), date=_day_before(sentence, match.end()), place=place)
            facts = Grantee(sanctions=[sanction], place=place)
            if not names and mention.is_on_grantees:
                yield Statement(None, facts, sentence)
            yield from (Statement(name, facts, sentence) for name in names if name.in_table or mention.is_on_grantees)


def _subjects(mention: Mention, position: int) -> list[Name]:
    text = mention.sentence.text
    if names := subjects_before(position, text, mention.names):
        return names
    return mention.last_named if _pattern("opens_with_pronoun").match(text) else []


def _day_before(sentence: Sentence, position: int) -> Fact[date] | None:
    """The last date before a position. A month alone is taken as its first day, which is the kinder reading."""
    dates = list(pattern("figures", "date").finditer(sentence.text, 0, position))
    if not dates:
        return None
    return sentence.read("date", dates[-1].span()) or sentence.read("date", dates[-1].span(), unit="1日")


def read_earlier_awards(mention: Mention, own_year: str | None) -> Iterator[Statement | Unread]:
    """A total that takes in this plan, as in 连同本次累计120万股, is no earlier award."""
    sentence = mention.sentence
    text = sentence.text
    if _pattern("plan_is_over").search(text):
        return
    figures = [match for match in pattern("figures", "shares").finditer(text) if _is_earlier(text, match, own_year)]
    if not figures and _may_tell_of_one(mention):
        yield Unread("earlier_award", sentence.place())
    by_name: dict[str, tuple[Name, list[Figure]]] = {}
    for position, match in enumerate(figures):
        names = _subjects(mention, match.start())
        if len(names) == len(figures) > 1 and _pattern("respectively").search(text):
            names = [names[position]]
        if len(names) > 1 and not _pattern("each_of_them").search(text):
            yield Unread("earlier_award", sentence.place())
            return
        shares = sentence.read("shares", match.span())
        for name in names:
            if shares and name.in_table:
                by_name.setdefault(name.text, (name, []))[1].append(shares)
    for name, parts in by_name.values():
        yield Statement(name, Grantee(other_plans=_sum_of_awards(parts), place=parts[0].place), sentence)


def _may_tell_of_one(mention: Mention) -> bool:
    """Whether a grantee's name leads to a quantity through words such as 曾获授."""
    text = mention.sentence.text
    return any(
        _pattern("hints_at_earlier_award").search(text[name.end : figure.start()])
        for name in mention.names
        if name.in_table
        for figure in pattern("figures", "shares").finditer(text, name.end)
    )


def _sum_of_awards(parts: list[Figure]) -> Figure:
    """A figure that is the sum of all the others is their total, and is not added again."""
    for total in parts:
        if len(parts) > 2 and total.value * 2 == sum(part.value for part in parts):
            return total
    return sum_of(parts)


def _is_earlier(text: str, figure: re.Match[str], own_year: str | None) -> bool:
    """Whether the last plan that is spoken of before the figure is an earlier one, and the figure is an award."""
    before = text[: figure.start()]
    earlier = [
        match for match in _pattern("earlier_plan").finditer(before) if match["year"] != own_year or not own_year
    ]
    if not earlier:
        return False
    since = before[earlier[-1].end() :]
    if _pattern("this_plan_or_a_part").search(since):
        return False
    if _pattern("takes_in_this_plan").search(before) and _pattern("in_all").search(since):
        return False
    return bool(_pattern("was_awarded").search(before))
