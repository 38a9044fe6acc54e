"""How a quantity of shares or options is written, so that a message can follow the style of the draft."""

import re
from fractions import Fraction
from typing import NamedTuple

from .numerals import SCALES, decimal
from .text import Text

_AS_PRINTED = re.compile(r"[\d,]+(?:\.(\d+))?\s*([万亿]?)\s*([股份]?)")


class QuantityStyle(NamedTuple):
    """A way to write quantities. Nothing is rounded away: a quantity gets as many more decimals as it needs.

    >>> style = QuantityStyle(english="option").following("210.5万份")
    >>> style.write(2_000_000).zh, style.write(2_000_001).zh, style.write(2_105_000).en
    ('200.0万份', '200.0001万份', '2,105,000 options')
    """

    scale: str = ""
    """万, 亿 or nothing. English has no such units, so it gives all the digits."""
    decimals: int = 0
    chinese: str = "股"
    english: str = "share"

    def following(self, printed: str) -> "QuantityStyle":
        """This style, with the scale and decimals of a printed quantity, and its measure word if it has one."""
        match = _AS_PRINTED.fullmatch(printed)
        if not match:
            return self
        decimals, scale, measure_word = match.groups("")
        if not scale:
            decimals = ""  # The unit may have stood in a table's header.
        return QuantityStyle(scale, len(decimals), measure_word or self.chinese, self.english)

    def as_printed(self, value: int | Fraction, printed: str) -> Text:
        """A quantity of an instrument that is not known, so a table's bare 万 gets no measure word.

        >>> [QuantityStyle().as_printed(2_105_000, printed).zh for printed in ("210.5万份", "210.50万", "")]
        ['210.5万份', '210.50万', '2,105,000股']
        """
        style = self._replace(chinese="").following(printed)
        if not style.scale and not style.chinese:
            return self.write(value)
        if style.chinese == "份":
            style = style._replace(english="unit")
        return style.write(value)

    def write(self, value: int | Fraction) -> Text:
        scale = SCALES[self.scale]
        digits = decimal(value)
        if self.scale:
            places_to_one_share = len(str(scale)) - 1
            digits = decimal(Fraction(value, scale), self.decimals, max(self.decimals, places_to_one_share))
        plural = "" if value == 1 else "s"
        return Text(digits + self.scale + self.chinese, f"{decimal(value)} {self.english}{plural}")
