"""What a draft's percentages say of its share capital, whatever figure it prints for that.

500万股，占股本总额的2.50% bears witness that the capital is about 2亿股. Where the witnesses agree with each other
and not with the figure that was read, it is the figure that is doubted.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ...core.fact import Fact, Figure, agree, span
from ..allocation.tables import Allocation
from ..tables.cells import figure_in
from .statements import QuantityStatement, StatingSentence

Range = tuple[Fraction, Fraction]
_OPENS, _CLOSES = 0, 1
_ROWS_SAMPLED = 12


class Witness(NamedTuple):
    """A quantity, and the least and the most share of the capital that its printed percentage stands for."""

    quantity: Figure
    share: Range

    @property
    def capital(self) -> Range:
        least, most = span(self.quantity)
        return least / self.share[1], most / self.share[0]

    def fits(self, capital: Figure) -> bool:
        return agree(self.quantity, self.quantity_on(capital))

    def quantity_on(self, capital: Figure) -> Figure:
        """What the quantity would be, going by the percentage."""
        least, most = span(capital)
        low, high = self.share[0] * least, self.share[1] * most
        return Fact((low + high) / 2, bounds=(low, high))


def most_agreed(ranges: Sequence[Range]) -> tuple[Range, int] | None:
    """Where more than half of the ranges overlap, and how many do.

    >>> most_agreed([(1, 4), (3, 6), (8, 9)])
    ((3, 4), 2)
    """
    ends = sorted(end for low, high in ranges for end in ((low, _OPENS), (high, _CLOSES)))
    overlapping = most = best_position = 0
    for position, (_, end) in enumerate(ends):
        if end == _CLOSES:
            overlapping -= 1
            continue
        overlapping += 1
        if overlapping > most:
            most, best_position = overlapping, position
    if most * 2 <= len(ranges):
        return None
    return (ends[best_position][0], ends[best_position + 1][0]), most


def in_sentences(sentences: Sequence[StatingSentence]) -> dict[QuantityStatement, Witness]:
    """Each of the plan's own sizes that a percentage of the capital follows."""
    found = {}
    for stating in sentences:
        for percentage in stating.percentages:
            earlier = [each for each in stating.quantities if each.figure.end <= percentage.span[0]]
            earlier = [each for each in earlier if each.role != "capital" and not each.counts_people]
            if percentage.base != "capital" or not earlier or not earlier[-1].role or earlier[-1] in found:
                continue
            number = percentage.figures[0].number
            if number and (share := _share(number.value, number.step or number.scale)) and earlier[-1].fact.value:
                found[earlier[-1]] = Witness(earlier[-1].fact, share)
    return found


def in_tables(tables: Sequence[Allocation]) -> Iterator[Witness]:
    """The last rows of each table that has one quantity and one share of the capital to a row."""
    for table in tables:
        columns = [number for number, column in enumerate(table.columns) if column.kind == "capital_share"]
        if len(columns) != 1 or len(table.quantity_columns) != 1:
            continue
        for row in table.rows[-_ROWS_SAMPLED:]:
            quantity, cell = row.quantities.get(table.main_column), row.cells.get(columns[0])
            figure = figure_in(cell) if cell else None
            if not quantity or not quantity.value or not figure or figure.unit != "%" or not figure.number:
                continue
            if share := _share(figure.number.value, figure.number.step or figure.number.scale):
                yield Witness(quantity, share)


def _share(value: Fraction, step: Fraction) -> Range | None:
    """None for 0.00%, which any capital that is large enough would give."""
    if value <= step / 2:
        return None
    return value - step / 2, value + step / 2
