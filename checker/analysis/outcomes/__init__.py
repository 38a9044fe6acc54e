"""How other rules end, for a rule that compares a statement with them."""

RULE_FUNCTIONS = {
    "outcomes.of": "verdicts.outcome_of",
    "outcomes.breaches": "verdicts.breaches",
}
