"""The company's other plans: the shares still under them, and whether this plan is its first."""

from fractions import Fraction
from functools import partial

from ...core.fact import Fact, Figure, agree, less, sum_of
from ...core.vocabulary import pattern
from ..prose import Prose
from ..quantities.reader import quantity_statements
from ..quantities.roles import is_capital, without_asides
from ..quantities.statements import QuantityStatement, StatingSentence

_REACH = 130
"""How far before a figure the words may stand that make it the total of all plans."""
_words = partial(pattern, "draft-quantities")


def read_other_plans(prose: Prose, own: Figure | None) -> Figure | None:
    """The shares under the company's other plans in force. `own` is this plan's whole quantity.

    With 500万股 of its own, both 全部有效的计划合计580万股 and 2023年激励计划尚有80万股 give 80万股.
    """
    sentences = quantity_statements(prose.document)
    if own and (remainder := _all_plans_less_this(sentences, own)):
        return remainder
    return _outstanding(sentences, own) or _denied(prose)


def _all_plans_less_this(sentences: list[StatingSentence], own: Figure) -> Figure | None:
    for stating in sentences:
        if not _words("pool").search(stating.sentence.text):
            continue
        for quantity in filter(_is_of_all_plans, stating.quantities):
            if agree(quantity.fact, own):
                return Fact(Fraction(0), quantity.fact.place)
            if quantity.fact.value > own.value:
                return less(quantity.fact, own)
    return None


def _is_of_all_plans(quantity: QuantityStatement) -> bool:
    if quantity.counts_people:
        return False
    before = without_asides(quantity.figure.before)[-_REACH:]
    return bool(_words("all_plans").search(before)) and not _words("not_all_plans").search(before)


def _outstanding(sentences: list[StatingSentence], own: Figure | None) -> Figure | None:
    """The sum of what the draft says is still in force under each earlier plan."""
    by_value: dict[Fraction, Figure] = {}  # A figure that is printed twice counts once.
    for stating in sentences:
        for quantity in stating.quantities:
            if stating.on_other_plans and _is_outstanding(quantity, own):
                by_value.setdefault(quantity.fact.value, quantity.fact)
    if not by_value:
        return None
    *earlier, last = by_value.values()
    if len(earlier) > 1 and agree(sum_of(earlier), last):
        return last  # The draft has added them up itself.
    return sum_of(by_value.values())


def _is_outstanding(quantity: QuantityStatement, own: Figure | None) -> bool:
    if not quantity.could_be_a_grant or is_capital(quantity):
        return False
    if (own and agree(quantity.fact, own)) or pattern("draft", "this_plan").search(quantity.lead):
        return False
    return bool(_words("outstanding").search(quantity.lead))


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
