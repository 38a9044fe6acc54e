"""The expense of a plan, worked out afresh."""

RULE_FUNCTIONS = {
    "expense.is_tabled": "expense.is_tabled",
    "expense.spreads": "expense.spreads",
    "expense.valuations": "expense.valuations",
    "expense.wrong_quantities": "consistency.wrong_quantities",
    "expense.assumed_grants": "consistency.assumed_grants",
    "expense.valuation_days": "consistency.valuation_days",
    "expense.mismatches": "consistency.mismatches",
    "expense.blank_rows": "consistency.blank_rows",
    "fair_value.inputs": "fair_value.inputs",
    "fair_value.estimates": "fair_value.estimates",
    "fair_value.other_model": "fair_value.other_model",
    "fair_value.deduction": "fair_value.deduction",
}
