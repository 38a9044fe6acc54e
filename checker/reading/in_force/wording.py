"""What the words next to a quantity or a percentage make of it, whoever's it is."""

from functools import partial

from ...core.vocabulary import pattern
from ..figures import ScannedFigure

_CLAUSE_LENGTH = 120
LEAST_GRANT = 100
_words = partial(pattern, "plans-in-force")


def clause_before(figure: ScannedFigure) -> str:
    """The words before a figure, back to a comma or a semicolon."""
    return figure.before[-_CLAUSE_LENGTH:].replace("；", "，").rpartition("，")[2]


def is_a_rate(figure: ScannedFigure) -> bool:
    """A handful of shares is no grant, as in 每10股转增4股."""
    return figure.unit == "shares" and figure.number is not None and figure.number.value < LEAST_GRANT


def is_the_capital(figure: ScannedFigure) -> bool:
    """Reads the 2亿股 of 占股本总额2亿股的1%."""
    return figure.unit == "shares" and bool(pattern("draft-quantities", "capital").search(clause_before(figure)))


def is_of_capital(figure: ScannedFigure) -> bool:
    """Whether a ratio is a share of the capital."""
    return bool(_words("share_of_capital").search(clause_before(figure)))


def is_a_limit(figure: ScannedFigure) -> bool:
    """Reads 不超过股本总额的10% and 在10%以内. A quantity after 不超过 is mostly only a ceiling on itself."""
    if figure.unit != "ratio":
        return bool(_words("limit_in_shares").search(clause_before(figure)))
    return bool(_words("limit_before").search(clause_before(figure)) or _words("limit_after").match(figure.after))
