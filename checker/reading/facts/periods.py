"""Runs of periods, from the rows of tables or from numbered clauses."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial

from ...core import numerals
from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern
from ...formats.model import Document, Passage, Table
from ...plan.model import Tranche
from ..sentence import Sentence, normalise_punctuation
from ..tables import distinct

_CELL_LENGTH = 400
_SHARE_LENGTH = 30
_YEAR = 12
_MOST_CELLS = 12
_MOST_PERIODS = 12
_NEARLY_ALL = Fraction(99, 100)

Month = tuple[Sentence, tuple[int, int]]
_words = partial(pattern, "draft-schedule")


@dataclass
class Period:
    """One row, with the rows that a page end cut from it."""

    number: int | None
    cells: list[Sentence]
    shares: dict[str, Figure]
    """By the header of its column, or by "" where there is one column of them."""

    @property
    def text(self) -> str:
        return "|".join(cell.text for cell in self.cells)

    @property
    def months(self) -> list[Month]:
        """The opening and the closing month. A cell that holds both outranks one that gives only the lock-up."""
        found: list[Month] = []
        for cell in self.cells:
            cell = cell.without(pattern("draft", "aside")).without(_words("full_year"))
            if short := _words("range").search(cell.text):
                return [(cell, short.span(1)), (cell, short.span(2))]
            months = [(cell, match.span()) for match in pattern("draft", "months").finditer(cell.text)]
            if len(months) > 1:
                closes = (n for n, (_, span) in enumerate(months) if n and _words("closing").match(cell.text, span[1]))
                close = next(closes, 1)
                return months[close - 1 : close + 1]
            found += months
        return found[:2]

    @property
    def origin(self) -> Fact[str] | None:
        """The day from which its opening is counted."""
        for cell, (start, _) in self.months[:1]:
            for origin in ("registration", "grant"):
                if _words(origin).search(cell.text, 0, start):
                    return cell.says(origin, (0, start))
        return None

    def tranche(self, column: str, *, reserve: bool) -> Tranche:
        months = self.months
        start, to = [*(cell.read("months", span) for cell, span in months), None, None][:2]
        found = Tranche(start=start, to=to, share=self.shares.get(column), place=self.cells[0].place())
        if start and to:
            (cell, opening), (last, closing) = months
            length = to.value <= start.value and _words("maybe_from_the_opening").search(last.text, 0, closing[0])
            if length or _words("from_the_opening").search(last.text, 0, closing[0]):
                found.to = replace(to, value=start.value + to.value, text="")
            elif (to.value - start.value + 1) % _YEAR == 0 and _words("nth_month").match(cell.text, opening[0]):
                found.start = replace(start, value=start.value - 1, text="")
            elif reserve and cell is last:
                found.from_grant = _grant(cell, (0, opening[0]))
                found.to_grant = _grant(cell, (opening[1], closing[0]))
        return found


@dataclass
class Run:
    """The periods of one schedule."""

    block: Passage | Table
    lead: Sentence | None
    """The words that introduce it."""
    periods: list[Period] = field(default_factory=list)


def _number(text: str) -> int | None:
    match = _words("ordinal").search(text)
    return numerals.whole(match[1]) if match else None


def _grant(cell: Sentence, span: tuple[int, int]) -> Fact[str] | None:
    named = [grant for grant in ("first", "reserve") if _words(grant).search(cell.text, *span)]
    return cell.says(named[0], span) if len(named) == 1 else None


def _share(cell: Passage, header: str) -> Figure | None:
    if len(cell.text) > _SHARE_LENGTH or _words("not_share_header").search(header):
        return None
    whole = Sentence.whole(cell).without(pattern("draft", "space"))
    if match := _words("share_cell").fullmatch(whole.text):
        return whole.read("portion", match.span(1))
    bare = _words("in_percent").search(header) and numerals.arabic(whole.text)
    return whole.read("portion", (0, len(whole.text)), "%") if bare else None


def _run_together(period: Period) -> list[Period]:
    """The periods of a row that a conversion made of several: it holds their windows, and then their shares."""
    windows = [cell.part(*match.span()) for cell in period.cells for match in _words("window").finditer(cell.text)]
    last = period.cells[-1]
    shares = [last.read("portion", match.span()) for match in pattern("draft", "percent").finditer(last.text)]
    if period.shares or len(windows) < 2 or len(windows) != len(shares):
        return [period]
    return [
        Period((period.number or 1) + number, [window], {"": share} if share else {})
        for number, (window, share) in enumerate(zip(windows, shares, strict=True))
    ]


def _is_rest(last: Period, row: Period) -> bool:
    """Whether a row is the second half of a period whose first half lacks its close or its share."""
    if row.number or (row.shares and last.shares) or len(last.cells) > _MOST_CELLS:
        return False
    if len(last.months) < 2 or (row.shares and not last.shares):
        return True
    return bool(_words("ending").search(row.text)) and not row.months


def _completes(period: Period, run: Run) -> bool:
    """Whether a period opens after a run that is short of the whole, and so belongs to it whatever its label says."""
    last, start = (one.tranche("", reserve=False).start for one in (run.periods[-1], period))
    shares = [share.value for one in run.periods[-_MOST_PERIODS:] for share in one.shares.values()]
    return bool(last and start and start.value > last.value and 0 < sum(shares) < _NEARLY_ALL)


def _last_words(passage: Passage) -> Sentence:
    """The end of a paragraph, from the last sentence that says whose schedule follows."""
    whole = Sentence.whole(passage).part(-_CELL_LENGTH)
    pieces = list(whole.split("。")) or [whole]
    return next((piece for piece in reversed(pieces) if _words("whose").search(piece.text)), pieces[-1])


def _in_prose(passage: Passage) -> Iterator[Period]:
    for sentence in Sentence.whole(passage).split("。"):
        for clause in sentence.split():
            clause = clause.part(0, _CELL_LENGTH)
            number, share = _number(clause.text), _words("share_in_prose").search(clause.text)
            timed = _words("opening").search(clause.text) and _words("period_word").search(clause.text)
            if number and timed and share and (figure := clause.read("portion", share.span(1))):
                yield Period(number, [clause], {"": figure})


class _Reader:
    def __init__(self) -> None:
        self.runs: list[Run] = []
        self.lead: Passage | None = None
        self.open = False
        """Whether the next row may carry on the last run."""
        self.headers: list[str] = []

    def _add(self, period: Period, block: Passage | Table) -> None:
        last = self.runs[-1].periods[-1] if self.runs else None
        step = period.number - last.number if last and last.number and period.number else None
        numbered_on = step == 1 or (self.open and (step is None or step > 0) and period.number != 1)
        if not (numbered_on or (self.open and _completes(period, self.runs[-1]))):
            self.runs.append(Run(block, _last_words(self.lead) if self.lead else None))
        self.runs[-1].periods.append(period)
        self.open = True

    def paragraph(self, passage: Passage) -> None:
        numbered = _words("ordinal").search(passage.text) and _words("month_word").search(passage.text)
        periods = list(_in_prose(passage)) if numbered else []
        for period in periods:
            self._add(period, passage)
        if not periods:
            self.lead, self.open = passage, False

    def table(self, table: Table) -> None:
        rows: Sequence[Sequence[Passage]] = table.rows
        if len(rows) > 1 and not any(_words("month_word").search(cell.text) for row in rows for cell in row):
            self.lead, self.open = None, False
            return
        if rows and sum(_number(cell.text[:_SHARE_LENGTH]) is not None for cell in distinct(rows[0])) > 1:
            rows = list(zip(*rows, strict=True)) if not _words("month_word").search(rows[0][-1].text) else rows
        seen: set[Passage] = set()
        for row in rows:
            self._row(row, table, seen)

    def _period(self, row: Sequence[Passage], seen: set[Passage]) -> Period:
        """A cell merged downwards belongs to its first row, except that a share serves each period beside it."""
        headers = self.headers if len(self.headers) == len(row) else [""] * len(row)
        fresh = [cell for cell in distinct(row) if cell not in seen]
        number = _number("|".join(cell.text[:_CELL_LENGTH] for cell in fresh))
        columns = {cell: header for cell, header in zip(row, headers, strict=True) if number or cell not in seen}
        found = {cell: share for cell, header in columns.items() if (share := _share(cell, header))}
        shares = {columns[cell]: share for cell, share in found.items()}
        several = sum(bool(_words("share_header").search(header)) for header in set(headers)) > 1 or len(shares) > 1
        seen.update(row)
        cells = [Sentence.whole(cell).part(0, _CELL_LENGTH) for cell in fresh if cell not in found]
        return Period(number, cells, shares if several else dict(zip([""], shares.values(), strict=False)))

    def _row(self, row: Sequence[Passage], table: Table, seen: set[Passage]) -> None:
        first = not seen
        period = self._period(row, seen)
        last = self.runs[-1].periods[-1] if self.open else None
        timed = _words("opening").search(period.text) or _words("range").search(period.text)
        if last and _is_rest(last, period):
            last.cells, last.shares = last.cells + period.cells, last.shares or period.shares
        elif period.cells and ((period.number and (timed or period.shares)) or (timed and period.shares)):
            if _words("grouping").fullmatch(period.cells[0].text):
                self.lead = period.cells[0].passage
            for one in _run_together(period):
                self._add(one, table)
        elif len(period.cells) == 1 and not period.shares:
            self.lead, self.open = period.cells[0].passage, False
        elif period.cells and not period.shares and not timed:
            above = self.headers if len(self.headers) == len(row) and not first and not self.open else [""] * len(row)
            self.headers = [
                top + normalise_punctuation(cell.text[:_CELL_LENGTH]) for top, cell in zip(above, row, strict=True)
            ]


def _timed(run: Run) -> bool:
    """Tables of targets name the periods too, and may speak of years, but give no opening and close."""
    return any(len(period.months) == 2 and _words("edge").search(period.text) for period in run.periods) or all(
        period.shares and _words("opening").search(period.text) for period in run.periods
    )


def runs(document: Document) -> list[Run]:
    """Every run that gives months. Those that give no shares count only where none does."""
    reader = _Reader()
    for block in document.blocks:
        if isinstance(block, Table):
            reader.table(block)
        elif not block.contents:
            reader.paragraph(block)
    found = [
        run for run in reader.runs if _timed(run) and not run.periods[0].cells[0].under(pattern("draft", "accounting"))
    ]
    found = [run for run in found if not _words("further_lock").search(run.periods[0].text)] or found
    return [run for run in found if any(period.shares for period in run.periods)] or found
