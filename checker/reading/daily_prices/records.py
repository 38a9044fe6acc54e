"""One stock's daily prices."""

from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from ...core.fact import Place
from ...formats.sheets import Sheet


class Session(NamedTuple):
    """One row, in the file's own units. A figure that it lacks is None."""

    row: int
    volume: Fraction | None
    turnover: Fraction | None
    high: Fraction | None
    low: Fraction | None
    close: Fraction | None
    previous: Fraction | None
    """The last close, as the exchange adjusted it for a dividend or share change."""
    volume_step: Fraction
    """What one unit of the volume's last printed digit is worth. It is 1 for a whole number."""
    turnover_step: Fraction


@dataclass(eq=False)
class Prices:
    sheet: Sheet
    sessions: dict[date, Session]
    scale: Fraction
    """Turns turnover ÷ volume into yuan a share."""
    adjusted: bool
    """Whether the quoted prices are not those that were paid. Turnover and volume are, either way."""
    turnover_is_coarse: bool = False
    """Whether the turnover is in thousands of yuan or more, so that even a whole number is rounded."""

    def place(self, day: date) -> Place:
        return self.sheet.place(self.sessions[day].row)
