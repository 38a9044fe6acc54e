"""What a roster says, before it is set against the plan."""

from typing import NamedTuple

from ...core.fact import Figure, Place
from ...plan.model import Grantee


class Entry(NamedTuple):
    """One row that names a person."""

    person: Grantee
    """Its `shares` are those of the first grant. They are None in a list that gives names and no quantities."""
    reserved: dict[str, Figure]
    """What the person has from the reserve, by instrument."""
    identity: str
    """What tells namesakes apart: the staff number or an identity number. It may be empty."""
    continues: bool
    """Whether it shares its name cell with the row above, and so is the same person's."""


class UnmatchedTotal(NamedTuple):
    """A column's last total, where no run of the rows above adds up to it exactly."""

    total: Figure
    """The total as the roster prints it."""
    rows: Figure
    """The sum of the column's rows."""


class Unread(NamedTuple):
    """A column or a cell that may bear on a rule, and was not understood."""

    subject: str
    """What it may tell of: `role`, `tie`, `sanction` or `earlier_award`."""
    place: Place
    """The column's header, or the cell."""


class Roster(NamedTuple):
    path: str
    entries: list[Entry]
    unmatched_totals: list[UnmatchedTotal]
    unread: list[Unread]
    hidden: list[Grantee]
    """The people whose rows the workbook hides."""
