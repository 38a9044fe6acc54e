"""The valuation of options and class 2 stock: its inputs, and the total that they give."""

from dataclasses import dataclass
from fractions import Fraction

from ...core.fact import Fact, Figure, Place
from ...core.numerals import decimal
from ...core.text import Text
from ...plan.model import Award, Tranche
from ...reading.accounting.assumptions import first_mention
from ...reading.accounting.model_inputs import ModelInputs
from ...reading.accounting.valuation import TEN_THOUSAND
from ..context import Context
from .lines import AwardLine, award_lines, has_classes, planned_quantities, runs_for
from .model import Model, explanations, model_of


@dataclass
class Term:
    """One term of the model beside the period that it is for."""

    months: Figure
    """The term."""
    tranche: Tranche
    """The period."""


@dataclass
class Inputs:
    """What a draft prints for one run of the model. Each list has one figure, or one for each tranche."""

    share_prices: list[Figure]
    """The price of the share."""
    strikes: list[Figure]
    """The exercise or grant price, where the inputs repeat it."""
    terms: list[Figure]
    """The terms, in months."""
    volatilities: list[Figure]
    """The volatilities."""
    rates: list[Figure]
    """The risk-free rates."""
    dividend_yields: list[Figure]
    """The dividend yields."""
    periods: list[Term]
    """Each term with its period, where there is one for each."""
    quoted_close: Figure | None
    """The closing price that the share price is said to be."""
    terms_run_to_first_day: bool
    """Whether the draft says that each term ends on the first day of its period."""
    place: Place | None
    """Where the first volatility stands."""


@dataclass
class Estimate:
    """A printed total beside the one that the printed inputs give."""

    printed: Fraction
    """The printed total, in yuan."""
    computed: Figure
    """What the inputs give, in yuan. It stands for an interval, which allows for rounding and the tolerance."""
    printed_words: str
    """The printed total in 万元."""
    right_words: str
    """What the inputs give, in 万元."""
    quantity: Fraction
    """The quantity that was valued."""
    unit_values: list[str]
    """The value of one option in each tranche, in yuan."""
    explanation: Text | None
    """A single change of an input that would give the printed total, if there is one."""
    wrong_unit_values: list[Figure]
    """The values of one option that the draft prints and the inputs don't give."""
    sources: list[Figure]
    """The inputs, for their places."""
    place: Place | None
    """Where the total stands."""

    @property
    def is_under(self) -> bool:
        """Whether the printed total is the lower of the two."""
        return self.printed < self.computed.value


def inputs(context: Context, award: Award) -> list[Inputs]:
    """Each run of Black-Scholes that the draft prints for an award."""
    if not context.filing.draft:
        return []
    names = ("share_price", "strike", "term", "volatility", "rate", "dividend_yield")
    found = []
    for run in runs_for(context.filing.draft, award):
        prices, strikes, terms, volatilities, rates, yields = map(run.of, names)
        periods = []
        if len(terms) == len(award.tranches or []) and not has_classes(award):
            periods = list(map(Term, terms, award.tranches or []))
        about = (periods, run.quoted_close, run.terms_run_to_first_day, volatilities[0].place)
        found.append(Inputs(prices, strikes, terms, volatilities, rates, yields, *about))
    return found


def other_model(context: Context) -> Fact[str] | None:
    """The name of a model other than Black-Scholes that the draft says it uses."""
    if not context.filing.draft:
        return None
    return first_mention(context.filing.draft, "other_model")


def deduction(context: Context) -> Fact[str] | None:
    """The words by which the draft takes something off the model's value, such as the cost of a further lock-up."""
    if not context.filing.draft:
        return None
    return first_mention(context.filing.draft, "deduction")


def estimates(context: Context, award: Award, tolerance: Fraction) -> list[Estimate]:
    """Each total of an award that can be recomputed. `tolerance` is the part of it by which drafts may be out.

    There is none where an input is missing, or where classes of grantee have schedules of their own.
    """
    if has_classes(award):
        return []
    found = []
    for one in award_lines(context, award):
        quantities = [one.inputs.quantity] if one.inputs.quantity else planned_quantities(award)
        if one.run and quantities and (model := model_of(award, one.run)):
            found.append(_estimate(one, one.run, model, quantities, planned_quantities(award), tolerance))
    return found


def _estimate(
    one: AwardLine,
    run: ModelInputs,
    model: Model,
    quantities: list[Fraction],
    planned: list[Fraction],
    tolerance: Fraction,
) -> Estimate:
    stated = one.line.total.stated if one.line.total else one.line.years[0]
    scale = _scale_of(one, quantities[0] * model.mean_values()[0])
    total, rounding = one.total * scale, stated.step * scale
    quantity = next((each for each in quantities if model.gives(total, each, tolerance)), quantities[0])
    low, high = model.interval(quantity, tolerance)
    low, high = low - rounding, high + rounding
    computed = quantity * model.mean_values()[0]
    explanation = None
    if not low <= total <= high:
        explanation = next(explanations(model, total, quantity, planned, tolerance), None)
    return Estimate(
        total,
        Fact(computed, bounds=(low, high)),
        decimal(total / TEN_THOUSAND, 2, 2),
        decimal(computed / TEN_THOUSAND, 2, 2),
        quantity,
        [decimal(value, 4, 4) for value in model.unit_values],
        explanation,
        [figure for figure in run.of("unit_value") if not _is_a_unit_value(figure, model, tolerance)],
        [figures[0] for figures in run.figures.values()],
        stated.place,
    )


def _scale_of(one: AwardLine, expected: Fraction) -> int:
    """The yuan that a 1 in the table stands for. Where the table states no unit, it is the one that comes nearer."""
    if one.inputs.states_scale:
        return one.inputs.scale
    return min(1, TEN_THOUSAND, key=lambda scale: max(one.total * scale / expected, expected / (one.total * scale)))


def _is_a_unit_value(figure: Figure, model: Model, tolerance: Fraction) -> bool:
    """Whether it is the value of some tranche, or their mean, to within a fen."""
    fen = Fraction(1, 100)
    values = [*model.unit_values, *model.mean_values()]
    return any(abs(figure.value - value) <= fen + value * tolerance for value in values)
