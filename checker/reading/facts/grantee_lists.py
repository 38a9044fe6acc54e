"""Which allocation tables list each instrument's grantees exactly once.

A draft may split its list over several tables, or print some rows again, such as the directors'.
"""

from collections.abc import Iterable
from typing import NamedTuple

from ...core.fact import Figure, agree, sum_of
from ...formats.model import Document
from ...plan.model import ALL_AWARDS
from ..allocation.rows import Row
from ..allocation.tables import Allocation, allocations
from .quantities import quantities_of


class Listings(NamedTuple):
    awards: dict[Allocation, set[str]]
    """For each table, the awards whose grantees it lists. There are none where it only repeats rows."""
    complete: bool
    """Whether the tables between them list every grantee."""


def awards_by_column(table: Allocation) -> dict[int, str]:
    """Each quantity column's award: its instrument, or `ALL_AWARDS` where it does not tell them apart."""
    awards = {}
    for number, column in table.quantity_columns.items():
        if len(column.instruments) == 1:
            awards[number] = column.instruments[0]
        else:
            awards[number] = ALL_AWARDS
    return awards


def find_listings(document: Document) -> Listings:
    """With a table of everyone's options and then one of the directors' alone, the first lists `option`."""
    tables, sizes = allocations(document), quantities_of(document)
    tabled = list(dict.fromkeys(award for table in tables for award in awards_by_column(table).values()))
    granted = {award for award, size in sizes.awards.items() if size.total and size.total.value}
    complete = ALL_AWARDS in tabled or granted.issubset(tabled)

    awards = [award for award in tabled if award != ALL_AWARDS]
    if ALL_AWARDS in tabled and len(awards) != len(sizes.awards):
        awards = [ALL_AWARDS]  # Not every instrument has a list of its own, so the joint one must serve.

    listed: dict[Allocation, set[str]] = {table: set() for table in tables}
    for award in awards:
        candidates = [table for table in tables if award in awards_by_column(table).values()]
        first_grant = sizes.awards.get(award, sizes.whole).granted
        if whole_list := _table_of_whole_grant(candidates, award, first_grant):
            listed[whole_list].add(award)
            continue
        chosen = _without_repetition(candidates, award, first_grant)
        complete = complete and not _breaks_off(chosen, award, first_grant)
        for table in chosen:
            listed[table].add(award)
    return Listings(listed, complete)


def _quantities(table: Allocation, rows: Iterable[Row], award: str) -> list[Figure]:
    columns = [number for number, own in awards_by_column(table).items() if own == award]
    return [row.quantities[number] for row in rows for number in columns if number in row.quantities]


def _granted(tables: list[Allocation], award: str) -> Figure:
    """What the grantees of these tables receive."""
    return sum_of(quantity for table in tables for quantity in _quantities(table, table.grantees, award))


def _longest_first(tables: list[Allocation]) -> list[Allocation]:
    return sorted(tables, key=lambda table: -len(table.grantees))


def _table_of_whole_grant(tables: list[Allocation], award: str, first_grant: Figure | None) -> Allocation | None:
    """The table whose rows come to the first grant, or else one that prints it as a sum."""
    if not first_grant:
        return None
    for table in _longest_first(tables):
        if agree(_granted([table], award), first_grant):
            return table
    for table in _longest_first(tables):
        sums = _quantities(table, (row for row in table.rows if row.is_a_sum), award)
        if any(agree(printed, first_grant) for printed in sums):
            return table
    return None


def _without_repetition(tables: list[Allocation], award: str, first_grant: Figure | None) -> list[Allocation]:
    """All the tables, as parts of one list; but only the largest if they repeat a name or grant too much."""
    names = [row.label for table in tables for row in table.rows if row.kind == "person"]
    granted = _granted(tables, award)
    too_much = first_grant and granted.value > first_grant.value and not agree(granted, first_grant)
    if too_much or len(set(names)) < len(names):
        return [max(_longest_first(tables), key=lambda table: _granted([table], award).value)]
    return tables


def _breaks_off(tables: list[Allocation], award: str, first_grant: Figure | None) -> bool:
    """Whether a list stops short of the first grant, with no closing row."""
    last_table = tables[-1]
    if not first_grant or last_table.total or last_table.rows[-1].kind in ("subtotal", "reserve"):
        return False
    granted = _granted(tables, award)
    return granted.value < first_grant.value and not agree(granted, first_grant)
