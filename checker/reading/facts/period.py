"""One period of a schedule as it is printed, and the tranche that its words give."""

from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from ...core.calendar import MONTHS_IN_YEAR
from ...core.fact import Fact, Figure, Place
from ...core.vocabulary import pattern, patterns
from ...plan.model import Tranche
from ..figures import figures_in
from ..sentence import Sentence

ONLY_COLUMN = ""
"""The key of a period's share where its table has one column of shares."""

_pattern = partial(pattern, "draft-schedule")


class PrintedMonth(NamedTuple):
    """A number of months, at `cell.text[start:end]`."""

    cell: Sentence
    start: int
    end: int

    @property
    def before(self) -> str:
        return self.cell.text[: self.start]

    @property
    def after(self) -> str:
        return self.cell.text[self.end :]

    def read(self) -> Fact[int] | None:
        return self.cell.read("months", (self.start, self.end))


@dataclass
class PrintedPeriod:
    """One row of a table, with the rows that a page end cut from it, or one clause of a paragraph.

    >>> from jililint.formats.model import Passage
    >>> cell = Sentence.whole(Passage("draft.md", "自授予之日起满一年后的首个交易日起至24个月内"))
    >>> tranche = PrintedPeriod(1, [cell], {}).tranche()
    >>> tranche.start.value, tranche.to.value
    (12, 24)
    """

    number: int | None
    """The 2 of 第二个归属期."""
    cells: list[Sentence]
    """Its words, without the cells that hold its shares."""
    shares: dict[str, Figure]
    """By the header of each column, or under ONLY_COLUMN."""

    @property
    def text(self) -> str:
        return "|".join(cell.text for cell in self.cells)

    @property
    def months(self) -> list[PrintedMonth]:
        """The opening and the closing month. A cell that holds both outranks one that gives only the lock-up."""
        lone_months: list[PrintedMonth] = []
        for cell in self.cells:
            months = _months_in(cell.without(pattern("draft", "aside")))
            if len(months) > 1:
                return _opening_and_close(months)
            lone_months += months
        return lone_months[:2]

    @property
    def origin(self) -> Fact[str] | None:
        """The day from which its opening is counted: `registration` or `grant`. None for any other."""
        months = self.months
        if not months:
            return None
        opening = months[0]
        if any(patterns("releases", "origins")[day].search(opening.before) for day in ("approval", "announcement")):
            return None
        if _pattern("counted_from_registration").search(opening.before):
            return opening.cell.says("registration", (0, opening.start))
        if _pattern("counted_from_grant").search(opening.before):
            return opening.cell.says("grant", (0, opening.start))
        return None

    def places_read(self) -> list[Place]:
        """Those of the months and shares that its tranches are made of."""
        tranche = self.tranche()
        facts = [tranche.start, tranche.to, *self.shares.values()]
        return [fact.place for fact in facts if fact and fact.place]

    def tranche(self, column: str = ONLY_COLUMN, *, reserve: bool = False) -> Tranche:
        """Its months, both counted from the same day, with the share in one column."""
        tranche = Tranche(share=self.shares.get(column), place=self.cells[0].place())
        months = self.months
        if months:
            tranche.start = months[0].read()
        if len(months) < 2:
            return tranche
        opening, close = months
        tranche.to = close.read()
        start, to = tranche.start, tranche.to
        if not start or not to:
            return tranche

        if _is_counted_from_opening(close, seems_a_length=to.value <= start.value):
            tranche.to = replace(to, value=start.value + to.value, text="")
        elif to.value < start.value and not _is_plainly_a_window(opening, close):
            tranche.to = None  # No period closes before it opens, so this is some other figure.
        elif _is_ordinal(opening) and (to.value - start.value + 1) % MONTHS_IN_YEAR == 0:
            # 第13个月至第24个月 opens when 12 months have passed.
            tranche.start = replace(start, value=start.value - 1, text="")
        elif reserve and opening.cell is close.cell:
            tranche.from_grant = _grant_named(opening.cell, (0, opening.start))
            tranche.to_grant = _grant_named(opening.cell, (opening.end, close.start))
        return tranche


def _months_in(cell: Sentence) -> list[PrintedMonth]:
    if both := _pattern("range_of_months").search(cell.text):
        return [PrintedMonth(cell, *both.span(1)), PrintedMonth(cell, *both.span(2))]
    return [PrintedMonth(cell, *figure.span) for figure in figures_in(cell, "months")]


def _opening_and_close(months: list[PrintedMonth]) -> list[PrintedMonth]:
    """The first month that is worded as a close, with the one before it; or else the first two."""
    for position in range(1, len(months)):
        if _pattern("follows_close").match(months[position].after):
            return months[position - 1 : position + 1]
    return months[:2]


def _is_counted_from_opening(close: PrintedMonth, *, seems_a_length: bool) -> bool:
    if _pattern("counted_from_opening").search(close.before):
        return True
    return seems_a_length and bool(_pattern("perhaps_counted_from_opening").search(close.before))


def _is_plainly_a_window(opening: PrintedMonth, close: PrintedMonth) -> bool:
    """Whether the words run from one month to the other, so that a close before the opening is the draft's own slip."""
    if opening.cell is not close.cell:
        return False
    return bool(_pattern("from_opening_to_close").search(opening.cell.text[opening.end : close.start]))


def _is_ordinal(month: PrintedMonth) -> bool:
    return bool(_pattern("nth_month").match(month.cell.text, month.start))


def _grant_named(cell: Sentence, span: tuple[int, int]) -> Fact[str] | None:
    """A reserve's months may run from the first grant or from its own."""
    names_first = pattern("grants", "first_grant").search(cell.text, *span)
    names_reserve = pattern("grants", "mentions_reserve").search(cell.text, *span)
    if names_first and not names_reserve:
        return cell.says("first", span)
    if names_reserve and not names_first:
        return cell.says("reserve", span)
    return None
