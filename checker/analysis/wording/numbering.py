"""Outline numbers that do not follow on, and references to chapters that are not there."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...core import numerals
from ...core.fact import Place
from ...core.vocabulary import pattern
from ...filing.model import Filing
from ...formats.layout.outline import Number, is_title, number_of
from ...formats.model import Document, Passage, Table
from ...reading.prose import prose_of
from ...reading.sentence import normalise_punctuation
from ..context import Context

_DEEPEST = 12
_OPENING = 12
_BETWEEN = 200
"""How many passages before an item are searched for the number that it follows."""
_ALL_ALIKE = 3
_TITLE_MATCH = 5


@dataclass(frozen=True)
class Break:
    kind: str
    """`repeat`, `skip`, `start` (not at one), `order` or `style`."""
    number: str
    right: str
    subject: str
    place: Place
    other: Place | None
    damaged: bool
    """Whether converting the file to text could well have caused it."""


@dataclass(frozen=True)
class Reference:
    subject: str
    right: str
    """The chapter that bears the title which the reference gives, if there is one."""
    place: Place


class _Item(NamedTuple):
    passage: Passage
    number: Number
    start: int
    parent: "_Item | None"

    @property
    def label(self) -> str:
        return normalise_punctuation(self.passage.text[self.start : self.number.end])

    def relabelled(self, value: int) -> str:
        """Another number in the same style."""

        def spell(match: re.Match[str]) -> str:
            if match[0].isdecimal():
                return str(value)
            if self.number.style in ("circled", "letter"):
                return chr(ord(match[0]) + value - self.number.value)
            return numerals.spelt(value)

        return pattern("slips", "numeral").sub(spell, self.label, count=1)

    @property
    def place(self) -> Place:
        return self.passage.place(self.start, self.number.end)


class _Period(NamedTuple):
    cell: Passage
    label: re.Match[str]
    value: int
    time: tuple[str, ...]
    """The months and years in its row."""


def _home(open_: list[list[_Item]], passage: Passage, number: Number) -> int | None:
    """Which of the open lists an item goes on, if any."""
    alike = [depth for depth, items in enumerate(open_) if items[-1].number.style == number.style][::-1]
    for depth in alike:
        if open_[depth][-1].number.value + 1 == number.value:
            return depth
    if not alike:
        return None
    last = open_[alike[0]][-1]
    twins = last.number.value == 1 and not last.start and (passage.level > 0) == (last.passage.level > 0)
    beside = last.passage.index + 1 == passage.index
    # Under a heading, a first item may be numbered like it. Two plain items are one list only side by side.
    return alike[0] if number.value != 1 or (twins and beside != (passage.level > 0)) else None


def _runs_on(earlier: list[_Item] | None, number: Number) -> bool:
    """Whether a list goes on under a new heading, as articles do from chapter to chapter."""
    if not earlier or number.value == 1:
        return False
    return number.style == "article" or earlier[-1].number.value + 1 == number.value


def _lists(document: Document) -> list[list[_Item]]:
    lists: list[list[_Item]] = []
    open_: list[list[_Item]] = []
    latest: dict[str, list[_Item]] = {}
    for passage in document.paragraphs:
        note = pattern("outline", "note").match(passage.text)
        start = note.end() if note else 0
        number = number_of(passage.text, start)
        if not number:
            if passage.level and is_title(passage.text):
                open_ = [items for items in open_ if items[-1].number.divides]
            continue
        if not number.value or number.style == "decimal" or (number.divides and not passage.level):
            continue
        depth = None if note and number.value == 1 else _home(open_, passage, number)
        if depth is not None:
            open_[depth].append(_Item(passage, number, start, open_[depth][0].parent))
            del open_[depth + 1 :]
            continue
        if number.divides:
            open_ = [items for items in open_ if items[-1].number.rank < number.rank]
        del open_[_DEEPEST:]
        if not _runs_on(latest.get(number.style), number):
            lists.append([])
            latest[number.style] = lists[-1]
        latest[number.style].append(_Item(passage, number, start, open_[-1][-1] if open_ else None))
        open_.append(latest[number.style])
    return lists


def _follows_hidden(item: _Item, between: list[Passage], before: _Item | None) -> bool:
    """Whether the number before its own stands within a paragraph or a table."""
    if item.number.value == 1:
        return False
    text = normalise_punctuation("\n".join(passage.text for passage in between))
    if before:
        text = normalise_punctuation(before.passage.text[before.number.end :]) + "\n" + text
    label = re.escape(item.relabelled(item.number.value - 1).rstrip("、."))
    return bool(re.search(rf"(?<![\d.]){label}" + (r"(?:、|\.(?!\d))" if item.label[-1] in "、." else ""), text))


def _lost_heading(between: list[Passage]) -> bool:
    """Whether an inner list starts afresh, or a line reads as a heading or a scrap without its number."""
    firsts: list[tuple[str, int]] = []
    for passage in between:
        if number := not passage.in_table and number_of(passage.text):
            if not firsts or (number.style, number.value) == firsts[0]:
                firsts.append((number.style, number.value))
        elif not passage.in_table and pattern("slips", "scrap").fullmatch(passage.text):
            return True
    return len(firsts) > 1


def _faults(items: list[_Item], passages: list[Passage]) -> Iterator[tuple[str, _Item, _Item | None, int, bool]]:
    """Each fault of one list: its kind, the item, the one before, the right value, and whether it looks like damage."""
    values = [item.number.value for item in items]
    shuffled = sorted(values) == list(range(1, len(values) + 1))
    alike = len(values) >= _ALL_ALIKE and len(set(values)) == 1
    expected = {1}
    for at, item in enumerate(items):
        value, before, index = values[at], items[at - 1] if at else item.parent, item.passage.index
        right = values[at - 1] + 1 if at else 1
        fits, expected = value in expected, {value + 1, right + 1, *expected}
        if fits:
            expected = {value + 1}
            continue
        between = passages[max(before.passage.index + 1 if before else 0, index - _BETWEEN) : index]
        if _follows_hidden(item, between, before):
            continue
        if shuffled or alike:
            yield "repeat" if alike else "order", item, before if at else None, right, True
            return
        if at:
            kind = "skip" if value > right else "repeat" if value == right - 1 else "order"
            yield kind, item, before, right, kind == "order" or (kind == "skip" and _lost_heading(between))
        elif before and before.number.value == value - 1 == 1:
            yield "style", item, before, value, False
        else:
            yield "start", item, None, right, True


def _period_runs(column: Iterable[tuple[Passage, list[Passage]]]) -> Iterator[list[_Period]]:
    """The lists of periods in a table's column. One ends where the wording changes or the numbers start again."""
    run: list[_Period] = []
    for cell, row in column:
        if (label := pattern("slips", "period").fullmatch(cell.text)) and not (run and run[-1].cell is cell):
            time = pattern("slips", "period_time").findall(" ".join(other.text for other in row))
            period = _Period(cell, label, numerals.whole(label[2]) or 0, tuple(time))
            if run and (label.group(1, 3) != run[-1].label.group(1, 3) or period.value == 1 < run[-1].value):
                yield run
                run = []
            run.append(period)
    yield run


