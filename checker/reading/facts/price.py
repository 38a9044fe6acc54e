"""Each instrument's price, the market prices behind it, and the reasons and the adviser that make a low one lawful."""

from datetime import date
from fractions import Fraction
from functools import partial

from ...core.fact import Fact, Figure, span
from ...core.vocabulary import pattern
from ...plan.model import Award
from ..figures import figures_in
from ..pricing.prices import price_statements
from ..pricing.quotes import quotes_of
from ..pricing.statements import PriceStatement
from ..prose import Prose
from ..recited_limits import limits_in_law
from ..scope import Scope
from ..sentence import Sentence
from .averages import read_market_prices
from .draft_date import read_date
from .mentions import settle

_METHOD_LENGTH = 80
_LEAST_REASON = 20
_AFTER_ADVISER = 4
_words = partial(pattern, "draft-price")


def read_prices(prose: Prose, scope: Scope, awards: dict[str, Award], whole_draft: bool) -> None:
    """Fill in each award. 授予价格为每股6.50元 gives its price, and 授予价格按回购均价确定 a method in place of one."""
    statements = [statement for statement in price_statements(prose.document) if statement.standing != "passing"]
    announced = read_date(prose)
    day = announced.value if announced else None
    read_market_prices(prose.document, awards)
    for instrument, award in awards.items():
        own = [statement for statement in statements if statement.instruments == (instrument,)]
        shared = [statement for statement in statements if instrument in statement.instruments]
        award.price = _price(own or shared, _by_equations(prose, instrument))
        award.reserve_price = _reserve_price(own or shared, award.price)
        if not award.price:
            award.price_method = _method(prose, scope, instrument)
        award.price_explained = _reasons(prose, scope, instrument)
        # Whether it explains a method of its own merely by setting it out is for counsel to judge.
        if not award.price_explained and whole_draft and not _has_own_method(prose, scope, instrument, day):
            award.price_explained = Fact(False)


def _price(statements: list[PriceStatement], by_equations: list[Figure]) -> Figure | None:
    """The first grant's. Where classes of grantee pay differently, the lowest is the one to test."""
    statements = [statement for statement in statements if not statement.of_reserve] or statements
    sure = [statement for statement in statements if statement.standing == "sure"]
    if any(statement.of_a_class for statement in sure):
        return min((statement.fact for statement in sure), key=lambda price: price.value)
    # Where all else is even, the chapter on price is believed before the key points that were copied from it.
    sure.sort(key=lambda statement: not statement.figure.sentence.under(_words("method_heading")))
    hints = [statement.fact for statement in statements if statement.standing != "sure"]
    return settle([statement.fact for statement in sure], hints, by_equations)


def _by_equations(prose: Prose, instrument: str) -> list[Figure]:
    """What the quoted averages make the price: their highest printed part, or one times the price's share of it."""
    quotes = [quote for quote in quotes_of(prose.document) if instrument in quote.instruments]
    parts = [part for quote in quotes if quote.part and (part := quote.part.fact("price"))]
    found = [max(parts, key=lambda part: part.value)] if parts else []
    for quote in quotes:
        if not (quote.ratio_is_of_price and quote.ratio and quote.market_price):
            continue
        ratio, average = quote.ratio.fact("ratio"), quote.market_price.fact("average")
        if ratio and average:
            (low, high), (least, most) = span(ratio), span(average)
            found.append(Fact(ratio.value * average.value, bounds=(low * least, high * most)))
    return found


def _reserve_price(statements: list[PriceStatement], price: Figure | None) -> Figure | None:
    """The lowest price that is plainly the reserve's alone, unless it is the first grant's too."""
    prices = [statement.fact for statement in statements if statement.of_reserve and statement.standing == "sure"]
    lowest = min(prices, key=lambda fact: fact.value, default=None)
    if lowest and price and lowest.value == price.value:
        return None
    return lowest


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


def _has_own_method(prose: Prose, scope: Scope, instrument: str, day: date | None) -> bool:
    """Whether the draft names a method of its own, or takes a smaller part of an average than the law's."""
    usual = usual_share(instrument, day)
    for sentence in prose.own(_words("own_method_word")):
        departs = _words("own_method_by_name").search(sentence.text) or _is_under(sentence, usual)
        if departs and scope.within(sentence.text, sentence.passage) == (instrument,):
            return True
    return False


def _is_under(sentence: Sentence, usual: Fraction) -> bool:
    for figure in figures_in(sentence, "ratio"):
        if not figure.number or figure.number.unit != "%":
            continue
        if _words("average_just_before").search(figure.before) and figure.number.value < usual:
            return True
    return False


def usual_share(instrument: str, day: date | None = None) -> Fraction:
    """The part of the trading average at which the law of a day sets an instrument's floor."""
    return max(limits_in_law("floor_share", day, instruments=[instrument]))


def read_adviser(prose: Prose) -> Fact[bool] | None:
    """Reads 公司已聘请独立财务顾问, and its denial. Silence settles nothing: there may be a separate report."""
    for sentence in prose.own(_words("not_engaged")):
        denial = _words("not_engaged").search(sentence.text)
        if denial and not _words("only_supposed").search(sentence.text):
            return sentence.says(False, denial.span())
    for sentence, match in prose.matches(_words("engaged")):
        if not _words("conditional").search(sentence.text, 0, match.end() + _AFTER_ADVISER):
            return sentence.says(True, match.span())
    return None
