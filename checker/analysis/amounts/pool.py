"""A draft's statements on all its plans in force, for the caps on the pool, on one person and on the reserve."""

from dataclasses import dataclass
from fractions import Fraction

from ...core.fact import Fact, Figure, Place
from ...reading.allocation.tables import allocations
from ...reading.facts.other_plans import tally_of
from ...reading.facts.quantities import quantities_of
from ...reading.figures import figures_of
from ...reading.in_force import persons
from ...reading.in_force.tally import other_plans_of, shares_in
from ...reading.quantities.reader import quantity_statements
from ..context import Context


@dataclass(frozen=True)
class Stated:
    """A number of shares that the draft prints, or that one of its percentages comes to."""

    shares: Figure
    """The number of shares."""
    place: Place | None
    """Where it stands."""


@dataclass(frozen=True)
class PersonTotal(Stated):
    """What the draft says that one person would hold under all the plans in force."""

    name: str
    """The grantee's name, or nothing where the allocation table does not have it."""
    special_resolution: bool
    """Whether the draft puts it to a special resolution."""


def understood(context: Context) -> list[Stated]:
    """The figures on the company's other plans that were understood, whether or not they add to the pool."""
    draft = context.filing.draft
    if not draft:
        return []
    figures = [figure for figure in other_plans_of(draft).figures if figure.kind]
    if not quantities_of(draft).known_capital:  # Then a percentage of it says nothing yet.
        figures = [figure for figure in figures if not figure.is_ratio or figure.kind == "aside"]
    return [Stated(figure.fact, figure.fact.place) for figure in figures]


def unsettled(context: Context) -> list[Stated]:
    """Shares of other plans that may or may not be in force. There are none once a plan file gives the figure."""
    draft, given = context.filing.draft, context.filing.plan.other_plans
    if not draft or (given and given.place and given.place.path != draft.path):
        return []
    return [Stated(figure, figure.place) for figure in tally_of(draft).unsettled]


def doubted_capital(context: Context) -> list[Stated]:
    """The figure that was read for the share capital and dropped, since the draft's percentages rule it out."""
    draft, given = context.filing.draft, context.filing.company.share_capital
    if not draft or (given and given.place and given.place.path != draft.path):
        return []
    doubted = quantities_of(draft).doubted_capital
    return [Stated(doubted, doubted.place)] if doubted else []


def sizes(context: Context) -> list[Stated]:
    """The draft's statements of its capital, totals, first grants and reserves, the loosely worded ones too."""
    if not context.filing.draft:
        return []
    statements = [each for stating in quantity_statements(context.filing.draft) for each in stating.quantities]
    values = {statement.fact.value for statement in statements if statement.role}
    return [Stated(each.fact, each.fact.place) for each in statements if each.fact.value in values]


def harmless(context: Context, room: Fraction) -> list[Stated]:
    """The figures that can't break a cap which leaves this many shares: the smaller ones, and those read already."""
    draft = context.filing.draft
    if not draft:
        return []
    capital = quantities_of(draft).known_capital
    tabled = {each.value for table in allocations(draft) for row in table.rows for each in row.quantities.values()}
    found = [*understood(context), *sizes(context), *person_totals(context)]
    for figure in figures_of(draft):
        if figure.unit not in ("shares", "ratio") or not figure.number:
            continue
        shares = figure.number.value
        if figure.unit == "ratio" and capital:
            shares *= capital.value
        if shares <= room or shares in tabled:
            found.append(Stated(Fact(shares), figure.place))
    return found


def person_totals(context: Context) -> list[PersonTotal]:
    """Each statement of all that one person would hold, such as 连同本次累计获授260万股."""
    draft, drafted = context.filing.draft, context.filing.drafted
    if not draft or not drafted:
        return []
    grantees = [grantee for grantee in context.filing.grantees or [] if not grantee.is_group]
    by_name = {grantee.name.value: grantee for grantee in grantees if grantee.name}
    approved = {
        name for name, grantee in by_name.items() if grantee.special_resolution and grantee.special_resolution.value
    }
    capital = quantities_of(draft).known_capital
    found = []
    for total in persons.person_totals(draft, list(by_name)):
        shares = total.fact
        if total.figure.unit == "ratio":
            if not capital:
                continue
            shares = shares_in(total.fact, capital)
        # An unnamed person may be the one whom another paragraph puts to the vote.
        has_resolution = total.has_resolution or (total.name in approved if total.name else bool(approved))
        found.append(PersonTotal(shares, total.fact.place, total.name or "", has_resolution))
    return found
