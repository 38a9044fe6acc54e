"""A document's performance conditions as facts. It may be a draft, a summary or any paper that restates them."""

from ...formats.model import Document
from ...plan.targets import Performance
from .scales import printed_scales
from .schedules import printed_schedules


def read_performance(document: Document) -> Performance | None:
    """Every schedule of targets and every scale that the document prints, in order. None if it prints neither."""
    targets = [schedule.facts for schedule in printed_schedules(document)]
    scales = [scale.facts for scale in printed_scales(document)]
    if not targets and not scales:
        return None
    return Performance(targets or None, scales or None, place=[*targets, *scales][0].place)
