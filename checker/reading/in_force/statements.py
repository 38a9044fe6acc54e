"""What a draft states of the company's other plans. Each statement keeps the place that it was read from."""

from dataclasses import dataclass, field
from typing import Literal

from ...core.fact import Figure
from ...core.vocabulary import pattern
from ...formats.model import Passage

Plans = frozenset[str]
"""Plans by their years or numbers. The empty set is the other plans at large."""

Kind = Literal["all", "ceiling", "own", "remaining", "covered", "granted", "ended", "aside"]
"""What a figure counts.

- `all`: every plan in force, with this one.
- `ceiling`: what they are said not to exceed.
- `own`: this plan.
- `remaining`: what is still in force under other plans.
- `covered`: what they are said to cover, which is mostly net of what has ended.
- `granted`: what was granted under them.
- `ended`: what has since been released, exercised or cancelled.
- `aside`: something that is understood and not added, such as a subtotal, a part or the share capital.
"""


@dataclass(eq=False)
class PlanFigure:
    """A quantity, or a share of the capital, such as the 80万股 of 2023年激励计划尚有80万股."""

    fact: Figure
    kind: Kind | None
    """None where its words were not understood."""
    plans: Plans
    passage: Passage
    is_ratio: bool = False
    """Whether it is a share of the capital, and no number of shares."""


@dataclass
class OtherPlans:
    figures: list[PlanFigure] = field(default_factory=list)
    running: set[Plans] = field(default_factory=set)
    """The plans that are said to be still in force."""
    over: set[Plans] = field(default_factory=set)
    """Those that are said to have ended."""

    def note_standing(self, words: str, plans: Plans) -> None:
        """Take in a clause or a cell that may say whether some plans are in force."""
        if pattern("plans-in-force", "plan_is_over").search(words):
            if not pattern("plans-in-force", "only_a_part").search(words):
                self.over.add(plans)
        elif pattern("plans-in-force", "plan_is_running").search(words):
            self.running.add(plans)


def plans_named(words: str) -> Plans:
    """The plans that some words name.

    >>> sorted(plans_named("截至2026年3月，2021年、2022年两期激励计划及第三期期权计划"))
    ['2021', '2022', '第三期']
    """
    labels = pattern("plans-in-force", "label_of_a_plan").finditer(words)
    return frozenset((label["year"] or "") + (label["number"] or "") for label in labels)


def kind_by_words(lead: str, tail: str = "") -> Kind | None:
    """What the words around another plan's figure, or at the head of its column, make it.

    >>> [kind_by_words(lead) for lead in ("扣除已注销部分后尚有", "已解除限售", "首次授予", "公司另有")]
    ['remaining', 'ended', 'granted', None]
    """
    if pattern("plans-in-force", "remaining").search(lead) or pattern("plans-in-force", "remains").match(tail):
        return "remaining"
    if pattern("plans-in-force", "ended").search(lead) or pattern("plans-in-force", "has_ended").match(tail):
        return "ended"
    if pattern("plans-in-force", "covered").search(lead):
        return "covered"
    if pattern("plans-in-force", "granted").search(lead):
        return "granted"
    return None
