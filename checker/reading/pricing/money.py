"""A price in words, which may go on past its 元: 柒元贰角, 十二元六角五分 or just 壹角."""

from fractions import Fraction

from ...core import numerals
from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern
from ..figures import ScannedFigure
from ..sentence import Sentence


def price_of(figure: ScannedFigure) -> Figure | None:
    """A figure in yuan as a price, with any 角 and 分 after it."""
    yuan = figure.fact("price")
    change = small_change_at(figure.sentence, figure.end)
    if not yuan or not change:
        return yuan
    span = figure.start, figure.end + len(change.text)
    return Fact(yuan.value + change.value, figure.sentence.place(span), figure.text + change.text)


def small_change_at(sentence: Sentence, offset: int) -> Figure | None:
    """The 角 and 分 that begin at an offset.

    >>> from jililint.formats.model import Passage
    >>> str(small_change_at(Sentence.whole(Passage("draft.md", "柒元贰角伍分")), 2).value)
    '1/4'
    """
    match = pattern("draft-price", "small_change").match(sentence.text, offset)
    if not match:
        return None
    tenths, hundredths = (numerals.whole(match[unit] or "0") or 0 for unit in ("tenths", "hundredths"))
    return Fact(Fraction(tenths * 10 + hundredths, 100), sentence.place(match.span()), match[0])
