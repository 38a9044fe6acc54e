"""The findings of two versions of a draft, set against each other."""

from collections.abc import Callable, Hashable
from typing import NamedTuple

from ..results import FileReport, Finding


class Comparison(NamedTuple):
    cured: list[Finding]
    unconfirmed: list[Finding]
    """Those that are gone while their rule is unsettled, so that the new words may only have gone unread."""
    new: list[Finding]
    remaining: list[Finding]


_LIKENESSES: tuple[Callable[[Finding], Hashable], ...] = (
    lambda finding: (finding.rule, finding.subject, finding.message),
    lambda finding: (finding.rule, finding.message, finding.place.excerpt),
    lambda finding: (finding.rule, finding.subject),
)
"""The ways in which two findings can be the same one, surest first. Lines and pages move, so none of them counts."""


def compare(earlier: FileReport, later: FileReport) -> Comparison:
    gone, new = earlier.findings, later.findings
    remaining = []
    for likeness in _LIKENESSES:
        unmatched = []
        for finding in new:
            twin = next((old for old in gone if likeness(old) == likeness(finding)), None)
            if twin is None:
                unmatched.append(finding)
                continue
            gone.remove(twin)
            remaining.append(finding)
        new = unmatched
    unsettled = {verdict.rule.id for verdict in later.verdicts if verdict.unsettled}
    return Comparison(
        cured=[finding for finding in gone if finding.rule not in unsettled],
        unconfirmed=[finding for finding in gone if finding.rule in unsettled],
        new=new,
        remaining=remaining,
    )
