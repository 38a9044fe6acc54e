"""The Black-Scholes value of a European call, with a continuous dividend yield.

The value is irrational, so it is worked out in decimals to far more digits than a draft prints. Callers put an
interval round it, and verdicts stay exact.
"""

from decimal import Context, Decimal, localcontext
from fractions import Fraction
from typing import NamedTuple

_DIGITS = Context(prec=30)
_PLACES = Decimal("1e-12")
_ROOT_OF_TWO_PI = Decimal("2.50662827463100050241576528481")
_CERTAIN = 9
"""This many standard deviations from the mean, the normal distribution is 0 or 1 to 18 places."""


class Call(NamedTuple):
    """The inputs for one tranche. The rates are for a year, and are compounded continuously."""

    share_price: Fraction
    strike: Fraction
    years: Fraction
    volatility: Fraction
    rate: Fraction
    dividend_yield: Fraction = Fraction(0)

    @property
    def is_sound(self) -> bool:
        """Whether the model is defined for these inputs, and they are of a size that it could be meant for."""
        if min(self.share_price, self.strike, self.years, self.volatility) <= 0:
            return False
        return self.years <= 100 and max(abs(self.rate), abs(self.dividend_yield)) < 1


def value_of(call: Call) -> Fraction:
    """The value of one option, to twelve places.

    >>> from jililint.core.numerals import decimal
    >>> decimal(value_of(Call(*map(Fraction, ("42", "40", "0.5", "0.2", "0.1")))), most=2)
    '4.76'
    """
    with localcontext(_DIGITS):
        price, strike, years, volatility, rate, dividend_yield = (
            Decimal(value.numerator) / value.denominator for value in call
        )
        deviation = volatility * years.sqrt()
        d1 = ((price / strike).ln() + (rate - dividend_yield) * years) / deviation + deviation / 2
        share_leg = price * (-dividend_yield * years).exp() * _normal_distribution(d1)
        cash_leg = strike * (-rate * years).exp() * _normal_distribution(d1 - deviation)
        return Fraction(round((share_leg - cash_leg) / _PLACES)) * Fraction(_PLACES)


def _normal_distribution(x: Decimal) -> Decimal:
    """N(x) = 1/2 + density(x) × (x + x³/3 + x⁵/15 + ...). The terms all have one sign, so no digits cancel."""
    if abs(x) > _CERTAIN:
        return Decimal(x > 0)
    term, total, divisor = x, Decimal(0), 1
    while total + term != total:
        total += term
        divisor += 2
        term *= x * x / divisor
    return Decimal("0.5") + total * (-x * x / 2).exp() / _ROOT_OF_TWO_PI
