"""A draft's methods of pricing, and which of its figures on price were understood."""

from dataclasses import dataclass
from fractions import Fraction

from ...core.fact import Figure, Place
from ...plan.model import Award
from ...reading.figures import ScannedFigure, figures_of
from ...reading.pricing.methods import method_statements
from ...reading.pricing.prices import price_statements
from ...reading.pricing.quotes import quotes_of
from ...reading.pricing.statements import PriceStatement
from ..context import Context


@dataclass(frozen=True)
class Method:
    """The smallest part of a market price at which the draft says that it may price one grant."""

    share: Figure
    """The part, such as 40%."""
    of_reserve: bool
    """Whether it is the reserve's own method."""
    place: Place | None
    """Where the part stands."""


@dataclass(frozen=True)
class Understood:
    """A figure on price that can't hide a breach."""

    place: Place | None
    """Where it stands."""


def methods(context: Context, award: Award) -> list[Method]:
    """An award's method of pricing its first grant and its reserve, where the draft gives each as a percentage."""
    if not context.filing.draft or not award.instrument:
        return []
    statements = [
        each for each in method_statements(context.filing.draft) if each.instruments == (award.instrument.value,)
    ]
    found = []
    for of_reserve in (False, True):
        if shares := [statement.share for statement in statements if statement.of_reserve == of_reserve]:
            lowest = min(shares, key=lambda share: share.value)
            found.append(Method(lowest, of_reserve, lowest.place))
    return found


def understood(context: Context) -> list[Understood]:
    """The quoted market prices, the methods, and every amount that repeats one of those or a price that was tested."""
    draft, drafted = context.filing.draft, context.filing.drafted
    if not draft or not drafted:
        return []
    quoted: list[ScannedFigure] = []
    for quote in quotes_of(draft):
        quoted += filter(None, [quote.market_price, quote.ratio, quote.part])
    tested = [price for award in drafted.awards or [] for price in (award.price, award.reserve_price) if price]
    values = {figure.number.value for figure in quoted if figure.number and figure.unit == "yuan"}
    values |= {statement.value for price in tested for statement in (price, *price.others)}
    places = [figure.place for figure in quoted]
    places += [
        each.place for each in figures_of(draft) if each.unit == "yuan" and each.number and each.number.value in values
    ]
    facts = [statement.share for statement in method_statements(draft)]
    facts += [statement.fact for statement in price_statements(draft) if _is_tested(statement, values)]
    return [Understood(place) for place in (*places, *(fact.place for fact in facts))]


def _is_tested(statement: PriceStatement, tested: set[Fraction]) -> bool:
    """A plain statement is the price, or a class's, or a conflict. A doubtful one must repeat a known amount."""
    return statement.standing == "sure" or statement.fact.value in tested
