"""The board on which the company is listed: from its code, or else from the rules and the cap that the draft cites."""

from functools import partial

from ...core import numerals
from ...core.fact import Fact
from ...core.vocabulary import pattern, patterns, words
from ...plan.values import board_of
from ..prose import Prose
from ..recited_limits import limits_in_law

_pattern = partial(pattern, "draft-company")


def read_board(prose: Prose, code: Fact[str] | None) -> Fact[str] | None:
    """Growth companies often cite the main board's rules, so a main board is taken only if nothing says otherwise.

    根据《上海证券交易所科创板股票上市规则》制订  ->  star
    """
    if code and (board := board_of(code.value)):
        return Fact(board, code.place)
    if boards := _boards_cited(prose, "rules_of_board"):
        return _the_only(boards)
    by_main_rules = _boards_cited(prose, "rules_of_main_board")
    exchange = _the_only(by_main_rules or _boards_cited(prose, "exchanges") or _exchanges_defined(prose))
    if not exchange:
        return None
    return _board_of_exchange(prose, exchange, cites_main_rules=bool(by_main_rules))


def _the_only(boards: list[Fact[str]]) -> Fact[str] | None:
    if len(boards) != 1:
        return None
    return boards[0]


def _boards_cited(prose: Prose, entry: str) -> list[Fact[str]]:
    citations = (prose.first(citing, board) for board, citing in patterns("draft-company", entry).items())
    return [citation for citation in citations if citation]


def _exchanges_defined(prose: Prose) -> list[Fact[str]]:
    """A draft may name its exchange only in the table of definitions."""
    cells = [passage for passage in prose.document.passages if passage.in_table]
    exchanges = {}
    for board, name in patterns("draft-company", "exchanges").items():
        for cell in cells:
            if name.fullmatch(cell.text):
                exchanges[board] = Fact(board, cell.place())
    return list(exchanges.values())


def _board_of_exchange(prose: Prose, main_board: Fact[str], *, cites_main_rules: bool) -> Fact[str] | None:
    """Tell an exchange's two boards apart by the cap that the draft quotes for all plans, or by its instrument."""
    growth_board = words("draft-company", "growth_boards").get(main_board.value)
    if not growth_board:
        return main_board  # The exchange has one board.
    ratios = map(numerals.ratio, _pattern("quoted_share_of_capital").findall(prose.text))
    quoted = {ratio.value for ratio in ratios if ratio}
    main_caps = limits_in_law("pool_cap", board=main_board.value)
    growth_caps = limits_in_law("pool_cap", board=growth_board) - main_caps
    seems_main = bool(quoted & main_caps)
    has_class_two = bool(_pattern("class_two_stock").search(prose.text))
    seems_growth = bool(quoted & growth_caps) or has_class_two
    # The higher cap alone proves nothing: a main-board draft that wrongly quotes it would then pass by its own mistake.
    if has_class_two and not seems_main:
        return Fact(growth_board, main_board.place)
    if not seems_growth and (seems_main or cites_main_rules):
        return main_board
    return None
