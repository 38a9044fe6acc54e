"""What the readers of this package give."""

from typing import NamedTuple

from ...core.fact import Place
from ...plan.model import Grantee
from ..sentence import Sentence


class Name(NamedTuple):
    """A person's name where it stands in a sentence."""

    text: str
    """As the allocation table spells it, if it has the person."""
    start: int
    end: int
    """After any 先生 or 女士."""
    in_table: bool


class Mention(NamedTuple):
    """A sentence that may tell of grantees, with what surrounds it."""

    sentence: Sentence
    names: list[Name]
    lead_in: str
    """The words that open the list of which it is an item, such as 激励对象包括："""
    is_on_grantees: bool
    """Whether it, its paragraph, its lead-in or its heading speaks of the grantees."""
    last_named: list[Name]
    """The subject of the sentence before it in its paragraph, for whom 其 may stand."""


class Statement(NamedTuple):
    """One thing that the draft says of a grantee."""

    name: Name | None
    """None for someone who is only described, as in 激励对象包括一名独立董事."""
    facts: Grantee
    """Only what is stated is filled in. Its place is that of the words."""
    sentence: Sentence


class Unread(NamedTuple):
    """A sentence on who takes part that was not understood."""

    subject: str
    """What it may tell of: `role`, `tie`, `sanction` or `earlier_award`."""
    place: Place
