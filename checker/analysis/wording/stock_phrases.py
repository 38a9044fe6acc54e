"""Words dropped from, added to or mistyped in the stock phrases of rules/vocabulary/stock-phrases.yaml.

Most departures from the usual wording are a firm's own style. So a stretch counts only when it is a whole stock
phrase but for one short edit, when no lawful form covers that spot, and when the edit is of a kind that style
does not make.
"""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

from ...core.vocabulary import words
from .edits import Correction, Difference, difference, without_overlaps
from .lexicon import CLAUSE, has_traditional_characters, lexicon
from .skeleton import Skeleton, has_sign, skeleton_of, skeleton_text
from .text_index import TextIndex

_ALTERNATIVES = re.compile(r"<([^<>]*)>")
_LONGEST_EDIT = 2
_LENGTH_CHANGES = (0, -1, 1, -2, 2)
_SHORTEST_END = 2
_FEWEST_ALIKE = 5
"""A phrase is recognised by no fewer characters than these."""
_ECHO_REACH = 8
"""A stray word is most often an echo of one that stands within this many characters."""
_QUOTED = 4
"""How many characters on each side of a slip a finding quotes."""


class _Slip(NamedTuple):
    """A stretch of the skeleton that is a stock phrase but for one edit."""

    start: int
    end: int
    edit: Difference
    phrase: str

    @property
    def edit_span(self) -> tuple[int, int]:
        start = self.start + self.edit.start
        return start, start + len(self.edit.wrong)


def broken_phrases(text: str) -> list[Correction]:
    """The slips in a text's stock phrases, in order, each with a few characters on either side.

    >>> broken_phrases("公示期不少10天")
    [Correction(start=1, end=8, right='示期不少于10天')]
    """
    skeleton = skeleton_of(text)
    lawful_joints: set[int] = set()
    slips: list[_Slip] = []
    for phrase, start, end in _likely_stretches(skeleton.text):
        printed = skeleton.text[start:end]
        if printed == phrase:
            lawful_joints.update(range(start + 1, end))
        elif (edit := difference(printed, phrase)).is_inside and edit.size <= _LONGEST_EDIT:
            slips.append(_Slip(start, end, edit, phrase))
    # Of two readings of one slip, the longer phrase stands, and then the one that is listed first.
    rank = {phrase: number for number, phrase in enumerate(_forms_by_phrase())}
    slips.sort(key=lambda slip: (slip.start - slip.end, rank[slip.phrase]))
    corrections = [
        _correction(slip, skeleton, text)
        for slip in slips
        if not lawful_joints.issuperset(slip.edit_span)
        and _is_recognised(slip, skeleton.text)
        and _is_mistake(slip, skeleton)
    ]
    return sorted(without_overlaps(corrections))


def forms_of(template: str) -> list[str]:
    """Every wording that a template allows.

    >>> forms_of("公示期不<得/>少于10<天/日>")
    ['公示期不得少于10天', '公示期不得少于10日', '公示期不少于10天', '公示期不少于10日']
    """
    choices = [piece.split("/") for piece in _ALTERNATIVES.split(template)]
    return ["".join(chosen) for chosen in product(*choices)]


def templates() -> list[str]:
    return [template for group in words("stock-phrases", "phrases").values() for template in group.split()]


@cache
def _forms_by_phrase() -> dict[str, str]:
    """Each wording of each template, by its skeleton."""
    forms = [form for template in templates() for form in forms_of(template)]
    return dict(zip(skeleton_text("\n".join(forms)).split("\n"), forms, strict=True))


