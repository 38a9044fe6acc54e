"""Blackouts, grant days, deadlines, and the days of each tranche."""

RULE_FUNCTIONS = {
    "grant_days.is_reserve": "grant_days.is_reserve",
    "grant_days.grants": "grants.grants",
    "grant_days.first_grants": "grants.first_grants",
    "grant_days.reserve_grants": "grants.reserve_grants",
    "grant_days.awards_in": "grants.awards_in",
    "grant_days.first_grant": "grants.first_grant",
    "grant_days.grants_under": "grants.grants_under",
    "grant_days.bars": "blackouts.bars",
    "grant_days.counted_days": "grant_days.counted_days",
    "grant_days.deadline": "grant_days.deadline",
    "grant_days.next_open": "grant_days.next_open",
    "grant_days.next_lawful": "grant_days.next_lawful",
}
