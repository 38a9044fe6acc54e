"""Series of periods, from the rows of tables or from numbered clauses. Each series is one printed schedule.

    | 第一个归属期 | 自授予之日起12个月后……至24个月内…… | 50% |
    | 第二个归属期 | 自授予之日起24个月后……至36个月内…… | 50% |

A page end may cut a table, or a row, in two. So the reader goes through the whole draft row by row, and carries the
series and its header from one table to the next.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial

from ...core import numerals
from ...core.fact import Figure
from ...core.vocabulary import pattern
from ...formats.model import Block, Document, Passage, Table, once_per_document
from ..figures import figures_in
from ..sentence import Sentence
from ..tables.cells import figure_in, unit_in_header
from ..tables.grid import Grid, TableGrid, distinct, grid_of
from ..tables.header import header_at
from ..unread import claim, is_on_another_plan
from .period import ONLY_COLUMN, PrintedPeriod

_CELL_LENGTH = 400
_SHORT_CELL_LENGTH = 30
_MOST_CELLS = 12
_MOST_PERIODS = 12
_MOST_HEADER_TIERS = 4
_NEARLY_ALL = Fraction(99, 100)
"""Three shares of 33% are a whole schedule."""

_Row = Sequence[Passage]
_pattern = partial(pattern, "draft-schedule")


@dataclass
class PeriodSeries:
    """The periods of one schedule."""

    block: Block
    """Where it begins."""
    lead: Sentence | None
    """The words that introduce it."""
    periods: list[PrintedPeriod] = field(default_factory=list)


@once_per_document
def read_period_series(document: Document) -> list[PeriodSeries]:
    """Every series that gives months.

    Another plan's, a further lock-up, or one without shares counts only if there is no other.
    """
    reader = _SeriesReader()
    for block in document.blocks:
        if isinstance(block, Table):
            reader.read_table(block)
        elif not block.contents:
            reader.read_paragraph(block)
    for series in filter(_gives_months, reader.found):
        for period in series.periods:
            for place in period.places_read():
                claim(document, place)
    found = [series for series in reader.found if _gives_months(series) and not _is_an_estimate(series)]
    found = [series for series in found if not _is_of_another_plan(document, series)] or found
    found = [series for series in found if not _pattern("further_lock_up").search(series.periods[0].text)] or found
    return [series for series in found if any(period.shares for period in series.periods)] or found


def _gives_months(series: PeriodSeries) -> bool:
    """Tables of targets name the periods too, and may speak of years, but give no opening and close."""
    if any(len(period.months) == 2 and _pattern("opens_or_closes").search(period.text) for period in series.periods):
        return True
    return all(period.shares and _pattern("period_opens").search(period.text) for period in series.periods)


def _is_an_estimate(series: PeriodSeries) -> bool:
    return series.periods[0].cells[0].under(pattern("draft", "accounting"))


def _is_of_another_plan(document: Document, series: PeriodSeries) -> bool:
    """By the end of the words that introduce it, or by its own first words where it is a paragraph."""
    words = series.lead if isinstance(series.block, Table) else series.periods[0].cells[0]
    if not words or not words.text.rstrip("："):
        return False
    return is_on_another_plan(document, words.passage, words.offsets[len(words.text.rstrip("：")) - 1])


class _SeriesReader:
    """Is given a draft's blocks in order, and gathers their periods in `found`."""

    def __init__(self) -> None:
        self.found: list[PeriodSeries] = []
        self._lead: Passage | None = None
        self._is_open = False
        """Whether the next row may carry on the last series."""
        self._header_rows: list[_Row] = []
        self._header_words: list[str] = []

    def read_paragraph(self, paragraph: Passage) -> None:
        periods = list(_periods_in_paragraph(paragraph))
        for period in periods:
            self._add(period, paragraph)
        if not periods:
            self._interrupt(paragraph)

    def read_table(self, table: Table) -> None:
        grid = grid_of(table)
        if len(grid) > 1 and not any(_mentions_months(cell) for row in grid for cell in row):
            self._interrupt(None)
            return
        if _has_periods_as_columns(grid):
            grid = grid.transposed()
        cells_above: set[Passage] = set()
        for row in grid:
            self._read_row(row, table, cells_above)
            cells_above.update(row)

    def _interrupt(self, lead: Passage | None) -> None:
        """Something other than a period has come, which may introduce the next series."""
        self._lead = lead
        self._is_open = False

    def _read_row(self, row: _Row, table: Table, cells_above: set[Passage]) -> None:
        period = _period_in_row(row, self._headers_for(row), cells_above)
        if self._is_open and _is_rest_of(last := self.found[-1].periods[-1], period):
            last.cells = last.cells + period.cells
            last.shares = last.shares or period.shares
            return
        if not period.cells:
            return

        is_timed = _pattern("period_opens").search(period.text) or _pattern("range_of_months").search(period.text)
        signs_of_a_period = [period.number, is_timed, period.shares]
        if sum(map(bool, signs_of_a_period)) >= 2:
            if _pattern("label_of_series").fullmatch(period.cells[0].text):
                self._lead = period.cells[0].passage
            for separate_period in _separated(period):
                self._add(separate_period, table)
        elif len(period.cells) == 1 and not period.shares:
            self._interrupt(period.cells[0].passage)
        elif not period.shares and not is_timed:
            self._take_as_header(row, opens_table=not cells_above)

    def _headers_for(self, row: _Row) -> list[str]:
        if len(self._header_words) != len(row):
            return [""] * len(row)
        return self._header_words

    def _take_as_header(self, row: _Row, *, opens_table: bool) -> None:
        """The row is a new header, or a further tier of the last one."""
        if opens_table or self._is_open or len(self._header_words) != len(row):
            self._header_rows = []
        self._header_rows = [*self._header_rows, row][-_MOST_HEADER_TIERS:]
        header = header_at(TableGrid(self._header_rows), range(len(self._header_rows)), roles={})
        self._header_words = [column.words for column in header.columns]

    def _add(self, period: PrintedPeriod, block: Block) -> None:
        if not self._carries_on(period):
            self.found.append(PeriodSeries(block, _introducing_words(self._lead)))
        self.found[-1].periods.append(period)
        self._is_open = True

    def _carries_on(self, period: PrintedPeriod) -> bool:
        """Whether a period belongs to the last series. The very next number does, whatever stands between them."""
        if not self.found:
            return False
        series = self.found[-1]
        last_number = series.periods[-1].number
        if last_number and period.number == last_number + 1:
            return True
        if not self._is_open:
            return False
        goes_back = last_number and period.number and period.number <= last_number
        if period.number == 1 or goes_back:
            return _completes(series, period)
        return True


