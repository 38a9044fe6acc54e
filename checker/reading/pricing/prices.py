"""Finds each statement of a grant price or an exercise price, and whose price it is."""

import re
from collections.abc import Iterator
from functools import partial

from ...core.vocabulary import pattern
from ...formats.model import Document, once_per_document
from ..figures import ScannedFigure, figure_at, figures_in
from ..prose import prose_of
from ..scope import Instruments, Scope, narrowed, scope_of
from ..sentence import Sentence
from .money import price_of
from .statements import PriceStatement, Standing

_LEAD_LENGTH = 60
_WORDINGS: dict[str, Standing] = {
    "named_price": "sure",
    "purchase_price": "sure",
    "second_price": "sure",
    "price_of_a_class": "sure",
    "price_by_formula": "likely",
}
_words = partial(pattern, "draft-price")


@once_per_document
def price_statements(document: Document) -> list[PriceStatement]:
    """This plan's prices, clause by clause.

    >>> from jililint.formats.read import read_document
    >>> text = "# 甲公司股票期权激励计划\\n\\n行权价格为每份8.00元；预留部分的行权价格为9元。"
    >>> [(each.figure.text, each.of_reserve) for each in price_statements(read_document(text.encode(), "draft.md"))]
    [('8.00元', False), ('9元', True)]
    """
    scope = scope_of(document)
    found = []
    for sentence in prose_of(document).own(_words("may_hold_money")):
        if not _words("price_sign").search(sentence.text):
            continue
        is_doubtful = _words("changed").search(sentence.text) or sentence.under(pattern("draft", "accounting"))
        for clause in sentence.without(_words("aside")).split():
            statements = _respectively(clause, scope) or list(_one_by_one(clause, scope))
            if is_doubtful:
                for statement in statements:
                    statement.standing = "likely"
            found += statements
            found += _in_passing(clause, scope, {statement.figure.span for statement in statements})
    return found


def _respectively(clause: Sentence, scope: Scope) -> list[PriceStatement]:
    """Reads 行权价格和授予价格分别为10元和5元. Prices that can't be paired with instruments are those of classes."""
    match = _words("respectively").search(clause.text)
    if not match:
        return []
    start, end = match.span("prices")
    named = (scope.named(words) for words in _words("conjunction").split(clause.text[:start]))
    owners: list[Instruments] = list(dict.fromkeys(instruments for instruments in named if len(instruments) == 1))
    figures = [figure for figure in figures_in(clause, "yuan") if start <= figure.start < end]
    of_a_class = len(owners) != len(figures)
    if of_a_class:
        owners = [scope.within(clause.text, clause.passage)] * len(figures)
    return [
        PriceStatement(figure, fact, instruments, "sure", of_a_class=of_a_class)
        for figure, instruments in zip(figures, owners, strict=True)
        if (fact := price_of(figure))
    ]


def _one_by_one(clause: Sentence, scope: Scope) -> Iterator[PriceStatement]:
    for wording, standing in _WORDINGS.items():
        for match in _words(wording).finditer(clause.text):
            figure = figure_at(clause, match.span("amount"))
            if figure and (statement := _statement(figure, match, standing, scope)):
                yield statement


def _statement(figure: ScannedFigure, match: re.Match[str], standing: Standing, scope: Scope) -> PriceStatement | None:
    clause, fact = figure.sentence, price_of(figure)
    gap = match.groupdict().get("gap", "")
    before, through = clause.text[: match.start()], clause.text[: match.end()]
    if not fact or _words("not_the_price").search(gap) or _words("repurchase").search(before):
        return None
    if not _words("only_plain_words").fullmatch(gap):
        standing = "likely"
    with_name = clause.text[: match.start("gap")] if "gap" in match.groupdict() else before
    names_reserve = _words("reserve_only").match(with_name) or clause.under(_words("reserve_only"))
    return PriceStatement(
        figure,
        fact,
        _instruments(clause, match, scope),
        standing,
        of_reserve=bool(names_reserve) and not _words("same_price").search(through),
        of_a_class=bool(_words("of_a_class").search(through) or _words("for_a_class").match(clause.text, match.end())),
    )


def _instruments(clause: Sentence, match: re.Match[str], scope: Scope) -> Instruments:
    """The instrument named just before a price, or else the one that the price's own name or its section implies."""
    if _words("alike").search(match[0]):
        return scope.named(clause.text[: match.start("amount")]) or scope.instruments
    lead = clause.text[max(0, match.start() - _LEAD_LENGTH) : match.start()]
    just_before = scope.named(_words("last_price").split(lead)[-1], by_verbs=False)
    found = scope.instruments
    for hint in (just_before, scope.named(match[0]), scope.named(clause.text), scope.section(clause.passage)):
        found = narrowed(found, hint)
    return found


def _in_passing(clause: Sentence, scope: Scope, taken: set[tuple[int, int]]) -> Iterator[PriceStatement]:
    """Further amounts after the price's name, such as the 9元 of 授予价格：甲类8元，乙类9元."""
    name = _words("price_name").search(clause.text)
    if not name:
        return
    for match in _words("passing_price").finditer(clause.text, name.start()):
        figure = figure_at(clause, match.span("amount"))
        if figure and figure.span not in taken and (fact := price_of(figure)):
            yield PriceStatement(figure, fact, scope.within(clause.text, clause.passage), "passing")
