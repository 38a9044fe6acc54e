"""The one reader of head counts, in a table's cells and in the prose about its grantees."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern, patterns
from ...formats.model import Passage
from ..figures import figure_at, figures_in
from ..sentence import Sentence
from ..tables.cells import figure_in

_LONGEST_LABEL = 400
_LONGEST_NAME = 3
_pattern = partial(pattern, "draft-allocation")


class StatedCount(NamedTuple):
    """A sentence's statement of how many grantees there are."""

    people: Fact[int]
    is_ceiling: bool
    """Whether it says "at most"."""
    span: tuple[int, int]
    """The whole statement, within the sentence."""


def count_in_sentence(sentence: Sentence, wordings: Iterable[str]) -> StatedCount | None:
    """The count in the first of these wordings, from the vocabulary's `head_count_wordings`, that a sentence uses.

    >>> sentence = Sentence.whole(Passage("draft.md", "本计划的激励对象不超过五十二人"))
    >>> stated = count_in_sentence(sentence, ["grantees_number"])
    >>> stated.people.value, stated.is_ceiling
    (52, True)
    """
    for wording in wordings:
        match = patterns("draft-allocation", "head_count_wordings")[wording].search(sentence.text)
        if not match:
            continue
        figure = figure_at(sentence, match.span("people"))
        if figure and (count := figure.fact("count")):
            return StatedCount(count, bool(_pattern("at_most").search(match[0])), match.span())
    return None


def count_in_label(cell: Passage) -> Fact[int] | None:
    """The sum of the counts that a label lists side by side; else the largest, as a group may count some members too.

    >>> labels = ["中层管理人员（8人）及核心骨干（40人）", "核心骨干（共48人，其中外籍2人）"]
    >>> [count_in_label(Passage("draft.md", label)).value for label in labels]
    [48, 48]
    """
    if len(cell.text) <= _LONGEST_NAME and cell.text.isalpha():
        return None  # 陆名 is a name, and not six people.
    label = Sentence.whole(cell).part(0, _LONGEST_LABEL)
    figures = figures_in(label, "people")
    counts: list[Fact[int]] = [count for figure in figures if (count := figure.fact("count"))]
    if not counts:
        return None
    between = [label.text[one.end : other.end] for one, other in pairwise(figures)]
    if between and all(map(_pattern("and_another_group").match, between)):
        return Fact(sum(count.value for count in counts), cell.place())
    return max(counts, key=lambda count: count.value)


def count_in_column(cell: Passage) -> Fact[int] | None:
    """The count in a column of head counts, which needs no unit."""
    figure = figure_in(cell)
    if not figure or figure.scanned.unit not in ("people", "bare"):
        return None
    return figure.sentence.read("count", figure.span)


def at_most(count: Fact[int]) -> Fact[int]:
    """A count that is a ceiling, and so has every lower count within its bounds."""
    return replace(count, bounds=(Fraction(1), Fraction(count.value)))
