"""Searches of one paper's words, as `text.find` and `text.substitutions` are of the draft's."""

from dataclasses import replace
from datetime import date
from typing import Any

from ...core.vocabulary import pattern, words
from ...filing.paper import Paper
from ...filing.passages import words_of
from ...filing.stand_in import day_of
from ...reading.prose import prose_of
from ...reading.search import Hit, hits
from ..context import Context


def find(paper: Paper, search: Any) -> list[Hit]:
    """Every match of a pattern or a search in a paper."""
    return list(hits(prose_of(paper.document), search))


def substitutions(paper: Paper, swaps: dict[str, str]) -> list[Hit]:
    """Every match in a paper of each key, with its value as `right`."""
    return [replace(hit, right=right) for wrong, right in swaps.items() for hit in find(paper, wrong)]


def day(context: Context, paper: Paper) -> date:
    """The day whose law judges a paper: its own, or the plan's where it gives none."""
    return day_of(paper, context.day)


def misquoted_headings(paper: Paper) -> list[Hit]:
    """Each quotation of a heading that the paper does not have, with the heading of that number as `right`."""
    headings = [passage.text for passage in paper.document.paragraphs if passage.level]
    found = []
    for hit in find(paper, words("paper_slips", "quoted_heading")):
        number, title = hit.groups
        numbered = [heading for heading in headings if heading.startswith(f"{number}、")]
        if numbered and not any(_plain(title) in _plain(heading) for heading in numbered):
            # A preface may have a list with the same numbers, so the likest is meant.
            found.append(replace(hit, right=max(numbered, key=lambda heading: len(set(heading) & set(title)))))
    return found


def _plain(heading: str) -> str:
    """本次激励计划 and 本计划 are the same words."""
    return pattern("versions", "name_of_version").sub("", words_of(heading))
