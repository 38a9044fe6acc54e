"""A draft's arithmetic: the equations that fail, the figure to blame, and facts stated two ways."""

RULE_FUNCTIONS = {
    "proof.of_draft": "proof.of_draft",
    "conflicts.found": "conflicts.found",
}
