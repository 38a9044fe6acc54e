"""Whether a clause allows something that the law forbids outright, such as deferral or financial assistance.

The reader of must, may and must not gives each phrase's force. Since such a ban has no exceptions, this adds that a
proviso to it, or a denial of it, allows the thing after all.
"""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ..core.fact import Place
from ..core.vocabulary import pattern
from ..formats.model import Document
from .clauses.acts import acts_in, phrases
from .sentence import Sentence
from .unread import claim

_pattern = partial(pattern, "draft-statements")


class Permission(NamedTuple):
    """What one phrase lays down about an act."""

    sentence: Sentence
    span: tuple[int, int]
    """The words of the act, or of the proviso that allows it."""
    is_allowed: bool

    @property
    def place(self) -> Place:
        return self.sentence.place(self.span)


def permissions(document: Document, clause: Sentence, act: re.Pattern[str], *, claims: bool = True) -> list[Permission]:
    """One for each mention of the act that is understood, which is then claimed unless the caller will see to that.

    >>> from jililint.formats.model import Passage
    >>> def allowed(words):
    ...     clause = Sentence.whole(Passage("", words))
    ...     return [one.is_allowed for one in permissions(Document("", "text", [], []), clause, re.compile("递延"))]
    >>> allowed("不得递延"), allowed("并非不得递延"), allowed("不得递延，但董事会同意的除外"), allowed("原则上不得递延")
    ([False], [True], [False, True], [])
    """
    if not act.search(clause.text):
        return []
    found = list(_permissions(clause, act))
    if found and not any(one.is_allowed for one in found):
        found += _provisos(clause, found[-1].span[1])
    if claims:
        for permission in found:
            claim(document, permission.place)
    return found


def _permissions(clause: Sentence, act: re.Pattern[str]) -> Iterator[Permission]:
    is_allowed = None
    for start, end in phrases(clause):
        mentions = list(act.finditer(clause.text, start, end))
        phrase = clause.part(start, end)
        if not mentions:
            continue
        if _pattern("refused_afterwards").match(clause.text, end):
            is_allowed = False
        elif is_allowed is None or not _pattern("carries_on_a_list").match(phrase.text):
            is_allowed = _is_allowed(phrase, act, clause.text[: mentions[0].start()])
        if is_allowed is not None:
            yield from (Permission(clause, mention.span(), is_allowed) for mention in mentions)


def _is_allowed(phrase: Sentence, act: re.Pattern[str], before: str) -> bool | None:
    """None where the phrase only mentions the act, or forbids it with a hedge."""
    if _pattern("only_asks").search(before):
        return False
    if _pattern("denies_a_ban").search(before):
        return True
    laid_down = next(acts_in(phrase, act), None)
    if laid_down is None or laid_down.force == "need_not":
        return None
    if not laid_down.is_barred and not (laid_down.force == "does" and _pattern("plain_refusal").search(before)):
        return True
    if _pattern("hedges_a_ban").search(before):
        return None
    return False


def _provisos(clause: Sentence, ban_end: int) -> list[Permission]:
    """An exception after the ban or before it, unless it only defers to the law."""
    proviso = _pattern("exception_after").search(clause.text, ban_end)
    proviso = proviso or _pattern("exception_before").search(clause.text, 0, ban_end)
    if not proviso or _pattern("defers_to_the_law").search(proviso[0]):
        return []
    return [Permission(clause, proviso.span(), is_allowed=True)]
