"""How much of an award one period releases, as a draft's sentences put it.

预留部分各期归属的比例分别为60%、40%  ->  shares 3/5 and 2/5, total 1
第一期与第二期合并解除限售  ->  one share, which is the sum of those two in the table
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

from ...core import numerals
from ...core.vocabulary import pattern
from ...formats.model import Document, once_per_document
from ..permission import permissions
from ..unread import claim, explicit_claims
from .statement import Clause, ScheduleStatement, clauses_of

_pattern = partial(pattern, "releases")


@once_per_document
def stated_shares(document: Document) -> list[ScheduleStatement]:
    """Each share that a sentence gives to one period, and the total of each whole list of them."""
    return [statement for clause in clauses_of(document) for statement in _shares_in(clause)]


def _shares_in(clause: Clause) -> Iterator[ScheduleStatement]:
    for figures in clause.lists("ratio", "part"):
        words = clause.marked(figures)
        values = [figure.number.value for figure in figures if figure.number]
        if len(values) < len(figures) or explicit_claims(clause.document).touch(figures[0].place):
            continue
        if not _pattern("no_share_of_a_period").search(words):
            if not _is_share_of_a_period(clause, words):
                continue
            yield from (clause.statement("share", one.span, value) for one, value in zip(figures, values, strict=True))
            if len(figures) > 1 and _pattern("lists_every_period").search(words):
                yield clause.statement("total", (figures[0].start, figures[-1].end), Fraction(sum(values)))
        for figure in figures:
            claim(clause.document, figure.place)


def _is_share_of_a_period(clause: Clause, words: str) -> bool:
    """Beside targets and ratings, a ratio is a part of the period's own share, unless it says otherwise."""
    if _pattern("share_of_the_whole").search(words):
        return True
    if _pattern("on_appraisal").search(words) or clause.sentence.under(_pattern("heading_of_conditions")):
        return False
    return not clause.sentence.passage.in_table and bool(_pattern("share_of_a_period").search(words))


def merged_shares(document: Document, shares: Sequence[Fraction]) -> Iterator[ScheduleStatement]:
    """What is released at once where periods merge. `shares` are those of the schedule, in order."""
    for clause in clauses_of(document):
        for permission in permissions(document, clause.sentence, _pattern("releases_together"), claims=False):
            merged = _merged_share(clause.text, shares)
            if permission.is_allowed and merged is None:
                continue  # We can't tell which periods merge, so the words stay unread.
            claim(document, permission.place)
            if permission.is_allowed and merged and not _states_a_share(clause):
                yield clause.statement("share", permission.span, merged)


def _states_a_share(clause: Clause) -> bool:
    marked = (clause.marked(figures) for figures in clause.lists("ratio", "part"))
    return any(_pattern("share_of_the_whole").search(words) for words in marked)


def _merged_share(words: str, shares: Sequence[Fraction]) -> Fraction | None:
    """The sum of the periods that the words name. Where they only count them, the least that so many can come to.

    >>> shares = [Fraction(2, 5), Fraction(3, 10), Fraction(3, 10)]
    >>> [str(_merged_share(words, shares)) for words in ("第一、二期合并", "前两期合并", "两期合并", "全部一次")]
    ['7/10', '7/10', '3/5', '1']
    """
    named = "".join(_pattern("numbered_periods").findall(words))
    numbers = {numerals.whole(number) or 0 for number in _pattern("period_number").findall(named)}
    if len(numbers) > 1 and numbers <= set(range(1, len(shares) + 1)):
        return Fraction(sum(shares[number - 1] for number in numbers))
    counted = _pattern("so_many_periods").search(words)
    if counted and (count := numerals.whole(counted["count"]) or 0) <= len(shares):
        sums = [Fraction(sum(shares[first : first + count])) for first in range(len(shares) - count + 1)]
        if counted["first"]:
            return sums[0]
        if counted["last"]:
            return sums[-1]
        return min(sums)
    if (not numbers or _pattern("all_that_was_granted").search(words)) and _pattern("whole_award").search(words):
        return Fraction(1)
    return None
