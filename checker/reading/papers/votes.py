"""A resolution of the board or of the shareholders: its day, who was there, and the votes on each motion on the plan.

（一）审议通过《关于…激励计划（草案）的议案》
表决结果：同意6票，反对0票，弃权0票。关联董事甲一回避表决。  ->  6 for, 0 against, 0 abstaining, 1 recused
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import partial
from itertools import pairwise
from typing import Any

from ...core import numerals
from ...core.fact import Fact, Figure, Place
from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, once_per_document
from ...plan import values
from ..prose import Prose, prose_of
from ..sentence import Sentence
from .recusals import Recusal, read_recusal

_pattern = partial(pattern, "resolutions")
_SIDES = ("in_favour", "against", "abstained")


@dataclass
class Votes:
    """The votes on one side of a motion."""

    count: Fact[int]
    """Directors, or shares."""
    share: Figure | None
    """The percentage that is printed beside them."""


@dataclass
class Tally:
    """One count of the votes on a motion."""

    in_favour: Votes
    """The votes for it."""
    sides: list[Votes]
    """Those for it, those against it and the abstentions."""
    cast: int
    """The sum of the three."""


@dataclass
class Motion:
    """One motion on the plan."""

    title: str
    """Its words, as printed."""
    place: Place
    """Where its title stands."""
    is_the_draft: bool
    """Whether it is the motion to adopt the draft."""
    bars_interested_directors: bool
    """Whether it is a matter on which they may not vote."""
    is_rejected: bool
    """Whether the resolution says that it failed."""
    goes_to_shareholders: bool
    """Whether the board refers it to the shareholders."""
    tally: Tally | None
    """All the votes. It is missing where they could not be read."""
    small_holders: Tally | None
    """The votes of the small holders, where they stand with the motion."""
    counts_small_holders: bool
    """Whether the resolution counts the small holders apart, here or in a section for all motions."""
    recusal: Recusal
    """What it says of directors who stood aside."""
    recused: int | None
    """How many did. It is missing where it says that some did, and neither names nor counts them."""
    mentions_recusal: bool
    """Whether it, or a closing note on the votes, speaks of anyone's standing aside."""


@dataclass
class Resolution:
    """What one meeting resolved about the plan."""

    body: str
    """`board` or `shareholders`."""
    held_on: Fact[date] | None
    """The day of the meeting."""
    seats: Fact[int] | None
    """How many directors the board has."""
    present: Fact[int] | None
    """The directors who took part, or the shares that were represented."""
    has_proxies: bool
    """Whether a director was represented by another, and so may vote without being counted as present."""
    motions: list[Motion]
    """Its motions on an incentive plan."""


@once_per_document
def read_resolution(document: Document) -> Resolution | None:
    """None for the resolution of any other body, such as a committee."""
    prose = prose_of(document)
    body = next((name for name, title in patterns("resolutions", "bodies").items() if title.search(prose.title)), None)
    if not body:
        return None
    openings = [line for line in _pattern("motion").finditer(prose.text) if _pattern("a_matter").search(line["title"])]
    preamble_end = min((line.start() for line in openings), default=len(prose.text))

    def in_preamble(name: str, kind: str) -> Fact[Any] | None:
        match = _pattern(name).search(prose.text, 0, preamble_end)
        if not match or not match.lastgroup:
            return None
        return _fact(prose, match.span(match.lastgroup), kind)

    if body == "board":
        seats, present = in_preamble("seats", "count"), in_preamble("present", "count")
    else:
        seats, present = None, _shares_present(prose, preamble_end)
    has_proxies = bool(_pattern("by_proxy").search(prose.text, 0, preamble_end))
    return Resolution(body, in_preamble("held_on", "date"), seats, present, has_proxies, [*_motions(prose, openings)])


def _shares_present(prose: Prose, preamble_end: int) -> Fact[int] | None:
    match = _pattern("shares_present").search(prose.text, 0, preamble_end)
    if not match:
        return None
    lead = prose.around(*match.span(), "。\n").partition(match["count"])[0]
    if _pattern("some_of_those_present").search(lead):
        return None
    return _fact(prose, match.span("count"), "count")


