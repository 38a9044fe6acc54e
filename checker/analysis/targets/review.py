"""Every check of the targets, in the order in which blame is laid.

One wrong year also makes a target seem to fall, and to differ from the reserve's. So a period or a scale that one
check has blamed is not blamed again, and the checks that point most exactly come first.
"""

from collections.abc import Iterator

from ...core.fact import Fact
from ...core.vocabulary import pattern
from ...filing.model import Filing
from ...plan.targets import TargetSchedule
from ..context import Context
from . import scales, thresholds, years
from .slip import TargetSlip
from .twins import twin_scales, twins


def slips(context: Context, kind: str) -> list[TargetSlip]:
    """What one check of the performance conditions found. docs/targets.md lists the kinds."""
    return [slip for slip in context.filing.once(_reviewed) if slip.kind == kind]


def has_weights(context: Context) -> bool:
    """Whether the draft gives weights to several metrics."""
    if not context.filing.draft:
        return False
    from ...reading.targets.weights import weightings

    return any(weightings(context.filing.draft))


def _reviewed(filing: Filing) -> list[TargetSlip]:
    kept = []
    blamed: set[int] = set()
    for slip in _every_slip(filing):
        records = {id(record) for record in slip._records}
        if blamed.isdisjoint(records):
            kept.append(slip)
            blamed |= records
    return kept


def _every_slip(filing: Filing) -> Iterator[TargetSlip]:
    if filing.draft:
        from .weights import weights

        yield from weights(filing.draft)
    if not filing.performance:
        return
    schedules = filing.performance.targets or []
    yield from _in_schedules(schedules, filing)
    if filing.draft:
        from . import prose  # A plan file's check does not load the readers of drafts.

        for check in (prose.spans_counted, prose.years_stated, prose.years_counted, prose.quotations):
            yield from check(filing.draft)
        for check in (prose.bases_named, prose.connectives_quoted, prose.metrics_named, prose.ceilings_stated):
            yield from check(filing.draft)
        for check in (prose.symbols, prose.grades_stated, prose.peers_stated):
            yield from check(filing.draft)
    for scale in filing.performance.scales or []:
        yield from scales.joints(scale)
        yield from scales.repeated_grades(scale)
        yield from scales.ratios(scale)
    yield from twin_scales(filing.performance.scales or [])
    if filing.draft:
        yield from prose.scales_stated(filing.draft)


def _in_schedules(schedules: list[TargetSchedule], filing: Filing) -> Iterator[TargetSlip]:
    announced = None
    if filing.plan.announced and not _is_revision(filing):
        announced = Fact(filing.plan.announced.value.year, filing.plan.announced.place)
    for schedule in schedules:
        yield from years.years_of_rows(schedule)
        yield from years.order_of_years(schedule)
        yield from years.years_past(schedule, announced)
        yield from years.bases(schedule)
        yield from years.cumulative_spans(schedule)
        yield from thresholds.ceilings(schedule)
        yield from thresholds.units(schedule)
        yield from thresholds.missing_units(schedule)
        yield from thresholds.triggers(schedule)
    yield from twins(schedules)
    for schedule in schedules:
        yield from thresholds.odd_rows(schedule)
        yield from thresholds.parts_and_wholes(schedule)
        yield from thresholds.progress(schedule)


def _is_revision(filing: Filing) -> bool:
    """A plan that is revised in its course keeps the years that have gone by."""
    if filing.amends:
        return True
    if not filing.draft:
        return False
    from ...reading.prose import prose_of

    return bool(pattern("targets", "revised_title").search(prose_of(filing.draft).title))
