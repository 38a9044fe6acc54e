"""A draft's formulas for adjusting quantities and prices: after which event each applies, and what its letters mean.

1、缩股
Q=Q0×n
其中：Q0为调整前的数量；n为缩股比例。  ->  the quantity after a consolidation, where q0 is `before` and n `ratio`
"""

import re
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import takewhile
from typing import NamedTuple

from ..core.fact import Place
from ..core.vocabulary import pattern, patterns, words
from ..formats.model import Document, Passage, once_per_document
from .formula_notation import FORMULA_CHARACTER, Tokens, is_unfinished, is_unknown_sign, letter, letters_in, tokens

Roles = dict[str, str]
"""What each letter stands for: `before`, `ratio`, `close`, `offer` or `cash`."""

_PRICE_ROLES = ("close", "offer")
_FORMULA_LENGTH = 120
_LEGEND_LENGTH = 400
_LEAD_LENGTH = 60
_PASSAGES_OF_LEGEND = 5
_PASSAGES_OF_LEAD = 2
# The right side stops before the number of the next item, as in 4、.
_EQUATION = re.compile(rf"(?<![A-Za-z])([A-Za-z][\d']?)=((?:(?!\d、){FORMULA_CHARACTER}){{1,{_FORMULA_LENGTH}}})")
# A line of digits alone is a page number.
_REST_OF_FORMULA = re.compile(rf"(?!\d+$){FORMULA_CHARACTER}{{1,{_FORMULA_LENGTH}}}")
_pattern = partial(pattern, "formulas")


class PrintedFormula(NamedTuple):
    left_side: str
    right_side: str
    cases: list[tuple[str, str]]
    """What it may adjust, and after which event: the likeliest first."""
    roles: Roles
    place: Place
    passage: Passage
    definitions: Mapping[str, str]
    """What the draft says that each letter means."""
    legend: str = ""
    """The words between it and the next formula."""
    is_whole: bool = True
    """False where it goes on in words or signs that are not read."""


@once_per_document
def printed_formulas(draft: Document) -> list[PrintedFormula]:
    """Every formula that gives a quantity or a price from its own earlier value."""
    passages = [passage for passage in draft.passages if passage.text]
    formulas: list[PrintedFormula] = []
    for number, passage in enumerate(passages):
        if "=" in passage.text:
            earlier = passages[max(0, number - _PASSAGES_OF_LEAD) : number]
            following = passages[number + 1 : number + 1 + _PASSAGES_OF_LEGEND]
            formulas += _formulas_in(passage, earlier, following)
            formulas += _formulas_in_words(passage, earlier)
    return formulas


def usual_roles(result: str) -> Roles:
    """What the letters mean where nothing defines them, in a formula for this letter.

    >>> usual_roles("q")
    {'p1': 'close', 'p2': 'offer', 'n': 'ratio', 'v': 'cash', 'q0': 'before'}
    """
    return {**words("formulas", "letters"), letter_before(result): "before"}


def with_lone_price(formula: Tokens, roles: Roles) -> Roles:
    """A formula with one price besides its own means the rights price by it."""
    prices = [name for name in letters_in(formula) if roles.get(name) in _PRICE_ROLES]
    if len(prices) != 1:
        return roles
    return roles | {prices[0]: "offer"}


def letter_before(result: str) -> str:
    return result[0] + "0"


def _formulas_in(passage: Passage, earlier: list[Passage], following: list[Passage]) -> Iterator[PrintedFormula]:
    for match in _EQUATION.finditer(passage.text):
        result = letter(match[1])
        rest = passage.text[match.end() : match.end() + _LEGEND_LENGTH]
        right_side = match[2].rstrip(" (（")
        if not rest and following and _REST_OF_FORMULA.fullmatch(following[0].text):
            right_side += following[0].text
        formula = tokens(right_side)
        if not _is_about_adjusting(result, formula):
            continue
        goes_on = (is_unfinished(formula) and rest[:1].isalpha()) or is_unknown_sign(rest[:1])

        legend = _legend(rest, following)
        definitions = _definitions(legend)
        events = _events(_leads(passage, match.start(), earlier), definitions)
        if "consolidation" in events and _pattern("inverse").search(legend):
            events[events.index("consolidation")] = "inverse"
        cases = [(subject, event) for event in events for subject in _subjects(result, definitions)]
        roles = _roles(result, formula, definitions)
        place = passage.place(*match.span())
        yield PrintedFormula(
            match[1], right_side, cases, roles, place, passage, definitions, legend, is_whole=not goes_on
        )


