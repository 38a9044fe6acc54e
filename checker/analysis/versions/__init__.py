"""A plan set against its summary, and against the version that it amends."""

RULE_FUNCTIONS = {
    "versions.in_summary": "revisions.in_summary",
    "versions.changes": "revisions.changes",
    "versions.counterpart": "revisions.counterpart",
    "versions.after_approval": "revisions.after_approval",
    "versions.adjustments": "revisions.adjustments",
    "versions.adjusted": "revisions.adjusted",
    "versions.revisions": "revisions.revisions",
    "versions.advances": "revisions.advances",
}
