"""Straight-line spreading of each tranche's cost over its lock-up, set against the years that a draft prints."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import dropwhile, pairwise, zip_longest

from ...core.calendar import MONTHS_IN_YEAR
from ...reading.claims.equations import Number

_CLOSE_FIT = Fraction(1, 2000)


class PrintedYears:
    """A line's years, from the first that bears any cost, with each tranche's share of their sum.

    >>> from jililint.core.numerals import number
    >>> years = PrintedYears([Number(number(text)) for text in ("450", "600", "150")], [Fraction(1, 2)] * 2)
    >>> [int(amount) for amount in years.spread([12, 24])], years.lock_ups_that_fit([24, 36])
    ([450, 600, 150], [12, 24])
    """

    def __init__(self, years: Sequence[Number], shares: Sequence[Fraction]) -> None:
        self.years = list(dropwhile(lambda year: not year.value, years))
        self.total = sum((year.value for year in self.years), Fraction(0))
        self.costs = [share * self.total for share in shares]

    def spread(self, lock_ups: Sequence[int]) -> list[Fraction]:
        """What these lock-ups give for each year. The start is left free: it is the one that suits the first year."""
        tranches = list(zip(self.costs, lock_ups, strict=True))
        first_monthly_cost = sum(cost / lock_up for cost, lock_up in tranches)
        months_passed = min(self.years[0].value / first_monthly_cost, Fraction(MONTHS_IN_YEAR))
        booked_by_year_end = [Fraction(0)]
        while booked_by_year_end[-1] < self.total:
            booked = (cost * min(months_passed / lock_up, Fraction(1)) for cost, lock_up in tranches)
            booked_by_year_end.append(sum(booked, Fraction(0)))
            months_passed += MONTHS_IN_YEAR
        return [later - earlier for earlier, later in pairwise(booked_by_year_end)]

    def fit(self, lock_ups: Sequence[int], tolerance: Fraction) -> bool:
        """Whether no year is out by more than its rounding and `tolerance` of the total."""
        slack = tolerance * self.total + self.years[0].step
        pairs = zip_longest(self.spread(lock_ups), (year.value for year in self.years), fillvalue=Fraction(0))
        return all(abs(worked_out - printed) <= slack for worked_out, printed in pairs)

    def lock_ups_that_fit(self, lock_ups: Sequence[int]) -> list[int]:
        """Those that a drafter may have used instead, if any. Only a close fit tells: a loose one comes by chance."""
        shifts = [-MONTHS_IN_YEAR, *range(MONTHS_IN_YEAR + 1)]
        shifted = [[lock_up + shift for lock_up in lock_ups] for shift in shifts]
        yearly = [MONTHS_IN_YEAR * (number + 1) for number in range(len(lock_ups))]
        all_the_longest = [max(lock_ups)] * len(lock_ups)
        for candidate in (*shifted, yearly, all_the_longest):
            if min(candidate) > 0 and self.fit(candidate, _CLOSE_FIT):
                return list(dict.fromkeys(candidate))
        return []
