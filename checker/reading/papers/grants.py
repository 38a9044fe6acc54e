"""What a paper says of a grant that has been made: its day, quantity, price and head count.

    同意以2026年3月20日为首次授予日，向20名激励对象授予300万股，授予价格为5.00元/股

Only the key points and the sentences that fix the day are read. The rest of a notice retells the plan as it was
approved, and rightly has other figures.
"""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, once_per_document
from ..instruments import instruments_in
from ..prose import prose_of
from ..sentence import Sentence
from .heads import title_of
from .steps import plan_labels

_pattern = partial(pattern, "paper-notices")
_KINDS = {"shares": "shares", "price": "price", "people": "count"}


class GrantTerm(NamedTuple):
    """One statement of one term of a grant."""

    name: str
    """`granted`, `shares`, `price` or `people`."""
    fact: Fact[Any]
    part: str
    """`first`, `reserve` or `deferred`."""
    instruments: frozenset[str]
    """Those that the words round it name, if any."""
    plans: frozenset[str]
    """The labels of the plans that its sentence or its heading names."""


def current_sentences(document: Document) -> list[Sentence]:
    """Those that tell of the matter in hand, and not of what went before."""
    return [sentence for sentence in prose_of(document).sentences if not sentence.under(_pattern("history"))]


def instruments_named(words: str) -> frozenset[str]:
    """The instruments that some words are about, whatever the plan's own name holds.

    >>> sorted(instruments_named("股票期权与限制性股票激励计划的行权价格"))
    ['option', 'sar']
    """
    words = _pattern("plan_name").sub("", words)
    named = instruments_in(words, "nouns")
    if not named and _pattern("of_options").search(words):
        return frozenset({"option", "sar"})
    return frozenset(named)


def parts_named(words: str) -> list[str]:
    return [part for part, word in patterns("paper-notices", "parts").items() if word.search(words)]


@once_per_document
def read_grant_terms(document: Document) -> list[GrantTerm]:
    terms: list[GrantTerm] = []
    title = title_of(document)
    for sentence in current_sentences(document):
        if not _pattern("grant_day").search(sentence.text) and not _pattern("key_line").search(sentence.text):
            continue
        if not _pattern("supposed").search(sentence.text):
            terms += _terms_in(sentence, title)
    return terms


def _terms_in(sentence: Sentence, title: str) -> Iterator[GrantTerm]:
    headings = [heading.text for heading in reversed(sentence.passage.headings)]
    plans = plan_labels(sentence.text) or plan_labels("".join(headings[:1]))
    # The nearest words that name an instrument or a part of the plan govern what follows them.
    instruments: frozenset[str] = frozenset()
    part = _first_part_named([sentence.text.split("，")[0], *headings, title])
    for phrase in (phrase for clause in sentence.split() for phrase in clause.split("，")):
        found = list(_facts_in(phrase)) or list(_further_quantity(phrase, sentence))
        instruments = instruments_named(phrase.text) or instruments
        if found and parts_named(phrase.text):
            part = _first_part_named([phrase.text])
        for name, fact in found:
            yield GrantTerm(name, fact, part, instruments, plans)


def _first_part_named(texts: list[str]) -> str:
    """The part that the first telling text names. A deferred grant is of the first grant too, so it says more."""
    for text in texts:
        parts = parts_named(text)
        if len(parts) == 1 or "deferred" in parts:
            return parts[-1]
    return "first"


def _facts_in(phrase: Sentence) -> Iterator[tuple[str, Fact[Any]]]:
    match = _pattern("grant_day").search(phrase.text)
    if match and match.lastgroup and (day := phrase.read("date", match.span(match.lastgroup))):
        yield "granted", day
    for name, wording in patterns("paper-notices", "granted").items():
        match = wording.search(phrase.text)
        if match and (fact := phrase.read(_KINDS[name], match.span(1))):
            yield name, fact


def _further_quantity(phrase: Sentence, sentence: Sentence) -> Iterator[tuple[str, Fact[Any]]]:
    """The second instrument's, in 授予数量：股票期权100万份，限制性股票170万股."""
    match = _pattern("instrument_and_quantity").fullmatch(phrase.text)
    if match and _pattern("key_line").search(sentence.text) and (fact := phrase.read("shares", match.span(1))):
        yield "shares", fact
