"""What a document's prose says of its targets, to be set against the tables: years, figures, metrics and grades."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ...core import numerals
from ...core.fact import Fact
from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, Passage, Table, once_per_document
from ...plan.metrics import families_in, family_of
from ...plan.targets import Condition
from ..prose import prose_of
from ..sentence import Sentence
from .conditions import Stated, conditions_in, tidied
from .metrics import Years, spans_in
from .schedules import first_open_year, printed_schedules

_pattern = partial(pattern, "targets")


class YearsTested(NamedTuple):
    """考核年度为2026-2028年三个会计年度"""

    words: Fact[str]
    years: list[int]
    number: int | None
    of_reserve: bool
    first_open_year: Fact[int] | None
    """For the reserve, by what the words before say of when it is granted."""


class GradesCounted(NamedTuple):
    """考核结果分为A、B、C三个档次"""

    words: Fact[str]
    names: list[str]
    number: int


class Symbol(NamedTuple):
    """A symbol such as Am or A, with what it is said to stand for: `target`, `trigger` or a metric."""

    name: Fact[str]
    meaning: str


def _own_sentences(document: Document, entry: str) -> Iterator[Sentence]:
    return (sentence for sentence in prose_of(document).own(_pattern(entry)) if not sentence.passage.in_table)


def years_tested_in(sentence: Sentence) -> Iterator[YearsTested]:
    words = tidied(sentence)
    for match in _pattern("years_tested").finditer(words.text):
        listed = words.part(*match.span(match.lastindex or 0))
        years = sorted({year.value for span in spans_in(listed) for year in span})
        of_reserve = bool(pattern("grants", "reserve").search(words.text, 0, match.start()))
        opens = first_open_year([words.part(0, match.start())])
        yield YearsTested(listed.says(listed.text), years, years_counted_in(listed.text), of_reserve, opens)


def years_counted_in(text: str) -> int | None:
    """The 3 of 三个会计年度."""
    match = _pattern("count_of_years").search(text)
    return numerals.whole(match[1]) if match else None


def years_tested(document: Document) -> Iterator[YearsTested]:
    for sentence in _own_sentences(document, "about_targets"):
        yield from years_tested_in(sentence)


@once_per_document
def _repeating(document: Document) -> list[Sentence]:
    """The sentences that may repeat the targets, as the reasons and the opening notice do."""
    read_already = {period.label for schedule in printed_schedules(document) for period in schedule.periods}
    return [
        sentence
        for sentence in _own_sentences(document, "about_targets")
        if sentence.passage not in read_already
        and not sentence.passage.fragment
        and not any(_pattern(entry).search(sentence.text) for entry in ("not_a_target", "conditions_of_grant"))
    ]


@once_per_document
def quoted_targets(document: Document) -> list[Stated]:
    """The conditions of each sentence that repeats some."""
    return [stated for sentence in _repeating(document) if (stated := conditions_in(sentence)).conditions]


def conditions_in_prose(document: Document) -> Iterator[Condition]:
    """Those that any paragraph on conditions sets, for the grant as well as for a period."""
    for sentence in prose_of(document).own(patterns("targets", "comparisons")["at-most"]):
        if sentence.passage.in_table or _pattern("only_if_it_fails").search(sentence.text):
            continue
        if sentence.under(_pattern("heading_of_conditions")) or _pattern("heading_of_targets").search(sentence.text):
            yield from conditions_in(sentence).conditions


def bases_named(document: Document, first_year: int) -> Iterator[Years]:
    """The years of each 以2025年为基数 in the sentences that repeat the targets.

    One that tests only years before `first_year` is a condition of the grant, and has a base of its own.
    """
    for words in map(tidied, _repeating(document)):
        tested = [year.value for condition in conditions_in(words).conditions for year in condition.years or []]
        if tested and max(tested) < first_year:
            continue
        for base in _pattern("base").finditer(words.text):
            years = [year for span in spans_in(words.part(*base.span())) for year in span]
            if years and _pattern("around_base_metric").search(base[0]):
                yield years


def metrics_chosen(document: Document) -> Iterator[tuple[Fact[str], set[str]]]:
    """Each clause that says which metrics the company is judged by, with those of them that are usual ones."""
    for sentence in _own_sentences(document, "metrics_chosen"):
        match = _pattern("metrics_chosen").search(sentence.text)
        if match and not _pattern("other_level").search(sentence.text, 0, match.end()):
            group = match.lastindex or 0
            yield sentence.says(match[group], match.span(group)), families_in(match[group])


def grades_counted_in(sentence: Sentence) -> GradesCounted | None:
    match = _pattern("grades_counted").search(sentence.text)
    if not match:
        return None
    names = _pattern("grade_name").findall(match["names"])
    return GradesCounted(sentence.says(match[0], match.span()), names, numerals.whole(match["count"]) or 0)


def symbols_defined(cells: list[Passage]) -> Iterator[Symbol]:
    """目标值（Am） and 触发值（An）"""
    for words in map(Sentence.whole, cells):
        for match in _pattern("symbol_defined").finditer(words.text):
            for name in match["symbols"].split("/"):
                yield Symbol(words.says(name, match.span()), "target" if match["target"] else "trigger")


def letters_defined(cells: list[Passage]) -> Iterator[Symbol]:
    """营业收入（A）"""
    for words in map(Sentence.whole, cells):
        for match in _pattern("letter_defined").finditer(words.text):
            if len(families_in(match["metric"])) == 1 and (family := family_of(match["metric"])):
                yield Symbol(words.says(match["letter"], match.span()), family)


def cells_of(table: Table) -> list[Passage]:
    return list(dict.fromkeys(cell for row in table.rows for cell in row))
