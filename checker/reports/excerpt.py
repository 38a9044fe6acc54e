"""An excerpt fitted to one line of a terminal, with the columns of the words meant."""

from typing import NamedTuple

from rich.cells import cell_len, chop_cells

from ..core.fact import Place
from .terminal import safe

_CUT = "..."
_TAB = "    "


class Excerpt(NamedTuple):
    before: str
    meant: str
    after: str

    @property
    def carets(self) -> str:
        """The line that goes beneath it."""
        if not self.meant:
            return ""
        return " " * cell_len(self.before) + "^" * cell_len(self.meant)


def _shown(text: str) -> str:
    return safe(text.replace("\t", _TAB))


def _clip(text: str, width: int) -> str:
    """As much of the start of the text as fits in `width` columns."""
    if not text or width < cell_len(text[0]):
        return ""
    return chop_cells(text, width)[0]


def fit(place: Place, width: int) -> Excerpt:
    """At most `width` columns around the words meant. What is cut away shows as three dots.

    >>> fit(Place("草案.md", excerpt="本激励计划的授予价格为每股5元，不低于票面金额。", start=13, end=15), 20)
    Excerpt(before='...每股', meant='5元', after='，不低...')
    """
    text = place.excerpt
    start = max(0, place.start)
    end = max(start, place.end)
    reach = 2 * width  # More than can be shown, so that a very long line costs no more than a short one.
    before = _shown(text[max(0, start - reach) : start])
    meant = _shown(text[start : min(end, start + reach)])
    after = _shown(text[end : end + reach].rstrip())
    if before.startswith("…"):  # Terminals disagree on its width, which would move the carets.
        before = _CUT + before[1:]
    if after.endswith("…"):
        after = after[:-1] + _CUT
    if cell_len(before + meant + after) <= width:
        return Excerpt(before, meant, after)

    # The words before get half of the spare columns, or more if the words after need less.
    spare = width - cell_len(meant)
    room_before = max(width // 5, spare // 2, spare - cell_len(after))
    if cell_len(before) > room_before:
        before = _CUT + _clip(before[::-1], room_before - len(_CUT))[::-1]
    room = width - cell_len(before)
    room_after = room - cell_len(meant)
    if cell_len(after) <= room_after:
        return Excerpt(before, meant, after)
    if room_after < len(_CUT):
        return Excerpt(before, _clip(meant, room - len(_CUT)), _CUT)
    return Excerpt(before, meant, _clip(after, room_after - len(_CUT)) + _CUT)
