"""The company: its name, code, board, par value and state control; and the date that the draft bears."""

from datetime import date
from functools import partial
from itertools import chain, pairwise

from ...core import numerals
from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern, patterns, words
from ...plan.model import Company
from ...plan.values import board_of
from ..prose import Prose
from ..sentence import Sentence

_CLOSING_PASSAGES = 6
_HEAD_PASSAGES = 30
_words = partial(pattern, "draft-company")


def _name(prose: Prose, margins: list[Sentence]) -> Fact[str] | None:
    for name, lines in (("name", prose.opening + margins), ("defined_name", prose.having(_words("company")))):
        for line in lines:
            line = line.without(_words("listing"))
            if match := _words(name).search(line.text):
                return line.read("text", match.span(1))
    return None


def _code(prose: Prose, margins: list[Sentence]) -> Fact[str] | None:
    """Below the head, a code may be a peer's, so it counts only where it is plainly the company's own."""
    sign, passages = _words("code"), prose.document.passages
    head = map(Sentence.whole, passages[:_HEAD_PASSAGES])
    body = (line for line in prose.having(sign) if _words("own_code").search(line.text))
    found = ((line, sign.search(line.text)) for line in chain(head, margins, body))
    codes = [code for line, match in found if match and (code := line.read("code", match.span(1)))]
    return next((code for code in codes if board_of(code.value)), codes[0] if codes else None)


def _cited(prose: Prose, entry: str) -> dict[str, Fact[str]]:
    return {
        board: fact for board, sign in patterns("draft-company", entry).items() if (fact := prose.first(sign, board))
    }


def _defined_exchanges(prose: Prose) -> dict[str, Fact[str]]:
    """A draft may name its exchange only in the table of definitions."""
    exchanges = patterns("draft-company", "exchanges").items()
    cells = (cell for cell in prose.document.passages if cell.in_table)
    return {
        board: Fact(board, cell.place()) for cell in cells for board, sign in exchanges if sign.fullmatch(cell.text)
    }


def _board(prose: Prose, code: Fact[str] | None) -> Fact[str] | None:
    """Growth companies often cite the main board's rules, so a main board is taken only if nothing says otherwise."""
    if code and (board := board_of(code.value)):
        return Fact(board, code.place)
    cited = _cited(prose, "boards")
    if len(cited) == 1:
        return next(iter(cited.values()))
    exchanges = {} if cited else _cited(prose, "main_rules") or _cited(prose, "exchanges") or _defined_exchanges(prose)
    if len(exchanges) != 1:
        return None
    (board, fact), *_ = exchanges.items()
    main, growth = (_words(name).search(prose.text) for name in ("main_board", "growth_board"))
    if board == "bse" or not growth:
        return fact if main or board == "bse" or _cited(prose, "main_rules") else None
    return None if main else Fact(words("draft-company", "growth_boards")[board], fact.place)


def _state_control(prose: Prose) -> Fact[str] | None:
    """Local companies cite the central rules too, so a local authority decides before they do."""
    if not _words("state").search(prose.text):
        return Fact("none") if prose.complete and not _words("state_hint").search(prose.text) else None
    found = (
        prose.first(_words(sign), kind)
        for sign, kind in (("local", "local"), ("central", "central"), ("state_rules", "local"))
    )
    return next(filter(None, found), None)


def read_company(prose: Prose, capital: Figure | None) -> Company:
    margins = [Sentence.whole(passage) for passage in prose.document.margins]
    code = _code(prose, margins)
    return Company(
        name=_name(prose, margins),
        code=code,
        board=_board(prose, code),
        share_capital=capital,
        par_value=prose.figure(_words("par_value"), "price"),
        state_control=_state_control(prose),
        directors=prose.figure(_words("board_size"), "count"),
    )


def _date(line: Sentence) -> Fact[date] | None:
    """The date that stands alone on a line. A bare month gives its first day."""
    match = _words("date_line").match(line.text)
    if not match:
        return None
    year, month, day = (numerals.whole(match[part] or "1") for part in ("year", "month", "day"))
    year = year or numerals.whole(match["year"].replace("0", "〇"))
    try:
        value = date(year or 0, month or 0, day or 0)
    except ValueError:
        return None
    return Fact(value, line.place(match.span("date")), match["date"])


def read_date(prose: Prose) -> Fact[date] | None:
    """The date under the signature, or else the cover's."""
    passages = prose.document.passages
    signed = [
        Sentence.whole(passage)
        for before, passage in pairwise(passages)
        if len(before.text) < 50 and _words("signature").search(before.text) and not passage.in_table
    ]
    closing = [Sentence.whole(passage) for passage in passages[-_CLOSING_PASSAGES:] if not passage.in_table]
    dates = [found for line in (*reversed(signed + closing), *prose.opening) if (found := _date(line))]
    return min(dates, key=lambda day: day.text.endswith(words("draft-company", "month")), default=None)
