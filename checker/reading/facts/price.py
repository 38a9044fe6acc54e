"""Each instrument's price, the market prices behind it, and the reasons and the adviser that cure a low one."""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern, patterns
from ...plan.model import Award
from ..prose import Prose
from ..scope import CLASSES, Instruments, Scope, narrowed
from ..sentence import Sentence
from .averages import Quote, quotes
from .mentions import settle

_LEAD_LENGTH = 60
_METHOD_LENGTH = 80
_LEAST_REASON = 20
_AFTER_ADVISER = 4
_words = partial(pattern, "draft-price")


class Mention(NamedTuple):
    figure: Figure
    instruments: Instruments
    sure: bool
    reserve: bool
    of_a_class: bool


def _about(clause: Sentence, match: re.Match[str], scope: Scope) -> Instruments:
    """The instrument named just before a price, or else the one that the price's own name or its section implies."""
    lead = clause.text[max(0, match.start() - _LEAD_LENGTH) : match.start()]
    near = scope.named(_words("last_price").split(lead)[-1], by_verbs=False)
    found = scope.instruments
    if _words("alike").search(match[0]):
        return scope.named(clause.text[: match.start("amount")]) or found
    for hint in (near, scope.named(match[0]), scope.named(clause.text), scope.section(clause.passage)):
        found = narrowed(found, hint)
    return found


def _respectively(clause: Sentence, scope: Scope) -> list[Mention]:
    """Prices listed in the order of their instruments."""
    match = _words("respectively").search(clause.text)
    if not match:
        return []
    named = (scope.named(part) for part in _words("conjunction").split(clause.text[: match.start("prices")]))
    order = list(dict.fromkeys(about for about in named if len(about) == 1))
    prices = [
        clause.read("price", price.span())
        for price in pattern("draft", "money").finditer(clause.text, *match.span("prices"))
    ]
    if len(order) == len(prices):
        return [Mention(price, about, True, False, False) for about, price in zip(order, prices, strict=True) if price]
    return [Mention(price, scope.within(clause.text, clause.passage), True, False, True) for price in prices if price]


def _in_clause(clause: Sentence, scope: Scope) -> Iterator[Mention]:
    matches = [(match, True) for match in _words("price").finditer(clause.text)]
    for name in ("purchase", "elliptic", "by_formula"):
        matches += [(match, name != "by_formula") for match in _words(name).finditer(clause.text)]
    for match, sure in matches:
        gap = match.groupdict().get("gap", "")
        figure = clause.read("price", match.span("amount"))
        if (
            not figure
            or _words("not_the_price").search(gap)
            or _words("repurchase").search(clause.text, 0, match.start())
        ):
            continue
        reserve = _words("reserve_only").match(clause.text[: match.start()]) or clause.under(_words("reserve_only"))
        yield Mention(
            figure,
            _about(clause, match, scope),
            sure and bool(_words("plain_gap").fullmatch(gap)),
            bool(reserve) and not _words("same_price").search(clause.text, 0, match.end()),
            bool(_words("of_a_class").search(clause.text, 0, match.end())),
        )


def _mentions(prose: Prose, scope: Scope) -> Iterator[Mention]:
    for sentence in prose.own(pattern("draft", "money")):
        if not _words("price_sign").search(sentence.text):
            continue
        doubtful = _words("changed").search(sentence.text) or sentence.under(pattern("draft", "accounting"))
        for clause in sentence.without(_words("aside")).split():
            for mention in _respectively(clause, scope) or _in_clause(clause, scope):
                yield mention._replace(sure=False) if doubtful else mention


def _price(mentions: list[Mention]) -> Figure | None:
    """The first grant's. Where classes of grantee pay differently, the lowest is the one to test."""
    mentions = [mention for mention in mentions if not mention.reserve] or mentions
    classes = [mention.figure for mention in mentions if mention.of_a_class and mention.sure]
    if classes:
        return min((mention.figure for mention in mentions if mention.sure), key=lambda figure: figure.value)
    return settle([m.figure for m in mentions if m.sure], [m.figure for m in mentions if not m.sure])


def _market(found: list[Quote], instrument: str, key: str) -> dict[int, Figure] | None:
    """An award's own quotes, or else the other awards': the market is the same for all."""
    own = [quote for quote in found if instrument in quote.instruments]
    chosen = [quote for quote in own or found if quote.key == key]
    figures = {}
    for days in sorted({quote.days for quote in chosen}):
        same = [quote for quote in chosen if quote.days == days]
        printed = [quote.figure for quote in found if quote.printed and (quote.key, quote.days) == (key, days)]
        stated = [quote.figure for quote in same if quote.printed]
        figure = stated[0] if key == "half_prices" else settle(stated, printed or [quote.figure for quote in same])
        if figure:
            figures[days] = figure
    return figures or None


def _method(prose: Prose, scope: Scope, instrument: str) -> Fact[str] | None:
    for sentence in prose.own(_words("method")):
        match = _words("method").search(sentence.text)
        if (
            match
            and instrument in scope.within(sentence.text, sentence.passage)
            and not _words("not_method").search(sentence.text)
        ):
            return sentence.read("text", (match.start(), match.start() + _METHOD_LENGTH))
    return None


def _explained(prose: Prose, scope: Scope, instrument: str, whole_draft: bool) -> Fact[bool] | None:
    """Reasons count where they stand in the chapter on price, or speak of the pricing themselves."""
    for sentence in prose.having(_words("reason")):
        text = sentence.text
        on_price = sentence.under(_words("method_heading")) or _words("pricing").search(text)
        if not on_price or len(text) < _LEAST_REASON or _words("not_reasons").search(text):
            continue
        if instrument in scope.section(sentence.passage) and not sentence.under(_words("other_heading")):
            return sentence.says(True)
    return Fact(False) if whole_draft and not _has_own_method(prose, scope, instrument) else None


def _has_own_method(prose: Prose, scope: Scope, instrument: str) -> bool:
    """Whether setting out another method, with no reasons, explains it is for counsel to judge."""
    sign = patterns("draft-price", "own_method")["restricted" if instrument in CLASSES else "option"]
    return any(
        sign.search(sentence.text) and scope.within(sentence.text, sentence.passage) == (instrument,)
        for sentence in prose.own(_words("own_method_word"))
    )


def read_prices(prose: Prose, scope: Scope, awards: dict[str, Award], whole_draft: bool) -> None:
    """Fills in each award."""
    mentions = list(_mentions(prose, scope))
    found = quotes(prose, scope)
    for instrument, award in awards.items():
        own = [mention for mention in mentions if mention.instruments == (instrument,)]
        award.price = _price(own or [mention for mention in mentions if instrument in mention.instruments])
        award.price_method = None if award.price else _method(prose, scope, instrument)
        award.averages = _market(found, instrument, "averages")
        award.half_prices = _market(found, instrument, "half_prices")
        award.closes = _market(found, instrument, "closes")
        award.price_explained = _explained(prose, scope, instrument, whole_draft)


def read_adviser(prose: Prose) -> Fact[bool] | None:
    """An adviser may appear only in a separate report, so the draft's silence settles nothing."""
    for sentence, match in prose.matches(_words("engaged")):
        if not _words("conditional").search(sentence.text, 0, match.end() + _AFTER_ADVISER):
            return sentence.says(True, match.span())
    return None
