"""A vendor's daily prices, read into sessions with their units worked out."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from ..core.errors import InputError, refusal
from ..core.fact import Place
from ..core.vocabulary import pattern, words
from ..formats.sheets import Sheet, read_sheets
from ..plan import values

_HEADER_ROWS = 30
_NUMBER = re.compile(r"-?(?:\d{1,3}(?:,\d{3}){1,6}|\d{1,20})(?:\.\d{0,20})?(?:e[-+]?\d\d?)?", re.ASCII)
_NO_NUMBER = re.compile(r"[-—–/]{0,3}|nan|none|null|#?n/?a")
_YEAR_LAST = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})", re.ASCII)
_DATE_TAIL = re.compile(r",\D{1,3}$|(?<=^\d{8})\.0$")  # A weekday, or the point of a date saved as a number.
_CODE = re.compile(r"(?<![\d.])\d{6}(?!\d)|(?<=[a-z]\.)\d{6}(?!\d)", re.ASCII)
_SLACK = Decimal("1.01")


class Session(NamedTuple):
    """One row, in the file's own units. A figure that it lacks is None."""

    row: int
    volume: Decimal | None
    turnover: Decimal | None
    high: Decimal | None
    low: Decimal | None
    close: Decimal | None
    previous: Decimal | None
    """The last close, as the exchange adjusted it for a dividend or share change."""

    @property
    def volume_step(self) -> Fraction:
        """What one unit of the volume's last printed digit is worth."""
        return Fraction(10) ** int((self.volume or Decimal(0)).as_tuple().exponent)

    @property
    def turnover_step(self) -> Fraction:
        return Fraction(10) ** int((self.turnover or Decimal(0)).as_tuple().exponent)


@dataclass(eq=False)
class Prices:
    sheet: Sheet
    sessions: dict[date, Session]
    scale: Fraction
    """Turns turnover ÷ volume into yuan a share."""
    adjusted: bool
    """Whether the quoted prices are not those that were paid. Turnover and volume are, either way."""

    def place(self, day: date) -> Place:
        return self.sheet.place(self.sessions[day].row)


class _Layout(NamedTuple):
    sheet: Sheet
    start: int
    headers: list[str]
    columns: dict[str, int]

    @property
    def title(self) -> str:
        above = self.sheet.rows[: max(0, self.start - 1)]
        return " ".join(cell for row in above for cell in row if cell).lower()


def _without_unit(header: str) -> str:
    return re.split(r"[(\[]", header, maxsplit=1)[0]


def _layouts(sheet: Sheet) -> Iterator[_Layout]:
    for number, row in enumerate(sheet.rows[:_HEADER_ROWS]):
        headers = [values.tidy(cell).replace("_", "") for cell in row]
        columns: dict[str, int] = {}
        for name, source in words("prices", "columns").items():
            if found := [at for at, header in enumerate(headers) if re.fullmatch(source, _without_unit(header))]:
                columns[name] = found[0]
        if "volume" in columns and "turnover" in columns:
            yield _Layout(sheet, number + 1, headers, {"day": 0} | columns)  # A saved index has no header.
            return
    bare = words("prices", "bare_columns")
    if sheet.rows and len(sheet.rows[0]) == len(bare) and all(map(_NUMBER.fullmatch, sheet.rows[0][1:])):
        yield _Layout(sheet, 0, [""] * len(bare), {name: at for at, name in enumerate(bare)})


def read_prices(data: bytes, path: str, code: str | None) -> Prices:
    """The sessions of one stock. `code` is the company's, where it is known."""
    layouts = [layout for sheet in read_sheets(data, path) for layout in _layouts(sheet)]
    if not layouts:
        raise refusal(
            path,
            "找不到含“成交量”和“成交额”的表头。交易均价为成交额÷成交量，请导出含日期和这两列的日线行情。",
            "No header has both volume (成交量) and turnover (成交额). An average is one divided by the other, "
            "so export daily prices with the date and both.",
        )
    if len(layouts) > 1:
        raise refusal(path, "多个工作表都有行情。请只保留一个。", "Several sheets hold prices. Keep only one.")
    layout = layouts[0]
    sessions: dict[date, Session] = {}
    for row, day in _dated(layout, _rows_of(layout, code)).items():
        session = _session(layout, row)
        if sessions.setdefault(day, session)[1:3] != session[1:3]:
            first = layout.sheet.numbers[sessions[day].row]
            raise refusal(
                layout.sheet.place(row),
                f"{day} 在第{first}行已有不同的行情。请导出一只股票的日线。",
                f"Row {first} has other figures for {day}. Export one stock, with one row a day.",
            )
    return Prices(layout.sheet, sessions, *_scale(layout, list(sessions.values())))


def _code_in(text: str) -> str | None:
    match = _CODE.search(text.zfill(6) if text.isdigit() else text.lower())
    return match[0] if match else None


