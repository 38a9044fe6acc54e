"""What a draft's sentences say of the schedule, for the rules that also judge its tables."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from ...core.fact import Place
from ...formats.model import Document
from ...plan.model import Award
from ...reading.figures import figures_in
from ...reading.schedule_words.departures import stated_departures
from ...reading.schedule_words.lengths import months_in, stated_lengths, stated_origins
from ...reading.schedule_words.shares import merged_shares, stated_shares
from ...reading.schedule_words.statement import ScheduleStatement
from ...reading.schedule_words.tables import locks_in_tables
from ...reading.sentence import Sentence
from ..context import Context
from .unclaimed import unclaimed


@dataclass(frozen=True, slots=True)
class UnreadFigure:
    """A figure, or some words, on the schedule that no reader understood."""

    place: Place
    """Where it stands."""
    value: Fraction | None
    """A length in months or a share as a part of 1, where that much is certain."""


def stated(context: Context, kind: str, award: Award) -> list[ScheduleStatement]:
    """The draft's statements of one kind, such as `lock` or `share`, that are about an award."""
    draft = context.filing.draft
    if not draft or not award.instrument:
        return []
    statements = _statements(draft)
    if kind == "share":
        statements += merged_shares(draft, _shares_of(award))
    if kind == "lock":
        statements += _origins_as_locks(draft, award)
    if kind == "opening":
        statements = locks_in_tables(draft)
    return [one for one in statements if one.kind == kind and award.instrument.value in one.instruments]


def unread(context: Context, subject: Any) -> list[UnreadFigure]:
    """Like `evidence.unclaimed`, once the sentences on the schedule are read, and with the value of each figure."""
    draft = context.filing.draft
    if not draft:
        return []
    for award in context.filing.awards or []:
        stated(context, "share", award)  # Reading them claims their words.
    return [UnreadFigure(place, _value_at(draft, place)) for place in unclaimed(context, subject)]


def _statements(draft: Document) -> list[ScheduleStatement]:
    return [*stated_lengths(draft), *stated_shares(draft), *stated_departures(draft)]


def _origins_as_locks(draft: Document, award: Award) -> Iterator[ScheduleStatement]:
    """A clause that only names the starting day is about the months that the first matching table gives."""
    openings = [one for one in locks_in_tables(draft) if award.instrument and award.instrument.value in one.instruments]
    for origin in stated_origins(draft):
        matching = [opening for opening in openings if opening.of_reserve == origin.of_reserve] or openings
        for opening in matching[:1]:
            yield replace(origin, kind="lock", value=opening.value, words=opening.words)


def _shares_of(award: Award) -> list[Fraction]:
    """Those of the first grant's periods, or none if any is not known."""
    tranches = award.tranches or []
    shares = [tranche.share.value for tranche in tranches if tranche.share]
    return shares if len(shares) == len(tranches) else []


def _value_at(draft: Document, place: Place) -> Fraction | None:
    assert place.anchor
    passage, start, end = place.anchor
    for figure in figures_in(Sentence.whole(draft.passages[passage]).part(start, end)):
        if figure.unit in ("ratio", "part") and figure.number:
            return figure.number.value
        return months_in(figure)
    return None
