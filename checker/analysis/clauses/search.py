"""The searches of a draft's words that rules call. Without a draft they find nothing."""

from dataclasses import replace
from typing import Any

from ...reading.grounds import cases_of_price
from ...reading.prose import prose_of
from ...reading.search import Hit, hits
from ..context import Context


def find(context: Context, search: Any, instrument: str | None = None) -> list[Hit]:
    """Every match of a pattern or a search, in the whole draft or where it is about one instrument."""
    draft = context.filing.draft
    if not draft:
        return []
    return list(hits(prose_of(draft), search, instrument))


def has(context: Context, search: Any, instrument: str | None = None) -> bool:
    """Whether `text.find` would find anything."""
    draft = context.filing.draft
    return draft is not None and any(hits(prose_of(draft), search, instrument))


def substitutions(context: Context, swaps: dict[str, str], where: Any = None) -> list[Hit]:
    """Every match of each key, with its value as `right`. `where` is a search without a pattern."""
    conditions = where or {}
    found = []
    for wrong, right in swaps.items():
        found += [replace(hit, right=right) for hit in find(context, {**conditions, "pattern": wrong})]
    return sorted(found, key=lambda hit: hit.start)


def grounds_of(context: Context, hit: Hit) -> str:
    """The words that say when the buy-back price at a hit is paid, and each case that they cite, a line each."""
    draft, anchor = context.filing.draft, hit.place.anchor
    if not draft or not anchor:
        return ""
    passage_index, start, _ = anchor
    return "\n".join(cases_of_price(draft, draft.passages[passage_index], start))
