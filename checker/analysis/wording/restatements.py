"""One fact that a document states in two ways, where the fact is no figure."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations

from ...core import numerals
from ...core.vocabulary import patterns, words
from ...formats.model import Document, Passage
from ...reading.period_labels import period_lists
from ...reading.prose import Prose, prose_of
from ...reading.scope import CLASSES, scope_of
from ...reading.search import Hit, hits
from ..context import Context
from .faults import WordingFault, is_in_fragment
from .identity import identity_conflicts


def conflicts(context: Context) -> list[WordingFault]:
    """Statements that disagree.

    The kinds are `source`, `cut-off`, `reserve`, `periods`, `instrument`, `label`, `code`, `short-name`, `name`,
    `year`, `version` and `date`.
    """
    if not context.filing.draft:
        return []
    return conflicts_of(context.filing.draft)


def conflicts_of(document: Document) -> list[WordingFault]:
    prose = prose_of(document)
    found = [
        *identity_conflicts(prose),
        *_source_conflicts(prose),
        *_cut_off_conflicts(prose),
        *_reserve_conflicts(prose),
        *_period_conflicts(prose),
        *_instrument_conflicts(prose),
    ]
    return [fault for fault in found if not is_in_fragment(document, fault.place)]


def _own_hits(prose: Prose, name: str) -> list[Hit]:
    """The hits of a search, less those in an account of another plan."""
    found = list(hits(prose, words("restatements", name)))
    if not found:
        return []
    on_other_plans = {sentence.passage for sentence in prose.on_other_plans}
    return [hit for hit in found if hit.passage not in on_other_plans]


def _source_conflicts(prose: Prose) -> Iterator[WordingFault]:
    """股票来源为定向发行 in one place and 股票来源为二级市场回购 in another, of the same instruments."""
    statements = []
    for hit in _own_hits(prose, "source_of_shares"):
        sources = {name for name, sign in patterns("restatements", "sources").items() if sign.search(hit.words)}
        if sources:
            statements.append((hit, sources))
    for (first, first_sources), (second, second_sources) in combinations(statements, 2):
        if first_sources != second_sources and first.instruments == second.instruments and _same_grant(first, second):
            yield WordingFault("source", second.words, first.words, second.place, first.place)
            return


def _same_grant(first: Hit, second: Hit) -> bool:
    """The first grant and the reserve may draw on different sources."""
    grant = patterns("restatements", "grants")
    return all(bool(sign.search(first.clause)) == bool(sign.search(second.clause)) for sign in grant.values())


def _cut_off_conflicts(prose: Prose) -> Iterator[WordingFault]:
    """The reserve's terms turn on 2026年第三季度报告 in one place, and on 2025年第三季度报告 in another."""
    by_instruments: dict[tuple[str, ...], list[Hit]] = {}
    for hit in _own_hits(prose, "reserve_cut_off"):
        by_instruments.setdefault(tuple(hit.instruments), []).append(hit)
    for statements in by_instruments.values():
        counts = Counter(_cut_off(hit) for hit in statements)
        usual = max(statements, key=lambda hit: counts[_cut_off(hit)])
        for hit in statements:
            if _cut_off(hit) != _cut_off(usual):
                yield WordingFault("cut-off", hit.words, usual.words, hit.place, usual.place)


def _cut_off(hit: Hit) -> tuple[str, str]:
    """The year, and the report or the day within it."""
    year, event = hit.groups
    for name, sign in patterns("restatements", "reports").items():
        if sign.search(event):
            return year, name
    return year, event


def _reserve_conflicts(prose: Prose) -> Iterator[WordingFault]:
    """A clause on the reserve, in a plan that says that it has none."""
    denials = _own_hits(prose, "no_reserve")
    if not denials:
        return
    without_reserve = {instrument for denial in denials for instrument in denial.instruments}
    for hit in _own_hits(prose, "reserve_clause"):
        if without_reserve.issuperset(hit.instruments):
            yield WordingFault("reserve", hit.words, denials[0].words, hit.place, denials[0].place)
            return  # The clauses on a reserve came in together, and are one mistake.


def _period_conflicts(prose: Prose) -> Iterator[WordingFault]:
    """分三期归属, where no table of the document has three periods."""
    statements = _own_hits(prose, "count_of_periods")
    if not statements:
        return
    last_labels = [labels[-1] for table in prose.document.tables for labels in period_lists(table)]
    for hit in statements:
        count = numerals.whole(hit.groups[0])
        if last_labels and count and all(label.value != count for label in last_labels):
            nearest = min(last_labels, key=lambda label: abs(label.cell.index - hit.passage.index))
            yield WordingFault("periods", hit.words, nearest.cell.text, hit.place, nearest.cell.place())


def _instrument_conflicts(prose: Prose) -> Iterator[WordingFault]:
    """A plan of options and stock, whose chapter on grantees speaks of only one of them."""
    scope = scope_of(prose.document)
    has_stock = not set(CLASSES).isdisjoint(scope.instruments)
    if not has_stock or "option" not in scope.instruments:
        return
    hits_by_chapter: dict[Passage, list[Hit]] = {}
    for hit in _own_hits(prose, "award_in_common_clause"):
        hits_by_chapter.setdefault(hit.passage.headings[0], []).append(hit)
    # A chapter that was copied from a plan of one instrument is one mistake.
    for chapter, (first, *others) in hits_by_chapter.items():
        text = "\n".join(passage.text for passage in prose.passages if chapter in (passage, *passage.headings))
        named = scope.named(text, by_verbs=False)
        if "option" not in named or set(CLASSES).isdisjoint(named):
            again = others[0].place if others else None
            yield WordingFault("instrument", first.words, words("restatements", "any_award"), first.place, again)
