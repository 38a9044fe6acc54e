"""The grantees, from the allocation tables. One person in the tables of two instruments is one grantee."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...core.fact import Fact, Figure, sum_of
from ...core.vocabulary import pattern, words
from ...formats.model import Document, Passage
from ...plan.model import ALL_AWARDS, Grantee
from ..allocation.tables import Allocation, Row
from ..scope import Instruments, Scope, scope_of
from .grantee_lists import awards_by_column, find_listings
from .mentions import with_others


def read_grantees(document: Document, head_count: Fact[int] | None) -> list[Grantee] | None:
    """Namesakes within a table stay apart. A list that breaks off ends with a group of unknown size.

    甲 | 董事 | 10万份 in the options' table, and 甲 | 董事 | 5万股 in the shares'  ->  one grantee with both
    """
    listings = find_listings(document)
    lists = {table: awards for table, awards in listings.awards.items() if awards}
    if len(lists) > 1 or not listings.complete:
        head_count = None  # It is the count of no one table.

    roll = _Roll()
    for table, awards in lists.items():
        columns = {number: award for number, award in awards_by_column(table).items() if award in awards}
        roll.add(*_of_table(table, columns, scope_of(document), head_count))
    for table in listings.awards:
        if table not in lists:
            roll.restate(*_of_table(table, awards_by_column(table), scope_of(document), head_count))

    grantees = roll.grantees
    if grantees and not listings.complete:
        name = Fact(words("draft-allocation", "unread_rows"))
        grantees.append(Grantee(name=name, group=Fact(True), place=grantees[-1].place))
    return grantees or None


class _Roll:
    """The grantees so far. A person is known by name, and by their turn among the namesakes in a table."""

    def __init__(self) -> None:
        self.grantees: list[Grantee] = []
        self._people: dict[tuple[str, int], Grantee] = {}

    def add(self, grantees: list[Grantee], row_for_each_award: bool) -> None:
        """Take in a table that grants something which no earlier table did."""
        for identity, grantee in _identified(grantees, row_for_each_award):
            if identity in self._people:
                _merge(self._people[identity], grantee)
                continue
            self.grantees.append(grantee)
            if not grantee.group:
                self._people[identity] = grantee

    def restate(self, grantees: list[Grantee], row_for_each_award: bool) -> None:
        """Take in a table that prints rows again. Its quantities are further statements, which may disagree."""
        for (name, turn), again in _identified(grantees, row_for_each_award):
            known = self._people.get((name, turn))
            has_namesake = (name, 2) in self._people
            if not known or not known.shares or has_namesake:
                continue
            for award, quantity in (again.shares or {}).items():
                if award in known.shares:
                    known.shares[award] = with_others(known.shares[award], [quantity])


def _identified(grantees: list[Grantee], row_for_each_award: bool) -> Iterator[tuple[tuple[str, int], Grantee]]:
    """Each with its name and turn. Where each award has its own rows, a name under two awards is one person."""
    turns: Counter[tuple[str, ...]] = Counter()
    for grantee in grantees:
        assert grantee.name
        namesakes: tuple[str, ...] = (grantee.name.value,)
        if row_for_each_award:
            namesakes += tuple(grantee.shares or ())
        turns[namesakes] += 1
        yield (grantee.name.value, turns[namesakes]), grantee


def _merge(known: Grantee, again: Grantee) -> None:
    known.shares = _added([*(known.shares or {}).items(), *(again.shares or {}).items()])
    if not known.post or not again.post or again.post.value in known.post.value:
        return
    posts = again.post.value
    if known.post.value not in posts:
        posts = f"{known.post.value}、{posts}"
    known.post = Fact(posts, again.post.place, posts)


def _added(quantities: Iterable[tuple[str, Figure]]) -> dict[str, Figure]:
    """The sum of these quantities for each award."""
    by_award: dict[str, list[Figure]] = {}
    for award, quantity in quantities:
        by_award.setdefault(award, []).append(quantity)
    return {award: sum_of(parts) for award, parts in by_award.items()}


def _of_table(
    table: Allocation, columns: dict[int, str], scope: Scope, head_count: Fact[int] | None
) -> tuple[list[Grantee], bool]:
    """A table's grantees with their shares in these columns, and whether each award has rows of its own."""
    instruments: dict[Row, str] = {}
    if list(columns.values()) == [ALL_AWARDS]:
        instruments = _instruments_by_row(table, scope)
    grantees = []
    for row in table.grantees:
        awards = {number: instruments.get(row, award) for number, award in columns.items()}
        grantees.append(_grantee(row, awards))
    if table.total and table.total.count:
        head_count = table.total.count
    return _with_uncounted_groups_joined(grantees, head_count), bool(instruments)


def _instruments_by_row(table: Allocation, scope: Scope) -> dict[Row, str]:
    """Each grantee's instrument, by its own words or a heading above it. Empty unless that tells every one."""
    found = {}
    current: Instruments = ()
    for row in table.rows:
        named = scope.named("|".join(cell.text for cell in row.cells.values()), by_verbs=False)
        if row.kind in ("section", "detail"):
            current = named or current
        elif row.is_grantee:
            if len(named) == 1:
                current = named
            if len(current) != 1:
                return {}
            found[row] = current[0]
    return found


def _grantee(row: Row, awards: dict[int, str]) -> Grantee:
    place = row.head.place()
    shares = _added((award, row.quantities[number]) for number, award in awards.items() if number in row.quantities)
    above_nought = {award: quantity for award, quantity in shares.items() if quantity.value}
    grantee = Grantee(
        name=Fact(row.label or row.head.text, place, row.label),
        count=row.count,
        shares=above_nought or shares or None,
        foreign=_is_foreign(row.nationality),
        place=place,
    )
    if row.kind == "group":
        grantee.group = Fact(True, place)
    # A group's label may stand in the column of posts, and is then its name and not a post as well.
    if row.post and (row.kind == "person" or row.post is not row.head):
        grantee.post = Fact(row.post.text, row.post.place(), row.post.text)
    return grantee


def _is_foreign(nationality: Passage | None) -> Fact[bool] | None:
    """Drafts differ on Hong Kong, Macao and Taiwan, so those stay unknown."""
    if not nationality:
        return None
    if pattern("draft-allocation", "home").match(nationality.text):
        return Fact(False, nationality.place())
    if pattern("draft-allocation", "not_abroad").search(nationality.text):
        return None
    return Fact(True, nationality.place())


def _with_uncounted_groups_joined(grantees: list[Grantee], head_count: Fact[int] | None) -> list[Grantee]:
    """Groups that give no head count hold everybody else. As only their sum is known, they become one group."""
    uncounted = [grantee for grantee in grantees if grantee.group and not grantee.count]
    if not head_count or not uncounted or not all(group.shares for group in uncounted):
        return grantees
    counted = [grantee for grantee in grantees if not grantee.group or grantee.count]
    in_groups = sum(grantee.count.value for grantee in counted if grantee.count)
    named = sum(not grantee.count for grantee in counted)
    everybody_else = head_count.value - in_groups - named
    if everybody_else <= len(uncounted):
        return grantees
    name = "、".join(group.name.value for group in uncounted if group.name)
    joined = replace(
        uncounted[0],
        name=Fact(name, uncounted[0].place, name),
        count=Fact(everybody_else),
        shares=_added(item for group in uncounted for item in (group.shares or {}).items()),
    )
    return [*counted, joined]