def _rows_of(layout: _Layout, code: str | None) -> list[int]:
    """The rows that hold this company's figures, without notes, repeated headers and the vendor's credit."""
    sheet, columns = layout.sheet, layout.columns
    rows = [
        number
        for number in range(layout.start, len(sheet.rows))
        if any(map(str.isdigit, sheet.rows[number][columns["day"]][:4]))
        and not pattern("roster", "total").search(sheet.rows[number][0].lower())
        and (number, columns["volume"]) not in sheet.covered
    ]
    if not rows:
        raise refusal(
            sheet.path, "表中没有带日期的行情。请重新导出日线。", "No row has a date. Export the daily prices again."
        )
    titled = _code_in(layout.title)
    codes = {row: _code_in(sheet.rows[row][columns["code"]]) if "code" in columns else titled for row in rows}
    found = sorted(set(filter(None, codes.values())))
    if found and (code not in found if code else len(found) > 1):
        shown = ", ".join(found[:5])
        raise refusal(
            sheet.place(rows[0]),
            f"这是 {shown} 的行情，而公司的证券代码{f'为 {code}' if code else '未知'}。"
            "请导出本公司的行情，或核对 company.code。",
            f"These are the prices of {shown}, but the company's code is {code or 'not known'}. "
            "Export its own, or check company.code.",
        )
    return [row for row in rows if len(found) < 2 or codes[row] == code]


def _dated(layout: _Layout, rows: list[int]) -> dict[int, date]:
    """With the year last, the order of day and month must be the only one that fits every row."""
    sheet = layout.sheet
    texts = {row: sheet.rows[row][layout.columns["day"]] for row in rows}
    parts = {row: match.groups() for row, text in texts.items() if (match := _YEAR_LAST.fullmatch(text))}
    if len(parts) == len(texts):
        readings = []
        for month, day in ((0, 1), (1, 0)):
            with suppress(ValueError):
                readings.append({row: date(int(p[2]), int(p[month]), int(p[day])) for row, p in parts.items()})
        if len(readings) == 1:
            return readings[0]
    days = {}
    for row, text in texts.items():
        try:
            days[row] = values.read("date", _DATE_TAIL.sub("", text)).value
        except values.BadValueError as error:
            zh, en = error.message
            raise refusal(
                sheet.place(row), f"无法识别日期“{text[:30]}”。{zh}", f"'{text[:30]}' is no date. {en}"
            ) from None
    return days


def _session(layout: _Layout, row: int) -> Session:
    cells, columns = layout.sheet.rows[row], layout.columns

    def number(name: str) -> Decimal | None:
        text = values.tidy(cells[columns[name]]) if name in columns else ""
        if _NUMBER.fullmatch(text) and (text[0] != "-" or name not in ("volume", "turnover")):
            return Decimal(text.replace(",", ""))
        if _NO_NUMBER.fullmatch(text):
            return None
        raise refusal(
            layout.sheet.place(row),
            f"“{text[:30]}”不是可用的数字。请导出不带单位的原始数值，以“.”为小数点。",
            f"'{text[:30]}' is no number that can be used. Export plain figures, with a point before the decimals.",
        )

    session = Session(row, *map(number, Session._fields[1:]))
    if not session.volume and "status" in columns and pattern("prices", "suspended").search(cells[columns["status"]]):
        return session._replace(volume=Decimal(0), turnover=Decimal(0))
    return session


def _declared_scale(layout: _Layout) -> Fraction | None:
    """What the headers' own units say, or else the vendor's."""
    vendors = words("prices", "vendors").values()
    vendor: dict[str, Any] = next((one for one in vendors if set(one["headers"]) <= set(layout.headers)), {})
    if pattern("prices", "terminal_title").search(layout.title):
        vendor = {"volume": 1, "turnover": 1}
    volume, turnover = (
        words("prices", f"{name}_units").get(header.removeprefix(_without_unit(header)).strip("()[]"), vendor.get(name))
        for name in ("volume", "turnover")
        for header in [layout.headers[layout.columns[name]]]
    )
    return Fraction(int(turnover), int(volume)) if volume and turnover else None


def _fitting_power(session: Session) -> int | None:
    """The power of ten that puts turnover ÷ volume between the day's low and high."""
    low, high = session.low, session.high
    if not (low and high) and session.close:
        low, high = session.close * 4 / 5, session.close * 5 / 4
    if not (session.volume and session.turnover and low and high and low > 0):
        return None
    average = session.turnover / session.volume
    power = (high * _SLACK / average).adjusted()
    return power if average.scaleb(power) * _SLACK >= low else None


def _unclear(layout: _Layout, zh: str, en: str) -> InputError:
    return refusal(
        layout.sheet.path,
        f"{zh}请导出不复权的日线（含最高价、最低价），或在表头注明单位，如“成交量(手)”“成交额(千元)”。",
        f"{en} Export unadjusted prices with the high and low, or put the units in the header, "
        "like 成交量(手) and 成交额(千元).",
    )


def _scale(layout: _Layout, sessions: list[Session]) -> tuple[Fraction, bool]:
    """The scale, and whether the prices are adjusted. Unadjusted prices prove the units; others need them declared."""
    traded = [session for session in sessions if session.volume and session.turnover]
    powers = Counter(power for session in traded if (power := _fitting_power(session)) is not None)
    power, fits = powers.most_common(1)[0] if powers else (0, 0)
    proven = Fraction(10) ** power if fits and fits * 20 >= len(traded) * 19 else None
    declared = _declared_scale(layout)
    if proven and pattern("prices", "adjusted").search(layout.title):
        raise _unclear(
            layout,
            "这是复权行情，无法确定成交量是否也经过复权。",
            "These prices are adjusted, and the volume may have been adjusted with them.",
        )
    if proven and declared and proven != declared:
        raise _unclear(
            layout,
            "按表头的单位算出的均价与当日的价格不符。",
            "In the header's units, turnover ÷ volume is far from each day's price.",
        )
    if scale := proven or declared:
        return scale, not proven
    raise _unclear(
        layout,
        "无法确定成交量（股或手）和成交额（元或千元）的单位。",
        "The units of volume (股 or 手) and turnover (元 or 千元) can't be worked out.",
    )
