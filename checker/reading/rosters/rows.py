"""The rows under a roster's header, told apart.

一、股票期权            a heading, which gives the rows after it their instrument
甲            10       a person
核心骨干（5人）  9       a group
合计           19       a total
注：不含预留。           a note, which is passed over
"""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ...core.vocabulary import pattern
from ...plan.tidy import tidy
from ..tables.sums import sum_called
from .layout import Layout, QuantityColumn, instrument_in, speaks_of_reserve

Kind = Literal["person", "group", "total", "heading", "note"]
_LONGEST_NAME = 3


class Row(NamedTuple):
    """A person, a group or a total."""

    number: int
    kind: Kind
    quantities: dict[QuantityColumn, str]
    """The cells of quantities that are not blank. A merged one counts in its first row only."""
    instrument: str | None
    """By the title or the last heading."""
    is_reserve: bool
    opens_section: bool
    """Whether the header, a heading or a total stands just above it."""


def rows_of(layout: Layout) -> Iterator[Row]:
    """Every row that is no heading or note, with the instrument and the grant that the headings above it give."""
    titles = [tidy(title) for title in layout.header.titles]
    instrument = _instrument_in_titles(layout, titles)
    is_reserve = any(map(speaks_of_reserve, titles))
    opens_section = True
    for number in layout.header.body():
        quantities = _quantities_in(layout, number)
        kind = _kind_of(layout, number, quantities)
        if kind == "heading":
            heading = _first_words(layout, number)
            instrument = instrument_in(heading, layout.instruments) or instrument
            if (of_reserve := speaks_of_reserve(heading)) is not None:
                is_reserve = of_reserve
            opens_section = True
        elif kind != "note":
            yield Row(number, kind, quantities, instrument, is_reserve, opens_section)
            opens_section = kind == "total"


def _instrument_in_titles(layout: Layout, titles: list[str]) -> str | None:
    if len(layout.instruments) > 1:
        # A title is the plan's name, which need not list every instrument. Only a sheet's name can be trusted.
        titles = [tidy(layout.grid.name)]
    for title in titles:
        if instrument := instrument_in(title, layout.instruments):
            return instrument
    return None


def _quantities_in(layout: Layout, row: int) -> dict[QuantityColumn, str]:
    texts = layout.grid.texts(row)
    return {
        column: texts[column.number]
        for column in layout.quantities
        if texts[column.number] and not layout.is_merged_in(row, column.number)
    }


def _first_words(layout: Layout, row: int) -> str:
    return tidy(next(filter(None, layout.grid.texts(row))))


def _kind_of(layout: Layout, row: int, quantities: dict[QuantityColumn, str]) -> Kind:
    name = tidy(layout.text(row, "name"))
    if name == layout.columns["name"].words:
        return "note"  # The header again, in other words.
    has_figure = any(text[0].isdigit() for text in quantities.values())
    if not has_figure and pattern("roster", "footnote").match(_first_words(layout, row)):
        return "note"
    is_named_group = bool(pattern("roster", "group").search(name)) and not _has_staff_number(layout, row)
    if sum_called(name) or ((is_named_group or not name) and _has_label_of_total(layout, row)):
        return "total"
    if not quantities and _is_heading(layout, row, name):
        return "heading"
    if is_named_group or layout.text(row, "count") not in ("", "1"):
        return "group"
    if not name and pattern("roster", "group").search(_first_words(layout, row)):
        return "group"
    return "person"


def _has_staff_number(layout: Layout, row: int) -> bool:
    """A staff number shows that the row is a person's, whatever the name looks like."""
    staff_number = layout.text(row, "staff_number")
    return staff_number != layout.text(row, "name") and any(map(str.isdigit, staff_number))


def _has_label_of_total(layout: Layout, row: int) -> bool:
    labels = [layout.grid.texts(row)[0], layout.text(row, "post"), layout.text(row, "staff_number")]
    return any(map(sum_called, labels))


def _is_heading(layout: Layout, row: int, name: str) -> bool:
    """Of a row with no quantity. A short name alone in its row is a person whose quantity was left out."""
    if not name:
        return True
    if not layout.quantities:
        return len(layout.header.columns) > 1 and layout.is_merged_in(row, 1)  # It spans the table.
    if len(set(layout.grid.texts(row)) - {""}) > 1:
        return False
    return len(name) > _LONGEST_NAME or bool(pattern("roster", "heading").search(name))
