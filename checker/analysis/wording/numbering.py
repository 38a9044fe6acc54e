"""Outline numbers that do not follow on, and references to chapters that are not there."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ...core.fact import Place
from ...formats.model import Document, Passage, once_per_document
from ...reading.fixes import Replacement
from ...reading.outline_numbers import (
    ListItem,
    follows_hidden_number,
    numbered_lists,
    numbered_rows,
    shows_lost_heading,
)
from ...reading.period_labels import PeriodLabel, period_lists
from ...reading.prose import prose_of
from ...reading.references import chapter_references, chapters_of
from ...reading.sentence import Sentence
from ..context import Context
from .faults import is_in_fragment

_SUBJECT_LENGTH = 12
"""How much of a chapter's title, and of an item's words, goes into a finding's subject."""
_FURTHEST_PREDECESSOR = 200
"""How many passages before an item are searched for the number that it follows."""
_LEAST_ALIKE = 3
"""This many items with one number are a list whose automatic numbers were lost."""
_SHORTEST_TITLE = 5
"""A shorter title could follow a reference by chance."""


@dataclass(frozen=True)
class Break:
    """A number that does not follow on from the one before."""

    kind: str
    """`repeat`, `skip`, `start` (not at one), `order` or `style`."""
    number: str
    """The number as it is printed, such as （四）."""
    right: str
    """The number that is due there."""
    subject: str
    """The chapter and the item's first words, which name the finding."""
    place: Place
    """Where the number stands."""
    other: Place | None
    """Where the number before it stands, if there is one."""
    damaged: bool
    """Whether converting the file to text could well have caused it."""
    renumbering: list[Replacement] = field(default_factory=list)
    """The numbers to change so that the list follows on. Empty where an item may be missing or out of place."""


@dataclass(frozen=True)
class Reference:
    """A wrong reference to one of the draft's own chapters."""

    subject: str
    """The chapter as it is cited, such as 第九章."""
    right: str
    """The chapter that bears the title which the reference gives, if there is one."""
    place: Place
    """Where the reference stands."""


class _ListFault(NamedTuple):
    kind: str
    item: ListItem
    earlier: ListItem | None
    right: str
    typical_of_conversion: bool


def breaks(context: Context) -> list[Break]:
    """The numbers that do not follow on, in the outline and among a table's rows and periods, in reading order."""
    if not context.filing.draft:
        return []
    return _breaks_of(context.filing.draft)


def references(context: Context) -> list[Reference]:
    """References to a chapter past the last, or by the title of another."""
    if not context.filing.draft:
        return []
    prose = prose_of(context.filing.draft)
    chapters = chapters_of(prose)
    if len(chapters) < 2:
        return []  # The outline was not read, so nothing can be said to be missing from it.
    found = []
    for cited in chapter_references(prose):
        by_title = [
            number
            for number, chapter in chapters.items()
            if len(chapter.title) >= _SHORTEST_TITLE and cited.following.startswith(chapter.title)
        ]
        if by_title and cited.number not in by_title:
            found.append(Reference(cited.label, chapters[by_title[0]].label, cited.place))
        elif cited.number > max(chapters):
            found.append(Reference(cited.label, "", cited.place))
    return found


@once_per_document
def _breaks_of(document: Document) -> list[Break]:
    found = []
    for table in document.tables:
        for labels in period_lists(table):
            if period_break := _period_break(labels):
                found.append(period_break)
        for rows in numbered_rows(table):
            found += [_outline_break(fault, rows, document) for fault in _row_faults(rows)]
    for items in numbered_lists(document):
        found += [_outline_break(fault, items, document) for fault in _list_faults(items, document)]
    found = [one for one in found if not is_in_fragment(document, one.place)]
    return sorted(found, key=lambda one: one.place.anchor or ())


def _row_faults(rows: list[ListItem]) -> Iterator[_ListFault]:
    """A table may be the second half of one that a page break split, so its first number can be any."""
    for row, previous, _ in _out_of_turn(rows):
        if previous and row.number.value != previous.number.value + 1:
            yield _fault_after(previous, row, [])


def _list_faults(items: list[ListItem], document: Document) -> Iterator[_ListFault]:
    values = [item.number.value for item in items]
    shuffled = sorted(values) == list(range(1, len(values) + 1))
    all_alike = len(values) >= _LEAST_ALIKE and len(set(values)) == 1
    for item, previous, due in _out_of_turn(items):
        earlier = previous or item.parent
        between = _passages_between(document, earlier, item)
        if follows_hidden_number(item, earlier, between):
            continue
        # A list that is wrong throughout is one mistake.
        if all_alike:
            yield _ListFault("repeat", item, previous, item.label_for(due), True)
            return
        if shuffled:
            yield _ListFault("order", item, previous, item.label_for(due), True)
            return
        if previous:
            yield _fault_after(previous, item, between)
        else:
            yield _fault_at_start(item)


