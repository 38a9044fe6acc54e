"""The share capital, and how much of each instrument is granted first and reserved.

They are settled from the statements of `reading/quantities/` and from the allocation tables.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial

from ...core.fact import Fact, Figure, agree, less, span, sum_of
from ...core.vocabulary import pattern
from ...formats.model import Document, once_per_document
from ..allocation.rows import is_sum
from ..allocation.tables import Allocation, allocations
from ..in_force.tally import shares_in
from ..prose import Prose, prose_of
from ..quantities import witnesses
from ..quantities.reader import quantity_statements
from ..quantities.roles import grant_named, without_asides
from ..quantities.statements import QuantityStatement, Role, StatingSentence
from ..scope import Instruments, scope_of
from .capital import read_capital
from .mentions import settle

_words = partial(pattern, "draft-quantities")


@dataclass
class Size:
    """The quantities of one instrument, or of several together."""

    total: Figure | None = None
    first: Figure | None = None
    reserve: Figure | None = None

    @property
    def granted(self) -> Figure | None:
        """The first grant, as stated or as the total less the reserve."""
        if self.first:
            return self.first
        if self.total and self.reserve:
            return less(self.total, self.reserve)
        return None


@dataclass
class Quantities:
    capital: Figure | None = None
    capital_share: Figure | None = None
    """The plan's printed percentage of the capital."""
    whole: Size = field(default_factory=Size)
    """What a mixed plan states of all its instruments together."""
    awards: dict[str, Size] = field(default_factory=dict)
    """By instrument."""
    shared_reserve: Figure | None = None
    """A reserve that belongs to no one instrument."""
    implied_capital: Figure | None = None
    """What the percentages of the capital agree that it is."""
    doubted_capital: Figure | None = None
    """A figure that was read for the capital and that those percentages rule out."""

    @property
    def known_capital(self) -> Figure | None:
        return self.capital or self.implied_capital

    @property
    def size_of_plan(self) -> Figure | None:
        """All that the plan grants, if every award's total is known."""
        totals = [size.total for size in self.awards.values() if size.total]
        if not totals or len(totals) < len(self.awards):
            return None
        if self.shared_reserve:
            totals.append(self.shared_reserve)
        return sum_of(totals)


@once_per_document
def quantities_of(document: Document) -> Quantities:
    """From 本计划拟授予90万股，占股本总额9,000万股的1%，其中预留10万股 come the capital, a total and a reserve."""
    instruments = scope_of(document).instruments
    sentences = quantity_statements(document)
    statements = [quantity for stating in sentences for quantity in stating.quantities if _gives_a_fact(quantity)]
    tables = allocations(document)
    measured = witnesses.in_sentences(sentences)
    capital = read_capital(statements, [*measured.values(), *witnesses.in_tables(tables)])
    found = Quantities(capital.fact, _capital_share(sentences, instruments))
    found.implied_capital, found.doubted_capital = capital.implied, capital.doubted
    by_percentage = {}
    if known_capital := found.known_capital:
        by_percentage = {statement: witness.quantity_on(known_capital) for statement, witness in measured.items()}
    found.awards = {name: _size(statements, tables, (name,), by_percentage) for name in instruments}
    _reserve_by_its_share(found, sentences)
    reserved = sum_of([size.reserve for size in found.awards.values() if size.reserve])
    if len(instruments) > 1:
        found.whole = _size(statements, tables, instruments, by_percentage)
        if not reserved.value:
            found.shared_reserve = found.whole.reserve
    _fill_reserves(found, reserved, prose_of(document))
    _fill_unused_instruments(found)
    _fill_capital_share(found)
    return found


def _gives_a_fact(quantity: QuantityStatement) -> bool:
    return quantity.role is not None and not quantity.counts_people


def _fill_capital_share(found: Quantities) -> None:
    """A doubted capital is not a missing one: the percentages that rule it out stand in for it."""
    own, implied, doubted = found.size_of_plan, found.implied_capital, found.doubted_capital
    if found.capital_share or not (own and implied and doubted):
        return
    least, most = span(implied)
    found.capital_share = Fact(own.value / implied.value, doubted.place, bounds=(own.value / most, own.value / least))


def _reserve_by_its_share(found: Quantities, sentences: list[StatingSentence]) -> None:
    """Reads 预留比例为25%, in a plan of one instrument that prints no quantity for its reserve."""
    if len(found.awards) != 1:
        return
    [size] = found.awards.values()
    if size.reserve or size.first or not size.total:
        return
    for stating in sentences:
        for percentage in stating.percentages:
            clause = stating.sentence.text[: percentage.span[0]].rpartition("，")[2]
            of_reserve = percentage.of_reserve or grant_named(clause, "") == "reserve"
            share = percentage.figures[0].fact("ratio")
            if share and of_reserve and percentage.base == "plan" and not stating.on_other_plans:
                size.reserve = shares_in(share, size.total)
                return


def _capital_share(sentences: list[StatingSentence], instruments: Instruments) -> Figure | None:
    """The first percentage of the capital in a sentence that gives the plan's total, before any of its parts."""
    for stating in sentences:
        totals = (quantity for quantity in stating.quantities if quantity.role == "total" and quantity.sure)
        if not any(total.instruments == instruments for total in totals):
            continue
        shares = [percentage.figures[0] for percentage in stating.percentages if percentage.base == "capital"]
        if shares and not _words("any_part").search(without_asides(shares[0].before)):
            return shares[0].fact("ratio")
    return None


