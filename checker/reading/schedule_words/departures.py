"""Clauses that let an award depart from its schedule, with no figure.

公司控制权变更的，尚未解除限售的股票立即解除限售  ->  early
预留部分与首次授予部分同时开始行权  ->  with_first_grant
各行权期可以重叠  ->  overlap
"""

from typing import cast

from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, once_per_document
from ..permission import permissions
from ..unread import claim
from .statement import Kind, ScheduleStatement, clauses_of


@once_per_document
def stated_departures(document: Document) -> list[ScheduleStatement]:
    """One for each clause that allows such a thing. A clause that forbids it is only claimed."""
    found = []
    for clause in clauses_of(document):
        for kind, act in patterns("releases", "departures").items():
            if not act.search(clause.text):
                continue
            if pattern("releases", "no_departure").search(clause.text):
                claim(document, clause.sentence.place())
                continue
            allowed = [one for one in permissions(document, clause.sentence, act) if one.is_allowed]
            found += [clause.statement(cast(Kind, kind), permission.span) for permission in allowed[:1]]
    return found
