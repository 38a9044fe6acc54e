"""What a draft says of its pool, one person's total and its pricing, beyond the facts that a plan file has keys for."""

RULE_FUNCTIONS = {
    "pool.understood": "pool.understood",
    "pool.unsettled": "pool.unsettled",
    "pool.doubted_capital": "pool.doubted_capital",
    "pool.person_totals": "pool.person_totals",
    "pool.harmless": "pool.harmless",
    "pool.sizes": "pool.sizes",
    "pricing.adjustments": "adjustments.since_pricing",
    "pricing.methods": "pricing.methods",
    "pricing.understood": "pricing.understood",
}
