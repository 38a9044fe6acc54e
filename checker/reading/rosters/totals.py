"""The running sum of a roster's column, against which its totals are checked."""

from fractions import Fraction

from ...core.fact import Fact, Figure
from .records import UnmatchedTotal


class RunningSum:
    """A total may close any run of rows that began at the top, at a heading or after an earlier total.

    >>> column = RunningSum()
    >>> column.add_row(Fact(Fraction(10)))
    >>> column.open_section()
    >>> column.add_row(Fact(Fraction(20)))
    >>> [column.is_sum_of_a_run(Fact(Fraction(total))) for total in (30, 20, 10)]
    [True, True, False]
    """

    def __init__(self) -> None:
        self._sum = 0
        self._rounding = Fraction(0)
        """How far the rounding of the rows may have moved the sum."""
        self._sums_at_openings = {0}
        self._last_total: Figure | None = None
        self._last_total_matched = False

    def open_section(self) -> None:
        self._sums_at_openings.add(self._sum)

    def add_row(self, shares: Figure) -> None:
        self._sum += int(shares.value)
        if shares.bounds:
            self._rounding += shares.bounds[1] - shares.value

    def add_total(self, total: Figure) -> None:
        self._last_total = total
        self._last_total_matched = self.is_sum_of_a_run(total)

    def is_sum_of_a_run(self, total: Figure) -> bool:
        """Whether the rows from some opening down to here add up to it exactly."""
        return self._sum - int(total.value) in self._sums_at_openings

    def unmatched_total(self) -> UnmatchedTotal | None:
        """Once every row is added. The total is tried again then, since it may stand above its rows."""
        total = self._last_total
        if not total or self._last_total_matched or self.is_sum_of_a_run(total):
            return None
        rows = Fraction(self._sum)
        if not self._rounding:
            return UnmatchedTotal(total, Fact(rows))
        return UnmatchedTotal(total, Fact(rows, bounds=(rows - self._rounding, rows + self._rounding)))
