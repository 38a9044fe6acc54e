"""A draft's facts as a Plan. What the draft does not state stays None."""

from ...core.fact import Fact, Place, sum_of
from ...core.vocabulary import pattern
from ...formats.model import Document
from ...plan.model import Award, Plan, Terms
from ..prose import prose_of
from ..scope import scope_of
from .company import read_company, read_date
from .grantees import read_grantees
from .head_count import read_head_count
from .other_plans import read_first_plan, read_other_plans
from .price import read_adviser, read_prices
from .quantities import quantities_of
from .schedule import read_schedules
from .statements import read_assistance, read_award_statements, read_declarations, read_retention
from .term import read_terms
from .ties import read_ties


def extract_plan(document: Document) -> Plan:
    prose, scope, quantities = prose_of(document), scope_of(document), quantities_of(document)
    top = document.passages[0].place() if document.passages else Place(document.path)
    whole_draft = prose.complete and not pattern("draft-kind", "summary").search(prose.title)

    awards = {}
    for instrument, size in quantities.awards.items():
        place = (size.total.place if size.total else None) or top
        awards[instrument] = Award(
            instrument=Fact(instrument, place), total=size.total, reserve=size.reserve, place=place
        )
    read_prices(prose, scope, awards, whole_draft)
    read_schedules(prose, scope, awards)
    read_award_statements(prose, scope, awards)

    totals = [award.total for award in awards.values() if award.total]
    own = sum_of([*totals, *filter(None, [quantities.shared_reserve])]) if len(totals) == len(awards) > 0 else None
    other_plans = read_other_plans(prose, own)
    head_count = read_head_count(prose, scope)
    grantees = read_grantees(document, head_count)
    read_ties(prose, grantees or [], whole_draft)

    company = read_company(prose, quantities.capital)
    company.place = top
    terms = Terms(
        announced=read_date(prose),
        term_months=read_terms(prose, scope, awards),
        participants=head_count,
        other_plans=other_plans,
        capital_share=None if quantities.capital else quantities.capital_share,
        shared_reserve=quantities.shared_reserve,
        financial_adviser=read_adviser(prose),
        financial_assistance=read_assistance(prose),
        first_plan=read_first_plan(prose, other_plans),
        officer_retention=read_retention(prose),
        declares=read_declarations(prose),
        place=top,
    )
    return Plan(company=company, plan=terms, awards=list(awards.values()) or None, grantees=grantees, place=top)
