"""An award's market prices by their number of days: averages, their printed halves, and closing prices."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Literal, NamedTuple

from ...core.fact import Fact, Figure
from ...core.vocabulary import words
from ...formats.model import Document
from ...plan.model import Award
from ..pricing.quotes import quotes_of
from ..pricing.statements import Quote
from .mentions import settle

_HALF = Fraction(1, 2)
_DERIVED_DECIMALS = 4
_Key = Literal["averages", "half_prices", "closes"]


class _MarketPrice(NamedTuple):
    key: _Key
    """The field of an award that it belongs in."""
    fact: Figure
    quote: Quote
    printed: bool = True
    """False for an average that was worked back from a printed part of it."""


def read_market_prices(document: Document, awards: dict[str, Award]) -> None:
    """Fill in each award. 前20个交易日均价12.00元的50%，即6.00元 gives the 20-day average and its half."""
    prices = [price for quote in quotes_of(document) if _sets_the_floor(quote) for price in _market_prices(quote)]
    for instrument, award in awards.items():
        award.averages = _by_days(prices, instrument, "averages")
        award.half_prices = _by_days(prices, instrument, "half_prices")
        award.closes = _by_days(prices, instrument, "closes")


def _sets_the_floor(quote: Quote) -> bool:
    """Whether it is one of the market prices that the plan's price is held to."""
    if quote.other_market or quote.is_superseded or quote.is_estimate:
        return False
    return str(quote.days) in words("codes", "trading_days")


def _market_prices(quote: Quote) -> Iterator[_MarketPrice]:
    if quote.market_price and (fact := quote.market_price.fact("average")):
        yield _MarketPrice("closes" if quote.is_closing else "averages", fact, quote)
    if quote.is_closing or not quote.part or not quote.ratio:
        return
    part, ratio = quote.part.fact("half_price"), quote.ratio.fact("factor")
    if not part or not ratio:
        return
    if ratio.value == _HALF:
        yield _MarketPrice("half_prices", part, quote)
    elif not quote.market_price:
        yield _MarketPrice("averages", _worked_back(part, ratio.value), quote, printed=ratio.value == 1)


def _worked_back(part: Figure, ratio: Fraction) -> Figure:
    """The average of which `part` is this ratio."""
    value = round(part.value / ratio, _DERIVED_DECIMALS)
    if not part.bounds:
        return Fact(value, part.place)
    low, high = part.bounds
    return Fact(value, part.place, bounds=(low / ratio, high / ratio))


def _by_days(prices: list[_MarketPrice], instrument: str, key: _Key) -> dict[int, Figure] | None:
    """An award's own prices of one kind, or else the other awards': the market is the same for all."""
    own = [price for price in prices if instrument in price.quote.instruments] or prices
    found = {}
    for days in sorted({price.quote.days for price in own if price.key == key}):
        candidates = _over(own, key, days)
        if key == "half_prices":
            found[days] = candidates[0].fact  # Two halves of one average may be rounded differently.
            continue
        stated = [price.fact for price in candidates if price.printed]
        hints = [price.fact for price in _over(prices, key, days) if price.printed]
        if settled := settle(stated, hints or [price.fact for price in candidates]):
            found[days] = settled
    return found or None


def _over(prices: list[_MarketPrice], key: _Key, days: int) -> list[_MarketPrice]:
    """Those of one kind over so many days. A table's average comes once, however many figures stand beside it."""
    by_place = {price.fact.place: price for price in prices if price.key == key and price.quote.days == days}
    return list(by_place.values())
