"""A draft's printed inputs put through Black-Scholes, tranche by tranche, and what would explain another total."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ...core.calendar import MONTHS_IN_YEAR
from ...core.numerals import decimal
from ...core.text import Text
from ...plan.model import Award
from ...reading.accounting.model_inputs import ModelInputs
from .black_scholes import Call, value_of

_HIGHEST_YIELD = Fraction(1, 10)
_HALVINGS = 16
_ROUGHLY = Fraction(1, 100)
_SLIPPED_UNITS = (10, 100, 10_000)


class Model(NamedTuple):
    """The inputs of each tranche, and its share of the grant."""

    calls: list[Call]
    shares: list[Fraction]

    @property
    def unit_values(self) -> list[Fraction]:
        return [value_of(call) for call in self.calls]

    def mean_values(self) -> list[Fraction]:
        """The weighted value of one option in each way that drafts work it out.

        They round nothing, or each tranche's value to the fen, or the weighted value to the fen.
        """
        values = self.unit_values
        mean = self._weighted(values)
        return [mean, self._weighted([round(value, 2) for value in values]), round(mean, 2)]

    def _weighted(self, values: Sequence[Fraction]) -> Fraction:
        return sum((value * share for value, share in zip(values, self.shares, strict=True)), Fraction(0))

    def interval(self, quantity: Fraction, tolerance: Fraction) -> tuple[Fraction, Fraction]:
        """The least and the most total that follows from the inputs."""
        means = self.mean_values()
        return quantity * min(means) * (1 - tolerance), quantity * max(means) * (1 + tolerance)

    def gives(self, total: Fraction, quantity: Fraction, tolerance: Fraction) -> bool:
        low, high = self.interval(quantity, tolerance)
        return low <= total <= high

    def with_yield(self, dividend_yield: Fraction) -> "Model":
        return Model([call._replace(dividend_yield=dividend_yield) for call in self.calls], self.shares)

    def with_longer_terms(self, years: Fraction) -> "Model":
        return Model([call._replace(years=call.years + years) for call in self.calls], self.shares)


def model_of(award: Award, inputs: ModelInputs) -> Model | None:
    """None where an input is missing or unsound, or there is neither one of it nor one for each tranche."""
    shares = [tranche.share.value for tranche in award.tranches or [] if tranche.share]
    if not sum(shares) or len(shares) != len(award.tranches or []):
        return None
    strikes = [award.price] if award.price else inputs.of("strike")
    columns = []
    for figures in (inputs.of("share_price"), strikes, inputs.of("term"), inputs.of("volatility"), inputs.of("rate")):
        columns.append(_for_each_tranche([figure.value for figure in figures], len(shares)))
    yields = [figure.value for figure in inputs.of("dividend_yield")] or [Fraction(0)]
    columns.append(_for_each_tranche(yields, len(shares)))
    if not all(columns):
        return None
    calls = [Call(*values) for values in zip(*columns, strict=True)]
    calls = [call._replace(years=call.years / MONTHS_IN_YEAR) for call in calls]
    if not all(call.is_sound for call in calls):
        return None
    return Model(calls, [share / sum(shares) for share in shares])


def _for_each_tranche(values: list[Fraction], tranches: int) -> list[Fraction]:
    if len(values) == 1:
        return values * tranches
    if len(values) == tranches:
        return values
    return []


def explanations(
    model: Model, total: Fraction, quantity: Fraction, other_quantities: Sequence[Fraction], tolerance: Fraction
) -> Iterator[Text]:
    """The single changes of an input that would give the printed total, the most telling first."""
    for other in other_quantities:
        if model.gives(total, other, tolerance):
            shown = decimal(other)
            yield Text(f"如按{shown}份（股）计算，则与草案所列金额相符", f"It would agree for a quantity of {shown}")
    for factor in _SLIPPED_UNITS:
        if any(model.gives(scaled, quantity, _ROUGHLY) for scaled in (total * factor, total / factor)):
            yield Text(
                f"两者约相差{factor:,}倍，可能是单位或小数点有误", f"They differ by a factor of about {factor:,}"
            )
    if model.with_yield(Fraction(0)).gives(total, quantity, tolerance):
        yield Text("如不计所列的股息率，则与草案所列金额相符", "It would agree without the printed dividend yield")
    if model.with_longer_terms(Fraction(1, 2)).gives(total, quantity, tolerance):
        yield Text(
            "如各期有效期各加半年（取至该期的中点），则与草案所列金额相符",
            "It would agree with terms that end in the middle of each period",
        )
    if model.with_longer_terms(Fraction(1)).gives(total, quantity, tolerance):
        yield Text("如各期有效期各加一年，则与草案所列金额相符", "It would agree with each term a year longer")
    for number, call in enumerate(model.calls, 1):
        if Model([call], [Fraction(1)]).gives(total, quantity, tolerance):
            yield Text(
                f"如全部按第{number}期的单位价值计算，则与草案所列金额相符",
                f"It would agree at tranche {number}'s value for all",
            )
    if found := _implied_yield(model, total / quantity):
        shown = decimal(found * 100, 2, 2)
        yield Text(
            f"如股息率取约{shown}%，则与草案所列金额相符", f"It would agree with a dividend yield of about {shown}%"
        )


def _implied_yield(model: Model, mean_value: Fraction) -> Fraction | None:
    """A higher yield gives a lower value, so the one that fits is found by halving."""
    low, high = Fraction(0), _HIGHEST_YIELD
    if not model.with_yield(high).mean_values()[0] < mean_value < model.with_yield(low).mean_values()[0]:
        return None
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        if model.with_yield(middle).mean_values()[0] > mean_value:
            low = middle
        else:
            high = middle
    return low
