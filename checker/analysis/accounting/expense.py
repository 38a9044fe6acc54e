"""The expense of class 1 stock, worked out afresh: its total, and how it falls over the years."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import dropwhile, pairwise, zip_longest

from ...core.fact import Place
from ...core.numerals import SCALES, decimal
from ...formats.model import Document, Passage, Table
from ...plan.model import Award
from ...reading.claims.equations import Ledger, Number, sign
from ...reading.claims.expense import Expense
from ...reading.scope import scope_of
from ...reading.sentence import Sentence
from ..arithmetic.proof import prove
from ..context import Context

_YEAR = 12
_CLOSE = Fraction(1, 2000)
_LEAD_BLOCKS = 24
_WAN = SCALES["万"]


@dataclass
class Spread:
    """One line of an expense table against straight-line spreading over each tranche's lock-up."""

    fits: bool
    settled: bool
    """False where the line may hold other schedules, or tranches of different values."""
    locks: list[int]
    fitting: list[int]
    """Other months that the line does fit, if there are any."""
    years: list[str]
    """What the lock-ups give."""
    place: Place | None


@dataclass
class Valuation:
    """A total against quantity × (market price − grant price)."""

    agrees: bool
    printed: str
    right: str
    quantity: Fraction
    unit_cost: Fraction
    place: Place | None
    source: Place | None


def _lines(context: Context, award: Award) -> Iterator[tuple[Document, Expense]]:
    """The award's own lines of the expense tables, less those of a reserve, which is granted later."""
    draft = context.filing.draft
    if not draft or not award.instrument:
        return
    scope, lines = scope_of(draft), context.filing.once(prove).expenses
    sizes = Counter(line.table for line in lines)
    for line in lines:
        about = scope.named(line.label, by_verbs=False) or scope.of(line.table)
        summing = sizes[line.table] > 1 and sign("total_row").search(line.label)
        if about == (award.instrument.value,) and not summing and not sign("not_the_cost").search(line.label):
            yield draft, line


def _sound_lines(context: Context, award: Award) -> Iterator[tuple[Document, Expense]]:
    """A line that doesn't add up is another rule's finding."""
    return ((draft, line) for draft, line in _lines(context, award) if not (line.total and line.total.off))


def is_tabled(context: Context, award: Award) -> bool:
    return any(_lines(context, award))


def _lead(draft: Document, table: Table, award: Award) -> list[Sentence]:
    """The paragraphs of the same chapter, above the table, that may be about this award."""
    end, scope = draft.blocks.index(table), scope_of(draft)
    blocks = draft.blocks[max(0, end - _LEAD_BLOCKS) : end]
    passages = [block for block in blocks if isinstance(block, Passage) and block.headings[:1] == table.headings[:1]]
    return [Sentence.whole(p) for p in passages if award.instrument and scope.of(p) == (award.instrument.value,)]


def _quantities(line: Expense, award: Award) -> list[Fraction]:
    """What the table says that it covers; or else the first grant, or the whole award."""
    for column, number in line.cells.items():
        if number.value and column not in line.periods and sign("quantity_header").search(line.headers[column]):
            return [number.value * (_WAN if "万" in line.headers[column] else 1)]
    if not award.total:
        return []
    return [award.total.value - (award.reserve.value if award.reserve else 0), award.total.value]


