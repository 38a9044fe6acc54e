"""The dividends and share changes that have come since a price was set against the market."""

from ...core.logic import lift
from ...plan.model import Adjustment
from ..context import Context
from ..versions.adjusted_price import in_order_of_effect


def since_pricing(context: Context) -> list[Adjustment]:
    """The events from the pricing day on, in the order of effect. One with no date may be among them."""
    terms = context.filing.plan
    priced_on = lift(terms.priced_on or terms.announced)
    events = context.filing.timeline.adjustments or []
    events = [event for event in events if not event.date or not priced_on or event.date.value >= priced_on]
    return in_order_of_effect(context, events)
