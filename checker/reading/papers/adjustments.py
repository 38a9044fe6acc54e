"""What a notice says of an adjustment: the distribution, the figures before and after, and the sums that it shows.

每10股派发现金红利2.00元，转增4股         ->  a dividend of 0.20, and a bonus issue of 0.4
授予价格由5.00元/股调整为3.43元/股        ->  the price, from 5.00 to 3.43
P=（5.00-0.20）÷（1+0.4）=3.43            ->  a working, with its result
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ...core import numerals
from ...core.fact import Fact, Figure, Place
from ...core.logic import lift
from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, once_per_document
from ...plan.model import Adjustment
from ..figures import figure_at
from ..prose import prose_of
from ..sentence import Sentence
from .grants import current_sentences, instruments_named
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
    """What one unit of the last digit of `after` is worth. It is 0 for a whole number."""
    instruments: list[str]
    """The instruments that its words name."""
    plans: list[str]
    """The years or numbers of the plans that its sentence names."""


class Working(NamedTuple):
    """A sum that a notice works in figures."""

    text: str
    """The sum, without its units."""
    result: numerals.Printed
    place: Place


class Distributions(NamedTuple):
    """What a paper says that shareholders got."""

    events: list[Adjustment]
    """In the order of effect. Where it spreads one distribution over shares that get nothing, these are the lesser
    amounts that result."""
    is_plain: bool
    """Whether there is one distribution and nothing else, so that a price can be worked out in only one way."""


@once_per_document
def read_changes(document: Document) -> list[Change]:
    changes: list[Change] = []
    sentences = current_sentences(document)
    for sentence in sentences:
        for subject, wording in patterns("paper-notices", "changes").items():
            for match in wording.finditer(sentence.text):
                changes += _change(subject, sentence, match.span("before"), match.span("after"))
    if any(change.subject == "price" for change in changes):
        return changes
    # Some notices give the two prices only as the ends of a working.
    for sentence in sentences:
        for match in _pattern("working").finditer(sentence.text):
            if _pattern("worked_price").search(sentence.text, 0, match.start()):
                changes += _change("price", sentence, match.span("sum"), match.span("result"))
    return changes


def _change(subject: str, sentence: Sentence, old: tuple[int, int], new: tuple[int, int]) -> Iterator[Change]:
    phrase_start = max(sentence.text.rfind(mark, 0, old[0]) for mark in "，；") + 1
    words = sentence.text[phrase_start : new[1] + 1]
    before, after = _figure(sentence, old), _figure(sentence, new)
    if before and after and not _pattern("not_of_the_awards").search(words):
        plans = plan_labels(words) or plan_labels(sentence.text)
        yield Change(subject, before[0], *after, sorted(instruments_named(words)), sorted(plans))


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
def read_distributions(document: Document) -> Distributions:
    sentences = current_sentences(document)
    clauses = [clause for sentence in sentences for clause in sentence.split()]
    nominal: dict[object, Adjustment] = {}
    diluted: dict[str, Adjustment] = {}
    is_list = False
    occasions: list[tuple[str, str]] = []
    for clause in clauses:
        occasions += _pattern("occasion").findall(clause.text)
        dilution = _pattern("diluted").search(clause.text)
        cut = dilution.start() if dilution else len(clause.text)
        for kind, amount, event in _events_in(clause.part(0, cut)):
            nominal.setdefault((kind, amount, *occasions[-1:]), event)  # A notice repeats itself.
            is_list = is_list or bool(_pattern("several_amounts").search(clause.text))
        diluted |= {kind: event for kind, _, event in _events_in(clause.part(cut))}

    kinds = [str(lift(event.kind)) for event in nominal.values()]
    if is_list or len(set(occasions)) > 1 or len(set(kinds)) < len(kinds):
        return Distributions(list(nominal.values()), is_plain=False)

    by_kind = dict(zip(kinds, nominal.values(), strict=True)) | diluted
    events = [by_kind[kind] for kind in ("dividend", "bonus") if kind in by_kind]
    for event in events:
        event.date = _only_ex_date(sentences)
    return Distributions(events, is_plain=not tells_of(document, "diluted") and not tells_of(document, "other_event"))


def _only_ex_date(sentences: list[Sentence]) -> Fact[date] | None:
    days = [
        day
        for sentence in sentences
        for match in _pattern("ex_date").finditer(sentence.text)
        if (day := sentence.read("date", match.span("day")))
    ]
    if len({day.value for day in days}) != 1:
        return None
    return days[0]


def _events_in(words: Sentence) -> Iterator[tuple[str, Fraction, Adjustment]]:
    """Each with its kind and its amount. Shares out of profits and out of reserves are one bonus issue."""
    for cash in _amounts_a_share(words, "cash"):
        yield "dividend", cash.value, Adjustment(kind=Fact("dividend", cash.place), cash=cash, place=cash.place)
    sources = [next(_amounts_a_share(words, source), None) for source in ("from_profits", "from_reserves")]
    if ratios := [ratio for ratio in sources if ratio]:
        place, total = ratios[0].place, sum((ratio.value for ratio in ratios), Fraction(0))
        yield "bonus", total, Adjustment(kind=Fact("bonus", place), ratio=Fact(total, place), place=place)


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
            result = numerals.number(match["result"])
            if result and not _pattern("mixed_scales").search(match["sum"]):
                text = _pattern("units_in_working").sub("", match["sum"])
                yield Working(text, result, sentence.place((match.start("sum"), match.end())))
