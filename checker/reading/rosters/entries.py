"""A list of grantees, read row by row. Who is who, and how it fits the plan, is left to `filing/people.py`."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import Any, Literal, NamedTuple

from ...core import numerals
from ...core.errors import Fault, InputError, refusal
from ...core.fact import Fact, Figure, Place
from ...core.text import Text
from ...core.vocabulary import pattern
from ...formats.sheets import read_sheets
from ...plan import values
from ...plan.model import ALL_AWARDS, Grantee, Sanction
from ...plan.values import BadValueError, tidy
from .cells import READERS, is_nothing
from .layout import Layout, Quantity, find_layout, instrument_in, reserve_in

_MOST_FAULTS = 20
_WAN = numerals.SCALES["万"]


class Entry(NamedTuple):
    """One row that names a person."""

    person: Grantee
    """Its `shares` are those of the first grant."""
    reserved: dict[str, Figure]
    identity: str
    """What tells namesakes apart: the staff number or an identity number. It may be empty."""
    continues: bool
    """Whether it shares its name cell with the row above, and so is the same person's."""


class Footing(NamedTuple):
    """A column's last total, where no run of the rows above adds up to it."""

    total: Figure
    rows: Figure


class Roster(NamedTuple):
    path: str
    entries: list[Entry]
    footings: list[Footing]


class _Row(NamedTuple):
    at: int
    kind: Literal["person", "group", "total"]
    instrument: str | None
    reserve: bool
    opens: bool
    """Whether a heading or a total stands just above it."""


def read_roster(data: bytes, path: str, totals: dict[str, Fraction | None]) -> Roster:
    """`totals` is the plan's quantity of each instrument, from which an unstated unit is worked out."""
    found = [layout for sheet in read_sheets(data, path) if (layout := find_layout(sheet, list(totals)))]
    readers = [_Reader(layout, totals) for layout in found if layout.quantities]
    if not readers:
        raise refusal(
            found[0].sheet.place(found[0].start - 1) if found else path,
            "找不到同时含“姓名”和“获授数量”的表头。请在前 30 行内给出这两列。",
            "No header has both a name (姓名) and a quantity (获授数量). Give both columns within the first 30 rows.",
        )
    scale = cache(lambda: _inferred_scale(readers, totals, path))
    roster = Roster(path, [], [])
    for reader in readers:
        reader.read(roster, scale)
    if faults := [fault for reader in readers for fault in reader.faults]:
        raise InputError(faults[:_MOST_FAULTS])
    if not roster.entries:
        raise refusal(
            path, "名单中没有任何人。请每人填写一行。", "The roster names nobody. Give a row for each person."
        )
    return roster


def _inferred_scale(readers: list["_Reader"], totals: dict[str, Fraction | None], path: str) -> int:
    """Shares or tens of thousands: whichever brings the bare numbers near the plan's quantity."""
    listed = sum(reader.bare_sum() for reader in readers)
    planned = sum(filter(None, totals.values()))
    for scale in (1, _WAN):
        if planned and planned <= listed * scale * 5 <= planned * 10:
            return scale
    shown = numerals.decimal(listed)
    raise refusal(
        path,
        f"获授数量没有单位，也无法从计划的总量推定（各行合计 {shown}）。请在表头注明“（股）”或“（万股）”。",
        f"The quantities have no unit, and the plan's total doesn't tell it (the rows add up to {shown}). "
        "Put (股) or (万股) in the header.",
    )


@cache
def _bare(text: str) -> numerals.Printed | None:
    return numerals.arabic(tidy(text).replace(" ", ""))


def _placed(value: Any, place: Place) -> Any:
    if isinstance(value, list):
        return [Sanction(kind=_placed(item.kind, place), date=_placed(item.date, place), place=place) for item in value]
    return value and Fact(value.value, place, value.text, value.bounds)


