"""A roster's tables read into entries, one for each row that names a person."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cached_property, partial
from typing import Any, TypeVar

from ...core import capacity, numerals
from ...core.errors import Fault, InputError, refusal
from ...core.fact import Figure, Place
from ...core.text import Text
from ...plan import values
from ...plan.model import ALL_AWARDS, Grantee
from ...plan.tidy import tidy
from ...plan.values import BadValueError
from ..tables.grid import Grid, SheetGrid
from ..tables.header import Column
from .cells import bare_number, shares_in
from .files import grids_in
from .layout import Layout, QuantityColumn, find_layout, instrument_in, speaks_of_reserve
from .persons import Statement, fact_columns, person_from, placed, statements_in, unread_columns
from .questions import Answer
from .records import Entry, Roster, Unread
from .rows import Row, rows_of
from .totals import RunningSum

T = TypeVar("T")
Totals = dict[str, Fraction | None]
"""The plan's quantity of each of its instruments, where it is known."""

_MOST_FAULTS = 20
_QUOTED_LENGTH = 40
_LEAST_PART_OF_PLAN, _MOST_TIMES_PLAN = Fraction(1, 5), 2
"""A unit is inferred only where it brings the roster's sum within this range of the plan's."""
_NO_NAME = Text("这一行有数量而没有姓名。请补上。", "This row has a quantity and no name. Add it.")
_NO_QUANTITY = Text(
    "这一行没有获授数量。请补上（合并的单元格请拆开；公式请先在 Excel 中保存一次），不授予的请删去。",
    "This row has no quantity. Add it (split a merged cell; save a formula once in Excel), or delete it.",
)


def read_roster(data: bytes, path: str, totals: Totals) -> Roster:
    """The roster in a workbook, a text file or a document. An unstated unit is worked out from `totals`.

    >>> roster = read_roster("姓名,数量\\n甲,10\\n乙,20\\n合计,30".encode(), "名单.csv", {"option": Fraction(300_000)})
    >>> [(entry.person.name.value, int(entry.person.shares["option"].value)) for entry in roster.entries]
    [('甲', 100000), ('乙', 200000)]
    """
    return roster_in(grids_in(data, path), path, totals)


def roster_in(grids: Iterable[Grid], path: str, totals: Totals) -> Roster:
    """The roster in some tables. Those with no column of names are passed over.

    So is a sheet with no quantities. A document's table without them is read, since published lists give only names.
    """
    layouts = [layout for grid in grids if (layout := find_layout(grid, list(totals)))]
    tables = {layout: list(rows_of(layout)) for layout in layouts if layout.quantities or _is_in_document(layout)}
    if not tables:
        raise refusal(
            layouts[0].header_place if layouts else path,
            "找不到同时含“姓名”和“获授数量”的表头。请在前 30 行内给出这两列。",
            "No header has both a name (姓名) and a quantity (获授数量). Give both columns within the first 30 rows.",
        )
    if sum(map(len, tables.values())) > capacity.ROSTER_ROWS:
        raise refusal(
            path,
            f"名单超过 {capacity.ROSTER_ROWS:,} 行的上限。请只保留本激励计划的激励对象。",
            f"The roster is over the limit of {capacity.ROSTER_ROWS:,} rows. Keep only this plan's grantees.",
        )
    unstated_unit = _UnstatedUnit([row for rows in tables.values() for row in rows], totals, path)
    roster = Roster(path, [], [], [], [])
    faults: list[Fault] = []
    for layout, rows in tables.items():
        _TableReader(layout, unstated_unit, faults).read_into(roster, rows)
    if faults:
        raise InputError(faults[:_MOST_FAULTS])
    if not roster.entries:
        raise refusal(
            path, "名单中没有任何人。请每人填写一行。", "The roster names nobody. Give a row for each person."
        )
    return roster._replace(entries=_with_bare_names_apart(roster.entries))


def _is_in_document(layout: Layout) -> bool:
    return not isinstance(layout.grid, SheetGrid)


def _with_bare_names_apart(entries: list[Entry]) -> list[Entry]:
    """In a list of names alone each row is another person, since masked names such as 甲＊ are often alike.

    Someone who has a quantity in another table is only being named again.
    """
    with_shares = {entry.person.name.value for entry in entries if entry.person.name and entry.person.shares}
    apart = []
    for number, entry in enumerate(entries):
        person = entry.person
        is_bare = person.shares is None and person.name and person.name.value not in with_shares
        apart.append(entry._replace(identity=f"#{number}") if is_bare and not entry.identity else entry)
    return apart


