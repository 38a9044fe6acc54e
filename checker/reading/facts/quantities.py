"""The share capital, and how much of each instrument is granted first and reserved."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ...core.fact import Fact, Figure, agree, less, sum_of
from ...core.vocabulary import pattern
from ...formats.model import Document, once_per_document
from ..allocation.rows import is_sum
from ..allocation.tables import allocations
from ..prose import Prose, prose_of
from ..scope import CLASSES, Instruments, Scope, narrowed, scope_of
from ..sentence import Sentence
from .mentions import settle

_LEAD_LENGTH = 80
_TAIL_LENGTH = 14
_LEAST_QUANTITY = 100
_words = partial(pattern, "draft-quantities")

Printed = tuple[Figure, str, str, int]
"""A quantity, the words before it and after it in its clause, and where it begins."""


class Mention(NamedTuple):
    role: str
    """capital, total, first or reserve."""
    instruments: Instruments
    figure: Figure
    sentence: Sentence
    sure: bool
    """Whether it can only be a statement of that fact."""


@dataclass
class Size:
    """The quantities of one instrument, or of several together."""

    total: Figure | None = None
    first: Figure | None = None
    reserve: Figure | None = None

    @property
    def granted(self) -> Figure | None:
        """The first grant, as stated or as the total less the reserve."""
        if self.first or not self.total or not self.reserve:
            return self.first
        return less(self.total, self.reserve)


@dataclass
class Quantities:
    capital: Figure | None = None
    capital_share: Figure | None = None
    whole: Size = field(default_factory=Size)
    """What a mixed plan states of all its instruments together."""
    awards: dict[str, Size] = field(default_factory=dict)
    shared_reserve: Figure | None = None


def figures_in(sentence: Sentence) -> Iterator[Printed]:
    start = 0
    for match in _words("quantity").finditer(sentence.text):
        before = sentence.text[max(start, match.start() - _LEAD_LENGTH) : match.start()]
        start = match.end()
        figure = sentence.read("shares", match.span())
        if figure and figure.value >= _LEAST_QUANTITY:
            tail = _words("tail").match(sentence.text[start : start + _TAIL_LENGTH])
            start = (
                start + tail.end() if tail and _words("listed_on").match(sentence.text, start + tail.end()) else start
            )
            yield figure, _words("clause_mark").split(before)[-1], tail[0] if tail else "", match.start()


def is_capital(lead: str, tail: str) -> bool:
    return bool(_words("capital").search(lead) or (lead.startswith("占") and _words("capital_after").match(tail)))


def _role(lead: str, tail: str) -> str | None:
    if _words("unrelated").search(_words("remainder").sub("", lead)) or _words("not_a_grant").match(tail):
        return None
    if _words("reserve").search(lead) or _words("reserved_after").match(tail):
        return "reserve"
    if _words("first").search(lead) and not _words("reserve_word").search(lead):
        return "first"
    return "total" if _words("granted").search(lead) else ""


class _Reader:
    """Reads quantities in order, since a part takes its role and its instrument from the figures before it."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.last: Mention | None = None
        self.whole: Mention | None = None
        """The total that is being broken down."""
        self.plan: Mention | None = None
        """The last total of all the instruments together."""
        self.capital_day: str | None = None

    def _carries_on(self, sentence: Sentence) -> bool:
        return bool(self.last and (self.last.sentence is sentence or _words("breakdown").match(sentence.text)))

    def _role(self, sentence: Sentence, lead: str, tail: str, named: Instruments) -> str | None:
        role, last = _role(lead, tail), self.last
        if role in ("", "total") and len(named) == 1 and not _words("subject").search(lead):
            if last and last.role != "total" and last.instruments != named and self._carries_on(sentence):
                return last.role
            if len(self.scope.instruments) > 1:
                return "total"
        return role

    def _about(self, sentence: Sentence, role: str, named: Instruments) -> Instruments:
        scope, passage = self.scope, sentence.passage
        if len(named) == 1 or (named and not set(named) <= set(CLASSES)):
            return named
        if role != "total" and self.whole:
            return narrowed(self.whole.instruments, named)
        label = _words("label").match(passage.text)
        around = scope.instruments if _words("of_the_plan").search(sentence.text) else scope.section(passage)
        return narrowed(narrowed(around, scope.named(label[0], by_verbs=False) if label else ()), named)

    def _back_to_the_plan(self, figure: Figure, following: list[Printed]) -> bool:
        """Whether a first grant or a reserve is the whole plan's, though it comes after one instrument's total.

        It is if it is larger than that total, or is itself broken down by instrument.
        """
        if not self.plan or not self.whole or self.whole is self.plan:
            return False
        return figure.value > self.whole.figure.value or any(
            _words("breakdown").match(lead)
            and _role(lead, tail) == ""
            and self.scope.named(lead + tail, by_verbs=False)
            for _, lead, tail, _ in following
        )

    def _same_capital(self, lead: str) -> bool:
        """The capital changes, so one given for another day or purpose than the first is no restatement."""
        if _words("other_capital").search(lead):
            return False
        day = "".join(_words("dated").findall(lead))
        self.capital_day = day if self.capital_day is None else self.capital_day
        return day == self.capital_day

    def read(self, sentence: Sentence) -> Iterator[Mention]:
        estimate = sentence.under(pattern("draft", "accounting"))
        some = _words("some_grantees").search(sentence.text)
        if self.last and self.last.sentence.passage is not sentence.passage and not self._carries_on(sentence):
            self.last = self.whole = self.plan = None
        figures = list(figures_in(sentence))
        for number, (figure, lead, tail, start) in enumerate(figures, 1):
            if is_capital(lead, tail):
                supposed = estimate or _words("supposed_capital").search(sentence.text)
                yield Mention("capital", (), figure, sentence, self._same_capital(lead) and not supposed)
                continue
            named = self.scope.named(lead + tail, by_verbs=False)
            if not (role := self._role(sentence, lead, tail, named)):
                continue
            if role != "total" and len(named) != 1 and self._back_to_the_plan(figure, figures[number : number + 1]):
                self.whole = self.plan
            about, last = self._about(sentence, role, named), self.last
            again = last and last.sentence is sentence and (last.role, last.instruments) == (role, about)
            nested = role == "total" and self.whole and self.whole.instruments == about
            headline = role != "total" or self.whole or _words("headline").match(sentence.text, 0, start)
            doubtful = again or nested or (some and some.start() < start)
            self.last = Mention(role, about, figure, sentence, bool(headline) and not doubtful)
            self.whole = self.last if role == "total" else self.whole
            self.plan = self.last if role == "total" and len(about) > 1 else self.plan
            yield self.last