class _Reader:
    """One sheet."""

    def __init__(self, layout: Layout, totals: dict[str, Fraction | None]) -> None:
        self.layout, self.sheet, self.columns = layout, layout.sheet, layout.columns
        self.instruments = list(totals)
        self.faults: list[Fault] = []
        # An excerpt goes into reports, so it leaves out identity numbers and whatever else is not checked.
        shown = [at for kind, at in self.columns.items() if kind in ("name", "staff_number", "post")]
        self.shown = sorted([*shown, *(column.at for column in layout.quantities)])
        self.optional = [(at, *READERS[kind]) for kind, at in self.columns.items() if kind in READERS]
        self.known: dict[tuple[int, str], Any] = {}
        self.rows = self._classify()

    def _fault(self, row: int, zh: str, en: str) -> None:
        self.faults.append(Fault(self.sheet.place(row, self.shown), Text(zh, en)))

    def _cell(self, row: int, kind: str) -> str:
        return self.sheet.rows[row][self.columns[kind]] if kind in self.columns else ""

    def _quantity_cells(self, row: int) -> list[tuple[Quantity, str]]:
        cells, covered = self.sheet.rows[row], self.sheet.covered
        return [(q, cells[q.at]) for q in self.layout.quantities if cells[q.at] and (row, q.at) not in covered]

    def _classify(self) -> list[_Row]:
        """Every row with a quantity, under the instrument and batch that the headings above it give."""
        sheet, layout = self.sheet, self.layout
        instrument = next(filter(None, (instrument_in(title, self.instruments) for title in layout.titles)), None)
        if len(self.instruments) > 1 and not instrument_in(tidy(sheet.name or ""), self.instruments):
            instrument = None  # A title is the plan's name, which need not list every instrument.
        reserve = any(map(reserve_in, layout.titles))
        total, group, footnote = (pattern("roster", name) for name in ("total", "group", "footnote"))
        name_at, rows, opens = self.columns["name"], [], True
        labels = sorted(
            {0, name_at, *(self.columns[kind] for kind in ("post", "staff_number") if kind in self.columns)}
        )
        for at in range(layout.start, len(sheet.rows)):
            cells = sheet.rows[at]
            name, quantities = tidy(cells[name_at]), self._quantity_cells(at)
            if not any(cells) or name == layout.headers[name_at]:
                continue
            figured = any(text[0].isdigit() for _, text in quantities)
            lead = name if name and figured else tidy(next(filter(None, cells)))
            if not figured and footnote.match(lead):
                continue
            kind: Literal["person", "group", "total"] = "person"
            nobody = not name or (group.search(name) and not _is_number(self._cell(at, "staff_number"), cells[name_at]))
            if total.search(name) or (nobody and any(total.search(tidy(cells[column])) for column in labels)):
                kind = "total"
            elif not quantities and (not name or (len(set(cells) - {""}) == 1 and not _is_name(name))):
                instrument = instrument_in(lead, self.instruments) or instrument
                reserve, opens = reserve if (said := reserve_in(lead)) is None else said, True
                continue
            elif (nobody and group.search(name or lead)) or self._cell(at, "count") not in ("", "1"):
                kind = "group"
            rows.append(_Row(at, kind, instrument, reserve, opens))
            opens = kind == "total"
        return rows

    def bare_sum(self) -> Fraction:
        cells = (cell for row in self.rows if row.kind != "total" for cell in self._quantity_cells(row.at))
        return sum((number.value for q, text in cells if not q.scale and (number := _bare(text))), Fraction(0))

    def _read(self, row: int, at: int, read: Callable[[str], Any]) -> Any:
        """A cell's value, read once for each distinct text of its column. None if it is blank or can't be read."""
        text = self.sheet.rows[row][at]
        if text and (at, text) not in self.known:
            try:
                self.known[at, text] = read(text)
            except BadValueError as error:
                header, (zh, en) = self.layout.headers[at], error.message
                self._fault(row, f"无法识别{header}“{text[:40]}”。{zh}", f"{header} can't be '{text[:40]}'. {en}")
        return self.known.get((at, text))

    def _shares(self, text: str, scale: Callable[[], int]) -> Figure:
        number = _bare(text)
        if number is None:
            return Fact(Fraction(0)) if is_nothing(text) else values.read("shares", text)
        number = number.times(scale() if number.value else 1)
        if number.value.denominator != 1:
            raise BadValueError("股数应为整数。请核对数量和单位。", "Shares come whole. Check the figure and its unit.")
        # A workbook stores the number itself, where a text file prints it to some decimals.
        return Fact(number.value, None, text, number.bounds if number.step > 1 and self.sheet.name is None else None)

    def _figures(self, row: int, inferred: Callable[[], int]) -> dict[Quantity, Figure]:
        figures = {}
        for column, _ in self._quantity_cells(row):
            scale = column.scale
            figure = self._read(row, column.at, lambda text, s=scale: self._shares(text, lambda: s or inferred()))  # type: ignore[misc]
            if figure:
                figures[column] = figure
        return figures

    def read(self, roster: Roster, inferred: Callable[[], int]) -> None:
        sums = {column: _Column() for column in self.layout.quantities}
        last: Entry | None = None
        for row in self.rows:
            if len(self.faults) >= _MOST_FAULTS:
                break
            figures, place = self._figures(row.at, inferred), self.sheet.place(row.at, self.shown)
            name = self._cell(row.at, "name")
            bare = not (name or self._cell(row.at, "post") or self._cell(row.at, "staff_number"))
            unlabelled = (
                bare
                and len(roster.entries) > 1
                and figures
                and all(sums[q].ends_a_run(figure) for q, figure in figures.items())
            )
            continues = not name and last and (self._cell(row.at, "instrument") or self._cell(row.at, "batch"))
            for column, running in sums.items():
                running.add(
                    figures.get(column), place, row.opens, row.kind == "total" or bool(unlabelled and not continues)
                )
            if row.kind == "person" and (name or continues):
                last = self._entry(row, figures, place, None if name else last, inferred)
                roster.entries.append(last)
            elif row.kind == "person" and not unlabelled:
                self._fault(row.at, "这一行有数量而没有姓名。请补上。", "This row has a quantity and no name. Add it.")
        roster.footings.extend(footing for running in sums.values() if (footing := running.footing()))

    def _entry(
        self, row: _Row, figures: dict[Quantity, Figure], place: Place, above: Entry | None, inferred: Callable[[], int]
    ) -> Entry:
        at, columns = row.at, self.columns
        name, number, post = self._cell(at, "name"), self._cell(at, "staff_number"), self._cell(at, "post")
        if (
            not self._quantity_cells(at)
            and not {(at, columns["name"]), (at, self.layout.quantities[0].at)} <= self.sheet.covered
        ):
            self._fault(
                at,
                "这一行没有获授数量。请补上（合并的单元格请拆开；公式请先在 Excel 中保存一次），不授予的请删去。",
                "This row has no quantity. Add it (split a merged cell; save a formula once in Excel), or delete it.",
            )
        instrument = row.instrument
        if "instrument" in columns:
            instrument = self._read(at, columns["instrument"], self._instrument) or instrument
        batch = None
        if "batch" in columns:
            batch, named = self._read(at, columns["batch"], self._batch) or (None, None)
            instrument = named or instrument
        shares: tuple[dict[str, Figure], dict[str, Figure]] = ({}, {})
        for column, figure in figures.items():
            if figure.value:
                reserve = next(said for said in (column.reserve, batch, row.reserve) if said is not None)
                sole = self.instruments[0] if len(self.instruments) == 1 else ALL_AWARDS
                shares[reserve][column.instrument or instrument or sole] = _placed(figure, place)
        person = Grantee(
            name=above.person.name if above else Fact(name, place, name),
            staff_number=Fact(number, place, number) if number and not is_nothing(number) else None,
            post=Fact(post, place, post) if post and not self._read(at, columns["post"], is_nothing) else None,
            shares=shares[False],
            place=place,
        )
        for column_at, attribute, read in self.optional:
            header = self.layout.headers[column_at]
            value = self._read(at, column_at, lambda text, read=read, header=header: read(text, header))  # type: ignore[misc]
            if value is not None:
                setattr(person, attribute, _placed(value, place))
        for kind in ("post", "remark"):
            if self._cell(at, kind) and (tie := _mentioned_tie(self._cell(at, kind))):
                person.tie = _placed(tie, place)
        if "other_plans" in columns:
            earlier = self._read(
                at, columns["other_plans"], lambda text: self._shares(text, lambda: self._other_scale(inferred))
            )
            person.other_plans = _placed(earlier, place)
        identity = tidy(number if person.staff_number else self._cell(at, "identity"))
        identity = above.identity if above else identity.lstrip("0") or identity
        return Entry(person, shares[True], identity, bool(above) or (at, columns["name"]) in self.sheet.covered)

    def _instrument(self, text: str) -> str:
        return instrument_in(tidy(text), self.instruments) or values.read("instrument", text).value

    def _batch(self, text: str) -> tuple[bool | None, str | None]:
        return reserve_in(tidy(text)), instrument_in(tidy(text), self.instruments)

    def _other_scale(self, inferred: Callable[[], int]) -> int:
        """A column with no unit can't borrow one that another column's header claims for itself."""
        scale = self.layout.scale_of(self.columns["other_plans"])
        if not scale and any(column.scale for column in self.layout.quantities):
            raise BadValueError("请在该列表头注明“（股）”或“（万股）”。", "Put (股) or (万股) in that column's header.")
        return scale or inferred()


