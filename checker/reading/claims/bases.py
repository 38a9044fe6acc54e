"""What a percentage is a percentage of: the numbers that a draft's words may name as its base."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from ...core.fact import Figure, sum_of
from ...core.numerals import Printed
from ...core.text import Text
from ...formats.model import Document
from ..facts.quantities import quantities_of
from ..scope import Instruments, scope_of
from .equations import Equation, Ledger, Number, Ratio, sign

NAMES = {
    "capital": Text("股本总额", "the share capital"),
    "plan": Text("授予总量", "the total grant"),
    "first": Text("首次授予数量", "the first grant"),
    "staff": Text("员工总数", "the staff"),
    "grantees": Text("激励对象总数", "the grantees"),
}
_LEAST_WITNESSES = 3
_MOST_CAPITALS = 4


class Share(NamedTuple):
    """A printed percentage, and the part that it measures."""

    stated: Number
    part: Sequence[Number]
    name: Text
    subject: str

    def of(self, base: Number, *, sure: bool = True) -> Ratio:
        return Ratio(self.stated, [*self.part, base], self.name, self.subject, sure)


def share(stated: Number, part: Sequence[Number], label: str, kind: str) -> Share:
    base = NAMES[kind]
    return Share(stated, part, Text(f"{label}占{base.zh}的比例", f"{label} as a share of {base.en}"), f"{label}/{kind}")


def kind_of(words: str) -> str | None:
    """Which of `NAMES` these words mean."""
    for kind in ("capital", "staff", "grantees"):
        if sign(kind).search(words):
            return kind
    if sign("plan").search(words) and not sign("not_plan").search(words):
        return "first" if sign("first").search(words) else "plan"
    return None


def implied(shares: Sequence[Share]) -> Number | None:
    """The base that most of these percentages agree on, where enough of them do."""
    edges = []
    for each in shares:
        low, high = each.stated.range
        if low > 0 and (least := sum(part.range[0] for part in each.part)) > 0:
            edges += [(least / high, -1), (sum(part.range[1] for part in each.part) / low, 1)]
    edges.sort()
    depth, most, found = 0, 0, 0
    for number, (_, change) in enumerate(edges):
        depth -= change
        if depth > most:
            most, found = depth, number
    if most < _LEAST_WITNESSES or most * 2 <= len(shares):
        return None
    low, high = edges[found][0], edges[found + 1][0]
    return Number(Printed((low + high) / 2, high - low))


def measured_on(base: Number) -> Text:
    return Text(f"所写比例是以{base.written()}为基数算出的。", f" What is printed was worked out on {base.written()}.")


class Bases:
    def __init__(self, document: Document, ledger: Ledger) -> None:
        self._ledger = ledger
        self._sizes = sizes = quantities_of(document)
        self.scope = scope_of(document)
        self.capital = self._numbers([sizes.capital])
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
        parts = [getattr(sizes.awards[name], role) for name in instruments if name in sizes.awards]
        known = list(filter(None, parts))
        found = [getattr(sizes.whole, role)] if instruments == self.scope.instruments else []
        if known and len(known) == len(parts):
            if sizes.shared_reserve and role != "granted":
                found.append(sum_of([*known, sizes.shared_reserve]))
            found.insert(len(found) if len(known) > 1 else 0, sum_of(known))
        return self._numbers(found)

    def named(self, role: str, words: str, around: Instruments) -> list[Number]:
        """Words that name no instrument may mean the whole plan, or the instrument in hand."""
        named = self.scope.named(words, by_verbs=False)
        readings = [named] if named else [self.scope.instruments]
        if len(named) != 1:
            readings += [(name,) for name in around if name in (named or around)]
        return [number for each in dict.fromkeys(readings) for number in self.quantities(role, each)]

    @cached_property
    def every_total(self) -> list[Number]:
        return self.named("total", "", self.scope.instruments)

    @property
    def mistakable(self) -> list[Number]:
        """The bases that a drafter may have used in place of the one named."""
        return [*self.every_total, *self.named("granted", "", self.scope.instruments), *self.capital]

    def explain(self, equation: Equation, claim: Share) -> Number | None:
        """Where an equation fails but would hold on another base, note that base on it, and return it."""
        other = next((base for base in self.mistakable if not claim.of(base).off), None) if equation.gross else None
        if other:
            equation.note = measured_on(other)
        return other
