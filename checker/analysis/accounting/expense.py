"""The expense of class 1 stock, worked out afresh: its total, and how it falls over the years."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

from ...core.fact import Place
from ...core.numerals import decimal
from ...plan.model import Award
from ...reading.accounting.expense_table import Expense
from ...reading.accounting.valuation import TEN_THOUSAND, ValuationInputs, lines_of, valuation_inputs
from ...reading.claims.equations import Number
from ..arithmetic.proof import prove
from ..context import Context
from .amortisation import PrintedYears


@dataclass
class Spread:
    """One line of an expense table against straight-line spreading over each tranche's lock-up."""

    fits: bool
    """Whether every year is within the tolerance."""
    settled: bool
    """False where the line may hold other schedules, or tranches of different values."""
    locks: list[int]
    """The months of each tranche's lock-up."""
    fitting: list[int]
    """Other months that the line does fit, if there are any."""
    years: list[str]
    """What the lock-ups give for each year, written as the table writes it."""
    place: Place | None
    """Where the line's first year stands."""


@dataclass
class Valuation:
    """A total against quantity × (market price − grant price)."""

    agrees: bool
    """Whether some reading of the draft's own inputs gives the total."""
    printed: str
    """The total as it is printed."""
    right: str
    """The total that the likeliest reading gives."""
    quantity: Fraction
    """The shares in that reading."""
    unit_cost: Fraction
    """The cost of one share in that reading."""
    place: Place | None
    """Where the total stands."""
    source: Place | None
    """Where the market price or the cost of a share stands."""


def is_tabled(context: Context, award: Award) -> bool:
    """Whether an expense table has a line for this award."""
    return bool(_lines(context, award))


def spreads(context: Context, award: Award, tolerance: Fraction, wait: int) -> list[Spread]:
    """Each of the award's lines in the expense tables, set against an even spread over its lock-ups.

    A year may be out by `tolerance` of the total, and the lock-ups may each be longer by up to `wait` months.
    """
    lock_ups, shares = [], []
    for tranche in award.tranches or []:
        if not tranche.start or not tranche.start.value or not tranche.share:
            return []
        lock_ups.append(tranche.start.value)
        shares.append(tranche.share.value)
    whole = sum(shares)
    if not whole:
        return []

    found = []
    for line, inputs in _sound_lines(context, award):
        years = PrintedYears(line.years, [share / whole for share in shares])
        fits = any(years.fit([months + delay for months in lock_ups], tolerance) for delay in range(wait + 1))
        fitting = []
        if not fits:
            fitting = years.lock_ups_that_fit(lock_ups)
        settled = fits or bool(fitting) or not _may_be_spread_otherwise(award, inputs)
        first_year = years.years[0]
        worked_out = [first_year.written(amount) for amount in years.spread(lock_ups)]
        found.append(Spread(fits, settled, lock_ups, fitting, worked_out, first_year.place))
    return found


def valuations(context: Context, award: Award) -> list[Valuation]:
    """Each of the award's totals, set against its quantity times the cost of a share.

    There is one only where the draft prints a market price or a cost a share, and takes nothing off by a model.
    """
    if not award.price or _has_classes(award):
        return []
    found = []
    for line, inputs in _sound_lines(context, award):
        readings = list(product(_costs_of_a_share(inputs, award.price.value), _quantities(inputs, award)))
        if not line.total or inputs.uses_model or not readings:
            continue
        total = line.total.stated
        agrees = any(_comes_to(total, quantity, cost, source) for (cost, source), quantity in readings)
        (cost, source), quantity = readings[0]
        right = decimal(quantity * cost / inputs.scale, least=2, most=2)
        found.append(Valuation(agrees, total.written(), right, quantity, cost, total.place, source.place))
    return found


def _lines(context: Context, award: Award) -> list[Expense]:
    if not context.filing.draft or not award.instrument:
        return []
    return lines_of(award.instrument.value, context.filing.draft, context.filing.once(prove).expenses)


def _sound_lines(context: Context, award: Award) -> Iterator[tuple[Expense, ValuationInputs]]:
    """A line that doesn't add up is another rule's finding."""
    if not context.filing.draft or not award.instrument:
        return
    for line in _lines(context, award):
        if not line.total or not line.total.off:
            yield line, valuation_inputs(award.instrument.value, context.filing.draft, line)


def _has_classes(award: Award) -> bool:
    """Whether classes of grantee have schedules, and perhaps prices, of their own."""
    return any(not (schedule.reserve and schedule.reserve.value) for schedule in award.other_schedules or [])


def _may_be_spread_otherwise(award: Award, inputs: ValuationInputs) -> bool:
    """Whether a line may hold other classes, tranches that a model values apart, or a reserve that comes later."""
    if _has_classes(award) or inputs.uses_model:
        return True
    return bool(award.reserve and award.reserve.value and award.total and inputs.quantity == award.total.value)


def _quantities(inputs: ValuationInputs, award: Award) -> list[Fraction]:
    """What the table says that it covers; or else the first grant, or the whole award."""
    if inputs.quantity:
        return [inputs.quantity]
    if not award.total:
        return []
    if not award.reserve:
        return [award.total.value]
    return [award.total.value - award.reserve.value, award.total.value]


def _costs_of_a_share(inputs: ValuationInputs, price: Fraction) -> list[tuple[Fraction, Number]]:
    """Each cost that the text may mean, the likeliest first, with the figure that gives it.

    Drafts say 公允价值 both for the market price and for that less the grant price, so each is tried both ways.
    """
    costs = [(figure.value - price, figure) for figure in inputs.market_prices]
    costs += [(figure.value, figure) for figure in inputs.costs_of_a_share]
    costs += [(figure.value - price, figure) for figure in inputs.costs_of_a_share]
    costs += [(figure.value, figure) for figure in inputs.market_prices]
    return [(cost, figure) for cost, figure in costs if cost > 0]


def _comes_to(total: Number, quantity: Fraction, cost: Fraction, source: Number) -> bool:
    """Whether quantity × cost is the total, in 万元 or in 元, given how both figures were rounded."""
    for scaled in (quantity / TEN_THOUSAND, quantity):
        if abs(cost * scaled - total.value) <= total.step + scaled * source.step / 2:
            return True
    return False
