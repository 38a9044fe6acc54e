"""A row of an allocation table: a person, a group, the reserve, or a sum of those."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from ...core.fact import Fact, Figure
from ...formats.model import Passage
from ..tables.sums import adds_up

RowKind = Literal["person", "group", "reserve", "subtotal", "total", "section", "detail"]
"""A `section` is a heading inside the table, and a `detail` repeats shares that other rows hold."""


@dataclass(eq=False)
class Row:
    kind: RowKind
    label: str
    """Its words: the name, or all that stands before the figures."""
    cells: dict[int, Passage]
    """By column. A cell merged downwards belongs to its first row only."""
    head: Passage
    """The cell that names it."""
    quantities: dict[int, Figure] = field(default_factory=dict)
    """By column, in shares. A dash is nought; a cell that can't be read is left out."""
    count: Fact[int] | None = None
    """The head count that it prints."""
    post: Passage | None = None
    nationality: Passage | None = None

    @property
    def is_grantee(self) -> bool:
        return self.kind in ("person", "group")

    @property
    def holds_shares(self) -> bool:
        """Whether its shares are its own, so that the table's total counts them."""
        return self.is_grantee or self.kind == "reserve"

    @property
    def is_a_sum(self) -> bool:
        return self.kind in ("subtotal", "total")


def quantities_in(rows: Iterable[Row], column: int) -> list[Figure]:
    """The quantities that these rows have in a column."""
    return [row.quantities[column] for row in rows if column in row.quantities]


def is_sum(total: Row, parts: Iterable[Row], column: int) -> bool:
    """Whether one row's quantity is what the others come to."""
    return column in total.quantities and adds_up(total.quantities[column], quantities_in(parts, column))


def fewest_people(rows: Iterable[Row]) -> int:
    """The people in these rows, where a row that prints no head count stands for one."""
    people = 0
    for row in rows:
        if row.count:
            people += row.count.value
        else:
            people += 1
    return people
