"""The quantities, the share capital and the head count that a paper restates, against the plan's.

A paper may give any part of them: only the first grant, only one instrument, or only the whole. So each figure is
compared with the part of the plan that it is of, and nothing is worked out from what the paper leaves unsaid.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from ...core.fact import Fact, Figure, agree, less, span, sum_of
from ...core.text import Text
from ...filing.differences import Difference
from ...filing.paper import Paper
from ...plan.model import Award, Plan
from ...plan.showing import shown
from ...reading.facts.quantities import Size, quantities_of
from ...reading.quantities.reader import quantity_statements
from .counterparts import counterpart_of

_TITLES = {
    "total": Text("权益总量（含预留）", "Quantity, with the reserve"),
    "reserve": Text("预留数量", "Reserve"),
    "first": Text("首次授予数量", "Quantity of the first grant"),
}
_CAPITAL = Text("股本总额", "Share capital")
_CAPITAL_SHARE = Text("本计划占股本总额的比例", "This plan's share of the capital")
_HEAD_COUNT = Text("首次授予激励对象人数", "Head count of the first grant")
_WHOLE_PLAN = Text("本计划", "The whole plan")


def in_amounts(plan: Plan, paper: Paper) -> list[Difference]:
    """A figure that only follows from one that is reported is left out."""
    quantities, awards = quantities_of(paper.document), plan.awards or []
    whole = _size_of_plan(plan)
    found: list[Difference] = []
    for instrument, theirs in quantities.awards.items():
        award = counterpart_of(instrument, awards)
        if not award or not award.instrument:
            continue
        sizes = [_size_of(award)]
        if len(quantities.awards) < len(awards):
            sizes.append(whole)  # It names one instrument, but may be adding up them all.
        found += _in_size(award.instrument.value, shown(award.instrument, "instrument"), sizes, theirs)
    if not found:
        found += _in_size("plan", _WHOLE_PLAN, [whole], quantities.whole)
    found += _in_capital(plan, paper)
    if not found and len(quantities.awards) == len(awards):
        found += _in_capital_share(plan, whole, quantities.capital_share)
    return found + list(_in_head_count(plan.plan.participants, paper.facts.plan.participants))


def _size_of(award: Award) -> Size:
    size = Size(total=award.total, reserve=award.reserve)
    size.first = size.granted
    return size


def _size_of_plan(plan: Plan) -> Size:
    shared = [plan.plan.shared_reserve] if plan.plan.shared_reserve else []
    totals = [award.total for award in plan.awards or []]
    reserves = [award.reserve for award in plan.awards or []]
    size = Size()
    if totals and all(totals):
        size.total = sum_of([*filter(None, totals), *shared])
    if reserves and all(reserves):
        size.reserve = sum_of([*filter(None, reserves), *shared])
    size.first = size.granted
    return size


def _in_size(subject: str, name: Text, sizes: list[Size], theirs: Size) -> Iterator[Difference]:
    """`sizes` are those that the paper may mean, the likeliest first."""
    totals = [size.total for size in sizes]
    if not theirs.reserve or not theirs.reserve.place:
        totals += [size.first for size in sizes]  # With no word of a reserve, 拟授予 may be the first grant.
    stated = {
        "total": _printed(theirs.total, other_than=theirs.first),
        "reserve": _printed(theirs.reserve),
        "first": _printed(theirs.first),
    }
    meant = {"total": totals, "reserve": [size.reserve for size in sizes], "first": [size.first for size in sizes]}
    is_explained = False
    for part, title in _TITLES.items():
        statements = stated[part]
        if part == "first" and is_explained and theirs.total and theirs.reserve:
            statements = [one for one in statements if not agree(one, less(theirs.total, theirs.reserve))]
        both = Text(f"{name.zh}的{title.zh}", f"{name.en}, {title.en[:1].lower()}{title.en[1:]}")
        for difference in _departures(f"{subject}/{part}", both, "shares", meant[part], statements):
            is_explained = True
            yield difference


def _printed(figure: Figure | None, other_than: Figure | None = None) -> list[Figure]:
    """Each statement of a figure, less any that the reader only worked out. A denial of a reserve is a statement."""
    if not figure or figure is other_than:
        return []
    return [one for one in (figure, *figure.others) if one.place and (one.text or one.value == 0)]


def _departures(
    subject: str, title: Text, kind: str, ours: Sequence[Fact[Any] | None], theirs: Sequence[Fact[Any]]
) -> Iterator[Difference]:
    """One difference for all the statements that agree with none of `ours`, of which the first is shown."""
    if not ours[0]:
        return
    allowed = [statement for fact in ours if fact for statement in (fact, *fact.others)]
    wrong = [statement for statement in theirs if not any(agree(statement, fact) for fact in allowed)]
    if wrong:
        sides = shown(ours[0], kind), shown(wrong[0], kind), ours[0].place, wrong[0].place
        yield Difference(subject, "figure", title, *sides, covers=tuple(statement.place for statement in wrong[1:]))


def _in_capital(plan: Plan, paper: Paper) -> Iterator[Difference]:
    """Only the capital that the plan is measured against counts, and not that of the company's history."""
    bases = [
        base.fact
        for stating in quantity_statements(paper.document)
        for percentage in stating.percentages
        for base in percentage.printed_bases
        if percentage.base == "capital" and base.role == "capital" and not stating.on_other_plans
    ]
    capital = plan.company.share_capital
    if capital and not any(agree(base, capital) for base in bases):  # One may rightly leave out treasury shares.
        yield from _departures("share_capital", _CAPITAL, "capital", [capital], bases)


def _in_capital_share(plan: Plan, whole: Size, theirs: Figure | None) -> Iterator[Difference]:
    capital = plan.company.share_capital
    shares = [_share_of(quantity, capital) for quantity in (whole.total, whole.first) if quantity and capital]
    if plan.plan.capital_share:
        shares.insert(0, plan.plan.capital_share)
    if shares:
        yield from _departures("capital_share", _CAPITAL_SHARE, "ratio", shares, _printed(theirs))


def _share_of(quantity: Figure, capital: Figure) -> Figure:
    (least, most), (least_capital, most_capital) = span(quantity), span(capital)
    if least_capital <= 0:
        return Fact(Fraction(0), quantity.place)
    return Fact(quantity.value / capital.value, quantity.place, bounds=(least / most_capital, most / least_capital))


def _in_head_count(ours: Fact[int] | None, theirs: Fact[int] | None) -> Iterator[Difference]:
    """不超过50人 against 共计48人 can both be true, so that is a difference of statement and not of figure."""
    if not ours or not theirs:
        return
    our_counts = {count.value for count in (ours, *ours.others)}
    for count in (theirs, *theirs.others):
        if count.value in our_counts or not count.place:
            continue
        sides = _heads(ours), _heads(count), ours.place, count.place
        smaller, larger = sorted((ours, count), key=lambda fact: fact.value)
        if (larger.bounds and not smaller.bounds) or not count.text:  # With no text, it is our count of a table's rows.
            yield Difference("participants", "statement", _HEAD_COUNT, *sides)
        else:
            yield Difference("participants", "figure", _HEAD_COUNT, *sides)
        return


def _heads(count: Fact[int]) -> Text:
    if count.bounds:
        return Text(f"不超过{count.value}人", f"at most {count.value}")
    return shown(count, "count")
