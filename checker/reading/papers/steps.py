"""The days of the steps of approval, as a paper gives them.

2026年3月2日，公司第二届董事会第五次会议审议通过了《…激励计划（草案）》  ->  board_approved 2026-03-02
公示时间：2026年3月3日至3月12日                                         ->  posted_from and posted_to
"""

from collections.abc import Iterator
from datetime import date
from functools import partial
from typing import NamedTuple

from ...core.fact import Fact
from ...core.vocabulary import pattern, patterns
from ...formats.model import Document, once_per_document
from ..prose import prose_of
from ..sentence import Sentence
from .votes import read_resolution

_pattern = partial(pattern, "resolutions")
_STEP_OF_BODY = {"board": "board_approved", "shareholders": "approved"}


class Step(NamedTuple):
    """One statement of the day of one step."""

    name: str
    """`board_approved`, `posted_from`, `posted_to`, `review_disclosed` or `approved`."""
    day: Fact[date]
    plans: frozenset[str]
    """The labels of the plans that its sentence names, if any."""
    is_first_hand: bool = False
    """Whether the paper is the record of that very step."""
    meeting: str = ""
    """The number of the board's meeting, if it is given."""


def plan_labels(text: str) -> frozenset[str]:
    """The years or the numbers by which a text names plans.

    >>> sorted(plan_labels("2025年度股东会通过了2026年限制性股票激励计划和第二期股权激励计划"))
    ['2026', '第二期']
    """
    return frozenset(_pattern("plan_label").findall(text))


def is_review_of_posting(document: Document) -> bool:
    """Whether it is the committee's statement on the posting of the names."""
    title = prose_of(document).title
    return bool(_pattern("review_title").search(title)) and not _pattern("of_a_later_posting").search(title)


@once_per_document
def read_steps(document: Document) -> list[Step]:
    prose = prose_of(document)
    steps = list(_own_meeting(document))
    is_review = is_review_of_posting(document)
    is_later_review = not is_review and bool(_pattern("review_title").search(prose.title))
    for sentence in prose.having(_pattern("day")):
        for clause in sentence.split():
            steps += (step for step in _meetings(clause) if not _is_another_meeting(step, steps))
            if not is_later_review and not _is_another_posting(clause, steps):
                steps += _posting(clause, is_first_hand=is_review)
    if _pattern("revision").search(prose.text):
        # The board has met on more than one version, and which meeting a plan means by its date can't be told.
        return [step for step in steps if step.name != "board_approved"]
    return steps


def _is_another_meeting(step: Step, earlier: list[Step]) -> bool:
    """The board may take the draft up again, and the first meeting is the one that counts."""
    first = next((other for other in earlier if other.name == step.name and other.meeting), step)
    return bool(first.meeting and step.meeting and first.meeting != step.meeting)


def _is_another_posting(clause: Sentence, earlier: list[Step]) -> bool:
    """It says so, or it begins after a posting that the paper has already told of."""
    if _pattern("of_a_later_posting").search(clause.text):
        return True
    ends = [step.day.value for step in earlier if step.name == "posted_to"]
    starts = [step.day.value for step in _posting(clause, is_first_hand=False) if step.name == "posted_from"]
    return bool(ends and starts and starts[0] > ends[0])


def _own_meeting(document: Document) -> Iterator[Step]:
    resolution = read_resolution(document)
    if not resolution or not resolution.held_on:
        return
    for motion in resolution.motions:
        if motion.is_the_draft and not motion.is_rejected and not _pattern("revision").search(motion.title):
            yield Step(_STEP_OF_BODY[resolution.body], resolution.held_on, plan_labels(motion.title), True)


def _meetings(clause: Sentence) -> Iterator[Step]:
    for name, recital in patterns("resolutions", "recitals").items():
        for match in recital.finditer(clause.text):
            matter = match["matter"]
            if _pattern("still_to_come").search(clause.text, 0, match.start("matter")):
                continue
            if not _pattern("the_draft").search(matter) or _pattern("revision").search(matter):
                continue
            if day := clause.read("date", match.span("day")):
                number = "".join(_pattern("meeting_number").findall(match["meeting"]))
                yield Step(name, day, plan_labels(matter), meeting=number)


def _posting(clause: Sentence, *, is_first_hand: bool) -> Iterator[Step]:
    """The posting of the names, and the statement on it."""
    if not _pattern("of_the_posting").search(clause.text) or _pattern("still_to_come").search(clause.text):
        return
    plans = plan_labels(clause.text)
    disclosure = _pattern("review_disclosed").search(clause.text)
    if disclosure and (day := clause.read("date", disclosure.span("day"))):
        yield Step("review_disclosed", day, plans)

    period = _pattern("posting").search(clause.text)
    if not period or _pattern("of_another_period").search(clause.text):
        return
    first = clause.read("date", period.span("first"))
    if first and (last := _last_day(clause, period.span("last"), first.value)):
        yield Step("posted_from", first, plans, is_first_hand)
        yield Step("posted_to", last, plans, is_first_hand)


def _last_day(clause: Sentence, span: tuple[int, int], first: date) -> Fact[date] | None:
    """A day with no year is the next such day after the first."""
    if whole := clause.read("date", span):
        return whole
    printed = clause.text[slice(*span)]
    without_year = _pattern("month_and_day").fullmatch(printed)
    if not without_year:
        return None
    month, day = map(int, without_year.groups())
    year = first.year
    if (month, day) < (first.month, first.day):
        year += 1
    try:
        return Fact(date(year, month, day), clause.place(span), printed)
    except ValueError:
        return None
