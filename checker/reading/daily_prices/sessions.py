"""The figures of an export's rows, read into one session a day."""

import re
from datetime import date
from fractions import Fraction

from ...core import numerals
from ...core.errors import refusal
from ...core.numerals import Printed
from ...core.vocabulary import pattern
from ...formats.sheets import read_sheets
from ...plan.tidy import tidy
from .export import Export, days_of, find_export, rows_of_company
from .records import Prices, Session
from .units import work_out_units

_QUOTED_LENGTH = 30
_AS_PROGRAMS_PRINT = re.compile(r"(?P<minus>-?)(?P<digits>.+?)\.?(?:e(?P<exponent>[-+]?[0-9]{1,2}))?")
_NEVER_NEGATIVE = ("volume", "turnover")
"""A price may be, once it is adjusted for years of dividends."""
_NOUGHT = Printed(Fraction(0), Fraction(0))


def read_prices(data: bytes, path: str, code: str | None) -> Prices:
    """The sessions of one stock. `code` is the company's, where it is known.

    >>> prices = read_prices("日期,成交量(手),成交额(万元)\\n2026-01-14,500,100".encode(), "行情.csv", None)
    >>> session = prices.sessions[date(2026, 1, 14)]
    >>> int(session.turnover / session.volume * prices.scale)
    20
    """
    export = _only_export(data, path)
    sessions: dict[date, Session] = {}
    for row, day in days_of(export, rows_of_company(export, code)).items():
        session = _session(export, row)
        first = sessions.setdefault(day, session)
        if (first.volume, first.turnover) != (session.volume, session.turnover):
            line = export.sheet.numbers[first.row]
            raise refusal(
                export.sheet.place(row),
                f"{day} 在第{line}行已有不同的行情。请导出一只股票的日线。",
                f"Row {line} has other figures for {day}. Export one stock, with one row a day.",
            )
    units = work_out_units(export, [sessions[day] for day in sorted(sessions)])
    return Prices(export.sheet, sessions, units.scale, not units.agrees_with_prices, units.turnover_is_coarse)


def _only_export(data: bytes, path: str) -> Export:
    exports = list(filter(None, map(find_export, read_sheets(data, path))))
    if not exports:
        raise refusal(
            path,
            "找不到含“成交量”和“成交额”的表头。交易均价为成交额÷成交量，请导出含日期和这两列的日线行情。",
            "No header has both volume (成交量) and turnover (成交额). An average is one divided by the other, "
            "so export daily prices with the date and both.",
        )
    if len(exports) > 1:
        raise refusal(path, "多个工作表都有行情。请只保留一个。", "Several sheets hold prices. Keep only one.")
    return exports[0]


def _session(export: Export, row: int) -> Session:
    volume, turnover, high, low, close, previous = (
        _figure(export, row, role) for role in ("volume", "turnover", "high", "low", "close", "previous")
    )
    if not _value(volume) and pattern("prices", "suspended").search(export.text(row, "status")):
        volume = turnover = _NOUGHT  # The blanks of a suspended day mean that nothing traded.
    return Session(
        row,
        volume=_value(volume),
        turnover=_value(turnover),
        high=_value(high),
        low=_value(low),
        close=_value(close),
        previous=_value(previous),
        volume_step=_last_digit(volume),
        turnover_step=_last_digit(turnover),
    )


def _value(figure: Printed | None) -> Fraction | None:
    return figure.value if figure else None


def _last_digit(figure: Printed | None) -> Fraction:
    """What a 1 in its last place is worth."""
    figure = figure or _NOUGHT
    return figure.step or figure.scale


def _figure(export: Export, row: int, role: str) -> Printed | None:
    """None where the export has no figure there."""
    text = tidy(export.text(row, role))
    if pattern("prices", "no_figure").match(text):
        return None
    number = _exported_number(text)
    if not number or (role in _NEVER_NEGATIVE and number.value < 0):
        quoted = text[:_QUOTED_LENGTH]
        raise refusal(
            export.sheet.place(row),
            f"“{quoted}”不是可用的数字。请导出不带单位的原始数值，以“.”为小数点。",
            f"'{quoted}' is no number that can be used. Export plain figures, with a point before the decimals.",
        )
    return number


def _exported_number(text: str) -> Printed | None:
    """Digits, with the sign and the exponent that a program may give them.

    >>> number = _exported_number("1.25e+06")
    >>> int(number.value), int(number.step)
    (1250000, 10000)
    """
    match = _AS_PROGRAMS_PRINT.fullmatch(text)
    number = numerals.arabic(match["digits"]) if match else None
    if not match or not number:
        return None
    if match["exponent"]:
        number = number.times(Fraction(10) ** int(match["exponent"]))
    if match["minus"]:
        return number._replace(value=-number.value)
    return number
