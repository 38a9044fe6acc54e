"""What a roster says, before it is set against the plan."""

from typing import NamedTuple

from ...core.fact import Figure
from ...plan.model import Grantee


class Entry(NamedTuple):
    """One row that names a person."""

    person: Grantee
    """Its `shares` are those of the first grant."""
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


class Roster(NamedTuple):
    path: str
    entries: list[Entry]
    unmatched_totals: list[UnmatchedTotal]
