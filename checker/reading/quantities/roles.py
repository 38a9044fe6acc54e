"""Which of the plan's own figures a quantity gives: the capital, a total, a first grant or a reserve, and of what."""

from functools import partial
from itertools import zip_longest

from ...core.vocabulary import pattern
from ..scope import CLASSES, Instruments, Scope, narrowed
from ..sentence import Sentence
from .statements import Grant, QuantityStatement, Role

_words = partial(pattern, "draft-quantities")


def without_asides(text: str) -> str:
    """The words less what stands in brackets, unless that holds a quantity or only names an instrument."""
    return _words("aside").sub("", text)


def grant_named(lead: str, tail: str) -> Grant | None:
    """The grant that the words around a quantity put it in.

    >>> grant_named("其中首次授予", ""), grant_named("其余", "作为预留"), grant_named("首次及预留共授予", "")
    ('first', 'reserve', None)
    """
    if pattern("grants", "reserve").search(lead) or _words("reserved_after").match(tail):
        return "reserve"
    if pattern("grants", "first_grant").search(lead) and not pattern("grants", "mentions_reserve").search(lead):
        return "first"
    return None


def is_capital(quantity: QuantityStatement) -> bool:
    """Reads 股本总额为2亿股 and 占2亿股总股本."""
    if _words("capital").search(quantity.lead):
        return True
    return quantity.lead.startswith("占") and bool(_words("capital_after").match(quantity.tail))


def _is_unrelated(quantity: QuantityStatement) -> bool:
    """Whether its words make it something other than the size of a grant, such as shares that were bought back."""
    lead = _words("remainder").sub("", quantity.lead)
    return bool(_words("unrelated").search(lead) or _words("not_a_grant").match(quantity.tail))


class RoleReader:
    """Reads sentences in order, since a part takes its role and its instrument from the figures before it.

    In 授予期权90万份，其中预留10万份, the reserve is of options because the total before it is.
    """

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._last: QuantityStatement | None = None
        """The last total, first grant or reserve."""
        self._open_total: QuantityStatement | None = None
        """The total that is being broken down."""
        self._plan_total: QuantityStatement | None = None
        """The last total of several instruments together."""
        self._capital_day: str | None = None
        """The day for which the capital was first given. It is empty if none was named."""

    def read(self, own_part: Sentence, quantities: list[QuantityStatement]) -> None:
        """Give a sentence's quantities their roles. `own_part` is as much of it as tells of this plan."""
        for quantity in quantities:
            if quantity.counts_people and _words("staff_total").search(quantity.lead):
                quantity.role = "staff"
        if all(quantity.counts_people for quantity in quantities):
            return
        text = without_asides(own_part.text)
        if self._last and self._last.sentence.passage is not own_part.passage and not _words("breakdown").match(text):
            self._last = self._open_total = self._plan_total = None
        own = [quantity for quantity in quantities if quantity.could_be_a_grant and not quantity.of_other_plan]
        for quantity, following in zip_longest(own, own[1:]):
            if is_capital(quantity):
                self._read_capital(quantity, text)
            elif not _is_unrelated(quantity):
                self._read_size(quantity, following, text)

    def _read_capital(self, quantity: QuantityStatement, text: str) -> None:
        """The capital changes, so one that is given for another day or purpose than the first is no restatement."""
        quantity.role = "capital"
        if _words("other_capital").search(quantity.lead):
            return
        day = "".join(_words("dated").findall(quantity.lead))
        if self._capital_day is None:
            self._capital_day = day
        supposed = quantity.sentence.under(pattern("draft", "accounting")) or _words("supposed_capital").search(text)
        quantity.sure = day == self._capital_day and not supposed

    def _read_size(self, quantity: QuantityStatement, following: QuantityStatement | None, text: str) -> None:
        named = self._named(quantity)
        quantity.role = self._role(quantity, named, text)
        if not quantity.role:
            return
        if quantity.role != "total" and len(named) != 1 and self._returns_to_the_plan(quantity, following):
            self._open_total = self._plan_total
        quantity.instruments = self._instruments(quantity, named, text)
        quantity.sure = self._is_sure(quantity)
        self._last = quantity
        if quantity.role == "total":
            self._open_total = quantity
            if len(quantity.instruments) > 1:
                self._plan_total = quantity

    def _named(self, quantity: QuantityStatement) -> Instruments:
        return self._scope.named(quantity.lead + quantity.tail, by_verbs=False)

    def _role(self, quantity: QuantityStatement, named: Instruments, text: str) -> Role | None:
        if quantity.grant:
            return quantity.grant
        if len(named) == 1 and not _words("subject").search(quantity.lead):
            last = self._last
            carries_on = last and (last.sentence is quantity.sentence or _words("breakdown").match(text))
            if last and carries_on and last.role != "total" and last.instruments != named:
                return last.role  # In 预留30万股，其中期权10万份, the options are a reserve too.
            if len(self._scope.instruments) > 1:
                return "total"
        if _words("granted").search(quantity.lead):
            return "total"
        return None

    def _returns_to_the_plan(self, quantity: QuantityStatement, following: QuantityStatement | None) -> bool:
        """Whether a first grant or a reserve is the whole plan's, though it comes after one instrument's total.

        It is if it is larger than that total, or is itself broken down by instrument.
        """
        if not self._plan_total or not self._open_total or self._open_total is self._plan_total:
            return False
        if quantity.fact.value > self._open_total.fact.value:
            return True
        if not following or not _words("breakdown").match(following.lead):
            return False
        if following.grant or _is_unrelated(following) or _words("granted").search(following.lead):
            return False
        return bool(self._named(following))

    def _instruments(self, quantity: QuantityStatement, named: Instruments, text: str) -> Instruments:
        """Those that it names; or else those of its total, its paragraph's label or its section."""
        if len(named) == 1 or not set(named) <= set(CLASSES):
            return named
        if quantity.role != "total" and self._open_total:
            return narrowed(self._open_total.instruments, named)
        passage = quantity.sentence.passage
        around = self._scope.instruments
        if not _words("of_the_plan").search(text):
            around = self._scope.section(passage)
        if label := _words("label").match(passage.text):
            around = narrowed(around, self._scope.named(label[0], by_verbs=False))
        return narrowed(around, named)

    def _is_sure(self, quantity: QuantityStatement) -> bool:
        before = without_asides(quantity.figure.before)
        if _words("some_grantees").search(before):
            return False
        last = self._last
        is_same_fact = last and last.role == quantity.role and last.instruments == quantity.instruments
        if last and is_same_fact and last.sentence is quantity.sentence:
            return False  # A sentence does not give one fact twice, so this is a part of the first.
        if quantity.role != "total":
            return True
        if self._open_total:
            return self._open_total.instruments != quantity.instruments
        return bool(_words("headline").match(before))
