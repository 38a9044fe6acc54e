"""The grantees, from the allocation tables. One person in the tables of two instruments is one grantee."""

from collections import Counter
from dataclasses import replace
from functools import partial

from ...core.fact import Fact, Figure, agree, sum_of
from ...core.vocabulary import pattern, words
from ...formats.model import Document, Passage
from ...plan.model import ALL_AWARDS, Grantee
from ..allocation.tables import Allocation, Row, allocations
from ..scope import Instruments, Scope, scope_of
from .mentions import with_others
from .quantities import quantities_of

_words = partial(pattern, "draft-allocation")


def _printed(cell: Passage) -> Fact[str]:
    return Fact(cell.text, cell.place(), cell.text)


def _foreign(cell: Passage | None) -> Fact[bool] | None:
    """Drafts differ on Hong Kong, Macao and Taiwan, so those stay unknown."""
    if not cell:
        return None
    if _words("home").match(cell.text):
        return Fact(False, cell.place())
    return None if _words("not_abroad").search(cell.text) else Fact(True, cell.place())


def _keys(table: Allocation) -> dict[int, str]:
    return {
        number: column.instruments[0] if len(column.instruments) == 1 else ALL_AWARDS
        for number, column in table.quantity_columns.items()
    }


def _shares(row: Row, keys: dict[int, str]) -> dict[str, Figure] | None:
    shares: dict[str, Figure] = {}
    for number, key in keys.items():
        if figure := row.quantities.get(number):
            shares[key] = sum_of([shares[key], figure]) if key in shares else figure
    return {key: figure for key, figure in shares.items() if figure.value} or shares or None


def _grantee(row: Row, keys: dict[int, str]) -> Grantee:
    person = row.kind == "person"
    return Grantee(
        name=Fact(row.label or row.head.text, row.head.place(), row.label),
        post=_printed(row.post) if row.post and (person or row.post is not row.head) else None,
        count=row.count,
        group=None if person else Fact(True, row.head.place()),
        shares=_shares(row, keys),
        foreign=_foreign(row.nationality),
        place=row.head.place(),
    )


def _by_row(table: Allocation, scope: Scope) -> list[str] | None:
    """Each grantee's instrument, where one column serves several and the rows or their headings tell them apart."""
    found = []
    heading: Instruments = ()
    for row in table.rows:
        named = scope.named("|".join(cell.text for cell in row.cells.values()), by_verbs=False)
        if row.kind in ("section", "detail"):
            heading = named or heading
        elif row.kind in ("person", "group"):
            heading = named if len(named) == 1 else heading
            if len(heading) != 1:
                return None
            found.append(heading[0])
    return found


def _restate(known: Grantee, again: Grantee) -> None:
    for key, figure in (again.shares or {}).items():
        if known.shares and key in known.shares:
            known.shares[key] = with_others(known.shares[key], [figure])


def _merge(known: Grantee, again: Grantee) -> None:
    shares = known.shares = known.shares or {}
    for key, figure in (again.shares or {}).items():
        shares[key] = sum_of([shares[key], figure]) if key in shares else figure
    if known.post and again.post and again.post.value not in known.post.value:
        text = again.post.value if known.post.value in again.post.value else f"{known.post.value}、{again.post.value}"
        known.post = Fact(text, again.post.place, text)


def _heads(grantees: list[Grantee]) -> int:
    return sum(grantee.count.value if grantee.count else 1 for grantee in grantees)


def _with_the_rest(grantees: list[Grantee], head_count: Fact[int] | None) -> list[Grantee]:
    """Groups that give no head count hold everybody else. As only their sum is known, they become one group."""
    uncounted = [grantee for grantee in grantees if grantee.group and not grantee.count]
    counted = [grantee for grantee in grantees if not grantee.group or grantee.count]
    rest = head_count.value - _heads(counted) if head_count else 0
    if not uncounted or rest <= len(uncounted) or not all(group.shares for group in uncounted):
        return grantees
    shares = [group.shares or {} for group in uncounted]
    name = "、".join(group.name.value for group in uncounted if group.name)
    joined = replace(
        uncounted[0],
        name=Fact(name, uncounted[0].place, name),
        count=Fact(rest),
        shares={key: sum_of([own[key] for own in shares if key in own]) for one in shares for key in one},
    )
    return [*counted, joined]


