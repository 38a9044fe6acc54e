"""A plan set against its summary, and against the version that it amends."""

RULE_FUNCTIONS = {
    "versions.in_summary": "comparison.in_summary",
    "versions.changes": "comparison.changes",
    "versions.reworded": "wording.reworded",
    "versions.reworded_in_summary": "wording.reworded_in_summary",
    "versions.sections": "wording.sections",
    "versions.counterpart": "comparison.counterpart",
    "versions.after_approval": "approval.after_approval",
    "versions.adjustments": "adjusted_price.adjustments",
    "versions.adjusted": "adjusted_price.adjusted",
    "versions.adjusted_highest": "adjusted_price.adjusted_highest",
    "versions.events_before": "adjusted_price.events_before",
    "versions.scale": "adjusted_price.scale",
    "versions.revisions": "schedules.revisions",
    "versions.advances": "schedules.advances",
}
