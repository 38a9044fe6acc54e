"""Which lines of the expense tables are an instrument's, and what the draft says that their total rests on."""

from collections import Counter
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ...core import numerals
from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern
from ...formats.model import Document, Passage, Table
from ..claims.equations import Ledger, Number
from ..figures import figure_at
from ..scope import scope_of
from ..sentence import Sentence, normalise_punctuation
from ..tables.cells import unit_in_header
from .expense_table import Expense

TEN_THOUSAND = numerals.SCALES["万"]
_BLOCKS_ABOVE = 24
_PARAGRAPHS_WITH_UNIT = 3
_pattern = partial(pattern, "expense")


class ValuationInputs(NamedTuple):
    """What stands in one line of an expense table and in the text above it. The nearest figure comes first."""

    quantity_cell: Figure | None
    """The shares that the line says it covers."""
    market_prices: list[Number]
    costs_of_a_share: list[Number]
    uses_model: bool
    """Whether a model or a discount enters the value."""
    scale: int
    """The yuan that a 1 in the table stands for."""
    states_scale: bool
    """Whether the table or the lines above it say so."""

    @property
    def quantity(self) -> Fraction | None:
        if self.quantity_cell is None:
            return None
        return self.quantity_cell.value


def lines_of(instrument: str, draft: Document, lines: list[Expense]) -> list[Expense]:
    """An instrument's own lines, less sums of lines and those of a reserve, which is granted later."""
    scope = scope_of(draft)
    lines_in_table = Counter(line.table for line in lines)
    own_lines = []
    for line in lines:
        if any(_pattern("header_of_target").search(words) for words in (line.label, *line.headers.values())):
            continue
        if _pattern("introduces_combined_table").search(_lead_of(line.table, draft)) and len(scope.instruments) > 1:
            instruments = scope.named(line.label, by_verbs=False)
        else:
            instruments = scope.named(line.label, by_verbs=False) or scope.of(line.table)
        sums_others = lines_in_table[line.table] > 1 and _pattern("label_of_total").search(line.label)
        if (
            instruments == (instrument,)
            and not sums_others
            and not _pattern("label_of_partial_cost").search(line.label)
        ):
            own_lines.append(line)
    return own_lines


def _lead_of(table: Table, draft: Document) -> str:
    lead = scope_of(draft).lead(table)
    if lead is None:
        return ""
    return lead.text.rstrip("。").rpartition("。")[2]


def valuation_inputs(instrument: str, draft: Document, line: Expense) -> ValuationInputs:
    """Read the line's own columns, and the paragraphs on the instrument that stand above its table.

    每股成本为收盘价减授予价格，暂以收盘价10.00元测算  ->  a market price of 10.00, and no model
    """
    paragraphs = _paragraphs_above(line.table, draft, instrument)
    scale = _scale(line, draft)
    return ValuationInputs(
        quantity_cell=_quantity(line),
        market_prices=_amounts(paragraphs, "market_price"),
        costs_of_a_share=_amounts(paragraphs, "cost_of_a_share"),
        uses_model=any(_pattern("valuation_model").search(paragraph.text) for paragraph in paragraphs),
        scale=scale or 1,
        states_scale=scale is not None,
    )


def _paragraphs_above(table: Table, draft: Document, instrument: str) -> list[Sentence]:
    """Those of the same chapter that are about the instrument, the nearest first."""
    scope = scope_of(draft)
    end = draft.blocks.index(table)
    return [
        Sentence.whole(block)
        for block in reversed(draft.blocks[max(0, end - _BLOCKS_ABOVE) : end])
        if isinstance(block, Passage) and block.headings[:1] == table.headings[:1] and scope.of(block) == (instrument,)
    ]


def _quantity(line: Expense) -> Figure | None:
    for column, number in line.cells.items():
        header = line.headers[column]
        if column in line.periods or not number.value or not _pattern("header_of_quantity").search(header):
            continue
        if unit := unit_in_header(header, "shares"):
            shares = number.printed.times(unit.factor, str(unit))
            return Fact(shares.value, number.place, shares.written(), shares.bounds)
        return None  # With no unit it could be shares or 万, so the plan's own quantity is the surer guide.
    return None


def _amounts(paragraphs: list[Sentence], entry: str) -> list[Number]:
    amounts = []
    for paragraph in paragraphs:
        for match in _pattern(entry).finditer(paragraph.text):
            if amount := Ledger().digits(figure_at(paragraph, match.span(1))):
                amounts.append(amount)
    return amounts


def _scale(line: Expense, draft: Document) -> int | None:
    """By the table's own headers, or else by the nearest of the few paragraphs above it that names a unit."""
    end = draft.blocks.index(line.table)
    above = reversed(draft.blocks[max(0, end - _PARAGRAPHS_WITH_UNIT) : end])
    headers = [header for header in line.headers.values() if not _pattern("header_of_price").search(header)]
    own_words = "|".join([*headers, line.label])
    for text in (own_words, *(block.text for block in above if isinstance(block, Passage))):
        if _pattern("in_ten_thousand_yuan").search(text):
            return TEN_THOUSAND
        if pattern("valuation", "in_yuan").search(normalise_punctuation(text)):
            return 1
    return None