def _mentions_months(passage: Passage) -> bool:
    return bool(_pattern("mentions_months").search(passage.text))


def _period_number(text: str) -> int | None:
    match = _pattern("nth_period").search(text)
    if not match:
        return None
    return numerals.whole(match[1])


def _has_periods_as_columns(grid: Grid) -> bool:
    if not len(grid):
        return False
    top = grid.row(0)
    labels = [cell for cell in distinct(top) if _period_number(cell.text[:_SHORT_CELL_LENGTH]) is not None]
    return len(labels) > 1 and not _mentions_months(top[-1])


def _period_in_row(row: _Row, headers: list[str], cells_above: set[Passage]) -> PrintedPeriod:
    """A cell merged downwards belongs to its first row, except that a share serves each numbered period beside it."""
    own_cells = [cell for cell in distinct(row) if cell not in cells_above]
    number = _period_number("|".join(cell.text[:_CELL_LENGTH] for cell in own_cells))
    shares: dict[str, Figure] = {}
    share_cells = set()
    for cell, header in dict(zip(row, headers, strict=True)).items():
        if (number or cell not in cells_above) and (share := _share_in(cell, header)):
            shares[header] = share
            share_cells.add(cell)
    share_headers = {header for header in headers if _pattern("header_of_shares").search(header)}
    if len(shares) == 1 and len(share_headers) <= 1:
        shares = {ONLY_COLUMN: shares.popitem()[1]}
    words = [Sentence.whole(cell).part(0, _CELL_LENGTH) for cell in own_cells if cell not in share_cells]
    return PrintedPeriod(number, words, shares)


