"""A draft's formulas for adjusting quantities and prices, each compared with the right ones by what it computes."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple

from ...core.fact import Place
from ...core.vocabulary import compiled, pattern, words
from ...formats.model import Document, Passage, once_per_document
from . import algebra
from .algebra import Tokens

Reading = Literal["right", "wrong", "unbracketed", "misdefined", "garbled", "unclear"]

_PRICES = ("close", "offer")
_LONGEST = 120
_REACH = 400
_LEAD_LENGTH = 60
_NEIGHBOURS = 6
_EQUATION = re.compile(rf"(?<![A-Za-z])([A-Za-z][\d']?)=((?:(?!\d、){algebra.CHARACTERS}){{1,{_LONGEST}}})")
_RUN_ON = re.compile(rf"(?!\d+$){algebra.CHARACTERS}{{1,{_LONGEST}}}")
# Two formulas that agree at both of these unrelated points are taken to be the same.
_POINTS = [
    dict(zip(("before", "ratio", "close", "offer", "cash"), map(Fraction, point), strict=True))
    for point in ((1009, 37, 211, 89, 13), (7919, 5, 613, 347, 101))
]


@dataclass(frozen=True)
class Formula:
    text: str
    adjusts: str
    """quantity or price."""
    event: str
    reading: Reading
    """`unbracketed` is right only if all that follows the division sign divides. `garbled` is no formula at all.
    `misdefined` is right only if its letters have their usual meanings, and not those that the draft gives them.
    `unclear` has a letter whose meaning the draft does not settle."""
    right: str
    """The usual formula, in the draft's own letters."""
    place: Place


class _Printed(NamedTuple):
    result: str
    text: str
    cases: list[tuple[str, str]]
    """What it may adjust, and after which event: the likeliest first."""
    roles: dict[str, str]
    place: Place


def _matching(entry: str, text: str) -> list[str]:
    return [name for name, sign in words("formulas", entry).items() if compiled(sign).search(text)]


def _definitions(text: str) -> dict[str, str]:
    """Each letter's definition. One that is defined twice has lost a subscript, so it is left out."""
    found: dict[str, list[str]] = {}
    for match in pattern("formulas", "definition").finditer(text):
        found.setdefault(algebra.letter(match[1]), []).append(match[2])
    return {letter: meanings[0] for letter, meanings in found.items() if len(meanings) == 1}


def _roles(result: str, definitions: Mapping[str, str]) -> dict[str, str]:
    roles = {**words("formulas", "letters"), result[0] + "0": "before"}
    for letter, meaning in definitions.items():
        role = next(iter(_matching("roles", meaning)), None)
        if role in _POINTS[0] and letter != result and letter != result[0] + "0":
            roles[letter] = role
    return roles


def _with_lone_price(formula: Tokens, roles: dict[str, str]) -> dict[str, str]:
    """A formula with one price besides its own means the rights price by it."""
    prices = [letter for letter in algebra.letters_in(formula) if roles.get(letter) in _PRICES]
    return roles | {prices[0]: "offer"} if len(prices) == 1 else roles


def _values(formula: Tokens, roles: Mapping[str, str], *, greedy: bool = False) -> tuple[Fraction | None, ...]:
    return tuple(
        algebra.value(formula, {letter: point[role] for letter, role in roles.items()}, greedy=greedy)
        for point in _POINTS
    )


@cache
def _model_values(model: str) -> tuple[Fraction | None, ...]:
    result, _, right_side = model.partition("=")
    return _values(algebra.tokens(right_side), _roles(algebra.letter(result), {}))


@lru_cache(maxsize=256)
def _reading(text: str, result: str, meanings: tuple[tuple[str, str], ...], models: tuple[str, ...]) -> Reading:
    formula, roles = algebra.tokens(text), dict(meanings)
    wanted = [_model_values(model) for model in models]
    lenient = {**roles, result: "before"}
    trimmed = list(algebra.without_debris(formula))
    if any(_values(each, lenient) in wanted for each in trimmed):
        return "right"
    used = algebra.letters_in(formula)
    if not used <= roles.keys() or "before" not in map(roles.get, used):
        return "unclear"
    if _values(trimmed[0], roles, greedy=True) in wanted:
        return "unbracketed"
    usual = _roles(result, {})
    if any(_values(trimmed[0], each) in wanted for each in (usual, _with_lone_price(formula, usual))):
        return "misdefined"
    return "garbled" if None in _values(trimmed[0], roles) else "wrong"


