"""The papers that are filed with a plan, set against it."""

RULE_FUNCTIONS = {
    "papers.mismatches": "mismatches.mismatches",
    "papers.restated": "mismatches.restated",
    "papers.find": "search.find",
    "papers.substitutions": "search.substitutions",
    "papers.misquoted_headings": "search.misquoted_headings",
    "papers.day": "search.day",
}
