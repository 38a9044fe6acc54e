"""A draft's facts as a Plan. What the draft does not state stays None."""

from ...core.fact import Fact, Place
from ...formats.model import Document
from ...plan.model import Award, Plan, Terms
from ..kind import is_whole_draft
from ..prose import prose_of
from ..scope import scope_of
from ..targets.performance import read_performance
from .company import read_company
from .company_bars import read_company_bars
from .declarations import read_declarations
from .draft_date import read_date
from .grantees import read_grantees
from .head_count import read_head_count
from .other_plans import read_first_plan, read_other_plans
from .price import read_adviser, read_prices
from .quantities import quantities_of
from .schedule import read_schedules
from .statements import read_assistance, read_deferral, read_retention, read_share_sources
from .term import read_terms
from .ties import read_ties


def extract_plan(document: Document) -> Plan:
    """Run every reader of facts on a draft or a summary."""
    prose, scope, quantities = prose_of(document), scope_of(document), quantities_of(document)
    top = _top_of(document)
    awards = _read_awards(document)

    head_count = read_head_count(prose, scope)
    grantees = read_grantees(document, head_count)
    read_ties(prose, grantees or [], is_whole_draft(prose))

    company = read_company(prose, quantities.capital)
    company.place = top
    announced = read_date(prose)
    read_company_bars(prose, company, announced)
    other_plans = read_other_plans(prose)
    terms = Terms(
        announced=announced,
        term_months=read_terms(prose, scope, awards),
        participants=head_count,
        other_plans=other_plans,
        shared_reserve=quantities.shared_reserve,
        financial_adviser=read_adviser(prose),
        financial_assistance=read_assistance(prose),
        first_plan=read_first_plan(prose, other_plans),
        officer_retention=read_retention(prose),
        declares=read_declarations(prose, announced, company),
        place=top,
    )
    if not quantities.capital:
        terms.capital_share = quantities.capital_share  # The printed percentage stands in for the capital.
    return Plan(
        company=company,
        plan=terms,
        awards=list(awards.values()) or None,
        grantees=grantees,
        performance=read_performance(document),
        place=top,
    )


def _top_of(document: Document) -> Place:
    if not document.passages:
        return Place(document.path)
    return document.passages[0].place()


def _read_awards(document: Document) -> dict[str, Award]:
    """An award for each instrument, which each reader then fills in."""
    prose, scope = prose_of(document), scope_of(document)
    awards = {}
    for instrument, size in quantities_of(document).awards.items():
        place = _top_of(document)
        if size.total and size.total.place:
            place = size.total.place
        awards[instrument] = Award(
            instrument=Fact(instrument, place), total=size.total, reserve=size.reserve, place=place
        )
    read_prices(prose, scope, awards, is_whole_draft(prose))
    read_schedules(prose, scope, awards)
    read_deferral(prose, scope, awards)
    read_share_sources(prose, scope, awards)
    return awards
