"""A draft's formulas for adjusting quantities and prices, each compared with the right ones by what it computes."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from typing import Any, Literal

from ...core.fact import Place
from ...core.vocabulary import pattern, words
from ...formats.model import Document
from ...reading.formula_gaps import missing_formulas
from ...reading.formula_notation import Tokens, letter, letters_in, tokens
from ...reading.formulas import PrintedFormula, Roles, letter_before, printed_formulas, usual_roles, with_lone_price
from . import algebra
from .definitions import is_under_other_heading, slip_in

Judgement = Literal["right", "wrong", "unbracketed", "misdefined", "garbled", "unclear"]
_Fingerprint = tuple[Fraction | None, ...]

# Two formulas that agree at both of these unrelated points are taken to be the same.
_POINTS = (
    {"before": 1009, "ratio": 37, "close": 211, "offer": 89, "cash": 13},
    {"before": 7919, "ratio": 5, "close": 613, "offer": 347, "cash": 101},
)


@dataclass(frozen=True)
class Formula:
    """One of a draft's adjustment formulas, judged."""

    text: str
    """The formula as it is printed."""
    adjusts: str
    """`quantity` or `price`."""
    event: str
    """`bonus`, `rights`, `consolidation`, `inverse` (so many shares become one), `dividend` or `issue`."""
    reading: Judgement
    """`right`, `wrong`, or one of four more. `unbracketed` is right only if all that follows the division sign divides.
    `misdefined` is right only if its letters have their usual meanings, and not those that the draft gives them.
    `garbled` is no formula at all. `unclear` has a letter whose meaning the draft does not settle."""
    right: str
    """The usual formula, in the draft's own letters."""
    place: Place
    """Where it stands."""
    is_misplaced: bool = False
    """Whether it adjusts the quantity under a heading about the price, or the reverse."""
    slip: str | None = None
    """For a right formula with a wrong definition, what that should give: `before`, `after`, `subject`, `event` or
    `base`."""
    slip_letter: str | None = None
    """The letter that is wrongly defined."""
    slip_meaning: str | None = None
    """What the draft says that it means."""


def read(draft: Document, right: dict[str, Any]) -> list[Formula]:
    """The draft's adjustment formulas, each judged against the accepted ones.

    `right` lists those by what is adjusted and by event, the usual one first.
    """
    formulas = []
    for printed in printed_formulas(draft):
        cases = _known_cases(printed, right)
        if not cases or not printed.is_whole:
            continue
        accepted = [model for subject, event in cases for model in right[subject][event]]
        subject, event = cases[0]
        formula = Formula(
            text=f"{printed.left_side}={printed.right_side}",
            adjusts=subject,
            event=event,
            reading=_judge(printed, accepted),
            right=_in_own_letters(_model_to_suggest(printed, right[subject][event]), printed),
            place=printed.place,
            is_misplaced=is_under_other_heading(printed),
        )
        if formula.reading == "right" and (slip := slip_in(printed, event)):
            formula = replace(formula, slip=slip.kind, slip_letter=slip.letter, slip_meaning=slip.meaning)
        formulas.append(formula)
    return formulas


def unread(draft: Document, right: dict[str, Any]) -> list[Place]:
    """The places of the adjustment formulas that could not be judged.

    They are pictures and objects, those that can't be parsed, and those whose event or letters are not understood.
    """
    places = missing_formulas(draft)
    places += [formula.place for formula in read(draft, right) if formula.reading in ("unclear", "garbled")]
    for printed in printed_formulas(draft):
        is_judged = printed.is_whole and _known_cases(printed, right)
        if not is_judged and (printed.cases or _starts_from_earlier_value(printed)):
            places.append(printed.place)
    return places


def _known_cases(printed: PrintedFormula, right: dict[str, Any]) -> list[tuple[str, str]]:
    return [(subject, event) for subject, event in printed.cases if right.get(subject, {}).get(event)]


def _starts_from_earlier_value(printed: PrintedFormula) -> bool:
    """Whether it is an adjustment by its own definitions, though nothing tells after which event."""
    meaning = printed.definitions.get(letter_before(letter(printed.left_side)), "")
    return bool(pattern("formulas", "before_adjusting").search(meaning))


def _judge(printed: PrintedFormula, models: list[str]) -> Judgement:
    accepted = [_fingerprint_of_model(model) for model in models]
    result, roles = letter(printed.left_side), printed.roles
    as_printed = tokens(printed.right_side)
    candidates = list(algebra.without_debris(as_printed))
    # A conversion may have dropped the subscript of Q0, leaving Q=Q×n.
    if any(_fingerprint(candidate, roles | {result: "before"}) in accepted for candidate in candidates):
        return "right"
    used = letters_in(as_printed)
    values_before = {letter_before(name) for name in words("formulas", "adjusted")}
    if letter_before(result) not in used and (used & values_before) - roles.keys():
        return "wrong"  # It makes a price from a quantity, or the reverse.
    if not used <= roles.keys() or "before" not in map(roles.get, used):
        return "unclear"

    formula = candidates[0]
    if _fingerprint(formula, roles, greedy=True) in accepted:
        return "unbracketed"
    for usual in (usual_roles(result), with_lone_price(as_printed, usual_roles(result))):
        if _fingerprint(formula, usual) in accepted:
            return "misdefined"
    if None in _fingerprint(formula, roles):
        return "garbled"
    return "wrong"


def _fingerprint(formula: Tokens, roles: Roles, *, greedy: bool = False) -> _Fingerprint:
    """The formula's value at each of the points."""
    return tuple(
        algebra.value(formula, {name: Fraction(point[role]) for name, role in roles.items()}, greedy=greedy)
        for point in _POINTS
    )


@cache
def _fingerprint_of_model(model: str) -> _Fingerprint:
    """A model comes from a rule's file, so the cache holds no words of a draft."""
    left_side, _, right_side = model.partition("=")
    return _fingerprint(tokens(right_side), usual_roles(letter(left_side)))


def _model_to_suggest(printed: PrintedFormula, models: list[str]) -> str:
    """The usual formula for a rights issue needs the closing price. A draft with no letter for that gets the last."""
    if "close" in printed.roles.values():
        return models[0]
    return models[-1]


def _in_own_letters(model: str, printed: PrintedFormula) -> str:
    left_side, _, right_side = model.partition("=")
    model_roles = usual_roles(letter(left_side))
    own_letters = {role: name for name, role in printed.roles.items()}
    # Of two letters for one thing, the one that the formula uses is taken.
    used = letters_in(tokens(printed.right_side))
    own_letters |= {role: name for name, role in printed.roles.items() if name in used}

    def respell(match: re.Match[str]) -> str:
        name = letter(match[0])
        own_name = own_letters.get(model_roles[name], name)
        if own_name == name:
            return match[0]
        return own_name.upper()

    return printed.left_side + "=" + re.sub(r"[A-Za-z]\d?", respell, right_side)
