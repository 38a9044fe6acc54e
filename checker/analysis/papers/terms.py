"""The prices, periods, people and targets that a paper restates, against the plan's.

`differences` compares two whole plans. A paper is not one, so both sides are first cut down to what the paper states.
"""

from collections.abc import Iterator
from dataclasses import replace

from ...core.fact import Fact
from ...core.logic import lift
from ...core.text import Text, same
from ...core.vocabulary import pattern
from ...filing.differences import Difference, differences
from ...filing.matching import pair_grantees, plain
from ...filing.paper import Paper
from ...filing.target_differences import in_performance
from ...plan.model import Award, Grantee, Plan, Schedule, Terms
from ...plan.targets import Performance, Scale, TargetSchedule
from .counterparts import counterpart_of

_LASTING_KEYS = ("source", "term_months", "counted_from")
"""The keys of an award that an adjustment leaves as they are."""
_PRICE_KEYS = ("price", "reserve_price", "averages", "half_prices", "closes")
_MEASURE = Text("考核指标", "The measure of a scale")


def in_awards(plan: Plan, paper: Paper) -> Iterator[Difference]:
    """Prices are compared only in a paper of the draft's stage."""
    keys = _LASTING_KEYS + _PRICE_KEYS if paper.stage == "draft" else _LASTING_KEYS
    their_awards = paper.facts.awards or []
    for theirs in their_awards:
        ours = counterpart_of(lift(theirs.instrument), plan.awards or [])
        if not ours:
            continue
        stated = Award(instrument=ours.instrument, **{key: getattr(theirs, key) for key in keys})
        yield from _between(replace(ours, other_schedules=None), stated)
        for number, schedule in enumerate(theirs.schedules):
            # The only schedule in a later paper may be the reserve's.
            is_first = number == 0 and paper.stage == "draft"
            yield from _in_schedule(ours, schedule, is_first=is_first)
    if len(their_awards) >= len(plan.awards or []):  # Or else the longest term that it gives may not be the plan's.
        our_term, their_term = (Terms(term_months=facts.plan.term_months) for facts in (plan, paper.facts))
        yield from differences(Plan(plan=our_term), Plan(plan=their_term))


def _between(ours: Award, theirs: Award) -> list[Difference]:
    return differences(Plan(awards=[ours]), Plan(awards=[theirs]))


def _in_schedule(award: Award, theirs: Schedule, *, is_first: bool) -> list[Difference]:
    """Against whichever of the award's schedules it is most like, since a paper may leave some out or rename them."""
    if not theirs.tranches:
        return []
    candidates = [schedule for schedule in award.schedules if schedule.tranches]
    if is_first:
        candidates = [schedule for schedule in candidates if not lift(schedule.reserve)]
    elif theirs.reserve and theirs.reserve.value and not award.other_schedules:
        return []  # The plan file may not give the reserve's.
    named = [schedule for schedule in candidates if schedule.name and plain(schedule.name) == plain(theirs.name)]
    comparisons = []
    for ours in named or candidates:
        sides = [_award_of(award, ours.name, schedule) for schedule in (ours, theirs)]
        comparisons.append((_distance(ours, theirs), _between(*sides)))
    if any(not found for _, found in comparisons):
        return []
    _, nearest = min(comparisons, key=lambda comparison: comparison[0], default=(0, []))
    return [_with_its_words(difference) for difference in nearest]


def _with_its_words(difference: Difference) -> Difference:
    """Where the paper's table agrees and only a sentence about it does not, that sentence's figure is shown."""
    place = difference.after_place
    if difference.before != difference.after or not place:
        return difference
    return replace(difference, after=same(place.excerpt[place.start : place.end]))


def _award_of(award: Award, name: Fact[str] | None, schedule: Schedule) -> Award:
    """An award that has nothing but this schedule, under the plan's name for it."""
    if name is None:
        return Award(instrument=award.instrument, tranches=schedule.tranches)
    return Award(instrument=award.instrument, other_schedules=[replace(schedule, name=name)])


