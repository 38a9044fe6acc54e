"""What a draft states about prices. Each statement keeps the figures that it was read from."""

from dataclasses import dataclass
from typing import Literal

from ...core.fact import Figure
from ...formats.model import Passage, Table
from ..figures import ScannedFigure
from ..scope import Instruments

Standing = Literal["sure", "likely", "passing"]
"""How far a figure can be taken for the price.

A `sure` one is plainly stated. A `likely` one may be a supposed or an adjusted price, and stands in only where none
is sure. A `passing` one merely stands near the price's name: a percentage may measure it, but it is never the fact.
"""


@dataclass(eq=False)
class PriceStatement:
    """A grant price or an exercise price, such as the 6.50元 of 授予价格为每股6.50元."""

    figure: ScannedFigure
    fact: Figure
    instruments: Instruments
    standing: Standing
    of_reserve: bool = False
    """Whether it is the price of the reserve alone."""
    of_a_class: bool = False
    """Whether only some of the grantees pay it."""


@dataclass(eq=False)
class Quote:
    """What one clause or table row says of the market price over some trading days. Any figure may be missing.

    前20个交易日均价12.00元的50%，即6.00元 has all three: the market price, the ratio and the part.
    """

    days: int
    instruments: Instruments
    block: Passage | Table
    market_price: ScannedFigure | None = None
    ratio: ScannedFigure | None = None
    part: ScannedFigure | None = None
    """The ratio of the market price, as an amount."""
    ratio_is_of_price: bool = False
    """Whether the ratio measures the plan's price against the market price, and sets no floor."""
    price: ScannedFigure | None = None
    """The plan's price, where a table prints it in the same row."""
    is_floor: bool = False
    """Whether the words say that the price is not below the part."""
    is_closing: bool = False
    """Whether the market price is a closing price, or a mean of those, and not a trading average."""
    other_market: bool = False
    """Whether it is the price of the company's H or B shares."""
    is_superseded: bool = False
    """Whether the draft goes on to adjust it for a dividend or a bonus issue."""
    is_estimate: bool = False
    """Whether it stands in the chapter on accounting, which may use the prices of another day."""