@cache
def _phrases_by_end() -> dict[tuple[str, bool], list[str]]:
    """The phrases by their heads (True) and by their tails. One short edit leaves one of the two whole."""
    index: dict[tuple[str, bool], list[str]] = {}
    for phrase in _forms_by_phrase():
        length = max(_SHORTEST_END, (len(phrase) - 1) // 2)
        index.setdefault((phrase[:length], True), []).append(phrase)
        index.setdefault((phrase[-length:], False), []).append(phrase)
    return index


def _likely_stretches(text: str) -> Iterator[tuple[str, int, int]]:
    """Each phrase, with each stretch of about its length that begins and ends as it does."""
    positions_of = TextIndex(text).positions_of
    for (phrase_end, is_head), phrases in _phrases_by_end().items():
        for position in positions_of(phrase_end):
            for phrase in phrases:
                if is_head:
                    yield from _stretches_from(text, position, phrase)
                else:
                    yield from _stretches_to(text, position + len(phrase_end), phrase)


def _stretches_from(text: str, start: int, phrase: str) -> Iterator[tuple[str, int, int]]:
    end = start + len(phrase)
    if text.startswith(phrase, start):
        yield phrase, start, end
    elif phrase[-1] in text[end - _LONGEST_EDIT - 1 : end + _LONGEST_EDIT]:
        for change in _LENGTH_CHANGES:
            if text.startswith(phrase[-1], end + change - 1):
                yield phrase, start, end + change


def _stretches_to(text: str, end: int, phrase: str) -> Iterator[tuple[str, int, int]]:
    start = end - len(phrase)
    if (
        text.endswith(phrase, 0, end)
        or phrase[0] not in text[max(0, start - _LONGEST_EDIT) : start + _LONGEST_EDIT + 1]
    ):
        return
    for change in _LENGTH_CHANGES:
        if start >= change and text.startswith(phrase[0], start - change):
            yield phrase, start - change, end


def _is_recognised(slip: _Slip, text: str) -> bool:
    """Whether enough of the phrase stands on each side of the edit for it to be that phrase, and no other."""
    start, end = slip.edit_span
    sides = text[slip.start : start], text[end : slip.end]
    if sum(map(len, sides)) < _FEWEST_ALIKE:
        return False
    return all(len(side) >= _SHORTEST_END or has_sign(side) for side in sides)


def _is_mistake(slip: _Slip, skeleton: Skeleton) -> bool:
    """Whether an edit is of a kind that a change of style would not make."""
    wrong, right = slip.edit.wrong, slip.edit.right
    if not CLAUSE.fullmatch(wrong + right) or has_traditional_characters(wrong):
        return False
    if not wrong:
        # Style often drops a whole word, and seldom half of one.
        if len(right) > 1:
            return right in _listed("indispensable")
        return right not in _listed("dispensable")
    if not right:
        return wrong in _listed("strays") or _is_echo(slip, skeleton.text)
    return _is_mistyped(slip, skeleton)


def _is_echo(slip: _Slip, text: str) -> bool:
    """Whether an added word repeats one nearby, as in 自授予登记完成之日授予起."""
    added = slip.edit.wrong
    if len(added) < 2 or added in _listed("dispensable"):
        return False
    start, end = slip.edit_span
    return added in text[max(0, start - _ECHO_REACH) : start] or added in text[end : end + _ECHO_REACH]


def _is_mistyped(slip: _Slip, skeleton: Skeleton) -> bool:
    """Whether a changed character is swapped, is the next one typed early, or is a homophone that makes no word."""
    wrong, right = slip.edit.wrong, slip.edit.right
    start, end = slip.edit_span
    text, known = skeleton.text, lexicon()
    if wrong == right[::-1]:
        return True
    if len(right) == 1 and wrong == text[end] and skeleton.ends[end - 1] == skeleton.starts[end]:
        return True
    if known.sound(wrong) != known.sound(right) or any(group.issuperset(wrong + right) for group in known.variants):
        return False
    return known.strays_removed(text, Correction(start, end, right)) > 0


@cache
def _listed(name: str) -> frozenset[str]:
    return frozenset(words("stock-phrases", name).split())


def _correction(slip: _Slip, skeleton: Skeleton, text: str) -> Correction:
    """The slip in the words as they are printed."""
    first, after = slip.edit_span
    wrong_start = wrong_end = skeleton.ends[first - 1]
    if after > first:
        wrong_start, wrong_end = skeleton.starts[first], skeleton.ends[after - 1]
        if not slip.edit.right and text[wrong_start - 1] == text[wrong_end] == "、":
            wrong_end += 1  # An item of a list goes with its mark.
    elif _follows_ignored_word(slip):
        wrong_start = wrong_end = skeleton.starts[first]
    start = skeleton.starts[max(slip.start, first - _QUOTED)]
    end = skeleton.ends[min(slip.end, after + _QUOTED) - 1]
    return Correction(start, end, text[start:wrong_start] + slip.edit.right + text[wrong_end:end])


def _follows_ignored_word(slip: _Slip) -> bool:
    """Whether the template has 的 or the like just before the dropped words, so that they go after it."""
    template = skeleton_of(_forms_by_phrase()[slip.phrase])
    return template.starts[slip.edit.start] > template.ends[slip.edit.start - 1]
