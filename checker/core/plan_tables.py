"""The tables that a report prints of a plan: its targets, its scales of ratios and its expense. All are in words."""

from typing import NamedTuple

from .text import Text


class TargetCondition(NamedTuple):
    """One metric of one period."""

    metric: Text
    """With its measure and base, such as 营业收入增长率（以2025年为基数）."""
    target: Text
    trigger: str
    """The thresholds under the target, as printed. It is empty where there are none."""


class TargetRow(NamedTuple):
    """One period."""

    period: int
    year: int | None
    needs: Text | None
    """Whether all of its conditions must be met, or any."""
    conditions: tuple[TargetCondition, ...]
    """It is empty where the period's words were not understood."""


class TargetTable(NamedTuple):
    """One schedule of the company's targets."""

    label: Text
    rows: tuple[TargetRow, ...]


class ScaleTable(NamedTuple):
    """One scale, as pairs of a result and the ratio that it releases."""

    label: Text
    bands: tuple[tuple[str, str], ...]


class ExpenseColumn(NamedTuple):
    """The total or one year. An amount that is not printed, or can't be recomputed, is empty."""

    heading: Text
    printed: str
    recomputed: str
    difference: str
    """The printed amount less the recomputed one."""


class ExpenseTable(NamedTuple):
    """One line of a draft's expense table beside the same line worked out afresh."""

    label: Text
    columns: tuple[ExpenseColumn, ...]
    method: Text
    """How it was recomputed, or why it was not."""


class PlanTables(NamedTuple):
    targets: tuple[TargetTable, ...] = ()
    scales: tuple[ScaleTable, ...] = ()
    expenses: tuple[ExpenseTable, ...] = ()
