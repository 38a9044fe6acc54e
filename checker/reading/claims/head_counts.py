"""Head counts against the rows of the allocation tables."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from ...core.fact import Fact
from ...core.text import Text
from ...formats.model import Document
from ..allocation.rows import Row
from ..allocation.tables import Allocation
from ..scope import scope_of
from ..sentence import Sentence
from .equations import Equation, Ledger, Sum, best, sign
from .table_sums import cell_name, groupings, label_of

_MOST_SUBTOTALS = 100
_NEIGHBOURS = 5
"""How many paragraphs above or below a table may speak of it."""


def _at_most(count: Fact[int]) -> Fact[int]:
    return replace(count, bounds=(Fraction(1), Fraction(count.value)))


class _Heads:
    def __init__(self, document: Document, table: Allocation, ledger: Ledger) -> None:
        self.table, self.ledger = table, ledger
        self.members: dict[Row, list[Row]] = {}
        """Each summing row's people, groups and reserve."""
        for total, parts in groupings(table)[:_MOST_SUBTOTALS]:
            self.members[total] = [member for row in parts for member in self.members.get(row, [row])]
        start, end = table.tables[0].rows[0][0].index, max(cell.index for cell in table.tables[-1].rows[-1]) + 1
        self.above = document.passages[max(0, start - _NEIGHBOURS) : start]
        notes = (*self.above, *document.passages[end : end + _NEIGHBOURS])
        self.overlapping = any(sign("counted_twice").search(passage.text) for passage in notes)

    def against(self, count: Fact[int], rows: list[Row], name: Text, subject: str) -> Iterator[Equation]:
        """A count that is printed as a ceiling is only broken by more people. A name may stand in two rows."""
        groups = [row.count for row in rows if row.kind == "group"]
        if not count.text or not rows or not all(each and not each.bounds for each in groups):
            return
        names = [row.label for row in rows if row.kind == "person"]
        stated, counted = self.ledger.of(count, "人"), [self.ledger.of(each, "人") for each in groups if each]
        named = [self.ledger.of(Fact(number), "人") for number in (len(names), len(set(names)))]
        later = [self.ledger.of(row.count, "人") for row in rows if row.kind == "reserve" and row.count]
        equation = best(
            [Sum(stated, [number, *counted, *more], name, subject) for more in ([], later) for number in named]
        )
        too_many = equation.value > count.value
        if too_many and any(len(column.instruments) > 1 for column in self.table.quantity_columns.values()):
            equation.sure = False  # Each instrument may have group rows of its own, for the same people.
        if not (self.overlapping if too_many else count.bounds):
            yield equation

    def within(self) -> Iterator[Equation]:
        for total, rows in self.members.items():
            if total.count and not any(row.kind == "subtotal" for row in rows):
                name = cell_name(total, Text("人数", "head count"))
                yield from self.against(total.count, rows, name, f"people/{label_of(total)}")

    def introduced(self) -> Fact[int] | None:
        for words in map(Sentence.whole, reversed(self.above)):
            if match := sign("head_count").search(words.text):
                count = words.read("count", match.span(match.lastindex or 0))
                return _at_most(count) if count and sign("ceiling").search(match[0]) else count
        return None


def read_heads(document: Document, tables: list[Allocation], stated: Fact[int] | None, ledger: Ledger) -> None:
    """A table of the whole plan holds its head count. One of several holds its own, and at most the plan's."""
    ended = [table for table in tables if any(row.kind in ("total", "subtotal") for row in table.rows[-2:])]
    main = [table for table in tables if table in ended or any(row.kind == "group" for row in table.rows)]
    for table in main:
        heads = _Heads(document, table, ledger)
        own = list(heads.within())
        ledger.equations += own
        covered = {name for column in table.quantity_columns.values() for name in column.instruments}
        alone = len(main) == 1 and covered == set(scope_of(document).instruments)
        count = (stated if alone else None) or heads.introduced() or stated
        if count and stated and not alone and count.value == stated.value:
            count = _at_most(count)
        explained = not alone and any(equation.off for equation in own)
        if count and not explained and (table in ended or len(table.rows) == 1):
            rows = heads.members.get(table.total, table.rows) if table.total else table.rows
            ledger.equations += heads.against(count, rows, Text("激励对象人数", "The head count"), "participants")
