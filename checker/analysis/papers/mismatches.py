"""All that a paper states otherwise than the plan."""

from dataclasses import replace

from ...core.text import Text, same
from ...core.vocabulary import words
from ...filing.differences import Difference
from ...filing.model import Filing
from ...filing.paper import Paper
from ...filing.passages import changed_figures
from ...filing.rewordings import rewordings
from ...formats.model import Document
from ..context import Context
from .amounts import in_amounts
from .names import in_names
from .terms import in_awards, in_grantees, in_targets

_SENSE = Text("表述的含义不同", "A sentence in another sense")


def mismatches(context: Context, paper: Paper) -> list[Difference]:
    """Where a paper (`after`) departs from the plan (`before`).

    From the grant on, quantities, prices and people rightly differ from the draft's, and are not compared.
    """
    return context.filing.once(_in_every_paper).get(paper, [])


def restated(paper: Paper) -> bool:
    """Whether any quantity, price, schedule or head count was read from a paper, and so could be compared."""
    facts = paper.facts
    terms = [term for award in facts.awards or [] for term in (award.total, award.price, award.tranches)]
    return any([*terms, facts.plan.participants, facts.plan.term_months, facts.performance])


def _in_every_paper(filing: Filing) -> dict[Paper, list[Difference]]:
    return {paper: _in_paper(filing, paper) for paper in filing.own_papers}


def _in_paper(filing: Filing, paper: Paper) -> list[Difference]:
    in_its_names = list(in_names(filing, paper))
    if paper.kind == "self-check" or paper.stage == "later":
        return in_its_names  # The form's figures are the law's, and a later paper's are of one period.
    plan = filing.facts
    found = list(in_awards(plan, paper))
    if paper.stage == "draft":
        found += in_amounts(plan, paper)
        if paper.kind != "roster":  # `roster-mismatch` has its people.
            found += in_grantees(plan, paper)
    if paper.kind != "appraisal-rules":  # Their targets have a rule of their own.
        found += in_targets(plan, paper)
    found = _once_for_each_place(found)
    if filing.draft and paper.stage == "draft" and paper.kind not in ("roster", "appraisal-rules"):
        found += changed_figures(filing.draft, paper.document, found + in_its_names)
        found += _reversals(filing.draft, paper, found)
    if paper.kind in words("papers", "loosely_about_the_plan"):
        found = [replace(difference, kind="statement") for difference in found]
    return in_its_names + found


def _reversals(draft: Document, paper: Paper, known: list[Difference]) -> list[Difference]:
    """The sentences that are the draft's but for a word that turns the sense, such as 可以 for 不得."""
    found = []
    for passage in rewordings(draft, paper.document, known):
        if passage.reverses:
            sides = same(f"“{passage.before}”"), same(f"“{passage.after}”"), passage.other_place, passage.place
            found.append(Difference(passage.after, "passage", _SENSE, *sides))
    return found


def _once_for_each_place(found: list[Difference]) -> list[Difference]:
    """A sentence that serves two instruments, or an award and the plan, is one mistake."""
    first_at: dict[object, Difference] = {}
    for difference in found:
        first_at.setdefault((difference.after_place or difference.subject, difference.after), difference)
    return list(first_at.values())