_mentioned_tie = cache(values.tie_in)


def _is_number(staff_number: str, name: str) -> bool:
    """Whether a staff number is one, and so shows that its row is a person's whatever the name looks like."""
    return staff_number != name and any(map(str.isdigit, staff_number))


def _is_name(text: str) -> bool:
    """Whether a row's only text is a person whose quantity was left out, and not a heading."""
    return len(text) <= 3 and not pattern("roster", "heading").search(text)


class _Column:
    """A running sum. A total may close any run of rows that began at the top, a heading or an earlier total."""

    def __init__(self) -> None:
        self.sum, self.slack = 0, Fraction(0)
        self.starts = {0}
        self.total: Figure | None = None
        self.closes = False

    def ends_a_run(self, figure: Figure) -> bool:
        return self.sum - int(figure.value) in self.starts

    def add(self, figure: Figure | None, place: Place, opens: bool, is_total: bool) -> None:
        if opens:
            self.starts.add(self.sum)
        if figure and is_total:
            self.total, self.closes = _placed(figure, place), self.ends_a_run(figure)
        elif figure:
            self.sum += int(figure.value)
            self.slack += figure.bounds[1] - figure.value if figure.bounds else 0

    def footing(self) -> Footing | None:
        if not self.total or self.closes or self.ends_a_run(self.total):
            return None
        bounds = (self.sum - self.slack, self.sum + self.slack) if self.slack else None
        return Footing(self.total, Fact(Fraction(self.sum), bounds=bounds))
