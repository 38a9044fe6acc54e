"""Where a roster's header stands, and what each of its columns holds."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...core import numerals
from ...core.errors import refusal
from ...core.vocabulary import pattern, words
from ...formats.sheets import Sheet
from ...plan.values import tidy

_HEADER_ROWS = 30
_HEADER_LENGTH = 80


class Quantity(NamedTuple):
    """A column of shares."""

    at: int
    scale: int | None
    """Shares in one unit, where the header or a title gives it."""
    instrument: str | None
    reserve: bool | None


class Layout(NamedTuple):
    sheet: Sheet
    start: int
    """The first row under the header."""
    columns: dict[str, int]
    headers: list[str]
    quantities: list[Quantity]
    titles: list[str]
    """The sheet's name and the text above the header."""

    def scale_of(self, at: int) -> int | None:
        return _scale("unit", [self.headers[at]]) or _scale("title_unit", self.titles[::-1])


def _scale(name: str, texts: list[str]) -> int | None:
    match = next(filter(None, map(pattern("roster", name).search, texts)), None)
    return numerals.SCALES[match["scale"] or match["short"] or ""] if match else None


def instrument_in(text: str, instruments: Sequence[str]) -> str | None:
    """The one instrument that these words name. Plain restricted stock is of the class that the plan has."""
    named = [name for name, source in words("roster", "instruments").items() if re.search(source, text)]
    classes = [name for name in instruments if name.startswith("restricted")]
    if pattern("roster", "restricted").search(text) and not any(name.startswith("restricted") for name in named):
        named += classes or ["restricted-1"]
    return named[0] if len(named) == 1 else None


def reserve_in(text: str) -> bool | None:
    """Whether these words speak of the reserve or of the first grant. None for both, or neither."""
    reserve, first = (bool(pattern("roster", name).search(text)) for name in ("reserve", "first_grant"))
    return None if reserve == first else reserve


def _kind(header: str) -> str | None:
    kinds = words("roster", "columns") if len(header) <= _HEADER_LENGTH else {}
    return next((kind for kind, source in kinds.items() if re.search(source, header)), None)


def _stacked(upper: list[str], lower: list[str]) -> list[str]:
    """Two tiers as one. Saved as text, a merged cell leaves blanks to its right."""
    headers, last = [], ""
    for above, below in zip(upper, lower, strict=True):
        last = above or (last if below else "")
        headers.append(last if below == last else last + below if _kind(last) == "shares" or not below else below)
    return headers


def _headers(sheet: Sheet) -> tuple[int, int, list[str]] | None:
    """The header's first row, the row after its last, and each column's words."""
    rows = [[tidy(cell).replace(" ", "") for cell in row] for row in sheet.rows[: _HEADER_ROWS + 1]]
    for number, row in enumerate(rows[:_HEADER_ROWS]):
        name = next((at for at, cell in enumerate(row) if _kind(cell) == "name"), None)
        if name is None or len(set(row) - {""}) < 2:
            continue
        below = rows[number + 1] if number + 1 < len(rows) else []
        is_tier = below and below[name] in ("", row[name]) and not any(numerals.arabic(cell) for cell in below)
        if is_tier and any(_kind(cell) == "shares" or _scale("unit", [cell]) for cell in below[name + 1 :]):
            return number, number + 2, _stacked(row, below)
        return number, number + 1, row
    return None


def find_layout(sheet: Sheet, instruments: Sequence[str]) -> Layout | None:
    """None for a sheet with no column of names."""
    found = _headers(sheet)
    if not found:
        return None
    top, start, headers = found
    titles = [tidy(text) for text in (sheet.name or "", *(cell for row in sheet.rows[:top] for cell in row)) if text]
    kinds = [
        None if (start - 1, at) in sheet.covered and headers[at - 1 : at] == [header] else _kind(header)
        for at, header in enumerate(headers)
    ]
    columns = {kind: at for at, kind in reversed(list(enumerate(kinds))) if kind and kind not in ("shares", "ignored")}
    if "name" not in columns:
        return None
    layout = Layout(sheet, start, columns, headers, [], titles)
    quantities = [
        Quantity(at, layout.scale_of(at), instrument_in(headers[at], instruments), reserve_in(headers[at]))
        for at, kind in enumerate(kinds)
        if kind == "shares"
    ]
    for column in quantities:
        # A column that says less than another is their total.
        if not any(_is_part(other, column) for other in quantities):
            layout.quantities.append(column)
    if len({column[2:] for column in layout.quantities}) < len(layout.quantities):
        shown = "、".join(headers[column.at] for column in layout.quantities)
        raise refusal(
            sheet.place(top),
            f"有多列都像获授数量（{shown}）。请只保留一列，或在表头写明各列的激励工具。",
            f"Several columns look like the quantity ({shown}). Keep one, or name each one's instrument in its header.",
        )
    return layout


def _is_part(part: Quantity, whole: Quantity) -> bool:
    return (
        part[2:] != whole[2:]
        and whole.instrument in (None, part.instrument)
        and (whole.reserve is None or whole.reserve == part.reserve)
    )
