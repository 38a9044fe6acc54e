"""A paper put in the draft's place, so that the rules on a draft's words can run on it as they are."""

from dataclasses import replace
from datetime import date

from ..core.fact import Fact
from ..plan.model import Award
from .dating import last_day_meant
from .kinds import DRAFT
from .model import Draft, FiledDocument, Filing
from .paper import Paper


def day_of(paper: Paper, plan_day: date) -> date:
    """The day whose law judges a paper: its own, or the plan's where it gives none or only the plan's month."""
    if not paper.date or paper.date.value <= plan_day <= last_day_meant(paper.date):
        return plan_day
    return paper.date.value


def stand_in(paper: Paper, filing: Filing, day: date) -> Filing:
    """A filing whose `draft` is the paper. Its figures are the paper's own; its board and instruments, the plan's."""
    stated = paper.facts
    # The company's name is left out, since `paper-mismatch` reports each wrong form of it.
    company = replace(filing.company, name=None, share_capital=stated.company.share_capital)
    announced = filing.plan.announced
    if paper.date:
        announced = Fact(day, paper.date.place, paper.date.text)
    awards = [Award(instrument=award.instrument) for award in filing.awards or []]
    facts = replace(stated, company=company, plan=replace(stated.plan, announced=announced), awards=awards)
    standing = Filing(paper.path, facts)
    standing.add(FiledDocument(DRAFT, paper.path, b"", Draft(paper.document, stated, "paper")))
    return standing
