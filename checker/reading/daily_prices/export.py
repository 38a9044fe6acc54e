"""The shape of a vendor's export: its header, the rows that are this company's, and their days."""

import re
from datetime import date
from typing import NamedTuple

from ...core.errors import InputError, refusal
from ...core.vocabulary import patterns, words
from ...formats.sheets import Sheet
from ...plan import values
from ...plan.tidy import tidy
from ..tables.cells import is_amount
from ..tables.grid import grid_of
from ..tables.header import find_header
from ..tables.sums import sum_called

_HEADER_ROWS = 30
_CODES_SHOWN = 5
_QUOTED_LENGTH = 30
_HEADER_MARKS = str.maketrans("[]", "()", "_")
_STOCK_CODE = re.compile(r"(?<![\d.])\d{6}(?!\d)|(?<=[a-z]\.)\d{6}(?!\d)", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})", re.ASCII)
_AFTER_DATE = re.compile(r",\D{1,3}$|(?<=^\d{8})\.0$")
"""A weekday, or the point of a date that was saved as a number."""


class Export(NamedTuple):
    """A sheet that holds daily prices."""

    sheet: Sheet
    first_row: int
    columns: dict[str, int]
    """By role, such as `volume`."""
    headers: list[str]
    """The words over each column."""
    title: str
    """The text above the header, in lower case."""

    def text(self, row: int, role: str) -> str:
        """What a row has in the column of a role. It is blank where there is no such column."""
        if role not in self.columns:
            return ""
        return self.sheet.rows[row][self.columns[role]]


def find_export(sheet: Sheet) -> Export | None:
    """None for a sheet that lacks the volume or the turnover.

    >>> from jililint.formats.sheets import read_sheets
    >>> find_export(read_sheets(b"trade_date,open,vol,amount", "prices.csv")[0]).columns
    {'day': 0, 'volume': 2, 'turnover': 3}
    """
    roles = patterns("prices", "column_roles")
    header = find_header(
        grid_of(sheet),
        roles,
        needs=["volume", "turnover"],
        within=_HEADER_ROWS,
        is_tier=lambda row: False,
        spelling=lambda text: tidy(text).translate(_HEADER_MARKS),
    )
    if not header:
        return _without_header(sheet)
    columns = {"day": 0}  # Where the days were saved as an index, they have no header.
    columns |= {role: column.number for role in roles if (column := header.first(role))}
    title = " ".join(line for line in header.titles if line != sheet.name).lower()
    return Export(sheet, header.rows.stop, columns, [column.words for column in header.columns], title)


def _without_header(sheet: Sheet) -> Export | None:
    roles = words("prices", "bare_columns")
    if not sheet.rows or len(sheet.rows[0]) != len(roles) or not all(map(is_amount, grid_of(sheet).row(0)[1:])):
        return None
    return Export(sheet, 0, {role: number for number, role in enumerate(roles)}, [""] * len(roles), "")


def rows_of_company(export: Export, code: str | None) -> list[int]:
    """The rows that hold this company's figures. An export of other stocks alone is refused."""
    sheet = export.sheet
    rows = [row for row in range(export.first_row, len(sheet.rows)) if _is_a_session(export, row)]
    if not rows:
        raise refusal(
            sheet.path, "表中没有带日期的行情。请重新导出日线。", "No row has a date. Export the daily prices again."
        )
    if "code" in export.columns:
        code_of_row = {row: _code_in(export.text(row, "code")) for row in rows}
    else:
        code_of_row = dict.fromkeys(rows, _code_in(export.title))
    codes = sorted(set(filter(None, code_of_row.values())))
    if not codes or (len(codes) == 1 and code in (None, codes[0])):
        return rows
    if code not in codes:
        raise _of_other_stocks(export, rows[0], codes, code)
    return [row for row in rows if code_of_row[row] == code]


def _is_a_session(export: Export, row: int) -> bool:
    """It is not a note, a total, the header again or the vendor's credit."""
    if not any(map(str.isdigit, export.text(row, "day")[:4])):
        return False
    return not sum_called(export.sheet.rows[row][0]) and (row, export.columns["volume"]) not in export.sheet.covered


def _code_in(text: str) -> str | None:
    if text.isdigit():
        text = text.zfill(6)  # A spreadsheet drops leading zeros.
    match = _STOCK_CODE.search(text.lower())
    return match[0] if match else None


def _of_other_stocks(export: Export, row: int, codes: list[str], code: str | None) -> InputError:
    others = ", ".join(codes[:_CODES_SHOWN])
    own = f"为 {code}" if code else "未知"
    return refusal(
        export.sheet.place(row),
        f"这是 {others} 的行情，而公司的证券代码{own}。请导出本公司的行情，或核对 company.code。",
        f"These are the prices of {others}, but the company's code is {code or 'not known'}. "
        "Export its own, or check company.code.",
    )


def days_of(export: Export, rows: list[int]) -> dict[int, date]:
    """The day of each row."""
    texts = [export.text(row, "day") for row in rows]
    days = _days_with_year_last(texts) or [_day(export, row) for row in rows]
    return dict(zip(rows, days, strict=True))


def _days_with_year_last(texts: list[str]) -> list[date] | None:
    """Such dates are read only where just one order of day and month fits them all.

    >>> str(_days_with_year_last(["01/02/2026", "01/13/2026"])[0]), _days_with_year_last(["01/02/2026"])
    ('2026-01-02', None)
    """
    numbers = []
    for text in texts:
        match = _YEAR_LAST.fullmatch(text)
        if not match:
            return None
        numbers.append([int(part) for part in match.groups()])
    month_first = _real_days([(year, first, second) for first, second, year in numbers])
    day_first = _real_days([(year, second, first) for first, second, year in numbers])
    if month_first and day_first:
        return None
    return month_first or day_first


def _real_days(dates: list[tuple[int, int, int]]) -> list[date] | None:
    try:
        return [date(*parts) for parts in dates]
    except ValueError:
        return None


def _day(export: Export, row: int) -> date:
    text = export.text(row, "day")
    try:
        day: date = values.read("date", _AFTER_DATE.sub("", text)).value
    except values.BadValueError as error:
        quoted, advice = text[:_QUOTED_LENGTH], error.message
        raise refusal(
            export.sheet.place(row), f"无法识别日期“{quoted}”。{advice.zh}", f"'{quoted}' is no date. {advice.en}"
        ) from None
    return day
