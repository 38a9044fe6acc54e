"""How far a figure is from its limit, for the checks that have a `unit`."""

from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple

from ..core import logic
from ..core.logic import Unknown, as_printed
from ..core.text import Text
from ..results import Measure
from .closures import Comparison
from .formats import show
from .rule import Check
from .scope import Scope


class Headroom(NamedTuple):
    """One item's figure, set against its limit."""

    room: Any
    """Negative where the limit is passed."""
    figure: Any
    limit: Any
    is_known_in_part: bool
    """Whether the figure is only the least that it can be."""
    scope: Scope


def headroom_of(comparison: Comparison, figure: Any, limit: Any, scope: Scope) -> Headroom | None:
    """None where too little is known to measure."""
    is_known_in_part = isinstance(figure, Unknown)
    if is_known_in_part:
        # Under a ceiling, the part that is known still shows the most room that there can be.
        if not comparison.is_ceiling or figure.low is None or as_printed(figure.low) <= 0:
            return None
        figure = figure.low
    if isinstance(limit, Unknown):
        return None
    figure, limit = as_printed(figure), as_printed(limit)
    if comparison.is_ceiling:
        return Headroom(limit - figure, figure, limit, is_known_in_part, scope)
    return Headroom(figure - limit, figure, limit, is_known_in_part, scope)


def tightest_measure(check: Check, headrooms: list[Headroom]) -> Measure:
    """A report shows one line for a check: the item that has least room."""
    room, figure, limit, is_known_in_part, scope = min(headrooms, key=lambda headroom: headroom.room)
    comparison, unit = check.comparison, check.unit
    assert comparison and unit
    if unit == "shares" and comparison.sign == "<=":  # Shares come whole.
        limit //= 1
        room = limit - figure
    label = check.rule.info.title
    if check.label:
        label = check.label(scope)
    shown = partial(show, style=unit, setting=scope.context)
    shown_figure, shown_room = shown(figure), shown(room)
    if is_known_in_part:
        shown_figure = shown(Unknown(low=figure))
        shown_room = Text(f"至多{shown_room.zh}", f"at most {shown_room.en}")
    share_of_limit = None
    if limit:
        share_of_limit = Fraction(figure, limit)
    holds = logic.COMPARISONS[comparison.sign](figure, limit) is True
    return Measure(label, shown_figure, shown(limit), shown_room, comparison.is_ceiling, share_of_limit, holds)
