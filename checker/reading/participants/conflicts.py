"""One grantee told of in two ways: under two spellings, with two posts, or with two quantities.

王晓明先生担任董事会秘书, beside the row 王小明 | 董事会秘书    one name spelt two ways
"""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import combinations
from typing import NamedTuple

from ...core.fact import Figure, Place, agree, sum_of
from ...core.vocabulary import pattern, patterns, words
from ...formats.model import Document
from ..allocation.rows import Row
from ..allocation.tables import allocations
from ..prose import prose_of
from ..sentence import Sentence
from .names import NameFinder
from .records import Name

_pattern = partial(pattern, "participants")


class Conflict(NamedTuple):
    """Two statements about one grantee that can't both be right."""

    kind: str
    """What differs: `name`, `post` or `quantity`."""
    name: str
    """The person, as the allocation table first has them."""
    stated: str
    """The words at `place`."""
    listed: str
    """What the table has instead."""
    place: Place
    """Where the other statement stands."""
    listed_at: Place
    """The table's cell."""


def conflicts_in(document: Document) -> list[Conflict]:
    """Those between two allocation tables, and then those between the prose and a table."""
    tables = [[row for row in table.rows if row.kind == "person"] for table in allocations(document)]
    rows = [row for table in tables for row in table]
    found = [conflict for one, other in combinations(tables, 2) for conflict in _between_tables(one, other)]
    finder = NameFinder(row.label for row in rows)
    for sentence in prose_of(document).having(_pattern("may_restate_a_row")):
        if _pattern("change_of_post").search(sentence.text):
            continue
        names = finder.names_in(sentence.text)
        for name in names:
            end = next((other.start for other in names if other.start >= name.end), len(sentence.text))
            found += _against_rows(sentence, name, end, rows)
    return found


def _offices(post: str) -> set[str]:
    """The company's own senior offices that some words give."""
    text = pattern("roles", "lesser").sub("", pattern("roles", "negated").sub("", post.replace(" ", "")))
    return {office for office, wording in patterns("participants", "senior_offices").items() if wording.search(text)}


def _offices_of(row: Row) -> set[str]:
    return _offices(row.post.text) if row.post else set()


def _is_near(one: str, other: str) -> bool:
    """Whether two names differ by one character, or only by the order of their characters.

    >>> _is_near("王小明", "王晓明"), _is_near("王小明", "王明小"), _is_near("王小明", "王大力"), _is_near("甲", "乙")
    (True, True, False, False)
    """
    if one == other or len(one) != len(other) or len(one) < 2:
        return False
    return sorted(one) == sorted(other) or sum(map(str.__ne__, one, other)) == 1


def _share_a_sole_office(one: set[str], other: set[str]) -> bool:
    """Relatives' names are often alike, so it takes an office that only one person holds to show a slip."""
    return bool((one & other) - set(words("participants", "offices_of_several")))


def _between_tables(first: list[Row], second: list[Row]) -> Iterator[Conflict]:
    first_names, second_names = Counter(row.label for row in first), Counter(row.label for row in second)
    for row in first:
        for again in second:
            if not row.post or not again.post:
                continue
            if row.label == again.label:
                is_unique = first_names[row.label] == second_names[row.label] == 1
                one, other = _offices_of(row), _offices_of(again)
                if is_unique and one - other and other - one:
                    yield Conflict(
                        "post", row.label, again.post.text, row.post.text, again.post.place(), row.post.place()
                    )
                continue
            stands_in_for_it = row.label not in second_names and again.label not in first_names
            has_same_office = row.post.text == again.post.text and _offices_of(row)
            if stands_in_for_it and has_same_office and _is_near(row.label, again.label):
                yield Conflict("name", row.label, again.label, row.label, again.head.place(), row.head.place())


def _against_rows(sentence: Sentence, name: Name, end: int, rows: list[Row]) -> Iterator[Conflict]:
    """The words from the name to `end` are about that person."""
    text = sentence.text
    post = _pattern("serves_as").match(text, name.end, end) or _pattern("titled").search(text, 0, name.start)
    offices = _offices(post["post"]) if post else set()
    if not name.in_table:
        for row in rows:
            if (
                _is_near(name.text, row.label)
                and row.label not in text
                and _share_a_sole_office(offices, _offices_of(row))
            ):
                place = sentence.place((name.start, name.start + len(name.text)))
                yield Conflict("name", row.label, name.text, row.label, place, row.head.place())
                return
        return
    own_rows = [row for row in rows if row.label == name.text]
    listed = set().union(*map(_offices_of, own_rows))
    if post and (cell := own_rows[0].post) and offices and listed and not offices & listed:
        yield Conflict("post", name.text, post["post"], cell.text, sentence.place(post.span("post")), cell.place())
    yield from _quantity_against_rows(sentence, name, end, own_rows)


def _quantity_against_rows(sentence: Sentence, name: Name, end: int, rows: list[Row]) -> Iterator[Conflict]:
    """A quantity may be that of any one of the person's cells, or of several together."""
    award = _pattern("is_granted").match(sentence.text, name.end, end)
    if not award or _pattern("tells_of_more_than_a_row").search(sentence.text, 0, award.end()):
        return
    stated = sentence.read("shares", award.span("shares"))
    cells: list[Figure] = [quantity for row in rows for quantity in row.quantities.values()]
    if not stated or not cells or any(agree(stated, figure) for figure in (*cells, sum_of(cells))):
        return
    listed = "、".join(f"{int(cell.value):,}" for cell in cells)
    place = sentence.place(award.span("shares"))
    yield Conflict("quantity", name.text, award["shares"], listed, place, cells[0].place or rows[0].head.place())
