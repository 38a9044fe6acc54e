"""What a notice says of an adjustment: the distribution, the figures before and after, and the sums that it shows.

每10股派发现金红利2.00元，转增4股         ->  a dividend of 0.20, and a bonus issue of 0.4
授予价格由5.00元/股调整为3.43元/股        ->  the price, from 5.00 to 3.43
P=（5.00-0.20）÷（1+0.4）=3.43            ->  a working, with its result
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ...core import numerals
from ...core.fact import Fact, Figure, Place
from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, once_per_document
from ...plan.model import Adjustment
from ..figures import figure_at
from ..prose import prose_of
from ..sentence import Sentence
from .grants import current_sentences, instruments_named, parts_named
from .steps import plan_labels

_pattern = partial(pattern, "paper-notices")


@dataclass
class Change:
    """One figure that a notice adjusts."""

    subject: str
    """`price`, `quantity` or `people`."""
    before: Figure
    """What it was."""
    after: Figure
    """What it becomes."""
    step: Fraction
    """What one unit of the last digit of `after` is worth."""
    parts: list[str]
    """Which of `first` and `reserve` its words name."""
    instruments: list[str]
    """The instruments that they name."""
    plans: list[str]
    """The years or numbers of the plans that its sentence names."""


class Working(NamedTuple):
    """A sum that a notice works in figures."""

    text: str
    """The sum, without its units."""
    result: numerals.Printed
    place: Place


class Distribution(NamedTuple):
    """What one sentence says that shareholders get."""

    events: list[Adjustment]
    """The dividend first, if there is one, and then the bonus issue."""
    is_diluted: bool
    """Whether these are the amounts after spreading over shares that get nothing."""


@once_per_document
def read_changes(document: Document) -> list[Change]:
    changes: list[Change] = []
    for sentence in current_sentences(document):
        for subject, wording in patterns("paper-notices", "changes").items():
            for match in wording.finditer(sentence.text):
                phrase_start = max(sentence.text.rfind(mark, 0, match.start()) for mark in "，；") + 1
                words = sentence.text[phrase_start : match.end()]
                before, after = _figure(sentence, match.span("before")), _figure(sentence, match.span("after"))
                if not before or not after or _pattern("not_of_the_awards").search(words):
                    continue
                parts, instruments = parts_named(words), sorted(instruments_named(words))
                plans = sorted(plan_labels(words) or plan_labels(sentence.text))
                changes.append(Change(subject, before[0], *after, parts, instruments, plans))
    return changes


def _figure(sentence: Sentence, span: tuple[int, int]) -> tuple[Figure, Fraction] | None:
    """The figure, and the worth of its last digit."""
    scanned = figure_at(sentence, span)
    if not scanned or not scanned.number:
        return None
    return Fact(scanned.number.value, scanned.place, scanned.text), scanned.number.step


def count_leavers(document: Document) -> int | None:
    """How many grantees dropped out, by the first sentence that counts any. None if some gave up only a part."""
    for sentence in current_sentences(document):
        figures = [_figure(sentence, match.span(1)) for match in _pattern("leavers").finditer(sentence.text)]
        if not figures:
            continue
        if _pattern("in_part").search(sentence.text):
            return None
        return int(sum(figure[0].value for figure in figures if figure))
    return None


def tells_of(document: Document, name: str) -> bool:
    """Whether the matter in hand has the words of this entry of the vocabulary, such as `drop_outs`."""
    return any(_pattern(name).search(sentence.text) for sentence in current_sentences(document))


@once_per_document
def read_distributions(document: Document) -> list[Distribution]:
    """Each distribution, once, in the order printed. An only one takes the notice's only ex-date."""
    sentences = current_sentences(document)
    found: dict[object, Distribution] = {}
    for clause in (clause for sentence in sentences for clause in sentence.split()):
        if events := list(_events_in(clause)):
            amounts = tuple(figure.value for event in events for figure in (event.cash, event.ratio) if figure)
            found.setdefault(amounts, Distribution(events, bool(_pattern("diluted").search(clause.text))))
    distributions = list(found.values())

    days = [
        day
        for sentence in sentences
        for match in _pattern("ex_date").finditer(sentence.text)
        if (day := sentence.read("date", match.span("day")))
    ]
    if len({day.value for day in days}) == 1 and sum(not each.is_diluted for each in distributions) == 1:
        for event in (event for each in distributions for event in each.events):
            event.date = days[0]
    return distributions


def _events_in(clause: Sentence) -> Iterator[Adjustment]:
    """Shares that are given as a dividend and out of reserves are one bonus issue, so their ratios add up."""
    if cash := next(_amounts_a_share(clause, "cash"), None):
        yield Adjustment(kind=Fact("dividend", cash.place), cash=cash, place=cash.place)
    if ratios := list(_amounts_a_share(clause, "shares")):
        place = ratios[0].place
        total = sum((ratio.value for ratio in ratios), Fraction(0))
        yield Adjustment(kind=Fact("bonus", place), ratio=Fact(total, place), place=place)


def _amounts_a_share(clause: Sentence, name: str) -> Iterator[Figure]:
    for match in patterns("paper-notices", "distributions")[name].finditer(clause.text):
        bases = list(_pattern("per_shares").finditer(clause.text, 0, match.start()))
        if not bases or _pattern("in_all").search(clause.text, bases[-1].end(), match.end()):
            continue
        amount, shares = numerals.number(match[1]), numerals.whole(bases[-1][1] or "1")
        if amount and amount.value and shares:
            yield Fact(amount.value / shares, clause.place(match.span()))


def read_workings(document: Document) -> Iterator[Working]:
    for sentence in prose_of(document).having(_pattern("working")):
        for match in _pattern("working").finditer(sentence.text):
            if result := numerals.number(match["result"]):
                text = _pattern("units_in_working").sub("", match["sum"])
                yield Working(text, result, sentence.place((match.start("sum"), match.end())))
