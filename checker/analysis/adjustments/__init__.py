"""The formulas by which quantities and prices are adjusted."""

RULE_FUNCTIONS = {
    "formulas.read": "formulas.read",
    "formulas.unread": "formulas.unread",
}
