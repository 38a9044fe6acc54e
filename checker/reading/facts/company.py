"""The company: its name, code, board, par value and state control."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from re import Pattern

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern
from ...plan.model import Company
from ...plan.values import board_of
from ..figures import figure_at
from ..pricing.money import price_of, small_change_at
from ..prose import Prose
from ..sentence import Sentence
from ..unread import claim
from .board import read_board

_HEAD_PASSAGES = 30
_pattern = partial(pattern, "draft-company")


def read_company(prose: Prose, capital: Figure | None) -> Company:
    """What the cover, the running headers and the text say of the company.

    证券代码：300999  甲科技股份有限公司  ->  name 甲科技股份有限公司, code 300999, board chinext
    """
    margins = [Sentence.whole(passage) for passage in prose.document.margins]
    code = _code(prose, margins)
    return Company(
        name=_name(prose, margins),
        code=code,
        board=read_board(prose, code),
        share_capital=capital,
        par_value=_par_value(prose),
        state_control=_state_control(prose),
        directors=prose.figure(_pattern("number_of_directors"), "count"),
    )


def _par_value(prose: Prose) -> Figure | None:
    """The first that is stated. A repeat of it is understood, and another figure stays unread."""
    stated = list(_par_values(prose))
    for repeat in stated[1:]:
        if repeat.value == stated[0].value:
            claim(prose.document, repeat.place)
    return next(iter(stated), None)


def _par_values(prose: Prose) -> Iterator[Figure]:
    """Reads 每股面值0.10元 and 票面金额为人民币壹角. A convertible bond has a par value too."""
    for sentence, match in prose.matches(_pattern("before_par_value")):
        if _pattern("par_of_a_bond").search(sentence.text, 0, match.end()):
            continue
        figure = figure_at(sentence, (match.end(), match.end() + 1))
        if figure and figure.unit == "yuan":
            par = price_of(figure)
        else:
            par = small_change_at(sentence, match.end())
        if par:
            yield par


def _name(prose: Prose, margins: list[Sentence]) -> Fact[str] | None:
    """The name on the cover or in a running header, or else the one that the text defines."""
    if name := _first_name(prose.opening + margins, _pattern("name_opening_a_line")):
        return name
    return _first_name(prose.having(_pattern("joint_stock_company")), _pattern("name_being_defined"))


def _first_name(lines: Iterable[Sentence], naming: Pattern[str]) -> Fact[str] | None:
    for line in lines:
        line = line.without(_pattern("listing_details"))
        if match := naming.search(line.text):
            return line.read("text", match.span(1))
    return None


def _code(prose: Prose, margins: list[Sentence]) -> Fact[str] | None:
    """Below the head, a code may be a peer's, so it counts only where it is plainly the company's own."""
    stock_code = _pattern("stock_code")
    head = map(Sentence.whole, prose.document.passages[:_HEAD_PASSAGES])
    body = (line for line in prose.having(stock_code) if _pattern("code_is_the_companys").search(line.text))
    codes = []
    for line in chain(head, margins, body):
        match = stock_code.search(line.text)
        if match and (code := line.read("code", match.span(1))):
            codes.append(code)
    # A company may print the code of its B shares or its bonds first.
    on_a_board = [code for code in codes if board_of(code.value)]
    return next(iter(on_a_board or codes), None)


def _state_control(prose: Prose) -> Fact[str] | None:
    """Local companies cite the central rules too, so a local authority decides before they do."""
    if _pattern("state_supervision").search(prose.text):
        return (
            prose.first(_pattern("local_state_owner"), "local")
            or prose.first(_pattern("central_state_owner"), "central")
            or prose.first(_pattern("state_controlled_company"), "local")
        )
    if prose.complete and not _pattern("hints_at_state").search(prose.text):
        return Fact("none")
    return None
