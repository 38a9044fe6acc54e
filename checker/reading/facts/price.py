"""Each instrument's price, the market prices behind it, and the reasons and the adviser that make a low one lawful."""

from fractions import Fraction
from functools import cache, partial

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern, shipped
from ...plan import values
from ...plan.model import Award
from ..figures import figures_in
from ..pricing.prices import price_statements
from ..pricing.statements import PriceStatement
from ..prose import Prose
from ..scope import Scope
from ..sentence import Sentence
from .averages import read_market_prices
from .mentions import settle

_METHOD_LENGTH = 80
_LEAST_REASON = 20
_AFTER_ADVISER = 4
_words = partial(pattern, "draft-price")


def read_prices(prose: Prose, scope: Scope, awards: dict[str, Award], whole_draft: bool) -> None:
    """Fill in each award. 授予价格为每股6.50元 gives its price, and 授予价格按回购均价确定 a method in place of one."""
    statements = [statement for statement in price_statements(prose.document) if statement.standing != "passing"]
    read_market_prices(prose.document, awards)
    for instrument, award in awards.items():
        own = [statement for statement in statements if statement.instruments == (instrument,)]
        shared = [statement for statement in statements if instrument in statement.instruments]
        award.price = _price(own or shared)
        if not award.price:
            award.price_method = _method(prose, scope, instrument)
        award.price_explained = _reasons(prose, scope, instrument)
        # Whether it explains a method of its own merely by setting it out is for counsel to judge.
        if not award.price_explained and whole_draft and not _has_own_method(prose, scope, instrument):
            award.price_explained = Fact(False)


def _price(statements: list[PriceStatement]) -> Figure | None:
    """The first grant's. Where classes of grantee pay differently, the lowest is the one to test."""
    statements = [statement for statement in statements if not statement.of_reserve] or statements
    sure = [statement for statement in statements if statement.standing == "sure"]
    if any(statement.of_a_class for statement in sure):
        return min((statement.fact for statement in sure), key=lambda price: price.value)
    hints = [statement.fact for statement in statements if statement.standing != "sure"]
    return settle([statement.fact for statement in sure], hints)


def _method(prose: Prose, scope: Scope, instrument: str) -> Fact[str] | None:
    for sentence in prose.own(_words("method")):
        match = _words("method").search(sentence.text)
        if not match or _words("not_method").search(sentence.text):
            continue
        if instrument in scope.within(sentence.text, sentence.passage):
            return sentence.read("text", (match.start(), match.start() + _METHOD_LENGTH))
    return None


def _reasons(prose: Prose, scope: Scope, instrument: str) -> Fact[bool] | None:
    """Reasons count where they stand in the chapter on price, or speak of the pricing themselves."""
    for sentence in prose.having(_words("reason")):
        text = sentence.text
        on_price = sentence.under(_words("method_heading")) or _words("pricing").search(text)
        if not on_price or len(text) < _LEAST_REASON or _words("not_reasons").search(text):
            continue
        if instrument in scope.section(sentence.passage) and not sentence.under(_words("other_heading")):
            return sentence.says(True)
    return None


def _has_own_method(prose: Prose, scope: Scope, instrument: str) -> bool:
    """Whether the draft names a method of its own, or takes a smaller part of an average than the law's."""
    for sentence in prose.own(_words("own_method_word")):
        departs = _words("own_method_by_name").search(sentence.text) or _is_under_usual_share(sentence, instrument)
        if departs and scope.within(sentence.text, sentence.passage) == (instrument,):
            return True
    return False


def _is_under_usual_share(sentence: Sentence, instrument: str) -> bool:
    for figure in figures_in(sentence, "ratio"):
        if not figure.number or figure.number.unit != "%":
            continue
        if _words("average_just_before").search(figure.before) and figure.number.value < usual_share(instrument):
            return True
    return False


@cache
def usual_share(instrument: str) -> Fraction:
    """The part of the trading average at which the law sets an instrument's floor, from the provision that says so."""
    provisions = shipped("price", "price-floor.yaml")["law"]
    shares = [
        values.read("ratio", provision["limits"]["floor_share"]).value
        for provision in provisions
        if "floor_share" in provision.get("limits", {}) and instrument in provision["instruments"]
    ]
    return Fraction(max(shares))


def read_adviser(prose: Prose) -> Fact[bool] | None:
    """Reads 公司已聘请独立财务顾问. One may appear only in a separate report, so silence settles nothing."""
    for sentence, match in prose.matches(_words("engaged")):
        if not _words("conditional").search(sentence.text, 0, match.end() + _AFTER_ADVISER):
            return sentence.says(True, match.span())
    return None
