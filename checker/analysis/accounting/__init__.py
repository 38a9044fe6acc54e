"""The expense of a plan, worked out afresh."""

RULE_FUNCTIONS = {
    "expense.is_tabled": "expense.is_tabled",
    "expense.spreads": "expense.spreads",
    "expense.valuations": "expense.valuations",
}
