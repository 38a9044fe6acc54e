"""A roster set against the plan."""

from dataclasses import dataclass

from ...core.fact import Fact, Figure, Place, agree
from ...core.text import Text
from ...filing.people import Enrolment, Tally
from ...filing.persons import HARMLESS
from ...plan.keys import keys_of
from ...plan.model import ALL_AWARDS, Grantee
from ...plan.showing import shown
from ...plan.values import choices
from ...reading.rosters.entries import Footing
from ..context import Context


@dataclass(frozen=True, slots=True)
class Variance:
    """One fact about a person on which the plan and the roster disagree."""

    subject: str
    person: Grantee
    title: Text
    planned: Text
    listed: Text
    places: list[Place | None]


def _enrolment(context: Context) -> Enrolment:
    assert context.filing.roster
    return context.filing.roster


def tallies(context: Context) -> list[Tally]:
    """The quantities of each named person, and of all the others together."""
    return _enrolment(context).tallies


def of_instrument(tally: Tally) -> Text:
    return (
        Text("权益", "the awards") if tally.instrument == ALL_AWARDS else choices("instrument")[tally.instrument].name
    )


def unrounded(figure: Figure) -> Figure:
    return Fact(figure.value, figure.place)


def planned_heads(context: Context) -> Fact[int] | None:
    """How many people the plan counts without naming them."""
    return _enrolment(context).planned_heads


def listed_heads(context: Context) -> Fact[int]:
    return _enrolment(context).listed_heads


def absent(context: Context) -> list[Grantee]:
    """The table's named people whom the roster omits. A roster that has none of them is one of the group rows alone."""
    enrolment = _enrolment(context)
    tabled = {id(row) for row in context.filing.grantees or []}
    if not any(id(row) in tabled for row, _ in enrolment.matches):
        return []
    return [row for row in enrolment.absent if id(row) in tabled]


def namesakes(context: Context) -> list[Grantee]:
    return _enrolment(context).namesakes


def footings(context: Context) -> list[Footing]:
    return _enrolment(context).footings


def variances(context: Context) -> list[Variance]:
    found = []
    for row, entry in _enrolment(context).matches:
        for name in HARMLESS:
            key, planned, listed = keys_of(Grantee)[name], getattr(row, name), getattr(entry, name)
            if planned and planned.place and listed and not agree(planned, listed):
                subject = f"{entry.name and entry.name.value}/{name}"
                words = shown(planned, key.kind), shown(listed, key.kind)
                found.append(Variance(subject, entry, key.title, *words, [listed.place, planned.place]))
    return found