def _distance(ours: Schedule, theirs: Schedule) -> int:
    """How many periods only one of the two has, with one more if only one is the reserve's."""
    return len(_periods(ours) ^ _periods(theirs)) + (bool(lift(ours.reserve)) != bool(lift(theirs.reserve)))


def _periods(schedule: Schedule) -> set[tuple[object, ...]]:
    return {
        tuple(fact and fact.value for fact in (tranche.start, tranche.to, tranche.share))
        for tranche in schedule.tranches or []
    }


def in_grantees(plan: Plan, paper: Paper) -> Iterator[Difference]:
    """Where both name people. A group row is compared only if each side has it."""
    ours, theirs = plan.grantees or [], paper.facts.grantees or []
    if all(row.is_group for row in ours) or all(row.is_group for row in theirs):
        return
    has_all_awards = len(paper.facts.awards or []) >= len(plan.awards or [])
    for our_row, their_row in pair_grantees(ours, theirs):
        row = our_row or their_row
        if not (our_row and their_row) and row and (row.is_group or not has_all_awards):
            continue
        if our_row and their_row and _posts_agree(our_row, their_row):
            their_row = replace(their_row, post=None)
        # A plan with no rows is not compared, so each side is given a row that both share.
        sides = [Plan(grantees=[Grantee(name=Fact("")), *_cut_down(side)]) for side in (our_row, their_row)]
        yield from (found for found in differences(*sides) if has_all_awards or found.kind != "row")


def _posts_agree(ours: Grantee, theirs: Grantee) -> bool:
    """One may list fewer posts, or the same in another order."""
    our_letters, their_letters = (set(filter(str.isalnum, plain(row.post))) for row in (ours, theirs))
    return our_letters <= their_letters or their_letters <= our_letters


def _cut_down(row: Grantee | None) -> list[Grantee]:
    if row is None:
        return []
    return [Grantee(name=row.name, post=row.post, count=row.count, group=row.group, shares=row.shares, place=row.place)]


def in_targets(plan: Plan, paper: Paper) -> Iterator[Difference]:
    ours, theirs = plan.performance, paper.facts.performance
    if not ours or not theirs:
        return
    for schedule in theirs.targets or []:
        yield from _in_targets_of_a_grant(ours, schedule, paper)
    yield from in_performance(ours, Performance(scales=theirs.scales))
    for scale in theirs.scales or []:
        yield from _in_measure(scale, ours.scales or [])


def _in_targets_of_a_grant(ours: Performance, theirs: TargetSchedule, paper: Paper) -> list[Difference]:
    """Period by period, unless the periods are not the same ones, which is one difference."""
    found = in_performance(ours, Performance(targets=[theirs]))
    as_other_grant = replace(theirs, reserve=Fact(not lift(theirs.reserve)))
    if not found or (paper.stage != "draft" and not in_performance(ours, Performance(targets=[as_other_grant]))):
        return []  # A notice of the reserve's grant need not say whose targets it gives.
    if all(difference.kind != "row" for difference in found):
        return found
    if all(difference.kind == "row" and not difference.after for difference in found):
        return []  # It gives only the first periods, or the rest could not be read.
    first, *further = found
    return [replace(first, covers=(*first.covers, *(difference.after_place for difference in further)))]


def _in_measure(theirs: Scale, scales: list[Scale]) -> Iterator[Difference]:
    """A scale on 营业收入 where the plan's is on 营业收入增长率, or the other way round."""
    if not theirs.name or any(plain(scale.name) == plain(theirs.name) for scale in scales):
        return
    growth = pattern("papers", "growth")
    for ours in scales:
        if not ours.name or bool(growth.search(ours.name.value)) == bool(growth.search(theirs.name.value)):
            continue
        if growth.sub("", plain(ours.name)) == growth.sub("", plain(theirs.name)):
            sides = same(ours.name.value), same(theirs.name.value), ours.name.place, theirs.name.place
            yield Difference(f"scales/{ours.name.value}", "statement", _MEASURE, *sides)
            return
