"""What a percentage in a sentence measures. That is something said before it, and often not the very last figure.

In 首次授予400万股（其中外籍员工20万股），占股本总额的2%, it is the 400万股.
"""

from dataclasses import dataclass
from functools import partial

from ...core.vocabulary import pattern
from ..quantities.roles import grant_named
from ..quantities.statements import PercentageStatement, QuantityStatement
from ..sentence import Sentence
from .bases import Bases
from .equations import Number

Part = list[Number]
"""The numbers that a percentage measures together. There is mostly one."""

_LEAD_LENGTH = 80
_MOST_RECALLED = 8
_words = partial(pattern, "proof")


def bracket_depth(sentence: Sentence, offset: int) -> int:
    """How many brackets are open at an offset."""
    return max(0, sentence.text.count("（", 0, offset) - sentence.text.count("）", 0, offset))


@dataclass(eq=False)
class Amount:
    """A quantity or a head count that a later percentage may measure."""

    statement: QuantityStatement
    number: Number
    measured: bool = False
    """Whether a percentage has come since."""

    @property
    def depth(self) -> int:
        return bracket_depth(self.statement.sentence, self.statement.figure.start)


class Antecedents:
    """The last few amounts of the paragraph that is being read."""

    def __init__(self, bases: Bases) -> None:
        self._bases = bases
        self._amounts: list[Amount] = []
        self.last_part: Part = []
        """What the last percentage measured."""

    def begin_paragraph(self, opening: Sentence) -> None:
        """One that begins with 占 carries on from the last, since a page end has parted them."""
        if _words("opens_with_its_share").match(opening.text):
            self._amounts = self._amounts[-_MOST_RECALLED:]
        else:
            self._amounts = []

    def add(self, amount: Amount) -> None:
        self._amounts = [*self._amounts[-_MOST_RECALLED:], amount]

    def recalled(self, *, people: bool = False) -> list[Amount]:
        """The quantities, or else the head counts."""
        return [amount for amount in self._amounts if amount.statement.counts_people == people]

    def mark_measured(self) -> None:
        for amount in self._amounts:
            amount.measured = True

    def of_list(self, count: int, *, people: bool) -> list[Number]:
        """One amount for each of a list of percentages, in their order. It is empty if there are too few."""
        unmeasured = [amount.number for amount in self.recalled(people=people) if not amount.measured]
        if len(unmeasured) < count:
            return []
        return unmeasured[-count:]

    def of(self, percentage: PercentageStatement, since: int, *, people: bool, on_other_plans: bool) -> list[Part]:
        """What one percentage may measure, the likeliest first. `since` is where the one before it ends."""
        sentence, start = percentage.sentence, percentage.span[0]
        amounts = self.recalled(people=people)
        ends = [amount.statement.figure.end for amount in amounts if amount.statement.sentence is sentence]
        between = sentence.text[max([since, *ends]) : start]
        lead = _last_clause(between)
        if not _words("only_same_subject").fullmatch(lead) or _words("change_of_subject").search(between):
            return []
        size = _size_named(percentage, lead, has_amounts=bool(amounts))
        follows_its_figure = bool(ends) and ends[-1] + len(lead) == start  # As in 10万股预留权益占….
        if size and not people and not follows_its_figure:
            if on_other_plans:
                return []
            return self._by_name(sentence, size)
        if not ends and not _words("opens_with_its_share").match(sentence.text):
            return []
        return self._by_position(percentage, amounts, lead)

    def _by_name(self, sentence: Sentence, size: str) -> list[Part]:
        """For words such as 预留部分, which point to a quantity without printing it."""
        around = self._bases.scope.within(sentence.text, sentence.passage)
        numbers = [amount.number for amount in self.recalled() if amount.statement.grant == size][-1:]
        if size != "first":
            numbers += self._bases.named(size, "", around)
        if size != "reserve":
            numbers += self._bases.named("granted", "", around)
        return [[number] for number in numbers]

    def _by_position(self, percentage: PercentageStatement, amounts: list[Amount], lead: str) -> list[Part]:
        """The last figure outside any brackets; then those that no percentage has measured, and their sums."""
        sentence = percentage.sentence
        in_sentence = [amount for amount in amounts if amount.statement.sentence is sentence]
        unmeasured = [amount.number for amount in in_sentence if not amount.measured]
        parts = [[number] for number in reversed(unmeasured)]
        depth = bracket_depth(sentence, percentage.span[0])
        last = next((amount for amount in reversed(amounts) if amount.depth <= depth), None)
        if last:
            parts.insert(0, [last.number])
            if last.statement.counts_people:
                # A head count is often followed by the few directors among them.
                return sorted(parts, key=lambda part: -part[0].value)
            if last.measured and last.number in self.last_part:
                parts.insert(0, self.last_part)
            if _words("added").search(last.statement.lead):
                return _added_to_earlier(amounts, parts)
        if _words("together").search(lead):
            numbers = [amount.number for amount in in_sentence]
            parts += [numbers[-count:] for count in range(2, len(numbers) + 1)]
            if len(unmeasured) > 1:
                parts.insert(0, unmeasured)
        return parts


def _last_clause(words: str) -> str:
    return _words("clause_or_bracket").split(pattern("draft", "aside").sub("", words[-_LEAD_LENGTH:]))[-1]


def _size_named(percentage: PercentageStatement, lead: str, *, has_amounts: bool) -> str | None:
    """`reserve`, `first` or `total`, where the words before a percentage name one."""
    if percentage.of_reserve:
        return "reserve"
    if grant := grant_named(lead, ""):
        return grant
    if not has_amounts and _words("whole_grant").search(lead):
        return "total"
    return None


def _added_to_earlier(amounts: list[Amount], otherwise: list[Part]) -> list[Part]:
    """After 加上, the last amount with one of those before it, or with a run of them."""
    *earlier, last = (amount.number for amount in amounts)
    if not earlier:
        return []  # What it is added to is not printed.
    pairs = [[other, last] for other in reversed(earlier)]
    runs = [[*earlier[start:], last] for start in range(len(earlier))]
    return pairs + runs + otherwise
