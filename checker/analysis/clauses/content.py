"""Whether a draft states a matter, in its own words or under a heading for it."""

from itertools import pairwise
from typing import Any

from ...core.vocabulary import compiled, words
from ...formats.model import Document, Passage, once_per_document
from ...reading.prose import prose_of
from ..context import Context
from .search import has

_LONGEST_HEADING = 100


@once_per_document
def _sections(draft: Document) -> list[Passage]:
    """The headings that have something under them."""
    return [one for one, following in pairwise(prose_of(draft).passages) if one in following.headings]


@once_per_document
def _leaves(draft: Document) -> list[Passage]:
    """The same without the chapters that are divided, whose titles may promise more than their sections give."""
    pairs = pairwise(prose_of(draft).passages)
    return [one for one, following in pairs if one in following.headings and (one.level > 1 or not following.level)]


def _headed(headings: list[Passage], topic: Any, away: str | None = None) -> bool:
    wanted = compiled(topic)
    return any(
        not away or not any(compiled(away).search(outer.text[:_LONGEST_HEADING]) for outer in heading.headings)
        for heading in headings
        if wanted.search(heading.text[:_LONGEST_HEADING])
    )


def states(context: Context, part: dict[str, Any], anywhere: bool = False) -> bool:
    """Whether the draft has a part's `words`, or a section under its `heading`.

    Unless `anywhere`, neither counts in the front matter, or under a heading that the part is `not_under`.
    """
    away = None if anywhere else "|".join(filter(None, [words("content", "front"), part.get("not_under")]))
    draft = context.filing.draft
    if draft and "heading" in part and _headed(_leaves(draft), part["heading"], away):
        return True
    return has(context, {"pattern": part["words"]} | ({"not_under": away} if away else {}))


def has_section(context: Context, topic: Any) -> bool:
    """Whether a heading on this topic has anything under it. The table of contents doesn't count."""
    draft = context.filing.draft
    return draft is not None and _headed(_sections(draft), topic)
