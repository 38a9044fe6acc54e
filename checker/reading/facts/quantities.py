"""The share capital, and how much of each instrument is granted first and reserved.

They are settled from the statements of `reading/quantities/` and from the allocation tables.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial

from ...core.fact import Fact, Figure, agree, less, sum_of
from ...core.vocabulary import pattern
from ...formats.model import Document, once_per_document
from ..allocation.rows import is_sum
from ..allocation.tables import Allocation, allocations
from ..prose import Prose, prose_of
from ..quantities.reader import quantity_statements
from ..quantities.roles import without_asides
from ..quantities.statements import QuantityStatement, Role, StatingSentence
from ..scope import Instruments, scope_of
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


@once_per_document
def quantities_of(document: Document) -> Quantities:
    """From 本计划拟授予90万股，占股本总额9,000万股的1%，其中预留10万股 come the capital, a total and a reserve."""
    instruments = scope_of(document).instruments
    sentences = quantity_statements(document)
    statements = [quantity for stating in sentences for quantity in stating.quantities if _gives_a_fact(quantity)]
    tables = allocations(document)
    found = Quantities(_capital(statements), _capital_share(sentences, instruments))
    found.awards = {instrument: _size(statements, tables, (instrument,)) for instrument in instruments}
    reserved = sum_of([size.reserve for size in found.awards.values() if size.reserve])
    if len(instruments) > 1:
        found.whole = _size(statements, tables, instruments)
        if not reserved.value:
            found.shared_reserve = found.whole.reserve
    _fill_reserves(found, reserved, prose_of(document))
    _fill_unused_instruments(found)
    return found


def _gives_a_fact(quantity: QuantityStatement) -> bool:
    return quantity.role is not None and not quantity.counts_people


def _capital(statements: list[QuantityStatement]) -> Figure | None:
    capitals = [statement for statement in statements if statement.role == "capital"]
    sure = [capital.fact for capital in capitals if capital.sure]
    return settle(sure, [capital.fact for capital in capitals if not capital.sure])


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


def _size(statements: list[QuantityStatement], tables: list[Allocation], instruments: Instruments) -> Size:
    tabled = _size_in_largest_table(tables, instruments)
    other_quantities = {figure.value for table in tables for row in table.rows for figure in row.quantities.values()}
    other_quantities |= {statement.fact.value for statement in statements if statement.instruments != instruments}

    def in_role(role: Role) -> list[QuantityStatement]:
        return [each for each in statements if each.role == role and each.instruments == instruments]

    # Only a table with a reserve is known to cover the whole award, so only it can contradict the text.
    is_whole_table = tabled.reserve is not None
    reserve = _settled(in_role("reserve"), tabled.reserve, other_quantities, table_is_sure=is_whole_table)
    first = _settled(in_role("first"), tabled.first, other_quantities, table_is_sure=False)
    totals = in_role("total")
    has_reserve = bool(reserve and reserve.value)
    if has_reserve and first:
        totals = [total for total in totals if not agree(total.fact, first)]  # A loose word for the first grant.
    if has_reserve and not is_whole_table:
        tabled.total = None
    total = _settled(totals, tabled.total, other_quantities, table_is_sure=is_whole_table)
    if not total and first and reserve and has_reserve:
        total = sum_of([first, reserve])
    return Size(total, first, reserve)


def _settled(
    statements: list[QuantityStatement], tabled: Figure | None, other_quantities: set[Fraction], *, table_is_sure: bool
) -> Figure | None:
    """One fact from the text and a table.

    A statement that only repeats one of the draft's `other_quantities` is taken to mean that one, and is not held
    against the fact.
    """
    sure = [statement.fact for statement in statements if statement.sure]
    hints = [statement.fact for statement in statements if not statement.sure]
    if tabled:
        hints.append(tabled)
    likeliest = settle(sure, hints)
    if not likeliest:
        return None
    sure = [fact for fact in sure if agree(fact, likeliest) or fact.value not in other_quantities]
    if sure and table_is_sure and tabled and tabled.text:
        sure.append(tabled)
    return settle(sure, hints)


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