def _fact(prose: Prose, span: tuple[int, int], kind: str, unit: str = "") -> Fact[Any] | None:
    text, place = prose.text[slice(*span)], prose.place(*span)
    if kind == "count":  # Votes run to billions, which no head count of a plan may.
        number = numerals.number(text)
        if number is None or number.value.denominator != 1:
            return None
        return Fact(int(number.value), place, text)
    try:
        return values.read(kind, text + unit, place)
    except values.BadValueError:
        return None


def _motions(prose: Prose, openings: list[re.Match[str]]) -> Iterator[Motion]:
    starts = [*(line.start() for line in openings), len(prose.text)]
    for line, (start, end) in zip(openings, pairwise(starts), strict=True):
        if not _pattern("on_the_plan").search(line["title"]):
            continue
        if closing := _pattern("end_of_motions").search(prose.text, line.end(), end):
            end = closing.start()
        yield _motion(prose, line, start, end)


def _motion(prose: Prose, line: re.Match[str], start: int, end: int) -> Motion:
    title, text = line["title"], prose.text
    small_holders = _pattern("small_holders").search(text, start, end)
    main_end = end
    small_tally = None
    if small_holders:
        main_end = small_holders.start()
        small_tally = _tally(_votes_in_words(prose, main_end, end))
    votes = _votes_in_table(prose, start, end) or _votes_in_words(prose, start, main_end)

    passages = [passage for passage, offset in zip(prose.passages, prose.starts, strict=False) if start <= offset < end]
    recusal = read_recusal(map(Sentence.whole, passages))
    closing = _pattern("end_of_motions").search(text, start)
    closing_notes = text[closing.start() :] if closing else ""
    stands_aside = pattern("paper-heads", "recused")
    return Motion(
        title=title,
        place=prose.place(*line.span("title")),
        is_the_draft=bool(_pattern("the_draft").search(title)),
        bars_interested_directors=bool(_pattern("bars_interested_directors").search(title)),
        is_rejected=bool(_pattern("rejected").search(text, start, end)),
        goes_to_shareholders=bool(_pattern("referred").search(text, start, end)),
        tally=_tally(votes),
        small_holders=small_tally,
        counts_small_holders=bool(small_holders or _pattern("small_holders_section").search(text)),
        recusal=recusal,
        recused=_number_recused(votes, recusal, bool(stands_aside.search(text, start, end))),
        mentions_recusal=bool(stands_aside.search(text[start:end] + closing_notes)),
    )


def _number_recused(votes: dict[str, Votes], recusal: Recusal, is_mentioned: bool) -> int | None:
    if "recused" in votes:
        return votes["recused"].count.value
    if recusal.names:
        return len(recusal.names)
    if recusal.denied or not is_mentioned:
        return 0
    return None


def _votes_in_words(prose: Prose, start: int, end: int) -> dict[str, Votes]:
    """The first count of each side. In 同意6票反对0票 both orders match, so the one that begins first is meant."""
    orders = [_pattern("count_after_side"), _pattern("count_before_side")]
    readings = [matches for order in orders if (matches := list(order.finditer(prose.text, start, end)))]
    votes: dict[str, Votes] = {}
    for match in min(readings, key=lambda matches: matches[0].start(), default=[]):
        side = next(name for name, word in patterns("resolutions", "side").items() if word.search(match["side"]))
        share = None
        if match.groupdict().get("share"):
            share = _fact(prose, match.span("share"), "ratio")
        if count := _fact(prose, match.span("count"), "count"):
            votes.setdefault(side, Votes(count, share))
    return votes


def _votes_in_table(prose: Prose, start: int, end: int) -> dict[str, Votes]:
    """Where there is a row for each class of shares, the last is their total."""
    rows = list(_pattern("row_of_votes").finditer(prose.text, start, end))
    if not rows:
        return {}
    votes = {}
    for side in _SIDES:
        if count := _fact(prose, rows[-1].span(side), "count"):
            votes[side] = Votes(count, _fact(prose, rows[-1].span(f"{side}_share"), "ratio", "%"))
    return votes


def _tally(votes: dict[str, Votes]) -> Tally | None:
    if not all(side in votes for side in _SIDES):
        return None
    sides = [votes[side] for side in _SIDES]
    return Tally(votes["in_favour"], sides, sum(side.count.value for side in sides))
