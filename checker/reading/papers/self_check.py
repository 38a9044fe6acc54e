"""The questions and answers of the exchange's self-check form (自查表).

Forms put one question either way round, so each is parsed and its answer is turned into a plain claim:

    是否超过股本总额的20%    否  ->  pool: the thing is not so
    是否未超过股本总额的10%  是  ->  the same
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ...core.fact import Fact, Figure, Place
from ...core.numerals import ratio
from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, Passage, Table, once_per_document
from ..prose import Prose, prose_of
from ..tables import distinct

_pattern = partial(pattern, "self-check")
_patterns = partial(patterns, "self-check")
_TOPICS_ON_A_SCHEDULE = ("first_lock", "length", "share", "overlap")


@dataclass
class Answer:
    """One question of the form whose subject is known, with its answer."""

    topic: str
    """Its key under `faults` or `duties` in the vocabulary `self-check`, such as `pool` or `recusal`."""
    question: str
    """Its words."""
    printed: str
    """The answer, as printed."""
    claim: str
    """`complies`, `departs` or `not-applicable`, whichever way round the question is put."""
    instrument: str | None
    """For a question on the schedule, the instrument that it is about."""
    also_asks: list[str]
    """`foreigners` and `supervisors`, where the question takes them in."""
    percentage: Figure | None
    """The last percentage in the question, which is its limit."""
    place: Place
    """Where the answer stands."""


class Form(NamedTuple):
    answers: list[Answer]
    unread: list[Place]
    """The questions on a known subject that have no answer, or whose answer could not be told from the next."""


class _Item(NamedTuple):
    question: str
    answer: str
    """Empty where there is none."""
    place: Place


@once_per_document
def read_form(document: Document) -> Form:
    prose = prose_of(document)
    items = [item for table in document.tables for item in _items_in_table(prose, table)]
    if not any(item.answer for item in items):  # The table lost its borders, or there never was one.
        items = list(_items_in_text(prose))
    form = Form([], [])
    for item in items:
        question = _pattern("follow_up").sub("", item.question)
        topics = [name for name, words in (_patterns("faults") | _patterns("duties")).items() if words.search(question)]
        if not topics or _pattern("of_disclosure").search(question):
            continue
        if len(topics) > 1 or not item.answer:
            form.unread.append(item.place)
        else:
            form.answers.append(_answer(topics[0], question, item))
    if not form.answers and not form.unread:
        form.unread.append(document.passages[0].place())
    return form


def read_adviser(document: Document) -> Fact[bool] | None:
    """Whether the head of the form names an independent financial adviser, as in 独立财务顾问：无."""
    prose = prose_of(document)
    match = _pattern("adviser").search(prose.text)
    if not match:
        return None
    return Fact(not match["none"], prose.place(*match.span()))


def _answer(topic: str, question: str, item: _Item) -> Answer:
    instrument = None
    if topic in _TOPICS_ON_A_SCHEDULE:
        instrument = next((name for name, words in _patterns("instruments").items() if words.search(question)), None)
    percentage = None
    for printed in pattern("figures", "ratio").findall(question):
        if number := ratio(printed):
            percentage = Fact(number.value, item.place, printed)
    also_asks = [name for name, words in _patterns("also_asks").items() if words.search(question)]
    claim = _claim(topic, question, item.answer)
    return Answer(topic, question, item.answer, claim, instrument, also_asks, percentage, item.place)


def _claim(topic: str, question: str, answer: str) -> str:
    """
    >>> _claim("pool", "是否超过10%", "否"), _claim("pool", "是否未超过10%", "否"), _claim("recusal", "是否回避", "是")
    ('complies', 'departs', 'complies')
    """
    meaning = next(name for name, word in _patterns("answers").items() if word.search(answer))
    if meaning == "not-applicable":
        return meaning
    is_so = meaning == "yes"
    if topic in _patterns("duties"):
        complies = is_so
    else:
        complies = is_so == bool(_pattern("denial").search(question))
    return "complies" if complies else "departs"


def _is_answer(text: str) -> bool:
    return any(word.search(text) for word in _patterns("answers").values())


def _items_in_table(prose: Prose, table: Table) -> Iterator[_Item]:
    """The answer is a cell after the question, or else a tick in the column that is headed 是, 否 or 不适用."""

    def words_of(cell: Passage) -> str:
        """Without those of an unticked box, and without the tick."""
        words = "".join(sentence.text for sentence in prose.sentences_of(cell))
        return "".join(character for character in words if not _pattern("tick").search(character)).strip()

    headings: dict[int, str] = {}
    for row in table.rows:
        answers = {column: words_of(cell) for column, cell in enumerate(row) if _is_answer(words_of(cell))}
        if len(set(answers.values())) > 1:
            headings = answers
            continue
        answers |= {column: word for column, word in headings.items() if _pattern("tick").search(row[column].text)}
        before_answer = distinct(row[: min(answers, default=len(row))])
        question = max(before_answer, key=lambda cell: len(cell.text), default=None)
        if not question:
            continue
        if len(set(answers.values())) == 1:
            column = min(answers)
            yield _Item(words_of(question), answers[column], row[column].place())
        else:
            yield _Item(words_of(question), "", question.place())


def _items_in_text(prose: Prose) -> Iterator[_Item]:
    """Each answer closes the question that the last number before it opened. Any opened earlier went unanswered."""
    start = 0
    for answer in [*_pattern("answer").finditer(prose.text), None]:
        end = answer.start() if answer else len(prose.text)
        *unanswered, last = _questions_between(prose.text, start, end)
        for span in unanswered:
            yield _Item(_joined(prose.text, span), "", prose.place(*span))
        if answer:
            yield _Item(_joined(prose.text, last), answer[0], prose.place(*answer.span()))
            start = answer.end()
        elif last[0] < last[1]:
            yield _Item(_joined(prose.text, last), "", prose.place(*last))


def _questions_between(text: str, start: int, end: int) -> list[tuple[int, int]]:
    """What precedes the first number is a remark or a heading. With no number, the whole is one question."""
    numbers = list(_pattern("item_number").finditer(text[start:end]))
    if not numbers:
        return [(start, end)]
    starts = [start + number.end() for number in numbers]
    ends = [*(start + number.start() for number in numbers[1:]), end]
    return list(zip(starts, ends, strict=True))


def _joined(text: str, span: tuple[int, int]) -> str:
    return re.sub(r"\s", "", text[slice(*span)])