class _UnstatedUnit:
    """Shares or tens of thousands: whichever brings the bare numbers near the plan's quantity."""

    def __init__(self, rows: list[Row], totals: Totals, path: str) -> None:
        self._rows = rows
        self._planned = sum(filter(None, totals.values()))
        self._path = path

    @cached_property
    def scale(self) -> int:
        """Worked out only when a cell needs it, since the roster is refused where neither unit fits."""
        listed = self._sum_of_bare_numbers()
        for scale in (1, numerals.SCALES["万"]):
            if self._planned and _LEAST_PART_OF_PLAN <= listed * scale / self._planned <= _MOST_TIMES_PLAN:
                return scale
        shown = numerals.decimal(listed)
        raise refusal(
            self._path,
            f"获授数量没有单位，也无法从计划的总量推定（各行合计 {shown}）。请在表头注明“（股）”或“（万股）”。",
            f"The quantities have no unit, and the plan's total doesn't tell it (the rows add up to {shown}). "
            "Put (股) or (万股) in the header.",
        )

    def _sum_of_bare_numbers(self) -> Fraction:
        total = Fraction(0)
        for row in self._rows:
            for column, text in row.quantities.items():
                if row.kind != "total" and not column.scale and (number := bare_number(text)):
                    total += number.value
        return total


