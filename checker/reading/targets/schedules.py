"""A document's schedules of targets, each with whose it is: which instrument, grant and class of grantee."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from ...core import numerals
from ...core.fact import Fact
from ...core.vocabulary import pattern
from ...formats.model import Block, Document, Passage, Table, once_per_document
from ...plan.metrics import family_of
from ...plan.targets import TargetSchedule
from ..prose import prose_of
from ..scope import scope_of
from ..sentence import Sentence
from .conditions import conditions_in, tidied
from .metrics import Measured, measured_in
from .target_tables import PrintedPeriod, periods_in_table

_LEAD_PARAGRAPHS = 3
_NAME_LENGTH = 60
_pattern = partial(pattern, "targets")


@dataclass
class PrintedSchedule:
    """A schedule's facts, with where they were read."""

    facts: TargetSchedule
    block: Block
    lead: list[Sentence]
    """The sentences that lead up to it."""
    periods: list[PrintedPeriod]


@once_per_document
def printed_schedules(document: Document) -> list[PrintedSchedule]:
    """Every printing of a schedule, in order. Paragraphs are read for them only where no table has any."""
    return list(_in_tables(document)) or list(_in_paragraphs(document))


def _in_tables(document: Document) -> Iterator[PrintedSchedule]:
    last: PrintedSchedule | None = None
    for position, block in enumerate(document.blocks):
        if not isinstance(block, Table):
            continue
        lead = lead_of(document, position)
        if lead and _is_of_another_plan(document, lead[-1]):
            continue
        periods = periods_in_table(block, _measured_by(lead), [sentence.text for sentence in lead[-1:]])
        if periods and last and last.periods[-1].number and periods[0].number == last.periods[-1].number + 1:
            last.periods += periods  # A table for each period, or one that a page break has split.
            last.facts.periods = [period.as_facts() for period in last.periods]
            continue
        for run in _runs(periods):
            last = _schedule(document, block, lead, run)
            yield last


def _is_of_another_plan(document: Document, sentence: Sentence) -> bool:
    return sentence in prose_of(document).on_other_plans


def lead_of(document: Document, position: int) -> list[Sentence]:
    """The sentences of the few paragraphs before a block, back to a table or a heading."""
    lead: list[Sentence] = []
    for block in reversed(document.blocks[max(0, position - _LEAD_PARAGRAPHS) : position]):
        if isinstance(block, Table):
            break
        lead[:0] = prose_of(document).sentences_of(block)
        if block.level and len(block.text) < _NAME_LENGTH // 2:
            break
    return lead


def _measured_by(lead: list[Sentence]) -> Measured:
    """The base that a lead gives for the whole table, and its metric if it names just one."""
    found = Measured()
    for sentence in lead:
        measured = measured_in(tidied(sentence))
        if measured.base_years and len(_pattern("base").findall(sentence.text)) == 1:
            found.base_years = measured.base_years
        if named := _pattern("metric_of_table").search(sentence.text):
            measured = measured_in(tidied(sentence.part(*named.span(1))))
            if len(measured.metrics) == 1 and family_of(measured.metrics[0].value):
                found.metrics, found.measure = measured.metrics, measured.measure
    return found


def _runs(periods: list[PrintedPeriod]) -> list[list[PrintedPeriod]]:
    """The periods cut into schedules, wherever they begin again."""
    runs: list[list[PrintedPeriod]] = []
    for period in periods:
        if not runs or _begins_again(runs[-1], period):
            runs.append([])
        runs[-1].append(period)
    return runs


def _begins_again(run: list[PrintedPeriod], period: PrintedPeriod) -> bool:
    if period.number:
        return period.number == 1
    if period.group and run[-1].group:
        return period.group is not run[-1].group
    return bool(period.year and run[0].year and period.year.value < (run[-1].year or run[0].year).value)


