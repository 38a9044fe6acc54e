"""What rules may ask about a roster that has been matched to its plan. Each needs the rule to have `needs: roster`."""

from dataclasses import dataclass

from ...core.fact import Fact, Figure, Place, agree
from ...core.text import Text
from ...filing.group_rows import Tally
from ...filing.people import Enrolment
from ...filing.persons import NIL_VALUES
from ...plan.keys import keys_of
from ...plan.model import ALL_AWARDS, Grantee
from ...plan.showing import shown
from ...plan.values import choices
from ...reading.rosters.records import UnmatchedTotal
from ..context import Context


@dataclass(frozen=True, slots=True)
class Variance:
    """One fact about a person on which the plan and the roster disagree."""

    subject: str
    """The person's name and the fact's key, as in 甲/tie."""
    person: Grantee
    """The person as the roster has them."""
    title: Text
    """The name of the fact."""
    planned: Text
    """What the plan says."""
    listed: Text
    """What the roster says."""
    places: list[Place | None]
    """Where the roster says it, and where the plan does."""


def _enrolment(context: Context) -> Enrolment:
    assert context.filing.roster
    return context.filing.roster


def tallies(context: Context) -> list[Tally]:
    """The quantities in the plan and in the roster: of each named person, and of all the others together."""
    return _enrolment(context).tallies


def of_instrument(tally: Tally) -> Text:
    """The name of a tally's instrument, for a message."""
    if tally.instrument == ALL_AWARDS:
        return Text("权益", "the awards")
    return choices("instrument")[tally.instrument].name


def unrounded(figure: Figure) -> Figure:
    """A figure taken as exact, whatever digits it was printed with."""
    return Fact(figure.value, figure.place)


def planned_heads(context: Context) -> Fact[int] | None:
    """How many people the plan counts without naming them."""
    return _enrolment(context).planned_heads


def listed_heads(context: Context) -> Fact[int]:
    """How many people the roster has in the first grant whom the table doesn't name."""
    return _enrolment(context).listed_heads


def absent(context: Context) -> list[Grantee]:
    """The people whom the table names and the roster omits. A roster with none of them is of the group rows alone."""
    enrolment = _enrolment(context)
    in_table = {id(row) for row in context.filing.grantees or []}
    if not any(id(row) in in_table for row, _ in enrolment.matches):
        return []
    return [row for row in enrolment.absent if id(row) in in_table]


def namesakes(context: Context) -> list[Grantee]:
    """The names whose rows in the roster may be one person's or several people's."""
    return _enrolment(context).namesakes


def unmatched_totals(context: Context) -> list[UnmatchedTotal]:
    """The roster's own totals that its rows don't add up to exactly."""
    return _enrolment(context).unmatched_totals


def hidden(context: Context) -> list[Grantee]:
    """The people whose rows the workbook hides or filters out. They are counted like the others."""
    return _enrolment(context).hidden


def variances(context: Context) -> list[Variance]:
    """Each tie, holding, nationality or earlier award on which the plan and the roster disagree."""
    found = []
    for row, listing in _enrolment(context).matches:
        for attribute in NIL_VALUES:
            planned, listed = getattr(row, attribute), getattr(listing, attribute)
            # A fact with no place was only inferred from the plan's silence.
            if planned and planned.place and listed and not agree(planned, listed):
                found.append(_variance(listing, attribute, planned, listed))
    return found


def _variance(person: Grantee, attribute: str, planned: Fact[object], listed: Fact[object]) -> Variance:
    assert person.name
    key = keys_of(Grantee)[attribute]
    return Variance(
        subject=f"{person.name.value}/{attribute}",
        person=person,
        title=key.title,
        planned=shown(planned, key.kind),
        listed=shown(listed, key.kind),
        places=[listed.place, planned.place],
    )