def _granted(table: Allocation, key: str) -> Figure:
    columns = [number for number, own in _keys(table).items() if own == key]
    return sum_of([row.quantities[number] for row in table.grantees for number in columns if number in row.quantities])


def _chosen(tables: list[Allocation], key: str, first: Figure | None) -> tuple[list[Allocation], bool]:
    """The tables that between them list an instrument's grantees once, and whether they list them all.

    A draft may split its list over several tables, or print some rows again, such as the directors'.
    """
    fullest = sorted(tables, key=lambda table: -len(table.grantees))
    if first:
        closed = [table for table in fullest if agree(_granted(table, key), first)]
        closed = closed or [table for table in fullest if _total_is(table, key, first)]
        if closed:
            return closed[:1], True
    labels = [row.label for table in tables for row in table.grantees if row.kind == "person"]
    granted = sum_of([_granted(table, key) for table in tables])
    too_many = first and granted.value > first.value and not agree(granted, first)
    if too_many or len(set(labels)) < len(labels):
        tables = [max(fullest, key=lambda table: _granted(table, key).value)]
        granted = _granted(tables[0], key)
    ended = tables[-1].rows[-1].kind in ("total", "subtotal", "reserve") or tables[-1].total
    return tables, bool(ended or not first or granted.value > first.value or agree(granted, first))


def _total_is(table: Allocation, key: str, first: Figure) -> bool:
    """Whether one of its printed sums is the first grant, whatever its rows come to."""
    sums = (row for row in table.rows if row.kind in ("total", "subtotal"))
    columns = [number for number, own in _keys(table).items() if own == key]
    return any(agree(row.quantities[number], first) for row in sums for number in columns if number in row.quantities)


def _listings(document: Document) -> tuple[list[tuple[Allocation, set[str]]], bool]:
    """Each table with the instruments whose grantees it is the list of, and whether the lists are complete."""
    tables, sizes = allocations(document), quantities_of(document)
    keys = list(dict.fromkeys(key for table in tables for key in _keys(table).values()))
    listed: dict[int, set[str]] = {id(table): set() for table in tables}
    complete = ALL_AWARDS in keys or all(
        key in keys or not s.total or not s.total.value for key, s in sizes.awards.items()
    )
    by_instrument = [key for key in keys if key != ALL_AWARDS]
    for key in by_instrument if ALL_AWARDS not in keys or len(by_instrument) == len(sizes.awards) else [ALL_AWARDS]:
        size = sizes.awards.get(key, sizes.whole)
        chosen, whole = _chosen([table for table in tables if key in _keys(table).values()], key, size.granted)
        complete = complete and whole
        for table in chosen:
            listed[id(table)].add(key)
    return [(table, listed[id(table)]) for table in tables], complete


def read_grantees(document: Document, head_count: Fact[int] | None) -> list[Grantee] | None:
    """Namesakes within a table stay apart. A list that breaks off ends with a group of unknown size."""
    listings, complete = _listings(document)
    alone = complete and sum(bool(keys) for _, keys in listings) == 1
    grantees: list[Grantee] = []
    people: dict[tuple[str, int], Grantee] = {}
    for table, keys in sorted(listings, key=lambda listing: not listing[1]):
        columns = {number: key for number, key in _keys(table).items() if key in keys or not keys}
        by_row = _by_row(table, scope_of(document)) if list(columns.values()) == [ALL_AWARDS] else None
        splits = [dict.fromkeys(columns, key) for key in by_row] if by_row else [columns] * len(table.grantees)
        own = [_grantee(row, split) for row, split in zip(table.grantees, splits, strict=True)]
        printed = next((row.count for row in reversed(table.rows) if row.kind == "total"), None)
        turns: Counter[tuple[str, ...]] = Counter()
        for grantee in _with_the_rest(own, printed or (head_count if alone else None)):
            name = grantee.name.value if grantee.name else ""
            same = (name, *(grantee.shares or ())) if by_row else (name,)
            turns[same] += 1
            earlier = people.get((name, turns[same]))
            if earlier and keys:
                _merge(earlier, grantee)
            elif earlier and (name, 2) not in people:
                _restate(earlier, grantee)
            elif keys:
                grantees.append(grantee)
                if not grantee.group:
                    people[name, turns[same]] = grantee
    if grantees and not complete:
        rest = words("draft-allocation", "unread_rows")
        grantees.append(Grantee(name=Fact(rest), group=Fact(True), place=grantees[-1].place))
    return grantees or None
