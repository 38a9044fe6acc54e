"""Whether a draft states a matter, in its own words or under a heading for it."""

from itertools import pairwise
from typing import Any

from ...core.vocabulary import compiled, words
from ...filing.model import Filing
from ...formats.model import Passage
from ..context import Context
from .search import Joined

_LONGEST_HEADING = 100


def _sections(filing: Filing) -> list[Passage]:
    """The headings that have something under them."""
    return [one for one, following in pairwise(filing.once(Joined).passages) if one in following.headings]


def _leaves(filing: Filing) -> list[Passage]:
    """The same without the chapters that are divided, whose titles may promise more than their sections give."""
    pairs = pairwise(filing.once(Joined).passages)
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
    if "heading" in part and _headed(context.filing.once(_leaves), part["heading"], away):
        return True
    return any(context.filing.once(Joined).hits({"pattern": part["words"]} | ({"not_under": away} if away else {})))


def has_section(context: Context, topic: Any) -> bool:
    """Whether a heading on this topic has anything under it. The table of contents doesn't count."""
    return _headed(context.filing.once(_sections), topic)