def _share_in(cell: Passage, header: str) -> Figure | None:
    """40% or 获授总量的40%, or a bare 40 under 比例（%）."""
    if len(cell.text) > _SHORT_CELL_LENGTH or _pattern("header_of_other_ratios").search(header):
        return None
    words = Sentence.whole(cell).without(pattern("draft", "space"))
    if match := _pattern("share_in_cell").fullmatch(words.text):
        return words.read("portion", match.span(1))
    if _pattern("header_of_shares").search(header) and (percent := unit_in_header(header, "ratio")):
        figure = figure_in(cell, percent)
        if figure and figure.is_bare:
            return figure.fact("portion")
    return None


def _separated(period: PrintedPeriod) -> list[PrintedPeriod]:
    """The periods of a row that a conversion made of several: it holds their windows, and then their shares."""
    if period.shares:
        return [period]
    windows = [cell.part(*match.span()) for cell in period.cells for match in _pattern("window").finditer(cell.text)]
    shares = [figure.fact("portion") for figure in figures_in(period.cells[-1], "ratio")]
    if len(windows) < 2 or len(windows) != len(shares):
        return [period]
    periods = []
    for number, (window, share) in enumerate(zip(windows, shares, strict=True), start=period.number or 1):
        periods.append(PrintedPeriod(number, [window], {}))
        if share:
            periods[-1].shares[ONLY_COLUMN] = share
    return periods


def _is_rest_of(period: PrintedPeriod, row: PrintedPeriod) -> bool:
    """Whether a row is the second half of a period whose first half lacks its close or its share."""
    if row.number or (row.shares and period.shares) or len(period.cells) > _MOST_CELLS:
        return False
    if row.shares or len(period.months) < 2:
        return True
    return bool(_pattern("end_of_window").search(row.text)) and not row.months


def _completes(series: PeriodSeries, period: PrintedPeriod) -> bool:
    """Whether a period opens after a series that is short of the whole, and so belongs to it whatever its label."""
    last_start, start = series.periods[-1].tranche().start, period.tranche().start
    if not last_start or not start or start.value <= last_start.value:
        return False
    shares = [share.value for earlier in series.periods[-_MOST_PERIODS:] for share in earlier.shares.values()]
    return 0 < sum(shares) < _NEARLY_ALL


def _introducing_words(lead: Passage | None) -> Sentence | None:
    """A paragraph's last sentence that says whose schedule follows, or else its very last."""
    if not lead:
        return None
    ending = Sentence.whole(lead).part(-_CELL_LENGTH)
    sentences = list(ending.split("。")) or [ending]
    for sentence in reversed(sentences):
        if _pattern("says_whose_schedule").search(sentence.text):
            return sentence
    return sentences[-1]


def _periods_in_paragraph(paragraph: Passage) -> Iterator[PrintedPeriod]:
    """Clauses such as 第一个行权期自授予日起12个月后开始，可行权比例为40%."""
    if not _mentions_months(paragraph) or not _pattern("nth_period").search(paragraph.text):
        return
    for sentence in Sentence.whole(paragraph).split("。"):
        for clause in sentence.split():
            if period := _period_in_clause(clause.part(0, _CELL_LENGTH)):
                yield period


def _period_in_clause(clause: Sentence) -> PrintedPeriod | None:
    number = _period_number(clause.text)
    if not number or not _pattern("period_opens").search(clause.text) or not _pattern("vesting").search(clause.text):
        return None
    match = _pattern("share_in_clause").search(clause.text)
    if match and (share := clause.read("portion", match.span(1))):
        return PrintedPeriod(number, [clause], {ONLY_COLUMN: share})
    return None