def _is_about_adjusting(result: str, formula: Tokens) -> bool:
    """Whether it uses the letter that it gives, or by a slip that of the other thing which is adjusted: P=Q0÷n."""
    used = letters_in(formula)
    if any(name[0] == result[0] for name in used):
        return True
    adjusted = words("formulas", "adjusted")
    return result in adjusted and any(letter_before(other) in used for other in adjusted)


def _formulas_in_words(passage: Passage, earlier: list[Passage]) -> Iterator[PrintedFormula]:
    """Those that name their terms, put into the usual letters.

    调整后的授予价格=调整前的授予价格-每股派息额  ->  P=P0-V
    """
    for match in _pattern("in_words").finditer(passage.text):
        subjects = named_in(match[1], "subjects")
        if not subjects:
            continue
        result = next(name for name, subject in words("formulas", "adjusted").items() if subject == subjects[0])
        roles = usual_roles(result)
        right_side = _pattern("term").sub(partial(_letter_for_term, roles), match[2])
        terms = {term: term for term in _pattern("term").findall(match[2])}
        cases = [(subjects[0], event) for event in _events(_leads(passage, match.start(), earlier), terms)]
        is_whole = not _pattern("term").search(right_side)
        yield PrintedFormula(
            result.upper(), right_side, cases, roles, passage.place(*match.span()), passage, {}, is_whole=is_whole
        )


def _letter_for_term(roles: Roles, term: re.Match[str]) -> str:
    """The usual letter for a term, or the term itself where it is none that we know."""
    named = named_in(term[0], "roles")[:1]
    return next((name.upper() for name, role in roles.items() if role in named), term[0])


def _leads(passage: Passage, start: int, earlier: list[Passage]) -> list[str]:
    """The words before a formula, the nearest first."""
    own_lead = passage.text[max(0, start - _LEAD_LENGTH) : start]
    return [own_lead, *(above.text[-_LEAD_LENGTH:] for above in reversed(earlier))]


def _legend(rest: str, following: list[Passage]) -> str:
    """The words between a formula and the next one, or the heading of the next event."""
    following = list(takewhile(lambda passage: not names_event_alone(passage), following))
    text = "；".join([rest, *(passage.text[:_LEGEND_LENGTH] for passage in following)])[:_LEGEND_LENGTH]
    for match in _EQUATION.finditer(text):
        if letters_in(tokens(match[2])):
            return text[: match.start()]
    return text


def _definitions(legend: str) -> dict[str, str]:
    """Each letter's definition. One that is defined twice has lost a subscript, so it is left out.

    >>> _definitions("其中：n为配股比例；P为收盘价；P为配股价格")
    {'n': '配股比例'}
    """
    meanings: dict[str, list[str]] = {}
    for printed, meaning in _pattern("definition").findall(legend):
        meanings.setdefault(letter(printed), []).append(meaning)
    return {name: given[0] for name, given in meanings.items() if len(given) == 1}


def named_in(text: str, entry: str) -> list[str]:
    """The keys of a table of patterns whose words stand in the text."""
    return [name for name, wording in patterns("formulas", entry).items() if wording.search(text)]


def names_event_alone(passage: Passage) -> bool:
    """Whether it is the heading over one event's formula, as 2、缩股 is."""
    return not re.search("[A-Za-z。；]", passage.text) and bool(named_in(passage.text, "events"))


def _events(leads: list[str], definitions: Mapping[str, str]) -> list[str]:
    """Those that the nearest words before it name. Its letters' definitions choose among several, or stand in."""
    defined = named_in("；".join(definitions.values()), "events")
    for lead in leads:
        last_clause = re.split("[。；;]", lead.rstrip("。；;"))[-1]
        if _pattern("definition").search(last_clause):
            break  # This is the legend of the formula before.
        named = named_in(last_clause, "events")
        if not named:
            continue
        if confirmed := [event for event in named if event in defined]:
            return confirmed
        is_heading = not re.search("[A-Za-z。]", lead.rstrip("。"))
        if is_heading or not defined:
            return named
        return defined
    return defined


def _subjects(result: str, definitions: Mapping[str, str]) -> list[str]:
    """`quantity` or `price`: by the definition of the adjusted letter, and then by the letter itself."""
    meaning = definitions.get(result, "") + definitions.get(letter_before(result), "")
    subjects = named_in(meaning, "subjects")[:1]
    if usual := words("formulas", "adjusted").get(result[0]):
        subjects.append(usual)
    return subjects


def _roles(result: str, formula: Tokens, definitions: Mapping[str, str]) -> Roles:
    roles = usual_roles(result)
    for name, meaning in definitions.items():
        named = named_in(meaning, "roles")
        if named and named[0] != "after" and name not in (result, letter_before(result)):
            roles[name] = named[0]
    if any(roles.get(name) in _PRICE_ROLES for name in definitions):
        return roles
    return with_lone_price(formula, roles)
