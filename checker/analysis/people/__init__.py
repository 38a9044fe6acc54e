"""The grantees, and a roster set against the plan."""

RULE_FUNCTIONS = {
    "participants.conflicts": "conflicts.conflicts",
    "participants.everyone": "participants.everyone",
    "participants.grants_to_a_seller": "participants.grants_to_a_seller",
    "participants.plan_file_names_anyone": "participants.plan_file_names_anyone",
    "participants.unread": "participants.unread",
    "participants.is_only_described": "participants.is_only_described",
    "participants.listed_standings": "participants.listed_standings",
    "rosters.tallies": "rosters.tallies",
    "rosters.of_instrument": "rosters.of_instrument",
    "rosters.unrounded": "rosters.unrounded",
    "rosters.planned_heads": "rosters.planned_heads",
    "rosters.listed_heads": "rosters.listed_heads",
    "rosters.absent": "rosters.absent",
    "rosters.namesakes": "rosters.namesakes",
    "rosters.footings": "rosters.unmatched_totals",
    "rosters.hidden": "rosters.hidden",
    "rosters.variances": "rosters.variances",
}
