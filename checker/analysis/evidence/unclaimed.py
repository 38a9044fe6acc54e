"""The figures, words and pictures on a subject that are left when every reader has had its turn."""

from typing import Any

from ...core.fact import Place
from ...filing.model import Filing
from ...reading.claims.gather import gather_claims
from ...reading.unread import (
    Claims,
    claims_at,
    explicit_claims,
    facts_in,
    is_figure,
    objects_on_subject,
    on_subject,
)
from ..context import Context


def unclaimed(context: Context, subject: Any, understood: Any = None) -> list[Place]:
    """The figures or words on a subject that no reader claimed. `understood` lists what the rule has read itself."""
    filing = context.filing
    if not filing.draft:
        return []
    if not isinstance(subject, dict):
        subject = {"pattern": subject}
    by_the_rule = claims_at(filing.draft, (item.place for item in understood or []))
    left = on_subject(filing.draft, subject)
    left = [place for place in left if not by_the_rule.touch(place)]
    if "units" not in subject:
        left = [place for place in left if not filing.once(_claims_of_facts).touch(place)]
    else:
        left = [place for place in left if not filing.once(_claims_of_figures).touch(place, closely=True)]
        if subject.get("equations") not in ("false", False):
            left = [place for place in left if not filing.once(_claims_of_equations).touch(place, closely=True)]
    return [place for place in left if not explicit_claims(filing.draft).touch(place)]


def objects(context: Context, search: Any) -> list[Place]:
    """The pictures and embedded objects that stand in, or straight after, a passage in which the search has a hit."""
    if not context.filing.draft:
        return []
    return [found.place for found in objects_on_subject(context.filing.draft, search)]


def _claims_of_facts(filing: Filing) -> Claims:
    assert filing.draft
    return claims_at(filing.draft, (fact.place for fact in facts_in(filing.drafted)))


def _claims_of_figures(filing: Filing) -> Claims:
    assert filing.draft
    return claims_at(filing.draft, (fact.place for fact in facts_in(filing.drafted) if is_figure(fact)))


def _claims_of_equations(filing: Filing) -> Claims:
    assert filing.draft and filing.drafted
    equations = gather_claims(filing.draft, filing.drafted).equations
    numbers = (number for equation in equations for number in (equation.stated, *equation.operands))
    return claims_at(filing.draft, (number.place for number in numbers))
