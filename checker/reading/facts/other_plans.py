"""The company's other plans: the shares still under them, and whether this plan is its first."""

from fractions import Fraction
from functools import partial

from ...core.fact import Fact, Figure, agree, less, sum_of
from ...core.vocabulary import pattern
from ..prose import Prose
from .quantities import figures_in, is_capital

_REACH = 130
_words = partial(pattern, "draft-quantities")


def _from_grand_total(prose: Prose, own: Figure) -> Figure | None:
    """The company's own figure for all its plans, less this one."""
    for sentence in prose.having(_words("pool")):
        sentence = sentence.without(_words("aside"))
        for match in _words("quantity").finditer(sentence.text):
            before = sentence.text[max(0, match.start() - _REACH) : match.start()]
            grand = sentence.read("shares", match.span())
            if grand and _words("all_plans").search(before) and not _words("not_all_plans").search(before):
                if grand.value > own.value and not agree(grand, own):
                    return less(grand, own)
                if agree(grand, own):
                    return Fact(Fraction(0), grand.place)
    return None


def _outstanding(prose: Prose, own: Figure | None) -> Figure | None:
    """The sum of what the draft says is still in force under each earlier plan."""
    found: dict[Fraction, Figure] = {}
    for sentence in prose.on_other_plans:
        for figure, lead, tail, _ in figures_in(sentence.without(_words("aside"))):
            ours = (own and agree(figure, own)) or pattern("draft", "this_plan").search(lead)
            if _words("outstanding").search(lead) and not ours and not is_capital(lead, tail):
                found.setdefault(figure.value, figure)
    figures = list(found.values())
    if len(figures) > 2 and agree(sum_of(figures[:-1]), figures[-1]):
        return figures[-1]
    return sum_of(figures) if figures else None


def read_other_plans(prose: Prose, own: Figure | None) -> Figure | None:
    """`own` is this plan's whole quantity."""
    found = (_from_grand_total(prose, own) if own else None) or _outstanding(prose, own)
    if not found:
        for sentence, match in prose.matches(_words("no_other_plans")):
            if not _words("excepting").search(sentence.text):
                return sentence.says(Fraction(0), match.span())
    return found


def read_first_plan(prose: Prose, other_plans: Figure | None) -> Fact[bool] | None:
    if other_plans and other_plans.value:
        return Fact(False, other_plans.place)
    for sentence in prose.on_other_plans:
        if _words("earlier_plan").search(sentence.text):
            return sentence.says(False)
    for line in prose.opening:
        for name, value in (("later_in_title", False), ("first_in_title", True)):
            if match := _words(name).search(line.text):
                return line.says(value, match.span())
    return prose.first(_words("first_plan"), True)
