"""The header of an allocation table, and what each of its columns holds."""

from functools import partial
from typing import NamedTuple

from ...core import numerals
from ...core.vocabulary import pattern, patterns, words
from ...formats.model import Passage, Table
from ..scope import Instruments, Scope, narrowed
from ..sentence import normalise_punctuation
from ..tables import distinct

FIGURES = ("count", "quantity", "sum", "plan_share", "capital_share")
CELL_LENGTH = 400
_LEAST_PLAN = 20_000
_HEADER_ROWS = 4
_HEADER_LENGTH = 30
_words = partial(pattern, "draft-allocation")


class Column(NamedTuple):
    kind: str
    """serial, name, post, nationality, category, count, quantity, sum (of the instruments' quantity columns),
    plan_share, capital_share or other."""
    header: str
    instruments: Instruments
    """Whose quantities it holds: several where it does not tell them apart."""
    unit: str = ""
    """万 or 亿, where its quantities are printed in those."""


def cell_text(cell: Passage) -> str:
    return normalise_punctuation(cell.text[:CELL_LENGTH])


def is_number(cell: Passage) -> bool:
    return bool(_words("number_cell").fullmatch(cell_text(cell).replace(" ", "")))


def header_rows(table: Table) -> list[list[Passage]]:
    """The rows above the first figure, less any heading that spans the table."""
    rows: list[list[Passage]] = []
    for row in table.rows[:_HEADER_ROWS]:
        cells = distinct(row)
        if any(map(is_number, cells)) or (rows and len(cells) == 1 and row[0] is cells[0]):
            break
        if len(cells) > 1 and any(
            len(c.text) < _HEADER_LENGTH and _words("heading").search(cell_text(c)) for c in cells
        ):
            rows.append(row)
        elif rows:
            break
    return rows


def _kind(text: str) -> str:
    return next((kind for kind, sign in patterns("draft-allocation", "columns").items() if sign.search(text)), "other")


def _unit(header: str, before: str, cells: list[Passage]) -> str:
    """From the header or the line above. Where neither gives one, figures too small to be shares are in 万."""
    stated = _words("header_unit").search(header) or _words("unit").search(before)
    if stated:
        return stated[1] or ""
    numbers = [number.value for cell in cells if (number := numerals.arabic(cell.text))]
    return words("draft-allocation", "usual_unit") if numbers and max(numbers) < _LEAST_PLAN else ""


def _column(stack: list[Passage], beside: set[Passage], cells: list[Passage], scope: Scope, before: str) -> Column:
    """`stack` is a column's header cells from the top, and `beside` those of its neighbours."""
    text = "".join(map(cell_text, stack)).replace(" ", "")
    own = "".join(cell_text(cell) for cell in stack if cell not in beside).replace(" ", "")
    kind = _kind(own) if _kind(own) != "other" else _kind(text)
    named = scope.named(own, by_verbs=False) or scope.named(text, by_verbs=False)
    return Column(kind, text, named, _unit(text, before, cells) if kind == "quantity" else "")


def read_columns(table: Table, header: list[list[Passage]], scope: Scope, before: str) -> list[Column]:
    stacks = [distinct(cells) for cells in zip(*header, strict=True)]
    columns: list[Column] = []
    for number, stack in enumerate(stacks):
        beside = {
            cell for other in (*stacks[max(0, number - 1) : number], *stacks[number + 1 : number + 2]) for cell in other
        }
        column = _column(stack, beside, [row[number] for row in table.rows], scope, before)
        spanned = number and stack == stacks[number - 1]
        echo = _words("underlying").search(column.header) and any(one.kind == "quantity" for one in columns)
        columns.append(
            column._replace(kind="other")
            if column.kind in FIGURES and (spanned or (echo and column.kind == "quantity"))
            else column
        )
    several = sum(column.kind == "quantity" for column in columns) > 1
    about = scope.of(table)
    for number, column in enumerate(columns):
        if several and column.kind == "quantity" and len(column.instruments) != 1:
            kind = "sum" if _words("sum_column").search(column.header) else "quantity"
            columns[number] = column._replace(kind=kind, instruments=column.instruments or scope.instruments)
        else:
            columns[number] = column._replace(instruments=narrowed(column.instruments or about, about))
    return columns


def allocates(columns: list[Column]) -> bool:
    kinds = {column.kind for column in columns}
    head = "|".join(column.header for column in columns)
    if "quantity" not in kinds or kinds.isdisjoint(("name", "post", "category")) or _words("elsewhere").search(head):
        return False
    return bool(_words("about").search(head) or {"name", "post"} <= kinds)
