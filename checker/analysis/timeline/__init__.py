"""Grant days, deadlines, and the law of another day."""

RULE_FUNCTIONS = {
    "grant_days.is_reserve": "grant_days.is_reserve",
    "grant_days.bars": "grant_days.bars",
    "grant_days.counted_days": "grant_days.counted_days",
    "grant_days.deadline": "grant_days.deadline",
    "grant_days.next_open": "grant_days.next_open",
    "grant_days.next_lawful": "grant_days.next_lawful",
    "law.limit_on": "law.limit_on",
}
