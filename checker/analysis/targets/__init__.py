"""A plan's performance conditions."""

RULE_FUNCTIONS = {
    "targets.unset": "coverage.unset",
    "targets.peers": "coverage.peers",
    "targets.slips": "review.slips",
    "targets.untested_scales": "scales.untested",
    "targets.has_weights": "review.has_weights",
    "targets.unread_years": "coverage.unread_years",
    "targets.unread_repeats": "coverage.unread_repeats",
    "targets.unread": "coverage.unread",
}
