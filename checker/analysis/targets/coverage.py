"""What a draft's performance conditions cover: which periods have a target, and how many peers are compared."""

from ...core.fact import Fact, Figure
from ...core.vocabulary import pattern
from ...reading.prose import prose_of
from ...reading.targets.peers import peer_counts
from ...reading.targets.periods import lists_of_targets
from ...reading.targets.schedules import broken_targets, printed_schedules
from ...reading.targets.statements import quoted_targets
from ..context import Context


def unset(context: Context, instrument: str, periods: int) -> list[int]:
    """The numbers of a schedule's periods that have no target, in the list of targets that covers most of them."""
    numbers = list(range(1, periods + 1))
    if not context.filing.draft:
        return numbers
    lists = lists_of_targets(context.filing.draft, instrument)
    return min(([number for number in numbers if number not in covered] for covered in lists), key=len)


def peers(context: Context) -> Figure | None:
    """The most peers that any passage on them counts, lists or tabulates."""
    if not context.filing.draft:
        return None
    return max(peer_counts(context.filing.draft), key=lambda count: count.value, default=None)


def unread(context: Context) -> list[Fact[str]]:
    """The cells of targets that were not understood; or, where no target was read, the sentences that announce some."""
    if not context.filing.draft:
        return []
    if not printed_schedules(context.filing.draft):
        leads = prose_of(context.filing.draft).having(pattern("targets", "targets_follow"))
        broken = [Fact(line.text, line.place()) for line in broken_targets(context.filing.draft)[:1]]
        return [lead.says(lead.text) for lead in leads] or broken
    cells = []
    for schedule in printed_schedules(context.filing.draft):
        for printed, period in zip(schedule.periods, schedule.facts.periods or [], strict=True):
            if printed.unread:
                cells.append(printed.unread[0])
            elif not period.year or not period.conditions:
                cells.append(printed.label)
    return [Fact(cell.text, cell.place()) for cell in cells]


def unread_years(context: Context) -> list[Fact[str]]:
    """What `targets.unread` gives that names a year; or all of it, if the year of some period is unknown."""
    schedules = printed_schedules(context.filing.draft) if context.filing.draft else []
    if schedules and all(period.year for schedule in schedules for period in schedule.facts.periods or []):
        return [cell for cell in unread(context) if pattern("targets", "span_of_years").search(cell.value)]
    return unread(context)


def unread_repeats(context: Context) -> list[Fact[str]]:
    """What `targets.unread` gives, if the targets are printed more than once, so that it may contradict something."""
    draft = context.filing.draft
    if not draft:
        return []
    return unread(context) if len(printed_schedules(draft)) > 1 or quoted_targets(draft) else []
