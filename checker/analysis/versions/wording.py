"""The passages that a summary, or a revision, words otherwise or leaves out."""

from ...filing.differences import Difference
from ...filing.model import Filing
from ...filing.rewordings import Rewording, rewordings
from ..context import Context
from .comparison import changes, in_summary


def reworded_in_summary(context: Context) -> list[Rewording]:
    """The passages that the summary (`after`) rewords, adds or omits, other than those in `versions.in_summary`."""
    return _between(context.filing, context.filing.summary, in_summary(context))


def reworded(context: Context) -> list[Rewording]:
    """The passages that were reworded, added or omitted since the earlier version, other than `versions.changes`."""
    return _between(context.filing.amends, context.filing, changes(context))


def _between(before: Filing | None, after: Filing | None, known: list[Difference]) -> list[Rewording]:
    if not (before and before.draft and after and after.draft):
        return []
    return rewordings(before.draft, after.draft, known)


def sections(passages: list[Rewording]) -> list[str]:
    """The chapters in which some passages stand, each once."""
    chapters = (passage.place.section.partition(" › ")[0] for passage in passages)
    return [chapter for chapter in dict.fromkeys(chapters) if chapter]
