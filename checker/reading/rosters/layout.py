"""Where a roster's header stands, and what each of its columns holds."""

from collections.abc import Sequence
from typing import NamedTuple

from ...core.errors import refusal
from ...core.fact import Place
from ...core.vocabulary import pattern, patterns
from ...plan.tidy import tidy
from ..tables.cells import is_amount, unit_in_header
from ..tables.grid import Grid, SheetGrid
from ..tables.header import Column, Header, find_header, header_at, role_of

_HEADER_ROWS = 30
_LONGEST_HEADER = 80
_ROLES_SHOWN = ("name", "staff_number", "post")
"""An excerpt goes into reports, so it leaves out identity numbers and whatever else is not checked."""


class QuantityColumn(NamedTuple):
    """A column of shares granted under this plan."""

    number: int
    scale: int | None
    """The shares in one unit, where the header or a title gives it."""
    instrument: str | None
    is_reserve: bool | None
    """None where the header names neither grant."""

    @property
    def subject(self) -> tuple[str | None, bool | None]:
        return self.instrument, self.is_reserve

    def is_total_of(self, part: "QuantityColumn") -> bool:
        """Whether it says less than the other column, and nothing else, as 合计 does beside 股票期权."""
        return (
            self.subject != part.subject
            and self.instrument in (None, part.instrument)
            and self.is_reserve in (None, part.is_reserve)
        )


class Layout:
    """A table with a column of names. `instruments` are those that the plan has."""

    def __init__(self, header: Header, instruments: Sequence[str]) -> None:
        self.header = header
        self.grid = header.grid
        self.instruments = instruments
        self.columns = {role: column for role in patterns("roster", "columns") if (column := header.first(role))}
        """The first column of each role."""
        self.quantities = self._quantity_columns()
        labels = [self.columns[role].number for role in _ROLES_SHOWN if role in self.columns]
        self._columns_shown = sorted(labels + [column.number for column in self.quantities])
        self._refuse_rival_quantities()

    def text(self, row: int, role: str) -> str:
        """What a row has in the column of a role. It is blank where there is no such column."""
        if role not in self.columns:
            return ""
        return self.grid.texts(row)[self.columns[role].number]

    def is_hidden(self, row: int) -> bool:
        return isinstance(self.grid, SheetGrid) and row in self.grid.sheet.hidden

    def is_merged_in(self, row: int, column: int) -> bool:
        """Whether a position only continues a merged cell. The words are compared first, which is much faster."""
        texts = self.grid.texts(row)
        if row and self.grid.texts(row - 1)[column] == texts[column] and self.grid.repeats_above(row, column):
            return True
        return texts[column - 1] == texts[column] and self.grid.repeats_left(row, column)

    def scale_of(self, column: Column) -> int | None:
        """The shares in one unit of a column, where its header or a title says."""
        unit = self.header.unit(column, "shares")
        return int(unit.factor) if unit else None

    def place(self, row: int) -> Place:
        """A row under the header. In a document it is the name's cell."""
        if isinstance(self.grid, SheetGrid):
            return self.grid.sheet.place(row, self._columns_shown)
        return self.grid.cell(row, self.columns["name"].number).place()

    def cell_place(self, row: int, column: int) -> Place:
        """One cell of a person's row. In a sheet it is shown with the name."""
        if isinstance(self.grid, SheetGrid):
            return self.grid.sheet.place(row, [self.columns["name"].number, column])
        return self.grid.cell(row, column).place()

    @property
    def header_place(self) -> Place:
        if isinstance(self.grid, SheetGrid):
            return self.grid.sheet.place(self.header.rows.start)
        return self.place(self.header.rows.start)

    def _quantity_columns(self) -> list[QuantityColumn]:
        columns = [
            QuantityColumn(
                column.number,
                self.scale_of(column),
                instrument_in(column.words, self.instruments),
                speaks_of_reserve(column.words),
            )
            for column in self.header.with_role("shares")
        ]
        return [column for column in columns if not any(map(column.is_total_of, columns))]

    def _refuse_rival_quantities(self) -> None:
        if len({column.subject for column in self.quantities}) == len(self.quantities):
            return
        rivals = "、".join(self.header.columns[column.number].words for column in self.quantities)
        raise refusal(
            self.header_place,
            f"有多列都像获授数量（{rivals}）。请只保留一列，或在表头写明各列的激励工具。",
            f"Several columns look like the quantity ({rivals}). "
            "Keep one, or name each one's instrument in its header.",
        )


def find_layout(grid: Grid, instruments: Sequence[str]) -> Layout | None:
    """None for a table with no column of names."""
    roles = patterns("roster", "columns")
    header = find_header(
        grid, roles, needs=["name"], within=_HEADER_ROWS, is_tier=lambda row: False, spelling=_header_words
    )
    if not header:
        return None
    if _has_second_tier(header):
        header = header_at(grid, range(header.rows.start, header.rows.stop + 1), roles, spelling=_header_words)
    if not header.first("name"):
        return None
    return Layout(header, instruments)


def _header_words(text: str) -> str:
    """A long cell is a note, whatever words it holds."""
    words = tidy(text).replace(" ", "")
    return words if len(words) <= _LONGEST_HEADER else ""


def _has_second_tier(header: Header) -> bool:
    """Whether the next row names nobody, and has only such words as 股票期权 or （万股） after the names."""
    name = header.first("name")
    if not name or header.rows.stop == len(header.grid):
        return False
    cells = header.grid.row(header.rows.stop)
    words = [_header_words(cell.text) for cell in cells]
    if words[name.number] not in ("", name.words) or any(map(is_amount, cells)):
        return False
    return any(
        role_of(text, patterns("roster", "columns")) == "shares" or unit_in_header(text, "shares")
        for text in words[name.number + 1 :]
    )


def instrument_in(text: str, instruments: Sequence[str]) -> str | None:
    """The one instrument that tidied words name. Plain restricted stock is of the class that the plan has.

    >>> instrument_in("获授的限制性股票", ["restricted-2", "option"])
    'restricted-2'
    >>> instrument_in("限制性股票与股票期权", ["restricted-2", "option"]) is None
    True
    """
    named = [name for name, wording in patterns("roster", "instruments").items() if wording.search(text)]
    if pattern("roster", "restricted").search(text) and not _restricted_among(named):
        named += _restricted_among(instruments) or ["restricted-1"]
    return named[0] if len(named) == 1 else None


def _restricted_among(instruments: Sequence[str]) -> list[str]:
    return [name for name in instruments if name.startswith("restricted")]


def speaks_of_reserve(text: str) -> bool | None:
    """True for words on the reserve, False for those on the first grant, and None for both or neither.

    >>> [speaks_of_reserve(text) for text in ("预留授予", "首次授予", "数量(含预留)")]
    [True, False, None]
    """
    reserve = bool(pattern("roster", "reserve").search(text))
    first_grant = bool(pattern("roster", "first_grant").search(text))
    if reserve == first_grant:
        return None
    return reserve
