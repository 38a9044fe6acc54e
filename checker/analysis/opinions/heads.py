"""The heads of a legal opinion or of an adviser's report, and what it says on recusal."""

from fractions import Fraction

from ...filing.matching import plain
from ...filing.paper import Paper
from ...plan.model import Award, Grantee
from ...reading.papers import heads
from ...reading.papers.heads import Treatment
from ...reading.papers.recusals import Recusal, read_recusal
from ...reading.papers.steps import read_steps
from ...reading.prose import prose_of
from ..context import Context


def on_the_draft(context: Context, kind: str) -> list[Paper]:
    """The papers of a kind that are on the draft, and not on a grant, or on a change to a plan already approved."""
    return [
        paper
        for paper in context.filing.own_papers
        if paper.kind == kind
        and paper.stage == "draft"
        and heads.is_on_the_draft(paper.document)
        and not any(step.name == "approved" for step in read_steps(paper.document) if is_on_a_revision(paper))
    ]


def is_on_a_revision(paper: Paper) -> bool:
    """Whether its title says that it is on a revised draft."""
    return heads.is_on_a_revision(paper.document)


def treatment(paper: Paper, head: str) -> Treatment:
    """How a paper deals with a head of the vocabulary `paper-heads`. An unread page may hold an absent one."""
    found = heads.treatment_of(paper.document, head)
    if found.state == "absent" and heads.has_unread_body(paper.document):
        return found._replace(state="mentioned")
    return found


def floor_share(context: Context, award: Award) -> Fraction | None:
    """The share of the reference price under which an award's price calls for an adviser."""
    if not award.instrument:
        return None
    share: Fraction | None = context.view(context.day, (award.instrument.value,)).limit("floor_share")
    return share


def recusal(paper: Paper) -> Recusal:
    """All that a paper says of the directors who stood aside."""
    return read_recusal(prose_of(paper.document).sentences)


def is_named(person: Grantee, statement: Recusal) -> bool:
    """Whether a person's name stands in a statement on recusal."""
    return plain(person.name) in "".join(statement.words.split()).casefold()
