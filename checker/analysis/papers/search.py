"""A search of one paper's words, as `text.find` is of the draft's."""

from typing import Any

from ...filing.paper import Paper
from ...reading.prose import prose_of
from ...reading.search import Hit, hits


def find(paper: Paper, search: Any) -> list[Hit]:
    """Every match of a pattern or a search in a paper."""
    return list(hits(prose_of(paper.document), search))
