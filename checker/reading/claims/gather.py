"""Every equation that a draft claims, gathered from its sentences and its tables."""

from dataclasses import dataclass

from ...core.vocabulary import pattern
from ...formats.model import Document
from ...plan.model import Plan
from ..allocation.tables import allocations
from ..prose import prose_of
from .bases import Bases, implied
from .equations import Equation, Ledger
from .expense import Expense, read_expenses
from .head_counts import read_heads
from .percentages import claim_percentages
from .prices import claim_prices
from .size_tables import claim_size_tables
from .table_percentages import read_columns
from .table_sums import read_open_table, read_rows
from .totals import claim_totals


@dataclass
class DraftClaims:
    equations: list[Equation]
    expenses: list[Expense]
    """The lines of its expense tables, whose sums are among the equations."""
    has_rounding_note: bool
    """Whether it says that its figures may not add up because they are rounded."""
    table_read: bool
    """Whether it has an allocation table, and every quantity that the table sums could be read."""


def gather_claims(draft: Document, plan: Plan) -> DraftClaims:
    """`plan` holds the facts that were read from the same draft."""
    ledger = Ledger()
    expenses = read_expenses(draft, ledger)
    bases, tables = Bases(draft, ledger), allocations(draft)
    # The text comes before the tables, since it may print a further capital that they are measured on.
    amounts = claim_percentages(draft, ledger, bases)
    claim_totals(draft, amounts, ledger)
    claim_size_tables(draft, ledger)
    for table in tables:
        read_rows(table, ledger)
        read_columns(table, ledger, bases)
    read_open_table(tables, bases, ledger)
    read_heads(draft, tables, plan.plan.participants, ledger)
    claim_prices(draft, plan.awards or [], ledger)
    if capital := implied(bases.without_capital):
        ledger.equations += (claim.of(capital) for claim in bases.without_capital)
    has_rounding_note = bool(pattern("proof", "rounding_note").search(prose_of(draft).text))
    return DraftClaims(ledger.equations, expenses, has_rounding_note, bool(tables) and not ledger.unread)