def _schedule(document: Document, block: Block, lead: list[Sentence], run: list[PrintedPeriod]) -> PrintedSchedule:
    facts = TargetSchedule(periods=[period.as_facts() for period in run], place=run[0].label.place())
    facts.instruments = [Fact(name, facts.place) for name in scope_of(document).of(block)] or None
    own_words = [Sentence.whole(cell) for cell in (run[0].group, run[0].label) if cell]
    if isinstance(block, Table):
        own_words.append(Sentence.whole(block.rows[0][0]))
    clauses = [clause for sentence in lead for clause in sentence.split()]
    nearest_first = [*own_words, *reversed(clauses)]
    _read_grant(facts, nearest_first)
    for words in nearest_first:
        if match := _pattern("class_of_grantee").search(words.text):
            facts.name = words.says(match[0], match.span())
            break
    if not facts.name and run[0].group and not _names_a_grant(run[0].group.text):
        facts.name = own_words[0].says(run[0].group.text[:_NAME_LENGTH])
    return PrintedSchedule(facts, block, lead, run)


def _names_a_grant(text: str) -> bool:
    return bool(_pattern("names_a_grant").search(text))


def _read_grant(facts: TargetSchedule, nearest_first: list[Sentence]) -> None:
    """Whether it is the reserve's alone, and if so which years are over by the time that is granted."""
    for position, words in enumerate(nearest_first):
        is_late = _pattern("granted_late").search(words.text) and not _pattern("granted_early").search(words.text)
        if not is_late and pattern("grants", "first_grant").search(words.text):
            return
        if is_late or pattern("grants", "reserve").search(words.text):
            facts.reserve = words.says(True)
            facts.first_open_year = first_open_year(nearest_first[position:])
            return


def first_open_year(nearest_first: list[Sentence]) -> Fact[int] | None:
    """The first year that is not over, or nearly so, when the reserve is granted, by the last words on that."""
    for words in nearest_first:
        found = [
            (match.start(), words.says(int(match[1]) + years_later, match.span()))
            for entry, years_later in (("granted_late", 1), ("granted_in", 0), ("granted_early", 0))
            for match in _pattern(entry).finditer(words.text)
        ]
        if found:
            return max(found, key=lambda pair: pair[0])[1]
    return None


def _in_paragraphs(document: Document) -> Iterator[PrintedSchedule]:
    """第一个归属期：2026年收入不低于5亿元, or the same with only the years to tell the periods apart."""
    if broken_targets(document):
        return
    periods = [period for paragraph in _paragraphs_on_targets(document) for period in _periods_in(paragraph)]
    for run in _runs(periods):
        label = run[0].label
        lead = [*lead_of(document, document.blocks.index(label)), *list(prose_of(document).sentences_of(label))[:1]]
        yield _schedule(document, label, lead, run)


def broken_targets(document: Document) -> list[Passage]:
    """The lines of any table of targets that lost its borders. Their cells are interleaved, so none can be trusted."""
    fragments = (paragraph for paragraph in document.paragraphs if paragraph.fragment)
    return [fragment for fragment in fragments if _pattern("piece_of_targets").search(fragment.text)]


def _paragraphs_on_targets(document: Document) -> Iterator[Passage]:
    is_of_grant = False
    for paragraph in document.paragraphs:
        whole = Sentence.whole(paragraph)
        if _pattern("conditions_of_release").search(whole.text):
            is_of_grant = False
        elif _pattern("conditions_of_grant").search(whole.text):
            is_of_grant = True
        if is_of_grant or whole.under(_pattern("rationale")) or _pattern("not_a_target").search(whole.text):
            continue
        if whole.under(_pattern("heading_of_conditions")) or _pattern("heading_of_targets").search(whole.text):
            yield paragraph


def _periods_in(paragraph: Passage) -> list[PrintedPeriod]:
    whole = Sentence.whole(paragraph)
    labels = list(_pattern("period_label").finditer(whole.text))
    stated = conditions_in(whole)
    by_year: dict[int, PrintedPeriod] = {}
    for condition in stated.conditions:
        if not condition.years or not condition.place or not condition.place.anchor:
            continue
        period = by_year.setdefault(condition.years[-1].value, PrintedPeriod(paragraph, year=condition.years[-1]))
        period.stated.conditions.append(condition)
        period.stated.connectives = stated.connectives
        before = [label for label in labels if label.start() < condition.place.anchor[1]]
        if before and not period.number:
            period.number = numerals.whole(before[-1][1])
    return list(by_year.values())
