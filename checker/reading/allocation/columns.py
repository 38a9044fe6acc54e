"""The header of an allocation table, and what each of its columns holds."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from ...core.vocabulary import pattern, patterns, words
from ...formats.model import Passage, Table
from ..scope import Instruments, Scope, narrowed
from ..tables.cells import Unit, figure_in, is_amount
from ..tables.grid import distinct, grid_of
from ..tables.header import Column as HeaderColumn
from ..tables.header import Header, find_header, plain_words

FIGURE_KINDS = ("count", "quantity", "sum", "plan_share", "capital_share")
"""The kinds of column that hold figures. The others hold a row's label."""

_FEWEST_SHARES_IN_A_PLAN = 20_000
_ROWS_SEARCHED = 4
_LONGEST_HEADING = 30
_pattern = partial(pattern, "draft-allocation")


class Column(NamedTuple):
    kind: str
    """A role from the vocabulary's `column_roles`, or `sum` for the sum of the instruments' quantity columns."""
    header: str
    instruments: Instruments
    """Whose quantities it holds: several where it does not tell them apart."""
    unit: Unit | None = None
    """What its bare quantities are counted in."""


def header_of(table: Table, lead: Sequence[str] = ()) -> Header | None:
    """The header of a table of people or quantities. `lead` is the text just above the table.

    A table that begins with figures has none, since it may carry on the table before it.
    """
    rows_before_figures = 0
    for row in table.rows[:_ROWS_SEARCHED]:
        if any(map(is_amount, row)):
            break
        rows_before_figures += 1
    roles = patterns("draft-allocation", "column_roles")
    return find_header(
        grid_of(table), roles, is_header=_has_headings, is_tier=_has_headings, within=rows_before_figures, above=lead
    )


def _has_headings(row: Sequence[Passage]) -> bool:
    cells = distinct(row)
    if len(cells) < 2 or any(map(is_amount, cells)):
        return False
    short_cells = (cell for cell in cells if len(cell.text) < _LONGEST_HEADING)
    return any(_pattern("column_heading").search(plain_words(cell.text)) for cell in short_cells)


def read_columns(table: Table, header: Header, scope: Scope) -> list[Column]:
    """One for each column of the grid.

    姓名 | 获授的股票期权数量（万份） | 占股本总额的比例  ->  name, quantity (of options, in 万), capital_share
    """
    kinds = _kinds(header)
    several_quantities = kinds.count("quantity") > 1
    about = scope.of(table)
    columns = []
    for column, kind in zip(header.columns, kinds, strict=True):
        named = scope.named(column.own_words, by_verbs=False) or scope.named(column.words, by_verbs=False)
        instruments = narrowed(named or about, about)
        unit = None
        if kind == "quantity":
            unit = _unit(header, column)
            if several_quantities and len(named) != 1:
                # Beside the columns of single instruments, one that names none or several is about them together.
                instruments = named or scope.instruments
                if _pattern("sum_column").search(column.words):
                    kind = "sum"
        columns.append(Column(kind, column.words, instruments, unit))
    return columns


def _kinds(header: Header) -> list[str]:
    """Each column's role, or `other` where its figures would be counted twice."""
    kinds: list[str] = []
    for column in header.columns:
        kind = column.role or "other"
        if kind in FIGURE_KINDS and column.repeats_left:
            kind = "other"
        if kind == "quantity" and "quantity" in kinds and _pattern("underlying_shares").search(column.words):
            kind = "other"
        kinds.append(kind)
    return kinds


def _unit(header: Header, column: HeaderColumn) -> Unit | None:
    """The stated unit. Where none is stated, figures that are too small to be shares are in 万."""
    if stated := header.unit(column, "shares"):
        return Unit(stated.scale, "")
    figures = (figure_in(row[column.number]) for row in header.grid)
    bare_values = [figure.number.value for figure in figures if figure and figure.is_bare and figure.number]
    if bare_values and max(bare_values) < _FEWEST_SHARES_IN_A_PLAN:
        return Unit(words("draft-allocation", "usual_scale"), "")
    return None


def is_allocation(columns: list[Column]) -> bool:
    """Whether these columns grant quantities to people, and don't tell of votes, costs or past holdings."""
    kinds = {column.kind for column in columns}
    if "quantity" not in kinds or kinds.isdisjoint(("name", "post", "category")):
        return False
    headers = "|".join(column.header for column in columns)
    if _pattern("other_subject").search(headers):
        return False
    return {"name", "post"} <= kinds or bool(_pattern("granting").search(headers))
