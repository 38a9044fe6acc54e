"""Which of the plan's awards a paper means."""

from ...core.logic import lift
from ...plan.model import Award
from ...reading.instruments import CLASSES


def counterpart_of(instrument: str, awards: list[Award]) -> Award | None:
    """The award of that instrument. A short paper does not show which class its 限制性股票 are, so either will do.

    >>> from jililint.core.fact import Fact
    >>> awards = [Award(instrument=Fact("restricted-2")), Award(instrument=Fact("option"))]
    >>> counterpart_of("restricted-1", awards).instrument.value, counterpart_of("sar", awards)
    ('restricted-2', None)
    """
    for award in awards:
        if lift(award.instrument) == instrument:
            return award
    if instrument not in CLASSES:
        return None
    return next((award for award in awards if lift(award.instrument) in CLASSES), None)
