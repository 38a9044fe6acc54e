"""The company's other plans: the shares still under them, and whether this plan is its first."""

from fractions import Fraction
from functools import partial

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern
from ...formats.model import Document
from ..in_force.tally import Tally, other_plans_of, tally
from ..prose import Prose
from .quantities import quantities_of

_words = partial(pattern, "draft-quantities")


def read_other_plans(prose: Prose) -> Figure | None:
    """The shares under the company's other plans in force.

    With 500万股 of its own, both 全部有效的计划合计580万股 and 2023年激励计划尚有80万股 give 80万股.
    """
    return tally_of(prose.document).in_force or _denied(prose)


def tally_of(document: Document) -> Tally:
    quantities = quantities_of(document)
    return tally(other_plans_of(document), quantities.size_of_plan, quantities.known_capital)


def _denied(prose: Prose) -> Figure | None:
    for sentence, denial in prose.matches(_words("no_other_plans")):
        if not _words("excepting").search(sentence.text):
            return sentence.says(Fraction(0), denial.span())
    return None


def read_first_plan(prose: Prose, other_plans: Figure | None) -> Fact[bool] | None:
    """Whether this is the company's first plan: not if it tells of an earlier one, or has 第二期 in its title."""
    if other_plans and other_plans.value:
        return Fact(False, other_plans.place)
    for sentence in prose.on_other_plans:
        if _words("earlier_plan").search(sentence.text):
            return sentence.says(False)
    for line in prose.opening:
        if later := _words("later_in_title").search(line.text):
            return line.says(False, later.span())
        if first := _words("first_in_title").search(line.text):
            return line.says(True, first.span())
    return prose.first(_words("first_plan"), True)
