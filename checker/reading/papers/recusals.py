"""What a paper says of the directors who stood aside from the board's vote.

关联董事甲一、乙二已回避表决  ->  they did, and these are their names
全体董事无需回避              ->  nobody did
"""

from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from ...core.fact import Place
from ...core.vocabulary import pattern, patterns
from ..sentence import Sentence

_pattern = partial(pattern, "paper-heads")


class Recusal(NamedTuple):
    """All that a paper, or one motion of a resolution, says on the point."""

    denied: Place | None
    """Where it says that no director had to stand aside."""
    affirmed: Place | None
    """Where it says that some did."""
    names: list[str]
    """Those whom it names as standing aside."""
    words: str
    """The paragraphs that say so, in which a name may stand in a form that `names` missed."""


def read_recusal(sentences: Iterable[Sentence]) -> Recusal:
    """
    >>> from jililint.formats.model import Passage
    >>> read_recusal([Sentence.whole(Passage("决议.md", "关联董事甲一先生、乙二女士已回避表决"))]).names
    ['甲一', '乙二']
    """
    denied = affirmed = None
    names: list[str] = []
    paragraphs: list[str] = []
    for clause in (clause for sentence in sentences for clause in sentence.split()):
        denial = _pattern("nobody_recuses").search(clause.text)
        if denial and not _pattern("the_rest").search(clause.text) and not _names_in(clause.part(0, denial.start())):
            denied = denied or clause.place(denial.span())
            continue
        if not _tells_of_recusal(clause):
            continue
        named = _names_in(clause)
        if not affirmed or (named and not names):
            affirmed = clause.place()
        names += named
        paragraphs.append(clause.passage.text)
    return Recusal(denied, affirmed, list(dict.fromkeys(names)), "\n".join(paragraphs))


def _tells_of_recusal(clause: Sentence) -> bool:
    if clause.passage.level and not _names_in(clause):
        return False  # A heading only announces the subject.
    on_directors = patterns("paper-heads", "conclusions")["recusal"]
    return bool(on_directors.search(clause.text) and _pattern("recused").search(clause.text))


def _names_in(clause: Sentence) -> list[str]:
    lists = (match[1] for match in _pattern("named_directors").finditer(clause.text))
    return [name for names in lists for name in _pattern("between_names").split(names) if name]
