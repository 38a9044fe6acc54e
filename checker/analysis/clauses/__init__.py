"""What a draft's clauses state, and searches of its words."""

RULE_FUNCTIONS = {
    "content.states": "content.states",
    "content.has_section": "content.has_section",
    "grounds.of": "search.grounds_of",
    "text.find": "search.find",
    "text.has": "search.has",
    "text.substitutions": "search.substitutions",
}
