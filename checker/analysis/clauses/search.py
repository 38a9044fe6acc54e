"""The searches of a draft's words that rules call. Without a draft they find nothing."""

from dataclasses import replace
from typing import Any

from ...reading.prose import prose_of
from ...reading.search import Hit, hits
from ..context import Context


def find(context: Context, search: Any, instrument: str | None = None) -> list[Hit]:
    """Every match of a pattern or a search, in the whole draft or where it is about one instrument."""
    draft = context.filing.draft
    return list(hits(prose_of(draft), search, instrument)) if draft else []


def has(context: Context, search: Any, instrument: str | None = None) -> bool:
    """Whether `text.find` would find anything."""
    draft = context.filing.draft
    return draft is not None and any(hits(prose_of(draft), search, instrument))


def substitutions(context: Context, swaps: dict[str, str], where: Any = None) -> list[Hit]:
    """Every match of each key, with its value as `right`. `where` is a search without a pattern."""
    found = [
        replace(hit, right=right)
        for wrong, right in swaps.items()
        for hit in find(context, {**(where or {}), "pattern": wrong})
    ]
    return sorted(found, key=lambda hit: hit._start)
