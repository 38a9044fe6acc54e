"""What a percentage is a percentage of: the numbers that a draft's words may name as its base."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from ...core.fact import Figure, sum_of
from ...core.numerals import Printed
from ...core.text import Text
from ...formats.model import Document
from ..facts.quantities import quantities_of
from ..quantities.witnesses import most_agreed
from ..scope import Instruments, scope_of
from .equations import Equation, Ledger, Number, Ratio

_BASE_NAMES = {
    "capital": Text("股本总额", "the share capital"),
    "plan": Text("授予总量", "the total grant"),
    "first": Text("首次授予数量", "the first grant"),
    "staff": Text("员工总数", "the staff"),
    "grantees": Text("激励对象总数", "the grantees"),
}
_LEAST_WITNESSES = 3
_MOST_CAPITALS = 4


class Share(NamedTuple):
    """A printed percentage, and the part that it measures. With a base, it becomes an equation."""

    stated: Number
    part: Sequence[Number]
    name: Text
    subject: str

    def of(self, base: Number, *, sure: bool = True) -> Ratio:
        return Ratio(self.stated, [*self.part, base], self.name, self.subject, sure)


def share(stated: Number, part: Sequence[Number], label: str, kind: str) -> Share:
    """`label` is what to call the part, and `kind` is the kind of base, as `kind_of` gives it."""
    base = _BASE_NAMES[kind]
    return Share(stated, part, Text(f"{label}占{base.zh}的比例", f"{label} as a share of {base.en}"), f"{label}/{kind}")


def implied(shares: Sequence[Share]) -> Number | None:
    """The base that most of these percentages agree on, where enough of them do."""
    ranges = []
    for claim in shares:
        low, high = claim.stated.range
        least = sum(number.range[0] for number in claim.part)
        most = sum(number.range[1] for number in claim.part)
        if low > 0 and least > 0:
            ranges.append((least / high, most / low))
    agreed = most_agreed(ranges)
    if not agreed:
        return None
    (low, high), witnesses = agreed
    if witnesses < _LEAST_WITNESSES or witnesses * 2 <= len(shares):
        return None
    return Number(Printed((low + high) / 2, high - low))


def measured_on(base: Number) -> Text:
    """A note for a percentage that fits another base than the one it names."""
    return Text(f"所写比例是以{base.written()}为基数算出的。", f" What is printed was worked out on {base.written()}.")


class Bases:
    """A draft's capital and the sizes of its grants, as numbers of its ledger."""

    def __init__(self, document: Document, ledger: Ledger) -> None:
        self._ledger = ledger
        self._sizes = quantities_of(document)
        self.scope = scope_of(document)
        self.capital = self._numbers([self._sizes.capital])
        self.without_capital: list[Share] = []
        """Shares of a capital that the draft does not print. They can only be held against each other."""

    def _numbers(self, figures: Iterable[Figure | None]) -> list[Number]:
        return [self._ledger.of(figure) for figure in figures if figure and figure.value > 0]

    def add_capital(self, number: Number) -> None:
        """A draft may print the capital of more than one day."""
        if len(self.capital) < _MOST_CAPITALS and all(number.value != known.value for known in self.capital):
            self.capital.append(number)

    def quantities(self, role: str, instruments: Instruments) -> list[Number]:
        """The `total`, `granted` or `reserve` of these instruments together, in each way that it can be counted."""
        sizes = self._sizes
        readings = []
        if instruments == self.scope.instruments:
            readings.append(getattr(sizes.whole, role))
        parts = [getattr(sizes.awards[name], role) for name in instruments if name in sizes.awards]
        if not parts or not all(parts):
            return self._numbers(readings)
        if sizes.shared_reserve and role != "granted":
            readings.append(sum_of([*parts, sizes.shared_reserve]))
        if len(parts) == 1:
            return self._numbers([parts[0], *readings])  # A printed figure is likelier than a sum of ours.
        return self._numbers([*readings, sum_of(parts)])

    def named(self, role: str, words: str, around: Instruments) -> list[Number]:
        """The same for the instruments that some words name. With none, they may mean the plan or those `around`."""
        named = self.scope.named(words, by_verbs=False)
        readings = [named or self.scope.instruments]
        if len(named) != 1:
            readings += [(name,) for name in around if not named or name in named]
        return [number for instruments in dict.fromkeys(readings) for number in self.quantities(role, instruments)]

    @cached_property
    def every_total(self) -> list[Number]:
        """The plan's total, and each instrument's."""
        return self.named("total", "", self.scope.instruments)

    @property
    def mistakable(self) -> list[Number]:
        """The bases that a drafter may have used in place of the one named."""
        return [*self.every_total, *self.named("granted", "", self.scope.instruments), *self.capital]

    def explain(self, equation: Equation, claim: Share) -> Number | None:
        """Where an equation fails but would hold on another base, note that base on it, and return it."""
        if not equation.gross:
            return None
        for base in self.mistakable:
            if not claim.of(base).off:
                equation.note = measured_on(base)
                return base
        return None
