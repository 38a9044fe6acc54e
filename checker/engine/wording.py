"""A breach put into words: its subject, its places and its message."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..core.fact import Place
from ..core.logic import lift
from ..core.text import Text
from ..filing.model import Filing
from ..plan.model import Award, Grantee, Schedule, Tranche
from ..results import Finding, Severity
from .fixes import fixes_of
from .rule import Check
from .scope import Scope


def describe(check: Check, scope: Scope, severity: Severity, citation: Text | None) -> tuple[object, Finding]:
    """A key that is equal for findings which are one mistake, and the finding."""
    wording = check.wording
    items = [scope[loop.slot] for loop in check.loops]
    names = [_name_in_subject(item, outer) for item, outer in zip(items, [None, *items], strict=False)]
    subject = "/".join(filter(None, names)) or "plan"
    if wording.subject:
        subject = wording.subject(scope)

    candidates = [*(evaluate(scope) for evaluate in wording.at), *reversed(items)]
    place = next(places_of(candidates), None) or _whole_file(scope.context.filing)
    others = dict.fromkeys(places_of([evaluate(scope) for evaluate in wording.also]))
    related = tuple(other for other in others if other != place)

    message = wording.message(scope)
    help_text = law_date = None
    if wording.help:
        help_text = wording.help(scope)
    if citation:
        law_date = scope.context.day
    finding = Finding(check.rule.info.id, severity, subject, message, place, help_text, citation, law_date, related)
    if wording.fix:
        finding = replace(finding, fixes=fixes_of(wording.fix, scope, place))

    is_in_a_schedule = len(items) > 1 and isinstance(items[0], Award) and isinstance(items[1], Schedule)
    if is_in_a_schedule and place.anchor:
        # A draft's table that serves two instruments is one mistake, so the key leaves the award out.
        return (check, place, severity, *names[1:]), finding
    return (subject, message), finding


def _whole_file(filing: Filing) -> Place:
    if filing.draft:
        return Place(filing.draft.path)
    return Place(filing.path)


def places_of(value: Any) -> Iterator[Place]:
    """The place of a fact, record or passage, or of each in a list or mapping."""
    if isinstance(value, Place):
        yield value
    elif hasattr(value, "place"):
        place = value.place
        if callable(place):
            place = place()
        if place:
            yield place
    elif isinstance(value, dict):
        yield from places_of(list(value.values()))
    elif isinstance(value, list | tuple):
        for item in value:
            yield from places_of(item)


def _name_in_subject(item: Any, outer: Any) -> str:
    """What a loop's item is called in a subject such as `option/first/2`. `outer` is the item of the loop round it."""
    if isinstance(item, Award):
        return str(lift(item.instrument))
    if isinstance(item, Schedule):
        return _schedule_name(item)
    if isinstance(item, Grantee):
        return "#".join(fact.value for fact in (item.name, item.staff_number) if fact)
    if isinstance(item, Tranche) and isinstance(outer, Schedule | Award):
        return next((str(number) for number, other in enumerate(outer.tranches or [], 1) if other is item), "")
    label = getattr(item, "subject", lift(item))
    if isinstance(label, str | int):
        return str(label)
    return ""


def _schedule_name(schedule: Schedule) -> str:
    if schedule.name and schedule.name.value:
        return schedule.name.value
    if schedule.reserve is None or schedule.reserve.value:
        return "other"
    return "first"