def _out_of_turn(items: list[ListItem]) -> Iterator[tuple[ListItem, ListItem | None, int]]:
    """Each item with a wrong number, the item before it, and the number that was due.

    After a wrong number the list may go on from that number, from the right one, or from where it was. So 1 2 2 3
    and 1 2 2 4 each have one fault.
    """
    acceptable = {1}
    previous, due = None, 1
    for item in items:
        value = item.number.value
        if value in acceptable:
            acceptable = {value + 1}
        else:
            acceptable |= {value + 1, due + 1}
            yield item, previous, due
        previous, due = item, value + 1


def _passages_between(document: Document, earlier: ListItem | None, item: ListItem) -> list[Passage]:
    first = max(0, item.passage.index - _FURTHEST_PREDECESSOR)
    if earlier:
        first = max(first, earlier.passage.index + 1)
    return document.passages[first : item.passage.index]


def _fault_after(previous: ListItem, item: ListItem, between: list[Passage]) -> _ListFault:
    due = previous.number.value + 1
    right = item.label_for(due)
    if item.number.value > due:
        return _ListFault("skip", item, previous, right, shows_lost_heading(between))
    if item.number.value == previous.number.value:
        return _ListFault("repeat", item, previous, right, False)
    return _ListFault("order", item, previous, right, True)


def _fault_at_start(item: ListItem) -> _ListFault:
    parent = item.parent
    if parent and parent.number.value == 1 and item.number.value == 2:
        # In 1、 （二） the second item only seems to open an inner list.
        return _ListFault("style", item, parent, parent.label_for(2), False)
    return _ListFault("start", item, None, item.label_for(1), True)


def _renumbering(fault: _ListFault, items: list[ListItem]) -> list[Replacement]:
    """In 1 2 4 4 one number changes, and in 1 2 2 3 the last two. In 1 2 4 5 an item may have been lost."""
    if fault.kind == "style" or sum(1 for _ in _out_of_turn(items)) > 1:
        return []
    position = items.index(fault.item)
    due = 1
    if position:
        due = items[position - 1].number.value + 1
    wrong = [(item, value) for value, item in enumerate(items[position:], due) if item.number.value != value]
    is_confirmed_by_next = len(wrong) == 1 and position < len(items) - 1
    is_last_but_skips_one = fault.item is items[-1] and position > 0 and fault.item.number.value == due + 1
    # Chapters are cited by their numbers, so to move several would lead those references astray.
    can_move_up = fault.kind == "repeat" and (len(wrong) == 1 or not fault.item.number.divides)
    if not (is_confirmed_by_next or is_last_but_skips_one or can_move_up):
        return []
    return [Replacement(item.place, item.label_for(value)) for item, value in wrong]


def _outline_break(fault: _ListFault, items: list[ListItem], document: Document) -> Break:
    item, other = fault.item, None
    if fault.earlier:
        other = fault.earlier.place
    subject = _subject(item.passage, item.number.end + _SUBJECT_LENGTH)
    damaged = fault.typical_of_conversion and document.format not in ("docx", "doc")
    return Break(fault.kind, item.label, fault.right, subject, item.place, other, damaged, _renumbering(fault, items))


def _period_break(labels: list[PeriodLabel]) -> Break | None:
    """The one period of a list that is numbered out of turn, unless it is the first."""
    wrong = [due for due, label in enumerate(labels, start=1) if label.value != due]
    if len(wrong) != 1 or wrong == [1]:
        return None
    if len({label.times for label in labels}) < len(labels):
        return None  # Rows that share their dates may rightly share a label.
    (due,) = wrong
    previous, label = labels[due - 2], labels[due - 1]
    kind = "repeat"
    if label.value > due:
        kind = "skip"
    cell = label.cell
    subject = _subject(cell, len(cell.text))
    right, place = label.label_for(due), cell.place()
    renumbering = [Replacement(place, right)]
    return Break(kind, cell.text, right, subject, place, previous.cell.place(), damaged=False, renumbering=renumbering)


def _subject(passage: Passage, end: int) -> str:
    opening = Sentence.whole(passage).text[:end]
    if not passage.headings:
        return opening
    return f"{passage.headings[0].text[:_SUBJECT_LENGTH]}/{opening}"