def _size_in_table(table: Allocation, instruments: Instruments) -> Size | None:
    """What a table shows for these instruments, provided that it adds up."""
    column = table.column_of(instruments)
    if column is None:
        return None
    granted = [row.quantities[column] for row in table.grantees if column in row.quantities]
    if not any(figure.value for figure in granted):
        return None
    if table.total and table.adds_up(column):
        size = Size(table.total.quantities[column], sum_of(granted))
        reserves = [row.quantities[column] for row in table.rows if row.kind == "reserve" and column in row.quantities]
        if reserves:
            size.reserve = sum_of(reserves)
        return size
    last = table.rows[-1]
    if last.kind == "subtotal" and is_sum(last, table.grantees, column):
        return Size(first=last.quantities[column])
    if len(table.rows) == 1:
        return Size(total=granted[0])
    return None


def _size_in_largest_table(tables: list[Allocation], instruments: Instruments) -> Size:
    sizes = [size for table in tables if (size := _size_in_table(table, instruments))]
    return max(sizes, key=lambda size: size.first.value if size.first else 0, default=Size())


def _size(
    statements: list[QuantityStatement],
    tables: list[Allocation],
    instruments: Instruments,
    by_percentage: dict[QuantityStatement, Figure],
) -> Size:
    """`by_percentage` has what a statement would be, going by the share of the capital that follows it."""
    tabled = _size_in_largest_table(tables, instruments)
    other_quantities = {figure.value for table in tables for row in table.rows for figure in row.quantities.values()}
    other_quantities |= {statement.fact.value for statement in statements if statement.instruments != instruments}

    def in_role(role: Role) -> list[QuantityStatement]:
        return [each for each in statements if each.role == role and each.instruments == instruments]

    def borne_out(role: Role) -> list[Figure]:
        return [by_percentage[statement] for statement in in_role(role) if statement in by_percentage]

    # Only a table with a reserve is known to cover the whole award, so only it can contradict the text.
    is_whole_table = tabled.reserve is not None
    reserve = _settled(
        in_role("reserve"), tabled.reserve, other_quantities, borne_out("reserve"), table_is_sure=is_whole_table
    )
    first = _settled(in_role("first"), tabled.first, other_quantities, borne_out("first"), table_is_sure=False)
    totals = in_role("total")
    has_reserve = bool(reserve and reserve.value)
    if has_reserve and first:
        totals = [total for total in totals if not agree(total.fact, first)]  # A loose word for the first grant.
    if has_reserve and not is_whole_table:
        tabled.total = None
    by_equations = borne_out("total")
    if first and reserve and has_reserve:
        by_equations.append(sum_of([first, reserve]))
    total = _settled(totals, tabled.total, other_quantities, by_equations, table_is_sure=is_whole_table)
    if not total and first and reserve and has_reserve:
        total = sum_of([first, reserve])
    return Size(total, first, reserve)


def _settled(
    statements: list[QuantityStatement],
    tabled: Figure | None,
    other_quantities: set[Fraction],
    by_equations: list[Figure],
    *,
    table_is_sure: bool,
) -> Figure | None:
    """One fact from the text and a table. What the draft's equations make it decides between them.

    A statement that only repeats one of the draft's `other_quantities` is taken to mean that one, and is not held
    against the fact.
    """
    sure = [statement.fact for statement in statements if statement.sure]
    hints = [statement.fact for statement in statements if not statement.sure]
    if tabled:
        hints.append(tabled)
    likeliest = settle(sure, hints, by_equations)
    if not likeliest:
        return None
    sure = [fact for fact in sure if agree(fact, likeliest) or fact.value not in other_quantities]
    if sure and tabled and tabled.text and (table_is_sure or _bear_out(by_equations, tabled, likeliest)):
        sure.append(tabled)
    return settle(sure, hints, by_equations)


def _bear_out(by_equations: list[Figure], tabled: Figure, stated: Figure) -> bool:
    """Whether the text's own percentages side with the table, and against the text."""
    return bool(by_equations) and all(agree(each, tabled) and not agree(each, stated) for each in by_equations)


def _fill_reserves(found: Quantities, reserved: Figure, prose: Prose) -> None:
    """For each instrument whose reserve is not stated. `reserved` is the sum of those that are."""
    whole = found.whole
    leaves_none = (
        found.shared_reserve
        or (whole.reserve and agree(reserved, whole.reserve))
        or (whole.total and whole.first and agree(whole.total, whole.first))
    )
    for size in found.awards.values():
        if size.reserve:
            continue
        size.total = size.total or size.first
        if leaves_none:
            size.reserve = Fact(Fraction(0))
        else:
            size.reserve = _unstated_reserve(prose, size)


def _unstated_reserve(prose: Prose, size: Size) -> Figure | None:
    """Nought where the draft denies a reserve or never speaks of one; else what the first grant leaves."""
    for sentence in prose.own(_words("no_reserve")):
        if denial := _words("no_reserve").search(sentence.text):
            return sentence.says(Fraction(0), denial.span())
    total, first = size.total, size.first
    if not total:
        return None
    if not pattern("grants", "mentions_reserve").search(prose.text) or (first and agree(total, first)):
        return Fact(Fraction(0))
    if first and total.value > first.value:
        return less(total, first)
    return None


def _fill_unused_instruments(found: Quantities) -> None:
    """An instrument that only a shared reserve may be granted in has no quantity of its own."""
    if not found.shared_reserve or not found.whole.total:
        return
    totals = [size.total for size in found.awards.values() if size.total]
    if agree(sum_of([*totals, found.shared_reserve]), found.whole.total):
        for size in found.awards.values():
            size.total = size.total or Fact(Fraction(0), found.shared_reserve.place)
