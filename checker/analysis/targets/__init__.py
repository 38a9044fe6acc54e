"""A plan's performance conditions."""

RULE_FUNCTIONS = {
    "targets.unset": "coverage.unset",
    "targets.peers": "coverage.peers",
    "targets.slips": "review.slips",
    "targets.untested_scales": "scales.untested",
    "targets.unread": "coverage.unread",
}
