"""What stands on a PDF page: runs of text, ruling lines and pictures. Lengths are in points, and `y` grows downward."""

from dataclasses import dataclass, field
from typing import NamedTuple

STRUCK = "\u200b"
"""Stands for a struck or hidden character, so that its line keeps its shape. `normalise` drops it."""


@dataclass(slots=True, eq=False)
class TextRun:
    """Characters that stand side by side on one baseline."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    """The size of its type, which is also the width of a Chinese character."""
    faint: bool = False
    """Whether it is printed pale or translucent, as a watermark is."""

    @property
    def middle(self) -> float:
        """Half way up its characters."""
        return self.baseline - 0.35 * self.size


class RulingLine(NamedTuple):
    """A level or upright line: where it stands on one axis, and its ends on the other."""

    at: float
    start: float
    end: float


class Picture(NamedTuple):
    """Where an image stands, in whole points."""

    left: int
    top: int
    right: int
    bottom: int


@dataclass(slots=True)
class Page:
    number: int
    top: float
    bottom: float
    runs: list[TextRun] = field(default_factory=list)
    """In the order of drawing, which word processors make the order of reading."""
    horizontals: list[RulingLine] = field(default_factory=list)
    verticals: list[RulingLine] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)
    pictured: float = 0
    """The share of the page that pictures and curved shapes cover."""
    invisible_texts: int = 0
    """How many of its text objects are set not to be drawn."""
    unmapped: int = 0
    """How many runs begin with a glyph that stands for no known character."""
