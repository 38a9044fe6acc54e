"""Whether a draft states a matter, in its own words or under a heading for it."""

from itertools import pairwise
from typing import Any

from ...core.vocabulary import compiled, words
from ...formats.model import Document, Passage, once_per_document
from ...reading.prose import prose_of
from ..context import Context
from .search import has

_LONGEST_HEADING = 100


def states(context: Context, part: dict[str, Any], anywhere: bool = False) -> bool:
    """Whether the draft has a part's `words`, or a section under its `heading`.

    Unless `anywhere`, neither counts in the front matter, or under a heading that the part is `not_under`.
    """
    draft = context.filing.draft
    if not draft:
        return False
    search = {"pattern": part["words"]}
    if not anywhere:
        search["not_under"] = _headings_that_do_not_count(part)
    if "heading" in part:
        for heading in _on_topic(_undivided_sections(draft), part["heading"]):
            if anywhere or not _on_topic(list(heading.headings), search["not_under"]):
                return True
    return has(context, search)


def has_section(context: Context, topic: Any) -> bool:
    """Whether a heading on this topic has anything under it. The table of contents doesn't count."""
    draft = context.filing.draft
    return draft is not None and bool(_on_topic(_sections(draft), topic))


def _headings_that_do_not_count(part: dict[str, Any]) -> list[str]:
    topics = [words("content", "front_matter")]
    if part.get("not_under"):
        topics.append(part["not_under"])
    return topics


def _on_topic(headings: list[Passage], topic: str | list[str]) -> list[Passage]:
    wanted = compiled(topic)
    return [heading for heading in headings if wanted.search(heading.text[:_LONGEST_HEADING])]


@once_per_document
def _section_openings(draft: Document) -> list[tuple[Passage, Passage]]:
    """Each heading that has something under it, with the first passage that does."""
    return [(heading, first) for heading, first in pairwise(prose_of(draft).passages) if heading in first.headings]


def _sections(draft: Document) -> list[Passage]:
    return [heading for heading, _ in _section_openings(draft)]


def _undivided_sections(draft: Document) -> list[Passage]:
    """A chapter that opens with a section is left out, since its title may promise more than its sections give."""
    return [heading for heading, first in _section_openings(draft) if heading.level > 1 or not first.level]
