"""A finding's fixes in words."""

from collections.abc import Iterable

from ..core.changes import Fix, distinct_changes
from ..core.text import Text


def changes_in_words(fixes: Iterable[Fix]) -> Text:
    """Each change once, such as “股东大会”改为“股东会”."""
    changes = [_in_words(old, new) for old, new in distinct_changes(fixes)]
    return Text("；".join(change.zh for change in changes), "; ".join(change.en for change in changes))


def _in_words(old: str, new: str) -> Text:
    old, new = " ".join(old.split()), " ".join(new.split())
    if not new:
        return Text(f"删去“{old}”", f"delete “{old}”")
    return Text(f"“{old}”改为“{new}”", f"change “{old}” to “{new}”")
