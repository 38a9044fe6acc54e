"""The part of a market price at which a draft says that it will price, for the first grant or for the reserve."""

from dataclasses import dataclass
from functools import partial

from ...core.fact import Figure
from ...core.vocabulary import pattern
from ...formats.model import Document, Passage
from ..figures import ScannedFigure, figures_in
from ..prose import prose_of
from ..scope import Instruments, scope_of
from ..sentence import normalise_punctuation
from .quotes import quotes_of

_MOST_ITEMS = 5
"""How many items of a list may stand between a ratio and the words that introduce the list."""
_words = partial(pattern, "draft-price")


@dataclass(eq=False)
class MethodStatement:
    """Such as the 40% of 预留部分的授予价格不低于届时前20个交易日均价的40%."""

    share: Figure
    instruments: Instruments
    of_reserve: bool


def method_statements(document: Document) -> list[MethodStatement]:
    figures: dict[object, tuple[ScannedFigure, Instruments]] = {}
    for quote in quotes_of(document):
        sets_the_price = not (quote.ratio_is_of_price or quote.is_estimate or quote.is_closing or quote.other_market)
        if quote.ratio and sets_the_price and isinstance(quote.block, Passage):
            figures[quote.ratio.place] = quote.ratio, quote.instruments
    for sentence in prose_of(document).own(_words("part_of_the_market")):
        for match in _words("part_of_the_market").finditer(sentence.text):
            figure = next((each for each in figures_in(sentence, "ratio") if each.end == match.end()), None)
            if figure:
                figures.setdefault(figure.place, (figure, scope_of(document).within(sentence.text, sentence.passage)))
    return [
        MethodStatement(share, instruments, _is_of_reserve(figure, document))
        for figure, instruments in figures.values()
        if (share := figure.fact("factor"))
    ]


def _is_of_reserve(figure: ScannedFigure, document: Document) -> bool:
    """By its own sentence, its heading, or the paragraph that introduces its list."""
    reserve_only, passage = _words("reserve_only"), figure.sentence.passage
    if reserve_only.match(figure.before) or figure.sentence.under(reserve_only):
        return True
    for earlier in reversed(document.passages[max(0, passage.index - _MOST_ITEMS) : passage.index]):
        text = normalise_punctuation(earlier.text)
        if text.endswith("："):
            return earlier.headings == passage.headings and bool(reserve_only.match(text.rpartition("。")[2]))
    return False
