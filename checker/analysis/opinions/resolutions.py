"""The resolutions on this plan, and the days of its approval as every paper gives them."""

from dataclasses import dataclass, replace
from datetime import date
from fractions import Fraction

from ...core import numerals
from ...core.fact import Fact, Figure, Place
from ...filing.paper_facts import is_long_before_draft, is_on_this_plan, stated_steps
from ...plan.model import Posting
from ...reading.papers.steps import plan_labels
from ...reading.papers.votes import Resolution, Tally, read_resolution
from ..context import Context


@dataclass
class StatedDate:
    """The day of one step, as one paper gives it."""

    step: str
    """`board_approved`, `posted_from`, `posted_to`, `review_disclosed` or `approved`."""
    day: Fact[date]
    """The day that it gives."""
    kept: Fact[date] | None
    """The day that the other rules go by: the plan file's, or else that of the step's own record, or of most papers."""
    is_long_before_draft: bool
    """Whether it is so long before the draft that its year must be wrong."""
    names_plan: bool
    """Whether its sentence names this plan, so that it can't be telling of an earlier one."""


@dataclass
class Misfit:
    """A percentage of the votes that does not fit its count."""

    count: Fact[int]
    """The votes."""
    share: Figure
    """The percentage that is printed for them."""
    right: str
    """What they are of all the votes, to the same decimals."""


def found(context: Context) -> list[Resolution]:
    """The resolutions of the board and of the shareholders, each with only its motions on this plan."""
    filing, resolutions = context.filing, []
    for paper in filing.own_papers:
        if paper.kind == "resolution" and (resolution := read_resolution(paper.document)):
            own = [motion for motion in resolution.motions if is_on_this_plan(filing, paper, plan_labels(motion.title))]
            resolutions.append(replace(resolution, motions=own))
    return resolutions


def unread(context: Context) -> list[Place]:
    """The motions whose votes could not be read, and any resolution in which no motion on a plan was found."""
    places = [motion.place for resolution in found(context) for motion in resolution.motions if not motion.tally]
    for paper in context.filing.own_papers:
        if paper.kind == "resolution" and (resolution := read_resolution(paper.document)) and not resolution.motions:
            places.append(paper.document.passages[0].place())
    return places


def misfit(tally: Tally) -> Misfit | None:
    """The first percentage that is out by more than its last digit, which may be bent so that the three make 100%."""
    for side in tally.sides:
        printed = numerals.ratio(side.share.text) if side.share else None
        if not side.share or not printed or not tally.cast:
            continue
        exact = Fraction(side.count.value, tally.cast)
        if abs(exact - printed.value) > (printed.step or printed.scale) * 3 / 2:
            return Misfit(side.count, side.share, printed.written(exact))
    return None


def dates(context: Context) -> list[StatedDate]:
    """Every statement in the papers of the day of the board's meeting, the posting, the review or the approval."""
    filing, timeline = context.filing, context.filing.timeline
    posted = timeline.posted or Posting()
    kept = {
        "board_approved": timeline.board_approved,
        "posted_from": posted.start,
        "posted_to": posted.to,
        "review_disclosed": timeline.review_disclosed,
        "approved": timeline.approved,
    }
    return [
        StatedDate(
            step.name,
            step.day,
            kept[step.name],
            is_long_before_draft(filing, step.day.value),
            bool(step.plans) or step.is_first_hand,
        )
        for step in stated_steps(filing)
    ]
