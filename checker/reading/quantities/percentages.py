"""Finds the percentages that measure a quantity or a head count, and the base that each one names."""

import re
from collections.abc import Iterator
from functools import partial

from ...core.vocabulary import pattern
from ..figures import ScannedFigure
from ..sentence import Sentence
from .statements import BaseKind, PercentageStatement, QuantityStatement

_words = partial(pattern, "draft-quantities")


def kind_of(words: str) -> BaseKind | None:
    """The base that these words name, in a sentence or at the head of a column.

    >>> [kind_of(words) for words in ("公司股本总额", "首次授予总量", "本计划授出权益总数", "其薪酬总额")]
    ['capital', 'first', 'plan', None]
    """
    if _words("base_is_capital").search(words):
        return "capital"
    if _words("base_is_staff").search(words):
        return "staff"
    if _words("base_is_grantees").search(words):
        return "grantees"
    if not _words("base_is_a_grant").search(words) or _words("base_is_no_grant").search(words):
        return None
    if pattern("grants", "first_grant_alone").search(words):
        return "first"
    return "plan"


def percentages_in(
    sentence: Sentence, figures: list[ScannedFigure], quantities: list[QuantityStatement]
) -> Iterator[PercentageStatement]:
    """Reads 占股本总额2亿股的1.50%, 为授予总量的20% and 预留比例为20%. The figures are the sentence's own."""
    ratios = {figure.start: figure for figure in figures if figure.unit == "ratio"}
    if not ratios:
        return
    for match in _words("share_of_a_base").finditer(sentence.text):
        first = ratios.get(match.start("percentage"))
        if not first:
            continue
        of_reserve = match["base"] is None
        start, end = match.span("base")
        if of_reserve:
            start = end = match.start()
        printed_bases = [quantity for quantity in quantities if start <= quantity.figure.start < end]
        yield PercentageStatement(
            _listed_from(first, ratios), match.span(), (start, end), _base(match), printed_bases, of_reserve
        )


def _base(match: re.Match[str]) -> BaseKind | None:
    if _words("limit_after_percentage").match(match.string[match.end() :]):
        return None
    if match["base"] is None:
        return "plan"
    if _words("limit_in_base").search(pattern("draft", "aside").sub("", match["base"])):
        return None
    return kind_of(match["base"])


def _listed_from(first: ScannedFigure, ratios: dict[int, ScannedFigure]) -> list[ScannedFigure]:
    """A percentage and those that are listed straight after it. `ratios` are by where they begin."""
    listed = [first]
    while joint := _words("before_next_percentage").match(first.sentence.text, listed[-1].end):
        if joint.end() not in ratios:
            break
        listed.append(ratios[joint.end()])
    return listed
