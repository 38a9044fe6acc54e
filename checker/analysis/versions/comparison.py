"""Where a plan differs from its summary, or from the version that it amends."""

from ...core.logic import Unknown, lacking
from ...filing.differences import Difference, differences, in_first_grants, in_table_sums
from ...filing.matching import pair_awards
from ...filing.model import Filing
from ...plan.model import Award, Plan
from ..context import Context


def in_summary(context: Context) -> list[Difference]:
    """Where the summary (`after`) departs from the draft (`before`)."""
    return context.filing.once(_against_summary)


def changes(context: Context) -> list[Difference]:
    """What changed since the version that this one amends."""
    return context.filing.once(_against_earlier_version)


def counterpart(context: Context, award: Award, other: Filing) -> Award | Unknown:
    """The same award in another filing, such as `summary` or `amends`."""
    for ours, theirs in pair_awards(context.filing.awards or [], other.awards or []):
        if ours is award and theirs:
            return theirs
    return lacking("awards", f"{other.path}中对应的权益", f"The matching award in {other.path}")


def _against_summary(filing: Filing) -> list[Difference]:
    assert filing.summary
    # A summary is of the draft, so what a plan file says otherwise is not held against it.
    in_facts = differences(filing.drafted or filing.facts, filing.summary.facts)
    in_facts += _in_performance(filing.drafted or filing.facts, filing.summary.facts)
    return in_facts + _further_in_text(filing, filing.summary, in_facts)


def _against_earlier_version(filing: Filing) -> list[Difference]:
    earlier = filing.amends
    assert earlier
    in_facts = differences(earlier.facts, filing.facts) + _in_performance(earlier.facts, filing.facts)
    return [*in_facts, *_further_in_text(earlier, filing, in_facts), *in_first_grants(earlier.facts, filing.facts)]


def _in_performance(before: Plan, after: Plan) -> list[Difference]:
    from ...filing.target_differences import in_performance

    return in_performance(before.performance, after.performance)


def _further_in_text(before: Filing, after: Filing, known: list[Difference]) -> list[Difference]:
    """What the documents' own tables and sentences add to the `known` differences."""
    if not before.draft or not after.draft:
        return []
    from ...filing.passages import changed_figures

    known_subjects = {difference.subject for difference in known}
    in_sums = [found for found in in_table_sums(before.draft, after.draft) if found.subject not in known_subjects]
    return in_sums + changed_figures(before.draft, after.draft, known + in_sums)
