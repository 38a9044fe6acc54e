"""The figures that a notice adjusts, with what is needed to work each out again."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from ...core.fact import Fact, Figure, Place, less, sum_of
from ...core.logic import Number, as_printed, lift
from ...core.numerals import Printed
from ...filing.model import Filing
from ...filing.paper import Paper
from ...filing.paper_facts import awards_named, is_on_this_plan
from ...plan.model import Adjustment, Award
from ...reading.formula_notation import tokens
from ...reading.formulas import printed_formulas
from ...reading.papers import adjustments as reader
from ..adjustments import algebra
from ..context import Context


@dataclass
class Change(reader.Change):
    """One figure that a paper adjusts, with what the rest of the filing says of it."""

    origins: list[Figure]
    """What `before` may be: the plan's own figures first, and then the results of the other adjustments."""
    usual_result: Figure
    """What most statements of the same adjustment give for `after`."""
    events: list[Adjustment]
    """The distributions that the paper tells of, in the order of effect. They are the diluted ones if it gives both."""
    is_plain: bool
    """Whether it tells of just one distribution, so that there is only one way to work the figure out."""
    is_worked: bool
    """Whether the paper shows a sum whose result is `after`."""
    has_wrong_sum: bool
    """Whether that sum does not come to it."""
    has_drop_outs: bool
    """Whether it says that some awards were given up or fell away."""
    leavers: int | None
    """How many grantees it says have dropped out, where that is the only head count that it changes."""
    is_in_notice: bool
    """Whether the paper is the adjustment notice, and not one that repeats its results."""


@dataclass
class WrongSum:
    """A sum that a paper works in figures, and that does not give its printed result."""

    printed: str
    """The result that the paper gives."""
    right: str
    """What the sum comes to."""
    place: Place
    """Where it stands."""


def changes(context: Context) -> list[Change]:
    """Each price, quantity and head count of this plan that a paper changes from one figure to another."""
    filing = context.filing
    stated = [
        (paper, change)
        for paper in filing.own_papers
        if paper.stage != "draft"
        for change in reader.read_changes(paper.document)
        if is_on_this_plan(filing, paper, change.plans)
    ]
    found = []
    for paper, change in stated:
        alike = [(source, other) for source, other in stated if other.subject == change.subject]
        results = [other.after for _, other in alike if other.before.value != change.before.value]
        is_the_only_one = len({other.before.value for source, other in alike if source is paper}) == 1
        origins = [*_planned(filing, change), *results]
        usual_result = _usual_result(filing, change, [other for _, other in alike])
        found.append(_change(paper, change, origins, usual_result, is_the_only_one))
    return found


def _usual_result(filing: Filing, change: reader.Change, alike: list[reader.Change]) -> Figure:
    awards = awards_named(filing, change.instruments)
    if len(awards) != 1:
        return change.after  # Two instruments may start from one figure and end apart.
    results = [
        other.after
        for other in alike
        if other.before.value == change.before.value and awards_named(filing, other.instruments) == awards
    ]
    times = Counter(result.value for result in results)
    return max(results, key=lambda result: times[result.value])


def _change(
    paper: Paper, change: reader.Change, origins: list[Figure], usual_result: Figure, is_the_only_one: bool
) -> Change:
    document = paper.document
    distributions = reader.read_distributions(document)
    workings = list(reader.read_workings(document))
    return Change(
        **vars(change),
        origins=origins,
        usual_result=usual_result,
        events=distributions.events,
        is_plain=distributions.is_plain,
        is_worked=change.after.value in [working.result.value for working in workings],
        has_wrong_sum=any(
            working.result.value == change.after.value and _miscalculated(working) for working in workings
        ),
        has_drop_outs=reader.tells_of(document, "drop_outs"),
        leavers=reader.count_leavers(document) if is_the_only_one else None,
        is_in_notice=paper.kind == "adjustment-notice",
    )


def _planned(filing: Filing, change: reader.Change) -> list[Figure]:
    """The plan's figures that the words may mean. A notice often leaves out whether it means the first grant."""
    awards = awards_named(filing, change.instruments)
    figures: list[Figure | None] = []
    if change.subject == "price":
        figures = [price for award in awards for price in (award.price, award.reserve_price)]
    elif change.subject == "quantity":
        by_award = [_quantities(award) for award in awards]
        figures = [quantity for quantities in by_award for quantity in quantities]
        figures += [sum_of(alike) for alike in zip(*by_award, strict=False)]
    elif len(awards) == len(filing.awards or []) == 1 and (count := filing.plan.participants):
        figures = [Fact(Fraction(count.value), count.place, count.text)]
    return [figure for figure in figures if figure]


def _quantities(award: Award) -> list[Figure]:
    """Its total, its first grant and its reserve."""
    if not award.total:
        return []
    reserve = award.reserve or Fact(Fraction(0))
    return [award.total, less(award.total, reserve), reserve]


def unread(context: Context) -> list[Place]:
    """Each change in an adjustment notice whose cause was not found, and the title of a notice with no change read."""
    places = [
        change.after.place
        for change in changes(context)
        if change.is_in_notice and not change.events and (change.subject == "price" or not change.has_drop_outs)
    ]
    for paper in context.filing.own_papers:
        if paper.kind == "adjustment-notice" and not reader.read_changes(paper.document):
            places.append(paper.document.passages[0].place())
    return [place for place in places if place]


def by_usual_formula(price: Fraction, deductions: list[Number], divisors: list[Number]) -> Fraction:
    """A price less each deduction and over each divisor in turn, with no rounding."""
    for deduction, divisor in zip(deductions, divisors, strict=True):
        price = (price - as_printed(lift(deduction))) / as_printed(lift(divisor))
    return price


def by_own_formula(context: Context, change: Change) -> Fraction | None:
    """The figure after its events by the formulas that the draft prints. It is unknown if one of them is not read."""
    draft = context.filing.draft
    if not draft:
        return None
    result: Fraction | None = change.before.value
    for event in change.events:
        case = (change.subject, lift(event.kind))
        formula = next((each for each in printed_formulas(draft) if each.is_whole and each.cases[:1] == [case]), None)
        if not formula and case == ("quantity", "dividend"):
            continue  # A plan need not say that a dividend leaves the quantity alone.
        if not formula or result is None:
            return None
        amounts = {"before": result, "cash": lift(event.cash), "ratio": lift(event.ratio)}
        letters = {letter: amounts[role] for letter, role in formula.roles.items() if amounts.get(role) is not None}
        result = algebra.value(tokens(formula.right_side), letters)
    return result


def wrong_sums(paper: Paper) -> list[WrongSum]:
    """The workings in a paper, such as (5.00-0.20)÷1.4=3.43, whose result is out by a unit of its last digit."""
    return [wrong for working in reader.read_workings(paper.document) if (wrong := _miscalculated(working))]


def _miscalculated(working: reader.Working) -> WrongSum | None:
    formula = tokens(working.text)
    value = algebra.value(formula, {})
    if len(formula) == 1 or value is None or _rounds_to(value, working.result):
        return None
    return WrongSum(working.result.written(), working.result.written(value), working.place)


def _rounds_to(value: Fraction, result: Printed) -> bool:
    """Up or down, and whether or not the sum is in 万 and its result in shares, or the other way round."""
    step = result.step or Fraction(1)
    scales = (Fraction(1), Fraction(10_000), Fraction(1, 10_000))
    return any(abs(value * scale - result.value) < step for scale in scales)