class _TableReader:
    """Reads one table. A cell or a row that can't be read is added to `faults`, and reading goes on."""

    def __init__(self, layout: Layout, unstated_unit: _UnstatedUnit, faults: list[Fault]) -> None:
        self._layout = layout
        self._unstated_unit = unstated_unit
        self._faults = faults
        self._sums = {column: RunningSum() for column in layout.quantities}
        self._readings: dict[tuple[str, str], Any] = {}
        understood = fact_columns(layout, self._shares_under_other_plans)
        self._readers = [
            (column, f"column {column.number}", partial(_statements_and_doubt, read)) for column, read in understood
        ]
        self._unread = list(unread_columns(layout, understood))

    def read_into(self, roster: Roster, rows: list[Row]) -> None:
        above: Entry | None = None
        for row in rows:
            if len(self._faults) >= _MOST_FAULTS:
                return
            place = self._layout.place(row.number)
            figures = self._figures(row, place)
            is_named = bool(self._layout.text(row.number, "name"))
            continues = bool(above) and not is_named and self._names_an_award(row)
            is_total = row.kind == "total"
            if not is_named and not continues and len(roster.entries) > 1:
                is_total = is_total or self._is_unlabelled_total(row, figures)
            if row.kind == "group" and self._only_sums_the_rows_above(figures, roster):
                continue
            self._add_to_sums(row, figures, is_total)
            if is_total or row.kind == "group":
                continue
            if not is_named and not continues:
                self._faults.append(Fault(place, _NO_NAME))
                continue
            above = self._entry(row, figures, place, above if continues else None)
            roster.entries.append(above)
            if self._layout.is_hidden(row.number):
                roster.hidden.append(above.person)
        roster.unread.extend(self._unread)
        roster.unmatched_totals.extend(filter(None, (column.unmatched_total() for column in self._sums.values())))

    def _names_an_award(self, row: Row) -> bool:
        """Such a row with no name gives the person above another instrument, or a part of the reserve."""
        return any(self._layout.text(row.number, role) for role in ("instrument", "batch"))

    def _is_unlabelled_total(self, row: Row, figures: dict[QuantityColumn, Figure]) -> bool:
        if not figures or any(self._layout.text(row.number, role) for role in ("post", "staff_number")):
            return False
        return all(self._sums[column].is_sum_of_a_run(figure) for column, figure in figures.items())

    def _only_sums_the_rows_above(self, figures: dict[QuantityColumn, Figure], roster: Roster) -> bool:
        """A published list closes its named people with a row such as 董事、高级管理人员（3人）, which adds nobody."""
        if not figures or len(roster.entries) < 2 or not _is_in_document(self._layout):
            return False
        return all(self._sums[column].is_sum_of_a_run(figure) for column, figure in figures.items())

    def _add_to_sums(self, row: Row, figures: dict[QuantityColumn, Figure], is_total: bool) -> None:
        if row.opens_section:
            for running_sum in self._sums.values():
                running_sum.open_section()
        for column, figure in figures.items():
            if is_total:
                self._sums[column].add_total(figure)
            else:
                self._sums[column].add_row(figure)

    def _read(self, row: Row, column: int, meaning: str, read: Callable[[str], T]) -> T | None:
        """A cell's value, or None if it is blank or can't be read.

        A long roster repeats itself, so each text is read only once for each `meaning` that is asked of it.
        """
        text = self._layout.grid.texts(row.number)[column]
        if text and (meaning, text) not in self._readings:
            try:
                self._readings[meaning, text] = read(text)
            except BadValueError as error:
                header, quoted, advice = self._layout.header.columns[column].words, text[:_QUOTED_LENGTH], error.message
                message = Text(f"无法识别{header}“{quoted}”。{advice.zh}", f"{header} can't be '{quoted}'. {advice.en}")
                self._faults.append(Fault(self._layout.place(row.number), message))
        value: T | None = self._readings.get((meaning, text))
        return value

    def _read_role(self, row: Row, role: str, read: Callable[[str], T]) -> T | None:
        if role not in self._layout.columns:
            return None
        return self._read(row, self._layout.columns[role].number, role, read)

    def _figures(self, row: Row, place: Place) -> dict[QuantityColumn, Figure]:
        figures = {}
        for column in row.quantities:
            read = partial(self._shares, scale=column.scale)
            if figure := self._read(row, column.number, f"shares by {column.scale}", read):
                figures[column] = placed(figure, place)
        return figures

    def _shares(self, text: str, scale: int | None) -> Figure:
        # Only a workbook's sheet has a name. It stores the number itself, where other tables print it rounded.
        return shares_in(text, lambda: scale or self._unstated_unit.scale, may_be_rounded=not self._layout.grid.name)

    def _shares_under_other_plans(self, column: Column, text: str) -> Figure:
        scale = self._layout.scale_of(column)
        number = bare_number(text)
        if not scale and number and number.value and any(quantity.scale for quantity in self._layout.quantities):
            # It can't borrow a unit that another column's header claims for itself.
            raise BadValueError("请在该列表头注明“（股）”或“（万股）”。", "Put (股) or (万股) in that column's header.")
        return self._shares(text, scale)

    def _entry(self, row: Row, figures: dict[QuantityColumn, Figure], place: Place, above: Entry | None) -> Entry:
        """`above` is the entry that a row with no name continues."""
        layout = self._layout
        shares_name_cell = layout.is_merged_in(row.number, layout.columns["name"].number)
        if layout.quantities and not row.quantities:
            shares_quantity_cell = shares_name_cell and layout.is_merged_in(row.number, layout.quantities[0].number)
            if not shares_quantity_cell:
                self._faults.append(Fault(place, _NO_QUANTITY))
        first_grant, reserved = self._by_grant(row, figures)
        person = self._person(row, place)
        if layout.quantities:
            person.shares = first_grant
        if above:
            person.name = above.person.name
            return Entry(person, reserved, above.identity, continues=True)
        identity = tidy(person.staff_number.value if person.staff_number else layout.text(row.number, "identity"))
        # A spreadsheet drops leading zeros from some cells and not from others.
        return Entry(person, reserved, identity.lstrip("0") or identity, continues=shares_name_cell)

    def _by_grant(self, row: Row, figures: dict[QuantityColumn, Figure]) -> tuple[dict[str, Figure], dict[str, Figure]]:
        """A row's shares of the first grant and of the reserve, each by instrument.

        A column's header has the first word on both, then the row's own cells, and then the headings above it.
        """
        instrument = self._read_role(row, "instrument", self._instrument) or row.instrument
        is_reserve = row.is_reserve
        if batch := self._read_role(row, "batch", self._batch):
            instrument_of_batch, batch_is_reserve = batch
            instrument = instrument_of_batch or instrument
            if batch_is_reserve is not None:
                is_reserve = batch_is_reserve
        if not instrument and len(self._layout.instruments) == 1:
            instrument = self._layout.instruments[0]
        first_grant, reserved = {}, {}
        for column, figure in figures.items():
            if not figure.value:
                continue
            award = column.instrument or instrument or ALL_AWARDS
            if column.is_reserve or (column.is_reserve is None and is_reserve):
                reserved[award] = figure
            else:
                first_grant[award] = figure
        return first_grant, reserved

    def _instrument(self, text: str) -> str:
        return instrument_in(tidy(text), self._layout.instruments) or values.read("instrument", text).value

    def _batch(self, text: str) -> tuple[str | None, bool | None]:
        return instrument_in(tidy(text), self._layout.instruments), speaks_of_reserve(tidy(text))

    def _person(self, row: Row, place: Place) -> Grantee:
        """All that a row says of its person, apart from the shares granted."""
        statements = []
        for column, meaning, read in self._readers:
            if not (reading := self._read(row, column.number, meaning, read)):
                continue
            of_cell, doubt = reading
            statements += [(column, statement) for statement in of_cell]
            if doubt:
                self._unread.append(Unread(doubt, self._layout.cell_place(row.number, column.number)))
        return person_from(self._layout.text(row.number, "name"), statements, place)


def _statements_and_doubt(read: Callable[[str], Answer], text: str) -> tuple[list[Statement], str | None]:
    answer = read(text)
    return statements_in(answer), answer.doubt
