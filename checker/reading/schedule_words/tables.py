"""The first opening of each printed schedule, with the day from which it is counted."""

from dataclasses import replace
from fractions import Fraction

from ...formats.model import Document, once_per_document
from ..facts.printed_schedules import printed_schedules
from ..scope import scope_of
from .lengths import origin_in, starting_day
from .statement import MARK, Clause, ScheduleStatement


@once_per_document
def locks_in_tables(document: Document) -> list[ScheduleStatement]:
    """自股东会通过之日起12个月后 in a table's first row gives an `opening` of 12 from `approval`."""
    found = []
    for schedule in printed_schedules(document, scope_of(document)):
        for month in schedule.series.periods[0].months[:1]:
            if not (months := month.read()):
                continue
            opening = Clause(document, month.cell).statement(
                "opening", (month.start, month.end), Fraction(months.value)
            )
            origin = origin_in(starting_day(month.before + MARK + month.after))
            found.append(
                replace(opening, origin=origin, instruments=list(schedule.instruments), of_reserve=schedule.is_reserve)
            )
    return found
