"""Blackouts, grant days, deadlines, and the days of each tranche."""

RULE_FUNCTIONS = {
    "grant_days.is_reserve": "grant_days.is_reserve",
    "grant_days.bars": "blackouts.bars",
    "grant_days.counted_days": "grant_days.counted_days",
    "grant_days.deadline": "grant_days.deadline",
    "grant_days.next_open": "grant_days.next_open",
    "grant_days.next_lawful": "grant_days.next_lawful",
}