class _Years:
    """A line's years as shares of their sum, from the first that bears any cost."""

    def __init__(self, line: Expense, shares: Sequence[Fraction]) -> None:
        self.numbers = list(dropwhile(lambda year: not year.value, line.years))
        self.total = sum((year.value for year in self.numbers), Fraction(0))
        self.shares = shares

    def spread(self, locks: Sequence[int]) -> list[Fraction]:
        """What these lock-ups give, from the start within the first year that suits that year's cost."""
        costs = [(share * self.total, lock) for share, lock in zip(self.shares, locks, strict=True)]
        months = min(self.numbers[0].value / sum(cost / lock for cost, lock in costs), Fraction(_YEAR))
        booked = [Fraction(0)]
        while booked[-1] < self.total:
            booked.append(sum((cost * min(months / lock, Fraction(1)) for cost, lock in costs), Fraction(0)))
            months += _YEAR
        return [later - earlier for earlier, later in pairwise(booked)]

    def fit(self, locks: Sequence[int], tolerance: Fraction) -> bool:
        slack = tolerance * self.total + self.numbers[0].step
        pairs = zip_longest(self.spread(locks), (year.value for year in self.numbers), fillvalue=Fraction(0))
        return all(abs(one - other) <= slack for one, other in pairs)

    def fitting(self, locks: Sequence[int]) -> list[int]:
        """Lock-ups that a drafter may have used instead. Only a close fit tells, as a loose one comes by chance."""
        shifted = ([lock + change for lock in locks] for change in (-_YEAR, *range(_YEAR + 1)))
        others = [*shifted, [_YEAR * (number + 1) for number in range(len(locks))], [max(locks)] * len(locks)]
        return next((list(dict.fromkeys(other)) for other in others if min(other) > 0 and self.fit(other, _CLOSE)), [])


def _has_classes(award: Award) -> bool:
    """Whether classes of grantee have schedules, and perhaps prices, of their own."""
    return any(not (schedule.reserve and schedule.reserve.value) for schedule in award.other_schedules or [])


def _may_differ(draft: Document, line: Expense, award: Award) -> bool:
    """Whether the line may take in a reserve that is granted later, or tranches that a model values apart."""
    reserve, total = award.reserve, award.total
    if reserve and reserve.value and total and _quantities(line, award) == [total.value]:
        return True
    return any(sign("valuation_model").search(words.text) for words in _lead(draft, line.table, award))


def spreads(context: Context, award: Award, tolerance: Fraction, wait: int) -> list[Spread]:
    """A year may be out by `tolerance` of the total, and the lock-ups may each be longer by up to `wait` months."""
    tranches = [(t.start.value, t.share.value) for t in award.tranches or [] if t.start and t.start.value and t.share]
    whole = sum(share for _, share in tranches)
    if not whole or len(tranches) < len(award.tranches or []):
        return []
    locks = [lock for lock, _ in tranches]
    found = []
    for draft, line in _sound_lines(context, award):
        years = _Years(line, [share / whole for _, share in tranches])
        fits = any(years.fit([lock + longer for lock in locks], tolerance) for longer in range(wait + 1))
        fitting = [] if fits else years.fitting(locks)
        settled = fits or bool(fitting) or not (_has_classes(award) or _may_differ(draft, line, award))
        first = years.numbers[0]
        found.append(Spread(fits, settled, locks, fitting, [*map(first.written, years.spread(locks))], first.place))
    return found


def _unit_costs(lead: list[Sentence], price: Fraction) -> Iterator[tuple[Fraction, Number]]:
    """Each cost of one share that the text gives, with the figure that gives it."""
    for name, less in (("market_price", price), ("unit_cost", 0), ("unit_cost", price), ("market_price", 0)):
        for words in reversed(lead):
            for match in sign(name).finditer(words.text):
                if (number := Ledger().read(words, match.span(1))) and number.value > less:
                    yield number.value - less, number


def valuations(context: Context, award: Award) -> list[Valuation]:
    """Only where the draft prints a market price or a cost a share, and takes nothing off by a model."""
    found = []
    for draft, line in _sound_lines(context, award):
        lead = _lead(draft, line.table, award)
        if (
            not line.total
            or not award.price
            or _has_classes(award)
            or any(sign("valuation_model").search(words.text) for words in lead)
        ):
            continue
        total = line.total.stated
        in_wan = any(
            "万元" in text for text in (*line.headers.values(), line.label, *(words.text for words in lead[-3:]))
        )
        readings = [
            (quantity, cost, source, quantity / scale)
            for cost, source in _unit_costs(lead, award.price.value)
            for quantity in _quantities(line, award)
            for scale in (_WAN, 1)
        ]
        if readings:
            agrees = any(
                abs(cost * scaled - total.value) <= total.step + scaled * source.step / 2
                for _, cost, source, scaled in readings
            )
            quantity, cost, source, _ = readings[0]
            right = decimal(quantity * cost / (_WAN if in_wan else 1), 2, 2)
            found.append(Valuation(agrees, total.written(), right, quantity, cost, total.place, source.place))
    return found
