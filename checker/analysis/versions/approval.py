"""Whether a plan was changed before or after its shareholders approved it."""

from collections.abc import Iterable
from datetime import date

from ...core.fact import Fact
from ...core.logic import Truth, lacking
from ...core.vocabulary import pattern
from ...filing.dating import last_day_meant
from ...filing.model import Filing
from ..context import Context

_IN_DOUBT = lacking("timeline.approved", "股东会审议通过日", "Day of shareholders' approval")


def after_approval(context: Context) -> Truth:
    """Whether shareholders had approved the plan when it was changed. With no sign to the contrary, they had."""
    filing, earlier = context.filing, context.filing.amends
    assert earlier
    approved = _earliest([filing.timeline.approved, earlier.timeline.approved])
    batches = [grant.granted for one in (filing, earlier) for grant in one.timeline.grants or []]
    granted = _earliest([filing.timeline.granted, earlier.timeline.granted, *batches])
    changed = _date_of_change(filing, earlier)
    if changed and granted and granted <= changed.value:
        return True  # Nothing is granted before approval.
    if changed and approved:
        if last_day_meant(changed) < approved:
            return False
        if approved <= changed.value:
            return True
        return _IN_DOUBT  # Only the month is known, and approval fell within it.
    if not approved and _draft_says(filing, "awaits_approval") and not _draft_says(filing, "was_approved"):
        return _IN_DOUBT  # The words may be left over from the first version.
    return True


def _earliest(days: Iterable[Fact[date] | None]) -> date | None:
    return min((day.value for day in days if day), default=None)


def _date_of_change(filing: Filing, earlier: Filing) -> Fact[date] | None:
    """The day of the board's approval, or else of the announcement. A date that the revision kept is not its own."""
    new_and_old = (
        (filing.timeline.board_approved, earlier.timeline.board_approved or earlier.plan.announced),
        (filing.plan.announced, earlier.plan.announced),
    )
    for new, old in new_and_old:
        if new and old and new.value > old.value:
            return new
    return None


def _draft_says(filing: Filing, entry_name: str) -> bool:
    """Whether the draft says this of its own plan, and not of an earlier one."""
    if not filing.draft:
        return False
    from ...reading.prose import prose_of

    wording = pattern("versions", entry_name)
    # A sentence is cut short where it turns to another plan, so the words must be found again in what is left.
    return any(wording.search(sentence.text) for sentence in prose_of(filing.draft).own(wording))
