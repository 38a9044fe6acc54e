"""Slips in the words round a right formula, which come of copying it or its definitions from the one above."""

from typing import Literal, NamedTuple

from ...core.vocabulary import pattern, words
from ...reading.formula_notation import letter, letters_in, tokens
from ...reading.formulas import PrintedFormula, letter_before, named_in

_HEADING_LENGTH = 30


class Slip(NamedTuple):
    letter: str
    meaning: str
    """What the draft says that the letter means."""
    kind: Literal["before", "after", "subject", "event", "base"]
    """What belongs there: the value `before` or `after`, the other `subject`, this `event`, or the right `base`."""


def slip_in(printed: PrintedFormula, event: str) -> Slip | None:
    """The first definition that is at odds with the formula.

    Under 缩股, `n为配股比例` names another event, and for P=P0÷n, `P0为调整后的价格` has the wrong side.
    """
    result = letter(printed.left_side)
    used = letters_in(tokens(printed.right_side))
    before = letter_before(result)
    for name, meaning in printed.definitions.items():
        if name == before and name in used and named_in(meaning, "roles")[:1] == ["after"]:
            return Slip(name.upper(), meaning, "before")
        if name == result and name not in used and pattern("formulas", "before_adjusting").search(meaning):
            return Slip(name.upper(), meaning, "after")
        if name in (before, result) and _names_other_subject(result, meaning):
            return Slip(name.upper(), meaning, "subject")
        if name in used and printed.roles.get(name) == "ratio" and _names_other_event(event, meaning):
            return Slip(name, meaning, "event")
    if event == "rights" and (base := pattern("formulas", "wrong_base").search(printed.legend)):
        ratio = next((name for name in sorted(used) if printed.roles.get(name) == "ratio"), "n")
        return Slip(ratio, base[0], "base")
    return None


def _names_other_subject(result: str, meaning: str) -> bool:
    usual, named = words("formulas", "adjusted").get(result[0]), named_in(meaning, "subjects")
    return bool(usual and named) and usual not in named


def _names_other_event(event: str, meaning: str) -> bool:
    named = named_in(meaning, "events")
    if event == "inverse":
        event = "consolidation"
    return bool(named) and event not in named


def is_under_other_heading(printed: PrintedFormula) -> bool:
    """Whether a formula for the quantity stands under 价格的调整方法, or the reverse."""
    adjusts = {subject for subject, _ in printed.cases}
    for heading in reversed(printed.passage.headings):
        if pattern("formulas", "adjusting").search(heading.text) and (named := named_in(heading.text, "subjects")):
            return len(heading.text) <= _HEADING_LENGTH and adjusts.isdisjoint(named)
    return False
