"""A plan file's facts (`typed`) laid over those of its draft (`drafted`).

Where both state a fact, the plan file's stands and the draft's goes in its `others`, for a rule to compare.
"""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from datetime import date
from typing import Any, TypeVar

from ..core.fact import Fact, Figure, agree, sum_of
from ..plan.keys import keys_of
from ..plan.model import ALL_AWARDS, Award, Grantee, Plan, Record, Schedule, Tranche
from ..plan.targets import Scale, TargetSchedule
from .dating import may_be_published_on
from .matching import Pairs, pair_awards, pair_grantees, pair_schedules, pair_up, plain

R = TypeVar("R", bound=Record)


def merge_plans(typed: Plan, drafted: Plan) -> tuple[Plan, list[Grantee]]:
    """The merged facts, and the grantees whom the draft's table doesn't name. They stay out of it, and of its sums."""
    if not drafted.grantees:
        return _merge_records(typed, drafted), []
    merged = _merge_records(replace(typed, grantees=None), drafted)
    merged.grantees, unlisted = [], []
    for table_row, typed_row in pair_grantees(drafted.grantees, typed.grantees or []):
        if table_row:
            merged.grantees.append(_merge(typed_row, table_row))
        elif typed_row:
            unlisted.append(typed_row)
    return merged, unlisted


def _merge(typed: Any, drafted: Any) -> Any:
    """The two values of one key: facts, mappings, lists or records, of which either may be missing."""
    if typed is None:
        return drafted
    if drafted is None:
        return typed
    if isinstance(typed, Fact):
        return _merge_facts(typed, drafted)
    if isinstance(typed, dict):
        return _merge_mappings(typed, drafted)
    if isinstance(typed, list):
        return _merge_lists(typed, drafted)
    return _merge_records(typed, drafted)


def _merge_records(typed: R, drafted: R) -> R:
    merged = {
        key.attribute: _merge(getattr(typed, key.attribute), getattr(drafted, key.attribute))
        for key in keys_of(type(typed)).values()
    }
    if isinstance(drafted, Grantee | Schedule) and drafted.name:
        merged["name"] = drafted.name  # They were matched by it, so another spelling is no conflict.
    if isinstance(typed, Grantee) and isinstance(drafted, Grantee) and plain(typed.post) in plain(drafted.post):
        merged["post"] = drafted.post or typed.post  # A shorter wording must not hide a role.
    if isinstance(typed, Award) and isinstance(drafted, Award) and typed.instrument and drafted.instrument:
        merged["instrument"] = replace(drafted.instrument, others=(typed.instrument,))  # The table's keys follow it.
    return replace(typed, **merged, place=drafted.place or typed.place)


def _merge_facts(typed: Fact[Any], drafted: Fact[Any]) -> Fact[Any]:
    if not drafted.place:  # It was only inferred from the draft's silence, and contradicts nobody.
        return typed
    if isinstance(drafted.value, date) and may_be_published_on(typed.value, drafted):
        return typed
    return replace(typed, others=(replace(drafted, others=()), *drafted.others))


def _merge_mappings(typed: dict[Any, Figure], drafted: dict[Any, Figure]) -> dict[Any, Figure]:
    if (ALL_AWARDS in typed) == (ALL_AWARDS in drafted):
        return {name: _merge(typed.get(name), drafted.get(name)) for name in typed | drafted}
    # One file splits a person's shares by instrument and the other doesn't, so only their sums can be compared.
    typed_sum, drafted_sum = sum_of(typed.values()), sum_of(drafted.values())
    if not agree(typed_sum, drafted_sum):
        return {ALL_AWARDS: _merge_facts(typed_sum, drafted_sum)}
    if ALL_AWARDS in typed:  # The split one says more.
        return drafted
    return typed


def _merge_lists(typed: list[Any], drafted: list[Any]) -> list[Any]:
    if not typed or not drafted:
        return typed or drafted
    if isinstance(typed[0], Tranche):
        return _merge_tranches(typed, drafted)
    if isinstance(typed[0], TargetSchedule | Scale):
        return typed  # They have nothing to be paired by.
    pairs: Pairs[Any]
    if isinstance(typed[0], Award):
        pairs = pair_awards(drafted, typed)
    elif isinstance(typed[0], Schedule):
        pairs = pair_schedules(drafted, typed)
    else:
        pairs = pair_up(drafted, typed, _value_as_label)
    return [_merge(typed_item, drafted_item) for drafted_item, typed_item in pairs]


def _value_as_label(item: object) -> list[Hashable]:
    """Equal facts are one item. Other records, such as reports, never match, so both files' are kept."""
    if isinstance(item, Fact):
        return [item.value]
    return []


def _merge_tranches(typed: list[Tranche], drafted: list[Tranche]) -> list[Tranche]:
    if len(typed) == len(drafted):
        return [_merge_records(*pair) for pair in zip(typed, drafted, strict=True)]
    # Schedules of two lengths can't be mixed. The plan file's stands, in conflict where the two first part.
    for position, drafted_tranche, attribute in _comparisons(typed, drafted):
        typed_fact, drafted_fact = getattr(typed[position], attribute), getattr(drafted_tranche, attribute)
        if typed_fact and drafted_fact and not agree(typed_fact, drafted_fact):
            conflict: dict[str, Any] = {attribute: _merge_facts(typed_fact, drafted_fact)}
            merged = list(typed)
            merged[position] = replace(typed[position], **conflict)
            return merged
    return typed


def _comparisons(typed: list[Tranche], drafted: list[Tranche]) -> Iterator[tuple[int, Tranche, str]]:
    """Where two schedules may part: tranche by tranche as far as both go, and then between their last tranches."""
    for position in range(min(len(typed), len(drafted))):
        for attribute in ("start", "to", "share"):
            yield position, drafted[position], attribute
    for attribute in ("to", "start", "share"):
        yield len(typed) - 1, drafted[-1], attribute
