"""Proof of a draft's arithmetic: every percentage and total that it prints, and the mistakes among them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from ...core.fact import Fact, Place, agree
from ...core.text import Text, same
from ...filing.model import Filing
from ...formats.model import Document
from ...plan.model import Plan
from ...reading.allocation.tables import allocations
from ...reading.claims.bases import Bases, implied
from ...reading.claims.equations import Equation, Ledger, Number, Ratio, Sum, sign
from ...reading.claims.expense import Expense, read_expenses
from ...reading.claims.head_counts import read_heads
from ...reading.claims.percentages import read_prose
from ...reading.claims.prices import read_prices
from ...reading.claims.table_percentages import read_columns
from ...reading.claims.table_sums import read_open_table, read_rows
from ...reading.claims.totals import read_sizes
from ..context import Context
from .blame import Blame, blames


@dataclass
class Mistake:
    """One wrong number, with its repeats."""

    subject: str
    name: Text
    printed: str
    right: str
    reason: Text
    gross: bool
    """Whether it is out by more than one in a rounded last digit."""
    sure: bool
    """False where the draft could mean something else by it."""
    balancing: bool
    """Whether it is a percentage that was moved so that the rounded ones add up."""
    note: Text
    place: Place | None
    related: list[Place]


@dataclass
class Claims:
    count: int = 0
    """How many were proved or disproved."""
    mistakes: list[Mistake] = field(default_factory=list)


@dataclass
class Proof:
    percentages: Claims
    totals: Claims
    has_rounding_note: bool
    table_proved: bool
    """Whether there is an allocation table, and every quantity that it sums could be read."""
    expenses: list[Expense]


def _key(equation: Equation) -> tuple[Fraction, ...]:
    return equation.stated.value, *(operand.value for operand in equation.operands)


def _leaves(parts: Sequence[Number], sums: dict[Number, Sum]) -> list[Number]:
    return [leaf for part in parts for leaf in (sums[part].operands if part in sums else [part])]


def _balancing(equations: Sequence[Equation]) -> set[tuple[Fraction, ...]]:
    """The percentages that miss only by what it takes for those of a sum's parts to add up exactly."""
    ratios: dict[Number, dict[Fraction, Equation]] = defaultdict(dict)
    for equation in equations:
        if isinstance(equation, Ratio) and len(equation.operands) == 2:
            ratios[equation.operands[0]][equation.operands[1].value] = equation
    sums = {equation.stated: equation for equation in equations if isinstance(equation, Sum) and not equation.off}
    found: set[tuple[Fraction, ...]] = set()
    for total, equation in sums.items():
        for parts in (equation.operands, _leaves(equation.operands, sums)):
            for base in {base for part in parts for base in ratios[part]}:
                members = [ratios[part].get(base) for part in parts if part.value]
                whole = ratios[total].get(base)
                printed = whole.stated.value if whole else total.value / base
                if all(members) and sum(each.stated.value for each in members if each) == printed:
                    moved = [each for each in (*members, whole) if each and each.off]
                    if sum(each.off for each in moved) * 2 <= len(members) + 1:
                        found.update(map(_key, moved))
    return found


def _disputed(plan: Plan) -> set[object]:
    """Where the draft contradicts itself on a quantity or a price. That is another rule's finding."""
    facts: list[Fact[Fraction] | Fact[int] | None] = [plan.company.share_capital, plan.plan.participants]
    for award in plan.awards or []:
        facts += [award.total, award.reserve, award.price]
    return {
        other.place.anchor[:2]
        for fact in filter(None, facts)
        for other in fact.others
        if other.place and other.place.anchor and not agree(fact, other)
    }


def _is_disputed(number: Number, disputed: set[object]) -> bool:
    return bool(number.place and number.place.anchor and number.place.anchor[:2] in disputed)


def _may_be_rounded(equation: Equation) -> bool:
    """Whole 万 are exact, but a draft with a note on rounding may not mean them to be."""
    return equation.off == 1 and equation.stated.scale > 1


def _mistake(blame: Blame, balancing: set[tuple[Fraction, ...]], noted: bool) -> Mistake:
    number, right, broken = blame
    first = broken[0]
    if number is first.stated:
        name, subject, reason = first.name, first.subject, first.working
    else:
        name = number.name or Text("此处的数字", "This figure")
        subject = f"{first.subject}/{number.written()}"
        claims = [equation.stated.written() for equation in broken[:3]]
        reason = Text(f"方与所列的{'、'.join(claims)}相符", f"to agree with the printed {', '.join(claims)}")
    others = [*(each.stated for each in broken), *(also for each in broken for also in each.also)]
    return Mistake(
        subject,
        name,
        number.written(),
        number.written(right),
        reason,
        any(equation.gross and not (noted and _may_be_rounded(equation)) for equation in broken),
        any(equation.sure for equation in broken),
        all(_key(equation) in balancing for equation in broken),
        first.note or same(""),
        number.place or next((each.place for each in first.operands if each.place), None),
        [other.place for other in others if other.place and other is not number],
    )


def _equations(draft: Document, plan: Plan, ledger: Ledger) -> Iterator[Equation]:
    bases, tables = Bases(draft, ledger), allocations(draft)
    read_sizes(draft, read_prose(draft, ledger, bases), ledger)
    for table in tables:
        read_rows(table, ledger)
        read_columns(table, ledger, bases)
    read_open_table(tables, bases, ledger)
    read_heads(draft, tables, plan.plan.participants, ledger)
    read_prices(draft, plan.awards or [], ledger)
    yield from ledger.equations
    if capital := implied(bases.without_capital):
        yield from (each.of(capital) for each in bases.without_capital)


def prove(filing: Filing) -> Proof:
    assert filing.draft and filing.drafted
    ledger = Ledger()
    expenses = read_expenses(filing.draft, ledger)
    equations = list(_equations(filing.draft, filing.drafted, ledger))
    sums = sum(isinstance(equation, Sum) for equation in equations)
    percentages, totals = Claims(len(equations) - sums), Claims(sums)
    balancing = _balancing(equations) if any(equation.off for equation in equations) else set()
    noted = any(sign("rounding_note").search(passage.text) for passage in filing.draft.passages)
    disputed, seen = _disputed(filing.drafted), dict[object, Mistake]()
    for blame in blames(equations):
        is_total = any(isinstance(equation, Sum) for equation in blame.broken)
        if not is_total and any(_is_disputed(number, disputed) for number in blame.broken[0].operands):
            continue
        mistake = _mistake(blame, balancing, noted)
        right = round(blame.right / blame.number.step) if not blame.number.exact else blame.right
        earlier = seen.setdefault((is_total, blame.number.value, right), mistake)
        if earlier is mistake:
            (totals if is_total else percentages).mistakes.append(mistake)
        else:
            earlier.related += filter(None, [mistake.place, *mistake.related])
            earlier.sure |= mistake.sure
    return Proof(percentages, totals, noted, bool(allocations(filing.draft)) and not ledger.unread, expenses)


def of_draft(context: Context) -> Proof | None:
    return context.filing.once(prove) if context.filing.draft else None
