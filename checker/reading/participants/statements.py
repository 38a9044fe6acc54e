"""Everything that a draft's prose says of its grantees, read once."""

from typing import NamedTuple

from ...core.vocabulary import pattern
from ...formats.model import Document, once_per_document
from ..prose import prose_of
from .histories import read_earlier_awards, read_sanctions
from .passages import mentions_in
from .records import Statement, Unread
from .standings import principals_named, read_standings


class Reading(NamedTuple):
    statements: list[Statement]
    unread: list[Unread]


@once_per_document
def statements_of(document: Document) -> Reading:
    """With 激励对象包括独立董事甲一 in the draft, there is one statement, which gives 甲一 that post."""
    mentions = list(mentions_in(document))
    principals = {name for mention in mentions for name in principals_named(mention)}
    title = pattern("participants", "earlier_plan").search(prose_of(document).title)
    own_year = title["year"] if title else None
    reading = Reading([], [])
    for mention in mentions:
        found = (
            *read_standings(mention, principals),
            *read_sanctions(mention),
            *read_earlier_awards(mention, own_year),
        )
        for item in found:
            if isinstance(item, Statement):
                reading.statements.append(item)
            elif item not in reading.unread:
                reading.unread.append(item)
    return reading
