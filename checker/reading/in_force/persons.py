"""What a draft says that one person would hold in all, whether or not a table names that person."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from ...core.fact import Figure
from ...core.vocabulary import pattern
from ...formats.model import Document
from ..figures import ScannedFigure, figures_in
from ..prose import prose_of
from ..sentence import Sentence
from .wording import clause_before, is_a_limit, is_a_rate, is_of_capital, is_the_capital

_words = partial(pattern, "plans-in-force")


@dataclass(eq=False)
class PersonTotal:
    """Such as the 260万股 of 甲此前获授200万股，连同本次累计260万股."""

    figure: ScannedFigure
    fact: Figure
    """A number of shares, or a share of the capital."""
    name: str | None
    """The grantee's, where it is one of the names that were asked for."""
    has_resolution: bool
    """Whether the same paragraph puts it to a special resolution."""


def person_totals(document: Document, names: Sequence[str]) -> list[PersonTotal]:
    """`names` are those of the grantees, by which a sentence may be known to be about one person."""
    found: list[PersonTotal] = []
    for sentence in prose_of(document).having(_words("awarded")):
        for part in sentence.split():
            found += _totals_in(part, names)
    return found


def _totals_in(part: Sentence, names: Sequence[str]) -> Iterator[PersonTotal]:
    figures = figures_in(part, "shares", "ratio")
    since = 0
    for figure in figures:
        if is_a_rate(figure) or is_the_capital(figure):
            continue
        lead, since = part.text[since : figure.start], figure.end
        if not _is_a_total(figure, lead):
            continue
        named = [name for name in names if name in figure.before]
        if len(named) > 1 or _words("several_people").search(figure.before):
            continue
        if not named and not _words("one_person").search(figure.before):
            continue
        if fact := figure.fact("ratio" if figure.unit == "ratio" else "shares"):
            resolution = _words("puts_to_resolution").search(Sentence.whole(part.passage).text)
            yield PersonTotal(figure, fact, next(iter(named), None), bool(resolution))


def _is_a_total(figure: ScannedFigure, lead: str) -> bool:
    """`lead` is the words since the last figure."""
    if not _words("awarded").search(figure.before) or _words("holds_or_sells").search(lead):
        return False
    if figure.unit == "ratio" and (is_a_limit(figure) or not is_of_capital(figure)):
        return False
    if figure.unit == "shares" and _words("limit_before").search(clause_before(figure)):
        return False
    return bool(_words("cumulative").search(lead))