def _in_own_letters(model: str, printed: str, roles: Mapping[str, str], used: set[str]) -> str:
    result, _, right_side = model.partition("=")
    usual = _roles(algebra.letter(result), {})
    own = {role: letter for letter, role in sorted(roles.items(), key=lambda pair: pair[0] in used)}

    def respell(match: re.Match[str]) -> str:
        letter = algebra.letter(match[0])
        return match[0] if own.get(usual[letter], letter) == letter else own[usual[letter]].upper()

    return printed + "=" + re.sub(r"[A-Za-z]\d?", respell, right_side)


def _legend(rest: str, following: list[Passage]) -> str:
    """The words between a formula and the next one."""
    text = "；".join([rest, *(passage.text[:_REACH] for passage in following)])[:_REACH]
    ends = (match.start() for match in _EQUATION.finditer(text) if algebra.letters_in(algebra.tokens(match[2])))
    return text[: next(ends, None)]


def _events(leads: list[str], definitions: Mapping[str, str]) -> list[str]:
    """Those that the nearest words before it name. Its letters' definitions choose among several, or stand in."""
    defined = _matching("events", "；".join(definitions.values()))
    for lead in leads:
        clause = re.split("[。；;]", lead[-_LEAD_LENGTH:].rstrip("。；;"))[-1]
        if pattern("formulas", "definition").search(clause):
            break
        if named := _matching("events", clause):
            is_heading = not re.search("[A-Za-z。]", lead[-_LEAD_LENGTH:].rstrip("。"))
            return [event for event in named if event in defined] or (named if is_heading else defined or named)
    return defined


def _printed(passages: list[Passage], number: int) -> Iterator[_Printed]:
    passage, following = passages[number], passages[number + 1 : number + _NEIGHBOURS]
    for match in _EQUATION.finditer(passage.text):
        text, result = match[2].rstrip(" (（"), algebra.letter(match[1])
        if match.end() == len(passage.text) and following and _RUN_ON.fullmatch(following[0].text):
            text += following[0].text
        formula = algebra.tokens(text)
        in_words = algebra.is_unfinished(formula) and passage.text[match.end() : match.end() + 1].isalpha()
        if in_words or not any(letter[0] == result[0] for letter in algebra.letters_in(formula)):
            continue
        legend = _legend(passage.text[match.end() : match.end() + _REACH], following)
        definitions = _definitions(legend)
        before = [passage.text[max(0, match.start() - _LEAD_LENGTH) : match.start()]]
        before += [earlier.text for earlier in reversed(passages[max(0, number - 2) : number])]
        events = _events(before, definitions)
        if pattern("formulas", "inverse").search(legend):
            events = ["inverse" if event == "consolidation" else event for event in events]
        meaning = definitions.get(result, "") + definitions.get(result[0] + "0", "")
        subjects = [*_matching("subjects", meaning)[:1], words("formulas", "adjusted").get(result[0])]
        cases = [(subject, event) for event in events for subject in subjects if subject]
        roles = _roles(result, definitions)
        if not any(roles.get(letter) in _PRICES for letter in definitions):
            roles = _with_lone_price(formula, roles)
        yield _Printed(match[1], text, cases, roles, passage.place(*match.span()))


@once_per_document
def _printed_in(draft: Document) -> list[_Printed]:
    passages = [passage for passage in draft.passages if passage.text]
    numbers = (number for number, passage in enumerate(passages) if "=" in passage.text)
    return [printed for number in numbers for printed in _printed(passages, number)]


def read(draft: Document, right: dict[str, Any]) -> list[Formula]:
    """`right` lists the accepted formulas by what is adjusted and by event, the usual one first."""
    found = []
    for result, text, cases, roles, place in _printed_in(draft):
        accepted = {case: models for case in cases if (models := right.get(case[0], {}).get(case[1]))}
        if accepted:
            (subject, event), models = next(iter(accepted.items()))
            every_model = tuple(model for models in accepted.values() for model in models)
            reading = _reading(text, algebra.letter(result), tuple(roles.items()), every_model)
            model = models[0] if "close" in roles.values() else models[-1]
            usual = _in_own_letters(model, result, roles, algebra.letters_in(algebra.tokens(text)))
            found.append(Formula(f"{result}={text}", subject, event, reading, usual, place))
    return found
