"""Proof of a draft's arithmetic: every percentage and total that it prints, and the mistakes among them."""

from dataclasses import dataclass, field
from fractions import Fraction

from ...core.fact import Fact, Place, agree
from ...core.text import Text, same
from ...filing.model import Filing
from ...plan.model import Plan
from ...reading.claims.equations import Equation, Number, Sum
from ...reading.claims.expense import Expense
from ...reading.claims.gather import gather_claims
from ...reading.fixes import Replacement
from ..context import Context
from .balancing import Balancing
from .blame import Blame, blames
from .certainty import Certainty

_MOST_CLAIMS_QUOTED = 3


@dataclass
class Mistake:
    """One wrong number, with its repeats."""

    subject: str
    """What tells this mistake from the others, as in a waiver."""
    name: Text
    """What the number is."""
    printed: str
    """The number as the draft has it."""
    right: str
    """What it should be, in the same style."""
    reason: Text
    """The working that gives the right number."""
    gross: bool
    """Whether it is out by more than one in a rounded last digit."""
    sure: bool
    """False where the draft could mean something else by it."""
    balancing: bool
    """Whether it is a percentage that was moved so that the rounded ones add up."""
    note: Text
    """How the mistake came about, or nothing."""
    place: Place | None
    """Where the number stands."""
    related: list[Place]
    """Its repeats, and the other figures that it upsets."""
    corrections: list[Replacement] = field(default_factory=list)
    """The right number at its place and at each repeat. Empty where another figure may be the wrong one."""
    disputed: bool = False
    """Whether the draft also states this figure otherwise, which `conflicting-figure` reports."""


@dataclass
class Claims:
    """A draft's equations of one kind."""

    count: int = 0
    """How many were proved or disproved."""
    mistakes: list[Mistake] = field(default_factory=list)
    """The wrong numbers behind those that fail."""


@dataclass
class Proof:
    """What came of working a draft's arithmetic out again."""

    percentages: Claims
    """Its percentages, and its parts of trading averages."""
    totals: Claims
    """Its sums."""
    has_rounding_note: bool
    """Whether it says that its figures may not add up because they are rounded."""
    table_proved: bool
    """Whether there is an allocation table, and every quantity that it sums could be read."""
    expenses: list[Expense]
    """The lines of its expense tables."""


def of_draft(context: Context) -> Proof | None:
    """The draft's percentages and totals, worked out again, with the mistakes among them. Unknown with no draft."""
    if not context.filing.draft:
        return None
    return context.filing.once(prove)


def prove(filing: Filing) -> Proof:
    assert filing.draft and filing.drafted
    claims = gather_claims(filing.draft, filing.drafted)
    sums = sum(isinstance(equation, Sum) for equation in claims.equations)
    percentages, totals = Claims(len(claims.equations) - sums), Claims(sums)
    balancing, disputed = Balancing(claims.equations), _disputed(filing.drafted)
    certainty = Certainty(claims.equations)
    reported: dict[tuple[bool, Fraction, Fraction], Mistake] = {}
    for blame in blames(claims.equations):
        is_total = any(isinstance(equation, Sum) for equation in blame.broken)
        if not is_total and _position(blame.number.place) in disputed:
            continue
        if not is_total and any(_position(number.place) in disputed for number in blame.broken[0].operands):
            continue
        mistake = _mistake(blame, balancing, claims.has_rounding_note)
        mistake.disputed = _position(blame.number.place) in disputed
        mistake.corrections = certainty.corrections(blame)
        earlier = reported.setdefault((is_total, blame.number.value, _right_as_printed(blame)), mistake)
        if earlier is not mistake:
            earlier.related += filter(None, [mistake.place, *mistake.related])
            earlier.sure |= mistake.sure
            if earlier.corrections and mistake.corrections:
                earlier.corrections += mistake.corrections
            else:
                earlier.corrections = []
        elif is_total:
            totals.mistakes.append(mistake)
        else:
            percentages.mistakes.append(mistake)
    return Proof(percentages, totals, claims.has_rounding_note, claims.table_read, claims.expenses)


def _position(place: Place | None) -> tuple[int, int] | None:
    """A figure's passage, and where it begins there."""
    if not place or not place.anchor:
        return None
    return place.anchor[:2]


def _disputed(plan: Plan) -> set[tuple[int, int]]:
    """Where the draft contradicts itself on a quantity or a price. That is another rule's finding."""
    facts: list[Fact[Fraction] | Fact[int] | None] = [plan.company.share_capital, plan.plan.participants]
    for award in plan.awards or []:
        facts += [award.total, award.reserve, award.price]
    contradictions = [other for fact in filter(None, facts) for other in fact.others if not agree(fact, other)]
    return {position for other in contradictions if (position := _position(other.place))}


def _right_as_printed(blame: Blame) -> Fraction:
    """The right value in units of the last printed digit, so that two workings of one mistake come out alike."""
    if blame.number.exact:
        return blame.right
    return Fraction(round(blame.right / blame.number.step))


def _is_gross(equation: Equation, has_rounding_note: bool) -> bool:
    if has_rounding_note and equation.off == 1 and equation.stated.scale > 1:
        return False  # Whole 万 are exact, but a draft with a note on rounding may not mean them to be.
    return equation.gross


def _described(number: Number, broken: list[Equation]) -> tuple[str, Text, Text]:
    """A wrong number's subject, its name, and the reason for the value that it should have."""
    first = broken[0]
    if number is first.stated:
        return first.subject, first.name, first.working
    printed = [equation.stated.written() for equation in broken[:_MOST_CLAIMS_QUOTED]]
    reason = Text(f"方与所列的{'、'.join(printed)}相符", f"to agree with the printed {', '.join(printed)}")
    return f"{first.subject}/{number.written()}", number.name or Text("此处的数字", "This figure"), reason


def _mistake(blame: Blame, balancing: Balancing, has_rounding_note: bool) -> Mistake:
    number, right, broken = blame
    subject, name, reason = _described(number, broken)
    upset = [equation.stated for equation in broken] + [other for equation in broken for other in equation.also]
    operand_places = (operand.place for operand in broken[0].operands if operand.place)
    return Mistake(
        subject=subject,
        name=name,
        printed=number.written(),
        right=number.written(right),
        reason=reason,
        gross=any(_is_gross(equation, has_rounding_note) for equation in broken),
        sure=any(equation.sure for equation in broken),
        balancing=all(balancing.explains(equation) for equation in broken),
        note=broken[0].note or same(""),
        place=number.place or next(operand_places, None),
        related=[other.place for other in upset if other.place and other is not number],
    )
