"""The rules that a draft itself says are met.

    激励对象不包括独立董事  ->  excluded-role

A declaration that recites a figure counts only if that is the figure of the law on the draft's date and board:
任何一人获授不超过股本总额的2% declares nothing.
"""

from bisect import bisect_left
from datetime import date
from fractions import Fraction
from functools import partial
from re import Pattern

from ...core import numerals
from ...core.fact import Fact
from ...core.vocabulary import pattern, patterns, words
from ...plan.model import Company
from ..prose import Prose
from ..recited_limits import limits_in_law
from ..scope import scope_of
from ..sentence import Sentence

_LIST_OF_PRICES_LENGTH = 260
_pattern = partial(pattern, "draft-statements")


def read_declarations(prose: Prose, announced: Fact[date] | None, company: Company) -> list[Fact[str]] | None:
    """The id of each rule that is declared, at the first words that declare it."""
    day = announced.value if announced else None
    board = company.board.value if company.board else None
    declarations = []
    for rule, declaring in patterns("draft-statements", "declares_rule").items():
        if rule == "price-floor":
            declaration = _floor_declaration(prose, rule, declaring, day)
        elif limit := words("draft-statements", "limit_recited_for").get(rule):
            declaration = _declaration(prose, rule, declaring, limits_in_law(limit, day, board))
        else:
            declaration = prose.first(declaring, rule)
        if declaration:
            declarations.append(declaration)
    if company.state_control and company.state_control.value != "none":
        is_central = company.state_control.value == "central"
        declarations += [one for one in _state_declarations(prose, day) if _is_whole_promise(prose, one, is_central)]
    return declarations or None


def _state_declarations(prose: Prose, day: date | None) -> list[Fact[str]]:
    """The state-asset rules' cap and floor are promised in the same words as the Measures' own."""
    declaring = patterns("draft-statements", "declares_rule")
    found = [
        prose.first(_pattern("outside_majority"), "state-board"),
        _declaration(prose, "state-pool", declaring["pool-cap"], limits_in_law("state_pool_cap", day)),
        _floor_declaration(prose, "state-price", declaring["price-floor"], day),
    ]
    return [declaration for declaration in found if declaration]


def _is_whole_promise(prose: Prose, declaration: Fact[str], is_central: bool) -> bool:
    """A central enterprise's company also has a cap over two years, and a floor for stock under its net assets."""
    further = patterns("draft-statements", "promised_if_central").get(declaration.value)
    if not is_central or not further or further.search(prose.text):
        return True
    return declaration.value == "state-price" and not _pattern("restricted_stock").search(prose.title)


def _declaration(prose: Prose, rule: str, declaring: Pattern[str], limits: set[Fraction]) -> Fact[str] | None:
    """Words that the draft contradicts elsewhere declare nothing, unless they state the exception."""
    contradicted = _is_contradicted(prose, rule, limits)
    for sentence in prose.having(declaring):
        if contradicted and not _pattern("states_exception").search(sentence.text):
            continue
        if match := declaring.search(_with_only_lawful_ratios(sentence.text, limits)):
            return sentence.says(rule, match.span())
    return None


def _is_contradicted(prose: Prose, rule: str, limits: set[Fraction]) -> bool:
    contradicting = patterns("draft-statements", "contradicts_rule").get(rule)
    if not contradicting:
        return False
    matches = contradicting.finditer(prose.text)
    return any(contradicting.search(_with_only_lawful_ratios(match[0], limits)) for match in matches)


def _with_only_lawful_ratios(text: str, limits: set[Fraction]) -> str:
    """Blank out every other ratio, so that a pattern for any figure can match only the law's. Offsets hold.

    >>> _with_only_lawful_ratios("合计不超过10%，每人不超过1.00%", {Fraction(1, 100)})
    '合计不超过__%，每人不超过1.00%'
    """
    for match in pattern("figures", "ratio").finditer(text):
        ratio = numerals.ratio(match[0])
        if not ratio or ratio.value not in limits:
            text = text[: match.start()] + "%".rjust(len(match[0]), "_") + text[match.end() :]
    return text


def _floor_declaration(prose: Prose, rule: str, declaring: Pattern[str], day: date | None) -> Fact[str] | None:
    """不低于下列价格较高者 declares the floor unless the list that it opens takes too little of an average."""
    scope = scope_of(prose.document)
    for sentence, match in prose.matches(declaring):
        instruments = scope.within(sentence.text, sentence.passage)
        floor = min(limits_in_law("floor_share", day, instruments=instruments))
        if all(share >= floor for share in _shares_listed_after(prose, sentence, match.end())):
            return sentence.says(rule, match.span())
    return None


def _shares_listed_after(prose: Prose, sentence: Sentence, end: int) -> list[Fraction]:
    """The list usually runs on into the next paragraphs."""
    position = bisect_left(prose.passages, sentence.passage.index, key=lambda passage: passage.index)
    start = prose.starts[position] + sentence.offsets[end - 1]
    shares = _pattern("share_of_a_price").findall(prose.text, start, start + _LIST_OF_PRICES_LENGTH)
    return [ratio.value for share in shares if (ratio := numerals.ratio(share))]
