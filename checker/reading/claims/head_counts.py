"""The head counts that a draft claims for the rows of its allocation tables."""

from collections.abc import Iterator

from ...core.fact import Fact
from ...core.text import Text
from ...core.vocabulary import pattern
from ...formats.model import Document
from ..allocation.heads import at_most, count_in_sentence
from ..allocation.rows import Row
from ..allocation.tables import Allocation
from ..scope import scope_of
from ..sentence import Sentence
from .equations import Equation, Ledger, Sum, best
from .table_sums import cell_name, label_of

_MOST_SUBTOTALS = 100
_NEIGHBOURS = 5
"""How many paragraphs above or below a table may speak of it."""


def read_heads(document: Document, tables: list[Allocation], plan_count: Fact[int] | None, ledger: Ledger) -> None:
    """A table of the whole plan holds its head count. One of several holds its own, and at most the plan's.

    激励对象共42人, over a table of 甲, 乙 and 核心骨干（40人）  ->  42 = 2 + 40
    """
    # A table with neither groups nor a closing sum may only pick out some people, such as the directors.
    lists = [table for table in tables if _ends_in_a_sum(table) or any(row.kind == "group" for row in table.rows)]
    for table in lists:
        counts = _TableCounts(document, table, ledger)
        of_subtotals = list(counts.of_subtotals())
        ledger.equations += of_subtotals
        if not _ends_in_a_sum(table) and len(table.rows) > 1:
            continue  # It may have broken off.

        instruments = {name for column in table.quantity_columns.values() for name in column.instruments}
        count: Fact[int] | None
        if len(lists) == 1 and instruments == set(scope_of(document).instruments):
            count = plan_count or counts.in_introduction()
        elif any(equation.off for equation in of_subtotals):
            continue  # The table's own sum already shows the mistake.
        else:
            count = counts.in_introduction() or plan_count
            if count and plan_count and count.value == plan_count.value:
                count = at_most(count)
        if count:
            ledger.equations += counts.of_whole_table(count)


def _ends_in_a_sum(table: Allocation) -> bool:
    return any(row.is_a_sum for row in table.rows[-2:])


class _TableCounts:
    """The equations between head counts and the rows of one table."""

    def __init__(self, document: Document, table: Allocation, ledger: Ledger) -> None:
        self.table = table
        self.ledger = ledger
        self.members: dict[Row, list[Row]] = {}
        """Each summing row's people, groups and reserve, through any subtotals between."""
        for total, parts in table.subtotals[:_MOST_SUBTOTALS]:
            self.members[total] = [member for row in parts for member in self.members.get(row, [row])]

        start = table.tables[0].rows[0][0].index
        end = max(cell.index for cell in table.tables[-1].rows[-1]) + 1
        self.above = document.passages[max(0, start - _NEIGHBOURS) : start]
        below = document.passages[end : end + _NEIGHBOURS]
        counted_twice = pattern("draft-allocation", "counted_twice")
        self.rows_overlap = any(counted_twice.search(passage.text) for passage in (*self.above, *below))

    def in_introduction(self) -> Fact[int] | None:
        """The count in the nearest paragraph above the table that states one."""
        for passage in reversed(self.above):
            stated = count_in_sentence(Sentence.whole(passage), ("grantees_number", "granted_to", "of_an_award"))
            if stated and stated.is_ceiling:
                return at_most(stated.people)
            if stated:
                return stated.people
        return None

    def of_subtotals(self) -> Iterator[Equation]:
        for total, rows in self.members.items():
            if total.count and not any(row.kind == "subtotal" for row in rows):
                name = cell_name(total, Text("人数", "head count"))
                yield from self._against(total.count, rows, name, f"people/{label_of(total)}")

    def of_whole_table(self, count: Fact[int]) -> Iterator[Equation]:
        rows = self.table.rows
        if self.table.total:
            rows = self.members.get(self.table.total, rows)
        return self._against(count, rows, Text("激励对象人数", "The head count"), "participants")

    def _against(self, count: Fact[int], rows: list[Row], name: Text, subject: str) -> Iterator[Equation]:
        """The equation of a printed count with the people in some rows, where it can prove anything."""
        if not count.text or not rows:
            return
        if any(row.kind == "group" and (not row.count or row.count.bounds) for row in rows):
            return
        stated = self.ledger.of(count, "人")
        in_groups = [self.ledger.of(row.count, "人") for row in rows if row.kind == "group" and row.count]
        in_reserve = [self.ledger.of(row.count, "人") for row in rows if row.kind == "reserve" and row.count]
        # A name in two rows may be two people or one, and the count may take in the reserve's people or not.
        names = [row.label for row in rows if row.kind == "person"]
        named = [self.ledger.of(Fact(number), "人") for number in (len(names), len(set(names)))]
        readings = [[people, *in_groups, *later] for later in ([], in_reserve) for people in named]
        equation = best([Sum(stated, operands, name, subject) for operands in readings])

        if equation.value <= count.value:
            if not count.bounds:  # A ceiling is only broken by more people.
                yield equation
        elif not self.rows_overlap:
            if any(len(column.instruments) > 1 for column in self.table.quantity_columns.values()):
                equation.sure = False  # Each instrument may have group rows of its own, for the same people.
            yield equation