def _tabled(document: Document, instruments: Instruments) -> Size:
    """What the largest allocation table for these instruments shows, of those that add up."""
    found = []
    for table in allocations(document):
        number = table.column_of(instruments)
        granted = [row.quantities[number] for row in table.grantees if number in row.quantities]
        kept = [row.quantities[number] for row in table.rows if row.kind == "reserve" and number in row.quantities]
        if number is None or not any(figure.value for figure in granted):
            continue
        if table.total and table.adds_up(number):
            found.append(Size(table.total.quantities[number], sum_of(granted), sum_of(kept) if kept else None))
        elif table.rows[-1].kind == "subtotal" and is_sum(table.rows[-1], table.grantees, number):
            found.append(Size(first=table.rows[-1].quantities[number]))
        elif len(table.rows) == 1:
            found.append(Size(total=granted[0]))
    return max(found, key=lambda size: size.first.value if size.first else 0, default=Size())


def _size(mentions: list[Mention], table: Size, explained: set[Fraction]) -> Size:
    """`explained` is the other quantities in the draft. A mention that repeats one of them is not held against this."""

    def stated(role: str, tabled: Figure | None, besides: list[Figure | None]) -> Figure | None:
        own = [mention for mention in mentions if mention.role == role]
        own = [m for m in own if not any(other and agree(m.figure, other) for other in besides)]
        hints = [mention.figure for mention in own if not mention.sure] + ([tabled] if tabled else [])
        sure = [mention.figure for mention in own if mention.sure]
        best = settle(sure, hints)
        sure = [f for f in sure if best and (agree(f, best) or f.value not in explained)]
        printed = [tabled] if sure and tabled and tabled.text and table.reserve and role != "first" else []
        return settle(sure + printed, hints)

    reserve = stated("reserve", table.reserve, [])
    first = stated("first", table.first, [])
    if reserve and reserve.value:
        total = stated("total", table.total if table.reserve else None, [first])
        return Size(total or (sum_of([first, reserve]) if first else None), first, reserve)
    return Size(stated("total", table.total, []), first, reserve)


