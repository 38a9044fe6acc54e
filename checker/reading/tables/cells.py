"""The figure in a cell, read by the one scanner, and the units that headers and titles give to bare numbers."""

import re
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from ...core import numerals
from ...core.fact import Fact, Place
from ...core.numerals import Printed
from ...core.vocabulary import pattern, patterns
from ...formats.model import Passage
from ..figures import ScannedFigure, figures_in
from ..sentence import Sentence, normalise_punctuation

Measure = Literal["shares", "yuan", "ratio"]
"""What a column's unit can be a unit of."""

_LONGEST_FIGURE = 60
_AMOUNTS = ("bare", "shares", "yuan", "ratio", "people")
_SPACE = re.compile(r"\s")
_UP_TO_LAST_DIGIT = re.compile(r".*\d")
_NARROW = str.maketrans("０１２３４５６７８９％．－／", "0123456789%.-/")


class Unit(NamedTuple):
    """The unit that a header or a title states. As a string it is what would follow the number, such as 万股."""

    scale: str
    """万, 亿 and the like, or nothing."""
    noun: str
    """股, 份, 元 or %. It is empty where only the scale is stated, as in 数量（万）."""

    @property
    def factor(self) -> Fraction:
        """What a printed 1 is worth."""
        if self.noun == "%":
            return Fraction(1, 100)
        return Fraction(numerals.SCALES[self.scale])

    def __str__(self) -> str:
        return self.scale + self.noun


def unit_in_header(words: str, measure: Measure) -> Unit | None:
    """The unit of this measure that a column's header states.

    >>> [str(unit_in_header(words, "shares")) for words in ("获授数量（万股）", "数量/份", "费用（万元）")]
    ['万股', '份', 'None']
    """
    return _unit(patterns("tables", "unit_in_header")[measure], words)


def unit_in_titles(titles: Iterable[str], measure: Measure) -> Unit | None:
    """The unit of this measure in the first of these lines that states one.

    >>> str(unit_in_titles(["单位：万股、万元"], "yuan"))
    '万元'
    """
    for title in titles:
        if unit := _unit(patterns("tables", "unit_in_title")[measure], title):
            return unit
    return None


def _unit(statement: re.Pattern[str], words: str) -> Unit | None:
    match = statement.search(normalise_punctuation(_SPACE.sub("", words).translate(_NARROW)))
    if not match:
        return None
    return Unit(match["scale"], match["noun"])


class CellFigure(NamedTuple):
    """The figure that is all of a cell."""

    scanned: ScannedFigure
    column_unit: Unit | None
    """The unit that a bare number takes."""

    @property
    def sentence(self) -> Sentence:
        return self.scanned.sentence

    @property
    def span(self) -> tuple[int, int]:
        """Where its digits stand in `sentence`, without the unit."""
        digits = _UP_TO_LAST_DIGIT.match(self.scanned.text)
        if not digits:
            return self.scanned.span
        return digits.span()

    @property
    def place(self) -> Place:
        return self.sentence.place(self.span)

    @property
    def is_bare(self) -> bool:
        """Whether the cell prints no unit, and no 万 either."""
        return self.scanned.unit == "bare" and self.scanned.text[-1].isdigit()

    @property
    def unit(self) -> str:
        """What follows the digits: the cell's own unit, or else the column's."""
        if self.is_bare and self.column_unit:
            return str(self.column_unit)
        return self.sentence.text[self.span[1] :]

    @property
    def number(self) -> Printed | None:
        """Its signed value in plain units, with its precision."""
        number = self.scanned.number
        if number and self.is_bare and self.column_unit:
            return number.times(self.column_unit.factor, self.unit)
        return number

    def fact(self, kind: str) -> Fact[Any] | None:
        """The figure as a plan's value of this kind, such as `shares` or `average`, if it is one."""
        return self.sentence.read(kind, self.span, self.unit)


def figure_in(cell: Passage, column_unit: Unit | None = None) -> CellFigure | None:
    """The figure that is all of a cell, apart from a note mark or a word such as 约. None for a dash.

    Its kind by the scanner, such as `ratio` or `bare`, is `.scanned.unit`.

    >>> cells = [Passage("draft.md", text) for text in ("约12.5（注1）", "3,000（股）", "-5%")]
    >>> [str(figure_in(cell, Unit("万", "股")).number.value) for cell in cells]
    ['125000', '3000', '-1/20']
    >>> figure_in(Passage("draft.md", "核心骨干（12人）")) is None
    True
    """
    if len(cell.text) > _LONGEST_FIGURE:
        return None
    text = normalise_punctuation(cell.text.translate(_NARROW))
    words = Sentence(cell, text, range(len(text))).without(_SPACE).without(pattern("tables", "around_a_figure"))
    figures = figures_in(words)
    if not figures or figures[0].text != words.text:
        return None
    return CellFigure(figures[0], column_unit)


def is_amount(cell: Passage) -> bool:
    """Whether a cell is an amount in digits. That tells a body from its header, and figures from their labels.

    Chinese numerals do not count, since 陆元 is a name, and nor do dates and lengths of time.

    >>> [is_amount(Passage("draft.md", text)) for text in ("12.5万股", "3%", "2026年", "陆元", "-")]
    [True, True, False, False, False]
    """
    if not any(map(str.isdigit, cell.text[:_LONGEST_FIGURE])):
        return False
    if pattern("figures", "digits").fullmatch(cell.text.removesuffix("%")):
        return True  # Most cells are this plain, and need no scan.
    figure = figure_in(cell)
    return figure is not None and figure.scanned.unit in _AMOUNTS


def is_dash(cell: Passage) -> bool:
    """Whether a cell says that there is nothing, which in a column of amounts is nought. A blank says nothing."""
    return bool(pattern("tables", "dash").fullmatch(cell.text.replace(" ", "")))
