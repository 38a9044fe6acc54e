"""Prices set against trading averages: a price as a percentage of one, and a percentage of one as a price."""

from ...core.text import Text
from ...formats.model import Document, Table
from ...plan.model import Award
from ..figures import ScannedFigure
from ..pricing.prices import price_statements
from ..pricing.quotes import quotes_of
from ..pricing.statements import Quote
from ..scope import scope_of
from .equations import Equation, Ledger, Number, Portion, Ratio, best

_MOST_PRICES = 7


def claim_prices(document: Document, awards: list[Award], ledger: Ledger) -> None:
    """Enter the equations in the ledger.

    均价12.00元的50%，即6.00元 claims a `Portion`, and 授予价格占该均价的60% claims a `Ratio`.
    """
    claimer = _Claimer(document, awards, ledger)
    for quote in quotes_of(document):
        if not quote.is_closing and (equation := claimer.equation(quote)):
            ledger.equations.append(equation)


class _Claimer:
    """Goes through the quotes in order, since one that prints no average means the last that was printed."""

    def __init__(self, document: Document, awards: list[Award], ledger: Ledger) -> None:
        self._ledger = ledger
        self._scope = scope_of(document)
        self._statements = price_statements(document)
        self._prices = {award.instrument.value: award.price for award in awards if award.instrument and award.price}
        self._averages: dict[tuple[int, bool], Number] = {}
        """By the number of days, and by whether they are another market's."""
        for award in reversed(awards):
            for days, average in (award.averages or {}).items():
                if average.text and average.value:
                    self._averages[days, False] = ledger.of(average, "元")

    def equation(self, quote: Quote) -> Equation | None:
        average, ratio = self._average(quote), self._ledger.digits(quote.ratio, "%")
        if quote.ratio and quote.ratio.unit == "ratio" and not quote.ratio.text.endswith("%"):
            ratio = self._ledger.scanned(quote.ratio)  # It is in words, as 二分之一 is.
        if not average or not ratio:
            return None
        if part := self._ledger.digits(quote.part, "元"):
            return self._portion(quote, part, average, ratio)
        if quote.ratio_is_of_price and average.value:
            return self._ratio(quote, ratio, average)
        return None

    def _average(self, quote: Quote) -> Number | None:
        printed = self._ledger.digits(quote.market_price, "元")
        if isinstance(quote.block, Table):
            return printed  # A row is held only to its own average.
        if printed:
            self._averages[quote.days, quote.other_market] = printed
        return self._averages.get((quote.days, quote.other_market))

    def _portion(self, quote: Quote, part: Number, average: Number, ratio: Number) -> Portion | None:
        days, percentage = quote.days, ratio.written()
        name = Text(f"前{days}个交易日均价的{percentage}", f"{percentage} of the {days}-day average")
        portion = Portion(part, [average, ratio], name, f"{percentage}/{days}", sure=bool(quote.market_price))
        is_above_floor = quote.is_floor and portion.off and part.value > portion.value
        if is_above_floor and any(part.value == price.value for price in self._possible_prices(quote)):
            return None  # The amount is the price itself, which may stand above its floor.
        return portion

    def _ratio(self, quote: Quote, ratio: Number, average: Number) -> Equation | None:
        days = quote.days
        name = Text(f"价格占前{days}个交易日均价的比例", f"The price as a share of the {days}-day average")
        readings = [Ratio(ratio, [price, average], name, f"price/{days}") for price in self._possible_prices(quote)]
        if not readings:
            return None
        return best(readings)

    def _possible_prices(self, quote: Quote) -> list[Number]:
        """The price in its row; the award's; and those named before it, which may be for other classes of grantee."""
        about = self._scope.of(quote.block)
        in_row = self._ledger.digits(quote.price, "元")
        settled = [self._ledger.of(price, "元") for instrument, price in self._prices.items() if instrument in about]
        named = [self._ledger.digits(figure, "元", exact=True) for figure in reversed(self._named_before(quote))]
        return [price for price in (in_row, *settled, *named) if price]

    def _named_before(self, quote: Quote) -> list[ScannedFigure]:
        """The last few prices that the text has named. The quote's own amount can't bear itself out."""
        figures = [statement.figure for statement in self._statements]
        if quote.part:
            figures = [figure for figure in figures if figure.place != quote.part.place]
        if not isinstance(quote.block, Table):
            figures = [figure for figure in figures if figure.sentence.passage.index <= quote.block.index]
        return figures[-_MOST_PRICES:]