def _unstated_reserve(prose: Prose, size: Size) -> Figure | None:
    """Nought where the draft denies a reserve or never speaks of one; else what the first grant leaves."""
    for sentence in prose.own(_words("no_reserve")):
        if match := _words("no_reserve").search(sentence.text):
            return sentence.says(Fraction(0), match.span())
    total, first = size.total, size.first
    if not _words("reserve_word").search(prose.text) or (total and first and agree(total, first)):
        return Fact(Fraction(0)) if total else None
    return less(total, first) if total and first and total.value > first.value else None


def _capital_share(mentions: list[Mention], instruments: Instruments) -> Figure | None:
    for mention in mentions:
        if mention.role == "total" and mention.instruments == instruments and mention.sure:
            sentence = mention.sentence
            match = _words("capital_share").search(sentence.text)
            if match and not _words("any_part").search(sentence.text, 0, match.end()):
                return sentence.read("ratio", match.span(1))
    return None


def _capital(mentions: list[Mention]) -> Figure | None:
    found = [mention for mention in mentions if mention.role == "capital"]
    return settle([m.figure for m in found if m.sure], [m.figure for m in found if not m.sure])


@once_per_document
def quantities_of(document: Document) -> Quantities:
    prose, scope = prose_of(document), scope_of(document)
    reader = _Reader(scope)
    sentences = (sentence.without(_words("aside")) for sentence in prose.own(_words("quantity")))
    mentions = [mention for sentence in sentences for mention in reader.read(sentence)]
    found = Quantities(_capital(mentions), _capital_share(mentions, scope.instruments))
    explained = {
        figure.value for table in allocations(document) for row in table.rows for figure in row.quantities.values()
    }

    def size(instruments: Instruments) -> Size:
        own = [mention for mention in mentions if mention.instruments == instruments]
        return _size(
            own,
            _tabled(document, instruments),
            explained | {m.figure.value for m in mentions if m.instruments != instruments},
        )

    found.awards = {instrument: size((instrument,)) for instrument in scope.instruments}
    reserved = sum_of([own.reserve for own in found.awards.values() if own.reserve])
    if len(found.awards) > 1:
        found.whole = size(scope.instruments)
        if found.whole.reserve and not reserved.value:
            found.shared_reserve = found.whole.reserve
    accounted = found.shared_reserve or (found.whole.reserve and agree(reserved, found.whole.reserve))
    accounted = accounted or (found.whole.total and found.whole.first and agree(found.whole.total, found.whole.first))
    for own in found.awards.values():
        if not own.reserve:
            own.total = own.total or own.first
            own.reserve = Fact(Fraction(0)) if accounted else _unstated_reserve(prose, own)
    _fill_unused(found)
    return found


def _fill_unused(found: Quantities) -> None:
    """An instrument that only a shared reserve may be granted in has no quantity of its own."""
    totals = [size.total for size in found.awards.values() if size.total]
    if found.shared_reserve and found.whole.total and agree(sum_of([*totals, found.shared_reserve]), found.whole.total):
        for size in found.awards.values():
            size.total = size.total or Fact(Fraction(0), found.shared_reserve.place)
