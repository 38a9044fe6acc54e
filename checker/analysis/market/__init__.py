"""What the daily prices say of a plan's averages."""

RULE_FUNCTIONS = {
    "market.priced_on": "prices.priced_on",
    "market.average": "prices.average",
    "market.mean_close": "prices.mean_close",
    "market.has_ex_date": "prices.has_ex_date",
    "market.was_adjusted": "prices.was_adjusted",
    "market.at_most": "prices.at_most",
}
