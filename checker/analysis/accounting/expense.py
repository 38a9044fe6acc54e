"""An award's expense worked out afresh: how it falls over the years, and the total of class 1 stock."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import product

from ...core.fact import Place
from ...core.logic import lift
from ...core.numerals import decimal
from ...plan.model import Award
from ...reading.accounting.valuation import TEN_THOUSAND, ValuationInputs
from ...reading.claims.equations import Number
from ..context import Context
from .amortisation import PrintedYears
from .lines import AwardLine, award_lines, has_classes, planned_quantities
from .model import model_of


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
    return bool(award_lines(context, award))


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
    if not sum(shares):
        return []

    found = []
    for one in _sound_lines(context, award):
        if _contradicts_its_model(award, one, tolerance):
            continue  # Then we can't tell what each tranche cost, and `fair-value` reports the total.
        readings = [PrintedYears(one.line.years, parts) for parts in parts_of_the_cost(award, one, shares)]
        delayed = [[months + delay for months in lock_ups] for delay in range(wait + 1)]
        fits = any(years.fit(months, tolerance) for years in readings for months in delayed)
        fitting: list[int] = []
        if not fits:
            fitting = next(filter(None, (years.lock_ups_that_fit(lock_ups) for years in readings)), [])
        settled = fits or bool(fitting) or not may_be_spread_otherwise(award, one)
        first_year = readings[0].years[0]
        worked_out = [first_year.written(amount) for amount in readings[0].spread(lock_ups)]
        found.append(Spread(fits, settled, lock_ups, fitting, worked_out, first_year.place))
    return found


def _contradicts_its_model(award: Award, one: AwardLine, tolerance: Fraction) -> bool:
    model = model_of(award, one.run) if one.run else None
    if model is None:
        return False
    totals = [one.total * scale for scale in scales_of(one.inputs)]
    return not any(
        model.gives(total, each, tolerance) for total in totals for each in quantities_valued(one.inputs, award)
    )


def parts_of_the_cost(award: Award, one: AwardLine, shares: list[Fraction]) -> list[list[Fraction]]:
    """Each tranche's part of the total: by the model's values where there are any, and by its share alone."""
    weights = [shares]
    if one.run and (model := model_of(award, one.run)):
        weights.insert(0, [share * value for share, value in zip(shares, model.unit_values, strict=True)])
    return [[weight / sum(each) for weight in each] for each in weights if sum(each)]


def valuations(context: Context, award: Award) -> list[Valuation]:
    """Each of the award's totals, set against its quantity times the cost of a share.

    There is one only where the draft prints a market price or a cost a share, and takes nothing off by a model.
    """
    if not award.price or has_classes(award):
        return []
    found = []
    for line, inputs, _ in _sound_lines(context, award):
        readings = list(product(costs_of_a_share(inputs, award.price.value), quantities_valued(inputs, award)))
        if not line.total or inputs.uses_model or not readings:
            continue
        total = line.total.stated
        agrees = any(_comes_to(total, quantity, cost, source, inputs) for (cost, source), quantity in readings)
        (cost, source), quantity = readings[0]
        right = decimal(quantity * cost / scales_of(inputs)[0], least=2, most=2)
        found.append(Valuation(agrees, total.written(), right, quantity, cost, total.place, source.place))
    return found


def _sound_lines(context: Context, award: Award) -> list[AwardLine]:
    return [one for one in award_lines(context, award) if one.adds_up]


def may_be_spread_otherwise(award: Award, one: AwardLine) -> bool:
    """Whether a line may hold other classes, tranches whose values we lack, or a reserve that comes later."""
    if has_classes(award):
        return True
    is_modelled = one.inputs.uses_model or lift(award.instrument) != "restricted-1"
    if is_modelled and not (one.run and model_of(award, one.run)):
        return True
    return bool(award.reserve and award.reserve.value and award.total and one.inputs.quantity == award.total.value)


def quantities_valued(inputs: ValuationInputs, award: Award) -> list[Fraction]:
    """What the table says that it covers, or else what the plan grants."""
    if inputs.quantity:
        return [inputs.quantity]
    return planned_quantities(award)


def costs_of_a_share(inputs: ValuationInputs, price: Fraction) -> list[tuple[Fraction, Number]]:
    """Each cost that the text may mean, the likeliest first, with the figure that gives it.

    Drafts say 公允价值 both for the market price and for that less the grant price, so each is tried both ways.
    """
    costs = [(figure.value - price, figure) for figure in inputs.market_prices]
    costs += [(figure.value, figure) for figure in inputs.costs_of_a_share]
    costs += [(figure.value - price, figure) for figure in inputs.costs_of_a_share]
    costs += [(figure.value, figure) for figure in inputs.market_prices]
    return [(cost, figure) for cost, figure in costs if cost > 0]


def scales_of(inputs: ValuationInputs) -> list[int]:
    """The yuan that a 1 in the table may stand for."""
    if inputs.states_scale:
        return [inputs.scale]
    return [TEN_THOUSAND, 1]


def _comes_to(total: Number, quantity: Fraction, cost: Fraction, source: Number, inputs: ValuationInputs) -> bool:
    """Whether quantity × cost is the total, given how both figures were rounded."""
    for scale in scales_of(inputs):
        scaled = quantity / scale
        if abs(cost * scaled - total.value) <= total.step + scaled * source.step / 2:
            return True
    return False
