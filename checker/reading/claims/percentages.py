"""The equations behind the percentages that a draft's sentences give for quantities and head counts."""

from functools import partial
from itertools import groupby

from ...core.text import Text
from ...core.vocabulary import pattern
from ...formats.model import Document
from ..figures import figures_in
from ..quantities.reader import quantity_statements
from ..quantities.statements import BaseKind, PercentageStatement, QuantityStatement, StatingSentence
from .antecedents import Amount, Antecedents, Part
from .bases import Bases, share
from .equations import Ledger, Number, Sum, best

_HEAD_COUNTS = ("staff", "grantees")
_LEAST_STAFF = 10
_words = partial(pattern, "proof")


def claim_percentages(document: Document, ledger: Ledger, bases: Bases) -> list[Amount]:
    """Enter the equations in the ledger, and return the quantities that are no base, in order.

    预留100万股，占股本总额的0.50% claims that 0.50% = 100万股 ÷ the capital, wherever the draft prints that.
    """
    claimer = _Claimer(ledger, bases)
    for _, paragraph in groupby(quantity_statements(document), lambda stating: stating.sentence.passage):
        claimer.read_paragraph(list(paragraph))
    return claimer.quantities


class _Claimer:
    """Goes through the statements in order, since a percentage measures something that was said before it."""

    def __init__(self, ledger: Ledger, bases: Bases) -> None:
        self._ledger = ledger
        self._bases = bases
        self._antecedents = Antecedents(bases)
        self._staff: list[Number] = []
        """The size of the staff, as it was last printed."""
        self.quantities: list[Amount] = []

    def read_paragraph(self, sentences: list[StatingSentence]) -> None:
        self._antecedents.begin_paragraph(sentences[0].sentence)
        for stating in sentences:
            since = 0
            for percentage in stating.percentages:
                self._take_amounts(stating, since, percentage.span[0])
                if percentage.base:
                    self._claim(percentage, percentage.base, since, stating.on_other_plans)
                since = percentage.span[1]
            self._take_amounts(stating, since, len(stating.sentence.text))

    def _take_amounts(self, stating: StatingSentence, start: int, end: int) -> None:
        for statement in stating.quantities:
            if not start <= statement.figure.start < end:
                continue
            amount = Amount(statement, self._ledger.of(statement.fact))
            if statement.role == "staff":
                self._staff = [amount.number]
                continue
            if not statement.counts_people:
                self.quantities.append(amount)
                if _totals_all_plans(statement):
                    self._claim_all_plans(amount.number)
            self._antecedents.add(amount)

    def _claim_all_plans(self, total: Number) -> None:
        """All plans in force are this one and another. Figures before the total may be taken off, or be no part."""
        earlier = [amount.number for amount in self._antecedents.recalled()]
        own_totals = {number.value for number in self._bases.every_total}
        own = [number for number in earlier if number.value in own_totals]
        others = [number for number in earlier if number.value not in own_totals]
        if not own or not others:
            return
        name = Text("全部有效计划涉及的股票总数", "The shares under all plans in force")
        equation = Sum(total, [others[-1], own[-1]], name, "all-plans", sure=False)
        reachable = {own[-1].value}
        for number in others:
            reachable |= {value + change for value in reachable for change in (number.value, -number.value)}
        slack = sum(number.step for number in (*earlier, total) if not number.exact) / 2
        if equation.off and any(abs(value - total.value) <= slack for value in reachable):
            return  # It adds up in some other way.
        self._ledger.equations.append(equation)

    def _claim(self, percentage: PercentageStatement, kind: BaseKind, since: int, on_other_plans: bool) -> None:
        people = kind in _HEAD_COUNTS
        if len(percentage.figures) == 1:
            readings = [self._antecedents.of(percentage, since, people=people, on_other_plans=on_other_plans)]
        else:
            readings = [[[number]] for number in self._antecedents.of_list(len(percentage.figures), people=people)]
        self._antecedents.mark_measured()
        for figure, parts in zip(percentage.figures, readings, strict=False):
            stated = self._ledger.scanned(figure)
            if stated and parts:
                self._enter(stated, parts, kind, self._possible_bases(percentage, parts[0][0], on_other_plans))

    def _possible_bases(self, percentage: PercentageStatement, part: Number, other_plans: bool) -> list[Number] | None:
        """What it may be a percentage of. None where that is the capital of today, which the draft does not print."""
        if percentage.base == "staff":
            self._staff = self._staff_in(percentage) or self._staff
            return self._staff
        people = percentage.base == "grantees"
        printed = [
            self._ledger.of(base.fact)
            for base in percentage.printed_bases
            if base.counts_people == people and base.fact.value
        ]
        is_past = other_plans or _tells_of_the_past(percentage)
        if printed and percentage.base == "capital" and not is_past:
            self._bases.add_capital(printed[0])
        if printed or people:
            return printed
        if percentage.base == "capital":
            if not _is_of_todays_capital(percentage, is_past):
                return []
            return self._bases.capital or None
        if is_past:
            return []
        return self._grants(percentage, part)

    def _staff_in(self, percentage: PercentageStatement) -> list[Number]:
        """The head counts among the words of the base, with or without their 人."""
        start, end = percentage.base_span
        found = []
        for figure in figures_in(percentage.sentence, "people", "bare"):
            if not start <= figure.start < end:
                continue
            if figure.unit == "bare" and not _words("after_bare_head_count").match(figure.after):
                continue
            number = self._ledger.digits(figure, "人", exact=True)
            if number and number.value >= _LEAST_STAFF:
                found.append(number)
        return found

    def _grants(self, percentage: PercentageStatement, part: Number) -> list[Number]:
        """The total or the first grant that the words name, and then any larger quantity of that kind nearby."""
        role, grant = "total", None
        if percentage.base == "first":
            role, grant = "granted", "first"
        sentence = percentage.sentence
        around = self._bases.scope.within(sentence.text, sentence.passage)
        nearby = [
            amount.number
            for amount in reversed(self._antecedents.recalled())
            if amount.statement.grant == grant and amount.number.value > part.value
        ]
        return self._bases.named(role, percentage.base_words, around) + nearby

    def _enter(self, stated: Number, parts: list[Part], kind: BaseKind, bases: list[Number] | None) -> None:
        """Enter the best pairing of a part and a base."""
        claims = [share(stated, part, "+".join(number.written() for number in part), kind) for part in parts]
        self._antecedents.last_part = parts[0]
        if bases is None:
            self._bases.without_capital.append(claims[0])
        if not bases:
            return
        equation = best([claim.of(base) for claim in claims for base in bases])
        self._antecedents.last_part = list(equation.operands[:-1])
        if len(self._antecedents.last_part) > 1:
            equation.sure = False  # A sum may have parts that are not printed.
        fitting = self._bases.explain(equation, claims[0])
        if fitting and kind != "capital" and fitting not in self._bases.capital:
            equation.sure = False  # The words for a plan's several totals are used loosely.
        self._ledger.equations.append(equation)


def _totals_all_plans(quantity: QuantityStatement) -> bool:
    if quantity.grant or not _words("grand_total").search(quantity.lead):
        return False
    return bool(_words("all_plans").search(quantity.figure.before))


def _tells_of_the_past(percentage: PercentageStatement) -> bool:
    """Whether the words before the base, back to a semicolon, are about another day or someone's holding."""
    text, base_start = percentage.sentence.text, percentage.base_span[0]
    return bool(_words("past").search(text, text.rfind("；", 0, base_start) + 1, base_start))


def _is_of_todays_capital(percentage: PercentageStatement, is_past: bool) -> bool:
    words = percentage.base_words
    if _words("part_of_capital").search(words) or _words("other_day").search(words):
        return False
    if not is_past or _words("this_day").search(words):
        return True
    return bool(_words("all_plans").search(percentage.sentence.text, 0, percentage.base_span[0]))
