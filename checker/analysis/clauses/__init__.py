"""What a draft's clauses state, and searches of its words."""

RULE_FUNCTIONS = {
    "clause.find": "statements.find",
    "clause.has": "statements.has",
    "clause.acts": "statements.acts",
    "clause.amounts": "statements.amounts",
    "clause.choices": "statements.choices",
    "clause.odd_amounts": "statements.odd_amounts",
    "clause.unread": "statements.unread",
    "content.states": "content.states",
    "content.has_section": "content.has_section",
    "grounds.of": "search.grounds_of",
    "text.find": "search.find",
    "text.has": "search.has",
    "text.substitutions": "search.substitutions",
}
