"""What rules may ask about a grantee whom a draft tells of in two ways. It needs the rule to have `needs: draft`."""

from ...reading.participants.conflicts import Conflict, conflicts_in
from ..context import Context


def conflicts(context: Context) -> list[Conflict]:
    """Each name, post or quantity of a grantee that differs from the allocation table's."""
    assert context.filing.draft
    return conflicts_in(context.filing.draft)
