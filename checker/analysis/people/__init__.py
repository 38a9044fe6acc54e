"""The grantees, and a roster set against the plan."""

RULE_FUNCTIONS = {
    "rosters.tallies": "rosters.tallies",
    "rosters.of_instrument": "rosters.of_instrument",
    "rosters.unrounded": "rosters.unrounded",
    "rosters.planned_heads": "rosters.planned_heads",
    "rosters.listed_heads": "rosters.listed_heads",
    "rosters.absent": "rosters.absent",
    "rosters.namesakes": "rosters.namesakes",
    "rosters.footings": "rosters.unmatched_totals",
    "rosters.variances": "rosters.variances",
}