def _period_breaks(table: Table) -> Iterator[Break]:
    """The one period of a list that is numbered out of turn. Rows that share their dates may rightly share a label."""
    for column in zip(*table.rows, strict=True):
        for run in _period_runs(zip(column, table.rows, strict=True)):
            wrong = [at for at, period in enumerate(run) if period.value != at + 1]
            if len(wrong) == 1 and wrong[0] and len({period.time for period in run}) == len(run):
                before, (cell, label, value, _) = run[wrong[0] - 1 : wrong[0] + 1]
                due = wrong[0] + 1
                right = (
                    cell.text[: label.start(2)] + (str(due) if label[2].isdecimal() else numerals.spelt(due)) + label[3]
                )
                kind = "skip" if value > due else "repeat"
                yield Break(
                    kind, cell.text, right, _subject(cell, len(cell.text)), cell.place(), before.cell.place(), False
                )


def _subject(passage: Passage, end: int) -> str:
    chapter = passage.headings[0].text[:_OPENING] if passage.headings else ""
    return "/".join(filter(None, (chapter, normalise_punctuation(passage.text[:end]))))


def _breaks(filing: Filing) -> list[Break]:
    document = filing.draft
    assert document
    found = [one for table in document.tables for one in _period_breaks(table)]
    for items in _lists(document):
        for kind, item, before, right, damaged in _faults(items, document.passages):
            subject = _subject(item.passage, item.number.end + _OPENING)
            mend = (before if before and kind == "style" else item).relabelled(right)
            other = before.place if before else None
            converted = document.format != "docx"
            found.append(Break(kind, item.label, mend, subject, item.place, other, damaged and converted))
    return sorted(found, key=lambda one: one.place.anchor or ())


def breaks(context: Context) -> list[Break]:
    return context.filing.once(_breaks) if context.filing.draft else []


def references(context: Context) -> list[Reference]:
    """References to a chapter past the last, or by the title of another."""
    if not context.filing.draft:
        return []
    prose = prose_of(context.filing.draft)
    hits = list(pattern("slips", "reference").finditer(prose.text))
    chapters = {
        number.value: passage
        for passage in (prose.passages if hits else ())
        if passage.level == 1 and (number := number_of(passage.text))
    }
    titles = {value: _title(passage) for value, passage in chapters.items()}
    found = []
    for match in hits if len(chapters) > 1 else ():
        start, end = match.span()
        if not pattern("slips", "own_reference").search(prose.text, max(0, start - _OPENING), start):
            continue
        value = numerals.whole(match[1]) or 0
        quoted = prose.text[end : end + 5 * _OPENING].lstrip("“《、 ")
        named = [other for other, title in titles.items() if len(title) >= _TITLE_MATCH and quoted.startswith(title)]
        if (named and value not in named) or value > max(chapters):
            right = chapters[named[0]].text.removesuffix(titles[named[0]]) if named else ""
            found.append(Reference(match[0], right, prose.place(start, end)))
    return found


def _title(heading: Passage) -> str:
    number = number_of(heading.text)
    return heading.text[number.end if number else 0 :].lstrip("、 ")
